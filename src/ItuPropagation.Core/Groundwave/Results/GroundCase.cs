namespace ItuPropagation.Groundwave;

/// <summary>The frequency and the ground, as ground-wave results echo them.</summary>
public abstract record GroundCase
{
    private protected GroundCase(double frequencyMHz, bool isVertical, Ground? given, Ground? sea, Ground? covered)
    {
        (FrequencyMHz, Polarization) = (frequencyMHz, isVertical ? "Vertical" : "Horizontal");
        (Ground, ConductivitySm, Permittivity) = (given?.Name, given?.ConductivitySm, given?.Permittivity);
        SurfaceImpedance = given?.SurfaceImpedance is { } impedance ? GroundText.Write(impedance) : null;
        SalinityGramsPerLitre = sea?.SalinityGramsPerLitre;
        SeaTemperatureC = sea?.TemperatureC;
        WindSpeedMPerS = sea?.WindSpeedMPerS;
        GroundLayer? layer = covered?.Layer;
        (LayerThicknessM, LayerHorizontalPermittivity, LayerVerticalPermittivity) = (layer?.ThicknessM, layer?.HorizontalPermittivity, layer?.VerticalPermittivity);
    }

    /// <summary>The frequency.</summary>
    public double FrequencyMHz { get; internal init; }

    /// <summary>Vertical or Horizontal.</summary>
    public string Polarization { get; internal init; } = "";

    /// <summary>The ground's name, if it has one. On a route or a profile it is that of the land.</summary>
    public string? Ground { get; internal init; }

    /// <summary>The ground's conductivity.</summary>
    public double? ConductivitySm { get; internal init; }

    /// <summary>The ground's relative permittivity.</summary>
    public double? Permittivity { get; internal init; }

    /// <summary>The normalised surface impedance, if the ground was given by it.</summary>
    public string? SurfaceImpedance { get; internal init; }

    /// <summary>The sea's salinity, if given.</summary>
    public double? SalinityGramsPerLitre { get; internal init; }

    /// <summary>The sea's temperature, if given.</summary>
    public double? SeaTemperatureC { get; internal init; }

    /// <summary>The wind over the sea, if given.</summary>
    public double? WindSpeedMPerS { get; internal init; }

    /// <summary>The thickness of the layer on the land, if any.</summary>
    public double? LayerThicknessM { get; internal init; }

    /// <summary>The layer's horizontal permittivity.</summary>
    public double? LayerHorizontalPermittivity { get; internal init; }

    /// <summary>The layer's vertical permittivity.</summary>
    public double? LayerVerticalPermittivity { get; internal init; }
}
