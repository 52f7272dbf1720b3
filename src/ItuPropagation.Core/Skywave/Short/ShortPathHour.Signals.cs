using System.Runtime.CompilerServices;
using ItuPropagation.Antennas;
using ItuPropagation.Ionosphere;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

// The rays and the losses of the modes at a frequency. P.533-13, 4 to 5.2.
internal sealed partial class ShortPathHour
{
    private const int MostF2Modes = 6;

    private bool hasLosses;

    /// <summary>A mode's ray by 5.1, which screening and delay go by.</summary>
    [MethodImpl(Compile.Hot)]
    public Ray MirrorRay(Mode mode, double frequencyMHz) =>
        mode.Layer == Layer.E ? mode.FixedRay!.Value : F2Rays(mode.Hop.InLanes, Lanes.All(frequencyMHz)).At(0);

    /// <summary>The last stage: every mode at one frequency. Returns the part of the buffer that it filled.</summary>
    [MethodImpl(Compile.Hot)]
    public Span<ModeSignal> Signals(double frequencyMHz, in AimedAntenna tx, in AimedAntenna rx, Span<ModeSignal> buffer)
    {
        if (!hasLosses)
        {
            PrepareLosses();
        }

        // Each step is done for all the modes before the next, so that the processor can work on several at once.
        Span<ModeSignal> signals = buffer[..Modes.Length];
        FindRays(signals, frequencyMHz);
        foreach (ref ModeSignal signal in signals)
        {
            if (!signal.IsScreened)
            {
                AddLosses(ref signal, frequencyMHz);
                double elevationDeg = tx.FixedGainDbi is null || rx.FixedGainDbi is null ? signal.Ray.ElevationDeg : 0;
                signal.TxGainDbi = tx.GainDbi(frequencyMHz, elevationDeg);
                signal.RxGainDbi = rx.GainDbi(frequencyMHz, elevationDeg);
            }
        }

        return signals;
    }

    [MethodImpl(Compile.Hot)]
    private RayLanes F2Rays(in HopLanes hops, V frequencyMHz)
    {
        V heightKm = middleHeight.Km(frequencyMHz, hops.LengthKm);
        if (IsMultiHop)
        {
            heightKm = (nearHeight.Km(frequencyMHz, hops.LengthKm) + heightKm + farHeight.Km(frequencyMHz, hops.LengthKm)) * (1.0 / 3);
        }

        return hops.Rays(heightKm, floorsElevation);
    }

    /// <summary>Gives each signal its mode and its ray, and finds whether the E layer screens it.</summary>
    [MethodImpl(Compile.Hot)]
    private void FindRays(Span<ModeSignal> signals, double frequencyMHz)
    {
        bool hasScreening = screeningFoEMHz > 0;
        bool needsMirrors = hasScreening || LowestF2.FixedRay is null;
        int f2Count = signals.Length - EModeCount;

        // Each lane of a vector is one F2 mode.
        Span<RayLanes> mirrorRays = stackalloc RayLanes[(MostF2Modes + V.Count - 1) / V.Count];
        for (int first = 0; needsMirrors && first < f2Count; first += V.Count)
        {
            mirrorRays[first / V.Count] = F2Rays(Path.HopsFrom(LowestF2Hops + first), Lanes.All(frequencyMHz));
        }

        for (int i = 0; i < signals.Length; i++)
        {
            Mode mode = Modes[i];
            ref ModeSignal signal = ref signals[i];
            int order = i - EModeCount;
            bool isF2 = order >= 0;
            Ray mirrorRay = isF2 ? mirrorRays[order / V.Count].At(order % V.Count) : default;
            signal.Mode = mode;
            signal.Ray = mode.FixedRay ?? mirrorRay;
            signal.ScreeningMHz = isF2 && hasScreening ? 1.05 * screeningFoEMHz / mirrorRay.CosIncidence : 0; // Eq. (11)
            signal.IsScreened = frequencyMHz <= signal.ScreeningMHz;
        }
    }

    [MethodImpl(Compile.Inline)]
    private void AddLosses(ref ModeSignal signal, double frequencyMHz)
    {
        Mode mode = signal.Mode;
        double cosIncidence = signal.Ray.CosIncidence;
        signal.AboveMufDb = 0;
        if (frequencyMHz > mode.BasicMufMHz)
        {
            signal.AboveMufDb = method.AboveMufLossDb(mode.Layer, Path.DistanceKm, frequencyMHz / mode.BasicMufMHz - 1);
            if (mode.CosIncidenceAtMuf == 0)
            {
                mode.CosIncidenceAtMuf = (mode.FixedRay ?? MirrorRay(mode, mode.BasicMufMHz)).CosIncidence;
            }

            cosIncidence = mode.CosIncidenceAtMuf;
        }

        signal.AbsorptionDb = mode.Absorber!.LossDb(frequencyMHz, cosIncidence, sunspotNumber);
        if (mode.ExtraAbsorptionAt1MHzDb > 0)
        {
            signal.AbsorptionDb += ExtraAbsorption.LossDb(mode.ExtraAbsorptionAt1MHzDb, frequencyMHz, mode.Hop.CosPenetration(signal.Ray));
        }

        signal.ExtraLossDb = mode.GroundLossDb + mode.AuroralLossDb + excessLossDb + signal.AboveMufDb + signal.AbsorptionDb;
    }

    /// <summary>The hour's share of L_i and L_h, which a MUF alone does not need.</summary>
    [MethodImpl(Compile.Hot)]
    private void PrepareLosses()
    {
        // Table 1d: mid-path, then the points 1,000 km from each end, then those half a hop from each end.
        (Site near, Site far) = IsMultiHop ? Path.HalfHopSites(LowestF2Hops) : (Path.Middle, Path.Middle);
        ReadOnlySpan<Site> sites = Path.DistanceKm <= LongestOnePointKm ? [Path.Middle] : [Path.Middle, Path.NearEnd, Path.FarEnd, near, far];
        double localHour = method.AuroralHour(Path.Middle, utcHour);
        (int Points, double DistanceKm, double Db) auroral = default;
        for (int i = 0; i < Modes.Length; i++)
        {
            Mode mode = Modes[i];
            ReadOnlySpan<Site> points = sites[..Math.Min(sites.Length, mode.Layer == Layer.F2 && IsMultiHop ? 5 : 3)];
            double distanceKm = method.AuroralDistanceKm(Path.DistanceKm, mode.Hop.Count);
            if (auroral.Points != points.Length || auroral.DistanceKm != distanceKm)
            {
                auroral = (points.Length, distanceKm, AuroralLoss.MeanDb(points, month.Month, localHour, distanceKm));
            }

            mode.AuroralLossDb = auroral.Db;
            AbsorbingLayer layer = LayerOf(mode, Modes.AsSpan(0, Math.Min(i, EModeCount)));
            mode.Absorber = method.CommonLongitudinalGyroMHz(points) is { } gyroMHz ? layer.WithGyro(gyroMHz) : layer;
        }

        if (month.Ionosphere.AbsorptionAt(utcHour) is { } extra)
        {
            AddExtraAbsorption(extra);
        }

        hasLosses = true;
    }

    private void AddExtraAbsorption(ExtraAbsorption extra)
    {
        foreach (Mode mode in Modes)
        {
            double mirrorKm = method.PenetrationMirrorKm(mode.FixedRay?.MirrorKm);
            mode.ExtraAbsorptionAt1MHzDb = extra.CrossingsDb(Path.Penetrations(mode.Hop.Count, mirrorKm).Points);
        }
    }

    /// <summary>An F2 mode shares the layer of an E mode with the same penetration points.</summary>
    [MethodImpl(Compile.Inline)]
    private AbsorbingLayer LayerOf(Mode mode, ReadOnlySpan<Mode> eModes)
    {
        double mirrorKm = method.PenetrationMirrorKm(mode.FixedRay?.MirrorKm);
        foreach (Mode other in eModes)
        {
            if (other.Hop == mode.Hop && method.PenetrationMirrorKm(Hop.ELayerMirrorKm) == mirrorKm)
            {
                return other.Absorber!;
            }
        }

        return Path.Penetrations(mode.Hop.Count, mirrorKm).Layer(method, month.Month, eLayer);
    }
}
