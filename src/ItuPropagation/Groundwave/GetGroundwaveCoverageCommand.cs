using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the field-strength contours around a ground-wave station, along radials over land and sea.</summary>
/// <remarks>
/// <para>There is one result for each radial and level, radial by radial. Each is what Get-GroundwaveRange gives in that
/// direction: the place where the field first falls to the level, or with -Farthest the last such place.</para>
/// <para>All land is of one ground. The built-in mask of land and sea counts lakes as land.</para>
/// </remarks>
/// <example><code>Get-GroundwaveCoverage -From '50.8,-0.3' -Frequency 693kHz -Power 10kW -Ground Land3mS -FieldStrength 66, 54 -Step 45</code>Two contours of a station near the coast.</example>
/// <seealso cref="GetGroundwaveRangeCommand"/>
/// <seealso cref="GetGroundwaveFieldCommand"/>
[Cmdlet(VerbsCommon.Get, "GroundwaveCoverage"), OutputType(typeof(GroundwaveContourPoint))]
[Needs(nameof(From), nameof(FieldStrength))]
[Excludes(nameof(Step), nameof(Azimuth))]
public sealed class GetGroundwaveCoverageCommand : GroundwaveCmdlet
{
    private const double UsualStepDeg = 5;

    /// <summary>The contours' levels.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FieldStrengthDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? FieldStrength { get; set; }

    /// <summary>The angle between radials, from north, 0.1 to 360 degrees.</summary>
    /// <value>5</value>
    [Parameter, Alias("StepDeg"), Quantity(Unit.Deg)]
    public double? Step { get; set; }

    /// <summary>The bearings of the radials, clockwise from north, in place of -Step.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), QuantityList(Unit.Deg)]
    public double[]? Azimuth { get; set; }

    /// <summary>Puts each point where the field falls to the level for the last time, as an interference contour needs.</summary>
    [Parameter]
    public SwitchParameter Farthest { get; set; }

    /// <summary>The number of threads. It does not change the results or their order.</summary>
    /// <value>All processors</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    private protected override void Process()
    {
        Position station = From!.Value;
        double[] levels = FieldStrength!, azimuths = ReadAzimuths();
        int threads = ThreadCount(ThrottleLimit);
        GroundCover cover = ReadCover();
        Ground[] lands = ReadGroundsOrUsual(cover);
        EachLink(link => Each(lands, land =>
        {
            var coverage = new Coverage(link, station, land, cover.Apply(Groundwave.Ground.Sea), levels.Min());
            int done = 0;
            foreach (CoverageRadial radial in coverage.Trace(azimuths, levels, Farthest, threads, StopToken))
            {
                radial.Warnings.ForEach(warning => WarnOnce(warning.Key, warning.Message));
                Array.ForEach(radial.Points, Emit);
                ShowProgress("Tracing radials", ++done, azimuths.Length);
            }
        }));
    }

    private double[] ReadAzimuths()
    {
        if (Azimuth is not null)
        {
            return Array.ConvertAll(Azimuth, azimuth => Check.InRange(azimuth, -360, 360, "Azimuth", "degrees"));
        }

        double stepDeg = Check.InRange(Step ?? UsualStepDeg, 0.1, 360, "Step", "degrees");
        return [.. Enumerable.Range(0, (int)Math.Ceiling((360 / stepDeg) - 1e-9)).Select(i => Math.Round(i * stepDeg, 10))];
    }
}
