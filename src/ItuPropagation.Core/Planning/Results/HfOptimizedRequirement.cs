namespace ItuPropagation.Planning;

/// <summary>A row of an optimized season. What describes a move is null for a row that stays.</summary>
public sealed record HfOptimizedRequirement : HfRequirement
{
    private readonly Totals totals;

    internal HfOptimizedRequirement(HfRequirement row, Totals totals)
        : base(row) => this.totals = totals;

    /// <summary>Whether it has a new frequency.</summary>
    public bool IsMoved => OldFrequencyKHz is not null;

    /// <summary>The frequency that it has left.</summary>
    public int? OldFrequencyKHz { get; internal init; }

    /// <summary>
    /// The hours that it and the rows of other managers no longer lose to each other. These add up to the
    /// season's gain.
    /// </summary>
    public double? GainedHoursPerWeek { get; internal init; }

    /// <summary>The same for the rows of its own manager.</summary>
    public double? SameManagerGainedHoursPerWeek { get; internal init; }

    /// <summary>
    /// The hours that it no longer loses itself, to anyone. They are negative where it takes on more to spare
    /// others.
    /// </summary>
    public double? OwnGainedHoursPerWeek { get; internal init; }

    /// <summary>
    /// The broadcasters and requirements that lose less to it than before, most helped first; null for none.
    /// </summary>
    public string? Helps { get; internal init; }

    /// <summary>Those that lose more to it, worst first; null for none.</summary>
    public string? Hurts { get; internal init; }

    /// <summary>Its mean reliability against noise on the frequency that it has left.</summary>
    public double? OldMeanReliabilityPercent { get; internal init; }

    /// <summary>The same on its new frequency.</summary>
    public double? MeanReliabilityPercent { get; internal init; }

    /// <summary>The hours that the whole season lost between different managers as it was given.</summary>
    public double OldSeasonLostHoursPerWeek => totals.HoursBefore;

    /// <summary>The same after all the moves.</summary>
    public double SeasonLostHoursPerWeek => totals.HoursAfter;

    internal sealed record Totals(double HoursBefore, double HoursAfter);
}
