using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Finds the fewest channels that keep every link of a net working, or the best few.</summary>
/// <remarks>
/// <para>
/// The set gives each piped link a channel whose UsablePercent reaches the required reliability in every hour, month and
/// sunspot number asked for: a day and night complement, or a scan list for ALE. The links are taken to share their channels,
/// so interference between them is not counted.
/// </para>
/// <para>
/// With -MaxChannels it is the set of that size that serves the most hours, and -TradeOff shows what each further channel
/// buys. A set is proven best unless the time limit ends the search; LowerBound and ServedHourBound then say how far off it
/// may be. Hours that it does not serve are warned of, and -Unserved gives them.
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
/// <example>
/// <code>'Juba', 'Wau', 'Torit', 'Malakal' | Get-HfNetLink -Power 100W -Antenna 'Dipole height=5m' | Find-HfChannelSet -TwoWay -Frequency 2..11:0.5 -Month 1, 7 -SunspotNumber 60 -Noise Rural -TradeOff</code>
/// How many hours one, two, three ... channels serve.
/// </example>
/// <seealso cref="GetHfNetLinkCommand"/>
/// <seealso cref="ExportHfNetCardCommand"/>
/// <seealso cref="FindHfFrequencyCommand"/>
/// <seealso cref="NewHfFrequencyPlanCommand"/>
[Cmdlet(VerbsCommon.Find, "HfChannelSet"), OutputType(typeof(HfChannelSet), typeof(HfChannelHour), typeof(HfChannelTradeOff))]
[Excludes(nameof(Table), nameof(TradeOff), nameof(Unserved))]
[Excludes(nameof(TradeOff), nameof(Unserved))]
[Needs(nameof(From), nameof(To))]
public sealed class FindHfChannelSetCommand : HfPoolCmdlet
{
    /// <summary>The most channels that the net can have. If more are needed, the set is the one that serves the most hours.</summary>
    /// <value>No limit</value>
    [Parameter, WholeNumber]
    public int? MaxChannels { get; set; }

    /// <summary>Gives, in place of the set, the best set of each size, up to -MaxChannels. Export-PropagationChart draws them.</summary>
    [Parameter]
    public SwitchParameter TradeOff { get; set; }

    /// <summary>Gives, in place of the set, each hour of each link that it does not serve, with its best channel of the set.</summary>
    [Parameter]
    public SwitchParameter Unserved { get; set; }

    /// <summary>Gives, in place of the set, each link's hour-by-hour table on it. An hour that is not served gets its best channel, and IsMet false.</summary>
    [Parameter]
    public SwitchParameter Table { get; set; }

    /// <summary>The time after which the search settles for its best set. The predictions before it are not counted.</summary>
    /// <value>30 s</value>
    [Parameter, Quantity(Unit.Seconds)]
    public double? TimeLimit { get; set; }

    private protected override void Begin()
    {
        if (MaxChannels is { } most)
        {
            Check.InRange(most, 1, 1_000_000, nameof(MaxChannels));
        }
    }

    private protected override void Work(IReadOnlyList<NetLink> all)
    {
        SearchClock clock = Clock(TimeLimit);
        var problem = new ChannelSetProblem(LinkDay.Predict(all, Run));
        if (TradeOff)
        {
            WriteTradeOff([.. problem.TradeOff(clock, MaxChannels)]);
            return;
        }

        HfChannelSet set = problem.Solve(clock, MaxChannels);
        WarnIfNotProven(set);
        if (Unserved)
        {
            EmitAll(problem.Table(set).Where(hour => !hour.IsMet));
            return;
        }

        WarnOfUnservedHours(set);
        if (Table)
        {
            EmitAll(problem.Table(set));
        }
        else
        {
            WriteObject(set);
        }
    }

    private void WriteTradeOff(HfChannelTradeOff[] steps)
    {
        if (steps.Length == 0)
        {
            WriteWarning("No channel of the pool serves any hour, so there is no trade-off.");
        }
        else if (!Array.TrueForAll(steps, step => step.IsProven))
        {
            WriteWarning("The time limit ended the search for some sizes. Their ServedHourBound says how far off they may be.");
        }

        WriteObject(steps, enumerateCollection: true);
    }

    private void WarnIfNotProven(HfChannelSet set)
    {
        if (set.ServedHourCount < set.ServedHourBound)
        {
            WarnOnce("NotProven", $"The time limit ended the search at {set.ServedHourCount} hours served. No set serves more than {set.ServedHourBound}.");
        }
        else if (!set.IsMinimal)
        {
            WarnOnce("NotProven", $"The time limit ended the search at {set.ChannelCount} channels. At least {set.LowerBound} are needed.");
        }
    }

    private void WarnOfUnservedHours(HfChannelSet set)
    {
        if (set.UnservedHourCount == 0)
        {
            return;
        }

        int beyondPoolCount = set.HourCount - set.ServableHourCount;
        string shortfall = beyondPoolCount == set.UnservedHourCount
            ? InvariantText.Of($"No channel of the pool serves {beyondPoolCount} of the {set.HourCount} hours.")
            : InvariantText.Of($"The set leaves {set.UnservedHourCount} of the {set.HourCount} hours unserved, and the whole pool {beyondPoolCount}.");
        string outcome = Table ? "Each gets its best channel, with IsMet false." : "-Unserved gives them.";
        string advice = set.ServableHourCount == 0
            ? " Check the power, the antennas, -Noise and -Service, or lower -RequiredReliability."
            : "";
        WriteWarning($"{shortfall} {outcome}{advice}");
    }
}
