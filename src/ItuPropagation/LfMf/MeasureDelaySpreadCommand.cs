using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Measures the delay spread of a multipath profile, and whether it fits a guard interval.</summary>
/// <remarks>
/// <para>
/// Takes the modes of Get-MultipathProfile or Get-SkywaveMode, any objects with a delay and a level, or two lists. It gives
/// the parameters that ITU-R P.1407 names: mean delay, r.m.s. spread, delay window, delay interval and correlation
/// bandwidth. Their definitions are from memory. A profile fits a guard interval if its delay window is no longer.
/// </para>
/// <para>
/// There is one result for each circuit, time and frequency, in order of first appearance, once the input has ended.
/// Screened modes are left out. Columns of your own are kept where the whole profile agrees on them.
/// </para>
/// </remarks>
/// <example><code>Measure-DelaySpread -Delay 0, 0.415, 1.08, 1.46 -Level 0, -3, -12, -20 -GuardInterval 1ms</code>Measures four echoes.</example>
/// <example><code>Get-MultipathProfile -Frequency 1MHz -Distance 100, 200, 500 -Ground WetGround | Measure-DelaySpread -GuardInterval DrmA</code>Tries DRM's shortest guard interval at three ranges.</example>
/// <seealso cref="GetMultipathProfileCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "DelaySpread"), OutputType(typeof(DelaySpread))]
[Needs(nameof(Delay), nameof(Level), Unless = "IsScreened")]
public sealed class MeasureDelaySpreadCommand : PipelineCmdlet
{
    private const double LongestDelayMs = 1e6, HighestLevelDb = 1e4;

    private ProfileCollector? profiles;
    private DelaySettings? settings;
    private double?[] guardsMs = [null];

    /// <summary>The delay of each component, from any common origin.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DelayMs"), QuantityList(Unit.Ms)]
    public double[]? Delay { get; set; }

    /// <summary>The level of each component, against any common reference. A piped field strength or received power serves.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("LevelDb", "ReceivedPowerDbW", "FieldStrengthDbuVm"), QuantityList(Unit.Db)]
    public double[]? Level { get; set; }

    /// <summary>The guard intervals to try: times, in ms if bare, or DRM robustness modes (2.67, 5.33, 5.33 and 7.33 ms).</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GuardIntervalMs"), TextList, Names(typeof(DelaySettings), nameof(DelaySettings.DrmGuardsMs))]
    public string[]? GuardInterval { get; set; }

    /// <summary>The share of the power that the delay window holds. P.1321 uses 98; 50, 75 and 90 are also usual.</summary>
    /// <value>98</value>
    [Parameter, Quantity(Unit.Percent)]
    public double? WindowPercent { get; set; }

    /// <summary>How far below the strongest a component still counts in the delay interval. 9, 12 and 15 are usual.</summary>
    /// <value>15</value>
    [Parameter, Alias("IntervalThresholdDb"), Quantity(Unit.Db)]
    public double? IntervalThreshold { get; set; }

    /// <summary>The correlation that defines the correlation bandwidth. 50 and 90 are usual.</summary>
    /// <value>50</value>
    [Parameter, Quantity(Unit.Percent)]
    public double? CorrelationPercent { get; set; }

    /// <summary>Treats components more than this far below the strongest as noise.</summary>
    /// <value>All components count</value>
    [Parameter, Alias("CutoffDb"), Quantity(Unit.Db)]
    public double? Cutoff { get; set; }

    /// <summary>The properties that tell one profile from another. None puts all the input into one profile.</summary>
    /// <value>Those of the circuit, time and frequency</value>
    [Parameter, TextList]
    public string[]? GroupBy { get; set; }

    private protected override void Begin()
    {
        settings = new DelaySettings(WindowPercent, IntervalThreshold, CorrelationPercent, Cutoff);
        profiles = new ProfileCollector(GroupBy);
        guardsMs = Guards();
    }

    private protected override void Process()
    {
        double?[] guards = IsTyped(nameof(GuardInterval)) ? guardsMs : Guards();
        if (Level is null && Row.Text("IsScreened") is { } screened && NameText.Same(screened, "True"))
        {
            profiles!.Find(Row, RowIsResult, Companions, guards);
            return;
        }

        double[] delaysMs = Require(Delay, nameof(Delay)), levelsDb = Require(Level, nameof(Level));
        if (delaysMs.Length != levelsDb.Length)
        {
            throw new PropagationException("UnequalLists", $"There are {delaysMs.Length} delays and {levelsDb.Length} levels. Give one level for each delay.");
        }

        (double, double)[] components =
        [
            .. delaysMs.Zip(levelsDb, (delayMs, levelDb) => (
                Check.InRange(delayMs, -LongestDelayMs, LongestDelayMs, nameof(Delay), "ms"),
                Check.InRange(levelDb, -HighestLevelDb, HighestLevelDb, nameof(Level), "dB"))),
        ];
        profiles!.Find(Row, RowIsResult, Companions, guards, isWhole: components.Length > 1).Components.AddRange(components);
    }

    private protected override void End() => Each(profiles!.All, profile =>
    {
        foreach (double? guardMs in profile.GuardsMs)
        {
            WriteObject(profile.WithOwnColumns(settings!.Measure(profile.Circuit, profile.Components, guardMs)));
        }
    });

    private double?[] Guards() => GuardInterval is null ? [null] : [.. GuardInterval.Select(text => (double?)DelaySettings.GuardMs(text))];
}
