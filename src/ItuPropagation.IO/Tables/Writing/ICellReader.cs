namespace ItuPropagation.IO.Tables;

/// <summary>Reads the cells of immutable objects, on any thread, so that a writer can leave that until it formats them.</summary>
internal interface ICellReader
{
    int ColumnCount { get; }

    /// <summary>Fills in an object's cells. One that repeats the cell above may be the same object.</summary>
    /// <param name="source">The object.</param>
    /// <param name="sourceAbove">The object that this reader read into <paramref name="above"/>, or null if there is none.</param>
    /// <param name="above">Its cells.</param>
    /// <param name="cells">Where to put the cells.</param>
    void Read(object source, object? sourceAbove, ReadOnlySpan<object?> above, Span<object?> cells);

    object?[] Read(object source)
    {
        object?[] cells = new object?[ColumnCount];
        Read(source, null, [], cells);
        return cells;
    }
}
