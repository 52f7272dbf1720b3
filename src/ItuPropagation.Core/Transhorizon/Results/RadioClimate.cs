using ItuPropagation.Geodesy;

namespace ItuPropagation.Transhorizon;

/// <summary>What ITU's maps say of a place or a path. A value is null if its map is not installed.</summary>
public sealed record RadioClimate
{
    private readonly ClimateZone? zone;

    internal RadioClimate(RadioClimateMaps maps, Position place, Position? from, Position? to)
    {
        (Position, From, To) = (place.ToString(), from?.ToString(), to?.ToString());
        zone = maps.PathClimate(place, from, to);
        SeaRuleApplied = zone != maps.ClimateAt(place);
        (SeaLevelRefractivityN, RefractivityGradientNPerKm) = (maps.SeaLevelRefractivityAt(place), maps.GradientAt(place));
    }

    /// <summary>Where the maps were read: the place asked for, a path's common volume, or without a profile its middle.</summary>
    public string Position { get; }

    /// <summary>The climate zone of P.617-2.</summary>
    public string? Climate => zone?.ToString();

    /// <summary>Its number in P.617-2's Figure 1, with 0 for the sea.</summary>
    public int? ClimateNumber => (int?)zone;

    /// <summary>Whether the place is at sea and the zone is a terminal's, by step 1 of section 3.1.</summary>
    public bool SeaRuleApplied { get; }

    /// <summary>N0.</summary>
    public double? SeaLevelRefractivityN { get; }

    /// <summary>ΔN, the fall of refractivity over the lowest kilometre.</summary>
    public double? RefractivityGradientNPerKm { get; }

    /// <summary>The effective-radius factor that follows from ΔN. No cmdlet takes it unless you give it as -KFactor.</summary>
    public double? MedianKFactor => RefractivityGradientNPerKm is { } gradient ? Troposphere.KFactor(gradient) : null;

    /// <summary>Tells the next cmdlet that the values come from the maps.</summary>
    public string AtmosphereSource { get; } = ValueSource.Map;

    /// <summary>The transmitter's position, for a path.</summary>
    public string? From { get; }

    /// <summary>The receiver's position, for a path.</summary>
    public string? To { get; }

    /// <summary>The transmitting antenna above the ground, where given.</summary>
    public double? TxHeightM { get; internal init; }

    /// <summary>The receiving antenna above the ground, where given.</summary>
    public double? RxHeightM { get; internal init; }

    /// <summary>The effective-radius factor, where given.</summary>
    public double? KFactor { get; internal init; }

    /// <summary>The terrain profile, for the next cmdlet.</summary>
    public string? ProfileText { get; internal init; }
}
