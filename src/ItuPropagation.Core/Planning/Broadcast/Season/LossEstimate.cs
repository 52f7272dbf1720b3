namespace ItuPropagation.Planning;

/// <summary>A mover's row, and the row of another emission that it could meet on one of its channels.</summary>
internal readonly record struct Rivalry(int Row, int Other, Airtime Shared);

/// <summary>
/// Each row's field over the targets of all that it could meet, worked out once. It gives any pair's loss on
/// any of their channels: exactly on the frequencies that were sampled, which include the present ones, and
/// by interpolation in decibels between them.
/// </summary>
internal sealed class LossEstimate
{
    private readonly SeasonRows season;
    private readonly double mostOffsetKHz;

    /// <summary>By row, then band.</summary>
    private readonly int[][][] samplesKHz;

    /// <summary>By model, then row, then band; null for a row that meets no other.</summary>
    private readonly Carrier[]?[][] carriers;

    public LossEstimate(SeasonRows season, Mover[] movers, bool takesAll)
    {
        this.season = season;
        mostOffsetKHz = season.Months.Models[0].MostOffsetKHz;
        samplesKHz = new int[season.Rows.Length][][];
        foreach (int row in season.OnAir)
        {
            samplesKHz[row] = [[season.Home(row).KHz]];
        }

        foreach (Mover mover in movers)
        {
            int[][] bands = ChannelSamples.Of(mover, takesAll);
            Array.ForEach(mover.Rows, row => samplesKHz[row] = bands);
        }

        Rivalries = season.Months.Run.Map("Finding neighbours", movers, (_, mover) => RivalriesOf(mover));
        var numbers = new PointNumbers(season.Transmissions.OfType<Transmission>());
        carriers = Array.ConvertAll(season.Months.Models, model => Predict(model, numbers, takesAll));
    }

    /// <summary>By mover.</summary>
    public Rivalry[][] Rivalries { get; }

    /// <summary>The hours a week that two rows would lose together.</summary>
    public double Hours(Placement first, Placement second, Airtime shared)
    {
        double hours = 0;
        for (int index = 0; index < carriers.Length; index++)
        {
            BroadcastModel model = season.Months.Models[index];
            if (shared.Touches(model.Month))
            {
                Carrier one = CarrierOf(index, first);
                Carrier other = CarrierOf(index, second);
                double monthHours = one.HoursLostTo(other, first.KHz, second.KHz, shared.Week, model)
                    + other.HoursLostTo(one, second.KHz, first.KHz, shared.Week, model);
                hours += monthHours > 0 ? season.Months.Weight(model, shared) * monthHours : 0;
            }
        }

        return hours;
    }

    public bool AreNear(int firstKHz, int secondKHz) => Math.Abs(firstKHz - secondKHz) <= mostOffsetKHz;

    private bool AreNear(int[] first, int[] second) =>
        first[0] - mostOffsetKHz <= second[^1] && second[0] - mostOffsetKHz <= first[^1];

    private bool CanMeet(int row, int other)
    {
        foreach (int[] band in samplesKHz[row])
        {
            foreach (int[] otherBand in samplesKHz[other])
            {
                if (AreNear(band, otherBand))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private Carrier CarrierOf(int model, Placement placement)
    {
        Carrier[] bands = carriers[model][placement.Row]!;
        int band = 0;
        while (bands[band].FrequenciesKHz[^1] < placement.KHz)
        {
            band++;
        }

        return bands[band];
    }

    private Rivalry[] RivalriesOf(Mover mover)
    {
        var rivalries = new List<Rivalry>();
        foreach (int row in mover.Rows.Where(row => season.Airtimes[row] is not null))
        {
            foreach (int other in season.OnAir)
            {
                if (season.EmissionOf[other] == season.EmissionOf[row] || !CanMeet(row, other))
                {
                    continue;
                }

                if (season.Airtimes[row]!.SharedWith(season.Airtimes[other]!) is { } shared && season.Months.Touches(shared))
                {
                    rivalries.Add(new Rivalry(row, other, shared));
                }
            }
        }

        return [.. rivalries];
    }

    private Carrier[]?[] Predict(BroadcastModel model, PointNumbers numbers, bool takesAll)
    {
        var byRow = new Carrier[]?[season.Rows.Length];
        Carrier[] CarriersOf(int row) =>
            byRow[row] ??=
                Array.ConvertAll(samplesKHz[row], band => new Carrier(season.Transmissions[row]!, band, numbers));

        IEnumerable<Meeting> meetings =
            from rivalry in Rivalries.SelectMany(ofMover => ofMover)
            where rivalry.Shared.Touches(model.Month)
            from first in CarriersOf(rivalry.Row)
            from second in CarriersOf(rivalry.Other)
            where AreNear(first.FrequenciesKHz, second.FrequenciesKHz)
            select new Meeting(first, second, rivalry.Shared.Week);

        // An antenna keeps its patterns for all the channels of one band, but not for those of all bands.
        Band BatchOf(Meeting meeting) =>
            takesAll ? BandPlan.Broadcast.Nearest(meeting.First.FrequenciesKHz[0]) : default;
        foreach (IGrouping<Band, Meeting> batch in meetings.GroupBy(BatchOf))
        {
            SeasonFields.Predict(model, numbers, [.. batch]);
        }

        return byRow;
    }
}
