namespace ItuPropagation.Transhorizon;

/// <summary>The level, margin and availability of a trans-horizon link. Levels are those of one branch at the receiver's input.</summary>
public sealed record TroposcatterLinkBudget : TranshorizonLossResult
{
    private readonly RadioEquipment equipment;
    private readonly MechanismSettings? settings;
    private readonly bool isScattered;

    internal TroposcatterLinkBudget(LinkAvailability fading, TimeShare time, RadioEquipment equipment)
        : base(fading.Scatter.Link, fading.Scatter, time, usesWorstMonth: true)
    {
        this.equipment = equipment;
        settings = fading.Mechanisms?.Settings;
        isScattered = fading.Median.Dominant == MechanismLosses.Scatter;
        SlowFadingDb = fading.Scatter.DeviationDb;

        MechanismLosses losses = fading.At(time.Deviate, time.WorstMonth);
        DominantMechanism = losses.Dominant;
        LossDb = losses.TotalDb + GasLossDb - Link.TotalGainDb;
        MedianLossDb = fading.Median.TotalDb + GasLossDb - Link.TotalGainDb;
        RequiredFadeMarginDb = fading.Year.MarginDb(TargetAvailabilityPercent, Branches, equipment.Combining);

        // Beside a diffracted wave, strong scatter is what fades. The month of weakest scatter is then not the worst one.
        double weakestMonthDb = fading.WorstMonth.MarginDb(TargetAvailabilityPercent, Branches, equipment.Combining);
        WorstMonthRequiredFadeMarginDb = Math.Max(weakestMonthDb, RequiredFadeMarginDb);

        // A modem without a threshold of its own runs at the greatest bit rate.
        Receiver receiver = equipment.Receiver;
        SensitivityDbW = receiver.SensitivityDbW ?? (receiver.LevelPerBitDbW!.Value + Decibel.FromPower(MaxBitRateBps!.Value));
        OutagePercent = 100 * fading.Year.Outage(FadeMarginDb, Branches, equipment.Combining);
        WorstMonthOutagePercent = Math.Max(100 * fading.WorstMonth.Outage(FadeMarginDb, Branches, equipment.Combining), OutagePercent);
    }

    /// <summary>Scatter, Diffraction or Ducting, whichever loses least for Percent of the time. Without a profile it is Scatter.</summary>
    public string DominantMechanism { get; }

    /// <summary>The share of the year above the threshold, with slow and Rayleigh fading.</summary>
    public double AvailabilityPercent => 100 - OutagePercent;

    /// <summary>The same share of the average worst month.</summary>
    public double WorstMonthAvailabilityPercent => 100 - WorstMonthOutagePercent;

    /// <summary>The share of the year below the threshold.</summary>
    public double OutagePercent { get; }

    /// <summary>The same share of the average worst month.</summary>
    public double WorstMonthOutagePercent { get; }

    /// <summary>The annual median level above the threshold.</summary>
    public double FadeMarginDb => MedianReceivedPowerDbW - SensitivityDbW;

    /// <summary>The annual median level.</summary>
    public double MedianReceivedPowerDbW => Decibel.FromPower(PowerW) - FeederLossDb - MedianLossDb;

    /// <summary>The hourly median level that is exceeded for Percent of the time.</summary>
    public double ReceivedPowerDbW => Decibel.FromPower(PowerW) - FeederLossDb - LossDb;

    /// <summary>That level above the threshold.</summary>
    public double MarginDb => ReceivedPowerDbW - SensitivityDbW;

    /// <summary>The transmission loss for Percent of the time, with any gas loss.</summary>
    public double LossDb { get; }

    /// <summary>The same without the antenna gains.</summary>
    public double BasicLossDb => LossDb + Link.TotalGainDb;

    /// <summary>The annual median transmission loss, with any gas loss.</summary>
    public double MedianLossDb { get; }

    /// <summary>The availability that is asked for.</summary>
    public double TargetAvailabilityPercent => equipment.TargetPercent;

    /// <summary>The fade margin that reaches it over the year.</summary>
    public double RequiredFadeMarginDb { get; }

    /// <summary>The power that reaches it over the year.</summary>
    public double RequiredPowerW => PowerW * Decibel.ToPower(RequiredFadeMarginDb - FadeMarginDb);

    /// <summary>The fade margin that reaches it in the worst month.</summary>
    public double WorstMonthRequiredFadeMarginDb { get; }

    /// <summary>The power that reaches it in the worst month.</summary>
    public double WorstMonthRequiredPowerW => PowerW * Decibel.ToPower(WorstMonthRequiredFadeMarginDb - FadeMarginDb);

    /// <summary>The delay from the first ray to the last. It is our estimate, not ITU's, and null for a broad antenna.</summary>
    public double? EstimatedDelaySpreadMs => Diversity.DelaySpreadMs(Link);

    /// <summary>Its inverse: a rough scale for the bandwidth that fades as one.</summary>
    public double? EstimatedBandwidthHz => 1000 / EstimatedDelaySpreadMs;

    /// <summary>A second rough scale: the spacing for frequency diversity.</summary>
    public double EstimatedCorrelationBandwidthHz => 1e6 * Diversity.FrequencySpacingMHz(Link);

    /// <summary>The least of those two scales, where scatter rules, and of the receiver's bandwidth. Null if none applies.</summary>
    public double? UsableBandwidthHz => new[] { PathBandwidthHz, BandwidthHz }.Min();

    /// <summary>The greatest bit rate that reaches the target over the year, held to the usable bandwidth. It needs an Eb/N0.</summary>
    public double? MaxBitRateBps => HeldRateBps(RequiredFadeMarginDb);

    /// <summary>The same for the worst month.</summary>
    public double? WorstMonthMaxBitRateBps => HeldRateBps(WorstMonthRequiredFadeMarginDb);

    /// <summary>What limits the rate over the year: Power, the Path's bandwidth, or the receiver's Bandwidth.</summary>
    public string? BitRateLimit => MaxBitRateBps switch
    {
        null => null,
        var rateBps when rateBps == RateBps(RequiredFadeMarginDb) => "Power",
        _ when UsableBandwidthHz == BandwidthHz => "Bandwidth",
        _ => "Path",
    };

    /// <summary>The energy of a bit over the noise density that the modem needs without fading, where given.</summary>
    public double? RequiredEbN0Db => equipment.Receiver.Modem?.RequiredEbN0Db;

    /// <summary>The bits a second that the modem sends in each hertz.</summary>
    public double? SpectralEfficiency => equipment.Receiver.Modem?.SpectralEfficiency;

    /// <summary>The transmitter's power, for each branch.</summary>
    public double PowerW => equipment.PowerW;

    /// <summary>The loss of the feeders at both ends together.</summary>
    public double FeederLossDb => equipment.FeederLossDb;

    /// <summary>The gas absorption that was added to the scatter loss.</summary>
    public double GasLossDb => equipment.GasLossDb;

    /// <summary>The receiver's threshold. For a modem alone it is that of the greatest bit rate.</summary>
    public double SensitivityDbW { get; }

    /// <summary>The receiver's noise bandwidth, where given.</summary>
    public double? BandwidthHz => equipment.Receiver.BandwidthHz;

    /// <summary>Its noise figure, where the threshold or the bit rate comes from it.</summary>
    public double? NoiseFigureDb => equipment.Receiver.NoiseFigureDb;

    /// <summary>The signal-to-noise ratio that it needs, where the threshold comes from it.</summary>
    public double? RequiredSnrDb => equipment.Receiver.RequiredSnrDb;

    /// <summary>The number of diversity branches.</summary>
    public int Branches => equipment.Branches;

    /// <summary>Selection or MaximalRatio.</summary>
    public string Combining => equipment.Combining.ToString();

    /// <summary>The standard deviation of the hourly medians, where one was given in place of the method's distribution.</summary>
    public double? SlowFadingDb { get; }

    /// <summary>Vertical or Horizontal, for the diffraction over a profile.</summary>
    public string? Polarization => settings?.PolarizationName;

    /// <summary>The latitude of the middle of a profile, for its ducting.</summary>
    public double? MidLatitudeDeg => settings?.LatitudeDeg;

    /// <summary>The density of water vapour at the ground, in g/m³, where gas absorption is worked out over a profile.</summary>
    public double? VapourDensityGm3 => IncludeGas ? settings?.VapourDensityGm3 : null;

    /// <summary>Whether it is.</summary>
    public bool IncludeGas => settings is { IncludeGas: true };

    private double? PathBandwidthHz => isScattered ? new[] { EstimatedBandwidthHz, EstimatedCorrelationBandwidthHz }.Min() : null;

    /// <summary>The rate that the power alone allows: C/N0 at the bottom of the fade margin, over Eb/N0.</summary>
    private double? RateBps(double fadeMarginDb) => equipment.Receiver.LevelPerBitDbW is { } perBitDbW
        ? Decibel.ToPower(MedianReceivedPowerDbW - fadeMarginDb - perBitDbW)
        : null;

    private double? HeldRateBps(double fadeMarginDb) => RateBps(fadeMarginDb) is { } rateBps
        ? Math.Min(rateBps, (UsableBandwidthHz * SpectralEfficiency) ?? double.PositiveInfinity)
        : null;
}
