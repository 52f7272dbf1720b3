using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static ItuPropagation.Groundwave.ComplexMath;

namespace ItuPropagation.Groundwave;

/// <summary>
/// The exponential atmosphere of handbook §3.3 over the true earth, in Fock's units. A wave's height dependence
/// solves u″ = (t − V(y))·u, where V(y) = y would be a sphere without air.
/// </summary>
internal sealed class ExponentialProfile
{
    /// <summary>The direction in the complex plane of y along which an outgoing wave dies away fastest.</summary>
    public static readonly Complex Outward = Turn(-Math.PI / 3);

    /// <summary>Neighbouring nodes of a contour need much the same path. The number is fixed, so that results do not vary by processor.</summary>
    private const int NodesOnOnePath = 4;

    private const double Radius = SphereScale.TrueRadiusM;

    private readonly double scaleHeightM;
    private readonly ComplexLanes[]?[] ratios = new ComplexLanes[]?[Contour.Octaves];

    public ExponentialProfile(double wavenumberPerM, double refractivity, double scaleHeightM, bool isVertical)
    {
        this.scaleHeightM = scaleHeightM;
        Scale = new SphereScale(wavenumberPerM, Radius);
        ScaleHeightY = Scale.Y(scaleHeightM);

        // For vertical polarization the gradient of the air enters the wave equation and the boundary condition too.
        double excess = 2e-6 * refractivity, kh = wavenumberPerM * scaleHeightM;
        ImpedanceShift = isVertical ? -J * excess / (2 * kh) : 0;
        Excess = isVertical ? excess * (1 + (1 / (2 * kh * kh))) : excess;
    }

    public SphereScale Scale { get; }

    /// <summary>δ = n² − 1 at the ground.</summary>
    public double Excess { get; }

    public Complex ImpedanceShift { get; }

    public double ScaleHeightY { get; }

    /// <summary>y for a height, after the earth is flattened by z = a·ln(1 + h/a).</summary>
    public double Y(double heightM) => Scale.Y(Radius * Math.Log(1 + (heightM / Radius)));

    /// <summary>V(y).</summary>
    public Complex Potential(Complex y) => Potentials(y, [1])[0];

    /// <summary>V at each distance along a straight path. The array may be longer than the list.</summary>
    public Complex[] Potentials(Complex direction, List<double> distances)
    {
        ReadOnlySpan<double> all = CollectionsMarshal.AsSpan(distances);
        int lanes = ComplexLanes.Count;
        var potentials = new Complex[all.Length + lanes];
        Span<double> padded = stackalloc double[lanes];
        for (int first = 0; first < all.Length; first += lanes)
        {
            scoped ReadOnlySpan<double> block = all[first..];
            if (block.Length < lanes)
            {
                block.CopyTo(padded);
                block = padded;
            }

            var distance = new Vector<double>(block);
            ComplexLanes potential = Potential(new ComplexLanes(distance * direction.Real, distance * direction.Imaginary));
            for (int lane = 0; lane < lanes; lane++)
            {
                potentials[first + lane] = new Complex(potential.Real[lane], potential.Imaginary[lane]);
            }
        }

        return potentials;
    }

    /// <summary>The next step along a path, short enough for the wave and, while the air still matters, for the air.</summary>
    public double Step(double travelled, double waveStep)
    {
        double firstAirStep = 0.15 * ScaleHeightY;
        if (waveStep <= firstAirStep)
        {
            return waveStep;
        }

        return Math.Min(waveStep, firstAirStep * Math.Exp(Math.Min(travelled / (10 * ScaleHeightY), 20)));
    }

    /// <summary>The root that gives a mode's true attenuation and phase, k·d·(S − n), when multiplied by x.</summary>
    public Complex PropagationRoot(Complex t) =>
        2 * t / (Complex.Sqrt(1 + Excess + (t / (Scale.Nu * Scale.Nu))) + Math.Sqrt(1 + Excess));

    /// <summary>R at the nodes of a contour. It does not depend on the ground.</summary>
    public ComplexLanes[] RatiosOn(Contour contour) => ratios[contour.Octave] ??=
        [.. contour.Points.Chunk(Math.Max(NodesOnOnePath, ComplexLanes.Count)).SelectMany(Ratios)];

    /// <summary>exp(z) − 1, by its series where the difference would lose digits.</summary>
    [MethodImpl(Compile.Inline)]
    private static ComplexLanes ExpMinusOne(ComplexLanes z)
    {
        if (!Vector.LessThanAll(z.Norm, new Vector<double>(1e-4)))
        {
            return ComplexLanes.Exp(z) - Complex.One;
        }

        ComplexLanes tail = (z * (1.0 / 24)) + new Complex(1.0 / 6, 0);
        tail = (z * tail) + new Complex(0.5, 0);
        return z + (z * z * tail);
    }

    [MethodImpl(Compile.Inline)]
    private ComplexLanes Potential(ComplexLanes y)
    {
        double nu2 = Scale.Nu * Scale.Nu;
        ComplexLanes height = ExpMinusOne(y * (0.5 / nu2));
        ComplexLanes air = ComplexLanes.Exp(height * (-Radius / scaleHeightM)) * Excess;
        ComplexLanes curvature = (height * height) + height + height;
        return (curvature + (curvature * air) + air - new Complex(Excess, 0)) * nu2;
    }

    /// <summary>R(t) = −u′(0)/u(0), from a height where each outgoing wave has lost some ten nepers.</summary>
    private IEnumerable<ComplexLanes> Ratios(Complex[] points)
    {
        const double Nepers = 10;
        double slowestRate = points.Min(t => Math.Abs((Complex.Sqrt(t) * Outward).Real));
        double waveStep = 0.25 / Math.Sqrt(points.Max(t => t.Magnitude) + 4);
        var path = new HeightPath(this, Outward, Math.Min(8, Nepers / slowestRate), waveStep);
        return points.Chunk(ComplexLanes.Count).Select(path.Ratio);
    }
}
