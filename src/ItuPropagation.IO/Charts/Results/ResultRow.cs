using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Charts;

/// <summary>A result that is read by the names of its properties, so that one from a file is as good as a live one.</summary>
/// <param name="read">Gives a property's value, or <see cref="Absent"/>.</param>
internal sealed class ResultRow(Func<string, object?> read)
{
    public static readonly object Absent = new();

    /// <summary>No result comes near this, and an axis cannot be laid out for numbers close to overflow.</summary>
    private const double Largest = 1e12;

    /// <summary>All its properties, if it was made from them.</summary>
    public IReadOnlyList<(string Name, object? Value)> Cells { get; private init; } = [];

    public static ResultRow Of(IReadOnlyList<(string Name, object? Value)> cells) =>
        new(name => Find(cells, name)) { Cells = cells };

    /// <summary>Reads a number as Export-Csv writes it in any culture.</summary>
    public static bool TryParse(string text, out double number)
    {
        text = NumberText.Normalize(text);
        return NumberText.TryParsePlain(text.Replace(',', '.'), out number)
            && !NumberText.MayHaveThousands(text);
    }

    public static int Whole(string name, double value, int lowest, int highest)
    {
        if (!double.IsInteger(Check.InRange(value, lowest, highest, name)))
        {
            throw new PropagationException(
                "InvalidNumber", $"A result's {name} is {value}. It must be a whole number.");
        }

        return (int)value;
    }

    public bool Has(string name) => read(name) != Absent;

    /// <summary>The text of a property, or null if it is empty or absent.</summary>
    public string? Text(string name)
    {
        object? value = read(name);
        string? text = value == Absent ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
        return string.IsNullOrEmpty(text) ? null : text;
    }

    public bool IsSet(string name) => bool.TrueString.Equals(Text(name), StringComparison.OrdinalIgnoreCase);

    /// <summary>The number in a property, or null if it is empty or absent.</summary>
    public double? Optional(string name)
    {
        object? value = read(name);
        return value == Absent ? null : ToNumber(name, value);
    }

    /// <summary>The number in a property that the result must have, or null if it is empty.</summary>
    public double? Number(string name)
    {
        object? value = read(name);
        return value == Absent ? throw Lacks(name) : ToNumber(name, value);
    }

    public double Required(string name) =>
        Number(name) ?? throw new PropagationException("InvalidNumber", $"A result's {name} is empty. It must be a number.");

    public int Hour() => Whole("UtcHour", Required("UtcHour"), 0, 24) % 24;

    /// <summary>The place in a property that the result must have, or null if it is empty. Latitude goes with Longitude.</summary>
    public Position? Place(string name)
    {
        if (name == "Latitude")
        {
            return (Number("Latitude"), Number("Longitude")) is ({ } north, { } east) ? new Position(north, east) : null;
        }

        if (Text(name) is { } text)
        {
            return Position.Parse(text);
        }

        return Has(name) ? null : throw Lacks(name);
    }

    private static PropagationException Lacks(string name) =>
        new("MixedResults", $"A result has no {name}, which is needed here. Pipe in results of one kind.");

    private static object? Find(IReadOnlyList<(string Name, object? Value)> cells, string name)
    {
        for (int i = 0; i < cells.Count; i++)
        {
            if (cells[i].Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return cells[i].Value;
            }
        }

        return Absent;
    }

    private static double? ToNumber(string name, object? value) => value switch
    {
        null or "" => null,
        int whole => whole,
        double number => Check.InRange(number, -Largest, Largest, name),
        string text when TryParse(text, out double number) => Check.InRange(number, -Largest, Largest, name),
        _ => throw new PropagationException(
            "InvalidNumber", $"A result's {name} is '{CellText.Excerpt(value.ToString() ?? "")}'. It must be a number."),
    };
}
