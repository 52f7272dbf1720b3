using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Groundwave;

/// <summary>The place and time of atmospheric noise, and the maps that give it.</summary>
/// <param name="Data">The maps.</param>
/// <param name="Site">Where the noise is taken on a path that does not know where its receiver is.</param>
/// <param name="Month">The month.</param>
/// <param name="UtcHour">The hour.</param>
internal sealed record NoiseOccasion(HfData Data, Position Site, int Month, int UtcHour)
{
    public string? TimeUtc { get; init; }
}

/// <summary>The noise that a ground wave is heard against, and the S/N that is asked of it. P.1321-5, §1.</summary>
internal sealed record Listening(double BandwidthHz)
{
    /// <summary>ITU's program comes first, since it is the one reference that we have below 2 MHz.</summary>
    public static readonly NameSet<HfMethod> NoiseMethods = new(
        "NoiseMethod", ("ITURHFProp", HfMethod.All["ITURHFProp"]), ("P533-13", HfMethod.P533Edition13));

    public string? Service { get; init; }

    public double? RequiredSnrDb { get; init; }

    /// <summary>The share of the time for which the noise is not exceeded.</summary>
    public double Percent { get; init; } = 50;

    public ManMadeNoise ManMade { get; init; } = ManMadeNoise.Residential;

    public HfMethod NoiseMethod { get; init; } = NoiseMethods.Values.First();

    /// <summary>Without it, atmospheric noise is left out.</summary>
    public NoiseOccasion? Occasion { get; init; }

    public Listening Checked()
    {
        Check.InRange(BandwidthHz, 0.001, 1e7, "Bandwidth", "Hz");
        Check.InRange(RequiredSnrDb ?? 0, -60, 100, "RequiredSnr", "dB");
        Check.InRange(Percent, 0.01, 99.99, "Percent", "%", "It is the share of the time for which the S/N is reached.");
        return this;
    }

    public void Caution(double frequencyMHz, WarningSink? warn)
    {
        ManMade.WarnIfExtended(frequencyMHz, warn);
        if (Occasion is null)
        {
            warn?.Invoke("NoAtmospherics", "Without a position, atmospheric noise is left out, and at LF and MF it is often the strongest. Give -From.");
        }

        if (Percent is < 10 or > 90)
        {
            warn?.Invoke("BeyondDeciles", "P.372 gives the noise from 10 to 90 % of the time. Beyond that its normal law is extended.");
        }
    }

    /// <summary>The noise that is not exceeded for the percentage of the time, at a receiver or else at the site.</summary>
    public HeardNoise At(double frequencyMHz, Position? receiver) =>
        new(this, frequencyMHz, Mix(frequencyMHz, receiver).NotExceededDb(Percent, NoiseMethod.WideNoiseDeviationDb));

    /// <summary>The field that gives the required S/N.</summary>
    public double RequiredFieldDbuVm(double frequencyMHz, Position? receiver) => At(frequencyMHz, receiver).FieldDbuVm + RequiredSnrDb!.Value;

    private NoiseMix Mix(double frequencyMHz, Position? receiver)
    {
        if (Occasion is not { } at)
        {
            var silence = new NoiseSource(0, 1, 1);
            return new NoiseMix(silence, NoiseMethod.ManMadeSource(ManMade, frequencyMHz), NoiseSource.Galactic(frequencyMHz));
        }

        var noise = new ReceiverNoise(at.Data, NoiseMethod, receiver ?? at.Site, at.Month, ManMade);
        return noise.At(NoiseMethod.CircuitHourOfNoise(at.UtcHour), frequencyMHz);
    }
}
