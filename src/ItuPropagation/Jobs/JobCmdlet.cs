namespace ItuPropagation.Commands;

/// <summary>A cmdlet that reads files written for another program.</summary>
[Forms("Path", "LiteralPath")]
[Excludes(nameof(Path), nameof(LiteralPath))]
public abstract class JobCmdlet : PropagationCmdlet
{
    /// <summary>The files to read. Wildcards are allowed, and files may be piped from Get-ChildItem.</summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>Files to read, named exactly: brackets and stars are no wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>More folders in which to look for the antenna files that are named, by their path as written and by their name alone.</summary>
    [Parameter]
    public string[]? AntennaPath { get; set; }

    private protected string[] Files => [.. ExistingFiles(Path, LiteralPath)];

    /// <summary>Those folders, and then the current one.</summary>
    private protected string[] AntennaFolders => [.. (AntennaPath ?? []).Select(ExistingFolder), SessionState.Path.CurrentFileSystemLocation.ProviderPath];

    private string ExistingFolder(string? path) =>
        FullPath(path ?? "") is var folder && Directory.Exists(folder) ? folder : throw new PropagationException("FileNotFound", $"-AntennaPath '{folder}' is not a folder.");
}
