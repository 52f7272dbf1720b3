using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Finds the best channels for HF circuits, along a route, or for one requirement of a broadcasting schedule.</summary>
/// <remarks>
/// <para>
/// For circuits it ranks the stations and channels of each hour by UsablePercent, which is our figure: see Get-HfReliability.
/// -Window ranks them for all the hours on one frequency, and -Table gives an hour-by-hour table that changes channel as
/// seldom as the required reliability allows. An hour that cannot be met gets its best channel.
/// </para>
/// <para>
/// With -Station it takes the points of Get-RadioRoute, and gives the best station and channel to call from each. IsChange
/// marks where to change, and -Table changes only where it has to.
/// </para>
/// <para>
/// With -Schedule it takes requirements from Import-HfSchedule, and ranks the channels for each with all others fixed. A
/// channel scores its mean overall reliability over the target, less the hours that it takes from others as a percentage
/// of its own. It tries Article 12's bands, within 0.7 to 1.4 times any design frequency of the antenna, and keeps clear of
/// the channels reserved for disaster relief. This is not ITU's official analysis, and our protection ratios are assumptions.
/// </para>
/// </remarks>
/// <example>
/// <code>Find-HfFrequency London Madrid -BandPlan Amateur -Time 21:00 -TimeZone London -Power 400W -Service SsbAmateur</code>
/// Tonight's best bands between two towns. Get-Help about_ItuPropagation_Glossary explains the columns' terms.
/// </example>
/// <example>
/// <code>
/// Set-Content stations.csv 'Name,From,Frequency', 'Shannon,IO52,5.5; 8.9; 13.3', 'Gander,GN28,5.6; 8.8; 11.3'
/// Import-PropagationCase stations.csv | Find-HfFrequency -To '53,-30' -Month 3 -UtcHour 6, 12 -SunspotNumber 90
/// </code>
/// Which station to listen to from mid-Atlantic, and on which of its channels.
/// </example>
/// <example>
/// <code>Find-HfFrequency IO91wm JN61 -BandPlan Amateur -Month 3 -SunspotNumber 90 -Power 100W -Service CwAmateur -RequiredReliability 80 -Table</code>
/// A day's table with the fewest changes of band.
/// </example>
/// <example>
/// <code>
/// $stations = @{ Name = 'Shannon'; Position = 'IO52'; Frequency = 3, 5.5, 8.9, 13.3 }, @{ Name = 'Gander'; Position = 'GN28'; Frequency = 3.5, 5.6, 8.8, 11.3 }
/// Get-RadioRoute London, 'New York' -Speed 480kn -Departure '2026-03-21 11:00' | Find-HfFrequency -Station $stations -Power 400W -Table
/// </code>
/// Whom a flight should call, and when to change.
/// </example>
/// <seealso cref="GetRadioRouteCommand"/>
/// <seealso cref="FindHfChannelSetCommand"/>
/// <seealso cref="GetHfCollisionCommand"/>
[Cmdlet(VerbsCommon.Find, "HfFrequency")]
[OutputType(typeof(HfChannelRank), typeof(HfWindowRank), typeof(HfChannelHour), typeof(HfChannelProposal), typeof(HfRouteChannel))]
[Excludes(nameof(Table), nameof(Top), nameof(Window))]
public sealed partial class FindHfFrequencyCommand : HfPoolCmdlet
{
    private const int DefaultTop = 3;

    private static readonly NameSet<Func<NetLink, object>> Groupings = new(
        nameof(GroupBy), ("All", _ => 0), ("Circuit", link => link.Index), ("From", link => link.Circuit.From), ("To", link => link.Circuit.To));

    private int top;

    /// <summary>How many of the best to give, for each hour, window or requirement.</summary>
    /// <value>3, or along a route 1</value>
    [Parameter, WholeNumber]
    public int? Top { get; set; }

    /// <summary>Ranks for all the hours on one frequency: by the share that reach the required reliability, then by the mean.</summary>
    [Parameter]
    public SwitchParameter Window { get; set; }

    /// <summary>Gives one channel for each hour, with as few changes as the required reliability allows. Over a whole day, one at midnight counts too.</summary>
    [Parameter]
    public SwitchParameter Table { get; set; }

    /// <summary>Which of the piped circuits are alternatives to each other: all, none but itself, or those that share an end.</summary>
    /// <value>All, or for a table Circuit</value>
    [Parameter, Text, Names(typeof(FindHfFrequencyCommand), nameof(Groupings))]
    public string? GroupBy { get; set; }

    private protected override void Begin()
    {
        top = Check.InRange(Top ?? (Station is null ? DefaultTop : 1), 1, 1_000_000, nameof(Top));
        if (Station is not null)
        {
            stations = StationRows.ReadAll(Station);
        }
    }

    private protected override void Process()
    {
        if (Schedule is not null)
        {
            Propose(Schedule);
        }
        else if (To is null && Row.Has(nameof(HfRequirement.Zones)))
        {
            throw new PropagationException("MissingSchedule", "To find channels for a broadcasting requirement, give the season's other requirements with -Schedule.");
        }
        else
        {
            base.Process();
        }
    }

    private protected override void End()
    {
        if (Station is not null && ItemCount == 0)
        {
            throw new PropagationException("EmptyRoute", "No points of a route were piped in. Get-RadioRoute makes them.");
        }

        if (Schedule is null)
        {
            base.End();
        }
    }

    private protected override void Work(IReadOnlyList<NetLink> all)
    {
        if (Station is not null)
        {
            AdviseRoute(LinkDay.Predict(all, Run));
            return;
        }

        Func<NetLink, object> groupOf = Groupings[GroupBy ?? (Table ? "Circuit" : "All")];
        IEnumerable<IEnumerable<LinkDay>> groups = LinkDay.Predict(all, Run).GroupBy(day => groupOf(day.Link));
        if (Table)
        {
            EmitTable([.. groups.SelectMany(rivals => ChannelRanking.Table(rivals))], "hours");
        }
        else if (Window)
        {
            EmitAll(groups.SelectMany(rivals => ChannelRanking.OverWindow(rivals, top)));
        }
        else
        {
            EmitAll(groups.SelectMany(rivals => ChannelRanking.ByHour(rivals, top)));
        }
    }

    private void EmitTable(HfLinkHourResult[] rows, string steps)
    {
        int unmetCount = rows.Count(row => !row.IsMet);
        if (unmetCount > 0)
        {
            WarnOnce(
                "Unmet",
                $"No channel meets the required reliability in {unmetCount} of the {rows.Length} {steps}. Each gets its best channel, with IsMet false.");
        }

        EmitAll(rows);
    }
}
