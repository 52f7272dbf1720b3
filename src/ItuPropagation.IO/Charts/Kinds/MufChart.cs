namespace ItuPropagation.IO.Charts;

/// <summary>The MUF, the FOT and the LUF through the day.</summary>
internal sealed class MufChart(ResultSample sample) : Chart
{
    private static readonly ChartValue[] Lines =
        [ChartValue.All["OperationalMuf"], ChartValue.All["BasicMuf"], ChartValue.All["Fot"], ChartValue.All["Luf"]];

    private readonly CaseTable<int, Limits> table = new(
        Palette.Hues.Length, sample.Inputs(HourTable.WithinCircuit));

    /// <summary>There is a colour for only a few circuits, and at one hour they make no curves.</summary>
    public static bool Suits(ResultSample sample)
    {
        int places = sample.Placing.Places.Length;
        return places <= (sample.CountOf("UtcHour") > 1 ? Palette.Hues.Length : 2);
    }

    public override void Add(ResultRow row) =>
        table.Add(row, row.Hour(), new Limits(Array.ConvertAll(Lines, line => row.Optional(line.Property))));

    public override Figure Draw()
    {
        int[] hours = [.. table.Cases.SelectMany(item => item.Points.Keys)];
        double highestMHz = table.Cases.SelectMany(item => item.Points.Values).Max(limits => limits.MHz.Max())
            ?? throw ChartErrors.NothingToDraw("MUF");
        string subject = sample.First.Has("LufMHz") ? "MUF, FOT and LUF" : "MUF and FOT";
        Figure figure = table.NewFigure(sample.Request, subject + " through the day");
        PlotArea area = figure.AddAxes(
            Scale.Hours(hours.Min(), hours.Max()), Scale.Around("Frequency, MHz", [0, highestMHz], 0.08));
        foreach ((int index, string label) in table.Labels().Index())
        {
            KeyValuePair<int, Limits>[] day = [.. table.Cases[index].Points.OrderBy(hour => hour.Key)];
            for (int line = 0; line < Lines.Length; line++)
            {
                CurvePoint?[] points = [.. day.Select(hour => ToPoint(hour.Key, hour.Value.MHz[line]))];
                if (points.Any(point => point is not null))
                {
                    string hue = Palette.Hues[table.Cases.Count == 1 ? line : index];
                    string name = TextLayout.Join(", ", Lines[line].Title, label);
                    figure.AddCurve(area, name, new Pen(hue, Dashes: Palette.Dashes[line]), points);
                }
            }
        }

        return figure;
    }

    private static CurvePoint? ToPoint(int hour, double? frequencyMHz) =>
        frequencyMHz is { } y ? new(new Xy(hour, y), InvariantText.Of($"{hour:00} UTC: {y:0.0} MHz")) : null;

    /// <summary>An hour's frequency for each line.</summary>
    private sealed record Limits(double?[] MHz)
    {
        public bool Equals(Limits? other) => other is not null && MHz.SequenceEqual(other.MHz);

        public override int GetHashCode() => MHz[0].GetHashCode();
    }
}
