namespace ItuPropagation.IO.Charts;

/// <summary>Holds the first results back until they show which picture suits them, and then streams the rest into it.</summary>
internal sealed class ChartBuilder(ChartRequest request)
{
    private readonly List<ResultRow> first = [];
    private Chart? chart;
    private int count;

    public void Add(ResultRow row)
    {
        count++;
        if (chart is null)
        {
            first.Add(row);
            if (first.Count == ResultSample.MostRows)
            {
                Settle();
            }

            return;
        }

        if (count > chart.MostResults)
        {
            throw ChartErrors.TooManyResults(chart.MostResults);
        }

        chart.Add(row);
    }

    /// <summary>The picture, with all the results so far.</summary>
    public Chart Settle() => chart ??= Start();

    private Chart Start()
    {
        var sample = new ResultSample(first, request);
        Chart started = ChartKind.Choose(sample).Start(sample);
        first.ForEach(started.Add);
        return started;
    }
}
