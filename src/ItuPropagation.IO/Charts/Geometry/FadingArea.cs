using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.Charts;

/// <summary>A station's fading zones as an area: each radial's spans, widened half-way to the next radial.</summary>
internal sealed class FadingArea
{
    /// <summary>A radial reaches this far to a side on which it has no neighbour.</summary>
    private const double LoneHalfWidthDeg = 2.5;

    /// <summary>Radials farther apart than this are no neighbours.</summary>
    private const double WidestGapDeg = 120;

    private const double ArcStepDeg = 2, FarthestKm = 19_000;

    private readonly Radial[] radials;

    public FadingArea(RadialCase results)
    {
        Station = results.Station ?? throw ChartErrors.Misleading(
            "A fading zone with no From has no place on a map.", "Give Get-NightFadingZone -From.");
        Plane = new LocalPlane(Station.Place);
        ResultRow[] zones =
            [.. results.Rows.Where(row => (Km(row, "StartKm") ?? Km(row, "EndKm")) is not null)];
        ReachKm = zones.Select(OuterKm).DefaultIfEmpty(0).Max();
        IsOpen = zones.Any(row => Km(row, "EndKm") is null);

        Span SpanOf(ResultRow row) => new(Km(row, "StartKm") ?? 0, Km(row, "EndKm") ?? ReachKm);
        Radial RadialOf(double azimuthDeg, IEnumerable<ResultRow> rows) =>
            new(azimuthDeg, [.. rows.Intersect(zones).Select(SpanOf)]);

        // Over one ground in every direction, the zone is a ring.
        radials = results.Rows.All(row => AzimuthOf(row) is null)
            ? [.. Enumerable.Range(0, 12).Select(i => RadialOf(30 * i, results.Rows))]
            : [.. results.Rows.GroupBy(row => AzimuthOf(row) ?? 0, RadialOf).OrderBy(radial => radial.AzimuthDeg)];
    }

    public NamedPlace Station { get; }

    public LocalPlane Plane { get; }

    /// <summary>The distance of the farthest edge, or 0 if there is no zone.</summary>
    public double ReachKm { get; }

    /// <summary>Whether some zone had not ended where the search did. It is drawn out to the farthest edge.</summary>
    public bool IsOpen { get; }

    public IEnumerable<(double AzimuthDeg, double StartKm, double EndKm)> Spans =>
        radials.SelectMany(
            radial => radial.Spans.Select(span => (radial.AzimuthDeg, span.StartKm, span.EndKm)));

    public static RadialCases Sort(ResultSample sample, IEnumerable<ResultRow> rows, int mostCases) => new(
        mostCases,
        sample.Inputs("To", "DistanceKm", "FieldStrengthDbuVm"),
        rows,
        row => (AzimuthOf(row), row.Optional("ZoneNumber")),
        row => (Km(row, "StartKm"), Km(row, "EndKm")));

    public Geometry Shape()
    {
        List<Geometry> wedges = [];
        foreach ((int index, Radial radial) in radials.Index())
        {
            foreach (Span span in radial.Spans.Where(span => span.EndKm > span.StartKm))
            {
                wedges.Add(Wedge(index, span, side: 1));
                wedges.Add(Wedge(index, span, side: -1));
            }
        }

        return Plane.ToGlobe(wedges);
    }

    /// <summary>A zone with no end is drawn to half as far again as it starts.</summary>
    private static double OuterKm(ResultRow zone) =>
        Km(zone, "EndKm") ?? Math.Min(FarthestKm, 1.5 * Km(zone, "StartKm")!.Value);

    private static double? Km(ResultRow row, string name) =>
        row.Number(name) is { } km ? Check.InRange(km, 0, FarthestKm, name, "km") : null;

    /// <summary>The bearing of a result's radial. Those of release 1.0 give it only by their To.</summary>
    private static double? AzimuthOf(ResultRow row)
    {
        if (row.Optional("AzimuthDeg") is { } azimuthDeg)
        {
            return Numeric.Mod(azimuthDeg, 360);
        }

        bool hasEnds = row.Text("From") is not null && row.Text("To") is not null;
        return hasEnds ? Math.Round(Link.Of(row)!.Route.AzimuthDeg, 3) : null;
    }

    /// <summary>Half a radial's share of a span. It bends towards the neighbour's span that goes with it.</summary>
    private Polygon Wedge(int index, Span span, int side)
    {
        Radial radial = radials[index];
        Radial neighbour = radials[(index + side + radials.Length) % radials.Length];
        double gapDeg = Numeric.Mod(side * (neighbour.AzimuthDeg - radial.AzimuthDeg), 360);
        bool hasNeighbour = gapDeg is > 0 and <= WidestGapDeg;
        double widthDeg = hasNeighbour ? gapDeg / 2 : LoneHalfWidthDeg;
        Span other = hasNeighbour ? Partner(span, radial, neighbour) : span;

        int steps = (int)Math.Ceiling(widthDeg / ArcStepDeg);
        IEnumerable<Coordinate> Arc(double ownKm, double otherKm) => Enumerable.Range(0, steps + 1).Select(step =>
        {
            double share = (double)step / steps;
            double azimuthDeg = radial.AzimuthDeg + (side * share * widthDeg);
            Xy point = LocalPlane.Polar(azimuthDeg, double.Lerp(ownKm, otherKm, share / 2));
            return new Coordinate(point.X, point.Y);
        });

        Coordinate[] ring = [.. Arc(span.StartKm, other.StartKm), .. Arc(span.EndKm, other.EndKm).Reverse()];
        return Globe.Factory.CreatePolygon([.. ring, ring[0]]);
    }

    /// <summary>The neighbour's span, if the two are each other's nearest. Otherwise the span keeps its distances.</summary>
    private static Span Partner(Span span, Radial radial, Radial neighbour)
    {
        Span? nearest = neighbour.Spans.MinBy(span.OffsetKm);
        return nearest is not null && radial.Spans.MinBy(nearest.OffsetKm) == span ? nearest : span;
    }

    private sealed record Span(double StartKm, double EndKm)
    {
        public double OffsetKm(Span other) => Math.Abs(StartKm - other.StartKm) + Math.Abs(EndKm - other.EndKm);
    }

    private sealed record Radial(double AzimuthDeg, Span[] Spans);
}
