using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.Charts;

/// <summary>A shape with its properties. A result that has no place has no shape.</summary>
internal sealed record Feature(Geometry? Shape, IReadOnlyList<(string Name, object? Value)> Properties);

/// <summary>Turns results of one kind into features, with the shapes that their map has.</summary>
internal abstract class Features
{
    public static Features For(ResultSample sample, bool asPoints)
    {
        if (asPoints)
        {
            return new SingleFeatures(row => SingleFeatures.Point(sample, row));
        }

        ChartKind map = Array.Find(sample.Kind.Charts, chart => chart.IsMap && chart.Fits(sample))
            ?? ChartKind.PlainPlaces;
        ChartRequest request = sample.Request;
        if (request.FillsContours && map == ChartKind.PlaceValues)
        {
            return new BandFeatures(sample);
        }

        // The contours of radials are areas already, at levels of their own.
        bool isFilledAlready = map == ChartKind.Contours && request.Value is null && request.Levels is null;
        if (request.FillsContours && !isFilledAlready)
        {
            throw ChartErrors.Misleading(
                "-Contour needs values on a grid, and these results are none.", "Leave it out.");
        }

        return (Features?)JointFeatures.For(sample, map) ?? SingleFeatures.For(sample, map);
    }

    /// <summary>Takes a result, and gives its feature if it makes one alone.</summary>
    public abstract Feature? Add(ResultRow row);

    /// <summary>The features that had to wait for all the results.</summary>
    public virtual IEnumerable<Feature> Finish() => [];
}
