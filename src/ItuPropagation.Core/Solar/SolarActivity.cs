namespace ItuPropagation.Solar;

/// <summary>A smoothed sunspot number on the scale that the ionospheric maps need, and where it came from.</summary>
public sealed record SolarActivity
{
    /// <summary>The year, or null for a converted value that was given none.</summary>
    public int? Year { get; init; }

    /// <summary>The month, 1 to 12, or null for a converted value that was given none.</summary>
    public int? Month { get; init; }

    /// <summary>R12, the 12-month running mean, on the scale that was used until 2015.</summary>
    public required double SunspotNumber { get; init; }

    /// <summary>The lower end of a forecast's range, on the same scale.</summary>
    public double? LowSunspotNumber { get; init; }

    /// <summary>The upper end of a forecast's range, on the same scale.</summary>
    public double? HighSunspotNumber { get; init; }

    /// <summary>Observed, Provisional, Estimate, Forecast or Given.</summary>
    public required string Status { get; init; }

    /// <summary>Whether the number is a forecast.</summary>
    public bool IsForecast => Status == nameof(SunspotStatus.Forecast);

    /// <summary>The number as published or given.</summary>
    public required double SourceValue { get; init; }

    /// <summary>The scale of <see cref="SourceValue"/>: Version2, or Flux for the 10.7 cm flux in solar flux units.</summary>
    public required string Scale { get; init; }

    /// <summary>How R12 follows from <see cref="SourceValue"/>.</summary>
    public required string Conversion { get; init; }

    /// <summary>The publisher and the file, BuiltIn for the built-in estimate, or Given.</summary>
    public required string Source { get; init; }

    /// <summary><see cref="Source"/>, under the name by which predictions show it.</summary>
    public string SunspotSource => Source;
}
