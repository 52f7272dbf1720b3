namespace ItuPropagation.Transhorizon;

/// <summary>The troposcatter loss of a link for one percentage of time, with the terms that make it up.</summary>
public sealed record TroposcatterLoss : TranshorizonLossResult
{
    private readonly ScatterModel model;

    internal TroposcatterLoss(ScatterPrediction scatter, TimeShare time)
        : base(scatter.Link, scatter, time, time.WorstMonth) => (model, BasicLossDb) = (scatter.Model, scatter.BasicLossDb(time));

    /// <summary>L(q), the transmission loss: from one antenna's terminals to the other's, with the gains taken off.</summary>
    public double LossDb => BasicLossDb - Link.TotalGainDb;

    /// <summary>The basic transmission loss: without the gains, but with the coupling loss.</summary>
    public double BasicLossDb { get; }

    /// <summary>The transmission loss for half of the year.</summary>
    public double MedianLossDb => model.MedianBasicLossDb - Link.TotalGainDb;

    /// <summary>The loss above the annual median, which is -Y(q).</summary>
    public double FadeDb => BasicLossDb - model.MedianBasicLossDb;

    /// <summary>Lc, the gain that narrow beams fail to realize.</summary>
    public double CouplingLossDb => Link.CouplingLossDb;

    /// <summary>M of P617-2, or F of later editions.</summary>
    public double MeteorologicalFactorDb => model.MeteorologicalFactorDb;

    /// <summary>γ of P617-2.</summary>
    public double? StructurePerKm => ByClimate?.StructurePerKm;

    /// <summary>H of P617-2.</summary>
    public double? HeightAboveChordKm => ByClimate?.HeightAboveChordKm;

    /// <summary>h of P617-2.</summary>
    public double? HeightAboveSurfaceKm => ByClimate?.HeightAboveSurfaceKm;

    /// <summary>ds of P617-2.</summary>
    public double? HorizonSeparationKm => ByClimate?.HorizonSeparationKm;

    /// <summary>LN of P617-2.</summary>
    public double? HeightLossDb => ByClimate?.HeightLossDb;

    /// <summary>Y(90) of P617-2.</summary>
    public double? Y90Db => ByClimate?.Y90Db;

    /// <summary>C(q) of P617-2; for the worst month, the value that gives the same loss.</summary>
    public double? FadeCoefficient => FadeDb / -Y90Db;

    /// <summary>β of later editions: the receiver's horizon ray above the chord.</summary>
    public double? RxChordAngleMrad => model is RefractivityScatter ? Link.Path.RxChordAngleMrad : null;

    /// <summary>h0 of later editions: the altitude at which the horizon rays cross.</summary>
    public double? CrossingAltitudeKm => (model as RefractivityScatter)?.VolumeAltitudeKm;

    /// <summary>The low end of the range of the monthly medians, by Appendix 1. Null where the text gives no figure for such a link.</summary>
    public double? SeasonalRangeLowDb => ObservedRanges.SeasonalDb(Link, Zone).Low;

    /// <summary>Its high end. A desert has none.</summary>
    public double? SeasonalRangeHighDb => ObservedRanges.SeasonalDb(Link, Zone).High;

    /// <summary>The season of greatest loss: Winter in temperate climates, Summer in deserts.</summary>
    public string? WorstSeason => ObservedRanges.WorstSeason(Zone);

    /// <summary>The low end of the range over a summer's day. The loss is least at dawn and greatest in the afternoon.</summary>
    public double? DailyRangeLowDb => ObservedRanges.DailyDb(Link, Zone).Low;

    /// <summary>Its high end.</summary>
    public double? DailyRangeHighDb => ObservedRanges.DailyDb(Link, Zone).High;

    /// <summary>The low end of the rate of fast fades in hours of high loss. The text gives it for 2 GHz only.</summary>
    public double? FadeRateLowPerMinute => ObservedRanges.FadesPerMinute(Link).Low;

    /// <summary>Its high end.</summary>
    public double? FadeRateHighPerMinute => ObservedRanges.FadesPerMinute(Link).High;

    private ClimateScatter? ByClimate => model as ClimateScatter;
}
