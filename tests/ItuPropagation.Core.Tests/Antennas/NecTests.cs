using System.Numerics;
using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Antennas;

public sealed class NecTests : IDisposable
{
    private const string Head = """
        |  NUMERICAL ELECTROMAGNETICS CODE (nec2c) |
        ---------------- COMMENTS ----------------
        A made-up beam
        -------- STRUCTURE SPECIFICATION --------
            1     0.0000    -5.0000    10.0000     0.0000     5.0000    10.0000     0.0010    11     1    11    1

        """;

    private const string Titles = """
        ---------- RADIATION PATTERNS -----------
        ---- ANGLES -----     ----- POWER GAINS -----       ---- POLARIZATION ----
         THETA      PHI       VERTC    HORIZ    TOTAL       AXIAL      TILT  SENSE

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The peaks that nec2c 1.3 gives for the same wires, over Sommerfeld's ground of 0.01 S/m and 4.</summary>
    [Theory]
    [InlineData("Yagi height=10 elements=2", 14.1, 11.20, 27, 0.5)]
    [InlineData("Yagi height=6 elements=3", 14.1, 10.88, 35, 0.5)]
    [InlineData("Yagi height=15 elements=3", 14.1, 13.33, 19, 0.5)]
    [InlineData("Yagi height=20 elements=5", 14.1, 15.45, 14, 0.5)]
    [InlineData("LogPeriodic height=15", 14.1, 11.84, 19, 0.5)]
    [InlineData("LPH 18/35/30/30/3/26/89", 7, 11.01, 19, 1)]
    [InlineData("LPH 29/67.1/7.7/21.6/0.8/31.1/450", 7, 10.09, 40, 1)]
    [InlineData("VerticalDipole height=10 conductivity=0.001", 14.1, 1.71, 17, 1.5)]
    [InlineData("Dipole height=10 slope=45", 14.1, 4.65, 28, 1)]
    [InlineData("InvertedL height=10 length=21 ground=Perfect", 7.1, 6.91, 76, 0.5)]
    [InlineData("LongWire height=10 length=80", 14.1, 9.30, 26, 0.5)]
    public void A_model_is_near_NEC_at_its_peak(string text, double frequencyMHz, double expectedDbi, double elevationDeg, double toleranceDb) =>
        Assert.Equal(expectedDbi, HfAntenna.Parse(text).GainDbi(frequencyMHz, elevationDeg, 0), toleranceDb);

    /// <summary>The textbook values for thin half-wave dipoles: alone, side by side at half a wavelength, and end to end.</summary>
    [Theory]
    [InlineData(1e-5, 0, 73.1, 42.5)]
    [InlineData(0.5, 0, -12.5, -29.9)]
    [InlineData(1e-5, 0.5, 26.4, 20.2)]
    public void Impedances_are_the_textbook_ones(double apartWl, double staggerWl, double resistanceOhms, double reactanceOhms)
    {
        Complex ohms = ParallelDipoles.MutualOhms(Math.PI / 2, Math.PI / 2, Math.Tau * apartWl, Math.Tau * staggerWl);
        Assert.InRange((ohms - new Complex(resistanceOhms, reactanceOhms)).Magnitude, 0, 0.2);
    }

    [Fact]
    public void Phi_runs_anticlockwise_and_the_field_rises_straight_out_of_the_horizon()
    {
        HfAntenna antenna = Read(Output());
        Assert.Equal(("A made-up beam", new AntennaPeak(10, 15, 0)), (antenna.Description, Rounded(antenna.Peak(14))));
        Assert.Equal(10 - 0.9, antenna.GainDbi(14, 45, 270), 1e-9);
        Assert.Equal(10 - 20, antenna.GainDbi(14, 1.5, 0), 1e-9);
        Assert.Empty(antenna.Caveats([14.35]));
    }

    [Fact]
    public void The_nearest_frequency_counts_and_a_far_one_is_warned_of()
    {
        HfAntenna antenna = Read(Output() + Pattern("FREQUENCY= 7.1000E+00 MHZ", 4, Enumerable.Range(0, 7), Enumerable.Range(0, 12)));
        Assert.Equal(4, antenna.GainDbi(10, 30, 0), 1e-9);
        Assert.Contains("that of 7.1 MHz stands in", Assert.Single(antenna.Caveats([7, 10])).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_negative_theta_looks_the_other_way_and_free_space_is_warned_of()
    {
        HfAntenna antenna = Read(Head + "FREE SPACE\n" + Pattern("", 10, Enumerable.Range(-12, 25), Enumerable.Range(0, 6)));
        Assert.Equal(10 - 0.3, antenna.GainDbi(14, 45, 150), 1e-9);
        Assert.Contains("free space", Assert.Single(antenna.Caveats([3])).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(7, 2, "does not cover the sky")]
    [InlineData(3, 12, "does not cover the sky")]
    [InlineData(0, 0, "no radiation pattern")]
    public void A_part_of_the_sky_is_refused(int thetas, int phis, string expected) => Assert.Contains(
        expected,
        Assert.Throws<PropagationException>(() => Read(Head + Pattern("", 10, Enumerable.Range(0, thetas), Enumerable.Range(0, phis)))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void The_input_of_NEC_is_named_for_what_it_is() => Assert.Matches(
        "is the input of NEC.*nec2c", Assert.Throws<PropagationException>(() => Read("CM dipole\nCE\nGW 1 11 0 -5 10 0 5 10 0.001\nGE 0\nEN\n")).Message);

    [Fact]
    public void A_huge_output_is_refused()
    {
        string path = scratch.Save(Output());
        using (FileStream stream = File.OpenWrite(path))
        {
            stream.SetLength(NecOutput.MostBytes + 1);
        }

        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => AntennaFile.Read(path)).ErrorId);
    }

    [Fact]
    public void How_it_was_saved_does_not_matter() => Saving.DoesNotMatter(Output(), path => (double[])[AntennaFile.Read(path).GainDbi(14, 20, 100)]);

    [Fact]
    public void Damage_gives_only_our_errors() =>
        Damage.OnlyOwnErrors(Damage.TextOrBytes(Output()), path => Assert.True(double.IsFinite(AntennaFile.Read(path).GainDbi(7, 20, 0))), count: 300);

    private static AntennaPeak Rounded(AntennaPeak peak) => peak with { GainDbi = Math.Round(peak.GainDbi, 6) };

    private static string Output() => Head + Pattern("FREQUENCY : 1.4100E+01 MHz", 10, Enumerable.Range(0, 7), Enumerable.Range(0, 12));

    /// <summary>Steps of 15° in θ and 30° in φ. The gain falls by 0.01 dB for each degree of φ, and is nothing at the horizon.</summary>
    private static string Pattern(string frequency, double peakDbi, IEnumerable<int> thetas, IEnumerable<int> phis) => frequency + "\n" + Titles + string.Concat(
        from phi in phis
        from theta in thetas
        let gainDbi = Math.Abs(theta) == 6 ? -999.99 : peakDbi - 0.3 * phi
        select InvariantText.Of($"{15.0 * theta,8:F2}{30.0 * phi,10:F2}   -999.99{gainDbi,9:F2}{gainDbi,9:F2}      0.0000    -90.00 LINEAR\n"));

    private HfAntenna Read(string text) => AntennaFile.Read(scratch.Save(text));
}
