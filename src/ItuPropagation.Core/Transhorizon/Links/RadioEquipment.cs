using ItuPropagation.Quantities;

namespace ItuPropagation.Transhorizon;

/// <summary>What a digital modem needs, and how many bits it sends in a hertz.</summary>
internal sealed record Modem(double RequiredEbN0Db, double SpectralEfficiency = Modem.UsualSpectralEfficiency)
{
    /// <summary>Our choice: QPSK with a code of rate 1/2.</summary>
    public const double UsualSpectralEfficiency = 1;

    public double RequiredEbN0Db { get; } = Check.InRange(RequiredEbN0Db, -1.6, 60, "RequiredEbN0", "dB", "No code works below -1.6 dB.");

    public double SpectralEfficiency { get; } = Check.InRange(SpectralEfficiency, 0.001, 20, "SpectralEfficiency", "bit/s/Hz");
}

/// <summary>What sets the least level at which a receiver works. With a modem alone, that depends on the bit rate.</summary>
internal sealed record Receiver(double? SensitivityDbW, double? BandwidthHz = null, double? NoiseFigureDb = null, double? RequiredSnrDb = null)
{
    /// <summary>kT at 290 K.</summary>
    private const double ThermalNoiseDbWPerHz = -203.98;

    public Modem? Modem { get; private init; }

    /// <summary>The level that the modem needs for one bit a second.</summary>
    public double? LevelPerBitDbW => ThermalNoiseDbWPerHz + NoiseFigureDb + Modem?.RequiredEbN0Db;

    public static Receiver FromSensitivity(double sensitivityDbW, double? bandwidthHz) => new(
        Check.InRange(sensitivityDbW, -250, -30, "Sensitivity", "dBW", "A bare number is in dBW; you may write -100dBm."),
        CheckBandwidth(bandwidthHz));

    public static Receiver FromNoise(double bandwidthHz, double noiseFigureDb, double requiredSnrDb)
    {
        CheckBandwidth(bandwidthHz);
        double noiseDbW = ThermalNoiseDbWPerHz + Decibel.FromPower(bandwidthHz) + CheckNoiseFigure(noiseFigureDb);
        double sensitivityDbW = noiseDbW + Check.InRange(requiredSnrDb, -60, 100, "RequiredSnr", "dB");
        return new Receiver(sensitivityDbW, bandwidthHz, noiseFigureDb, requiredSnrDb);
    }

    /// <summary>A receiver that has no threshold until it is given a modem.</summary>
    public static Receiver FromBandwidth(double? bandwidthHz) => new(null, CheckBandwidth(bandwidthHz));

    public Receiver With(Modem modem, double noiseFigureDb) => this with { Modem = modem, NoiseFigureDb = CheckNoiseFigure(noiseFigureDb) };

    private static double CheckNoiseFigure(double noiseFigureDb) => Check.InRange(noiseFigureDb, 0, 60, "NoiseFigure", "dB");

    private static double? CheckBandwidth(double? bandwidthHz) =>
        bandwidthHz is { } given ? Check.InRange(given, 0.001, 1e10, "Bandwidth", "Hz") : null;
}

/// <summary>The radios at the two ends of a link, and the availability that is asked of them.</summary>
internal sealed record RadioEquipment(double PowerW, double FeederLossDb, double GasLossDb, Receiver Receiver, int Branches, DiversityCombining Combining, double TargetPercent)
{
    public static readonly NameSet<DiversityCombining> Combinings = new(
        "Combining", (nameof(DiversityCombining.Selection), DiversityCombining.Selection), (nameof(DiversityCombining.MaximalRatio), DiversityCombining.MaximalRatio));

    public double PowerW { get; } = Check.InRange(PowerW, 1e-9, 1e9, "Power", "W");

    public double FeederLossDb { get; } = Check.InRange(FeederLossDb, 0, 100, "FeederLoss", "dB");

    public double GasLossDb { get; init; } = Check.InRange(GasLossDb, 0, 1000, "GasLoss", "dB");

    public int Branches { get; } = Check.InRange(Branches, 1, 8, "Branches");

    public double TargetPercent { get; } = Check.InRange(TargetPercent, 1, 99.99999, "TargetAvailability", "%", "It is a percentage, such as 99.9.");
}
