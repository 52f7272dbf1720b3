using System.Globalization;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Tables;
using ItuPropagation.MfPlanning;
using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>An input that results echo, and how a title or a legend puts it.</summary>
/// <param name="Name">The property.</param>
/// <param name="IsNumber">Whether its values are numbers, as opposed to text.</param>
/// <param name="Describe">The words for a value.</param>
internal sealed partial record Input(string Name, bool IsNumber, Func<object, string> Describe)
{
    /// <summary>Those of any result, in the order in which they are named.</summary>
    public static readonly Input[] Usual =
    [
        Text("Name"),
        Text("Antenna"),
        Text("Source"),
        Text("Band"),
        Words("Threshold", SplitWords),
        Words("From", text => "from " + PlaceText.Full(text)),
        Words("To", text => "to " + PlaceText.Full(text)),
        Flag("LongPath", "long path", "short path"),
        Flag("BothPaths", "both paths", "one path"),
        Flag("TwoWay", "both ways", "one way"),
        Number("FieldStrengthDbuVm", "", " dB(µV/m)"),
        Number("DistanceKm", Distance),
        Number("FrequencyMHz", Frequency),
        Number("Month", month => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(Month(month))),
        Text("Date"),
        Number("UtcHour", Hour),
        Number("HoursAfterSunset", "", " h after sunset", 1),
        Number("SunspotNumber", "R12 ", "", 1),
        Words("Ionosphere", text => text.ToLowerInvariant() + " ionosphere").Unless("Monthly"),
        Number("PowerW", Power),
        Words("TxAntenna", TxAntenna).Unless("Isotropic"),
        Text("RxAntenna", "Rx ").Unless("Isotropic"),
        Number("TxBearingDeg", "Tx bearing ", "°", 1),
        Number("RxBearingDeg", "Rx bearing ", "°", 1),
        Text("Service"),
        Number("RequiredSnrDb", "S/N needed ", " dB", 1),
        Number("BandwidthHz", "bandwidth ", " Hz", 1),
        Text("Noise", "noise "),
        Number("TimeWindowMs", "time window ", " ms"),
        Words("GroundMap", path => "map " + CellText.Excerpt(Path.GetFileName(path))),
        Text("Ground"),
        Text("Segment"),
        Number("ConductivitySm", "σ ", " S/m", 6),
        Number("Permittivity", "ε ", ""),
        Text("Polarization").Unless("Vertical"),
        Number("MonopoleHeightM", "mast ", " m", 1),
        Number("WindSpeedMPerS", "wind ", " m/s", 1),
        Number("TxHeightM", "Tx at ", " m", 1).Unless(0.0),
        Number("RxHeightM", "Rx at ", " m", 1).Unless(0.0),
        Number("Refractivity", "Ns ", "", 1).Unless(315.0),
        Text("PathMethod"),
        Text("Urban"),
        Flag("Indoor", "indoors", "outdoors"),
        Number("LocationPercent", "", " % of places", 3),
        Number("TxGainDbi", "Tx ", " dBi", 1).Unless(0.0),
        Number("RxGainDbi", "Rx ", " dBi", 1).Unless(0.0),
        Words("Climate", SplitWords),
        Number("KFactor", "k ", "", 3),
        Number("SeaLevelRefractivityN", "N0 ", "", 1),
        Number("RefractivityGradientNPerKm", "ΔN ", "", 1),
        Flag("WorstMonth", "worst month", "whole year"),
        Number("GroundwaveDbuVm", "ground wave ", " dB(µV/m)", 1),
        Number("SkywaveDbuVm", "sky wave ", " dB(µV/m)", 1),
        Number("Percent", "", " % of time", 5),
        Number("StepDeg", "", "° grid", 3),
        Text("Method") with { IsMinor = _ => true },
        Text("DataSource") with { IsMinor = _ => true },
    ];

    /// <summary>Those of some kinds only. In other results, a column of such a name is the user's own.</summary>
    public static readonly Input[] Special =
    [
        Text("Id", "requirement "),
        Text("Broadcaster"),
        Text("SiteCode", "site "),
        Number("FrequencyKHz", "", " kHz"),
        Words("StartUtc", text => $"from {text}"),
        Words("StopUtc", text => $"to {text} UTC"),
        Text("Zones", "zones "),
        Text("UtcHours", "hours "),
        Number("MarginDb", "margin ", " dB", 1),
        Text("Period"),
        Text("PlanningRule", "rule "),
    ];

    /// <summary>Whether a value is left out of the subtitle. It still tells curves apart.</summary>
    public Func<object, bool> IsMinor { get; private init; } = _ => false;

    public static string Frequency(double frequencyMHz) => frequencyMHz switch
    {
        < 1 => Of($"{frequencyMHz * 1000:0.###} kHz"),
        < 1000 => Of($"{frequencyMHz:0.####} MHz"),
        _ => Of($"{frequencyMHz / 1000:0.######} GHz"),
    };

    public static string Hour(double utcHour)
    {
        double minutes = Math.Round(60 * utcHour);
        return minutes % 60 == 0 ? Of($"{minutes / 60:00} UTC") : Of($"{Math.Floor(minutes / 60):00}:{minutes % 60:00} UTC");
    }

    public static string Distance(double km) => km >= 1000 ? Of($"{km:0} km") : Of($"{km:0.##} km");

    public static int Month(double month) => ResultRow.Whole("Month", month, 1, 12);

    public object? Read(ResultRow row) => IsNumber ? row.Optional(Name) : row.Text(Name);

    /// <summary>The text of an LF or MF antenna is too long for a title.</summary>
    private static string TxAntenna(string text) =>
        MfAntennaText.IsOne(text) ? TextLayout.InSentence(MfAntenna.Parse(text).Description) : "Tx " + CellText.Excerpt(text);

    private static string Power(double watts) => watts >= 1000 ? Of($"{watts / 1000:0.###} kW") : Of($"{watts:0.######} W");

    private static Input Number(string name, Func<double, string> describe) => new(name, true, value => describe((double)value));

    private static Input Number(string name, string before, string after, int decimals = 2) =>
        Number(name, number => before + TextLayout.Short(Math.Round(number, decimals)) + after);

    private static Input Words(string name, Func<string, string> describe) => new(name, false, value => describe((string)value));

    private static Input Text(string name, string before = "") => Words(name, text => before + CellText.Excerpt(text));

    private static Input Flag(string name, string yes, string no)
    {
        static bool IsSet(object value) => bool.TrueString.Equals((string)value, StringComparison.OrdinalIgnoreCase);
        return new(name, false, value => IsSet(value) ? yes : no) { IsMinor = value => !IsSet(value) };
    }

    private static string SplitWords(string text) => WordBreak().Replace(CellText.Excerpt(text), " ").ToLowerInvariant();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();

    /// <summary>Leaves the input out of the subtitle while it has its usual value.</summary>
    private Input Unless(object usual) => this with { IsMinor = usual.Equals };
}
