using CsCheck;
using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Antennas;

public sealed class ModelTests
{
    /// <summary>The maximum gains in the antenna files of ITS. The last four are at 0.7 and 1.4 times the design frequency.</summary>
    [Theory]
    [InlineData("HR 4/4/1.0", 10, 22.06)]
    [InlineData("HR 4/4/0.5", 10, 21.21)]
    [InlineData("HR 4/2/0.5", 10, 18.69)]
    [InlineData("HR 2/2/0.5", 10, 16.04)]
    [InlineData("HR 1/1/0.5", 10, 12.27)]
    [InlineData("HR 4/4/0.5 design=2.857", 2, 18.71)]
    [InlineData("HR 4/4/0.5 design=1.429", 2, 23.36)]
    [InlineData("HR 4/4/0.5 design=42.86", 30, 18.32)]
    [InlineData("HR 4/4/0.5 design=21.43", 30, 23.13)]
    public void Curtains_are_within_1_dB_of_ITS(string text, double frequencyMHz, double expectedDbi) =>
        Assert.Equal(expectedDbi, HfAntenna.Parse(text).Peak(frequencyMHz).GainDbi, 1.0);

    [Theory]
    [InlineData("Dipole 0.25wl", 7.48, 90)]
    [InlineData("Dipole 0.5wl", 8.42, 30)]
    [InlineData("InvertedVee 0.5wl angle=180", 8.42, 30)]
    [InlineData("Monopole", 5.15, 0)]
    [InlineData("Monopole 0.5wl", 6.83, 0)]
    [InlineData("Whip", 4.77, 0)]
    public void Gains_over_perfect_ground_are_the_textbook_ones(string text, double expectedDbi, double elevationDeg)
    {
        AntennaPeak peak = HfAntenna.Parse(text + " ground=Perfect").Peak(10);
        Assert.Equal(expectedDbi, peak.GainDbi, 0.02);
        Assert.Equal(elevationDeg, peak.ElevationDeg, 0.2);
    }

    /// <summary>The sum is made on a grid of its own. All the power of a lossless antenna over a perfect ground goes to the sky.</summary>
    [Theory]
    [InlineData("HR 8/8/1.5 slew=30 design=8")]
    [InlineData("CHR 2/2/0.5")]
    [InlineData("CT 2/3/0.3")]
    [InlineData("HQ 2/1.5")]
    [InlineData("HX 0.3")]
    [InlineData("InvertedVee 12m length=60m angle=90")]
    [InlineData("LPV 18/45/3/17/6/34/220")]
    [InlineData("Yagi 15m elements=4")]
    [InlineData("InvertedL")]
    [InlineData("Dipole slope=60 gain=2", -2)]
    [InlineData("RH 155/68/40", 1.7)]
    [InlineData("Whip loss=3", 3)]
    public void Gain_averages_to_one_over_the_sphere(string text, double lossDb = 0)
    {
        HfAntenna antenna = HfAntenna.Parse(text + " ground=Perfect floor=100");
        double sum = 0;
        for (double elevationDeg = 0.25; elevationDeg < 90; elevationDeg += 0.5)
        {
            for (int azimuthDeg = 0; azimuthDeg < 360; azimuthDeg++)
            {
                sum += Decibel.ToPower(antenna.GainDbi(10, elevationDeg, azimuthDeg + 0.5)) * double.CosPi(elevationDeg / 180);
            }
        }

        Assert.Equal(-lossDb, Decibel.FromPower(sum * (Math.PI / 360) * (Math.PI / 180) / (4 * Math.PI)), 0.02);
    }

    [SharedFact]
    public void A_dipole_over_real_ground_matches_the_pattern_that_comes_with_ITURHFProp()
    {
        HfAntenna table = AntennaFile.Read(Shared.File("samples/iturhfprop/dipole_14mhz_10m_aagl.13"));
        HfAntenna model = HfAntenna.Parse("Dipole 10m conductivity=5mS/m permittivity=13 floor=60");
        for (int azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 5)
        {
            for (int elevationDeg = 1; elevationDeg <= 90; elevationDeg++)
            {
                Assert.Equal(table.GainDbi(14, elevationDeg, azimuthDeg), model.GainDbi(14, elevationDeg, azimuthDeg), 0.15);
            }
        }
    }

    [SharedTheory]
    [InlineData(6)]
    [InlineData(10)]
    [InlineData(15)]
    public void A_rhombic_is_near_the_one_that_comes_with_VOACAP(double frequencyMHz)
    {
        AntennaPeak table = AntennaFile.Read(Shared.File("samples/iturhfprop/sample.14")).Peak(frequencyMHz), model = HfAntenna.Parse("RH 155/68/40.3").Peak(frequencyMHz);
        Assert.Equal(table.GainDbi, model.GainDbi, 1.2);
        Assert.Equal(table.ElevationDeg, model.ElevationDeg, 1.0);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(30)]
    public void Every_kind_has_a_believable_peak_at_the_ends_of_the_range(double frequencyMHz) => Assert.All(
        AntennaCatalogue.Examples, text => Assert.InRange(HfAntenna.Parse(text).Peak(frequencyMHz).GainDbi, -60, 30));

    [Fact]
    public void Slew_turns_the_beam_clockwise()
    {
        HfAntenna right = HfAntenna.Parse("HRS 8/4/0.5 slew=20"), left = HfAntenna.Parse("HRS 8/4/0.5 slew=-20");
        Assert.Equal(20, right.Peak(10).AzimuthDeg, 1.0);
        Assert.Equal(right.GainDbi(10, 9, 25), left.GainDbi(10, 9, 335), 1e-9);
    }

    [Fact]
    public void Nulls_are_filled_to_the_floor_but_not_above_0_dBi()
    {
        HfAntenna small = HfAntenna.Parse("HR 2/2/0.5");
        Assert.Equal(small.Peak(10).GainDbi - 25, small.GainDbi(10, 0, 0), 1e-9);
        Assert.Equal(0, HfAntenna.Parse("HR 8/8/1").GainDbi(10, 0, 0), 1e-9);
    }

    [Fact]
    public void A_vee_sends_less_broadside_and_more_off_its_ends_than_a_dipole()
    {
        HfAntenna dipole = HfAntenna.Parse("Dipole 20m"), vee = HfAntenna.Parse("InvertedVee 20m angle=90");
        Assert.True(vee.GainDbi(7, 30, 0) < dipole.GainDbi(7, 30, 0) - 0.3);
        Assert.True(vee.GainDbi(7, 15, 90) > dipole.GainDbi(7, 15, 90) + 1);
    }

    [Theory]
    [InlineData("ahr(s)4/4/.5  Slew = -15, design=9700kHz", "HR 4/4/0.5 slew=-15 design=9.7MHz")]
    [InlineData("inverted v 40 ft ground=wet ground", "InvertedVee height=12.192m ground=WetGround")]
    [InlineData("Dipole", "Dipole height=10m")]
    [InlineData("Monopole height=7,5 conductivity=3mS/m loss=2", "Monopole length=7.5m conductivity=0.003S/m loss=2dB")]
    [InlineData("Rhombic 155/68/40", "RH 155/68/40")]
    [InlineData("yagi 50ft", "Yagi height=15.24m elements=3")]
    [InlineData("Log-periodic 20", "LogPeriodic height=20m")]
    [InlineData("inverted l length=20", "InvertedL height=10m length=20m")]
    [InlineData("6 dBi", "6dBi")]
    public void The_text_has_one_spelling_that_reads_back(string text, string expected)
    {
        Assert.Equal(expected, HfAntenna.Parse(text).ToString());
        Assert.Equal(expected, HfAntenna.Parse(expected).ToString());
    }

    [Theory]
    [InlineData("Moxon", "UnknownAntenna")]
    [InlineData("Yagi elements=1", "ElementsOutOfRange")]
    [InlineData("dipole.13", "InvalidAntenna")]
    [InlineData("HR 4/4", "InvalidAntenna")]
    [InlineData("HR 4/4/0.5 height=3", "InvalidAntenna")]
    [InlineData("HR 1/4/0.5 slew=10", "InvalidAntenna")]
    [InlineData("HR 4/4/0.5 slew=1 slew=2", "InvalidAntenna")]
    [InlineData("Dipole length=20 design=7", "InvalidAntenna")]
    [InlineData("Dipole ground=Sea permittivity=4", "InvalidAntenna")]
    [InlineData("HR 4.5/4/0.5", "NotAWholeNumber")]
    [InlineData("HR 4/4/0.5 design=9700", "DesignFrequencyOutOfRange")]
    [InlineData("Dipole height=-1", "HeightOutOfRange")]
    public void Bad_text_is_refused(string text, string errorId) => Assert.Equal(errorId, Assert.Throws<PropagationException>(() => HfAntenna.Parse(text)).ErrorId);

    [Theory]
    [InlineData("HR 4/4/0.5 slew=15 design=9.7MHz")]
    [InlineData("InvertedVee height=9m length=0.5wl angle=100 permittivity=1")]
    [InlineData("Yagi 12.25 spacing=0.2125wl")]
    [InlineData("LPV 12/56/2/14/4/25/450")]
    [InlineData("SlopingVee 40/22/15/2")]
    public void Damaged_text_gives_a_finite_gain_or_our_error(string sound) => Damage.OnlyOwnErrors(
        Damage.Text(sound).Select(System.Text.Encoding.UTF8.GetBytes),
        path => Assert.True(double.IsFinite(HfAntenna.Parse(File.ReadAllText(path)).GainDbi(9, 0, 90))),
        count: 400);

    [Theory]
    [InlineData("AHR(S)2/2/0.5 array (2) Used by TER", "HR 2/2/0.5 slew=10 design=6.1MHz")]
    [InlineData("CH1/1/0.3", "CH 1/1/0.3 design=6.1MHz")]
    [InlineData("RH155/68/40", "RH 155/68/40")]
    [InlineData("to be defined", null)]
    public void A_schedule_takes_the_slew_and_design_frequency_that_apply(string designation, string? expected) =>
        Assert.Equal(expected, HfccAntenna.Of(designation, 10, 6.1)?.ToString());

    [SharedFact]
    public void Every_designation_of_the_HFCC_table_is_modelled()
    {
        string[] entries = [.. File.ReadLines(Shared.File("samples/schedules/antenna.txt")).Where(line => line.Length > 4 && line[0] != ';')];
        ILookup<bool, string> byKnown = entries.ToLookup(line => HfccAntenna.Of(line[4..]) is not null);
        Assert.Equal(["991", "992", "993", "994", "995"], byKnown[false].Select(line => line[..3]));
        Assert.All(byKnown[true], line => Assert.InRange(HfccAntenna.Of(line[4..])!.Peak(10).GainDbi, -2, 30));
    }
}
