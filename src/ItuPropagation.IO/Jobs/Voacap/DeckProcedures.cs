namespace ItuPropagation.IO.Jobs;

/// <summary>
/// A deck may name a group of cards, from PROCEDURE to END. A card of that name then stands for the group.
/// </summary>
internal static class DeckProcedures
{
    private const int MostCardsKept = 10_000, MostCardsCalled = 2_000_000;

    /// <summary>The cards of a deck, with each call replaced by the cards that it stands for.</summary>
    public static IEnumerable<Card> Expand(DeckFile file)
    {
        var procedures = new Dictionary<string, List<Card>>();
        (Card Head, List<Card> Body)? open = null;
        (int kept, int called) = (0, 0);
        foreach ((int number, string text) in file.Lines())
        {
            var card = new Card(file, number, text);
            List<Card> meant = procedures.GetValueOrDefault(card.Keyword) ?? [card];
            if (open is { } procedure && card.Keyword == "END")
            {
                procedures[procedure.Head.Field(0, 10).ToUpperInvariant()] = procedure.Body;
                open = null;
                continue;
            }

            kept += open is null ? 0 : meant.Count;
            called += meant.Count - 1;
            if (kept > MostCardsKept || called > MostCardsCalled)
            {
                throw new PropagationException(
                    "FileTooLarge",
                    $"The procedures of '{file.Path}' hold over {MostCardsKept:N0} cards or stand for over "
                    + $"{MostCardsCalled:N0}.");
            }

            if (open is not null)
            {
                open.Value.Body.AddRange(meant);
            }
            else if (card.Keyword == "PROCEDURE")
            {
                open = (card, []);
            }
            else
            {
                foreach (Card each in meant)
                {
                    yield return each;
                }
            }
        }

        if (open is not null)
        {
            throw open.Value.Head.Fault($"no END card follows it");
        }
    }
}
