using System.Runtime.InteropServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// One wave of one interferer at one place. Its limit is the field that the wanted station needs against it.
/// </summary>
internal readonly record struct Nuisance(Transmitter Station, MfRatio Ratio, double FieldMvm, bool IsSkywave)
{
    public double LimitMvm => FieldMvm * Ratio.FieldRatio;
}

/// <summary>The rule and the ground by which stations are judged.</summary>
internal sealed record MfStudy(PlanningRule Rule, MfRatios Ratios, Countryside Country)
{
    /// <summary>The widest offset at which 47 CFR 73.37 forbids an overlap, with room for rounding.</summary>
    public const double WidestContourKHz = 34.9;

    /// <summary>
    /// A ground wave is left out if, even over sea, its limit would be under this share of the minimum field.
    /// </summary>
    public const double NegligibleShare = 0.05;

    /// <summary>The field that noise asks for, in place of the rule's.</summary>
    public double? MinimumFieldDbuVm { get; init; }

    /// <summary>How far a ground wave must be above its own median sky wave.</summary>
    public double MarginDb { get; init; } = FadingZones.DefaultMarginDb;

    public int Threads { get; init; } = 1;

    public CancellationToken Stopping { get; init; }

    /// <summary>Sorts the list, and returns it.</summary>
    public static List<Nuisance> LargestFirst(List<Nuisance> nuisances)
    {
        double[] keys = Limits(nuisances);
        keys.AsSpan().Sort(CollectionsMarshal.AsSpan(nuisances));
        nuisances.Reverse();
        return nuisances;
    }

    public static double[] Limits(List<Nuisance> nuisances)
    {
        var limitsMvm = new double[nuisances.Count];
        for (int i = 0; i < limitsMvm.Length; i++)
        {
            limitsMvm[i] = nuisances[i].LimitMvm;
        }

        return limitsMvm;
    }

    public double MinimumMvm(Transmitter station) =>
        FieldLevel.ToMvm(MinimumFieldDbuVm ?? Rule.MinimumFieldDbuVm(station));

    /// <summary>
    /// The neighbours that can interfere with a station, each with the ratio that it needs over them.
    /// </summary>
    public List<(Transmitter Station, MfRatio Ratio)> Rivals(Transmitter wanted, Neighbours neighbours)
    {
        List<(Transmitter Station, MfRatio Ratio)> rivals = [];
        foreach (Transmitter other in neighbours.Around(wanted, Ratios.WidestKHz))
        {
            if (Ratios.Between(wanted, other) is { } ratio)
            {
                rivals.Add((other, ratio));
            }
        }

        return rivals;
    }

    public double InterferingSkyMvm(Transmitter station, SkyEnd place) =>
        Skywaves.FieldMvm(Rule.Skywave, station, place, isDecile: Rule.HasExclusion);

    public double MedianSkyMvm(Transmitter station, SkyEnd place) =>
        Skywaves.FieldMvm(Rule.Skywave, station, place, isDecile: false);

    /// <summary>
    /// The ground wave that a station needs over its own sky wave. DRM's guard interval takes the echo in.
    /// </summary>
    public double FadingMvm(Transmitter station, double skywaveMvm) =>
        station.Inputs.Modulation == MfModulation.Drm ? 0 : skywaveMvm * FieldLevel.Ratio(MarginDb);

    /// <summary>The rivals' sky waves at a place, largest limit first.</summary>
    public List<Nuisance> SkyNuisances(List<(Transmitter Station, MfRatio Ratio)> rivals, SkyEnd place) =>
        LargestFirst(
            rivals.ConvertAll(rival => new Nuisance(rival.Station, rival.Ratio, InterferingSkyMvm(rival.Station, place), IsSkywave: true)));

    /// <summary>Whether a rival's ground wave could matter at a distance.</summary>
    public bool MayReach(Transmitter rival, MfRatio ratio, double distanceKm, double minimumMvm) =>
        distanceKm <= Reach.FarthestKm
            && SeaFieldMvm(rival, distanceKm) * ratio.FieldRatio >= NegligibleShare * minimumMvm;

    /// <summary>The strongest ground wave that a station can have at a distance.</summary>
    public double SeaFieldMvm(Transmitter station, double distanceKm) =>
        station.Emission.StrongestV * Country.OverSea(station.FrequencyMHz).UnitFieldMvm(distanceKm);

    /// <summary>The farthest that a station's ground wave can carry a level.</summary>
    public double SeaRangeKm(Transmitter station, double levelMvm)
    {
        GroundProfile sea = Country.OverSea(station.FrequencyMHz);
        double unitMvm = levelMvm / station.Emission.StrongestV;
        return Reach.FirstFailureKm(distanceKm => sea.UnitFieldMvm(distanceKm) >= unitMvm);
    }

    /// <summary>The rivals' ground waves at a place, each along its own path.</summary>
    public List<Nuisance> GroundNuisances(
        List<(Transmitter Station, MfRatio Ratio)> rivals, Position place, double minimumMvm)
    {
        List<Nuisance> nuisances = [];
        foreach ((Transmitter rival, MfRatio ratio) in rivals)
        {
            Stopping.ThrowIfCancellationRequested();
            var route = GreatCircle.Between(rival.From, place);
            if (MayReach(rival, ratio, route.LengthKm, minimumMvm))
            {
                nuisances.Add(new Nuisance(rival, ratio, Country.FieldMvm(rival, route), IsSkywave: false));
            }
        }

        return LargestFirst(nuisances);
    }

    /// <summary>The inputs, as results echo them.</summary>
    public MfCase Echo(Transmitter station, OnAir period)
    {
        StationInputs given = station.Inputs;
        Ground land = Country.Land;
        GroundMapSource? map = Country.Map?.Source;
        return new MfCase
        {
            Name = given.Name,
            From = given.From.ToString(),
            FrequencyMHz = station.FrequencyMHz,
            PowerW = station.PowerW,
            MonopoleHeightM = station.MastM,
            TxAntenna = given.Antenna?.TxAntenna,
            AerialHeightM = given.AerialHeightM,
            IsPatternMissing = given.IsPatternMissing,
            Class = given.Class,
            Network = given.Network,
            Modulation = given.Modulation.ToString(),
            Period = period.ToString(),
            PlanningRule = Rule.Name,
            MinimumFieldDbuVm = MinimumFieldDbuVm ?? Rule.MinimumFieldDbuVm(station),
            Ground = land.Name,
            ConductivitySm = land.ConductivitySm!.Value,
            Permittivity = land.Permittivity!.Value,
            GroundMap = map?.Path,
            GroundMapProperty = map?.Property,
            GroundMapUnit = map?.Unit,
            PathMethod = Country.PathMethod.ToString(),
        };
    }
}
