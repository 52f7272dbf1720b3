using System.Collections;
using System.Globalization;

namespace ItuPropagation.Commands;

/// <summary>A piped object as named cells, whether it is a live result, one read back, a hash table or the user's own.</summary>
/// <param name="layout">The names of the cells.</param>
/// <param name="result">A live result, whose properties are the first cells.</param>
/// <param name="cells">The other cells. A property that may be slow or fail stands for its value until that is asked for.</param>
internal sealed class Row(RowLayout layout, object? result, object?[] cells)
{
    public static readonly Row Empty = new(new RowLayout(null, [], []), null, []);

    public RowLayout Layout => layout;

    /// <summary>The result itself, if it is live and nothing has been added to it.</summary>
    public object? UneditedResult => cells.Length == 0 ? result : null;

    /// <summary>A cell, or null if there is none of that name.</summary>
    public object? this[string name] => layout.IndexOf(name) is >= 0 and var index ? this[index] : null;

    public object? this[int index]
    {
        get
        {
            if (index < layout.Properties.Length)
            {
                return layout.Properties[index].GetValue(result);
            }

            object? cell = cells[index - layout.Properties.Length];
            return cell is PSPropertyInfo property ? property.Value : cell;
        }
    }

    /// <summary>Reads one object. For many, a <see cref="RowReader"/> is quicker.</summary>
    public static Row Of(PSObject? item) => new RowReader().Read(item);

    public static bool IsBlank(object? cell) => ArgumentAttribute.Unwrap(cell) switch
    {
        null or DBNull => true,
        string text => string.IsNullOrWhiteSpace(text),
        _ => false,
    };

    /// <summary>A cell's text, untrimmed, with a date as yyyy-MM-dd.</summary>
    public static string? TextOf(object? cell) => ArgumentAttribute.Unwrap(cell) switch
    {
        null => null,
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        IList list => string.Join(',', list.Cast<object?>().Select(part => Convert.ToString(part, CultureInfo.InvariantCulture))),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    /// <summary>The same without the spaces around it, or null for an empty cell.</summary>
    public static string? TrimmedTextOf(object? cell) => TextOf(cell)?.Trim() is { Length: > 0 } text ? text : null;

    public bool Has(string name) => !IsBlank(this[name]);

    public string? Text(string name) => TrimmedTextOf(this[name]);

    public string? UntrimmedText(string name) => TextOf(this[name]);

    /// <summary>The first of these cells that holds something, as a parameter would read it; or null.</summary>
    public object? Read(ArgumentAttribute parser, params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (Has(name))
            {
                return Read(parser, layout.IndexOf(name));
            }
        }

        return null;
    }

    public object? Read(ArgumentAttribute parser, int index)
    {
        try
        {
            return parser.ReadCell(this[index]);
        }
        catch (PropagationException error)
        {
            // The same chain of exceptions as PowerShell gives for a typed value that cannot be read.
            var cause = new ArgumentTransformationMetadataException(error.Message, error);
            throw new PropagationException(error.ErrorId, $"{layout.Names[index]} of the piped object: {error.Message}", cause);
        }
    }

    /// <summary>The cells that are not a live result's own.</summary>
    public IEnumerable<(string Name, object? Value)> AddedCells() =>
        Enumerable.Range(layout.Properties.Length, cells.Length).Where(layout.IsData).Select(index => (layout.Names[index], this[index]));
}
