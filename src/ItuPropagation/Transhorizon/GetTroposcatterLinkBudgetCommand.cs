using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the level, margin and availability of a trans-horizon link, and the power or the bit rate for a target availability.</summary>
/// <remarks>
/// <para>
/// Pipe in a result of Get-TroposcatterLoss or Get-TranshorizonLoss, or describe the link with the same parameters. Describe
/// the receiver by -Bandwidth, -NoiseFigure and -RequiredSnr, or by -Sensitivity. With -NoiseFigure and -RequiredEbN0, the result
/// has the greatest bit rate too.
/// </para>
/// <para>
/// On a terrain profile the loss is that of scatter, diffraction and ducting together, and DominantMechanism names the strongest.
/// Diffraction does not vary with time unless you give -SlowFading.
/// </para>
/// <para>
/// The availability is the share of time above the threshold, over the year and in the worst month. It joins the method's slow
/// fading, which all branches share, with Rayleigh fading, which is independent on each. P.617 names both distributions; joining
/// them is our derivation. It counts neither correlated branches nor errors from delay spread. -Percent
/// moves only LossDb, ReceivedPowerDbW and MarginDb.
/// </para>
/// <para>The delay spread and the bandwidths are our estimates from the geometry of the beams, not ITU's results.</para>
/// </remarks>
/// <example>
/// <code>
/// $link = @{ From = 'London'; To = 'Brussels'; Frequency = '2GHz'; Diameter = 6; Climate = 'MaritimeTemperate' }
/// Get-TroposcatterLinkBudget @link -Power 1kW -Bandwidth 500kHz -NoiseFigure 3 -RequiredSnr 10
/// </code>
/// The availability between two towns, over a smooth Earth. The last three parameters describe the receiver.
/// </example>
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
/// <example>
/// <code>Get-TroposcatterLinkBudget -Distance 250 -Frequency 2GHz -Diameter 6 -Climate 5 -Power 10, 100, 1kW -Branches 4 -NoiseFigure 3 -RequiredEbN0 8</code>
/// The bit rate that each power carries for 99.9 % of the year.
/// </example>
/// <seealso cref="GetTroposcatterLossCommand"/>
/// <seealso cref="GetTroposcatterDiversityCommand"/>
[Cmdlet(VerbsCommon.Get, "TroposcatterLinkBudget"), OutputType(typeof(TroposcatterLinkBudget))]
[Excludes(nameof(Sensitivity), nameof(RequiredEbN0))]
public sealed class GetTroposcatterLinkBudgetCommand : TroposcatterCmdlet, IMechanismParameters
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

    /// <summary>Gas absorption to add to the loss. On a terrain profile, -IncludeGas works it out.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GasLossDb"), Quantity(Unit.Db)]
    public double? GasLoss { get; set; }

    /// <summary>The receiver's noise bandwidth. It also limits the bit rate.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BandwidthHz"), QuantityList(Unit.Hz)]
    public double[]? Bandwidth { get; set; }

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

    /// <summary>The energy of a bit over the noise density that the modem needs without fading. With -NoiseFigure it gives the greatest bit rate.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredEbN0Db", "EbN0"), Quantity(Unit.Db)]
    public double? RequiredEbN0 { get; set; }

    /// <summary>The bits a second that the modem sends in each hertz of the usable bandwidth.</summary>
    /// <value>1, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? SpectralEfficiency { get; set; }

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

    /// <summary>The standard deviation of log-normal slow fading, in place of the method's own spread. P.617 quotes 4 to 8 dB; 0 leaves Rayleigh fading alone. Diffraction takes it too.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SlowFadingDb"), Quantity(Unit.Db)]
    public double? SlowFading { get; set; }

    /// <summary>The polarization, for the diffraction over a terrain profile.</summary>
    /// <value>Vertical</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(MechanismSettings), nameof(MechanismSettings.Polarizations))]
    public string? Polarization { get; set; }

    /// <summary>The latitude of the middle of a terrain profile, for its ducting.</summary>
    /// <value>From the positions</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MidLatitudeDeg"), Quantity(Unit.Deg)]
    public double? Latitude { get; set; }

    /// <summary>Adds the gas absorption of each mechanism over a terrain profile.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter IncludeGas { get; set; }

    /// <summary>The density of water vapour at the ground, in g/m³, for -IncludeGas.</summary>
    /// <value>7.5, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("VapourDensityGm3"), Quantity(Unit.None)]
    public double? VapourDensity { get; set; }

    private protected override bool UsesBeamwidth => true;

    private protected override void Process()
    {
        WarnOfProfileParameters();
        List<RadioEquipment> choices = Choices();
        EachPrediction(usesWorstMonth: true, SlowFading, (scatter, terrain) =>
        {
            Mechanisms? mechanisms = terrain is null ? null : new Mechanisms(terrain, scatter.Link, scatter, SettingsOf(this, scatter.Link.Path));
            double? gasDb = IncludeGas && !IsTyped(nameof(GasLoss)) ? mechanisms?.ScatterGasDb : null;
            var fading = new LinkAvailability(scatter, mechanisms, gasDb ?? GasLoss ?? 0);
            EachTime(PercentOfWorstMonth, time =>
                Each(choices, equipment => Write(fading, time, equipment with { GasLossDb = gasDb ?? equipment.GasLossDb })));
        });
    }

    private void Write(LinkAvailability fading, TimeShare time, RadioEquipment equipment)
    {
        var budget = new TroposcatterLinkBudget(fading, time, equipment);
        if (fading.Mechanisms is null)
        {
            WarnOfDucting(time);
        }
        else if (time.Percent < 50)
        {
            WarnOfDuctingInputs(TerrainProfile!, fading.Mechanisms.Settings);
        }

        if (fading.RestsOnSteadyLoss(time, equipment.TargetPercent))
        {
            LinkCautions.OfSteadyDiffraction("Give it a spread with -SlowFading, or try a smaller -KFactor.", WarnOnce);
        }

        bool isScattered = fading.Median.Dominant == MechanismLosses.Scatter;
        if (isScattered && budget.BandwidthHz > Math.Max(budget.EstimatedBandwidthHz ?? 0, budget.EstimatedCorrelationBandwidthHz))
        {
            WarnOnce(
                "Selective",
                "The bandwidth is above both estimates of what the path passes undistorted. The availability assumes flat fading, or a modem that equalizes.");
        }

        Emit(budget);
    }

    private void WarnOfProfileParameters()
    {
        if (TerrainProfile is not null)
        {
            WarnUnused("without -IncludeGas", IncludeGas ? [] : [nameof(VapourDensity)]);
            return;
        }

        WarnUnused("without a terrain profile", nameof(Polarization), nameof(Latitude), nameof(IncludeGas), nameof(VapourDensity));
        if (Row.Text(nameof(TranshorizonLoss.DominantMechanism)) is { } mechanism and not MechanismLosses.Scatter)
        {
            WarnOnce(
                "Mechanism",
                $"{mechanism} is stronger than scatter on the piped path. Without its ProfileText the budget counts scatter alone, so it is pessimistic.");
        }
    }

    /// <summary>The equipment for each bandwidth, power, number of branches and target.</summary>
    private List<RadioEquipment> Choices()
    {
        DiversityCombining combining = Combining is null ? DiversityCombining.Selection : RadioEquipment.Combinings[Combining];
        WarnUnused("with one branch", Branches is null or [1] ? [nameof(Combining)] : []);
        WarnUnused("without -RequiredEbN0", RequiredEbN0 is null ? [nameof(SpectralEfficiency)] : []);
        List<RadioEquipment> choices = [];
        foreach (Receiver receiver in Receivers())
        {
            Each(Power ?? [1000], powerW => Each(Branches ?? [1], branches => Each(TargetAvailability ?? [99.9], target =>
                choices.Add(new RadioEquipment(powerW, FeederLoss ?? 0, GasLoss ?? 0, receiver, QuantityParser.Whole(branches), combining, target)))));
        }

        return choices;
    }

    private List<Receiver> Receivers()
    {
        const double NarrowestChannelHz = 1000;
        if (Bandwidth is [< NarrowestChannelHz and var narrowHz] && IsBare(nameof(Bandwidth)))
        {
            WarnOnce("NarrowBandwidth", $"A bandwidth of {narrowHz} is in Hz. Did you mean {narrowHz}kHz or {narrowHz}MHz?");
        }

        if (Bandwidth is not { Length: > 1 } several)
        {
            return [ChosenReceiver(Bandwidth?[0])];
        }

        List<Receiver> receivers = [];
        Each(several, bandwidthHz => receivers.Add(ChosenReceiver(bandwidthHz)));
        return receivers;
    }

    private Receiver ChosenReceiver(double? bandwidthHz)
    {
        if (RequiredEbN0 is not { } ebN0Db)
        {
            return ByThreshold(bandwidthHz);
        }

        if (Sensitivity is not null && !RowIsResult)
        {
            WarnOnce("TwoThresholds", "A piped Sensitivity has no effect beside RequiredEbN0.");
        }

        var modem = new Modem(ebN0Db, SpectralEfficiency ?? Modem.UsualSpectralEfficiency);
        double noiseFigureDb = Require(NoiseFigure, nameof(NoiseFigure), "The bit rate depends on it.");
        Receiver receiver = RequiredSnr is null ? Receiver.FromBandwidth(bandwidthHz) : ByNoise(bandwidthHz);
        return receiver.With(modem, noiseFigureDb);
    }

    /// <summary>A sensitivity wins, unless it was piped and the noise figure and the ratio are there to work it out again.</summary>
    private Receiver ByThreshold(double? bandwidthHz)
    {
        bool typedNoise = IsTyped(nameof(NoiseFigure)) || IsTyped(nameof(RequiredSnr));
        bool hasNoise = bandwidthHz is not null && NoiseFigure is not null && RequiredSnr is not null;
        if (Sensitivity is { } sensitivityDbW && (IsTyped(nameof(Sensitivity)) || !(typedNoise || hasNoise)))
        {
            WarnUnused("on the threshold, since the sensitivity is given", nameof(NoiseFigure), nameof(RequiredSnr), nameof(Bandwidth));
            return Receiver.FromSensitivity(sensitivityDbW, bandwidthHz);
        }

        Receiver receiver = ByNoise(bandwidthHz);
        if (!typedNoise && !IsTyped(nameof(Bandwidth)) && Math.Abs(receiver.SensitivityDbW - Sensitivity ?? 0) > 0.1)
        {
            WarnOnce("TwoThresholds", "A piped Sensitivity disagrees with the bandwidth, noise figure and required S/N beside it. Those are used.");
        }

        return receiver;
    }

    private Receiver ByNoise(double? bandwidthHz)
    {
        const string Remedy =
            "Describe the receiver by -Bandwidth, -NoiseFigure and -RequiredSnr; by -Sensitivity; or by -NoiseFigure and -RequiredEbN0.";
        return Receiver.FromNoise(
            Require(bandwidthHz, nameof(Bandwidth), Remedy),
            Require(NoiseFigure, nameof(NoiseFigure), Remedy),
            Require(RequiredSnr, nameof(RequiredSnr), Remedy));
    }
}
