using System.Runtime.CompilerServices;
using ItuPropagation.Antennas;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;

namespace ItuPropagation.Skywave;

/// <summary>A circuit in one hour. It shares its predictor's stages, and so its thread; the results that it gives stand alone.</summary>
public sealed partial class HfCircuitHour
{
    private readonly HfPredictor predictor;
    private readonly HfPathMonth month;
    private readonly HfMethod method;
    private readonly AimedAntenna tx, rx;
    private readonly HfCircuit circuit;
    private readonly LongPathHour longHour;
    private readonly int utcHour;

    [MethodImpl(Compile.Hot)]
    internal HfCircuitHour(HfPredictor predictor, HfCircuit circuit, HfPathMonth month, int utcHour, HfCircuitHour? otherWay)
    {
        (this.predictor, this.month, Path, method) = (predictor, month, month.Path, circuit.Rules);
        tx = new AimedAntenna(circuit.TxAntenna, circuit.TxAntenna.DependsOnAzimuth ? OffAxisDeg(Path.Route.AzimuthDeg, circuit.TxBearingDeg) : 0);
        rx = new AimedAntenna(circuit.RxAntenna, circuit.RxAntenna.DependsOnAzimuth ? OffAxisDeg(Path.BackAzimuthDeg, circuit.RxBearingDeg) : 0);
        PowerDbKw = Decibel.FromPower(circuit.PowerW / 1000);
        Short = Path.HasModes ? month.Short(utcHour) : null;
        longHour = Path.HasLongMethod ? month.Long.At(utcHour) : default;
        (this.circuit, this.utcHour, this.otherWay) = (circuit, utcHour, otherWay);
    }

    internal HfPath Path { get; }

    /// <summary>The modes, up to 9,000 km.</summary>
    internal ShortPathHour? Short { get; }

    /// <summary>The long-path limits. Only if the path has that method.</summary>
    internal ref readonly LongPathHour Long => ref longHour;

    /// <summary>Made on first use: the operational MUF needs the antenna's pattern at the basic MUF, which a signal alone does not.</summary>
    internal HfContext Context => field ??= new HfContext(
        circuit, month.Month, utcHour, month.SunspotNumber, Path.Route.LengthKm, Path.Route.AzimuthDeg, month.Data.Source, Mufs());

    internal double PowerDbKw { get; }

    internal HfPathMonth PathMonth => month;

    internal AimedAntenna Tx => tx;

    internal AimedAntenna Rx => rx;

    /// <summary>The MUFs, and with a frequency the probability that the ionosphere supports it.</summary>
    /// <param name="frequencyMHz">The frequency, if any.</param>
    /// <param name="operationalRatio">The ratio of the F2 layer's operational to its basic MUF, in place of the method's.</param>
    public HfMuf Muf(double? frequencyMHz = null, double? operationalRatio = null) => new(
        operationalRatio is { } ratio
            ? Context with { Mufs = Context.Mufs with { F2OperationalMHz = Check.InRange(ratio, 1, 3, "OperationalRatio") * Context.Mufs.F2MHz } }
            : Context,
        frequencyMHz is { } given ? HfLimits.Frequency(given, method) : null,
        operationalRatio);

    /// <summary>The median field strength and received power.</summary>
    public SkywaveFieldStrength FieldStrength(double frequencyMHz) => new(Context, Signal(frequencyMHz));

    /// <summary>Each E and F2 mode. There are none beyond 9,000 km.</summary>
    public IReadOnlyList<SkywaveMode> Modes(double frequencyMHz)
    {
        ReadOnlySpan<ModeSignal> signals = ModesAt(frequencyMHz);
        var modes = new SkywaveMode[signals.Length];
        int strongest = signals.IsEmpty ? 0 : HfSignal.Sum(signals, withRxGain: true).Strongest;
        for (int i = 0; i < modes.Length; i++)
        {
            modes[i] = new SkywaveMode(Context, frequencyMHz, signals[i], Short!.MirrorRay(signals[i].Mode, frequencyMHz), i == strongest);
        }

        return modes;
    }

    /// <summary>The S/N and the reliability.</summary>
    /// <param name="frequencyMHz">The frequency.</param>
    /// <param name="receiver">The requirement and the noise.</param>
    /// <param name="percent">The percentage of time for which to give the S/N and the field that are exceeded.</param>
    public HfReliability Reliability(double frequencyMHz, HfReceiver receiver, double percent = 90) =>
        new(Context, Outlook(frequencyMHz, receiver), receiver, HfLimits.Percent(percent));

    /// <summary>The lowest usable frequency, P.533-13, 9. The S/N is not monotonic in frequency, so every step is tried.</summary>
    public HfLuf Luf(HfReceiver receiver)
    {
        for (int tenths = (int)(10 * HfLimits.LowestTestedMHz); tenths <= 10 * HfLimits.HighestMHz; tenths++)
        {
            double snrDb = Reception(tenths / 10.0, receiver).Snr.MedianDb;
            if (snrDb >= receiver.RequiredSnrDb)
            {
                return new HfLuf(Context, receiver, tenths / 10.0, snrDb);
            }
        }

        return new HfLuf(Context, receiver, null, null);
    }

    /// <summary>Every mode at a frequency. The span holds until the predictor is next used.</summary>
    [MethodImpl(Compile.Inline)]
    internal Span<ModeSignal> ModesAt(double frequencyMHz)
    {
        HfLimits.Frequency(frequencyMHz, method);
        return Short is null ? [] : Short.Signals(frequencyMHz, tx, rx, predictor.ModeBuffer);
    }

    internal NoiseMix Noise(double frequencyMHz, ManMadeNoise manMade) => NoiseAtReceiver(manMade).At(utcHour, frequencyMHz);

    [MethodImpl(Compile.Hot)]
    private MufStatistics OneWayMufs() => Short?.Mufs(PowerDbKw + 30, tx)
        ?? new MufStatistics(Long.BasicMufMHz, 0, Long.BasicMufMHz, Long.UpperLimitMHz, month.Deciles(Long.WeakerPoint, utcHour));

    private HfSignal OneWaySignal(double frequencyMHz)
    {
        HfSignal signal = default;
        FindSignal(frequencyMHz, ref signal);
        return signal;
    }

    [MethodImpl(Compile.Inline)]
    private HfReception OneWayReception(double frequencyMHz, HfReceiver receiver)
    {
        HfReception reception = default;
        FindSignal(frequencyMHz, ref reception.Signal);
        AddSnr(ref reception, NoiseAtReceiver(receiver.Noise), receiver);
        AddReliability(ref reception, receiver);
        return reception;
    }

    [MethodImpl(Compile.Hot)]
    private ReceiverNoise NoiseAtReceiver(ManMadeNoise manMade) => predictor.NoiseAt(Path.To, month.Month, manMade, method);

    [MethodImpl(Compile.Hot)]
    private void AddSnr(ref HfReception reception, ReceiverNoise noise, HfReceiver receiver)
    {
        ref readonly HfSignal signal = ref reception.Signal;
        NoiseSource total = noise.At(utcHour, signal.FrequencyMHz).Sum;
        double wantedDb = signal.FieldStrengthDbuVm + signal.RxGainDbi;
        reception.Snr = SignalToNoise.Of(wantedDb, signal.FrequencyMHz, signal.Fading, total, receiver.BandwidthHz);
    }

    [MethodImpl(Compile.Hot)]
    private void AddReliability(ref HfReception reception, HfReceiver receiver)
    {
        if (receiver.Windows is { } windows)
        {
            reception = DigitalReception(reception.Signal, reception.Snr.Noise, receiver, windows);
            return;
        }

        reception.ReliabilityPercent = reception.Snr.ReliabilityPercent(receiver.RequiredSnrDb);
        reception.Digital = null;
    }

    /// <summary>The azimuth of the path as an antenna sees it. Without a bearing the antenna is aimed along the path.</summary>
    private double OffAxisDeg(double pathAzimuthDeg, double? bearingDeg) => Numeric.Mod(pathAzimuthDeg - method.AntennaBearingDeg(bearingDeg ?? pathAzimuthDeg), 360);

    /// <summary>The signal of this way round. It is filled in where it lies, since a copy would have to wait for the arithmetic.</summary>
    [MethodImpl(Compile.Hot)]
    private void FindSignal(double frequencyMHz, ref HfSignal signal)
    {
        ReadOnlySpan<ModeSignal> modes = ModesAt(frequencyMHz);
        signal = new HfSignal { FrequencyMHz = frequencyMHz, ModesFieldDbuVm = double.NaN, LongFieldDbuVm = double.NaN };
        signal.Fading = SignalFading.At(frequencyMHz / (Short?.BasicMufMHz ?? Long.BasicMufMHz), Path.IsHighLatitude);
        signal.IsLongWay = Path.IsLongPath;
        if (!modes.IsEmpty)
        {
            (double fieldDb, int strongest) = HfSignal.Sum(modes, withRxGain: false);
            signal.FieldStrengthDbuVm = signal.ModesFieldDbuVm = fieldDb + PowerDbKw;
            signal.RxGainDbi = rx.FixedGainDbi ?? 0;
            if (rx.FixedGainDbi is null)
            {
                (double receivedDb, strongest) = HfSignal.Sum(modes, withRxGain: true);
                signal.RxGainDbi = receivedDb - fieldDb;
            }

            (signal.DominantMode, signal.SinElevation) = (Path.HasLongMethod ? null : modes[strongest].Mode.Name, modes[strongest].Ray.SinElevation);
        }

        if (Path.HasLongMethod)
        {
            AddLongPath(ref signal);
        }
    }

    /// <summary>P.533-13's §5.3.3 and 5.4.</summary>
    [MethodImpl(Compile.Inline)]
    private void AddLongPath(ref HfSignal signal)
    {
        double rxGainDbi = rx.BestLowAngle(signal.FrequencyMHz).GainDbi;
        double txGainDbi = tx.BestLowAngle(signal.FrequencyMHz).GainDbi;
        double quietDb = Long.FieldDbuVm(signal.FrequencyMHz, PowerDbKw, txGainDbi, method.LongPathExcessLossDb);
        double longDb = quietDb - Long.FlareLossDb(signal.FrequencyMHz);
        double fieldDb = longDb;
        if (Short is not null)
        {
            fieldDb = HfSignal.BlendDb(signal.ModesFieldDbuVm, longDb, Path.DistanceKm);
            rxGainDbi = rx.FixedGainDbi ?? method.IntermediateRxGainDbi(
                fieldDb, HfSignal.BlendDb(signal.ModesFieldDbuVm + signal.RxGainDbi, longDb + rxGainDbi, Path.DistanceKm), rxGainDbi);
        }

        (signal.LongFieldDbuVm, signal.FieldStrengthDbuVm, signal.RxGainDbi) = (longDb, fieldDb, rxGainDbi);
        signal.SinElevation = Path.Long.SinElevation;
    }

    /// <summary>P.533-13's §10.2.3 and 10.3. That DCR is the lower of two reliabilities is second-hand.</summary>
    private HfReception DigitalReception(in HfSignal signal, NoiseSource noise, HfReceiver receiver, DigitalWindows windows)
    {
        double frequencyMHz = signal.FrequencyMHz, wantedDb = signal.FieldStrengthDbuVm + signal.RxGainDbi, scatter = 0;
        double ceilingPercent = windows.TimeWindowMs >= DigitalChannel.LongPathSpreadMs(Path.DistanceKm) ? 100 : 0;
        DigitalChannel channel = default;
        if (Short is not null)
        {
            channel = DigitalChannel.Of(Short, ModesAt(frequencyMHz), frequencyMHz, windows);
            ceilingPercent = channel.InterferencePercent(windows.RequiredSirDb);
            wantedDb = Path.HasLongMethod
                ? HfSignal.BlendDb(channel.WantedDb + PowerDbKw, signal.LongFieldDbuVm + rx.BestLowAngle(frequencyMHz).GainDbi, Path.DistanceKm)
                : channel.WantedDb + PowerDbKw;
            scatter = channel.ScatterMatters ? Short.F2ControlPoints.Max(ScatterProbability) : 0;
        }

        var snr = SignalToNoise.Of(wantedDb, frequencyMHz, signal.Fading, noise, receiver.BandwidthHz);
        double basicPercent = snr.ReliabilityPercent(receiver.RequiredSnrDb);
        return new HfReception(signal, snr, basicPercent, new DigitalFigures(channel.SirDb, Math.Min(basicPercent, ceilingPercent), scatter));
    }

    private double ScatterProbability(Site site) =>
        EquatorialScatter.Probability(site.Field100.DipDeg, site.LocalMeanHour(utcHour), month.SunspotNumber, month.Month);
}
