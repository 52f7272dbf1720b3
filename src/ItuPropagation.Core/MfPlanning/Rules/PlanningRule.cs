using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.MfPlanning;

/// <summary>Two ground-wave contours that may not overlap by day: the station's own, and another's.</summary>
/// <param name="OwnMvm">The level of the station's contour.</param>
/// <param name="OtherMvm">The level of the other's.</param>
/// <param name="ProtectsOther">Whether an overlap is harm done to the other, and not only harm received.</param>
internal readonly record struct ContourPair(double OwnMvm, double OtherMvm, bool ProtectsOther = true);

/// <summary>All that differs between the ways to judge interference at LF and MF.</summary>
internal abstract class PlanningRule(string name)
{
    public static readonly PlanningRule Fcc = new FccRule(), Ge75 = new Ge75Rule();

    public static readonly NameSet<PlanningRule> All = new("Rule", (Fcc.Name, Fcc), (Ge75.Name, Ge75));

    public string Name => name;

    public abstract MfRatios Ratios { get; }

    public abstract NightMethod Skywave { get; }

    public abstract PathMethod PathMethod { get; }

    public virtual double? EarthRadiusKm => null;

    /// <summary>
    /// Whether the night limit is the RSS of 10 % sky waves with exclusion, and the day has overlaps of
    /// contours.
    /// </summary>
    public virtual bool HasExclusion => false;

    /// <summary>The channels of the MF band.</summary>
    public abstract double[] ChannelsMHz { get; }

    /// <summary>The rule of a place: the FCC's for the Americas, by our own rough outline.</summary>
    public static PlanningRule For(Position place) => place.LongitudeDeg is > -170 and < -30 ? Fcc : Ge75;

    /// <summary>
    /// The field that noise asks for. DRM's is from memory: its S/N of 15.3 dB over the noise of its receiver.
    /// </summary>
    public double MinimumFieldDbuVm(Transmitter station)
    {
        bool isLf = Bands.Of(station.FrequencyMHz) == Band.LF;
        if (station.Inputs.Modulation == MfModulation.Drm)
        {
            return isLf ? 45.8 : 39.8;
        }

        return AmMinimumDbuVm(isLf);
    }

    /// <summary>One figure for all the limits of sky waves, which come largest first.</summary>
    public abstract double CombineSky(IReadOnlyList<double> fallingMvm);

    /// <summary>
    /// One figure for two limits that the rule does not sort: of ground waves, of both waves, or with the
    /// minimum field.
    /// </summary>
    public abstract double Combine(double oneMvm, double otherMvm);

    /// <summary>
    /// The contours that may not overlap by day, given the ratio that the other needs over the station.
    /// </summary>
    public abstract ContourPair[] DayContours(Transmitter station, Transmitter other, MfRatio? ratio);

    /// <summary>The level to which a station's ground wave is protected at night, or null if it is not.</summary>
    public abstract double? NightProtectedMvm(Transmitter station);

    /// <summary>
    /// The level of the median sky wave to which a station is protected on its own channel, if it is.
    /// </summary>
    public virtual double? SkywaveProtectedMvm(Transmitter station) => null;

    /// <summary>The greatest limit that a newcomer may add to those that a protected station has.</summary>
    public abstract double GreatestNewLimitMvm(IReadOnlyList<double> fallingMvm, double protectedMvm);

    protected abstract double AmMinimumDbuVm(bool isLf);

    private static double[] Raster(int firstKHz, int lastKHz, int stepKHz) =>
        [.. Enumerable.Range(0, (lastKHz - firstKHz) / stepKHz + 1).Select(i => (firstKHz + i * stepKHz) / 1000.0)];

    /// <summary>47 CFR 73.37, 73.182 and 73.185.</summary>
    private sealed class FccRule() : PlanningRule("Fcc")
    {
        /// <summary>The rule's examples take 26 dB as 20 and 6 dB as 2.</summary>
        private static readonly double CoChannelDb = 20 * Math.Log10(20), TwiceDb = 20 * Math.Log10(2);

        public override MfRatios Ratios => field ??= new(
        [
            new(MfModulation.Am, MfModulation.Am, 0, CoChannelDb, MfRatio.FromCfr),
            new(MfModulation.Am, MfModulation.Am, 10, TwiceDb, MfRatio.FromCfr),
            new(MfModulation.Am, MfModulation.Synchronized, 0, TwiceDb, MfRatio.FromCfr),
            .. MfRatios.ForDrm(CoChannelDb),
        ]);

        public override NightMethod Skywave => NightMethod.Fcc;

        public override PathMethod PathMethod => PathMethod.EquivalentDistance;

        public override double? EarthRadiusKm => 8493.33;

        public override bool HasExclusion => true;

        public override double[] ChannelsMHz => Raster(540, 1700, 10);

        public override double CombineSky(IReadOnlyList<double> fallingMvm) => Rss.Of(fallingMvm, Rss.Coverage);

        public override double Combine(double oneMvm, double otherMvm) => Math.Max(oneMvm, otherMvm);

        /// <summary>73.37(a). Transmitters of one network are not held to it.</summary>
        public override ContourPair[] DayContours(Transmitter station, Transmitter other, MfRatio? ratio)
        {
            if (station.IsSynchronizedWith(other))
            {
                return [];
            }

            return Math.Round(Math.Abs(station.OffsetKHz(other)) / 10) switch
            {
                0 when other.IsOfClass("A") => [new(0.005, 0.1), new(0.5, 0.025, ProtectsOther: false)],
                0 => [new(0.025, 0.5), new(0.5, 0.025, ProtectsOther: false)],
                1 => [new(0.25, 0.5), new(0.5, 0.25, ProtectsOther: false)],
                2 => [new(5, 5)],
                3 => [new(25, 25)],
                _ => [],
            };
        }

        /// <summary>73.182(q). A station of no known class counts as B.</summary>
        public override double? NightProtectedMvm(Transmitter station)
        {
            if (station.IsOfClass("C") || station.IsOfClass("D"))
            {
                return null;
            }

            return station.IsOfClass("A") ? 0.5 : 2;
        }

        public override double? SkywaveProtectedMvm(Transmitter station)
        {
            if (!station.IsOfClass("A"))
            {
                return null;
            }

            bool isInAlaska = station.From is { LatitudeDeg: > 54, LongitudeDeg: < -130 };
            return isInAlaska ? 0.1 : 0.5;
        }

        /// <summary>
        /// It must stay out of the 25 % RSS. Where that is under the protected level, our reading is that it
        /// may bring the RSS up to that level.
        /// </summary>
        public override double GreatestNewLimitMvm(IReadOnlyList<double> fallingMvm, double protectedMvm)
        {
            double roomSquare = Numeric.Square(protectedMvm) - Numeric.Square(Rss.Of(fallingMvm, Rss.Protection));
            return Math.Max(Rss.Threshold(fallingMvm, Rss.Protection), Math.Sqrt(Math.Max(0, roomSquare)));
        }

        protected override double AmMinimumDbuVm(bool isLf) => FieldLevel.ToDbuVm(0.5);
    }

    /// <summary>
    /// After the Geneva plan of 1975, whose text was not at hand. All but the ratio of 30 dB is from memory.
    /// </summary>
    private sealed class Ge75Rule() : PlanningRule("Ge75")
    {
        private const double CoChannelDb = 30;

        /// <summary>
        /// The share of a usable field that raises it by 0.5 dB, from which on agreement is needed.
        /// </summary>
        private static readonly double AllowedShare = Math.Sqrt(Decibel.ToPower(0.5) - 1);

        public override MfRatios Ratios => field ??= new(
        [
            new(MfModulation.Am, MfModulation.Am, 0, CoChannelDb, MfRatio.SecondHand),
            new(MfModulation.Am, MfModulation.Am, 9, 9, MfRatio.FromMemory),
            new(MfModulation.Am, MfModulation.Synchronized, 0, 8, MfRatio.FromMemory),
            .. MfRatios.ForDrm(CoChannelDb),
        ]);

        public override NightMethod Skywave => NightMethod.P1147;

        public override PathMethod PathMethod => PathMethod.Millington;

        public override double[] ChannelsMHz => Raster(531, 1602, 9);

        public override double CombineSky(IReadOnlyList<double> fallingMvm) => Rss.PowerSum(fallingMvm);

        public override double Combine(double oneMvm, double otherMvm) => double.Hypot(oneMvm, otherMvm);

        /// <summary>Judging the rise at the edge of the other's noise-limited service is our choice.</summary>
        public override ContourPair[] DayContours(Transmitter station, Transmitter other, MfRatio? ratio)
        {
            double protectedMvm = FieldLevel.ToMvm(MinimumFieldDbuVm(other));
            return ratio is null || station.IsSynchronizedWith(other)
                ? []
                : [new(AllowedShare * protectedMvm / ratio.FieldRatio, protectedMvm)];
        }

        public override double? NightProtectedMvm(Transmitter station) =>
            FieldLevel.ToMvm(MinimumFieldDbuVm(station));

        public override double GreatestNewLimitMvm(IReadOnlyList<double> fallingMvm, double protectedMvm) =>
            AllowedShare * Rss.PowerSum(fallingMvm.Append(protectedMvm));

        protected override double AmMinimumDbuVm(bool isLf) => isLf ? 66 : 60;
    }
}
