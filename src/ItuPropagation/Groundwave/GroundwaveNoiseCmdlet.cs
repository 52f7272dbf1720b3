using ItuPropagation.Groundwave;
using ItuPropagation.Noise;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the ground wave along one path, and can set it against the noise.</summary>
[Displaces(nameof(Service), nameof(Bandwidth), nameof(RequiredSnr), nameof(Percent))]
[Displaces(nameof(BandPlan), nameof(Frequency))]
[Excludes(nameof(TxAzimuth), nameof(To))]
public abstract class GroundwaveNoiseCmdlet : GroundwavePathCmdlet, INoiseParameters
{
    /// <summary>
    /// A preset of bandwidth, S/N and percentage of time. Navtex is IMO's 8 dB in 500 Hz for 90%. The DRM figures are second-hand, for
    /// the ground wave. The others are those of Get-HfReliability, where Am is from memory. For all but Navtex, 90% is our choice.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(GroundwaveService), nameof(GroundwaveService.All))]
    public string? Service { get; set; }

    /// <summary>The receiver's bandwidth, in which the noise is counted.</summary>
    /// <value>That of the service</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BandwidthHz", "Band"), AlsoFrom(nameof(Bandwidth)), QuantityList(Unit.Hz)]
    public double[]? Bandwidth { get; set; }

    /// <summary>The S/N that is needed in that bandwidth.</summary>
    /// <value>That of the service</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredSnrDb"), QuantityList(Unit.Db)]
    public double[]? RequiredSnr { get; set; }

    /// <summary>The percentage of the time for which the noise is not exceeded, and so the S/N is reached.</summary>
    /// <value>That of the service, or else 50</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AlsoFrom(nameof(Percent)), QuantityList(Unit.Percent)]
    public double[]? Percent { get; set; }

    /// <summary>The man-made noise at the receiver: an environment, or a level in dB(W/Hz) such as -130.</summary>
    /// <value>Residential</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AlsoFrom(nameof(Noise)), NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    /// <summary>The -Method of Get-RadioNoise by which to find the noise. ITURHFProp is ITU's noise program, which takes whole time zones.</summary>
    /// <value>ITURHFProp</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Listening), nameof(Listening.NoiseMethods))]
    public string? NoiseMethod { get; set; }

    /// <summary>The time of the noise: an instant such as '2026-07-01 20:00', a date for its 24 hours, now or today, or a list of these.</summary>
    /// <value>Today, unless -Month is given</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Times]
    public string[]? Time { get; set; }

    /// <summary>The zone of -Time, such as Africa/Nairobi, UTC+3 or Local. It adds LocalTime to the results. -UtcHour stays in UTC.</summary>
    /// <value>UTC</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    /// <summary>The months of the noise, in place of a date.</summary>
    /// <value>That of -Time</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AlsoFrom(nameof(Month)), MonthList]
    public int[]? Month { get; set; }

    /// <summary>The hours of the noise.</summary>
    /// <value>0..23</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("Hour"), AlsoFrom(nameof(UtcHour)), HourList]
    public int[]? UtcHour { get; set; }

    /// <summary>Adds the middle of each HF band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(Planning.BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>
    /// The bearing from the transmitter, in place of -To. Typed beside -From it lays the route. On any other path it only says
    /// where -TxAntenna is read.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxAzimuthDeg", "Azimuth"), AlsoFrom("AzimuthDeg", "Azimuth"), Quantity(Unit.Deg)]
    public double? TxAzimuth { get; set; }

    private protected sealed override double[]? Frequencies => BandPlan is null ? Frequency : Planning.BandPlan.Add(Frequency, BandPlan);

    private protected sealed override bool UsesPlaces => IsAgainstNoise;

    private protected sealed override bool HasBearing => IsTypedAndOn(nameof(TxAzimuth)) && From is not null;

    private protected sealed override double? AntennaAzimuthDeg => base.AntennaAzimuthDeg ?? TxAzimuth;

    /// <summary>The bearing of a path that is a route: towards -To, or as typed.</summary>
    private protected double RouteAzimuthDeg =>
        Route is { } route ? Heading(route) : Check.InRange(TxAzimuth!.Value, -360, 360, "Azimuth", "degrees");

    private protected override void Begin()
    {
        bool hasUse = IsTyped(nameof(TxAntenna)) || IsTyped(nameof(From)) || MyInvocation.ExpectingInput;
        WarnUnused("without -TxAntenna or -From", hasUse ? [] : [nameof(TxAzimuth)]);
    }
}
