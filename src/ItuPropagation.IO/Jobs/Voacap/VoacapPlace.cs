using System.Text.RegularExpressions;
using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// A position in a line of VOACAP's area files and lists: 35.80N 5.90W, or with minutes after the letters, 35N48
/// 5W54.
/// </summary>
/// <param name="Position">The place.</param>
/// <param name="Start">Where it starts in the line.</param>
/// <param name="End">Where the rest of the line starts.</param>
internal sealed partial record VoacapPlace(Position Position, int Start, int End)
{
    /// <summary>The first position in a text, or null if it has none or that is off the Earth.</summary>
    public static VoacapPlace? First(string text)
    {
        Match match = Pattern().Match(text);
        if (!match.Success)
        {
            return null;
        }

        double latitudeDeg = Degrees(match, "lat", "S");
        double longitudeDeg = Degrees(match, "lon", "W");
        if (!(Math.Abs(latitudeDeg) <= 90 && Math.Abs(longitudeDeg) <= 360))
        {
            return null;
        }

        return new VoacapPlace(
            new Position(latitudeDeg, AreaGrid.Wrapped(longitudeDeg)), match.Index, match.Index + match.Length);
    }

    private static double Degrees(Match match, string name, string negativeLetter)
    {
        double Part(string group) => NumberText.TryParsePlain(match.Groups[group].Value.Trim(), out double value)
            ? value
            : 0;
        double minutes = Part(name + "Minutes");
        double degrees = minutes <= 60 ? Math.Round(Part(name) + minutes / 60, 4) : double.NaN;
        return (NameText.Same(match.Groups[name + "Letter"].Value, negativeLetter) ? -degrees : degrees) + 0.0;
    }

    [GeneratedRegex(
        """
        (?<![0-9.,-])
        (?: (?<lat>[0-9]{1,2}) (?<latLetter>[NS]) (?<latMinutes>[ 0-9]?[0-9]) \s+ (?<lon>[0-9]{1,3}) (?<lonLetter>[EW]) (?<lonMinutes>[ 0-9]?[0-9])
          | (?<lat>[0-9]{1,2}(?:\.[0-9]*)?|\.[0-9]+) \ ?(?<latLetter>[NS]) \s* (?<lon>[0-9]{1,3}(?:\.[0-9]*)?|\.[0-9]+) \ ?(?<lonLetter>[EW]) )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
