using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// The settings of an ITURHFProp input file, as version 14.2 was found to read them. Whatever that program passes over is
/// passed over here too, so that the two run the same job, but with a warning.
/// </summary>
internal sealed partial class JobLines
{
    /// <summary>Real jobs take about 1 kB.</summary>
    public const long MostBytes = 1 << 20;

    private static readonly string[] Keywords =
    [
        "PathName", "PathTXName", "PathRXName", "Path.L_tx.lat", "Path.L_tx.lng", "Path.L_rx.lat", "Path.L_rx.lng", "latinc", "lnginc",
        "LL.lat", "LL.lng", "LR.lat", "LR.lng", "UL.lat", "UL.lng", "UR.lat", "UR.lng", "SE.lat", "SE.lng", "NW.lat", "NW.lng",
        "Path.year", "Path.month", "Path.hour", "Path.frequency", "Path.SSN", "Path.txpower", "Path.BW", "Path.SNRr", "Path.SNRXXp",
        "Path.ManMadeNoise", "Path.SorL", "Path.Modulation", "Path.SIRr", "Path.A", "Path.TW", "Path.FW", "Path.T0", "Path.F0",
        "TXAntFilePath", "RXAntFilePath", "TXGOS", "RXGOS", "AntennaOrientation", "TXBearing", "RXBearing",
        "RptFileFormat", "DataFilePath", "RptFilePath",
    ];

    /// <summary>
    /// The program looks only at how a line starts, and of these keywords it compares less than the whole.
    /// </summary>
    private static readonly Dictionary<string, string> Stems = new()
    {
        ["Path.SNRXXp"] = "Path.SNRX",
        ["TXBearing"] = "TXBea",
        ["RXBearing"] = "RXBea",
    };

    private readonly Dictionary<string, List<Setting>> settings = [];

    /// <summary>The line whose value counts, for each keyword that has been asked for.</summary>
    private readonly Dictionary<string, int> taken = [];

    private readonly string path;
    private readonly Action<string> warn;

    public JobLines(string path, Action<string> warn)
    {
        (this.path, this.warn) = (path, warn);
        using StreamReader reader = TextFile.Open(path, MostBytes, warn);
        string[] lines = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        var remarks = new List<string>();
        for (int i = 0; i < lines.Length; i++)
        {
            if (Add(i + 1, lines[i].TrimEnd('\u001A').TrimEnd(), isLast: i == lines.Length - 1) is { } remark)
            {
                remarks.Add(Place(i + 1) + remark);
            }
        }

        if (settings.Count == 0)
        {
            throw new PropagationException("InvalidJob", $"'{path}' is not an input file of ITURHFProp: no line starts with a keyword such as Path.frequency.");
        }

        remarks.ForEach(warn);
    }

    /// <summary>A name or a list of options. A line with no quotes makes it empty.</summary>
    public string? Text(string keyword) => Last(keyword, setting =>
    {
        if (Quoted(setting) is { } text)
        {
            return text;
        }

        Warn(setting, $"ITURHFProp takes only text in straight double quotes, "
            + $"so {Shown(setting.Value)} counts as nothing, there and in this run");
        return "";
    });

    /// <summary>The name of a file, without which the program stops.</summary>
    public string? FileName(string keyword) => Last(keyword, setting => setting.Value.Split('"') is [_, var name, _, ..]
        ? name
        : throw Fault(setting, $"its value must be in straight double quotes, but is {Shown(setting.Value)}"));

    /// <summary>One of some words, or the first of them if no line gives one.</summary>
    public string Choice(string keyword, params string[] words) =>
        Last(keyword, setting => Word(setting, words)) ?? words[0];

    /// <summary>One of some words, or else a number as it is written.</summary>
    public string? ChoiceOrNumber(string keyword, params string[] words) => Last(keyword, setting =>
        Decimal().IsMatch(setting.Digits)
            ? InvariantText.Of($"{Scan(setting, Decimal(), isList: false)![0]}")
            : Word(setting, words));

    public double? Number(string keyword, double lowest, double highest) =>
        InRange(keyword, Last(keyword, setting => Scan(setting, Decimal(), isList: false)), lowest, highest)?[0];

    public int? Whole(string keyword, int lowest, int highest) =>
        (int?)InRange(keyword, Last(keyword, setting => Scan(setting, Integer(), isList: false)), lowest, highest)?[0];

    /// <summary>Numbers separated by commas. A later list overwrites only as many values as it has.</summary>
    public double[]? Numbers(string keyword, bool areWhole, double lowest, double highest)
    {
        double[] earlier = [];
        double[]? Overlay(Setting setting)
        {
            if (Scan(setting, areWhole ? Integer() : Decimal(), isList: true) is not { } list)
            {
                return null;
            }

            if (list.Length < earlier.Length)
            {
                Warn(setting, $"ITURHFProp keeps the end of the longer list before this one, and so does this run");
            }

            return earlier = [.. list, .. earlier.Skip(list.Length)];
        }

        return InRange(keyword, Last(keyword, Overlay), lowest, highest);
    }

    public void Warn(string keyword, InvariantText message) => warn($"{Place(taken[keyword])}{keyword}: "
        + $"{message.ToString()}.");

    public PropagationException Fault(string keyword, InvariantText reason, string errorId = "InvalidJob") =>
        new(errorId, $"{Place(taken[keyword])}{keyword}: {reason.ToString()}.");

    /// <summary>A warning about the file as a whole.</summary>
    public void Note(InvariantText predicate) => warn($"'{path}' {predicate.ToString()}.");

    /// <summary>An error of the file as a whole.</summary>
    public PropagationException Refuse(InvariantText predicate, string errorId = "InvalidJob") => new(errorId, $"'{path}' {predicate.ToString()}.");

    public PropagationException Missing(string keyword) => Refuse($"has no usable line for {keyword}, which every job needs");

    private static string Shown(string text) => $"'{CellText.Excerpt(text.Trim())}'";

    [GeneratedRegex(@"\G\s*[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"\G\s*[-+]?[0-9]+")]
    private static partial Regex Integer();

    /// <summary>The value of the last line that has a usable one.</summary>
    private T? Last<T>(string keyword, Func<Setting, T?> read)
        where T : class
    {
        (T? last, int lastLine) = (null, 0);
        foreach (Setting setting in settings.GetValueOrDefault(keyword) ?? [])
        {
            if (read(setting) is not { } value)
            {
                continue;
            }

            if (last is not null)
            {
                warn(InvariantText.Of($"{Place(setting.Line)}{keyword} overrides line {lastLine}."));
            }

            (last, lastLine, taken[keyword]) = (value, setting.Line, setting.Line);
        }

        return last;
    }

    /// <summary>All from the line's first quote to its last, even if that is in a comment.</summary>
    private string? Quoted(Setting setting)
    {
        int first = setting.Value.IndexOf('"', StringComparison.Ordinal);
        int last = setting.Value.LastIndexOf('"');
        if (first >= 0 && first == last)
        {
            throw Fault(setting, $"the quote in {Shown(setting.Value)} is never closed");
        }

        return first < 0 ? null : setting.Value[(first + 1)..last];
    }

    private string? Word(Setting setting, string[] words)
    {
        string? text = Quoted(setting);
        if (words.Contains(text))
        {
            return text;
        }

        string trouble = text is null
            ? $"takes only a word in straight double quotes, not {Shown(setting.Value)}"
            : $"does not know \"{CellText.Excerpt(text)}\"";
        Warn(setting, $"ITURHFProp {trouble}, so it ignores the line, and so does this run. "
            + $"It knows {string.Join(", ", words)}, and starts with {words[0]}");
        return null;
    }

    /// <summary>The numbers up to the first letter that belongs to none, or null if there is no number.</summary>
    private double[]? Scan(Setting setting, Regex pattern, bool isList)
    {
        string text = setting.Digits;
        var numbers = new List<double>();
        int end = 0;
        for (Match number = pattern.Match(text); number.Success; number = pattern.Match(text, end + 1))
        {
            numbers.Add(NumberText.TryParsePlain(number.ValueSpan.Trim(), out double value) ? value : double.PositiveInfinity);
            end = number.Index + number.Length;
            if (!isList || end == text.Length || text[end] != ',')
            {
                break;
            }
        }

        if (numbers.Count == 0)
        {
            string what = text.StartsWith('=')
                ? "a number that follows '='"
                : "a line with no plain number after the keyword and a blank";
            Warn(setting, $"ITURHFProp ignores {what}, and so does this run");
            return null;
        }

        // A whole number may as well be written as 90.0.
        string rest = text[end..].Split("//")[0].TrimEnd().TrimEnd(',');
        if (rest.Length > 0 && !(rest[0] == '.' && rest.AsSpan(1).Trim('0').IsEmpty))
        {
            Warn(setting, $"ITURHFProp reads {Shown(text[..end])} and drops {Shown(rest)}, and so does this run");
        }

        return [.. numbers];
    }

    private double[]? InRange(string keyword, double[]? values, double lowest, double highest)
    {
        foreach (double value in values ?? [])
        {
            if (value < lowest || value > highest)
            {
                throw Fault(keyword, $"{value} is out of range: it must be from {lowest} to {highest}");
            }
        }

        return values;
    }

    /// <summary>Takes a line in. Returns what there is to say about it, if anything.</summary>
    private string? Add(int number, string line, bool isLast)
    {
        string text = line.TrimStart();
        if (text.Length == 0 || text.StartsWith("//", StringComparison.Ordinal))
        {
            return null;
        }

        string word = string.Concat(text.TakeWhile(letter => !char.IsWhiteSpace(letter) && letter is not ('"' or '=')));
        string? keyword = Array.Find(
            Keywords, known => word.StartsWith(Stems.GetValueOrDefault(known, known), StringComparison.Ordinal));
        string? reason = keyword switch
        {
            null when Array.Find(
                Keywords, known => NameText.Same(known, word)) is { } meant => $"the keyword is spelt {meant}",
            null when text.StartsWith(@"\\", StringComparison.Ordinal) => "a comment starts with //",
            null => "it has no such keyword",
            _ when text.Length < line.Length => "a keyword must start in column 1",
            _ when isLast => "the last line needs a line end",
            _ => null,
        };
        if (reason is not null)
        {
            return $"ITURHFProp ignores {Shown(text)}, and so does this run: {reason}.";
        }

        settings.TryAdd(keyword!, []);
        settings[keyword!].Add(new Setting(keyword!, number, text[word.Length..]));
        return keyword!.StartsWith(word, StringComparison.Ordinal)
            ? null
            : $"ITURHFProp takes {Shown(word)} for {keyword}, and so does this run.";
    }

    private void Warn(Setting setting, InvariantText message) => warn($"{Place(setting.Line)}{setting.Keyword}: "
        + $"{message.ToString()}.");

    private PropagationException Fault(Setting setting, InvariantText reason) =>
        new("InvalidJob", $"{Place(setting.Line)}{setting.Keyword}: {reason.ToString()}.");

    private string Place(int line) => InvariantText.Of($"'{path}', line {line}: ");

    /// <summary>A line, with all that follows its first word.</summary>
    private sealed record Setting(string Keyword, int Line, string Value)
    {
        /// <summary>Where the program looks for a number: past the first blank.</summary>
        public string Digits { get; } = NumberText.Normalize(
            string.Concat(Value.SkipWhile(letter => !char.IsWhiteSpace(letter))));
    }
}
