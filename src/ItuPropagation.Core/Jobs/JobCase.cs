using System.Runtime.CompilerServices;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Jobs;

/// <summary>One row of a job, with the inner values that a report may show. Each is worked out on first use.</summary>
internal sealed class JobCase(IturHfPropJob job, HfCircuitHour hour, double frequencyMHz)
{
    private HfReception reception;
    private bool hasReception;
    private ModeSignal[]? modes;
    private NoiseMix? noise;
    private (double MedianDb, double UpperDecileDb, double LowerDecileDb)? totalNoise;

    public IturHfPropJob Job => job;

    public HfCircuitHour Hour => hour;

    public HfPath Path => hour.Path;

    public double FrequencyMHz => frequencyMHz;

    /// <summary>1 to 24.</summary>
    public int HourNumber => (hour.Context.UtcHour + 23) % 24 + 1;

    public ref readonly MufStatistics Mufs => ref hour.Context.Mufs;

    public ref readonly HfReception Reception
    {
        [MethodImpl(Compile.Hot)]
        get
        {
            if (!hasReception)
            {
                reception = hour.Reception(frequencyMHz, job.Receiver);
                hasReception = true;
            }

            return ref reception;
        }
    }

    public NoiseMix Noise => noise ??= hour.Noise(frequencyMHz, job.Receiver.Noise);

    public (double MedianDb, double UpperDecileDb, double LowerDecileDb) TotalNoise => totalNoise ??= Noise.LogNormalTotal(job.Method.WideNoiseDeviationDb);

    /// <summary>Empty beyond 9,000 km.</summary>
    public ModeSignal[] Modes => modes ??= hour.ModesAt(frequencyMHz).ToArray();

    /// <summary>The mode of greatest received power, up to 7,000 km.</summary>
    public ModeSignal? Strongest => Path.HasLongMethod ? null : Modes[HfSignal.Sum(Modes, withRxGain: true).Strongest];

    /// <summary>Makes this the case of another row.</summary>
    [MethodImpl(Compile.Inline)]
    public void MoveTo(HfCircuitHour nextHour, double nextFrequencyMHz)
    {
        (hour, frequencyMHz) = (nextHour, nextFrequencyMHz);
        (hasReception, modes, noise, totalNoise) = (false, null, null, null);
    }

    public double FieldDbuVm(in ModeSignal mode) => mode.FieldDbuVm + hour.PowerDbKw;

    public double ReceivedPowerDbW(in ModeSignal mode) => HfSignal.PowerDbW(FieldDbuVm(mode) + mode.RxGainDbi, frequencyMHz);

    public MufDeciles Deciles(Mode mode) => mode.Layer == Layer.E ? MufDeciles.OfELayer : Mufs.F2Deciles;

    public Ray MirrorRay(Mode mode) => hour.Short!.MirrorRay(mode, frequencyMHz);

    /// <summary>
    /// RT and RF: the percentages of time for which the spreads of delay and of frequency are tolerable, by the simplified method
    /// of P.842-4, 9, which we know from ITU's program. That has the two branches of the formula the wrong way round; this does not.
    /// </summary>
    public (double Delay, double Frequency)? SpreadPercents()
    {
        (double delayLimitMs, double frequencyLimitHz) = job.ToleratedSpread;
        if (job.Receiver.Windows is null || delayLimitMs == 0 || frequencyLimitHz == 0)
        {
            return null;
        }

        double margin = Math.Max(1 - Numeric.Square(frequencyMHz / Mufs.BasicMHz), 0), distanceKm = Path.DistanceKm;
        double delayMs = distanceKm <= 2000
            ? Math.Min(2.5e7 * margin / (distanceKm * distanceKm), 7 - 0.00175 * distanceKm)
            : Math.Min(0.0427 * margin * Math.Pow(distanceKm, 0.65), 3.5);
        double spreadHz = 0.02 * frequencyMHz * delayMs;
        return (Reliability.Percent(delayLimitMs - delayMs, 0.15 * delayMs, 0.15 * delayMs), Reliability.Percent(frequencyLimitHz - spreadHz, 0.1 * spreadHz, 0.1 * spreadHz));
    }
}
