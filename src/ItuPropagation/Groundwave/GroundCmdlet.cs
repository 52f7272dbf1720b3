using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that takes frequencies and a ground.</summary>
[Displaces(nameof(Ground), nameof(Conductivity), nameof(Permittivity), nameof(SurfaceImpedance))]
[Displaces(nameof(Conductivity), nameof(Ground), nameof(SurfaceImpedance))]
[Displaces(nameof(SurfaceImpedance), nameof(Ground), nameof(Conductivity), nameof(Permittivity))]
public abstract class GroundCmdlet : PipelineCmdlet
{
    /// <summary>The frequency, 10 kHz to 30 MHz.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>
    /// The ground, by its name in the handbook's Table 2, or a water such as BalticSea. On a route or a terrain profile this is the ground of the land.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TextList, Names(typeof(Ground), nameof(Groundwave.Ground.Types))]
    public string[]? Ground { get; set; }

    /// <summary>The ground's conductivity, in place of a name.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ConductivitySm"), Quantity(Unit.SiemensPerM)]
    public double? Conductivity { get; set; }

    /// <summary>The ground's relative permittivity, to go with -Conductivity. The default is our choice.</summary>
    /// <value>15, or 80 from 1 S/m up</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? Permittivity { get; set; }

    /// <summary>
    /// The ground as a complex impedance over that of free space, such as 0.05+0.25j. A positive imaginary part is inductive.
    /// For SmoothEarth and vertical polarization.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? SurfaceImpedance { get; set; }

    /// <summary>
    /// The sea's salt in grams a litre. With the temperature it sets the conductivity of the ground named Sea, by the handbook's eq. 21, and of
    /// every brackish sea and salt lake on a route. Their own salinities and temperatures are from memory.
    /// </summary>
    /// <value>Each water's own: 35 for the ocean, 3 to 20 in the Baltic, 18 in the Black Sea, 13 in the Caspian</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SalinityGramsPerLitre"), Quantity(Unit.None)]
    public double? Salinity { get; set; }

    /// <summary>The sea's temperature.</summary>
    /// <value>Each water's own, or 20 C if -Salinity is given</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SeaTemperatureC"), Quantity(Unit.Celsius)]
    public double? SeaTemperature { get; set; }

    /// <summary>
    /// The wind that roughens the sea, which is any ground of 1 S/m or more. The formula is Barrick's, from memory of his
    /// paper; the handbook does not print it. Sea state n is about 5n knots (also from memory).
    /// </summary>
    /// <value>Calm</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("WindSpeedMPerS"), Quantity(Unit.MPerS)]
    public double? WindSpeed { get; set; }

    /// <summary>
    /// The thickness of a uniform layer on the land, such as a forest or a town. It needs both of its permittivities, for
    /// which we have no measured values. The field is that on top of the layer.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("LayerThicknessM"), Quantity(Unit.M)]
    public double? LayerThickness { get; set; }

    /// <summary>The layer's relative permittivity along the ground.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? LayerHorizontalPermittivity { get; set; }

    /// <summary>The layer's relative permittivity in the vertical, which trunks and masts make large.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? LayerVerticalPermittivity { get; set; }

    /// <summary>The polarization.</summary>
    /// <value>Vertical</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(GroundwaveLink), nameof(GroundwaveLink.Polarizations))]
    public string? Polarization { get; set; }

    private protected GroundwavePolarization ChosenPolarization => Polarization is null ? default : GroundwaveLink.Polarizations[Polarization];

    /// <summary>Whether a ground was typed.</summary>
    private protected bool GroundIsTyped => IsTyped(nameof(Ground)) || IsTyped(nameof(Conductivity)) || IsTyped(nameof(SurfaceImpedance));

    private protected bool GroundIsGiven => (Ground ?? Conductivity ?? Permittivity ?? (object?)SurfaceImpedance) is not null;

    private protected GroundCover ReadCover() => new(
        (Salinity ?? SeaTemperature) is null ? null : Groundwave.Ground.Sea.With(Salinity, SeaTemperature),
        WindSpeed,
        (LayerThickness ?? LayerHorizontalPermittivity ?? LayerVerticalPermittivity) is null ? null : new GroundLayer(
            Require(LayerThickness, nameof(LayerThickness)),
            Require(LayerHorizontalPermittivity, nameof(LayerHorizontalPermittivity)),
            Require(LayerVerticalPermittivity, nameof(LayerVerticalPermittivity))));

    /// <summary>The grounds that were given, under their cover. A result names its ground and gives its constants too, so both may come if they agree.</summary>
    private protected Ground[] ReadGrounds(GroundCover cover)
    {
        if (SurfaceImpedance is not null)
        {
            if ((Ground ?? Conductivity ?? (object?)Permittivity) is not null)
            {
                throw GroundwaveErrors.Conflict("Give the ground by -SurfaceImpedance, or by its name or constants, but not both.");
            }

            return [cover.Apply(Groundwave.Ground.OfImpedance(GroundText.ReadImpedance(SurfaceImpedance)))];
        }

        bool refinesPipedConstants = Conductivity is not null && !GroundIsTyped && IsTyped(nameof(Permittivity));
        if (Ground is not null && !refinesPipedConstants)
        {
            return Array.ConvertAll(Ground, name => Named(name, cover));
        }

        if ((Conductivity ?? Permittivity) is null)
        {
            return [];
        }

        double conductivitySm = Require(Conductivity, nameof(Conductivity), "-Permittivity alone does not describe a ground.");
        WarnOfMillisiemens(Conductivity, Permittivity);
        return [cover.Apply(Groundwave.Ground.OfConstants(conductivitySm, Permittivity ?? Groundwave.Ground.UsualPermittivity(conductivitySm)))];
    }

    private Ground Named(string name, GroundCover cover)
    {
        static bool Agrees(double? given, double? own) => given is null || Math.Abs(given.Value - own!.Value) <= 1e-6 * own;
        bool AreConstantsOf(Ground known) => Agrees(Conductivity, known.ConductivitySm) && Agrees(Permittivity, known.Permittivity);

        Ground ground = cover.Apply(Groundwave.Ground.Named(name));
        bool isNewWater = !IsTyped(nameof(Conductivity)) && (IsTyped(nameof(Salinity)) || IsTyped(nameof(SeaTemperature)));
        if (AreConstantsOf(ground) || (isNewWater && Agrees(Permittivity, ground.Permittivity)))
        {
            return ground;
        }

        bool mayBeEdited = RowIsResult && !GroundIsTyped && !IsTyped(nameof(Permittivity));
        if (mayBeEdited && Groundwave.Ground.Types.Values.FirstOrDefault(AreConstantsOf) is { } former)
        {
            WarnOnce("EditedGround", $"A row names {ground.Name}, but has exactly the constants of {former.Name}. Those of {ground.Name} are used.");
            return ground;
        }

        throw GroundwaveErrors.Conflict(InvariantText.Of(
            $"{ground.Name} is {ground.ConductivitySm} S/m with a permittivity of {ground.Permittivity}. Give a name, or other constants, but not both."));
    }
}
