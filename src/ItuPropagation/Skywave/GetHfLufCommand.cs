using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets the lowest usable frequency of an HF circuit, hour by hour.</summary>
/// <remarks>
/// The LUF of ITU-R P.533 is the lowest of 2.0, 2.1, ... 30.0 MHz at which the median S/N meets the need of the service.
/// It is null in an hour when none does. Each result also has the MUFs, so it gives the whole usable window.
/// </remarks>
/// <example><code>Get-HfLuf -From IO91wm -To JN58td -Month 6 -SunspotNumber 90 -Power 400W -Service Ssb -Noise Rural</code>The window from LUF to FOT, London to Munich.</example>
/// <seealso cref="GetHfMufCommand"/>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsCommon.Get, "HfLuf"), OutputType(typeof(HfLuf))]
[Needs(nameof(From), nameof(To))]
public sealed class GetHfLufCommand : HfServiceCmdlet
{
    private protected override void Process()
    {
        HfReceiver receiver = Receiver();
        foreach (HfCircuitHour hour in Hours(Circuit()))
        {
            Emit(hour.Luf(receiver));
        }
    }
}
