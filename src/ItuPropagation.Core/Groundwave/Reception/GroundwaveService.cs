using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Groundwave;

/// <summary>A named requirement of S/N for a percentage of the time. docs/groundwave.md gives the standing of each.</summary>
internal sealed record GroundwaveService(string Name, double BandwidthHz, double RequiredSnrDb, double Percent)
{
    /// <summary>IMO's figure for NAVTEX. Taking it for the other services is our choice.</summary>
    private const double UsualPercent = 90;

    /// <summary>DRM has a narrower channel than at HF, and needs less on the steady channel of a ground wave.</summary>
    private static readonly GroundwaveService[] Own =
    [
        new("Navtex", 500, 8, UsualPercent),
        new("Drm", 9000, 15.3, UsualPercent),
        new("Drm16Qam", 9000, 8.6, UsualPercent),
        new("Drm64Qam", 9000, 15.3, UsualPercent),
    ];

    /// <summary>Those, and the other services of the HF cmdlets with the same figures as there.</summary>
    public static NameSet<GroundwaveService> All { get; } = new(
        "Service",
        [.. Own.Concat(HfService.All.Values.Select(FromHf)).DistinctBy(service => service.Name).Select(service => (service.Name, service))]);

    private static GroundwaveService FromHf(HfService service) => new(service.Name, service.BandwidthHz, service.RequiredSnrDb, UsualPercent);
}
