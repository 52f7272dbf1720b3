using System.Text;
using ItuPropagation.IO.Files;

namespace ItuPropagation.Tests.Files;

public sealed class FileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string Target => Path.Combine(folder.FullName, "file.txt");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("utf-8", false, 0)]
    [InlineData("utf-8", true, 0)]
    [InlineData("utf-16", true, 0)]
    [InlineData("utf-16", false, 0)]
    [InlineData("utf-16BE", false, 0)]
    [InlineData("windows-1252", false, 1)]
    public void Text_is_decoded_whatever_it_was_saved_as(string name, bool mark, int warningCount)
    {
        Encoding encoding = TextFile.EncodingNamed(name);
        File.WriteAllBytes(Target, [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes("München\r\n5 €\rend")]);
        var warnings = new List<string>();
        Assert.Equal(["München", "5 €", "end"], TextFile.ReadLines(Target, 100, warnings.Add));
        Assert.Equal(warningCount, warnings.Count);
    }

    [Fact]
    public void A_file_past_its_limit_is_refused()
    {
        File.WriteAllText(Target, "12345");
        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => TextFile.ReadLines(Target, 4)).ErrorId);
    }

    [Fact]
    public void A_write_that_fails_keeps_the_old_file_and_leaves_nothing_else()
    {
        File.WriteAllText(Target, "old");
        PropagationException error = Assert.Throws<PropagationException>(() => AtomicFile.Write(Target, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Equal("FileNotWritten", error.ErrorId);
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    [Fact]
    public void A_replaced_file_keeps_its_permissions_and_a_link_is_followed()
    {
        File.WriteAllText(Target, "old");
        if (OperatingSystem.IsWindows())
        {
            // Windows has no modes, and links need a privilege there.
            AtomicFile.Write(Target, stream => stream.Write("new"u8));
            Assert.Equal("new", File.ReadAllText(Target));
            return;
        }

        string link = File.CreateSymbolicLink(Path.Combine(folder.FullName, "link"), "file.txt").FullName;
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        foreach (UnixFileMode mode in (UnixFileMode[])[Private, Private | UnixFileMode.OtherWrite])
        {
            File.SetUnixFileMode(Target, mode);
            AtomicFile.Write(link, stream => stream.Write("new"u8));
            Assert.Equal(("new", mode), (File.ReadAllText(Target), File.GetUnixFileMode(Target)));
            Assert.Equal("file.txt", new FileInfo(link).LinkTarget);
        }
    }

    [Fact]
    public void A_file_that_appears_during_the_run_is_kept()
    {
        PropagationException error = Assert.Throws<PropagationException>(
            () => AtomicFile.Write(Target, _ => File.WriteAllText(Target, "theirs"), replace: false));
        Assert.Equal("FileExists", error.ErrorId);
        Assert.Equal("theirs", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }
}
