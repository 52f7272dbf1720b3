using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Charts;

/// <summary>A property of results that a picture can show.</summary>
internal sealed record ChartValue(string Property, string Title, string Unit, int Decimals = 1)
{
    private const string Field = "dB(µV/m)";

    public static readonly NameSet<ChartValue> All = new(
        "Value",
        ("Usable", new("UsablePercent", "Usable days", "%", 0)),
        ("Reliability", new("ReliabilityPercent", "Reliability", "%", 0)),
        ("DigitalReliability", new("DigitalReliabilityPercent", "Digital reliability", "%", 0)),
        ("Snr", new("SnrDb", "Median S/N", "dB") { NeedsService = true }),
        ("FieldStrength", new("FieldStrengthDbuVm", "Field strength", Field) { NeedsService = true }),
        ("ReceivedPower", new("ReceivedPowerDbW", "Received power", "dBW") { NeedsService = true }),
        ("Support", new("SupportPercent", "Days below the basic MUF", "%", 0)),
        ("Frequency", new("FrequencyMHz", "Best frequency", "MHz", 4) { NeedsService = true }),
        ("BasicMuf", new("BasicMufMHz", "Basic MUF", "MHz") { IsOfHour = true }),
        ("Elevation", new("ElevationDeg", "Elevation", "°")),
        ("Loss", new("LossDb", "Transmission loss", "dB")),
        ("BasicLoss", new("BasicLossDb", "Basic transmission loss", "dB")),
        ("Level", new("LevelDb", "Relative level", "dB")),
        ("Phase", new("PhaseLagDeg", "Phase lag", "°")),
        ("Delay", new("PhaseDelayMicroseconds", "Phase delay", "µs", 3)),
        ("Asf", new("AsfMicroseconds", "Additional secondary factor", "µs", 3)),
        ("OperationalMuf", new("OperationalMufMHz", "Operational MUF", "MHz") { IsOfHour = true }),
        ("Fot", new("FotMHz", "FOT", "MHz") { IsOfHour = true }),
        ("Luf", new("LufMHz", "LUF", "MHz") { IsOfHour = true }),
        ("TakeOffAngle", new("TakeOffAngleDeg", "Take-off angle", "°")),
        ("OverallUsable", new("OverallUsablePercent", "Usable days with interference", "%", 0)),
        ("OverallReliability", new("OverallReliabilityPercent", "Overall reliability", "%", 0)),
        ("MeanUsable", new("MeanUsablePercent", "Mean usable days", "%", 0)),
        ("MeanReliability", new("MeanReliabilityPercent", "Mean reliability", "%", 0)),
        ("Served", new("ServedPercent", "Points served", "%", 0)),
        ("Channel", new("FrequencyMHz", "Channel", "MHz", 4)),
        ("Wave", new("UsableWave", "Wave that serves", "", 0)
        {
            Classes = ["Sky wave", "Ground wave"],
            Classify = row => row.Text("UsableWave") is { } wave ? wave + " wave" : null,
            NeedsService = true,
        }),
        ("NoiseFactor", new("NoiseFactorDb", "Noise factor", "dB")),
        ("Service", new("LimitedBy", "What limits it", "", 0)
        {
            Classes = ["Noise", "Interference", "Own sky wave", "Served"],
            Classify = ServiceClass,
        }),
        ("ServiceMargin", new("ServiceMarginDb", "Margin over the usable field", "dB")),
        ("UsableField", new("UsableFieldDbuVm", "Usable field", Field)),
        ("FoF2", new("FoF2MHz", "foF2", "MHz")),
        ("FoE", new("FoEMHz", "foE", "MHz", 2)));

    /// <summary>The units with which the name of any other property may end.</summary>
    private static readonly (string Ending, string Unit)[] Endings =
    [
        ("DbuVm", Field), ("DbW", "dBW"), ("Dbi", "dBi"), ("Db", "dB"), ("Percent", "%"), ("MHz", "MHz"), ("Km", "km"),
        ("Deg", "°"), ("Microseconds", "µs"), ("Ms", "ms"), ("Mrad", "mrad"), ("Mvm", "mV/m"),
    ];

    /// <summary>Whether it means nothing where there is no service, so that a map leaves such places clear.</summary>
    public bool NeedsService { get; private init; }

    /// <summary>Whether it is the same on every frequency of an hour.</summary>
    public bool IsOfHour { get; private init; }

    /// <summary>For a value that is no number, its classes, from the lightest on a map to the darkest.</summary>
    public string[]? Classes { get; private init; }

    /// <summary>Whether it jumps from one class or channel to another, so that there is nothing between two places.</summary>
    public bool IsDiscrete => IsFrequency || Classes is not null;

    public bool IsFrequency => Property == "FrequencyMHz";

    /// <summary>Whether it is a signal's level, of which the lowest values only mean that there is none.</summary>
    public bool IsLevel => Unit is Field or "dBW" || Property.EndsWith("SnrDb", StringComparison.Ordinal);

    /// <summary>Whether it is our usable percentage, which is no part of P.533.</summary>
    public bool IsOurs => Property.EndsWith("UsablePercent", StringComparison.Ordinal);

    /// <summary>What the foot of a picture says of it, or null.</summary>
    public string? Note => IsOurs
        ? "Usable days is our figure: P.533's reliability limited by the operational MUF, or the ground wave's"
        : null;

    public string AxisTitle => TextLayout.Join(", ", Title, Unit == "°" ? "degrees" : Unit);

    /// <summary>What follows a number.</summary>
    public string Suffix => Unit is "°" or "" ? Unit : " " + Unit;

    /// <summary>Gives a result's class, or null for none.</summary>
    private Func<ResultRow, string?>? Classify { get; init; }

    /// <summary>The value that has a short name or a property's, which may be any of the result's.</summary>
    public static ChartValue Named(string name, ResultRow row)
    {
        if (All.TryFind(name, out (string Name, ChartValue Value) known))
        {
            // The take-off angle is the elevation carried on past 7,000 km, and results of release 1.0 lack it.
            bool isAngle = known.Name is "Elevation" or "TakeOffAngle";
            string angle = row.Has("TakeOffAngleDeg") ? "TakeOffAngle" : "Elevation";
            return isAngle ? All[angle] : known.Value;
        }

        ChartValue? byProperty = All.Values.FirstOrDefault(value => NameText.Same(value.Property, name));
        return byProperty ?? (row.Has(name) ? OfColumn(name) : All[name]);
    }

    /// <summary>A result's number, or the index of its class. Null if it has none.</summary>
    public double? Read(ResultRow row)
    {
        if (Classes is null)
        {
            return row.Number(Property);
        }

        int index = Array.IndexOf(Classes, Classify!(row));
        return index < 0 ? null : index;
    }

    public string Describe(double value)
    {
        if (Classes is not null)
        {
            return Classes[(int)value];
        }

        return (IsFrequency ? TextLayout.Short(Math.Round(value, Decimals)) : TextLayout.Fixed(value, Decimals)) + Suffix;
    }

    private static string? ServiceClass(ResultRow row)
    {
        if (row.Optional("ServiceMarginDb") >= 0)
        {
            return "Served";
        }

        return row.Text("LimitedBy") is "OwnSkywave" ? "Own sky wave" : row.Text("LimitedBy");
    }

    private static ChartValue OfColumn(string name)
    {
        bool Ends(string ending) => name.Length > ending.Length && name.EndsWith(ending, StringComparison.Ordinal);
        (string? ending, string? unit) = Array.Find(Endings, entry => Ends(entry.Ending));
        string title = CellText.Excerpt(name[..^(ending?.Length ?? 0)]);
        return new ChartValue(name, title, unit ?? "", unit is null or "µs" or "ms" ? 3 : 1);
    }
}
