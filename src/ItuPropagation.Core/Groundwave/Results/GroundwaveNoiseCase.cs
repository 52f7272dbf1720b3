using ItuPropagation.Noise;

namespace ItuPropagation.Groundwave;

/// <summary>A ground wave with the noise at its receiver. All of this is null unless noise was asked for.</summary>
public abstract record GroundwaveNoiseCase : GroundwaveCase
{
    private protected GroundwaveNoiseCase(GroundwaveCase inputs, Listening? listening, double? noiseFactorDb)
        : base(inputs)
    {
        if (listening is null)
        {
            return;
        }

        Service = listening.Service;
        BandwidthHz = listening.BandwidthHz;
        RequiredSnrDb = listening.RequiredSnrDb;
        Percent = listening.Percent;
        Noise = listening.ManMade.ToString();
        Month = listening.Occasion?.Month;
        UtcHour = listening.Occasion?.UtcHour;
        NoiseMethod = listening.NoiseMethod.Name;
        DataSource = listening.Occasion?.Data.Source;
        if (noiseFactorDb is { } factorDb)
        {
            NoiseFieldDbuVm = NoiseMix.FieldDbuVm(factorDb, FrequencyMHz, listening.BandwidthHz);
            NoisePowerDbW = NoiseMix.PowerDbW(factorDb, listening.BandwidthHz);
        }
    }

    /// <summary>The named requirement, if one was given.</summary>
    public string? Service { get; }

    /// <summary>The receiver's bandwidth.</summary>
    public double? BandwidthHz { get; }

    /// <summary>The S/N that is needed in that bandwidth.</summary>
    public double? RequiredSnrDb { get; }

    /// <summary>The share of the time for which the noise is not exceeded.</summary>
    public double? Percent { get; }

    /// <summary>The man-made environment or level.</summary>
    public string? Noise { get; }

    /// <summary>The month of the atmospheric noise, 1 to 12.</summary>
    public int? Month { get; }

    /// <summary>Its hour, 0 to 23 UTC.</summary>
    internal int? UtcHour { get; }

    /// <summary>The method of Get-RadioNoise that gives the same noise.</summary>
    public string? NoiseMethod { get; }

    /// <summary>Itu for the official maps of noise, BuiltIn for the fit to them.</summary>
    public string? DataSource { get; }

    /// <summary>The noise in the bandwidth as a field strength, for that share of the time.</summary>
    public double? NoiseFieldDbuVm { get; }

    /// <summary>The same noise as the power from a short monopole without losses.</summary>
    public double? NoisePowerDbW { get; }
}
