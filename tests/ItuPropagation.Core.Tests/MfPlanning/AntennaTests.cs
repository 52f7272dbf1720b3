using CsCheck;
using ItuPropagation.Groundwave;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.Tests.MfPlanning;

public class AntennaTests
{
    /// <summary>The sample of 47 CFR 73.150(c) and 73.152(f).</summary>
    private const string Sample =
        "MfArray tower=1/-128.5/0/0/120 tower=1.89/0/110/285/120/20 tower=1/128.5/220/285/120/20/220/15 "
        + "augment=110/40/1300 augment=240/50/52 augment=250/10/130 power=5000 rms=685";

    [Theory]
    [InlineData(0, 0, 15.98, 28.86, 28.86)]
    [InlineData(0, 30, 62.49, 68.05, 68.05)]
    [InlineData(0, 60, 68.20, 72.06, 72.06)]
    [InlineData(105, 0, 1225.30, 1286.78, 1299.42)]
    [InlineData(105, 30, 819.79, 860.97, 872.14)]
    [InlineData(105, 60, 234.54, 246.41, 254.21)]
    [InlineData(235, 0, 0.43, 23.48, 39.00)]
    [InlineData(235, 30, 18.46, 26.50, 35.74)]
    [InlineData(235, 60, 34.56, 37.18, 38.71)]
    [InlineData(247, 0, 82.62, 89.87, 100.47)]
    [InlineData(247, 30, 51.52, 57.03, 66.69)]
    [InlineData(247, 60, 26.38, 28.87, 32.78)]
    public void TheRulesSampleFieldsComeOut(double azimuthDeg, double elevationDeg, double theoretical, double standard, double augmented)
    {
        PatternFields fields = MfAntenna.Parse(Sample).Pattern.Fields(azimuthDeg, elevationDeg);
        Assert.Equal(theoretical, fields.TheoreticalMvm, 0.01);
        Assert.Equal(standard, fields.StandardMvm, 0.01);
        Assert.Equal(augmented, fields.AugmentedMvm, 0.01);
    }

    [Fact]
    public void TheSampleHasTheRulesQAndRms()
    {
        MfAntenna sample = MfAntenna.Parse(Sample);
        Assert.Equal(22.36, sample.QMvm!.Value, 0.005);
        Assert.Equal(719.63, sample.StandardRmsMvm, 0.005);
        Assert.Equal(Sample, sample.ToString());
    }

    [Theory]
    [InlineData(new[] { 120.0 }, 0.7698, 0.3458)]
    [InlineData(new[] { 120.0, 20 }, 0.7364, 0.2960)]
    [InlineData(new[] { 120.0, 20, 220, 15 }, 0.5930, 0.1423)]
    public void TheRulesTowerFactorsComeOut(double[] heightsDeg, double at30, double at60)
    {
        TowerShape shape = MfAntennaText.ShapeOf(heightsDeg);
        Assert.Equal(at30, shape.Factor(30), 0.00005);
        Assert.Equal(at60, shape.Factor(60), 0.00005);
        Assert.Equal(0, shape.Factor(90));
    }

    [Fact]
    public void KopbHasTheAugmentedRmsOfItsLicence()
    {
        MfAntenna kopb = MfAntenna.Parse(
            "MfArray tower=1/0/0/0/107.7 tower=0.7/161.3/90/90/107.7 rms=329.11 q=10.8 augment=192/48/241.40 "
            + "augment=86/10/426.38 augment=124/10/344.54 augment=157/10/155.95 augment=168/10/117.48");
        Assert.Equal(347.61, kopb.AugmentedRmsMvm, 0.005);
    }

    /// <summary>By the handbook's integral for a mast without loss, and the radiation resistances of the textbooks.</summary>
    [Theory]
    [InlineData(90, 36.56)]
    [InlineData(180, 99.54)]
    public void OneOhmOfLossCostsItsShareOfThePower(double heightDeg, double radiationOhms)
    {
        double losslessV = Radiator.CymomotiveForceV(new MastHeight(heightDeg, IsDegrees: true).MetresAt(1), 1);
        MfAntenna tower = MfAntenna.Parse(InvariantText.Of($"MfArray tower=1/0/0/0/{heightDeg}"));
        Assert.Equal(losslessV * Math.Sqrt(radiationOhms / (radiationOhms + 1)), tower.RmsMvm, 0.3);
        Assert.Equal(tower.RmsMvm, tower.AugmentedRmsMvm);
    }

    [Fact]
    public void ATableIsInterpolatedInDecibelsAcrossNorth()
    {
        MfAntenna table = MfAntenna.Parse("MfPattern db=0/12/4 azimuth=20/180/340 power=4kW");
        Assert.Equal(600, table.ForceV(4000, 20, 0), 1e-9);
        Assert.Equal(600 * Math.Pow(10, -2 / 20.0), table.ForceV(4000, 360, 45), 1e-9);
        Assert.Equal(300 * Math.Pow(10, -6 / 20.0), table.ForceV(1000, 100, 0), 1e-9);
    }

    [Fact]
    public void AnyArrayHasItsRmsAndComesBackFromItsText()
    {
        Gen<Tower> towers = Gen.Select(
            Gen.Double[0.1, 2],
            Gen.Double[-180, 180],
            Gen.Double[20, 400],
            Gen.Double[0, 360],
            Gen.Double[40, 225],
            (ratio, phase, spacing, bearing, height) => new Tower(ratio, phase, spacing, bearing, new TowerShape(height)));
        towers.Array[2, 5].Seeded().Sample(
            array =>
            {
                MfAntenna antenna = MfAntennaText.OfTowers(array, 5000, 700, null, []);
                PatternFields fields = antenna.Pattern.Fields(33, 21);
                Assert.Equal(700, antenna.RmsMvm, 1e-9);
                Assert.True(fields.StandardMvm > 1.05 * fields.TheoreticalMvm);
                Assert.Equal(fields, MfAntennaText.Read(antenna.TxAntenna).Pattern.Fields(33, 21));
            },
            iter: 20,
            threads: 1);
    }

    [Theory]
    [InlineData("MfArray tower=1/0/0/0/90 tower=1/180/0/0/90", "AntennaRadiatesNothing")]
    [InlineData("MfArray tower=0/0/0/0/90", "AntennaRadiatesNothing")]
    [InlineData("MfArray tower=1/0/0/0/90 rms=0", "AntennaRadiatesNothing")]
    [InlineData("MfArray tower=1/0/0/0/180/90", "AntennaRadiatesNothing")]
    [InlineData("MfArray tower=1/0/0/0/400", "HeightOutOfRange")]
    [InlineData("MfArray tower=1/0/0", "InvalidMfAntenna")]
    [InlineData("MfArray tower=1/0/0/0/90 gain=3", "InvalidMfAntenna")]
    [InlineData("MfArray", "TowerCountOutOfRange")]
    [InlineData("MfPattern db=0/-3", "AttenuationOutOfRange")]
    [InlineData("MfPattern db=0/3 azimuth=0/360", "InvalidMfAntenna")]
    [InlineData("Dipole height=10m", "InvalidMfAntenna")]
    public void ABadAntennaIsRefused(string text, string errorId) =>
        Assert.Equal(errorId, Assert.Throws<PropagationException>(() => MfAntenna.Parse(text)).ErrorId);
}
