using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>One E or F2 mode of a circuit, in one hour at one frequency.</summary>
public sealed record SkywaveMode : HfResult
{
    private readonly Ray ray;

    internal SkywaveMode(HfContext context, double frequencyMHz, in ModeSignal signal, in Ray mirrorRay, bool isDominant)
        : base(context)
    {
        Mode mode = signal.Mode;
        (FrequencyMHz, Mode, Layer, Hops, ray) = (frequencyMHz, mode.Name, mode.Layer.ToString(), mode.Hop.Count, signal.Ray);
        (BasicMufMHz, IsDominant, IsScreened) = (mode.BasicMufMHz, isDominant, signal.IsScreened);
        SupportPercent = MufStatistics.SupportPercent(
            frequencyMHz, BasicMufMHz, mode.Layer == Skywave.Layer.E ? MufDeciles.OfELayer : context.Mufs.F2Deciles);
        (ScreeningMHz, MirrorHeightKm, DelayMs) = (signal.ScreeningMHz > 0 ? signal.ScreeningMHz : null, mirrorRay.MirrorKm, mirrorRay.DelayMs);
        if (!IsScreened)
        {
            (AbsorptionLossDb, AboveMufLossDb, GroundLossDb) = (signal.AbsorptionDb, signal.AboveMufDb, mode.GroundLossDb);
            (AuroralLossDb, ExcessLossDb, BasicLossDb) = (mode.AuroralLossDb, context.Circuit.Rules.ExcessLossDb, signal.BasicLossDb(frequencyMHz));
            double fieldDb = signal.FieldDbuVm + Decibel.FromPower(PowerW / 1000);
            (TxGainDbi, RxGainDbi) = (signal.TxGainDbi, signal.RxGainDbi);
            (FieldStrengthDbuVm, ReceivedPowerDbW) = (fieldDb, HfSignal.PowerDbW(fieldDb + signal.RxGainDbi, frequencyMHz));
        }
    }

    /// <summary>The frequency.</summary>
    public double FrequencyMHz { get; }

    /// <summary>The name, such as 1E or 2F2.</summary>
    public string Mode { get; }

    /// <summary>E or F2.</summary>
    public string Layer { get; }

    /// <summary>The number of hops.</summary>
    public int Hops { get; }

    /// <summary>The mode's own basic MUF.</summary>
    public double BasicMufMHz { get; }

    /// <summary>The percentage of days on which that MUF exceeds the frequency.</summary>
    public double SupportPercent { get; }

    /// <summary>Whether it gives the most power of all the modes.</summary>
    public bool IsDominant { get; }

    /// <summary>Whether the E layer blocks it. Its losses and levels are then null.</summary>
    public bool IsScreened { get; }

    /// <summary>The frequency up to which the E layer blocks it; null for E modes and beyond 4,000 km.</summary>
    public double? ScreeningMHz { get; }

    /// <summary>The height of the equivalent mirror.</summary>
    public double MirrorHeightKm { get; }

    /// <summary>The angle above the horizon at both ends.</summary>
    public double ElevationDeg => ray.ElevationDeg;

    /// <summary>The virtual slant range.</summary>
    public double SlantRangeKm => ray.SlantRangeKm;

    /// <summary>The time of flight.</summary>
    public double DelayMs { get; }

    /// <summary>L_i.</summary>
    public double? AbsorptionLossDb { get; }

    /// <summary>L_m.</summary>
    public double? AboveMufLossDb { get; }

    /// <summary>L_g.</summary>
    public double? GroundLossDb { get; }

    /// <summary>L_h.</summary>
    public double? AuroralLossDb { get; }

    /// <summary>L_z, the loss not otherwise accounted for.</summary>
    public double? ExcessLossDb { get; }

    /// <summary>L_b: those five and the free-space loss over the slant range.</summary>
    public double? BasicLossDb { get; }

    /// <summary>The transmitting gain along the ray.</summary>
    public double? TxGainDbi { get; }

    /// <summary>The receiving gain along the ray.</summary>
    public double? RxGainDbi { get; }

    /// <summary>The mode's median field strength.</summary>
    public double? FieldStrengthDbuVm { get; }

    /// <summary>The mode's median received power.</summary>
    public double? ReceivedPowerDbW { get; }
}
