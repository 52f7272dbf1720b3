using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the night sky wave from 150 to 1700 kHz: its median, and the field of 10% of nights.</summary>
/// <remarks>
/// <para>
/// The default method is after ITU-R P.1147, and is not a verified implementation of it. The main
/// terms are second-hand. The regional constants, the treatment of long paths, the polarization and sea terms and the 10% step
/// at LF are from memory. The result shows each term, and -SkywaveGain corrects their sum. The FCC method follows 47 CFR
/// 73.190, with the loss at dusk and dawn of 73.185; its 100 mV/m at 1 km is a power of 111.1 W.
/// </para>
/// <para>
/// There is no method for the day, when the fields are null, nor for a place where the Sun does not rise and set.
/// </para>
/// </remarks>
/// <example><code>Get-NightSkywaveField -Frequency 999kHz -Power 50kW -Distance 200, 500, 1000, 2000</code>Gives the field against distance, six hours after sunset.</example>
/// <example><code>Get-NightSkywaveField -Frequency 999kHz -From '40.4N 3.7W' -To '48.85N 2.35E' -Date 2026-12-21 -UtcHour 16..23 -SunspotNumber 90</code>Follows the evening from Madrid to Paris.</example>
/// <example><code>Get-NightSkywaveField -Frequency 780kHz -Power 50kW -From '41.88N 87.63W' -To '40.71N 74.01W' -Method FCC</code>Applies the FCC's rule from Chicago to New York.</example>
/// <seealso cref="GetCompositeFieldCommand"/>
/// <seealso cref="GetNightFadingZoneCommand"/>
[Cmdlet(VerbsCommon.Get, "NightSkywaveField"), OutputType(typeof(NightSkywaveField))]
[Needs(nameof(Frequency))]
[Forms("Distance [From] [Azimuth] [GeomagneticLatitude]", "From To [Distance]")]
[Excludes(nameof(SeaGain), nameof(CoastGain))]
public sealed class GetNightSkywaveFieldCommand : NightCmdlet
{
    /// <summary>The sea gain of a terminal right on the coast, from which -SeaGain is estimated. From memory, it is 10 dB at MF and 4.1 dB at LF on long paths, and less on short ones.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("CoastGainDb"), Quantity(Unit.Db)]
    public double? CoastGain { get; set; }

    /// <summary>How far the path runs from the transmitter before it meets the sea. It needs -CoastGain.</summary>
    /// <value>Far inland</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxSeaDistanceKm"), Quantity(Unit.Km)]
    public double? TxSeaDistance { get; set; }

    /// <summary>The distance from the transmitter to the next land beyond that sea.</summary>
    /// <value>Open sea</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxNextLandKm"), Quantity(Unit.Km)]
    public double? TxNextLand { get; set; }

    /// <summary>How far the path runs back from the receiver before it meets the sea. It needs -CoastGain.</summary>
    /// <value>Far inland</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxSeaDistanceKm"), Quantity(Unit.Km)]
    public double? RxSeaDistance { get; set; }

    /// <summary>The distance from the receiver to the next land beyond that sea.</summary>
    /// <value>Open sea</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxNextLandKm"), Quantity(Unit.Km)]
    public double? RxNextLand { get; set; }

    private protected override void Begin() => WarnHandedOn(nameof(Groundwave));

    private protected override void Process() =>
        EachSkywave((_, field) => Emit(WarnOfIdleSunspots(Groundwave is null ? field : field with { GroundwaveDbuVm = GivenGroundwave(field.FrequencyMHz) })));

    private protected override double SeaGainDb(double frequencyMHz)
    {
        if ((CoastGain ?? TxSeaDistance ?? TxNextLand ?? RxSeaDistance ?? RxNextLand) is null
            || (IsTyped(nameof(SeaGain)) && !IsTyped(nameof(TxSeaDistance)) && !IsTyped(nameof(RxSeaDistance))))
        {
            return base.SeaGainDb(frequencyMHz);
        }

        double coastDb = Check.InRange(Require(CoastGain, nameof(CoastGain), "It is about 10 dB on a long MF path."), 0, 15, nameof(CoastGain), "dB");
        Require(TxSeaDistance ?? RxSeaDistance, nameof(TxSeaDistance), "Or give -RxSeaDistance.");

        double EndDb(CoastalEnd end)
        {
            if (end.NextLandKm is not null)
            {
                Require(end.SeaDistanceKm, end.Name + "SeaDistance");
            }

            return NightTerminals.SeaGainDb(coastDb, frequencyMHz, end);
        }

        return EndDb(new("Tx", TxSeaDistance, TxNextLand)) + EndDb(new("Rx", RxSeaDistance, RxNextLand));
    }
}
