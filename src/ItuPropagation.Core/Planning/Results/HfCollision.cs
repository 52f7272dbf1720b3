namespace ItuPropagation.Planning;

/// <summary>Two requirements that share time on nearby frequencies, and what each does to the other. The harm is null if it was not predicted.</summary>
public sealed record HfCollision : HfBroadcastResult
{
    private readonly HfRequirement other;
    private readonly Airtime shared;
    private readonly Prediction? prediction;

    internal HfCollision(
        HfRequirement requirement, HfRequirement other, Airtime shared, HashSet<HfRequirement> alternatives, Prediction? prediction = null)
        : base(requirement, prediction?.Model)
    {
        this.other = other;
        this.shared = shared;
        this.prediction = prediction;
        IsAlternative = alternatives.Contains(requirement);
        IsOtherAlternative = alternatives.Contains(other);
    }

    /// <summary>The first requirement's frequency.</summary>
    public int FrequencyKHz => Requirement.FrequencyKHz!.Value;

    /// <summary>The other requirement's number, or else its line.</summary>
    public string OtherId => other.Label;

    /// <summary>The other's broadcaster.</summary>
    public string? OtherBroadcaster => other.Broadcaster;

    /// <summary>The other's site.</summary>
    public string OtherSiteCode => other.SiteCode;

    /// <summary>The other's target.</summary>
    public string OtherZones => other.Zones;

    /// <summary>Whether the other's antenna is an approximation.</summary>
    public bool IsOtherAntennaApproximate => other.IsAntennaApproximate;

    /// <summary>The other's frequency.</summary>
    public int OtherFrequencyKHz => other.FrequencyKHz!.Value;

    /// <summary>The difference between the frequencies, never negative.</summary>
    public int OffsetKHz => Math.Abs(FrequencyKHz - OtherFrequencyKHz);

    /// <summary>Whether one organization manages both, and so can settle it alone.</summary>
    public bool IsSameManager => Requirement.HasManagerOf(other);

    /// <summary>The organization that manages the first's frequencies.</summary>
    public string? FrequencyManager => Requirement.FrequencyManager;

    /// <summary>That of the other.</summary>
    public string? OtherFrequencyManager => other.FrequencyManager;

    /// <summary>Whether the two are one emission: of one site, frequency and broadcaster. Such rows overlap, but never collide.</summary>
    public bool IsSameEmission => Emissions.AreOne(Requirement, other);

    /// <summary>Whether the first looks like an alternative registration: the same service is on at the same time within 10 kHz.</summary>
    public bool IsAlternative { get; }

    /// <summary>Whether the other does.</summary>
    public bool IsOtherAlternative { get; }

    /// <summary>The times of day at which both are on the air.</summary>
    public string SharedUtc => shared.Week.TimesOfDay;

    /// <summary>The days on which those times fall. 1 is Sunday.</summary>
    public string SharedDays => shared.Week.Days;

    /// <summary>The length of that time.</summary>
    public double SharedHoursPerWeek => shared.Week.Minutes / 60.0;

    /// <summary>The first date of both.</summary>
    public string FirstDate => Airtime.Iso(shared.First);

    /// <summary>The last date of both.</summary>
    public string LastDate => Airtime.Iso(shared.Last);

    /// <summary>The months that were ranked together.</summary>
    public string? Months => prediction is null ? null : ListText.OfRuns(prediction.Months.Months);

    /// <summary>How many of the dates of both lie in those months.</summary>
    public int? SharedDateCount => prediction?.Months.DaysOf(shared);

    /// <summary>The least median S/I where the first gives service, with the other weighted for offset and modulation; null if it serves nowhere.</summary>
    public double? SirDb => prediction?.Suffered.SirDb;

    /// <summary>The S/I that the first needs.</summary>
    public double? ProtectionRatioDb => prediction?.Model.Ratios.RequiredDb(Requirement.Kind);

    /// <summary>The zones and quadrants in which it gets less; null if there are none.</summary>
    public string? HurtZones => prediction?.Suffered.Zones;

    /// <summary>The share of its test points at which it does.</summary>
    public double? HurtPercent => 100.0 * prediction?.Suffered.Hurt.Length / prediction?.PointCount;

    /// <summary>The hours that it loses, each weighted by the share of its test points that are hurt. Over several months, the mean of all their dates.</summary>
    public double? LostHoursPerWeek => prediction?.Suffered.LostHours;

    /// <summary>The least median S/I where the other gives service.</summary>
    public double? OtherSirDb => prediction?.Caused.SirDb;

    /// <summary>The S/I that the other needs.</summary>
    public double? OtherProtectionRatioDb => prediction?.Model.Ratios.RequiredDb(other.Kind);

    /// <summary>The zones and quadrants in which the other is hurt.</summary>
    public string? OtherHurtZones => prediction?.Caused.Zones;

    /// <summary>The share of the other's test points that are hurt.</summary>
    public double? OtherHurtPercent => 100.0 * prediction?.Caused.Hurt.Length / prediction?.OtherPointCount;

    /// <summary>The hours that the other loses.</summary>
    public double? OtherLostHoursPerWeek => prediction?.Caused.LostHours;

    /// <summary>The hours that both lose, by which collisions are ordered.</summary>
    public double? TotalLostHoursPerWeek => LostHoursPerWeek + OtherLostHoursPerWeek;

    internal sealed record Prediction(SeasonMonths Months, PairHarm Harm, int PointCount, int OtherPointCount)
    {
        public BroadcastModel Model => Harm.Worst!;

        public Harm Suffered => Harm.First;

        public Harm Caused => Harm.Second;
    }
}
