using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using static ItuPropagation.LfMf.NightFormulas;

namespace ItuPropagation.LfMf;

/// <summary>The parts of the world for which the methods have constants of their own.</summary>
internal enum SkywaveRegion
{
    Other,
    Europe,
    NorthAmerica,

    /// <summary>ITU Region 3 south of 11° S.</summary>
    Australasia,
}

/// <summary>The terms in which the methods differ, for 1 kW e.m.r.p.</summary>
/// <param name="ConstantDb">A.</param>
/// <param name="AbsorptionLossDb">L_a.</param>
/// <param name="SolarLossPerSunspotDb">L_r over the sunspot number.</param>
/// <param name="DecileRangeDb">The step to the field of 10 % of nights.</param>
internal readonly record struct NightTerms(double ConstantDb, double AbsorptionLossDb, double SolarLossPerSunspotDb, double DecileRangeDb)
{
    /// <summary>A − 20·log p − L_a: the median of 1 kW e.m.r.p. in the full night of solar minimum, with no loss at the ends.</summary>
    public double UnitFieldDbuVm(double distanceKm) => ConstantDb - 20 * Math.Log10(SlantRangeKm(distanceKm)) - AbsorptionLossDb;
}

/// <summary>A method for the median night sky wave at LF and MF.</summary>
internal abstract class NightMethod(string name)
{
    public static readonly NightMethod P1147 = new P1147Method(), Fcc = new FccMethod(), Ccir435 = new CcirMethod();

    public static readonly NameSet<NightMethod> Methods = new("Method", (P1147.Name, P1147), (Fcc.Name, Fcc), (Ccir435.Name, Ccir435));

    public static readonly NameSet<SkywaveRegion> Regions = new("SkywaveRegion", [.. Enum.GetValues<SkywaveRegion>().Select(region => (region.ToString(), region))]);

    private const double LfDecileRangeDb = 6.5;

    public string Name => name;

    /// <summary>Whether the method has no term for solar activity, the region or polarization.</summary>
    public virtual bool IsBare => false;

    public virtual NightHours Hours => NightHours.P1147;

    /// <summary>Whether the 10 % field takes the antenna's greatest field between two angles of departure.</summary>
    public virtual bool HasAngleSpan => false;

    /// <summary>The region of a path's midpoint. The boxes are our own rough outlines.</summary>
    public static SkywaveRegion RegionOf(Direction point) => (point.LatitudeDeg, point.LongitudeDeg) switch
    {
        ( >= 35 and <= 72, >= -11 and <= 45) => SkywaveRegion.Europe,
        ( >= 15 and <= 75, >= -170 and <= -50) => SkywaveRegion.NorthAmerica,
        ( < -11, >= 60 or <= -120) => SkywaveRegion.Australasia,
        _ => SkywaveRegion.Other,
    };

    public bool HasCouplingLoss(double frequencyMHz) => !IsBare && Bands.Of(frequencyMHz) != Band.LF;

    public abstract NightTerms Terms(NightPath path, double frequencyMHz);

    private sealed class P1147Method() : NightMethod("P1147")
    {
        public override NightTerms Terms(NightPath path, double frequencyMHz)
        {
            double slantKm = SlantRangeKm(path.DistanceKm), absorptionDb = AbsorptionLossDb(path.MeanOverHalves(LossFactor), slantKm);
            if (Bands.Of(frequencyMHz) == Band.LF)
            {
                return new NightTerms(110.2, absorptionDb, 0, LfDecileRangeDb);
            }

            double solarFactor = path.Region == SkywaveRegion.Europe ? 1 : path.MeanOverHalves(SolarFactor);
            return new NightTerms(
                path.Region == SkywaveRegion.Australasia ? 110 : 107, absorptionDb, SolarLossDb(solarFactor, 1, slantKm), DecileRangeDb(path.LatitudeDeg));
        }
    }

    /// <summary>47 CFR 73.190, whose 97.5 is for 100 mV/m at 1 km. One kilowatt gives 300 mV/m.</summary>
    private sealed class FccMethod() : NightMethod("FCC")
    {
        public override bool IsBare => true;

        public override NightHours Hours => NightHours.Fcc;

        public override bool HasAngleSpan => true;

        public override NightTerms Terms(NightPath path, double frequencyMHz) => new(
            97.5 + 20 * Math.Log10(3), AbsorptionLossDb(LossFactor(path.LatitudeDeg), SlantRangeKm(path.DistanceKm)), 0, DecileRangeDb(path.LatitudeDeg));
    }

    /// <summary>P.1147's forerunner, whose loss grows in proportion to the distance. It borrows P.1147's other terms.</summary>
    private sealed class CcirMethod() : NightMethod("CCIR435")
    {
        public override NightTerms Terms(NightPath path, double frequencyMHz)
        {
            bool isLf = Bands.Of(frequencyMHz) == Band.LF;
            double slantKm = SlantRangeKm(path.DistanceKm);
            double solarFactor = isLf || path.Region == SkywaveRegion.Other ? 0 : path.Region == SkywaveRegion.NorthAmerica ? 4 : 1;
            return new NightTerms(
                106.6 - 2 * Math.Sin(double.DegreesToRadians(path.LatitudeDeg)),
                path.MeanOverHalves(latitudeDeg => CcirLossFactor(latitudeDeg, frequencyMHz)) * slantKm / 1000,
                SolarLossDb(solarFactor, 1, slantKm),
                isLf ? LfDecileRangeDb : DecileRangeDb(path.LatitudeDeg));
        }
    }
}
