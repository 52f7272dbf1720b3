using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;
using ItuPropagation.Quantities;
using Surface = ItuPropagation.Groundwave.Ground;

namespace ItuPropagation.Commands;

/// <summary>Gets the ground wave and the sky-wave modes of an LF or MF path after sunset, with their delays and levels.</summary>
/// <remarks>
/// <para>
/// Reconstructs Figures 1 to 4 of ITU-R P.1321-5. The Recommendation does not state its model, so this one is our own and has
/// not been compared with the figures. A ray reflects from the E layer if the frequency is at most foE times the secant of its
/// incidence, and else from the F layer. The total of Get-NightSkywaveField is shared among the modes by the lengths of their
/// rays and their reflections. Each then has the mast's pattern at its own angle. The delays are geometry; the shares are only indicative.
/// </para>
/// <para>
/// The defaults are those of Figure 2: four hours after sunset at sunspot minimum. The ground wave is computed over one
/// ground, or over a map. For another mixed path or any other of its options, pipe in Get-GroundwaveField.
/// </para>
/// </remarks>
/// <example><code>Get-MultipathProfile -Frequency 700kHz -Distance 100, 200, 500 -Ground WetGround</code>Gives three of the cases of Figure 2.</example>
/// <example><code>Get-MultipathProfile -Frequency 1MHz -Distance 200 -Ground Sea -HoursAfterSunset 0..3</code>Shows the F modes taking over as the E layer decays.</example>
/// <example><code>Get-GroundwaveField -Frequency 693kHz -Segment '40km WetGround', '160km Sea' | Get-MultipathProfile | Measure-DelaySpread</code>Finds the delay window at the end of a mixed path.</example>
/// <seealso cref="MeasureDelaySpreadCommand"/>
[Cmdlet(VerbsCommon.Get, "MultipathProfile"), OutputType(typeof(MultipathMode))]
[Needs(nameof(Frequency))]
[Forms("Distance [From] [Azimuth] [GeomagneticLatitude]", "From To [Distance]")]
[Excludes(nameof(Ground), nameof(Conductivity), nameof(Permittivity))]
[Displaces(nameof(GroundMap), nameof(GroundMapProperty), nameof(GroundMapUnit))]
public sealed class GetMultipathProfileCommand : NightCmdlet, IGroundMapParameters
{
    private GroundwaveModel? groundwave;
    private GroundMapArgument? maps;

    /// <summary>The ground, by name. It carries the ground wave and reflects the sky wave between hops.</summary>
    /// <value>MediumDryGround, with a warning; between the hops of a piped mixed path, WetGround</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surface), nameof(Surface.Types))]
    public string? Ground { get; set; }

    /// <summary>The ground's conductivity, in place of a name.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ConductivitySm"), Quantity(Unit.SiemensPerM)]
    public double? Conductivity { get; set; }

    /// <summary>The relative permittivity that goes with that conductivity.</summary>
    /// <value>15, or 80 from 1 S/m up</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? Permittivity { get; set; }

    /// <summary>A map of conductivity for the ground wave, as in Get-GroundwaveField. The path needs -From, and -To or -Azimuth.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? GroundMap { get; set; }

    /// <summary>The property of a GeoJSON map's polygons that holds the conductivity.</summary>
    /// <value>gnd_cond, as in ITU's P.832 layers</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? GroundMapProperty { get; set; }

    /// <summary>The unit of that property.</summary>
    /// <value>mS/m for gnd_cond</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(GroundMapSource), nameof(GroundMapSource.Units))]
    public string? GroundMapUnit { get; set; }

    /// <summary>The critical frequency of the E layer.</summary>
    /// <value>By ITU-R P.1239; at the equinox without a date, and at the geomagnetic latitude without a position</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FoEMHz"), Quantity(Unit.MHz)]
    public double? FoE { get; set; }

    /// <summary>The height of the E layer's mirror.</summary>
    /// <value>100 km, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("EHeightKm"), Quantity(Unit.Km)]
    public double? EHeight { get; set; }

    /// <summary>The height of the F layer's mirror.</summary>
    /// <value>250 km, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FHeightKm"), Quantity(Unit.Km)]
    public double? FHeight { get; set; }

    /// <summary>The most hops of a mode, 1 to 10.</summary>
    /// <value>2</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [WholeNumber]
    public int? MaximumHops { get; set; }

    private protected override double DefaultHoursAfterSunset => Multipath.FigureHoursAfterSunset;

    private protected override void Process()
    {
        var layers = new HopModes(EHeight, FHeight, MaximumHops);
        bool groundTyped = IsTyped(nameof(Ground)) || IsTyped(nameof(Conductivity)) || IsTyped(nameof(Permittivity));
        bool computes = Groundwave is null || ((groundTyped || IsTyped(nameof(GroundMap))) && GroundwaveIsPiped);
        GroundMap? map = ReadMap(computes);
        Surface ground = ReadGround(computes, isMapped: map is not null);
        GroundMapSource? source = map?.Source ?? (GroundMap is null ? null : new GroundMapSource(GroundMap, GroundMapProperty, GroundMapUnit));

        // A piped mode brings the foE of its own time and place, which a typed one would make stale.
        double? foEMHz = OriginOf(nameof(FoE)) == Origin.Derived && SkywaveIsTyped ? null : FoE;
        EachSkywave((model, sky) =>
        {
            double groundDb = computes ? GroundwaveOver(ground, map, model.Link, sky.DistanceKm!.Value) : GivenGroundwave(sky.FrequencyMHz)!.Value;
            foreach (MultipathMode mode in Multipath.Profile(model, sky, groundDb, ground, layers, foEMHz))
            {
                Emit(source is null ? mode : mode with { GroundMap = source.Path, GroundMapProperty = source.Property, GroundMapUnit = source.Unit });
            }
        });
    }

    private GroundMap? ReadMap(bool carriesGroundwave)
    {
        if (carriesGroundwave && From is not null && (To is not null || Azimuth is not null))
        {
            return (maps ??= new GroundMapArgument(this, FullPath, WarnOnce)).Read();
        }

        string reason = carriesGroundwave ? "without -From, and -To or -Azimuth" : "on a ground wave that is given";
        WarnUnused(reason, nameof(GroundMap), nameof(GroundMapProperty), nameof(GroundMapUnit));
        return null;
    }

    private Surface ReadGround(bool carriesGroundwave, bool isMapped)
    {
        if ((Conductivity ?? Permittivity) is not null)
        {
            WarnOfMillisiemens(Conductivity, Permittivity);
            double conductivitySm = Require(Conductivity, nameof(Conductivity), "-Permittivity alone does not describe a ground.");
            return Surface.OfConstants(conductivitySm, Permittivity ?? Surface.UsualPermittivity(conductivitySm));
        }

        if (Ground is null && carriesGroundwave)
        {
            string use = isMapped ? "between hops and beyond the map " : "";
            WarnOnce("NoGround", $"No ground was given, so {use}it is taken to be MediumDryGround, 1 mS/m. Set -Ground or -Conductivity, or pipe in Get-GroundwaveField.");
            return Surface.MediumDry;
        }

        return Surface.Named(Ground ?? "WetGround");
    }

    private double GroundwaveOver(Surface ground, GroundMap? map, NightLink night, double distanceKm)
    {
        var link = new GroundwaveLink(night.FrequencyMHz)
        {
            PowerW = night.PowerW,
            MonopoleHeightM = night.MonopoleHeightM,
            TxAntenna = night.TxAntenna,
            TxAzimuthDeg = night.TxAzimuthDeg,
            Surroundings = night.Surroundings,
        };
        GroundPath path = map is null
            ? GroundPath.Of(ground)
            : GroundPath.Along(new GreatCircle(night.From!.Value, night.AzimuthDeg!.Value, distanceKm), ground, Surface.Sea, map);
        groundwave = new GroundwaveModel(link, path, groundwave, WarnOnce, StopToken);
        return map is null ? groundwave.FieldStrengthDbuVm(distanceKm) : groundwave.Predict(distanceKm).FieldStrengthDbuVm;
    }
}
