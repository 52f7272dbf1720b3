using ItuPropagation.IO.Antennas;
using ItuPropagation.IO.Jobs;
using ItuPropagation.Jobs;
using ItuPropagation.Tests.Antennas;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Jobs;

/// <summary>The expected values are what VOACAP 16.1207W echoed or printed for the same lines.</summary>
public sealed class VoacapRuleTests : IDisposable
{
    private const string Tokyo = "CIRCUIT   51.50N     0.12W    35.70N   139.70E  S     0";
    private const string Transmitter = "ANTENNA       1    1    2   30     0.000[default/isotrope     ]";

    private const string Deck = $"""
        TIME         14   14    1    1
        MONTH      2026 3.00
        SUNSPOT     90.
        LABEL     London              New York
        CIRCUIT   51.50N     0.12W    40.70N    74.00W  S     0
        SYSTEM       1. 145. 0.10  90. 47.0 3.00 0.10
        {Transmitter}  0.0    0.1000
        FREQUENCY 14.20
        METHOD       30    0
        EXECUTE

        """;

    private const string Area = """
        Model    :VOACAP
        Transmit : 35.80N     5.90W   Tangier, Morocco     Long
        Pcenter  : 50.00N    10.00E   Centre
        Area     :   -1000.0    6000.0   -1000.0    4000.0
        Gridsize :    2    0
        Months   :   6.00   7.00   0.00
        Ssns     :    100     20      0
        Hours    :     18     24      0
        Freqs    : 11.850  7.074  0.000
        System   :    3     0.100   80   73     3.000     0.100
        Rec Ants :[default /isotrope    ]  gain=   3.0  45.0
        Tx Ants  :[default /isotrope    ] 10.000-100.0   500.0000

        """;

    private const string Batch = """
         Circuits
         Alpha Island          7S57  14W22<>Bravo, Far           34S30 158E15
            2   30  default /isotrope        15.000      .000   250.000
         Charlie              35N48   5W54<>Delta                55N 6  37E36
            2   15  default /isotrope         3.000    41.800      .400
           15   30  default /isotrope         0.000    41.800     1.000

        """;

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("FREQUENCY $ 7.07414.074", "7.074 14.074", null)]
    [InlineData("FREQUENCY 14.20      7.10-1.00", "14.2 7.1", null)]
    [InlineData("FREQUENCY  1420", "14.2", "no decimal point")]
    [InlineData("FREQUENCY $  7074", "7.074", "no decimal point")]
    [InlineData("FREQUENCY 3.0 11.85 30.0", "3.01 1.85 30", "slipped")]
    [InlineData("FREQUENCY      16.00", "16", "empty first field")]
    [InlineData("FREQUENCY  0.00", "", "picks eleven")]
    public void Frequencies(string card, string expected, string? warning) => Check(card, circuit => circuit.FrequencyMHz, expected, warning);

    [Theory]
    [InlineData("FREQUENCY -1.00")]
    [InlineData("FREQUENCY  -1")]
    [InlineData("FREQUENCY -5.00 7.10")]
    public void A_negative_frequency_is_a_sweep(string card) => Check(card, circuit => circuit.FrequencyMHz, string.Join(' ', Enumerable.Range(2, 29)), null);

    [Theory]
    [InlineData("TIME         14   16", "14 15 16", null)]
    [InlineData("TIME      14   16   0    1", "14 15 16", null)]
    [InlineData("TIME         23   26    1    1 trailing", "23 0 1 2", null)]
    [InlineData("TIME         20    3    5    1", "20 1", null)]
    [InlineData("TIME         22", "22 23 0", "runs on to midnight")]
    [InlineData("TIME            20   20    1    1", "0 20", "slipped their columns")]
    public void Hours(string card, string expected, string? warning) => Check(card, circuit => circuit.UtcHour, expected, warning);

    [Theory]
    [InlineData("MONTH      2026    3", "3/90", null)]
    [InlineData("MONTH           1200", "12/90", null)]
    [InlineData("MONTH      2026 3.00 0.00 6.00", "3/90", "first empty month")]
    [InlineData("MONTH      2026 3.00 6.00", "3/90 6/0", "takes 0")]
    [InlineData("SUNSPOT      90", "3/0.9", "reads 90 as 0.9")]
    public void Months(string card, string expected, string? warning) =>
        Check(card, circuit => InvariantText.Of($"{circuit.Month}/{circuit.SunspotNumber}"), expected, warning);

    [Theory]
    [InlineData("CIRCUIT   51.50N     0.12W   -40.70N   286.00E", "-40.7,-74 False", null)]
    [InlineData("CIRCUIT   51.50N     0.12W     4070N    74.00W        2", "40.7,-74 False", "no decimal point")]
    [InlineData("CIRCUIT   51.50N     0.12W    40.70N    74.00w", "40.7,74 False", "takes 'w'")]
    [InlineData("CIRCUIT   51.50N     0.12W    40.70N    74.00W  L", "40.7,-74 False", "contradicts")]
    [InlineData("CIRCUIT   51.50N     0.12W    40.70N    74.00W  S 1", "40.7,-74 True", "contradicts")]
    public void Circuits(string card, string expected, string? warning) => Check(card, circuit => $"{circuit.To} {circuit.LongPath}", expected, warning);

    [Theory]
    [InlineData("SYSTEM       1.  -3. 0.10  50. 47.0", "Rural 50 47", null)]
    [InlineData("SYSTEM       1.  -1. 0.10     -20.0", "City 90 -20", null)]
    [InlineData("SYSTEM       1.-145. 0.10  90. 47.0", "QuietRural 90 47", "as remote")]
    [InlineData("SYSTEM       1.  145 0.10   90   47", "Residential 90 0.47", "reads 47 as 0.47")]
    [InlineData("SYSTEM       1. 145. 0.10 50.6 47.0", "Residential 50 47", "fraction")]
    public void Systems(string card, string expected, string? warning) =>
        Check(card, circuit => InvariantText.Of($"{circuit.Noise} {circuit.Percent} {circuit.RequiredSnrDb}"), expected, warning);

    [Theory]
    [InlineData(Transmitter + "  0.0       100", "10", "reads 100 as 0.01")]
    [InlineData(Transmitter, "1000", null)]
    [InlineData("ANTENNA       1    1    2   14     0.000[default/isotrope     ]  0.0    5.0000", "1000", "no card of this end covers 14.2")]
    [InlineData("ANTENNA       1    1    2   30     0.000                         0.0    5.0000 text", "5000", null)]
    public void Powers(string card, string expected, string? warning) => Check(card, circuit => circuit.PowerW, expected, warning);

    [Fact]
    public void The_power_on_the_system_card_is_never_used()
    {
        string deck = Deck.Replace("   1. 145.", " 100. 145.", StringComparison.Ordinal).Replace("0.1000", "0.0000", StringComparison.Ordinal);
        Assert.Equal(1000, Assert.Single(Read(deck)).PowerW);
        Assert.Contains("never uses the power", warnings[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Tokyo + "\nSUNSPOT     50.\nEXECUTE", "40.7,-74/90 35.7,139.7/50")]
    [InlineData(Tokyo, "40.7,-74/90")]
    [InlineData("EXECUTE\nMETHOD        9    0\nEXECUTE", "40.7,-74/90")]
    [InlineData("PROCEDURE EAST\n" + Tokyo + "\nEXECUTE\nEND\nEXECUTE\nEAST\nSUNSPOT     50.\nEAST", "40.7,-74/90 35.7,139.7/90 35.7,139.7/50")]
    public void Runs_start_as_in_VOACAP(string ending, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Read(Deck.Replace("EXECUTE", ending, StringComparison.Ordinal)).Select(circuit => InvariantText.Of($"{circuit.To}/{circuit.SunspotNumber}"))));

    [Fact]
    public void An_empty_noise_keeps_the_one_before_and_an_empty_month_runs_nothing() => Assert.Equal(
        ["Residential", "Residential"], Read(Deck + "SYSTEM       1.      0.10  90. 47.0\nEXECUTE\nMONTH      2026\nEXECUTE\n").Select(circuit => circuit.Noise));

    [Fact]
    public void A_run_for_MUFs_alone_has_no_frequency() => Check("METHOD        9    0", circuit => circuit.FrequencyMHz, "", "Get-HfMuf");

    [Fact]
    public void A_deck_adds_the_maximum_gain_to_a_table_of_type_13_and_a_job_does_not()
    {
        string file = scratch.Save(AntennaFileTests.Table(13, (_, _) => 0));
        string text = Read(Deck.Replace("default/isotrope", Path.GetFileName(file).PadRight(16), StringComparison.Ordinal))[0].TxAntenna!;
        Assert.Equal((file + " gain=5dB", 5, 0), (text, AntennaFile.Read(text).GainDbi(14, 10, 20), AntennaFile.Read(file).GainDbi(14, 10, 20)));
    }

    [Theory]
    [InlineData("     0.000", "HR 4/2/0.5 conductivity=0.01S/m permittivity=4")]
    [InlineData("    14.000", "HR 4/2/0.5 design=14MHz conductivity=0.01S/m permittivity=4")]
    public void An_array_has_the_design_frequency_of_its_card(string design, string expected)
    {
        string file = Path.GetFileName(scratch.Save("Curtain\n10\n19\n1\n4\n.01\n10\n4\n2\n9\n.5\n0\n"));
        Assert.Equal(expected, Read(Deck.Replace("     0.000[default/isotrope", $"{design}[{file,-16}", StringComparison.Ordinal))[0].TxAntenna);
    }

    [Fact]
    public void A_flood_of_runs_is_refused_and_reading_stops_when_asked()
    {
        string path = scratch.Save(Deck + string.Concat(Enumerable.Repeat("EXECUTE\n", VoacapDeck.MostRuns)));
        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => VoacapDeck.Read(Open(path))).ErrorId);
        Assert.Throws<OperationCanceledException>(() => VoacapDeck.Read(new DeckFile(path, [], warnings.Add, new CancellationToken(canceled: true))));
    }

    [Fact]
    public void Procedures_that_multiply_are_refused()
    {
        string doubling = "PROCEDURE A\nEXECUTE\nEND\n" + string.Concat(Enumerable.Repeat("PROCEDURE A\nA\nA\nEND\n", 40));
        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => Read(Deck + doubling + "A\n")).ErrorId);
    }

    [Fact]
    public void An_area_has_the_points_and_maps_of_VOACAP()
    {
        VoacapCircuit[] circuits = Read(Area);
        Assert.Equal(["40.3279,-1.7847", "20.8716,69.5078", "80.7991,-56.158"], circuits[..3].Select(circuit => circuit.To));
        VoacapCircuit last = circuits[^1];
        Assert.Equal((8, "35.8,-5.9", true), (circuits.Length, last.From, last.LongPath));
        Assert.Equal((7, 20, 0, 7.074), (last.Month, last.SunspotNumber, last.UtcHour, last.FrequencyMHz));
        Assert.Equal((500_000, "10dBi", "3dBi", "Rural", 80, 73), (last.PowerW, last.TxAntenna, last.RxAntenna, last.Noise, last.Percent, last.RequiredSnrDb));
    }

    [Fact]
    public void An_inverse_area_in_degrees_is_a_grid_of_transmitters()
    {
        string area = Area.Replace("Transmit", "Receive ", StringComparison.Ordinal).Replace("2    0", "2    1", StringComparison.Ordinal)
            .Replace("-1000.0    6000.0   -1000.0    4000.0", "170.0 200.0 -10.0 20.0", StringComparison.Ordinal);
        Assert.Equal(["-10,170", "-10,-160", "20,170", "20,-160"], Read(area)[..4].Select(circuit => circuit.From));
    }

    [Fact]
    public void The_deck_that_VOACAP_writes_for_an_area_has_its_grid()
    {
        const string Card = "AREA         50.0000   10.0000  -1000.00   6000.00  -1000.00   4000.00    2    2    0\n";
        Assert.Equal("20.8716,69.5078", Read(Card + Deck.Replace("   30    0", "  130    0", StringComparison.Ordinal))[1].To);
    }

    [Fact]
    public void A_batch_gives_each_antenna_of_each_circuit()
    {
        List<(string Name, VoacapBatchCircuit Circuit)> entries = VoacapBatch.Read(Open(scratch.Save(Batch)));
        Assert.Equal(
            [("Alpha Island - Bravo, Far", "-34.5,158.25", "15dBi", 250_000, 30), ("Charlie - Delta", "55.1,37.6", "3dBi", 400, 15), ("Charlie - Delta", "55.1,37.6", "Isotropic", 1000, 30)],
            entries.Select(entry => (entry.Name, entry.Circuit.To, entry.Circuit.TxAntenna!, entry.Circuit.PowerW!.Value, entry.Circuit.HighestFrequencyMHz!.Value)));
    }

    [SharedFact]
    public void The_samples_are_read()
    {
        DeckRun area = Assert.Single(VoacapDeck.Read(Open(Shared.File("samples/voacap/default.voa"))));
        Assert.Equal(242, area.Grid!.Rows);
        Assert.Equal(26.3797, area.Grid.Points().First().LatitudeDeg, 0.0002);
        string path = Shared.File("samples/voacap/voacap.cir");
        Assert.Equal(File.ReadLines(path).Count(line => line.Contains("default", StringComparison.Ordinal)), VoacapBatch.Read(Open(path)).Count);
    }

    [Theory]
    [InlineData(Deck)]
    [InlineData(Area)]
    [InlineData(Batch)]
    public void How_a_file_was_saved_does_not_matter(string text) => Saving.DoesNotMatter(text, Any);

    [Theory]
    [InlineData(Area)]
    [InlineData(Batch)]
    public void Damage_gives_only_our_errors(string text) => Damage.OnlyOwnErrors(Damage.TextOrBytes(text), path => Any(path), count: 400);

    private object[] Any(string path) => VoacapBatch.Recognizes(Open(path))
        ? [.. VoacapBatch.Read(Open(path)).Select(entry => entry.Circuit)]
        : [.. VoacapDeck.Read(Open(path)).SelectMany(run => run.Circuits(1)).Take(100)];

    /// <summary>Puts a card in place of the deck's own, and compares one value of each circuit and the warning.</summary>
    private void Check(string card, Func<VoacapCircuit, object?> value, string expected, string? warning)
    {
        string deck = string.Join('\n', Deck.Split('\n').Select(line => line.StartsWith(card[..5], StringComparison.Ordinal) ? card : line));
        Assert.Equal(expected, string.Join(' ', Read(deck).Select(circuit => InvariantText.Of($"{value(circuit)}"))));
        warnings.RemoveAll(text => text.Contains("no counterpart", StringComparison.Ordinal));
        Assert.True(warning is null ? warnings.Count == 0 : warnings.Exists(text => text.Contains(warning, StringComparison.Ordinal)), string.Join('\n', warnings));
    }

    private DeckFile Open(string path) => new(path, [], warnings.Add);

    private VoacapCircuit[] Read(string text) => [.. VoacapDeck.Read(Open(scratch.Save(text))).SelectMany(run => run.Circuits(1))];
}
