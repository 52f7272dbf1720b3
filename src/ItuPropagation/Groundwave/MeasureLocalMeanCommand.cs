using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Separates a drive test's field strengths into local means and fast fading, by the generalized Lee method.</summary>
/// <remarks>
/// <para>Pipe in the log, with a field strength and either the distance driven or a latitude and longitude in each row. It is
/// resampled by distance, so stops do not count. There is a result for each spacing of the route, whose local mean is the
/// linear mean over the window, or null where the window holds too few samples (handbook Annex 1).</para>
/// <para>The settings come from Table A1, which is for MF, from the data, or from you. The way of estimating them is a
/// reconstruction from memory of the paper that the annex summarises, and is not ITU's.</para>
/// </remarks>
/// <example><code>0..400 | ForEach-Object { [pscustomobject]@{ Distance = $_ / 100; FieldStrength = 80 - $_ / 40 + 3 * [Math]::Sin($_) } } |
///     Measure-LocalMean -Frequency 1260kHz -Environment Rural | Select-Object -Skip 20 -First 5</code>A made-up log with a reading every 10 m.</example>
/// <seealso cref="MeasureGroundConductivityCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "LocalMean"), OutputType(typeof(LocalMean))]
[Needs(nameof(Frequency), nameof(FieldStrength))]
[Excludes(nameof(Estimate), nameof(Environment))]
[OnlyWith(nameof(Estimate), nameof(Correlation))]
public sealed class MeasureLocalMeanCommand : PipelineCmdlet
{
    /// <summary>A position within this of the last one counted is taken as the wander of a receiver at rest.</summary>
    private const double WanderM = 3;

    private readonly OrderedDictionary<double, Log> logs = [];

    /// <summary>The frequency. Rows of different frequencies are separate logs.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), Quantity(Unit.MHz)]
    public double? Frequency { get; set; }

    /// <summary>The reading.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FieldStrengthDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? FieldStrength { get; set; }

    /// <summary>The distance driven to the reading.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    /// <summary>
    /// The latitude of the reading. With no distances, the rows must be in the order driven, and moves of under 3 m count as
    /// none.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("LatitudeDeg"), Quantity(Unit.Deg)]
    public double? Latitude { get; set; }

    /// <summary>The longitude of the reading.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("LongitudeDeg"), Quantity(Unit.Deg)]
    public double? Longitude { get; set; }

    /// <summary>
    /// The column of Table A1. Where the table gives a span, the window of 2 wavelengths and the suburban spacing of 0.15 are
    /// our choice.
    /// </summary>
    [Parameter, Text, Names(typeof(LeeMethod), nameof(LeeMethod.Table))]
    public string? Environment { get; set; }

    /// <summary>Finds the window, the spacing and the number of samples from the data.</summary>
    [Parameter]
    public SwitchParameter Estimate { get; set; }

    /// <summary>For -Estimate: the autocorrelation at which samples count as independent, 0 to 0.9.</summary>
    /// <value>0.2</value>
    [Parameter, Quantity(Unit.None)]
    public double? Correlation { get; set; }

    /// <summary>The window 2L, in place of the table's or the estimate's.</summary>
    [Parameter, Quantity(Unit.M)]
    public double? Window { get; set; }

    /// <summary>The spacing d of independent samples, in place of the table's or the estimate's.</summary>
    [Parameter, Quantity(Unit.M)]
    public double? Spacing { get; set; }

    /// <summary>The number N of samples that a mean needs, in place of the table's or the estimate's.</summary>
    [Parameter, WholeNumber]
    public int? RequiredSamples { get; set; }

    private protected override void Begin()
    {
        if (!Estimate && (Window is null || Spacing is null))
        {
            LeeMethod.Table.Find(Require(Environment, nameof(Environment), "Or use -Estimate, or give -Window and -Spacing."));
        }

        Check.InRange(Correlation ?? 0, 0, 0.9, "Correlation");
    }

    private protected override void Process()
    {
        double frequencyMHz = GroundwaveLink.CheckFrequency(Frequency!.Value);
        double[] fields = Array.ConvertAll(
            FieldStrength!, field => Math.Pow(10, Check.InRange(field, -60, 180, "FieldStrength", "dB(uV/m)") / 20));
        Position? place = (Latitude ?? Longitude) is null ? null : new(Require(Latitude, nameof(Latitude)), Require(Longitude, nameof(Longitude)));
        Log log = logs.GetValueOrDefault(frequencyMHz) ?? new Log(ByPosition: Distance is null && place is not null);
        double[] distancesM = log.ByPosition
            ? [log.DriveTo(Require(place, nameof(Latitude), "The first row had positions and no distance."))]
            : Array.ConvertAll(Require(Distance, nameof(Distance), "Or give Latitude and Longitude."), km => 1000 * Check.InRange(km, 0, 1e6, "Distance", "km"));
        if (distancesM.Length != fields.Length)
        {
            throw new PropagationException("UnequalLists", $"There are {distancesM.Length} places but {fields.Length} field strengths. Give one of each for every reading.");
        }

        Check.InRange(log.Readings.Count + fields.Length, 1, LeeMethod.MostReadings, "ReadingCount", "", "Split the log.");
        log.Readings.AddRange(distancesM.Zip(fields, (distanceM, field) => new RouteReading(distanceM, field, place)));
        logs.TryAdd(frequencyMHz, log);
    }

    private protected override void End() => Each(logs, entry =>
    {
        var method = new LeeMethod(entry.Key, entry.Value.Readings);
        if (Environment is not null && entry.Key is < 0.3 or > 3)
        {
            WarnOnce("OutsideMf", "Table A1 comes from measurements at MF. At other frequencies use -Estimate.");
        }

        int means = 0;
        foreach (LocalMean mean in method.Means(ReadSettings(method)))
        {
            means += mean.LocalMeanDbuVm is null ? 0 : 1;
            WriteObject(mean);
        }

        if (means == 0)
        {
            WarnOnce("TooSparse", "No window holds enough samples for a mean. Log more closely, or widen -Window.");
        }
    });

    private LeeSettings ReadSettings(LeeMethod method)
    {
        LeeSettings? basis = Estimate ? method.Estimate(Correlation ?? LeeMethod.UsualCorrelation, StopToken) : Environment is null ? null : method.FromTable(Environment);
        return basis is not null && (Window ?? Spacing ?? RequiredSamples) is null
            ? basis
            : new LeeSettings(Window ?? basis!.WindowM, Spacing ?? basis!.SpacingM, RequiredSamples ?? basis?.RequiredSamples ?? 1, "Given");
    }

    private sealed record Log(bool ByPosition)
    {
        private Position? anchor;
        private double drivenM;

        public List<RouteReading> Readings { get; } = [];

        public double DriveTo(Position place)
        {
            double stepM = 1000 * GreatCircle.Between(anchor ??= place, place).LengthKm;
            (anchor, drivenM) = stepM < WanderM ? (anchor, drivenM) : (place, drivenM + stepM);
            return drivenM;
        }
    }
}
