namespace ItuPropagation;

/// <summary>Conversions between power ratios and decibels.</summary>
internal static class Decibel
{
    /// <summary>10 / ln 10: the decibels in a power ratio of e.</summary>
    public const double PerNaturalLog = 4.342944819032518;

    public static double FromPower(double ratio) => 10 * Math.Log10(ratio);

    /// <summary>The same in half the time, for a ratio that is no round number: it may miss a whole level in the last digit.</summary>
    public static double OfAnyPower(double ratio) => PerNaturalLog * Math.Log(ratio);

    public static double ToPower(double levelDb) => Math.Exp(levelDb / PerNaturalLog);
}
