namespace ItuPropagation.Today;

/// <summary>The last 13 values of the three-hour ap index, oldest first.</summary>
/// <param name="Values">The values. The last is that of the current interval.</param>
internal sealed record ApHistory(double[] Values)
{
    public const int Count = 13, IntervalHours = 3;

    private const double HighestAp = 400, HighestKp = 9;

    /// <summary>The time since the last observed value ended, if the values are from a feed.</summary>
    public double? AgeHours { get; init; }

    /// <summary>ap for Kp in thirds from 0. The table is from memory, and agrees with the a_running of NOAA's feed.</summary>
    private static ReadOnlySpan<short> ApByThird =>
        [0, 2, 3, 4, 5, 6, 7, 9, 12, 15, 18, 22, 27, 32, 39, 48, 56, 67, 80, 94, 111, 132, 154, 179, 207, 236, 300, 400];

    public static ApHistory OfAp(double[] given) =>
        Of(Array.ConvertAll(given, ap => Check.InRange(ap, 0, HighestAp, "Ap")), "Ap");

    public static ApHistory OfKp(double[] given) => Of(Array.ConvertAll(given, ApOfKp), "Kp");

    /// <summary>The ap of the nearest third of Kp.</summary>
    public static double ApOfKp(double kp)
    {
        Check.InRange(kp, 0, HighestKp, "Kp", remedy: "A larger number may be ap: give that as -Ap.");
        return ApByThird[(int)Math.Round(3 * kp, MidpointRounding.AwayFromZero)];
    }

    /// <summary>The history as it stood some intervals earlier. The oldest value stands in for those before it.</summary>
    public ApHistory Earlier(int intervals) =>
        new([.. Enumerable.Range(0, Count).Select(index => Values[Math.Clamp(index - intervals, 0, Count - 1)])]);

    public override string ToString()
    {
        bool isSteady = Array.TrueForAll(Values, ap => ap == Values[0]);
        return string.Join(';', Values.Take(isSteady ? 1 : Count).Select(ap => InvariantText.Of($"{ap}")));
    }

    private static ApHistory Of(double[] values, string name) => values.Length switch
    {
        1 => new ApHistory([.. Enumerable.Repeat(values[0], Count)]),
        Count => new ApHistory(values),
        _ => throw new PropagationException(
            "InvalidIndexCount",
            $"-{name} takes one value, or the last {Count} three-hour values, oldest first. It was given {values.Length}."),
    };
}
