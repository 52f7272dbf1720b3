using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>How a row serves its target on one channel, with nobody else on the air.</summary>
/// <param name="MeanPercent">The mean over its test points of the reliability against noise.</param>
/// <param name="ReachedPercent">The reliability that most of them reach.</param>
/// <param name="ServedPercent">The share of its points and time in which the median field reaches the minimum.</param>
internal readonly record struct OwnService(double MeanPercent, double ReachedPercent, double ServedPercent)
{
    /// <summary>Few enough for the antenna's and the noise model's caches to hold them.</summary>
    public const int ChannelsPerBatch = 64;

    /// <summary>
    /// The share of the points by which a service is judged. It is that of the 1987 planning system, from
    /// memory.
    /// </summary>
    private const double LocationPercent = 80;

    /// <summary>One for each channel. They share the engine's stages of each path and hour.</summary>
    public static OwnService[] Predict(
        HfPredictor predictor, BroadcastModel model, Transmission own, WeeklyTime onAir, double[] channelsKHz)
    {
        HfReceiver receiver = model.ReceiverOf(own);
        double[][] sums = Array.ConvertAll(channelsKHz, _ => new double[own.Points.Length]);
        long[] servedMinutes = new long[channelsKHz.Length];
        for (int point = 0; point < own.Points.Length; point++)
        {
            model.Run.Stopping.ThrowIfCancellationRequested();
            HfCircuit circuit = model.Circuit(own, own.Points[point]);
            foreach (int utcHour in onAir.UtcHours)
            {
                HfCircuitHour hour = model.At(predictor, circuit, utcHour);
                for (int channel = 0; channel < channelsKHz.Length; channel++)
                {
                    HfReception reception = hour.Reception(channelsKHz[channel] / 1000, receiver);
                    sums[channel][point] += onAir.MinutesByHour[utcHour] * model.BasicPercent(reception);
                    if (model.Serves(SignalLevel.FieldOf(reception.Signal)))
                    {
                        servedMinutes[channel] += onAir.MinutesByHour[utcHour];
                    }
                }
            }
        }

        int reached = (int)Math.Ceiling(own.Points.Length * LocationPercent / 100) - 1;
        double minutes = onAir.Minutes;
        OwnService Summary(double[] byPoint, long served) => new(
            byPoint.Average() / minutes,
            byPoint.OrderDescending().ElementAt(reached) / minutes,
            100 * served / minutes / byPoint.Length);
        return [.. sums.Zip(servedMinutes, Summary)];
    }
}
