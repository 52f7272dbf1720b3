using ItuPropagation.Antennas;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Tabulates the gain of an HF antenna.</summary>
/// <remarks>
/// Results come by frequency, then azimuth, then elevation. The azimuth is counted clockwise from the antenna's own axis: the
/// broadside of a dipole or a curtain, and the long diagonal of a rhombic.
/// </remarks>
/// <example><code>Get-HfAntennaGain 'Dipole height=12m' -Frequency 7.1, 14.2 -Elevation 10..90:10</code>The same height serves short paths on one band and long paths on the other.</example>
/// <example><code>Get-HfAntennaGain 'HR 4/4/0.5 slew=20' -Elevation 9 -Azimuth 0..350:10</code>The horizontal pattern of a slewed curtain.</example>
/// <example><code>New-HfAntenna 'RH 155/68/40' | Get-HfAntennaGain -Frequency 6..15:3 -Peak</code>How the main lobe of a rhombic sinks as the frequency rises.</example>
/// <seealso cref="NewHfAntennaCommand"/>
/// <seealso cref="ImportHfAntennaCommand"/>
[Cmdlet(VerbsCommon.Get, "HfAntennaGain"), OutputType(typeof(HfAntennaGain))]
[Needs(nameof(Antenna))]
[Displaces(nameof(BandPlan), nameof(Frequency))]
[Excludes(nameof(Peak), nameof(Elevation), nameof(Azimuth))]
public sealed class GetHfAntennaGainCommand : PipelineCmdlet
{
    private const double DefaultFrequencyMHz = 10;

    private static readonly double[] EveryDegree = [.. Enumerable.Range(0, 91).Select(degrees => (double)degrees)];

    /// <summary>The antenna: an object from New-HfAntenna or Import-HfAntenna, the text of a model, a fixed gain, or the path of a file.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AntennaArgument, Names(typeof(AntennaArgumentAttribute), nameof(AntennaArgumentAttribute.Names))]
    public HfAntenna? Antenna { get; set; }

    /// <summary>The frequencies, 0.1 to 30 MHz.</summary>
    /// <value>The antenna's design frequency, or else 10 MHz</value>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>The angles above the horizon, 0 to 90.</summary>
    /// <value>0..90</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ElevationDeg"), QuantityList(Unit.Deg)]
    public double[]? Elevation { get; set; }

    /// <summary>The angles clockwise from the antenna's axis, -360 to 360.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), QuantityList(Unit.Deg)]
    public double[]? Azimuth { get; set; }

    /// <summary>Gives only the greatest gain at each frequency, with its direction.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter Peak { get; set; }

    private protected override void Process()
    {
        HfAntenna antenna = Antenna!;
        double[] askedMHz = Frequency is null && BandPlan is null
            ? [antenna.DesignFrequencyMHz ?? DefaultFrequencyMHz]
            : Planning.BandPlan.Add(Frequency, BandPlan);
        double[] frequenciesMHz = Valid(askedMHz, frequencyMHz => Check.Frequency(frequencyMHz, ModelledAntenna.LowestMHz, ModelledAntenna.HighestMHz));
        AntennaWarnings.OffDesign(antenna, frequenciesMHz, WarnOnce);
        if (Peak)
        {
            Each(frequenciesMHz, frequencyMHz =>
            {
                AntennaPeak peak = antenna.Peak(frequencyMHz);
                Emit(new HfAntennaGain(antenna.Antenna, frequencyMHz, peak.ElevationDeg, peak.AzimuthDeg, peak.GainDbi));
            });
            return;
        }

        // The azimuth of a piped prediction is that of its path, from north, and says nothing about the antenna.
        bool isPathAzimuth = !IsTyped(nameof(Azimuth)) && (OriginOf(nameof(Azimuth)) == Origin.Derived || Row.Has(nameof(HfResult.From)));
        double[] azimuthsDeg = Valid(isPathAzimuth ? [0] : Azimuth ?? [0], degrees => Check.InRange(degrees, -360, 360, nameof(Azimuth), "degrees"));
        double[] elevationsDeg = Valid(Elevation ?? EveryDegree, degrees => Check.InRange(degrees, 0, 90, nameof(Elevation), "degrees"));
        foreach (HfAntennaGain gain in
            from frequencyMHz in frequenciesMHz
            from azimuthDeg in azimuthsDeg
            from elevationDeg in elevationsDeg
            select new HfAntennaGain(antenna.Antenna, frequencyMHz, elevationDeg, azimuthDeg, antenna.GainDbi(frequencyMHz, elevationDeg, Numeric.Mod(azimuthDeg, 360))))
        {
            Emit(gain);
        }
    }
}
