using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the reliability of broadcasting requirements over their target zones.</summary>
/// <remarks>
/// <para>
/// Each CIRAF test point of the target gets a reliability: the mean, over the time on the air, of the chance that the signal
/// beats both the noise and the minimum field. ReliabilityPercent is the value that -LocationPercent of the points reach.
/// With -Schedule, the overall figures also count the other requirements within 10 kHz.
/// </para>
/// <para>Export-PropagationChart draws the results on their zones, most finely with -Detail Point.</para>
/// <para>This follows Article 12's analysis from memory. It is not ITU's official one, and our protection ratios are assumptions.</para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content site.txt 'NOR North                          AAA 52N30 013E20'
/// Set-Content antenna.txt '146 AHR(S)2/2/0.5'
/// Set-Content cirafp.911 '37NW40N  4W1   1', '37NE37N  3E1   2'
/// Set-Content B26.txt ' 9500 1800 2000 37                             NOR  100 225       0 146 1234567 251026 280327 D       Spa        AAA ONE ONE     1'
/// Import-HfSchedule B26.txt | Get-HfServiceCoverage -Month 12, 3 -SunspotNumber 90 -Detail Zone
/// </code>
/// A made-up service to Spain, quadrant by quadrant, in two months.
/// </example>
/// <seealso cref="ImportHfScheduleCommand"/>
/// <seealso cref="GetHfCollisionCommand"/>
[Cmdlet(VerbsCommon.Get, "HfServiceCoverage"), OutputType(typeof(HfServiceCoverage))]
public sealed class GetHfServiceCoverageCommand : HfBroadcastCmdlet
{
    private const double DefaultLocationPercent = 80;

    private static readonly NameSet<Func<TestPoint, (string? Zone, string? To)>> Details = new(
        nameof(Detail), ("Target", _ => (null, null)), ("Zone", point => (point.Label, null)), ("Point", point => (point.Label, point.Position.ToString())));

    private readonly List<(HfRequirement Row, Companions Columns)> piped = [];
    private BroadcastModel[] models = [];

    /// <summary>The season's requirements, or the path of their file, to count as interference. The piped ones may be among them.</summary>
    [Parameter]
    public PSObject[]? Schedule { get; set; }

    /// <summary>Whether to give a result for the whole target, for each zone and quadrant, or for each test point.</summary>
    /// <value>Target</value>
    [Parameter, Text, Names(typeof(GetHfServiceCoverageCommand), nameof(Details))]
    public string? Detail { get; set; }

    /// <summary>The share of the test points, 1 to 100%, that are to reach the field and the reliabilities that are given.</summary>
    /// <value>80, from memory of the 1987 planning system</value>
    [Parameter, Quantity(Unit.Percent)]
    public double? LocationPercent { get; set; }

    /// <summary>The S/N needed, in 4 kHz for AM, 10 kHz for DRM and 3 kHz for SSB.</summary>
    /// <value>That of the service Am, Drm or Ssb of Get-HfReliability</value>
    [Parameter, Alias("RequiredSnrDb"), Quantity(Unit.Db)]
    public double? RequiredSnr { get; set; }

    /// <summary>The man-made noise at the listener: an environment, or a level in dB(W/Hz).</summary>
    /// <value>Residential</value>
    [Parameter, NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    private protected override void Begin()
    {
        models = Array.ConvertAll(Models(), model => model with { Noise = Noise ?? model.Noise, RequiredSnrDb = RequiredSnr });
        if (Schedule is null && ProtectionRatioPath is not null)
        {
            WriteWarning("Without -Schedule nothing interferes, so -ProtectionRatioPath changes nothing.");
        }
    }

    private protected override void Gather(HfRequirement requirement)
    {
        if (requirement.FrequencyKHz is null)
        {
            throw new PropagationException(
                "MissingFrequency", $"Requirement {requirement.Label} names only a band. Find-HfFrequency gives it a channel.");
        }

        piped.Add((requirement, Companions));
    }

    private protected override void End()
    {
        Func<TestPoint, (string? Zone, string? To)> partOf = Details[Detail ?? "Target"];
        double locationPercent = Check.InRange(LocationPercent ?? DefaultLocationPercent, 1, 100, nameof(LocationPercent), "%");
        Transmission[] others = Input.Transmissions(Input.Requirements(Schedule ?? []).Where(row => !row.IsReserved));
        (Transmission Own, Companions Columns, BroadcastModel Model, Airtime? OnAir)[] cases =
        [
            .. from item in piped
               from own in Input.Transmissions([item.Row])
               from model in models
               select (own, item.Columns, model, model.AirtimeOf(own.Requirement)),
        ];
        if (Array.FindAll(cases, job => job.OnAir is null) is [var first, ..] off)
        {
            WarnOnce("NotOnAir", $"{off.Length} of {cases.Length} cases are left out. {first.Own.Requirement.NotOnAir(first.Model.Month).Message}");
        }

        cases = Array.FindAll(cases, job => job.OnAir is not null);
        IEnumerable<PointService[]> areas = cases.Length == 0 ? []
            : models[0].Run.Stream("Predicting coverage", cases, (predictor, job) => ServiceArea.Predict(predictor, job.Model, job.Own, job.OnAir!.Week, others).Points);
        foreach (((Transmission own, Companions columns, BroadcastModel model, _), PointService[] points) in cases.Zip(areas))
        {
            foreach (IGrouping<(string? Zone, string? To), PointService> part in points.GroupBy(point => partOf(point.Point)))
            {
                WriteObject(columns.AddTo(new HfServiceCoverage(own, model, [.. part], locationPercent, Schedule is not null) { Zone = part.Key.Zone, To = part.Key.To }));
            }
        }
    }
}
