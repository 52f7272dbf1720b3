using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.Charts;

/// <summary>The readings of one view, and the scale that colours its first quantity.</summary>
internal sealed record MapColours(Reading?[] View, ColourScale Scale)
{
    /// <summary>A site's colour, or null where the base map shows.</summary>
    public string? this[int site]
    {
        get
        {
            if (View[site] is not { } reading || reading[0] is not { } value)
            {
                return null;
            }

            return Scale.ClearsUnserved && !reading.IsServed ? null : Scale[value].Shade?.Hex;
        }
    }

    /// <summary>A site's value in words, or null where it has no colour.</summary>
    public string? Words(int site, ChartValue value) =>
        this[site] is null ? null : value.Describe(View[site]!.Value[0]!.Value);

    /// <summary>The area of each band that has a colour, as filled contours.</summary>
    public IEnumerable<(int Band, Geometry Area)> Contours(Lattice lattice, CancellationToken stopping)
    {
        var contours = new FilledContours(lattice, [.. View.Select(reading => reading?[0])]);
        Geometry[] bands = contours.Bands(Scale.Edges, stopping);
        if (Scale.ClearsUnserved)
        {
            var service = new FilledContours(lattice, [.. View.Select(reading => reading?.ServicePercent)]);
            Geometry served = service.AtLeast(ColourScale.LeastServicePercent);
            bands = Array.ConvertAll(bands, band => Globe.Both(band, served));
        }

        return bands.Index().Where(band => Scale.Bands[band.Index].Shade is not null && !band.Item.IsEmpty);
    }
}
