using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Jobs;

/// <summary>A line of a VOACAP deck: a keyword in columns 1 to 10, then fields of fixed width whose numbers may touch.</summary>
internal sealed record Card(DeckFile File, int Line, string Text)
{
    public const string Slipped = "its numbers have slipped their columns";

    private const int KeywordWidth = 10;

    public string Keyword { get; } = Text.Split([' ', '\t', '\u00A0'], 2)[0].ToUpperInvariant();

    /// <summary>Whether VOACAP knows the keyword as it is written. It takes capitals only.</summary>
    public bool IsInCapitals => Text.StartsWith(Keyword, StringComparison.Ordinal);

    /// <summary>A field, by its offset from column 11.</summary>
    public string Field(int offset, int width)
    {
        bool startsEarly = Text.AsSpan(0, Math.Min(KeywordWidth, Text.Length)).TrimEnd().Length > Keyword.Length;
        if (startsEarly || Text.Contains('\t', StringComparison.Ordinal))
        {
            throw Fault($"its fields have fixed columns, from column 11 on. Line them up with blanks, not tabs");
        }

        int start = Math.Min(KeywordWidth + offset, Text.Length);
        return Text.Substring(start, Math.Min(width, Text.Length - start)).Trim();
    }

    /// <summary>Whether a number stands past the last field.</summary>
    public bool HasNumberAfter(int offset) => Field(offset, Text.Length) is [(>= '0' and <= '9') or '-' or '.', ..];

    /// <summary>
    /// A field as it is written. As in Fortran, blanks inside it are dropped and an empty one is 0.
    /// </summary>
    public double Written(int offset, int width, string what)
    {
        string field = NumberText.Normalize(Field(offset, width));
        string digits = field.Replace(" ", "", StringComparison.Ordinal);
        if (digits is "" or "-" or "+" or ".")
        {
            return 0;
        }

        if (!NumberText.TryParsePlain(digits, out double value))
        {
            throw Fault($"{Place(offset, width, what)} is '{CellText.Excerpt(field)}', which is not a number. "
                + $"Check whether {Slipped}");
        }

        if (digits.Length < field.Length)
        {
            Warn($"{Slipped}: {Place(offset, width, what)} is '{field}', which VOACAP reads as {digits}, "
                + $"and so does this run");
        }

        return value;
    }

    /// <summary>
    /// A field in Fortran's format Fw.d: without a decimal point, its last digits are the decimals.
    /// </summary>
    public double Real(int offset, int width, int decimals, string what, double lowest, double highest)
    {
        double written = Written(offset, width, what);
        if (written == 0 || decimals == 0 || HasPoint(offset, width))
        {
            return InRange(written, offset, width, what, lowest, highest);
        }

        double value = written / double.Exp10(decimals);
        Warn($"{Place(offset, width, what)} has no decimal point, so VOACAP reads {written} as {value}, "
            + $"and so does this run. Add the point, or check whether {Slipped}");
        return InRange(value, offset, width, what, lowest, highest);
    }

    /// <summary>A field of five columns of which VOACAP keeps the whole part.</summary>
    public int Whole(int offset, string what, int lowest, int highest)
    {
        double value = Real(offset, 5, 0, what, lowest, highest);
        if (!double.IsInteger(value))
        {
            Warn($"VOACAP has no use for the fraction in {what}, {value}, and this run drops it");
        }

        return (int)value;
    }

    public bool HasPoint(int offset, int width) =>
        NumberText.Normalize(Field(offset, width)).Contains('.', StringComparison.Ordinal);

    public void Warn(InvariantText message) => File.Warn(Say(message));

    public PropagationException Fault(InvariantText reason) => new("InvalidDeck", Say(reason));

    private static string Place(int offset, int width, string what) =>
        InvariantText.Of($"{what}, in columns {KeywordWidth + offset + 1} to {KeywordWidth + offset + width},");

    private double InRange(double value, int offset, int width, string what, double lowest, double highest)
    {
        if (value < lowest || value > highest)
        {
            throw Fault($"{Place(offset, width, what)} is {value}. It must be from {lowest} to {highest}");
        }

        return value;
    }

    private string Say(InvariantText message) => InvariantText.Of($"'{File.Path}', line {Line}, "
        + $"{CellText.Excerpt(Keyword)}: {message.ToString()}.");
}
