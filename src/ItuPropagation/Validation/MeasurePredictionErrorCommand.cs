using ItuPropagation.IO.Validation;
using ItuPropagation.Quantities;
using ItuPropagation.Validation;
using MathNet.Numerics.Statistics;

namespace ItuPropagation.Commands;

/// <summary>Measures the error of predictions against measurements.</summary>
/// <remarks>
/// <para>
/// Gives the count, mean, standard deviation and r.m.s. of prediction less measurement. Put the measurements in a column
/// whose name starts with Measured: the cmdlets hand it on to their results, which you pipe in. Rows that have no prediction
/// yet are run through -Command first. A row with an empty measurement is left out, with a warning.
/// </para>
/// <para>-Path also takes ITU's data bank D1 in its own layout, dbank_d1.txt, and then scores it with the usual floor of -40 dB(µV/m).</para>
/// <para>
/// Soundings, as Import-IonosondeData gives them, are scored by their foF2, with the share that lies between the stated deciles.
/// -LeaveOut and -HoursAhead test the daily ionosphere on measurements that it was not told of.
/// </para>
/// <para>
/// A log of WSPR spots is known by its columns: TxGrid, RxGrid, a time, the frequency, the power in dBm and SnrDb. It is scored in
/// 2,500 Hz with a floor of -35 dB, which is our choice. It holds only the signals that were decoded, so tune nothing on it.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// 'Site,Distance,Measured', 'Coast,20,97', 'Coast,40,88', 'Inland,20,93', 'Inland,40,82' | ConvertFrom-Csv |
///     Get-GroundwaveField -Frequency 693kHz -Power 50kW -Ground WetGround | Measure-PredictionError -GroupBy Site
/// </code>
/// The error of the ground wave at two groups of made-up readings.
/// </example>
/// <example>
/// <code>
/// 'Position,Time,FoF2MHz', '50N 5W,2026-03-21 12:00,9.6', '50N 5E,2026-03-21 12:00,9.9' | ConvertFrom-Csv |
///     Measure-PredictionError -SunspotNumber 75 -LeaveOut
/// </code>
/// How well each of two made-up ionosondes is predicted from the other.
/// </example>
/// <seealso cref="TestPropagationModelCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "PredictionError"), OutputType(typeof(PredictionError))]
public sealed partial class MeasurePredictionErrorCommand : CaseTableCmdlet
{
    private const int RowsPerBatch = 1000, MostGroups = 100_000;
    private const string RowMark = "PredictionErrorRow";

    private readonly Dictionary<string, Group> groups = [];
    private readonly List<PSObject> unpredicted = [];
    private long scored, unmeasured;

    /// <summary>The property that holds the prediction.</summary>
    /// <value>The one that the measurement's name says, as SnrDb for MeasuredSnrDb; else FieldStrengthDbuVm</value>
    [Parameter, Text]
    public string? Predicted { get; set; }

    /// <summary>The property that holds the measurement, in the same unit.</summary>
    /// <value>The one whose name starts with Measured</value>
    [Parameter, Text]
    public string? Measured { get; set; }

    /// <summary>Properties to group by, or script blocks such as { $_.DistanceKm -gt 7000 }.</summary>
    /// <value>All measurements together</value>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? GroupBy { get; set; }

    /// <summary>A lower prediction counts as this, since far below the noise its size means nothing.</summary>
    /// <value>None; -40 for data bank D1 given by -Path; -35 for WSPR spots</value>
    [Parameter, Quantity(Unit.None)]
    public double? Floor { get; set; }

    /// <summary>The cmdlet that predicts the rows. With it, or with a setting for it such as -Method, a prediction that a row already has is made again.</summary>
    /// <value>Get-SkywaveFieldStrength, or Get-HfReliability for an S/N</value>
    [Parameter, Text, Names(typeof(ModelCommand), nameof(ModelCommand.All))]
    public string? Command { get; set; }

    /// <summary>The method for that cmdlet.</summary>
    /// <value>The row's own, or the cmdlet's default</value>
    [Parameter, Text, Names(typeof(NamesAttribute), nameof(NamesAttribute.ModelMethods))]
    public string? Method { get; set; }

    private string PredictedName => field ??= MeasuredQuantity.PredictionFor(Measured!, Predicted);

    private protected override void Begin()
    {
        base.Begin();
        Check.InRange(Floor ?? 0, -1e9, 1e9, nameof(Floor));
        CheckDailySettings();
    }

    private protected override void Process()
    {
        if (Path is null)
        {
            Receive(Require(InputObject, nameof(Path), "Or pipe in the measurements."));
            return;
        }

        string[] files = [.. Path.SelectMany(ExistingFiles)];
        Floor ??= Array.TrueForAll(files, DataBankD1.IsBank) ? DataBankD1.FloorDbuVm : null;
        Each(files, file => Each(WsprSpots.Read(file, Report) ?? ReadRows(file), Receive));
    }

    private protected override void End()
    {
        Each(held, Take);
        Predict();
        if (unmeasured > 0)
        {
            WarnOnce("Unmeasured", $"{unmeasured:N0} rows have no measurement, and are left out.");
        }

        if (scored == 0)
        {
            throw new PropagationException("NoMeasurements", "No row had both a measurement and a prediction.");
        }

        foreach ((string name, Group group) in groups.OrderBy(group => group.Value.Keys, Comparer<object?[]>.Create(CompareKeys)))
        {
            WriteObject(new PredictionError(GroupBy is null ? null : name, PredictedName, Measured!, Floor, group.Errors)
            {
                WithinDecilesPercent = group.WithDeciles > 0 ? 100.0 * group.WithinDeciles / group.WithDeciles : null,
            });
        }
    }

    /// <summary>Numbers in their own order, before text.</summary>
    private static int CompareKeys(object?[] first, object?[] second) => first.Zip(second, (a, b) => (Sortable(a), Sortable(b)))
        .Select(pair => pair.Item1.Number.CompareTo(pair.Item2.Number) is not 0 and var order ? order : string.CompareOrdinal(pair.Item1.Text, pair.Item2.Text))
        .FirstOrDefault(order => order != 0);

    private static (double Number, string Text) Sortable(object? key) =>
        InvariantText.Of($"{key}") is var text && NumberText.TryParsePlain(text, out double number) ? (number, "") : (double.MaxValue, text);

    private static PropagationException NoSuchProperty(string name, string remedy) => new("MissingProperty", $"The row has no property {name}. {remedy}");

    private void Receive(PSObject row)
    {
        if (RowsAreSoundings)
        {
            held.Add(Recognised(row));
        }
        else
        {
            Take(Recognised(row));
        }
    }

    private void Take(PSObject row)
    {
        Measured ??= row.Properties.Match("Measured*") is [var only]
            ? only.Name
            : throw NoSuchProperty("whose name starts with Measured, or it has several", "Name the one with -Measured.");
        RefuseUnlikeUnits();
        if (ModelCommand.NumberOf(row, (row.Properties[Measured] ?? throw NoSuchProperty(Measured, "Name the measurements with -Measured.")).Name) is null)
        {
            unmeasured++;
        }
        else if (Command is null && Settings.Count == 0 && row.Properties[PredictedName] is not null)
        {
            Score(row, row);
        }
        else
        {
            unpredicted.Add(row);
            if (unpredicted.Count >= RowsPerBatch)
            {
                Predict();
            }
        }
    }

    /// <summary>Every row would fail alike, so this ends the command.</summary>
    private void RefuseUnlikeUnits()
    {
        if (scored == 0 && MeasuredQuantity.Mismatch(Measured!, PredictedName) is { } error)
        {
            Abort(error);
        }
    }

    private void Predict()
    {
        if (unpredicted.Count == 0)
        {
            return;
        }

        // Each row goes through with its number, so that one that gives several predictions is not counted several times.
        PSObject[] rows = [.. unpredicted];
        unpredicted.Clear();
        IEnumerable<PSObject> marked = rows.Select((row, index) =>
        {
            var copy = new PSObject();
            foreach (PSPropertyInfo column in row.Properties.Where(column => column.Name != RowMark).Append(new PSNoteProperty(RowMark, index)))
            {
                copy.Properties.Add(new PSNoteProperty(column.Name, column.Value), preValidated: true);
            }

            if (WithholdsSoundings)
            {
                copy.Properties.Remove(nameof(Sounding));
                copy.Properties.Add(new PSNoteProperty(nameof(Sounding), SoundingsFor(row)), preValidated: true);
            }

            return copy;
        });
        PSObject[] results = RunAndRelay(ModelCommand.All[Command ?? MeasuredQuantity.CommandFor(PredictedName)], marked.ToArray(), Settings);
        Each(results.GroupBy(result => result.Properties[RowMark]?.Value as int?), answers => Score(
            answers.Key is { } index && answers.Count() == 1
                ? rows[index]
                : throw new PropagationException("InvalidRow", $"A row gave {answers.Count()} predictions for one measurement. Give it one value of each list, such as UtcHour."),
            answers.First()));
    }

    private void Score(PSObject row, PSObject prediction)
    {
        double predicted = ModelCommand.NumberOf(prediction, PredictedName) ?? throw NoSuchProperty($"{PredictedName} with a value", "Name the predictions with -Predicted.");
        object?[] keys = Array.ConvertAll(GroupBy ?? [], by => ArgumentAttribute.Unwrap(ArgumentAttribute.Unwrap(by) is ScriptBlock block
            ? block.InvokeWithContext(null, [new PSVariable("_", prediction)]).FirstOrDefault()
            : (prediction.Properties[$"{by}"] ?? row.Properties[$"{by}"] ?? throw NoSuchProperty($"{by}", "Check -GroupBy.")).Value));
        string name = string.Join(", ", keys.Select(key => InvariantText.Of($"{key}")));
        if (!groups.TryGetValue(name, out Group? group))
        {
            groups[name] = group = groups.Count < MostGroups
                ? new Group(keys)
                : throw new PropagationException("TooManyGroups", $"-GroupBy makes more than {MostGroups:N0} groups. Round the values in a script block.");
        }

        double measured = ModelCommand.NumberOf(row, Measured!)!.Value;
        group.Errors.Push(Math.Max(predicted, Floor ?? double.MinValue) - measured);
        if (MeasuredQuantity.DecilesOf(prediction, PredictedName) is var (lower, upper))
        {
            group.WithDeciles++;
            group.WithinDeciles += measured >= lower && measured <= upper ? 1 : 0;
        }

        ShowProgress("Scoring predictions", ++scored, 0);
    }

    private sealed class Group(object?[] keys)
    {
        public object?[] Keys => keys;

        public RunningStatistics Errors { get; } = new();

        public long WithDeciles { get; set; }

        public long WithinDeciles { get; set; }
    }
}
