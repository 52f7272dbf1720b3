using ItuPropagation.Jobs;
using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Jobs;

/// <summary>A column of ITURHFProp's report: the option that asks for it, its name in the CSV form, and its title in the text form.</summary>
internal sealed record ReportColumn(string Option, string Name, string Title, Func<ReportValues, double>? Number, int Width = 7, int Decimals = 2)
{
    /// <summary>Set for a column that names a mode in place of a number.</summary>
    public Func<ReportValues, Mode?>? Mode { get; init; }
}

/// <summary>The columns after month, hour and frequency, in the program's order. Names and titles are its own, slips included, since scripts match them.</summary>
internal static class ReportColumns
{
    public const string All = "RPT_ALL", Dump = "RPT_DUMPPATH";

    /// <summary>In a title, it stands for the job's percentage.</summary>
    public const string PercentMark = "{percent}";

    private const double None = ReportValues.None;

    private static readonly ReportColumn[] Columns =
    [
        new("RPT_RXLOCATION", "rxlat", "Receiver latitude (deg)", row => row.Case.Path.To.LatitudeDeg, 9, 4),
        new("RPT_RXLOCATION", "rxlng", "Receiver longitude (deg)", row => row.Case.Path.To.LongitudeDeg, 9, 4),
        new("RPT_D", "distance", "D - Path distance (km)", row => row.Case.Path.Route.LengthKm, 9),
        new("RPT_DMAX", "dmax", "dmax - Path maximum hop distance (km)", row => row.LongestHopKm),
        new("RPT_DMAX", "ptick", "ptick - Slant Path distance (km)", row => row.SlantRangeKm, 9),
        new("RPT_ELE", "ele", "ele - Path minimum Rx elevation angle (deg)", row => row.ElevationDeg),
        new("RPT_BMUF", "BMUF", "BMUF - Path basic MUF (MHz)", row => row.Case.Mufs.BasicMHz),
        new("RPT_BMUFD", "MUF50", "MUF50 - 50% Path basic MUF (MHz)", row => row.MedianMufMHz),
        new("RPT_BMUFD", "MUF90", "MUF90 - 90% Path basic MUF (MHz)", row => row.Case.Mufs.LowerDecileMHz),
        new("RPT_BMUFD", "MUF10", "MUF10 - 10% Path basic MUF (MHz)", row => row.Case.Mufs.UpperDecileMHz),
        new("RPT_OPMUF", "OPMUF", "OPMUF - Operation MUF (MHz)", row => row.Case.Mufs.OperationalMHz),
        new("RPT_OPMUFD", "OPMUF90", "OPMUF90 - 90% Operation MUF (MHz)", row => row.Case.Mufs.FotMHz),
        new("RPT_OPMUFD", "OPMUF10", "OPMUF10 - 10% Operation MUF (MHz)", row => row.Case.Mufs.HighestProbableMHz),
        new("RPT_N0_F2", "n0_F2", "Lowest order mode for the F2 layer", null) { Mode = row => row.LowestF2 },
        new("RPT_N0_E", "n0_E", "Lowest order mode for the E layer", null) { Mode = row => row.LowestE },
        new("RPT_E", "Ep", "E - Path Field Strength (dB(1uV/m))", row => row.Signal.FieldStrengthDbuVm),
        new("RPT_PR", "PR", "Pr - Median receiver power (dB)", row => row.ReceivedPowerDbW),
        new("RPT_GRW", "Grw", "Grw - Receive Antenna Gain (dbi)", row => row.RxGainDbi),
        new("RPT_NOISESOURCES", "FaA", "FaA - Atmospheric noise (dB)", row => row.Case.Noise.Atmospheric.MedianDb),
        new("RPT_NOISESOURCES", "FaM", "FaM - Man-made noise (dB)", row => row.Case.Noise.ManMade.MedianDb),
        new("RPT_NOISESOURCES", "FaG", "FaG - Galactic noise (dB)", row => row.Case.Noise.Galactic.MedianDb),
        .. Deciles("RPT_NOISESOURCESD", "A", "atmospheric noise", row => row.Case.Noise.Atmospheric.UpperDecileDb, row => row.Case.Noise.Atmospheric.LowerDecileDb),
        .. Deciles("RPT_NOISESOURCESD", "M", "man-made noise", row => row.Case.Noise.ManMade.UpperDecileDb, row => row.Case.Noise.ManMade.LowerDecileDb),
        .. Deciles("RPT_NOISESOURCESD", "G", "atmospheric noise", row => row.Case.Noise.Galactic.UpperDecileDb, row => row.Case.Noise.Galactic.LowerDecileDb),
        .. Deciles("RPT_NOISETOTALD", "T", "total noise", row => row.Case.TotalNoise.UpperDecileDb, row => row.Case.TotalNoise.LowerDecileDb),
        new("RPT_NOISETOTAL", "FamT", "FamT - Total noise (dB)", row => row.Case.TotalNoise.MedianDb),
        new("RPT_SNR", "SNR", "SNR - Median signal-to-noise ratio (dB)", row => row.Snr.MedianDb),
        .. Deciles("RPT_SNRD", "SN", "signal-to-noise ratio", row => row.Snr.UpperDecileDb, row => row.Snr.LowerDecileDb),
        new("RPT_SNRXX", "SNRXXp", $"SNRXXp - Signal-to-noise ratio at {PercentMark}% of month", row => row.SnrAtPercentDb),
        new("RPT_SIR", "SIR", "SIR - Signal-to-interference ratio (dB)", row => row.SirDb),
        .. Deciles("RPT_SIRD", "SI", "signal-to-interference ratio", row => row.SirDecileDb, row => row.SirDecileDb),
        new("RPT_RSN", "RSN", "RSN - Probability that the required SNR is achieved (%)", row => row.SimplePercents.Snr),
        new("RPT_RSN", "RT", "RT - Probability that the required time spread T0 is not exceeded (%)", row => row.SimplePercents.Delay),
        new("RPT_RSN", "RF", "RF - Probability that the required frequency spread f0 is not exceeded (%)", row => row.SimplePercents.Frequency),
        new("RPT_BCR", "BCR", "BCR - Basic circuit reliability (%)", row => row.BasicPercent),
        new("RPT_OCR", "OCR", "OCR - Overall circuit reliability not considering scattering (%)", row => row.NoScatterPercent),
        new("RPT_OCRS", "OCRs", "OCRs - Overall circuit reliability considering scattering (%)", row => row.DigitalPercent),
        new("RPT_OCRS", "probocc", "Probocc - Probability of scattering (%)", row => row.ScatterPercent),
        new("RPT_MIR", "MIR", "MIR - Multimode Interference (%)", row => row.MultimodePercent),
        new("RPT_DOMMODE", "DMidx", "Dominant mode", null) { Mode = row => row.Dominant?.Mode },
        Dominant("DMele", "Elevation angle (deg)", (_, mode) => mode.Ray.ElevationDeg),
        Dominant("DMtau", "Delay (mS)", (row, mode) => row.DelayMs(mode.Mode) / 1000),
        Dominant("DMLb", "Loss (dB)", (row, mode) => mode.BasicLossDb(row.Case.FrequencyMHz)),
        Dominant("DMFprob", "Propagation probability (%)", (row, mode) => row.Support(mode.Mode)),
        Dominant("DMhr", "Virtual height (km)", (row, mode) => row.MirrorKm(mode.Mode)),
        Dominant("DMPrw", "Median received power (dB)", (row, mode) => row.Case.ReceivedPowerDbW(mode)),
        Dominant("DMGrw", "Receiver Antenna Gain (dBi)", (_, mode) => mode.RxGainDbi),
        Dominant("DMEw", "Field Strength (dB(1uV/m))", (row, mode) => row.Case.FieldDbuVm(mode)),
        Dominant("DMBMUF", "Basic MUF (MHz)", (_, mode) => mode.Mode.BasicMufMHz),
        new("RPT_ESL", "Es", "Short Path (<=7000 km) Field Strength (dB(1uV/m))", row => row.ModesFieldDbuVm, 9, 4),
        new("RPT_ESL", "El", "Long Path (>9000km) Field Strength (dB(1uV/m))", row => row.LongFieldDbuVm, 9, 4),
        Long("E0", "Free-space Field Strength 3 MW e.i.r.p. (dB(1uV/m)", row => row.Long?.Path.FreeSpaceFieldDbuVm ?? None),
        Long("Gap", "Increased Long Distance Field Strength due to Focusing (dB)", row => row.Long?.Path.FocusGainDb ?? None),
        Long("Ly", "\"Not otherwise included loss\" (dB)", row => row.LongExcessLossDb),
        Long("fM", "Upper Reference Frequency (MHz)", row => row.Long?.UpperLimitMHz ?? 0),
        Long("fL", "Lower Reference Frequency (MHz)", row => row.Long?.LowerLimitMHz ?? 0),
        Long("K0", "Correction Factor at T + d0/2", row => row.Long?.OperationalFactors.Near ?? 0),
        Long("K1", "Correction Factor at R - d0/2", row => row.Long?.OperationalFactors.Far ?? 0),
        Long("Gtl", "Max Antenna Gain G_tl (0 - 8 deg)", row => row.LongTxGainDbi),
        Long("Grw", "Max Antenna Gain G_rw (0 - 8 deg)", row => row.RxGainDbi),
        Long("fH", "Mean gyrofrequency", row => row.Long?.Path.GyroMHz ?? 0),
        Long("Fscale", "Scale factor f(f ,fL, fM, fH)", row => row.FrequencyFactor),
    ];

    /// <summary>The longest option with which a word starts, if any.</summary>
    public static string? OptionOf(string word) => Columns.Select(column => column.Option).Concat([All, Dump])
        .Where(option => word.StartsWith(option, StringComparison.Ordinal))
        .MaxBy(option => option.Length);

    public static ReportColumn[] Of(IturHfPropJob job) => Array.FindAll(Columns, column => job.Options.Contains(All) || job.Options.Contains(column.Option));

    private static ReportColumn[] Deciles(string option, string suffix, string of, Func<ReportValues, double> upper, Func<ReportValues, double> lower) =>
    [
        new(option, "Du" + suffix, $"Du{suffix} - Upper decile deviation of {of} (dB)", upper),
        new(option, "Dl" + suffix, $"Dl{suffix} - Lower decile deviation of {of} (dB)", lower),
    ];

    private static ReportColumn Dominant(string name, string title, Func<ReportValues, ModeSignal, double> number) =>
        new("RPT_DOMMODE", name, "Dominant mode - " + title, row => row.Dominant is { } mode ? number(row, mode) : 0);

    private static ReportColumn Long(string name, string title, Func<ReportValues, double> number) => new("RPT_LONG", name, title, number, 9, 4);
}
