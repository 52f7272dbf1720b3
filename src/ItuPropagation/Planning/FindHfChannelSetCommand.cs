using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Finds the fewest channels that keep every link of a net working.</summary>
/// <remarks>
/// <para>
/// The set gives each piped link a channel that reaches the required reliability in every hour, month and sunspot number
/// asked for: a day and night complement, or a scan list for ALE. The links are taken to share their channels, so
/// interference between them is not counted.
/// </para>
/// <para>
/// The set is proven minimal, unless the time limit ends the search; LowerBound then says how far off it may be. Hours that
/// no channel of the pool serves are warned of and listed in Unserved.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content links.csv 'Name,From,To', 'North,JO62,JO99', 'South,JO62,JN61'
/// Import-PropagationCase links.csv | Find-HfChannelSet -Frequency 2.5..16:0.5 -Month 1, 4, 7, 10 -SunspotNumber 10, 120 -RequiredReliability 70
/// </code>
/// A complement for all seasons, at low and high solar activity.
/// </example>
/// <example>
/// <code>Find-HfChannelSet JO62 JN61 -BandPlan Maritime -Month 7 -SunspotNumber 70 -RequiredReliability 70 -Table</code>
/// Which channel of the smallest set to use in each hour.
/// </example>
/// <seealso cref="FindHfFrequencyCommand"/>
/// <seealso cref="NewHfFrequencyPlanCommand"/>
[Cmdlet(VerbsCommon.Find, "HfChannelSet"), OutputType(typeof(HfChannelSet), typeof(HfChannelHour))]
[Needs(nameof(From), nameof(To))]
public sealed class FindHfChannelSetCommand : HfPoolCmdlet
{
    /// <summary>Gives, in place of the set, each link's hour-by-hour table on it. An hour that is not served has IsMet false.</summary>
    [Parameter]
    public SwitchParameter Table { get; set; }

    /// <summary>The time after which the search settles for its best set. The predictions before it are not counted.</summary>
    /// <value>30 s</value>
    [Parameter, Quantity(Unit.Seconds)]
    public double? TimeLimit { get; set; }

    private protected override void Work(IReadOnlyList<NetLink> all)
    {
        SearchClock clock = Clock(TimeLimit);
        LinkDay[] days = LinkDay.Predict(all, Run);
        HfChannelSet set = new ChannelSetProblem(days).Solve(clock);
        if (!set.IsMinimal)
        {
            WarnOnce("NotProven", $"The time limit ended the search at {set.ChannelCount} channels. At least {set.LowerBound} are needed.");
        }

        if (set.UnservedHourCount > 0)
        {
            WarnOnce("Unserved", $"No channel of the pool serves {set.UnservedHourCount} of the {set.HourCount} hours. {(Table ? "They have IsMet false" : "Unserved lists them")}.");
        }

        if (Table)
        {
            EmitAll(days.SelectMany(day => ChannelRanking.Table([day], frequencyMHz => set.Channels.Contains(frequencyMHz))));
        }
        else
        {
            WriteObject(set);
        }
    }
}
