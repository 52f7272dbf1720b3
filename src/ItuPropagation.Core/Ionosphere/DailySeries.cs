namespace ItuPropagation.Ionosphere;

/// <summary>A quantity's course through the day: a mean, then the sine and cosine of each multiple of T = 15 t - 180°.</summary>
internal readonly struct DailySeries(double[] terms)
{
    public const int MostTerms = 13;

    private static readonly double[][] WholeHours = BuildWholeHours();
    private static readonly LaneMatrix ByTerm = BuildByTerm();

    public double[] Terms => terms;

    /// <summary>1, sin x, cos x, sin 2x, cos 2x and so on.</summary>
    public static void Harmonics(double angleRad, Span<double> harmonics)
    {
        (double sinStep, double cosStep) = Math.SinCos(angleRad);
        (double sin, double cos, harmonics[0]) = (0, 1, 1);
        for (int i = 1; i < harmonics.Length; i += 2)
        {
            (sin, cos) = (sin * cosStep + cos * sinStep, cos * cosStep - sin * sinStep);
            (harmonics[i], harmonics[i + 1]) = (sin, cos);
        }
    }

    /// <summary>The harmonics of T for any hour.</summary>
    public static double[] HarmonicsOfHour(double hour, int count = MostTerms)
    {
        double[] harmonics = new double[count];
        Harmonics(Math.PI * (hour / 12 - 1), harmonics);
        return harmonics;
    }

    public double At(int utcHour) => Lanes.Dot(terms, WholeHours[utcHour]);

    /// <summary>Fills in the values at 0 to 23 UT.</summary>
    public void ThroughDay(Span<double> hours) => ByTerm.SumRows(terms, hours);

    /// <summary>Adds a multiple of another series to this one.</summary>
    public void Add(DailySeries other, double weight)
    {
        for (int i = 0; i < other.Terms.Length; i++)
        {
            terms[i] += weight * other.Terms[i];
        }
    }

    /// <summary>Takes this series a share of the way to another of the same length.</summary>
    public void MoveTowards(DailySeries other, double share)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = double.Lerp(terms[i], other.Terms[i], share);
        }
    }

    private static double[][] BuildWholeHours()
    {
        double[][] hours = new double[24][];
        for (int hour = 0; hour < hours.Length; hour++)
        {
            hours[hour] = HarmonicsOfHour(hour);
        }

        return hours;
    }

    private static LaneMatrix BuildByTerm()
    {
        var byTerm = new LaneMatrix(MostTerms, WholeHours.Length);
        for (int term = 0; term < MostTerms; term++)
        {
            Span<double> row = byTerm.Row(term);
            for (int hour = 0; hour < WholeHours.Length; hour++)
            {
                row[hour] = WholeHours[hour][term];
            }
        }

        return byTerm;
    }
}
