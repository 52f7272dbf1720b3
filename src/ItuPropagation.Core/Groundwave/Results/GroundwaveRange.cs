namespace ItuPropagation.Groundwave;

/// <summary>The distance to a field-strength contour, or to the limit that noise sets.</summary>
public record GroundwaveRange : GroundwaveCase
{
    internal GroundwaveRange(GroundwaveCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The contour's level. Against noise it is the field that is needed at the distance.</summary>
    public double FieldStrengthDbuVm { get; internal init; }

    /// <summary>Where the field first falls to the level, or null if it does not.</summary>
    public double? DistanceKm { get; internal init; }

    /// <summary>Where the field falls to the level for the last time, or null if it ends above it.</summary>
    public double? FarthestKm { get; internal init; }

    /// <summary>How many times the field rises through the level again.</summary>
    public int Recoveries { get; internal init; }

    /// <summary>Falls, or Recovers where all crossings are listed and the field rises through this one.</summary>
    public string? Crossing { get; internal init; }
}
