using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets the S/N and the reliability of an HF circuit.</summary>
/// <remarks>
/// <para>
/// UsablePercent is the figure to act on. It is ours, not ITU's: the greater of the ground wave's reliability and the sky
/// wave's, with that limited to the days on which the operational MUF reaches the frequency. UsableWave says which.
/// </para>
/// <para>
/// ReliabilityPercent is the basic circuit reliability of ITU-R P.533 and P.842: the share of the time, over a month, for
/// which the S/N meets the need of the service. It counts fading within the hour and from day to day, and atmospheric,
/// man-made and galactic noise. It knows no ground wave, and for a weak-signal mode it can stay high far above the MUF.
/// </para>
/// <para>
/// With -TimeWindow the system is digital. The S/N then counts only the modes inside the window, and
/// DigitalReliabilityPercent also allows for late modes and for equatorial scatter.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Get-HfReliability -From IO91wm -To '40.7,-74.0' -Month 3 -SunspotNumber 90 -Frequency 7.1, 14.2, 21.2 -Power 100W -Service Ft8 |
///     Where-Object UsablePercent -gt 50
/// </code>
/// When and on which band FT8 gets from London to New York on most days.
/// </example>
/// <example>
/// <code>
/// Get-HfReliability '5.6,-0.2' '-1.3,36.8' 15 -Month 3 -UtcHour 20 -SunspotNumber 120 -Power 10kW -Service Data1200 -TimeWindow 2ms -FrequencyWindow 5Hz |
///     Format-List *Percent, *Window*
/// </code>
/// A modem across equatorial Africa in the evening, when scatter is likely.
/// </example>
/// <example>
/// <code>Get-HfReliability '54,7' '54.3,7' 2182kHz -Month 6 -UtcHour 12 -SunspotNumber 60 -Power 150W -TxAntenna Whip -RxAntenna Whip</code>
/// Two ships 33 km apart at noon. The sky wave is absorbed, and the ground wave carries them.
/// </example>
/// <example>
/// <code>Get-HfReliability 'Perth, AU' Miami 14.1 -BothPaths -Month 2 -SunspotNumber 90 -Power 5W -Service Wspr</code>
/// Which way round the signal comes, hour by hour.
/// </example>
/// <seealso cref="GetHfLufCommand"/>
/// <seealso cref="GetRadioNoiseCommand"/>
[Cmdlet(VerbsCommon.Get, "HfReliability"), OutputType(typeof(HfReliability))]
[Needs(nameof(From), nameof(To))]
[Needs(nameof(Frequency), Unless = BandPlanOrFot, Remedy = OrPipeTheFot)]
public sealed class GetHfReliabilityCommand : HfReliabilityCmdlet
{
    private protected override void Process()
    {
        HfReceiver receiver = ReceiverWithWindows();
        double[] percents = Percents();
        EachHourAndFrequency(Frequency, BandPlan, (hour, frequencyMHz) =>
        {
            foreach (double percent in percents)
            {
                EmitExplained(hour.Reliability(frequencyMHz, receiver, percent));
            }
        });
    }
}
