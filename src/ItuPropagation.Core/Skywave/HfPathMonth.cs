using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>The second stage: a path under one ionosphere, which is a month's or a date's at one level of solar activity.</summary>
internal sealed class HfPathMonth(HfPath path, IonosphereModel ionosphere)
{
    private readonly List<F2Column> columns = [];
    private ShortPathHour?[]? hours;

    public HfPath Path => path;

    public IonosphereModel Ionosphere => ionosphere;

    public HfData Data => ionosphere.Data;

    public int Month => ionosphere.Month;

    public double SunspotNumber => ionosphere.SunspotNumber;

    /// <summary>The season of mid-path, which the MUF deciles and R_op go by.</summary>
    public Season Season => Seasons.At(path.Middle.LatitudeDeg, Month);

    /// <summary>The long-path limits, which come for the whole day at once.</summary>
    public LongPathDay Long => field ??= new LongPathDay(this);

    public ShortPathHour Short(int utcHour) => (hours ??= new ShortPathHour?[24])[utcHour] ??= new ShortPathHour(this, utcHour);

    public ELayer ELayer(int utcHour) => ionosphere.ELayer(utcHour);

    /// <summary>The F2 layer through the day at one of the path's control points.</summary>
    public F2Column F2Above(Site site)
    {
        foreach (F2Column kept in columns)
        {
            if (kept.Site == site)
            {
                return kept;
            }
        }

        columns.Add(ionosphere.F2Above(site));
        return columns[^1];
    }

    public MufDeciles Deciles(Site site, int utcHour) => Deciles(site, site, utcHour);

    /// <summary>The deciles that the tables give for a site, as far as they hold at the control point that sets the MUF.</summary>
    public MufDeciles Deciles(Site site, Site controlPoint, int utcHour) =>
        F2Above(controlPoint).MufDeciles(ionosphere.MonthlyDeciles(Season, site, utcHour), utcHour);
}
