using ItuPropagation.Quantities;

namespace ItuPropagation.Skywave;

/// <summary>
/// A named requirement. None is taken first-hand from an ITU text; docs/hf.md gives each one's standing. The SSB and
/// Morse figures are those for a steady signal, since the reliability counts the fading itself.
/// </summary>
internal sealed record HfService(string Name, double BandwidthHz, double RequiredSnrDb)
{
    public static readonly NameSet<HfService> All = new(
        "Service",
        FromDensity("Ssb", 3000, 47),
        FromDensity("SsbAmateur", 3000, 38),
        FromDensity("SsbUsable", 3000, 47),
        FromDensity("SsbMarginal", 3000, 56),
        FromDensity("SsbGood", 3000, 64),
        FromDensity("Cw", 500, 31),
        FromDensity("CwAmateur", 500, 24),
        InBandwidth("Am", 4000, 34),
        FromDensity("AmAmateur", 6000, 49),
        InBandwidth("Drm", 10_000, 23),
        InBandwidth("Drm16Qam", 10_000, 18),
        InBandwidth("Drm64Qam", 10_000, 23),
        InBandwidth("Ft8", 2500, -20),
        InBandwidth("Ft4", 2500, -17.5),
        InBandwidth("Wspr", 2500, -31),
        InBandwidth("Data75", 3000, 2),
        InBandwidth("Data600", 3000, 7),
        InBandwidth("Data1200", 3000, 11),
        InBandwidth("Data2400", 3000, 18),
        InBandwidth("Ale", 3000, 11));

    public static HfService Default => All.Values.First();

    /// <summary>The S/N in a bandwidth, from the ratio of the signal to the noise in one hertz.</summary>
    public static double SnrDb(double snrDbHz, double bandwidthHz) => snrDbHz - Decibel.FromPower(bandwidthHz);

    private static (string, HfService) InBandwidth(string name, double bandwidthHz, double snrDb) => (name, new HfService(name, bandwidthHz, snrDb));

    private static (string, HfService) FromDensity(string name, double bandwidthHz, double snrDbHz) =>
        InBandwidth(name, bandwidthHz, SnrDb(snrDbHz, bandwidthHz));
}
