using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>A way to compute the field over a smooth homogeneous earth.</summary>
public abstract class GroundwaveMethod
{
    private protected GroundwaveMethod()
    {
    }

    /// <summary>The exact theory of a sphere with an effective radius.</summary>
    public static GroundwaveMethod SmoothEarth { get; } = new Exact();

    /// <summary>Recommendation P.368-10, as its program LFMF computes it.</summary>
    public static GroundwaveMethod P368Edition10 { get; } = new Edition10();

    /// <summary>Recommendation P.368-9: an exponential atmosphere, as in its program GRWAVE.</summary>
    public static GroundwaveMethod P368Edition9 { get; } = new Edition9();

    /// <summary>The name that results carry.</summary>
    public abstract string Name { get; }

    internal static NameSet<GroundwaveMethod> All { get; } =
        new("Method", [.. new[] { SmoothEarth, P368Edition10, P368Edition9 }.Select(method => (method.Name, method))]);

    /// <summary>The field of 1 kW from a short monopole at 1 km over a perfect plane: 300 mV/m, the handbook's eq. (14).</summary>
    internal virtual double ReferenceDbuVm => 109.54242509439325;

    /// <summary>
    /// The power that a receiver takes from 1 µV/m at 1 MHz. A lossless short monopole takes E²λ²/640π², where the field
    /// already holds the ground's image.
    /// </summary>
    internal virtual (string Rule, double PowerDbW) Receiver => ("ShortMonopole", -108.46838);

    internal virtual double MaxHeightM => 10_000;

    internal virtual (double Lowest, double Highest) Refractivities => (0, 450);

    /// <summary>Whether it takes an earth radius, impedances and terrain, which the editions of P.368 do not.</summary>
    internal virtual bool IsGeneral => false;

    internal virtual bool HasScaleHeight => false;

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal abstract GroundCurve Curve(CurveSet set, Boundary ground, double height1M, double height2M);

    /// <summary>What the method adds to the loss of free space over W, or null if it defines no loss.</summary>
    internal virtual double? LossOffsetDb(CurveSet set, double height1M, double height2M) => 0;

    private sealed class Exact : GroundwaveMethod
    {
        public override string Name => "SmoothEarth";

        internal override bool IsGeneral => true;

        internal override GroundCurve Curve(CurveSet set, Boundary ground, double height1M, double height2M) =>
            new SmoothEarthCurve(set.Scale, ground, height1M, height2M);
    }

    private sealed class Edition10 : GroundwaveMethod
    {
        public override string Name => "P368-10";

        /// <summary>LFMF rounds the monopole's gain to 4.77 dBi.</summary>
        internal override double ReferenceDbuVm => 109.5382;

        /// <summary>LFMF applies that gain to the receiver too, and so counts the image twice.</summary>
        internal override (string Rule, double PowerDbW) Receiver => ("LFMF", -102.43);

        internal override double MaxHeightM => 50;

        internal override (double Lowest, double Highest) Refractivities => (250, 400);

        internal override GroundCurve Curve(CurveSet set, Boundary ground, double height1M, double height2M) =>
            new LfmfCurve(set.Scale, ground, height1M, height2M, set.Medium.FrequencyMHz);
    }

    private sealed class Edition9 : GroundwaveMethod
    {
        public override string Name => "P368-9";

        internal override bool HasScaleHeight => true;

        internal override GroundCurve Curve(CurveSet set, Boundary ground, double height1M, double height2M) =>
            new ExponentialCurve(set.Atmosphere, set.Medium, ground, height1M, height2M);

        /// <summary>
        /// GRWAVE counts the ground's effect on each dipole's radiation resistance, which doubles it for a vertical one
        /// on the ground and takes it to nothing for a horizontal one.
        /// </summary>
        internal override double? LossOffsetDb(CurveSet set, double height1M, double height2M)
        {
            double ratios = ResistanceRatio(set, height1M) * ResistanceRatio(set, height2M);
            return ratios > 0 ? Decibel.FromPower(ratios / 4) : null;
        }

        private static double ResistanceRatio(CurveSet set, double heightM)
        {
            double x = 2 * set.Scale.WavenumberPerM * heightM, square = x * x;
            if (x < 0.05)
            {
                return set.Medium.IsVertical ? 2 - (square / 10) : (square / 5) - (3 * square * square / 280);
            }

            (double sin, double cos) = Math.SinCos(x);
            return 1 + ((set.Medium.IsVertical ? 3 * (sin - (x * cos)) : 1.5 * (((1 - square) * sin) - (x * cos))) / (square * x));
        }
    }
}
