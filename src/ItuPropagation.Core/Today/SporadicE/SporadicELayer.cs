using ItuPropagation.Ionosphere;

namespace ItuPropagation.Today;

/// <summary>foEs over a place in one hour of a month: the values that it exceeds on 90%, 50% and 10% of days.</summary>
internal readonly record struct SporadicELayer(double LowerDecileMHz, double MedianMHz, double UpperDecileMHz)
{
    /// <summary>The two planes of each map are for these values of R12.</summary>
    private const double QuietSunspots = 10, ActiveSunspots = 150;

    /// <summary>The maps can fall below zero in the polar night.</summary>
    private const double LeastMHz = 0.1;

    /// <summary>From ITU's maps. They were fitted one by one, and here and there they cross, so their values are sorted.</summary>
    public static SporadicELayer At(ItuHfData data, Site site, int month, int utcHour, double sunspotNumber)
    {
        double share = (sunspotNumber - QuietSunspots) / (ActiveSunspots - QuietSunspots);
        double[] valuesMHz = Array.ConvertAll(data.SporadicESeries(site, month, share), series => Math.Max(series.At(utcHour), LeastMHz));
        Array.Sort(valuesMHz);
        return new SporadicELayer(valuesMHz[0], valuesMHz[1], valuesMHz[2]);
    }

    /// <summary>The layer that two hops have to make do with.</summary>
    public SporadicELayer Weaker(SporadicELayer other) => new(
        Math.Min(LowerDecileMHz, other.LowerDecileMHz),
        Math.Min(MedianMHz, other.MedianMHz),
        Math.Min(UpperDecileMHz, other.UpperDecileMHz));

    /// <summary>
    /// The percentage of days on which foEs exceeds a value. Its logarithm falls in a straight line through the median and the
    /// upper decile, as P.2001 takes it. Going on beyond the decile, and mirroring the law below the median, is our choice.
    /// </summary>
    public double PercentAbove(double foEsMHz)
    {
        const double LeastSpreadMHz = 0.01, MedianOverDecile = 50.0 / 10;
        bool isAbove = foEsMHz >= MedianMHz;
        double spreadMHz = Math.Max(isAbove ? UpperDecileMHz - MedianMHz : MedianMHz - LowerDecileMHz, LeastSpreadMHz);
        double beyondPercent = 50 * Math.Pow(MedianOverDecile, -Math.Abs(foEsMHz - MedianMHz) / spreadMHz);
        return isAbove ? beyondPercent : 100 - beyondPercent;
    }
}
