using ItuPropagation.Groundwave;

namespace ItuPropagation.LfMf;

/// <summary>A span of distance in which the ground wave and the median sky wave are within a margin of each other.</summary>
public sealed record NightFadingZone : GroundwaveCase
{
    internal NightFadingZone(GroundwaveCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The number of the zone, outward from 1. Mixed ground can make several. It is 0 if there is none.</summary>
    public int ZoneNumber { get; internal init; }

    /// <summary>The bearing from the station along which the zone lies. Null where the path has no direction.</summary>
    public double? AzimuthDeg { get; internal init; }

    /// <summary>The margin.</summary>
    public double MarginDb { get; internal init; }

    /// <summary>Where the zone starts. Null if that is nearer than the search.</summary>
    public double? StartKm { get; internal init; }

    /// <summary>Where the waves are first equal, and the fading is deepest. Null if they never are in this zone.</summary>
    public double? DistanceKm { get; internal init; }

    /// <summary>Where the zone ends. Null if that is beyond the search.</summary>
    public double? EndKm { get; internal init; }

    /// <summary>The ground wave at the start: the weakest that is still free of deep fading.</summary>
    public double? StartFieldDbuVm { get; internal init; }

    /// <summary>The field of each wave where they are equal.</summary>
    public double? FieldStrengthDbuVm { get; internal init; }

    /// <summary>The sky wave's method.</summary>
    public string SkywaveMethod { get; internal init; } = "";

    /// <summary>The user's addition to the sky wave.</summary>
    public double SkywaveGainDb { get; internal init; }

    /// <summary>The sea gain of both terminals.</summary>
    public double SeaGainDb { get; internal init; }

    /// <summary>The geomagnetic latitude of the path to the middle of the zone.</summary>
    public double? GeomagneticLatitudeDeg { get; internal init; }

    /// <summary>The region whose constants apply, if given.</summary>
    public string? SkywaveRegion { get; internal init; }

    /// <summary>The smoothed sunspot number, if given.</summary>
    public double? SunspotNumber { get; internal init; }

    /// <summary>The date, if given.</summary>
    public string? Date { get; internal init; }

    /// <summary>The time of day, if given.</summary>
    public double? UtcHour { get; internal init; }

    /// <summary>The date and time together, as in 2026-12-21T21:30:00Z; null unless both are given.</summary>
    public string? TimeUtc => NightClock.TimeUtc(Date, UtcHour);

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string? SunspotSource { get; internal init; }

    /// <summary>The time since sunset on that path.</summary>
    public double? HoursAfterSunset { get; internal init; }
}

/// <summary>Finds the night fading zones of P.1321-5, §3.</summary>
internal static class FadingZones
{
    /// <summary>Our choice: the Recommendation names no margin.</summary>
    public const double DefaultMarginDb = 8;

    public const double NearestKm = 0.1, FarthestKm = 5000;

    /// <summary>Stands for the sky wave by day, far under any ground wave.</summary>
    private const double AbsentDb = -1e4;

    /// <summary>The zones for a margin, or one empty result if there is none.</summary>
    public static List<NightFadingZone> Find(GroundwaveModel ground, NightSkywave sky, double marginDb, WarningSink warn, CancellationToken cancellation = default)
    {
        Check.InRange(marginDb, 0.1, 60, "Margin", "dB");
        if (!ground.Link.IsVertical)
        {
            warn("Horizontal", "The sky wave is that of a vertical antenna, whatever the polarization of the ground wave.");
        }

        // Both waves reach the same receiver.
        sky = new NightSkywave(sky.Link with { Surroundings = ground.Link.Surroundings }, warn);
        double ExcessDb(double distanceKm)
        {
            cancellation.ThrowIfCancellationRequested();
            return ground.FieldStrengthDbuVm(distanceKm) - (sky.Predict(distanceKm, null).SkywaveDbuVm ?? AbsentDb);
        }

        double nearestKm = Math.Max(ground.MinDistanceKm, Math.Min(NearestKm, ground.MaxDistanceKm)), farthestKm = Math.Min(ReachKm(sky.Link), ground.MaxDistanceKm);
        var search = new ContourSearch(
            ExcessDb, nearestKm, farthestKm, [.. ground.Path.EndsM.SkipLast(1).Select(endM => endM / 1000)], ground.Path.Terrain?.DistancesKm.ToArray() ?? []);
        List<double?> edgesKm = [.. search.Crossings(marginDb).Concat(search.Crossings(-marginDb)).Select(crossing => (double?)crossing.DistanceKm).Order()];
        if (Math.Abs(ExcessDb(nearestKm)) < marginDb)
        {
            edgesKm.Insert(0, null);
        }

        if (edgesKm.Count == 0 || edgesKm.Count % 2 == 1 || edgesKm[0] is null)
        {
            warn("OpenZone", InvariantText.Of($"The search from {nearestKm:0.###} to {farthestKm:0.###} km found no fading zone, or not both of its ends."));
        }

        List<(double DistanceKm, bool Falls)> equalities = search.Crossings(0);
        NightFadingZone Zone(int number, double? startKm, double? endKm)
        {
            double? equalKm = equalities.Select(crossing => (double?)crossing.DistanceKm).FirstOrDefault(km => !(km < startKm) && !(km > endKm));
            double middleKm = equalKm ?? startKm ?? endKm ?? Math.Min(farthestKm, NightSkywave.ShortestKm);
            sky.Predict(startKm ?? middleKm, warn);
            NightSkywaveField middle = sky.Predict(middleKm, warn);
            ground.Caution(middleKm);
            return new NightFadingZone(ground.Inputs)
            {
                To = ground.PositionAt(middleKm)?.ToString(),
                Sections = ground.SectionsText(middleKm),
                UnmappedKm = ground.Path.UnmappedKm(middleKm),
                AzimuthDeg = sky.Link.AzimuthDeg ?? ground.TxAzimuthDeg,
                ZoneNumber = number,
                MarginDb = marginDb,
                StartKm = startKm,
                DistanceKm = equalKm,
                EndKm = endKm,
                StartFieldDbuVm = startKm is { } km ? ground.FieldStrengthDbuVm(km) : null,
                FieldStrengthDbuVm = equalKm is null ? null : ground.FieldStrengthDbuVm(middleKm),
                SkywaveMethod = sky.Link.Method.Name,
                SkywaveGainDb = sky.Link.SkywaveGainDb,
                SeaGainDb = sky.Link.SeaGainDb,
                GeomagneticLatitudeDeg = middle.GeomagneticLatitudeDeg,
                SkywaveRegion = middle.SkywaveRegion,
                SunspotNumber = middle.SunspotNumber,
                SunspotSource = middle.SunspotSource,
                Date = middle.Date,
                UtcHour = middle.UtcHour,
                HoursAfterSunset = middle.HoursAfterSunset,
            };
        }

        return edgesKm.Count == 0 ? [Zone(0, null, null)] : [.. edgesKm.Chunk(2).Select((edges, i) => Zone(i + 1, edges[0], edges.ElementAtOrDefault(1)))];
    }

    /// <summary>The search stops short of polar day and night, which would otherwise fail a zone that ends far from them.</summary>
    private static double ReachKm(NightLink link)
    {
        const double StepKm = 50;
        double reachKm = StepKm;
        while (reachKm < FarthestKm && NightClock.CanRead(link, new NightPath(link, reachKm + StepKm)))
        {
            reachKm += StepKm;
        }

        return reachKm;
    }
}
