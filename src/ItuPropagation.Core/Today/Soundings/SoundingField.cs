using System.Runtime.InteropServices;
using ItuPropagation.Geodesy;
using MathNet.Numerics.LinearAlgebra;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Today;

/// <summary>What the soundings of one hour say of every place.</summary>
/// <param name="Network">The stations.</param>
/// <param name="FoF2">The departure of foF2 from the background.</param>
/// <param name="MufFactor">That of M(3000)F2.</param>
/// <param name="AllHaveMufFactor">Whether the two rest on the same stations.</param>
internal sealed record SoundingField(StationNetwork Network, Kriging FoF2, Kriging MufFactor, bool AllHaveMufFactor);

/// <summary>How a place stands to each station of a network.</summary>
/// <param name="Network">The network.</param>
/// <param name="Covariances">With each station.</param>
/// <param name="Weight">1 near a station, falling to 0 far from all.</param>
internal sealed record StationReach(StationNetwork Network, double[] Covariances, double Weight);

/// <summary>Places with soundings, and how the logarithm of foF2 over its background covaries between places.</summary>
internal sealed class StationNetwork
{
    /// <summary>The variances of what all places share, of what falls off with distance, and of one reading. Our choice.</summary>
    public const double SharedVariance = 0.05 * 0.05, LocalVariance = 0.15 * 0.15, ReadingVariance = 0.06 * 0.06;

    public const double Variance = SharedVariance + LocalVariance;

    private const double CorrelationKm = 2000;

    /// <summary>Between these distances from the nearest station the correction fades out. They are our choice.</summary>
    private const double FullReachKm = 3000, FarthestReachKm = 6000;

    private readonly V[] x, y, z;

    public StationNetwork(Direction[] stations)
    {
        Stations = stations;
        x = InLanes(stations, station => station.X);
        y = InLanes(stations, station => station.Y);
        z = InLanes(stations, station => station.Z);
        Between = Array.ConvertAll(stations, station => ReachAt(station).Covariances);
    }

    public Direction[] Stations { get; }

    /// <summary>The covariance of each station with each.</summary>
    public double[][] Between { get; }

    public static double Covariance(double distanceKm) => SharedVariance + LocalVariance * Math.Exp(-distanceKm / CorrelationKm);

    public StationReach ReachAt(Direction point)
    {
        double[] covariances = new double[x.Length * V.Count];
        Span<V> lanes = MemoryMarshal.Cast<double, V>(covariances.AsSpan());
        V nearest = All(-1);
        for (int i = 0; i < lanes.Length; i++)
        {
            V cosine = MulAdd(x[i], All(point.X), MulAdd(y[i], All(point.Y), z[i] * point.Z));
            lanes[i] = MulAdd(Exp(Acos(cosine) * (-Earth.RadiusKm / CorrelationKm)), All(LocalVariance), SharedVariance);
            nearest = System.Numerics.Vector.MaxNative(nearest, cosine);
        }

        double nearestCosine = -1;
        for (int lane = 0; lane < V.Count; lane++)
        {
            nearestCosine = Math.Max(nearestCosine, nearest[lane]);
        }

        double nearestKm = Earth.RadiusKm * Math.Acos(Math.Min(nearestCosine, 1));
        double weight = Math.Clamp((FarthestReachKm - nearestKm) / (FarthestReachKm - FullReachKm), 0, 1);
        return new StationReach(this, covariances, weight);
    }

    /// <summary>Spare lanes repeat the last station.</summary>
    private static V[] InLanes(Direction[] stations, Func<Direction, double> coordinate)
    {
        var lanes = new V[(stations.Length + V.Count - 1) / V.Count];
        Span<double> numbers = MemoryMarshal.Cast<V, double>(lanes.AsSpan());
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = coordinate(stations[Math.Min(i, stations.Length - 1)]);
        }

        return lanes;
    }
}

/// <summary>What a station's soundings say of the logarithm of a quantity over its background.</summary>
/// <param name="Expected">Its expected value there.</param>
/// <param name="Skill">The share of its variance that they explain; 0 if they say nothing.</param>
internal readonly record struct Departure(double Expected, double Skill)
{
    /// <summary>The reading which, with <see cref="NoiseVariance"/>, would lead to that expectation.</summary>
    public double Reading => Expected / Skill;

    public double NoiseVariance => StationNetwork.Variance * (1 - Skill) / Skill;
}

/// <summary>Spreads the stations' departures over the globe, by simple kriging.</summary>
internal sealed class Kriging
{
    /// <summary>The uncertainty at a place goes by this many stations. Farther ones are screened by them.</summary>
    private const int Neighbours = 4;

    private readonly StationNetwork network;
    private readonly Departure[] departures;
    private readonly int[] used;
    private readonly double[] weights;
    private readonly Matrix<double>? inverse;

    public Kriging(StationNetwork network, Departure[] departures)
    {
        this.network = network;
        this.departures = departures;
        used = [.. Enumerable.Range(0, departures.Length).Where(station => departures[station].Skill > 0)];
        weights = new double[departures.Length];
        if (used.Length == 0)
        {
            return;
        }

        Matrix<double> covariance = Matrix<double>.Build.Dense(used.Length, used.Length, (i, j) => Covariance(used[i], used[j]));
        inverse = covariance.Inverse();
        Vector<double> solved = inverse * Vector<double>.Build.Dense(used.Length, i => departures[used[i]].Reading);
        for (int i = 0; i < used.Length; i++)
        {
            weights[used[i]] = solved[i];
        }
    }

    /// <summary>The quantity over its background.</summary>
    public double Ratio(StationReach reach) => Math.Exp(reach.Weight * Dot(weights, reach.Covariances));

    /// <summary>By how many deviations a station's reading differs from what the others expect of it.</summary>
    public double Surprise(int station)
    {
        int i = Array.IndexOf(used, station);
        return weights[station] / Math.Sqrt(inverse![i, i]);
    }

    /// <summary>The share of the variance of a new reading at a place that the stations leave unexplained.</summary>
    public double Unexplained(StationReach reach)
    {
        if (reach.Weight == 0)
        {
            return 1;
        }

        Span<int> best = stackalloc int[Neighbours];
        best = best[..MostTelling(reach.Covariances, best)];

        // Cholesky's factor of the neighbours' covariances, a row at a time, with the place's own solved alongside.
        Span<double> factor = stackalloc double[Neighbours * Neighbours];
        Span<double> solved = stackalloc double[Neighbours];
        double explained = 0;
        for (int i = 0; i < best.Length; i++)
        {
            Span<double> row = factor.Slice(i * Neighbours, i + 1);
            double rest = reach.Covariances[best[i]];
            for (int j = 0; j <= i; j++)
            {
                double sum = Covariance(best[i], best[j]);
                for (int k = 0; k < j; k++)
                {
                    sum -= row[k] * factor[j * Neighbours + k];
                }

                row[j] = j < i ? sum / factor[j * Neighbours + j] : Math.Sqrt(sum);
                rest -= j < i ? row[j] * solved[j] : 0;
            }

            solved[i] = rest / row[i];
            explained += solved[i] * solved[i];
        }

        return 1 - reach.Weight * explained / (StationNetwork.Variance + StationNetwork.ReadingVariance);
    }

    private double Covariance(int first, int second) =>
        network.Between[first][second] + (first == second ? departures[first].NoiseVariance : 0);

    /// <summary>Finds the stations that would each alone explain the most, and returns their number.</summary>
    private int MostTelling(double[] covariances, Span<int> best)
    {
        Span<double> merits = stackalloc double[Neighbours];
        foreach (int station in used)
        {
            double merit = covariances[station] * covariances[station] * departures[station].Skill;
            int place = Neighbours - 1;
            if (merit <= merits[place])
            {
                continue;
            }

            for (; place > 0 && merit > merits[place - 1]; place--)
            {
                merits[place] = merits[place - 1];
                best[place] = best[place - 1];
            }

            merits[place] = merit;
            best[place] = station;
        }

        return Math.Min(used.Length, Neighbours);
    }
}
