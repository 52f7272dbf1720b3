using System.Text;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.Tests.Tables;

public sealed class TableWriterTests
{
    private const int Rows = 40_000;
    private const string Text = "a\"}\r\n";

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Late_columns_are_added_to_every_earlier_row_of_a_CSV(int threads)
    {
        var expected = new StringBuilder("\uFEFFRow,Text,Late,Last\r\n");
        for (int row = 0; row < Rows; row++)
        {
            expected.Append(row).Append(",\"a\"\"}\r\n\",").Append(row >= Rows / 2 ? "True" : "").Append(",\r\n");
        }

        Assert.Equal(expected + ",,,-0\r\n", Write(TableSyntax.Csv, threads));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Late_columns_are_added_to_every_earlier_object_of_JSON(int threads)
    {
        var expected = new StringBuilder("[\n");
        for (int row = 0; row < Rows; row++)
        {
            expected.Append("{\"Row\":").Append(row).Append(",\"Text\":\"a\\u0022}\\r\\n\",\"Late\":");
            expected.Append(row >= Rows / 2 ? "true" : "null").Append(",\"Last\":null},\n");
        }

        expected.Append("{\"Row\":null,\"Text\":null,\"Late\":null,\"Last\":-0}\n]\n");
        Assert.Equal(expected.ToString(), Write(TableSyntax.Json, threads));
    }

    [Fact]
    public void A_text_that_is_copied_as_it_stands_needs_no_escape()
    {
        IEnumerable<string> texts = Enumerable.Range(0, 256).SelectMany(code => (string[])[$"{(char)code}a", $"a{(char)code}1", $"{(char)code}=1"]);
        foreach (TableSyntax syntax in (TableSyntax[])[TableSyntax.Csv, TableSyntax.Json])
        {
            string[] verbatim = [.. texts.Where(syntax.IsVerbatim)];
            Assert.Contains("a-1", verbatim);
            Assert.All(verbatim, text => Assert.Equal(syntax.Text(text), (byte[])[.. syntax.Quote, .. Encoding.ASCII.GetBytes(text), .. syntax.Quote]));
        }
    }

    private static string Write(TableSyntax syntax, int threads)
    {
        using var scratch = new Scratch();
        string path = scratch.NewPath();
        string[] names = ["Row", "Text"];
        var reader = new NumberReader();
        using (var writer = new TableWriter(path, syntax) { Threads = threads })
        {
            for (double row = 0; row < Rows; row++)
            {
                // Runs of objects that are read later, on other threads, lie between runs of values.
                (string, object) text = ("Text", Text);
                if (row < Rows / 2 && row % 4000 > 300)
                {
                    writer.Add(names, row, reader);
                    continue;
                }

                writer.Add(row < Rows / 2 ? [("Row", row), text] : [("Late", true), text, ("row", row)]);
            }

            writer.Add([("Last", -0.0)]);
            writer.Commit(CancellationToken.None);
        }

        Assert.Equal([path], Directory.GetFiles(Path.GetDirectoryName(path)!));
        return Encoding.UTF8.GetString(File.ReadAllBytes(path));
    }

    private sealed class NumberReader : ICellReader
    {
        public int ColumnCount => 2;

        public void Read(object source, object? sourceAbove, ReadOnlySpan<object?> above, Span<object?> cells)
        {
            Assert.True(sourceAbove is null || sourceAbove == above[0]);
            (cells[0], cells[1]) = (source, Text);
        }
    }
}
