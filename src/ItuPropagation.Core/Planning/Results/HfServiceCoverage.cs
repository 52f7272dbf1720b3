using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>A requirement's reliability over its target, one zone of it or one test point. A point's figures are means over the time on the air.</summary>
public sealed record HfServiceCoverage : HfBroadcastResult
{
    private readonly TestPoint[] testPoints;

    internal HfServiceCoverage(Transmission own, BroadcastModel model, PointService[] points, double locationPercent, bool hasOthers)
        : base(own.Requirement, model)
    {
        double Reached(Func<PointService, double> figure) =>
            points.Select(figure).OrderDescending().ElementAt(Math.Max(0, (int)Math.Ceiling(points.Length * locationPercent / 100) - 1));

        HfReceiver receiver = model.ReceiverOf(own);
        (BandwidthHz, RequiredSnrDb, Noise) = (receiver.BandwidthHz, receiver.RequiredSnrDb, receiver.Noise.ToString());
        (PointCount, LocationPercent, FieldStrengthDbuVm) = (points.Length, locationPercent, Reached(point => point.FieldDbuVm));
        (ReliabilityPercent, MeanReliabilityPercent) = (Reached(point => point.BasicPercent), points.Average(point => point.BasicPercent));
        ServedPercent = 100.0 * points.Count(point => point.FieldDbuVm >= model.MinimumFieldDbuVm) / points.Length;
        testPoints = Array.ConvertAll(points, point => point.Point);
        if (hasOthers)
        {
            (OverallReliabilityPercent, MeanOverallReliabilityPercent) = (Reached(point => point.OverallPercent), points.Average(point => point.OverallPercent));
        }
    }

    /// <summary>The frequency.</summary>
    public int FrequencyKHz => Requirement.FrequencyKHz!.Value;

    /// <summary>The site's position.</summary>
    public string? From => Requirement.From;

    /// <summary>The transmitter's power.</summary>
    public double PowerW => Requirement.PowerW;

    /// <summary>The model of its antenna.</summary>
    public string? TxAntenna => Requirement.TxAntenna;

    /// <summary>The bearing that the antenna faces.</summary>
    public double? TxBearingDeg => Requirement.TxBearingDeg;

    /// <summary>The zone and quadrant that this is for; null for the whole target.</summary>
    public string? Zone { get; internal init; }

    /// <summary>The test point that this is for; null for more than one.</summary>
    public string? To { get; internal init; }

    /// <summary>The number of test points.</summary>
    public int PointCount { get; }

    /// <summary>The test points by zone and quadrant, from which maps are drawn: <c>37NE: 37,3 36,10; 37NW: 40,-4</c>.</summary>
    public string TestPoints => string.Join(
        "; ", testPoints.GroupBy(point => point.Label, point => point.Position).Select(zone => $"{zone.Key}: {string.Join(' ', zone)}"));

    /// <summary>The share of the points that reach the field and the two reliabilities that follow.</summary>
    public double LocationPercent { get; }

    /// <summary>The median field.</summary>
    public double FieldStrengthDbuVm { get; }

    /// <summary>The reliability against noise: the basic broadcast reliability.</summary>
    public double ReliabilityPercent { get; }

    /// <summary>The reliability against noise and the rest of the schedule; null if no schedule was given.</summary>
    public double? OverallReliabilityPercent { get; }

    /// <summary>The mean over the points of the reliability against noise.</summary>
    public double MeanReliabilityPercent { get; }

    /// <summary>The same for the overall reliability.</summary>
    public double? MeanOverallReliabilityPercent { get; }

    /// <summary>The share of the points whose field reaches the minimum.</summary>
    public double ServedPercent { get; }

    /// <summary>The bandwidth of the S/N.</summary>
    public double BandwidthHz { get; }

    /// <summary>The S/N needed in that bandwidth.</summary>
    public double RequiredSnrDb { get; }

    /// <summary>The man-made environment or level.</summary>
    public string Noise { get; }
}
