using System.Runtime.CompilerServices;
using ItuPropagation.Antennas;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>The third stage for paths up to 9,000 km: the modes of one hour and their MUFs. P.533-13, 3 to 5.2.</summary>
internal sealed partial class ShortPathHour
{
    /// <summary>E modes and screening end here. Table 1b says 9,000 km for screening, but section 4 and ITU's program say this.</summary>
    private const double LongestELayerKm = 4000;

    /// <summary>Up to here, mid-path is the only control point.</summary>
    private const double LongestOnePointKm = 2000;

    private readonly HfPathMonth month;
    private readonly HfMethod method;
    private readonly ELayer eLayer;
    private readonly int utcHour;
    private readonly double sunspotNumber, screeningFoEMHz, excessLossDb;
    private readonly bool floorsElevation;
    private readonly MirrorHeight middleHeight, nearHeight, farHeight;

    [MethodImpl(Compile.Hot)]
    public ShortPathHour(HfPathMonth month, int utcHour)
    {
        (this.month, this.utcHour, Path, method) = (month, utcHour, month.Path, month.Path.Method);
        (eLayer, sunspotNumber) = (month.ELayer(utcHour), method.LayerSunspotNumber(month.SunspotNumber));
        (excessLossDb, floorsElevation) = (method.ExcessLossDb, method.FloorsElevation);
        double distanceKm = Path.DistanceKm;

        // The lowest order is the first whose hop is below d_max and leaves above 3°. That angle is ITU's program's.
        Middle = F2At(Path.Middle);
        LowestF2Hops = (int)(distanceKm / Math.Min(Middle.LongestHopKm, Hop.LongestKm(Middle.SimpleHeightKm, method.EarthRadiusKm))) + 1;
        IsMultiHop = distanceKm > Middle.LongestHopKm;
        middleHeight = new MirrorHeight(Middle, sunspotNumber, method.SkipDistanceLinearTerm);
        if (IsMultiHop)
        {
            (Site near, Site far) = Path.HalfHopSites(LowestF2Hops);
            (Near, Far) = (F2At(near), F2At(far));
            nearHeight = new MirrorHeight(Near, sunspotNumber, method.SkipDistanceLinearTerm);
            farHeight = new MirrorHeight(Far, sunspotNumber, method.SkipDistanceLinearTerm);
        }

        (int lowestE, int highestE) = distanceKm <= LongestELayerKm ? method.EModeHops(distanceKm) : (1, 0);
        EModeCount = highestE - lowestE + 1;
        Modes = new Mode[EModeCount + method.HighestF2Hops(LowestF2Hops) - LowestF2Hops + 1];
        if (EModeCount > 0)
        {
            (double first, double second) = distanceKm <= LongestOnePointKm
                ? (Middle.FoEMHz, Middle.FoEMHz)
                : (eLayer.CriticalMHz(Path.NearEnd), eLayer.CriticalMHz(Path.FarEnd));
            screeningFoEMHz = Math.Max(first, second);
            for (int i = 0; i < EModeCount; i++)
            {
                Modes[i] = EMode(Path.Hops(lowestE + i), Math.Min(first, second));
            }
        }

        double? commonHeightKm = method.CommonF2HeightKm(this);
        for (int i = EModeCount; i < Modes.Length; i++)
        {
            Modes[i] = F2Mode(Path.Hops(LowestF2Hops + i - EModeCount), commonHeightKm);
        }

        double f2MHz = Path.HasLongMethod ? method.IntermediateMufMHz(this, LowestF2.BasicMufMHz) : LowestF2.BasicMufMHz;
        BasicMufMHz = Math.Max(f2MHz, EModeCount > 0 ? Modes[0].BasicMufMHz : 0);
    }

    public HfPath Path { get; }

    public F2Point Middle { get; }

    /// <summary>The points half the lowest mode's hop from each end. Only if <see cref="IsMultiHop"/>.</summary>
    public F2Point Near { get; }

    /// <inheritdoc cref="Near"/>
    public F2Point Far { get; }

    /// <summary>Whether the path is longer than d_max.</summary>
    public bool IsMultiHop { get; }

    public int LowestF2Hops { get; }

    public double LowestHopKm => Path.DistanceKm / LowestF2Hops;

    /// <summary>The E modes, then the F2 modes, each from the lowest order up.</summary>
    public Mode[] Modes { get; }

    public int EModeCount { get; }

    public Mode LowestF2 => Modes[EModeCount];

    public double BasicMufMHz { get; }

    /// <summary>The control points of F2 modes in Table 1a.</summary>
    public Site[] F2ControlPoints => IsMultiHop && Path.HalfHopSites(LowestF2Hops) is var (near, far) ? [near, far] : [Path.Middle];

    [MethodImpl(Compile.Hot)]
    public F2Point F2At(Site site)
    {
        F2Column column = month.F2Above(site);
        return new F2Point(column.FoF2MHz(utcHour), column.MufFactor(utcHour), eLayer.CriticalMHz(site), site.Field300.GyroMHz);
    }

    /// <summary>The MUFs. The e.i.r.p. that picks R_op is taken along the lowest F2 mode, near its basic MUF.</summary>
    [MethodImpl(Compile.Hot)]
    public MufStatistics Mufs(double powerDbW, in AimedAntenna tx)
    {
        double gainDbi = tx.FixedGainDbi ?? tx.GainDbi(
            Math.Clamp(tx.FrequencyNearMHz(LowestF2.BasicMufMHz), HfLimits.LowestTestedMHz, HfLimits.HighestMHz),
            (LowestF2.FixedRay ?? MirrorRay(LowestF2, LowestF2.BasicMufMHz)).ElevationDeg);
        double f2MHz = 0;
        foreach (Mode mode in Modes.AsSpan(EModeCount))
        {
            f2MHz = Math.Max(f2MHz, mode.BasicMufMHz);
        }

        double ratio = method.OperationalRatio(month.Season, eLayer.Sun, Path.Middle, utcHour, powerDbW + gainDbi);
        MufDeciles deciles = month.Deciles(Path.Middle, WeakestControlPoint(), utcHour);
        return new MufStatistics(BasicMufMHz, EModeCount > 0 ? Modes[0].BasicMufMHz : 0, f2MHz, ratio * f2MHz, deciles);
    }

    /// <summary>Eq. (1).</summary>
    [MethodImpl(Compile.Inline)]
    private static Mode EMode(Hop hop, double foEMHz)
    {
        Ray ray = hop.Ray(Hop.ELayerMirrorKm);
        return new Mode(Layer.E, hop, foEMHz / ray.CosIncidence) { FixedRay = ray };
    }

    [MethodImpl(Compile.Inline)]
    private Site WeakestControlPoint()
    {
        if (!IsMultiHop)
        {
            return Path.Middle;
        }

        (Site near, Site far) = Path.HalfHopSites(LowestF2Hops);
        return Near.FoF2MHz * Near.MufFactor <= Far.FoF2MHz * Far.MufFactor ? near : far;
    }

    [MethodImpl(Compile.Inline)]
    private Mode F2Mode(Hop hop, double? commonHeightKm)
    {
        double mufMHz = IsMultiHop
            ? method.MultiHopMufMHz(Near, Far, hop.LengthKm, LowestHopKm, Middle.LongestHopKm)
            : Middle.MufMHz(hop.LengthKm, Middle.LongestHopKm);
        return new Mode(Layer.F2, hop, mufMHz) { FixedRay = commonHeightKm is { } heightKm ? hop.Ray(heightKm) : null };
    }
}
