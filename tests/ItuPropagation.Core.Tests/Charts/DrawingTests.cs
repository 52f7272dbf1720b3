using CsCheck;
using ItuPropagation.IO.Charts;

namespace ItuPropagation.Tests.Charts;

public class DrawingTests
{
    /// <summary>Machado, Oliveira and Fernandes (2009), in linear RGB: normal sight, protanopia, deuteranopia and tritanopia.</summary>
    private static readonly double[][] Sights =
    [
        [1, 0, 0, 0, 1, 0, 0, 0, 1],
        [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
        [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881],
        [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900],
    ];

    [Fact]
    public void The_scale_grows_lighter_and_the_curves_differ_for_every_kind_of_sight()
    {
        foreach (double[] sight in Sights)
        {
            double[] lightness = [.. Enumerable.Range(0, 10).Select(i => Lab(Palette.ForCell(i, 10).Hex, sight)[0])];
            Assert.All(lightness.Zip(lightness.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 4, 20));
            double[][] hues = [.. Palette.Hues.Select(hue => Lab(hue, sight))];
            Assert.InRange(hues.SelectMany((a, i) => hues.Take(i).Select(b => Math.Sqrt(a.Zip(b, (p, q) => (p - q) * (p - q)).Sum()))).Min(), 10, 100);
        }
    }

    [Fact]
    public void The_bands_of_a_map_are_apart_in_grey_from_each_other_and_from_the_base_map()
    {
        foreach (double[] sight in Sights)
        {
            foreach (int count in Enumerable.Range(2, 5))
            {
                IEnumerable<string> bands = Enumerable.Range(0, count).Select(i => Palette.ForMap(i, count).Hex);
                double[] lightness = [.. bands.Prepend(BaseMap.SeaColour).Select(hex => Lab(hex, sight)[0])];
                double leastStep = sight == Sights[0] ? 8 : 6;
                Assert.InRange(lightness[0] - lightness[1], 4, 20);
                Assert.All(lightness[1..].Zip(lightness[2..]), pair => Assert.InRange(pair.First - pair.Second, leastStep, 50));
            }
        }
    }

    [Theory]
    [InlineData(43.5, -87, true)]
    [InlineData(-1, 33, true)]
    [InlineData(-6, 29.55, true)]
    [InlineData(41.88, -87.8, false)]
    public void The_base_map_has_lakes(double latitudeDeg, double longitudeDeg, bool isLake) => Assert.Equal(
        isLake, Outlines.Of(OutlineKind.Lake).Any(ring => Polyline.Encloses(ring, new Xy(longitudeDeg, latitudeDeg))));

    [Theory]
    [InlineData(40.4, -3.7, true)]
    [InlineData(-23.7, 133.9, true)]
    [InlineData(-80, 0, true)]
    [InlineData(67, -177, true)]
    [InlineData(50.68, -1.3, true)]
    [InlineData(50.3, -1.3, false)]
    [InlineData(42, 51, false)]
    [InlineData(88, 0, false)]
    [InlineData(0, -179, false)]
    public void The_coastlines_enclose_land(double latitudeDeg, double longitudeDeg, bool isLand)
    {
        int crossings = 0;
        foreach (Xy[] ring in Outlines.Of(OutlineKind.Land))
        {
            for (int i = 1; i < ring.Length; i++)
            {
                (Xy from, Xy to) = (ring[i - 1], ring[i]);
                double x = Math.Min(from.X, to.X) + Numeric.Mod(longitudeDeg + 0.001 - Math.Min(from.X, to.X), 360);
                crossings += x < Math.Max(from.X, to.X) && double.Lerp(from.Y, to.Y, (x - from.X) / (to.X - from.X)) > latitudeDeg ? 1 : 0;
            }
        }

        Assert.Equal(isLand, crossings % 2 == 1);
    }

    [Fact]
    public void Any_numbers_give_a_picture_or_one_of_our_errors()
    {
        string[][] layouts =
        [
            ["Latitude", "Longitude", "UtcHour", "FrequencyMHz", "SnrDb", "Month"], ["Latitude", "Longitude", "AzimuthDeg", "FieldStrengthDbuVm"],
            ["GainDbi", "AzimuthDeg", "ElevationDeg"], ["DelayMs", "LevelDb"], ["DurationMinutes", "ProbabilityLonger"],
            ["UtcHour", "FrequencyMHz", "SnrDb", "OperationalMufMHz"], ["UtcHour", "FotMHz"], ["DistanceKm", "FieldStrengthDbuVm", "CymomotiveForceV"],
            ["Percent", "LossDb"], ["DistanceKm", "KFactor", "TxHorizonMrad", "RxHorizonMrad"],
            ["Latitude", "Longitude", "RouteKm", "FrequencyMHz", "UsablePercent"], ["Latitude", "Longitude", "StepDeg", "LossDb"],
            ["ChannelCount", "ServedPercent", "HourCount", "ServedHourBound"], ["Latitude", "Longitude"],
        ];
        Gen<object> cell = Gen.Frequency((12, Gen.Int[0, 12].Select(i => (object)(double)i)), (3, AnyOf<object>(0.5, -1.0, 90.0, -180.0, 1e-300, 1e12, -1e12, "", "x")));
        Sample(
            Gen.Select(AnyOf(layouts), cell.Array[6].Array[1, 3]),
            120,
            (names, rows) =>
            {
                try
                {
                    var chart = new ChartBuilder(new ChartRequest { IsPage = true });
                    Array.ForEach(rows, row => chart.Add(ResultRow.Of([.. names.Zip(row)])));
                    using var page = new MemoryStream();
                    FigureFile.WriteHtml(chart.Settle().Draw(), page);
                    string drawn = System.Text.Encoding.UTF8.GetString(page.ToArray()).Split("<script")[0];
                    Assert.DoesNotMatch("NaN|Infinity|∞|OxyPlot", drawn);
                }
                catch (PropagationException error)
                {
                    Assert.NotEmpty(error.ErrorId);
                }
            });
    }

    /// <summary>A seed fixes only the first sample, so all the cases are drawn as one.</summary>
    internal static void Sample<T1, T2>(Gen<(T1, T2)> cases, int count, Action<T1, T2> check) =>
        cases.Array[count].Sample(all => Assert.All(all, item => check(item.Item1, item.Item2)), seed: "0000000000c1", iter: 1, threads: 1, print: _ => "");

    private static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    /// <summary>CIE L*a*b* of an sRGB colour, as someone with this sight sees it.</summary>
    private static double[] Lab(string hex, double[] sight)
    {
        static double[] Times(double[] matrix, double[] vector) => [.. matrix.Chunk(3).Select(row => Math.Clamp(row.Zip(vector, (a, b) => a * b).Sum(), 0, 1))];
        double[] linear = [.. Convert.FromHexString(hex[1..]).Select(level => level / 255.0).Select(c => c <= 0.04045 ? c / 12.92 : Math.Pow((c + 0.055) / 1.055, 2.4))];
        double[] f = [.. Times([0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728], Times(sight, linear))
            .Select(t => t > 0.008856 ? Math.Cbrt(t) : (7.787 * t) + (16 / 116.0))];
        return [(116 * f[1]) - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])];
    }
}
