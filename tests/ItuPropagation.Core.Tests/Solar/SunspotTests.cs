using System.Globalization;
using System.Text.Json;
using ItuPropagation.IO.Solar;
using ItuPropagation.Solar;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Solar;

public sealed class SunspotTests
{
    private const string Csv = "2031;01;2031.042; 100.0;  9.0;  900;1\n2031;02;2031.122; 110.0;  9.0;  900;0\n2031;03;2031.204;  -1.0; -1.0;  900;0\n";
    private const string Text = "2031 01 2031.042  100.0   9.0   900  \n2031 02 2031.122  110.0   9.0   900 *\n2031 03 2031.204   -1.0  -1.0   900 *\n";
    private const string Forecast = "2031 02 2031.122 : 50.0 0\n2031 03 2031.204 : 120.0 10.0\n";
    private const string Json = """[{"time-tag":"2031-02","predicted_ssn":50},{"time-tag":"2031-03","predicted_ssn":120.0,"high_ssn":130.0,"low_ssn":110.0}]""";

    [Theory]
    [InlineData(63.7, 0)]
    [InlineData(145.4, 100)]
    [InlineData(244.9, 200)]
    public void Flux_gives_the_number_that_P371_maps_to_it(double fluxSfu, double expected) =>
        Assert.Equal(expected, SunspotScale.FromFlux(fluxSfu).SunspotNumber, 1e-9);

    [Theory]
    [InlineData(Csv, Forecast)]
    [InlineData(Text, Json)]
    [InlineData("2031.0;1.0;2031.042;100;9;1900.0;1.0\n2031.0;2.0;2031.122;110;9;1900.0;0.0", Json)]
    [InlineData("Year,Month,Date,Value,Sd,N,Flag\r2031,1,2031.042,100,9,900,1\r2031,2,2031.122,110,9,900,0", "2031;03;2031,204;120,0;10,0")]
    public void An_observation_wins_and_a_forecast_fills_in(string observed, string forecast)
    {
        var series = new SunspotSeries([.. SunspotFile.Parse(forecast, "a"), .. SunspotFile.Parse(observed, "b")]);
        SolarActivity[] months = [.. Enumerable.Range(1, 3).Select(month => series.Find(YearMonth.Of(2031, month))!.ToActivity(0.5))];
        Assert.Equal([(50, "Observed"), (55, "Provisional"), (60, "Forecast")], months.Select(month => (month.SunspotNumber, month.Status)));
        Assert.Equal((55, 65, true), (months[2].LowSunspotNumber, months[2].HighSunspotNumber, months[2].IsForecast));
    }

    [Theory]
    [InlineData("2031;01;05;2031.012; 100;  9.0;  30;1")]
    [InlineData("2031;01;05;100;  9.0;  30;1")]
    [InlineData("2031.5; 100.0; 9.0; 900;1")]
    [InlineData(Csv + "2031;04;2031.286; 1")]
    [InlineData(Csv + Csv)]
    [InlineData("2031;01;2031.042;;  9.0;  900;1")]
    [InlineData("""[{"time-tag":"2031-02","ssn":50}]""")]
    [InlineData("<html>Not found</html>")]
    public void Daily_yearly_cut_and_foreign_files_are_refused(string text) =>
        Assert.Equal("InvalidSunspotFile", Assert.Throws<PropagationException>(() => SunspotFile.Parse(text, "a")).ErrorId);

    [Theory]
    [InlineData("2013.5;  90.0;  6.9;  5347;1", "yearly means")]
    [InlineData("1700.5   8.3  -1.0    -1", "yearly means")]
    [InlineData("2031;01;05;2031.012; 100;  9.0;  30;1", "daily numbers")]
    [InlineData("2031  1  5 2031.012  100   9.0  30", "daily numbers")]
    [InlineData("1992;07;1992.540; 135.0; 54.0; 81.0; 7.0; 4.0; 5.0; 500; 300; 300;1", "numbers for each hemisphere")]
    public void Another_of_SILSOs_files_is_named_with_the_one_that_is_needed(string text, string kind) =>
        Assert.Matches(kind + ".*SN_ms_tot", Assert.Throws<PropagationException>(() => SunspotFile.Parse(text, "a")).Message);

    [Theory]
    [InlineData("""[{"time-tag":"2030-10","predicted_ssn":2.1,"high_ssn":6.0,"low_ssn":-0.3}]""", 2.1)]
    [InlineData("""[{"time-tag":"2030-10","predicted_ssn":-0.2,"high_ssn":6.0,"low_ssn":-6.4}]""", 0)]
    [InlineData("2030 10 2030.790 : -0.4 6.0", 0)]
    public void A_forecast_below_zero_is_zero(string text, double version2)
    {
        SunspotEntry entry = Assert.Single(SunspotFile.Parse(text, "a"));
        Assert.Equal((version2, 0, 6), (entry.Version2, entry.Low, entry.High));
    }

    [Fact]
    public void Monthly_means_are_smoothed_first()
    {
        IEnumerable<string> lines = Enumerable.Range(0, 13).Select(i => Line(YearMonth.Of(2031, 1).Index + i, i % 2 == 0 ? 60 : 140));
        SunspotEntry entry = Assert.Single(SunspotFile.Parse(string.Concat(lines), "a"));
        Assert.Equal(("2031-07", 100), (entry.Month.ToString(), entry.Version2));
    }

    [SharedFact]
    public void The_real_monthly_means_smooth_to_the_published_series()
    {
        using JsonDocument noaa = JsonDocument.Parse(File.ReadAllText(Shared.File("samples/solar/observed-solar-cycle-indices.json")));
        string means = string.Concat(noaa.RootElement.EnumerateArray().Select((item, i) => Line(12 * 1749 + i, item.GetProperty("ssn").GetDouble())));
        Dictionary<YearMonth, double> published = SunspotFile.Read(Shared.File("samples/solar/SN_ms_tot_V2.0.csv")).ToDictionary(entry => entry.Month, entry => entry.Version2);
        List<SunspotEntry> smoothed = SunspotFile.Parse(means, "means").FindAll(entry => entry.Month.Year < 2020);
        Assert.Equal(3246, smoothed.Count);
        Assert.All(smoothed, entry => Assert.Equal(published[entry.Month], entry.Version2, 0.11));
    }

    [SharedTheory]
    [InlineData("SN_ms_tot_V2.0.csv", "1979-12", 232.9, "2024-08")]
    [InlineData("SN_ms_tot_V2.0.txt", "1979-12", 232.9, "2022-01")]
    [InlineData("observed-solar-cycle-indices.json", "1979-12", 232.9, "2024-01")]
    [InlineData("predicted-solar-cycle.json", "2024-08", 107.1, "2040-12")]
    [InlineData("ssn.txt", "2021-06", 27.7, "2022-06")]
    public void The_real_files_are_read(string file, string month, double version2, string last)
    {
        List<SunspotEntry> entries = SunspotFile.Read(Shared.File("samples/solar/" + file));
        Assert.Equal((version2, last), (entries.Single(entry => entry.Month.ToString() == month).Version2, entries[^1].Month.ToString()));
    }

    [Theory]
    [InlineData(Csv)]
    [InlineData(Text)]
    [InlineData(Forecast)]
    [InlineData(Json)]
    public void Damaged_files_give_only_our_errors(string sound) =>
        Damage.OnlyOwnErrors(Damage.TextOrBytes(sound), path => Assert.All(SunspotFile.Read(path), entry => Assert.InRange(entry.Version2, 0, 500)));

    private static string Line(int index, double value) =>
        string.Create(CultureInfo.InvariantCulture, $"{index / 12};{index % 12 + 1};{(index + 0.5) / 12:0.000};{value};1;1;1\n");
}
