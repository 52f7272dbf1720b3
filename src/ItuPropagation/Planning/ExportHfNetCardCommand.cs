using ItuPropagation.IO.Cards;
using ItuPropagation.IO.Files;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Writes a net's channels as a card for the wall, or as a workbook to read.</summary>
/// <remarks>
/// <para>
/// Pipe in the hour-by-hour table of Find-HfChannelSet -Table or Find-HfFrequency -Table, or a plan, live or from a file.
/// An .html file has the stations, the numbered channels, and each link's channel by hour in local time, and prints a month
/// on a page. An .xlsx file has a sheet for each month. A channel that falls short of the need is in brackets.
/// </para>
/// <para>Neither can be imported again: keep the table itself with Export-PropagationResult.</para>
/// </remarks>
/// <example>
/// <code>
/// 'Juba', 'Wau', 'Malakal' | Get-HfNetLink -Power 100W -Antenna 'Dipole height=5m' |
///     Find-HfChannelSet -TwoWay -MaxChannels 3 -Frequency 3..11 -Month 1, 7 -SunspotNumber 60 -Noise Rural -Table |
///     Export-HfNetCard card.html -TimeZone Africa/Juba -Title 'Field net'
/// </code>
/// Two pages, for January and July.
/// </example>
/// <seealso cref="GetHfNetLinkCommand"/>
/// <seealso cref="FindHfChannelSetCommand"/>
[Cmdlet(VerbsData.Export, "HfNetCard", SupportsShouldProcess = true), OutputType(typeof(void))]
public sealed class ExportHfNetCardCommand : ResultSinkCmdlet
{
    private readonly RowReader reader = new();
    private TimeZoneInfo? zone;
    private NetCard? card;
    private AtomicFile? file;
    private bool isWorkbook;

    /// <summary>The file to write, which ends in .html or .xlsx.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>The zone of the clock on the wall, such as Africa/Nairobi, UTC+3 or Local.</summary>
    /// <value>That of the piped results, or else UTC</value>
    [Parameter, TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    /// <summary>The name of the net.</summary>
    /// <value>HF net</value>
    [Parameter, Text]
    public string? Title { get; set; }

    /// <summary>Replaces the file if it exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        string path = FullPath(Require(Path, nameof(Path)));
        zone = TimeZone is null ? null : TimeZones.Find(TimeZone);
        bool mayWrite = MayWrite(path, Force);
        isWorkbook = System.IO.Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => true,
            ".HTML" or ".HTM" => false,
            _ => throw new PropagationException("UnknownFormat", $"'{path}' must end in .html for a card to print, or in .xlsx for a workbook."),
        };
        file = mayWrite ? new AtomicFile(path) : null;
    }

    private protected override void Add(PSObject item)
    {
        Row row = reader.Read(item);
        zone ??= TimeZones.Find(row.Text(nameof(TimeZone)) ?? "UTC");
        card ??= new NetCard(Title ?? "HF net", zone);
        new CardRow(row).AddTo(card);
    }

    private protected override void Finish()
    {
        if (card!.IsEmpty)
        {
            throw new PropagationException("InvalidCardRow", "None of the piped rows is first in its rank, so there is nothing for a card.");
        }

        file?.Append(isWorkbook ? WriteWorkbook : WriteHtml);
        file?.Commit();
    }

    private protected override void Release()
    {
        file?.Dispose();
        file = null;
    }

    private void WriteWorkbook(Stream stream) => CardWorkbook.Write(card!, stream);

    private void WriteHtml(Stream stream) => CardHtml.Write(card!, stream);
}
