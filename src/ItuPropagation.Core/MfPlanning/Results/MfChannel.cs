namespace ItuPropagation.MfPlanning;

/// <summary>One channel for a site: the service that it gives, and the harm that it does.</summary>
public sealed record MfChannel : MfCase
{
    internal MfChannel(MfCase inputs)
        : base(inputs)
    {
    }

    /// <summary>Its place, from 1 for the best.</summary>
    public int Ranking { get; internal init; }

    /// <summary>
    /// The land served, in decibels over 1 km² and as the mean of day and night, less the harm. The measure is
    /// ours.
    /// </summary>
    public double MeritDb { get; internal init; }

    /// <summary>How far the ground wave must be above its own sky wave.</summary>
    public double MarginDb { get; internal init; }

    /// <summary>The power sum of the minimum field and the limits at the site, by day.</summary>
    public double? DayUsableMvm { get; internal init; }

    /// <summary>The same at night.</summary>
    public double? NightUsableMvm { get; internal init; }

    /// <summary>The land within the contour of that field, by day.</summary>
    public double? DayAreaKm2 { get; internal init; }

    /// <summary>The same at night, as far as the station's own sky wave allows.</summary>
    public double? NightAreaKm2 { get; internal init; }

    /// <summary>The rises in the usable fields of all protected stations, added up.</summary>
    public double HarmDb { get; internal init; }

    /// <summary>How many protected stations get more than the rule allows, counted by day and by night.</summary>
    public int HarmedCount { get; internal init; }

    /// <summary>
    /// The greatest power with this antenna that protects them all by day. It is null if none sets a limit.
    /// </summary>
    public double? MaxDayPowerW { get; internal init; }

    /// <summary>The station that sets it.</summary>
    public string? DayBoundBy { get; internal init; }

    /// <summary>The same at night.</summary>
    public double? MaxNightPowerW { get; internal init; }

    /// <summary>The station that sets that.</summary>
    public string? NightBoundBy { get; internal init; }
}
