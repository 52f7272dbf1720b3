using CsCheck;
using ItuPropagation.IO.Tables;
using ItuPropagation.IO.Tables.Cases;
using ItuPropagation.Quantities;

namespace ItuPropagation.Tests.Tables;

public sealed class DamagedTableTests
{
    private static readonly Vocabulary Known = new(
        ((KnownColumn[])
        [
            new("Frequency", ColumnKind.Number, Unit.MHz),
            new("From", ColumnKind.Position),
            new("To", ColumnKind.Position),
            new("Date", ColumnKind.Date),
            new("Month", ColumnKind.Month) { Read = cell => CalendarParser.Month(cell) },
            new("Step", ColumnKind.Mixed),
        ]).Select(column => (column.Property, column)),
        []);

    private static readonly string Sheet = Scratch.TextRow("Name", "Frequency (kHz)", "Date", "Share")
        + "<row r='2'><c r='A2' t='s'><v>1</v></c><c r='B2'><f>1+1</f><v>7100</v></c><c r='C2' s='2'><v>46085.5</v></c><c s='1'><v>0.5</v></c></row>";

    [Theory]
    [InlineData("Net\nName,Tx Lat,Tx Lon,To,Frequency (kHz),Date,Step (km)\nA,51.5,0°07'W,\"40.7,-74\",7100..7200:50,31/01/2026,5\n\"B\",-3,4,IO91,\"1,234.5\",4 Mar 2026,1\n")]
    [InlineData("sep=;\nName;Month;Frequency;Own\n;;MHz;\nMünchen;2026-03;7,1;1,5\nB;Mar-26;14,2;2\n")]
    [InlineData("[{\"Name\":\"A\",\"Frequency\":[7.1,14],\"From\":\"IO91wm\"},\n{\"Name\":null,\"Date\":\"2026-03-04\",\"Own\":{\"a\":true}}]")]
    public void Damaged_text_gives_only_our_errors(string sound) => Damage.OnlyOwnErrors(Damage.TextOrBytes(sound), Read);

    [Fact]
    public void A_damaged_zip_gives_only_our_errors() => Damage.OnlyOwnErrors(Damage.Bytes(Scratch.Workbook(Sheet)), Read);

    [Fact]
    public void A_damaged_worksheet_gives_only_our_errors() => Damage.OnlyOwnErrors(Damage.Text(Sheet).Select(sheet => Scratch.Workbook(sheet)), Read);

    [Theory]
    [InlineData("Csv")]
    [InlineData("Xlsx")]
    [InlineData("Json")]
    public void Any_number_and_name_come_back_as_written(string format)
    {
        using var scratch = new Scratch();
        Gen<string> names = Gen.OneOf("=", "+", "-", "@", "'", "\"", ",", ";", "a\tb", "a\nb", "1", "_x0041_", "<", "&", "é", "😀", "a\u0001b", "#").Array[1, 5].Select(string.Concat);
        (string, double)[] rows = Gen.Select(names, Gen.Double.Where(double.IsFinite)).Draw(500, seed: 7);
        string path = scratch.NewPath();
        TableSyntax syntax = format == "Csv" ? TableSyntax.Csv : TableSyntax.Json;
        using (IRowWriter writer = format == "Xlsx" ? new WorkbookWriter(path) : new TableWriter(path, syntax))
        {
            Array.ForEach(rows, row => writer.Add([("Name", row.Item1), ("Frequency", row.Item2)]));
            writer.Commit(CancellationToken.None);
        }

        using var reader = CaseReader.Open(path, Known, new TableOptions(), []);
        Assert.Equal(rows, reader.Cases(error => throw error).Select(values => ((string)values[0]!, (double)values[1]!)));
    }

    private static void Read(string path)
    {
        using var reader = CaseReader.Open(path, Known, new TableOptions(), []);
        var faults = new List<PropagationException>();
        Assert.All(reader.Cases(faults.Add).ToList(), values => Assert.All(values.OfType<double>(), value => Assert.True(double.IsFinite(value))));
        if (faults.Count > 0)
        {
            throw faults[0];
        }
    }
}
