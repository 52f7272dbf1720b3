using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;
using ItuPropagation.Times;
using ItuPropagation.Today;

namespace ItuPropagation.Tests.Today;

public class SoundingTests
{
    private static readonly DateTime Noon = new(2026, 3, 21, 12, 0, 0, DateTimeKind.Utc);
    private static readonly Position Home = new(50, 5);

    /// <summary>With C = 0.05² + 0.15² exp(-d / 2000) and 0.06² more on the diagonal, one reading has the weight C(d) / 0.0286.</summary>
    [Theory]
    [InlineData(0, 0.8741)]
    [InlineData(1000, 0.5646)]
    [InlineData(2000, 0.3768)]
    [InlineData(6001, 0)]
    public void OneReadingSpreadsByItsCovariance(double distanceKm, double weight)
    {
        Position place = new GreatCircle(Home, 180, distanceKm).PositionAt(distanceKm);
        IonosondeSounding sounding = Reading(Home, Noon, 1.3) with { M3000F2 = 0.9 * Predict(Home, Noon).M3000F2 };
        IonosphereParameter background = Predict(place, Noon);
        IonosphereParameter corrected = Predict(place, Noon, sounding);
        Assert.Equal(Math.Pow(1.3, weight), corrected.FoF2MHz / background.FoF2MHz, 2e-4);
        Assert.Equal(Math.Pow(0.9, weight), corrected.M3000F2 / background.M3000F2, 2e-4);

        static double Spread(IonosphereParameter layer) => Math.Log(layer.FoF2UpperDecileMHz / layer.FoF2LowerDecileMHz);
        Assert.Equal(Math.Sqrt(1 - weight * weight), Spread(corrected) / Spread(background), 1e-3);
    }

    [Theory]
    [InlineData(1, 0.89)]
    [InlineData(6, 0.68)]
    [InlineData(24, 0.46)]
    [InlineData(96, 0)]
    [InlineData(-0.01, 0)]
    public void OneReadingFadesWithItsAge(double ageHours, double weight)
    {
        double foF2MHz = Predict(Home, Noon, Reading(Home, Noon.AddHours(-ageHours), 1.3)).FoF2MHz;
        Assert.Equal(Math.Pow(1.3, weight), foF2MHz / Predict(Home, Noon).FoF2MHz, 2e-4);
    }

    [Fact]
    public void ADepartureThatComesEachDayIsExpectedAgain()
    {
        IonosondeSounding[] history = [.. from ago in Enumerable.Range(12, 240) select Reading(Home, Noon.AddHours(-ago), ago % 24 == 0 ? 1.3 : 1)];
        Assert.Equal(Math.Pow(1.3, 0.73), Predict(Home, Noon, history).FoF2MHz / Predict(Home, Noon).FoF2MHz, 1e-3);
    }

    [Fact]
    public void AStationThatItsNeighboursContradictIsLeftOut()
    {
        IonosondeSounding[] sound = [Reading(new(51, 0), Noon, 0.95), Reading(new(48, 8), Noon, 1), Reading(new(53, 10), Noon, 0.97)];
        IonosphereParameter screened = Predict(Home, Noon, [.. sound, Reading(Home, Noon, 1.7) with { Station = "Odd" }]);
        Assert.Equal(Predict(Home, Noon, sound).FoF2MHz, screened.FoF2MHz);
        Assert.StartsWith("Odd", screened.RejectedSoundings, StringComparison.Ordinal);
        Assert.Equal(3, screened.SoundingCount);
    }

    [Fact]
    public void AnExtremeReadingNeedsAnotherToBearItOut()
    {
        Assert.Equal(0, Predict(Home, Noon, Reading(Home, Noon, 0.35)).SoundingCount);
        Assert.Equal(1, Predict(Home, Noon, Reading(Home, Noon, 0.35), Reading(Home, Noon.AddHours(-1), 0.38)).SoundingCount);
    }

    [Fact]
    public void ASpikeGivesWayToTheReadingBeforeIt()
    {
        IonosondeSounding[] steady = [Reading(Home, Noon.AddMinutes(-30), 1), Reading(Home, Noon.AddMinutes(-15), 1)];
        IonosphereParameter layer = Predict(Home, Noon, [.. steady, Reading(Home, Noon, 1.6)]);
        Assert.Equal(0.25, layer.SoundingAgeHours);
        Assert.Contains("jumps", layer.RejectedSoundings, StringComparison.Ordinal);
    }

    [Fact]
    public void AStormThatASoundingShowsIsNotCountedTwice()
    {
        ApHistory ap = ApHistory.OfAp([150]);
        double stormyMHz = Predict(Home, Noon, ap, null).FoF2MHz;
        Assert.InRange(stormyMHz / Predict(Home, Noon).FoF2MHz, 0.5, 0.85);
        Assert.Equal(stormyMHz, Predict(Home, Noon, ap, new SoundingSet([new(Home, Noon, stormyMHz)])).FoF2MHz, 1e-3);
    }

    [Fact]
    public void TheTextOfAResultGivesTheSameLayerAnywhere()
    {
        IonosondeSounding[] soundings =
            [.. from i in Enumerable.Range(0, 30) select Reading(new(4 * i - 60, 37 * i % 360 - 180), Noon.AddMinutes(-7 * i), 0.8 + i % 5 / 10.0)];
        var digest = SoundingDigest.Parse(Predict(Home, Noon, soundings).Sounding!);
        foreach (Position place in (Position[])[Home, new(-30, 100), new(90, 0)])
        {
            Assert.Equal(Predict(place, Noon, soundings).FoF2MHz, Predict(place, Noon, null, digest).FoF2MHz);
            Assert.Equal(Predict(place, Noon, soundings).FoF2UpperDecileMHz, Predict(place, Noon, null, digest).FoF2UpperDecileMHz);
        }
    }

    /// <summary>A sounding that is some factor above the background.</summary>
    private static IonosondeSounding Reading(Position place, DateTime timeUtc, double ratio)
    {
        var day = new DatedIonosphere(HfData.BuiltIn, HfMethod.P533Edition13, timeUtc.Date, 70);
        double[] terms = day.F2Above(new Site(Direction.Of(place))).QuietFoF2.Terms;
        return new IonosondeSounding(place, timeUtc, ratio * Lanes.Dot(terms, DailySeries.HarmonicsOfHour(timeUtc.TimeOfDay.TotalHours)));
    }

    private static IonosphereParameter Predict(Position place, DateTime timeUtc, params IonosondeSounding[] soundings) =>
        Predict(place, timeUtc, null, soundings.Length == 0 ? null : new SoundingSet(soundings));

    private static IonosphereParameter Predict(Position place, DateTime timeUtc, ApHistory? ap, Soundings? soundings)
    {
        var request = new DailyRequest(HfData.BuiltIn, HfMethod.P533Edition13, (_, _) => { }) { Ap = ap, Soundings = soundings };
        Period period = request.For(Period.OfInstants([timeUtc], areChosen: true)[0] with { SunspotNumbers = [70] });
        return new IonosphereParameter(period.Daily!.At(timeUtc.Hour, 70), place);
    }
}
