using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Gets the HF coverage of a station over the world, a rectangle or a radius.</summary>
/// <remarks>
/// <para>
/// Give -From alone for where a transmitter is heard, or -To alone for where a receiver hears. Each result is what
/// Get-HfReliability gives for that point. An antenna with no bearing is aimed at each point in turn; give -TxBearing or
/// -RxBearing for one that stands still.
/// </para>
/// <para>
/// Results stream by point, from south to north and west to east, then by sunspot number, month, hour and frequency. The
/// order and the numbers are the same on any number of threads. A job of more than 100 million predictions is refused.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Get-HfCoverage -From JO62qm -Month 6 -UtcHour 12 -SunspotNumber 100 -Frequency 14.2 -Step 10 |
///     Where-Object UsablePercent -gt 90
/// </code>
/// Where Berlin is reliably heard at noon on 14.2 MHz.
/// </example>
/// <example>
/// <code>Get-HfCoverage -To '21.3N 157.9W' -South 0 -North 30 -West 170 -East -150 -Step 10 -Month 1 -UtcHour 6 -SunspotNumber 40 -Frequency 4, 6, 8, 12, 16 -Best</code>
/// The best frequency on which ships either side of the date line can call Honolulu.
/// </example>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsCommon.Get, "HfCoverage"), OutputType(typeof(HfCoverage))]
[Forms("From", "To")]
[Needs(nameof(Frequency), Unless = nameof(BandPlan))]
[Excludes(nameof(From), nameof(To))]
[Excludes(nameof(Radius), nameof(South), nameof(North), nameof(West), nameof(East))]
public sealed class GetHfCoverageCommand : HfReliabilityCmdlet
{
    private const double MostPredictions = 100_000_000;

    /// <summary>The spacing of the grid. The world at 5° has 37 x 72 points.</summary>
    /// <value>5, but with -Radius a round step of at most a fifteenth of it</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("StepDeg"), Quantity(Unit.Deg)]
    public double? Step { get; set; }

    /// <summary>The latitude of the rectangle's south edge, where the steps start.</summary>
    /// <value>-90</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SouthDeg"), Quantity(Unit.Deg)]
    public double? South { get; set; }

    /// <summary>The latitude of its north edge.</summary>
    /// <value>90</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("NorthDeg"), Quantity(Unit.Deg)]
    public double? North { get; set; }

    /// <summary>The longitude of its west edge, where the steps start. If it is above -East, the rectangle takes in the date line.</summary>
    /// <value>-180</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("WestDeg"), Quantity(Unit.Deg)]
    public double? West { get; set; }

    /// <summary>The longitude of its east edge.</summary>
    /// <value>180</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("EastDeg"), Quantity(Unit.Deg)]
    public double? East { get; set; }

    /// <summary>In place of a rectangle: the points of the world's grid within this distance of the station.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RadiusKm"), Quantity(Unit.Km)]
    public double? Radius { get; set; }

    /// <summary>Gives only the most usable frequency of each point and hour; of equals, the one with the best S/N.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter Best { get; set; }

    /// <summary>What -Best goes by: our UsablePercent, or with Basic the reliability of P.533 alone.</summary>
    /// <value>Usable</value>
    [Parameter, Text, Names(typeof(HfOutlook), nameof(HfOutlook.Criteria))]
    public string? Criterion { get; set; }

    /// <summary>The most threads to use.</summary>
    /// <value>The number of processors</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    private protected override void Process()
    {
        if (!Best)
        {
            WarnUnused("without -Best", nameof(Criterion));
        }

        (Position station, bool isReceive) = Station();
        HfCircuit circuit = Circuit(station, station);
        CoverageGrid grid = Grid(station);
        HfReceiver receiver = ReceiverWithWindows();
        double[] frequenciesMHz = Frequencies(Frequency, BandPlan);
        double[] percents = Percents();
        int threads = ThreadCount(ThrottleLimit);
        List<CoverageJob> jobs = Periods(SunspotNumber).ConvertAll(period => new CoverageJob(circuit with { Period = period }, grid, receiver)
        {
            IsReceive = isReceive,
            BestOnly = Best,
            Criterion = ChooseCriterion(Criterion),
            SunspotNumbers = period.SunspotNumbers,
            Months = period.Months,
            UtcHours = period.UtcHours,
            FrequenciesMHz = frequenciesMHz,
            Percents = percents,
        });
        double predictionCount = jobs.Sum(job => job.PredictionCount);
        if (predictionCount > MostPredictions)
        {
            throw new PropagationException(
                "JobTooLarge",
                $"This is {predictionCount:N0} predictions at {grid.Count:N0} points, and the limit is {MostPredictions:N0}. Take a larger -Step, or split the job by month or region.");
        }

        long done = 0;
        foreach (CoverageJob job in jobs.Where(job => job.PredictionCount > 0))
        {
            foreach ((List<HfCoverage> results, int points) in job.Run(Data, threads, StopToken))
            {
                EmitExplained(results);
                ShowProgress("Predicting coverage, point by point", done += points, grid.Count * jobs.Count);
            }
        }
    }

    private (Position Station, bool IsReceive) Station()
    {
        if (From is not null && To is not null)
        {
            WarnOnce("BothEnds", "The piped object has both From and To. This is the coverage of the transmitter at From.");
        }

        return From is { } transmitter ? (transmitter, false) : (To!.Value, true);
    }

    private CoverageGrid Grid(Position station)
    {
        if (Radius is not { } radiusKm)
        {
            return CoverageGrid.Rectangle(South ?? -90, North ?? 90, West ?? -180, East ?? 180, Step ?? CoverageGrid.UsualStepDeg);
        }

        if ((South ?? North ?? West ?? East) is not null)
        {
            throw new PropagationException("ConflictingParameters", "Give -Radius or the edges of a rectangle, not both.");
        }

        return Step is { } stepDeg ? CoverageGrid.Circle(station, radiusKm, stepDeg) : CoverageGrid.Circle(station, radiusKm);
    }
}
