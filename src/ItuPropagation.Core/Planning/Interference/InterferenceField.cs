using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Planning;

/// <summary>The interference of one hour.</summary>
/// <param name="SirDb">The median S/I, or null if no interferer counts.</param>
/// <param name="ReliabilityPercent">The reliability against interference alone.</param>
/// <param name="Sources">The interferers that count, by their place in the list, strongest first.</param>
internal readonly record struct InterferenceHour(double? SirDb, double ReliabilityPercent, int[] Sources);

/// <summary>The interferers of one receiver. Each has a predictor of its own, so that going from hour to hour rebuilds no path.</summary>
internal sealed class InterferenceField(HfData data, ProtectionRatios ratios, Modulation wanted, IReadOnlyList<Interferer> interferers)
{
    private readonly HfPredictor?[] predictors = new HfPredictor?[interferers.Count];

    /// <summary>Under the basic criterion only sky waves count.</summary>
    public HfCriterion Criterion { get; init; }

    /// <summary>The interference with a circuit, in that circuit's hour.</summary>
    public InterferenceHour At(HfCircuitHour hour, in HfOutlook outlook)
    {
        (double sunspotNumber, int month, int utcHour) = (hour.Context.SunspotNumber, hour.Context.Month, hour.Context.UtcHour);
        Period? period = hour.Context.Circuit.Period;
        var ratio = new SignalToInterference(SignalLevel.Wanted(outlook, Criterion));
        var sources = new List<(int Index, double WeightedDb)>();
        for (int i = 0; i < interferers.Count; i++)
        {
            Interferer other = interferers[i];
            double offsetKHz = ProtectionRatios.OffsetKHz(outlook.Reception.Signal.FrequencyMHz, other.FrequencyMHz);
            if (ratios.RelativeDb(wanted, other.Modulation, offsetKHz) is { } relativeDb && other.IsOnAir(month, utcHour))
            {
                HfCircuit dated = ReferenceEquals(other.Path.Period, period) ? other.Path : other.Path with { Period = period };
                HfCircuitHour path = (predictors[i] ??= new HfPredictor(data)).At(dated, month, utcHour, sunspotNumber);
                var levels = UnwantedLevels.Of(path, other.FrequencyMHz, Criterion);
                ratio.Add(levels, relativeDb);
                sources.Add((i, levels.StrongerDb + relativeDb));
            }
        }

        int[] strongestFirst = [.. sources.OrderByDescending(source => source.WeightedDb).Select(source => source.Index)];
        return new InterferenceHour(ratio.MedianDb, ratio.ReliabilityPercent(ratios.RequiredDb(wanted)), strongestFirst);
    }

    public HfInterference Predict(HfCircuitHour hour, double frequencyMHz, HfReceiver receiver)
    {
        HfOutlook outlook = hour.Outlook(frequencyMHz, receiver);
        InterferenceHour found = At(hour, outlook);
        return new HfInterference(hour.Context, outlook, receiver)
        {
            Modulation = wanted.Name,
            Criterion = Criterion.ToString(),
            SirDb = found.SirDb,
            ProtectionRatioDb = ratios.RequiredDb(wanted),
            InterferenceReliabilityPercent = found.ReliabilityPercent,
            InterfererCount = found.Sources.Length,
            StrongestInterferer = found.Sources is [var strongest, ..] ? interferers[strongest].Name : null,
        };
    }
}
