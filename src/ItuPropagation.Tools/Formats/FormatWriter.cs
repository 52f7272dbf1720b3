// Each folder of cmdlets declares the default tables of its results in a Tables.txt, in blocks with a blank
// line between them:
//
//     [FreeSpaceLoss]
//     Link: [{From} to {To}, ]{FrequencyMHz:0.###} MHz, {PowerW:power}
//     (Time)
//     DistanceKm             | Distance km | 8   | 0.0
//     RainLossDb             | Rain dB     | 5   | 0.0 | optional
//     [{Obstacle} / nothing] | In the way  | 12+
//
// Title    [Type] starts the table of a public type of Core. (Name) starts lines that any table, in any
//          Tables.txt, takes in with a line (Name).
// Heading  "Label: text", one line for each subject. A line with no text is left out, and a long one wraps.
//          A new table starts wherever the heading changes, so what changes with each row belongs in a column.
// Column   "content | label | width | format | when". The content is a property, or text. A cell with no value
//          shows "-". Text that is too long wraps, and such a number is rounded further. The width must hold
//          each word of the label; labels stay on one line where the table has room for that. One column may
//          have a width such as 12+, and takes the room that is left.
// Text     {Property} or {Property:format}. [a / b] shows the first alternative in which every property has a
//          value, or else nothing. A named place loses its coordinates.
// Format   One of .NET's, or: power (watts, as in 1.5 kW), month (3 as March), date (that of an ISO time).
//          For a truth value it is the text to show if that is true. Two formats show nothing, and only choose
//          an alternative: hidden asks for any value, and =Word for that word.
// When     optional   Shown only if the table's first result has a value in the column, as few results do.
//          usual      The same, where most results do. The difference is only one of speed: see OptionalColumns.
//          without X  Shown only if the first result has no value in X, a property that few results have.
//          spare      Gives way, the last one first, where the table would be too wide.
//          "optional X" goes by the property X, and "usual, spare" joins two rules. The first result decides,
//          so these suit what follows from the inputs. For a value that only some rows have, write [{X} / none].
//
// The build refuses a table that would not fit an 80-column terminal with all its optional columns.
using System.Xml.Linq;
using ItuPropagation.Commands;

namespace ItuPropagation.Tools.Formats;

/// <summary>Writes PowerShell's format file, with a view for each variant of each table.</summary>
internal static class FormatWriter
{
    /// <summary>Each condition doubles a table's views, and PowerShell reads them all when it imports the module.</summary>
    private const int MostConditions = 5;

    /// <summary>Text that cmdlets add to a result as notes, so that a table may name it although the type lacks it.</summary>
    private static readonly string[] Notes = ["LocalTime", "TimeZone", "TimeUtc", "SunspotSource", "PowerW"];

    public static void Write(string sourceFolder, string path)
    {
        IEnumerable<string> files = Directory.GetFiles(sourceFolder, "Tables.txt", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText);
        XElement[] views = [.. TableLayout.ParseAll(files).Values.SelectMany(Views)];
        var configuration = new XElement("Configuration", new XElement("ViewDefinitions", views, ColouredLineView()));
        configuration.Save(path, SaveOptions.DisableFormatting);
    }

    /// <summary>Shows a line of Show-HfPrediction in its colours.</summary>
    private static XElement ColouredLineView() => XElement.Parse($"""
        <View>
          <Name>ColouredLine</Name>
          <ViewSelectedBy><TypeName>{ShowHfPredictionCommand.ColouredLineType}</TypeName></ViewSelectedBy>
          <OutOfBand />
          <CustomControl><CustomEntries><CustomEntry><CustomItem>
            <ExpressionBinding><PropertyName>{ShowHfPredictionCommand.ColouredProperty}</PropertyName></ExpressionBinding>
          </CustomItem></CustomEntry></CustomEntries></CustomControl>
        </View>
        """);

    private static IEnumerable<XElement> Views(TableLayout table)
    {
        Type type = typeof(PropagationException).Assembly.GetExportedTypes().SingleOrDefault(type => type.Name == table.Name)
            ?? throw TableLayout.Fault(table.Name, "ItuPropagation.Core has no such public type");
        if (table.Conditions.Count > MostConditions)
        {
            throw TableLayout.Fault(table.Name, $"its columns depend on more than {MostConditions} properties");
        }

        IEnumerable<string> properties = table.Headings.Select(heading => heading.Text)
            .Concat(table.Columns.Select(column => column.Text))
            .SelectMany(text => text.Fields, (_, field) => field.Property)
            .Concat(table.Conditions.Select(condition => condition.Property));
        if (properties.Except(Notes).FirstOrDefault(name => type.GetProperty(name) is null) is { } unknown)
        {
            throw TableLayout.Fault(table.Name, $"it has no property {unknown}");
        }

        return Enumerable.Range(0, table.VariantCount).Select(variant => View(type, table, variant));
    }

    private static XElement View(Type type, TableLayout table, int variant)
    {
        List<FittedColumn> columns = ColumnFitter.Fit(table, variant);

        // A variant takes the plain type too, so that a table goes on when later results are of another variant.
        var typeNames = new XElement("ViewSelectedBy", new XElement("TypeName", type.FullName));
        if (variant > 0)
        {
            typeNames.AddFirst(new XElement("TypeName", TableLayout.VariantName(type, variant)));
        }

        var cells = new XElement("TableColumnItems", columns.Select(column => Cell(type, table, column)));
        return new XElement(
            "View",
            new XElement("Name", variant == 0 ? table.Name : $"{table.Name}{variant}"),
            typeNames,
            table.Headings.Count == 0 ? null : GroupBy(type),
            new XElement(
                "TableControl",
                new XElement("TableHeaders", columns.Select(column => Header(type, column))),
                new XElement("TableRowEntries", new XElement("TableRowEntry", new XElement("Wrap"), cells))));
    }

    private static XElement GroupBy(Type type)
    {
        string script = Script(nameof(TableText.Heading), [Depth(type)]).ToString();
        return XElement.Parse($"""
            <GroupBy>
              {script}
              <CustomControl><CustomEntries><CustomEntry><CustomItem>
                <ExpressionBinding>{script}</ExpressionBinding>
              </CustomItem></CustomEntry></CustomEntries></CustomControl>
            </GroupBy>
            """);
    }

    private static XElement Header(Type type, FittedColumn fitted)
    {
        Type shown = type.GetProperty(fitted.Column.Text.Fields[0].Property)?.PropertyType ?? typeof(string);
        bool isNumber = shown != typeof(string) && shown != typeof(bool) && shown != typeof(bool?);
        return new XElement(
            "TableColumnHeader",
            new XElement("Label", string.Join('\n', TableText.Wrap(fitted.Column.Label, fitted.Width))),
            new XElement("Width", fitted.Width),
            new XElement("Alignment", isNumber ? "Right" : "Left"));
    }

    private static XElement Cell(Type type, TableLayout table, FittedColumn fitted)
    {
        List<int> arguments = [Depth(type), table.Columns.IndexOf(fitted.Column)];
        if (fitted.Column.Stretches)
        {
            arguments.Add(fitted.Width);
        }

        return new XElement("TableColumnItem", Script(nameof(TableText.Cell), arguments));
    }

    private static XElement Script(string method, List<int> arguments) =>
        new("ScriptBlock", $"[{typeof(TableText).FullName}]::{method}($_, {string.Join(", ", arguments)})");

    private static int Depth(Type type) => type.BaseType is null ? 0 : Depth(type.BaseType) + 1;
}
