using ItuPropagation.IO.Charts;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Writes results that have a place as GeoJSON, for GIS programs.</summary>
/// <remarks>
/// <para>Each result of Get-HfCoverage, or of another prediction to a grid of places, becomes the polygon of its cell, with
/// all its properties. Use Select-Object for a smaller file, and keep Latitude, Longitude and StepDeg. With -Contour a
/// grid becomes an area for each band of one value.</para>
/// <para>The results of Get-GroundwaveCoverage become one polygon for each case and level, with the properties that its
/// points share. A contour that some radial did not meet, or that covers half a turn or less, is a line. Those of
/// Get-NightFadingZone become one area for each case.</para>
/// <para>A result of Get-HfServiceCoverage is the area around its test points. A link or a circuit is its great circle.
/// A route is a line, followed by a point for each result. Anything else that has a place is a point.</para>
/// <para>The file follows RFC 7946: longitude comes first, outlines run anticlockwise, and shapes are cut at the date line.</para>
/// </remarks>
/// <example>
/// <code>
/// Get-GroundwaveCoverage -From '50.8,-0.3' -Frequency 693kHz -Power 10kW -Ground Land3mS -FieldStrength 66, 54 -Step 30 |
///     Export-PropagationGeoJson contours.geojson
/// </code>
/// Writes two polygons.
/// </example>
/// <example>
/// <code>
/// Get-HfCoverage -From IO91wm -Step 15 -Month 3 -UtcHour 12 -SunspotNumber 90 -Frequency 14.2 -Service Ssb |
///     Export-PropagationGeoJson service.geojson -Contour -Level 50, 90
/// </code>
/// Writes the areas in which 14.2 MHz works on 50 to 90% of days, and on more.
/// </example>
/// <seealso cref="ExportPropagationChartCommand"/>
/// <seealso cref="ExportPropagationResultCommand"/>
[Cmdlet(VerbsData.Export, "PropagationGeoJson", SupportsShouldProcess = true), OutputType(typeof(void))]
public sealed class ExportPropagationGeoJsonCommand : ResultSinkCmdlet
{
    private GeoJsonWriter? writer;

    /// <summary>The file to write.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>Writes each result as a point, in place of its cell, line or area.</summary>
    [Parameter]
    public SwitchParameter AsPoint { get; set; }

    /// <summary>Writes filled contours of one value in place of a grid's cells, for each case, hour and frequency.</summary>
    [Parameter, Alias("Filled")]
    public SwitchParameter Contour { get; set; }

    /// <summary>With -Contour, the value. The name of any property that holds numbers serves too.</summary>
    /// <value>Usable, or else reliability, field strength or loss</value>
    [Parameter, Text, Names(typeof(ChartNames), nameof(ChartNames.Values))]
    public string? Value { get; set; }

    /// <summary>With -Contour, the values at which the bands start, up to ten, in the value's own unit.</summary>
    /// <value>Round steps that suit the values</value>
    [Parameter, QuantityList(Unit.None)]
    public double[]? Level { get; set; }

    /// <summary>Replaces the file if it exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        string path = FullPath(Require(Path, nameof(Path)));
        if (AsPoint && Contour)
        {
            throw new PropagationException("ConflictingParameters", "Give -AsPoint or -Contour, not both.");
        }

        if (!Contour && (Value is not null || Level is not null))
        {
            throw new PropagationException(
                "OptionNotUsed", "-Value and -Level choose the contours. Add -Contour, or leave them out.");
        }

        ChartRequest request = new ChartRequest
        {
            FillsContours = Contour,
            Value = Value,
            Levels = Level,
            Stopping = StopToken,
        }.Checked();
        if (MayWrite(path, Force))
        {
            writer = new GeoJsonWriter(path, Force) { AsPoints = AsPoint, Request = request };
        }
    }

    private protected override void Add(PSObject item) => writer?.Add(ObjectCells.Of(item));

    private protected override void Settle() => writer?.Settle();

    private protected override void Finish() => writer?.Commit(StopToken);

    private protected override void Release()
    {
        writer?.Dispose();
        writer = null;
    }
}
