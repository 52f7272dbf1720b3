using ItuPropagation.Geodesy;
using ItuPropagation.Noise;

namespace ItuPropagation.Ionosphere;

/// <summary>
/// The built-in model: a least-squares fit to ITU's maps in the functions of <see cref="BuiltInBasis"/>. In each block of
/// coefficients the last index varies fastest. The built-in-model command of ItuPropagation.Tools writes them.
/// </summary>
internal sealed class BuiltInHfData(IReadOnlyDictionary<string, double[]> blocks) : HfData
{
    private static readonly Lazy<BuiltInHfData> Loaded = new(Load);

    /// <summary>By month, then solar level, local time and place.</summary>
    private readonly double[][] f2 = [Block(blocks, "foF2"), Block(blocks, "M3000F2")];

    /// <summary>By month, time block and place.</summary>
    private readonly double[] noiseMap = Block(blocks, "noise");

    /// <summary>By seasonal month, time block, then slope or offset (upper or lower decile) and frequency.</summary>
    private readonly double[] noiseLaw = Block(blocks, "noiseLaw"), noiseDeciles = Block(blocks, "noiseDeciles");

    /// <summary>What the law changes by below 1 MHz, and by what share the deciles do. They are the same in every month.</summary>
    private readonly double[] lowNoiseLaw = Block(blocks, "lowNoiseLaw"), lowNoiseDeciles = Block(blocks, "lowNoiseDeciles");

    /// <summary>By season and solar activity, local time, then lower or upper decile and latitude.</summary>
    private readonly double[] mufDeciles = Block(blocks, "mufDeciles");

    private readonly double[]?[] f2ByMonth = new double[]?[2 * 12];
    private readonly double[]?[] noiseByMonthAndBlock = new double[]?[12 * 6];

    public static BuiltInHfData Shipped => Loaded.Value;

    public override string Source => "BuiltIn";

    public int NumberCount => blocks.Values.Sum(block => block.Length);

    internal override DailySeries F2Series(F2Map map, Site site, int month, double sunspotNumber)
    {
        double[] coefficients = f2ByMonth[12 * (int)map + month - 1] ??= SumFirstIndex(f2[(int)map], BuiltInBasis.Month(month, BuiltInBasis.F2MonthTerms));
        double[] place = BuiltInBasis.F2Place(map, site), terms = new double[BuiltInBasis.F2TimeTerms(map)];
        for (int j = 0; j < terms.Length; j++)
        {
            double quiet = Lanes.Dot(place, coefficients.AsSpan(j * place.Length));
            double active = Lanes.Dot(place, coefficients.AsSpan((terms.Length + j) * place.Length));
            terms[j] = quiet + (active - quiet) * sunspotNumber / 100;
        }

        // The fit is in local time. Turning each harmonic by its multiple of the longitude gives the series in UT.
        Span<double> turn = stackalloc double[terms.Length];
        DailySeries.Harmonics(double.DegreesToRadians(site.LongitudeDeg), turn);
        for (int j = 1; j < terms.Length; j += 2)
        {
            (terms[j], terms[j + 1]) = (terms[j] * turn[j + 1] - terms[j + 1] * turn[j], terms[j] * turn[j] + terms[j + 1] * turn[j + 1]);
        }

        return new DailySeries(terms);
    }

    internal override MufDeciles Deciles(Season season, int activity, double latitudeDeg, double localHour)
    {
        int size = mufDeciles.Length / 9;
        (double lower, double upper) = Pair(
            SumFirstIndex(mufDeciles.AsSpan((3 * (int)season + activity) * size, size), DailySeries.HarmonicsOfHour(localHour, BuiltInBasis.DecileTimeTerms)),
            BuiltInBasis.DecileLatitude(latitudeDeg));
        return new MufDeciles(lower, upper);
    }

    internal override double NoiseAt1MHzDb(Position place, int month, int block) =>
        Lanes.Dot(BuiltInBasis.NoisePlace(place), noiseByMonthAndBlock[6 * (month - 1) + block] ??= AtTime(noiseMap, month, block));

    internal override AtmosphericLaw NoiseLaw(int month, bool south, int block, double frequencyMHz)
    {
        if (frequencyMHz < 1)
        {
            return Lowered(NoiseLaw(month, south, block, 1), block, frequencyMHz);
        }

        int seasonalMonth = Seasons.MonthAt(south ? -1 : 1, month);
        (double slope, double offsetDb) = Pair(AtTime(noiseLaw, seasonalMonth, block), BuiltInBasis.Frequency(frequencyMHz, BuiltInBasis.NoiseLawTerms));
        (double upperDb, double lowerDb) = Pair(
            AtTime(noiseDeciles, seasonalMonth, block),
            BuiltInBasis.Frequency(Math.Min(frequencyMHz, AtmosphericLaw.HighestDecileMHz), BuiltInBasis.NoiseDecileTerms));
        return new AtmosphericLaw(slope, offsetDb, upperDb, lowerDb);
    }

    /// <summary>The law at a frequency below 1 MHz, from that at 1 MHz.</summary>
    private AtmosphericLaw Lowered(AtmosphericLaw law, int block, double frequencyMHz)
    {
        (double, double) Changes(double[] coefficients, int terms) => Pair(
            SumFirstIndex(coefficients, BuiltInBasis.LowNoiseBlock(block)), BuiltInBasis.LowFrequency(frequencyMHz, terms));

        (double slope, double offsetDb) = Changes(lowNoiseLaw, BuiltInBasis.LowNoiseLawTerms);
        (double upper, double lower) = Changes(lowNoiseDeciles, BuiltInBasis.LowNoiseDecileTerms);
        return new AtmosphericLaw(law.Slope + slope, law.OffsetDb + offsetDb, law.UpperDecileDb * (1 + upper), law.LowerDecileDb * (1 + lower));
    }

    private static double[] AtTime(double[] coefficients, int month, int block) =>
        SumFirstIndex(SumFirstIndex(coefficients, BuiltInBasis.Month(month, BuiltInBasis.NoiseMonthTerms)), BuiltInBasis.NoiseBlock(block));

    /// <summary>Two quantities whose coefficients follow each other and go with the same functions.</summary>
    private static (double First, double Second) Pair(double[] coefficients, double[] functions) =>
        (Lanes.Dot(functions, coefficients), Lanes.Dot(functions, coefficients.AsSpan(functions.Length)));

    /// <summary>Sums a block over its first index, weighted by that index's functions.</summary>
    private static double[] SumFirstIndex(ReadOnlySpan<double> block, double[] functions)
    {
        double[] rest = new double[block.Length / functions.Length];
        for (int i = 0; i < functions.Length; i++)
        {
            for (int j = 0; j < rest.Length; j++)
            {
                rest[j] += functions[i] * block[i * rest.Length + j];
            }
        }

        return rest;
    }

    private static double[] Block(IReadOnlyDictionary<string, double[]> blocks, string name) =>
        blocks.Single(block => block.Key.StartsWith(name + "(", StringComparison.Ordinal)).Value;

    private static BuiltInHfData Load()
    {
        const string Resource = "built-in-model.txt";
        using var reader = new StreamReader(typeof(HfData).Assembly.GetManifestResourceStream(Resource)!);
        return new BuiltInHfData(new Dictionary<string, double[]>(CoefficientFile.Parse(reader.ReadToEnd(), Resource)));
    }
}
