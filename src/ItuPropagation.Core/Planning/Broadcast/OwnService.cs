using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>A row's reliability against noise on one channel: the mean over its test points, and the value that most of them reach.</summary>
internal readonly record struct OwnService(double MeanPercent, double ReachedPercent)
{
    /// <summary>Few enough for the antenna's and the noise model's caches to hold them.</summary>
    public const int ChannelsPerBatch = 64;

    /// <summary>The share of the points by which a service is judged. It is that of the 1987 planning system, from memory.</summary>
    private const double LocationPercent = 80;

    /// <summary>One for each channel. They share the engine's stages of each path and hour.</summary>
    public static OwnService[] Predict(HfPredictor predictor, BroadcastModel model, Transmission own, WeeklyTime onAir, double[] channelsKHz)
    {
        HfReceiver receiver = model.ReceiverOf(own);
        double[][] sums = Array.ConvertAll(channelsKHz, _ => new double[own.Points.Length]);
        for (int point = 0; point < own.Points.Length; point++)
        {
            model.Run.Stopping.ThrowIfCancellationRequested();
            HfCircuit circuit = model.Circuit(own, own.Points[point]);
            foreach (int utcHour in onAir.UtcHours)
            {
                HfCircuitHour hour = model.At(predictor, circuit, utcHour);
                for (int channel = 0; channel < channelsKHz.Length; channel++)
                {
                    double percent = model.BasicPercent(hour.Reception(channelsKHz[channel] / 1000, receiver));
                    sums[channel][point] += onAir.MinutesByHour[utcHour] * percent;
                }
            }
        }

        int reached = (int)Math.Ceiling(own.Points.Length * LocationPercent / 100) - 1;
        int minutes = onAir.Minutes;
        return Array.ConvertAll(sums, byPoint => new OwnService(byPoint.Average() / minutes, byPoint.OrderDescending().ElementAt(reached) / minutes));
    }

    /// <summary>The greater of the falls in the two figures.</summary>
    public double FallFrom(OwnService before) => Math.Max(before.MeanPercent - MeanPercent, before.ReachedPercent - ReachedPercent);
}
