using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that gathers the piped links of a net, and works on them together.</summary>
public abstract class HfNetCmdlet : HfUsableCmdlet
{
    private const double DefaultTimeLimitSeconds = 30;

    private readonly List<NetLink> links = [];
    private readonly List<Companions> ownColumns = [];
    private bool hasPipedPower;

    /// <summary>What to call the link in results and explanations.</summary>
    /// <value>Its Id, or else its two ends</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? Name { get; set; }

    /// <summary>The usable percentage, from 1 to 100, at which an hour counts as served.</summary>
    /// <value>90, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredReliabilityPercent"), Quantity(Unit.Percent)]
    public double? RequiredReliability { get; set; }

    /// <summary>What to go by: our UsablePercent, or with Basic the sky wave's reliability by P.533 alone.</summary>
    /// <value>Usable</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(HfOutlook), nameof(HfOutlook.Criteria))]
    public string? Criterion { get; set; }

    /// <summary>
    /// Both directions have to work on one channel. The way back is the piped link with swapped ends and the same times. If
    /// there is none, each end keeps its antenna, and -ReturnPower and -ReturnNoise apply.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter TwoWay { get; set; }

    /// <summary>With -TwoWay: the power of the far end.</summary>
    /// <value>That of -Power</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ReturnPowerW"), Quantity(Unit.W)]
    public double? ReturnPower { get; set; }

    /// <summary>With -TwoWay: the man-made noise at the near end.</summary>
    /// <value>That of -Noise</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? ReturnNoise { get; set; }

    /// <summary>The most threads to use. The results do not depend on it.</summary>
    /// <value>One for each processor</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    private protected PlanningRun Run => new(Data, ThreadCount(ThrottleLimit), ShowProgress, StopToken);

    private protected override bool PlansWholeDays => true;

    private protected override void Process()
    {
        if (!TwoWay)
        {
            WarnUnused("without -TwoWay", nameof(ReturnPower), nameof(ReturnNoise));
        }

        hasPipedPower |= OriginOf(nameof(Power)) is Origin.Piped or Origin.Derived;
        if (ItemLinks().ToArray() is { Length: > 0 } completed)
        {
            links.AddRange(completed);
            ownColumns.Add(Companions);
        }
    }

    /// <summary>The links of the present item.</summary>
    private protected virtual IEnumerable<NetLink> ItemLinks() => Links(Circuit()).SelectMany(Complete);

    /// <summary>A circuit as a link for each period, with what the parameters ask of it.</summary>
    private protected List<NetLink> Links(HfCircuit circuit)
    {
        HfReceiver receiver = ReceiverWithWindows();
        string name = Name ?? Row.Text("Id") ?? $"{circuit.From} to {circuit.To}";
        HfCriterion criterion = ChooseCriterion(Criterion);
        double? returnPowerW = TwoWay && ReturnPower is { } powerW ? Check.Positive(powerW, nameof(ReturnPower), "W") : null;
        double targetPercent = Check.InRange(
            RequiredReliability ?? NetLink.DefaultTargetPercent, 1, 100, nameof(RequiredReliability), "%", "It is a percentage: write 90, not 0.9.");
        return LinkPeriods().ConvertAll(period => new NetLink(ownColumns.Count, name, circuit with { Period = period }, receiver)
        {
            SunspotNumbers = [.. period.SunspotNumbers.Distinct()],
            Months = [.. period.Months.Distinct()],
            UtcHours = [.. period.UtcHours.Distinct()],
            TargetPercent = targetPercent,
            Criterion = criterion,
            IsTwoWay = TwoWay,
            ReturnPowerW = returnPowerW,
            ReturnNoise = TwoWay ? ReturnNoise : null,
            FromName = IsTyped(nameof(From)) ? null : Row.Text(nameof(HfNetLink.FromName)),
            ToName = IsTyped(nameof(To)) ? null : Row.Text(nameof(HfNetLink.ToName)),
            DataSource = Data.Source,
        });
    }

    /// <summary>The periods in which the present link has to work. Each is ranked by itself.</summary>
    private protected virtual List<Period> LinkPeriods() => Periods(SunspotNumber);

    private protected override void End()
    {
        if (links.Count == 0)
        {
            if (ItemCount == 0)
            {
                WriteWarning("No links were piped in, so there is nothing to do.");
            }

            return;
        }

        List<NetLink> joined = JoinConversations(links);
        if (hasPipedPower && joined.Find(Conversations.IsMirrored) is { } alone)
        {
            WriteWarning(
                $"'{alone.Name}' has no way back among the links, so its far end is taken to have the same power. "
                + "Add that link, or give -ReturnPower.");
        }

        Work(joined);
    }

    private protected virtual List<NetLink> JoinConversations(List<NetLink> all) => Conversations.Join(all);

    /// <summary>The link with what the cmdlet's own parameters add, whole or in blocks of hours.</summary>
    private protected abstract IEnumerable<NetLink> Complete(NetLink link);

    private protected abstract void Work(IReadOnlyList<NetLink> all);

    /// <summary>Writes results, each with the own columns of the object that gave its link.</summary>
    private protected void EmitAll(IEnumerable<HfLinkResult> results)
    {
        foreach (HfLinkResult result in results)
        {
            ExplainMuf(result);
            WriteObject(ownColumns[result.Link.Index].AddTo(result));
        }
    }

    /// <summary>The listed channels and those of a band plan, in rising order.</summary>
    private protected double[] Pool(string linkName, double[]? listed, string? bandPlan, double? spacingKHz)
    {
        if (spacingKHz is { } stepKHz)
        {
            if (bandPlan is null)
            {
                throw new PropagationException("MissingBandPlan", "-ChannelSpacing divides the bands of -BandPlan, which is not given.");
            }

            Check.InRange(stepKHz, 0.5, 500, "ChannelSpacing", "kHz");
        }

        double[] pool = [.. Frequencies(listed, bandPlan, spacingKHz).Distinct().Order()];
        return pool.Length > 0 ? pool : throw new PropagationException(
            "EmptyPool", $"'{linkName}' has no channels to choose from. List them with -Frequency or in a Frequency column, or name a -BandPlan.");
    }

    private protected SearchClock Clock(double? limitSeconds) =>
        new(Check.InRange(limitSeconds ?? DefaultTimeLimitSeconds, 0, 86_400, "TimeLimit", "s"), ShowProgress, StopToken);

    private void ExplainMuf(HfLinkResult result)
    {
        bool isAnalogue = result.TimeWindowMs is null;
        if (result is HfLinkHourResult { FrequencyMHz: { } channelMHz } hour)
        {
            ExplainMuf(channelMHz, hour.ReliabilityPercent!.Value, hour.UsablePercent!.Value, hour.Mufs);
        }
        else if (isAnalogue && result is HfWindowRank window)
        {
            ExplainMuf(window.FrequencyMHz, window.MeanReliabilityPercent, window.MeanUsablePercent, null);
        }
        else if (isAnalogue && result is HfAssignment { FrequencyMHz: { } assignedMHz } need)
        {
            ExplainMuf(assignedMHz, need.ReliabilityPercent!.Value, need.UsablePercent!.Value, null);
        }
    }
}
