using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static ItuPropagation.Groundwave.ComplexMath;

namespace ItuPropagation.Groundwave;

/// <summary>Nodes along a path with their heights above sea level, and the impedance of the interval that each begins.</summary>
internal sealed record TerrainMesh(double[] DistancesM, double[] HeightsM, Complex[] Impedances);

/// <summary>
/// Hufford's integral equation for irregular, inhomogeneous ground (handbook §14 and §19.5), for vertical polarization,
/// antennas on the ground and gentle slopes:
/// U(x) = 1 − √(jkx/2π)·∫[Δ + z′ − c]·U(s)·exp(−jkΩ)/√(s(x − s)) ds,
/// where c is the slope from s to x and Ω the excess of the path by way of s. Near both ends the square root is integrated
/// exactly, with the rest linear on each interval. Between them it is smooth, and the cheaper trapezoid rule serves.
/// The inner loops skip tiered compilation: a profile is usually solved once, and would be done before they were optimized.
/// </summary>
internal sealed class HuffordEquation
{
    /// <summary>Up to this sine, four terms of the series of the arcsine are exact enough.</summary>
    private const double SmallSine = 0.1;

    /// <summary>How many of the longest steps from an end the square root counts as smooth.</summary>
    private const int EndSteps = 40;

    private readonly double k, radiusM, endZoneM;
    private readonly int count, middleStart;
    private readonly Complex[] impedances;

    // Each array has room for a whole vector past its end. Intervals there, and those not yet reached, weigh nothing.
    private readonly double[] s, rootS, z, ownExcess, perStep, index, tiltedReal, imaginary, uReal, uImaginary;
    private readonly double[] rootAhead, turn, waveReal, waveImaginary;

    // The trapezoid rule's weight at each node over √s, and the same weighted by the impedance and slope on either side.
    private readonly double[] weight, weightedReal, weightedImaginary;
    private int middleEnd;

    private HuffordEquation(TerrainMesh mesh, double wavenumberPerM, double radiusM)
    {
        (k, this.radiusM, count, impedances) = (wavenumberPerM, radiusM, mesh.DistancesM.Length, mesh.Impedances);
        double[] Table(int filled, Func<int, double> value) =>
            [.. Enumerable.Range(0, count + (2 * Vector<double>.Count)).Select(i => i < filled ? value(i) : 0)];

        s = Table(count, i => mesh.DistancesM[i]);
        rootS = Table(count, i => Math.Sqrt(s[i]));
        z = Table(count, i => mesh.HeightsM[i] - mesh.HeightsM[0] - (s[i] * s[i] / (2 * radiusM)));
        ownExcess = Table(count, i => i == 0 ? 0 : z[i] * z[i] / (2 * s[i]));
        perStep = Table(count - 1, i => 1 / (s[i + 1] - s[i]));
        index = Table(int.MaxValue, i => i);
        tiltedReal = Table(count - 1, i => mesh.Impedances[i].Real + ((mesh.HeightsM[i + 1] - mesh.HeightsM[i]) * perStep[i]));
        imaginary = Table(count - 1, i => mesh.Impedances[i].Imaginary);
        (uReal, uImaginary) = (Table(1, _ => 1), new double[s.Length]);
        (rootAhead, turn, waveReal, waveImaginary) = (new double[s.Length], new double[s.Length], new double[s.Length], new double[s.Length]);

        endZoneM = EndSteps / perStep[..(count - 1)].Min();
        middleStart = middleEnd = mesh.DistancesM.Count(distanceM => distanceM < endZoneM);
        double[] Trapezoid(Func<int, double> value) => Table(count - 1, i => i < middleStart
            ? 0
            : ((i > middleStart ? value(i - 1) / perStep[i - 1] : 0) + (value(i) / perStep[i])) / (2 * rootS[i]));
        (weight, weightedReal, weightedImaginary) = (Trapezoid(_ => 1), Trapezoid(i => tiltedReal[i]), Trapezoid(i => imaginary[i]));
    }

    /// <summary>W at every node, referred to the arc at sea level, with a continuous lag.</summary>
    public static Attenuation[] Solve(TerrainMesh mesh, double wavenumberPerM, double radiusM, CancellationToken cancellation)
    {
        var equation = new HuffordEquation(mesh, wavenumberPerM, radiusM);
        var w = new Attenuation[equation.count];
        for (int n = 1; n < w.Length; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            double x = mesh.DistancesM[n], start = mesh.HeightsM[0], end = mesh.HeightsM[n];
            double chordExcessM = ((end - start) * (end - start) / (2 * x)) + ((end + start) * x / (2 * radiusM)) - (x * x * x / (24 * radiusM * radiusM));
            w[n] = (Attenuation.Of(equation.March(n)) + new Attenuation(0, wavenumberPerM * chordExcessM)).Near(w[n - 1].LagRad);
        }

        return w;
    }

    /// <summary>Finds U at node n from the nodes before it. It appears on both sides, through the last interval.</summary>
    private Complex March(int n)
    {
        double x = s[n], step = x - s[n - 1], angle = Math.Asin(Math.Sqrt(step / x));
        double ownWeight = (((x - (2 * s[n - 1])) * angle) + (rootS[n - 1] * Math.Sqrt(step))) / step;
        Complex factor = Turn(Math.PI / 4) * Math.Sqrt(k * x / Math.Tau);
        Complex u = (1 - (factor * Integral(n))) / (1 + (factor * ownWeight * impedances[n - 1]));
        (uReal[n], uImaginary[n]) = (u.Real, u.Imaginary);
        return u;
    }

    /// <summary>The integral up to node n, without the part that holds U there.</summary>
    private Complex Integral(int n)
    {
        while (middleEnd + Vector<double>.Count < n && s[middleEnd + Vector<double>.Count] <= s[n] - endZoneM)
        {
            middleEnd += Vector<double>.Count;
        }

        if (middleEnd == middleStart)
        {
            return SumIntervals(0, n, n);
        }

        Complex ends = SumIntervals(0, middleStart, n) + SumIntervals(middleEnd, n, n);
        int last = middleEnd;
        Complex closing = new Complex(tiltedReal[last - 1] - turn[last], imaginary[last - 1]) * new Complex(waveReal[last], waveImaginary[last]);
        return ends + SumMiddle(n) + (closing / (2 * perStep[last - 1] * rootS[last] * rootAhead[last]));
    }

    /// <summary>The trapezoid rule over the middle nodes, but for the last.</summary>
    [MethodImpl(Compile.Hot)]
    private Complex SumMiddle(int n)
    {
        ReadOnlySpan<Vector<double>> Lanes(double[] values) => MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan(middleStart..middleEnd));
        ReadOnlySpan<Vector<double>> at = Lanes(s), height = Lanes(z), own = Lanes(ownExcess), real = Lanes(uReal), imaginaryPart = Lanes(uImaginary);
        ReadOnlySpan<Vector<double>> plain = Lanes(weight), resistive = Lanes(weightedReal), reactive = Lanes(weightedImaginary);
        Vector<double> x = new(s[n]), zx = new(z[n]), excess = new(ownExcess[n]), curvature = new(1 / radiusM), wavenumber = new(-k);
        ComplexLanes sum = default;
        for (int i = 0; i < at.Length; i++)
        {
            Vector<double> perRoot = Vector<double>.One / Vector.SquareRoot(x - at[i]), rise = zx - height[i], c = rise * perRoot * perRoot;
            ComplexLanes factor = new((resistive[i] - (plain[i] * (c + (at[i] * curvature)))) * perRoot, reactive[i] * perRoot);
            sum += factor * new ComplexLanes(real[i], imaginaryPart[i]) * ComplexLanes.Turn((own[i] + (c * rise * 0.5) - excess) * wavenumber);
        }

        return sum.Sum();
    }

    /// <summary>For each node of a span: U·exp(−jkΩ), √(x − s), and c + s/a, which the interval's own slope is set against.</summary>
    [MethodImpl(Compile.Hot)]
    private void CarryWaves(int first, int last, int n)
    {
        Vector<double> x = new(s[n]), zx = new(z[n]), excess = new(ownExcess[n]), limit = new(n);
        for (int i = first; i <= last; i += Vector<double>.Count)
        {
            Vector<long> earlier = Vector.LessThan(new Vector<double>(index, i), limit);
            Vector<double> here = new(s, i), ahead = Vector.ConditionalSelect(earlier, x - here, Vector<double>.One);
            Vector<double> rise = Vector.ConditionalSelect(earlier, zx - new Vector<double>(z, i), Vector<double>.Zero), c = rise / ahead;
            Vector<double> excessM = new Vector<double>(ownExcess, i) + (c * rise * 0.5) - excess;
            ComplexLanes wave = new ComplexLanes(new(uReal, i), new(uImaginary, i)) * ComplexLanes.Turn(excessM * -k);
            wave.Real.CopyTo(waveReal, i);
            wave.Imaginary.CopyTo(waveImaginary, i);
            (c + (here * (1 / radiusM))).CopyTo(turn, i);
            Vector.ConditionalSelect(earlier, Vector.SquareRoot(ahead), Vector<double>.Zero).CopyTo(rootAhead, i);
        }
    }

    /// <summary>With φ = asin√(s/x), ∫ds/√(s(x − s)) = 2φ and ∫s ds/√(s(x − s)) = xφ − √(s(x − s)).</summary>
    [MethodImpl(Compile.Hot)]
    private Complex SumIntervals(int first, int last, int n)
    {
        CarryWaves(first, last, n);
        Vector<double> x = new(s[n]), limit = new(last);
        ComplexLanes sum = default;
        for (int i = first; i < last; i += Vector<double>.Count)
        {
            Vector<long> reached = Vector.LessThan(new Vector<double>(index, i), limit);
            Vector<double> from = new(s, i), behind0 = new(rootS, i), behind1 = new(rootS, i + 1), ahead0 = new(rootAhead, i), ahead1 = new(rootAhead, i + 1);
            Vector<double> sine = (new Vector<double>(s, i + 1) - from) / ((behind1 * ahead0) + (behind0 * ahead1));
            Vector<double> angle = Arcsine(Vector.ConditionalSelect(reached, sine, Vector<double>.Zero));
            Vector<double> farWeight = (((x - from - from) * angle) - (behind1 * ahead1) + (behind0 * ahead0)) * new Vector<double>(perStep, i);
            farWeight = Vector.ConditionalSelect(reached, farWeight, Vector<double>.Zero);
            Vector<double> nearWeight = angle + angle - farWeight, real = new(tiltedReal, i), reactance = new(imaginary, i);
            sum += new ComplexLanes((real - new Vector<double>(turn, i)) * nearWeight, reactance * nearWeight)
                * new ComplexLanes(new(waveReal, i), new(waveImaginary, i));
            sum += new ComplexLanes((real - new Vector<double>(turn, i + 1)) * farWeight, reactance * farWeight)
                * new ComplexLanes(new(waveReal, i + 1), new(waveImaginary, i + 1));
        }

        return sum.Sum();
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<double> Arcsine(Vector<double> sine)
    {
        Vector<double> square = sine * sine;
        return Vector.LessThanAll(sine, new Vector<double>(SmallSine))
            ? sine + (sine * square * (new Vector<double>(1.0 / 6) + (square * (new Vector<double>(3.0 / 40) + (square * (15.0 / 336))))))
            : ArcsineOfEach(sine);
    }

    private static Vector<double> ArcsineOfEach(Vector<double> sine)
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            sine = sine.WithElement(lane, Math.Asin(Math.Min(1, sine[lane])));
        }

        return sine;
    }
}
