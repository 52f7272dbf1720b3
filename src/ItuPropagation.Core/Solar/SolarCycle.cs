namespace ItuPropagation.Solar;

/// <summary>
/// One sunspot cycle as the curve a x³ / (exp(x²) - c), where x is the time since its start in widths.
/// </summary>
/// <param name="StartYear">Where the curve leaves zero, as a decimal year.</param>
/// <param name="Amplitude">a, on the version 2 scale.</param>
/// <param name="WidthYears">The unit of x, which is close to the time that the cycle takes to rise.</param>
/// <param name="Skew">c, below 1. The higher it is, the steeper the rise.</param>
internal readonly record struct SolarCycle(double StartYear, double Amplitude, double WidthYears, double Skew)
{
    /// <summary>The middle of a month as a decimal year.</summary>
    public static double YearOf(YearMonth month) => (month.Index + 0.5) / 12;

    /// <summary>
    /// The cycle's share of the smoothed version 2 number. Neighbouring cycles overlap, and add.
    /// </summary>
    public double Version2At(double year)
    {
        double x = (year - StartYear) / WidthYears;
        if (x <= 0)
        {
            return 0;
        }

        return Amplitude * x * x * x / (Math.Exp(x * x) - Skew);
    }
}
