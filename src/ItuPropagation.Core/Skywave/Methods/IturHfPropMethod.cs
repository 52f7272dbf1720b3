using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;

namespace ItuPropagation.Skywave;

/// <summary>What ITU's program ITURHFProp 14.2 does, defects included, for those who must match its reports.</summary>
internal sealed class IturHfPropMethod : HfMethod
{
    private const double GridStepDeg = 1.5;
    private const double PolarCircleDeg = 72.5622;

    /// <summary>The program has room for the penetration points of 13 hops; a 14th overlaps its control points.</summary>
    private const int MostLongPathPoints = 26;

    public override string Name => "ITURHFProp";

    public override double EarthRadiusKm => 6371.009;

    public override double LowestFrequencyMHz => 1;

    public override double ExcessLossDb => 9.14;

    public override double LongPathExcessLossDb => -0.17;

    public override double SkipDistanceLinearTerm => 0;

    public override bool FloorsElevation => false;

    public override double SunsetDecay => 0.7945;

    public override double AboveMufLossDb(Layer layer, double distanceKm, double x) =>
        layer == Layer.E ? Math.Min(46 * Math.Sqrt(x) + 5, 58)
        : distanceKm <= 3000 ? Math.Min(36 * Math.Sqrt(x) + 5, 60)
        : base.AboveMufLossDb(layer, distanceKm, x);

    /// <summary>Its Sun runs an hour behind its maps.</summary>
    public override int SolarHour(int utcHour) => (utcHour + 23) % 24;

    public override double LayerSunspotNumber(double sunspotNumber) => Math.Min(sunspotNumber, SaturationSunspotNumber);

    /// <summary>It interpolates in a grid, with the weights reversed in the south and in the west.</summary>
    public override DailySeries F2Series(HfData data, F2Map map, Site site, int month, double sunspotNumber)
    {
        var series = new DailySeries(new double[DailySeries.MostTerms]);
        foreach ((double latitudeDeg, double rowWeight) in GridNodes(site.LatitudeDeg))
        {
            foreach ((double longitudeDeg, double columnWeight) in GridNodes(site.LongitudeDeg))
            {
                Site node = site.MovedTo(Direction.Of(Math.Clamp(latitudeDeg, -89.9999, 89.9999), longitudeDeg));
                series.Add(base.F2Series(data, map, node, month, sunspotNumber), rowWeight * columnWeight);
            }
        }

        return series;
    }

    public override (int Lowest, int Highest) EModeHops(double distanceKm) =>
        ((int)(distanceKm / Hop.LongestKm(Hop.ELayerMirrorKm, EarthRadiusKm)) + 1, 3);

    public override int HighestF2Hops(int lowestHops) => Math.Max(lowestHops, 6);

    /// <summary>It starts from the actual hop, not the longest, and takes the two minima apart.</summary>
    public override double MultiHopMufMHz(in F2Point near, in F2Point far, double hopKm, double lowestHopKm, double longestHopKm) =>
        Math.Min(near.MufMHz(lowestHopKm, longestHopKm), far.MufMHz(lowestHopKm, longestHopKm))
        * Math.Min(near.HopRatio(hopKm, lowestHopKm), far.HopRatio(hopKm, lowestHopKm));

    public override double IntermediateMufMHz(ShortPathHour hour, double lowestModeMufMHz) =>
        Math.Min(hour.Near.MufMHz(hour.LowestHopKm, hour.Near.LongestHopKm), hour.Far.MufMHz(hour.LowestHopKm, hour.Far.LongestHopKm));

    /// <summary>The height of P.533-13's eq. (2), where foF2 is lowest. The point 1,000 km from the receiver has strayed into the choice.</summary>
    public override double? CommonF2HeightKm(ShortPathHour hour)
    {
        if (!hour.IsMultiHop)
        {
            return hour.Middle.SimpleHeightKm;
        }

        F2Point lowest = hour.Near;
        foreach (F2Point point in (ReadOnlySpan<F2Point>)[hour.Middle, hour.Far, hour.F2At(hour.Path.FarEnd)])
        {
            lowest = point.FoF2MHz < lowest.FoF2MHz ? point : lowest;
        }

        return lowest.SimpleHeightKm;
    }

    public override double PenetrationMirrorKm(double? modeHeightKm) => modeHeightKm!.Value;

    public override double? CommonLongitudinalGyroMHz(ReadOnlySpan<Site> controlPoints)
    {
        double sumMHz = 0;
        foreach (Site site in controlPoints)
        {
            sumMHz += site.Field100.LongitudinalGyroMHz;
        }

        return sumMHz / controlPoints.Length;
    }

    /// <summary>The southern hemisphere gets the northern seasons.</summary>
    public override int AbsorptionMonth(double latitudeDeg, int month) => month;

    public override double AuroralDistanceKm(double distanceKm, int hops) => distanceKm / hops;

    /// <summary>Any negative hour takes the column of midnight.</summary>
    public override double AuroralHour(Site middle, int utcHour) => Math.Max(0, ZoneHour(utcHour, middle.LongitudeDeg));

    /// <summary>The tables are read by UT, whatever the longitude.</summary>
    public override double DecileHour(Site site, int utcHour) => SolarHour(utcHour);

    /// <summary>Power is ignored, and a day that spans 0 UT counts as night.</summary>
    public override double OperationalRatio(Season season, Sun sun, Site middle, int utcHour, double eirpDbW) => MufStatistics.OperationalRatio(
        season, sun.RiseAndSet(middle.Direction) is var (rise, set) && rise < SolarHour(utcHour) && SolarHour(utcHour) < set, eirpDbW: 0);

    /// <summary>At most one hop is added.</summary>
    public override int LongPathHops(double distanceKm) => Math.Min(base.LongPathHops(distanceKm), (int)Math.Ceiling(distanceKm / 4000) + 1);

    public override Direction[] LongPathAbsorptionPoints(Direction[] penetrationPoints, Site near, Site far) =>
        penetrationPoints.Length > MostLongPathPoints ? [.. penetrationPoints[..MostLongPathPoints], near.Direction, far.Direction] : penetrationPoints;

    public override Direction LongPathSun(int month, int utcHour) => Sun.InMonth(month, utcHour).Overhead;

    public override double PeakWinterAnomaly(bool south, int month) => !south && month == 9 ? 0 : base.PeakWinterAnomaly(south, month);

    public override double SunsetLimitMHz(double firstMHz, double decayedMHz) => decayedMHz;

    public override double IntermediateRxGainDbi(double blendedFieldDb, double blendedReceivedDb, double lowAngleGainDbi) => lowAngleGainDbi;

    /// <summary>It turns an antenna's table by whole degrees, rounding down. So 100.5° becomes 100°, and exactly 100° becomes 99°.</summary>
    public override double AntennaBearingDeg(double bearingDeg) => Math.Floor(AsHeldDeg(bearingDeg));

    /// <summary>An angle after the program has turned it into radians and back, with constants that are a little too small.</summary>
    public static double AsHeldDeg(double degrees) => degrees * 0.0174532925 * 57.2957795;

    /// <summary>It looks at three points, and in the north only.</summary>
    public override bool IsHighLatitude(HfPath path)
    {
        Direction[] points = path.HasModes
            ? [path.Middle.Direction, path.NearEnd.Direction, path.FarEnd.Direction]
            : [path.Middle.Direction, path.Long.AbsorptionPoints[0], path.Long.AbsorptionPoints[^2]];
        return path.DistanceKm > 2000 && points.Any(point => point.Dot(Site.GeomagneticPole) >= SignalFading.SinHighLatitude);
    }

    /// <summary>A block's values hold at its start.</summary>
    public override double NoiseBlockPosition(int utcHour, double longitudeDeg) => Numeric.Mod(ZoneHour(utcHour, longitudeDeg), 24) / 4;

    /// <summary>Its noise on its own does not lag.</summary>
    public override int CircuitHourOfNoise(int utcHour) => (utcHour + 1) % 24;

    /// <summary>A stated level has its deciles swapped.</summary>
    public override NoiseSource ManMadeSource(ManMadeNoise noise, double frequencyMHz) => noise.IsStatedLevel
        ? NoiseSource.FromDb(noise.MedianDb(frequencyMHz), noise.LowerDecileDb, noise.UpperDecileDb)
        : base.ManMadeSource(noise, frequencyMHz);

    public override double WideNoiseDeviationDb(double usualDb, double limitDb) => limitDb;

    /// <summary>In the northern summer, a wrong sign makes it nearly the whole globe.</summary>
    protected override (double SouthDeg, double NorthDeg)? PolarNightBand(int month) => month switch
    {
        11 or 12 or 1 => (PolarCircleDeg, 91),
        5 or 6 or 7 => (-91, PolarCircleDeg),
        _ => (0, 0),
    };

    private static (double Deg, double Weight)[] GridNodes(double coordinateDeg)
    {
        double steps = Math.Abs(coordinateDeg) / GridStepDeg, inner = Math.Floor(steps), fraction = steps - inner;
        return coordinateDeg >= 0
            ? [(inner * GridStepDeg, 1 - fraction), ((inner + 1) * GridStepDeg, fraction)]
            : [(-inner * GridStepDeg, fraction), (-(inner + 1) * GridStepDeg, 1 - fraction)];
    }

    private double ZoneHour(int utcHour, double longitudeDeg) => SolarHour(utcHour) + Math.Truncate(longitudeDeg / 15);
}
