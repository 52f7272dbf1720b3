using System.Globalization;

namespace ItuPropagation.Quantities;

/// <summary>The one parser of numbers with units, for the command line and for files.</summary>
internal static class QuantityParser
{
    /// <summary>Reads a quantity such as <c>693 kHz</c> or <c>7,1</c>, and returns it in the given unit.</summary>
    /// <param name="text">The number, with or without a unit.</param>
    /// <param name="unit">The unit of a bare number and of the result.</param>
    /// <param name="decimalComma">True where the source is known to write decimal commas, so that 1,500 is 1.5.</param>
    public static double Parse(string text, Unit unit, bool decimalComma = false)
    {
        if (NumberText.TryParsePlain(text, out double bare))
        {
            return bare;
        }

        string plain = NumberText.Normalize(text);
        int length = NumberText.LengthOfNumber(plain);
        string number = plain[..length].Replace(',', '.');
        if (!NumberText.TryParsePlain(number, out double value))
        {
            throw NotANumber(text, unit);
        }

        if (!decimalComma && NumberText.MayHaveThousands(plain.AsSpan(0, length)))
        {
            throw new PropagationException(
                "AmbiguousNumber", $"The comma in '{text}' may be a decimal comma or separate thousands. Write {value} or {value * 1000:0}.");
        }

        string symbol = plain[length..].Replace(" ", "", StringComparison.Ordinal).Replace("°", "deg", StringComparison.Ordinal);
        if (symbol.Length == 0)
        {
            return value;
        }

        if (unit == Unit.MHz && symbol == "m")
        {
            return MetreBands.FrequencyMHz(value);
        }

        UnitSpelling spelling = FindSpelling(symbol, unit) ?? throw UnknownUnit(text, symbol, unit);
        double converted = spelling.Convert?.Invoke(value) ?? ShiftDecimalPoint(number, value, spelling.PowerOfTen);
        return double.IsFinite(converted) ? converted : throw NotANumber(text, unit);
    }

    /// <summary>The spelling that a symbol means. Case matters only where it tells two apart, as in mW and MW.</summary>
    public static UnitSpelling? FindSpelling(string symbol, Unit unit)
    {
        UnitSpelling[] loose = Array.FindAll(UnitTable.Spellings(unit), s => s.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase));
        return loose.Length == 1 ? loose[0] : Array.Find(loose, s => s.Symbol == symbol);
    }

    /// <summary>A number that has to be whole, such as an hour or a count.</summary>
    public static int Whole(double value) => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
        ? (int)value
        : throw new PropagationException("NotAWholeNumber", $"{value} is not a whole number of a usable size.");

    /// <summary>Scales in decimal, so that 7100.1 kHz is exactly the number 7.1001 MHz.</summary>
    private static double ShiftDecimalPoint(string number, double value, int powerOfTen) =>
        number.AsSpan().ContainsAny('e', 'E')
            ? value * Math.Pow(10, powerOfTen)
            : double.Parse(InvariantText.Of($"{number}e{powerOfTen}"), CultureInfo.InvariantCulture);

    private static PropagationException NotANumber(string text, Unit unit) => new(
        "NotANumber", $"'{text}' is not a finite number. Write it like 7.5{UnitTable.Symbol(unit)}, with no thousands separator.");

    private static PropagationException UnknownUnit(string text, string symbol, Unit unit)
    {
        if (!char.IsLetter(symbol[0]) && symbol[0] != '%')
        {
            return NotANumber(text, unit);
        }

        string known = string.Join(", ", UnitTable.Spellings(unit).Select(spelling => spelling.Symbol));
        string remedy = known.Length == 0 ? "Give a plain number." : $"Use one of: {known}.";
        return new PropagationException("UnknownUnit", $"'{text}' has the unit '{symbol}', which does not fit here. {remedy}");
    }
}
