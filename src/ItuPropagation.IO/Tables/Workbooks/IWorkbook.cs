namespace ItuPropagation.IO.Tables;

/// <summary>A file of worksheets.</summary>
internal interface IWorkbook : IDisposable
{
    string Path { get; }

    IReadOnlyList<(string Name, bool Visible)> Sheets { get; }

    /// <summary>The rows of a sheet, by its place among <see cref="Sheets"/>. One sheet is read at a time.</summary>
    IEnumerable<TableRow> Rows(int sheet, Action<string>? warn);
}
