using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets each E and F2 mode of an HF circuit, with its geometry, delay and losses.</summary>
/// <remarks>
/// ITU-R P.533 counts three E modes up to 4,000 km and six F2 modes up to 9,000 km. A longer path has no modes, and is an
/// error here. A mode that the E layer screens is listed without losses or levels. Raising an F2 mode's elevation to at
/// least 3° is our choice; -Method ITURHFProp does not.
/// </remarks>
/// <example>
/// <code>Get-SkywaveMode -From '40.4,-3.7' -To '59.3,18.1' -Month 4 -UtcHour 14 -SunspotNumber 80 -Frequency 14</code>
/// The modes from Madrid to Stockholm, and the elevations that the antennas have to cover.
/// </example>
/// <seealso cref="GetSkywaveFieldStrengthCommand"/>
[Cmdlet(VerbsCommon.Get, "SkywaveMode"), OutputType(typeof(SkywaveMode))]
public sealed class GetSkywaveModeCommand : HfFrequencyCmdlet
{
    private protected override void Process() => EachHourAndFrequency(Frequency, BandPlan, (hour, frequencyMHz) =>
    {
        if (!hour.Path.HasModes)
        {
            throw new PropagationException(
                "PathHasNoModes", $"The path is {hour.Path.DistanceKm:0} km long, and P.533 has modes only up to 9000 km. Use Get-SkywaveFieldStrength.");
        }

        foreach (SkywaveMode mode in hour.Modes(frequencyMHz))
        {
            Emit(mode);
        }
    });
}
