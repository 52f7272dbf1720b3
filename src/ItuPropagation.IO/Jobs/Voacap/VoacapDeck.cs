using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// Reads a deck of VOACAP. A card stays in force until another of its kind replaces it. EXECUTE starts a run, and so
/// does the second card of a kind since the last run, before it takes effect.
/// </summary>
internal sealed class VoacapDeck(DeckFile file)
{
    public const int MostRuns = 500_000;

    private readonly Dictionary<string, Card> cards = [];
    private readonly HashSet<string> sinceLastRun = [];
    private readonly SortedDictionary<int, (Card Card, DeckAntenna Antenna)> antennas = [];
    private readonly List<(DeckRun Run, bool PredictsSignals)> runs = [];
    private Card? firstUnused;
    private bool hasWarnedOfRepeat;

    /// <summary>The runs of a deck or of an area file.</summary>
    public static List<DeckRun> Read(DeckFile file) => FileKind.Naming(file.Path, Readers.Deck, () =>
    {
        List<DeckRun> runs = VoacapArea.Recognizes(file) ? new VoacapArea(file).Runs() : new VoacapDeck(file).Runs();
        file.WarnOfLeftOut();
        return runs;
    });

    private static string Subject(DeckRun run) =>
        $"{run.From} {run.To} {run.LongPath} {string.Join(' ', run.Months)} {string.Join(' ', run.UtcHours)}";

    private List<DeckRun> Runs()
    {
        if (!file.Lines().Any(line => new Card(file, line.Number, line.Text).Keyword is "EXECUTE" or "METHOD"))
        {
            throw NotADeck();
        }

        bool hasQuit = false;
        foreach (Card card in DeckProcedures.Expand(file).Where(card => card.Keyword != "COMMENT"))
        {
            if (hasQuit)
            {
                firstUnused ??= card;
                break;
            }

            hasQuit = card.Keyword == "QUIT";
            Take(card);
        }

        firstUnused?.Warn($"the cards from here on take no effect, since they follow QUIT or the last run");
        return runs.Exists(entry => entry.Run.Months.Length > 0) ? WithoutSecondLooks() : throw NotADeck();
    }

    private void Take(Card card)
    {
        switch (card.Keyword)
        {
            case "QUIT":
                break;
            case "EXECUTE":
                Execute(card);
                break;
            case "ANTENNA":
                TakeAntenna(card);
                firstUnused ??= card;
                break;
            case "TIME" or "MONTH" or "SUNSPOT" or "LABEL" or "CIRCUIT" or "SYSTEM" or "FREQUENCY" or "METHOD" or "AREA":
                if (sinceLastRun.Contains(card.Keyword))
                {
                    Repeat(card);
                }

                sinceLastRun.Add(card.Keyword);
                cards[card.Keyword] = card;
                firstUnused ??= card;
                break;
            case "":
                throw file.Fault(card.Line, $"a card must start in column 1");
            default:
                file.LeaveOut(card.Keyword[..Math.Min(card.Keyword.Length, 10)]);
                break;
        }
    }

    private void TakeAntenna(Card card)
    {
        if (DeckAntenna.Read(card) is not { } antenna)
        {
            return;
        }

        int index = card.Whole(5, "the index", 0, DeckAntenna.MostCards);
        if (antennas.TryGetValue(index, out (Card Card, DeckAntenna Antenna) old)
            && old.Antenna.Transmits != antenna.Transmits)
        {
            card.Warn($"it has the index of line {old.Card.Line}, "
                + $"so it replaces the other end's antenna, as in VOACAP");
        }

        antennas[index] = (card, antenna);
    }

    private void Repeat(Card card)
    {
        // With no hours, month or method yet, VOACAP's run gives nothing.
        if (!Array.TrueForAll(["TIME", "MONTH", "CIRCUIT", "METHOD"], cards.ContainsKey))
        {
            card.Warn($"it replaces line {cards[card.Keyword].Line} before anything has run");
            sinceLastRun.Clear();
            return;
        }

        if (!hasWarnedOfRepeat)
        {
            hasWarnedOfRepeat = true;
            card.Warn($"a second card of a kind starts a run in VOACAP, as EXECUTE does, "
                + $"so the cards before it are run too");
        }

        Execute(card);
    }

    private void Execute(Card starter)
    {
        if (runs.Count == MostRuns)
        {
            throw new PropagationException(
                "FileTooLarge", $"'{file.Path}' has more than {MostRuns:N0} runs, which is the limit.");
        }

        bool isUnchanged = firstUnused is null && runs.Count > 0;
        runs.Add(isUnchanged ? runs[^1] : NewRun(starter));
        sinceLastRun.Clear();
        firstUnused = null;
    }

    private (DeckRun, bool) NewRun(Card starter)
    {
        Card Needed(string keyword) => cards.GetValueOrDefault(keyword)
            ?? throw starter.Fault($"no {keyword} card comes before it");
        (Position from, Position to, bool longPath) = DeckCards.Circuit(Needed("CIRCUIT"));
        string name = cards.TryGetValue("LABEL", out Card? label)
            ? DeckCards.Name(label)
            : Path.GetFileNameWithoutExtension(file.Path);
        bool predictsSignals = !cards.TryGetValue("METHOD", out Card? method) || DeckCards.PredictsSignals(method);
        if (method is not null)
        {
            file.LeaveOut("METHOD");
        }

        DeckSystem? systemBefore = runs.LastOrDefault().Run?.System;
        var run = new DeckRun(name, from, to, longPath)
        {
            Months = DeckCards.Months(Needed("MONTH"), cards.GetValueOrDefault("SUNSPOT")),
            UtcHours = DeckCards.Hours(Needed("TIME"), from),
            FrequenciesMHz = predictsSignals && cards.TryGetValue("FREQUENCY", out Card? list) ? DeckCards.Frequencies(list) : [],
            Antennas = [.. antennas.Values.Select(entry => entry.Antenna)],
            System = cards.TryGetValue("SYSTEM", out Card? system) ? DeckCards.System(system, systemBefore) : null,
            Grid = cards.TryGetValue("AREA", out Card? area) ? DeckCards.Area(area) : null,
        };
        if (predictsSignals)
        {
            WarnOfGaps(run);
        }

        return (run, predictsSignals);
    }

    private void WarnOfGaps(DeckRun run)
    {
        if (!cards.TryGetValue("SYSTEM", out Card? system))
        {
            file.Warn($"'{file.Path}' runs with no SYSTEM card, "
                + $"so the noise and the required S/N are left to the next command.");
        }
        else if (!Array.Exists(run.Antennas, antenna => antenna.PowerKw > 0)
            && system.Written(0, 5, "the power") is not (0 or 1))
        {
            system.Warn($"VOACAP never uses the power on this card. With none on an ANTENNA card it takes 1 kW, "
                + $"and so does this run");
        }

        if (run.FrequenciesMHz.Length == 0 && cards.ContainsKey("METHOD"))
        {
            file.Warn($"'{file.Path}' runs with no frequency. "
                + $"VOACAP then picks eleven around the MUF; here they are left to the next command.");
        }

        foreach ((Card card, DeckAntenna antenna) in antennas.Values.DistinctBy(entry => entry.Antenna.Transmits))
        {
            double[] uncovered = Array.FindAll(
                run.FrequenciesMHz, frequencyMHz => run.AntennaFor(antenna.Transmits, frequencyMHz) is null);
            if (uncovered.Length > 0)
            {
                string outcome = antenna.Transmits ? "isotropic and the power as 1 kW" : "isotropic";
                card.Warn($"no card of this end covers {uncovered[0]} MHz, so its antenna counts as {outcome} there");
            }
        }
    }

    /// <summary>
    /// A run for MUFs adds nothing to one for the signals of the same circuit, nor to another for MUFs.
    /// </summary>
    private List<DeckRun> WithoutSecondLooks()
    {
        if (runs.TrueForAll(entry => entry.PredictsSignals))
        {
            return runs.ConvertAll(entry => entry.Run);
        }

        HashSet<string> subjects = [.. runs.Where(entry => entry.PredictsSignals).Select(entry => Subject(entry.Run))];
        List<(DeckRun Run, bool PredictsSignals)> kept = runs.FindAll(
            entry => entry.PredictsSignals || subjects.Add(Subject(entry.Run)));
        if (kept.Exists(entry => !entry.PredictsSignals))
        {
            file.Warn($"'{file.Path}' has a run whose METHOD uses no frequencies, so its circuits have none. "
                + $"Pipe those to Get-HfMuf.");
        }

        return kept.ConvertAll(entry => entry.Run);
    }

    private PropagationException NotADeck() =>
        new(
            "InvalidDeck",
            $"'{file.Path}' is not a deck, an area file or a batch list of VOACAP: no EXECUTE card runs anything.");
}
