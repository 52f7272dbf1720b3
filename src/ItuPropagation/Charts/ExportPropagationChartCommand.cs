using System.ComponentModel;
using System.Diagnostics;
using ItuPropagation.IO.Charts;
using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Draws the results that are piped in, as an SVG picture or an HTML page.</summary>
/// <remarks>
/// <para>The results choose the picture, so those from a file or a job work too. -Chart picks another:</para>
/// <para>Muf: the MUFs, FOT and LUF through the day, from Get-HfMuf or Get-HfLuf.</para>
/// <para>HourFrequency: usable days, S/N or field by hour and frequency, with the operational MUF, from Get-HfReliability
/// or Get-SkywaveFieldStrength.</para>
/// <para>CoverageMap: a value at many places, from Get-HfCoverage or any prediction to many places, such as
/// Get-GroundwaveField or Get-HfMuf. A grid is drawn as cells or filled contours, and scattered places as dots.</para>
/// <para>ContourMap: contours, from Get-GroundwaveCoverage or Get-MfCoverage -Contour.
/// FadingZoneMap: from Get-NightFadingZone with -From.</para>
/// <para>ZoneMap: a broadcast's CIRAF zones, from Get-HfServiceCoverage.</para>
/// <para>NetMap: links, from Get-HfNetLink, or coloured by their predictions or their plan.</para>
/// <para>RouteMap: from Get-RadioRoute, or coloured by the channels along it. PlaceMap: anything else that has a place.</para>
/// <para>TradeOff: hours served against channels, from Find-HfChannelSet -TradeOff.</para>
/// <para>Curves: field, phase or loss against distance, percentage of time, time after sunset or frequency, whichever takes
/// the most values. From Get-GroundwaveField, Get-NightSkywaveField, Get-CompositeField, Get-TroposcatterLoss or
/// Get-TranshorizonLoss.</para>
/// <para>Terrain: a profile with its horizons, from Get-PathGeometry or Import-TerrainProfile.</para>
/// <para>FadeDuration: from Get-FadeDurationDistribution. DelayProfile: from Get-MultipathProfile or Get-SkywaveMode.
/// AntennaPattern: from Get-HfAntennaGain. MfPattern: from Get-MfAntennaField.</para>
/// <para>Every map has land, sea, lakes and borders from Natural Earth, and towns from GeoNames. The base map shows where
/// there is no service, which by our choice is under 10% of days. Night is hatched.</para>
/// <para>The HTML page needs no other file and no network, and works by keyboard too. It shows values under the pointer,
/// and has selectors for the case, hour, frequency and quantity. A map zooms and pans, and a click on it gives that
/// place's table of hours and frequencies. An SVG file holds the first view, and a warning names it.</para>
/// </remarks>
/// <example>
/// <code>
/// Get-HfReliability -From IO91wm -To FN20xr -Month 3 -SunspotNumber 90 -Frequency 3.6, 7.1, 14.2, 21.2 -Service Ssb |
///     Export-PropagationChart day.svg
/// </code>
/// Draws the usable days by hour and frequency.
/// </example>
/// <example>
/// <code>
/// Get-HfCoverage -From IO91wm -Step 10 -Month 3 -SunspotNumber 90 -UtcHour 0..18:6 -Frequency 7.1, 14.2 -Service Ssb |
///     Export-PropagationChart world.html -Projection Azimuthal -Contour
/// </code>
/// Makes a page of maps centred on the station. Add -Show to open it.
/// </example>
/// <example>
/// <code>
/// Get-GroundwaveField -Frequency 100kHz, 1MHz -Ground WetGround -Distance 10..500:10 |
///     Export-PropagationChart phase.svg -Value Phase
/// </code>
/// Draws the phase lag of the ground wave.
/// </example>
/// <seealso cref="ShowHfPredictionCommand"/>
/// <seealso cref="ExportPropagationGeoJsonCommand"/>
[Cmdlet(VerbsData.Export, "PropagationChart", SupportsShouldProcess = true), OutputType(typeof(void))]
public sealed class ExportPropagationChartCommand : ResultSinkCmdlet
{
    private const int LongestTitle = 300;

    private string fullPath = "";
    private AtomicFile? file;
    private ChartBuilder? chart;

    /// <summary>The file to write, which ends in .svg or .html. With -Show it may be left out, for a page in the temporary folder.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>The kind of picture, where the results allow more than one.</summary>
    /// <value>The one that suits the results</value>
    [Parameter, Text, Names(typeof(ChartNames), nameof(ChartNames.Kinds))]
    public string? Chart { get; set; }

    /// <summary>
    /// What the colours or the vertical axis show. Frequency maps the best frequency. The name of any property that holds
    /// numbers serves too, such as SnrDb or a column of your own.
    /// </summary>
    /// <value>Usable, or else reliability, field strength or loss</value>
    [Parameter, Text, Names(typeof(ChartNames), nameof(ChartNames.Values))]
    public string? Value { get; set; }

    /// <summary>A title of your own, of up to 300 characters.</summary>
    [Parameter, Text]
    public string? Title { get; set; }

    /// <summary>What HF pictures show and choose the best frequency by: our UsablePercent, or P.533's reliability with Basic.</summary>
    /// <value>Usable</value>
    [Parameter, Text, Names(typeof(HfOutlook), nameof(HfOutlook.Criteria))]
    public string? Criterion { get; set; }

    /// <summary>A map's projection. Azimuthal is short for AzimuthalEquidistant: bearings and distances from the station are true.</summary>
    /// <value>Equirectangular, but AzimuthalEquidistant for a region at a pole</value>
    [Parameter, Text, Names(typeof(ChartNames), nameof(ChartNames.Projections))]
    public string? Projection { get; set; }

    /// <summary>Draws filled contours in place of a grid's cells, and fills those of Get-GroundwaveCoverage.</summary>
    [Parameter, Alias("Filled")]
    public SwitchParameter Contour { get; set; }

    /// <summary>The values at which a map's bands start, up to ten, in the value's own unit. Below the first the base map shows.</summary>
    /// <value>Round steps that suit the values</value>
    [Parameter, QuantityList(Unit.None)]
    public double[]? Level { get; set; }

    /// <summary>Leaves the borders of countries and states off a map.</summary>
    [Parameter]
    public SwitchParameter NoBorders { get; set; }

    /// <summary>Opens the file in the program that your desktop uses for it.</summary>
    [Parameter]
    public SwitchParameter Show { get; set; }

    /// <summary>Replaces the file if it exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private bool IsSvg => fullPath.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    private protected override void Begin()
    {
        Check.InRange(Title?.Length ?? 0, 0, LongestTitle, "Title", "characters");
        fullPath = Path is null && Show
            ? System.IO.Path.Combine(System.IO.Path.GetTempPath(), $"ItuPropagation-{Guid.NewGuid():N}.html")
            : FullPath(Require(Path, nameof(Path), "Name an .svg or .html file, or add -Show."));
        if (System.IO.Path.GetExtension(fullPath).ToUpperInvariant() is not (".SVG" or ".HTML" or ".HTM"))
        {
            throw new PropagationException(
                "UnknownFormat", $"'{Path}' does not end in .svg or .html. Rename it.");
        }

        chart = new ChartBuilder(new ChartRequest
        {
            Chart = Chart,
            Value = Value,
            Criterion = Criterion,
            Title = Title,
            Projection = Projection,
            Levels = Level,
            FillsContours = Contour,
            HidesBorders = NoBorders,
            IsPage = !IsSvg,
            Stopping = StopToken,
        }.Checked());
        file = MayWrite(fullPath, Force) ? new AtomicFile(fullPath, Force) : null;
    }

    private protected override void Add(PSObject item) => chart!.Add(new ResultRow(Reader(item)));

    private protected override void Settle() => chart!.Settle();

    private protected override void Finish()
    {
        if (file is null)
        {
            return;
        }

        Figure figure = chart!.Settle().Draw();
        Action<Figure, Stream> write = IsSvg ? FigureFile.WriteSvg : FigureFile.WriteHtml;
        file.Append(stream => write(figure, stream));
        file.Commit();
        if (IsSvg && figure.HasMoreViews)
        {
            WriteWarning(
                $"An SVG file holds one view, and this one shows '{figure.Caption}'. "
                + "Write an .html file to get them all, or pick results with Where-Object.");
        }

        if (Show)
        {
            Open();
        }
    }

    private protected override void Release()
    {
        file?.Dispose();
        (file, chart) = (null, null);
    }

    private void Open()
    {
        try
        {
            var start = new ProcessStartInfo(fullPath) { UseShellExecute = true };
            System.Diagnostics.Process.Start(start)?.Dispose();
        }
        catch (Win32Exception)
        {
            WriteWarning($"'{fullPath}' was written, but no program was found to open it.");
        }
    }
}
