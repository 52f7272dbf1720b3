namespace ItuPropagation.MfPlanning;

/// <summary>
/// What an LF or MF antenna radiates in one direction. The fields are in mV/m at 1 km over a perfect plane.
/// </summary>
public sealed record MfAntennaField
{
    internal MfAntennaField()
    {
    }

    /// <summary>The antenna's text.</summary>
    public string TxAntenna { get; internal init; } = "";

    /// <summary>The power.</summary>
    public double PowerW { get; internal init; }

    /// <summary>The bearing, clockwise from true north.</summary>
    public double AzimuthDeg { get; internal init; }

    /// <summary>The angle above the horizon.</summary>
    public double ElevationDeg { get; internal init; }

    /// <summary>The sum of the towers' fields.</summary>
    public double TheoreticalMvm { get; internal init; }

    /// <summary>That with its nulls filled and 5% added, as 47 CFR 73.150 has it for an array.</summary>
    public double StandardMvm { get; internal init; }

    /// <summary>That with the augmentations, if there are any. Predictions use this field.</summary>
    public double AugmentedMvm { get; internal init; }
}
