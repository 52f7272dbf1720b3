using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets the median sky-wave field strength and received power of an HF circuit.</summary>
/// <remarks>
/// Follows ITU-R P.533: the sum of the E and F2 modes up to 7,000 km, an empirical formula beyond 9,000 km, and a blend
/// of the two between. Piped from Get-HfMuf with no frequency, it takes each hour's FOT.
/// </remarks>
/// <example>
/// <code>Get-SkywaveFieldStrength -From IO91wm -To '40.7,-74.0' -Month 3 -UtcHour 14 -SunspotNumber 90 -Frequency 7.1, 14.2, 21.2 -Power 100W</code>
/// Three bands at one hour.
/// </example>
/// <example><code>Get-HfMuf IO91wm JN58td -Month 12 -SunspotNumber 20 | Get-SkywaveFieldStrength -TxAntenna 6dBi</code>The signal at the FOT through the day.</example>
/// <seealso cref="GetSkywaveModeCommand"/>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsCommon.Get, "SkywaveFieldStrength"), OutputType(typeof(SkywaveFieldStrength))]
public sealed class GetSkywaveFieldStrengthCommand : HfFrequencyCmdlet
{
    /// <summary>
    /// Adds the short and the long way round as powers, and DominantPath says which rules. The antennas are not turned for the
    /// second way: with no bearing they face along the short path, or with -LongPath along the long one.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter BothPaths { get; set; }

    private protected override HfCircuit Complete(HfCircuit circuit) => circuit with { BothPaths = BothPaths };

    private protected override void Process() =>
        EachHourAndFrequency(Frequency, BandPlan, (hour, frequencyMHz) => Emit(hour.FieldStrength(frequencyMHz)));
}
