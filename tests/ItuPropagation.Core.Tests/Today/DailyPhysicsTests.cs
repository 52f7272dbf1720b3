using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Today;

namespace ItuPropagation.Tests.Today;

public class DailyPhysicsTests
{
    [Theory]
    [InlineData(50, 172, 0.71504)]
    [InlineData(50, 355, 0.91597)]
    [InlineData(-50, 355, 0.70878)]
    public void ASteadyStormIsThatOfIri(double magneticLatitudeDeg, int dayOfYear, double expected)
    {
        var storm = new Storm(Storm.Integral(ApHistory.OfAp([100]).Values, 12), dayOfYear);
        Assert.Equal(expected, storm.Factor(magneticLatitudeDeg), 1e-4);
    }

    [SharedFact]
    public void EveryStormCaseIsThatOfIri()
    {
        List<CsvRow> rows = Shared.Rows(Shared.File("reference/today/storm-factor.csv"));
        Assert.Equal(205, rows.Count);
        foreach (CsvRow row in rows)
        {
            double[] ap = [.. Enumerable.Range(1, 13).Select(k => row[$"Ap{k}"])];
            var storm = new Storm(Storm.Integral(ap, (int)row["UtcHour"]), (int)row["DayOfYear"]);
            Assert.Equal(row["Factor"], storm.Factor(row["MagLatDeg"]), 1e-4);
        }
    }

    [Fact]
    public void TheGreatestStormStaysBelievable()
    {
        Assert.Null(Storm.Of(ApHistory.OfAp([7]), new DateTime(2024, 6, 1)));
        foreach (int month in Enumerable.Range(1, 12))
        {
            Storm storm = Storm.Of(ApHistory.OfAp([400]), new DateTime(2024, month, 1))!;
            Assert.All(Enumerable.Range(-9, 19), tens => Assert.InRange(storm.Factor(10 * tens), 0.45, 1.35));
        }
    }

    /// <summary>The dips are those of IGRF-14, in which the World Magnetic Model has no part.</summary>
    [Theory]
    [InlineData(-22.7, -45, 2019, -37.85)]
    [InlineData(-22.7, -45, 2026.7, -40.33)]
    [InlineData(18.5, -67.1, 2026.7, 42.24)]
    [InlineData(51.5, -0.6, 2019, 66.44)]
    [InlineData(35.7, 139.5, 2026.7, 50.03)]
    [InlineData(-35.32, 149, 2019, -66.21)]
    public void TheDipIsThatOfTheDate(double latitudeDeg, double longitudeDeg, double year, double expectedDeg) =>
        Assert.Equal(expectedDeg, new Site(Direction.Of(latitudeDeg, longitudeDeg)).In(DatedField.In(year)).Field300.DipDeg, 0.05);

    [Fact]
    public void TheFieldStartsAsThatOfTheMaps()
    {
        var site = new Site(Direction.Of(-22.7, -45));
        Assert.Equal(site.Field300.DipDeg, site.In(DatedField.In(1950)).Field300.DipDeg, 1e-9);
    }

    [SharedTheory]
    [InlineData(1975)]
    [InlineData(1990)]
    [InlineData(2005)]
    public void TheLineBetween1960And2015StaysNearIgrf(int year)
    {
        FieldModel igrf = Igrf(year);
        double[] errorsDeg =
        [
            .. from north in Enumerable.Range(-6, 13)
               from east in Enumerable.Range(0, 24)
               let site = new Site(Direction.Of(10 * north, 15 * east))
               select site.In(DatedField.In(year)).Field300.DipDeg - site.In(igrf).Field300.DipDeg,
        ];
        Assert.InRange(Math.Sqrt(errorsDeg.Average(error => error * error)), 0, 1);
    }

    /// <summary>The values are those of IRI. A dipole gives 54° and -40°.</summary>
    [Theory]
    [InlineData(51.5, -0.6, 48.3)]
    [InlineData(-51.7, -57.8, -36.8)]
    public void TheStormLatitudeFollowsTheFieldLine(double latitudeDeg, double longitudeDeg, double expectedDeg) =>
        Assert.Equal(expectedDeg, CorrectedLatitude.In(1985).Deg(new Site(Direction.Of(latitudeDeg, longitudeDeg))), 1.0);

    [Theory]
    [InlineData("M1", 15)]
    [InlineData("x1", 25)]
    [InlineData("1e-6", 5)]
    public void AFlareAbsorbsOnTheDaySideOnly(string flux, double overheadMHz)
    {
        var flare = new Flare(new DateTime(2026, 3, 21, 12, 7, 0), Flare.ParseFluxWm2(flux));
        double At(double latitudeDeg, double longitudeDeg) => flare.OneDbMHz(new PointLanes(Direction.Of(latitudeDeg, longitudeDeg)))[0];
        Assert.Equal(overheadMHz, At(0, 0), 0.01);
        Assert.Equal(overheadMHz * 0.5946, At(0, 60), 0.1);
        Assert.Equal(0, At(0, 180));
    }

    [Theory]
    [InlineData(5.2e-5, "M5.2")]
    [InlineData(9.97e-6, "M1.0")]
    [InlineData(2.8e-3, "X28.0")]
    public void AFluxHasItsClass(double fluxWm2, string expected) => Assert.Equal(expected, Flare.ClassOf(fluxWm2));

    [Fact]
    public void SporadicELosesWhatP2001Gives()
    {
        Assert.Equal(27.304, SporadicELoss.IonosphericDb(1, 1200, 28, 6), 0.01);
        Assert.Equal(150.458, SporadicELoss.BasicDb(1, 1200, 28, 6), 0.01);
        Assert.Equal(145.978, SporadicELoss.BasicDb(2, 3000, 28, 7), 0.01);
        Assert.Equal(6, SporadicELoss.NeededFoEsMHz(1, 1200, 28, 150.458)!.Value, 0.001);
    }

    [SharedFact]
    public void EverySporadicELossIsThatOfPy2001()
    {
        List<CsvRow> rows = Shared.Rows(Shared.File("reference/today/sporadic-e-loss.csv"));
        Assert.Equal(7, rows.Count);
        foreach ((CsvRow row, int hops) in rows.SelectMany(_ => (int[])[1, 2], ValueTuple.Create))
        {
            Assert.Equal(row[$"Loss{hops}HopDb"], SporadicELoss.BasicDb(hops, row["DistanceKm"], row["FrequencyMHz"], row["FoEsMHz"]), 0.01);
        }
    }

    [Fact]
    public void TheChanceOfFoEsPassesThroughItsDeciles()
    {
        var layer = new SporadicELayer(3, 5, 9);
        Assert.Equal([90, 50, 10, 2], ((double[])[3, 5, 9, 13]).Select(foEsMHz => Math.Round(layer.PercentAbove(foEsMHz), 6)));
    }

    private static FieldModel Igrf(int year)
    {
        double[][] lines =
        [
            .. File.ReadLines(Shared.File("reference/today/IGRF14.shc")).Where(line => !line.StartsWith('#')).Skip(1)
                .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                .Select(words => Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture))),
        ];
        int column = 2 + Array.IndexOf(lines[0], year);
        double Coefficient(int n, int m) => lines.Skip(1).FirstOrDefault(line => line[0] == n && line[1] == m)?[column] ?? 0;
        double[] block =
        [
            year,
            .. from n in Enumerable.Range(0, 11)
               from m in Enumerable.Range(0, n + 1)
               from value in (double[])[Coefficient(n, m), m == 0 ? 0 : Coefficient(n, -m)]
               select value,
        ];
        return new FieldModel(10, DatedField.FromSchmidt(block));
    }
}
