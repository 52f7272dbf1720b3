using System.Runtime.CompilerServices;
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
    private AtFrequency? last;
    private (int UtcHour, double BlockPosition) time = (-1, 0);
    private int moveCount;

    public Position Place { get; private set; } = place;

    public int Month => month;

    public ManMadeNoise ManMade => manMade;

    public HfMethod Method => method;

    /// <summary>Goes to another place, and keeps what depends on the frequency alone.</summary>
    public void MoveTo(Position other)
    {
        Place = other;
        time.UtcHour = -1;
        moveCount++;
        Array.Clear(at1MHzDb);
    }

    [MethodImpl(Compile.Hot)]
    public NoiseMix At(int utcHour, double frequencyMHz)
    {
        // Every hour asks for the same frequencies in the same order.
        AtFrequency kept = last?.Next is { } next && next.FrequencyMHz == frequencyMHz ? next : Find(frequencyMHz);
        last = kept;
        if (time.UtcHour != utcHour)
        {
            time = (utcHour, method.NoiseBlockPosition(utcHour, Place.LongitudeDeg));
        }

        // Between time blocks the values are interpolated as powers, not in decibels.
        int block = (int)time.BlockPosition;
        int nextBlock = (block + 1) % Blocks;
        NoiseSource atmospheric = NoiseSource.Between(Atmospheric(kept, block), Atmospheric(kept, nextBlock), time.BlockPosition - block);
        return new NoiseMix(atmospheric, kept.ManMade, kept.Galactic);
    }

    private AtFrequency Find(double frequencyMHz)
    {
        if (!frequencies.TryGetValue(frequencyMHz, out AtFrequency? kept))
        {
            if (frequencies.Count >= MostFrequenciesKept)
            {
                frequencies.Clear();
                last = null;
            }

            kept = new AtFrequency(frequencyMHz, method.ManMadeSource(manMade, frequencyMHz), NoiseSource.Galactic(frequencyMHz));
            frequencies.Add(frequencyMHz, kept);
        }

        last?.Next = kept;
        return kept;
    }

    [MethodImpl(Compile.Inline)]
    private ref readonly NoiseSource Atmospheric(AtFrequency kept, int block)
    {
        ref InBlock known = ref kept.InBlocks[block];
        if (known.Law is null || known.MoveCount != moveCount)
        {
            Renew(ref known, block, kept.FrequencyMHz);
        }

        return ref known.Source;
    }

    [MethodImpl(Compile.Hot)]
    private void Renew(ref InBlock known, int block, double frequencyMHz)
    {
        bool isSouth = Place.LatitudeDeg < 0;
        if (known.Law is null || known.IsSouth != isSouth)
        {
            known.Law = data.NoiseLaw(month, isSouth, block, frequencyMHz);
            known.IsSouth = isSouth;
        }

        at1MHzDb[block] ??= data.NoiseAt1MHzDb(Place, month, block);
        known.Source = known.Law.Value.At(at1MHzDb[block]!.Value);
        known.MoveCount = moveCount;
    }

    /// <summary>One frequency in one time block: its law in a hemisphere, and its noise at the place reached after so many moves.</summary>
    private struct InBlock
    {
        public AtmosphericLaw? Law;
        public bool IsSouth;
        public NoiseSource Source;
        public int MoveCount;
    }

    private sealed class AtFrequency(double frequencyMHz, NoiseSource manMade, NoiseSource galactic)
    {
        public double FrequencyMHz => frequencyMHz;

        public NoiseSource ManMade => manMade;

        public NoiseSource Galactic => galactic;

        public InBlock[] InBlocks { get; } = new InBlock[Blocks];

        /// <summary>The frequency that was asked for after this one.</summary>
        public AtFrequency? Next { get; set; }
    }
}
