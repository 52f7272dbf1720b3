using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>A level, a loss or a phase against whatever the results sweep. A field follows the figures of P.368.</summary>
internal sealed class CurveChart(ResultSample sample) : Chart
{
    /// <summary>The foot of P.368's figures.</summary>
    private const double LowestFieldDbuVm = -30;

    /// <summary>So many places in different directions are an area, and no longer a few paths.</summary>
    private const int LeastAreaPlaces = 4;

    private static readonly Pen GuidePen = new(Svg.Ink, 1, "6 4");

    private readonly ChartValue value = sample.Value("FieldStrength Loss BasicLoss Phase Delay Asf");
    private readonly List<ResultRow> rows = [];

    private bool IsField => value.Property == "FieldStrengthDbuVm";

    public static bool Suits(ResultSample sample) =>
        !(Sweep.Of(sample.Rows) == Sweep.Distance && IsArea(sample));

    public override void Add(ResultRow row) => rows.Add(row);

    public override Figure Draw()
    {
        var sweep = Sweep.Of(rows);
        var table = new CaseTable<double, double?>(Palette.MostCurves, sample.Inputs(NotInputs(sweep)));
        foreach (ResultRow row in rows)
        {
            if (row.Number(sweep.Property) is { } x)
            {
                table.Add(row, sweep.Checked(x), row.Number(value.Property));
            }
        }

        if (sweep == Sweep.Distance && IsArea(sample) && table.Cases.Any(Zigzags))
        {
            throw ChartErrors.Misleading(
                "These places lie in different directions, so a curve against distance would zigzag.", "Use -Chart CoverageMap.");
        }

        KeyValuePair<double, double?>[] all =
            [.. table.Cases.SelectMany(item => item.Points).Where(point => point.Value is not null)];
        if (all.Length == 0)
        {
            throw ChartErrors.NothingToDraw(value.Property);
        }

        Scale across = sweep.Axis(all.Min(point => point.Key), all.Max(point => point.Key));
        Scale up = ValueAxis(all.Min(point => point.Value!.Value), all.Max(point => point.Value!.Value));
        Figure figure = table.NewFigure(sample.Request, Title(sweep));
        PlotArea area = figure.AddAxes(across, up, right: up.Ticks is null ? null : Volts(up, up.Ticks));
        foreach ((int index, string label) in table.Labels().Index())
        {
            CurvePoint?[] points = [.. table.Cases[index].Points.OrderBy(point => point.Key).Select(point => ToPoint(sweep, point))];
            figure.AddCurve(area, LabelOr(label, value.Title), Palette.Curve(index), points);
        }

        double?[] forcesV = [.. rows.Select(row => row.Optional("CymomotiveForceV")).Distinct()];
        if (IsField && sweep == Sweep.Distance && forcesV is [> 0 and var forceV])
        {
            DrawInverseDistance(figure, area, forceV);
        }

        return figure;
    }

    private static bool IsArea(ResultSample sample) =>
        sample.Placing.Places.Length >= LeastAreaPlaces && sample.Placing.IsSpread;

    /// <summary>Whether a curve turns back more than once, by more than a hundredth of its range.</summary>
    private static bool Zigzags(Case<double, double?> curve)
    {
        double[] values =
            [.. curve.Points.OrderBy(point => point.Key).Select(point => point.Value).OfType<double>()];
        double leastStep = values.Length == 0 ? 0 : (values.Max() - values.Min()) / 100;
        IEnumerable<double> steps = values.Zip(values.Skip(1), (near, far) => far - near);
        int[] slopes = [.. steps.Where(step => Math.Abs(step) > leastStep).Select(Math.Sign)];
        return slopes.Zip(slopes.Skip(1)).Count(pair => pair.First != pair.Second) > 1;
    }

    /// <summary>The same field in volts, at every tenfold step.</summary>
    private static Scale Volts(Scale field, IReadOnlyList<Tick> ticks)
    {
        static string Label(double dbuVm) => dbuVm switch
        {
            >= 120 => Of($"{Math.Pow(10, (dbuVm - 120) / 20):0} V/m"),
            >= 60 => Of($"{Math.Pow(10, (dbuVm - 60) / 20):0} mV/m"),
            _ => Of($"{Math.Pow(10, dbuVm / 20):0.######} µV/m"),
        };

        IEnumerable<Tick> decades = ticks
            .Where(tick => tick.At % 20 == 0)
            .Select(tick => tick with { Label = Label(tick.At) });
        return field with { Title = "", Ticks = [.. decades] };
    }

    /// <summary>The field over a perfectly conducting plane, which P.368 draws dashed.</summary>
    private static void DrawInverseDistance(Figure figure, PlotArea area, double forceV)
    {
        const int Steps = 100;
        double nearestKm = Math.Max(area.X.Lowest, area.X.Highest * 1e-9);
        double ratio = area.X.Highest / nearestKm;
        IEnumerable<Xy> points = Enumerable.Range(0, Steps + 1)
            .Select(i => nearestKm * Math.Pow(ratio, (double)i / Steps))
            .Select(km => area.ToPixel(km, 20 * Math.Log10(1000 * forceV / km)));
        figure.Draw(Svg.Line(GuidePen, [.. points]));
        figure.Legend.Add("Inverse distance", GuidePen);
    }

    private CurvePoint? ToPoint(Sweep sweep, KeyValuePair<double, double?> point) => point.Value is { } y
        ? new CurvePoint(new Xy(sweep.Place(point.Key), y), Of($"{point.Key:0.#####} {sweep.Unit}: {value.Describe(y)}"))
        : null;

    private List<string> NotInputs(Sweep sweep)
    {
        List<string> names = [sweep.Property, "FieldStrengthDbuVm", .. sweep.Followers];
        if (sample.First.Text("UtcHour") is not null)
        {
            names.Add("HoursAfterSunset");
        }

        if (sweep != Sweep.Percent)
        {
            names.AddRange("GroundwaveDbuVm", "SkywaveDbuVm");
        }

        return names;
    }

    /// <summary>A wide range of fields has a tick every 10 dB, and stops where P.368's figures do.</summary>
    private Scale ValueAxis(double lowest, double highest)
    {
        if (!IsField || highest - lowest < 40 || Math.Abs(highest) > 200)
        {
            return Scale.Around(value.AxisTitle, [lowest, highest]);
        }

        double footDbuVm = Math.Min(LowestFieldDbuVm, highest - 60);
        int top = (int)Math.Ceiling(highest / 10);
        int bottom = (int)Math.Floor(Math.Max(lowest, footDbuVm) / 10);
        IEnumerable<Tick> ticks = Enumerable.Range(bottom, top - bottom + 1)
            .Select(i => new Tick(10 * i, Of($"{10 * i}")));
        return new Scale(value.AxisTitle, 10 * bottom, 10 * top) { Ticks = [.. ticks] };
    }

    private string Title(Sweep sweep)
    {
        string name = sample.Kind.Title(value.Title);
        if (sweep != Sweep.Percent)
        {
            return $"{name} against {TextLayout.InSentence(sweep.Title)}";
        }

        bool isLoss = value.Property.EndsWith("LossDb", StringComparison.Ordinal);
        return $"{name} {(isLoss ? "not exceeded" : "exceeded")} for a percentage of time";
    }
}
