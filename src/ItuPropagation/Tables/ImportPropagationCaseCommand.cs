using System.Collections;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.IO.Tables.Cases;
using ItuPropagation.IO.Validation;

namespace ItuPropagation.Commands;

/// <summary>Reads a table of circuits, links or measurements into objects that pipe into any other command.</summary>
/// <remarks>
/// <para>
/// The file may be CSV, xlsx, xls or JSON. Its encoding, separator and decimal mark are detected, and titles above the header
/// and blank rows are passed over. A column is matched to a parameter without regard to case, spaces or underscores. A unit
/// may stand in the title, as in Frequency (kHz), or in the cell. A position takes one column, such as From, or two, such
/// as Tx Lat and Tx Lon. An empty cell means the parameter's default.
/// </para>
/// <para>
/// Other columns, such as Name, are kept and reach the results; one that is a near miss for a known column is warned of. A
/// bad row is an error that gives the file, line, column and value, and the other rows go on. Rows are streamed. The limits
/// are 2 GB for a file, 1 GB for an unpacked worksheet, 1 MB for a row and 1,000 columns; 50 MB for xls, and 32 MB for
/// a JSON object that holds all the rows.
/// </para>
/// <para>
/// These are read in their own layouts: ITU's data bank D1; WSPR spots from WSJT-X, wsprnet and wspr.live; Winlink's gateways;
/// and, up to 16 MB, VOACAP's places (.geo), the HFDL system table and EiBi's schedule. A listed station is the To of its row.
/// Nested JSON gives a row for each innermost object.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content circuits.csv 'Name;Tx Lat;Tx Lon;To;Frequency (kHz);Power', 'Atlantic;51,5;-0,12;FN30as;14200;0,4 kW'
/// Import-PropagationCase circuits.csv
/// </code>
/// Reads a list as a German spreadsheet saves it. The case has Name, From, To, FrequencyMHz and PowerW.
/// </example>
/// <example>
/// <code>
/// Set-Content log.csv 'Call,QRG', 'DLF,6190'
/// Import-PropagationCase log.csv -Rename @{ Call = 'Name'; QRG = 'Frequency (kHz)' }
/// </code>
/// Gives columns the names and units that the file lacks, without editing it.
/// </example>
/// <seealso cref="ExportPropagationResultCommand"/>
[Cmdlet(VerbsData.Import, "PropagationCase"), OutputType(typeof(PSObject))]
[Forms("Path", "LiteralPath")]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class ImportPropagationCaseCommand : PropagationCmdlet
{
    private const int RowsBetweenProgress = 1024;

    /// <summary>The files to read. Wildcards are allowed, and files may be piped from Get-ChildItem.</summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>Files to read, named exactly: brackets and stars are no wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>The sheet of a workbook to read.</summary>
    /// <value>The first visible sheet that has known columns</value>
    [Parameter, Text]
    public string? Worksheet { get; set; }

    /// <summary>Titles to read in place of those in the file, as in @{ QRG = 'Frequency (kHz)' }.</summary>
    [Parameter]
    public IDictionary? Rename { get; set; }

    /// <summary>The character between the cells of a text file.</summary>
    /// <value>Detected: comma, semicolon, tab or vertical bar</value>
    [Parameter]
    public string? Delimiter { get; set; }

    /// <summary>The decimal mark, '.' or ','. It settles numbers such as 1,500: the other mark then separates thousands.</summary>
    /// <value>Detected</value>
    [Parameter, Text]
    public string? DecimalMark { get; set; }

    /// <summary>The name or code page of a text file's encoding, such as windows-1251 or 932. A byte-order mark wins over it.</summary>
    /// <value>Detected: UTF-8, UTF-16, or else Windows-1252</value>
    [Parameter, Text]
    public string? Encoding { get; set; }

    private protected override void Process()
    {
        var options = new TableOptions
        {
            Warn = Warn,
            Worksheet = Worksheet,
            Encoding = Encoding is null ? null : TextFile.EncodingNamed(Encoding),
            Separator = Delimiter switch
            {
                null => null,
                [var letter] when letter is '\t' or (>= ' ' and <= '~' and not '"') && !char.IsLetterOrDigit(letter) => letter,
                _ => throw new PropagationException("InvalidDelimiter", $"'{Delimiter}' cannot separate cells. Give one ASCII sign, such as ';', or \"`t\" for a tab."),
            },
            DecimalMark = DecimalMark switch
            {
                null => null,
                "." or "," => DecimalMark[0],
                _ => throw new PropagationException("InvalidDecimalMark", $"'{DecimalMark}' is not a decimal mark. Give '.' or ','."),
            },
        };
        Each(ExistingFiles(Path, LiteralPath), file => Import(file, options));
    }

    private void Import(string file, TableOptions options)
    {
        if (DataBankD1.IsBank(file))
        {
            Write(DataBankD1.Columns, DataBankD1.Read(file, Report));
            return;
        }

        (string, string)[] newTitles = Rename is null ? [] : [.. Rename.Keys.Cast<object>().Select(old => ($"{old}", $"{Rename[old]}".Trim()))];
        using var reader = CaseReader.Open(file, ModuleVocabulary.Instance, options, newTitles);
        Write(reader.Names, reader.Cases(Report));
    }

    private void Write(string[] names, IEnumerable<object?[]> rows)
    {
        long count = 0;
        foreach (object?[] values in rows)
        {
            WriteUsual(ObjectShortcuts.NewCustomObject(names, values, areNamesKnown: count > 0));
            if (++count % RowsBetweenProgress == 0)
            {
                ShowProgress("Reading cases", count, 0);
            }
        }
    }
}
