using ItuPropagation.MfPlanning;

namespace ItuPropagation.Commands;

/// <summary>
/// For an <c>MfAntenna?</c> parameter: an antenna, what a job or a file has left of one, or its text.
/// </summary>
internal sealed class MfAntennaArgumentAttribute : ArgumentAttribute
{
    /// <summary>Whether a cell holds an LF or MF antenna. The HF cmdlets have a column of the same name.</summary>
    public static bool Holds(object? cell) => Unwrap(cell) is { } value && MfAntennaText.IsOne(TextOf(value));

    /// <summary>
    /// Warns of an antenna of another kind in a row of the user's. An HF result's is only handed on.
    /// </summary>
    public static void WarnIfForeign(Row row, bool isHarmless, WarningSink warn)
    {
        if (!isHarmless
            && row.Text(nameof(MfAntenna.TxAntenna)) is { } text
            && !Holds(row[nameof(MfAntenna.TxAntenna)]))
        {
            warn(
                "ForeignAntenna",
                $"The piped TxAntenna '{text}' is not an LF or MF antenna, and is not used here. Make one with New-MfAntenna.");
        }
    }

    /// <summary>A piped antenna of another kind counts as none.</summary>
    public override object? ReadCell(object? cell) => Holds(cell) ? Read(cell) : null;

    protected override object Convert(object value) => value switch
    {
        MfAntenna antenna => antenna,
        Array => Items(value).ToArray() is [var only]
            ? Convert(only)
            : throw new PropagationException("OneValueOnly", "This takes one antenna, not a list."),
        _ => MfAntenna.Parse(TextOf(value)),
    };

    private static string TextOf(object value) =>
        value is PSObject bag && bag.Properties[nameof(MfAntenna.TxAntenna)]?.Value is { } text
            ? Text(text)
            : Text(value);
}
