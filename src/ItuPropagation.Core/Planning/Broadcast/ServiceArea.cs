using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>The service at one test point, each figure a mean over the time on the air.</summary>
internal readonly record struct PointService(TestPoint Point, double FieldDbuVm, double BasicPercent, double OverallPercent);

/// <summary>A neighbour's field over the wanted target, and its relative protection ratio.</summary>
internal sealed record Disturbance(WeeklyTime Shared, Footprint Field, double RelativeDb);

/// <summary>A transmission's reliability over its target on one frequency.</summary>
internal sealed record ServiceArea(PointService[] Points, Footprint Field)
{
    public static ServiceArea Predict(HfPredictor predictor, BroadcastModel model, Transmission own, double frequencyKHz, WeeklyTime onAir, Disturbance[] others)
    {
        (HfReceiver receiver, double requiredDb, double minutes) = (model.ReceiverOf(own), model.Ratios.RequiredDb(own.Requirement.Kind), onAir.Minutes);
        ILookup<int, (Disturbance[] Active, int Minutes)> spells = Spells(onAir, others);
        var field = new Footprint(own.Points.Length, onAir.UtcHours);
        var points = new PointService[own.Points.Length];
        for (int point = 0; point < points.Length; point++)
        {
            model.Run.Stopping.ThrowIfCancellationRequested();
            HfCircuit circuit = model.Circuit(own, own.Points[point]);
            (double fieldSum, double basicSum, double overallSum) = (0, 0, 0);
            foreach (int utcHour in onAir.UtcHours)
            {
                HfReception reception = model.At(predictor, circuit, utcHour).Reception(frequencyKHz / 1000, receiver);
                SignalLevel wanted = field[point, utcHour] = SignalLevel.FieldOf(reception.Signal);
                double basicPercent = model.BasicPercent(reception);
                fieldSum += onAir.MinutesByHour[utcHour] * wanted.MedianDb;
                basicSum += onAir.MinutesByHour[utcHour] * basicPercent;
                foreach ((Disturbance[] active, int length) in spells[utcHour])
                {
                    var ratio = new SignalToInterference(wanted);
                    foreach (Disturbance other in active)
                    {
                        ratio.Add(other.Field[point, utcHour], other.RelativeDb);
                    }

                    overallSum += length * Math.Min(basicPercent, ratio.ReliabilityPercent(requiredDb));
                }
            }

            points[point] = new PointService(own.Points[point], fieldSum / minutes, basicSum / minutes, Math.Min(overallSum, basicSum) / minutes);
        }

        return new ServiceArea(points, field);
    }

    /// <summary>The service on the requirement's own frequency, against a schedule that may be empty.</summary>
    public static ServiceArea Predict(HfPredictor predictor, BroadcastModel model, Transmission own, WeeklyTime onAir, IEnumerable<Transmission> schedule)
    {
        double ownKHz = own.Requirement.FrequencyKHz!.Value;
        Disturbance[] others =
        [
            .. from neighbour in model.Neighbours(own, schedule, ownKHz, ownKHz)
               let relativeDb = model.RelativeDb(own, neighbour.Other, Math.Abs(ownKHz - neighbour.FrequencyKHz))
               where relativeDb is not null
               select new Disturbance(neighbour.Shared.Week, model.Field(predictor, neighbour.Other, neighbour.FrequencyKHz, own.Points, neighbour.Shared.Week.UtcHours), relativeDb.Value),
        ];
        return Predict(predictor, model, own, ownKHz, onAir, others);
    }

    /// <summary>The time on the air, by hour and by which others are on with it. Those that take turns are thus never added up.</summary>
    private static ILookup<int, (Disturbance[] Active, int Minutes)> Spells(WeeklyTime onAir, Disturbance[] others)
    {
        int[] edges = [.. others.SelectMany(other => other.Shared.Spans).SelectMany(span => (int[])[span.Start, span.End]).Append(WeeklyTime.MinutesPerWeek).Distinct().Order()];
        var spells = new List<(int UtcHour, Disturbance[] Active, int Minutes)>();
        foreach ((int start, int end) in onAir.Spans)
        {
            for (int minute = start, next; minute < end; minute = next)
            {
                next = Math.Min(Math.Min(end, WeeklyTime.NextHalfHour(minute)), edges.First(edge => edge > minute));
                Disturbance[] active = Array.FindAll(others, other => other.Shared.Contains(minute));
                int known = spells.FindIndex(spell => spell.UtcHour == WeeklyTime.HourOf(minute) && spell.Active.SequenceEqual(active));
                if (known < 0)
                {
                    spells.Add((WeeklyTime.HourOf(minute), active, next - minute));
                }
                else
                {
                    spells[known] = spells[known] with { Minutes = spells[known].Minutes + next - minute };
                }
            }
        }

        return spells.ToLookup(spell => spell.UtcHour, spell => (spell.Active, spell.Minutes));
    }
}
