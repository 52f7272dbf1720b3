using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>Two carriers that may disturb each other, and the time that they share.</summary>
internal readonly record struct Meeting(Carrier First, Carrier Second, WeeklyTime Shared);

/// <summary>
/// Predicts the fields that many meetings need, each once. The work goes site by site and point by point, so
/// that all the rows of a site share the engine's stages of path, month and hour.
/// </summary>
internal static class SeasonFields
{
    /// <summary>Small enough to share a large site between threads.</summary>
    private const int PointsPerBatch = 128;

    /// <summary>
    /// First each carrier's field over its own target, and then the other's where that gives service.
    /// </summary>
    public static void Predict(BroadcastModel model, PointNumbers numbers, IReadOnlyList<Meeting> meetings)
    {
        var carriers = new HashSet<Carrier>();
        foreach ((Carrier first, Carrier second, WeeklyTime shared) in meetings)
        {
            model.Run.Stopping.ThrowIfCancellationRequested();
            carriers.Add(first);
            carriers.Add(second);
            first.AskWanted(shared);
            second.AskWanted(shared);
        }

        Fill("Predicting service", model, numbers, [.. carriers.Select(carrier => carrier.Wanted)]);
        foreach (Carrier carrier in carriers)
        {
            carrier.FindService(model);
        }

        foreach ((Carrier first, Carrier second, WeeklyTime shared) in meetings)
        {
            model.Run.Stopping.ThrowIfCancellationRequested();
            first.AskUnwanted(second, shared);
            second.AskUnwanted(first, shared);
        }

        Fill("Predicting interference", model, numbers, [.. carriers.Select(carrier => carrier.Unwanted)]);
    }

    private static void Fill(string activity, BroadcastModel model, PointNumbers numbers, FieldSheet[] sheets)
    {
        Array.ForEach(sheets, sheet => sheet.Allocate());
        int[][] batches = [.. Enumerable.Range(0, numbers.Points.Count).Chunk(PointsPerBatch)];
        FieldSheet[][] sites = [.. sheets.GroupBy(sheet => sheet.Source.Site).Select(site => site.ToArray())];
        (FieldSheet[] Sheets, int[] Points)[] jobs = [.. from site in sites from batch in batches select (site, batch)];
        model.Run.Map(activity, jobs, (predictor, job) =>
        {
            foreach (int point in job.Points)
            {
                model.Run.Stopping.ThrowIfCancellationRequested();
                FillPoint(predictor, model, job.Sheets, point, numbers.Points[point]);
            }

            return job.Points.Length;
        });
    }

    private static void FillPoint(
        HfPredictor predictor, BroadcastModel model, FieldSheet[] sheets, int number, TestPoint point)
    {
        foreach (FieldSheet sheet in sheets)
        {
            int hours = sheet.HoursAt(number);
            if (hours == 0)
            {
                continue;
            }

            HfCircuit circuit = model.Circuit(sheet.Source, point);
            for (; hours != 0; hours = FieldSheet.WithoutFirst(hours))
            {
                int utcHour = FieldSheet.FirstHour(hours);
                HfCircuitHour hour = model.At(predictor, circuit, utcHour);
                Span<double> fieldsDbuVm = sheet.At(number, utcHour);
                for (int i = 0; i < fieldsDbuVm.Length; i++)
                {
                    fieldsDbuVm[i] = hour.Signal(sheet.FrequenciesKHz[i] / 1000.0).FieldStrengthDbuVm;
                }
            }
        }
    }
}
