using System.Collections.Concurrent;
using ItuPropagation.Geodesy;

namespace ItuPropagation.MfPlanning;

/// <summary>The field that interference asks for at a place, and the station that asks for the most.</summary>
internal readonly record struct PlaceInterference(double LimitMvm, Transmitter? Strongest);

/// <summary>
/// The interference with one station at any place around it. Sky waves change slowly, so they are found at the
/// nodes of a lattice and interpolated. Each node also lists the ground waves that matter near it. It serves
/// many threads.
/// </summary>
internal sealed class InterferenceMap
{
    private const double NodeKm = 25;
    private const int RivalRadials = 120;

    private readonly MfStudy study;
    private readonly Transmitter station;
    private readonly bool isNight;
    private readonly double minimumMvm;
    private readonly List<(Transmitter Station, MfRatio Ratio)> rivals;
    private readonly Lazy<GroundwaveFan>[] fans;
    private readonly ConcurrentDictionary<(int East, int North), Node> nodes = new();

    public InterferenceMap(MfStudy study, Transmitter station, Neighbours neighbours)
    {
        (this.study, this.station) = (study, station);
        isNight = neighbours.Period == OnAir.Night;
        minimumMvm = study.MinimumMvm(station);
        rivals = study.Rivals(station, neighbours);
        fans = [.. rivals.Select(rival => new Lazy<GroundwaveFan>(() => new GroundwaveFan(study.Country, rival.Station, RivalRadials)))];
    }

    /// <summary>At a place, with a path of its own from each interferer.</summary>
    public PlaceInterference Exactly(Position place) =>
        Combined(SkyAt(place), study.GroundNuisances(rivals, place, minimumMvm));

    /// <summary>At a place, which lies on a bearing and at a distance from the station.</summary>
    public PlaceInterference At(Position place, double azimuthDeg, double distanceKm)
    {
        (double sin, double cos) = double.SinCosPi(azimuthDeg / 180);
        double east = distanceKm * sin / NodeKm, north = distanceKm * cos / NodeKm;
        Node nearest = NodeAt((int)Math.Round(east), (int)Math.Round(north));
        PlaceInterference sky = isNight ? nearest.Sky with { LimitMvm = SkyLimitMvm(east, north) } : default;
        return Combined(sky, nearest.Heard.Select(index => GroundNuisance(index, place)));
    }

    private PlaceInterference Combined(PlaceInterference sky, IEnumerable<Nuisance> groundwaves)
    {
        (double limitMvm, Transmitter? strongest) = sky;
        double greatestMvm = sky.LimitMvm;
        foreach (Nuisance one in groundwaves)
        {
            limitMvm = study.Rule.Combine(limitMvm, one.LimitMvm);
            if (one.LimitMvm > greatestMvm)
            {
                (greatestMvm, strongest) = (one.LimitMvm, one.Station);
            }
        }

        return new PlaceInterference(limitMvm, strongest);
    }

    private Nuisance GroundNuisance(int index, Position place) =>
        new(rivals[index].Station, rivals[index].Ratio, fans[index].Value.FieldMvm(place), IsSkywave: false);

    private PlaceInterference SkyAt(Position place)
    {
        if (!isNight || rivals.Count == 0)
        {
            return default;
        }

        List<Nuisance> nuisances = study.SkyNuisances(rivals, new SkyEnd(place));
        return new PlaceInterference(study.Rule.CombineSky(MfStudy.Limits(nuisances)), nuisances[0].Station);
    }

    private double SkyLimitMvm(double east, double north)
    {
        int west = (int)Math.Floor(east), south = (int)Math.Floor(north);
        double Row(int row) =>
            double.Lerp(NodeAt(west, row).Sky.LimitMvm, NodeAt(west + 1, row).Sky.LimitMvm, east - west);
        return double.Lerp(Row(south), Row(south + 1), north - south);
    }

    private Node NodeAt(int east, int north) =>
        nodes.GetOrAdd((east, north), static (key, map) => map.NewNode(key.East, key.North), this);

    private Node NewNode(int east, int north)
    {
        study.Stopping.ThrowIfCancellationRequested();
        double azimuthDeg = double.RadiansToDegrees(Math.Atan2(east, north));
        Position place =
            new GreatCircle(station.From, azimuthDeg, 0).PositionAt(NodeKm * double.Hypot(east, north));
        PlaceInterference sky = SkyAt(place);
        double floorMvm = Math.Max(minimumMvm, sky.LimitMvm);
        return new Node(
            sky, [.. Enumerable.Range(0, rivals.Count).Where(index => IsHeard(index, place, floorMvm))]);
    }

    /// <summary>
    /// Whether a rival's ground wave matters anywhere in a node's cell. It is tried at the cell's near side.
    /// </summary>
    private bool IsHeard(int index, Position place, double floorMvm)
    {
        (Transmitter rival, MfRatio ratio) = rivals[index];
        var route = GreatCircle.Between(rival.From, place);
        double nearKm = route.LengthKm - NodeKm;
        if (nearKm < 2 * NodeKm)
        {
            return true;
        }

        return study.MayReach(rival, ratio, nearKm, floorMvm)

                && fans[index].Value.FieldMvm(route.AzimuthDeg, nearKm) * ratio.FieldRatio >= MfStudy.NegligibleShare * floorMvm;
    }

    private sealed record Node(PlaceInterference Sky, int[] Heard);
}
