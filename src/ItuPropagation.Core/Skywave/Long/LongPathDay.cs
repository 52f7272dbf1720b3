using System.Runtime.CompilerServices;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>The frequency limits of a long path through one day. P.533-13, 5.3.1 and 5.3.2.</summary>
internal sealed class LongPathDay(HfPathMonth month)
{
    private readonly ControlPoint near = new(month, month.Path.Long.Near), far = new(month, month.Path.Long.Far);
    private double[]? lowerLimitsMHz;

    [MethodImpl(Compile.Hot)]
    public LongPathHour At(int utcHour)
    {
        (double nearMHz, double farMHz) = (near.BasicMufMHz(utcHour), far.BasicMufMHz(utcHour));
        (double nearFactor, double farFactor) = (near.OperationalFactor(utcHour), far.OperationalFactor(utcHour));
        LongPath path = month.Path.Long;
        return new LongPathHour(
            path,
            Math.Min(nearMHz, farMHz),
            Math.Min(nearFactor * nearMHz, farFactor * farMHz),
            (lowerLimitsMHz ??= LowerFrequencyLimit.ThroughDayMHz(month))[utcHour],
            (nearFactor, farFactor),
            nearMHz <= farMHz ? path.Near : path.Far)
        {
            ExtraAbsorptionAt1MHzDb = month.Ionosphere.AbsorptionAt(utcHour)?.CrossingsDb(path.AbsorptionLanes) ?? 0,
        };
    }

    private sealed class ControlPoint
    {
        private readonly double[] basicMufsMHz = new double[24];
        private readonly double noonMHz, leastMHz = double.MaxValue, northSouthShare, halfGyroMHz, distanceFactor;
        private readonly F2Column column;

        [MethodImpl(Compile.Hot)]
        public ControlPoint(HfPathMonth month, Site site)
        {
            column = month.F2Above(site);
            halfGyroMHz = site.Field300.GyroMHz / 2;
            distanceFactor = month.Path.Long.DistanceFactor;
            Span<double> foF2MHz = stackalloc double[24], factors = stackalloc double[24];
            column.QuietFoF2.ThroughDay(foF2MHz);
            column.QuietMufFactor.ThroughDay(factors);
            for (int hour = 0; hour < 24; hour++)
            {
                basicMufsMHz[hour] = MufMHz(foF2MHz[hour], factors[hour]);
                leastMHz = double.MinNative(leastMHz, basicMufsMHz[hour]);
            }

            // Rounding local noon down to a whole hour is our choice, and that of ITU's program.
            noonMHz = basicMufsMHz[(int)Numeric.Mod(Math.Floor(12 - site.LongitudeDeg / 15), 24)];
            northSouthShare = month.Path.Long.NorthSouthShare;
        }

        [MethodImpl(Compile.Inline)]
        public double BasicMufMHz(int utcHour) =>
            column.IsCorrected(utcHour) ? MufMHz(column.FoF2MHz(utcHour), column.MufFactor(utcHour)) : basicMufsMHz[utcHour];

        /// <summary>K, eq. (32) with Table 3. It goes by the shape of the quiet day, since a storm is known hour by hour.</summary>
        [MethodImpl(Compile.Inline)]
        public double OperationalFactor(int utcHour)
        {
            double ofNoon = basicMufsMHz[utcHour] / noonMHz;
            double w = 0.1 + 0.1 * northSouthShare, x = 1.2 - northSouthShare, y = 0.6 - 0.2 * northSouthShare;
            return 1.2 + w * ofNoon + x * (1 / Math.Cbrt(ofNoon) - 1) + y * Numeric.Square(leastMHz / noonMHz);
        }

        /// <summary>Eq. (29).</summary>
        private double MufMHz(double foF2MHz, double mufFactor)
        {
            double zeroMHz = foF2MHz + halfGyroMHz;
            return zeroMHz + (1.1 * foF2MHz * mufFactor - zeroMHz) * distanceFactor;
        }
    }
}

/// <summary>A long path in one hour.</summary>
/// <param name="Path">Its geometry.</param>
/// <param name="BasicMufMHz">The lower f_BM.</param>
/// <param name="UpperLimitMHz">f_M.</param>
/// <param name="LowerLimitMHz">f_L.</param>
/// <param name="OperationalFactors">K at the two control points.</param>
/// <param name="WeakerPoint">The control point with the lower f_BM.</param>
internal readonly record struct LongPathHour(
    LongPath Path, double BasicMufMHz, double UpperLimitMHz, double LowerLimitMHz, (double Near, double Far) OperationalFactors, Site WeakerPoint)
{
    /// <summary>What a flare adds, for vertical crossings at the points of eq. (33).</summary>
    public double ExtraAbsorptionAt1MHzDb { get; init; }

    /// <summary>The outer bracket of P.533-13, eq. (39).</summary>
    [MethodImpl(Compile.Inline)]
    public double FrequencyFactor(double frequencyMHz)
    {
        double upper = Numeric.Square(UpperLimitMHz + Path.GyroMHz); // (f_M + f_H)²
        double lower = Numeric.Square(LowerLimitMHz + Path.GyroMHz); // (f_L + f_H)²
        double operating = Numeric.Square(frequencyMHz + Path.GyroMHz); // (f + f_H)²
        return 1 - upper / (upper + lower) * (lower / operating + operating / upper);
    }

    /// <summary>
    /// P.533-13, eq. (39): E_l = E_0 [bracket] − 30 + P_t + G_tl + G_ap − L_y.
    /// It has no floor: far outside f_L to f_M it only means "no signal".
    /// </summary>
    /// <param name="frequencyMHz">f.</param>
    /// <param name="powerDbKw">P_t.</param>
    /// <param name="txGainDbi">G_tl.</param>
    /// <param name="excessLossDb">L_y.</param>
    [MethodImpl(Compile.Inline)]
    public double FieldDbuVm(double frequencyMHz, double powerDbKw, double txGainDbi, double excessLossDb) =>
        Path.FreeSpaceFieldDbuVm * FrequencyFactor(frequencyMHz) - 30 + powerDbKw + txGainDbi + Path.FocusGainDb - excessLossDb;

    /// <summary>What a flare takes off that field. It is no part of P.533.</summary>
    [MethodImpl(Compile.Inline)]
    public double FlareLossDb(double frequencyMHz)
    {
        if (ExtraAbsorptionAt1MHzDb == 0)
        {
            return 0;
        }

        return ExtraAbsorption.LossDb(ExtraAbsorptionAt1MHzDb, frequencyMHz, Path.CosPenetration);
    }
}
