using System.Runtime.CompilerServices;
using ItuPropagation.Noise;

namespace ItuPropagation.Skywave;

/// <summary>A median S/N with the fading of the signal and the spread of the noise. P.533-13, 7 to 10.1.</summary>
internal readonly record struct SignalToNoise(double MedianDb, SignalFading Fading, NoiseSource Noise)
{
    public double UpperDecileDb => DecileDb(isLower: false);

    /// <summary>Eq. (46).</summary>
    public double LowerDecileDb => DecileDb(isLower: true);

    /// <summary>Eq. (43) and (45) under one logarithm, for a field that includes the receiving gain.</summary>
    [MethodImpl(Compile.Inline)]
    public static SignalToNoise Of(double fieldDbuVm, double frequencyMHz, SignalFading fading, NoiseSource noise, double bandwidthHz) => new(
        fieldDbuVm - HfSignal.FieldOverPowerAt1MHzDb - Decibel.OfAnyPower(frequencyMHz * frequencyMHz * noise.Median * bandwidthHz) - NoiseMix.ThermalDbWPerHz,
        fading,
        noise);

    /// <summary>The basic circuit reliability. Only the decile on the side of the requirement matters, so only that is worked out.</summary>
    [MethodImpl(Compile.Inline)]
    public double ReliabilityPercent(double requiredDb)
    {
        double decileDb = DecileDb(isLower: MedianDb >= requiredDb);
        return Reliability.Percent(MedianDb - requiredDb, decileDb, decileDb);
    }

    /// <summary>The S/N is low when the signal is low and the noise is high.</summary>
    [MethodImpl(Compile.Inline)]
    private double DecileDb(bool isLower)
    {
        double fadingSquared = isLower ? Fading.LowerSquared : Fading.UpperSquared;
        double noiseDb = Decibel.OfAnyPower(isLower ? Noise.UpperFactor : Noise.LowerFactor);
        return Math.Sqrt(fadingSquared + noiseDb * noiseDb);
    }
}
