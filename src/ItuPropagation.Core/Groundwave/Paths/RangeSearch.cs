using Crossing = (double DistanceKm, bool Falls);

namespace ItuPropagation.Groundwave;

/// <summary>Finds how far one model's field stays above a level, or above the noise.</summary>
internal sealed class RangeSearch(GroundwaveModel model, WarningSink? warn, CancellationToken cancellation)
{
    /// <summary>For each level, its first fall, or every crossing. The path is sampled once for all of them.</summary>
    public IEnumerable<GroundwaveRange> ToLevels(IEnumerable<double> levelsDbuVm, bool allCrossings)
    {
        ContourSearch search = Sample(model.FieldStrengthDbuVm);
        return levelsDbuVm.SelectMany(level =>
            Results(search, Check.Finite(level, "FieldStrength"), _ => level, InvariantText.Of($"{level:0.##} dB(uV/m)"), allCrossings));
    }

    /// <summary>The same for the required S/N. Along a route the noise is that at each point.</summary>
    public IEnumerable<GroundwaveNoiseRange> AgainstNoise(bool allCrossings)
    {
        Listening listening = model.Link.Listening!;
        double frequencyMHz = model.Link.FrequencyMHz;
        double atSiteDbuVm = listening.RequiredFieldDbuVm(frequencyMHz, null);
        double RequiredDbuVm(double distanceKm) =>
            model.PositionAt(distanceKm) is { } receiver ? listening.RequiredFieldDbuVm(frequencyMHz, receiver) : atSiteDbuVm;

        ContourSearch search = Sample(distanceKm => model.FieldStrengthDbuVm(distanceKm) - RequiredDbuVm(distanceKm));
        return Results(search, 0, RequiredDbuVm, "what the S/N needs", allCrossings)
            .Select(range => new GroundwaveNoiseRange(range, listening.At(frequencyMHz, model.PositionAt(range.DistanceKm ?? 0))));
    }

    private double EndKm => Math.Max(model.MinDistanceKm, Math.Min(model.MaxDistanceKm, model.Path.Route?.LengthKm ?? double.PositiveInfinity));

    private ContourSearch Sample(Func<double, double> levelAt)
    {
        double CheckedLevelAt(double distanceKm)
        {
            cancellation.ThrowIfCancellationRequested();
            return levelAt(distanceKm);
        }

        double[] boundariesKm = [.. model.Path.EndsM.SkipLast(1).Select(endM => endM / 1000)];
        return new ContourSearch(CheckedLevelAt, model.MinDistanceKm, EndKm, boundariesKm, model.CornersKm());
    }

    private List<GroundwaveRange> Results(ContourSearch search, double level, Func<double, double> fieldAt, string levelText, bool allCrossings)
    {
        List<Crossing> crossings = search.Crossings(level);
        double[] fallsKm = [.. crossings.Where(crossing => crossing.Falls).Select(crossing => crossing.DistanceKm)];
        bool endsAbove = search.EndsAbove(level);
        if (endsAbove)
        {
            warn?.Invoke("ContourBeyondEnd", InvariantText.Of($"The field is still above {levelText} at {EndKm:0.###} km, where the path or the method ends."));
        }
        else if (fallsKm.Length == 0)
        {
            warn?.Invoke("ContourNotReached", $"The field is below {levelText} at every distance.");
        }

        Array.ForEach(fallsKm, model.Caution);
        GroundwaveRange At(double? distanceKm) => new(model.Inputs)
        {
            FieldStrengthDbuVm = fieldAt(distanceKm ?? 0),
            FarthestKm = fallsKm.Length == 0 || endsAbove ? null : fallsKm[^1],
            Recoveries = crossings.Count - fallsKm.Length,
        };

        List<Crossing> shown = allCrossings ? crossings : [.. crossings.Where(crossing => crossing.Falls).Take(1)];
        if (shown.Count == 0)
        {
            return [At(null)];
        }

        return shown.ConvertAll(crossing => At(crossing.DistanceKm) with
        {
            DistanceKm = crossing.DistanceKm,
            Crossing = crossing.Falls ? "Falls" : "Recovers",
            Sections = model.SectionsText(crossing.DistanceKm),
            UnmappedKm = model.Path.UnmappedKm(crossing.DistanceKm),
            To = model.PositionAt(crossing.DistanceKm)?.ToString(),
        });
    }
}
