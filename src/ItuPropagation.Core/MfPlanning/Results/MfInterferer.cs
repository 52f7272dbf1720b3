namespace ItuPropagation.MfPlanning;

/// <summary>What one station adds to the interference at the site of another.</summary>
public sealed record MfInterferer : MfCase
{
    internal MfInterferer(MfCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The interfering station's name.</summary>
    public string Interferer { get; internal init; } = "";

    /// <summary>Its position.</summary>
    public string To { get; internal init; } = "";

    /// <summary>How far its frequency is above the wanted one.</summary>
    public double OffsetKHz { get; internal init; }

    /// <summary>How far away it is.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>Its bearing from the wanted station.</summary>
    public double AzimuthDeg { get; internal init; }

    /// <summary>Sky or Ground. It is null for a station that only overlaps.</summary>
    public string? Wave { get; internal init; }

    /// <summary>
    /// Its field here. The sky wave is that of 10% of nights by the FCC's rule, and else the median.
    /// </summary>
    public double? FieldMvm { get; internal init; }

    /// <summary>The ratio that the wanted station needs over it.</summary>
    public double? ProtectionRatioDb { get; internal init; }

    /// <summary>Where that figure is from: 47 CFR, Second-hand, Memory or File.</summary>
    public string? RatioSource { get; internal init; }

    /// <summary>The field times the ratio.</summary>
    public double? LimitMvm { get; internal init; }

    /// <summary>Its share of the plain power sum.</summary>
    public double? SharePercent { get; internal init; }

    /// <summary>Whether it counts with 50% exclusion.</summary>
    public bool? IsInNightLimit { get; internal init; }

    /// <summary>Whether it counts with 25% exclusion.</summary>
    public bool? IsInRss25 { get; internal init; }

    /// <summary>Whether it is of the wanted station's network.</summary>
    public bool IsSynchronized { get; internal init; }

    /// <summary>Whether it is directional, but was taken to radiate evenly.</summary>
    public bool LacksPattern { get; internal init; }

    /// <summary>The contours that overlap on land, as the wanted station's level and its own in mV/m.</summary>
    public string? Overlaps { get; internal init; }

    /// <summary>The land in the largest of those overlaps.</summary>
    public double? OverlapKm2 { get; internal init; }
}
