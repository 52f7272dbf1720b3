using System.Text.RegularExpressions;
using ItuPropagation.Places;
using ItuPropagation.Quantities;

namespace ItuPropagation.Geodesy;

/// <summary>Reads positions and single coordinates in the forms that people write.</summary>
internal static partial class PositionParser
{
    private const int LongestText = 100;
    private const int LongestLabel = 200;

    public static Position Parse(string text)
    {
        if (TryParseCoordinates(text, out Position position))
        {
            return position;
        }

        bool namesPlace = text.Length <= LongestLabel && (IsLabel(text) || IsWorded(text));
        return namesPlace ? PlaceResolver.Parse(text) : throw Invalid(text);
    }

    /// <summary>Whether a text has no coordinates or locator, and can only be a place's name.</summary>
    public static bool IsBareName(string text) => text.Length <= LongestLabel && IsWorded(text) && !IsLabel(text);

    /// <summary>Reads coordinates or a locator. Coordinates that are out of range are an error.</summary>
    public static bool TryParseCoordinates(string text, out Position position)
    {
        int comma = text.IndexOf(',', StringComparison.Ordinal);
        if (comma > 0 && NumberText.TryParsePlain(text.AsSpan(0, comma).Trim(), out double latitudeDeg)
            && NumberText.TryParsePlain(text.AsSpan(comma + 1).Trim(), out double longitudeDeg))
        {
            position = new Position(latitudeDeg, longitudeDeg);
            return true;
        }

        string plain = NumberText.Normalize(text).Trim('(', ')', '[', ']', ' ');
        if (Maidenhead.TryParse(plain, out position))
        {
            return true;
        }

        if (plain.Length > LongestText || IsWorded(plain) || Halves(plain.ToUpperInvariant()) is not [var first, var second]
            || Read(first) is not { } one || Read(second) is not { } other)
        {
            return false;
        }

        (Angle latitude, Angle longitude) = one.Hemisphere is 'E' or 'W' ? (other, one) : (one, other);
        if (latitude.Hemisphere is 'E' or 'W' || longitude.Hemisphere is 'N' or 'S')
        {
            return false;
        }

        position = new Position(latitude.Degrees, longitude.Degrees, latitude.HasMinutes || longitude.HasMinutes ? plain : null);
        return true;
    }

    /// <summary>Reads one coordinate, such as <c>-33.9</c>, <c>33°54'S</c> or <c>33S54</c>, as degrees north or east.</summary>
    public static double Coordinate(string text, bool isLatitude)
    {
        string name = isLatitude ? "Latitude" : "Longitude";
        double limit = isLatitude ? 90 : 180;

        // Most cells are plain numbers, and tidying each first slows the reading of a large table.
        if (ShortDecimal.TryRead(text, '.', out double degrees) || ShortDecimal.TryRead(text, ',', out degrees))
        {
            return Check.InRange(degrees, -limit, limit, name, "degrees");
        }

        string plain = NumberText.Normalize(text).ToUpperInvariant();
        if (plain.Length > LongestText || Read(plain) is not { } angle
            || (isLatitude ? angle.Hemisphere is 'E' or 'W' : angle.Hemisphere is 'N' or 'S'))
        {
            string examples = isLatitude ? "-33.9, 33.9S or 33°54'S" : "-0.12, 0.12W or 0°07'W";
            throw new PropagationException("InvalidPosition", $"'{text}' is not a {name.ToLowerInvariant()}. Write it like {examples}.");
        }

        return Check.InRange(angle.Degrees, -limit, limit, name, "degrees");
    }

    private static bool IsLabel(string text) => PlaceLabel.TrySplit(text, out _, out _);

    /// <summary>Coordinates and locators have digits, and never three letters in a row.</summary>
    private static bool IsWorded(string text)
    {
        int run = 0, longestRun = 0;
        foreach (char letter in text)
        {
            run = char.IsLetter(letter) ? run + 1 : 0;
            longestRun = Math.Max(longestRun, run);
        }

        return longestRun >= 3 || (longestRun > 0 && !text.Any(char.IsDigit));
    }

    private static string[] Halves(string text)
    {
        if (LetteredPair().Match(text) is { Success: true } pair)
        {
            return [pair.Groups["a"].Value, pair.Groups["b"].Value];
        }

        // The separators are tried from the surest to the one that may also be a decimal comma.
        return ((string[])[";", "/", ", ", " ", ","])
            .Select(separator => text.Split(separator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            .FirstOrDefault(parts => parts.Length == 2, []);
    }

    private static Angle? Read(string text)
    {
        if (NumberText.TryParsePlain(text, out double signedDeg) && (!text.Contains('E', StringComparison.Ordinal) || text.Contains("E-", StringComparison.Ordinal)))
        {
            return new Angle(signedDeg, ' ', HasMinutes: false);
        }

        if (NumberText.TryParseDecimalComma(text, out signedDeg))
        {
            return new Angle(signedDeg, ' ', HasMinutes: false);
        }

        Match match = OneCoordinate().Match(text.Trim());
        CaptureCollection parts = match.Groups["part"].Captures, letters = match.Groups["letter"].Captures;
        bool signed = match.Groups["sign"].Success;
        bool unmarked = letters.Count == 0 && !text.AsSpan().ContainsAny('°', ':');
        if (!match.Success || letters.Count > 1 || (signed && letters.Count == 1) || (parts.Count > 1 && unmarked))
        {
            return null;
        }

        double degrees = 0;
        for (int i = 0; i < parts.Count; i++)
        {
            if (!NumberText.TryParsePlain(parts[i].Value.Replace(',', '.'), out double part)
                || (i > 0 && part >= 60) || (i < parts.Count - 1 && !double.IsInteger(part)))
            {
                return null;
            }

            degrees += part / Math.Pow(60, i);
        }

        char hemisphere = letters.Count == 1 ? letters[0].Value[0] : ' ';
        return new Angle(hemisphere is 'S' or 'W' || match.Groups["sign"].Value == "-" ? -degrees : degrees, hemisphere, parts.Count > 1);
    }

    private static PropagationException Invalid(string text) => new(
        "InvalidPosition",
        $"'{text}' is not a position. Write '51.5,-0.12', '51.5N 0.12W', \"51°30'N 0°07'W\", a locator such as IO91wm, or a town.");

    /// <summary>Two coordinates with their hemispheres' letters after, before or between degrees and minutes.</summary>
    [GeneratedRegex(@"^(?:(?<a>[^NSEW]+[NSEW])[ ,;/]*(?<b>[^NSEW]+[NSEW])|(?<a>[NSEW][^NSEW]+?)[ ,;/]*(?<b>[NSEW][^NSEW]+)|(?<a>[0-9]+[NSEW][0-9]+)[ ,;/]+(?<b>[0-9]+[NSEW][0-9]+))$")]
    private static partial Regex LetteredPair();

    [GeneratedRegex(@"^(?<letter>[NSEW])? *(?<sign>[+-])?(?<part>[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:(?:[ °:']+|(?<letter>[NSEW]))(?<part>[0-9]+(?:[.,][0-9]+)?)){0,2}[ °'""]*(?<letter>[NSEW])?$")]
    private static partial Regex OneCoordinate();

    private readonly record struct Angle(double Degrees, char Hemisphere, bool HasMinutes);
}
