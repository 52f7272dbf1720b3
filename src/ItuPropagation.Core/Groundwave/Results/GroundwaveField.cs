namespace ItuPropagation.Groundwave;

/// <summary>The ground wave at one distance.</summary>
public record GroundwaveField : GroundwaveCase
{
    internal GroundwaveField(GroundwaveCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The distance from the transmitter.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>The field strength.</summary>
    public double FieldStrengthDbuVm { get; internal init; }

    /// <summary>The basic transmission loss. P368-9 has none for a horizontal antenna on the ground.</summary>
    public double? BasicLossDb { get; internal init; }

    /// <summary>The power available from a short monopole without losses. P368-10 gives LFMF's figure, which is 6 dB more.</summary>
    public double ReceivedPowerDbW { get; internal init; }

    /// <summary>ShortMonopole, or LFMF where that power counts the ground's image twice, as that program does.</summary>
    public string ReceivedPowerRule { get; internal init; } = "";

    /// <summary>How far the field is below that over a perfect plane, before the local losses.</summary>
    public double AttenuationDb { get; internal init; }

    /// <summary>The losses of street, structure, building and obstacle, with the margin for the percentage of locations.</summary>
    public double LocalLossDb { get; internal init; }

    /// <summary>The secondary phase: the lag behind a wave in the air at the surface. The urban formulas give none.</summary>
    public double? PhaseLagDeg { get; internal init; }

    /// <summary>The secondary phase as a delay.</summary>
    public double? PhaseDelayMicroseconds { get; internal init; }

    /// <summary>The additional secondary factor: that delay less the one over calm sea of 5 S/m, by the same method.</summary>
    public double? AsfMicroseconds { get; internal init; }

    /// <summary>For the integral equation, the change in level when its step was halved.</summary>
    public double? ErrorEstimateDb { get; internal init; }

    /// <summary>For the integral equation, the change in phase when its step was halved.</summary>
    public double? PhaseErrorEstimateDeg { get; internal init; }
}
