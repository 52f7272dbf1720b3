using ItuPropagation.IO.Charts;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Writes results to a CSV, xlsx, JSON or GeoJSON file, the same in every culture.</summary>
/// <remarks>
/// <para>
/// Numbers are written in full with a decimal point, and Import-PropagationCase reads the file back to the same values.
/// Results of different kinds may be mixed: the table has every column of any of them. The file is replaced only when the
/// new one is whole, and not at all if nothing is piped in.
/// </para>
/// <para>
/// Text stays text. In CSV, a name that a spreadsheet would run, such as =1+1, gets an apostrophe in front, which
/// Import-PropagationCase removes. A worksheet holds at most 1,048,575 rows and 10 million cells. GeoJSON is written
/// as by Export-PropagationGeoJson.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Get-SunspotNumber -Flux 70..200:10 | Export-PropagationResult flux.xlsx
/// Import-PropagationCase flux.xlsx | Select-Object SourceValue, SunspotNumber
/// </code>
/// Writes a workbook and reads it back.
/// </example>
/// <seealso cref="ImportPropagationCaseCommand"/>
[Cmdlet(VerbsData.Export, "PropagationResult", SupportsShouldProcess = true), OutputType(typeof(void))]
public sealed class ExportPropagationResultCommand : PropagationCmdlet
{
    private static readonly NameSet<string> Formats = new("Format", ("Csv", ".csv"), ("Xlsx", ".xlsx"), ("Json", ".json"), ("GeoJson", ".geojson"));

    private IRowWriter? writer;

    /// <summary>The file to write.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>The format of the file.</summary>
    /// <value>The one that the file's extension names</value>
    [Parameter, Text, Names(typeof(ExportPropagationResultCommand), nameof(Formats))]
    public string? Format { get; set; }

    /// <summary>The results, or any other objects or hash tables, each of which becomes a row.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Replaces the file if it exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override object? CurrentItem => InputObject;

    private protected override void Begin()
    {
        string path = FullPath(Require(Path, nameof(Path)));
        string format = Format is not null ? Formats.Find(Format).Name
            : Formats.FirstOrDefault(name => path.EndsWith(Formats[name], StringComparison.OrdinalIgnoreCase))
            ?? throw new PropagationException("UnknownFormat", $"'{Path}' does not end in .csv, .xlsx, .json or .geojson. Rename it, or add -Format.");
        if (MayWrite(path, Force))
        {
            writer = format == "GeoJson" ? new GeoJsonWriter(path, Force) : new TableWriter(path, format, Force, Warn);
        }
    }

    private protected override void Process()
    {
        if (writer is null || InputObject is null)
        {
            return;
        }

        foreach (PSObject item in ObjectCells.Items(InputObject))
        {
            List<(string, object?)> cells = ObjectCells.Of(item);
            try
            {
                writer.Add(cells);
            }
            catch (PropagationException error)
            {
                // A table with rows missing must not pass for the whole.
                ThrowTerminatingError(new ErrorRecord(error, error.ErrorId, ErrorCategory.WriteError, Path));
            }
        }
    }

    private protected override void End()
    {
        if (writer?.Count == 0)
        {
            WriteWarning($"There were no results, so '{Path}' was not written.");
        }
        else
        {
            writer?.Commit(StopToken);
        }

        Release();
    }

    private protected override void Release()
    {
        writer?.Dispose();
        writer = null;
    }
}
