using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Adds what describes a troposcatter link without a terrain profile, and the worst month of P.617-2's Figure 3.</summary>
[Forms("Distance [From] [To]", "From To", "TerrainProfile [From] [To]")]
public abstract class TroposcatterCmdlet : TranshorizonLossCmdlet
{
    /// <summary>The length of the path. Outside 100 to 1000 km you get a warning.</summary>
    /// <value>From -From and -To, or the terrain profile</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    /// <summary>The elevation of the transmitter's horizon, positive above the horizontal.</summary>
    /// <value>From the terrain profile, or from -TxHeight over a smooth Earth</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxHorizonMrad"), Quantity(Unit.Mrad)]
    public double? TxHorizon { get; set; }

    /// <summary>The elevation of the receiver's horizon, positive above the horizontal.</summary>
    /// <value>From the terrain profile, or from -RxHeight over a smooth Earth</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxHorizonMrad"), Quantity(Unit.Mrad)]
    public double? RxHorizon { get; set; }

    /// <summary>The transmitting antenna above sea level, for P617-5 and P617-6.</summary>
    /// <value>From the terrain profile, or -SurfaceAltitude plus -TxHeight</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxAltitudeM"), Quantity(Unit.M)]
    public double? TxAltitude { get; set; }

    /// <summary>The receiving antenna above sea level, for P617-5 and P617-6.</summary>
    /// <value>From the terrain profile, or -SurfaceAltitude plus -RxHeight</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxAltitudeM"), Quantity(Unit.M)]
    public double? RxAltitude { get; set; }

    /// <summary>The ground under the common volume, above sea level, for P617-5, P617-6 and the P.841 conversion.</summary>
    /// <value>From the terrain profile; or else 0, with a warning where that seems wrong</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SurfaceAltitudeM"), Quantity(Unit.M)]
    public double? SurfaceAltitude { get; set; }

    /// <summary>
    /// The four differences that you read from Figure 3 of P.617-2 for your path, at 50, 90, 99 and 99.9 %. The worst month
    /// then follows section 3.2, not P.841. It implies -WorstMonth. For climate 2, read the curves of climate 3.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("WorstMonthDifferenceDb"), QuantityList(Unit.Db)]
    public double[]? WorstMonthDifference { get; set; }

    /// <summary>Whether -Percent is a share of the worst month. Differences imply it, unless the switch says otherwise.</summary>
    private protected bool PercentOfWorstMonth => WorstMonth || (WorstMonthDifference is not null && !IsTyped(nameof(WorstMonth))
        && (IsTyped(nameof(WorstMonthDifference)) || !Row.Has(nameof(WorstMonth))));

    /// <summary>Does the work for each distance and, within it, each frequency.</summary>
    private protected void EachPrediction(bool usesWorstMonth, double? deviationDb, Action<ScatterPrediction, TerrainPath?> work)
    {
        bool usesP841 = usesWorstMonth && WorstMonthDifference is null;
        ScatterMethod method = ChosenMethod(usesP841);
        WarnUnused("on an annual loss", usesWorstMonth ? [] : [nameof(WorstMonthDifference)]);
        EachPath(Distance, new(EndNames.Tx, TxHorizon, TxAltitude), new(EndNames.Rx, RxHorizon, RxAltitude), SurfaceAltitude, (path, terrain) =>
        {
            path.RequireScatter();
            Atmosphere atmosphere = AtmosphereOf(path, method, usesP841);
            WarnOfUnusedAltitudes(path, method, usesP841 && atmosphere.SeaLevelRefractivity is not null);
            EachLink(path, link =>
            {
                var scatter = new ScatterPrediction(link, method, atmosphere, WorstMonthDifference, deviationDb);
                if (!method.UsesClimate)
                {
                    LinkCautions.OfMissingGround(path, WarnOnce);
                }

                LinkCautions.OfRange(link, WarnOnce);
                work(scatter, terrain);
            });
        });
    }

    private protected void WarnOfDucting(TimeShare time)
    {
        if (time.Percent < 20)
        {
            WarnOnce("Ducting", "Below 20 % of the time, ducting often gives a stronger signal than scatter (P.617, section 3.3). Get-TranshorizonLoss includes it.");
        }
    }

    private void WarnOfUnusedAltitudes(ScatterPath path, ScatterMethod method, bool usesSurface)
    {
        const string Reason = "on the loss by P617-2";
        if (method.UsesClimate)
        {
            WarnUnused(Reason, usesSurface ? [nameof(TxAltitude), nameof(RxAltitude)] : [nameof(TxAltitude), nameof(RxAltitude), nameof(SurfaceAltitude)]);
        }

        foreach ((PathEnd end, EndNames names) in (ReadOnlySpan<(PathEnd, EndNames)>)[(path.Tx, EndNames.Tx), (path.Rx, EndNames.Rx)])
        {
            if (end.HorizonSource == ValueSource.Given && (method.UsesClimate || (end.AltitudeM is not null && TerrainProfile is null)))
            {
                WarnUnused("here, since the horizon angle is given", names.Height);
            }
        }
    }
}
