namespace ItuPropagation.MfPlanning;

/// <summary>The interference at the site of a station, by day or by night.</summary>
public sealed record MfInterference : MfCase
{
    internal MfInterference(MfCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The least field that gives service there, against noise and interference.</summary>
    public double UsableFieldMvm { get; internal init; }

    /// <summary>The same in decibels.</summary>
    public double UsableFieldDbuVm => FieldLevel.ToDbuVm(UsableFieldMvm);

    /// <summary>
    /// By the FCC's rule at night: the RSS of the limits with 50% exclusion, which bounds the station's
    /// service.
    /// </summary>
    public double? NightLimitMvm { get; internal init; }

    /// <summary>The same with 25% exclusion, to which the station is protected.</summary>
    public double? Rss25Mvm { get; internal init; }

    /// <summary>The RSS of all the limits, with no exclusion.</summary>
    public double PowerSumMvm { get; internal init; }

    /// <summary>How many stations have a limit here.</summary>
    public int InterfererCount { get; internal init; }

    /// <summary>How many of them are in the night limit.</summary>
    public int? NightLimitCount { get; internal init; }

    /// <summary>How many are in the RSS with 25% exclusion.</summary>
    public int? Rss25Count { get; internal init; }

    /// <summary>The station with the greatest limit.</summary>
    public string? Strongest { get; internal init; }

    /// <summary>That limit.</summary>
    public double? StrongestMvm { get; internal init; }

    /// <summary>The greatest limits in mV/m, each with its share of the power sum, down to 1%.</summary>
    public string? Shares { get; internal init; }

    /// <summary>How many of the interferers are directional, but were taken to radiate evenly.</summary>
    public int MissingPatternCount { get; internal init; }

    /// <summary>
    /// By the FCC's rule by day: how many pairs of contours overlap on land, against 47 CFR 73.37.
    /// </summary>
    public int? OverlapCount { get; internal init; }

    /// <summary>Those stations, each with the levels of this station's contour and of its own in mV/m.</summary>
    public string? Overlaps { get; internal init; }

    /// <summary>
    /// The night limit by which proposals are judged: with them, and without anything dropping out.
    /// </summary>
    public double? ProposedLimitMvm { get; internal init; }

    /// <summary>The same with 25% exclusion.</summary>
    public double? ProposedRss25Mvm { get; internal init; }

    /// <summary>How much the proposals raise the plain power sum of the limits and the minimum field.</summary>
    public double? RiseDb { get; internal init; }
}
