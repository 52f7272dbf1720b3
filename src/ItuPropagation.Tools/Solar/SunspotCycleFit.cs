using ItuPropagation.IO.Solar;
using ItuPropagation.Solar;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Sample = (double Year, double Version2);

namespace ItuPropagation.Tools.Solar;

/// <summary>
/// Fits the built-in sunspot estimate to SILSO's smoothed monthly file. Each whole cycle gets four numbers. The running
/// one gets a start and an amplitude, with the mean shape, and an average cycle follows it. The errors of those two
/// steps are found by taking them on each whole cycle, with the means of the others.
/// </summary>
internal static class SunspotCycleFit
{
    private const double YearsAroundMinimum = 3;
    private const double HighestSkew = 0.95;
    private const int Passes = 3;

    public static void Write(string silsoPath, string outputPath)
    {
        List<SunspotEntry> entries =
            SunspotFile.Read(silsoPath).FindAll(entry => entry.Month.Year >= SunspotEstimate.FirstYear);
        Sample[] samples = [.. entries.Select(entry => (SolarCycle.YearOf(entry.Month), entry.Version2))];
        Sample[][] observed = SplitAtMinima(samples);
        if (observed.Length < 4 || entries[0].Month.Year != SunspotEstimate.FirstYear)
        {
            throw new InvalidDataException(
                $"'{silsoPath}' does not hold the cycles since 1954. Give SN_ms_tot_V2.0.csv.");
        }

        SolarCycle[] whole = FitWholeCycles(observed[..^1]);
        SolarCycle running = FitRise(observed[^1], whole[^1], Mean(whole));
        double periodYears = (running.StartYear - whole[0].StartYear) / whole.Length;
        SolarCycle next = Mean(whole) with { StartYear = running.StartYear + periodYears };
        SolarCycle[] cycles = [.. whole, running, next];

        using var file = new StreamWriter(outputPath) { NewLine = "\n" };
        file.WriteLine("# Written by the generator sunspot-cycles. Amplitudes and errors are on the version 2 scale.");
        file.WriteLine("# Start, amplitude, width in years and skew. The last cycle is the average of the whole ones.");
        foreach ((double start, double amplitude, double width, double skew) in cycles)
        {
            file.WriteLine(InvariantText.Of($"cycle {start:0.00} {amplitude:0.0} {width:0.00} {skew:0.00}"));
        }

        file.WriteLine("# The last year and month of each part, and its r.m.s. error.");
        WriteSpan(file, "fitted", samples[^1].Year, Misses(samples, cycles));
        WriteSpan(file, "decline", next.StartYear, DeclineMisses(observed, whole));
        WriteSpan(file, "average", Math.Floor(next.StartYear + periodYears) - 1.0 / 24, AverageMisses(observed, whole, periodYears));
    }

    private static void WriteSpan(StreamWriter file, string kind, double lastYear, IEnumerable<double> misses)
    {
        var last = new YearMonth((int)(12 * lastYear));
        double error = Math.Sqrt(misses.Average(miss => miss * miss));
        file.WriteLine(InvariantText.Of($"{kind} {last.Year} {last.Month} {error:0.0}"));
    }

    /// <summary>
    /// A minimum counts once three years have followed it, so the last part always shows a rise.
    /// </summary>
    private static Sample[][] SplitAtMinima(Sample[] samples)
    {
        var parts = new List<List<Sample>> { new() };
        foreach (Sample sample in samples)
        {
            Sample lowest =
                samples.Where(other => Math.Abs(other.Year - sample.Year) < YearsAroundMinimum).MinBy(other => other.Version2);
            bool isInside = sample.Year > samples[0].Year + YearsAroundMinimum
                && sample.Year < samples[^1].Year - YearsAroundMinimum;
            if (isInside && lowest == sample)
            {
                parts.Add([]);
            }

            parts[^1].Add(sample);
        }

        return [.. parts.Select(part => part.ToArray())];
    }

    /// <summary>Each cycle is fitted to what its neighbours leave, in turn.</summary>
    private static SolarCycle[] FitWholeCycles(Sample[][] observed)
    {
        SolarCycle[] cycles = [.. observed.Select(part => new SolarCycle(part[0].Year, 350, 4.2, 0.7))];
        for (int pass = 0; pass < Passes; pass++)
        {
            for (int i = 0; i < cycles.Length; i++)
            {
                (double start, double amplitude, double width, double skew) = cycles[i];
                cycles[i] = Fit(
                    observed[i],
                    Without(cycles, i),
                    [start, amplitude, width, skew],
                    values => new SolarCycle(values[0], values[1], values[2], Math.Min(values[3], HighestSkew)));
            }
        }

        return cycles;
    }

    private static SolarCycle FitRise(Sample[] rise, SolarCycle before, SolarCycle shape) =>
        Fit(rise, [before], [rise[0].Year, shape.Amplitude], values => shape with { StartYear = values[0], Amplitude = values[1] });

    private static SolarCycle Fit(Sample[] samples, SolarCycle[] others, double[] guess, Func<Vector<double>, SolarCycle> cycleOf)
    {
        double[] firstSteps = [0.3, 30, 0.3, -0.1];
        IObjectiveFunction squares =
            ObjectiveFunction.Value(values => Misses(samples, [.. others, cycleOf(values)]).Sum(miss => miss * miss));
        MinimizationResult best = NelderMeadSimplex.Minimum(
            squares, CreateVector.DenseOfArray(guess), CreateVector.DenseOfArray(firstSteps[..guess.Length]), 1e-10, 10_000);
        return cycleOf(best.MinimizingPoint);
    }

    /// <summary>The rest of each whole cycle, foretold from as many months as the running one has.</summary>
    private static IEnumerable<double> DeclineMisses(Sample[][] observed, SolarCycle[] whole)
    {
        int known = observed[^1].Length;
        return Enumerable.Range(0, whole.Length).SelectMany(i =>
        {
            SolarCycle before = i > 0 ? whole[i - 1] : whole[0] with { Amplitude = 0 };
            SolarCycle foretold = FitRise([.. observed[i].Take(known)], before, Mean(Without(whole, i)));
            return Misses(observed[i].Skip(known), [foretold]);
        });
    }

    /// <summary>
    /// Each whole cycle, foretold as the average of the others one period after the cycle before.
    /// </summary>
    private static IEnumerable<double> AverageMisses(Sample[][] observed, SolarCycle[] whole, double periodYears) =>
        Enumerable.Range(1, whole.Length - 1).SelectMany(i =>
        {
            SolarCycle foretold =
                Mean(Without(whole, i)) with { StartYear = whole[i - 1].StartYear + periodYears };
            return Misses(observed[i], [whole[i - 1], foretold]);
        });

    private static IEnumerable<double> Misses(IEnumerable<Sample> samples, SolarCycle[] cycles) =>
        samples.Select(sample => cycles.Sum(cycle => cycle.Version2At(sample.Year)) - sample.Version2);

    private static SolarCycle[] Without(SolarCycle[] cycles, int index) =>
        [.. cycles[..index], .. cycles[(index + 1)..]];

    private static SolarCycle Mean(SolarCycle[] cycles) => new(
        StartYear: 0,
        cycles.Average(cycle => cycle.Amplitude),
        cycles.Average(cycle => cycle.WidthYears),
        cycles.Average(cycle => cycle.Skew));
}
