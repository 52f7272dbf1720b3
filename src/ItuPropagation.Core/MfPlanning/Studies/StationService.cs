using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Places;
using ItuPropagation.Skywave;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// The ground-wave service of one station in one period: at places, over a grid, as a contour, and by town.
/// </summary>
internal sealed class StationService(MfStudy study, Transmitter station, Neighbours neighbours)
{
    private const int Radials = 360, PointsInBatch = 500;

    private readonly MfCase inputs = study.Echo(station, neighbours.Period);
    private readonly double minimumMvm = study.MinimumMvm(station);
    private readonly GroundwaveFan fan = new(study.Country, station, Radials);
    private readonly InterferenceMap interference = new(study, station, neighbours);

    /// <summary>The service at a named place, with a path of its own from each station.</summary>
    public MfCoverage Exactly(Position place)
    {
        var route = GreatCircle.Between(station.From, place);
        Check.InRange(route.LengthKm, 0, GroundPath.MaxDistanceKm, "Distance", "km");
        Need need = NeedAt(place, interference.Exactly(place));
        GroundPath path = study.Country.Along(station.From, route.AzimuthDeg, route.LengthKm);
        return Result(place, route, study.Country.FieldMvm(station, route), need) with
        {
            To = place.ToString(),
            UnmappedKm = path.UnmappedKm(route.LengthKm),
        };
    }

    /// <summary>The points of a grid in order, in batches.</summary>
    public IEnumerable<MfCoverage[]> Over(CoverageGrid grid)
    {
        MfCoverage[] Batch(Position[] places) => Array.ConvertAll(places, place => At(place, grid.StepDeg));
        return OrderedParallel.Select(grid.Points.Chunk(PointsInBatch), study.Threads, Batch, study.Stopping);
    }

    public IEnumerable<MfServiceContour> Contour(double[] azimuthsDeg) =>
        OrderedParallel.Select(azimuthsDeg, study.Threads, Edge, study.Stopping);

    /// <summary>The towns that are served, largest first. Districts of larger towns are left out.</summary>
    public IEnumerable<MfCoverage> Towns()
    {
        var centre = Direction.Of(station.From);
        double leastCosine = Math.Cos(study.SeaRangeKm(station, minimumMvm) / Earth.RadiusKm);
        bool MayBeServed(Town town) =>
            !town.IsDistrict
                && centre.Dot(Direction.Of(town.Position)) >= leastCosine
                && fan.FieldMvm(town.Position) >= minimumMvm;
        MfCoverage AtTown(Town town) =>
            At(town.Position, null) with { To = PlaceLabel.Of(town), Population = town.Population };
        IEnumerable<Town> near = Gazetteer.LargestFirst.Where(MayBeServed);
        return OrderedParallel.Select(near, study.Threads, AtTown, study.Stopping).Where(town => town.IsServed);
    }

    /// <summary>A round grid of about 100 rows, which shows the whole service with room around it.</summary>
    public CoverageGrid Grid(double? radiusKm, double? stepDeg)
    {
        const double Room = 1.4, Rows = 100, KmPerDegree = Earth.RadiusKm * Math.PI / 180, FinestDeg = 0.001;
        double[] azimuthsDeg = [.. Enumerable.Range(0, 36).Select(i => 10.0 * i)];
        double reachKm =
            radiusKm ?? Math.Clamp(Room * Contour(azimuthsDeg).Max(edge => edge.DistanceKm), 1, Reach.FarthestKm);
        Check.InRange(reachKm, 0.1, Reach.FarthestKm, "Radius", "km");
        double roughDeg = Math.Max(FinestDeg, 2 * reachKm / KmPerDegree / Rows);
        double roundDeg = Math.Round(Numeric.RoundStep(0.8 * roughDeg), 6);
        return CoverageGrid.Circle(station.From, radiusKm ?? Math.Round(reachKm, 1), stepDeg ?? roundDeg);
    }

    private MfCoverage At(Position place, double? stepDeg)
    {
        var route = GreatCircle.Between(station.From, place);
        Check.InRange(
            route.LengthKm, 0, 1.01 * Reach.FarthestKm, "Distance", "km", "Keep the grid near the station.");
        Need need = NeedAt(place, interference.At(place, route.AzimuthDeg, route.LengthKm));
        return Result(place, route, fan.FieldMvm(route.AzimuthDeg, route.LengthKm), need, stepDeg);
    }

    private MfServiceContour Edge(double azimuthDeg)
    {
        var radial = new GreatCircle(station.From, azimuthDeg, 0);
        Need NeedAlong(double distanceKm)
        {
            Position place = radial.PositionAt(distanceKm);
            return NeedAt(place, interference.At(place, radial.AzimuthDeg, distanceKm));
        }

        double edgeKm = Reach.FirstFailureKm(
            distanceKm => fan.FieldMvm(radial.AzimuthDeg, distanceKm) >= NeedAlong(distanceKm).UsableMvm);
        Position edge = radial.PositionAt(edgeKm);
        Need need = NeedAlong(edgeKm);
        return new MfServiceContour(inputs)
        {
            AzimuthDeg = radial.AzimuthDeg,
            DistanceKm = edgeKm,
            Latitude = edge.LatitudeDeg,
            Longitude = edge.LongitudeDeg,
            MarginDb = study.MarginDb,
            UsableFieldDbuVm = FieldLevel.ToDbuVm(need.UsableMvm),
            LimitedBy = need.LimitedBy,
            Strongest = need.Interference.Strongest?.Name,
            UnmappedKm = UnmappedKm(radial.AzimuthDeg, edgeKm),
        };
    }

    private double? UnmappedKm(double azimuthDeg, double distanceKm) =>
        study.Country.Map is null ? null : fan.Nearest(azimuthDeg).Past(distanceKm).UnmappedKm(distanceKm);

    private Need NeedAt(Position place, PlaceInterference others)
    {
        double? skywaveMvm = neighbours.Period == OnAir.Night
            ? study.MedianSkyMvm(station, new SkyEnd(place))
            : null;
        double fadingMvm = study.FadingMvm(station, skywaveMvm ?? 0);
        double steadyMvm = study.Rule.Combine(minimumMvm, others.LimitMvm);
        if (fadingMvm > steadyMvm)
        {
            return new Need(fadingMvm, "OwnSkywave", others, skywaveMvm);
        }

        return new Need(steadyMvm, others.LimitMvm > minimumMvm ? "Interference" : "Noise", others, skywaveMvm);
    }

    private MfCoverage Result(
        Position place, GreatCircle route, double groundwaveMvm, Need need, double? stepDeg = null) => new(inputs)
        {
            Latitude = place.LatitudeDeg,
            Longitude = place.LongitudeDeg,
            StepDeg = stepDeg,
            DistanceKm = route.LengthKm,
            AzimuthDeg = route.AzimuthDeg,
            GroundwaveDbuVm = FieldLevel.ToDbuVm(groundwaveMvm),
            SkywaveDbuVm = need.SkywaveMvm is { } skywaveMvm ? FieldLevel.ToDbuVm(skywaveMvm) : null,
            InterferenceDbuVm = need.Interference.LimitMvm > 0 ? FieldLevel.ToDbuVm(need.Interference.LimitMvm) : null,
            Strongest = need.Interference.Strongest?.Name,
            MarginDb = study.MarginDb,
            UsableFieldDbuVm = FieldLevel.ToDbuVm(need.UsableMvm),
            LimitedBy = need.LimitedBy,
            UnmappedKm = UnmappedKm(route.AzimuthDeg, route.LengthKm),
        };

    /// <summary>The least ground wave that gives service at a place, and why.</summary>
    private readonly record struct Need(
        double UsableMvm, string LimitedBy, PlaceInterference Interference, double? SkywaveMvm);
}
