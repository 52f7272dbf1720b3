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
[Cmdlet(VerbsCommon.Get, "HfCollision"), OutputType(typeof(HfCollision))]
public sealed class GetHfCollisionCommand : HfBroadcastCmdlet
{
    private static readonly string[] PredictionOnly =
        [nameof(SunspotNumber), nameof(Method), nameof(ReferencePath), nameof(ProtectionRatioPath), nameof(MinimumFieldStrength), nameof(ThrottleLimit), nameof(IncludeReserved)];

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

        Period period = Period.Covering(periods);
        asked = ((Month ?? (object?)Time) is null ? null : period.Months, period.HasChosenHours ? WeeklyTime.OfHours(period.UtcHours) : null);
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
        Each(Broadcaster ?? [], code => _ = requirements.Find(row => NameText.Same(row.Broadcaster, code))
            ?? throw new PropagationException("UnknownBroadcaster", $"No piped requirement is of the broadcaster '{code}'. Use the code of the Broadcaster property."));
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
        foreach (BroadcastModel model in models)
        {
            if (!requirements.Exists(row => model.AirtimeOf(row) is not null))
            {
                WarnOnce(InvariantText.Of($"Month{model.Month}"), $"No piped requirement is on the air in month {model.Month}. Give -Month a month of the season.");
            }

            WriteObject(Collisions.Predicted(schedule, pairs, IsOwn, model), enumerateCollection: true);
        }
    }

    private bool IsOwn(HfRequirement row) => Broadcaster?.Any(code => NameText.Same(row.Broadcaster, code)) ?? true;

    private Overlap[] OwnOverlaps(List<HfRequirement> rows) =>
        [.. Overlaps.Find(rows, mostOffsetKHz, asked.Hours, StopToken).Where(overlap => IsOwn(rows[overlap.First]) || IsOwn(rows[overlap.Second]))];
}
