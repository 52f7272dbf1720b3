using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that gathers the piped links of a net, and works on them together.</summary>
public abstract class HfNetCmdlet : HfServiceCmdlet
{
    private const double DefaultTimeLimitSeconds = 30;

    private readonly List<NetLink> links = [];
    private readonly List<Companions> ownColumns = [];

    /// <summary>What to call the link in results and explanations.</summary>
    /// <value>Its Id, or else its two ends</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? Name { get; set; }

    /// <summary>The reliability, above 0 and up to 100%, at which an hour counts as served.</summary>
    /// <value>90, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredReliabilityPercent"), Quantity(Unit.Percent)]
    public double? RequiredReliability { get; set; }

    /// <summary>The most threads to use. The results do not depend on it.</summary>
    /// <value>One for each processor</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    private protected PlanningRun Run => new(Data, ThreadCount(ThrottleLimit), ShowProgress, StopToken);

    private protected override void Process()
    {
        if (Row.Has(nameof(HfReliability.TimeWindowMs)))
        {
            WarnOnce("DigitalWindows", "Planning goes by the basic reliability, so the piped windows of a digital system change nothing.");
        }

        HfCircuit circuit = Circuit();
        HfReceiver receiver = Receiver();
        string name = Name ?? Row.Text("Id") ?? $"{circuit.From} to {circuit.To}";
        double targetPercent = Check.InRange(
            RequiredReliability ?? NetLink.DefaultTargetPercent, 1, 100, nameof(RequiredReliability), "%", "It is a percentage: write 90, not 0.9.");
        IEnumerable<NetLink> wanted = LinkPeriods().Select(period => new NetLink(ownColumns.Count, name, circuit with { Period = period }, receiver)
        {
            SunspotNumbers = [.. period.SunspotNumbers.Distinct()],
            Months = [.. period.Months.Distinct()],
            UtcHours = [.. period.UtcHours.Distinct()],
            TargetPercent = targetPercent,
            DataSource = Data.Source,
        });
        if (wanted.SelectMany(Complete).ToArray() is { Length: > 0 } completed)
        {
            links.AddRange(completed);
            ownColumns.Add(Companions);
        }
    }

    /// <summary>The periods in which the present link has to work. Each is ranked by itself.</summary>
    private protected virtual List<Period> LinkPeriods() => Periods(SunspotNumber);

    private protected override void End()
    {
        if (links.Count > 0)
        {
            Work(links);
        }
        else if (ItemCount == 0)
        {
            WriteWarning("No links were piped in, so there is nothing to do.");
        }
    }

    /// <summary>The link with what the cmdlet's own parameters add, whole or in blocks of hours.</summary>
    private protected abstract IEnumerable<NetLink> Complete(NetLink link);

    private protected abstract void Work(IReadOnlyList<NetLink> all);

    /// <summary>Writes results, each with the own columns of the object that gave its link.</summary>
    private protected void EmitAll(IEnumerable<HfLinkResult> results)
    {
        foreach (HfLinkResult result in results)
        {
            WriteObject(ownColumns[result.Link.Index].AddTo(result));
        }
    }

    /// <summary>The listed channels and those of a band plan, in rising order.</summary>
    private protected double[] Pool(NetLink link, double[]? listed, string? bandPlan, double? spacingKHz)
    {
        double[] planned = bandPlan is not null ? BandPlan.All[bandPlan].ChannelsMHz(spacingKHz is { } stepKHz ? Check.InRange(stepKHz, 0.5, 500, "ChannelSpacing", "kHz") : null)
            : spacingKHz is null ? []
            : throw new PropagationException("MissingBandPlan", "-ChannelSpacing divides the bands of -BandPlan, which is not given.");
        double[] pool = [.. CheckedFrequencies([.. listed ?? [], .. planned], link.Circuit.Rules).Distinct().Order()];
        return pool.Length > 0 ? pool : throw new PropagationException(
            "EmptyPool", $"'{link.Name}' has no channels to choose from. List them with -Frequency or in a Frequency column, or name a -BandPlan.");
    }

    private protected SearchClock Clock(double? limitSeconds) =>
        new(Check.InRange(limitSeconds ?? DefaultTimeLimitSeconds, 0, 86_400, "TimeLimit", "s"), ShowProgress, StopToken);
}
