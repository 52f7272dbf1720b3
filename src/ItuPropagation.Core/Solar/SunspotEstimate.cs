using System.Globalization;

namespace ItuPropagation.Solar;

/// <summary>
/// The built-in estimate of the smoothed sunspot number: our fit of the cycles since 1954, and an average
/// one after them.
/// </summary>
internal static class SunspotEstimate
{
    public const string Source = "BuiltIn";
    public const int FirstYear = 1954;

    private static readonly string[][] Lines = ReadLines();
    private static readonly SolarCycle[] Cycles = [.. Rows("cycle").Select(ReadCycle)];
    private static readonly Span Fitted = ReadSpan("fitted");
    private static readonly Span Decline = ReadSpan("decline");
    private static readonly Span Average = ReadSpan("average");

    /// <summary>The last month of the observations that were fitted.</summary>
    public static YearMonth LastFitted => Fitted.Last;

    public static YearMonth Last => Average.Last;

    public static bool Covers(YearMonth month) => month.Year >= FirstYear && month.Index <= Last.Index;

    /// <summary>The estimate for a month that it covers. Its range is one r.m.s. error each way.</summary>
    public static SunspotEntry For(YearMonth month)
    {
        double year = SolarCycle.YearOf(month);
        double version2 = Cycles.Sum(cycle => cycle.Version2At(year));
        Span span = SpanOf(month);
        SunspotStatus status = span == Fitted ? SunspotStatus.Estimate : SunspotStatus.Forecast;
        double low = Math.Max(0, version2 - span.ErrorVersion2);
        return new SunspotEntry(month, version2, status, Source, low, version2 + span.ErrorVersion2);
    }

    /// <summary>How the month's estimate was made and how far out it may be, as a clause of a warning.</summary>
    public static string Accuracy(YearMonth month, double factor)
    {
        Span span = SpanOf(month);
        double error = factor * span.ErrorVersion2;
        if (span == Fitted)
        {
            return InvariantText.Of($"a fit to the observations with an error of {error:0} r.m.s.");
        }

        string basis = span == Decline ? $"carried on from observations to {LastFitted}" : "an average cycle";
        return InvariantText.Of($"{basis}, with a likely error of {error:0} r.m.s.");
    }

    private static Span SpanOf(YearMonth month)
    {
        if (month.Index <= Fitted.Last.Index)
        {
            return Fitted;
        }

        return month.Index <= Decline.Last.Index ? Decline : Average;
    }

    private static string[][] ReadLines()
    {
        using Stream resource = typeof(SunspotEstimate).Assembly.GetManifestResourceStream("sunspot-cycles.txt")!;
        using var reader = new StreamReader(resource);
        return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(' '))];
    }

    private static IEnumerable<string[]> Rows(string kind) => Lines.Where(fields => fields[0] == kind);

    private static SolarCycle ReadCycle(string[] fields) =>
        new(Number(fields[1]), Number(fields[2]), Number(fields[3]), Number(fields[4]));

    private static Span ReadSpan(string kind)
    {
        string[] fields = Rows(kind).Single();
        return new Span(YearMonth.Of((int)Number(fields[1]), (int)Number(fields[2])), Number(fields[3]));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A run of months that share an r.m.s. error.</summary>
    private sealed record Span(YearMonth Last, double ErrorVersion2);
}
