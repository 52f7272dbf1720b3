using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>
/// Moves some rows of a broadcasting season to other channels, so that fewer hours are lost to collisions.
/// </summary>
/// <remarks>
/// <para>
/// Pipe in a whole season. All of it comes back, in its order and ready for Export-HfSchedule. A moved row
/// has IsMoved, OldFrequencyKHz, GainedHoursPerWeek, Helps and Hurts. The search makes least the hours that
/// both sides lose in the collisions between different managers, as Get-HfCollision counts them. New harm
/// within one manager counts in full too, and moves that are left over end such collisions. The season never
/// comes back worse, and the same input and seed give the same moves.
/// </para>
/// <para>
/// A moved row keeps to Article 12's bands and raster, and clear of reserved channels. The rows of one
/// emission move together. A move holds for all of a row's dates, but is judged only in the months that are
/// given. A row that cannot be predicted stays, and others keep clear of it. This is not ITU's official
/// analysis, and our protection ratios are assumptions.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content site.txt 'NOR North                          AAA 52N30 013E20', 'WES West                           BBB 51N00 002W30'
/// Set-Content antenna.txt '146 AHR(S)2/2/0.5'
/// Set-Content cirafp.911 '37NW40N  4W1   1', '37NE37N  3E1   2'
/// Set-Content B26.txt (
///     ' 9500 1800 2000 37                             NOR  100 225       0 146 1234567 251026 280327 D       Spa        AAA ONE ONE     1',
///     ' 9505 1900 2100 37NW                           WES  250 185       0 146 23456   251026 280327 D       Spa        BBB TWO TWO     2')
/// $season = Import-HfSchedule B26.txt | Optimize-HfSchedule -Month 3 -SunspotNumber 90 -SameBand -Broadcaster TWO
/// $season | Where-Object IsMoved
/// $season | Export-HfSchedule B26proposed.txt
/// </code>
/// Two made-up services to Spain collide. The second moves, and the season is written with that one change.
/// </example>
/// <seealso cref="GetHfCollisionCommand"/>
/// <seealso cref="FindHfFrequencyCommand"/>
/// <seealso cref="ExportHfScheduleCommand"/>
[Cmdlet(VerbsCommon.Optimize, "HfSchedule"), OutputType(typeof(HfOptimizedRequirement))]
public sealed class OptimizeHfScheduleCommand : HfBroadcastCmdlet
{
    private const int DefaultMaxMoves = 100, GreatestMaxMoves = 1_000_000;

    private readonly List<HfRequirement> requirements = [];
    private readonly List<(bool IsFixed, Companions Columns)> piped = [];
    private BroadcastModel[] models = [];
    private MoveRules? rules;

    /// <summary>The most rows that may move. An emission counts for all its rows.</summary>
    /// <value>100</value>
    [Parameter, WholeNumber]
    public int? MaxMoves { get; set; }

    /// <summary>
    /// Keeps each row in its broadcasting band. One within 5% of a band may move into it, and one that is
    /// farther out stays.
    /// </summary>
    [Parameter]
    public SwitchParameter SameBand { get; set; }

    /// <summary>Lets only the rows of these broadcasters move. The harm to all others still counts.</summary>
    [Parameter, TextList]
    public string[]? Broadcaster { get; set; }

    /// <summary>Lets only the rows of these frequency managers move.</summary>
    [Parameter, Alias("FrequencyManager"), TextList]
    public string[]? Manager { get; set; }

    /// <summary>
    /// The Id of each row that must stay, with the rest of its emission. A piped row stays too if its column
    /// Fixed or IsFixed is true.
    /// </summary>
    [Parameter, Alias("FixedId"), TextList]
    public string[]? Fixed { get; set; }

    /// <summary>
    /// The most points of its reliability against noise that a move may cost a row, in any month. It holds
    /// for both ReliabilityPercent and MeanReliabilityPercent of Get-HfServiceCoverage. In another band it
    /// also holds for the share of the target and time that gets the minimum field.
    /// </summary>
    /// <value>5, which is our choice</value>
    [Parameter, Quantity(Unit.Percent)]
    public double? MaxReliabilityLoss { get; set; }

    /// <summary>The S/N needed for that reliability, in 4 kHz for AM, 10 kHz for DRM and 3 kHz for SSB.</summary>
    /// <value>That of the service Am, Drm or Ssb of Get-HfReliability</value>
    [Parameter, Alias("RequiredSnrDb"), Quantity(Unit.Db)]
    public double? RequiredSnr { get; set; }

    /// <summary>The man-made noise for that reliability: an environment, or a level in dB(W/Hz).</summary>
    /// <value>Residential</value>
    [Parameter, NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    /// <summary>The seed of the search. Another may give other moves.</summary>
    /// <value>1</value>
    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    /// <summary>
    /// The most time for the search, without the predictions before and after it. It is turned into a number
    /// of steps that an ordinary core takes well within that time, so that a busy machine gives the same
    /// moves, though later.
    /// </summary>
    /// <value>30 s</value>
    [Parameter, Quantity(Unit.Seconds)]
    public double? TimeLimit { get; set; }

    private protected override void Begin()
    {
        double mostLoss = MaxReliabilityLoss ?? MoveRules.UsualReliabilityLoss;
        double limitSeconds = TimeLimit ?? MoveRules.UsualTimeLimitSeconds;
        int mostMoves = Check.InRange(MaxMoves ?? DefaultMaxMoves, 0, GreatestMaxMoves, nameof(MaxMoves), "rows");
        rules = new MoveRules(MayMove, mostMoves)
        {
            SameBand = SameBand,
            MostReliabilityLoss = Check.InRange(mostLoss, 0, 100, nameof(MaxReliabilityLoss), "%"),
            Seed = Seed ?? 1,
            TimeLimitSeconds = Check.InRange(limitSeconds, 0, 86_400, nameof(TimeLimit), "s"),
        };
        models =
            Array.ConvertAll(Models(), model => model with { Noise = Noise ?? model.Noise, RequiredSnrDb = RequiredSnr });
        if (models.Length == 0)
        {
            throw new PropagationException(
                "InvalidTime", "There is no time and sunspot number to judge the season by.");
        }
    }

    private protected override void Gather(HfRequirement requirement)
    {
        bool isFixed = Row.Read(new FlagAttribute(), nameof(Fixed), "IsFixed") is SwitchParameter { IsPresent: true };
        piped.Add((isFixed, Companions));
        requirements.Add(requirement);
    }

    private protected override void End()
    {
        // A season that lacks a row, or a choice that was mistyped, would give moves that nobody asked for.
        if (requirements.Count > 0 && requirements.Count < ItemCount)
        {
            throw new PropagationException(
                "IncompleteSeason", "Nothing was optimized, since rows would be missing from the season. Correct them first.");
        }

        if (requirements.Count == 0 || !CheckCodes(requirements, Broadcaster, Manager))
        {
            return;
        }

        if (Array.Find(Fixed ?? [], id => !requirements.Exists(row => row.Label == id)) is { } unknown)
        {
            throw new PropagationException(
                "UnknownRequirement", $"No piped requirement has the Id '{unknown}' of -Fixed, so nothing was optimized.");
        }

        Transmission?[] transmissions = Resolve();
        WarnIfOneParty(requirements);
        WarnOfEmptyMonths(requirements, models);
        var months = new SeasonMonths(models, requirements);
        var season = new SeasonRows([.. requirements], transmissions, months, ChosenHours(Periods()));
        foreach ((int index, HfOptimizedRequirement row) in SeasonOptimizer.Optimize(season, rules!).Index())
        {
            WriteObject(piped[index].Columns.AddTo(row));
        }
    }

    private bool MayMove(int index) =>
        IsOf(requirements[index], Broadcaster, Manager)
        && !piped[index].IsFixed
        && Fixed?.Contains(requirements[index].Label) != true;

    /// <summary>Each row that can be predicted, and null for the others, which one warning counts.</summary>
    private Transmission?[] Resolve()
    {
        var reasons = new List<string>();
        Transmission? TransmissionOf(HfRequirement row)
        {
            if (row.IsReserved)
            {
                return null;
            }

            if (row.FrequencyKHz is null)
            {
                reasons.Add($"Requirement {row.Label} names only a band. Find-HfFrequency gives it a channel.");
                return null;
            }

            return Input.TryResolve(row, fault => reasons.Add(fault.Message));
        }

        Transmission?[] transmissions = [.. requirements.Select(TransmissionOf)];
        if (reasons.Count > 0)
        {
            WarnOnce(
                "Unpredicted", $"{reasons.Count} of {requirements.Count} rows cannot be predicted, and stay where they are. {reasons[0]}");
        }

        return transmissions;
    }
}
