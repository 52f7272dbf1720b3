using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// VOACAP's lists of places (.geo): some remarks, a ruler whose bars mark the columns, and rows that end like 25 04
/// S  130 05 W.
/// </summary>
internal static partial class VoacapPlaces
{
    private static readonly string[] Titles = ["Name", "Region", "To", "Latitude", "Longitude", "Remark"];

    public static KnownList? Open(string path, string start, Encoding encoding) =>
        Ruler().IsMatch(start.ReplaceLineEndings("\n")) ? new KnownList(Titles, Rows(path, encoding)) : null;

    [GeneratedRegex(
        @"^\|(?<names>[^\n]{1,200}?)\|\s?Latitude\|\s?Longitude\|",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ruler();

    /// <summary>On the equator and at Greenwich, the letter is =.</summary>
    [GeneratedRegex(
        """
        (?<![0-9.]) (?<lat>[0-9]{1,2}(?:\.[0-9]*)?) (?:\ +(?<latMinutes>[0-9]{1,2}))? \ *(?<latLetter>[NS=])
        \ + (?<lon>[0-9]{1,3}(?:\.[0-9]*)?) (?:\ +(?<lonMinutes>[0-9]{1,2}))? \ *(?<lonLetter>[EW=]) (?!\w)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Place();

    private static IEnumerable<TableRow> Rows(string path, Encoding encoding)
    {
        string? nameColumns = null;
        foreach ((int number, string text) in TextFile.FilledLines(path, KnownLists.MostBytes, encoding))
        {
            if (Ruler().Match(text) is { Success: true } ruler)
            {
                nameColumns = ruler.Groups["names"].Value;
            }
            else if (nameColumns is not null && !IsCrossReference(text))
            {
                yield return Row(path, number, NumberText.Normalize(text), nameColumns);
            }
        }
    }

    private static bool IsCrossReference(string text) =>
        text.Contains("->", StringComparison.Ordinal) && !Place().IsMatch(text);

    private static TableRow Row(string path, int number, string text, string nameColumns)
    {
        // A name may end in a number, so the position is looked for only where the ruler puts it.
        Match place = Place().Match(text, Math.Min(nameColumns.Length + 1, text.Length));
        place = place.Success ? place : Place().Match(text);
        if (!place.Success || Degrees(place, "lat", "S") is not { } latitudeDeg
            || Degrees(place, "lon", "W") is not { } longitudeDeg)
        {
            return KnownLists.Faulty(path, number, text, "a name and a position such as 25 04 S  130 05 W");
        }

        (string name, string region) = Names(
            text[..place.Index].Trim(), nameColumns.IndexOf('|', StringComparison.Ordinal) + 1);
        string north = InvariantText.Of($"{latitudeDeg}");
        string east = InvariantText.Of($"{longitudeDeg}");
        return new TableRow(
            number, [name, region, $"{north},{east}", north, east, text[(place.Index + place.Length)..].Trim()]);
    }

    /// <summary>A long name runs past its column, so a wide gap tells the two apart where there is one.</summary>
    private static (string Name, string Region) Names(string text, int barColumn)
    {
        static string Tidy(string words) => string.Join(' ', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        int gap = text.IndexOf("  ", StringComparison.Ordinal);
        int end = gap >= 0 ? gap : text.IndexOf(' ', Math.Min(barColumn, text.Length));
        return barColumn == 0 || end < 0 ? (Tidy(text), "") : (text[..end], Tidy(text[end..]));
    }

    private static double? Degrees(Match place, string name, string negativeLetter)
    {
        double Part(string group) => place.Groups[group].Success
            ? double.Parse(place.Groups[group].ValueSpan, CultureInfo.InvariantCulture)
            : 0;
        double degrees = Math.Round(Part(name) + Part(name + "Minutes") / 60, 4);
        if (Part(name + "Minutes") > 60)
        {
            return null;
        }

        return (NameText.Same(place.Groups[name + "Letter"].Value, negativeLetter) ? -degrees : degrees) + 0.0;
    }
}
