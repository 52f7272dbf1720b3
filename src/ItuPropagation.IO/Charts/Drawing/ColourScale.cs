using static ItuPropagation.IO.Charts.TextLayout;

namespace ItuPropagation.IO.Charts;

/// <summary>One class of values. With no shade it is left clear, so that the base map shows.</summary>
internal sealed record Band(Shade? Shade, string Label);

/// <summary>Sorts values into a few classes, each with a colour and a label.</summary>
/// <param name="Edges">The lowest value of each class but the first.</param>
/// <param name="Bands">The classes, lowest first.</param>
internal sealed record ColourScale(double[] Edges, IReadOnlyList<Band> Bands)
{
    /// <summary>Our choice: under this share of days there is no service to speak of.</summary>
    public const double LeastServicePercent = 10;

    public const int MostLevels = 10;

    private const int CellClasses = 10, MapClasses = 6, MostNamedFrequencies = 12;

    /// <summary>A scale leaves out this share of the highest values, such as those beside a transmitter.</summary>
    private const double OutlierShare = 0.02;

    /// <summary>Far below the best signal, a level only means that there is none.</summary>
    private const double WidestRangeDb = 90;

    private static readonly double[] RoundSteps = [1, 2, 3, 5, 10, 15, 20];

    /// <summary>Whether a place with no service is left clear, whatever its value.</summary>
    public bool ClearsUnserved { get; private init; }

    public Band this[double value] => Bands[IndexOf(value)];

    /// <summary>The scale of a table of hours and frequencies, in which every cell has a colour.</summary>
    public static ColourScale ForCells(ChartValue value, IEnumerable<double?> values)
    {
        double[] sorted = Sorted(value, values);
        bool isPercent = value.Unit == "%";
        double[] edges =
            isPercent ? [10, 20, 30, 40, 50, 60, 70, 80, 90] : EvenEdges(value, sorted, CellClasses);
        string[] labels = Labels(edges);
        if (isPercent)
        {
            labels[0] = "0 to 10";
            labels[^1] = "90 to 100";
        }

        return new(edges, [.. labels.Select((label, i) => new Band(Palette.ForCell(i, labels.Length), label))]);
    }

    /// <summary>The scale of a map from the levels at which its bands start. All below the first is left clear.</summary>
    public static ColourScale FromLevels(ChartValue value, IEnumerable<double> levels)
    {
        if (value.Classes is not null)
        {
            throw ChartErrors.OptionNotUsed(value.Title, "Level");
        }

        double[] edges = [.. levels.Distinct().Order()];
        string[] labels = Labels(edges);
        return new(edges, [new Band(null, labels[0]), .. MapBands(labels[1..])]);
    }

    /// <summary>The scale of a map that suits some values.</summary>
    public static ColourScale ForMap(ChartValue value, IEnumerable<double?> values)
    {
        if (value.Classes is { } classes)
        {
            double[] indexes = [.. classes.Select((_, index) => (double)index)];
            return new(indexes[1..], MapBands(classes));
        }

        double[] sorted = Sorted(value, values);
        if (value.Unit == "%")
        {
            return FromLevels(value, [LeastServicePercent, 30, 50, 70, 90]);
        }

        if (value.IsFrequency && sorted.Distinct().ToArray() is { Length: <= MostNamedFrequencies } frequencies)
        {
            return new(frequencies[1..], MapBands([.. frequencies.Select(Short)]));
        }

        double[] edges = EvenEdges(value, sorted, MapClasses);
        if (value.IsLevel && sorted[0] < sorted[^1] - WidestRangeDb)
        {
            // The lowest band gets a lower edge too, below which the base map shows.
            double stepDb = edges.Length > 1 ? edges[1] - edges[0] : 10;
            return FromLevels(value, edges.Prepend(edges[0] - stepDb));
        }

        return new(edges, MapBands(Labels(edges)));
    }

    /// <summary>The same scale, with places that have no service left clear.</summary>
    public ColourScale ClearingUnserved() => this with { ClearsUnserved = true };

    /// <summary>The scale with all that its legend lists.</summary>
    public ColourScale AsLegend()
    {
        var unserved = new Band(null, "no service");
        return ClearsUnserved ? this with { Bands = [unserved, .. Bands] } : this;
    }

    public int IndexOf(double value)
    {
        int found = Array.BinarySearch(Edges, value);
        return found >= 0 ? found + 1 : ~found;
    }

    private static Band[] MapBands(string[] labels) =>
        [.. labels.Select((label, i) => new Band(Palette.ForMap(i, labels.Length), label))];

    private static double[] Sorted(ChartValue value, IEnumerable<double?> values)
    {
        double[] sorted = [.. values.OfType<double>()];
        if (sorted.Length == 0)
        {
            throw ChartErrors.Empty(value);
        }

        Array.Sort(sorted);
        return sorted;
    }

    /// <summary>Round edges at even steps, for at most so many classes.</summary>
    private static double[] EvenEdges(ChartValue value, double[] sorted, int mostClasses)
    {
        int outliers = (int)(OutlierShare * sorted.Length);
        double high = sorted[^(1 + outliers)];
        double low = value.IsLevel ? Math.Max(sorted[0], high - WidestRangeDb) : sorted[outliers];

        // The first and the last class are open, so the range may be a step wider than they are.
        double leastStep = Math.Max((high - low) / (mostClasses + 1), 5 * Math.Pow(10, -value.Decimals));
        double decade = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
        double step = decade * RoundSteps.First(round => round * decade >= leastStep * (1 - 1e-9));

        double top = Math.Floor(high / step);
        int count = (int)Math.Clamp(top - Math.Floor(low / step), 1, mostClasses - 1);
        return [.. Enumerable.Range(1, count).Select(i => Math.Round((top - count + i) * step, 9))];
    }

    private static string[] Labels(double[] edges) =>
    [
        $"under {Short(edges[0])}",
        .. edges.Zip(edges.Skip(1), (low, high) => $"{Short(low)} to {Short(high)}"),
        $"{Short(edges[^1])} and over",
    ];
}
