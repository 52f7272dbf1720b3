using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Today;

/// <summary>Brings the soundings to bear on one hour: each station's estimate, a check between stations, and the field.</summary>
/// <param name="day">The background.</param>
/// <param name="hourUtc">The whole hour that is predicted.</param>
/// <param name="askedUtc">The time that was asked for, after which no sounding is used.</param>
/// <param name="ap">The ap index up to that hour, if known.</param>
internal sealed class SoundingHour(DatedIonosphere day, DateTime hourUtc, DateTime askedUtc, ApHistory? ap)
{
    /// <summary>The work grows with the cube of the number. The world has about a hundred ionosondes.</summary>
    private const int MostStations = 500;

    /// <summary>A station is wrong if it is this many deviations from what two or more stations this near expect. Our choice.</summary>
    private const double GreatestSurprise = 3.5, NeighbourKm = 2000;

    private readonly Storm? storm = ap is null ? null : Storm.Of(ap, hourUtc);

    public DatedIonosphere Day => day;

    public DateTime HourUtc => hourUtc;

    public DateTime AskedUtc => askedUtc;

    public List<Rejection> Rejections { get; } = [];

    /// <summary>Those of the stations that are used.</summary>
    public List<StationEstimate> Estimates { get; private set; } = [];

    /// <summary>The storm at the time of an earlier sounding.</summary>
    public Storm? StormAt(DateTime timeUtc)
    {
        static long Interval(DateTime time) => time.Ticks / (ApHistory.IntervalHours * TimeSpan.TicksPerHour);
        return ap is null ? null : Storm.Of(ap.Earlier((int)(Interval(hourUtc) - Interval(timeUtc))), timeUtc);
    }

    /// <summary>foF2 with the storm, but without soundings.</summary>
    public double BackgroundMHz(DatedColumn column) =>
        Math.Max(column.QuietFoF2.At(hourUtc.Hour), DatedColumn.LeastFoF2MHz) * (storm?.Factor(column.MagneticLatitudeDeg) ?? 1);

    /// <summary>The field, or null if no station serves.</summary>
    /// <param name="soundings">The soundings.</param>
    /// <param name="known">The network of another hour. If it has the same stations, the two share their distances.</param>
    public SoundingField? Analyse(Soundings soundings, StationNetwork? known)
    {
        Estimates = soundings.EstimatesFor(this);
        if (Estimates.Count > MostStations)
        {
            throw new PropagationException(
                "TooManyStations", $"The soundings are from {Estimates.Count} positions, and the limit is {MostStations}.");
        }

        List<(Departure FoF2, Departure MufFactor)> departures = Estimates.ConvertAll(DeparturesOf);
        while (Estimates.Count > 0)
        {
            Direction[] places = [.. Estimates.Select(estimate => Direction.Of(estimate.Place))];
            StationNetwork network = known is not null && known.Stations.SequenceEqual(places) ? known : new StationNetwork(places);
            var foF2 = new Kriging(network, [.. departures.Select(departure => departure.FoF2)]);
            if (Outlier(network, foF2) is not { } wrong)
            {
                var mufFactor = new Kriging(network, [.. departures.Select(departure => departure.MufFactor)]);
                return new SoundingField(network, foF2, mufFactor, Estimates.TrueForAll(estimate => estimate.MufFactor is not null));
            }

            IonosondeSounding newest = Estimates[wrong].Newest!;
            string reason = InvariantText.Of($"foF2 of {newest.FoF2MHz} MHz disagrees with the stations around it");
            Rejections.Add(Rejection.Of(newest, RejectionKind.Wrong, reason));
            Estimates.RemoveAt(wrong);
            departures.RemoveAt(wrong);
        }

        return null;
    }

    private (Departure FoF2, Departure MufFactor) DeparturesOf(StationEstimate estimate)
    {
        var column = (DatedColumn)day.F2Above(new Site(Direction.Of(estimate.Place)));
        var foF2 = new Departure(Math.Log(estimate.FoF2MHz / BackgroundMHz(column)), estimate.Skill);
        if (estimate.MufFactor is not { } mufFactor)
        {
            return (foF2, default);
        }

        return (foF2, new Departure(Math.Log(mufFactor / column.QuietMufFactor.At(hourUtc.Hour)), estimate.Skill));
    }

    /// <summary>The station that its neighbours contradict the most. Estimates from a result have been through this already.</summary>
    private int? Outlier(StationNetwork network, Kriging foF2)
    {
        double neighbourly = StationNetwork.Covariance(NeighbourKm);
        int? worst = null;
        double worstSurprise = GreatestSurprise;
        for (int station = 0; station < Estimates.Count; station++)
        {
            double surprise = Math.Abs(foF2.Surprise(station));
            if (surprise <= worstSurprise || Estimates[station].Newest is null)
            {
                continue;
            }

            int neighbours = network.Between[station].Take(Estimates.Count).Count(covariance => covariance > neighbourly) - 1;
            if (neighbours >= 2)
            {
                worst = station;
                worstSurprise = surprise;
            }
        }

        return worst;
    }
}
