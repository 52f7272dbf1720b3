using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Noise;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the contours of field strength or S/N around a ground-wave station, along radials over land and water.</summary>
/// <remarks>
/// <para>There is one result for each radial and level, radial by radial. Each is what Get-GroundwaveRange gives in that
/// direction: the place where the field first falls to the level, or with -Farthest the last such place.</para>
/// <para>Without -GroundMap all land is of one ground. Against noise there is a contour for each month and hour, and each point has its own noise.</para>
/// </remarks>
/// <example><code>Get-GroundwaveCoverage -From '50.8,-0.3' -Frequency 693kHz -Power 10kW -Ground Land3mS -FieldStrength 66, 54 -Step 45</code>Two contours of a station near the coast.</example>
/// <example><code>Get-GroundwaveCoverage -From '50.6,-1.3' -Frequency 518kHz -Ground Land3mS -Service Navtex -Month 7 -UtcHour 12 -Step 45</code>The area that NAVTEX serves at a summer noon.</example>
/// <seealso cref="GetGroundwaveRangeCommand"/>
/// <seealso cref="GetGroundwaveFieldCommand"/>
[Cmdlet(VerbsCommon.Get, "GroundwaveCoverage"), OutputType(typeof(GroundwaveContourPoint), typeof(GroundwaveNoisePoint))]
[Needs(nameof(From))]
[Forms("FieldStrength", "Service [Bandwidth] [RequiredSnr]", "RequiredSnr Bandwidth")]
[Excludes(nameof(FieldStrength), nameof(RequiredSnr))]
[Displaces(nameof(Service), nameof(Bandwidth), nameof(RequiredSnr), nameof(Percent))]
[Excludes(nameof(Step), nameof(Azimuth))]
[Displaces(nameof(BandPlan), nameof(Frequency))]
public sealed class GetGroundwaveCoverageCommand : GroundwaveCmdlet, INoiseParameters
{
    /// <summary>The contours' levels, in place of an S/N.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FieldStrengthDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? FieldStrength { get; set; }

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

    /// <summary>The angle between radials, from north, 0.1 to 360 degrees.</summary>
    /// <value>5</value>
    [Parameter, Alias("StepDeg"), Quantity(Unit.Deg)]
    public double? Step { get; set; }

    /// <summary>The bearings of the radials, clockwise from north, in place of -Step.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), QuantityList(Unit.Deg)]
    public double[]? Azimuth { get; set; }

    /// <summary>Puts each point where the field falls to the level for the last time, as an interference contour needs.</summary>
    [Parameter]
    public SwitchParameter Farthest { get; set; }

    /// <summary>The number of threads. It does not change the results or their order.</summary>
    /// <value>All processors</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    /// <summary>Adds the middle of each HF band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(Planning.BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    private protected override double[]? Frequencies => BandPlan is null ? Frequency : Planning.BandPlan.Add(Frequency, BandPlan);

    private protected override void Process()
    {
        Position station = From!.Value;
        double[]? levels = ListenOrTake(this, FieldStrength);
        double[] azimuths = Radials.AzimuthsDeg(Azimuth, Step);
        int threads = ThreadCount(ThrottleLimit);
        GroundCover cover = ReadCover();
        Ground[] lands = ReadGroundsOrUsual(cover);
        EachLink(link => Each(lands, land =>
        {
            var coverage = new Coverage(link, station, land, cover.Apply(Groundwave.Ground.Sea), levels?.Min());
            int done = 0;
            foreach (CoverageRadial radial in coverage.Trace(azimuths, levels, Farthest, threads, StopToken))
            {
                radial.Warnings.ForEach(warning => WarnOnce(warning.Key, warning.Message));
                Array.ForEach(radial.Points, Emit);
                ShowProgress("Tracing radials", ++done, azimuths.Length);
            }
        }));
    }
}
