using ItuPropagation.Quantities;

namespace ItuPropagation.Planning;

/// <summary>A band, by its edges.</summary>
internal readonly record struct Band(double LowKHz, double HighKHz)
{
    public bool Contains(double frequencyKHz) => frequencyKHz >= LowKHz && frequencyKHz <= HighKHz;

    public double DistanceKHz(double frequencyKHz) => Math.Abs(frequencyKHz - Math.Clamp(frequencyKHz, LowKHz, HighKHz));

    /// <summary>The channels that lie a whole number of steps above the lower edge, and at least half a step inside the upper.</summary>
    public IEnumerable<double> RasterKHz(double spacingKHz)
    {
        double lowKHz = LowKHz;
        return Enumerable.Range(1, (int)Math.Max(0, (HighKHz - LowKHz) / spacingKHz - 0.5)).Select(step => lowKHz + step * spacingKHz);
    }
}

/// <summary>The HF bands of a service. Those of broadcasting are Article 12's; the others are from memory, and are no licence.</summary>
internal sealed class BandPlan(params Band[] bands)
{
    public static readonly BandPlan Broadcast = new(
        new(5900, 6200), new(7200, 7450), new(9400, 9900), new(11_600, 12_100), new(13_570, 13_870),
        new(15_100, 15_800), new(17_480, 17_900), new(18_900, 19_020), new(21_450, 21_850), new(25_670, 26_100));

    public static readonly NameSet<BandPlan> All = new(
        "BandPlan",
        ("Broadcast", Broadcast),
        ("Amateur", new(
            new(1810, 2000), new(3500, 3800), new(5351.5, 5366.5), new(7000, 7200), new(10_100, 10_150),
            new(14_000, 14_350), new(18_068, 18_168), new(21_000, 21_450), new(24_890, 24_990), new(28_000, 29_700))),
        ("Maritime", new(
            new(2045, 2160), new(4063, 4438), new(6200, 6525), new(8195, 8815), new(12_230, 13_200), new(16_360, 17_410),
            new(18_780, 18_900), new(19_680, 19_800), new(22_000, 22_855), new(25_070, 25_210), new(26_100, 26_175))),
        ("Aeronautical", new(
            new(2850, 3025), new(3400, 3500), new(4650, 4700), new(5480, 5680), new(6525, 6685), new(8815, 8965),
            new(10_005, 10_100), new(11_275, 11_400), new(13_260, 13_360), new(17_900, 17_970), new(21_924, 22_000))));

    public IReadOnlyList<Band> Bands => bands;

    /// <summary>The listed frequencies, followed by those of the named band plan that are not among them.</summary>
    public static double[] Add(double[]? listedMHz, string? name, double? spacingKHz = null)
    {
        listedMHz ??= [];
        return name is null ? listedMHz : [.. listedMHz, .. All[name].ChannelsMHz(spacingKHz).Except(listedMHz)];
    }

    /// <summary>Every channel of a raster, or with none the whole kilohertz at the middle of each band.</summary>
    public double[] ChannelsMHz(double? spacingKHz = null) =>
    [
        .. bands.SelectMany(band => spacingKHz is { } stepKHz ? band.RasterKHz(stepKHz) : [Math.Floor((band.LowKHz + band.HighKHz) / 2)])
            .Select(frequencyKHz => Math.Round(frequencyKHz / 1000, 9)),
    ];

    public Band Nearest(double frequencyKHz) => bands.MinBy(band => band.DistanceKHz(frequencyKHz));
}
