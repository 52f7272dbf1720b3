using ItuPropagation.Geodesy;
using ItuPropagation.IO.SpaceWeather;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

/// <summary>Reads ionosonde soundings, for the -Sounding of a daily prediction.</summary>
/// <remarks>
/// <para>
/// It takes the text of GIRO's tabulated characteristics, the stations.json of KC2G, and CSV, xlsx or JSON tables. A table needs
/// Position (or Latitude and Longitude), Time in UTC and FoF2MHz, and may have Station, M3000F2 or Muf3000MHz, Confidence and
/// columns of your own. A record with no foF2 is left out, with a warning. Stale and doubtful soundings are kept: a prediction
/// screens them, and says which it left out.
/// </para>
/// <para>
/// The module downloads no soundings. GIRO's data, and so most of KC2G's, are for education and non-commercial research only
/// (CC BY-NC-SA 4.0).
/// </para>
/// </remarks>
/// <example>
/// <code>
/// 'Station,Position,Time,FoF2MHz,M3000F2', 'Example,50N 5W,2026-03-21 11:45,9.6,3.2' | Set-Content soundings.csv
/// Get-HfMuf IO91 IN80 -Time '2026-03-21 12:00' -SunspotNumber 75 -Ionosphere Daily -Sounding (Import-IonosondeData soundings.csv)
/// </code>
/// The MUF from London to Madrid, a quarter of an hour after a made-up sounding.
/// </example>
/// <seealso cref="GetIonosphereParameterCommand"/>
/// <seealso cref="MeasurePredictionErrorCommand"/>
[Cmdlet(VerbsData.Import, "IonosondeData"), OutputType(typeof(IonosondeSounding))]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class ImportIonosondeDataCommand : PropagationCmdlet
{
    /// <summary>The files. Wildcards are allowed.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>The files, without wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>The station's position, for a file that gives none.</summary>
    /// <value>That in the file</value>
    [Parameter, PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    private protected override void Process() => Each(ExistingFiles(Path, LiteralPath), Import);

    private void Import(string file)
    {
        foreach ((IonosondeSounding sounding, (string Title, string Text)[] others) in new SoundingFile(file, Position, Report, Warn).Read())
        {
            if (Position is { } given && sounding.Place != given)
            {
                WarnUnused("where the file gives a position", nameof(Position));
            }

            var item = new PSObject(sounding);
            foreach ((string title, string text) in others)
            {
                item.Properties.Add(new PSNoteProperty(title, text), preValidated: true);
            }

            WriteObject(item);
        }
    }
}
