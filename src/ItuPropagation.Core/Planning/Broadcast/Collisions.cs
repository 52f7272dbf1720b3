namespace ItuPropagation.Planning;

/// <summary>
/// The pairs of a schedule that hurt each other. Those within one manager, who can settle them alone, come
/// after the rest.
/// </summary>
internal static class Collisions
{
    /// <summary>
    /// Every overlap, unpredicted, by rising offset and then by falling time shared. An own requirement
    /// stands first in its pair.
    /// </summary>
    public static IEnumerable<HfCollision> Listed(
        IReadOnlyList<HfRequirement> rows, IEnumerable<Overlap> overlaps, Func<HfRequirement, bool> isOwn)
    {
        HashSet<HfRequirement> alternatives = Emissions.Alternatives(rows);
        return overlaps
            .Select(pair => isOwn(rows[pair.First]) ? pair : pair.Swapped)
            .Select(pair => new HfCollision(rows[pair.First], rows[pair.Second], pair.Shared, alternatives))
            .OrderBy(pair => pair.IsSameManager)
            .ThenBy(pair => pair.OffsetKHz)
            .ThenByDescending(pair => pair.SharedHoursPerWeek);
    }

    /// <summary>
    /// The overlaps that do harm either way, worst first. An own requirement stands first in its pair; of
    /// two, the one that loses more.
    /// </summary>
    public static IEnumerable<HfCollision> Predicted(
        IReadOnlyList<Transmission> schedule, IEnumerable<Overlap> overlaps, Func<HfRequirement, bool> isOwn, SeasonMonths months)
    {
        HfRequirement[] rows = [.. schedule.Select(row => row.Requirement)];
        HashSet<HfRequirement> alternatives = Emissions.Alternatives(rows);
        Overlap[] pairs = [.. overlaps.Where(pair => !Emissions.AreOne(rows[pair.First], rows[pair.Second]))];

        HfCollision Result(Overlap pair, PairHarm harm)
        {
            (bool, double) firstClaim = (isOwn(rows[pair.First]), harm.First.LostHours);
            (bool, double) secondClaim = (isOwn(rows[pair.Second]), harm.Second.LostHours);
            if (secondClaim.CompareTo(firstClaim) > 0)
            {
                (pair, harm) = (pair.Swapped, harm.Swapped);
            }

            var prediction =
                new HfCollision.Prediction(months, harm, schedule[pair.First].Points.Length, schedule[pair.Second].Points.Length);
            return new HfCollision(rows[pair.First], rows[pair.Second], pair.Shared, alternatives, prediction);
        }

        return pairs.Zip(Harms(schedule, pairs, months))
            .Where(found => found.Second.LostHours > 0)
            .Select(found => Result(found.First, found.Second))
            .OrderBy(collision => collision.IsSameManager)
            .ThenByDescending(collision => collision.TotalLostHoursPerWeek);
    }

    /// <summary>What the rows of each pair do to each other.</summary>
    public static PairHarm[] Harms(
        IReadOnlyList<Transmission> schedule, IReadOnlyList<Overlap> pairs, SeasonMonths months)
    {
        var numbers = new PointNumbers(schedule);
        PairHarm[] harms = [.. Enumerable.Repeat(PairHarm.None, pairs.Count)];
        foreach (BroadcastModel model in months.Models)
        {
            var carriers = new Carrier?[schedule.Count];
            Carrier CarrierOf(int row) =>
                carriers[row] ??= new Carrier(schedule[row], [schedule[row].FrequencyKHz], numbers);

            int[] onAir =
                [.. Enumerable.Range(0, pairs.Count).Where(index => pairs[index].Shared.Touches(model.Month))];
            Meeting[] meetings =
            [
                .. from index in onAir
                   let pair = pairs[index]
                   select new Meeting(CarrierOf(pair.First), CarrierOf(pair.Second), pair.Shared.Week),
            ];
            SeasonFields.Predict(model, numbers, meetings);
            foreach ((int index, Meeting meeting) in onAir.Zip(meetings))
            {
                model.Run.Stopping.ThrowIfCancellationRequested();
                harms[index] = WithMonth(harms[index], meeting, model, months.Weight(model, pairs[index].Shared));
            }
        }

        return harms;
    }

    private static PairHarm WithMonth(PairHarm sum, Meeting meeting, BroadcastModel model, double weight)
    {
        Harm first = meeting.First.HarmFrom(meeting.Second, meeting.Shared, model);
        Harm second = meeting.Second.HarmFrom(meeting.First, meeting.Shared, model);
        double lostHours = first.LostHours + second.LostHours;
        if (sum.Worst is null || lostHours > sum.WorstHours)
        {
            sum = sum with { Worst = model, WorstHours = lostHours };
        }

        return sum with
        {
            First = sum.First.With(first, weight, meeting.First.Row.Points),
            Second = sum.Second.With(second, weight, meeting.Second.Row.Points),
        };
    }
}
