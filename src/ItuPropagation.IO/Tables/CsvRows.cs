using System.Text;
using CsvHelper;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>The rows of a text file of separated values.</summary>
internal static class CsvRows
{
    private const int SampleLetters = 1 << 16;
    private const int SampleRows = 100;

    /// <summary>The comma is last, since it may also be a decimal mark or stand inside a position.</summary>
    private static readonly char[] Separators = ['\t', ';', '|', ','];

    /// <summary>The start of a text, from which its format and separator are told.</summary>
    public static string Start(TextReader text)
    {
        char[] letters = new char[SampleLetters];
        return new string(letters, 0, text.ReadBlock(letters));
    }

    /// <summary>The separator that Excel's first line names, or else the one that makes the best table of the text.</summary>
    public static char DetectSeparator(string start, Func<string, bool> isKnown)
    {
        if (start.TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, '\r' or '\n' or '"', ..] && Separators.Contains(named))
        {
            return named;
        }

        return Separators.MaxBy(separator => TableLayout.Find(
            [.. Parse("", new StringReader(start), separator, multiline: false).Where(row => !row.IsBlank).Take(SampleRows)], isKnown).Merit);
    }

    /// <summary>After a quote that is never closed, each line is one row, so that the quote spoils only its own.</summary>
    public static IEnumerable<TableRow> Read(string path, Encoding encoding, char separator)
    {
        TextReader Open() => TextFile.Open(path, TableLimits.FileBytes, encoding: encoding);
        TableRow? lastRow = null;
        bool spoilt = false;
        foreach (TableRow row in Parse(path, Open(), separator, multiline: true))
        {
            if (spoilt = row.Fault is not null)
            {
                break;
            }

            lastRow = row;
            yield return row;
        }

        int lastSound = lastRow is null ? 0 : lastRow.Line + lastRow.Cells.Sum(cell => cell.AsSpan().Count('\n'));
        foreach (TableRow row in spoilt ? Parse(path, Open(), separator, multiline: false).Where(row => row.Line > lastSound) : [])
        {
            yield return row.Fault?.ErrorId == "FileTooLarge" ? throw row.Fault : row;
        }
    }

    private static IEnumerable<TableRow> Parse(string path, TextReader text, char separator, bool multiline)
    {
        bool unclosed = false;
        using CsvReader csv = CsvReader.Create(text, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = true,
            AllowLineBreaksInQuotes = multiline,
            MaxRecordSize = TableLimits.RowBytes,

            // A quote inside a cell is the seconds of 51°30'10"N.
            OnMalformedRecord = record => unclosed |= record.Reason is CsvMalformedReason.UnterminatedQuote or CsvMalformedReason.LineBreakInQuotes
                || record.RawRecord.AsSpan().ContainsAny('\r', '\n'),
        });
        for (int line = 0; ; unclosed = false)
        {
            bool? read = TryRead(path, csv);
            if (read is false)
            {
                yield break;
            }

            if (read is null || csv.FieldCount > TableLimits.RowBytes / 50)
            {
                yield return new TableRow(int.MaxValue, [], TableLimits.Exceeded(
                    $"'{path}'", $"the row after line {line} has over {TableLimits.RowBytes:N0} bytes or {TableLimits.Columns:N0} columns. Is this file a table?"));
                yield break;
            }

            line = (int)csv.LineNumber;
            string[] cells = new string[csv.FieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = CellText.Unprotect(CellText.Clean(csv.GetString(i)));
            }

            yield return new TableRow(line, cells, unclosed
                ? new PropagationException("UnclosedQuote", $"'{path}', line {line}: the quote before '{CellText.Excerpt(cells[^1])}' is never closed.")
                : null);
        }
    }

    /// <summary>Whether there is another record, or null if it is too long.</summary>
    private static bool? TryRead(string path, CsvReader csv)
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException)
        {
            return null;
        }
        catch (IOException error)
        {
            throw new PropagationException("FileUnreadable", $"'{path}' cannot be read. {error.Message}", error);
        }
    }
}
