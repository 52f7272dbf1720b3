using System.Runtime.CompilerServices;
using ItuPropagation.Noise;

namespace ItuPropagation.Skywave;

// What we add to P.533: the other way round, the limit at the MUF and the ground wave.
public sealed partial class HfCircuitHour
{
    /// <summary>A ground wave this far below both the noise and the need has a reliability of 0, whatever the noise's spread.</summary>
    private const double NegligibleDb = 25;

    /// <summary>The same circuit the other way round, if both paths count.</summary>
    private readonly HfCircuitHour? otherWay;

    private double DetourKm => Math.Abs(Path.DistanceKm - otherWay!.Path.DistanceKm);

    /// <summary>The signal alone, without the cost of a result object.</summary>
    internal HfSignal Signal(double frequencyMHz) =>
        otherWay is null ? OneWaySignal(frequencyMHz) : BothWays.Add(OneWaySignal(frequencyMHz), otherWay.Signal(frequencyMHz));

    /// <summary>The sky wave's signal, S/N and reliability, without the cost of a result object.</summary>
    [MethodImpl(Compile.Hot)]
    internal HfReception Reception(double frequencyMHz, HfReceiver receiver)
    {
        HfReception own = OneWayReception(frequencyMHz, receiver);
        return otherWay is null ? own : BothWays.Add(own, otherWay.Reception(frequencyMHz, receiver), receiver, DetourKm);
    }

    /// <summary>The reception, with the limit at the MUF and the ground wave.</summary>
    internal HfOutlook Outlook(double frequencyMHz, HfReceiver receiver)
    {
        HfOutlook outlook = default;
        Outlooks([frequencyMHz], receiver, new Span<HfOutlook>(ref outlook));
        return outlook;
    }

    /// <summary>The same at several frequencies. Each step is done for all before the next, so that the processor overlaps them.</summary>
    [MethodImpl(Compile.Hot)]
    internal void Outlooks(ReadOnlySpan<double> frequenciesMHz, HfReceiver receiver, Span<HfOutlook> outlooks)
    {
        for (int i = 0; i < outlooks.Length; i++)
        {
            FindSignal(frequenciesMHz[i], ref outlooks[i].Reception.Signal);
        }

        ReceiverNoise noise = NoiseAtReceiver(receiver.Noise);
        foreach (ref HfOutlook outlook in outlooks)
        {
            AddSnr(ref outlook.Reception, noise, receiver);
        }

        foreach (ref HfOutlook outlook in outlooks)
        {
            AddReliability(ref outlook.Reception, receiver);
        }

        ref readonly MufStatistics mufs = ref Context.Mufs;
        double highestProbableMHz = mufs.HighestProbableMHz;
        bool hasGroundwave = IsInGroundwaveRange;
        foreach (ref HfOutlook outlook in outlooks)
        {
            ref HfReception reception = ref outlook.Reception;
            double frequencyMHz = reception.Signal.FrequencyMHz;
            outlook.SkywavePercent = otherWay is null ? HfOutlook.LimitedPercent(reception, mufs) : AddOtherWay(ref reception, receiver);
            outlook.IsAboveHpf = frequencyMHz > highestProbableMHz;
            outlook.Groundwave = hasGroundwave ? GroundwaveAgainst(reception.Snr.Noise, frequencyMHz, receiver) : null;
        }
    }

    /// <summary>The ground wave, or null if even over sea it would stay below a level.</summary>
    /// <param name="frequencyMHz">The frequency.</param>
    /// <param name="leastDbuVm">That level, as a field that includes the receiving gain.</param>
    internal GroundwaveSignal? Groundwave(double frequencyMHz, double leastDbuVm)
    {
        if (Path.DistanceKm > HfGroundwave.FarthestKm)
        {
            return otherWay?.Groundwave(frequencyMHz, leastDbuVm);
        }

        HfGroundwave wave = Path.GroundwaveOver(circuit.Ground);
        double sourceDb = PowerDbKw + tx.HorizonGainDbi(frequencyMHz) - HfGroundwave.MonopoleGainDbi;
        double rxGainDbi = rx.HorizonGainDbi(frequencyMHz) - HfGroundwave.ImageGainDb;
        if (wave.OverSeaDbuVm(frequencyMHz) + sourceDb + rxGainDbi < leastDbuVm)
        {
            return null;
        }

        return new GroundwaveSignal(wave.FieldDbuVm(frequencyMHz) + sourceDb, rxGainDbi);
    }

    private bool IsInGroundwaveRange => Path.DistanceKm <= HfGroundwave.FarthestKm || otherWay is { IsInGroundwaveRange: true };

    private GroundwaveReception? GroundwaveAgainst(NoiseSource noise, double frequencyMHz, HfReceiver receiver)
    {
        double noiseDbuVm = -SignalToNoise.Of(0, frequencyMHz, default, noise, receiver.BandwidthHz).MedianDb;
        double leastDbuVm = noiseDbuVm + Math.Min(receiver.RequiredSnrDb, 0) - NegligibleDb;
        if (Groundwave(frequencyMHz, leastDbuVm) is not { } signal)
        {
            return null;
        }

        double snrDb = signal.FieldDbuVm + signal.RxGainDbi - noiseDbuVm;
        return GroundwaveReception.Of(signal, snrDb, noise, receiver.RequiredSnrDb);
    }

    /// <summary>
    /// Adds the other way to a reception, and returns the sky wave's usable percentage. Each way is limited by its own MUF,
    /// and their sum by the lower of the two.
    /// </summary>
    private double AddOtherWay(ref HfReception reception, HfReceiver receiver)
    {
        double frequencyMHz = reception.Signal.FrequencyMHz;
        HfReception own = reception;
        HfReception other = otherWay!.Reception(frequencyMHz, receiver);
        reception = BothWays.Add(own, other, receiver, DetourKm);

        double ownSupport = OneWayMufs().OperationalSupportPercent(frequencyMHz);
        double otherSupport = otherWay.Context.Mufs.OperationalSupportPercent(frequencyMHz);
        double ownPercent = Math.Min(HfOutlook.StandardPercent(own), ownSupport);
        double otherPercent = Math.Min(HfOutlook.StandardPercent(other), otherSupport);
        double supportedPercent = Math.Max(Math.Max(ownPercent, otherPercent), Math.Min(ownSupport, otherSupport));
        return Math.Min(supportedPercent, HfOutlook.StandardPercent(reception));
    }

    /// <summary>With both paths, the MUFs are those of the way that stays open to the higher frequency.</summary>
    private MufStatistics Mufs()
    {
        MufStatistics own = OneWayMufs();
        if (otherWay is not null && otherWay.Context.Mufs.HighestProbableMHz > own.HighestProbableMHz)
        {
            return otherWay.Context.Mufs;
        }

        return own;
    }
}
