namespace ItuPropagation.Skywave;

/// <summary>A mode of a path in one hour.</summary>
internal sealed class Mode(Layer layer, Hop hop, double basicMufMHz)
{
    private static readonly string?[] Names = new string?[32];

    public Layer Layer => layer;

    public Hop Hop { get; } = hop;

    public double BasicMufMHz => basicMufMHz;

    /// <summary>Such as 1E or 2F2.</summary>
    public string Name => Names[2 * Hop.Count + (int)layer] ??= InvariantText.Of($"{Hop.Count}{layer}");

    /// <summary>L_g, P.533-13's eq. (27).</summary>
    public double GroundLossDb { get; } = 2 * (hop.Count - 1);

    /// <summary>The ray, where it does not depend on the frequency.</summary>
    public Ray? FixedRay { get; set; }

    /// <summary>L_h.</summary>
    public double AuroralLossDb { get; set; }

    public AbsorbingLayer? Absorber { get; set; }

    /// <summary>What a flare adds, for vertical crossings at all the mode's penetration points.</summary>
    public double ExtraAbsorptionAt1MHzDb { get; set; }

    /// <summary>The incidence of the ray at the basic MUF, which absorption keeps above that frequency; 0 until needed.</summary>
    public double CosIncidenceAtMuf { get; set; }
}

/// <summary>A mode at one frequency.</summary>
internal struct ModeSignal
{
    public Mode Mode;

    /// <summary>The ray that losses and gains go by.</summary>
    public Ray Ray;

    /// <summary>f_s, P.533-13's eq. (11); 0 where screening does not apply.</summary>
    public double ScreeningMHz;

    /// <summary>If set, the terms below are not worked out.</summary>
    public bool IsScreened;

    public double AbsorptionDb, AboveMufDb, TxGainDbi, RxGainDbi;

    /// <summary>The sum of L_i, L_m, L_g, L_h and L_z.</summary>
    public double ExtraLossDb;

    /// <summary>E_w for 1 kW. P.533-13's eq. (17) and (18), in which the frequency cancels.</summary>
    public readonly double FieldDbuVm => FieldAt1KmDbuVm - 20 * Math.Log10(Ray.SlantRangeKm);

    /// <summary>The same, before the spreading along the slant range.</summary>
    public readonly double FieldAt1KmDbuVm => 136.6 - 32.45 + TxGainDbi - ExtraLossDb;

    /// <summary>L_b, P.533-13's eq. (18).</summary>
    public readonly double BasicLossDb(double frequencyMHz) => 32.45 + 20 * Math.Log10(frequencyMHz * Ray.SlantRangeKm) + ExtraLossDb;
}
