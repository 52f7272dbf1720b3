using System.Text.Json;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using Cells = System.Collections.Generic.IReadOnlyList<(string Name, object? Value)>;

namespace ItuPropagation.IO.Charts;

/// <summary>Writes results as an RFC 7946 feature collection. They may be of several kinds, each with its own shapes.</summary>
internal sealed class GeoJsonWriter : IRowWriter
{
    private const int FlushBytes = 1 << 16;

    /// <summary>The types of the results' own properties, so that those read from CSV become numbers and booleans again.</summary>
    private static readonly Dictionary<string, Type> KnownTypes = ResultKind.All
        .SelectMany(kind => kind.Type.GetProperties())
        .DistinctBy(property => property.Name)
        .ToDictionary(property => property.Name, property => WithoutNull(property.PropertyType));

    private readonly AtomicFile file;
    private readonly Utf8JsonWriter json;

    /// <summary>The results by the names of their properties.</summary>
    private readonly OrderedDictionary<string, Batch> batches = [];

    public GeoJsonWriter(string path, bool replace = true)
    {
        file = new AtomicFile(path, replace);
        json = new Utf8JsonWriter(file.Stream);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
    }

    /// <summary>Whether each result is a point, whatever shape it could have.</summary>
    public bool AsPoints { get; init; }

    /// <summary>Whether a grid becomes filled contours, and of which value and levels.</summary>
    public ChartRequest Request { get; init; } = new();

    public long Count { get; private set; }

    public void Add(Cells cells)
    {
        var row = ResultRow.Of(cells);
        string names = string.Join('\n', cells.Select(cell => cell.Name));
        if (!batches.TryGetValue(names, out Batch? batch))
        {
            if (!Placing.HasPlace(row) && !row.Has("TestPoints"))
            {
                throw NoPosition();
            }

            batches.Add(names, batch = new Batch());
        }

        Count++;
        if (batch.Features is { } features)
        {
            Write(features.Add(row));
            return;
        }

        batch.First.Add(row);
        if (batch.First.Count == ResultSample.MostRows)
        {
            Start(batch);
        }
    }

    /// <summary>Takes in the results that were held back.</summary>
    public void Settle()
    {
        foreach (Batch batch in batches.Values.Where(batch => batch.Features is null))
        {
            Start(batch);
        }
    }

    public void Commit(CancellationToken stopping)
    {
        Settle();
        foreach (Feature feature in batches.Values.SelectMany(batch => batch.Features!.Finish()))
        {
            stopping.ThrowIfCancellationRequested();
            Write(feature);
        }

        json.WriteEndArray();
        json.WriteEndObject();
        file.Append(_ => json.Flush());
        file.Commit();
    }

    public void Dispose()
    {
        // Disposing of the writer flushes it, and the file may be closed or full by now.
        json.Reset(Stream.Null);
        json.Dispose();
        file.Dispose();
    }

    private static Type WithoutNull(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private static PropagationException NoPosition() => new(
        "NoPositionInResults", "GeoJSON needs a place in each result: a Latitude and a Longitude, a Position, a From or a To.");

    /// <summary>A cell of a CSV file as the type that its property has in a live result.</summary>
    private static object? Typed(string name, object? value)
    {
        if (value is not string text || !KnownTypes.TryGetValue(name, out Type? type))
        {
            return value;
        }

        if (type == typeof(bool) && bool.TryParse(text, out bool flag))
        {
            return flag;
        }

        if (type != typeof(string) && ResultRow.TryParse(text, out double number))
        {
            return number;
        }

        return text.Length == 0 ? null : text;
    }

    private void Start(Batch batch)
    {
        var sample = new ResultSample(batch.First, Request);

        // A result at some distance from a station, in no direction, is not at the station.
        bool isAtStation = sample.IsFilled("From") && (sample.First.Has("StartKm") || !sample.First.Has("DistanceKm"));
        string[] places = ["Position", "To", "TestPoints"];
        if (!sample.First.Has("Latitude") && !isAtStation && !places.Any(sample.IsFilled))
        {
            throw NoPosition();
        }

        batch.Features = Features.For(sample, AsPoints);
        batch.First.ForEach(row => Write(batch.Features.Add(row)));
    }

    private void Write(Feature? feature)
    {
        if (feature is null)
        {
            return;
        }

        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteGeometry(feature.Shape);
        json.WriteStartObject("properties");
        foreach ((string name, object? value) in feature.Properties)
        {
            WriteProperty(name, Typed(name, value));
        }

        json.WriteEndObject();
        json.WriteEndObject();
        if (json.BytesPending > FlushBytes)
        {
            file.Append(_ => json.Flush());
        }
    }

    private void WriteProperty(string name, object? value)
    {
        switch (value)
        {
            case double number:
                json.WriteNumber(name, number);
                break;
            case bool flag:
                json.WriteBoolean(name, flag);
                break;
            default:
                json.WriteString(name, (string?)value);
                break;
        }
    }

    /// <summary>Results with the same properties. The first are held back until they show what shapes they make.</summary>
    private sealed class Batch
    {
        public List<ResultRow> First { get; } = [];

        public Features? Features { get; set; }
    }
}
