using System.Runtime.CompilerServices;

namespace ItuPropagation.Noise;

/// <summary>One source of noise, in power ratios: its median over kT0b, and the factors by which its deciles lie above and below that.</summary>
internal readonly record struct NoiseSource(double Median, double UpperFactor, double LowerFactor)
{
    public double MedianDb => Decibel.FromPower(Median);

    public double UpperDecileDb => Decibel.FromPower(UpperFactor);

    public double LowerDecileDb => Decibel.FromPower(LowerFactor);

    public static NoiseSource FromDb(double medianDb, double upperDecileDb, double lowerDecileDb) =>
        new(Decibel.ToPower(medianDb), Decibel.ToPower(upperDecileDb), Decibel.ToPower(lowerDecileDb));

    /// <summary>P.372. It is counted at all frequencies, even those below foF2.</summary>
    public static NoiseSource Galactic(double frequencyMHz) => FromDb(52 - 23 * Math.Log10(frequencyMHz), 2, 2);

    [MethodImpl(Compile.Inline)]
    public static NoiseSource Between(in NoiseSource first, in NoiseSource second, double share) => new(
        double.Lerp(first.Median, second.Median, share),
        double.Lerp(first.UpperFactor, second.UpperFactor, share),
        double.Lerp(first.LowerFactor, second.LowerFactor, share));
}
