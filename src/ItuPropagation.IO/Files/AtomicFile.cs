namespace ItuPropagation.IO.Files;

/// <summary>
/// A file that is written beside its target and takes the target's place only on <see cref="Commit"/>. Disposing of it
/// before then removes what was written and leaves the old file as it was.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private const int SharingViolation = unchecked((int)0x80070020);

    private readonly string path;
    private readonly string targetPath;
    private readonly string draftPath;
    private readonly bool replace;
    private readonly FileStream stream;

    /// <summary>Starts a draft. A link is followed, and the permissions of an old file are kept.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="replace">Without it, a file that has appeared by the time of the commit is left alone.</param>
    public AtomicFile(string path, bool replace = true)
    {
        (this.path, this.replace) = (path, replace);
        RequireWritable(path, replace);
        try
        {
            targetPath = FollowLinks(path);
            draftPath = $"{targetPath}.{Path.GetFileNameWithoutExtension(Path.GetRandomFileName())}.tmp";
            stream = CreateDraft(draftPath, targetPath);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure(path, error);
        }
    }

    /// <summary>Where to write. Leave it open: <see cref="Commit"/> closes it.</summary>
    public Stream Stream => stream;

    /// <summary>Whether the file system refused a write. On Unix, .NET reports a file that outgrows its limit as a bad argument.</summary>
    public static bool IsWriteFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value", Source: "System.Private.CoreLib" };

    /// <summary>
    /// Fails now, and not after the work, for what only Windows refuses: a name that no file may have, and an old file
    /// that is read-only or that another program keeps others from writing to, as Excel does.
    /// </summary>
    public static void RequireWritable(string path, bool replace)
    {
        if (!OperatingSystem.IsWindows())
        {
            return;
        }

        if (!IsWindowsFileName(path))
        {
            throw new PropagationException(
                "FileNotWritten",
                $"'{path}' was not written. On Windows, a file's name may hold none of : * ? \" < > |, "
                + "and may not be that of a device, such as NUL or CON.");
        }

        if (!replace || !File.Exists(path))
        {
            return;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        }
        catch (FileNotFoundException)
        {
            // A link to a file that is yet to be written.
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure(path, error);
        }
    }

    public static void Write(string path, Action<Stream> write, bool replace = true)
    {
        using var file = new AtomicFile(path, replace);
        file.Append(write);
        file.Commit();
    }

    /// <summary>Writes more, and turns a full disk or the like into the module's own error.</summary>
    public void Append(Action<Stream> write)
    {
        try
        {
            write(stream);
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            throw Failure(path, error);
        }
    }

    public void Commit() => Append(_ =>
    {
        if (stream.CanWrite)
        {
            stream.Flush(flushToDisk: true);
        }

        stream.Dispose();
        if (!OperatingSystem.IsWindows() && replace && File.Exists(targetPath))
        {
            // The draft was created under the umask, which may have taken permissions away.
            File.SetUnixFileMode(draftPath, File.GetUnixFileMode(targetPath));
        }

        MoveIntoPlace();
    });

    public void Dispose()
    {
        try
        {
            stream.Dispose();
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            // The buffer of a draft that is being thrown away need not reach a full disk.
        }

        File.Delete(draftPath);
    }

    private static string FollowLinks(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>The draft of a private file is private from its first byte.</summary>
    private static FileStream CreateDraft(string draftPath, string targetPath)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 1 << 16,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(targetPath))
        {
            options.UnixCreateMode = File.GetUnixFileMode(targetPath);
        }

        return new FileStream(draftPath, options);
    }

    private void MoveIntoPlace()
    {
        if (OperatingSystem.IsWindows() && replace && File.Exists(targetPath))
        {
            // Unlike a move, this keeps the old file's access list.
            File.Replace(draftPath, targetPath, destinationBackupFileName: null, ignoreMetadataErrors: true);
            return;
        }

        try
        {
            File.Move(draftPath, targetPath, overwrite: replace);
        }
        catch (IOException error) when (!replace && File.Exists(targetPath))
        {
            throw new PropagationException(
                "FileExists",
                $"'{path}' appeared during the run, and is left as it is. Add -Force to replace it.", error);
        }
    }

    /// <summary>With a colon in the name, NTFS would hide the data in a side stream of another file.</summary>
    private static bool IsWindowsFileName(string path)
    {
        if (Path.GetFileName(path).AsSpan().ContainsAny(Path.GetInvalidFileNameChars()))
        {
            return false;
        }

        // Windows turns the name of a device into the likes of \\.\NUL, which has no folder.
        string full = Path.GetFullPath(path);
        bool isDevice = full.StartsWith(@"\\.\", StringComparison.Ordinal) && Path.GetDirectoryName(full) is null;
        return !isDevice;
    }

    private static bool IsReadOnly(string path) =>
        OperatingSystem.IsWindows() && new FileInfo(path) is { Exists: true, IsReadOnly: true };

    private static PropagationException Failure(string path, Exception error)
    {
        string reason = error switch
        {
            DirectoryNotFoundException => "Its folder does not exist.",
            IOException { HResult: SharingViolation } =>
                "It is open in another program, such as Excel. Close it there, or give another name.",
            UnauthorizedAccessException when IsReadOnly(path) => "It is read-only.",
            ArgumentOutOfRangeException => "It is larger than a file may be there.",
            _ => error.Message,
        };
        return new PropagationException("FileNotWritten", $"'{path}' was not written, and any old file is unchanged. {reason}", error);
    }
}
