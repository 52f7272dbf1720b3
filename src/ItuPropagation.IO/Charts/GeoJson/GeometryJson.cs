using System.Text.Json;
using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.Charts;

/// <summary>Writes a shape as a geometry of RFC 7946.</summary>
internal static class GeometryJson
{
    public static void WriteGeometry(this Utf8JsonWriter json, Geometry? shape)
    {
        if (shape is null || shape.IsEmpty)
        {
            json.WriteNull("geometry");
            return;
        }

        json.WriteStartObject("geometry");
        json.WriteString("type", shape.GeometryType);
        json.WritePropertyName("coordinates");
        json.WriteCoordinates(shape);
        json.WriteEndObject();
    }

    private static void WriteCoordinates(this Utf8JsonWriter json, Geometry shape)
    {
        switch (shape)
        {
            case GeometryCollection parts:
                json.WriteList(parts.Geometries, json.WriteCoordinates);
                break;
            case Polygon:
                json.WriteList(Globe.Rings(shape), ring => json.WriteList(ring, json.WritePoint));
                break;
            case LineString:
                json.WriteList(shape.Coordinates.Select(Globe.ToXy), json.WritePoint);
                break;
            default:
                json.WritePoint(Globe.ToXy(shape.Coordinate));
                break;
        }
    }

    private static void WritePoint(this Utf8JsonWriter json, Xy point)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Math.Round(point.X, Globe.Decimals) + 0.0);
        json.WriteNumberValue(Math.Round(point.Y, Globe.Decimals) + 0.0);
        json.WriteEndArray();
    }

    private static void WriteList<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray();
        foreach (T item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
