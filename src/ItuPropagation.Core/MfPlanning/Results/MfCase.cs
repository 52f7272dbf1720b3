namespace ItuPropagation.MfPlanning;

/// <summary>
/// The station, the ground and the rule of a study, which its results echo so that they can be piped on.
/// </summary>
public record MfCase
{
    internal MfCase()
    {
    }

    /// <summary>The station's name, if given.</summary>
    public string? Name { get; internal init; }

    /// <summary>Its position.</summary>
    public string From { get; internal init; } = "";

    /// <summary>Its frequency.</summary>
    public double FrequencyMHz { get; internal init; }

    /// <summary>Its power.</summary>
    public double PowerW { get; internal init; }

    /// <summary>The height of its mast, if given.</summary>
    public double? MonopoleHeightM { get; internal init; }

    /// <summary>Its antenna, if given.</summary>
    public string? TxAntenna { get; internal init; }

    /// <summary>The height of an aerial whose gain is in the power, if given.</summary>
    public double? AerialHeightM { get; internal init; }

    /// <summary>
    /// Whether the station is directional, and was taken to radiate evenly for want of its pattern.
    /// </summary>
    public bool IsPatternMissing { get; internal init; }

    /// <summary>Its class, if given.</summary>
    public string? Class { get; internal init; }

    /// <summary>Its synchronized network, if any.</summary>
    public string? Network { get; internal init; }

    /// <summary>Am or Drm.</summary>
    public string Modulation { get; internal init; } = "";

    /// <summary>Day or Night. For a channel it may be Always.</summary>
    public string Period { get; internal init; } = "";

    /// <summary>Fcc or Ge75.</summary>
    public string PlanningRule { get; internal init; } = "";

    /// <summary>The field that noise alone asks for.</summary>
    public double MinimumFieldDbuVm { get; internal init; }

    /// <summary>The name of the ground of the land that no map covers, if it has one.</summary>
    public string? Ground { get; internal init; }

    /// <summary>The conductivity of that land.</summary>
    public double ConductivitySm { get; internal init; }

    /// <summary>Its relative permittivity.</summary>
    public double Permittivity { get; internal init; }

    /// <summary>The file of the ground map, if given.</summary>
    public string? GroundMap { get; internal init; }

    /// <summary>The property of its polygons, if given.</summary>
    public string? GroundMapProperty { get; internal init; }

    /// <summary>The unit of that property, if given.</summary>
    public string? GroundMapUnit { get; internal init; }

    /// <summary>How mixed ground was treated.</summary>
    public string PathMethod { get; internal init; } = "";
}
