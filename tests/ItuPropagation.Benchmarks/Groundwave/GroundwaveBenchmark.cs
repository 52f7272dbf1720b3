using System.Diagnostics;
using System.Runtime.InteropServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.Benchmarks;

/// <summary>The library on one thread, beside NTIA's LFMF if its shared library is given as the peer LFMF.</summary>
internal sealed unsafe class GroundwaveBenchmark : IBenchmark
{
    private const int Rounds = 21;

    private readonly delegate* unmanaged<double, double, double, double, double, double, double, double, int, double*, int> lfmf =
        Measure.Peer("LFMF") is { } path
            ? (delegate* unmanaged<double, double, double, double, double, double, double, double, int, double*, int>)NativeLibrary.GetExport(NativeLibrary.Load(path), "LFMF")
            : null;

    public void Run()
    {
        Point[] sweep = [.. Enumerable.Range(1, 1000).Select(km => new Point(1, km, 0.005, 15, 0, 0, true))];
        Point[] raised = Array.ConvertAll(sweep, point => point with { TxHeightM = 30, RxHeightM = 10 });
        Point[] random = RandomPoints(3000);
        for (int turn = 0; turn < Rounds; turn++)
        {
            Ours(GroundwaveMethod.SmoothEarth, turn % 2 == 0 ? sweep : random, turn % 2 == 0, new double[random.Length]);
        }

        Console.WriteLine("Workload                       Method       us a point  LFMF, us  Times faster  Worst difference, dB");
        foreach (GroundwaveMethod method in new[] { GroundwaveMethod.SmoothEarth, GroundwaveMethod.P368Edition10 })
        {
            Compare("1 to 1000 km, on the ground", method, sweep, oneModel: true);
            Compare("1 to 1000 km, 30 m and 10 m", method, raised, oneModel: true);
            Compare("independent random points", method, random, oneModel: false);
        }

        Compare("1 to 1000 km, on the ground", GroundwaveMethod.P368Edition9, sweep, oneModel: true);

        var hills = new TerrainProfile(Enumerable.Range(0, 2000).Select(i => new TerrainPoint(i * 0.05, 300 + (200 * Math.Sin(i / 70.0)) + (20 * Math.Sin(i / 9.0)))));
        Ground land = Ground.OfConstants(0.005, 15), sea = Ground.Named("Sea");
        double terrainSeconds = CpuSeconds(() => new GroundwaveModel(new(1), GroundPath.Over(hills, land, sea)).Predict(hills.DistanceKm));
        Console.WriteLine($"A terrain profile of 2,000 points, with its error estimate: {terrainSeconds:0.000} s of CPU");

        double[] azimuthsDeg = [.. Enumerable.Range(0, 360).Select(degrees => (double)degrees)];
        double coverageSeconds = CpuSeconds(
            () => _ = new Coverage(new(0.693) { PowerW = 50_000 }, new Position(50.8, -0.3), land, sea, 46).Trace(azimuthsDeg, [66, 54, 46], false, 1, default).Count());
        Console.WriteLine($"Three contours on 360 radials across the English Channel: {coverageSeconds:0.000} s of CPU");
    }

    /// <summary>Frequency, distance and conductivity are uniform in their logarithms. Half of the points have raised antennas.</summary>
    private static Point[] RandomPoints(int count)
    {
        var random = new Random(368);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        return [.. Enumerable.Range(0, count).Select(i =>
            new Point(Between(0.01, 30), Between(1, 3000), Between(1e-5, 5), Between(3, 80), i % 2 * Between(1, 50), i % 2 * Between(1, 50), i % 5 > 0))];
    }

    private static void Ours(GroundwaveMethod method, Point[] points, bool oneModel, double[] fields)
    {
        GroundwaveModel model = null;
        for (int i = 0; i < points.Length; i++)
        {
            Point p = points[i];
            if (model is null || !oneModel)
            {
                var link = new GroundwaveLink(p.FrequencyMHz)
                {
                    Method = method,
                    TxHeightM = p.TxHeightM,
                    RxHeightM = p.RxHeightM,
                    Polarization = p.IsVertical ? GroundwavePolarization.Vertical : GroundwavePolarization.Horizontal,
                };
                model = new GroundwaveModel(link, GroundPath.Of(Ground.OfConstants(p.ConductivitySm, p.Permittivity)));
            }

            fields[i] = model.Predict(p.DistanceKm).FieldStrengthDbuVm;
        }
    }

    private static double CpuSeconds(Action work) => Enumerable.Range(0, 4).Min(_ =>
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    });

    /// <summary>The CPU time for each point, over as many passes as fill a twentieth of a second.</summary>
    private static double Microseconds(Action pass, int pointCount)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        int passes = 0;
        for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 50; passes++)
        {
            pass();
        }

        return (Environment.CpuUsage.TotalTime - start).TotalMicroseconds / passes / pointCount;
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    private void Theirs(Point[] points, double[] fields)
    {
        double* result = stackalloc double[4];
        for (int i = 0; i < points.Length; i++)
        {
            Point p = points[i];
            fields[i] = lfmf(p.TxHeightM, p.RxHeightM, p.FrequencyMHz, 1000, 315, p.DistanceKm, p.Permittivity, p.ConductivitySm, p.IsVertical ? 1 : 0, result) == 0
                ? result[1]
                : double.NaN;
        }
    }

    /// <summary>The medians of many turns each, ours and the peer's by turns, after warming up.</summary>
    private void Compare(string workload, GroundwaveMethod method, Point[] points, bool oneModel)
    {
        double[] ours = new double[points.Length], theirs = new double[points.Length];
        List<double> ourTimes = [], theirTimes = [];
        Measure.BestSeconds(() => Ours(method, points, oneModel, ours), 1);
        for (int turn = 0; turn < Rounds; turn++)
        {
            ourTimes.Add(Microseconds(() => Ours(method, points, oneModel, ours), points.Length));
            if (lfmf is not null)
            {
                theirTimes.Add(Microseconds(() => Theirs(points, theirs), points.Length));
            }
        }

        double oursUs = Median(ourTimes);
        Console.Write($"{workload,-30} {method,-12} {oursUs,10:0.000}");
        if (lfmf is not null)
        {
            double theirsUs = Median(theirTimes);
            Console.Write($" {theirsUs,9:0.00} {theirsUs / oursUs,13:0.0} {ours.Zip(theirs, (a, b) => Math.Abs(a - b)).Max(),21:0.000}");
        }

        Console.WriteLine();
    }

    private readonly record struct Point(
        double FrequencyMHz, double DistanceKm, double ConductivitySm, double Permittivity, double TxHeightM, double RxHeightM, bool IsVertical);
}
