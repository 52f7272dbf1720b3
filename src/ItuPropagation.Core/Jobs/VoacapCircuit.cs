namespace ItuPropagation.Jobs;

/// <summary>One month, hour and frequency of a VOACAP deck, under the names that the HF cmdlets take. Null means that the deck does not say.</summary>
public sealed record VoacapCircuit
{
    internal VoacapCircuit(string from, string to) => (From, To) = (from, to);

    /// <summary>The transmitter's position.</summary>
    public string From { get; internal init; }

    /// <summary>The receiver's position.</summary>
    public string To { get; internal init; }

    /// <summary>Whether the signal goes the long way round.</summary>
    public bool LongPath { get; internal init; }

    /// <summary>1 to 12.</summary>
    public int Month { get; internal init; }

    /// <summary>0 to 23.</summary>
    public int UtcHour { get; internal init; }

    /// <summary>R12, as the deck gives it.</summary>
    public double SunspotNumber { get; internal init; }

    /// <summary>The frequency.</summary>
    public double? FrequencyMHz { get; internal init; }

    /// <summary>The transmitter's power.</summary>
    public double? PowerW { get; internal init; }

    /// <summary>The transmitting antenna for this frequency.</summary>
    public string? TxAntenna { get; internal init; }

    /// <summary>The bearing of its axis, if it is directional.</summary>
    public double? TxBearingDeg { get; internal init; }

    /// <summary>The receiving antenna for this frequency.</summary>
    public string? RxAntenna { get; internal init; }

    /// <summary>The bearing of its axis, if it is directional.</summary>
    public double? RxBearingDeg { get; internal init; }

    /// <summary>The man-made noise: an environment, or the level at this frequency.</summary>
    public string? Noise { get; internal init; }

    /// <summary>The bandwidth in which the S/N is stated.</summary>
    public double? BandwidthHz { get; internal init; }

    /// <summary>The S/N needed in that bandwidth, converted from the deck's dB-Hz.</summary>
    public double? RequiredSnrDb { get; internal init; }

    /// <summary>The deck's required reliability, for which the S/N that is exceeded is then given.</summary>
    public double? Percent { get; internal init; }
}
