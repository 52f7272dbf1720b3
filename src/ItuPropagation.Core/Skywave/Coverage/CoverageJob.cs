using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>One station against every point of a grid, through the same engine as a single circuit.</summary>
/// <param name="Station">The circuit, of which one end is replaced by each point.</param>
/// <param name="Grid">The points.</param>
/// <param name="Receiver">The requirement and the noise.</param>
internal sealed record CoverageJob(HfCircuit Station, CoverageGrid Grid, HfReceiver Receiver)
{
    /// <summary>Enough for a thread to be worth its hand-over, and few enough to stay in the processor's cache.</summary>
    private const int PredictionsPerBatch = 1000, MostPointsPerBatch = 64;

    /// <summary>Whether the points transmit and the station receives.</summary>
    public bool IsReceive { get; init; }

    /// <summary>Whether to keep only the best frequency of each point and hour.</summary>
    public bool BestOnly { get; init; }

    /// <summary>What the best is judged by.</summary>
    public HfCriterion Criterion { get; init; }

    public required double[] SunspotNumbers { get; init; }

    public required int[] Months { get; init; }

    public required int[] UtcHours { get; init; }

    public required double[] FrequenciesMHz { get; init; }

    public double[] Percents { get; init; } = [90];

    public double PredictionCount => Grid.Count * PerPoint;

    private double PerPoint => (double)SunspotNumbers.Length * Months.Length * UtcHours.Length * FrequenciesMHz.Length * Percents.Length;

    /// <summary>The results in batches, by point, then sunspot number, month, hour and frequency, whatever the number of threads.</summary>
    public IEnumerable<(List<HfCoverage> Results, int Points)> Run(HfData data, int threads, CancellationToken stopping) => OrderedParallel.Select(
        Grid.Points.Chunk((int)Math.Clamp(PredictionsPerBatch / PerPoint, 1, MostPointsPerBatch)),
        threads,
        points => (Predict(new HfPredictor(data), points, stopping), points.Length),
        stopping);

    [MethodImpl(Compile.Hot)]
    private List<HfCoverage> Predict(HfPredictor predictor, Position[] points, CancellationToken stopping)
    {
        var results = new List<HfCoverage>((int)Math.Min(points.Length * PerPoint, PredictionsPerBatch));
        var outlooks = new HfOutlook[FrequenciesMHz.Length];
        foreach (Position point in points)
        {
            HfCircuit circuit = IsReceive ? Station with { From = point } : Station with { To = point };
            foreach (double sunspotNumber in SunspotNumbers)
            {
                foreach (int month in Months)
                {
                    stopping.ThrowIfCancellationRequested();
                    foreach (int utcHour in UtcHours)
                    {
                        AddHour(predictor.At(circuit, month, utcHour, sunspotNumber), outlooks, results);
                    }
                }
            }
        }

        return results;
    }

    [MethodImpl(Compile.Hot)]
    private void AddHour(HfCircuitHour hour, Span<HfOutlook> outlooks, List<HfCoverage> results)
    {
        hour.Outlooks(FrequenciesMHz, Receiver, outlooks);
        HfContext context = hour.Context;
        foreach (ref readonly HfOutlook outlook in BestOnly ? Best(outlooks) : outlooks)
        {
            foreach (double percent in Percents)
            {
                results.Add(new HfCoverage(context, outlook, Receiver, percent, Grid.StepDeg, IsReceive));
            }
        }
    }

    private Span<HfOutlook> Best(Span<HfOutlook> outlooks)
    {
        int best = 0;
        for (int i = 1; i < outlooks.Length; i++)
        {
            if (Beats(outlooks[i], outlooks[best]))
            {
                best = i;
            }
        }

        return outlooks.Slice(best, 1);
    }

    /// <summary>Of channels that are all above the MUF, the lowest is nearest to working.</summary>
    private bool Beats(in HfOutlook rival, in HfOutlook leader)
    {
        int order = rival.Merit(Criterion).CompareTo(leader.Merit(Criterion));
        return order > 0 || (order == 0 && rival.Reception.Signal.FrequencyMHz < leader.Reception.Signal.FrequencyMHz);
    }
}
