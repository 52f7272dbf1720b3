namespace ItuPropagation.IO.Tables;

/// <summary>The sizes past which a table is refused.</summary>
internal static class TableLimits
{
    public const long FileBytes = 2_000_000_000;
    public const int RowBytes = 1_000_000;

    /// <summary>For a JSON object that holds all the rows inside it, and so is held in memory.</summary>
    public const int OuterObjectBytes = 32_000_000;

    public const int Columns = 1000;
    public const long UnpackedBytes = 1_000_000_000;

    /// <summary>For the parts of a workbook that are held in memory: its shared text, styles and list of sheets.</summary>
    public const long HeldPartBytes = 100_000_000;

    /// <summary>Real worksheets unpack to 5 to 30 times their size.</summary>
    public const int PackingRatio = 200;

    public static PropagationException Exceeded(string where, InvariantText what) => new("FileTooLarge", $"{where}: {what.ToString()}");
}
