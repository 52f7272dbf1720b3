namespace ItuPropagation.Planning;

/// <summary>
/// The frequencies on which a mover is predicted, and the straight lines that stand for the channels between
/// them.
/// </summary>
internal static class ChannelSamples
{
    /// <summary>Channels that lie farther apart than this are in different bands.</summary>
    private const int WidestGapKHz = 300;

    /// <summary>
    /// For each band in rising order: all its channels, or just its lowest, its highest, and the present one
    /// or else the middle.
    /// </summary>
    public static int[][] Of(Mover mover, bool takesAll)
    {
        var bands = new List<List<int>>();
        foreach (int channelKHz in mover.ChannelsKHz.Order())
        {
            if (bands.Count == 0 || channelKHz - bands[^1][^1] > WidestGapKHz)
            {
                bands.Add([]);
            }

            bands[^1].Add(channelKHz);
        }

        int[] Few(List<int> band)
        {
            int innerKHz = band.Contains(mover.HomeKHz) ? mover.HomeKHz : band[band.Count / 2];
            return [.. ((int[])[band[0], innerKHz, band[^1]]).Distinct()];
        }

        return [.. bands.Select(band => takesAll ? [.. band] : Few(band))];
    }

    /// <summary>Where a frequency lies among rising samples that enclose it.</summary>
    public static Between Locate(int[] samplesKHz, int frequencyKHz)
    {
        int index = Array.BinarySearch(samplesKHz, frequencyKHz);
        if (index >= 0)
        {
            return new Between(index, index, 0);
        }

        int upper = ~index;
        int lower = upper - 1;
        double spanKHz = samplesKHz[upper] - samplesKHz[lower];
        return new Between(lower, upper, (frequencyKHz - samplesKHz[lower]) / spanKHz);
    }

    internal readonly record struct Between(int Lower, int Upper, double Share)
    {
        public double In(ReadOnlySpan<double> values) => values[Lower] + Share * (values[Upper] - values[Lower]);
    }
}
