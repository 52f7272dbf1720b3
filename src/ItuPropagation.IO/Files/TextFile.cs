using System.Text;

namespace ItuPropagation.IO.Files;

/// <summary>The one place where users' files are opened and their text decoded.</summary>
internal static class TextFile
{
    private const int Windows1252 = 1252;

    /// <summary>Opens a file for reading, or says why not. A file past the size limit is refused unread.</summary>
    public static FileStream OpenBytes(string path, long mostBytes)
    {
        FileStream stream;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new PropagationException("FileNotFound", $"There is no file '{path}'.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = Directory.Exists(path) ? "It is a folder." : error.Message;
            throw new PropagationException("FileUnreadable", $"'{path}' cannot be read. {reason}", error);
        }

        if (stream.CanSeek && stream.Length <= mostBytes)
        {
            return stream;
        }

        using (stream)
        {
            throw stream.CanSeek
                ? new PropagationException("FileTooLarge", $"'{path}' has {stream.Length:N0} bytes. The limit for this kind of file is {mostBytes:N0}.")
                : new PropagationException("FileUnreadable", $"'{path}' is a pipe or a device. Save its contents to a file first.");
        }
    }

    /// <summary>
    /// Opens a text file as a stream. The encoding is the one that a byte-order mark names, else the one given, else
    /// UTF-16 or UTF-8 where the bytes fit, else Windows-1252 with a warning.
    /// </summary>
    public static StreamReader Open(string path, long mostBytes, Action<string>? warn = null, Encoding? encoding = null)
    {
        FileStream stream = OpenBytes(path, mostBytes);
        encoding ??= Detect(stream);
        if (encoding is null)
        {
            stream.Position = 0;
            warn?.Invoke(stream.ReadByte() == 0xEF && stream.ReadByte() == 0xBB
                ? $"'{path}' is marked as UTF-8 but holds other bytes too, which are shown as \uFFFD. Retype those letters."
                : $"'{path}' is not valid UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.");
        }

        stream.Position = 0;
        return new StreamReader(stream, encoding ?? EncodingNamed("windows-1252"), detectEncodingFromByteOrderMarks: true, 1 << 16);
    }

    /// <summary>The lines of a small text file, whatever their ends, without the DOS end-of-file mark.</summary>
    public static List<string> ReadLines(string path, long mostBytes, Action<string>? warn = null, Encoding? encoding = null)
    {
        using StreamReader reader = Open(path, mostBytes, warn, encoding);
        var lines = new List<string>();
        while (reader.ReadLine() is { } line)
        {
            lines.Add(line.TrimEnd('\u001A'));
        }

        return lines;
    }

    /// <summary>
    /// Streams the lines that hold anything, with their numbers. What a line has past 2,000 letters is dropped.
    /// </summary>
    public static IEnumerable<(int Number, string Text)> FilledLines(
        string path, long mostBytes, Encoding? encoding = null)
    {
        const int LongestLine = 2000;
        using StreamReader reader = Open(path, mostBytes, encoding: encoding);
        var line = new StringBuilder();
        (int number, int previous, int letter) = (1, 0, 0);
        for (; letter >= 0; previous = letter)
        {
            letter = reader.Read();
            if (letter is not ('\r' or '\n' or < 0))
            {
                line.Append((char)letter, line.Length < LongestLine ? 1 : 0);
            }
            else if (!(letter == '\n' && previous == '\r'))
            {
                if (line.ToString().TrimEnd('\u001A').TrimEnd() is { Length: > 0 } text)
                {
                    yield return (number, text);
                }

                line.Clear();
                number++;
            }
        }
    }

    /// <summary>An encoding by its name or code page, without registering code pages for the whole process.</summary>
    public static Encoding EncodingNamed(string name)
    {
        try
        {
            return int.TryParse(name, out int page)
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name.Replace("utf8", "utf-8", StringComparison.OrdinalIgnoreCase));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new PropagationException("UnknownEncoding", $"'{name}' is not an encoding. Write a name such as utf-8, or a code page such as {Windows1252}.", error);
        }
    }

    private static Encoding? Detect(FileStream stream)
    {
        byte[] buffer = new byte[1 << 16];
        int count = stream.Read(buffer);
        switch (buffer.AsSpan(0, count))
        {
            case [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..]:
                return Encoding.UTF8; // The reader follows the mark.
            case [not 0, 0, not 0, 0, ..]:
                return Encoding.Unicode;
            case [0, not 0, 0, not 0, ..]:
                return Encoding.BigEndianUnicode;
        }

        Decoder strict = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        char[] letters = new char[buffer.Length + 4];
        try
        {
            for (; count > 0; count = stream.Read(buffer))
            {
                strict.GetChars(buffer.AsSpan(0, count), letters, flush: false);
            }

            strict.GetChars([], letters, flush: true);
            return Encoding.UTF8;
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
