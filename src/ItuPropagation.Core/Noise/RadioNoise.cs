using ItuPropagation.Geodesy;

namespace ItuPropagation.Noise;

/// <summary>The radio noise at a place, by P.372. Noise factors are in dB above kT0b, for a short vertical monopole.</summary>
public sealed record RadioNoise
{
    private readonly Position place;
    private readonly NoiseMix mix;

    internal RadioNoise(ReceiverNoise receiver, int utcHour, double frequencyMHz, double bandwidthHz, string dataSource)
    {
        (place, mix) = (receiver.Place, receiver.At(receiver.Method.CircuitHourOfNoise(utcHour), frequencyMHz));
        (Month, UtcHour, FrequencyMHz, BandwidthHz) = (receiver.Month, utcHour, frequencyMHz, bandwidthHz);
        (Noise, Method, DataSource) = (receiver.ManMade.ToString(), receiver.Method.Name, dataSource);
        (TotalDb, TotalUpperDecileDb, TotalLowerDecileDb) = mix.LogNormalTotal(receiver.Method.WideNoiseDeviationDb);
    }

    /// <summary>The place.</summary>
    public string Position => place.ToString();

    /// <summary>The month, 1 to 12.</summary>
    public int Month { get; }

    /// <summary>The date and hour, as in 2026-07-01T17:00:00Z; null for a month with no date.</summary>
    public string? TimeUtc { get; internal init; }

    /// <summary>The hour, 0 to 23 UTC.</summary>
    public int UtcHour { get; }

    /// <summary>The frequency.</summary>
    public double FrequencyMHz { get; }

    /// <summary>The bandwidth of NoisePowerDbW and NoiseFieldDbuVm.</summary>
    public double BandwidthHz { get; }

    /// <summary>The man-made environment or level.</summary>
    public string Noise { get; }

    /// <summary>The median atmospheric noise factor.</summary>
    public double AtmosphericDb => mix.Atmospheric.MedianDb;

    /// <summary>How far its upper decile lies above that.</summary>
    public double AtmosphericUpperDecileDb => mix.Atmospheric.UpperDecileDb;

    /// <summary>How far its lower decile lies below that.</summary>
    public double AtmosphericLowerDecileDb => mix.Atmospheric.LowerDecileDb;

    /// <summary>The median man-made noise factor.</summary>
    public double ManMadeDb => mix.ManMade.MedianDb;

    /// <summary>How far its upper decile lies above that.</summary>
    public double ManMadeUpperDecileDb => mix.ManMade.UpperDecileDb;

    /// <summary>How far its lower decile lies below that.</summary>
    public double ManMadeLowerDecileDb => mix.ManMade.LowerDecileDb;

    /// <summary>The median galactic noise factor. Its deciles lie 2 dB either side.</summary>
    public double GalacticDb => mix.Galactic.MedianDb;

    /// <summary>The median of the total as P.372 combines it, F_amT.</summary>
    public double TotalDb { get; }

    /// <summary>How far its upper decile lies above that.</summary>
    public double TotalUpperDecileDb { get; }

    /// <summary>How far its lower decile lies below that.</summary>
    public double TotalLowerDecileDb { get; }

    /// <summary>The power sum of the three medians, which is the F_a of the S/N.</summary>
    public double NoiseFactorDb => mix.Sum.MedianDb;

    /// <summary>The power of that sum in the bandwidth.</summary>
    public double NoisePowerDbW => NoiseMix.PowerDbW(NoiseFactorDb, BandwidthHz);

    /// <summary>The same noise as a vertical field strength, to set beside a ground wave.</summary>
    public double NoiseFieldDbuVm => NoiseMix.FieldDbuVm(NoiseFactorDb, FrequencyMHz, BandwidthHz);

    /// <summary>The method.</summary>
    public string Method { get; }

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource { get; }
}
