using ItuPropagation.Groundwave;
using ItuPropagation.Ionosphere;
using ItuPropagation.LfMf;
using ItuPropagation.MfPlanning;
using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;
using ItuPropagation.Transhorizon;
using static ItuPropagation.IO.Charts.ChartKind;

namespace ItuPropagation.IO.Charts;

/// <summary>How one kind of result is drawn. To draw a new kind, declare it in <see cref="All"/>.</summary>
/// <param name="Type">The type of a live result.</param>
/// <param name="Marks">The properties that even a trimmed result has, of which | joins alternatives.</param>
/// <param name="Charts">Its pictures. The first that suits the results is the usual one.</param>
internal sealed record ResultKind(Type Type, string Marks, params ChartKind[] Charts)
{
    private const string HfValues =
        "Usable DigitalReliability Reliability Snr FieldStrength Frequency TakeOffAngle OperationalMuf BasicMuf";

    private const string GroundwaveValues = "FieldStrength Snr BasicLoss Phase Delay Asf";

    public static readonly ResultKind[] All =
    [
        new(typeof(HfMuf), "UtcHour OperationalMufMHz|BasicMufMHz|FotMHz", Route, Mufs, PlaceValues, Net)
        {
            Values = "OperationalMuf BasicMuf Fot",
        },
        new(typeof(HfLuf), "UtcHour LufMHz", Route, Mufs, PlaceValues, Net)
        {
            Values = "Luf OperationalMuf BasicMuf Fot",
        },
        new(typeof(HfReliability), Hours.Needs, Route, Hours, PlaceValues, Net)
        {
            Values = HfValues,
            RanksFrequencies = true,
        },
        new(typeof(HfCoverage), "Latitude Longitude " + Hours.Needs + "|FieldStrengthDbuVm", Route, PlaceValues, Hours)
        {
            Values = HfValues,
            RanksFrequencies = true,
        },
        new(typeof(SkywaveMode), Delays.Needs, Delays),
        new(typeof(HfNetLink), "From To FromName ToName", Net)
        {
            Values = "Usable Reliability",
        },
        new(typeof(HfChannelRank), "UtcHour FrequencyMHz RequiredReliabilityPercent", Route, Hours, Net, PlaceValues)
        {
            Values = "Usable Reliability Snr Frequency OperationalMuf",
            RanksFrequencies = true,
        },
        new(typeof(HfWindowRank), "From To MeanReliabilityPercent UtcHours", Net)
        {
            Values = "MeanUsable MeanReliability Frequency",
            RanksFrequencies = true,
        },
        new(typeof(HfAssignment), "From To FrequencyMHz IsMet UtcHours", Net)
        {
            Values = "Channel OverallUsable OverallReliability Usable Reliability",
            MoreInputs = "UtcHours",
            RanksFrequencies = true,
        },
        new(typeof(HfRouteChannel), "RouteKm FrequencyMHz IsChange|Ranking|IsMet", Route, Net)
        {
            Values = "Channel Usable Reliability",
        },
        new(typeof(HfChannelTradeOff), TradeOff.Needs, TradeOff),
        new(typeof(HfServiceCoverage), "Zone|TestPoints PointCount|FrequencyKHz|Zones", Zones, PlaceValues)
        {
            Values = "OverallReliability Reliability FieldStrength Served",
            MoreInputs = "Id Broadcaster SiteCode FrequencyKHz StartUtc StopUtc Zones",
            Outputs = "LocationPercent",
        },
        new(typeof(GroundwaveField), "DistanceKm CymomotiveForceV", Route, Sweeps, PlaceValues, Net, Profile)
        {
            Subject = "Ground wave",
            Values = GroundwaveValues,
        },
        new(typeof(GroundwaveContourPoint), Contours.Needs + " FarthestKm|Recoveries", Contours)
        {
            Subject = "Ground wave",
        },
        new(typeof(NightFadingZone), "StartKm EndKm", Fading, Sweeps)
        {
            MoreInputs = "MarginDb",
        },
        new(typeof(NightSkywaveField), "SlantRangeKm FieldStrengthDbuVm DistanceKm", Route, Sweeps, PlaceValues, Net)
        {
            Subject = "Night sky wave",
            Values = "FieldStrength Elevation",
            Outputs = "GroundwaveDbuVm SkywaveDbuVm",
        },
        new(typeof(MultipathMode), Delays.Needs, Delays),
        new(typeof(MfAntennaField), MfPattern.Needs, MfPattern),
        new(typeof(MfCoverage), "Latitude Longitude ServiceMarginDb", PlaceValues, PlainPlaces)
        {
            Subject = "Ground-wave service",
            Values = "Service ServiceMargin GroundwaveDbuVm UsableField",
            MoreInputs = "Period PlanningRule",
            Outputs = "GroundwaveDbuVm SkywaveDbuVm",
        },
        new(typeof(MfServiceContour), "Latitude Longitude AzimuthDeg LimitedBy", Contours)
        {
            MoreInputs = "Period PlanningRule",
        },
        new(typeof(TroposcatterLoss), "Percent|DistanceKm LossDb", Sweeps, PlaceValues, Net, Profile)
        {
            Values = "Loss BasicLoss",
        },
        new(typeof(RadioNoise), "Position NoiseFactorDb", PlaceValues, PlainPlaces)
        {
            Values = "NoiseFactor",
        },
        new(typeof(IonosphereParameter), "Position FoF2MHz", PlaceValues, PlainPlaces)
        {
            Values = "FoF2 FoE",
        },
    ];

    /// <summary>Results of any other kind, those trimmed to a few columns, and the user's own objects.</summary>
    private static readonly ResultKind Other = new(
        typeof(object), "", Route, Contours, Antenna, Delays, Fades, Hours, Mufs, Sweeps, Profile, PlaceValues, Net, PlainPlaces, Zones)
    {
        Values = string.Join(' ', ChartValue.All.Except(["Frequency", "Channel", "Elevation", "Wave", "Service"])),
    };

    /// <summary>What a title calls it, before the value's name.</summary>
    public string Subject { get; private init; } = "";

    /// <summary>The values that a map offers. The first that the results have is the usual one.</summary>
    public string Values { get; private init; } = "";

    /// <summary>The properties of <see cref="Input.Usual"/> that are outcomes here.</summary>
    public string Outputs { get; private init; } = "";

    /// <summary>The properties of <see cref="Input.Special"/> that are inputs here.</summary>
    public string MoreInputs { get; private init; } = "";

    /// <summary>Whether its frequencies are rivals, of which a map shows the best.</summary>
    public bool RanksFrequencies { get; private init; }

    /// <summary>
    /// The kind whose type has the most of a result's properties, and of equals the first. Neither a file nor a job keeps
    /// the type itself, and this way a live result is drawn just as one from there.
    /// </summary>
    public static ResultKind Of(ResultRow row) => All
        .Where(kind => Lack(kind.Marks, row.Has) is null)
        .MaxBy(kind => kind.Type.GetProperties().Count(property => row.Has(property.Name))) ?? Other;

    /// <summary>A title that starts with the subject, if there is one.</summary>
    public string Title(string rest) => Subject.Length > 0 ? $"{Subject}: {TextLayout.InSentence(rest)}" : rest;
}
