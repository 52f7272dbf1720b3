using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the radio horizons, the scatter angle and the common volume of a path.</summary>
/// <remarks>
/// The path is a terrain profile or, without one, a smooth Earth. The method is that of ITU-R P.2001, second-hand from its
/// reference program. Format-List adds the effective heights, the roughness and the runs of land and sea. A line-of-sight path gives a
/// warning here, and an error in the cmdlets that need a common volume.
/// </remarks>
/// <example>
/// <code>Get-PathGeometry -TerrainProfile '0 120; 6 260; 15 40; 24 90; 33 310; 40 150' -TxHeight 30 -RxHeight 20</code>
/// The horizons that two ridges set.
/// </example>
/// <example>
/// <code>Get-PathGeometry -Distance 100..300:100 -TxHeight 30 -RxHeight 30 | Get-TroposcatterLoss -Frequency 2GHz -Climate Sea</code>
/// The horizons over a smooth Earth, piped on to the loss.
/// </example>
/// <seealso cref="ImportTerrainProfileCommand"/>
/// <seealso cref="GetTranshorizonLossCommand"/>
[Cmdlet(VerbsCommon.Get, "PathGeometry"), OutputType(typeof(PathGeometry))]
[Forms("Distance [From] [To]", "From To", "TerrainProfile [From] [To]")]
public sealed class GetPathGeometryCommand : TranshorizonPathCmdlet
{
    /// <summary>The length of a path over a smooth Earth.</summary>
    /// <value>From -From and -To, or the terrain profile</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    private protected override void Process() => EachPath(Distance, new(EndNames.Tx), new(EndNames.Rx), null, (path, terrain) =>
    {
        if (terrain is null && Row.Text(nameof(PathGeometry.HorizonSource)) is not (null or ValueSource.SmoothEarth))
        {
            throw new PropagationException("ProfileNeeded", "The piped horizons are not those of a smooth Earth, and their terrain is not with them. Pipe in the profile itself.");
        }

        if (path.LineOfSight)
        {
            WarnOnce("LineOfSight", $"The path of {path.DistanceKm:0.###} km is line of sight, so it has no scatter angle and no common volume.");
        }

        Emit(new PathGeometry(path, terrain));
    });
}
