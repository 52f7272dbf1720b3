using System.Numerics;
using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace ItuPropagation.Antennas;

/// <summary>
/// A dipole of a Yagi or a log-periodic array, in wavelengths. X runs along the boom, towards the beam.
/// </summary>
internal readonly record struct Element(double X, double Height, double HalfLength, double Radius);

/// <summary>
/// Parallel dipoles that couple to each other. Each carries a sinusoidal current, whose size and phase follow from their
/// mutual impedances in free space, by the method of the induced e.m.f.
/// </summary>
internal sealed class ParallelDipoles : Wires
{
    /// <summary>A current this far below the strongest adds nothing to the pattern above its floor.</summary>
    private const double WeakestShare = 0.01;

    /// <summary>
    /// Past the element that is this long, the feeder of a log-periodic array carries next to nothing.
    /// </summary>
    private const double LongestActiveHalfWl = 0.42;

    /// <summary>An element this short takes next to nothing from the feeder.</summary>
    private const double ShortestActiveHalfWl = 0.09;

    private const int FewestActive = 3;

    /// <summary>A trace of loss, which keeps half a wavelength of feeder from being singular.</summary>
    private static readonly Complex FeederPropagation = new(0.001, 1);

    private static readonly GaussLegendreRule Rule = new(0, 1, 20);

    private readonly (Element Element, Complex Current)[] dipoles;
    private readonly double[] cosArms;
    private readonly bool isVertical;

    private ParallelDipoles((Element Element, Complex Current)[] dipoles, bool isVertical)
        : base(dipoles.Average(dipole => dipole.Element.Height), SizeOf(dipoles))
    {
        (this.dipoles, this.isVertical) = (dipoles, isVertical);
        IsLevel = !isVertical && Array.TrueForAll(dipoles, dipole => dipole.Element.Height == dipoles[0].Element.Height);
        Reference = isVertical ? PowerReference.PerfectGround : PowerReference.SkyAndGround;
        cosArms = Array.ConvertAll(dipoles, dipole => double.CosPi(2 * dipole.Element.HalfLength));
    }

    /// <summary>Level dipoles, of which one is fed and the others are closed on themselves.</summary>
    public static ParallelDipoles Yagi(Element[] elements, int driven)
    {
        var voltages = MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(
            elements.Length, i => i == driven ? 1 : 0);
        return WithCurrents(elements, [.. Impedances(elements, isVertical: false).Solve(voltages)], isVertical: false);
    }

    /// <summary>
    /// Dipoles on a feeder that is crossed between each two. It is fed at the first, the shortest, and matched at
    /// its end.
    /// </summary>
    public static ParallelDipoles LogPeriodic(Element[] all, double feederOhms, bool isVertical)
    {
        Element[] elements =
        [
            .. all.SkipWhile((element, index) => index < all.Length - FewestActive && element.HalfLength < ShortestActiveHalfWl)
                .TakeWhile((element, index) => index < FewestActive || element.HalfLength <= LongestActiveHalfWl),
        ];
        int count = elements.Length;

        // The unknowns are each dipole's greatest current, and then the feeder's voltage there.
        Matrix<Complex> system = Matrix<Complex>.Build.Dense(2 * count, 2 * count);
        system.SetSubMatrix(0, 0, Impedances(elements, isVertical));
        system.SetSubMatrix(count, count, FeederAdmittances(elements, feederOhms));
        for (int i = 0; i < count; i++)
        {
            double shareAtFeed = double.SinPi(2 * elements[i].HalfLength);
            system[i, count + i] = -shareAtFeed;
            system[count + i, i] = shareAtFeed;
        }

        var sources = MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(2 * count, i => i == count ? 1 : 0);
        return WithCurrents(elements, [.. system.Solve(sources).Take(count)], isVertical);
    }

    /// <summary>
    /// The mutual impedance of two parallel dipoles, referred to their greatest currents. The field along a sinusoidal
    /// current is that of three points: its two ends and its centre.
    /// </summary>
    /// <param name="halfRad">Half the first one's length. All lengths are in radians.</param>
    /// <param name="otherHalfRad">Half the second one's length.</param>
    /// <param name="apartRad">The distance between their lines or, for a dipole with itself, its radius.</param>
    /// <param name="staggerRad">How far the first one's centre lies along the second.</param>
    public static Complex MutualOhms(double halfRad, double otherHalfRad, double apartRad, double staggerRad)
    {
        Complex FromPoint(double alongRad) =>
            OverArm(otherHalfRad, apartRad, alongRad) + OverArm(otherHalfRad, apartRad, -alongRad);
        Complex upperEnd = FromPoint(staggerRad + halfRad);
        Complex ends = upperEnd + (staggerRad == 0 ? upperEnd : FromPoint(staggerRad - halfRad));
        return new Complex(0, 30) * (ends - 2 * Math.Cos(halfRad) * FromPoint(staggerRad));
    }

    public override FarField Field(in Look look)
    {
        double cosine = isVertical ? look.SinElevation : look.Y;
        Complex moment = 0;
        for (int i = 0; i < dipoles.Length; i++)
        {
            (Element element, Complex current) = dipoles[i];
            double armRad = Math.Tau * element.HalfLength;
            double phaseRad = Math.Tau * (element.X * look.X + (element.Height - HeightWl) * look.SinElevation);
            moment += current * Complex.FromPolarCoordinates(DipoleMoment(armRad, cosArms[i], cosine), phaseRad);
        }

        return isVertical ? look.FieldOf(0, 0, moment) : look.FieldOf(0, moment, 0);
    }

    /// <summary>
    /// The integral of sin(h − z) exp(−jR) / R along one arm. Putting z − z₀ = d sinh t takes the peak of 1/R away.
    /// </summary>
    private static Complex OverArm(double halfRad, double apartRad, double sourceRad)
    {
        double start = Math.Asinh(-sourceRad / apartRad);
        double span = Math.Asinh((halfRad - sourceRad) / apartRad) - start;
        Complex sum = 0;
        for (int i = 0; i < Rule.Order; i++)
        {
            double growth = Math.Exp(start + span * Rule.GetAbscissa(i));
            double alongRad = sourceRad + apartRad * (growth - 1 / growth) / 2;
            double rangeRad = apartRad * (growth + 1 / growth) / 2;
            sum += Complex.FromPolarCoordinates(Rule.GetWeight(i) * Math.Sin(halfRad - alongRad), -rangeRad);
        }

        return span * sum;
    }

    private static Matrix<Complex> Impedances(Element[] elements, bool isVertical)
    {
        Matrix<Complex> ohms = Matrix<Complex>.Build.Dense(elements.Length, elements.Length);
        for (int i = 0; i < elements.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                (Element one, Element other) = (elements[i], elements[j]);
                double rise = one.Height - other.Height;
                double apart = Math.Max(double.Hypot(one.X - other.X, isVertical ? 0 : rise), one.Radius);
                double stagger = isVertical ? rise : 0;
                ohms[i, j] = ohms[j, i] = MutualOhms(
                    Math.Tau * one.HalfLength, Math.Tau * other.HalfLength, Math.Tau * apart, Math.Tau * stagger);
            }
        }

        return ohms;
    }

    private static Matrix<Complex> FeederAdmittances(Element[] elements, double feederOhms)
    {
        Matrix<Complex> siemens = Matrix<Complex>.Build.Dense(elements.Length, elements.Length);
        for (int i = 1; i < elements.Length; i++)
        {
            double length = double.Hypot(elements[i].X - elements[i - 1].X, elements[i].Height - elements[i - 1].Height);
            Complex angle = FeederPropagation * Math.Tau * length;
            Complex own = 1 / (feederOhms * Complex.Tanh(angle));
            siemens[i - 1, i - 1] += own;
            siemens[i, i] += own;

            // On a line that is not crossed, this term is negative.
            siemens[i - 1, i] = siemens[i, i - 1] = 1 / (feederOhms * Complex.Sinh(angle));
        }

        siemens[elements.Length - 1, elements.Length - 1] += 1 / feederOhms;
        return siemens;
    }

    private static ParallelDipoles WithCurrents(Element[] elements, Complex[] currents, bool isVertical)
    {
        double[] strengths =
        [
            .. elements.Zip(currents, (element, current) => current.Magnitude * Math.Min(1, Numeric.Square(4 * element.HalfLength))),
        ];
        double weakest = WeakestShare * strengths.Max();
        return new ParallelDipoles(
            [.. elements.Zip(currents).Where((_, index) => strengths[index] >= weakest)], isVertical);
    }

    private static double SizeOf((Element Element, Complex Current)[] dipoles)
    {
        (Element first, Element last) = (dipoles[0].Element, dipoles[^1].Element);
        return double.Hypot(
            last.X - first.X, last.Height - first.Height) + 2 * dipoles.Max(dipole => dipole.Element.HalfLength);
    }
}
