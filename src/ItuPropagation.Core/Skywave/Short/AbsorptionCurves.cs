using System.Numerics;
using System.Runtime.CompilerServices;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>Figures 1 to 3 and eq. (21) of P.533-13. The figures are in the numerical forms that ITU's program uses.</summary>
internal static class AbsorptionCurves
{
    private const double LatitudeStepDeg = 2.5;
    private const double GreatestZenithRad = 102 / DegPerRad;

    /// <summary>Figure 1's column for each month.</summary>
    private static ReadOnlySpan<byte> NoonColumns => [0, 1, 2, 3, 4, 5, 5, 4, 6, 7, 8, 0];

    /// <summary>Figure 1: a row for each 2.5° of latitude from 0° to 70°.</summary>
    private static ReadOnlySpan<double> NoonFactors =>
    [
        323.9, 312.1, 347.7, 338.0, 328.1, 305.1, 345.4, 341.9, 318.8,
        297.5, 285.1, 321.9, 313.2, 303.8, 288.5, 319.4, 314.8, 293.3,
        274.5, 263.1, 302.5, 297.0, 287.7, 275.2, 298.7, 295.3, 268.3,
        256.4, 251.8, 293.8, 290.2, 282.5, 273.7, 290.1, 277.9, 251.7,
        244.2, 249.5, 291.4, 292.1, 284.4, 278.6, 290.0, 265.0, 240.4,
        235.0, 250.9, 289.3, 299.4, 289.4, 288.9, 291.8, 258.2, 233.1,
        229.5, 254.5, 292.1, 308.0, 294.8, 302.5, 296.3, 254.4, 229.4,
        226.1, 260.3, 296.6, 320.4, 303.6, 319.3, 302.9, 255.8, 228.8,
        226.8, 266.7, 304.3, 331.6, 312.9, 333.6, 312.1, 257.3, 230.5,
        229.0, 272.3, 313.0, 340.7, 322.7, 346.3, 320.1, 262.9, 235.5,
        232.5, 277.8, 321.7, 347.8, 332.3, 356.3, 327.8, 268.5, 239.7,
        237.0, 280.3, 333.8, 353.8, 343.8, 364.7, 334.1, 279.0, 242.6,
        243.4, 283.9, 342.6, 357.0, 350.6, 371.7, 340.2, 287.5, 245.4,
        249.9, 284.5, 349.6, 360.0, 358.7, 373.6, 343.3, 295.2, 247.5,
        258.1, 284.4, 355.2, 359.8, 364.3, 374.2, 345.7, 299.6, 248.9,
        267.5, 283.0, 355.6, 358.3, 365.8, 373.1, 346.5, 300.2, 249.9,
        277.5, 278.6, 352.2, 355.8, 362.4, 370.5, 345.3, 298.9, 248.5,
        283.3, 273.0, 341.7, 350.8, 356.0, 365.1, 341.1, 291.5, 244.4,
        283.2, 265.7, 327.3, 344.5, 346.7, 358.5, 334.5, 279.0, 237.3,
        273.1, 256.3, 308.4, 332.7, 333.0, 347.7, 321.7, 262.6, 225.6,
        257.0, 244.8, 286.0, 316.4, 318.8, 335.0, 304.2, 245.7, 213.5,
        232.1, 232.0, 265.0, 292.5, 299.7, 320.3, 286.8, 227.0, 195.2,
        201.4, 218.1, 244.1, 266.1, 282.1, 299.1, 265.9, 203.6, 172.7,
        171.5, 204.5, 223.8, 236.4, 260.5, 276.6, 244.8, 182.3, 151.3,
        146.0, 189.9, 202.8, 214.0, 240.5, 253.2, 224.1, 163.2, 131.1,
        123.0, 172.3, 181.8, 193.8, 220.6, 230.7, 204.5, 147.1, 113.1,
        103.1, 155.3, 160.8, 177.5, 203.9, 214.0, 183.6, 133.9, 100.1,
        83.0, 135.5, 141.6, 165.0, 186.3, 196.6, 164.1, 119.9, 89.0,
        66.6, 116.2, 123.4, 155.9, 173.0, 185.3, 145.2, 110.8, 80.0,
    ];

    /// <summary>Figure 3: for each month, the modified dip in degrees at which its two polynomials meet.</summary>
    private static ReadOnlySpan<double> ExponentBreaksDeg => [30.0, 30.0, 30.0, 27.5, 32.5, 35.0, 37.5, 35.0, 32.5, 30.0, 30.0, 30.0];

    /// <summary>Figure 3: for each month, the polynomial below the break and the one above it.</summary>
    private static ReadOnlySpan<double> ExponentPolynomials =>
    [
        1.510, -0.353, -0.090, 0.191, 0.133, -0.067, -0.053,
        1.400, -0.365, -1.212, -0.049, 1.187, 0.119, -0.400,
        1.490, -0.348, -0.055, 0.164, 0.160, -0.041, -0.080,
        1.450, -0.119, -0.913, -0.640, 0.347, 0.458, 0.107,
        1.520, -0.410, -0.138, 0.308, 0.267, -0.113, -0.133,
        1.500, -0.492, -0.958, 0.216, 0.267, -0.029, 0.187,
        1.580, -0.129, -0.228, -0.192, 0.200, 0.116, -0.027,
        1.530, -0.468, -1.312, 0.096, 0.973, 0.057, -0.187,
        1.590, 0.002, -0.102, -0.579, -0.467, 0.522, 0.613,
        1.490, -0.937, -1.622, 1.365, 1.720, -0.873, -0.453,
        1.600, -0.060, -0.175, -0.037, 0.147, -0.008, -0.027,
        1.460, -0.881, -1.595, 0.901, 2.133, -0.395, -0.933,
        1.600, -0.030, -0.135, -0.137, 0.053, 0.072, 0.027,
        1.430, -0.902, -1.667, 0.905, 2.480, -0.383, -1.173,
        1.590, -0.032, -0.083, -0.119, 0.000, 0.031, 0.053,
        1.460, -0.831, -1.653, 0.708, 2.320, -0.257, -1.067,
        1.590, -0.060, -0.180, -0.181, 0.267, 0.081, -0.107,
        1.510, -0.809, -1.740, 0.750, 2.240, -0.301, -0.960,
        1.570, -0.189, -0.207, -0.005, 0.293, 0.004, -0.107,
        1.520, -0.433, -1.015, -0.017, 0.440, 0.115, 0.080,
        1.550, -0.292, -0.275, 0.093, 0.427, -0.026, -0.187,
        1.440, -0.279, -0.770, -0.266, 0.053, 0.245, 0.267,
        1.510, -0.347, -0.082, 0.160, 0.093, -0.048, -0.027,
        1.400, -0.355, -1.212, -0.102, 1.187, 0.172, -0.400,
    ];

    /// <summary>AT_noon, Figure 1.</summary>
    [MethodImpl(Compile.Inline)]
    public static double NoonFactor(double latitudeDeg, int month)
    {
        const int Columns = 9;
        double position = double.MinNative(Math.Abs(latitudeDeg), 69.99) * (1 / LatitudeStepDeg);
        int row = (int)position, index = row * Columns + NoonColumns[month - 1];
        return double.Lerp(NoonFactors[index], NoonFactors[index + Columns], position - row);
    }

    /// <summary>The diurnal exponent p, Figure 3.</summary>
    [MethodImpl(Compile.Inline)]
    public static double DiurnalExponent(double modifiedDipDeg, int month)
    {
        const double GreatestDipDeg = 70;
        double dipDeg = double.MinNative(Math.Abs(modifiedDipDeg), GreatestDipDeg), breakDeg = ExponentBreaksDeg[month - 1];
        (int piece, double share) = dipDeg <= breakDeg ? (0, dipDeg / breakDeg) : (1, (dipDeg - breakDeg) / (GreatestDipDeg - breakDeg));
        ReadOnlySpan<double> c = ExponentPolynomials.Slice(7 * (2 * (month - 1) + piece), 7);
        double x = 2 * share - 1;
        double square = x * x;
        return c[0] + c[1] * x + square * (c[2] + c[3] * x) + square * square * (c[4] + c[5] * x + c[6] * square);
    }

    /// <summary>F(chi), eq. (21), with the zenith angle limited to 102°.</summary>
    [MethodImpl(Compile.Hot)]
    public static V ZenithFactor(V zenithRad, V exponent) =>
        Max(Exp(exponent * Log(CosOfAcute(0.881 * Min(zenithRad, GreatestZenithRad)))), 0.02);

    /// <summary>The penetration factor phi_n of Figure 2, from f_v / foE.</summary>
    [MethodImpl(Compile.Inline)]
    public static V PenetrationFactor(V ratio)
    {
        const double Limit = 0.34;
        V y = MulAdd(Max(All(10) - ratio, 0), All(0.02 / 7.8), Limit);
        if (Vector.LessThanOrEqualAny(ratio, All(2.2)))
        {
            V x = MulAdd(ratio, All(1 / 0.475), -1);
            V low = Polynomial(x, 0.225, 0.159, 0.044, -0.027, 0.127, 0.040, -0.093);
            x = MulAdd(ratio, All(1 / 0.55), -1.65 / 0.55);
            V middle = Polynomial(x, 0.375, -0.049, 0.054, 0.034, -0.027, -0.070, 0.043);
            y = Min(Pick(Above(ratio, 2.2), y, Pick(Above(ratio, 1), middle, low)), 0.53);
        }

        return y * (1 / Limit);
    }
}
