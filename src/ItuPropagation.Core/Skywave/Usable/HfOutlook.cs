using System.Runtime.CompilerServices;
using ItuPropagation.Noise;
using ItuPropagation.Quantities;

namespace ItuPropagation.Skywave;

/// <summary>The figure by which advice is given.</summary>
internal enum HfCriterion
{
    /// <summary>Ours: the sky wave within the operational MUF, or the ground wave.</summary>
    Usable,

    /// <summary>P.533's reliability alone.</summary>
    Basic,
}

/// <summary>The wave that carries a circuit.</summary>
internal enum HfWave : byte
{
    None,
    Sky,
    Ground,
}

/// <summary>A ground wave against the noise. It does not fade, so only the noise varies.</summary>
internal sealed record GroundwaveReception(GroundwaveSignal Signal, double SnrDb, double ReliabilityPercent)
{
    public static GroundwaveReception Of(GroundwaveSignal signal, double snrDb, NoiseSource noise, double requiredDb) =>
        new(signal, snrDb, Reliability.Percent(snrDb - requiredDb, noise.LowerDecileDb, noise.UpperDecileDb));
}

/// <summary>Where a channel stands among others. The greater is the better.</summary>
/// <param name="Percent">The criterion's figure.</param>
/// <param name="SnrDb">The S/N that settles ties, as at 0 and 100%; -∞ where no wave arrives.</param>
internal readonly record struct HfMerit(double Percent, double SnrDb) : IComparable<HfMerit>
{
    public int CompareTo(HfMerit other) => Percent != other.Percent ? Percent.CompareTo(other.Percent) : SnrDb.CompareTo(other.SnrDb);
}

/// <summary>Whether a channel will work: P.533's reception, with what we add to it.</summary>
/// <param name="Reception">The sky wave by P.533.</param>
/// <param name="SkywavePercent">Its reliability, limited to the days on which the operational MUF reaches the frequency.</param>
/// <param name="IsAboveHpf">Whether the frequency is above the highest probable one.</param>
/// <param name="Groundwave">The ground wave; null where it cannot matter.</param>
internal record struct HfOutlook(
    HfReception Reception, double SkywavePercent, bool IsAboveHpf, GroundwaveReception? Groundwave)
{
    public static readonly NameSet<HfCriterion> Criteria = new(
        "Criterion", ("Usable", HfCriterion.Usable), ("Basic", HfCriterion.Basic));

    /// <summary>A field, so that it is filled in where it lies.</summary>
    public HfReception Reception = Reception;

    public readonly double UsablePercent => double.MaxNative(SkywavePercent, Groundwave?.ReliabilityPercent ?? 0);

    /// <summary>The wave that gives the usable percentage. Of equals it is the stronger.</summary>
    public readonly HfWave Wave
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            if (Groundwave is { ReliabilityPercent: > 0 } ground)
            {
                var skyMerit = new HfMerit(SkywavePercent, Reception.Snr.MedianDb);
                if (new HfMerit(ground.ReliabilityPercent, ground.SnrDb).CompareTo(skyMerit) > 0)
                {
                    return HfWave.Ground;
                }
            }

            return SkywavePercent > 0 ? HfWave.Sky : HfWave.None;
        }
    }

    /// <summary>P.533's own answer: the digital reliability if there are windows, else the basic one.</summary>
    [MethodImpl(Compile.Inline)]
    public static double StandardPercent(in HfReception reception) =>
        reception.DigitalReliabilityPercent ?? reception.ReliabilityPercent;

    /// <summary>The sky wave's reliability, limited by P.533-13, 3.6, applied to the operational MUF.</summary>
    [MethodImpl(Compile.Inline)]
    public static double LimitedPercent(in HfReception reception, in MufStatistics mufs)
    {
        double percent = StandardPercent(reception);
        return percent > 0 ? Math.Min(percent, mufs.OperationalSupportPercent(reception.Signal.FrequencyMHz)) : 0;
    }

    public static string? NameOf(HfWave wave) => wave switch
    {
        HfWave.Sky => "Sky",
        HfWave.Ground => "Ground",
        _ => null,
    };

    public readonly HfMerit Merit(HfCriterion criterion)
    {
        if (criterion == HfCriterion.Basic)
        {
            return new HfMerit(StandardPercent(Reception), Reception.Snr.MedianDb);
        }

        if (Wave == HfWave.Ground)
        {
            return new HfMerit(UsablePercent, Groundwave!.SnrDb);
        }

        // Above the MUF, P.533's S/N rises with the frequency, which would put the highest of the dead channels first.
        return new HfMerit(UsablePercent, IsAboveHpf ? double.NegativeInfinity : Reception.Snr.MedianDb);
    }
}
