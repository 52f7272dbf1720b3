using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>
/// Gets the day and night service of an LF or MF station, and what limits it: over a grid, as contours, or by
/// town.
/// </summary>
/// <remarks>
/// <para>
/// A place is served if the ground wave passes the minimum field, the limit that interference sets by the rule,
/// and at night the station's own sky wave by a margin. LimitedBy names the greatest of the three. Service by
/// sky wave is not counted. Pipe the results to Export-PropagationChart for a map.
/// </para>
/// <para>
/// Grids, contours and towns are interpolated between radials a degree apart. -To follows each path itself, and
/// can differ by some decibels at the edge of a coast's shadow. A grid has at most 2 million points, within
/// 3000 km of the station.
/// </para>
/// <para>No field measurement has checked any of this, and it is no filing tool.</para>
/// </remarks>
/// <example>
/// <code>
/// Get-MfCoverage Madrid 999kHz -Power 50kW -MonopoleHeight 90deg -Ground Land3mS -Period Night |
///     Export-PropagationChart night.svg
/// </code>
/// A station's map at night, if it had its channel to itself. -Station adds the others.
/// </example>
/// <example>
/// <code>
/// $other = @{ Name = 'Far'; From = '48,8'; Frequency = '999kHz'; Power = '2kW' }
/// Get-MfCoverage '52.3,-2.1' 999kHz -Power 10kW -MonopoleHeight 90deg -Ground Land3mS -Station $other -Contour -Step 90
/// </code>
/// Noise ends the service by day, and interference at night.
/// </example>
/// <example><code>Get-MfCoverage '52.3,-2.1' 999kHz -Power 1kW -Ground Land3mS -Period Day -Town</code>The towns that are served.</example>
/// <seealso cref="GetMfInterferenceCommand"/>
/// <seealso cref="FindMfFrequencyCommand"/>
[Cmdlet(VerbsCommon.Get, "MfCoverage"), OutputType(typeof(MfCoverage), typeof(MfServiceContour))]
[Needs(nameof(Frequency))]
[Excludes(nameof(Radius), nameof(South), nameof(North), nameof(West), nameof(East))]
[Excludes(nameof(Contour), nameof(Town), nameof(To), nameof(Radius), nameof(South), nameof(North), nameof(West), nameof(East))]
[Excludes(nameof(Town), nameof(To), nameof(Step), nameof(Radius), nameof(South), nameof(North), nameof(West), nameof(East))]
[Excludes(nameof(To), nameof(Step), nameof(Radius), nameof(South), nameof(North), nameof(West), nameof(East))]
public sealed class GetMfCoverageCommand : MfServiceCmdlet
{
    private const double UsualRows = 100;
    private const long MostPoints = 2_000_000;

    /// <summary>Gives the edge of the service on each radial, in place of a grid.</summary>
    [Parameter]
    public SwitchParameter Contour { get; set; }

    /// <summary>Gives the towns of 5,000 people or more whose centres are served, largest first.</summary>
    [Parameter]
    public SwitchParameter Town { get; set; }

    /// <summary>One place, in place of a grid.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>The spacing of the grid, or the angle between the radials of a contour.</summary>
    /// <value>About 100 rows; for a contour, 5</value>
    [Parameter, Alias("StepDeg"), Quantity(Unit.Deg)]
    public double? Step { get; set; }

    /// <summary>The radius of the grid.</summary>
    /// <value>A little more than that of the service</value>
    [Parameter, Alias("RadiusKm"), Quantity(Unit.Km)]
    public double? Radius { get; set; }

    /// <summary>
    /// The latitude of a rectangle's south edge, in place of a radius. A rectangle needs all four edges.
    /// </summary>
    [Parameter, Alias("SouthDeg"), Quantity(Unit.Deg)]
    public double? South { get; set; }

    /// <summary>The latitude of its north edge.</summary>
    [Parameter, Alias("NorthDeg"), Quantity(Unit.Deg)]
    public double? North { get; set; }

    /// <summary>The longitude of its west edge.</summary>
    [Parameter, Alias("WestDeg"), Quantity(Unit.Deg)]
    public double? West { get; set; }

    /// <summary>The longitude of its east edge.</summary>
    [Parameter, Alias("EastDeg"), Quantity(Unit.Deg)]
    public double? East { get; set; }

    private protected override void Serve(MfStudy study, StationInputs station, Neighbours[] periods) => Each(Frequency!, frequencyMHz =>
    {
        Transmitter transmitter = Tuned(study, station, frequencyMHz, periods);
        Each(periods, neighbours => Write(new StationService(study, transmitter, neighbours)));
    });

    private void Write(StationService service)
    {
        if (Contour)
        {
            Each(service.Contour(Radials.AzimuthsDeg(null, Step)), Emit);
        }
        else if (Town)
        {
            Each(service.Towns(), Emit);
        }
        else if (To is { } place)
        {
            Emit(service.Exactly(place));
        }
        else
        {
            WriteGrid(service);
        }
    }

    private void WriteGrid(StationService service)
    {
        CoverageGrid grid = (South ?? North ?? West ?? East) is null ? service.Grid(Radius, Step) : Rectangle();
        long count = grid.Count, done = 0;
        if (count > MostPoints)
        {
            throw new PropagationException(
                "JobTooLarge",
                $"This is {count:N0} points, and the limit is {MostPoints:N0}. Take a larger -Step.");
        }

        foreach (MfCoverage[] batch in service.Over(grid))
        {
            Array.ForEach(batch, Emit);
            ShowProgress("Predicting the service, point by point", done += batch.Length, count);
        }
    }

    private CoverageGrid Rectangle()
    {
        const string Remedy = "A rectangle needs all four edges.";
        double southDeg = Require(South, nameof(South), Remedy), northDeg = Require(North, nameof(North), Remedy);
        double stepDeg = Step ?? Math.Clamp(Math.Round((northDeg - southDeg) / UsualRows, 3), 0.001, 1);
        return CoverageGrid.Rectangle(
            southDeg, northDeg, Require(West, nameof(West), Remedy), Require(East, nameof(East), Remedy), stepDeg);
    }
}
