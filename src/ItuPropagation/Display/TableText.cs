using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ItuPropagation.Commands;

/// <summary>
/// Writes the headings and the cells of the default tables. It is public for the format file alone, and may change.
/// </summary>
/// <remarks>
/// PowerShell parses each distinct script of that file on import, and one for each column of each table would triple
/// the time. So the scripts do not name their table. They give its type's depth below System.Object, which picks it from
/// the type names of a result, also of a derived or deserialized one.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class TableText
{
    private const string NoValue = "-";

    private static readonly string[] PowerUnits = ["uW", "mW", "W", "kW", "MW", "GW", "TW", "PW"];

    /// <summary>The lines above a result's table. A new table starts wherever they change.</summary>
    public static string Heading(PSObject result, int depth)
    {
        List<HeadingLine> headings = TableOf(result, depth).Headings;
        int indent = headings.Max(heading => heading.Label.Length) + ": ".Length;
        string ownName = OwnName(result);
        var lines = new List<string>();
        foreach (HeadingLine heading in headings)
        {
            string text = Fill(heading.Text, result, TableLayout.WidestLine);
            if (text.Length == 0)
            {
                continue;
            }

            string lead = $"{heading.Label}: ";
            foreach (string line in Wrap(ownName + text, TableLayout.WidestLine - indent))
            {
                lines.Add(lead.PadLeft(indent) + line);
                lead = "";
            }

            ownName = "";
        }

        return string.Join('\n', lines);
    }

    /// <summary>A cell of a result's table, in lines that fit its column. Only a column that stretches needs a width.</summary>
    public static string Cell(PSObject result, int depth, int index, int stretchedWidth = 0)
    {
        TableColumn column = TableOf(result, depth).Columns[index];
        int width = Math.Max(column.Width, stretchedWidth);
        string text = Fill(column.Text, result, width);
        if (text.Length == 0)
        {
            return NoValue;
        }

        return text.Length <= width ? text : string.Join('\n', Wrap(text, width));
    }

    /// <summary>Breaks text into lines between words. PowerShell would do that in only a few languages, and cut words in the rest.</summary>
    internal static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        ReadOnlySpan<char> rest = text;
        while (rest.Length > width)
        {
            int length = FirstLineLength(rest, width);
            lines.Add(rest[..length].TrimEnd().ToString());
            rest = rest[length..].TrimStart();
        }

        lines.Add(rest.ToString());
        return lines;
    }

    private static TableLayout TableOf(PSObject result, int depth)
    {
        Collection<string> typeNames = result.TypeNames;
        int root = Math.Max(typeNames.IndexOf("System.Object"), typeNames.IndexOf("Deserialized.System.Object"));
        string fullName = typeNames[root - depth];
        return TableLayout.Find(fullName[(fullName.LastIndexOf('.') + 1)..])!;
    }

    private static int FirstLineLength(ReadOnlySpan<char> text, int width)
    {
        ReadOnlySpan<char> withNextSpace = text[..(width + 1)];
        int clauseEnd = Math.Max(withNextSpace.LastIndexOf(", "), withNextSpace.LastIndexOf("; ")) + 1;
        if (clauseEnd > width / 2)
        {
            return clauseEnd;
        }

        int wordEnd = withNextSpace.LastIndexOf(' ');
        if (wordEnd > 0)
        {
            return wordEnd;
        }

        // A list of zones or a file's path has no spaces.
        int itemEnd = text[..width].LastIndexOfAny(@",/\-") + 1;
        return itemEnd > 1 ? itemEnd : width;
    }

    /// <summary>The user's own Name or Id column, where the result carries one, to stand in front of the heading.</summary>
    private static string OwnName(PSObject result)
    {
        PSPropertyInfo? own = result.Properties["Name"] ?? result.Properties["Id"];
        string name = own is PSNoteProperty ? $"{own.Value}" : "";
        return name.Length == 0 ? "" : $"{name}, ";
    }

    private static string Fill(TextTemplate template, PSObject result, int width) =>
        template.Fill(field => Write(result.Properties[field.Property]?.Value, field.Format, width)).Trim();

    private static string? Write(object? value, string format, int width) => (value, format) switch
    {
        (null or "", _) => null,
        (_, "hidden") => "",
        (bool flag, not "") => flag ? format : null,
        (double powerW, "power") => Power(powerW),
        (int month, "month") => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month),
        (string time, "date") => IsoDate().Match(time) is { Success: true } date ? date.Value : null,
        (string text, ['=', .. string wanted]) => text == wanted ? "" : null,
        (string text, _) => Shorten(text),
        (IFormattable number, _) => Number(number, format, width),
        _ => value.ToString(),
    };

    /// <summary>A number that is too wide for its column loses its last digits, so that it stays on one line.</summary>
    private static string Number(IFormattable number, string format, int width)
    {
        string text = number.ToString(format, CultureInfo.CurrentCulture);
        bool isScaled = format.AsSpan().ContainsAny(',', '%');
        if (text.Length <= width || number is not double || isScaled)
        {
            return text;
        }

        for (int digits = width; digits > 0; digits--)
        {
            string shorter = number.ToString(string.Create(CultureInfo.InvariantCulture, $"G{digits}"), CultureInfo.CurrentCulture);
            if (shorter.Length <= width)
            {
                return shorter;
            }
        }

        return text;
    }

    /// <summary>A power to three figures, in the unit that suits it.</summary>
    private static string Power(double powerW)
    {
        const double RoundsToThousand = 999.5;
        double amount = powerW * 1e6;
        int unit = 0;
        while (amount >= RoundsToThousand && unit < PowerUnits.Length - 1)
        {
            amount /= 1000;
            unit++;
        }

        return string.Create(CultureInfo.CurrentCulture, $"{amount:G3} {PowerUnits[unit]}");
    }

    /// <summary>Leaves out a named place's coordinates, and the digits of a computed position that mean less than a metre.</summary>
    private static string Shorten(string text)
    {
        if (!text.Contains(',', StringComparison.Ordinal))
        {
            return text;
        }

        string named = PlaceCoordinates().Replace(text, "");
        return LongNumber().Replace(named, number =>
            double.Parse(number.ValueSpan, CultureInfo.InvariantCulture).ToString("0.#####", CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@" \(-?[0-9.]+,-?[0-9.]+\)")]
    private static partial Regex PlaceCoordinates();

    [GeneratedRegex(@"[0-9]+\.[0-9]{8,}(E-[0-9]+)?")]
    private static partial Regex LongNumber();
}
