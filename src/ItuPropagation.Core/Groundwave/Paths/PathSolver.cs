using System.Numerics;
using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>How a path of more than one ground, or with terrain, is treated.</summary>
public enum PathMethod
{
    /// <summary>Millington's method over a smooth earth, and Millington-Pressey for the phase.</summary>
    Millington,

    /// <summary>One weighted conductivity for each run of land (the handbook's eq. 25), and Millington's method at the coasts.</summary>
    WeightedConductivity,

    /// <summary>Hufford's integral equation, over the terrain if there is any.</summary>
    IntegralEquation,

    /// <summary>Millington's method, less the empirical loss of the terrain's worst obstacle (the handbook's eq. 44).</summary>
    Obstacle,

    /// <summary>The FCC's rule, 47 CFR 73.183(d). It is not reciprocal, has no recovery over the sea, and gives no phase.</summary>
    EquivalentDistance,
}

/// <summary>W at any distance along one path, for one pair of antenna heights.</summary>
internal sealed class PathSolver(CurveSet curves, GroundPath path, PathMethod method, double txHeightM, double rxHeightM, CancellationToken cancellation)
{
    public static readonly NameSet<PathMethod> Methods = new("PathMethod", [.. Enum.GetValues<PathMethod>().Select(value => (value.ToString(), value))]);

    private GroundCurve? first;
    private GroundCurve[]? onGround;
    private TerrainSolution? terrain;
    private EquivalentDistance? equivalent;

    /// <summary>The solution of the integral equation, if that is the method.</summary>
    public TerrainSolution? Terrain => method == PathMethod.IntegralEquation
        ? terrain ??= new TerrainSolution(path, curves.Scale, ground => curves.Boundary(ground).Impedance, cancellation)
        : null;

    public Attenuation At(double distanceM)
    {
        if (Terrain is { } solution)
        {
            return solution.At(distanceM) + LowHeightGain(0, txHeightM) + LowHeightGain(path.SectionAt(distanceM), rxHeightM);
        }

        int last = path.SectionAt(distanceM);
        if (last == 0)
        {
            return (first ??= curves.Curve(path.Grounds[0], txHeightM, rxHeightM)).At(distanceM);
        }

        if (method == PathMethod.WeightedConductivity)
        {
            return new PathSolver(curves, path.Weighted(distanceM), PathMethod.Millington, txHeightM, rxHeightM, cancellation).At(distanceM);
        }

        onGround ??= Array.ConvertAll(path.Grounds, ground => curves.Curve(ground, 0, 0));
        Attenuation w = method == PathMethod.EquivalentDistance
            ? new Attenuation((equivalent ??= new EquivalentDistance(onGround, path.EndsM)).LevelDb(last, distanceM), 0)
            : Millington.Combine(onGround.AsSpan(0, last + 1), path.EndsM, distanceM);
        return txHeightM + rxHeightM == 0
            ? w
            : w + HeightGain(path.Grounds[0], txHeightM, rxHeightM, distanceM) + HeightGain(path.Grounds[last], rxHeightM, txHeightM, distanceM);
    }

    /// <summary>
    /// One antenna's share of the height gain over its own ground. The handbook is silent here and the rule is ours. For
    /// low antennas it is 1 + jkhΔ; and the two shares add up to the exact gain as the grounds become alike.
    /// </summary>
    private Attenuation HeightGain(Ground ground, double ownM, double otherM, double distanceM)
    {
        Attenuation At(double oneM, double twoM) => curves.Curve(ground, oneM, twoM).At(distanceM);
        return ((At(ownM, otherM) - At(otherM, 0)).Near(0) + (At(ownM, 0) - At(0, 0)).Near(0)) * 0.5;
    }

    private Attenuation LowHeightGain(int section, double heightM) =>
        heightM == 0 ? default : Attenuation.Of(1 + (new Complex(0, curves.Scale.WavenumberPerM * heightM) * curves.Boundary(path.Grounds[section]).Impedance));
}
