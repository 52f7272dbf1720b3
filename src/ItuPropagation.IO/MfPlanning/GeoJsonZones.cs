using System.Text.Json;
using ItuPropagation.Groundwave;
using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;
using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// Reads the polygons of a GeoJSON file, each with its conductivity in S/m, as degrees east and north.
/// </summary>
internal sealed class GeoJsonZones(GroundMapSource source, List<string> warnings)
{
    /// <summary>The property of ITU's P.832 layers, which is in mS/m. That is second-hand.</summary>
    private const string ItuProperty = "gnd_cond";

    private const int MostVertices = 4_000_000;
    private const double SaltiestWaterSm = 30, PoorestGroundSm = 1e-9, MercatorRadiusM = 6_378_137;

    private static readonly string[] Geographic = ["CRS84", ":4326", ":4269", ":4258", ":4283", "/4326"];
    private static readonly string[] Mercator = [":3857", ":900913", "/3857"];

    private readonly List<(Coordinate[][] Rings, double ConductivitySm)> zones = [];
    private bool isMercator;
    private int vertexCount, featureNumber, skipped;

    public IEnumerable<(Polygon Shape, double ConductivitySm)> Read()
    {
        try
        {
            using StreamReader text = TextFile.Open(source.Path, GroundMapFile.MostGeoJsonBytes);
            using var document = JsonDocument.Parse(text.ReadToEnd().TrimEnd('\u001A'));
            ReadCollection(document.RootElement);
        }
        catch (JsonException error)
        {
            throw GroundMapFile.Invalid(
                source, $"It is not JSON from line {error.LineNumber + 1} on. Is it cut short?");
        }
        catch (Exception error) when (error is InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            throw GroundMapFile.Invalid(source, $"Feature {featureNumber} is not laid out as GeoJSON has it.");
        }

        if (zones.Count == 0)
        {
            throw GroundMapFile.Invalid(source, $"It has no polygons. It should be a FeatureCollection of them.");
        }

        if (skipped > 0)
        {
            warnings.Add(
                InvariantText.Of($"'{source.Path}' has features that are not polygons, and are left out: {skipped}."));
        }

        CheckAxes();
        return zones.Select(zone => (Shape(zone.Rings), zone.ConductivitySm));
    }

    private static Polygon Shape(Coordinate[][] rings) =>
        new(new LinearRing(rings[0]), Array.ConvertAll(rings[1..], ring => new LinearRing(ring)));

    private static JsonElement? Member(JsonElement? parent, string name)
    {
        if (parent is not { ValueKind: JsonValueKind.Object } known)
        {
            return null;
        }

        foreach (JsonProperty member in known.EnumerateObject())
        {
            if (member.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                && member.Value.ValueKind != JsonValueKind.Null)
            {
                return member.Value;
            }
        }

        return null;
    }

    private static JsonElement[] Items(JsonElement? parent, string name) =>
        Member(parent, name) is { } list ? [.. list.EnumerateArray()] : [];

    private static IEnumerable<JsonElement> Polygons(JsonElement? geometry) =>
        Member(geometry, "type")?.GetString() switch
        {
            "Polygon" when Member(geometry, "coordinates") is { } rings => [rings],
            "MultiPolygon" => Items(geometry, "coordinates"),
            "GeometryCollection" => Items(geometry, "geometries").SelectMany(part => Polygons(part)),
            _ => [],
        };

    private void ReadCollection(JsonElement root)
    {
        ReadSystem(Member(Member(Member(root, "crs"), "properties"), "name")?.ToString());
        double perSm = UnitsPerSm();
        foreach (JsonElement feature in Member(root, "geometry") is null ? Items(root, "features") : [root])
        {
            featureNumber++;
            JsonElement[] polygons =
                [.. Polygons(Member(feature, "geometry")).Where(rings => rings.GetArrayLength() > 0)];
            if (polygons.Length == 0)
            {
                skipped++;
                continue;
            }

            double conductivitySm = Conductivity(Member(feature, "properties"), perSm);
            foreach (JsonElement rings in polygons)
            {
                zones.Add(([.. rings.EnumerateArray().Select(Ring)], conductivitySm));
            }
        }
    }

    private void ReadSystem(string? name)
    {
        bool IsAny(string[] endings) =>
            endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        isMercator = name is not null && IsAny(Mercator);
        if (name is not null && !isMercator && !IsAny(Geographic))
        {
            throw GroundMapFile.Invalid(source, $"Its coordinates are in {name}. Export it in WGS 84 (EPSG:4326).");
        }
    }

    private double UnitsPerSm()
    {
        bool isItus =
            source.Property is null || source.Property.Equals(ItuProperty, StringComparison.OrdinalIgnoreCase);
        if (source.Unit is null && !isItus)
        {
            throw new PropagationException(
                "MissingGroundMapUnit", $"Say with -GroundMapUnit whether '{source.Property}' is in mS/m or S/m.");
        }

        return GroundMapSource.Units[source.Unit ?? "mS/m"];
    }

    private double Conductivity(JsonElement? properties, double perSm)
    {
        string name = source.Property ?? ItuProperty;
        string? text = Member(properties, name)?.ToString().Trim();
        if (text is null || !NumberText.TryParsePlain(text, out double value) || value / perSm < PoorestGroundSm)
        {
            IEnumerable<string> others = properties is { ValueKind: JsonValueKind.Object } known
                ? known.EnumerateObject().Select(member => member.Name).Take(10)
                : [];
            string fault = text is null
                ? $"It has no value for '{name}'. Give -GroundMapProperty if that is another of its properties ({string.Join(", ", others)})."
                : $"Its '{name}' is '{Tables.CellText.Excerpt(text)}', and must be a number above 0.";
            throw new PropagationException(
                "PolygonWithoutConductivity",
                $"'{source.Path}', feature {featureNumber}, has no conductivity. {fault}");
        }

        if (value / perSm > SaltiestWaterSm)
        {
            throw GroundMapFile.Invalid(
                source,
                $"Feature {featureNumber} has {value / perSm} S/m, which no ground has. Check -GroundMapUnit.");
        }

        return value / perSm;
    }

    private Coordinate[] Ring(JsonElement points)
    {
        vertexCount += points.GetArrayLength();
        if (vertexCount > MostVertices)
        {
            throw new PropagationException(
                "FileTooLarge", $"'{source.Path}' has over {MostVertices:N0} vertices. Clip or simplify the map.");
        }

        List<Coordinate> ring = [.. points.EnumerateArray().Select(Vertex)];
        if (ring.Count > 0 && !ring[0].Equals2D(ring[^1]))
        {
            ring.Add(ring[0].Copy());
        }

        return ring.Count >= 4
            ? [.. ring]
            : throw GroundMapFile.Invalid(source, $"Feature {featureNumber} has a ring of under three points.");
    }

    private Coordinate Vertex(JsonElement point)
    {
        (double x, double y) = (point[0].GetDouble(), point[1].GetDouble());
        if (!isMercator)
        {
            return new Coordinate(x, y);
        }

        double latitudeRad = Math.Atan(Math.Sinh(y / MercatorRadiusM));
        return new Coordinate(double.RadiansToDegrees(x / MercatorRadiusM), double.RadiansToDegrees(latitudeRad));
    }

    /// <summary>Some servers write the latitude first. That shows only where a longitude passes 90°.</summary>
    private void CheckAxes()
    {
        const double PoleDeg = 90.001, TurnDeg = 360.001;
        IEnumerable<Coordinate> vertices = zones.SelectMany(zone => zone.Rings).SelectMany(ring => ring);
        double widestX =
            vertices.Max(vertex => Math.Abs(vertex.X)), widestY = vertices.Max(vertex => Math.Abs(vertex.Y));
        if (widestY <= PoleDeg && widestX <= TurnDeg)
        {
            return;
        }

        if (widestX > PoleDeg || widestY > TurnDeg)
        {
            throw GroundMapFile.Invalid(
                source, $"Its coordinates are not degrees. Export it in WGS 84 (EPSG:4326).");
        }

        foreach (Coordinate vertex in vertices)
        {
            (vertex.X, vertex.Y) = (vertex.Y, vertex.X);
        }

        warnings.Add($"'{source.Path}' has the latitude before the longitude, unlike GeoJSON, and is read so.");
    }
}
