namespace ItuPropagation.Skywave;

/// <summary>How a path's modes fall against a modem's windows. P.533-13, 10.2.3 and 10.3.</summary>
/// <param name="WantedDb">The field of the modes inside the time window, for 1 kW, with the receiving gain.</param>
/// <param name="SirDb">Their ratio to the other active modes, each raised by A; null if there are none.</param>
/// <param name="ScatterMatters">Whether scatter, when it occurs, would spill out of a window strongly enough to do harm.</param>
internal readonly record struct DigitalChannel(double WantedDb, double? SirDb, bool ScatterMatters)
{
    /// <summary>Between two modes only the fading within the hour counts: the root of 5² + 8² dB either way.</summary>
    public static readonly double SirDecileDb = double.Hypot(SignalFading.WithinHourUpperDb, SignalFading.WithinHourLowerDb);

    /// <summary>The spread of delay that the text assumes for a path without modes.</summary>
    public static double LongPathSpreadMs(double distanceKm) => 3 + 2 * (distanceKm - 7000) / 13_000;

    public static DigitalChannel Of(ShortPathHour hour, ReadOnlySpan<ModeSignal> signals, double frequencyMHz, DigitalWindows windows)
    {
        var modes = new List<Arrival>(signals.Length);
        foreach (ref readonly ModeSignal signal in signals)
        {
            if (!signal.IsScreened)
            {
                modes.Add(new Arrival(signal.Mode.Layer, signal.FieldDbuVm, signal.RxGainDbi, hour.MirrorRay(signal.Mode, frequencyMHz).DelayMs));
            }
        }

        // Steps 1 to 5.
        double thresholdDb = modes.Max(mode => mode.FieldDb) - windows.AmplitudeRatioDb;
        List<Arrival> active = modes.FindAll(mode => mode.FieldDb >= thresholdDb);
        double closingMs = active.Min(mode => mode.DelayMs) + windows.TimeWindowMs;
        List<Arrival> wanted = active.FindAll(mode => mode.DelayMs <= closingMs), late = active.FindAll(mode => mode.DelayMs > closingMs);
        double wantedDb = PowerSumDb(wanted);

        // Steps 7 to 9. Taking the frequency window as the full width is our choice.
        bool scatterMatters = wanted.Exists(mode => mode.Layer == Layer.F2
            && (mode.FieldDb + EquatorialScatter.LevelAtDelayDb(closingMs - mode.DelayMs) > thresholdDb
                || (windows.FrequencyWindowHz is { } widthHz && mode.FieldDb + EquatorialScatter.LevelAtOffsetDb(widthHz / 2) > thresholdDb)));
        return new DigitalChannel(wantedDb, late.Count > 0 ? wantedDb - PowerSumDb(late) - windows.AmplitudeRatioDb : null, scatterMatters);
    }

    /// <summary>The percentage of time for which the late modes leave the required S/I.</summary>
    public double InterferencePercent(double requiredSirDb) =>
        SirDb is { } sirDb ? Reliability.Percent(sirDb - requiredSirDb, SirDecileDb, SirDecileDb) : 100;

    private static double PowerSumDb(List<Arrival> modes)
    {
        double strongestDb = modes.Max(mode => mode.FieldDb + mode.RxGainDbi);
        return strongestDb + Decibel.FromPower(modes.Sum(mode => Decibel.ToPower(mode.FieldDb + mode.RxGainDbi - strongestDb)));
    }

    private readonly record struct Arrival(Layer Layer, double FieldDb, double RxGainDbi, double DelayMs);
}

/// <summary>The digital figures of a circuit.</summary>
/// <param name="SirDb">S/I between the modes inside and outside the time window.</param>
/// <param name="WithoutScatterPercent">DCR before eq. (48).</param>
/// <param name="ScatterProbability">The probability of harmful scatter, 0 to 1.</param>
internal sealed record DigitalFigures(double? SirDb, double WithoutScatterPercent, double ScatterProbability)
{
    /// <summary>DCR, P.533-13's eq. (48).</summary>
    public double ReliabilityPercent => WithoutScatterPercent * (1 - ScatterProbability);
}
