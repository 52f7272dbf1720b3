using ItuPropagation.Quantities;

namespace ItuPropagation.Times;

/// <summary>
/// Turns IANA's names of time zones into those of Windows, and back. .NET does so only through the system's ICU
/// library, which Windows Server 2019 lacks, which may be years old, and which minds the case of a name.
/// </summary>
internal static class ZoneNames
{
    private static readonly (string Windows, string Iana)[] Pairs = Read();

    public static IEnumerable<string> Iana => Pairs.Select(pair => pair.Iana);

    /// <summary>The rules that Windows has for an IANA name, under that name, so that results read alike everywhere.</summary>
    public static TimeZoneInfo? FindByIanaName(string name)
    {
        int index = Array.FindIndex(Pairs, pair => NameText.Same(pair.Iana, name));
        if (index < 0)
        {
            return null;
        }

        (string windowsName, string ianaName) = Pairs[index];
        TimeZoneInfo? zone = Installed(windowsName);
        return zone is null ? null : Renamed(zone, ianaName);
    }

    /// <summary>The rules of the chief IANA zone that a Windows name stands for.</summary>
    public static TimeZoneInfo? FindByWindowsName(string name)
    {
        int index = Array.FindIndex(Pairs, pair => NameText.Same(pair.Windows, name));
        return index < 0 ? null : Installed(Pairs[index].Iana);
    }

    private static TimeZoneInfo? Installed(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out TimeZoneInfo? zone) ? zone : null;

    private static TimeZoneInfo Renamed(TimeZoneInfo zone, string id) => TimeZoneInfo.CreateCustomTimeZone(
        id, zone.BaseUtcOffset, zone.DisplayName, zone.StandardName, zone.DaylightName, zone.GetAdjustmentRules());

    private static (string Windows, string Iana)[] Read()
    {
        using var reader = new StreamReader(typeof(ZoneNames).Assembly.GetManifestResourceStream("zone-names.txt")!);
        var pairs = new List<(string, string)>();
        while (reader.ReadLine() is { } line)
        {
            string[] names = line.Split('|');
            pairs.AddRange(names.Skip(1).Select(iana => (names[0], iana)));
        }

        return [.. pairs];
    }
}
