using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables.Cases;

/// <summary>What a column holds.</summary>
internal enum ColumnKind
{
    Text,

    /// <summary>Commands differ on its unit or its type, so that only the one which receives it can read it.</summary>
    Mixed,
    Number,
    WholeNumber,
    Flag,
    Month,
    Hour,
    Date,
    Position,
}

/// <summary>A name that some command takes from the pipeline, or that some result has.</summary>
/// <param name="Property">The name under which the column is handed on, which ends in its unit where commands allow.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Unit">The unit of a bare number.</param>
internal sealed record KnownColumn(string Property, ColumnKind Kind, Unit Unit = Unit.None)
{
    /// <summary>False for a name that only results have. Such a column is typed where it can be, and never refused.</summary>
    public bool IsInput { get; init; } = true;

    /// <summary>Whether only a result of the module would have a column of this name.</summary>
    public bool ShowsAResult { get; init; }

    /// <summary>The parameter's own reading of a cell, for months, hours and flags.</summary>
    public Func<string, object>? Read { get; init; }

    /// <summary>Other names of the same parameter, one of which may suit a title's unit better.</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    public bool HoldsNumbers => Kind is ColumnKind.Number or ColumnKind.WholeNumber or ColumnKind.Mixed;
}
