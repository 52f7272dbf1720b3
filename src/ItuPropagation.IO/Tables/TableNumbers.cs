using System.Text.RegularExpressions;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// How one table writes its numbers. Most numbers show their own decimal mark. Those like 1,500 and 1.500 do not, and
/// are read by what the others show.
/// </summary>
/// <param name="point">What 1.500 is.</param>
/// <param name="comma">What 1,500 is.</param>
/// <param name="doubt">Told of a number that is read by <see cref="Reading.LikelyDecimal"/>.</param>
internal sealed partial class TableNumbers(TableNumbers.Reading point, TableNumbers.Reading comma, Action<string>? doubt = null)
{
    internal enum Reading
    {
        Decimal,
        LikelyDecimal,
        Thousands,
        Ambiguous,
    }

    public bool DecimalComma => comma == Reading.Decimal;

    public static TableNumbers WithMark(char mark) =>
        mark == ',' ? new(Reading.Thousands, Reading.Decimal) : new(Reading.Decimal, Reading.Thousands);

    /// <param name="cells">The cells of text in columns of numbers.</param>
    /// <param name="separator">The separator of a text file, or null for another format.</param>
    /// <param name="doubt">Told of a number whose reading is likely but not sure.</param>
    public static TableNumbers Detect(IEnumerable<string> cells, char? separator, Action<string> doubt)
    {
        Match[] sure = [.. cells.Select(cell => SureDecimal().Match(cell)).Where(match => match.Success)];
        string marks = string.Concat(sure.Select(match => match.Groups["mark"].Value).Distinct());
        return marks switch
        {
            // A number like 1,234.5 shows both marks.
            [var mark] when sure.Any(match => match.Value.Contains(mark == '.' ? ',' : '.', StringComparison.Ordinal)) => WithMark(mark),
            "," => new(Reading.Ambiguous, Reading.Decimal),

            // Spreadsheets separate by semicolons where the comma is the decimal mark.
            "" when separator == ';' => new(Reading.LikelyDecimal, Reading.LikelyDecimal, doubt),
            [_, _] => new(Reading.LikelyDecimal, Reading.Ambiguous, doubt),
            _ => new(Reading.Decimal, Reading.Ambiguous),
        };
    }

    /// <summary>Whether a cell starts as a number, a date or a coordinate does, and so is no title.</summary>
    public static bool StartsWithNumber(string cell) => cell.AsSpan().TrimStart("+-\u2212.,") is [var first, ..] && char.IsDigit(first);

    /// <summary>Reads a quantity. A unit in the cell wins over the one in the column's title.</summary>
    public double Parse(string cell, Unit unit, string? titleUnit = null)
    {
        string plain = Plain(cell);
        bool bare = titleUnit is not null && NumberText.LengthOfNumber(plain) == plain.Length;
        return QuantityParser.Parse(bare ? $"{plain} {titleUnit}" : plain, unit, DecimalComma);
    }

    /// <summary>The cell, with the number at its start rewritten with a decimal point and no thousands separators.</summary>
    public string Plain(string cell)
    {
        if (point == Reading.Decimal && NumberText.TryParsePlain(cell, out _))
        {
            return cell;
        }

        string text = NumberText.Normalize(cell);
        if (!text.AsSpan().ContainsAny("., '"))
        {
            return text;
        }

        if (Grouped().Match(text) is not { Success: true } match)
        {
            return text;
        }

        string number = match.Value, group = match.Groups["group"].Value;
        if (group is "." or "," && match.Groups["digits"].Captures.Count == 1 && !match.Groups["fraction"].Success)
        {
            Reading reading = group == "." ? point : comma;
            if (reading == Reading.Ambiguous || (reading == Reading.LikelyDecimal && NumberText.MayHaveThousands(number)))
            {
                throw new PropagationException(
                    "AmbiguousNumber",
                    $"'{number}' may be {number.Replace(',', '.').TrimEnd('0').TrimEnd('.')} or {number.Replace(group, "", StringComparison.Ordinal)}, " +
                    "and the file's other numbers do not settle it. Write it without a thousands separator, or name the decimal mark.");
            }

            if (reading != Reading.Thousands)
            {
                if (reading == Reading.LikelyDecimal)
                {
                    doubt?.Invoke(number);
                }

                group = "";
            }
        }

        return (group.Length == 0 ? number : number.Replace(group, "", StringComparison.Ordinal)).Replace(',', '.') + text[number.Length..];
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[., '])(?<digits>[0-9]{3})(?:\k<group>(?<digits>[0-9]{3}))*(?<fraction>(?!\k<group>)[.,][0-9]+)?(?![0-9.,]|[eE][+-]?[0-9])")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[+-]?(?:(?![1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9]))[0-9]+|[0-9]{1,3}(?:[., ][0-9]{3})+(?![.,][0-9]{3}(?![0-9])))(?<mark>[.,])[0-9]+(?:[eE][+-]?[0-9]+)?[^0-9.,]*$")]
    private static partial Regex SureDecimal();
}
