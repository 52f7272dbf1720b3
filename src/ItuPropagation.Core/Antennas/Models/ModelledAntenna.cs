using ItuPropagation.Groundwave;

namespace ItuPropagation.Antennas;

/// <summary>What a model needs beside its wires. A null ground is a perfect conductor.</summary>
internal sealed record AntennaSetting(Ground? Ground, double? DesignFrequencyMHz, double SlewDeg, double LossDb, double FloorDb);

/// <summary>An antenna whose gain follows from its dimensions. Its pattern is scaled once for each frequency.</summary>
internal sealed class ModelledAntenna : HfAntenna
{
    public const double LowestMHz = 0.1, HighestMHz = 30;

    /// <summary>More than the steps of a search for the lowest usable frequency.</summary>
    private const int MostFrequenciesKept = 320;

    private readonly BoundedCache<double, GroundedPattern> patterns = new(MostFrequenciesKept);
    private readonly Func<double, GroundedPattern> scale;
    private readonly AntennaSetting setting;

    public ModelledAntenna(string text, string description, Func<Tuning, Wires> wires, AntennaSetting setting)
        : base(text, description)
    {
        (this.setting, DependsOnAzimuth) = (setting, wires(new Tuning(HighestMHz, 1)).DependsOnAzimuth);
        scale = frequencyMHz => new GroundedPattern(
            wires(new Tuning(Check.Frequency(frequencyMHz, LowestMHz, HighestMHz), frequencyMHz / setting.DesignFrequencyMHz ?? 1)),
            setting.Ground is { } ground ? GroundPhysics.ComplexPermittivity(ground.ConductivitySm!.Value, ground.Permittivity!.Value, frequencyMHz) : null,
            setting.LossDb,
            setting.FloorDb);
    }

    internal override bool DependsOnAzimuth { get; }

    internal override double? DesignFrequencyMHz => setting.DesignFrequencyMHz;

    internal override double SlewDeg => setting.SlewDeg;

    public override double GainDbi(double frequencyMHz, double elevationDeg, double azimuthDeg) =>
        patterns.Get(frequencyMHz, scale).GainDbi(Math.Clamp(elevationDeg, 0, 90), azimuthDeg);

    internal override double HorizonGainDbi(double frequencyMHz, double azimuthDeg) =>
        patterns.Get(frequencyMHz, scale).HorizonGainDbi(azimuthDeg);

    internal override AntennaPeak Peak(double frequencyMHz) => patterns.Get(frequencyMHz, scale).Peak;
}
