using System.Globalization;
using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>A line above a table, such as "Circuit: {From} to {To}".</summary>
internal sealed record HeadingLine(string Label, TextTemplate Text);

/// <summary>A property that decides whether some columns are shown, and whether most results have a value in it.</summary>
internal sealed record ColumnCondition(string Property, bool IsUsual);

/// <summary>A column of a table.</summary>
internal sealed record TableColumn(TextTemplate Text, string Label, int Width)
{
    /// <summary>Whether the column takes all the room that the others leave.</summary>
    public bool Stretches { get; init; }

    /// <summary>Whether the column gives way where the table would be too wide.</summary>
    public bool IsSpare { get; init; }

    public ColumnCondition? Condition { get; init; }

    /// <summary>Whether the column is shown where its condition's property has no value, instead of where it has one.</summary>
    public bool IsInverted { get; init; }
}

/// <summary>The default table of one type of result, as a Tables.txt declares it. FormatWriter.cs gives that file's layout.</summary>
internal sealed class TableLayout
{
    /// <summary>A terminal of 80 columns, less one that PowerShell may keep for the line's end.</summary>
    public const int WidestLine = 79;

    /// <summary>Each table is parsed on first use, since a first prediction needs only one.</summary>
    private static readonly Lazy<Dictionary<string, Lazy<TableLayout>>> Embedded = new(() => Split(EmbeddedFiles()));

    private TableLayout(string name, IEnumerable<string> lines)
    {
        Name = name;
        foreach (string line in lines)
        {
            if (line.Contains('|', StringComparison.Ordinal))
            {
                AddColumn(line);
            }
            else
            {
                AddHeading(line);
            }
        }
    }

    /// <summary>The name of the result's type, without its namespace.</summary>
    public string Name { get; }

    public List<HeadingLine> Headings { get; } = [];

    public List<TableColumn> Columns { get; } = [];

    public List<ColumnCondition> Conditions { get; } = [];

    /// <summary>The table has a variant for each set of conditions that are not as usual, with a bit for each. 0 is the usual one.</summary>
    public int VariantCount => 1 << Conditions.Count;

    public static TableLayout? Find(string name) => Embedded.Value.GetValueOrDefault(name)?.Value;

    /// <summary>The type name by which PowerShell chooses a variant.</summary>
    public static string VariantName(Type type, int variant) =>
        string.Create(CultureInfo.InvariantCulture, $"{type.FullName}#Columns{variant}");

    public static Dictionary<string, TableLayout> ParseAll(IEnumerable<string> files) =>
        Split(files).ToDictionary(table => table.Key, table => table.Value.Value);

    public static InvalidDataException Fault(string where, string what) => new($"Tables.txt, at {where}: {what}.");

    public bool IsShown(TableColumn column, int variant)
    {
        if (column.Condition is null)
        {
            return true;
        }

        bool isAsUsual = (variant & (1 << Conditions.IndexOf(column.Condition))) == 0;
        bool hasValue = isAsUsual == column.Condition.IsUsual;
        return hasValue != column.IsInverted;
    }

    private static Dictionary<string, Lazy<TableLayout>> Split(IEnumerable<string> files)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var blocks = new Dictionary<string, string[]>();
        foreach (string file in files)
        {
            foreach (string block in file.ReplaceLineEndings("\n").Split("\n\n", Tidy))
            {
                string[] lines = block.Split('\n', Tidy);
                if (!blocks.TryAdd(lines[0], lines[1..]))
                {
                    throw Fault(lines[0], "it is declared twice");
                }
            }
        }

        var tables = new Dictionary<string, Lazy<TableLayout>>();
        foreach ((string title, string[] lines) in blocks)
        {
            if (!title.StartsWith('('))
            {
                string name = title.Trim('[', ']');
                tables[name] = new Lazy<TableLayout>(() => new TableLayout(name, WithSharedLines(lines, blocks)));
            }
        }

        return tables;
    }

    private static IEnumerable<string> EmbeddedFiles()
    {
        Assembly assembly = typeof(TableLayout).Assembly;
        foreach (string name in assembly.GetManifestResourceNames())
        {
            if (name.EndsWith(".Tables.txt", StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                yield return reader.ReadToEnd();
            }
        }
    }

    private static List<string> WithSharedLines(string[] lines, Dictionary<string, string[]> blocks)
    {
        var all = new List<string>();
        foreach (string line in lines)
        {
            if (!line.StartsWith('('))
            {
                all.Add(line);
                continue;
            }

            string[] shared = blocks.GetValueOrDefault(line) ?? throw Fault(line, "no block has that name");
            all.AddRange(WithSharedLines(shared, blocks));
        }

        return all;
    }

    private void AddHeading(string line)
    {
        if (line.Split(": ", 2) is not [string label, string text])
        {
            throw Fault(line, "a heading is 'Label: text'");
        }

        Headings.Add(new HeadingLine(label, new TextTemplate(text)));
    }

    private void AddColumn(string line)
    {
        string[] fields = line.Split('|', StringSplitOptions.TrimEntries);
        if (fields.Length is < 3 or > 5 || !int.TryParse(fields[2].TrimEnd('+'), CultureInfo.InvariantCulture, out int width))
        {
            throw Fault(line, "a column is 'content | label | width | format | when'");
        }

        string content = fields[0];
        if (!content.Contains('{', StringComparison.Ordinal))
        {
            content = $"{{{content}:{fields.ElementAtOrDefault(3)}}}";
        }

        var column = new TableColumn(new TextTemplate(content), fields[1], width) { Stretches = fields[2].EndsWith('+') };
        string when = fields.ElementAtOrDefault(4) ?? "";
        foreach (string rule in when.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            column = WithRule(column, rule);
        }

        Columns.Add(column);
        if (column.Condition is not null && !Conditions.Contains(column.Condition))
        {
            Conditions.Add(column.Condition);
        }
    }

    private static TableColumn WithRule(TableColumn column, string rule)
    {
        string[] words = rule.Split(' ', 2);
        string property = words.ElementAtOrDefault(1) ?? column.Text.Fields[0].Property;
        return words[0] switch
        {
            "optional" => column with { Condition = new ColumnCondition(property, IsUsual: false) },
            "usual" => column with { Condition = new ColumnCondition(property, IsUsual: true) },
            "without" => column with { Condition = new ColumnCondition(property, IsUsual: false), IsInverted = true },
            "spare" => column with { IsSpare = true },
            _ => throw Fault(rule, "a column is optional, usual, without or spare"),
        };
    }
}
