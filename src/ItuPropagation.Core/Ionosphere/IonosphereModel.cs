using System.Numerics;
using ItuPropagation.Geodesy;
using ItuPropagation.Skywave;

namespace ItuPropagation.Ionosphere;

/// <summary>
/// The ionosphere that the HF engine is given: the layers over a place in each hour of one day. The noise maps are no
/// part of it.
/// </summary>
internal abstract class IonosphereModel(HfData data, HfMethod method, int month, double sunspotNumber)
{
    private readonly ELayer?[] eLayers = new ELayer?[24];

    public HfData Data => data;

    public HfMethod Method => method;

    public int Month => month;

    public double SunspotNumber => sunspotNumber;

    public ELayer ELayer(int utcHour) => eLayers[utcHour] ??= NewELayer(utcHour);

    public abstract F2Column F2Above(Site site);

    /// <summary>What absorbs beyond P.533's quiet D region in an hour; null if nothing does.</summary>
    public virtual ExtraAbsorption? AbsorptionAt(int utcHour) => null;

    /// <summary>The spread of the MUF over the days of a month. P.1239, Tables 2 and 3.</summary>
    public MufDeciles MonthlyDeciles(Season season, Site site, int utcHour) =>
        data.Deciles(season, MufDeciles.Activity(sunspotNumber), site.LatitudeDeg, method.DecileHour(site, utcHour));

    protected abstract ELayer NewELayer(int utcHour);
}

/// <summary>The median over the days of a month, on the magnetic field of 1960. P.1239.</summary>
internal sealed class MonthlyIonosphere(HfData data, HfMethod method, int month, double sunspotNumber)
    : IonosphereModel(data, method, month, sunspotNumber)
{
    public override F2Column F2Above(Site site) => new(
        site,
        Method.F2Series(Data, F2Map.CriticalFrequency, site, Month, SunspotNumber),
        Method.F2Series(Data, F2Map.MufFactor, site, Month, SunspotNumber));

    protected override ELayer NewELayer(int utcHour) => Method.ELayer(Month, utcHour, SunspotNumber);
}

/// <summary>The F2 layer over one place, hour by hour. It belongs to one thread.</summary>
internal class F2Column(Site site, DailySeries foF2, DailySeries mufFactor)
{
    public Site Site => site;

    /// <summary>The course of foF2 through a quiet day, in MHz.</summary>
    public DailySeries QuietFoF2 => foF2;

    /// <summary>The same for M(3000)F2.</summary>
    public DailySeries QuietMufFactor => mufFactor;

    /// <summary>Whether an hour departs from the quiet day.</summary>
    public virtual bool IsCorrected(int utcHour) => false;

    public virtual double FoF2MHz(int utcHour) => foF2.At(utcHour);

    public virtual double MufFactor(int utcHour) => mufFactor.At(utcHour);

    /// <summary>The decile factors of foF2, given those of the month.</summary>
    public virtual MufDeciles FoF2Deciles(MufDeciles monthly, int utcHour) => monthly;

    /// <summary>The decile factors of the MUF, given those of the month.</summary>
    public virtual MufDeciles MufDeciles(MufDeciles monthly, int utcHour) => monthly;
}

/// <summary>Absorption in the D region beyond that of a quiet day, in one hour.</summary>
internal abstract class ExtraAbsorption
{
    /// <summary>The loss of a ray, from that of vertical crossings at 1 MHz at the same points. It falls as f^1.5.</summary>
    public static double LossDb(double verticalAt1MHzDb, double frequencyMHz, double cosIncidence) =>
        verticalAt1MHzDb / (frequencyMHz * Math.Sqrt(frequencyMHz) * cosIncidence);

    /// <summary>The loss at 1 MHz of one vertical crossing at each point.</summary>
    public abstract Vector<double> CrossingDb(in PointLanes points);

    public double CrossingsDb(PointGroup[] groups)
    {
        double sumDb = 0;
        foreach (ref readonly PointGroup group in groups.AsSpan())
        {
            sumDb += group.Sum(CrossingDb(group.Points));
        }

        return sumDb;
    }
}
