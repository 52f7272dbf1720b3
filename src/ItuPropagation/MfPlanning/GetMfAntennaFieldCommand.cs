using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Tabulates the theoretical, standard and augmented patterns of an LF or MF antenna.</summary>
/// <remarks>
/// The fields are in mV/m at 1 km over a perfect plane, which is the cymomotive force in volts. Results come by
/// azimuth, then by elevation. Pipe them to Export-PropagationChart for a polar plot.
/// </remarks>
/// <example>
/// <code>
/// $antenna = New-MfAntenna @{ Height = 90 }, @{ Phase = 90; Spacing = 90; Height = 90 } -Power 5kW
/// Get-MfAntennaField $antenna -Azimuth 0, 180 -Elevation 0, 30, 60
/// </code>
/// The null to the north fills as the elevation rises.
/// </example>
/// <seealso cref="NewMfAntennaCommand"/>
[Cmdlet(VerbsCommon.Get, "MfAntennaField"), OutputType(typeof(MfAntennaField))]
[Needs(nameof(Antenna), Remedy = "Make one with New-MfAntenna.")]
public sealed class GetMfAntennaFieldCommand : PipelineCmdlet
{
    private static readonly double[] AllRound = [.. Enumerable.Range(0, 72).Select(step => 5.0 * step)];

    /// <summary>The antenna: an object from New-MfAntenna, or its text.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxAntenna"), MfAntennaArgument]
    public MfAntenna? Antenna { get; set; }

    /// <summary>The bearings, clockwise from true north.</summary>
    /// <value>0..355:5</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), QuantityList(Unit.Deg)]
    public double[]? Azimuth { get; set; }

    /// <summary>The angles above the horizon, 0 to 90.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ElevationDeg"), QuantityList(Unit.Deg)]
    public double[]? Elevation { get; set; }

    /// <summary>The power, to which the whole pattern is scaled.</summary>
    /// <value>The antenna's own</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    private protected override string PlainValueColumn => nameof(Antenna);

    private protected override void Process()
    {
        MfAntenna antenna = Antenna!;
        double powerW = Check.InRange(Power ?? antenna.PowerW, 1e-6, 1e8, nameof(Power), "W");
        double[] azimuthsDeg =
            Valid(Azimuth ?? AllRound, degrees => Check.InRange(degrees, -360, 360, nameof(Azimuth), "degrees"));
        double[] elevationsDeg =
            Valid(Elevation ?? [0], degrees => Check.InRange(degrees, 0, 90, nameof(Elevation), "degrees"));
        Each(
            azimuthsDeg,
            azimuthDeg => Each(elevationsDeg, elevationDeg => Emit(antenna.FieldAt(powerW, azimuthDeg, elevationDeg))));
    }
}
