namespace ItuPropagation.Planning;

/// <summary>What one transmission does to another's target.</summary>
/// <param name="LostHours">The hours of a week that are spoiled, each weighted by the share of the target's points at which it is.</param>
/// <param name="SirDb">The least median S/I at a point and hour that is served; null if none is.</param>
/// <param name="Hurt">The points that are hurt at any time.</param>
internal readonly record struct Harm(double LostHours, double? SirDb, TestPoint[] Hurt)
{
    public static Harm None => new(0, null, []);

    /// <summary>The zones and quadrants of the points that are hurt; null if none is.</summary>
    public string? Zones => Hurt.Length > 0 ? CirafZones.TextOf(Hurt) : null;

    /// <summary>This and another month's harm to the same target together.</summary>
    public Harm With(Harm other, double weight, TestPoint[] target)
    {
        double? sirDb = SirDb is null || other.SirDb < SirDb ? other.SirDb : SirDb;
        TestPoint[] hurt = Hurt.Length == 0 ? other.Hurt : [.. target.Intersect(Hurt.Concat(other.Hurt))];
        return new Harm(LostHours + weight * other.LostHours, sirDb, hurt);
    }
}

/// <summary>What two transmissions do to each other over the months that were asked for.</summary>
/// <param name="First">What the first suffers.</param>
/// <param name="Second">What the second suffers.</param>
/// <param name="Worst">The month in which the two lose most in a week; null if they share none.</param>
/// <param name="WorstHours">What they lose then.</param>
internal readonly record struct PairHarm(Harm First, Harm Second, BroadcastModel? Worst, double WorstHours)
{
    public static PairHarm None => new(Harm.None, Harm.None, null, 0);

    public double LostHours => First.LostHours + Second.LostHours;

    public PairHarm Swapped => this with { First = Second, Second = First };
}
