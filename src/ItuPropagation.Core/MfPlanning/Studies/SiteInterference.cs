using ItuPropagation.Geodesy;

namespace ItuPropagation.MfPlanning;

/// <summary>The interference at the site of one station in one period.</summary>
internal sealed class SiteInterference
{
    private const double LeastListedPercent = 1;

    private readonly MfStudy study;
    private readonly Transmitter station;
    private readonly Neighbours neighbours;
    private readonly List<ContourOverlap>? overlaps;
    private readonly double[] limitsMvm;
    private readonly double sumMvm;

    public SiteInterference(MfStudy study, Transmitter station, Neighbours neighbours)
    {
        (this.study, this.station, this.neighbours) = (study, station, neighbours);
        Nuisances = NuisancesOf(neighbours);
        limitsMvm = MfStudy.Limits(Nuisances);
        sumMvm = Rss.PowerSum(limitsMvm);
        if (study.Rule.HasExclusion && neighbours.Period == OnAir.Day)
        {
            overlaps = new ContourOverlaps(study, station).Find(neighbours);
        }
    }

    /// <summary>The limits, largest first.</summary>
    private List<Nuisance> Nuisances { get; }

    /// <summary>Whether the limits are the FCC's at night, which are of sky waves alone.</summary>
    private bool HasNightLimit => study.Rule.HasExclusion && neighbours.Period == OnAir.Night;

    public MfInterference Summary(Neighbours? proposals)
    {
        double interferenceMvm = HasNightLimit
            ? study.Rule.CombineSky(limitsMvm)
            : limitsMvm.Aggregate(0.0, study.Rule.Combine);

        // At night every rival has a sky wave, and some have a ground wave too.
        List<Nuisance> interferers = Nuisances.FindAll(one => one.IsSkywave || neighbours.Period == OnAir.Day);
        IEnumerable<Nuisance> listed = Nuisances.TakeWhile(one => SharePercent(one) >= LeastListedPercent);
        var summary = new MfInterference(study.Echo(station, neighbours.Period))
        {
            UsableFieldMvm = study.Rule.Combine(study.MinimumMvm(station), interferenceMvm),
            NightLimitMvm = HasNightLimit ? interferenceMvm : null,
            Rss25Mvm = HasNightLimit ? Rss.Of(limitsMvm, Rss.Protection) : null,
            PowerSumMvm = sumMvm,
            InterfererCount = interferers.Count,
            NightLimitCount = HasNightLimit ? Rss.IncludedCount(limitsMvm, Rss.Coverage) : null,
            Rss25Count = HasNightLimit ? Rss.IncludedCount(limitsMvm, Rss.Protection) : null,
            Strongest = Nuisances.Count > 0 ? Nuisances[0].Station.Name : null,
            StrongestMvm = Nuisances.Count > 0 ? limitsMvm[0] : null,
            Shares = Listed(
                listed.Select(one => InvariantText.Of($"{one.Station.Name} {one.LimitMvm:0.000} ({SharePercent(one):0}%)"))),
            MissingPatternCount = interferers.Count(one => one.Station.Inputs.IsPatternMissing),
            OverlapCount = overlaps?.Count,
            Overlaps = Listed((overlaps ?? []).Select(overlap => $"{overlap.Other.Name} {overlap.Levels}")),
        };
        return proposals is null ? summary : WithProposals(summary, proposals);
    }

    /// <summary>Each limit, largest first, and then the stations that only overlap.</summary>
    public IEnumerable<MfInterferer> Details()
    {
        MfCase inputs = study.Echo(station, neighbours.Period);
        int inLimit =
            Rss.IncludedCount(limitsMvm, Rss.Coverage), inRss25 = Rss.IncludedCount(limitsMvm, Rss.Protection);
        foreach ((int index, Nuisance one) in Nuisances.Index())
        {
            yield return Interferer(inputs, one.Station) with
            {
                Wave = one.IsSkywave ? "Sky" : "Ground",
                FieldMvm = one.FieldMvm,
                ProtectionRatioDb = one.Ratio.RatioDb,
                RatioSource = one.Ratio.Source,
                LimitMvm = one.LimitMvm,
                SharePercent = SharePercent(one),
                IsInNightLimit = HasNightLimit ? index < inLimit : null,
                IsInRss25 = HasNightLimit ? index < inRss25 : null,
            };
        }

        foreach (Transmitter other in (overlaps ?? []).Select(overlap => overlap.Other).Except(Nuisances.Select(one => one.Station)))
        {
            yield return Interferer(inputs, other);
        }
    }

    private static string? Listed(IEnumerable<string> items) =>
        string.Join("; ", items) is { Length: > 0 } text ? text : null;

    private double SharePercent(Nuisance one) => sumMvm > 0 ? 100 * Numeric.Square(one.LimitMvm / sumMvm) : 0;

    private List<Nuisance> NuisancesOf(Neighbours stations)
    {
        List<(Transmitter Station, MfRatio Ratio)> rivals = study.Rivals(station, stations);
        List<Nuisance> sky = stations.Period == OnAir.Night ? study.SkyNuisances(rivals, station.End) : [];
        if (HasNightLimit)
        {
            return sky;
        }

        return MfStudy.LargestFirst(
            [.. sky, .. study.GroundNuisances(rivals, station.From, study.MinimumMvm(station))]);
    }

    private MfInterferer Interferer(MfCase inputs, Transmitter other)
    {
        var route = GreatCircle.Between(station.From, other.From);
        List<ContourOverlap> own = overlaps?.FindAll(overlap => overlap.Other == other) ?? [];
        return new MfInterferer(inputs)
        {
            Interferer = other.Name,
            To = other.From.ToString(),
            OffsetKHz = station.OffsetKHz(other),
            DistanceKm = route.LengthKm,
            AzimuthDeg = route.AzimuthDeg,
            IsSynchronized = station.IsSynchronizedWith(other),
            LacksPattern = other.Inputs.IsPatternMissing,
            Overlaps = Listed(own.Select(overlap => overlap.Levels)),
            OverlapKm2 = own.Max(overlap => (double?)overlap.LandKm2),
        };
    }

    /// <summary>A proposal for a station that is listed takes the place of that one.</summary>
    private MfInterference WithProposals(MfInterference summary, Neighbours proposals)
    {
        List<Nuisance> added = NuisancesOf(proposals);
        Predicate<Nuisance> IsReplacedBy(Nuisance proposal) =>
            listed => neighbours.IsSame(proposal.Station, listed.Station);
        List<(double LimitMvm, int Replaces)> changes =
            added.ConvertAll(one => (one.LimitMvm, Nuisances.FindIndex(IsReplacedBy(one))));
        IEnumerable<Nuisance> kept = Nuisances.Where(listed => !added.Exists(one => IsReplacedBy(one)(listed)));
        double minimumMvm = study.MinimumMvm(station);
        double afterMvm = Rss.PowerSum(kept.Concat(added).Select(one => one.LimitMvm).Append(minimumMvm));
        return summary with
        {
            ProposedLimitMvm = HasNightLimit ? Rss.WithProposals(limitsMvm, changes, Rss.Coverage) : null,
            ProposedRss25Mvm = HasNightLimit ? Rss.WithProposals(limitsMvm, changes, Rss.Protection) : null,
            RiseDb = 20 * Math.Log10(afterMvm / Rss.PowerSum(limitsMvm.Append(minimumMvm))),
        };
    }
}
