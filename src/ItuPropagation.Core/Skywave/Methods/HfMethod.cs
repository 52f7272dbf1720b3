using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Quantities;

namespace ItuPropagation.Skywave;

/// <summary>
/// Every point at which the HF methods differ, as P.533-13 has it. The other methods override what they do otherwise;
/// the physics asks the method and holds no conditions of its own.
/// </summary>
internal class HfMethod
{
    public static readonly HfMethod P533Edition13 = new(), P533Edition14 = new Edition14Method(), IturHfProp = new IturHfPropMethod();

    public static readonly NameSet<HfMethod> All = new(
        "Method", (P533Edition13.Name, P533Edition13), (P533Edition14.Name, P533Edition14), (IturHfProp.Name, IturHfProp));

    /// <summary>foF2 does not grow beyond this R12. P.533-13, 3.4.</summary>
    protected const double SaturationSunspotNumber = 160;

    public virtual string Name => "P533-13";

    public virtual double EarthRadiusKm => Earth.RadiusKm;

    /// <summary>The lowest frequency accepted. The Recommendation starts at 2 MHz; this takes in the 160 m and MF maritime bands.</summary>
    public virtual double LowestFrequencyMHz => 1.6;

    /// <summary>L_z of eq. (18).</summary>
    public virtual double ExcessLossDb => 10.3;

    /// <summary>L_y of eq. (39).</summary>
    public virtual double LongPathExcessLossDb => -0.14;

    /// <summary>The coefficient of x_r in G, under eq. (14).</summary>
    public virtual double SkipDistanceLinearTerm => 90.47;

    /// <summary>Whether the elevation of an F2 mode is raised to 3° if lower. Our choice: without it some modes leave below the horizon.</summary>
    public virtual bool FloorsElevation => true;

    /// <summary>The factor by which f_L falls in an hour after sunset, eq. (37) and (38).</summary>
    public virtual double SunsetDecay => Math.Exp(-0.23);

    /// <summary>L_m, eq. (25) and (26), for x = f / basic MUF - 1 above 0.</summary>
    public virtual double AboveMufLossDb(Layer layer, double distanceKm, double x) =>
        layer == Layer.E ? Math.Min(130 * x * x, 58)
        : distanceKm <= 3000 ? Math.Min(36 * Math.Sqrt(x), 60)
        : Math.Min(70 * x + 8, 80);

    /// <summary>The hour at which the Sun is placed.</summary>
    public virtual int SolarHour(int utcHour) => utcHour;

    /// <summary>The R12 for M(3000)F2, foE, the mirror height and absorption.</summary>
    public virtual double LayerSunspotNumber(double sunspotNumber) => sunspotNumber;

    public virtual DailySeries F2Series(HfData data, F2Map map, Site site, int month, double sunspotNumber) => data.F2Series(
        map, site, month, map == F2Map.CriticalFrequency ? Math.Min(sunspotNumber, SaturationSunspotNumber) : LayerSunspotNumber(sunspotNumber));

    public ELayer ELayer(int month, int utcHour, double sunspotNumber) =>
        ELayer(Sun.InMonth(month, SolarHour(utcHour)), month, utcHour, sunspotNumber);

    public ELayer ELayer(Sun sun, int month, int utcHour, double sunspotNumber) =>
        new(sun, utcHour, LayerSunspotNumber(sunspotNumber), PolarNightBand(month));

    /// <summary>The orders of the E modes. 5.2.1.</summary>
    public virtual (int Lowest, int Highest) EModeHops(double distanceKm)
    {
        int lowest = (int)Math.Ceiling(distanceKm / 2000);
        return (lowest, lowest + 2);
    }

    public virtual int HighestF2Hops(int lowestHops) => lowestHops + 5;

    /// <summary>The basic MUF of an F2 mode on a path longer than d_max, from the points half a hop from each end. Eq. (7) and (8).</summary>
    public virtual double MultiHopMufMHz(in F2Point near, in F2Point far, double hopKm, double lowestHopKm, double longestHopKm) => Math.Min(
        near.MufAtLongestHopMHz * near.HopRatio(hopKm, lowestHopKm), far.MufAtLongestHopMHz * far.HopRatio(hopKm, lowestHopKm));

    /// <summary>The basic MUF of a path from 7,000 to 9,000 km, given that of its lowest mode.</summary>
    public virtual double IntermediateMufMHz(ShortPathHour hour, double lowestModeMufMHz) => lowestModeMufMHz;

    /// <summary>A height for the rays of all F2 modes, or null where each mode takes its own from 5.1.</summary>
    public virtual double? CommonF2HeightKm(ShortPathHour hour) => null;

    /// <summary>The height of the reflection that places a mode's penetration points, given the mode's own if that is fixed.</summary>
    public virtual double PenetrationMirrorKm(double? modeHeightKm) => Hop.NominalMirrorKm;

    /// <summary>An f_L for all the penetration points of a mode, or null where each has its own. Eq. (23).</summary>
    public virtual double? CommonLongitudinalGyroMHz(ReadOnlySpan<Site> controlPoints) => null;

    /// <summary>The month whose column of Figure 1 a point takes.</summary>
    public virtual int AbsorptionMonth(double latitudeDeg, int month) => Seasons.MonthAt(latitudeDeg, month);

    /// <summary>The distance that picks part a) or b) of Table 2. The whole path is our choice.</summary>
    public virtual double AuroralDistanceKm(double distanceKm, int hops) => distanceKm;

    public virtual double AuroralHour(Site middle, int utcHour) => middle.LocalMeanHour(utcHour);

    public virtual double DecileHour(Site site, int utcHour) => site.LocalMeanHour(utcHour);

    /// <summary>R_op. Taking the day to last from sunrise to sunset at mid-path is our choice.</summary>
    public virtual double OperationalRatio(Season season, Sun sun, Site middle, int utcHour, double eirpDbW) =>
        MufStatistics.OperationalRatio(season, middle.Direction.Dot(sun.Overhead) > Sun.CosHorizon, eirpDbW);

    /// <summary>n_M of 5.3.1: hops of at most 4,000 km, and as many more as raise the elevation to 3°.</summary>
    public virtual int LongPathHops(double distanceKm) => Math.Max(
        (int)Math.Ceiling(distanceKm / 4000), (int)Math.Ceiling(distanceKm / Hop.LongestKm(Hop.NominalMirrorKm, EarthRadiusKm)));

    /// <summary>The points whose zenith angles eq. (33) sums, given the penetration points and the two control points.</summary>
    public virtual Direction[] LongPathAbsorptionPoints(Direction[] penetrationPoints, Site near, Site far) => penetrationPoints;

    /// <summary>The point under the Sun for eq. (34). Table 4 and eq. (35).</summary>
    public virtual Direction LongPathSun(int month, int utcHour) => LowerFrequencyLimit.SubsolarPoint(month, utcHour);

    /// <summary>A_w at 60° of latitude. Table 5.</summary>
    public virtual double PeakWinterAnomaly(bool south, int month) => LowerFrequencyLimit.PeakWinterAnomaly(south, month);

    /// <summary>f_L in the hour of sunset, from its first value and that of eq. (37).</summary>
    public virtual double SunsetLimitMHz(double firstMHz, double decayedMHz) => Math.Max(firstMHz, decayedMHz);

    /// <summary>From 7,000 to 9,000 km, P_r - E + 20 log f + 107.2, from the short and long methods' fields with and without the receiving gain.</summary>
    public virtual double IntermediateRxGainDbi(double blendedFieldDb, double blendedReceivedDb, double lowAngleGainDbi) => blendedReceivedDb - blendedFieldDb;

    /// <summary>The bearing to which an antenna is turned, given the one asked for.</summary>
    public virtual double AntennaBearingDeg(double bearingDeg) => bearingDeg;

    /// <summary>Whether the path takes the high-latitude signal deciles of P.842.</summary>
    public virtual bool IsHighLatitude(HfPath path) => SignalFading.ReachesHighLatitude(path.Route, EarthRadiusKm);

    /// <summary>The time in blocks of four hours since the first block's values held. That they hold at its centre is our choice.</summary>
    public virtual double NoiseBlockPosition(int utcHour, double longitudeDeg) => Numeric.Mod(utcHour + longitudeDeg / 15 - 2, 24) / 4;

    /// <summary>The hour of the circuit whose noise equals that asked for on its own, outside any circuit.</summary>
    public virtual int CircuitHourOfNoise(int utcHour) => utcHour;

    public virtual NoiseSource ManMadeSource(ManMadeNoise noise, double frequencyMHz) =>
        NoiseSource.FromDb(noise.MedianDb(frequencyMHz), noise.UpperDecileDb, noise.LowerDecileDb);

    /// <summary>The deviation of P.372's total where a decile exceeds 12 dB. Second-hand.</summary>
    public virtual double WideNoiseDeviationDb(double usualDb, double limitDb) => Math.Min(usualDb, limitDb);

    /// <summary>The latitudes that take foE's polar-night formula, or null for wherever the Sun does not rise.</summary>
    protected virtual (double SouthDeg, double NorthDeg)? PolarNightBand(int month) => null;

    /// <summary>P.533-14 changes the above-the-MUF loss and L_z. Second-hand: we do not hold its text.</summary>
    private sealed class Edition14Method : HfMethod
    {
        public override string Name => "P533-14";

        public override double ExcessLossDb => 8.72;

        public override double AboveMufLossDb(Layer layer, double distanceKm, double x) =>
            layer == Layer.E ? Math.Min(130 * x * x, 81) : Math.Min(36 * Math.Sqrt(x), 62);
    }
}
