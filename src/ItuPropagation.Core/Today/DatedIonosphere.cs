using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;

namespace ItuPropagation.Today;

/// <summary>What departs from a quiet day in one hour.</summary>
internal sealed record Disturbances(Storm? Storm, SoundingField? Soundings, Flare? Flare)
{
    public static readonly Disturbances None = new(null, null, null);
}

/// <summary>
/// The ionosphere of one date: the monthly maps on that date's magnetic field, blended with those of the nearer month, and
/// corrected in each hour for storms and soundings. Once its hours are set, threads may share it.
/// </summary>
internal sealed class DatedIonosphere(HfData data, HfMethod method, DateTime date, double sunspotNumber)
    : IonosphereModel(data, method, date.Month, sunspotNumber)
{
    private readonly Disturbances?[] hours = new Disturbances?[24];

    public DateTime Date => date;

    public DatedField Field { get; } = DatedField.On(date);

    public Disturbances this[int utcHour]
    {
        get => hours[utcHour] ?? Disturbances.None;
        set => hours[utcHour] = value;
    }

    public override F2Column F2Above(Site site)
    {
        Site dated = site.In(Field);
        return new DatedColumn(this, site, Blend(F2Map.CriticalFrequency, dated), Blend(F2Map.MufFactor, dated));
    }

    public override ExtraAbsorption? AbsorptionAt(int utcHour) => this[utcHour].Flare;

    protected override ELayer NewELayer(int utcHour) =>
        Method.ELayer(new Sun(date.DayOfYear, Method.SolarHour(utcHour)), Month, utcHour, SunspotNumber);

    /// <summary>A map holds in the middle of its month, and gives way in a straight line to the next.</summary>
    private DailySeries Blend(F2Map map, Site site)
    {
        double offset = (date.Day - 0.5) / DateTime.DaysInMonth(date.Year, date.Month) - 0.5;
        int neighbour = date.AddMonths(offset < 0 ? -1 : 1).Month;
        DailySeries own = Method.F2Series(Data, map, site, Month, SunspotNumber);
        own.MoveTowards(Method.F2Series(Data, map, site, neighbour, SunspotNumber), Math.Abs(offset));
        return own;
    }
}

/// <summary>The F2 layer of a date over one place.</summary>
internal sealed class DatedColumn(DatedIonosphere day, Site site, DailySeries foF2, DailySeries mufFactor)
    : F2Column(site, foF2, mufFactor)
{
    /// <summary>The fits can dip to nothing in the polar night. No ionosonde reads less than this.</summary>
    public const double LeastFoF2MHz = 0.5;

    /// <summary>The share of the MUF's variance that is M(3000)F2's, whose spread we take as a third of foF2's.</summary>
    private const double FactorShare = 0.1;

    private double? magneticLatitudeDeg;
    private StationReach? reach;

    public double MagneticLatitudeDeg => magneticLatitudeDeg ??= CorrectedLatitude.In(day.Date.Year).Deg(Site);

    public override bool IsCorrected(int utcHour) => day[utcHour] is not { Storm: null, Soundings: null };

    public double StormFactor(int utcHour) => day[utcHour].Storm?.Factor(MagneticLatitudeDeg) ?? 1;

    public override double FoF2MHz(int utcHour)
    {
        double backgroundMHz = Math.Max(base.FoF2MHz(utcHour), LeastFoF2MHz) * StormFactor(utcHour);
        return day[utcHour].Soundings is { } soundings ? backgroundMHz * soundings.FoF2.Ratio(ReachOf(soundings)) : backgroundMHz;
    }

    public override double MufFactor(int utcHour)
    {
        double background = base.MufFactor(utcHour);
        return day[utcHour].Soundings is { } soundings ? background * soundings.MufFactor.Ratio(ReachOf(soundings)) : background;
    }

    public override MufDeciles FoF2Deciles(MufDeciles monthly, int utcHour) =>
        DailySpread.Deciles(monthly, day[utcHour].Soundings is { } soundings ? soundings.FoF2.Unexplained(ReachOf(soundings)) : 1);

    public override MufDeciles MufDeciles(MufDeciles monthly, int utcHour)
    {
        if (day[utcHour].Soundings is not { } soundings)
        {
            return DailySpread.Deciles(monthly, 1);
        }

        double ofFoF2 = soundings.FoF2.Unexplained(ReachOf(soundings));
        double ofFactor = soundings.AllHaveMufFactor ? ofFoF2 : soundings.MufFactor.Unexplained(ReachOf(soundings));
        return DailySpread.Deciles(monthly, double.Lerp(ofFoF2, ofFactor, FactorShare));
    }

    private StationReach ReachOf(SoundingField soundings)
    {
        if (reach?.Network != soundings.Network)
        {
            reach = soundings.Network.ReachAt(Site.Direction);
        }

        return reach;
    }
}
