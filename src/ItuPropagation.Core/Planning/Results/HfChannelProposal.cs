namespace ItuPropagation.Planning;

/// <summary>A channel for a broadcasting requirement, with all other requirements fixed.</summary>
public sealed record HfChannelProposal : HfBroadcastResult
{
    internal HfChannelProposal(HfRequirement requirement, BroadcastModel model, double frequencyKHz, PointService[] points, double scorePercent, Encounter[] near)
        : base(requirement, model)
    {
        string? Names(Func<Encounter, double> lostHours) => near.Where(other => lostHours(other) > 0).OrderByDescending(lostHours).ToArray() is { Length: > 0 } others
            ? string.Join("; ", others.Select(other => other.Requirement.Title))
            : null;

        (FrequencyKHz, Hurts, HurtBy) = ((int)frequencyKHz, Names(other => other.CausedHours), Names(other => other.SufferedHours));
        (MeanReliabilityPercent, MeanOverallReliabilityPercent) = (points.Average(point => point.BasicPercent), points.Average(point => point.OverallPercent));
        (LostHoursPerWeek, OtherLostHoursPerWeek) = (near.Sum(other => other.SufferedHours), near.Sum(other => other.CausedHours));
        CollisionCount = near.Count(other => other.SufferedHours + other.CausedHours > 0);
        ScorePercent = scorePercent;
    }

    /// <summary>1 for the best.</summary>
    public int Ranking { get; internal init; }

    /// <summary>The channel.</summary>
    public int FrequencyKHz { get; }

    /// <summary>The same, as the other commands take it.</summary>
    public double FrequencyMHz => FrequencyKHz / 1000.0;

    /// <summary>The channel that the requirement has now; null if it names only a band.</summary>
    public int? CurrentFrequencyKHz => Requirement.FrequencyKHz;

    /// <summary>The mean overall reliability, less the hours taken from others as a percentage of its own hours.</summary>
    public double ScorePercent { get; }

    /// <summary>How far that is above the score of the current channel; null if there is none.</summary>
    public double? GainPercent { get; internal init; }

    /// <summary>The mean over the target and the time on the air of the reliability against noise.</summary>
    public double MeanReliabilityPercent { get; }

    /// <summary>The same against noise and the rest of the schedule.</summary>
    public double MeanOverallReliabilityPercent { get; }

    /// <summary>The collisions that it would have.</summary>
    public int CollisionCount { get; }

    /// <summary>The broadcasters and requirements that it would hurt, worst first; null for none.</summary>
    public string? Hurts { get; }

    /// <summary>The hours that they would lose.</summary>
    public double OtherLostHoursPerWeek { get; }

    /// <summary>Those that would hurt it, worst first; null for none.</summary>
    public string? HurtBy { get; }

    /// <summary>The hours that it would lose to them.</summary>
    public double LostHoursPerWeek { get; }

    internal sealed record Encounter(HfRequirement Requirement, double CausedHours, double SufferedHours);
}
