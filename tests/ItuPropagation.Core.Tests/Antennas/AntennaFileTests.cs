using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Antennas;

public sealed class AntennaFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>A file with a maximum gain of 5 dBi, in fields of seven columns that touch from -10 down.</summary>
    internal static string Table(int type, Func<int, int, double> gainDb) =>
        InvariantText.Of($"Test\n 3     3 parameters\n  5.00  [ 1] Max Gain dBi..:\n  {type}    [ 2] Antenna Type..:\n -4.8   [ 3] Efficiency\n")
        + string.Concat(Enumerable.Range(type == 14 ? 1 : 0, type switch { 13 => 360, 14 => 30, _ => 1 }).Select(block =>
            (type == 13 ? InvariantText.Of($"{block,5}    ") : type == 14 ? InvariantText.Of($"{block,2}-12.50 ") : "")
            + string.Concat(Enumerable.Range(0, 91).Select(elevation => InvariantText.Of($"{gainDb(block, elevation),7:#.000}{(elevation % 10 == 9 || elevation == 90 ? "\n" : "")}")))));

    [Fact]
    public void Type_11_adds_the_maximum_gain_and_interpolates_in_dB()
    {
        HfAntenna antenna = Read(Table(11, (_, elevation) => elevation == 0 ? -99.999 : -elevation / 2.0));
        Assert.Equal([-94.999, 4.5, -10.125, -40, -94.999], ((double[])[0, 1, 30.25, 90, -5]).Select(elevation => Math.Round(antenna.GainDbi(7, elevation, 123), 6)));
    }

    [Fact]
    public void Type_13_does_not_add_it_and_wraps_round()
    {
        HfAntenna antenna = Read(Table(13, (azimuth, elevation) => -azimuth / 10.0 - elevation / 100.0));
        Assert.Equal(-10.05 - 0.205, antenna.GainDbi(7, 20.5, 100.5), 1e-9);
        Assert.Equal(-35.9 * 0.75, antenna.GainDbi(7, 0, 359.25), 1e-9);
        Assert.Equal(new AntennaPeak(0, 0, 0), antenna.Peak(7));
    }

    [Theory]
    [InlineData(7.5, 7)]
    [InlineData(7.51, 8)]
    [InlineData(0.2, 1)]
    [InlineData(30, 30)]
    public void Type_14_takes_the_nearest_frequency_and_the_lower_on_a_tie(double frequencyMHz, int block) =>
        Assert.Equal(5 - block, Read(Table(14, (frequency, _) => -frequency)).GainDbi(frequencyMHz, 45, 0), 1e-9);

    [Fact]
    public void Types_0_and_1_become_a_gain_and_a_curtain()
    {
        Assert.Equal("3dBi", Read("Flat\n2\n3.0\n0\n").ToString());
        Assert.Equal(
            "HR 4/2/0.5 slew=15 design=9MHz conductivity=0.01S/m permittivity=4", Read("Curtain\n10\n19\n1\n4\n.01\n10\n4\n2\n9\n.5\n15\n").ToString());
    }

    [Fact]
    public void A_negative_length_is_in_wavelengths() => Assert.Equal(
        "Dipole height=0.5wl length=0.5wl conductivity=0.005S/m permittivity=13", Read(Model("0 23 13 .005 14 -.5 -.5 0")).ToString());

    /// <summary>The peak that VOACAP 16.1207W prints for these parameters, at 10 MHz.</summary>
    [Theory]
    [InlineData("14.14 2 10 .01 7.125 2 2 7.2 .25 0 .7", 14.1, 22)]
    [InlineData("20.93 3 4 .01 30 4 4 25 .5 0 .7", 20.9, 9)]
    [InlineData("9.88 4 4 .01 10 2 1 10 .5 0", 9.9, 27)]
    [InlineData("10.84 5 4 .01 10 29 .8 31.1 67.1 7.7 21.6 450", 10.8, 30)]
    [InlineData("3.09 6 4 .01 30 12 4 25 56 2 14 450", 3.1, 19)]
    [InlineData("22.03 7 4 .001 9.585 154.86 40.3 68.47", 22.0, 10)]
    [InlineData("4 8 4 .01 10 10 .32", 4.0, 47)]
    [InlineData("-.29 10 4 .01 10 8 8 3 120", -0.3, 26)]
    [InlineData("0 12 10 .01 10 4 4 10 -.5 -1 -.5 -.5 -.25 4 0", 22.2, 7)]
    [InlineData("0 21 4 .001 10 67.5 88.39 16.76", 15.7, 21)]
    [InlineData("0 22 4 .001 10 -.25 0", -2.7, 30)]
    [InlineData("0 24 4 .001 10 -.5 -.25 3", 8.1, 49)]
    [InlineData("0 25 4 .001 10 2", -0.7, 30)]
    [InlineData("0 27 4 .001 10 22.5 121.9 15.24 1.829", 6.2, 17)]
    [InlineData("0 29 4 .001 10 22.5 88.39 16.76 8.382", 14.3, 22)]
    [InlineData("0 34 4 .001 10 30 -.5 -.58 -.45 -.128 -.235 5", 13.4, 13)]
    [InlineData("0 36 4 .001 10 2 22 16 4 26 13 7", 19.7, 10)]
    [InlineData("0 43 4 .001 10 2.9566 33.468 54 450 25 .8 12", 8.1, 33)]
    [InlineData("0 44 4 .001 10 45 -.5 -.25", 2.2, 37)]
    [InlineData("0 45 4 .001 10 28 80", 7.6, 10)]
    public void A_model_is_near_the_gain_that_VOACAP_prints(string parameters, double expectedDbi, double elevationDeg)
    {
        AntennaPeak peak = Read(Model(parameters)).Peak(10);
        Assert.Equal(expectedDbi, peak.GainDbi, 1.5);
        Assert.Equal(elevationDeg, peak.ElevationDeg, 6.0);
    }

    [Fact]
    public void Type_90_lists_gains_by_direction_for_each_frequency()
    {
        static string Block(int frequencyMHz) => $"frequency {frequencyMHz}\nnormalize {frequencyMHz} dbi\n#az el gain\n"
            + string.Concat(from azimuth in Enumerable.Range(0, 12) from elevation in Enumerable.Range(0, 7) select $"{30 * azimuth} {15 * elevation} -{azimuth}\n")
            + "antenna_efficiency -1.7 dB\n";
        string text = Model("0 90 10 .01") + Block(4) + Block(8);
        Assert.Equal(8 - 3, Read(text).GainDbi(7, 20, 90), 1e-9);
        Saving.DoesNotMatter(text, path => (double[])[AntennaFile.Read(path).GainDbi(4, 20, 100)]);
        Damage.OnlyOwnErrors(Damage.TextOrBytes(text), path => Assert.True(double.IsFinite(AntennaFile.Read(path).GainDbi(7, 20, 0))));
    }

    [Theory]
    [InlineData("0 34 4 .001 10 30 -.5 -.58 -.45 -.128 -.235 5")]
    [InlineData("0 36 4 .001 10 2 22 16 4 26 13 7")]
    [InlineData("0 43 4 .001 10 2.9566 33.468 54 450 25 .8 12")]
    [InlineData("4 8 4 .01 10 10 .32")]
    public void Damaged_dimensions_give_a_finite_gain_or_our_error(string parameters) => Damage.OnlyOwnErrors(
        Damage.TextOrBytes(Model(parameters)), path => Assert.True(double.IsFinite(AntennaFile.Read(path).GainDbi(7, 20, 0))));

    [Theory]
    [InlineData(13, "  -.100", "", "Line 16")]
    [InlineData(11, "-45.000\n", "", "ends after 90 of its 91")]
    [InlineData(11, "-45.000\n", "-45.000 1\n", "follows the last")]
    [InlineData(11, "-44.500", "-44,500", "'-44,500'")]
    [InlineData(11, "  11  ", "  48  ", "type 48 (an inverted cone")]
    [InlineData(11, "  11  ", "  22  ", "more than 3 parameters")]
    public void A_fault_is_named(int type, string sound, string damaged, string expected)
    {
        string text = Table(type, (_, elevation) => -elevation / (type == 11 ? 2.0 : 10));
        int at = text.IndexOf(sound, StringComparison.Ordinal);
        Assert.Contains(expected, Assert.Throws<PropagationException>(() => Read(text.Remove(at, sound.Length).Insert(at, damaged))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_changes_is_read_again()
    {
        string path = scratch.Save(Table(11, (_, _) => -1));
        Assert.Same(AntennaFile.Read(path), AntennaFile.Read(path));
        File.WriteAllText(path, Table(11, (_, _) => -2) + "\n");
        Assert.Equal(3, AntennaFile.Read(path).GainDbi(7, 10, 0));
    }

    [Fact]
    public void A_huge_file_is_refused() =>
        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => AntennaFile.Read(scratch.Save(new byte[AntennaFile.MostBytes + 1]))).ErrorId);

    [Theory]
    [InlineData(11)]
    [InlineData(14)]
    public void Damage_gives_only_our_errors(int type) => Damage.OnlyOwnErrors(
        Damage.TextOrBytes(Table(type, (_, elevation) => -elevation / 4.0)), path => Assert.True(double.IsFinite(AntennaFile.Read(path).GainDbi(7, 20, 0))), count: 300);

    private static string Model(string parameters) => $"Model\n{parameters.Split(' ').Length}\n{parameters.Replace(' ', '\n')}\n";

    private HfAntenna Read(string text) => AntennaFile.Read(scratch.Save(text));
}
