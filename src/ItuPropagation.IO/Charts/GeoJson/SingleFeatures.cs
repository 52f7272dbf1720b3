using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.Charts;

/// <summary>A link, a cell or a point for each result, as it comes.</summary>
internal sealed class SingleFeatures(Func<ResultRow, Geometry?> shapeOf) : Features
{
    public static SingleFeatures For(ResultSample sample, ChartKind map)
    {
        if (map != ChartKind.PlaceValues && PlaceMap.HasLinks(sample))
        {
            return new SingleFeatures(Line);
        }

        // The user's own Latitude and Longitude are points wherever they lie.
        bool mayBeGrid = map == ChartKind.PlaceValues && sample.Placing.PlaceProperty != "Latitude";
        Xy? gridStepDeg = mayBeGrid ? Lattice.Fit(sample.Placing.Places, null)?.StepDeg : null;
        return new SingleFeatures(row => Cell(sample, row, gridStepDeg) ?? Point(sample, row));
    }

    public static Geometry? Point(ResultSample sample, ResultRow row) =>
        sample.Placing.PlaceOf(row) is { } place ? Globe.Point(place) : null;

    public override Feature? Add(ResultRow row) => new(shapeOf(row), row.Cells);

    private static Geometry? Line(ResultRow row) =>
        Link.Of(row) is { } link ? Globe.Lines([DateLine.Trace(link.Route)]) : null;

    private static Geometry? Cell(ResultSample sample, ResultRow row, Xy? stepDeg)
    {
        if (row.Optional("StepDeg") is { } ownDeg)
        {
            Check.InRange(ownDeg, 1e-4, 180, "StepDeg");
            stepDeg = new Xy(ownDeg, ownDeg);
        }

        if (stepDeg is { } step && sample.Placing.PlaceOf(row) is { } centre)
        {
            return Globe.Cell(centre, step);
        }

        return null;
    }
}
