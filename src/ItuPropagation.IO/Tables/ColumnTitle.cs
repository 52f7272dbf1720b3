using System.Text.RegularExpressions;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>A column's title, taken apart: <c>Tx_Height [ft]</c> has the key <c>txheight</c> and the unit <c>ft</c>.</summary>
internal sealed partial record ColumnTitle(string Key, string? Unit)
{
    private const int LongestTitle = 200;

    public static ColumnTitle Parse(string title) => title.Length <= LongestTitle && Bracketed().Match(title) is { Success: true } match
        ? new ColumnTitle(KeyOf(match.Groups["name"].Value), Symbol(match.Groups["unit"].Value))
        : new ColumnTitle(KeyOf(title), null);

    /// <summary>A name's letters and digits, in lower case.</summary>
    public static string KeyOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>A unit as the unit table spells it.</summary>
    public static string Symbol(string unit) =>
        NumberText.Normalize(unit).Replace(" ", "", StringComparison.Ordinal).Replace("°", "deg", StringComparison.Ordinal);

    /// <summary>Whether a cell holds a unit alone, as in a row of units below the header.</summary>
    public static bool IsUnit(string cell) => cell is ['(', .., ')'] or ['[', .., ']']
        ? !cell.Any(char.IsAsciiDigit)
        : Enum.GetValues<Unit>().Any(unit => QuantityParser.FindSpelling(Symbol(cell), unit) is not null);

    /// <summary>A title with the unit that stands below it, unless it has that unit already.</summary>
    public static string WithUnit(string title, string unit)
    {
        string symbol = Symbol(unit is ['(' or '[', .. var inner, ')' or ']'] ? inner : unit);
        if (symbol is "" or "-" || Parse(title).Unit == symbol || EndsInWord(title, symbol))
        {
            return title;
        }

        return unit is ['(' or '[', ..] ? $"{title} {unit}" : $"{title} ({unit})";
    }

    /// <summary>Whether the word ends the title, as kHz ends Frequency_kHz and FrequencyKHz.</summary>
    private static bool EndsInWord(string title, string word)
    {
        int start = title.Length - word.Length;
        if (start <= 0 || !title.EndsWith(word, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        // The Hz of kHz is no word.
        bool followsWord = start > 1 && char.IsLower(title[start - 1]) && char.IsLetter(title[start - 2]);
        return !char.IsLetter(title[start - 1]) || (followsWord && char.IsUpper(title[start]));
    }

    [GeneratedRegex(@"^(?<name>[^(\[]+)(?:\((?<unit>.+)\)|\[(?<unit>.+)\])$", RegexOptions.Singleline)]
    private static partial Regex Bracketed();
}
