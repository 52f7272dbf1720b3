using System.Xml;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>The rows of one worksheet, read as a stream.</summary>
internal sealed class WorksheetRows(XlsxWorkbook book, string part, Action<string>? warn)
{
    private const int MostSheetColumns = 16_384;

    private int line;
    private int firstLineOfNumbers = int.MaxValue;

    public IEnumerable<TableRow> Read()
    {
        using XmlReader xml = XlsxWorkbook.Guard(book.Path, () => book.OpenPart(part, TableLimits.UnpackedBytes));
        Func<TableRow?> next = () => Next(xml);
        while (XlsxWorkbook.Guard(book.Path, next) is { } row)
        {
            yield return row;
        }
    }

    /// <summary>The column of a reference such as AB12, counted from 0.</summary>
    private static int ColumnOf(string reference)
    {
        int column = 0;
        for (int i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]) && column <= MostSheetColumns; i++)
        {
            column = column * 26 + char.ToUpperInvariant(reference[i]) - 'A' + 1;
        }

        return column is > 0 and <= MostSheetColumns ? column - 1 : throw new InvalidDataException($"'{CellText.Excerpt(reference)}' is not a cell.");
    }

    private static int RowOf(string reference) =>
        XmlConvert.ToInt32(string.Concat(reference.Where(char.IsAsciiDigit).Prepend('0')));

    /// <summary>Some writers leave an attribute empty where they mean to leave it out.</summary>
    private static string? Attribute(XmlReader xml, string name) =>
        xml.GetAttribute(name) is { Length: > 0 } value ? value : null;

    private bool IsAmongTitles(int row) => row < firstLineOfNumbers && firstLineOfNumbers < int.MaxValue;

    private TableRow? Next(XmlReader xml)
    {
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row", IsEmptyElement: var empty })
            {
                line = Attribute(xml, "r") is { } number ? XmlConvert.ToInt32(number) : line + 1;
                if (!empty)
                {
                    return ReadRow(xml);
                }
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "mergeCell" } && xml.GetAttribute("ref")?.Split(':') is [var first, var last]
                && RowOf(last) > RowOf(first) && !IsAmongTitles(RowOf(last)))
            {
                warn?.Invoke($"'{book.Path}' has cells merged over several rows, such as {first}:{last}. Only the first of those rows has the value.");
                warn = null;
            }
        }

        return null;
    }

    private TableRow ReadRow(XmlReader xml)
    {
        var row = new SheetRow(book.Path, line);
        for (int depth = xml.Depth, column = -1; xml.Read() && xml.Depth > depth;)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = Attribute(xml, "r") is { } reference ? ColumnOf(reference) : column + 1;
                ReadCell(xml, row, column);
            }
        }

        return row.ToRow();
    }

    private void ReadCell(XmlReader xml, SheetRow row, int column)
    {
        if (xml.IsEmptyElement)
        {
            return;
        }

        string? type = Attribute(xml, "t"), value = null, formula = null;
        int style = Attribute(xml, "s") is { } index ? XmlConvert.ToInt32(index) : 0;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
            {
                value = book.ReadText(xml);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
            {
                formula = "=" + book.ReadText(xml);
            }
        }

        // A formula that no spreadsheet has calculated must not pass for an empty cell, nor for 0.
        bool hasNoValue = value is null || (value.Length == 0 && type != "str");
        if (hasNoValue || (formula is not null && book.AwaitsCalculation && value == "0"))
        {
            row.AddText(column, formula ?? "");
        }
        else if (type is null or "n" && NumberText.TryParsePlain(value, out double number))
        {
            firstLineOfNumbers = Math.Min(firstLineOfNumbers, line);
            row.AddNumber(column, number, book.Styles.ElementAtOrDefault(style), book.CountsFrom1904);
        }
        else
        {
            row.AddText(column, TextOf(type, value!));
        }
    }

    private string TextOf(string? type, string value) => type switch
    {
        "s" => book.SharedText.ElementAtOrDefault(XmlConvert.ToInt32(value)) ?? throw new InvalidDataException("A cell's text is missing."),
        "b" => value is "0" or "false" ? bool.FalseString : bool.TrueString,
        _ => value,
    };
}
