using ItuPropagation.IO.Planning;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets the S/I and the overall reliability of an HF circuit against other transmitters.</summary>
/// <remarks>
/// <para>
/// Each interferer's sky and ground wave are predicted at the circuit's receiver, through the receiving antenna as it is
/// aimed. Its power is weighted by the protection ratio for its modulation and offset, and the powers are summed.
/// OverallReliabilityPercent is the lower of the reliabilities against noise and against that sum, as in ITU-R P.842.
/// OverallUsablePercent, the figure to act on, takes our UsablePercent in place of the first.
/// </para>
/// <para>We have that part of P.842 at second hand and from memory, and our protection ratios are assumptions, not ITU's figures.</para>
/// </remarks>
/// <example>
/// <code>
/// $others = @{ Name = 'Madrid'; From = 'IN80'; Frequency = 7.1; Power = '200W' }, @{ Name = 'Kyiv'; From = 'KO50'; Frequency = 7.102; UtcHour = 18..23 }
/// Get-HfInterference IO91wm JO62 7.1 -Interferer $others -Month 3 -UtcHour 12, 16, 20 -SunspotNumber 90
/// </code>
/// London to Berlin against one station on the channel, and one 2 kHz off it in the evening.
/// </example>
/// <seealso cref="GetHfProtectionRatioCommand"/>
/// <seealso cref="TestHfFrequencyPlanCommand"/>
[Cmdlet(VerbsCommon.Get, "HfInterference"), OutputType(typeof(HfInterference))]
[Needs(nameof(From), nameof(To))]
[Needs(nameof(Frequency), Unless = BandPlanOrFot, Remedy = OrPipeTheFot)]
[Displaces(nameof(BandPlan), nameof(Frequency))]
public sealed class GetHfInterferenceCommand : HfUsableCmdlet
{
    private InterfererArgument[] others = [];
    private ProtectionRatios ratios = ProtectionRatios.BuiltIn;

    /// <summary>The wanted signal's frequencies, 2 to 30 MHz; from 1.6 MHz with a warning.</summary>
    /// <value>The FOT piped from Get-HfMuf, held to 2 to 30 MHz</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz", "Freq"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>
    /// The other transmitters: hash tables, rows of a table or a plan, or broadcasting requirements. Each has From and
    /// Frequency, and may have Name, Power (1 kW), TxAntenna, TxBearing or To (else it aims at our receiver), Modulation or
    /// Service (else ours), Month and UtcHour (else always).
    /// </summary>
    /// <value>Required</value>
    [Parameter]
    public PSObject[]? Interferer { get; set; }

    /// <summary>The wanted signal's modulation, which picks the protection ratios.</summary>
    /// <value>That of the service</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Modulation), nameof(Planning.Modulation.All))]
    public string? Modulation { get; set; }

    /// <summary>Usable counts the ground waves of the circuit and of the interferers in the S/I. Basic counts sky waves alone, as P.842 does.</summary>
    /// <value>Usable</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(HfOutlook), nameof(HfOutlook.Criteria))]
    public string? Criterion { get; set; }

    /// <summary>A table of protection ratios, in the form that Get-HfProtectionRatio gives, which replace ours.</summary>
    [Parameter]
    public string? ProtectionRatioPath { get; set; }

    private protected override void Begin()
    {
        var schedules = new ScheduleRows(WarnOnce);
        others = Array.ConvertAll(Require(Interferer, nameof(Interferer), "Write it like @{ From = 'JO62'; Frequency = 7.1 }."), item => new InterfererArgument(item, schedules));
        ratios = ProtectionRatioPath is null ? ratios : ProtectionRatioFile.Read(FullPath(ProtectionRatioPath), WriteWarning);
    }

    private protected override void Process()
    {
        (HfCircuit circuit, HfReceiver receiver) = (Circuit(), ReceiverWithWindows());
        Modulation wanted = ChooseModulation(Modulation, receiver);
        Interferer[] interferers = [.. others.SelectMany(other => other.Against(circuit, wanted))];
        InterferenceField? field = null;
        EachHourAndFrequency(Frequency, BandPlan, (hour, frequencyMHz) =>
        {
            field ??= new InterferenceField(Data, ratios, wanted, interferers) { Criterion = ChooseCriterion(Criterion) };
            EmitExplained(field.Predict(hour, frequencyMHz, receiver));
        });
    }
}
