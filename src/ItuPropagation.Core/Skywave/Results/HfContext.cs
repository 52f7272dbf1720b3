namespace ItuPropagation.Skywave;

/// <summary>What all results of one circuit and hour have in common. They share one of these, and hold no stage of the engine.</summary>
internal sealed record HfContext(
    HfCircuit Circuit, int Month, int UtcHour, double SunspotNumber, double DistanceKm, double AzimuthDeg, string DataSource, MufStatistics Mufs);

/// <summary>A signal against the noise at its receiver.</summary>
internal readonly record struct HfReception(HfSignal Signal, SignalToNoise Snr, double ReliabilityPercent, DigitalFigures? Digital)
{
    /// <summary>DCR, P.533-13's eq. (48); null for an analogue system.</summary>
    public double? DigitalReliabilityPercent => Digital?.WithoutScatterPercent * (1 - Digital?.ScatterProbability);
}
