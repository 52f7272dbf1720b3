using ItuPropagation.Geodesy;
using ItuPropagation.IO.ItuData;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Benchmarks.Skywave;

/// <summary>What the ground wave and the limit at the MUF add to the engine's time for world coverage, on one thread.</summary>
internal sealed class UsableBenchmark : IBenchmark
{
    private const int Runs = 15;

    private static readonly HfReceiver Receiver = new(3000, 10, ManMadeNoise.Parse("Rural"));

    public void Run()
    {
        foreach ((string name, Position station) in ((string, Position)[])[("Berlin", new(52.5, 13.4)), ("Manila", new(14.6, 121))])
        {
            Compare($"{name}, 5 degrees, 24 hours x 10 frequencies", station, 5, 24, [3.5, 5, 7, 10, 12, 14, 18, 21, 25, 28]);
            Compare($"{name}, 2 degrees, one hour on 7 MHz", station, 2, 1, [7]);
        }
    }

    /// <summary>The two take turns, so that a busy machine slows both alike.</summary>
    private static void Compare(string title, Position station, double stepDeg, int hours, double[] frequenciesMHz)
    {
        Position[] points = [.. CoverageGrid.Rectangle(-90, 90, -180, 180, stepDeg).Points];
        (double skySeconds, double usableSeconds) = (double.MaxValue, double.MaxValue);
        for (int run = 0; run < Runs; run++)
        {
            skySeconds = Math.Min(skySeconds, Seconds(station, points, hours, frequenciesMHz, isUsable: false));
            usableSeconds = Math.Min(usableSeconds, Seconds(station, points, hours, frequenciesMHz, isUsable: true));
        }

        Console.WriteLine($"{title}: {skySeconds:0.000} s for P.533 alone, {usableSeconds:0.000} s in all, {usableSeconds / skySeconds - 1:+0.0%;-0.0%}");
    }

    private static double Seconds(Position station, Position[] points, int hours, double[] frequenciesMHz, bool isUsable)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        var predictor = new HfPredictor(ItuDataStore.Hf());
        foreach (Position point in points)
        {
            var circuit = new HfCircuit(station, point);
            for (int utcHour = 0; utcHour < hours; utcHour++)
            {
                HfCircuitHour hour = predictor.At(circuit, 6, utcHour, 100);
                foreach (double frequencyMHz in frequenciesMHz)
                {
                    HfOutlook outlook = isUsable
                        ? hour.Outlook(frequencyMHz, Receiver)
                        : new HfOutlook(hour.Reception(frequencyMHz, Receiver), 0, false, null);
                    GC.KeepAlive(new HfCoverage(hour.Context, outlook, Receiver, 90, 0, isReceive: false));
                }
            }
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
