using System.Text;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.Tests.Tables;

public sealed class WorkbookTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    private TableOptions Options => new()
    {
        Warn = warnings.Add,
        IsKnownColumn = title => ColumnTitle.Parse(title).Key is "name" or "power" or "lat" or "lon" or "txlat" or "txlon" or "rxlat" or "rxlon",
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("0.0 \"kW\"", 1.5, 1500)]
    [InlineData(@"#,##0.000\ \k\W;[Red]\-0", 1.125, 1125)]
    [InlineData("General\" kW\"", 2, 2000)]
    [InlineData("0.0,\"kW\"", 1500, 1500)]
    [InlineData("[>=1000]0.0,\" kW\";0\" W\"", 400, 400)]
    [InlineData("0 \"approx\"", 40, 40)]
    public void A_number_has_the_unit_that_its_format_shows(string format, double stored, double expectedW)
    {
        foreach (byte[] file in (byte[][])[Xlsx(InvariantText.Of($"<c s='1'><v>{stored}</v></c>"), format), Xls(stored, format)])
        {
            using var table = TableReader.Open(scratch.Save(file), Options);
            Assert.Equal(expectedW, table.Number(table.Rows().Single(), 0, Unit.W), 1e-9);
        }
    }

    [Theory]
    [InlineData("hh:mm", 46102.75, "18:00:00")]
    [InlineData("hh:mm", 0.25, "06:00:00")]
    [InlineData("[h]:mm", 1.5, "36:00:00")]
    [InlineData("dd/mm/yyyy", 46102, "2026-03-21")]
    [InlineData("0%", 0.5, "50%")]
    public void Both_formats_give_what_a_cell_shows(string format, double stored, string expected)
    {
        Assert.Equal(expected, OnlyCell(Xlsx(InvariantText.Of($"<c s='1'><v>{stored}</v></c>"), format)));
        Assert.Equal(expected, OnlyCell(Xls(stored, format)));
    }

    [Theory]
    [InlineData("<c><f>128*0.7</f><v>0</v></c>", true, "=128*0.7")]
    [InlineData("<c><f>128*0.7</f><v>89.6</v></c>", true, "89.6")]
    [InlineData("<c><f>1-1</f><v>0</v></c>", false, "0")]
    [InlineData("<c r='' s='' t=''><v>0</v></c>", true, "0")]
    public void A_stored_zero_is_no_value_where_the_workbook_awaits_calculation(string cell, bool awaits, string expected) =>
        Assert.Equal(expected, OnlyCell(Xlsx(cell, "0", awaits)));

    [Theory]
    [InlineData(",Tx,,Rx,,\nName,Lat,Lon,Lat,Lon,Power\n", "Name,Tx Lat,Tx Lon,Rx Lat,Rx Lon,Power")]
    [InlineData("Name,Tx,,Rx,,Power\n,Lat,Lon,Lat,Lon,kW\n", "Name,Tx Lat,Tx Lon,Rx Lat,Rx Lon,Power (kW)")]
    [InlineData("Spring plan,,,,,\nName,Lat,Lon,Note,Note,Power\n", "Name,Lat,Lon,Note,Note,Power")]
    [InlineData("Name,Lat,Lon,Span_km,Height,Power (kW)\n,,,km,m,[kW]\n", "Name,Lat,Lon,Span_km,Height (m),Power (kW)")]
    public void A_header_may_take_two_rows(string header, string expected)
    {
        using var table = TableReader.Open(scratch.Save(header + "A,1,2,3,4,5\n"), Options);
        Assert.Equal((expected, "A"), (string.Join(',', table.Header), table.Rows().Single().Cells[0]));
        Assert.Empty(warnings);
    }

    [SharedFact]
    public void The_data_bank_of_ITU_is_read()
    {
        using var table = TableReader.Open(Shared.File("samples/profiles/C3_1_v1clearTransHorizon200703revised201708.xls"));
        TableRow[] rows = [.. table.Rows()];
        Assert.Equal((202, "139.47"), (rows.Length, rows[0].Cells[table.IndexOf("D")]));
    }

    [Fact]
    public void A_huge_xls_is_refused()
    {
        string path = scratch.Save(Xls(1, "0"));
        using (FileStream stream = File.OpenWrite(path))
        {
            stream.SetLength(XlsWorkbook.MostBytes + 1);
        }

        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => TableReader.Open(path)).ErrorId);
    }

    [Fact]
    public void A_damaged_xls_gives_only_our_errors() => Damage.OnlyOwnErrors(Damage.Bytes(Xls(1.5, "hh:mm")), path => OnlyCell(File.ReadAllBytes(path)), count: 600);

    /// <summary>A column Power with one cell. Its parts have unusual names and places, which their links give.</summary>
    private static byte[] Xlsx(string cell, string format, bool awaitsCalculation = false)
    {
        static string Link(string kind, string target) => $"<Relationship Id='{kind}' Type='{Scratch.Links}/{kind}' Target='{target}'/>";
        string code = System.Security.SecurityElement.Escape(format);
        return Scratch.Zip(
            ("_rels/.rels", $"<Relationships>{Link("officeDocument", "/book/main2.xml")}</Relationships>"),
            ("book/_rels/main2.xml.rels", $"<Relationships>{Link("worksheet", "../my%20sheet.xml")}{Link("styles", "./s.xml")}</Relationships>"),
            ("book/main2.xml", $"<workbook xmlns:r='{Scratch.Links}'><sheets><sheet name='S' r:id='worksheet'/></sheets><calcPr fullCalcOnLoad='{(awaitsCalculation ? 1 : 0)}'/></workbook>"),
            ("book/s.xml", $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{code}'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>"),
            ("my sheet.xml", $"<worksheet><sheetData>{Scratch.TextRow("Power")}<row>{cell}</row></sheetData></worksheet>"));
    }

    /// <summary>The same in the records of BIFF8.</summary>
    private static byte[] Xls(double value, string format)
    {
        static byte[] Words(params int[] words) => [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];
        static byte[] Record(int id, params byte[] body) => [.. Words(id, body.Length), .. body];
        static byte[] Text(string text) => [.. Words(text.Length), 0, .. Encoding.ASCII.GetBytes(text)];
        static byte[] Start(int kind) => Record(0x809, Words(0x600, kind, 0, 0, 0, 0, 0, 0));
        static byte[] Style(int formatId) => Record(0xE0, Words(0, formatId, 0, 0, 0, 0, 0, 0, 0, 0));
        byte[] Globals(int sheetOffset) =>
        [
            .. Start(5), .. Record(0x41E, [.. Words(164), .. Text(format)]), .. Style(0), .. Style(164),
            .. Record(0x85, [.. Words(sheetOffset, 0, 0), 1, 0, (byte)'S']), .. Record(0xA),
        ];
        return Compound(
        [
            .. Globals(Globals(0).Length), .. Start(0x10), .. Record(0x204, [.. Words(0, 0, 0), .. Text("Power")]),
            .. Record(0x203, [.. Words(1, 0, 1), .. BitConverter.GetBytes(value)]), .. Record(0xA),
        ]);
    }

    /// <summary>A compound file of 512-byte sectors: its table of sectors, its directory, and eight for the one stream.</summary>
    private static byte[] Compound(byte[] workbook)
    {
        const int Free = -1, End = -2, Table = -3;
        static byte[] Numbers(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];
        static byte[] Padded(byte[] bytes, int length, byte filler = 0) => [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];
        static byte[] Entry(string name, byte kind, int child, int first, int size) =>
        [
            .. Padded(Encoding.Unicode.GetBytes(name), 64), (byte)(2 * name.Length + 2), 0, kind, 1,
            .. Padded(Numbers(Free, Free, child), 48), .. Numbers(first, size, 0),
        ];
        byte[] header = [.. Padded([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], 24), 0x3E, 0, 3, 0, 0xFE, 0xFF, 9, 0, .. Numbers(6, 0, 0, 1, 1, 0, 4096, End, 0, End, 0, 0)];
        return
        [
            .. Padded(header, 512, 0xFF), .. Padded(Numbers(Table, End, 3, 4, 5, 6, 7, 8, 9, End), 512, 0xFF),
            .. Padded([.. Entry("Root Entry", 5, 1, End, 0), .. Entry("Workbook", 2, Free, 2, 4096)], 512), .. Padded(workbook, 4096),
        ];
    }

    private string? OnlyCell(byte[] file)
    {
        using var table = TableReader.Open(scratch.Save(file), Options);
        return table.Rows().LastOrDefault()?.Cells.FirstOrDefault();
    }
}
