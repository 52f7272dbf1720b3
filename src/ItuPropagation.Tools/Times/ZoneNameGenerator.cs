using System.Reflection;

namespace ItuPropagation.Tools.Times;

/// <summary>
/// Writes a line for each Windows time zone: its name, its chief IANA name, and the other IANA names that it serves.
/// It asks the library of the NuGet package TimeZoneConverter 8.0.1. Run it on Linux, since on Windows that library
/// answers with the zones that happen to be installed.
/// </summary>
internal static class ZoneNameGenerator
{
    private const string Title =
        "# From Unicode CLDR and IANA, by way of TimeZoneConverter. Written by ItuPropagation.Tools zone-names.";

    public static void Write(string libraryPath, string path)
    {
        Type converter = Assembly.LoadFrom(libraryPath).GetType("TimeZoneConverter.TZConvert", throwOnError: true)!;
        var ianaNames = (IEnumerable<string>)converter.GetProperty("KnownIanaTimeZoneNames")!.GetValue(null)!;
        MethodInfo toWindows = converter.GetMethod("TryIanaToWindows")!;
        MethodInfo toIana = converter.GetMethod("WindowsToIana", [typeof(string), typeof(string)])!;

        var served = new SortedDictionary<string, List<string>>(StringComparer.Ordinal);
        foreach (string ianaName in ianaNames.Order(StringComparer.Ordinal))
        {
            object?[] arguments = [ianaName, null];
            if (toWindows.Invoke(null, arguments) is true && arguments[1] is string windowsName)
            {
                served.TryAdd(windowsName, []);
                served[windowsName].Add(ianaName);
            }
        }

        var lines = new List<string> { Title };
        foreach ((string windowsName, List<string> names) in served)
        {
            const string WholeWorld = "001";
            string? chief = (string?)toIana.Invoke(null, [windowsName, WholeWorld]);
            IEnumerable<string> chiefFirst = names.OrderBy(name => name != chief);
            lines.Add(string.Join('|', chiefFirst.Prepend(windowsName)));
        }

        File.WriteAllText(path, string.Join('\n', lines) + "\n");
    }
}
