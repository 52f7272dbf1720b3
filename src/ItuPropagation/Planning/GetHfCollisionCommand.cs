using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets the pairs of broadcasting requirements that hurt each other.</summary>
/// <remarks>
/// <para>
/// Pipe in a whole schedule. Two requirements overlap if their dates meet, they share a minute of the week and their
/// frequencies are at most 10 kHz apart. They collide if, at a test point and hour where one gives service, its median S/I
/// against the other is below the protection ratio. The worst come first: by the hours lost in a week, each weighted by the
/// share of the target that is hurt. -Month and -UtcHour narrow the time that counts.
/// </para>
/// <para>
/// Rows of one site, frequency and broadcaster that are on together are one emission, and do not collide. Pairs within one
/// manager come after the rest. A star marks a row that looks like an alternative registration. Several months give one
/// ranking, in which a pair counts for the dates on which both rows are on the air.
/// </para>
/// <para>
/// -OverlapOnly predicts nothing, needs no reference tables, and lists every overlap of the season. This is not ITU's
/// official analysis, and our protection ratios are assumptions.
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
/// Import-HfSchedule B26.txt | Get-HfCollision -Month 3 -SunspotNumber 90
/// </code>
/// Two made-up services to Spain, 5 kHz apart, share an hour on weekdays.
/// </example>
/// <seealso cref="ImportHfScheduleCommand"/>
/// <seealso cref="FindHfFrequencyCommand"/>
/// <seealso cref="OptimizeHfScheduleCommand"/>
[Cmdlet(VerbsCommon.Get, "HfCollision"), OutputType(typeof(HfCollision))]
public sealed class GetHfCollisionCommand : HfBroadcastCmdlet
{
    private static readonly string[] PredictionOnly =
    [
        nameof(SunspotNumber), nameof(Method), nameof(ReferencePath), nameof(ProtectionRatioPath), nameof(MinimumFieldStrength),
        nameof(ThrottleLimit), nameof(IncludeReserved), nameof(Ionosphere), .. DailyInputs,
    ];

    private readonly List<HfRequirement> requirements = [];
    private BroadcastModel[] models = [];
    private double mostOffsetKHz;
    private (int[]? Months, WeeklyTime? Hours) asked;

    /// <summary>Skips the prediction, and lists every pair that overlaps: in the whole season, unless -Month is given.</summary>
    [Parameter]
    public SwitchParameter OverlapOnly { get; set; }

    /// <summary>Keeps only the pairs with one of these broadcasters, whose requirement then stands first.</summary>
    [Parameter, TextList]
    public string[]? Broadcaster { get; set; }

    /// <summary>Keeps only the pairs with a requirement of one of these frequency managers, which then stands first.</summary>
    [Parameter, Alias("FrequencyManager"), TextList]
    public string[]? Manager { get; set; }

    /// <summary>The greatest difference in frequency that counts.</summary>
    /// <value>10 kHz</value>
    [Parameter, Quantity(Unit.KHz)]
    public double? MaximumOffset { get; set; }

    /// <summary>Also predicts the rows that only hold a channel free for disaster relief. They aim at the whole world all day, and swamp the list.</summary>
    [Parameter]
    public SwitchParameter IncludeReserved { get; set; }

    private protected override void Begin()
    {
        mostOffsetKHz = Check.InRange(MaximumOffset ?? Overlaps.UsualOffsetKHz, 0, 100, nameof(MaximumOffset), "kHz");
        ReadTimes();
        if (Periods() is not { Count: > 0 } periods)
        {
            throw new PropagationException("InvalidTime", "-Time holds no time that can be used.");
        }

        asked = ((Month ?? (object?)Time) is null ? null : Period.Covering(periods).Months, ChosenHours(periods));
        if (!OverlapOnly)
        {
            models = Array.ConvertAll(Models(), model => model with { MostOffsetKHz = mostOffsetKHz });
        }
        else if (Array.FindAll(PredictionOnly, IsTyped) is { Length: > 0 } idle)
        {
            WriteWarning($"-OverlapOnly predicts nothing, so it has no use for -{string.Join(" or -", idle)}.");
        }
    }

    private protected override void Gather(HfRequirement requirement) => requirements.Add(requirement);

    private protected override void End()
    {
        CheckCodes(requirements, Broadcaster, Manager);
        WarnIfOneParty(requirements);
        if (requirements.Count(row => row.FrequencyKHz is null) is > 0 and var open)
        {
            WarnOnce("BandOnly", $"{open} of the requirements name only a band, and so overlap nothing. Find-HfFrequency gives them channels.");
        }

        if (OverlapOnly)
        {
            IEnumerable<Overlap> overlaps = OwnOverlaps(requirements).Where(overlap => asked.Months?.Any(overlap.Shared.Touches) ?? true);
            WriteObject(Collisions.Listed(requirements, overlaps, IsOwn), enumerateCollection: true);
            return;
        }

        Transmission[] schedule = Input.Transmissions(requirements.Where(row => IncludeReserved || !row.IsReserved));
        Overlap[] pairs = OwnOverlaps([.. schedule.Select(transmission => transmission.Requirement)]);
        WarnOfEmptyMonths(requirements, models);
        foreach (BroadcastModel[] months in BySunspotNumber(models))
        {
            WriteObject(Collisions.Predicted(schedule, pairs, IsOwn, new SeasonMonths(months, requirements)), enumerateCollection: true);
        }
    }

    private bool IsOwn(HfRequirement row) => IsOf(row, Broadcaster, Manager);

    private Overlap[] OwnOverlaps(List<HfRequirement> rows) =>
        [.. Overlaps.Find(rows, mostOffsetKHz, asked.Hours, StopToken).Where(overlap => IsOwn(rows[overlap.First]) || IsOwn(rows[overlap.Second]))];
}
