using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>The share of a net's hours that each number of channels serves, against what the whole pool would.</summary>
internal sealed class TradeOffChart(ResultSample sample) : Chart
{
    private const int MostLabelledBars = 20, MostListedSets = 10, LongestList = 200;

    private static readonly Pen PoolPen = new(Svg.Ink, 1.2, "6 4"), BoundPen = new(Palette.Hues[1], 2);

    private readonly CaseTable<int, Choice> table = new(1, sample.Inputs());

    public override void Add(ResultRow row)
    {
        int count = ResultRow.Whole("ChannelCount", row.Required("ChannelCount"), 0, 10_000);
        double servedPercent = Check.InRange(row.Required("ServedPercent"), 0, 100, "ServedPercent", "%");
        table.Add(
            row, count, new Choice(servedPercent, Share(row, "ServedHourBound"), row.Text("ChannelsMHz")));
    }

    public override Figure Draw()
    {
        KeyValuePair<int, Choice>[] choices = [.. table.Cases[0].Points.OrderBy(choice => choice.Key)];
        string subtitle = TextLayout.Join(
            TextLayout.Separator,
            Count("LinkCount", "links"),
            Count("HourCount", "link hours"),
            Count("PoolCount", "channels to choose from"),
            table.Subtitle);
        var figure = new Figure(
            sample.Request, "Hours served against the number of channels", subtitle, table.Method);
        figure.AddNote(
            sample.GoesByUsable ? ChartValue.All["Usable"].Note : "Hours are served by P.533's reliability");

        int stride = ((choices.Length - 1) / MostLabelledBars) + 1;
        IEnumerable<int> labelled = choices.Select(choice => choice.Key).Where((_, i) => i % stride == 0);
        var across = new Scale("Channels", choices[0].Key - 0.6, choices[^1].Key + 0.6)
        {
            Ticks = [.. labelled.Select(count => new Tick(count, Of($"{count}")))],
        };
        PlotArea area = figure.AddAxes(across, new Scale("Hours served, %", 0, 108));
        figure.Reach = new Xy(area.Cell(0, 0).Width / 2, Figure.PlotHeight);
        figure.Legend.Add("Best set found", Palette.Hues[0]);
        if (Share(sample.First, "ServableHourCount") is { } poolPercent)
        {
            Xy left = area.ToPixel(across.Lowest, poolPercent);
            figure.Draw(Svg.Line(PoolPen, left, left with { X = area.Box.Right }));
            figure.Legend.Add(Of($"Whole pool, {poolPercent:0.0} %"), PoolPen);
        }

        if (choices.Any(choice => choice.Value.IsUnproven))
        {
            figure.Legend.Add("No set serves more", BoundPen);
        }

        foreach ((int count, Choice choice) in choices)
        {
            DrawBar(figure, area, count, choice, isLabelled: stride == 1);
        }

        foreach ((int count, Choice choice) in choices.Take(MostListedSets))
        {
            ListChannels(figure.Legend, count, choice.ChannelsMHz);
        }

        return figure;
    }

    /// <summary>A count of hours as a percentage of all, if the result has both.</summary>
    private static double? Share(ResultRow row, string property)
    {
        if (row.Optional("HourCount") is > 0 and var all && row.Optional(property) is { } hours)
        {
            return Math.Clamp(100 * hours / all, 0, 100);
        }

        return null;
    }

    private static void ListChannels(Legend legend, int count, string? channelsMHz)
    {
        if (channelsMHz is { Length: <= LongestList })
        {
            string key = Of($"{count}:");
            legend.Add(channelsMHz + " MHz", at => Svg.Text(at.Moved(14, 4), key, anchor: "end", bold: true));
        }
    }

    private static void DrawBar(Figure figure, PlotArea area, int count, Choice choice, bool isLabelled)
    {
        Xy top = area.ToPixel(count, choice.ServedPercent);
        double halfWidth = Math.Min(40, 0.35 * area.Cell(0, 0).Width);
        var bar = new Box(top.X - halfWidth, top.Y, top.X + halfWidth, area.Box.Bottom);
        figure.Draw(Svg.Rectangle(bar, Palette.Hues[0]).Set(("class", "bar")));
        if (choice.IsUnproven)
        {
            Xy bound = area.ToPixel(count, choice.BoundPercent!.Value);
            figure.Draw(Svg.Line(BoundPen, bound.Moved(-halfWidth, 0), bound.Moved(halfWidth, 0)));
        }

        if (isLabelled)
        {
            bool fitsInside = bar.Height > 20;
            string text = TextLayout.Fixed(choice.ServedPercent, 1);
            Xy baseline = top.Moved(0, fitsInside ? 15 : -5);
            figure.Draw(Svg.Text(baseline, text, 11, "middle", fitsInside ? Svg.Paper : null));
        }

        string channels = choice.ChannelsMHz is null ? "" : $" on {choice.ChannelsMHz} MHz";
        string reading = Of($"{choice.ServedPercent:0.0} % of the hours{channels}");
        figure.AddSpot(top, count == 1 ? "1 channel" : Of($"{count} channels"), reading);
    }

    private string? Count(string property, string noun) =>
        sample.First.Optional(property) is { } count ? Of($"{count:0} {noun}") : null;

    private sealed record Choice(double ServedPercent, double? BoundPercent, string? ChannelsMHz)
    {
        public bool IsUnproven => BoundPercent > ServedPercent + 1e-9;
    }
}
