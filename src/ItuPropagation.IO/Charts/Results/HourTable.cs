namespace ItuPropagation.IO.Charts;

/// <summary>One value of an HF prediction, with the MUFs of its hour.</summary>
internal readonly record struct HourCell(double? Value, double? MufMHz, double? FotMHz);

/// <summary>HF results by hour and frequency: one table for each circuit and month.</summary>
internal sealed class HourTable
{
    public const int MostResults = 1_000_000;

    /// <summary>The properties that differ within one circuit's day.</summary>
    public static readonly string[] WithinCircuit =
        ["UtcHour", "FrequencyMHz", "FieldStrengthDbuVm", "Percent", "StepDeg"];

    private const int MostCases = 500;

    public HourTable(ResultSample sample)
    {
        Value = sample.Value("Usable DigitalReliability Reliability Snr FieldStrength ReceivedPower");
        if (Value.IsFrequency)
        {
            throw new PropagationException(
                "ValueNotInResults", "-Value Frequency is for coverage maps. Here the frequency is an axis.");
        }

        Table = new(MostCases, sample.Inputs(WithinCircuit));
    }

    public ChartValue Value { get; }

    public CaseTable<(int Hour, double FrequencyMHz), HourCell> Table { get; }

    public void Add(ResultRow row)
    {
        // An hour for which a plan has no channel has no cell.
        if (row.Number("FrequencyMHz") is { } frequencyMHz)
        {
            var cell = new HourCell(
                row.Number(Value.Property), row.Optional("OperationalMufMHz"), row.Optional("FotMHz"));
            Table.Add(row, (row.Hour(), frequencyMHz), cell);
        }
    }

    public ColourScale Scale() =>
        ColourScale.ForCells(
            Value, Table.Cases.SelectMany(item => item.Points.Values).Select(cell => cell.Value));
}
