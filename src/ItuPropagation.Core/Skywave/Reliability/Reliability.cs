using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace ItuPropagation.Skywave;

/// <summary>The distributions by which P.842 turns a margin into a percentage of time.</summary>
internal static class Reliability
{
    /// <summary>The normal quantile of 90%, as the decile deviations assume it.</summary>
    private const double DecileInDeviations = 1.28155;

    /// <summary>Every row of a table asks for the same one.</summary>
    private static Quantile? lastQuantile;

    /// <summary>The percentage of time for which a median margin with these decile deviations is above zero.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Percent(double margin, double upperDecile, double lowerDecile) => margin >= 0
        ? double.MinNative(100, 130 - 80 * lowerDecile / (lowerDecile + margin))
        : double.MaxNative(0, 80 * upperDecile / (upperDecile - margin) - 30);

    /// <summary>The level exceeded for a percentage of the time, on a log-normal distribution each side of the median. P.533-13, 8.</summary>
    public static double ExceededDb(double medianDb, double upperDecileDb, double lowerDecileDb, double percent) =>
        medianDb - (percent >= 50 ? lowerDecileDb : upperDecileDb) * Deviations(percent) / DecileInDeviations;

    private static double Deviations(double percent)
    {
        Quantile? known = lastQuantile;
        if (known?.Percent != percent)
        {
            known = new Quantile(percent, Normal.InvCDF(0, 1, percent / 100));
            lastQuantile = known;
        }

        return known!.Deviations;
    }

    private sealed record Quantile(double Percent, double Deviations);
}
