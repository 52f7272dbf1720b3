using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;

namespace ItuPropagation.Noise;

/// <summary>The noise at one place in one month. It keeps what each time block and frequency needs, so an hour costs one interpolation.</summary>
internal sealed class ReceiverNoise(HfData data, HfMethod method, Position place, int month, ManMadeNoise manMade)
{
    /// <summary>ITU's curves of atmospheric noise start at 10 kHz.</summary>
    public const double LowestMHz = 0.01;

    private const int Blocks = 6;
    private const int MostFrequenciesKept = 512;

    private readonly double?[] at1MHzDb = new double?[Blocks];
    private readonly Dictionary<double, AtFrequency> frequencies = [];

    public Position Place => place;

    public int Month => month;

    public ManMadeNoise ManMade => manMade;

    public HfMethod Method => method;

    public NoiseMix At(int utcHour, double frequencyMHz)
    {
        if (!frequencies.TryGetValue(frequencyMHz, out AtFrequency? kept))
        {
            if (frequencies.Count >= MostFrequenciesKept)
            {
                frequencies.Clear();
            }

            frequencies[frequencyMHz] = kept = new AtFrequency(method.ManMadeSource(manMade, frequencyMHz), NoiseSource.Galactic(frequencyMHz));
        }

        // Between time blocks the values are interpolated as powers, not in decibels.
        double position = method.NoiseBlockPosition(utcHour, place.LongitudeDeg);
        int block = (int)position;
        NoiseSource atmospheric = NoiseSource.Between(Block(kept, block, frequencyMHz), Block(kept, (block + 1) % Blocks, frequencyMHz), position - block);
        return new NoiseMix(atmospheric, kept.ManMade, kept.Galactic);
    }

    private NoiseSource Block(AtFrequency kept, int block, double frequencyMHz) => kept.Atmospheric[block] ??=
        data.NoiseLaw(month, place.LatitudeDeg < 0, block, frequencyMHz).At(at1MHzDb[block] ??= data.NoiseAt1MHzDb(place, month, block));

    private sealed record AtFrequency(NoiseSource ManMade, NoiseSource Galactic)
    {
        public NoiseSource?[] Atmospheric { get; } = new NoiseSource?[Blocks];
    }
}
