using ItuPropagation.Geodesy;

namespace ItuPropagation.Ionosphere;

/// <summary>
/// The functions of which the built-in model is a sum. Each of its parts is a product of functions of place, of local
/// time and of season, with one coefficient for every combination.
/// </summary>
internal static class BuiltInBasis
{
    public const int F2MonthTerms = 5;
    public const int NoiseMonthTerms = 3, NoiseTimeTerms = 5, NoiseLawTerms = 5, NoiseDecileTerms = 3;
    public const int LowNoiseTimeTerms = 3, LowNoiseLawTerms = 5, LowNoiseDecileTerms = 4;
    public const int DecileLatitudeTerms = 5, DecileTimeTerms = 5;

    private const int NoiseDegree = 8;

    public static int F2TimeTerms(F2Map map) => map == F2Map.CriticalFrequency ? 9 : 7;

    /// <summary>Chebyshev polynomials of the sine of the modified dip, times the first orders of longitude.</summary>
    public static double[] F2Place(F2Map map, Site site) =>
        ByLongitudeOrder(site.Field300.SinModifiedDip, site.Direction, map == F2Map.CriticalFrequency ? [12, 7, 3, 1] : [8, 3]);

    /// <summary>Functions that span the spherical harmonics up to degree 8.</summary>
    public static double[] NoisePlace(Position place)
    {
        Direction point = Direction.Of(place);
        Span<int> counts = stackalloc int[NoiseDegree + 1];
        for (int m = 0; m <= NoiseDegree; m++)
        {
            counts[m] = NoiseDegree + 1 - m;
        }

        return ByLongitudeOrder(point.Z, point, counts);
    }

    public static double[] Month(int month, int count) => DailySeries.HarmonicsOfHour(2 * month, count);

    public static double[] NoiseBlock(int block) => DailySeries.HarmonicsOfHour(4 * block + 2, NoiseTimeTerms);

    /// <summary>Polynomials in log f, over 1 to 30 MHz.</summary>
    public static double[] Frequency(double frequencyMHz, int count) => Chebyshev(2 * Math.Log(frequencyMHz) / Math.Log(30) - 1, count);

    /// <summary>Polynomials in log f, over 10 kHz to 1 MHz. They vanish at 1 MHz, where the fit above takes over.</summary>
    public static double[] LowFrequency(double frequencyMHz, int count)
    {
        double decades = Math.Log10(frequencyMHz);
        return [.. Chebyshev(decades + 1, count).Select(term => decades * term)];
    }

    public static double[] LowNoiseBlock(int block) => DailySeries.HarmonicsOfHour(4 * block + 2, LowNoiseTimeTerms);

    public static double[] DecileLatitude(double latitudeDeg) => Chebyshev(Math.Abs(latitudeDeg) / 45 - 1, DecileLatitudeTerms);

    private static double[] Chebyshev(double x, int count)
    {
        double[] terms = new double[count];
        for (int i = 0; i < count; i++)
        {
            terms[i] = i == 0 ? 1 : i == 1 ? x : 2 * x * terms[i - 1] - terms[i - 2];
        }

        return terms;
    }

    /// <summary>For each order m, the first polynomials in x times cos^m(latitude) and the cosine and sine of m times the longitude.</summary>
    private static double[] ByLongitudeOrder(double x, Direction point, ReadOnlySpan<int> counts)
    {
        double[] polynomials = Chebyshev(x, counts[0]);
        var terms = new List<double>(polynomials);
        double real = point.X, imaginary = point.Y;
        foreach (int count in counts[1..])
        {
            for (int q = 0; q < count; q++)
            {
                terms.Add(polynomials[q] * real);
                terms.Add(polynomials[q] * imaginary);
            }

            (real, imaginary) = (real * point.X - imaginary * point.Y, real * point.Y + imaginary * point.X);
        }

        return [.. terms];
    }
}
