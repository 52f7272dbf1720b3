namespace ItuPropagation.Jobs;

/// <summary>A circuit of a VOACAP batch list with one of its antennas, under the names that the HF cmdlets take.</summary>
public sealed record VoacapBatchCircuit
{
    internal VoacapBatchCircuit(string from, string to) => (From, To) = (from, to);

    /// <summary>The transmitter's position.</summary>
    public string From { get; }

    /// <summary>The receiver's position.</summary>
    public string To { get; }

    /// <summary>The transmitter's power.</summary>
    public double? PowerW { get; internal init; }

    /// <summary>The transmitting antenna.</summary>
    public string? TxAntenna { get; internal init; }

    /// <summary>The bearing of its axis, if it is directional.</summary>
    public double? TxBearingDeg { get; internal init; }

    /// <summary>The lowest frequency on which this antenna is used.</summary>
    public double? LowestFrequencyMHz { get; internal init; }

    /// <summary>The highest frequency on which this antenna is used.</summary>
    public double? HighestFrequencyMHz { get; internal init; }
}
