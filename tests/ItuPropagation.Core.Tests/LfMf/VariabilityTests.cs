using ItuPropagation.LfMf;

namespace ItuPropagation.Tests.LfMf;

public class VariabilityTests
{
    [Fact]
    public void Table_1_is_interpolated_and_not_extrapolated()
    {
        Printed.Equal("4.00 8.00 10.50 13.00 15.00", [.. new[] { 4.0, 0, -5, -10, -16 }.Select(VariabilityFormulas.ClimateRangeDb)]);
        Printed.Equal("4.00 15.00", VariabilityFormulas.ClimateRangeDb(20), VariabilityFormulas.ClimateRangeDb(-30));
        Printed.Refuses("JanuaryTemperatureOutOfRange", () => VariabilityFormulas.ClimateRangeDb(68));
    }

    [Theory]
    [InlineData("3 4.6 5.5")]
    [InlineData("3.08 4.62 5.54")]
    public void The_texts_example_at_four_degrees_comes_out(string expected)
    {
        SignalVariability rural = Describe(0.7, 50, new() { JanuaryTemperatureC = 4 });
        Printed.Equal(
            expected, Describe(0.7, 50, new() { JanuaryTemperatureC = 4, PathType = "FromCity" }).SeasonalRangeDb, rural.SeasonalRangeLowDb, rural.SeasonalRangeHighDb);
    }

    [Theory]
    [InlineData("Small", "3.10 3.30 3.70 4.80 10.50 28.00")]
    [InlineData("Large", "0.00 3.95 8.39 12.83 18.71 23.15")]
    public void The_LF_seasonal_range_follows_q(string woodland, string expected) => Printed.Equal(
        expected, [.. new[] { 18.0, 50, 100, 200, 500, 1000 }.Select(q => Describe(0.25, 2 * q, new() { Woodland = woodland }).SeasonalRangeDb)]);

    [Fact]
    public void Deviations_give_their_check_values()
    {
        Printed.Equal("0.852 2.242 3.528", [.. new[] { 100.0, 500, 1000 }.Select(km => Describe(0.2, km, new()).DayToDaySigmaDb)]);
        Printed.Equal("1.500 2.400 3.300", [.. new[] { 0.5, 1, 1.5 }.Select(mhz => Describe(mhz, 50, new()).DayToDaySigmaDb)]);
        Printed.Equal("2.73 7.02", [.. new[] { 3.5, 9 }.Select(db => Describe(1, 50, new() { DecileRangeDb = db }).NightToNightSigmaDb)]);
        Printed.Equal("3.70 4.00 7.50", [.. VariabilityFormulas.Areas.Select(area => Describe(1, 50, new() { Area = area }).LocationSigmaDb)]);
    }

    [Fact]
    public void The_exceeded_field_follows_the_normal_law()
    {
        SignalVariability path = Describe(1, 50, new() { DecileRangeDb = 4 * 1.28155 });
        double? Field(double? groundDb, double? skyDb, double time, double places) =>
            Variability.Exceeded(path, groundDb, skyDb, time, places, Printed.Quiet).FieldStrengthDbuVm;

        // 60 - 2.3263 * 2.4 - 1.6449 * 3.7, and 50 - 1.2816 * 5 with and without a ground wave of the same level.
        Printed.Equal("60.000 48.331 63.076 43.592 46.60", Field(60, null, 50, 50), Field(60, null, 99, 95), Field(60, null, 10, 50), Field(null, 50, 90, 50), Field(43.592, 50, 90, 50));
    }

    [Theory]
    [InlineData(0.5, "0.969 1.135 1.165 1.197 0.703 0.43 2.06", "3.70 1.07", 1.3)]
    [InlineData(1, "3.010 3.256 3.399 3.559 1.536 1.50 5.34", "6.28 1.58", 4.4)]
    [InlineData(2, "6.990 7.155 7.485 7.837 2.350 4.23 10.29", "9.89 2.07", 5.7)]
    public void Appendix_1_gives_its_check_values_and_not_table_2(double ratio, string powerSum, string amplitudeSum, double table2MeanDb)
    {
        double skyDb = 20 * Math.Log10(ratio);
        double Level(double percent) => Composite.PowerSum.LevelDb(0, skyDb, 3, Composite.DeviateExceeded(percent));
        CompositeMoments powers = Composite.PowerSum.Moments(0, skyDb, 3), amplitudes = Composite.AmplitudeSum.Moments(0, skyDb, 3);

        Printed.Equal(powerSum, Level(50), powers.MeanDb, powers.MeanAmplitudeDb, powers.RmsDb, powers.SigmaDb, Level(90), Level(10));
        Printed.Equal(amplitudeSum, amplitudes.MeanAmplitudeDb, amplitudes.SigmaDb);
        Assert.All([powers.MeanAmplitudeDb, amplitudes.MeanAmplitudeDb], meanDb => Assert.True(Math.Abs(meanDb - table2MeanDb) > 0.1));
    }

    [Fact]
    public void Either_rule_leaves_a_lone_wave_as_it_is() => Assert.All(Composite.Rules.Values, rule =>
    {
        double decile = Composite.DeviateExceeded(10);
        Printed.Equal("60.000 63.845 3.000", rule.LevelDb(60, -200, 3, decile), rule.LevelDb(-2000, 60, 3, decile), rule.Moments(-2000, 60, 3).SigmaDb);
    });

    private static SignalVariability Describe(double frequencyMHz, double distanceKm, VariabilityInputs inputs) =>
        Variability.Methods["P1321-5"].Describe(frequencyMHz, distanceKm, inputs, Printed.Quiet);
}
