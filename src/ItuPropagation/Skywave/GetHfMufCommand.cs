using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets the maximum usable frequencies of an HF circuit, hour by hour.</summary>
/// <remarks>
/// Gives the basic and the operational MUF of ITU-R P.533 with their deciles. The FOT, or optimum working frequency, is
/// the operational MUF exceeded on 90% of days. With -Frequency it also gives the percentage of days on which the
/// ionosphere supports that frequency. Results pipe into Get-SkywaveFieldStrength and Get-HfReliability.
/// </remarks>
/// <example><code>Get-HfMuf -From IO91wm -To '40.7,-74.0' -Month 3 -SunspotNumber 90</code>London to New York through a day in March.</example>
/// <example>
/// <code>Get-HfMuf '51.5N 0.1W' '33.9S 151.2E' -LongPath -Month Oct -UtcHour 6..9 -SunspotNumber 60 -Frequency 14.2</code>
/// How often 14.2 MHz is open on the long path to Sydney in the morning.
/// </example>
/// <seealso cref="GetSkywaveFieldStrengthCommand"/>
/// <seealso cref="GetHfLufCommand"/>
[Cmdlet(VerbsCommon.Get, "HfMuf"), OutputType(typeof(HfMuf))]
[Needs(nameof(From), nameof(To))]
[Displaces(nameof(BandPlan), nameof(Frequency))]
public sealed class GetHfMufCommand : HfCircuitCmdlet
{
    /// <summary>Frequencies, 2 to 30 MHz, for which to give the probability of support.</summary>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>
    /// The ratio of the F2 layer's operational to its basic MUF, 1 to 3, where you know it from experience. It changes the
    /// operational MUF, the FOT and the HPF of this cmdlet; no signal level depends on it.
    /// </summary>
    /// <value>Up to 9,000 km, 1.10 to 1.35 from P.1240, second-hand above 1 kW e.i.r.p.; beyond, the factor K of P.533</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? OperationalRatio { get; set; }

    private protected override void Begin() => WarnHandedOn(nameof(RxAntenna), nameof(RxBearing));

    private protected override void Process()
    {
        if (Frequency is not null || BandPlan is not null)
        {
            EachHourAndFrequency(Frequency, BandPlan, (hour, frequencyMHz) => Emit(hour.Muf(frequencyMHz, OperationalRatio)));
            return;
        }

        foreach (HfCircuitHour hour in Hours(Circuit()))
        {
            Emit(hour.Muf(operationalRatio: OperationalRatio));
        }
    }
}
