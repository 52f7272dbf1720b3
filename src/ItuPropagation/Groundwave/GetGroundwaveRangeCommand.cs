using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the distance at which the ground wave falls to a field strength, or to a required S/N.</summary>
/// <remarks>
/// <para>Past a coast the field can rise above the level again. DistanceKm is the first fall, where unbroken service ends;
/// FarthestKm is the last, which matters for interference; Recoveries counts the rises between them.</para>
/// <para>The last segment's ground, or the great circle through -To, goes on as far as is needed. A terrain profile does not.</para>
/// <para>Against noise there is a result for each month and hour, and FieldStrengthDbuVm is the field that is needed. The noise
/// is that at each point of a route, and else that at -From. The receiver's own noise and interference are left out.</para>
/// </remarks>
/// <example><code>Get-GroundwaveRange -Frequency 693kHz -Power 50kW -Ground WetGround -FieldStrength 2mV/m, 0.5mV/m</code>The radii of two service contours.</example>
/// <example><code>Get-GroundwaveRange -Frequency 518kHz -From '50.6,-1.3' -Ground Sea -Service Navtex -Noise Rural -Month 1 -UtcHour 0, 12</code>The range of NAVTEX by night and by day.</example>
/// <example><code>Get-GroundwaveRange -Frequency 3 -Segment '30km DryGround', '400km Sea' -FieldStrength 40 -AllCrossings</code>The field falls on land, recovers at sea and falls again.</example>
/// <seealso cref="GetGroundwaveFieldCommand"/>
/// <seealso cref="GetGroundwaveCoverageCommand"/>
[Cmdlet(VerbsCommon.Get, "GroundwaveRange"), OutputType(typeof(GroundwaveRange), typeof(GroundwaveNoiseRange))]
[Forms("FieldStrength", "Service [Bandwidth] [RequiredSnr]", "RequiredSnr Bandwidth")]
[Excludes(nameof(FieldStrength), nameof(RequiredSnr))]
public sealed class GetGroundwaveRangeCommand : GroundwaveNoiseCmdlet
{
    /// <summary>The contour's level, in place of an S/N.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FieldStrengthDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? FieldStrength { get; set; }

    /// <summary>Gives a result for every fall and every recovery, in order of distance.</summary>
    [Parameter]
    public SwitchParameter AllCrossings { get; set; }

    private protected override void Process()
    {
        double[]? levels = ListenOrTake(this, FieldStrength);
        EachModel((link, land, sea) => new Coverage(link, From!.Value, land, sea, levels?.Min()).Radial(RouteAzimuthDeg), model =>
        {
            IEnumerable<GroundwaveRange> ranges = levels is null ? model.RangesAgainstNoise(AllCrossings) : model.Ranges(levels, AllCrossings);
            foreach (GroundwaveRange range in ranges)
            {
                Emit(WithPlaces(range, range.DistanceKm));
            }
        });
    }
}
