namespace ItuPropagation.IO.Charts;

/// <summary>A labelled place on an axis.</summary>
internal readonly record struct Tick(double At, string Label);

/// <summary>One axis. OxyPlot chooses the ticks, unless they are given.</summary>
internal sealed record Scale(string Title, double Lowest, double Highest)
{
    public bool IsLogarithmic { get; init; }

    public IReadOnlyList<Tick>? Ticks { get; init; }

    /// <summary>A linear axis with a margin around the values. Positive values keep it from going below zero.</summary>
    public static Scale Around(string title, IEnumerable<double> values, double margin = 0.04)
    {
        double lowest = values.Min();
        double highest = values.Max();
        bool isFlat = highest - lowest <= 1e-6 * Math.Max(1, Math.Abs(highest));
        double pad = isFlat ? Math.Max(1, 0.01 * Math.Abs(highest)) : margin * (highest - lowest);
        bool isPositive = lowest >= 0 && highest > 0;
        return new(title, isPositive ? Math.Max(0, lowest - pad) : lowest - pad, highest + pad);
    }

    /// <summary>A logarithmic axis over the whole decades that hold the values.</summary>
    public static Scale Decades(string title, double lowest, double highest)
    {
        double first = Math.Floor(Math.Log10(lowest) + 1e-9);
        double last = Math.Max(first + 1, Math.Ceiling(Math.Log10(highest) - 1e-9));
        return new(title, Math.Pow(10, first), Math.Pow(10, last)) { IsLogarithmic = true };
    }

    /// <summary>The hours from one to another, each with room for a cell.</summary>
    public static Scale Hours(int first, int last)
    {
        IEnumerable<int> hours = Enumerable.Range(first, last - first + 1);
        return new("Hour, UTC", first - 0.5, last + 0.5)
        {
            Ticks = [.. hours.Select(hour => new Tick(hour, InvariantText.Of($"{hour:00}")))],
        };
    }

    public double Fraction(double value) => IsLogarithmic
        ? Math.Log(value / Lowest) / Math.Log(Highest / Lowest)
        : (value - Lowest) / (Highest - Lowest);
}
