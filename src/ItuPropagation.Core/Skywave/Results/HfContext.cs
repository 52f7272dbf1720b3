namespace ItuPropagation.Skywave;

/// <summary>What all results of one circuit and hour have in common. They share one of these, and hold no stage of the engine.</summary>
internal sealed record HfContext(
    HfCircuit Circuit, int Month, int UtcHour, double SunspotNumber, double DistanceKm, double AzimuthDeg, string DataSource, MufStatistics Mufs)
{
    /// <summary>A field, so that it is read without a copy.</summary>
    public MufStatistics Mufs = Mufs;
}

/// <summary>A signal against the noise at its receiver.</summary>
internal record struct HfReception(HfSignal Signal, SignalToNoise Snr, double ReliabilityPercent, DigitalFigures? Digital)
{
    // These are fields so that each step of the engine can fill in its own part, with no copy of the whole.
    public HfSignal Signal = Signal;
    public SignalToNoise Snr = Snr;

    /// <summary>DCR; null for an analogue system.</summary>
    public readonly double? DigitalReliabilityPercent => Digital?.ReliabilityPercent;
}
