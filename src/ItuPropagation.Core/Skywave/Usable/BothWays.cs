using ItuPropagation.Geodesy;

namespace ItuPropagation.Skywave;

/// <summary>The sum of the short and the long way round. P.533 predicts one at a time, so these rules are ours.</summary>
internal static class BothWays
{
    /// <summary>The sum of two signals as powers. Its modes and its fading are those of the stronger.</summary>
    public static HfSignal Add(in HfSignal first, in HfSignal second)
    {
        double firstDb = first.FieldStrengthDbuVm + first.RxGainDbi;
        double secondDb = second.FieldStrengthDbuVm + second.RxGainDbi;
        HfSignal sum = firstDb >= secondDb ? first : second;
        sum.FieldStrengthDbuVm = PowerSumDb(first.FieldStrengthDbuVm, second.FieldStrengthDbuVm);
        sum.RxGainDbi = PowerSumDb(firstDb, secondDb) - sum.FieldStrengthDbuVm;
        return sum;
    }

    /// <summary>The sum of two receptions against the same noise.</summary>
    /// <param name="first">One way.</param>
    /// <param name="second">The other.</param>
    /// <param name="receiver">The requirement.</param>
    /// <param name="detourKm">How much longer one way is than the other.</param>
    public static HfReception Add(in HfReception first, in HfReception second, HfReceiver receiver, double detourKm)
    {
        HfSignal signal = Add(first.Signal, second.Signal);
        HfReception stronger = signal.IsLongWay == first.Signal.IsLongWay ? first : second;
        double echoMs = 1000 * detourKm / Earth.SpeedOfLightKmPerS;
        if (receiver.Windows is { } windows && echoMs > windows.TimeWindowMs)
        {
            double leadDb = Math.Abs(first.Signal.ReceivedPowerDbW - second.Signal.ReceivedPowerDbW);
            return stronger with { Signal = signal, Digital = WithEcho(stronger.Digital!, leadDb, windows) };
        }

        SignalToNoise snr = stronger.Snr with { MedianDb = PowerSumDb(first.Snr.MedianDb, second.Snr.MedianDb) };
        return new HfReception(signal, snr, snr.ReliabilityPercent(receiver.RequiredSnrDb), stronger.Digital);
    }

    /// <summary>A way that arrives outside the time window interferes, as a late mode does in P.533-13, 10.2.3.</summary>
    private static DigitalFigures WithEcho(DigitalFigures figures, double leadDb, DigitalWindows windows)
    {
        if (leadDb > windows.AmplitudeRatioDb)
        {
            return figures;
        }

        double echoSirDb = leadDb - windows.AmplitudeRatioDb;
        double sirDb = figures.SirDb is { } modesSirDb ? -PowerSumDb(-modesSirDb, -echoSirDb) : echoSirDb;
        double ceilingPercent = new DigitalChannel(0, sirDb, false).InterferencePercent(windows.RequiredSirDb);
        return figures with { SirDb = sirDb, WithoutScatterPercent = Math.Min(figures.WithoutScatterPercent, ceilingPercent) };
    }

    /// <summary>Taken relative to the greater, since an absorbed signal as a power would be 0.</summary>
    private static double PowerSumDb(double firstDb, double secondDb) =>
        Math.Max(firstDb, secondDb) + Decibel.FromPower(1 + Decibel.ToPower(-Math.Abs(firstDb - secondDb)));
}
