using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;
using ItuPropagation.Tests.Skywave;
using Xunit.Abstractions;

namespace ItuPropagation.Tests.Noise;

public class LowFrequencyNoiseTests(ITestOutputHelper output)
{
    private static readonly Gen<(Position Place, int Month, int Hour, double FrequencyMHz)> Occasions = Gen.Select(
        Gen.Int[-999, 999],
        Gen.Int[-1800, 1800],
        Gen.Int[1, 12],
        Gen.Int[0, 23],
        Gen.Int[-2000, 0],
        (sine, east, month, hour, decades) =>
            (new Position(double.RadiansToDegrees(Math.Asin(sine / 1000.0)), east / 10.0), month, hour, Math.Pow(10, decades / 1000.0)));

    [SharedFact]
    public void The_noise_is_that_of_ITUs_program_from_10_kHz()
    {
        HfData data = HfData.FromFolder(Shared.File("itu-data"));
        List<CsvRow> rows = Shared.Rows(Shared.File("reference/mf/noise.csv"));
        Assert.Equal(522, rows.Count);
        double worstDb = rows.Max(row =>
        {
            var place = new Position(row["Latitude"], row["Longitude"]);
            RadioNoise noise = At(data, (place, (int)row["Month"], (int)row["HourIndex"], row["FrequencyMHz"]));
            double[] differencesDb =
            [
                noise.AtmosphericDb - row["FaAtmospheric"],
                noise.AtmosphericUpperDecileDb - row["DuAtmospheric"],
                noise.AtmosphericLowerDecileDb - row["DlAtmospheric"],
                noise.ManMadeDb - row["FaManMade"],
                noise.TotalDb - row["FaTotal"],
                noise.TotalUpperDecileDb - row["DuTotal"],
                noise.TotalLowerDecileDb - row["DlTotal"],
            ];
            return differencesDb.Max(Math.Abs);
        });
        output.WriteLine($"worst difference: {worstDb:0.0000} dB");
        Assert.InRange(worstDb, 0, 0.01);
    }

    [OfficialFact]
    public void The_built_in_model_is_as_near_below_1_MHz_as_the_manual_says()
    {
        (RadioNoise Fit, RadioNoise Itu)[] pairs = [.. Occasions.Draw(3000, 372).Select(at => (At(HfData.BuiltIn, at), At(Official.Data, at)))];
        double RmsDb(Func<RadioNoise, double> value) => Math.Sqrt(pairs.Average(pair => Math.Pow(value(pair.Fit) - value(pair.Itu), 2)));
        double medianDb = RmsDb(noise => noise.AtmosphericDb), decileDb = RmsDb(noise => noise.AtmosphericUpperDecileDb);

        output.WriteLine($"r.m.s. error: median {medianDb:0.00} dB, upper decile {decileDb:0.00} dB");
        Assert.InRange(medianDb, 3.85, 3.95);
        Assert.InRange(decileDb, 2.1, 2.2);
    }

    [Fact]
    public void The_built_in_model_has_no_step_at_1_MHz_and_rises_towards_10_kHz() => Occasions.Seeded(200, at =>
    {
        double AtmosphericDb(double frequencyMHz) => At(HfData.BuiltIn, at with { FrequencyMHz = frequencyMHz }).AtmosphericDb;

        Assert.Equal(AtmosphericDb(1), AtmosphericDb(0.9999), 0.01);
        Assert.InRange(AtmosphericDb(0.01), 135, 180);
        Assert.InRange(AtmosphericDb(0.1), AtmosphericDb(1), AtmosphericDb(0.01));
    });

    private static RadioNoise At(HfData data, (Position Place, int Month, int Hour, double FrequencyMHz) at)
    {
        var receiver = new ReceiverNoise(data, HfMethod.All["ITURHFProp"], at.Place, at.Month, ManMadeNoise.Parse("Rural"));
        return new RadioNoise(receiver, at.Hour, at.FrequencyMHz, 1, data.Source);
    }
}
