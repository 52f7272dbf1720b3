using System.Numerics;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Groundwave;

/// <summary>
/// A straight path y = direction·r from r = 0 with the atmosphere sampled on it, along which u″ = (t − V)·u is
/// integrated. The steps are taken in r, in which they are real, and in which u″ = direction²·(t − V)·u.
/// </summary>
internal sealed class HeightPath
{
    private const int MostExpectedSteps = 10_000;

    private readonly Complex direction;

    // Even entries are the ends of the steps and odd ones their middles.
    private readonly List<double> distances;
    private readonly Complex[] potentials;

    public HeightPath(ExponentialProfile profile, Complex direction, double length, double waveStep)
    {
        this.direction = direction;
        distances = new List<double>((2 * (int)Math.Min(length / waveStep, MostExpectedSteps)) + 3) { 0 };
        for (double r = 0; r < length;)
        {
            double next = Math.Min(length, r + profile.Step(r, waveStep));
            distances.Add((r + next) / 2);
            distances.Add(next);
            r = next;
        }

        potentials = profile.Potentials(direction, distances);
    }

    /// <summary>
    /// Integrates the outgoing solution down to the ground, giving u, u′ and ∫u² dy there, up to a common scale. The
    /// atmosphere is the given share of the true one, and for the rest the straight line V = gradient·y.
    /// </summary>
    public (Complex Value, Complex Slope, Complex Integral) Descend(Complex t, double share = 1, double gradient = 0)
    {
        Complex square = direction * direction;
        Complex level = square * t, air = square.Times(share), line = (square * direction).Times((1 - share) * gradient);

        int top = distances.Count - 1;
        Complex start = level - (air * potentials[top]) - line.Times(distances[top]);
        Complex value = 1, slope = -Complex.Sqrt(start), integral = 0;
        for (int i = top; i > 0; i -= 2)
        {
            double step = distances[i - 2] - distances[i];
            Complex middle = level - (air * potentials[i - 1]) - line.Times(distances[i - 1]);
            Complex end = level - (air * potentials[i - 2]) - line.Times(distances[i - 2]);
            (Complex nextValue, Complex nextSlope) = RungeKutta(value, slope, step, start, middle, end);

            // The trapezoid rule with its end correction is of the same order as the steps.
            Complex trapezoid = ((value * value) + (nextValue * nextValue)).Times(step / 2);
            Complex correction = ((value * slope) - (nextValue * nextSlope)).Times(step * step / 6);
            integral -= trapezoid + correction;
            value = nextValue;
            slope = nextSlope;
            start = end;
            if (value.Norm() > 1e100)
            {
                value = value.Times(1e-50);
                slope = slope.Times(1e-50);
                integral = integral.Times(1e-100);
            }
        }

        return (value, slope / direction, integral * direction);
    }

    /// <summary>
    /// R(t) = −u′(0)/u(0) of the outgoing solution for several t at once, by the same steps as <see cref="RungeKutta"/>. The
    /// path must be too short for u to overflow.
    /// </summary>
    public ComplexLanes Ratio(Complex[] points)
    {
        Complex square = direction * direction;
        int top = distances.Count - 1;
        ComplexLanes level = ComplexLanes.Pack(points)[0] * square;
        ComplexLanes value = Complex.One;
        ComplexLanes slope = ComplexLanes.Pack(Array.ConvertAll(points, t => -Complex.Sqrt(square * (t - potentials[top]))))[0];
        for (int i = top; i > 0; i -= 2)
        {
            double h = distances[i - 2] - distances[i], sixth = h * (1.0 / 6);
            ComplexLanes straight = value + (slope * h);
            ComplexLanes k1 = (level - (square * potentials[i])) * value;
            ComplexLanes k2 = (level - (square * potentials[i - 1])) * (value + (slope * (h / 2)) + (k1 * (h * h / 8)));
            ComplexLanes k3 = (level - (square * potentials[i - 2])) * (straight + (k2 * (h * h / 2)));
            value = straight + ((k1 + k2 + k2) * (h * sixth));
            slope += (k1 + (k2 * 4) + k3) * sixth;
        }

        return slope / (value * -direction);
    }

    /// <summary>The height gain at the path's end: the solution with f(0) = 1 and f′(0) = −q.</summary>
    public Complex Ascend(Complex t, Complex q)
    {
        Complex Factor(int i) => direction * direction * (t - potentials[i]);

        Complex value = 1, slope = -q * direction;
        for (int i = 0; i + 2 < distances.Count; i += 2)
        {
            (value, slope) = RungeKutta(value, slope, distances[i + 2] - distances[i], Factor(i), Factor(i + 1), Factor(i + 2));
        }

        return value;
    }

    /// <summary>One step of the fourth-order Runge-Kutta-Nyström method for u″ = g·u.</summary>
    [MethodImpl(Compile.Inline)]
    private static (Complex Value, Complex Slope) RungeKutta(Complex u, Complex slope, double h, Complex start, Complex middle, Complex end)
    {
        double sixth = h * (1.0 / 6);
        Complex straight = u + slope.Times(h);
        Complex k1 = start * u;
        Complex k2 = middle * (u + slope.Times(h / 2) + k1.Times(h * h / 8));
        Complex k3 = end * (straight + k2.Times(h * h / 2));
        return (straight + (k1 + k2.Times(2)).Times(h * sixth), slope + (k1 + k2.Times(4) + k3).Times(sixth));
    }
}
