using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;
using ItuPropagation.Solar;

namespace ItuPropagation.IO.Solar;

/// <summary>Reads SILSO's and NOAA's files of sunspot numbers, which are told apart by their contents.</summary>
internal static class SunspotFile
{
    /// <summary>The largest real file, NOAA's observations since 1749, has half a megabyte.</summary>
    public const int MostBytes = 10_000_000;

    /// <summary>Both publishers write this for a month that has no number.</summary>
    private const double NoValue = -1;

    private const double LowestForecast = -50;

    public static List<SunspotEntry> Read(string path, Action<string>? warn = null)
    {
        using StreamReader reader = TextFile.Open(path, MostBytes, warn);
        return Parse(reader.ReadToEnd(), path);
    }

    /// <summary>The months that have a smoothed number, of which there is at least one.</summary>
    public static List<SunspotEntry> Parse(string text, string path)
    {
        text = CellText.Clean(text);
        List<SunspotEntry> entries = JsonRows.Recognizes(text) ? NoaaFormat.Parse(text, path) : SilsoFormat.Parse(text, path);
        return entries.Count > 0 ? entries : throw Invalid(path, "", "It holds no smoothed monthly sunspot number in SILSO's or NOAA's layout.");
    }

    /// <summary>A published number, or null for the mark of a missing one.</summary>
    public static double? Value(string text) => Number(text, lowest: 0);

    /// <summary>A forecast or an end of its range. Near a minimum the statistics behind them give less than 0, which means 0.</summary>
    public static double? ForecastValue(string text) => Number(text, LowestForecast);

    public static void RefuseRepeat(HashSet<YearMonth> seen, YearMonth month)
    {
        if (!seen.Add(month))
        {
            throw new PropagationException("InvalidSunspotFile", $"{month} comes twice.");
        }
    }

    public static PropagationException Invalid(string path, string where, string reason, Exception? cause = null) =>
        new("InvalidSunspotFile", $"'{path}'{where}: {(reason.Length > 300 ? reason[..300] + "..." : reason)}", cause);

    private static double? Number(string text, double lowest)
    {
        double value = QuantityParser.Parse(text, Unit.None, decimalComma: true);
        if (value == NoValue)
        {
            return null;
        }

        return Math.Max(0, Check.InRange(value, lowest, SunspotScale.HighestVersion2, "SunspotNumber"));
    }
}
