using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the distance at which the ground wave falls to a field strength.</summary>
/// <remarks>
/// <para>Past a coast the field can rise above the level again. DistanceKm is the first fall, where unbroken service ends;
/// FarthestKm is the last, which matters for interference; Recoveries counts the rises between them.</para>
/// <para>The last segment's ground, or the great circle through -To, goes on as far as is needed. A terrain profile does not.
/// The built-in mask of land and sea counts lakes as land.</para>
/// </remarks>
/// <example><code>Get-GroundwaveRange -Frequency 693kHz -Power 50kW -Ground WetGround -FieldStrength 2mV/m, 0.5mV/m</code>The radii of two service contours.</example>
/// <example><code>Get-GroundwaveRange -Frequency 3 -Segment '30km DryGround', '400km Sea' -FieldStrength 40 -AllCrossings</code>The field falls on land, recovers at sea and falls again.</example>
/// <seealso cref="GetGroundwaveFieldCommand"/>
/// <seealso cref="GetGroundwaveCoverageCommand"/>
[Cmdlet(VerbsCommon.Get, "GroundwaveRange"), OutputType(typeof(GroundwaveRange))]
[Needs(nameof(FieldStrength))]
public sealed class GetGroundwaveRangeCommand : GroundwavePathCmdlet
{
    /// <summary>The contour's level.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FieldStrengthDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? FieldStrength { get; set; }

    /// <summary>Gives a result for every fall and every recovery, in order of distance.</summary>
    [Parameter]
    public SwitchParameter AllCrossings { get; set; }

    private protected override void Process()
    {
        double[] levels = FieldStrength!;
        EachModel((link, land, sea) => new Coverage(link, From!.Value, land, sea, levels.Min()).Radial(Heading(Route!)), model =>
        {
            foreach (GroundwaveRange range in model.Ranges(levels, AllCrossings))
            {
                Emit(WithPlaces(range, range.DistanceKm));
            }
        });
    }
}
