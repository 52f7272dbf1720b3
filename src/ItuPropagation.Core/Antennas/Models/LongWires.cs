using System.Numerics;

namespace ItuPropagation.Antennas;

/// <summary>A point in wavelengths: along the antenna's axis, to its right, and above the ground.</summary>
internal readonly record struct Corner(double X, double Y, double Z)
{
    public Corner Mirrored => this with { Y = -Y };

    public double DistanceTo(Corner other) => double.Hypot(double.Hypot(other.X - X, other.Y - Y), other.Z - Z);
}

/// <summary>
/// Wires of any slope that run from corner to corner, and carry either travelling or standing waves.
/// </summary>
internal sealed class LongWires : Wires
{
    /// <summary>
    /// The surge impedance of a vee or a rhombic, and of one wire against the ground. Both are our choice.
    /// </summary>
    private const double BalancedOhms = 600, SingleWireOhms = 400;

    private readonly Stretch[] stretches;

    private LongWires(Stretch[] stretches)
        : base(stretches.Average(stretch => stretch.Middle.Z), SizeOf(stretches))
    {
        this.stretches = stretches;
        (IsLevel, Reference) = (false, PowerReference.SkyAndGround);
    }

    /// <summary>A terminated wire and its mirror image across the axis, which carries the opposite current.</summary>
    public static LongWires Terminated(params Corner[] rightSide) =>
        new([.. Along(rightSide, 1, 0), .. Along(Array.ConvertAll(rightSide, corner => corner.Mirrored), -1, 0)]) { SurgeOhms = BalancedOhms };

    /// <summary>One wire, fed and terminated against the ground.</summary>
    public static LongWires TerminatedSingle(params Corner[] corners) =>
        new([.. Along(corners, 1, 0)]) { SurgeOhms = SingleWireOhms };

    /// <summary>
    /// One wire that is fed against the ground and open at its end, where its current sin k(l − s) vanishes.
    /// </summary>
    public static LongWires OpenEnded(params Corner[] corners)
    {
        double lengthRad = Math.Tau * corners.Zip(corners.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
        Complex outward = Complex.FromPolarCoordinates(0.5, lengthRad - Math.PI / 2);
        return new LongWires([.. Along(corners, outward, Complex.Conjugate(outward))]);
    }

    public override FarField Field(in Look look)
    {
        Complex x = 0, y = 0, z = 0;
        foreach (ref readonly Stretch stretch in stretches.AsSpan())
        {
            (Corner middle, Corner way) = (stretch.Middle, stretch.Way);
            double cosine = way.X * look.X + way.Y * look.Y + way.Z * look.SinElevation;
            double phaseRad = Math.Tau * (middle.X * look.X + middle.Y * look.Y + (middle.Z - HeightWl) * look.SinElevation);
            Complex waves = stretch.Outward * Sinc(stretch.LengthRad * (cosine - 1) / 2);
            if (stretch.Returning != 0)
            {
                waves += stretch.Returning * Sinc(stretch.LengthRad * (cosine + 1) / 2);
            }

            Complex moment = waves * Complex.FromPolarCoordinates(stretch.LengthRad, phaseRad);
            (x, y, z) = (x + way.X * moment, y + way.Y * moment, z + way.Z * moment);
        }

        return look.FieldOf(x, y, z);
    }

    private static double SizeOf(Stretch[] stretches) =>
        stretches.Max(stretch => stretch.Middle.DistanceTo(stretches[0].Middle) + stretch.LengthRad / Math.Tau);

    /// <summary>The straight parts of a wire, given the two waves at its feed.</summary>
    private static IEnumerable<Stretch> Along(Corner[] corners, Complex outward, Complex returning)
    {
        double passedRad = 0;
        foreach ((Corner from, Corner to) in corners.Zip(corners.Skip(1)).Where(pair => pair.First != pair.Second))
        {
            double length = from.DistanceTo(to);
            Complex lag = Complex.FromPolarCoordinates(1, -(passedRad + Math.PI * length));
            var middle = new Corner((from.X + to.X) / 2, (from.Y + to.Y) / 2, (from.Z + to.Z) / 2);
            var way = new Corner((to.X - from.X) / length, (to.Y - from.Y) / length, (to.Z - from.Z) / length);
            yield return new Stretch(middle, way, Math.Tau * length, outward * lag, returning / lag);
            passedRad += Math.Tau * length;
        }
    }

    /// <summary>A straight part, with its direction and the two waves at its middle.</summary>
    private readonly record struct Stretch(
        Corner Middle, Corner Way, double LengthRad, Complex Outward, Complex Returning);
}
