using System.Collections;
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
/// <example>
/// <code>
/// Get-HfCoverage -From JO62qm -Month 6 -UtcHour 12 -SunspotNumber 100 -Frequency 14.2 -Step 30 |
///     Export-PropagationResult world.csv -Property Latitude, Longitude, Snr*, UsablePercent
/// </code>
/// Writes a few columns of a coverage, which makes a far smaller file.
/// </example>
/// <seealso cref="ImportPropagationCaseCommand"/>
[Cmdlet(VerbsData.Export, "PropagationResult", SupportsShouldProcess = true), OutputType(typeof(void))]
public sealed class ExportPropagationResultCommand : PropagationCmdlet
{
    private static readonly NameSet<string> Formats = new("Format", ("Csv", ".csv"), ("Xlsx", ".xlsx"), ("Json", ".json"), ("GeoJson", ".geojson"));

    private IRowWriter? writer;
    private ColumnChoice? choice;
    private ExportRows? rows;

    /// <summary>The file to write.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>The format of the file.</summary>
    /// <value>The one that the file's extension names</value>
    [Parameter, Text, Names(typeof(ExportPropagationResultCommand), nameof(Formats))]
    public string? Format { get; set; }

    /// <summary>The columns to write, in this order. Wildcards are allowed. For GeoJSON, include those of the position.</summary>
    /// <value>All</value>
    [Parameter]
    public string[]? Property { get; set; }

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
        choice = Property is null ? null : new ColumnChoice(Property);
        if (MayWrite(path, Force))
        {
            rows = new ExportRows(choice);
            writer = format switch
            {
                "Csv" => new TableWriter(path, TableSyntax.Csv, Force),
                "Json" => new TableWriter(path, TableSyntax.Json, Force),
                "Xlsx" => new WorkbookWriter(path, Force, Warn),
                _ => new GeoJsonWriter(path, Force),
            };
        }
    }

    private protected override void Process()
    {
        if (writer is null || InputObject is null)
        {
            return;
        }

        if (InputObject.BaseObject is not IList)
        {
            Add(InputObject);
            return;
        }

        foreach (PSObject item in ObjectCells.Items(InputObject))
        {
            Add(item);
        }
    }

    private protected override void End()
    {
        if (writer?.Count == 0)
        {
            WriteWarning($"There were no results, so '{Path}' was not written.");
        }
        else if (writer is not null)
        {
            CheckChoice();
            writer.Commit(StopToken);
        }

        Release();
    }

    private protected override void Release()
    {
        writer?.Dispose();
        writer = null;
    }

    private void Add(PSObject item)
    {
        ExportRow row = rows!.Read(item);
        try
        {
            row.AddTo(writer!);
        }
        catch (PropagationException error)
        {
            // A table with rows missing must not pass for the whole.
            ThrowTerminatingError(new ErrorRecord(error, error.ErrorId, ErrorCategory.WriteError, Path));
        }
    }

    /// <summary>A slip in one name does not cost a long run its file, but a file of nothing replaces none.</summary>
    private void CheckChoice()
    {
        string[] unmatched = [.. choice?.Unmatched ?? []];
        if (unmatched.Length == 0)
        {
            return;
        }

        string complaint = $"No result has a property '{string.Join("' or '", unmatched)}'";
        if (unmatched.Length == Property!.Length)
        {
            throw new PropagationException("UnknownColumn", $"{complaint}, so '{Path}' was not written. Get-Member lists them.");
        }

        WriteWarning($"{complaint}. Get-Member lists them.");
    }
}
