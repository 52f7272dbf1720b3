namespace ItuPropagation.MfPlanning;

/// <summary>The point on one radial where a station's unbroken service ends.</summary>
public sealed record MfServiceContour : MfCase
{
    internal MfServiceContour(MfCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The radial's bearing.</summary>
    public double AzimuthDeg { get; internal init; }

    /// <summary>The distance to the edge of the service.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>Degrees north.</summary>
    public double Latitude { get; internal init; }

    /// <summary>Degrees east.</summary>
    public double Longitude { get; internal init; }

    /// <summary>How far the ground wave must be above its own sky wave.</summary>
    public double MarginDb { get; internal init; }

    /// <summary>The field that is needed there.</summary>
    public double UsableFieldDbuVm { get; internal init; }

    /// <summary>What ends the service: Noise, Interference or OwnSkywave.</summary>
    public string LimitedBy { get; internal init; } = "";

    /// <summary>The interferer with the greatest limit there.</summary>
    public string? Strongest { get; internal init; }

    /// <summary>How much of the radial, up to there, the ground map does not cover.</summary>
    public double? UnmappedKm { get; internal init; }
}
