using System.Text;

namespace ItuPropagation.Tests.Tables;

/// <summary>Saves a text as different editors would, and checks that a reader makes the same of each.</summary>
internal static class Saving
{
    public static void DoesNotMatter<T>(string text, Func<string, IEnumerable<T>> read, bool inAnyCase = true)
    {
        using var scratch = new Scratch();
        text = text.ReplaceLineEndings("\n");
        T[] expected = [.. read(scratch.Save(text))];
        Assert.NotEmpty(expected);

        List<string> texts =
        [
            text.ReplaceLineEndings("\r\n"), text.ReplaceLineEndings("\r"), text.TrimEnd(),
            text.ReplaceLineEndings("\n\n"), text.ReplaceLineEndings("  \n"),
            .. inAnyCase ? (string[])[text.ToUpperInvariant(), text.ToLowerInvariant()] : [],
        ];
        Encoding[] marked = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        List<byte[]> files =
        [
            .. texts.Select(Encoding.UTF8.GetBytes),
            .. marked.Select(encoding => (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(text)]),
            Encoding.Unicode.GetBytes(text), Encoding.Latin1.GetBytes(text),
        ];
        Assert.All(files, bytes => Assert.Equal(expected, read(scratch.Save(bytes))));
    }
}
