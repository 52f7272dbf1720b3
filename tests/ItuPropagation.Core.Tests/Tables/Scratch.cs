using System.IO.Compression;
using System.Text;

namespace ItuPropagation.Tests.Tables;

/// <summary>A temporary folder, and files to put in it.</summary>
internal sealed class Scratch : IDisposable
{
    public const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private int count;

    public void Dispose() => folder.Delete(recursive: true);

    public string Folder => folder.FullName;

    public string NewPath() => Path.Combine(folder.FullName, $"file{Interlocked.Increment(ref count)}");

    public string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    public string Save(byte[] bytes)
    {
        string path = NewPath();
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>A workbook with the given contents of each sheet. Styles 1 to 4 are per cent, date, time and a unit.</summary>
    public static byte[] Workbook(params string[] sheets)
    {
        IEnumerable<int> numbers = Enumerable.Range(1, sheets.Length);
        string Link(string id, string kind, string target) => $"<Relationship Id='{id}' Type='{Links}/{kind}' Target='{target}'/>";
        string links = string.Concat(numbers.Select(i => Link($"r{i}", "worksheet", $"worksheets/sheet{i}.xml")));
        return Zip(
        [
            ("xl/_rels/workbook.xml.rels", $"<Relationships>{links}{Link("a", "styles", "styles.xml")}{Link("b", "sharedStrings", "/xl/text.xml")}</Relationships>"),
            ("xl/workbook.xml", $"<workbook xmlns:r='{Links}'><sheets>{string.Concat(numbers.Select(i => $"<sheet name='S{i}' r:id='r{i}'/>"))}</sheets></workbook>"),
            ("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy'/><numFmt numFmtId='165' formatCode='0.0 \"days\"'/></numFmts>"
                + "<cellXfs><xf/><xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='20'/><xf numFmtId='165'/></cellXfs></styleSheet>"),
            ("xl/text.xml", "<sst><si><t>Name</t></si><si><r><t>To</t></r><r><t>kyo</t></r><rPh><t>guide</t></rPh></si></sst>"),
            .. numbers.Select(i => ($"xl/worksheets/sheet{i}.xml", $"<worksheet><sheetData>{sheets[i - 1]}</sheetData></worksheet>")),
        ]);
    }

    public static string TextRow(params string[] cells) => $"<row>{string.Concat(cells.Select(cell => $"<c t='inlineStr'><is><t>{cell}</t></is></c>"))}</row>";

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
