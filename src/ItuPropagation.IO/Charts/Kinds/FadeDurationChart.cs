namespace ItuPropagation.IO.Charts;

/// <summary>The probability that a fade or an excess outlasts a duration.</summary>
internal sealed class FadeDurationChart(ResultSample sample) : Chart
{
    private const double LowestProbability = 1e-5;

    private readonly CaseTable<double, double> table = new(Palette.MostCurves, sample.Inputs());

    public override void Add(ResultRow row)
    {
        double probability = Check.InRange(row.Required("ProbabilityLonger"), 0, 1, "ProbabilityLonger");
        table.Add(row, row.Required("DurationMinutes"), probability);
    }

    public override Figure Draw()
    {
        KeyValuePair<double, double>[] all = [.. table.Cases.SelectMany(item => item.Points)];
        double lowest = Math.Clamp(all.Min(point => point.Value), LowestProbability, 0.1);
        Figure figure = table.NewFigure(sample.Request, "Duration of night-time fades and excesses");
        PlotArea area = figure.AddAxes(
            Scale.Around("Duration, minutes", all.Select(point => point.Key).Append(0), 0.02),
            Scale.Decades("Probability of lasting longer", lowest, 1));
        foreach ((int index, string label) in table.Labels().Index())
        {
            CurvePoint?[] points = [.. table.Cases[index].Points.OrderBy(point => point.Key).Select(ToPoint)];
            figure.AddCurve(area, LabelOr(label, "Probability"), Palette.Curve(index), points);
        }

        return figure;
    }

    private static CurvePoint? ToPoint(KeyValuePair<double, double> point)
    {
        (double minutes, double probability) = point;
        string reading = InvariantText.Of($"longer than {minutes:0.###} min: {probability:G3}");
        return probability > 0 ? new CurvePoint(new Xy(minutes, probability), reading) : null;
    }
}
