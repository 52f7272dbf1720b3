using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the level, margin and availability of a troposcatter link, and the power that a target availability needs.</summary>
/// <remarks>
/// <para>
/// Pipe in a result of Get-TroposcatterLoss or Get-TranshorizonLoss, or describe the link with the same parameters. Describe
/// the receiver by -Bandwidth, -NoiseFigure and -RequiredSnr, or by -Sensitivity.
/// </para>
/// <para>
/// The availability is the share of time above the threshold, over the year and in the worst month. It joins the method's slow
/// fading, which all branches share, with Rayleigh fading, which is independent on each. P.617 names both distributions; joining
/// them is our derivation. It counts scatter alone, and neither correlated branches nor errors from delay spread. -Percent
/// moves only LossDb, ReceivedPowerDbW and MarginDb.
/// </para>
/// <para>The delay spread and the bandwidths are our estimates from the geometry of the beams, not ITU's results.</para>
/// </remarks>
/// <example>
/// <code>
/// Get-TroposcatterLoss -Distance 250km -Frequency 2GHz -Diameter 6 -Climate 5 |
///     Get-TroposcatterLinkBudget -Power 1kW -Bandwidth 500kHz -NoiseFigure 3 -RequiredSnr 10 -Branches 1, 2, 4
/// </code>
/// What diversity does for one link.
/// </example>
/// <example>
/// <code>
/// Get-TroposcatterLinkBudget -Distance 180 -Frequency 4.7GHz -Diameter 3 -Climate Desert -Sensitivity -105dBm -Branches 4 -Combining MaximalRatio -TargetAvailability 99, 99.9 |
///     Select-Object TargetAvailabilityPercent, RequiredPowerW, WorstMonthRequiredPowerW
/// </code>
/// The power for two targets, over the year and in the worst month.
/// </example>
/// <seealso cref="GetTroposcatterLossCommand"/>
/// <seealso cref="GetTroposcatterDiversityCommand"/>
[Cmdlet(VerbsCommon.Get, "TroposcatterLinkBudget"), OutputType(typeof(TroposcatterLinkBudget))]
public sealed class GetTroposcatterLinkBudgetCommand : TroposcatterCmdlet
{
    /// <summary>The transmitter's power. Each diversity branch receives all of it.</summary>
    /// <value>1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), QuantityList(Unit.W)]
    public double[]? Power { get; set; }

    /// <summary>The loss of the feeders at both ends together.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FeederLossDb"), Quantity(Unit.Db)]
    public double? FeederLoss { get; set; }

    /// <summary>Gas absorption to add to the scatter loss. Get-TranshorizonLoss -IncludeGas pipes it in.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GasLossDb"), Quantity(Unit.Db)]
    public double? GasLoss { get; set; }

    /// <summary>The receiver's noise bandwidth.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BandwidthHz"), Quantity(Unit.Hz)]
    public double? Bandwidth { get; set; }

    /// <summary>The receiver's noise figure.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("NoiseFigureDb"), Quantity(Unit.Db)]
    public double? NoiseFigure { get; set; }

    /// <summary>The signal-to-noise ratio that the receiver needs in that bandwidth, without fading.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredSnrDb"), Quantity(Unit.Db)]
    public double? RequiredSnr { get; set; }

    /// <summary>The receiver's threshold, such as -100dBm, in place of -NoiseFigure and -RequiredSnr.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SensitivityDbW"), Quantity(Unit.DbW)]
    public double? Sensitivity { get; set; }

    /// <summary>The number of diversity branches, from 1 to 8.</summary>
    /// <value>1</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.None)]
    public double[]? Branches { get; set; }

    /// <summary>How the receiver joins its branches.</summary>
    /// <value>Selection</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(RadioEquipment), nameof(RadioEquipment.Combinings))]
    public string? Combining { get; set; }

    /// <summary>The availability for which the margin and the power are found.</summary>
    /// <value>99.9</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TargetAvailabilityPercent"), QuantityList(Unit.Percent)]
    public double[]? TargetAvailability { get; set; }

    /// <summary>The standard deviation of log-normal slow fading, in place of the method's own spread. P.617 quotes 4 to 8 dB; 0 leaves Rayleigh fading alone.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SlowFadingDb"), Quantity(Unit.Db)]
    public double? SlowFading { get; set; }

    private protected override bool UsesBeamwidth => true;

    private protected override void Process()
    {
        if (Row.Text(nameof(TranshorizonLoss.DominantMechanism)) is { } mechanism and not "Scatter")
        {
            WarnOnce("Mechanism", $"{mechanism} is stronger than scatter on the piped path. The budget counts scatter alone, so it is pessimistic.");
        }

        WarnOfHertz();
        Receiver receiver = ChosenReceiver();
        DiversityCombining combining = Combining is null ? DiversityCombining.Selection : RadioEquipment.Combinings[Combining];
        WarnUnused("with one branch", Branches is null or [1] ? [nameof(Combining)] : []);
        var choices = new List<RadioEquipment>();
        Each(Power ?? [1000], powerW => Each(Branches ?? [1], branches => Each(TargetAvailability ?? [99.9], target =>
            choices.Add(new RadioEquipment(powerW, FeederLoss ?? 0, GasLoss ?? 0, receiver, QuantityParser.Whole(branches), combining, target)))));
        EachPrediction(usesWorstMonth: true, SlowFading, scatter =>
        {
            var fading = new LinkAvailability(scatter);
            EachTime(PercentOfWorstMonth, time => Each(choices, equipment => Write(new TroposcatterLinkBudget(fading, time, equipment), time)));
        });
    }

    private void WarnOfHertz()
    {
        const double NarrowestChannelHz = 1000;
        if (Bandwidth < NarrowestChannelHz && IsBare(nameof(Bandwidth)))
        {
            WarnOnce("NarrowBandwidth", $"A bandwidth of {Bandwidth} is in Hz. Did you mean {Bandwidth}kHz or {Bandwidth}MHz?");
        }
    }

    private void Write(TroposcatterLinkBudget budget, TimeShare time)
    {
        WarnOfDucting(time);
        if (budget.BandwidthHz > Math.Max(budget.EstimatedBandwidthHz ?? 0, budget.EstimatedCorrelationBandwidthHz))
        {
            WarnOnce("Selective", "The bandwidth is above both estimates of what the path passes undistorted. The availability assumes flat fading, or a modem that equalizes.");
        }

        Emit(budget);
    }

    /// <summary>A sensitivity wins, unless it was piped and the noise figure and the ratio are there to work it out again.</summary>
    private Receiver ChosenReceiver()
    {
        const string Remedy = "Describe the receiver by -Bandwidth, -NoiseFigure and -RequiredSnr, or by -Sensitivity.";
        bool typedNoise = IsTyped(nameof(NoiseFigure)) || IsTyped(nameof(RequiredSnr));
        bool hasNoise = Bandwidth is not null && NoiseFigure is not null && RequiredSnr is not null;
        if (Sensitivity is { } sensitivityDbW && (IsTyped(nameof(Sensitivity)) || !(typedNoise || hasNoise)))
        {
            WarnUnused("on the threshold, since the sensitivity is given", nameof(NoiseFigure), nameof(RequiredSnr), nameof(Bandwidth));
            return Receiver.FromSensitivity(sensitivityDbW, Bandwidth);
        }

        var receiver = Receiver.FromNoise(Require(Bandwidth, nameof(Bandwidth), Remedy), Require(NoiseFigure, nameof(NoiseFigure), Remedy), Require(RequiredSnr, nameof(RequiredSnr), Remedy));
        if (!typedNoise && !IsTyped(nameof(Bandwidth)) && Math.Abs(receiver.SensitivityDbW - Sensitivity ?? 0) > 0.1)
        {
            WarnOnce("TwoThresholds", "A piped Sensitivity disagrees with the bandwidth, noise figure and required S/N beside it. Those are used.");
        }

        return receiver;
    }
}
