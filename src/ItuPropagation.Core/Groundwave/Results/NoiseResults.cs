using ItuPropagation.Noise;

namespace ItuPropagation.Groundwave;

// These are types of their own, so that a result without noise has no empty Month or Service to hide a piped one.

/// <summary>The noise at one receiver, for the percentage of the time.</summary>
internal sealed record HeardNoise(Listening Listening, double FrequencyMHz, double FactorDb)
{
    public double FieldDbuVm => NoiseMix.FieldDbuVm(FactorDb, FrequencyMHz, Listening.BandwidthHz);

    public double PowerDbW => NoiseMix.PowerDbW(FactorDb, Listening.BandwidthHz);
}

/// <summary>The ground wave at one distance, with the noise there.</summary>
public sealed record GroundwaveSnr : GroundwaveField
{
    internal GroundwaveSnr(GroundwaveField field, HeardNoise noise)
        : base(field) => Heard = noise;

    /// <summary>The S/N that is reached for the percentage of the time.</summary>
    public double SnrDb => FieldStrengthDbuVm - NoiseFieldDbuVm;

    /// <summary>How far that lies above the S/N that is needed, if one was given.</summary>
    public double? SnrMarginDb => SnrDb - RequiredSnrDb;

    /// <summary>The noise as the power from a short monopole without losses.</summary>
    public double NoisePowerDbW => Heard.PowerDbW;

    /// <summary>The named requirement, if one was given.</summary>
    public string? Service => Heard.Listening.Service;

    /// <summary>The receiver's bandwidth.</summary>
    public double BandwidthHz => Heard.Listening.BandwidthHz;

    /// <summary>The S/N that is needed in that bandwidth.</summary>
    public double? RequiredSnrDb => Heard.Listening.RequiredSnrDb;

    /// <summary>The share of the time for which the noise is not exceeded.</summary>
    public double Percent => Heard.Listening.Percent;

    /// <summary>The man-made environment or level.</summary>
    public string Noise => Heard.Listening.ManMade.ToString();

    /// <summary>The month of the atmospheric noise, 1 to 12. Null if that noise is left out.</summary>
    public int? Month => Heard.Listening.Occasion?.Month;

    /// <summary>Its hour, 0 to 23 UTC.</summary>
    public int? UtcHour => Heard.Listening.Occasion?.UtcHour;

    /// <summary>Its date and hour, as in 2026-07-01T17:00:00Z; null for a month with no date.</summary>
    public string? TimeUtc => Heard.Listening.Occasion?.TimeUtc;

    /// <summary>The method of Get-RadioNoise that gives the same noise.</summary>
    public string NoiseMethod => Heard.Listening.NoiseMethod.Name;

    /// <summary>Itu for the official maps of noise, BuiltIn for the fit to them.</summary>
    public string? DataSource => Heard.Listening.Occasion?.Data.Source;

    /// <summary>The noise in the bandwidth as a field strength, for that share of the time.</summary>
    public double NoiseFieldDbuVm => Heard.FieldDbuVm;

    internal HeardNoise Heard { get; }
}

/// <summary>The distance at which the S/N falls to what is needed.</summary>
public sealed record GroundwaveNoiseRange : GroundwaveRange
{
    internal GroundwaveNoiseRange(GroundwaveRange range, HeardNoise noise)
        : base(range) => Heard = noise;

    /// <inheritdoc cref="GroundwaveSnr.Service"/>
    public string? Service => Heard.Listening.Service;

    /// <inheritdoc cref="GroundwaveSnr.BandwidthHz"/>
    public double BandwidthHz => Heard.Listening.BandwidthHz;

    /// <inheritdoc cref="GroundwaveSnr.RequiredSnrDb"/>
    public double? RequiredSnrDb => Heard.Listening.RequiredSnrDb;

    /// <inheritdoc cref="GroundwaveSnr.Percent"/>
    public double Percent => Heard.Listening.Percent;

    /// <inheritdoc cref="GroundwaveSnr.Noise"/>
    public string Noise => Heard.Listening.ManMade.ToString();

    /// <inheritdoc cref="GroundwaveSnr.Month"/>
    public int? Month => Heard.Listening.Occasion?.Month;

    /// <inheritdoc cref="GroundwaveSnr.UtcHour"/>
    public int? UtcHour => Heard.Listening.Occasion?.UtcHour;

    /// <inheritdoc cref="GroundwaveSnr.TimeUtc"/>
    public string? TimeUtc => Heard.Listening.Occasion?.TimeUtc;

    /// <inheritdoc cref="GroundwaveSnr.NoiseMethod"/>
    public string NoiseMethod => Heard.Listening.NoiseMethod.Name;

    /// <inheritdoc cref="GroundwaveSnr.DataSource"/>
    public string? DataSource => Heard.Listening.Occasion?.Data.Source;

    /// <inheritdoc cref="GroundwaveSnr.NoiseFieldDbuVm"/>
    public double NoiseFieldDbuVm => Heard.FieldDbuVm;

    internal HeardNoise Heard { get; }
}

/// <summary>The point of one radial at which the S/N falls to what is needed.</summary>
public sealed record GroundwaveNoisePoint : GroundwaveContourPoint
{
    internal GroundwaveNoisePoint(GroundwaveContourPoint point, HeardNoise noise)
        : base(point) => Heard = noise;

    /// <inheritdoc cref="GroundwaveSnr.Service"/>
    public string? Service => Heard.Listening.Service;

    /// <inheritdoc cref="GroundwaveSnr.BandwidthHz"/>
    public double BandwidthHz => Heard.Listening.BandwidthHz;

    /// <inheritdoc cref="GroundwaveSnr.RequiredSnrDb"/>
    public double? RequiredSnrDb => Heard.Listening.RequiredSnrDb;

    /// <inheritdoc cref="GroundwaveSnr.Percent"/>
    public double Percent => Heard.Listening.Percent;

    /// <inheritdoc cref="GroundwaveSnr.Noise"/>
    public string Noise => Heard.Listening.ManMade.ToString();

    /// <inheritdoc cref="GroundwaveSnr.Month"/>
    public int? Month => Heard.Listening.Occasion?.Month;

    /// <inheritdoc cref="GroundwaveSnr.UtcHour"/>
    public int? UtcHour => Heard.Listening.Occasion?.UtcHour;

    /// <inheritdoc cref="GroundwaveSnr.TimeUtc"/>
    public string? TimeUtc => Heard.Listening.Occasion?.TimeUtc;

    /// <inheritdoc cref="GroundwaveSnr.NoiseMethod"/>
    public string NoiseMethod => Heard.Listening.NoiseMethod.Name;

    /// <inheritdoc cref="GroundwaveSnr.DataSource"/>
    public string? DataSource => Heard.Listening.Occasion?.Data.Source;

    /// <inheritdoc cref="GroundwaveSnr.NoiseFieldDbuVm"/>
    public double NoiseFieldDbuVm => Heard.FieldDbuVm;

    internal HeardNoise Heard { get; }
}
