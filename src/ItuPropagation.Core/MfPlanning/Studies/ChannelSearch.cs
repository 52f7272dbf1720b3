using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.MfPlanning;

/// <summary>A channel's result, with the station on it and what each protected station allows.</summary>
internal sealed record ChannelTrial(MfChannel Channel, Transmitter Station, List<Allowance> Allowances);

/// <summary>
/// Ranks channels for one site. Service and harm go by the plain power sum, since an RSS with exclusion can
/// fall when interference is added.
/// </summary>
internal sealed class ChannelSearch
{
    private const int RadialCount = 36;

    /// <summary>The least area that counts, so that a site with no land around it has a merit too.</summary>
    private const double LeastAreaKm2 = 0.01;

    private readonly MfStudy study;
    private readonly Neighbours[] periods;
    private readonly Radial[] radials;
    private readonly SitePaths paths;
    private readonly Protections protections;

    public ChannelSearch(MfStudy study, Position site, Neighbours[] periods)
    {
        (this.study, this.periods) = (study, periods);
        radials = Radial.AllRound(study.Country, site, RadialCount);
        paths = new SitePaths(study.Country, site);
        protections = new Protections(study, paths);
    }

    /// <summary>The trials, best first. Of equals, the lower frequency comes first.</summary>
    public static IEnumerable<ChannelTrial> Ranked(IEnumerable<ChannelTrial> trials) => trials
        .OrderByDescending(trial => trial.Channel.MeritDb)
        .ThenBy(trial => trial.Channel.FrequencyMHz)
        .Select((trial, index) => trial with { Channel = trial.Channel with { Ranking = index + 1 } });

    /// <summary>The station on each of its channels, in order.</summary>
    public IEnumerable<ChannelTrial> Try(Transmitter[] candidates) =>
        OrderedParallel.Select(candidates, study.Threads, Try, study.Stopping);

    /// <summary>
    /// A channel's protected stations, by day and then by night, with the one that allows least first.
    /// </summary>
    public IEnumerable<MfProtection> Details(ChannelTrial trial)
    {
        Transmitter station = trial.Station;
        foreach (Allowance one in trial.Allowances.OrderBy(one => one.Period).ThenBy(one => one.FieldScale))
        {
            var route = GreatCircle.Between(station.From, one.Other.From);
            yield return new MfProtection(study.Echo(station, one.Period))
            {
                Ranking = trial.Channel.Ranking,
                Protected = one.Other.Name,
                To = one.Other.From.ToString(),
                OffsetKHz = station.OffsetKHz(one.Other),
                DistanceKm = route.LengthKm,
                AzimuthDeg = route.AzimuthDeg,
                Protects = one.Protects,
                ElevationDeg = one.ElevationDeg,
                MaxPowerW = station.PowerW * Numeric.Square(one.FieldScale),
                MaxForceV = station.Emission.ForceV(route.AzimuthDeg, one.ElevationDeg ?? 0) * one.FieldScale,
                RiseDb = one.RiseDb,
            };
        }
    }

    /// <summary>The land of a path up to a distance, as a sector of the circle.</summary>
    private static double SectorKm2(GroundPath path, double distanceKm)
    {
        double startKm = 0, squares = 0;
        foreach ((double lengthKm, Ground ground) in path.SectionsTo(1000 * distanceKm))
        {
            squares += ground.IsSea ? 0 : Numeric.Square(startKm + lengthKm) - Numeric.Square(startKm);
            startKm += lengthKm;
        }

        return Math.PI * squares / RadialCount;
    }

    private static MfChannel WithPeriod(
        MfChannel channel, OnAir period, double usableMvm, double areaKm2, Allowance? least)
    {
        double? greatestW = channel.PowerW * least?.FieldScale * least?.FieldScale;
        if (period == OnAir.Day)
        {
            return channel with
            {
                DayUsableMvm = usableMvm,
                DayAreaKm2 = areaKm2,
                MaxDayPowerW = greatestW,
                DayBoundBy = least?.Other.Name,
            };
        }

        return channel with
        {
            NightUsableMvm = usableMvm,
            NightAreaKm2 = areaKm2,
            MaxNightPowerW = greatestW,
            NightBoundBy = least?.Other.Name,
        };
    }

    private ChannelTrial Try(Transmitter station)
    {
        RadialWave[] waves =
            Array.ConvertAll(radials, radial => new RadialWave(study.Country, radial, station.FrequencyMHz));
        OnAir studied = periods is [var only] ? only.Period : OnAir.Always;
        var channel = new MfChannel(study.Echo(station, studied)) { MarginDb = study.MarginDb };
        List<Allowance> allowances = [];
        double serviceDb = 0;
        foreach (Neighbours neighbours in periods)
        {
            double usableMvm = UsableMvm(station, neighbours);
            double areaKm2 = waves.Sum(wave => ServedKm2(station, wave, usableMvm, neighbours.Period));
            List<Allowance> allowed = protections.Of(station, neighbours);
            Allowance? least = allowed.MinBy(one => one.FieldScale);
            channel = WithPeriod(channel, neighbours.Period, usableMvm, areaKm2, least);
            serviceDb += Decibel.FromPower(Math.Max(areaKm2, LeastAreaKm2)) / periods.Length;
            allowances.AddRange(allowed);
        }

        double harmDb = allowances.Sum(one => one.RiseDb);
        int harmed = allowances.Count(one => one.FieldScale < 1);
        channel = channel with { MeritDb = serviceDb - harmDb, HarmDb = harmDb, HarmedCount = harmed };
        return new ChannelTrial(channel, station, allowances);
    }

    private double UsableMvm(Transmitter station, Neighbours neighbours)
    {
        List<(Transmitter Station, MfRatio Ratio)> rivals = study.Rivals(station, neighbours);
        double[] skyMvm = neighbours.Period == OnAir.Night
            ? MfStudy.Limits(study.SkyNuisances(rivals, station.End))
            : [];
        double floorMvm = Rss.PowerSum(skyMvm.Append(study.MinimumMvm(station)));
        List<double> limitsMvm = [floorMvm];
        foreach ((Transmitter rival, MfRatio ratio) in rivals)
        {
            double distanceKm = GreatCircle.Between(station.From, rival.From).LengthKm;
            if (study.MayReach(rival, ratio, distanceKm, floorMvm))
            {
                limitsMvm.Add(ratio.FieldRatio * paths.InwardMvm(rival)(distanceKm));
            }
        }

        return Rss.PowerSum(limitsMvm);
    }

    private double ServedKm2(Transmitter station, RadialWave wave, double usableMvm, OnAir period)
    {
        var line = new GreatCircle(station.From, wave.Radial.AzimuthDeg, 0);
        double forceV = station.Emission.ForceV(line.AzimuthDeg);
        double FadingMvm(double distanceKm) =>
            study.FadingMvm(station, study.MedianSkyMvm(station, new SkyEnd(line.PositionAt(distanceKm))));
        bool IsServed(double distanceKm)
        {
            double fieldMvm = forceV * wave.UnitFieldMvm(distanceKm);
            return fieldMvm >= usableMvm
                && (period == OnAir.Day || distanceKm < 1 || fieldMvm >= FadingMvm(distanceKm));
        }

        double rangeKm = Reach.FirstFailureKm(IsServed);
        return SectorKm2(wave.Radial.Past(rangeKm), rangeKm);
    }
}
