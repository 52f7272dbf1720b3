namespace ItuPropagation.Groundwave;

/// <summary>The point where one radial from a station meets one field-strength contour.</summary>
public record GroundwaveContourPoint : GroundwaveCase
{
    internal GroundwaveContourPoint(GroundwaveCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The radial's bearing, clockwise from north.</summary>
    public double AzimuthDeg { get; internal init; }

    /// <summary>The contour's level. Against noise it is the field that is needed at this point.</summary>
    public double FieldStrengthDbuVm { get; internal init; }

    /// <summary>The distance to the contour, or null if the field does not fall to it.</summary>
    public double? DistanceKm { get; internal init; }

    /// <summary>The point's latitude, in degrees north.</summary>
    public double? Latitude { get; internal init; }

    /// <summary>The point's longitude, in degrees east.</summary>
    public double? Longitude { get; internal init; }

    /// <summary>Where the field falls to the level for the last time, or null if it ends above it.</summary>
    public double? FarthestKm { get; internal init; }

    /// <summary>How many times the field rises through the level again.</summary>
    public int Recoveries { get; internal init; }
}
