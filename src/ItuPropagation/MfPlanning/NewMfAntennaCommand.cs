using System.Collections;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>
/// Makes an LF or MF transmitting antenna, from the towers of an array or from a table of attenuation by
/// azimuth.
/// </summary>
/// <remarks>
/// <para>
/// An array follows 47 CFR 73.150, 73.152 and 73.160. Angles, spacings and heights are in degrees, bearings are
/// from true north, and fields are in mV/m at 1 km. Predictions use its augmented pattern. A lone tower has no
/// standard pattern, and so radiates its theoretical one. The filling of the vertical null of towers over 180
/// degrees is from memory.
/// </para>
/// <para>
/// Give the result to -TxAntenna of a ground-wave, night or MF planning cmdlet. Its text serves as well, in a
/// table too.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// $towers = @{ Height = 90 }, @{ Ratio = 0.9; Phase = 100; Spacing = 80; Bearing = 45; Height = 90 }
/// New-MfAntenna -Tower $towers -Power 5kW | Get-MfAntennaField -Azimuth 45, 135, 225
/// </code>
/// Two towers with a null to the north-east.
/// </example>
/// <example><code>New-MfAntenna -Attenuation 0, 3, 12, 3 -Height 100 -Power 10kW</code>A pattern that is 12 dB down to the south.</example>
/// <seealso cref="GetMfAntennaFieldCommand"/>
[Cmdlet(VerbsCommon.New, "MfAntenna"), OutputType(typeof(MfAntenna))]
[Forms("Tower [Q] [Augmentation]", "Attenuation [Azimuth] [Height]")]
[Excludes(nameof(Tower), nameof(Attenuation), nameof(Azimuth), nameof(Height))]
[Excludes(nameof(Attenuation), nameof(Q), nameof(Augmentation))]
public sealed class NewMfAntennaCommand : PropagationCmdlet
{
    private const double DoubtfulRmsDb = 3;

    private static readonly string[] TowerKeys =
        ["Ratio", "Phase", "Spacing", "Bearing", "Height", "TopLoad", "TotalHeight", "UpperLoad", "FromPrevious"];

    private static readonly string[] AugmentationKeys = ["Azimuth", "Span", "Field"];

    /// <summary>
    /// The towers, as hash tables or rows of a table. Each has a Height, and may have a field Ratio (1), a
    /// Phase (0; leading is positive), and a Spacing and Bearing from the reference point (0), or from the
    /// tower before it if FromPrevious is true. A top-loaded tower adds TopLoad, the rule's B. A sectionalized
    /// one has Height and TopLoad for its lower part, and TotalHeight and UpperLoad, the rule's C and D.
    /// </summary>
    [Parameter(Position = 0)]
    public PSObject[]? Tower { get; set; }

    /// <summary>
    /// The RMS of the theoretical pattern at -Power, in mV/m at 1 km. The FCC lists that of a lone tower for 1
    /// kW: multiply it by the root of the power in kW.
    /// </summary>
    /// <value>What the power gives, with a loss of 1 ohm in each tower</value>
    [Parameter, Alias("RmsMvm"), Quantity(Unit.V)]
    public double? Rms { get; set; }

    /// <summary>The power into an array. For a table it is the e.m.r.p. where the attenuation is 0 dB.</summary>
    /// <value>1 kW</value>
    [Parameter, Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>The field that fills the nulls of the standard pattern, where a licence states its own.</summary>
    /// <value>The greater of 2.5% of the RSS and 10 mV/m times the root of the power in kW, which counts as 1 at least</value>
    [Parameter, Alias("QMvm"), Quantity(Unit.V)]
    public double? Q { get; set; }

    /// <summary>
    /// The augmentations, each with the Azimuth of its centre, its whole Span, and the Field at its centre.
    /// </summary>
    [Parameter]
    public PSObject[]? Augmentation { get; set; }

    /// <summary>
    /// How far the field is below its maximum at each azimuth. Between them it is interpolated in decibels.
    /// </summary>
    [Parameter, Alias("AttenuationDb"), QuantityList(Unit.Db)]
    public double[]? Attenuation { get; set; }

    /// <summary>The azimuths of the attenuations.</summary>
    /// <value>Equal steps from north</value>
    [Parameter, Alias("AzimuthDeg"), QuantityList(Unit.Deg)]
    public double[]? Azimuth { get; set; }

    /// <summary>The electrical height of the mast whose vertical pattern goes with the table.</summary>
    /// <value>The same field at every elevation</value>
    [Parameter, Quantity(Unit.Deg)]
    public double? Height { get; set; }

    private protected override void Process()
    {
        if (Attenuation is not null)
        {
            WriteObject(MfAntennaText.OfTable(Attenuation, Azimuth, Height, Power, Rms));
            return;
        }

        Augmentation[] spans = Array.ConvertAll(Augmentation ?? [], ReadAugmentation);
        MfAntenna antenna = MfAntennaText.OfTowers(ReadTowers(), Power, Rms, Q, spans);
        WarnOfDoubtfulRms(antenna);
        WriteObject(antenna);
    }

    /// <summary>A misspelt key would leave its default in place, so only a table's row may have others.</summary>
    private static Row RowOf(PSObject? item, string kind, string[] keys)
    {
        IEnumerable<object> given = (item?.BaseObject as IDictionary)?.Keys.Cast<object>() ?? [];
        if (given.FirstOrDefault(key => !keys.Contains($"{key}", StringComparer.OrdinalIgnoreCase)) is { } stray)
        {
            throw MfAntennaErrors.Invalid($"{kind} has no '{stray}'. Use: {string.Join(", ", keys)}.");
        }

        return Row.Of(item);
    }

    private static double? Number(Row row, string key, Unit unit) =>
        (double?)row.Read(new QuantityAttribute(unit), key);

    private static Augmentation ReadAugmentation(PSObject? item)
    {
        Row row = RowOf(item, "An augmentation", AugmentationKeys);
        double Needed(string key, Unit unit) => Number(row, key, unit) ?? throw MfAntennaErrors.Invalid(
            $"An augmentation needs its {key}. Write it like @{{ Azimuth = 110; Span = 40; Field = 1300 }}.");
        return new Augmentation(Needed("Azimuth", Unit.Deg), Needed("Span", Unit.Deg), Needed("Field", Unit.V));
    }

    private static Tower ReadTower(Row row)
    {
        double Angle(string key) => Number(row, key, Unit.Deg) ?? 0;
        double heightDeg = Number(row, "Height", Unit.Deg) ?? throw MfAntennaErrors.Invalid(
            "A tower needs its Height. Write it like @{ Ratio = 1; Phase = 90; Spacing = 90; Bearing = 0; Height = 90 }.");
        var shape =
            new TowerShape(heightDeg, Angle("TopLoad"), Number(row, "TotalHeight", Unit.Deg), Angle("UpperLoad"));
        return new Tower(
            Number(row, "Ratio", Unit.None) ?? 1, Angle("Phase"), Angle("Spacing"), Angle("Bearing"), shape);
    }

    private Tower[] ReadTowers()
    {
        List<Tower> towers = [];
        foreach (PSObject? item in Tower!)
        {
            Row row = RowOf(item, "A tower", TowerKeys);
            Tower tower = ReadTower(row).Checked();
            bool isChained = row.Read(new FlagAttribute(), "FromPrevious") is SwitchParameter { IsPresent: true };
            towers.Add(isChained && towers.Count > 0 ? tower.PlacedFrom(towers[^1]) : tower);
        }

        return [.. towers];
    }

    private void WarnOfDoubtfulRms(MfAntenna antenna)
    {
        var array = (TowerArray)antenna.Pattern;
        if (Math.Abs(20 * Math.Log10(antenna.RmsMvm / array.ExpectedRmsMvm)) <= DoubtfulRmsDb)
        {
            return;
        }

        double powerKw = antenna.PowerW / 1000;
        string remedy = array.TowerCount == 1 && powerKw != 1
            ? InvariantText.Of(
                $"The FCC lists a lone tower's RMS for 1 kW: did you mean {Rms * Math.Sqrt(powerKw):0.##}?")
            : "Check -Power.";
        WarnOnce(
            "Rms",
            $"The RMS of {Rms} mV/m is used, but {powerKw} kW would give about {array.ExpectedRmsMvm:0}. {remedy}");
    }
}
