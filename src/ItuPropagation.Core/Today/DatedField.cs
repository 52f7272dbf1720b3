using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Today;

/// <summary>
/// The Earth's magnetic field in one month, to degree 10. From 2015 it is the World Magnetic Model. Before that each
/// coefficient runs in a straight line from P.1239's field of 1960, which is our choice.
/// </summary>
internal sealed class DatedField : FieldModel
{
    public const int FirstYear = 1960, LastYear = 2030;

    private const int HighestDegree = 10;
    private const double NanoteslaPerGauss = 1e5;

    private static readonly Lazy<(double Year, double[] Coefficients)[]> Epochs = new(LoadEpochs);
    private static readonly BoundedCache<double, DatedField> ByYear = new(1000);

    private DatedField(double year)
        : base(HighestDegree, CoefficientsOf(year)) => Year = year;

    public double Year { get; }

    public static bool Covers(DateTime timeUtc) => timeUtc.Year is >= FirstYear and < LastYear;

    /// <summary>The field in the middle of a date's month. Outside the model's years it is that of the nearer end.</summary>
    public static DatedField On(DateTime timeUtc) => In(timeUtc.Year + (timeUtc.Month - 0.5) / 12);

    public static DatedField In(double year) =>
        ByYear.Get(Math.Clamp(year, FirstYear, LastYear), static year => new DatedField(year));

    public MagneticField At(Direction point, double heightKm) => At(new PointLanes(point), heightKm);

    /// <summary>The coefficients from a block that has the year, then g and h in nT by degree and order.</summary>
    public static double[] FromSchmidt(double[] block) => Arrange((n, m) => FromSchmidt(block, n, m));

    private static double[] CoefficientsOf(double year)
    {
        (double Year, double[] Coefficients)[] epochs = Epochs.Value;
        int later = Math.Max(1, Array.FindIndex(epochs, epoch => epoch.Year >= year));
        (double startYear, double[] start) = epochs[later - 1];
        (double endYear, double[] end) = epochs[later];
        double share = (year - startYear) / (endYear - startYear);
        return [.. start.Zip(end, (first, second) => double.Lerp(first, second, share))];
    }

    private static (double Year, double[] Coefficients)[] LoadEpochs()
    {
        const string Resource = "magnetic-model.txt";
        using var reader = new StreamReader(typeof(DatedField).Assembly.GetManifestResourceStream(Resource)!);
        List<(double, double[])> epochs = [(FirstYear, Arrange(Of1960.Term))];
        foreach ((_, double[] block) in CoefficientFile.Parse(reader.ReadToEnd(), Resource))
        {
            epochs.Add((block[0], FromSchmidt(block)));
        }

        return [.. epochs];
    }

    private static double[] Arrange(Func<int, int, (double G, double H)> term)
    {
        var coefficients = new List<double>();
        for (int m = 0; m <= HighestDegree; m++)
        {
            for (int n = m; n <= HighestDegree; n++)
            {
                (double g, double h) = term(n, m);
                coefficients.AddRange(g, h);
            }
        }

        return [.. coefficients];
    }

    /// <summary>P.1239 has Gauss's norm in place of Schmidt's, and the opposite sign.</summary>
    private static (double G, double H) FromSchmidt(double[] block, int n, int m)
    {
        double scale = -1 / NanoteslaPerGauss;
        for (int k = 1; k <= n; k++)
        {
            scale *= (2.0 * k - 1) / k;
        }

        for (int k = 1; k <= m; k++)
        {
            scale *= Math.Sqrt((n - k + 1.0) * (k == 1 ? 2 : 1) / (n + k));
        }

        int index = 1 + 2 * (n * (n + 1) / 2 + m);
        return (scale * block[index], scale * block[index + 1]);
    }
}
