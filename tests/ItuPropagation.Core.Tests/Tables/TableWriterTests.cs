using System.Text;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.Tests.Tables;

public sealed class TableWriterTests
{
    private const int Rows = 20_000;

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
        using (var writer = new TableWriter(path, syntax) { Threads = threads })
        {
            for (double row = 0; row < Rows; row++)
            {
                (string, object) text = ("Text", "a\"}\r\n");
                writer.Add(row < Rows / 2 ? [("Row", row), text] : [("Late", true), text, ("row", row)]);
            }

            writer.Add([("Last", -0.0)]);
            writer.Commit(CancellationToken.None);
        }

        Assert.Equal([path], Directory.GetFiles(Path.GetDirectoryName(path)!));
        return Encoding.UTF8.GetString(File.ReadAllBytes(path));
    }
}
