using System.Text;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;
using ItuPropagation.Planning;

namespace ItuPropagation.IO.Broadcast;

/// <summary>A schedule in the format of Article 12 and HFCC. It keeps all that is not a row, so that the file can be written back as it was.</summary>
internal sealed partial class ScheduleFile
{
    public const long MostBytes = 16 << 20;

    private const int MostBadRows = 1000;
    private const string UsualNewLine = "\r\n";

    private Encoding encoding = Encoding.Latin1;
    private byte[] byteOrderMark = [];
    private string header = "", trailer = "", newLine = UsualNewLine;

    public List<HfRequirement> Rows { get; } = [];

    /// <summary>One for each row that could not be read.</summary>
    public List<PropagationException> Faults { get; } = [];

    public static bool IsComment(string line) => line.AsSpan().Trim(" \t\u00A0\u001A\0\uFEFF") is [] or [';', ..];

    public static ScheduleFile Read(string path)
    {
        var file = new ScheduleFile();
        var comments = new StringBuilder();
        int number = 0;
        foreach (Match line in Line().Matches(file.Decode(path)))
        {
            (string text, string ending) = (line.Groups["text"].Value, line.Groups["ending"].Value);
            file.newLine = ++number == 1 && ending.Length > 0 ? ending : file.newLine;
            if (IsComment(text))
            {
                comments.Append(line.Value);
            }
            else if (file.TryRow(text, path, number) is { } row)
            {
                file.header = file.Rows.Count == 0 ? comments.ToString() : file.header;
                file.Rows.Add(row with { Surroundings = new Surroundings(file, file.Rows.Count == 0 ? "" : comments.ToString(), ending) });
                comments.Clear();
            }
        }

        file.trailer = comments.ToString();
        return file.Rows.Count > 0 ? file : throw NotASchedule(path, file.Faults.FirstOrDefault());
    }

    /// <summary>
    /// The bytes of a schedule. The header, encoding and line ends are those of the first row's file. A row that has left
    /// the process no longer knows them, and they are then read from that file if it is still there.
    /// </summary>
    public static byte[] Write(IReadOnlyList<HfRequirement> rows)
    {
        ScheduleFile model = rows.Select(row => row.Surroundings).OfType<Surroundings>().FirstOrDefault()?.File ?? Reread(rows[0].SourcePath) ?? Blank(rows);
        var text = new StringBuilder(model.header);
        foreach ((int index, HfRequirement row) in rows.Index())
        {
            var around = row.Surroundings as Surroundings;
            bool keepsEnding = around?.File == model && (around.Ending.Length > 0 || (index == rows.Count - 1 && model.trailer.Length == 0));
            text.Append(around?.Comments).Append(model.LineOf(row)).Append(keepsEnding ? around!.Ending : model.newLine);
        }

        return [.. model.byteOrderMark, .. model.encoding.GetBytes(text.Append(model.trailer).ToString())];
    }

    /// <summary>What an import of the file would say of those rows that are new or changed.</summary>
    public static IEnumerable<string> Doubts(IReadOnlyList<HfRequirement> rows, string path)
    {
        var references = new ScheduleReferences(null);
        HfRequirement[] changed = [.. rows.Where(row => ScheduleLayout.Write(row) != row.SourceText)];
        if (ScheduleRules.Summary(Array.ConvertAll(changed, row => row with { SourceLine = null, Antenna = null })) is { } summary)
        {
            yield return InvariantText.Of($"Of the {changed.Length} new or changed rows of '{path}', "
                + $"these are written as they stand: {summary}.");
        }

        foreach (HfRequirement row in changed)
        {
            List<PropagationException> faults;
            try
            {
                faults = references.Faults(references.Complete(row with { SourcePath = row.SourcePath ?? path }));
            }
            catch (PropagationException error)
            {
                faults = [error];
            }

            foreach (PropagationException fault in faults)
            {
                yield return $"'{path}' is written, but an import will object. {fault.Message}";
            }
        }
    }

    private static PropagationException NotASchedule(string path, PropagationException? first) =>
        new(
            "NotASchedule",
            FileKind.Foreign(path, Readers.Schedule)?.Explain(path) ?? $"'{path}' is not a schedule in HFCC's "
                + $"fixed columns. {first?.Message ?? "It has no rows."}");

    private static ScheduleFile? Reread(string? path)
    {
        try
        {
            return path is null ? null : Read(path);
        }
        catch (PropagationException)
        {
            return null;
        }
    }

    /// <summary>The first line names the season, the notifying body and the date. Season A starts late in March and B late in October.</summary>
    private static ScheduleFile Blank(IReadOnlyList<HfRequirement> rows)
    {
        const int DaysIntoSeason = 10;
        DateOnly date = DateOnly.FromDayNumber(Math.Min(rows.Min(row => row.Airtime.First).DayNumber + DaysIntoSeason, DateOnly.MaxValue.DayNumber));
        string season = InvariantText.Of($"{(date.Month is >= 4 and <= 10 ? 'A' : 'B')}{(date.Year - (date.Month < 4 ? 1 : 0)) % 100:00}");
        string body = rows.Select(row => row.FrequencyManager).Distinct().ToArray() is [{ } only] ? only : "ALL";
        string today = InvariantText.Of($"{DateTime.UtcNow:dd-MMM-yyyy}").ToUpperInvariant();
        return new ScheduleFile { header = $"; {season} {body,-3} {today}{UsualNewLine}{ScheduleLayout.Titles}{UsualNewLine}" };
    }

    [GeneratedRegex(@"(?!\z)(?<text>[^\r\n]*)(?<ending>\r*\n|\r|\z)")]
    private static partial Regex Line();

    /// <summary>The format's encoding is ISO 8859-1, so that needs no warning, and plain ASCII counts as that.</summary>
    private string Decode(string path)
    {
        using StreamReader reader = TextFile.Open(path, MostBytes);
        string text = reader.ReadToEnd();
        byte[] mark = reader.CurrentEncoding.GetPreamble(), start = new byte[mark.Length];
        reader.BaseStream.Position = 0;
        reader.BaseStream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        byteOrderMark = start.SequenceEqual(mark) ? mark : [];
        encoding = reader.CurrentEncoding is UTF8Encoding && byteOrderMark.Length == 0 && Ascii.IsValid(text) ? Encoding.Latin1 : reader.CurrentEncoding;
        return text;
    }

    private HfRequirement? TryRow(string text, string path, int number)
    {
        try
        {
            return ScheduleLayout.Read(text) with { SourcePath = path, SourceLine = number, SourceText = text };
        }
        catch (PropagationException error)
        {
            Faults.Add(new PropagationException(error.ErrorId, $"'{path}', line {number}: {error.Message}", error));
            return Faults.Count <= MostBadRows ? null : throw NotASchedule(path, Faults[0]);
        }
    }

    private string LineOf(HfRequirement row)
    {
        try
        {
            string line = ScheduleLayout.Write(row);
            return encoding.GetString(encoding.GetBytes(line)) == line && !line.AsSpan().ContainsAny('\r', '\n')
                ? line
                : throw new PropagationException("FieldDoesNotFit", $"It holds a character that a line in {encoding.WebName} cannot.");
        }
        catch (PropagationException error)
        {
            throw new PropagationException(error.ErrorId, $"Requirement {row.Label}: {error.Message} Nothing was written.", error);
        }
    }

    /// <summary>The comments between a row and the one before, and the row's own line end.</summary>
    private sealed record Surroundings(ScheduleFile File, string Comments, string Ending);
}
