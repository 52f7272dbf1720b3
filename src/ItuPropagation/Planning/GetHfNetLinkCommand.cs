using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Turns a list of stations into the links of a net.</summary>
/// <remarks>
/// Pipe in a row for each station, or just the names of places. It gives a link for every ordered pair, or with -Hub for the
/// pairs that have a hub at one end. A link has the power of the station that sends, the noise of the one that listens, both
/// antennas, and the sender's other columns. What a station lacks is left empty, for the next command to fill.
/// </remarks>
/// <example>
/// <code>
/// Set-Content stations.csv 'Name,Position,Power,Antenna', 'Base,Vienna,1kW,Dipole height=12m', 'Harbour,Trieste,400W,Whip', 'Depot,Prague,400W,Whip'
/// Import-Csv stations.csv | Get-HfNetLink -Hub Base
/// </code>
/// Four links, to and from the base.
/// </example>
/// <example>
/// <code>'Juba', 'Wau', 'Malakal' | Get-HfNetLink -Power 100W -Antenna 'Dipole height=5m' | Find-HfChannelSet -TwoWay -Frequency 3..11 -Month 1 -SunspotNumber 60 -Noise Rural</code>
/// The fewest channels on which three towns can all talk to each other.
/// </example>
/// <seealso cref="FindHfChannelSetCommand"/>
/// <seealso cref="ExportHfNetCardCommand"/>
[Cmdlet(VerbsCommon.Get, "HfNetLink"), OutputType(typeof(HfNetLink))]
public sealed class GetHfNetLinkCommand : PipelineCmdlet
{
    private readonly List<NetStation> stations = [];
    private readonly Dictionary<string, Companions> ownColumns = [];

    /// <summary>The station's name. No two may have the same.</summary>
    /// <value>That of its place</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? Name { get; set; }

    /// <summary>The station's position. Columns Latitude and Longitude serve too.</summary>
    /// <value>The place that -Name names</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    /// <summary>The station's power.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>Its antenna, for sending and for receiving.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AntennaArgument, Names(typeof(AntennaArgumentAttribute), nameof(AntennaArgumentAttribute.Names)), AlsoFrom("TxAntenna")]
    public HfAntenna? Antenna { get; set; }

    /// <summary>The bearing of that antenna's axis, 0 to 360, clockwise from north.</summary>
    /// <value>Along each path</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BearingDeg"), Quantity(Unit.Deg), AlsoFrom("TxBearing", "TxBearingDeg")]
    public double? Bearing { get; set; }

    /// <summary>The man-made noise at the station: an environment, or a level in dB(W/Hz).</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    /// <summary>The channels that the station has. A link gets those that both its ends have.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The names of the stations that all others talk to. The others then have no links between them.</summary>
    [Parameter(Position = 0), TextList]
    public string[]? Hub { get; set; }

    private protected override string PlainValueColumn => nameof(Name);

    private protected override void Process()
    {
        NetStation station = StationRows.Checked(StationRows.Locate(Row, Name, Position) with
        {
            PowerW = Power,
            Antenna = Antenna,
            BearingDeg = Bearing,
            Noise = Noise,
            ChannelsMHz = Frequency,
        });
        stations.Add(station);
        ownColumns[station.Name] = Companions;
    }

    private protected override void End()
    {
        // Each row that was refused has said why.
        if (stations.Count == 0 && ItemCount > 0)
        {
            return;
        }

        List<HfNetLink> links = NetStation.Links(stations, Hub ?? []);
        if (stations.GroupBy(station => station.Position).FirstOrDefault(site => site.Count() > 1) is { } shared)
        {
            WriteWarning($"'{shared.First().Name}' and '{shared.Last().Name}' have the same position. Is one station listed twice?");
        }

        foreach (HfNetLink link in links)
        {
            StopToken.ThrowIfCancellationRequested();
            WriteObject(WithOwnColumns(link));
        }
    }

    /// <summary>
    /// The columns that describe one station have become the link's, and would mislead beside them. A station's time zone
    /// would give the two directions of a link different days.
    /// </summary>
    private static bool DescribesStation(string column) => StationRows.IsPlaceColumn(column)
        || column.Equals(nameof(ITimeParameters.TimeZone), StringComparison.OrdinalIgnoreCase)
        || CmdletColumns.Of(typeof(GetHfNetLinkCommand)).Takes(column);

    private PSObject WithOwnColumns(HfNetLink link)
    {
        var result = new PSObject(link);
        foreach ((string name, object? value, _) in ownColumns[link.FromName].For(typeof(HfNetLink)).Where(cell => cell.Namesake is null && !DescribesStation(cell.Name)))
        {
            result.Properties.Add(new PSNoteProperty(name, value), preValidated: true);
        }

        return result;
    }
}
