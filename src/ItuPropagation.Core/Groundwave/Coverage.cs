using System.Collections.Concurrent;
using ItuPropagation.Geodesy;

namespace ItuPropagation.Groundwave;

/// <summary>The points of one radial, and the warnings that go with them.</summary>
internal sealed record CoverageRadial(GroundwaveContourPoint[] Points, List<(string Key, string Message)> Warnings);

/// <summary>Contours around a station, along radials that the built-in mask splits into land and water.</summary>
internal sealed class Coverage
{
    /// <summary>A mixed path can beat both of its grounds a little, through the height gain of its antennas.</summary>
    private const double MarginDb = 3, RaisedMarginDb = 15;

    /// <summary>How much quieter than the station the far end of a radial is allowed to be.</summary>
    private const double QuieterDb = 25;

    private readonly GroundwaveLink link;
    private readonly Position station;
    private readonly Ground land, sea;
    private readonly double reachKm;

    /// <summary>Finds how long the radials must be: as far as the better ground carries the lowest level.</summary>
    /// <param name="link">The link.</param>
    /// <param name="station">The transmitter's position.</param>
    /// <param name="land">The ground of the land.</param>
    /// <param name="sea">The ground of the ocean.</param>
    /// <param name="lowestLevelDbuVm">The lowest contour, or null for the S/N that the link asks for.</param>
    public Coverage(GroundwaveLink link, Position station, Ground land, Ground sea, double? lowestLevelDbuVm)
    {
        (this.link, this.station, this.land, this.sea) = (link, station, land, sea);
        double marginDb = link.TxHeightM + link.RxHeightM > 0 ? RaisedMarginDb : MarginDb;
        double levelDbuVm = (lowestLevelDbuVm ?? LeastRequiredDbuVm()) - marginDb;
        reachKm = Math.Max(ReachKm(land, levelDbuVm), ReachKm(sea, levelDbuVm));
    }

    public GroundPath Radial(double azimuthDeg) => GroundPath.Along(new GreatCircle(station, azimuthDeg, reachKm), land, sea, link.GroundMap);

    /// <summary>
    /// The radials in order, to the levels or, if they are null, against noise. Each thread hands its modes on from one
    /// radial to its next.
    /// </summary>
    public IEnumerable<CoverageRadial> Trace(double[] azimuthsDeg, double[]? levelsDbuVm, bool farthest, int threads, CancellationToken cancellation)
    {
        ConcurrentBag<GroundwaveModel> idle = [];
        CoverageRadial Follow(double azimuthDeg)
        {
            List<(string Key, string Message)> warnings = [];
            idle.TryTake(out GroundwaveModel? earlier);
            var model = new GroundwaveModel(link, Radial(azimuthDeg), earlier, (key, message) => warnings.Add((key, message)), cancellation);
            GroundwaveContourPoint[] points = levelsDbuVm is null
                ? [PointAgainstNoise(model, farthest)]
                : [.. model.Ranges(levelsDbuVm, allCrossings: false).Select(range => Point(model, range, farthest))];
            idle.Add(model);
            return new CoverageRadial(points, warnings);
        }

        return OrderedParallel.Select(azimuthsDeg, threads, Follow, cancellation);
    }

    private double LeastRequiredDbuVm()
    {
        Listening listening = link.Listening!;
        double atStationDbuVm = listening.RequiredFieldDbuVm(link.FrequencyMHz, station);
        double manMadeDbuVm = (listening with { Occasion = null }).RequiredFieldDbuVm(link.FrequencyMHz, null);
        return Math.Max(atStationDbuVm - QuieterDb, manMadeDbuVm - MarginDb);
    }

    private double ReachKm(Ground ground, double levelDbuVm)
    {
        GroundwaveLink open = link with
        {
            PathMethod = null,
            Surroundings = link.Surroundings with { Urban = null },
            TxAzimuthDeg = link.TxAntenna?.StrongestAzimuthDeg,
        };
        var model = new GroundwaveModel(open, GroundPath.Of(ground));
        double distanceKm = model.MaxDistanceKm;
        while (distanceKm > 1 && model.FieldStrengthDbuVm(0.9 * distanceKm) < levelDbuVm)
        {
            distanceKm *= 0.9;
        }

        return distanceKm;
    }

    /// <summary>The noise differs between the first fall and the last, so each has a range of its own.</summary>
    private GroundwaveNoisePoint PointAgainstNoise(GroundwaveModel radial, bool farthest)
    {
        GroundwaveNoiseRange range = radial.RangesAgainstNoise(allCrossings: farthest).Last();
        return new GroundwaveNoisePoint(Point(radial, range, farthest), range.Heard);
    }

    private GroundwaveContourPoint Point(GroundwaveModel radial, GroundwaveRange range, bool farthest)
    {
        double? distanceKm = farthest ? range.FarthestKm : range.DistanceKm;
        Position? point = distanceKm is { } km ? radial.PositionAt(km) : null;
        return new GroundwaveContourPoint(range)
        {
            From = station.ToString(),
            To = point?.ToString(),
            Sections = distanceKm is { } endKm ? radial.SectionsText(endKm) : null,
            UnmappedKm = radial.Path.UnmappedKm(distanceKm ?? 0),
            AzimuthDeg = radial.Path.Route!.AzimuthDeg,
            FieldStrengthDbuVm = range.FieldStrengthDbuVm,
            DistanceKm = distanceKm,
            Latitude = point?.LatitudeDeg,
            Longitude = point?.LongitudeDeg,
            FarthestKm = range.FarthestKm,
            Recoveries = range.Recoveries,
        };
    }
}
