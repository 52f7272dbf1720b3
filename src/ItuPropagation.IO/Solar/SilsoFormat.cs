using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;
using ItuPropagation.Solar;

namespace ItuPropagation.IO.Solar;

/// <summary>
/// SILSO's monthly files, as CSV or text. Each line has year, month, decimal year and value. Observations go on with the
/// deviation, the number of reports and a flag; forecasts with at most an uncertainty.
/// </summary>
internal static class SilsoFormat
{
    private const int FewestObservedFields = 6;
    private const int MostFields = 7;
    private const int FewestHemisphericFields = 9;

    /// <summary>The mean size of a series' second differences, over the root of its level, is far below this when smoothed, and far above when not.</summary>
    private const double RoughestSmoothed = 1;

    public static List<SunspotEntry> Parse(string text, string path)
    {
        var entries = new List<SunspotEntry>();
        var seen = new HashSet<YearMonth>();
        string name = Path.GetFileName(path), source = "SILSO " + name;
        int number = 0, width = 0;
        foreach (ReadOnlySpan<char> span in text.AsSpan().EnumerateLines())
        {
            number++;
            string line = span.ToString();
            string[] fields = Fields(line);
            if (fields is [] or [['#' or '`', ..], ..] || (seen.Count == 0 && !TableNumbers.StartsWithNumber(fields[0])))
            {
                continue;
            }

            if (seen.Count == 0 && OtherSeries(fields) is { } other)
            {
                const string Needed = "The smoothed monthly file, SN_ms_tot_V2.0.csv, is needed, or the monthly means, SN_m_tot_V2.0.csv.";
                throw SunspotFile.Invalid(path, "", $"It holds SILSO's {other}. {Needed}");
            }

            try
            {
                YearMonth month = MonthOf(fields, width = seen.Count == 0 ? fields.Length : width);
                SunspotFile.RefuseRepeat(seen, month);
                bool isForecast = fields.Length < FewestObservedFields;
                double? published = isForecast ? SunspotFile.ForecastValue(fields[3]) : SunspotFile.Value(fields[3]);
                if (published is { } value)
                {
                    entries.Add(Entry(month, value, fields, line, source));
                }
            }
            catch (PropagationException error)
            {
                throw SunspotFile.Invalid(path, InvariantText.Of($", line {number}, '{CellText.Excerpt(line.Trim())}'"), error.Message, error);
            }
        }

        // The file of monthly means has the very layout of the smoothed one.
        return width >= FewestObservedFields && (name.StartsWith("SN_m_", StringComparison.OrdinalIgnoreCase) || IsRough(entries))
            ? SunspotSeries.Smooth(entries.ConvertAll(entry => entry with { Source = source + ", smoothed here" }))
            : entries;
    }

    private static string[] Fields(string line)
    {
        char[] separators = line.Contains(';', StringComparison.Ordinal) ? [';']
            : line.Contains(',', StringComparison.Ordinal) && !line.TrimStart().Split(',')[0].TrimEnd().Any(char.IsWhiteSpace) ? [',']
            : [' ', '\t', '\u00A0'];
        IEnumerable<string> fields = line.Split(separators).Select(field => field.Trim().Trim('"', '*', ':').Trim());

        // An empty cell keeps its place, unless it is at the end or stood for a mark.
        return separators.Length > 1
            ? [.. fields.Where(field => field.Length > 0)]
            : [.. fields.Where((field, i) => i != 3 || line.Split(separators)[3].Trim() is not (":" or "*")).Reverse().SkipWhile(field => field.Length == 0).Reverse()];
    }

    /// <summary>Which of SILSO's other files starts with this line, if any. The place of the decimal year tells them apart.</summary>
    private static string? OtherSeries(string[] fields)
    {
        // The last such field counts, since a program may have written the year itself as 2024.0.
        string[] leading = [.. fields.Take(4)];
        int decimalYear = Array.FindLastIndex(leading, field => field is ['1' or '2', _, _, _, '.' or ',', _, ..]);
        return decimalYear switch
        {
            0 => "yearly means",
            2 when fields.Length >= FewestHemisphericFields => "numbers for each hemisphere",
            3 => "daily numbers",
            _ => null,
        };
    }

    private static YearMonth MonthOf(string[] fields, int width)
    {
        double Field(int index) => QuantityParser.Parse(fields[index], Unit.None, decimalComma: true);
        if (fields.Length is < 4 or > MostFields || (fields.Length >= FewestObservedFields) != (width >= FewestObservedFields))
        {
            throw new PropagationException("InvalidSunspotFile", "It does not have the fields of SILSO's monthly files, or fewer than the lines above it.");
        }

        YearMonth month = YearMonth.Of(QuantityParser.Whole(Field(0)), QuantityParser.Whole(Field(1)));
        return Math.Abs(12 * Field(2) - month.Index - 0.5) <= 1
            ? month
            : throw new PropagationException("InvalidSunspotFile", "Its third field is not the decimal year. Use SILSO's smoothed monthly file, not the daily one.");
    }

    private static SunspotEntry Entry(YearMonth month, double value, string[] fields, string line, string source)
    {
        if (fields.Length >= FewestObservedFields)
        {
            bool provisional = line.Contains('*', StringComparison.Ordinal) || (fields.Length == MostFields && QuantityParser.Parse(fields[^1], Unit.None) == 0);
            return new SunspotEntry(month, value, provisional ? SunspotStatus.Provisional : SunspotStatus.Observed, source);
        }

        double? spread = fields.Length > 4 ? SunspotFile.Value(fields[4]) : null;
        return new SunspotEntry(month, value, SunspotStatus.Forecast, source, spread is null ? null : Math.Max(0, value - spread.Value), value + spread);
    }

    private static bool IsRough(List<SunspotEntry> entries)
    {
        double[] bends =
        [
            .. entries.Zip(entries.Skip(1), entries.Skip(2))
                .Where(three => three.Second.Month.Index - three.First.Month.Index == 1 && three.Third.Month.Index - three.Second.Month.Index == 1)
                .Select(three => Math.Abs(three.First.Version2 - 2 * three.Second.Version2 + three.Third.Version2) / Math.Sqrt(three.Second.Version2 + 1)),
        ];
        return bends.Length >= 11 && bends.Average() > RoughestSmoothed;
    }
}
