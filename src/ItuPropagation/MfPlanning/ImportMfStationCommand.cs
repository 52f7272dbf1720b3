using ItuPropagation.IO.MfPlanning;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.Commands;

/// <summary>
/// Reads a regulator's list of MF stations: the FCC's AM Query as text with pipes, or Ofcom's table.
/// </summary>
/// <remarks>
/// <para>
/// Each row becomes a station, with the Period in which it applies. The FCC has rows for the day and the night,
/// and no patterns: a directional station has IsPatternMissing, and is taken to radiate evenly until you give
/// it a TxAntenna. A permit of a station that has a licence too has IsPending, and is no neighbour in a study.
/// </para>
/// <para>
/// Ofcom's rows hold at all hours. PowerW is the e.m.r.p. in use, and TxAntenna the pattern in use, which we
/// infer to be attenuation in decibels. Transmitters of one programme on one frequency get a Network, and count
/// as synchronized.
/// </para>
/// <para>A row that cannot be read is an error, and the rest go on. The limit is 32 MB.</para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content mf.csv 'Station,Site,Frequency,In-Use EMRP (kW),Lat,Long', 'Radio One,Hilltop,999,2.5,52.3,-2.1'
/// Import-MfStation mf.csv | Get-GroundwaveRange -Ground Land3mS -FieldStrength 2mV/m
/// </code>
/// A station carries its position, frequency, power and antenna, so it pipes into any prediction.
/// </example>
/// <seealso cref="GetMfInterferenceCommand"/>
[Cmdlet(VerbsData.Import, "MfStation"), OutputType(typeof(MfStation))]
[Forms("Path", "LiteralPath")]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class ImportMfStationCommand : PropagationCmdlet
{
    /// <summary>The lists to read. Wildcards are allowed, and files may be piped from Get-ChildItem.</summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>Files to read, named exactly: brackets and stars are no wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>Gives only the rows that apply by day, or at night.</summary>
    /// <value>All rows</value>
    [Parameter, Text, Names(typeof(StationInputs), nameof(StationInputs.StudyPeriods))]
    public string? Period { get; set; }

    private protected override void Process() => Each(ExistingFiles(Path, LiteralPath), Import);

    private void Import(string path)
    {
        string? period = Period is null ? null : StationInputs.StudyPeriods.Find(Period).Name;
        var file = StationFile.Read(path, WriteWarning);
        file.Faults.ForEach(Report);
        List<MfStation> stations = file.Stations.FindAll(
            one => period is null || one.Period == period || one.Period == nameof(OnAir.Always));
        if (stations.Count(station => station.IsPatternMissing) is > 0 and var missing)
        {
            WriteWarning(
                InvariantText.Of(
                    $"{missing} of the {stations.Count} rows of '{path}' are directional, but their patterns are not in the file. ")
                + "They have IsPatternMissing, and are taken to radiate evenly.");
        }

        WriteObject(stations, enumerateCollection: true);
    }
}
