namespace ItuPropagation.Groundwave;

/// <summary>The local mean of the field at one place on a route, and the fast fading about it.</summary>
public sealed record LocalMean
{
    /// <summary>The frequency.</summary>
    public double FrequencyMHz { get; internal init; }

    /// <summary>The distance along the route.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>The latitude, if the log has positions.</summary>
    public double? Latitude { get; internal init; }

    /// <summary>The longitude, if the log has positions.</summary>
    public double? Longitude { get; internal init; }

    /// <summary>The field here: the linear mean of the readings within one spacing.</summary>
    public double FieldStrengthDbuVm { get; internal init; }

    /// <summary>The linear mean over the window, or null if it holds too few samples.</summary>
    public double? LocalMeanDbuVm { get; internal init; }

    /// <summary>The field over its local mean, r₀ of the handbook's eq. (43).</summary>
    public double? FastFadingDb { get; internal init; }

    /// <summary>The number of independent samples in the window.</summary>
    public double SampleCount { get; internal init; }

    /// <summary>The window, 2L.</summary>
    public double WindowM { get; internal init; }

    /// <summary>The spacing of independent samples, d.</summary>
    public double SpacingM { get; internal init; }

    /// <summary>The samples that a mean needs, N.</summary>
    public int RequiredSamples { get; internal init; }

    /// <summary>Where these came from: a column of the handbook's Table A1, Estimated or Given.</summary>
    public string Settings { get; internal init; } = "";
}
