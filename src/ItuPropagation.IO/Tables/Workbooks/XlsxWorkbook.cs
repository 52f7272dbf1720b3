using System.IO.Compression;
using System.Text;
using System.Xml;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// The parts of an xlsx file (ECMA-376). They are read here, and not by a library. ExcelDataReader 3.9 gives number formats,
/// but no formulas, so one that was never calculated passes for 0 or an empty cell. It also unpacks parts and holds their
/// text with no limit of size. MiniExcel has both faults, and cannot tell a cell that shows 50% from 0.5.
/// </summary>
internal sealed class XlsxWorkbook : IWorkbook
{
    /// <summary>A part smaller than this is harmless however well it is packed.</summary>
    private const long SmallPartBytes = 10_000_000;

    private const int MostSheetsAndStyles = 100_000;
    private const string UsualPart = "xl/workbook.xml";

    private readonly ZipArchive zip;
    private readonly List<(string Name, bool Visible)> sheets = [];
    private readonly List<string> sheetParts = [];
    private readonly char[] chunk = new char[4096];

    private XlsxWorkbook(string path, Stream stream) =>
        (Path, zip) = (path, Guard(path, () => new ZipArchive(stream, ZipArchiveMode.Read)));

    public string Path { get; }

    public IReadOnlyList<(string Name, bool Visible)> Sheets => sheets;

    public List<string> SharedText { get; } = [];

    /// <summary>What each of the workbook's styles makes of a number.</summary>
    public List<CellFormat> Styles { get; } = [];

    public bool CountsFrom1904 { get; private set; }

    /// <summary>
    /// Whether its writer left the formulas to the next spreadsheet. Some then store 0 as each one's value.
    /// </summary>
    public bool AwaitsCalculation { get; private set; }

    public static XlsxWorkbook Open(string path)
    {
        FileStream stream = TextFile.OpenBytes(path, TableLimits.FileBytes);
        try
        {
            var book = new XlsxWorkbook(path, stream);
            return Guard(path, book.Load);
        }
        catch (PropagationException)
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Turns the errors of a damaged ZIP or XML into the module's own.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or IOException or NotSupportedException
            or FormatException or OverflowException or ArgumentException)
        {
            throw new PropagationException("InvalidWorkbook", $"'{path}' is damaged, or is not an xlsx workbook. {error.Message}", error);
        }
    }

    public void Dispose() => zip.Dispose();

    public IEnumerable<TableRow> Rows(int sheet, Action<string>? warn) =>
        new WorksheetRows(this, sheetParts[sheet], warn).Read();

    public XmlReader OpenPart(string name, long mostBytes)
    {
        ZipArchiveEntry entry = Entry(name)
            ?? throw new InvalidDataException($"It has no part {CellText.Excerpt(name)}. Save it as xlsx or CSV.");

        // The stream of an entry ends at its stated length, so a false length gains nothing.
        return entry.Length > mostBytes || (entry.Length > SmallPartBytes && entry.Length / TableLimits.PackingRatio > entry.CompressedLength)
            ? throw TableLimits.Exceeded(
                $"'{Path}'", $"{name} unpacks to {entry.Length:N0} bytes. The limits are {mostBytes:N0} and {TableLimits.PackingRatio} times its packed size.")
            : XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false });
    }

    /// <summary>The text inside the current element, without phonetic guides. Leaves the reader on the element's end.</summary>
    public string ReadText(XmlReader xml)
    {
        var text = new StringBuilder();
        bool wanted = xml.LocalName is "v" or "f", phonetic = false;
        for (int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth; depth < int.MaxValue && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                wanted = opens && xml.LocalName == "t" && !phonetic;
                continue;
            }

            while (wanted && xml.ReadValueChunk(chunk, 0, chunk.Length) is > 0 and var count)
            {
                if (text.Append(chunk, 0, count).Length > TableLimits.RowBytes)
                {
                    throw TableLimits.Exceeded($"'{Path}'", $"a cell holds over {TableLimits.RowBytes:N0} characters.");
                }
            }
        }

        // The format writes control characters as _x000D_.
        return CellText.Clean(XmlConvert.DecodeName(text.ToString()));
    }

    private XlsxWorkbook Load()
    {
        string main = Entry("_rels/.rels") is null ? UsualPart : Links("").GetValueOrDefault("officeDocument", UsualPart);
        Dictionary<string, string> parts = Links(main);
        foreach (XmlReader xml in Elements(main))
        {
            CountsFrom1904 |= xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") is "1" or "true";
            AwaitsCalculation |= xml.LocalName == "calcPr" && xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
            if (xml.LocalName == "sheet" && sheets.Count < MostSheetsAndStyles
                && parts.TryGetValue(LinkId(xml), out string? part))
            {
                sheets.Add((xml.GetAttribute("name") ?? "", xml.GetAttribute("state") is null or "" or "visible"));
                sheetParts.Add(part);
            }
        }

        LoadStyles(Elements(parts.GetValueOrDefault("styles")));
        SharedText.AddRange(Elements(parts.GetValueOrDefault("sharedStrings")).Where(xml => xml.LocalName == "si").Select(ReadText));
        return this;
    }

    private ZipArchiveEntry? Entry(string name) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').TrimStart('/').Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// The parts to which a part refers: worksheets by the link's id, and the others by their kind.
    /// </summary>
    private Dictionary<string, string> Links(string part)
    {
        int nameStart = part.LastIndexOf('/') + 1;
        var origin = new Uri("package://book/" + part);
        var parts = new Dictionary<string, string>();
        foreach (XmlReader link in Elements($"{part[..nameStart]}_rels/{part[nameStart..]}.rels").Where(xml => xml.LocalName == "Relationship"))
        {
            string kind = (link.GetAttribute("Type") ?? "").Split('/')[^1];
            if (kind is "officeDocument" or "worksheet" or "styles" or "sharedStrings")
            {
                var target = new Uri(
                    origin, new Uri((link.GetAttribute("Target") ?? "").Replace('\\', '/'), UriKind.Relative));
                parts[kind == "worksheet" ? link.GetAttribute("Id") ?? "" : kind] = Uri.UnescapeDataString(target.AbsolutePath).TrimStart('/');
            }
        }

        return parts;
    }

    private void LoadStyles(IEnumerable<XmlReader> elements)
    {
        var codes = new Dictionary<string, string>();
        string section = "";
        foreach (XmlReader xml in elements.TakeWhile(_ => Styles.Count < MostSheetsAndStyles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            string id = xml.GetAttribute("numFmtId") is { Length: > 0 } given ? given : "0";
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                codes[id] = xml.GetAttribute("formatCode") ?? "";
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                Styles.Add(codes.TryGetValue(id, out string? code) ? CellFormat.OfCode(code) : CellFormat.BuiltIn(XmlConvert.ToInt32(id)));
            }
        }
    }

    private static string LinkId(XmlReader sheet) =>
        sheet.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        ?? sheet.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships") ?? "";

    private IEnumerable<XmlReader> Elements(string? part)
    {
        using XmlReader? xml = part is null ? null : OpenPart(part, TableLimits.HeldPartBytes);
        while (xml is not null && xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }
}
