namespace ItuPropagation.Transhorizon;

/// <summary>The horizons and the common volume of a path. What only a profile can tell is null over a smooth Earth.</summary>
public sealed record PathGeometry : TranshorizonPathResult
{
    private readonly ScatterPath path;
    private readonly TerrainPath? terrain;

    internal PathGeometry(ScatterPath path, TerrainPath? terrain)
        : base(path) => (this.path, this.terrain) = (path, terrain);

    /// <summary>Whether the antennas see each other. Over a profile, each horizon is then the other antenna.</summary>
    public bool LineOfSight => path.LineOfSight;

    /// <summary>From the transmitter to its horizon, or to the least clearance of a clear profile.</summary>
    public double TxHorizonKm => (terrain?.TxHorizon ?? Horizon.OverSmoothEarth(TxHeightM ?? 0, path.RadiusKm)).DistanceKm;

    /// <summary>The same from the receiver.</summary>
    public double RxHorizonKm => (terrain?.RxHorizon ?? Horizon.OverSmoothEarth(RxHeightM ?? 0, path.RadiusKm)).DistanceKm;

    /// <summary>From the transmitter to the common volume. A horizon below the horizontal counts as level here.</summary>
    public double? VolumeDistanceKm => path.Volume?.DistanceKm;

    /// <summary>The common volume above sea level.</summary>
    public double? VolumeAltitudeM => path.Volume?.AltitudeM;

    /// <summary>The least-squares line through the terrain, at the transmitter.</summary>
    public double? TxFitM => terrain?.Surface.TxFitM;

    /// <summary>The same line at the receiver.</summary>
    public double? RxFitM => terrain?.Surface.RxFitM;

    /// <summary>The transmitter's effective height for diffraction.</summary>
    public double? TxDiffractionHeightM => terrain?.Surface.TxDiffractionHeightM;

    /// <summary>The receiver's effective height for diffraction.</summary>
    public double? RxDiffractionHeightM => terrain?.Surface.RxDiffractionHeightM;

    /// <summary>The transmitter's effective height for ducting.</summary>
    public double? TxDuctHeightM => terrain?.Surface.TxDuctHeightM;

    /// <summary>The receiver's effective height for ducting.</summary>
    public double? RxDuctHeightM => terrain?.Surface.RxDuctHeightM;

    /// <summary>The highest ground between the horizons, above the smooth surface.</summary>
    public double? RoughnessM => terrain?.Surface.RoughnessM;

    /// <summary>The share of the path that is sea, from 0 to 1.</summary>
    public double? SeaFraction => terrain?.Profile.SeaFraction;

    /// <summary>The longest unbroken run of land, coastal or inland.</summary>
    public double? LongestLandKm => terrain?.Zones.LongestLandKm;

    /// <summary>The longest unbroken inland run.</summary>
    public double? LongestInlandKm => terrain?.Zones.LongestInlandKm;

    /// <summary>From the transmitter to the first sea, or the whole path if there is none.</summary>
    public double? TxCoastKm => terrain?.Zones.TxCoastKm;

    /// <summary>The same from the receiver.</summary>
    public double? RxCoastKm => terrain?.Zones.RxCoastKm;
}
