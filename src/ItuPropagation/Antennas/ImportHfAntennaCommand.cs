using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;

namespace ItuPropagation.Commands;

/// <summary>Reads an antenna file of VOACAP or ITURHFProp, or the radiation pattern in an output of NEC-2.</summary>
/// <remarks>
/// <para>
/// VOACAP's types 11, 13, 14 and 90 are tables of gains, and type 0 is a fixed gain. The types that give dimensions become
/// the models of New-HfAntenna: dipoles, monopoles, curtains, rhombics, quadrants, vees, long wires, Yagis and log-periodics.
/// Types 30, 46, 48 and 99 have no model. Such a file may take up to 8 MB.
/// </para>
/// <para>
/// An output of NEC needs the whole sky, as the card 'RP 0 46 73 1000 0 0 2 5' gives it. The antenna's axis is NEC's +X, and
/// the pattern of the nearest frequency is used. The limits are 64 MB and a million gains.
/// </para>
/// <para>
/// -TxAntenna and -RxAntenna take the result, or the file's path. Results name a table by its full path, so the file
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
