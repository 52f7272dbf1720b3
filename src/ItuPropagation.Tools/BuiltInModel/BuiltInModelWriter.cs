using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;

namespace ItuPropagation.Tools.BuiltInModel;

/// <summary>Fits the built-in HF model to ITU's maps, and writes its coefficients.</summary>
internal sealed class BuiltInModelWriter(HfData official)
{
    private const int PlaceCount = 2000, LocalHours = 24, FrequencyCount = 20;

    /// <summary>A Fibonacci lattice, which covers the globe evenly by area.</summary>
    private static readonly Position[] Places = Grid(PlaceCount, i => new Position(
        double.RadiansToDegrees(Math.Asin((2 * i + 1.0) / PlaceCount - 1)), Numeric.Mod(i * 180 * (3 - Math.Sqrt(5)), 360) - 180));

    public static void Write(string ituDataFolder, string path)
    {
        var fit = new BuiltInModelWriter(HfData.FromFolder(ituDataFolder));
        (string Name, (double[] Coefficients, int[] Shape) Block)[] blocks =
        [
            ("foF2", fit.F2(F2Map.CriticalFrequency)),
            ("M3000F2", fit.F2(F2Map.MufFactor)),
            ("noise", fit.NoiseMap()),
            ("noiseLaw", fit.ByFrequency(30, BuiltInBasis.NoiseLawTerms, law => law.Slope, law => law.OffsetDb)),
            ("noiseDeciles", fit.ByFrequency(AtmosphericLaw.HighestDecileMHz, BuiltInBasis.NoiseDecileTerms, law => law.UpperDecileDb, law => law.LowerDecileDb)),
            ("lowNoiseLaw", fit.Below1MHz(BuiltInBasis.LowNoiseLawTerms, asShare: false, law => law.Slope, law => law.OffsetDb)),
            ("lowNoiseDeciles", fit.Below1MHz(BuiltInBasis.LowNoiseDecileTerms, asShare: true, law => law.UpperDecileDb, law => law.LowerDecileDb)),
            ("mufDeciles", fit.MufDeciles()),
        ];
        IEnumerable<string> lines = blocks.SelectMany(entry => entry.Block.Coefficients
            .Select(value => (Math.Round(value, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture))
            .Chunk(entry.Block.Shape[^1])
            .Select(row => string.Join(' ', row))
            .Prepend($"{entry.Name}({string.Join(',', entry.Block.Shape)})"));
        File.WriteAllText(path, string.Join('\n', lines.Prepend("A least-squares fit to ITU's HF maps, written by the built-in-model command of ItuPropagation.Tools")) + "\n");
        Console.WriteLine($"{blocks.Sum(entry => entry.Block.Coefficients.Length)} coefficients");
    }

    private static T[] Grid<T>(int count, Func<int, T> at) => [.. Enumerable.Range(0, count).Select(at)];

    private static double[][] Months(int terms) => Grid(12, i => BuiltInBasis.Month(i + 1, terms));

    private (double[], int[]) F2(F2Map map)
    {
        Site[] sites = Grid(PlaceCount, i => new Site(Direction.Of(Places[i])));
        DailySeries[][][] series = Grid(12, month => Grid(2, level => Grid(PlaceCount, i => official.F2Series(map, sites[i], month + 1, 100 * level))));
        double[][][] harmonics = Grid(LocalHours, hour => Grid(PlaceCount, i => DailySeries.HarmonicsOfHour(hour - sites[i].LongitudeDeg / 15)));
        return ProductFit.Fit(
            at => Lanes.Dot(series[at[0]][at[1]][at[3]].Terms, harmonics[at[2]][at[3]]),
            Months(BuiltInBasis.F2MonthTerms),
            ProductFit.Each(2),
            Grid(LocalHours, hour => DailySeries.HarmonicsOfHour(hour, BuiltInBasis.F2TimeTerms(map))),
            Grid(PlaceCount, i => BuiltInBasis.F2Place(map, sites[i])));
    }

    private (double[], int[]) NoiseMap() => ProductFit.Fit(
        at => official.NoiseAt1MHzDb(Places[at[2]], at[0] + 1, at[1]),
        Months(BuiltInBasis.NoiseMonthTerms),
        Grid(6, BuiltInBasis.NoiseBlock),
        Grid(PlaceCount, i => BuiltInBasis.NoisePlace(Places[i])));

    /// <summary>Two quantities of the frequency law, each as the mean of the north and of the south half a year later.</summary>
    private (double[], int[]) ByFrequency(double highestMHz, int terms, params Func<AtmosphericLaw, double>[] quantities)
    {
        double[] frequenciesMHz = Grid(FrequencyCount, i => Math.Pow(highestMHz, i / (FrequencyCount - 1.0)));
        return ProductFit.Fit(
            at => (quantities[at[2]](official.NoiseLaw(at[0] + 1, south: false, at[1], frequenciesMHz[at[3]]))
                + quantities[at[2]](official.NoiseLaw(Seasons.MonthAt(-1, at[0] + 1), south: true, at[1], frequenciesMHz[at[3]]))) / 2,
            Months(BuiltInBasis.NoiseMonthTerms),
            Grid(6, BuiltInBasis.NoiseBlock),
            ProductFit.Each(2),
            Grid(FrequencyCount, i => BuiltInBasis.Frequency(frequenciesMHz[i], terms)));
    }

    /// <summary>What two quantities of the law change by from 1 MHz down, as the mean of all months and both hemispheres.</summary>
    private (double[], int[]) Below1MHz(int terms, bool asShare, params Func<AtmosphericLaw, double>[] quantities)
    {
        double[] frequenciesMHz = Grid(FrequencyCount, i => Math.Pow(ReceiverNoise.LowestMHz, (i + 1.0) / FrequencyCount));
        double Mean(int block, int quantity, double frequencyMHz) => Grid(
            24, i => quantities[quantity](official.NoiseLaw((i / 2) + 1, south: i % 2 == 1, block, frequencyMHz))).Average();

        double Change(int[] at)
        {
            double at1MHz = Mean(at[0], at[1], 1);
            double change = Mean(at[0], at[1], frequenciesMHz[at[2]]) - at1MHz;
            return asShare ? change / at1MHz : change;
        }

        return ProductFit.Fit(
            Change,
            Grid(6, BuiltInBasis.LowNoiseBlock),
            ProductFit.Each(2),
            Grid(FrequencyCount, i => BuiltInBasis.LowFrequency(frequenciesMHz[i], terms)));
    }

    private (double[], int[]) MufDeciles() => ProductFit.Fit(
        at => official.Deciles((Season)(at[0] / 3), at[0] % 3, 5 * at[3], at[1]) is var deciles && at[2] == 0 ? deciles.Lower : deciles.Upper,
        ProductFit.Each(9),
        Grid(LocalHours, hour => DailySeries.HarmonicsOfHour(hour, BuiltInBasis.DecileTimeTerms)),
        ProductFit.Each(2),
        Grid(19, i => BuiltInBasis.DecileLatitude(5 * i)));
}
