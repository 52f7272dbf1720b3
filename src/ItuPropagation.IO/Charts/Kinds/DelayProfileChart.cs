using System.Xml.Linq;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.IO.Charts;

/// <summary>The level of each mode against its delay, as stems. Several profiles are views, or they would hide each other.</summary>
internal sealed class DelayProfileChart(ResultSample sample) : Chart
{
    private const int MostProfiles = 500;

    /// <summary>Modes farther than this below the strongest do not stretch the axis.</summary>
    private const double RangeDb = 60;

    private const double DotPx = 4.5;

    private static readonly Pen StemPen = Palette.Curve(0);

    private readonly ChartValue value = sample.Value("Level FieldStrength");

    private readonly CaseTable<(double DelayMs, string Mode), double> table = new(
        MostProfiles, sample.Inputs(
            "FieldStrengthDbuVm", "TxGainDbi", "RxGainDbi", "GroundwaveDbuVm", "SkywaveDbuVm"));

    public override void Add(ResultRow row)
    {
        // A mode that the E layer screens has no level.
        if (row.Number(value.Property) is { } level)
        {
            table.Add(row, (row.Required("DelayMs"), row.Text("Mode") ?? ""), level);
        }
    }

    public override Figure Draw()
    {
        if (table.Cases.Count == 0)
        {
            throw ChartErrors.NothingToDraw(value.Property);
        }

        Figure figure = table.NewFigure(sample.Request, "Delay profile");
        PlotArea area = figure.AddAxes(DelayScale(), LevelScale());
        figure.Reach = new Xy(40, Figure.PlotHeight);
        figure.Legend.Add("Mode", at => Svg.Circle(at, DotPx, StemPen.Colour));
        foreach (int index in figure.SelectCases(table.Labels()))
        {
            XElement stems = Svg.Layer("curve");
            foreach (((double delayMs, string mode), double level) in table.Cases[index].Points)
            {
                // A mode that is below the axis is a hollow dot on it.
                Xy top = area.ToPixel(delayMs, Math.Max(level, area.Y.Lowest));
                stems.Add(
                    Svg.Line(StemPen, top, top with { Y = area.Box.Bottom }),
                    Svg.Circle(top, DotPx, level < area.Y.Lowest ? Svg.Paper : StemPen.Colour, StemPen.Colour),
                    Svg.Text(top.Moved(0, -9), CellText.Excerpt(mode), anchor: "middle"));
                figure.AddSpot(top, InvariantText.Of($"{mode} at {delayMs:0.000} ms").Trim(), value.Describe(level), index);
            }

            figure.Draw(Svg.When(Figure.CaseSelector, index, stems));
        }

        return figure;
    }

    /// <summary>It leaves room to the left of a first mode at zero.</summary>
    private Scale DelayScale()
    {
        double[] delaysMs = [.. table.Cases.SelectMany(item => item.Points.Keys).Select(mode => mode.DelayMs)];
        var scale = Scale.Around("Delay, ms", delaysMs, 0.06);
        double roomMs = 0.05 * (scale.Highest - scale.Lowest);
        return scale with { Lowest = Math.Min(scale.Lowest, delaysMs.Min() - roomMs) };
    }

    private Scale LevelScale()
    {
        double[] levels = [.. table.Cases.SelectMany(item => item.Points.Values)];
        double highest = levels.Max();
        double span = Math.Clamp(highest - levels.Min(), 10, RangeDb);
        return new Scale(value.AxisTitle, highest - (1.15 * span), highest + (0.1 * span));
    }
}
