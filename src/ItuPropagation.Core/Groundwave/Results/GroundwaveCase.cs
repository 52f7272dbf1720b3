namespace ItuPropagation.Groundwave;

/// <summary>The inputs of a ground-wave prediction, which results echo so that they can be piped on.</summary>
public record GroundwaveCase : GroundCase
{
    internal GroundwaveCase(GroundwaveLink link, GroundPath path, PathMethod pathMethod, double forceV, double radiusKm)
        : base(link.FrequencyMHz, link.IsVertical, path.Land, SeaOf(path), path.Land?.Layer is null ? Array.Find(path.Grounds, ground => ground.Layer is not null) : path.Land)
    {
        (PowerW, CymomotiveForceV, MonopoleHeightM, TxHeightM, RxHeightM) = (link.PowerW, forceV, link.MonopoleHeightM, link.TxHeightM, link.RxHeightM);
        (From, Segment, ProfileText) = (path.Route?.PositionAt(0).ToString(), path.SegmentText, path.Terrain?.ProfileText);
        (Method, PathMethod) = (link.Method.Name, path.LengthKm is null ? null : pathMethod.ToString());
        (Refractivity, EarthRadiusKm) = (link.EarthRadiusKm is null ? link.Refractivity : null, link.EarthRadiusKm);
        ScaleHeightKm = link.Method.HasScaleHeight ? link.ScaleHeightKm : null;
        EffectiveRadiusKm = link.Method.HasScaleHeight ? null : radiusKm;
        TxAntenna = link.TxAntenna?.TxAntenna;
        (GroundMap, GroundMapProperty, GroundMapUnit) = (path.Map?.Source.Path, path.Map?.Source.Property, path.Map?.Source.Unit);
        Surroundings around = link.Surroundings;
        (NearField, Urban, Street, StreetSurvey, Structure, Indoor) = (link.NearField, around.Urban?.ToString(), around.Street, around.Survey, around.Structure, around.Indoor);
        (ObstacleDistanceKm, ObstacleHeightM) = (around.ObstacleDistanceKm, around.ObstacleHeightM);
        (LocationPercent, LocationSigmaDb) = (around.LocationPercent, around.LocationSigmaDb);
    }

    /// <summary>The radiated power.</summary>
    public double PowerW { get; internal init; }

    /// <summary>The field over a perfect plane times the distance: 300 V for 1 kW from a short monopole.</summary>
    public double CymomotiveForceV { get; internal init; }

    /// <summary>The height of the mast, or null for a short one.</summary>
    public double? MonopoleHeightM { get; internal init; }

    /// <summary>The text of the LF or MF antenna, if given.</summary>
    public string? TxAntenna { get; internal init; }

    /// <summary>The bearing on which that antenna was read.</summary>
    public double? TxAzimuthDeg { get; internal init; }

    /// <summary>The transmitting antenna's height above the ground.</summary>
    public double TxHeightM { get; internal init; }

    /// <summary>The receiving antenna's height above the ground.</summary>
    public double RxHeightM { get; internal init; }

    /// <summary>The transmitter's position, if given.</summary>
    public string? From { get; internal init; }

    /// <summary>The position at the result's distance, if known.</summary>
    public string? To { get; internal init; }

    /// <summary>The segments, if given.</summary>
    public string? Segment { get; internal init; }

    /// <summary>The land and water that the map or the built-in mask found, up to the result's distance.</summary>
    public string? Sections { get; internal init; }

    /// <summary>The file of the ground map, if one was used.</summary>
    public string? GroundMap { get; internal init; }

    /// <summary>The property of its polygons, if given.</summary>
    public string? GroundMapProperty { get; internal init; }

    /// <summary>The unit of that property, if given.</summary>
    public string? GroundMapUnit { get; internal init; }

    /// <summary>How much of the path the map does not cover, up to the result's distance.</summary>
    public double? UnmappedKm { get; internal init; }

    /// <summary>The terrain profile, if given.</summary>
    public string? ProfileText { get; internal init; }

    /// <summary>SmoothEarth, P368-10 or P368-9.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>How the path was treated, or null for one ground without end.</summary>
    public string? PathMethod { get; internal init; }

    /// <summary>The surface refractivity in N-units, or null if the radius was given.</summary>
    public double? Refractivity { get; internal init; }

    /// <summary>The scale height of the refractivity, for P368-9.</summary>
    public double? ScaleHeightKm { get; internal init; }

    /// <summary>The effective earth radius, if given.</summary>
    public double? EarthRadiusKm { get; internal init; }

    /// <summary>The effective earth radius that was used. P368-9 has none.</summary>
    public double? EffectiveRadiusKm { get; internal init; }

    /// <summary>Whether the near field is included.</summary>
    public bool NearField { get; internal init; }

    /// <summary>The rule for a city, if any.</summary>
    public string? Urban { get; internal init; }

    /// <summary>The street's width, if given.</summary>
    public string? Street { get; internal init; }

    /// <summary>The row of the handbook's Table 4, if given.</summary>
    public string? StreetSurvey { get; internal init; }

    /// <summary>The structure over the receiver, if any.</summary>
    public string? Structure { get; internal init; }

    /// <summary>Whether the receiver is indoors.</summary>
    public bool Indoor { get; internal init; }

    /// <summary>The distance from an obstacle to the receiver, if given.</summary>
    public double? ObstacleDistanceKm { get; internal init; }

    /// <summary>The obstacle's height above the line of sight, if given.</summary>
    public double? ObstacleHeightM { get; internal init; }

    /// <summary>The percentage of locations at which the field is exceeded, if given.</summary>
    public double? LocationPercent { get; internal init; }

    /// <summary>The standard deviation from place to place, if given.</summary>
    public double? LocationSigmaDb { get; internal init; }

    private static Ground? SeaOf(GroundPath path) =>
        path.Sea ?? Array.Find(path.Grounds, ground => ground.TemperatureC is not null) ?? Array.Find(path.Grounds, ground => ground.IsSea);
}
