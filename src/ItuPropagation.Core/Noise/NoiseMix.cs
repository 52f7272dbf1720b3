using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace ItuPropagation.Noise;

/// <summary>The three sources of noise at a receiver, and their two totals.</summary>
internal readonly record struct NoiseMix(NoiseSource Atmospheric, NoiseSource ManMade, NoiseSource Galactic)
{
    /// <summary>The density of kT0 is -204 dB(W/Hz).</summary>
    public const double ThermalDbWPerHz = -204;

    /// <summary>From a noise factor to the field on a short monopole, at 1 MHz and in 1 Hz. P.372, from memory.</summary>
    private const double FieldOverFactorDb = -95.5;

    private const double DecileInDeviations = 1.282;
    private const double GalacticDeviationDb = 1.56;
    private const double WideDecileDb = 12;

    /// <summary>The power sum of the three, with its deciles. S/N and reliability use this total, as P.842 does.</summary>
    public NoiseSource Sum
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            double median = Atmospheric.Median + ManMade.Median + Galactic.Median;
            double upper = Atmospheric.Median * Atmospheric.UpperFactor + ManMade.Median * ManMade.UpperFactor + Galactic.Median * Galactic.UpperFactor;
            double lower = Atmospheric.Median / Atmospheric.LowerFactor + ManMade.Median / ManMade.LowerFactor + Galactic.Median / Galactic.LowerFactor;
            return new NoiseSource(median, upper / median, median / lower);
        }
    }

    /// <summary>The vertical field of noise with a factor, in dB(µV/m).</summary>
    public static double FieldDbuVm(double factorDb, double frequencyMHz, double bandwidthHz) =>
        factorDb + Decibel.FromPower(frequencyMHz * frequencyMHz * bandwidthHz) + FieldOverFactorDb;

    /// <summary>The power that a lossless antenna takes from noise with a factor.</summary>
    public static double PowerDbW(double factorDb, double bandwidthHz) => factorDb + Decibel.FromPower(bandwidthHz) + ThermalDbWPerHz;

    /// <summary>
    /// The noise factor that is not exceeded for a percentage of the time. The median is the power sum, as in every S/N of
    /// the module, and the deciles are the levels of P.372's total. Joining them by a normal law on each side is our choice.
    /// </summary>
    public double NotExceededDb(double percent, Func<double, double, double> wideDeviationDb)
    {
        double medianDb = Sum.MedianDb;
        (double totalDb, double upperDb, double lowerDb) = LogNormalTotal(wideDeviationDb);
        double stepDb = percent > 50 ? totalDb + upperDb - medianDb : medianDb - (totalDb - lowerDb);
        double deciles = Normal.InvCDF(0, 1, percent / 100) / Normal.InvCDF(0, 1, 0.9);
        return medianDb + (deciles * Math.Max(stepDb, 0));
    }

    /// <summary>The total of P.372, which takes the sources as log-normal.</summary>
    /// <param name="wideDeviationDb">Chooses the deviation, from the usual one and its limit, where a decile exceeds 12 dB.</param>
    public (double MedianDb, double UpperDecileDb, double LowerDecileDb) LogNormalTotal(Func<double, double, double> wideDeviationDb)
    {
        (double upperMedianDb, double upperDb) = Combine(Atmospheric.UpperDecileDb, ManMade.UpperDecileDb, wideDeviationDb);
        (double lowerMedianDb, double lowerDb) = Combine(Atmospheric.LowerDecileDb, ManMade.LowerDecileDb, wideDeviationDb);
        return (Math.Min(upperMedianDb, lowerMedianDb), upperDb, lowerDb);
    }

    private (double MedianDb, double DecileDb) Combine(double atmosphericDecileDb, double manMadeDecileDb, Func<double, double, double> wideDeviationDb)
    {
        const double K = Decibel.PerNaturalLog;
        double alpha = 0, beta = 0;
        foreach ((double median, double sigmaDb) in (ReadOnlySpan<(double, double)>)
            [(Atmospheric.Median, atmosphericDecileDb / DecileInDeviations), (ManMade.Median, manMadeDecileDb / DecileInDeviations), (Galactic.Median, GalacticDeviationDb)])
        {
            double spread = Math.Exp(Numeric.Square(sigmaDb / K)), mean = median * Math.Sqrt(spread);
            alpha += mean;
            beta += mean * mean * (spread - 1);
        }

        double deviationDb = K * Math.Sqrt(Math.Log(1 + beta / (alpha * alpha)));
        if (Math.Max(atmosphericDecileDb, manMadeDecileDb) > WideDecileDb)
        {
            deviationDb = wideDeviationDb(deviationDb, K * Math.Sqrt(2 * Math.Log(alpha / Sum.Median)));
        }

        return (K * Math.Log(alpha) - deviationDb * deviationDb / (2 * K), DecileInDeviations * deviationDb);
    }
}
