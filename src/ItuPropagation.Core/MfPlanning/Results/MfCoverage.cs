namespace ItuPropagation.MfPlanning;

/// <summary>The ground-wave service of a station at one place, and what limits it there.</summary>
public sealed record MfCoverage : MfCase
{
    internal MfCoverage(MfCase inputs)
        : base(inputs)
    {
    }

    /// <summary>Degrees north.</summary>
    public double Latitude { get; internal init; }

    /// <summary>Degrees east.</summary>
    public double Longitude { get; internal init; }

    /// <summary>The place, unless it is a point of a grid.</summary>
    public string? To { get; internal init; }

    /// <summary>A town's people according to GeoNames, which is no census.</summary>
    public int? Population { get; internal init; }

    /// <summary>The spacing of the grid.</summary>
    public double? StepDeg { get; internal init; }

    /// <summary>The distance from the station.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>The bearing from the station.</summary>
    public double AzimuthDeg { get; internal init; }

    /// <summary>The station's ground wave.</summary>
    public double GroundwaveDbuVm { get; internal init; }

    /// <summary>Its median sky wave, at night.</summary>
    public double? SkywaveDbuVm { get; internal init; }

    /// <summary>The field that interference asks for. It is null where there is none.</summary>
    public double? InterferenceDbuVm { get; internal init; }

    /// <summary>The interferer with the greatest limit.</summary>
    public string? Strongest { get; internal init; }

    /// <summary>How far the ground wave must be above its own sky wave.</summary>
    public double MarginDb { get; internal init; }

    /// <summary>The least ground wave that gives service.</summary>
    public double UsableFieldDbuVm { get; internal init; }

    /// <summary>How far the ground wave is above that.</summary>
    public double ServiceMarginDb => GroundwaveDbuVm - UsableFieldDbuVm;

    /// <summary>Whether there is service.</summary>
    public bool IsServed => ServiceMarginDb >= 0;

    /// <summary>What asks for the most field: Noise, Interference or OwnSkywave.</summary>
    public string LimitedBy { get; internal init; } = "";

    /// <summary>How much of the path the ground map does not cover.</summary>
    public double? UnmappedKm { get; internal init; }
}
