using ItuPropagation.Antennas;

namespace ItuPropagation.IO.Antennas;

/// <summary>Gathers gains by frequency and direction, in any order, and checks that they cover the sky.</summary>
internal sealed class PatternGrid(string path)
{
    public const int MostGains = 1_000_000, MostFrequencies = 1000;

    /// <summary>Wider gaps would hide whole lobes.</summary>
    private const double WidestAzimuthGapDeg = 45, WidestElevationGapDeg = 15;

    private readonly Dictionary<double, Dictionary<double, Dictionary<double, double>>> frequencies = [];
    private int count;

    public bool IsEmpty => count == 0;

    /// <summary>A frequency of 0 is an unknown one. Directions below the horizon are dropped.</summary>
    public void Add(double frequencyMHz, double azimuthDeg, double elevationDeg, double gainDbi)
    {
        if (elevationDeg is < 0 or > 90)
        {
            return;
        }

        if (++count > MostGains || frequencies.Count > MostFrequencies)
        {
            throw new PropagationException(
                "FileTooLarge",
                $"'{path}' has over {MostGains:N0} gains or {MostFrequencies:N0} frequencies, which are the limits.");
        }

        Dictionary<double, double> cut = Entry(
            Entry(frequencies, frequencyMHz), Math.Round(Numeric.Mod(azimuthDeg, 360), 3) % 360);
        cut[Math.Round(elevationDeg, 3)] = Math.Sqrt(Decibel.ToPower(gainDbi));
    }

    /// <summary>The antenna. <paramref name="remedy"/> says how to get a pattern that covers the sky.</summary>
    public SampledAntenna ToAntenna(string name, string remedy, string? remark = null) =>
        new(
            path,
            name,
            [.. frequencies.OrderBy(entry => entry.Key).Select(entry => Pattern(entry.Key, entry.Value, remedy))],
            remark);

    private static T Entry<T>(Dictionary<double, T> entries, double key)
        where T : new() => entries.TryGetValue(key, out T? entry) ? entry : entries[key] = new T();

    private static double WidestGap(double[] rising) =>
        rising.Zip(rising.Skip(1), (below, above) => above - below).Max();

    /// <summary>The zenith belongs to every cut, though a source may list it under some azimuths only.</summary>
    private static (double[] ElevationsDeg, double[] Fields) Cut(Dictionary<double, double> fields, double? zenith)
    {
        if (zenith is { } field)
        {
            fields.TryAdd(90, field);
        }

        double[] elevationsDeg = [.. fields.Keys.Order()];
        return (elevationsDeg, Array.ConvertAll(elevationsDeg, elevationDeg => fields[elevationDeg]));
    }

    private SampledPattern Pattern(
        double frequencyMHz, Dictionary<double, Dictionary<double, double>> azimuths, string remedy)
    {
        double? zenith = azimuths.Values.FirstOrDefault(cut => cut.ContainsKey(90))?[90];
        (double AzimuthDeg, (double[] ElevationsDeg, double[] Fields) Cut)[] cuts =
        [
            .. azimuths.OrderBy(entry => entry.Key)
                .Select(entry => (entry.Key, Cut: Cut(entry.Value, zenith)))
                .Where(entry => WidestGap([0, .. entry.Cut.ElevationsDeg, 90]) <= WidestElevationGapDeg),
        ];
        double[] azimuthsDeg = Array.ConvertAll(cuts, entry => entry.AzimuthDeg);
        if (cuts.Length == 0 || WidestGap([.. azimuthsDeg, azimuthsDeg[0] + 360]) > WidestAzimuthGapDeg)
        {
            throw new PropagationException(
                "InvalidAntennaFile",
                $"The pattern in '{path}' does not cover the sky. "
                + $"It needs a gain at least every {WidestElevationGapDeg}° of elevation and "
                + $"{WidestAzimuthGapDeg}° of azimuth. {remedy}");
        }

        return new SampledPattern(
            frequencyMHz > 0 ? frequencyMHz : null, azimuthsDeg, Array.ConvertAll(cuts, entry => entry.Cut));
    }
}
