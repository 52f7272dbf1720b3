using ItuPropagation.IO.Jobs;
using ItuPropagation.Jobs;
using ItuPropagation.Tests.Antennas;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Jobs;

public sealed class VoacapTests : IDisposable
{
    private const string Deck = """
        COMMENT   A test
        COEFFS    URSI
        TIME         22    2    2    1
        MONTH      2026 3.0012.00
        SUNSPOT     90. 120.
        LABEL     Cape Town           Lima
        CIRCUIT   33.90S    18.40E    12.05S    77.04W  L     1
        SYSTEM       1. 155. 3.00  80. 47.0 3.00 0.10
        ANTENNA       1    1    2   10     6.000[default/isotrope     ] 90.0    0.4000
        ANTENNA       1    2   10   30     0.000[default/isotrope     ] 90.0    5.0000
        ANTENNA       2    3    2   30     0.000[default/isotrope     ]270.0    2.5000
        FREQUENCY  3.0011.8530.00 0.00
        EXECUTE

        """;

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_card_reaches_the_circuits()
    {
        VoacapCircuit[] circuits = Read(Deck);
        Assert.Equal(
            from month in ((int, double)[])[(3, 90), (12, 120)]
            from hour in (int[])[22, 0, 2]
            from frequencyMHz in (double?[])[3, 11.85, 30]
            select (month, hour, frequencyMHz),
            circuits.Select(circuit => ((circuit.Month, circuit.SunspotNumber), circuit.UtcHour, circuit.FrequencyMHz)));
        (VoacapCircuit low, VoacapCircuit high) = (circuits[0], circuits[2]);
        Assert.Equal(("-33.9,18.4", "-12.05,-77.04", true, 80), (low.From, low.To, low.LongPath, low.Percent));
        Assert.Equal((400, "6dBi", "2.5dBi", null, "-155dBW/Hz"), (low.PowerW, low.TxAntenna, low.RxAntenna, low.TxBearingDeg, low.Noise));
        Assert.Equal((5000, "Isotropic", "-182.7dBW/Hz"), (high.PowerW, high.TxAntenna, high.Noise));
        Assert.Equal(12.229, low.RequiredSnrDb!.Value, 0.001);
        Assert.EndsWith("COEFFS, SYSTEM's lowest elevation, SYSTEM's multipath tolerances.", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_card_holds_until_another_replaces_it()
    {
        VoacapCircuit[] circuits = Read(Deck + "SYSTEM       1. 150. 3.00  80. 47.0\nEXECUTE\nQUIT\nFREQUENCY  5.00\nEXECUTE\n");
        Assert.Equal((36, "Rural", 30), (circuits.Length, circuits[^1].Noise, circuits[^1].FrequencyMHz));
        Assert.Contains(warnings, warning => warning.Contains("line 17, FREQUENCY: the cards from here on take no effect", StringComparison.Ordinal));
    }

    [Fact]
    public void A_directional_antenna_keeps_its_bearing_and_a_missing_one_is_warned_of()
    {
        string file = scratch.Save(AntennaFileTests.Table(13, (_, _) => 0));
        VoacapCircuit circuit = Read(Deck
            .Replace("[default/isotrope     ]270.0    2.5000", $"[{"mine\\" + Path.GetFileName(file),-21}]270.0", StringComparison.Ordinal)
            .Replace("default/isotrope", "default/gone.voa", StringComparison.Ordinal))[0];
        Assert.Equal((file + " gain=5dB", 270, null, 400), (circuit.RxAntenna, circuit.RxBearingDeg, circuit.TxAntenna, circuit.PowerW));
        Assert.Contains("'default/gone.voa' was not found", warnings[0], StringComparison.Ordinal);
    }

    [SharedFact]
    public void The_samples_read_as_VOACAP_echoes_them()
    {
        DeckRun run = Assert.Single(Runs(Shared.File("samples/voacap/test01.dat")));
        VoacapCircuit first = run.Circuits(1).First();
        Assert.Equal([6.07, 7.2, 9.7, 11.85, 13.7, 15.35, 17.73, 21.65, 25.89], run.FrequenciesMHz);
        Assert.Equal(("TANGIER, Morocco - BELGRADE", 24), (run.Name, run.UtcHours.Length));
        Assert.Equal(("10dBi", "20dBi", 500_000, 73, "Residential"), (first.TxAntenna, first.RxAntenna, first.PowerW, first.RequiredSnrDb, first.Noise));
        Assert.EndsWith("const17.voa", Runs(Shared.File("samples/voacap/voacapx.dat"))[0].Circuits(1).First().TxAntenna, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("33.90S    18.40E", "33.90S 18.40E", "line 7, CIRCUIT")]
    [InlineData("TIME      ", "TIME\t", "not tabs")]
    [InlineData("FREQUENCY  3.0011.8530.00", "FREQUENCY  3.00 MHz", "line 12, FREQUENCY")]
    [InlineData("isotrope     ] 90.0    0.4", "isotrope] 90.0    0.4", "slipped")]
    [InlineData(" 155.", "   3.", "a class from -1")]
    [InlineData("MONTH", "MONAT", "no MONTH card")]
    [InlineData("EXECUTE", "QUIT", "no EXECUTE")]
    public void A_fault_is_named(string sound, string damaged, string expected) =>
        Assert.Contains(expected, Assert.Throws<PropagationException>(() => Read(Deck.Replace(sound, damaged, StringComparison.Ordinal))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_huge_file_is_refused() =>
        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => Runs(scratch.Save(new byte[DeckFile.MostBytes + 1]))).ErrorId);

    [Fact]
    public void Damage_gives_only_our_errors() =>
        Damage.OnlyOwnErrors(Damage.TextOrBytes(Deck), path => Assert.NotEmpty(Runs(path).SelectMany(run => run.Circuits(3000)).ToList()), count: 600);

    private VoacapCircuit[] Read(string text) => [.. Runs(scratch.Save(text)).SelectMany(run => run.Circuits(3000))];

    private List<DeckRun> Runs(string path) => VoacapDeck.Read(new DeckFile(path, [], warnings.Add));
}
