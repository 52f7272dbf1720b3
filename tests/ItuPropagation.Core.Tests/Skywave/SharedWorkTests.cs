using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Tests.Skywave;

/// <summary>Work that is shared between frequencies, hours and places gives what each would get alone.</summary>
public sealed class SharedWorkTests
{
    private static readonly Position Berlin = new(52.5, 13.4);

    [Theory]
    [InlineData("P533-13", false, false)]
    [InlineData("P533-13", true, true)]
    [InlineData("ITURHFProp", false, true)]
    [InlineData("P533-14", true, false)]
    public void A_coverage_is_a_new_predictor_at_every_point(string method, bool isDigital, bool bothPaths)
    {
        var receiver = new HfReceiver(3000, 10, ManMadeNoise.Residential) { Windows = isDigital ? new DigitalWindows(2, 3, 15, 0) : null };
        var station = new HfCircuit(Berlin, Berlin) { Method = method, BothPaths = bothPaths };
        var job = new CoverageJob(station, CoverageGrid.Rectangle(-30, 50, 10, 50, 20), receiver)
        {
            SunspotNumbers = [70],
            Months = [3],
            UtcHours = [2, 13],
            FrequenciesMHz = [14, 2, 28, 14],
        };
        HfCoverage[] results = [.. job.Run(HfData.BuiltIn, 1, default).SelectMany(batch => batch.Results)];
        Assert.Equal(5 * 3 * 2 * 4, results.Length);
        Assert.Contains(results, result => result.GroundwaveSnrDb is not null);
        foreach (HfCoverage result in results)
        {
            HfCircuit circuit = station with { To = new Position(result.Latitude, result.Longitude) };
            HfReliability alone = new HfPredictor(HfData.BuiltIn).At(circuit, 3, result.UtcHour, 70).Reliability(result.FrequencyMHz, receiver);
            Assert.Equal(Figures(alone), Figures(result));
        }
    }

    [Fact]
    public void Noise_forgets_the_last_place_and_the_order_of_frequencies()
    {
        var random = new Random(372);
        ReceiverNoise moving = NoiseAt(Berlin);
        for (int i = 0; i < 2000; i++)
        {
            if (i % 7 == 0)
            {
                moving.MoveTo(new Position(random.Next(-80, 80), random.Next(-180, 180)));
            }

            // Half the frequencies come again, and the rest outnumber those that are kept.
            double frequencyMHz = i % 2 == 0 ? random.Next(2, 5) : 2 + 28 * random.NextDouble();
            int utcHour = random.Next(3) * 9;
            Assert.Equal(NoiseAt(moving.Place).At(utcHour, frequencyMHz), moving.At(utcHour, frequencyMHz));
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(76, 26)]
    [InlineData(5, 70)]
    public void Rows_are_summed_at_any_width(int rows, int columns)
    {
        var matrix = new LaneMatrix(rows, columns);
        for (int cell = 0; cell < rows * columns; cell++)
        {
            matrix.Row(cell / columns)[cell % columns] = 1 + cell % columns;
        }

        double[] sums = new double[matrix.Width];
        matrix.SumRows([.. Enumerable.Range(1, rows).Select(weight => (double)weight)], sums);
        Assert.Equal(Enumerable.Range(1, columns).Select(column => column * rows * (rows + 1) / 2.0), sums[..columns]);
    }

    private static ReceiverNoise NoiseAt(Position place) => new(HfData.BuiltIn, HfMethod.P533Edition13, place, 7, ManMadeNoise.Residential);

    private static object?[] Figures(HfReliability result) =>
        [.. typeof(HfReliability).GetProperties().Select(property => property.GetValue(result))];
}
