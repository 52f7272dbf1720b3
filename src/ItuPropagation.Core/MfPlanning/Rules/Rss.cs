namespace ItuPropagation.MfPlanning;

/// <summary>
/// The root sum of squares with exclusion, 47 CFR 73.182(k). It can fall when interference is added, so a search must use
/// the plain <see cref="PowerSum"/>.
/// </summary>
internal static class Rss
{
    /// <summary>The shares of exclusion: for a station's own coverage, and for its protection.</summary>
    public const double Coverage = 0.5, Protection = 0.25;

    public static double PowerSum(IEnumerable<double> limitsMvm) => Math.Sqrt(limitsMvm.Sum(Numeric.Square));

    /// <summary>
    /// How many of the limits count. They come largest first, and count until one is under a share of the root
    /// so far.
    /// </summary>
    public static int IncludedCount(IEnumerable<double> fallingMvm, double share)
    {
        double sum = 0;
        int count = 0;
        foreach (double limitMvm in fallingMvm)
        {
            if (limitMvm < share * Math.Sqrt(sum))
            {
                break;
            }

            sum += limitMvm * limitMvm;
            count++;
        }

        return count;
    }

    public static double Of(IReadOnlyList<double> fallingMvm, double share) =>
        PowerSum(fallingMvm.Take(IncludedCount(fallingMvm, share)));

    /// <summary>The least new limit that counts: a share of the RSS, or the smallest limit that is in it.</summary>
    public static double Threshold(IReadOnlyList<double> fallingMvm, double share)
    {
        int count = IncludedCount(fallingMvm, share);
        return count == 0 ? 0 : Math.Min(share * Of(fallingMvm, share), fallingMvm[count - 1]);
    }

    /// <summary>The RSS by which proposals are judged: nothing that was included drops out.</summary>
    /// <param name="fallingMvm">The existing limits, largest first.</param>
    /// <param name="proposals">Each new limit, with the index of the one that it replaces, or -1.</param>
    /// <param name="share">The share of exclusion.</param>
    public static double WithProposals(
        IReadOnlyList<double> fallingMvm, IEnumerable<(double LimitMvm, int Replaces)> proposals, double share)
    {
        int count = IncludedCount(fallingMvm, share);
        double thresholdMvm = Threshold(fallingMvm, share);
        List<double> included = [.. fallingMvm.Take(count)];
        foreach ((double limitMvm, int replaces) in proposals)
        {
            if (replaces >= 0 && replaces < count)
            {
                included[replaces] = limitMvm;
            }
            else if (limitMvm >= thresholdMvm)
            {
                included.Add(limitMvm);
            }
        }

        return PowerSum(included);
    }
}
