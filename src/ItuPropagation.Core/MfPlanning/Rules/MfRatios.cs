using ItuPropagation.Quantities;

namespace ItuPropagation.MfPlanning;

/// <summary>A protection ratio at one offset, and where the figure comes from.</summary>
internal sealed record MfRatio(
    MfModulation Wanted, MfModulation Unwanted, double OffsetKHz, double RatioDb, string Source)
{
    public const string FromCfr = "47 CFR", SecondHand = "Second-hand", FromMemory = "Memory", FromFile = "File";

    public double FieldRatio { get; } = FieldLevel.Ratio(RatioDb);
}

/// <summary>The protection ratios of a rule. Between two offsets the ratio is interpolated in decibels.</summary>
internal sealed class MfRatios
{
    public static readonly NameSet<MfModulation> Kinds =
        new("Modulation", [.. Enum.GetValues<MfModulation>().Select(one => (one.ToString(), one))]);

    /// <summary>
    /// The last ratio holds this much farther, so that a table for 9 kHz serves a raster of 10 kHz.
    /// </summary>
    private const double BeyondLastKHz = 1;

    /// <summary>The rows of each wanted and unwanted kind, by offset.</summary>
    private readonly MfRatio[]?[,] byPair = new MfRatio[]?[3, 3];
    private readonly MfRatio[] all;

    public MfRatios(IEnumerable<MfRatio> rows)
    {
        all = [.. rows.OrderBy(row => row.OffsetKHz)];
        WidestKHz = all[^1].OffsetKHz + BeyondLastKHz;
        foreach (IGrouping<(MfModulation Wanted, MfModulation Unwanted), MfRatio> pair in all.GroupBy(row => (row.Wanted, row.Unwanted)))
        {
            byPair[(int)pair.Key.Wanted, (int)pair.Key.Unwanted] = [.. pair];
        }
    }

    /// <summary>No station farther off than this interferes.</summary>
    public double WidestKHz { get; }

    /// <summary>
    /// DRM's mode A of 9 kHz, from memory. Each ratio is a base for the wanted signal and a relative one for
    /// the offset. Its own network has none, since the guard interval takes those signals in.
    /// </summary>
    public static IEnumerable<MfRatio> ForDrm(double amBaseDb)
    {
        const double UnderAmDb = 6.7, UnderDrmDb = 15.3;
        static IEnumerable<MfRatio> Rows(
            MfModulation wanted, MfModulation unwanted, double baseDb, params double[] relativeDb) =>
            relativeDb.Select(
                (db, channel) => new MfRatio(wanted, unwanted, 9 * channel, Math.Round(baseDb + db, 1), MfRatio.FromMemory));
        return
        [
            .. Rows(MfModulation.Am, MfModulation.Drm, amBaseDb, 6.6, -29.8, -47),
            .. Rows(MfModulation.Drm, MfModulation.Am, UnderAmDb, 0, -34, -52.4),
            .. Rows(MfModulation.Drm, MfModulation.Drm, UnderDrmDb, 0, -38.3, -53.1),
        ];
    }

    /// <summary>These ratios, with each pair of modulations that a file has replaced as a whole.</summary>
    public MfRatios With(IReadOnlyCollection<MfRatio> rows, string path)
    {
        ILookup<(MfModulation Wanted, MfModulation Unwanted), MfRatio> given =
            rows.ToLookup(row => (row.Wanted, row.Unwanted));
        foreach (IGrouping<(MfModulation Wanted, MfModulation Unwanted), MfRatio> pair in given)
        {
            bool hasRepeats = pair.DistinctBy(row => row.OffsetKHz).Count() < pair.Count();
            if (pair.Key.Wanted == MfModulation.Synchronized || hasRepeats || !pair.Any(row => row.OffsetKHz == 0))
            {
                throw new PropagationException(
                    "InvalidProtectionRatios",
                    $"'{path}', {pair.Key.Wanted} against {pair.Key.Unwanted}: a pair needs a row at 0 kHz, each offset once, and Am or Drm as Wanted.");
            }
        }

        return new MfRatios(all.Where(row => !given.Contains((row.Wanted, row.Unwanted))).Concat(rows));
    }

    /// <summary>The ratio that one station needs over another, or null if the other does not interfere.</summary>
    public MfRatio? Between(Transmitter wanted, Transmitter unwanted)
    {
        MfModulation kind = wanted.IsSynchronizedWith(unwanted)
            ? MfModulation.Synchronized
            : unwanted.Inputs.Modulation;
        double offsetKHz = Math.Abs(wanted.OffsetKHz(unwanted));
        MfRatio[]? rows = byPair[(int)wanted.Inputs.Modulation, (int)kind];
        if (rows is null || offsetKHz > rows[^1].OffsetKHz + BeyondLastKHz)
        {
            return null;
        }

        int next = 0;
        while (next < rows.Length - 1 && rows[next].OffsetKHz < offsetKHz)
        {
            next++;
        }

        MfRatio above = rows[next];
        if (offsetKHz >= above.OffsetKHz)
        {
            return above;
        }

        MfRatio below = rows[next - 1];
        double ratioDb = double.Lerp(
            below.RatioDb, above.RatioDb, (offsetKHz - below.OffsetKHz) / (above.OffsetKHz - below.OffsetKHz));
        return new MfRatio(above.Wanted, above.Unwanted, offsetKHz, ratioDb, above.Source);
    }
}
