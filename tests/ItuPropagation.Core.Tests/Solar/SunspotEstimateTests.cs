using ItuPropagation.IO.Solar;
using ItuPropagation.Solar;

namespace ItuPropagation.Tests.Solar;

public sealed class SunspotEstimateTests
{
    /// <summary>SILSO's smoothed version 2 numbers at three maxima and a minimum.</summary>
    [Theory]
    [InlineData(1958, 3, 285.0)]
    [InlineData(1979, 12, 232.9)]
    [InlineData(2008, 12, 2.2)]
    [InlineData(2014, 4, 116.4)]
    public void It_follows_strong_and_weak_cycles(int year, int month, double version2) =>
        Assert.Equal(version2, SunspotEstimate.For(YearMonth.Of(year, month)).Version2, 18.0);

    [SharedFact]
    public void Its_error_against_the_observations_is_what_it_states()
    {
        double[] misses =
        [
            .. SunspotFile.Read(Shared.File("samples/solar/SN_ms_tot_V2.0.csv"))
                .Where(entry => SunspotEstimate.Covers(entry.Month))
                .Select(entry => 0.7 * (SunspotEstimate.For(entry.Month).Version2 - entry.Version2)),
        ];
        Assert.Equal(848, misses.Length);
        Assert.InRange(Math.Sqrt(misses.Average(miss => miss * miss)), 5.5, 6.0);
        Assert.InRange(misses.Max(Math.Abs), 0, 18);
        Assert.Contains("error of 6 r.m.s.", SunspotEstimate.Accuracy(YearMonth.Of(2000, 1), 0.7), StringComparison.Ordinal);
    }

    [Fact]
    public void After_the_observations_the_cycle_ends_and_another_follows_with_a_wider_range()
    {
        SunspotEntry decline = SunspotEstimate.For(YearMonth.Of(2026, 12));
        SunspotEntry minimum = SunspotEstimate.For(YearMonth.Of(2030, 12));
        SunspotEntry maximum = SunspotEstimate.For(YearMonth.Of(2035, 1));
        Assert.InRange(decline.Version2, 65, 105);
        Assert.InRange(minimum.Version2, 0, 20);
        Assert.InRange(maximum.Version2, 150, 220);
        Assert.True(maximum.High - maximum.Version2 > decline.High - decline.Version2);
        Assert.Equal(SunspotStatus.Forecast, decline.Status);
    }

    [Theory]
    [InlineData(2024, 11, 2026, 0)]
    [InlineData(2024, 12, 2026, 1)]
    [InlineData(2024, 6, 2023, 1)]
    public void A_forecast_is_old_after_eighteen_months_or_once_its_month_is_a_year_past(int year, int month, int asked, int expected)
    {
        var series = new SunspotSeries(SunspotFile.Parse("2023 05 2023.371 : 120 1\n2026 05 2026.371 : 80 9", "a"));
        var lookup = new SunspotLookup(series, 0.7) { Today = YearMonth.Of(year, month) };
        int warnings = 0;
        lookup.For(YearMonth.Of(asked, 5), (_, _) => warnings++);
        Assert.Equal(expected, warnings);
    }
}
