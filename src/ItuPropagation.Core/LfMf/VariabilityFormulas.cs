using ItuPropagation.Quantities;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace ItuPropagation.LfMf;

/// <summary>The figures and formulas of P.1321-5, §4. Those of the LF seasonal range are as edition 3 prints them.</summary>
internal static class VariabilityFormulas
{
    /// <summary>The January mean of the zone in which the MF ranges were measured.</summary>
    public const double ReferenceJanuaryC = -10;

    /// <summary>The ends of Table 1.</summary>
    public const double ColdestJanuaryC = -16, WarmestJanuaryC = 4;

    /// <summary>§4.3: the rate at which a sky wave fades.</summary>
    public const double FewestFadesPerHour = 10, MostFadesPerHour = 30;

    public const double LeastDecileRangeDb = 3.5, MostDecileRangeDb = 9;

    /// <summary>The standard normal deviate of a decile.</summary>
    public const double DecileDeviate = 1.2815515655446004;

    /// <summary>§4.1.1: the MF seasonal range in the reference zone. That across a city is an upper limit.</summary>
    public static readonly NameSet<(double LowDb, double HighDb)> PathTypes = new(
        "PathType", ("Rural", (15, 18)), ("FromCity", (10, 10)), ("AcrossCity", (15, 15)));

    /// <summary>§4.2: the deviation from place to place. For dense towns the text gives 7 to 8 dB.</summary>
    public static readonly NameSet<double> Areas = new("Area", ("Open", 3.7), ("Urban", 4), ("DenseUrban", 7.5));

    /// <summary>§4.1.1: the LF seasonal range as a function of q. The second turns negative below q = 27, and is held at 0.</summary>
    public static readonly NameSet<Func<double, double>> Woodlands = new(
        "Woodland", ("Small", q => 3 + 2e-5 * q * q + 0.005 * q), ("Large", q => Math.Max(0, 6.409 * Math.Log(q) - 21.124)));

    private static readonly IInterpolation Table1 = Interpolate.Linear([-16, -10, 0, 4], [15, 13, 8, 4]);

    /// <summary>Table 1: the winter-to-summer range u, interpolated linearly. Another climate takes the nearest column.</summary>
    public static double ClimateRangeDb(double januaryC)
    {
        Check.InRange(januaryC, -70, 40, "JanuaryTemperature", "C", "It is the mean of the coldest month.");
        return Table1.Interpolate(Math.Clamp(januaryC, ColdestJanuaryC, WarmestJanuaryC));
    }

    /// <summary>§4.1.1: q = d·√f.</summary>
    public static double PathParameter(double distanceKm, double frequencyMHz) => distanceKm * Math.Sqrt(frequencyMHz);

    /// <summary>§4.1.2: σ_L.</summary>
    public static double LfDayToDaySigmaDb(double distanceKm) => 0.073 * Math.Sqrt(distanceKm) + 0.00122 * distanceKm;

    /// <summary>§4.1.2: σ_M, for paths of 20 to 120 km.</summary>
    public static double MfDayToDaySigmaDb(double frequencyMHz) => 0.0018 * (1000 * frequencyMHz) + 0.6;
}
