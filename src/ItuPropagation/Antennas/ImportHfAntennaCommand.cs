using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;

namespace ItuPropagation.Commands;

/// <summary>Reads an antenna file of VOACAP or ITURHFProp.</summary>
/// <remarks>
/// <para>
/// Type 11 lists the gain by elevation, type 13 by elevation and azimuth, and type 14 by elevation and frequency. Type 0 is
/// read as a fixed gain, and type 1 as the curtain of its dimensions. A file may take up to 8 MB.
/// </para>
/// <para>
/// -TxAntenna and -RxAntenna take the result, or the file's path. Results name the antenna by its full path, so the file
/// must be there when they are read back.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content low.11 'Strong at low angles', '3', '6.0 maximum gain', '11 type', '0.0 efficiency', (0..90 | ForEach-Object { -[int]($_ / 10) })
/// Import-HfAntenna low.11 | Get-HfAntennaGain -Elevation 0, 45, 90
/// </code>
/// Writes a file of type 11, and reads three gains from it.
/// </example>
/// <seealso cref="NewHfAntennaCommand"/>
/// <seealso cref="GetHfAntennaGainCommand"/>
[Cmdlet(VerbsData.Import, "HfAntenna"), OutputType(typeof(HfAntenna))]
[Forms("Path", "LiteralPath")]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class ImportHfAntennaCommand : PropagationCmdlet
{
    /// <summary>The files to read. Wildcards are allowed, and files may be piped from Get-ChildItem.</summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>Files to read, named exactly: brackets and stars are no wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    private protected override void Process() =>
        Each(ExistingFiles(Path, LiteralPath), file => WriteObject(AntennaFile.Read(file)));
}
