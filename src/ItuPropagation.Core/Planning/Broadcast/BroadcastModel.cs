using ItuPropagation.Noise;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Planning;

/// <summary>A transmitter's field at some test points, for the hours that were asked for.</summary>
internal sealed class Footprint(int pointCount, int[] utcHours)
{
    private readonly SignalLevel[] levels = new SignalLevel[pointCount * utcHours.Length];

    public ref SignalLevel this[int point, int utcHour] => ref levels[point * utcHours.Length + utcHours.IndexOf(utcHour)];
}

/// <summary>
/// The assumptions of one month's analysis, and the predictions that all its parts share. The outline is Article 12's, from
/// memory; it is not ITU's official analysis.
/// </summary>
internal sealed record BroadcastModel(PlanningRun Run, HfMethod Rules, int Month, double SunspotNumber)
{
    /// <summary>What BS.703's reference receiver needs on HF, from memory.</summary>
    public const double UsualMinimumFieldDbuVm = 40;

    /// <summary>The dates that the month stands for, which its circuits take along.</summary>
    public Period? Period { get; init; }

    public string? SunspotSource => Period?.SunspotSource;

    public ProtectionRatios Ratios { get; init; } = ProtectionRatios.BuiltIn;

    public ManMadeNoise Noise { get; init; } = ManMadeNoise.Residential;

    public double MinimumFieldDbuVm { get; init; } = UsualMinimumFieldDbuVm;

    public double MostOffsetKHz { get; init; } = Overlaps.UsualOffsetKHz;

    /// <summary>The only hours that count, or null for all.</summary>
    public WeeklyTime? Within { get; init; }

    /// <summary>The S/N that is needed, in the bandwidth of the modulation's preset, or null for the preset's.</summary>
    public double? RequiredSnrDb { get; init; }

    /// <summary>A requirement's time that counts, or null if it has none in this month.</summary>
    public Airtime? AirtimeOf(HfRequirement requirement) => requirement.Airtime.Touches(Month) ? requirement.AirtimeWithin(Within) : null;

    /// <summary>The others that share time with a transmission in this month, in a range of frequencies widened by the greatest offset.</summary>
    public Neighbour[] Neighbours(Transmission own, IEnumerable<Transmission> schedule, double lowestKHz, double highestKHz)
    {
        Airtime? airtime = AirtimeOf(own.Requirement);
        return
        [
            .. from other in schedule
               where other.Requirement.FrequencyKHz >= lowestKHz - MostOffsetKHz && other.Requirement.FrequencyKHz <= highestKHz + MostOffsetKHz
                   && !other.Requirement.IsVersionOf(own.Requirement)
                   && !Emissions.AreOne(own.Requirement, other.Requirement)
               let shared = airtime?.SharedWith(other.Requirement.Airtime)
               where shared is not null && shared.Touches(Month)
               select new Neighbour(other, shared),
        ];
    }

    public double? RelativeDb(Transmission wanted, Transmission unwanted, double offsetKHz) =>
        offsetKHz <= MostOffsetKHz ? Ratios.RelativeDb(wanted.Requirement.Kind, unwanted.Requirement.Kind, offsetKHz) : null;

    public HfReceiver ReceiverOf(Transmission wanted)
    {
        HfService preset = HfService.All[wanted.Requirement.Modulation];
        return new HfReceiver(preset.BandwidthHz, RequiredSnrDb ?? preset.RequiredSnrDb, Noise);
    }

    public HfCircuit Circuit(Transmission source, TestPoint point) => new(source.Site, point.Position)
    {
        PowerW = source.Requirement.PowerW,
        TxAntenna = source.Antenna,
        TxBearingDeg = source.BearingDeg,
        Rules = Rules,
        Period = Period,
    };

    public HfCircuitHour At(HfPredictor predictor, HfCircuit circuit, int utcHour) => predictor.At(circuit, Month, utcHour, SunspotNumber);

    /// <summary>The lower of the reliabilities against outside noise and against the least field that a receiver needs.</summary>
    public double BasicPercent(in HfReception reception) => Math.Min(
        reception.ReliabilityPercent,
        Reliability.Percent(
            reception.Signal.FieldStrengthDbuVm - MinimumFieldDbuVm, Math.Sqrt(reception.Signal.Fading.UpperSquared), Math.Sqrt(reception.Signal.Fading.LowerSquared)));

    /// <summary>A transmitter's field at some points. Those that <paramref name="matters"/> rules out are left unset.</summary>
    public Footprint Field(HfPredictor predictor, Transmission source, double frequencyKHz, TestPoint[] points, int[] utcHours, Func<int, int, bool>? matters = null)
    {
        var field = new Footprint(points.Length, utcHours);
        for (int point = 0; point < points.Length; point++)
        {
            Run.Stopping.ThrowIfCancellationRequested();
            HfCircuit circuit = Circuit(source, points[point]);
            foreach (int utcHour in utcHours)
            {
                if (matters?.Invoke(point, utcHour) ?? true)
                {
                    field[point, utcHour] = SignalLevel.FieldOf(At(predictor, circuit, utcHour).Signal(frequencyKHz / 1000));
                }
            }
        }

        return field;
    }

    /// <summary>What a source, on a given frequency, does to a victim whose own field is known. It is predicted only where that gives service.</summary>
    public Harm HarmTo(HfPredictor predictor, Transmission victim, double victimKHz, Footprint wanted, Transmission source, double sourceKHz, WeeklyTime shared) =>
        RelativeDb(victim, source, Math.Abs(victimKHz - sourceKHz)) is { } relativeDb
            ? HarmTo(victim, wanted, Field(predictor, source, sourceKHz, victim.Points, shared.UtcHours, (point, utcHour) => Serves(wanted[point, utcHour])), relativeDb, shared)
            : Harm.None;

    /// <summary>A point is hurt in an hour if the wanted field gives service there and the median S/I is below the protection ratio.</summary>
    public Harm HarmTo(Transmission victim, Footprint wanted, Footprint unwanted, double relativeDb, WeeklyTime shared)
    {
        double requiredDb = Ratios.RequiredDb(victim.Requirement.Kind);
        (long lostMinutes, double? worstDb) = (0, null);
        var hurt = new List<TestPoint>();
        for (int point = 0; point < victim.Points.Length; point++)
        {
            long before = lostMinutes;
            foreach (int utcHour in shared.UtcHours)
            {
                if (Serves(wanted[point, utcHour]))
                {
                    double sirDb = wanted[point, utcHour].MedianDb - unwanted[point, utcHour].MedianDb - relativeDb;
                    worstDb = Math.Min(worstDb ?? sirDb, sirDb);
                    lostMinutes += sirDb < requiredDb ? shared.MinutesByHour[utcHour] : 0;
                }
            }

            if (lostMinutes > before)
            {
                hurt.Add(victim.Points[point]);
            }
        }

        return new Harm(lostMinutes / 60.0 / victim.Points.Length, worstDb, [.. hurt]);
    }

    public bool Serves(SignalLevel wanted) => wanted.MedianDb >= MinimumFieldDbuVm;
}
