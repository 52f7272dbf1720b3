using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Charts;

/// <summary>A kind of picture. It takes results one by one, and then draws them.</summary>
internal abstract class Chart
{
    /// <summary>More results than this are refused.</summary>
    public virtual int MostResults => 100_000;

    public abstract void Add(ResultRow row);

    public abstract Figure Draw();

    protected static string LabelOr(string label, string lone) => label.Length > 0 ? label : lone;
}

/// <summary>What the user asks of a picture. What is null is left to the results.</summary>
internal sealed record ChartRequest
{
    public string? Chart { get; init; }

    public string? Value { get; init; }

    public string? Criterion { get; init; }

    public string? Title { get; init; }

    public string? Projection { get; init; }

    /// <summary>The values at which a map's bands start.</summary>
    public double[]? Levels { get; init; }

    public bool FillsContours { get; init; }

    public bool HidesBorders { get; init; }

    /// <summary>Whether it is for a page, which holds every view, or for a file that holds the first.</summary>
    public bool IsPage { get; init; }

    public CancellationToken Stopping { get; init; }

    /// <summary>Refuses what is wrong whatever the results are, so that a long job does not run first.</summary>
    public ChartRequest Checked()
    {
        Check.InRange(Levels?.Length ?? 1, 1, ColourScale.MostLevels, "Level", "values");
        Array.ForEach(Levels ?? [], level => Check.InRange(level, -1e9, 1e9, "Level"));
        return this with
        {
            Chart = Chart is null ? null : ChartKind.All.Find(Chart).Name,
            Criterion = Criterion is null ? null : HfOutlook.Criteria.Find(Criterion).Name,
            Projection = Projection is null ? null : MapCanvas.Projections.Find(Projection).Name,
        };
    }
}
