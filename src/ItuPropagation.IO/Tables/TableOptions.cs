using System.Text;

namespace ItuPropagation.IO.Tables;

/// <summary>What a caller knows about a table before it is read. Whatever is left out is detected.</summary>
internal sealed record TableOptions
{
    /// <summary>Whether a title is one that the caller reads. It tells the header from the lines above it.</summary>
    public Func<string, bool> IsKnownColumn { get; init; } = _ => false;

    /// <summary>Whether a title is that of a column of numbers. Only such columns show which decimal mark is in use.</summary>
    public Func<string, bool> IsNumberColumn { get; init; } = _ => true;

    /// <summary>Accepts a table of bare numbers, whose titles are then all empty.</summary>
    public bool HeaderIsOptional { get; init; }

    /// <summary>
    /// Recognizes other programs' lists of stations and logs, and gives them titles that say what they mean.
    /// </summary>
    public bool KnowsLists { get; init; }

    public Action<string>? Warn { get; init; }

    public Encoding? Encoding { get; init; }

    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    public string? Worksheet { get; init; }
}
