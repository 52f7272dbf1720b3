using System.Globalization;
using System.Text.RegularExpressions;

namespace ItuPropagation.IO.Tables;

/// <summary>What a worksheet's number stands for.</summary>
internal enum CellKind
{
    Number,
    Percent,
    Date,
    TimeOfDay,
    Duration,
}

/// <summary>A number format of ECMA-376 part 1, section 18.8.30.</summary>
/// <param name="Kind">What the number stands for.</param>
/// <param name="Unit">The unit that it shows after the number, as in 0.0 "kW".</param>
/// <param name="Thousands">The commas before that unit, each of which divides the number by 1,000.</param>
internal readonly partial record struct CellFormat(CellKind Kind, string? Unit = null, int Thousands = 0)
{
    private const int DaysFrom1900To1904 = 1462;
    private const int LastDay = 2_950_000;
    private const int LongestCode = 255;

    public static CellFormat BuiltIn(int id) => new(id switch
    {
        9 or 10 => CellKind.Percent,
        46 => CellKind.Duration,
        (>= 18 and <= 21) or 32 or 33 or 45 or 47 => CellKind.TimeOfDay,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => CellKind.Date,
        _ => CellKind.Number,
    });

    public static CellFormat OfCode(string code)
    {
        code = code[..Math.Min(code.Length, LongestCode)];
        CellKind kind = KindOf(Literal().Replace(code, "").ToLowerInvariant());

        // A format with a condition picks its unit by the number's size, so the number itself is in the base unit.
        bool hasCondition = code.Contains("[<", StringComparison.Ordinal) || code.Contains("[>", StringComparison.Ordinal);
        if (kind != CellKind.Number || hasCondition || Suffix().Match(code) is not { Success: true } suffix)
        {
            return new CellFormat(kind);
        }

        string unit = string.Concat(suffix.Groups["text"].Captures.Select(capture => capture.Value)).Trim();
        bool isUnit = unit.Length > 0 && char.IsLetter(unit[0]) && ColumnTitle.IsUnit(unit);
        return isUnit ? new CellFormat(kind, unit, suffix.Groups["commas"].Length) : new CellFormat(kind);
    }

    /// <summary>The number as the sheet means it: 50%, an ISO date or a time of day.</summary>
    public string Text(double value, bool countsFrom1904)
    {
        if (Kind == CellKind.Percent)
        {
            return InvariantText.Of($"{value * 100:G15}%");
        }

        if (Kind == CellKind.Number || value is not (>= 0 and < LastDay))
        {
            return (value / Math.Pow(1000, Thousands)).ToString(CultureInfo.InvariantCulture);
        }

        long seconds = (long)Math.Round(value * TimeSpan.SecondsPerDay);
        if (Kind == CellKind.Date)
        {
            DateTime date = DateTime.FromOADate(countsFrom1904 ? DaysFrom1900To1904 : 0).AddSeconds(seconds);
            return date.ToString(
                seconds % TimeSpan.SecondsPerDay == 0 ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture);
        }

        // A time of day hides any date that the cell holds. One whole day is how 24:00 is stored.
        if (Kind == CellKind.TimeOfDay && seconds > TimeSpan.SecondsPerDay)
        {
            seconds %= TimeSpan.SecondsPerDay;
        }

        return InvariantText.Of($"{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}");
    }

    private static CellKind KindOf(ReadOnlySpan<char> signs)
    {
        if (signs.Contains('%'))
        {
            return CellKind.Percent;
        }

        if (signs.ContainsAny('0', '#') && !signs.Contains(':'))
        {
            return CellKind.Number;
        }

        if (signs.ContainsAny('y', 'd'))
        {
            return CellKind.Date;
        }

        if (signs.ContainsAny('h', 's'))
        {
            return signs.Contains('[') ? CellKind.Duration : CellKind.TimeOfDay;
        }

        return signs.Contains('m') ? CellKind.Date : CellKind.Number;
    }

    /// <summary>Quoted and escaped text, and colours and conditions in brackets.</summary>
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?:[^\]hHsS][^\]]*)\]
        """)]
    private static partial Regex Literal();

    /// <summary>The text that follows the digits in a format's first section.</summary>
    [GeneratedRegex("""
        ^[^;]*?(?:[0#?]|General)(?<commas>,*)(?:"(?<text>[^"]*)"|\\(?<text>.)|(?<text>[ /])|_.)+(?:;|$)
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Suffix();
}
