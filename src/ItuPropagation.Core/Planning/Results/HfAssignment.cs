namespace ItuPropagation.Planning;

/// <summary>One line of a frequency plan: a link's channel for a block of hours, or why it has none that works.</summary>
public sealed record HfAssignment : HfLinkResult
{
    internal HfAssignment(NetLink link)
        : base(link)
    {
    }

    /// <summary>The hours, as a list.</summary>
    public string UtcHours => ListText.OfRuns(Link.UtcHours);

    /// <summary>The channel; null if it has none.</summary>
    public double? FrequencyMHz { get; internal init; }

    /// <summary>Whether the channel keeps every rule and reaches the required reliability in every case.</summary>
    public bool IsMet => Reason is null;

    /// <summary>Propagation, Interference, CoSite, Barred, FixedChanged, TwoWay or NoChannel; null if the need is met.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The same in words, with the hours, channels and other links concerned.</summary>
    public string? Explanation { get; internal init; }

    /// <summary>The least of our usable percentage, over the hours, months and sunspot numbers.</summary>
    public double? UsablePercent { get; internal init; }

    /// <summary>The lower of that and the reliability against the rest of the plan.</summary>
    public double? OverallUsablePercent { get; internal init; }

    /// <summary>P.533's least reliability against noise, over the hours, months and sunspot numbers.</summary>
    public double? ReliabilityPercent { get; internal init; }

    /// <summary>The least reliability against noise and the rest of the plan.</summary>
    public double? OverallReliabilityPercent { get; internal init; }

    /// <summary>The median S/I in the case of worst interference; null if no other link is near in frequency.</summary>
    public double? SirDb { get; internal init; }

    /// <summary>The months, as a list.</summary>
    public string Months => ListText.OfRuns(Link.Months);

    /// <summary>The values of R12, as a list.</summary>
    public string SunspotNumbers => ListText.Of(Link.SunspotNumbers);

    /// <summary>The modulation.</summary>
    public string Modulation => Link.Modulation.Name;

    /// <summary>The channel that the link has to keep, if any.</summary>
    public double? FixedFrequencyMHz => Link.FixedMHz;

    /// <summary>The channels that it may not have, as a list; null if there are none.</summary>
    public string? BarredChannelsMHz => Link.BarredMHz.Length > 0 ? ListText.Of(Link.BarredMHz) : null;

    /// <summary>The least offset from other links at the same site.</summary>
    public double CoSiteSeparationKHz => Link.CoSiteSeparationKHz;

    /// <summary>The distance within which two ends share a site.</summary>
    public double CoSiteDistanceKm => Link.CoSiteDistanceKm;

    /// <summary>The file of protection ratios; null for the built-in ones.</summary>
    public string? ProtectionRatioPath { get; internal init; }

    /// <summary>The hours of all needs that the whole plan meets; null from a check.</summary>
    public int? PlanMetHours { get; internal init; }

    /// <summary>No plan meets more hours than this. Where the two are equal, the plan is proven best.</summary>
    public int? PlanBoundHours { get; internal init; }

    /// <summary>This row, and for a conversation that was given as two links the same verdict for the way back.</summary>
    internal HfAssignment[] Rows() => Link.ListsBack ? [this, this with { Link = Link.Back! }] : [this];
}
