namespace ItuPropagation.Commands;

/// <summary>The columns that a -Property parameter picks, by name or by wildcard, in the order in which it gives them.</summary>
internal sealed class ColumnChoice
{
    private readonly string[] wanted;
    private readonly bool[] isMatched;

    public ColumnChoice(string?[] wanted)
    {
        if (wanted.Length == 0 || wanted.Any(string.IsNullOrWhiteSpace))
        {
            throw new PropagationException("UnknownColumn", "-Property has an empty name. Give names such as Latitude, Snr*.");
        }

        this.wanted = wanted!;
        isMatched = new bool[wanted.Length];
    }

    /// <summary>The names and patterns that no object has had so far.</summary>
    public IEnumerable<string> Unmatched => wanted.Where((_, i) => !isMatched[i]);

    /// <summary>The chosen among an object's names. A plain name that it lacks keeps its place, for later objects.</summary>
    public string[] Among(string[] names)
    {
        var chosen = new List<string>();
        for (int i = 0; i < wanted.Length; i++)
        {
            string[] matches = Matches(wanted[i], names);
            isMatched[i] |= matches.Length > 0;
            chosen.AddRange(matches);
            if (matches.Length == 0 && !WildcardPattern.ContainsWildcardCharacters(wanted[i]))
            {
                chosen.Add(wanted[i]);
            }
        }

        return [.. chosen.Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>A title such as 'Power [W]' is found as it is written, though it looks like a pattern.</summary>
    private static string[] Matches(string pattern, string[] names)
    {
        string[] exact = Array.FindAll(names, name => name.Equals(pattern, StringComparison.OrdinalIgnoreCase));
        if (exact.Length > 0)
        {
            return exact;
        }

        try
        {
            var wildcard = new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            return Array.FindAll(names, wildcard.IsMatch);
        }
        catch (WildcardPatternException)
        {
            return [];
        }
    }
}
