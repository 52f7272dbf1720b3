using NetTopologySuite.Geometries;
using Cells = System.Collections.Generic.IReadOnlyList<(string Name, object? Value)>;

namespace ItuPropagation.IO.Charts;

/// <summary>A grid as filled contours: an area for each band of each case, hour and frequency.</summary>
internal sealed class BandFeatures(ResultSample sample) : Features
{
    private readonly MapValues values = new(
        sample, CoverageMap.SiteReader(sample), sample.Placing.StationProperty);

    private ChartValue Value => values.Quantities[0];

    public override Feature? Add(ResultRow row)
    {
        values.Add(row);
        return null;
    }

    public override IEnumerable<Feature> Finish()
    {
        MapCase[] cases = values.Cases();
        ColourScale scale = values.Scale(0);
        return cases.SelectMany(item => Bands(item, scale));
    }

    private static Cells Describe(MapCase item, int hour, int? channel)
    {
        double? frequencyMHz = channel is { } index ? item.FrequenciesMHz[index] : null;
        return [.. item.Inputs, ("UtcHour", item.UtcHours[hour]), ("FrequencyMHz", frequencyMHz)];
    }

    private IEnumerable<Feature> Bands(MapCase item, ColourScale scale)
    {
        Lattice grid = CoverageMap.GridOf(item, Value, forContours: true)!;
        int?[] channels = item.IsBestOnly || Value.IsOfHour ? [null] : [.. item.Channels.Cast<int?>()];
        for (int hour = 0; hour < item.UtcHours.Length; hour++)
        {
            foreach (int? channel in channels)
            {
                var colours = new MapColours(item.View(hour, channel), scale);
                foreach ((int band, Geometry area) in colours.Contours(grid, sample.Request.Stopping))
                {
                    yield return new Feature(
                        area, [.. Describe(item, hour, channel), .. Describe(scale, band)]);
                }
            }
        }
    }

    /// <summary>The name fill is that of the simplestyle convention, which web maps follow.</summary>
    private Cells Describe(ColourScale scale, int band) =>
    [
        ("Quantity", Value.Property),
        ("AtLeast", band > 0 ? scale.Edges[band - 1] : null),
        ("Below", band < scale.Edges.Length ? scale.Edges[band] : null),
        ("Label", scale.Bands[band].Label),
        ("fill", scale.Bands[band].Shade!.Hex),
    ];
}
