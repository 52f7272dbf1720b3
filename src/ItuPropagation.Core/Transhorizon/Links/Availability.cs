using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace ItuPropagation.Transhorizon;

/// <summary>How a diversity receiver joins its branches.</summary>
internal enum DiversityCombining
{
    /// <summary>It takes the strongest branch.</summary>
    Selection,

    /// <summary>It adds the branches in phase, each weighted by its strength.</summary>
    MaximalRatio,
}

/// <summary>The hourly medians of a signal's two parts, in dB below the annual median of the whole.</summary>
/// <param name="ScatterDb">The part that fades as Rayleigh's law has it.</param>
/// <param name="SteadyDb">The part that is diffracted or ducted, and does not fade within the hour.</param>
internal readonly record struct HourlyFade(double ScatterDb, double SteadyDb = double.PositiveInfinity);

/// <summary>
/// The time below threshold when Rayleigh fading, independent on each branch, rides on slow fading that all branches
/// share. Derived from the two distributions that P.617-2 names in section 3. A steady part turns the first into Rice's.
/// </summary>
internal sealed class Availability
{
    // The trapezoid rule over eight standard deviations each way gives five digits at this step.
    private const double Step = 0.05;
    private const int StepsEachWay = 160;

    private const double LowestMarginDb = -100, HighestMarginDb = 200;

    private static readonly double[] Deviates = [.. Enumerable.Range(-StepsEachWay, (2 * StepsEachWay) + 1).Select(i => i * Step)];
    private static readonly double[] Weights = [.. Deviates.Select(deviate => Step * Normal.PDF(0, 1, deviate))];

    /// <summary>For each deviate, the annual median and the steady power, each over the mean scattered power.</summary>
    private readonly (double Median, double Steady)[] hours;

    /// <summary>Takes the slow fade as a function of the normal deviate of the time.</summary>
    public Availability(Func<double, HourlyFade> slowFade) => hours = Array.ConvertAll(Deviates, deviate =>
    {
        // ln 2 turns the median of a Rayleigh signal's power into its mean.
        HourlyFade fade = slowFade(deviate);
        return (Math.Log(2) * Decibel.ToPower(fade.ScatterDb), Math.Log(2) * Decibel.ToPower(fade.ScatterDb - fade.SteadyDb));
    });

    /// <summary>The fraction of time below threshold, when one branch's annual median is <paramref name="marginDb"/> above it.</summary>
    public double Outage(double marginDb, int branches, DiversityCombining combining)
    {
        double threshold = Decibel.ToPower(-marginDb);
        double outage = 0;
        for (int i = 0; i < hours.Length; i++)
        {
            double x = threshold * hours[i].Median;
            double chance = combining == DiversityCombining.Selection
                ? SelectionOutage(x, hours[i].Steady, branches)
                : RiceOutage(x, hours[i].Steady, branches);
            outage += Weights[i] * chance;
        }

        return Math.Min(outage, 1);
    }

    /// <summary>The margin at which the link is up for <paramref name="targetPercent"/> of the time.</summary>
    public double MarginDb(double targetPercent, int branches, DiversityCombining combining)
    {
        double logTarget = Math.Log((100 - targetPercent) / 100);
        double Excess(double marginDb) => Math.Log(Math.Max(Outage(marginDb, branches, combining), double.Epsilon)) - logTarget;
        if (Excess(LowestMarginDb) < 0 || Excess(HighestMarginDb) > 0)
        {
            throw new PropagationException(
                "AvailabilityOutOfReach",
                $"No fade margin from {LowestMarginDb} to {HighestMarginDb} dB gives an availability of {targetPercent} %. Choose another target.");
        }

        // The outage of a steady signal is a step. Brent's method gives up there, but has closed in on it by then.
        Brent.TryFindRoot(Excess, LowestMarginDb, HighestMarginDb, 1e-8, 200, out double rootDb);
        return rootDb;
    }

    /// <summary>
    /// The chance that the summed power of the branches is below x, where each has a scattered part of mean 1 and a steady part.
    /// </summary>
    private static double RiceOutage(double x, double steady, int branches)
    {
        const double Negligible = 1e-9, NormalAbove = 100, CertainAbove = 400;
        double allSteady = branches * steady;
        if (allSteady < Negligible)
        {
            return SumOutage(x, branches);
        }

        if (allSteady > NormalAbove)
        {
            // The amplitude is then normal about its steady value.
            return Normal.CDF(0, 1, Math.Sqrt(2 * x) - Math.Sqrt((2 * (allSteady + branches)) - 1));
        }

        if (x > CertainAbove)
        {
            return 1;
        }

        // It is the chance that a Poisson count of mean x exceeds one of mean allSteady by the number of branches or more.
        double first = Math.Exp(-x) * Math.Pow(x, branches) / SpecialFunctions.Factorial(branches);
        double second = Math.Exp(-allSteady), secondAtMost = 0, chance = 0;
        for (int count = 0; first > Negligible * chance; count++)
        {
            secondAtMost += second;
            chance += first * secondAtMost;
            first *= x / (branches + count + 1);
            second *= allSteady / (count + 1);
        }

        return chance;
    }

    private static double SelectionOutage(double x, double steady, int branches)
    {
        double one = RiceOutage(x, steady, 1), all = 1;
        for (int i = 0; i < branches; i++)
        {
            all *= one;
        }

        return all;
    }

    /// <summary>The chance that a sum of unit exponentials is below x.</summary>
    private static double SumOutage(double x, int branches)
    {
        const double CertainAbove = 700;
        if (x > CertainAbove)
        {
            return 1;
        }

        double term = 1, head = 0;
        for (int j = 1; j <= branches; j++)
        {
            head += term;
            term *= x / j;
        }

        if (x > 1)
        {
            return 1 - (Math.Exp(-x) * head);
        }

        // For a small x the difference above cancels, so sum the rest of the exponential series.
        double tail = 0;
        for (int j = branches + 1; tail + term > tail; j++)
        {
            tail += term;
            term *= x / j;
        }

        return Math.Exp(-x) * tail;
    }
}
