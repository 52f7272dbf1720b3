using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// The objects of a JSON array, or of a file with one on each line, as rows. One that holds a list of others gives a row for
/// each of those. Columns are added as they are met.
/// </summary>
internal sealed partial class JsonRows(string path, Encoding encoding, bool knowsLists)
{
    private readonly Dictionary<string, int> columns = [];
    private byte[] buffer = new byte[TableLimits.RowBytes];
    private JsonReaderState state = new(new JsonReaderOptions
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    });

    private int start;
    private int end;
    private int line = 1;
    private bool atEnd;
    private bool isInArray;

    /// <summary>The names of the properties that have been met so far.</summary>
    public List<string> Titles { get; } = [];

    public static bool Recognizes(string start) => Opening().IsMatch(start);

    public IEnumerable<TableRow> Read()
    {
        using StreamReader text = TextFile.Open(path, TableLimits.FileBytes, encoding: encoding);
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] letters = new char[1 << 14];
        while (true)
        {
            if (Guard(Next) is ({ } item, int first))
            {
                using (item)
                {
                    using IEnumerator<TableRow> rows = ToRows(item.RootElement, first).GetEnumerator();
                    while (Guard(rows.MoveNext))
                    {
                        yield return rows.Current;
                    }
                }
            }
            else if (atEnd)
            {
                yield break;
            }
            else
            {
                Refill(text, encoder, letters);
            }
        }
    }

    private void Refill(StreamReader text, Encoder encoder, char[] letters)
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        int room = Encoding.UTF8.GetMaxByteCount(letters.Length);
        if (buffer.Length - end < room)
        {
            int limit = isInArray ? TableLimits.RowBytes : TableLimits.OuterObjectBytes;
            if (buffer.Length >= limit)
            {
                throw TableLimits.Exceeded(
                    InvariantText.Of($"'{path}', line {line}"), $"one object takes about {limit:N0} bytes or more.");
            }

            Array.Resize(ref buffer, Math.Min(4 * buffer.Length, limit));
        }

        while (!atEnd && buffer.Length - end >= room)
        {
            int count = text.ReadBlock(letters);
            atEnd = count == 0;
            end += encoder.GetBytes(letters.AsSpan(0, count), buffer.AsSpan(end), flush: atEnd);
        }
    }

    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new PropagationException("InvalidJson", $"'{path}' is damaged after line {line}, and the rest is not read. {error.Message}", error);
        }
    }

    /// <summary>The next value with its first line, or null if the buffer does not hold all of it.</summary>
    private (JsonDocument? Item, int Line) Next()
    {
        var reader = new Utf8JsonReader(buffer.AsSpan(start..end), atEnd, state);
        while (reader.Read())
        {
            if (reader.CurrentDepth == 0 && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.EndArray)
            {
                continue;
            }

            isInArray = reader.CurrentDepth > 0;
            int first = line + buffer.AsSpan(start, (int)reader.TokenStartIndex).Count((byte)'\n');
            if (!JsonDocument.TryParseValue(ref reader, out JsonDocument? item))
            {
                break;
            }

            line += buffer.AsSpan(start, (int)reader.BytesConsumed).Count((byte)'\n');
            (start, state) = (start + (int)reader.BytesConsumed, reader.CurrentState);
            return (item, first);
        }

        return default;
    }

    private IEnumerable<TableRow> ToRows(JsonElement item, int first)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            yield return Faulty(first, $"'{CellText.Excerpt(item.GetRawText())}' is not an object.");
            yield break;
        }

        foreach (List<JsonCell> record in JsonRecords.Of(item))
        {
            if (knowsLists)
            {
                KnownLists.AmendWinlink(record);
            }

            yield return ToRow(record, first);
        }
    }

    private TableRow ToRow(List<JsonCell> record, int first)
    {
        var cells = new List<string?>(Titles.Count);
        var numbers = new List<int>();
        foreach (JsonCell cell in record)
        {
            int column = ColumnOf(cell.Title);
            cells.AddRange(Enumerable.Repeat<string?>(null, Math.Max(0, column + 1 - cells.Count)));
            if (cells[column] is not null)
            {
                return Faulty(first, $"the object has '{CellText.Excerpt(cell.Title)}' twice.");
            }

            cells[column] = cell.Text;
            if (cell.IsNumber)
            {
                numbers.Add(column);
            }
        }

        return new TableRow(first, [.. cells.Select(cell => cell ?? "")]) { StoredNumbers = numbers };
    }

    private int ColumnOf(string title)
    {
        if (columns.TryGetValue(title, out int column))
        {
            return column;
        }

        if (Titles.Count == TableLimits.Columns)
        {
            throw TableLimits.Exceeded($"'{path}'", $"it has over {TableLimits.Columns:N0} columns.");
        }

        Titles.Add(CellText.Clean(title));
        return columns[title] = Titles.Count - 1;
    }

    private TableRow Faulty(int first, string reason) =>
        new(first, [], new PropagationException("InvalidJson", $"'{path}', line {first}: {reason}"));

    /// <summary>The start of an array of objects or of an object, after any comments.</summary>
    [GeneratedRegex(@"^(?>\s+|//[^\r\n]*|/\*.*?\*/)*(?:\[\s*[{\]/]|\{\s*[""/])", RegexOptions.Singleline)]
    private static partial Regex Opening();
}
