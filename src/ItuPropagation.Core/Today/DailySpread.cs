using ItuPropagation.Ionosphere;

namespace ItuPropagation.Today;

/// <summary>How far the layer of one day may lie from our estimate of it.</summary>
internal static class DailySpread
{
    /// <summary>
    /// P.1239's deciles are about the true median, which the maps miss too. This deviation of its logarithm is our choice: with it
    /// 79% of the readings of eight European ionosondes lay between the deciles, and without it 71%.
    /// </summary>
    private const double MedianDeviation = 0.1;

    private const double DecileInDeviations = 1.28155;

    /// <param name="monthly">The month's decile factors.</param>
    /// <param name="unexplained">The share of the variance that soundings leave: 1 where there are none.</param>
    public static MufDeciles Deciles(MufDeciles monthly, double unexplained)
    {
        double Spread(double factor) =>
            Math.Sqrt(unexplained * (Numeric.Square(Math.Log(factor)) + Numeric.Square(DecileInDeviations * MedianDeviation)));

        return new MufDeciles(Math.Exp(-Spread(monthly.Lower)), Math.Exp(Spread(monthly.Upper)));
    }
}
