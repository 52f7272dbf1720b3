using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// Reads the FCC's AM Query as text with pipes. It has no header, and a row for each station and period.
/// </summary>
internal static class AmQueryFile
{
    private const string Licensed = "LIC";

    /// <summary>The fields, counted from the empty one before the first pipe.</summary>
    private const int Call =
        1, Frequency = 2, Service = 3, Hours = 5, UsClass = 7, RegionClass = 8, Status = 9, City = 10;
    private const int Country =
        12, Power = 14, Directional = 15, Facility = 18, Latitude = 19, Longitude = 23, Licensee = 27;

    public static bool IsRow(string line) =>
        line.Split('|') is { Length: > Licensee } fields && fields[Service].Trim() == "AM";

    public static StationFile Read(string path, Action<string>? warn)
    {
        var file = new StationFile([], []);
        foreach ((int index, string line) in TextFile.ReadLines(path, StationFile.MostBytes, warn).Index())
        {
            // A page that a browser has saved has other text around the rows.
            if (line.Split('|').Count(field => !string.IsNullOrWhiteSpace(field)) > 1)
            {
                file.Add(InvariantText.Of($"'{path}', line {index + 1}"), () => Station(line));
            }
        }

        static string Key(MfStation station) => station.Facility ?? station.Name;
        HashSet<string> licensed = [.. file.Stations.Where(station => station.Status == Licensed).Select(Key)];
        bool IsPending(MfStation station) => station.Status != Licensed && licensed.Contains(Key(station));
        return file with { Stations = file.Stations.ConvertAll(station => station with { IsPending = IsPending(station) }) };
    }

    private static MfStation Station(string line)
    {
        if (!IsRow(line))
        {
            throw Invalid($"'{CellText.Excerpt(line)}' is not a row of the AM Query.");
        }

        string[] fields = line.Split('|', StringSplitOptions.TrimEntries);
        string? Given(int field) => fields[field] is "" or "-" ? null : fields[field];
        bool isDirectional = fields[Directional].StartsWith("Dir", StringComparison.OrdinalIgnoreCase);
        return new MfStation
        {
            Name = fields[Call],
            From = new Position(Degrees(fields, Latitude, "N", "S"), Degrees(fields, Longitude, "E", "W")).ToString(),
            FrequencyMHz = QuantityParser.Parse(fields[Frequency], Unit.MHz),
            PowerW = QuantityParser.Parse(WithUnit(fields[Power]), Unit.W),
            Period = PeriodOf(fields[Hours]).ToString(),
            Class = Given(UsClass) ?? Given(RegionClass),
            IsDirectional = isDirectional,
            IsPatternMissing = isDirectional,
            Status = Given(Status),
            Community = string.Join(
                ", ", Enumerable.Range(City, Country - City + 1).Select(Given).OfType<string>()),
            Licensee = Given(Licensee),
            Facility = Given(Facility),
        };
    }

    private static string WithUnit(string power) =>
        power.EndsWith('W')
            ? power
            : throw Invalid($"The power '{CellText.Excerpt(power)}' should be like 5.0 kW.");

    private static OnAir PeriodOf(string hours) => hours switch
    {
        "DAY" => OnAir.Day,
        "NIG" => OnAir.Night,
        "UNL" => OnAir.Always,
        "CRI" => OnAir.CriticalHours,
        _ => throw Invalid($"The hours '{CellText.Excerpt(hours)}' are not DAY, NIG, UNL or CRI."),
    };

    /// <summary>Four fields: the hemisphere, degrees, minutes and seconds.</summary>
    private static double Degrees(string[] fields, int first, string positive, string negative)
    {
        double Part(int offset, double most, string name) =>
            Check.InRange(QuantityParser.Parse(fields[first + offset], Unit.None), 0, most, name);
        if (fields[first] != positive && fields[first] != negative)
        {
            throw Invalid($"'{CellText.Excerpt(fields[first])}' should be {positive} or {negative}.");
        }

        double degrees =
            Math.Round(Part(1, 180, "Degrees") + Part(2, 60, "Minutes") / 60 + Part(3, 60, "Seconds") / 3600, 6);
        return fields[first] == negative ? -degrees : degrees;
    }

    private static PropagationException Invalid(string message) => new("InvalidStation", message);
}
