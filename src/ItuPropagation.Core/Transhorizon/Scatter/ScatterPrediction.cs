namespace ItuPropagation.Transhorizon;

/// <summary>A percentage of the year, or of its average worst month, for which a loss is not exceeded.</summary>
internal readonly record struct TimeShare
{
    public TimeShare(double percent, bool worstMonth)
    {
        const double Least = 0.00001, Most = 99.99999;
        WorstMonth = worstMonth;
        Percent = worstMonth
            ? Check.InRange(percent, 50, Most, "Percent", "%", "The worst month is the one of greatest loss, so its distribution starts at the median.")
            : Check.InRange(percent, Least, Most, "Percent", "%", "It is the share of time for which the loss is not exceeded.");
        Deviate = TimePercent.ToDeviate(percent);
    }

    public double Percent { get; }

    public bool WorstMonth { get; }

    public double Deviate { get; }
}

/// <summary>The distribution of a link's hourly median scatter loss, over the year and in the worst month.</summary>
internal sealed class ScatterPrediction
{
    private readonly Func<double, double> annualFadeDb;
    private readonly Func<double, double>? figure3FadeDb;

    /// <summary>
    /// Predicts by an edition. <paramref name="differencesDb"/> are the readings of P.617-2's Figure 3, if the user has them, and
    /// <paramref name="deviationDb"/> puts a plain log-normal spread in place of the edition's.
    /// </summary>
    public ScatterPrediction(TroposcatterLink link, ScatterMethod method, Atmosphere atmosphere, double[]? differencesDb = null, double? deviationDb = null)
    {
        link.Path.RequireScatter();
        (Link, Method, Atmosphere, DifferencesDb, DeviationDb) = (link, method, atmosphere, differencesDb, deviationDb);
        Model = method.Model(link, atmosphere);
        annualFadeDb = deviationDb is { } sigma ? LogNormal(Check.InRange(sigma, 0, 20, "SlowFading", "dB")) : Model.FadeDb;
        figure3FadeDb = differencesDb is null ? null : WorstMonthFading.FromDifferences(annualFadeDb, differencesDb);
    }

    public TroposcatterLink Link { get; }

    public ScatterMethod Method { get; }

    public Atmosphere Atmosphere { get; }

    public ScatterModel Model { get; }

    public double[]? DifferencesDb { get; }

    public double? DeviationDb { get; }

    public string WorstMonthMethod => figure3FadeDb is null ? "P841" : "Figure3";

    /// <summary>Ns under the common volume, on which the P.841 conversion depends.</summary>
    public double SurfaceRefractivity => Atmosphere.SeaLevelRefractivity is { } seaLevel
        ? Troposphere.RefractivityAt(seaLevel, Link.Path.SurfaceAltitudeKm)
        : Troposphere.ReferenceRefractivity;

    /// <summary>The loss above the annual median.</summary>
    public double FadeDb(double deviate, bool worstMonth) => !worstMonth
        ? annualFadeDb(deviate)
        : figure3FadeDb?.Invoke(deviate) ?? annualFadeDb(WorstMonthFading.AnnualDeviate(deviate, SurfaceRefractivity));

    public double BasicLossDb(TimeShare time) => Model.MedianBasicLossDb + FadeDb(time.Deviate, time.WorstMonth);

    /// <summary>The percentage of the year that has the same loss, or null where P.617-2's Figure 3 gives the worst month.</summary>
    public double? AnnualPercent(TimeShare time) => !time.WorstMonth
        ? time.Percent
        : figure3FadeDb is null ? TimePercent.FromDeviate(WorstMonthFading.AnnualDeviate(time.Deviate, SurfaceRefractivity)) : null;

    /// <summary>The percentage of the year at which to take the ducting loss. P.617-2's Figure 3 gives none, so there it is the month's own.</summary>
    public double DuctPercent(double deviate, bool worstMonth)
    {
        const double Least = 1e-9;
        bool converts = worstMonth && figure3FadeDb is null;
        double annualDeviate = converts ? WorstMonthFading.AnnualDeviate(deviate, SurfaceRefractivity) : deviate;
        return Math.Clamp(TimePercent.FromDeviate(annualDeviate), Least, 100 - Least);
    }

    private static Func<double, double> LogNormal(double deviationDb) => deviate => deviationDb * deviate;
}
