using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables.Cases;

/// <summary>Tells a slip of the hand from another word.</summary>
internal static class NameDistance
{
    private const int ShortestGuessed = 4;
    private const int LongName = 8;
    private const int Loose = 3;

    /// <summary>How far a typed key is from a known one, or null if it is no near miss.</summary>
    public static int? Between(string typed, string known)
    {
        if (Math.Min(typed.Length, known.Length) < ShortestGuessed)
        {
            return null;
        }

        int edits = EditDistance.Between(typed, known);
        if (Math.Min(typed.Length, known.Length) >= LongName ? edits <= 2 : edits <= 1 && typed[0] == known[0])
        {
            return edits;
        }

        bool shortened = known.StartsWith(typed, StringComparison.Ordinal) && 2 * typed.Length >= known.Length;
        bool extended = typed.StartsWith(known, StringComparison.Ordinal) && known.Length > ShortestGuessed && typed.Length - known.Length <= ShortestGuessed;
        bool misspeltWithUnit = known.Length >= LongName && typed.Length - known.Length is 1 or 2 or 3 && EditDistance.Between(typed[..known.Length], known) <= 1;
        return shortened || extended || misspeltWithUnit || known == "tx" + typed ? Loose : null;
    }
}
