using System.Runtime.CompilerServices;
using ItuPropagation.Jobs;
using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Jobs;

/// <summary>A row's values by the conventions of ITURHFProp's reports, in which -307 or 0 stands for "none".</summary>
internal readonly struct ReportValues
{
    public const double None = -307;

    /// <summary>Beyond this the program works out no mirror height.</summary>
    private const double LongestMirrorKm = 4000;

    private readonly bool isBelowFloor;

    [MethodImpl(Compile.Inline)]
    public ReportValues(JobCase row)
    {
        Case = row;
        double powerDbW = Signal.ReceivedPowerDbW;

        // If no mode is above -307 dBW the program finds no dominant one, and goes on with that power. A mode is at most 9.6 dB below the sum.
        isBelowFloor = powerDbW < None + 10 && HasOnlyWeakModes(row);
        ReceivedPowerDbW = isBelowFloor ? None : powerDbW;
    }

    public JobCase Case { get; }

    public ref readonly HfSignal Signal => ref Case.Reception.Signal;

    public ModeSignal? Dominant => isBelowFloor ? null : Case.Strongest;

    public LongPathHour? Long => Case.Path.HasLongMethod ? Case.Hour.Long : null;

    /// <summary>Within about 50 km a higher mode can have the greater MUF, which the program leaves out here.</summary>
    public double MedianMufMHz => Long is null ? Case.Mufs.BasicMHz : Case.Mufs.MedianMHz;

    public double LongestHopKm => Case.Hour.Short?.Middle.LongestHopKm ?? 4000;

    /// <summary>Below 7,000 km it is that of the last mode that the program works out, not of the dominant one.</summary>
    public double SlantRangeKm => Long?.Path.SlantRangeKm ?? Case.Modes.Last(mode => !mode.IsScreened).Ray.SlantRangeKm;

    public double ElevationDeg => Long is null ? Dominant?.Ray.ElevationDeg ?? 360 : Case.Hour.Rx.BestLowAngle(Case.FrequencyMHz).ElevationDeg;

    public double RxGainDbi => Long is null ? Dominant?.RxGainDbi ?? None : Case.Hour.Rx.BestLowAngle(Case.FrequencyMHz).GainDbi;

    public double LongTxGainDbi => Long is null ? None : Case.Hour.Tx.BestLowAngle(Case.FrequencyMHz).GainDbi;

    public double LongExcessLossDb => Long is null ? 0 : Case.Job.Method.LongPathExcessLossDb;

    public double FrequencyFactor => Long?.FrequencyFactor(Case.FrequencyMHz) ?? None;

    public Mode? LowestF2 => Case.Hour.Short?.LowestF2;

    public Mode? LowestE => Case.Hour.Short is { EModeCount: > 0 } hour ? hour.Modes[0] : null;

    public double ModesFieldDbuVm => Case.Path.HasModes ? Signal.ModesFieldDbuVm : None;

    public double LongFieldDbuVm => Long is null ? None : Signal.LongFieldDbuVm;

    public double ReceivedPowerDbW { get; }

    public SignalToNoise Snr => isBelowFloor ? SignalToNoise.Of(None - HfSignal.PowerDbW(0, Signal.FrequencyMHz), Signal.FrequencyMHz, Signal.Fading, Case.Reception.Snr.Noise, Case.Job.Receiver.BandwidthHz) : Case.Reception.Snr;

    public double SnrAtPercentDb => Reliability.ExceededDb(Snr.MedianDb, Snr.UpperDecileDb, Snr.LowerDecileDb, Case.Job.Percent);

    public double BasicPercent => Case.Reception.ReliabilityPercent;

    public double SirDb => Digital?.SirDb ?? None;

    public double SirDecileDb => Digital?.SirDb is null ? None : DigitalChannel.SirDecileDb;

    public double MultimodePercent => Digital is null ? None : BasicPercent > 0 ? 100 * Digital.WithoutScatterPercent / BasicPercent : 100;

    public double NoScatterPercent => Digital?.WithoutScatterPercent ?? 0;

    public double DigitalPercent => Case.Reception.DigitalReliabilityPercent ?? 0;

    public double ScatterPercent => 100 * Digital?.ScatterProbability ?? 0;

    /// <summary>RSN, RT and RF.</summary>
    public (double Snr, double Delay, double Frequency) SimplePercents => Case.SpreadPercents() is var (delay, frequency) ? (BasicPercent, delay, frequency) : default;

    private DigitalFigures? Digital => Case.Reception.Digital;

    public double DelayMs(Mode mode) => Digital is null ? 0 : Case.MirrorRay(mode).DelayMs;

    public double MirrorKm(Mode mode) => Case.Path.DistanceKm <= LongestMirrorKm ? Case.MirrorRay(mode).MirrorKm : 0;

    /// <summary>The probability that the ionosphere supports a mode, from 0 to 1.</summary>
    public double Support(Mode mode) => MufStatistics.SupportPercent(Case.FrequencyMHz, mode.BasicMufMHz, Case.Deciles(mode)) / 100;

    private static bool HasOnlyWeakModes(JobCase row) =>
        row.Job.Method == HfMethod.IturHfProp && row.Strongest is { } mode && row.ReceivedPowerDbW(mode) <= None;
}
