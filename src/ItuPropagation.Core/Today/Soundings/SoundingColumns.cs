using ItuPropagation.Geodesy;

namespace ItuPropagation.Today;

/// <summary>A record that holds a sounding, whether from a file or from an object. A cell is asked for by the keys of its titles.</summary>
internal interface ISoundingRecord
{
    string? Text(string[] keys);

    /// <summary>The number; null if the cell is empty or marked as missing.</summary>
    double? Number(string[] keys, bool isFrequency);

    Position? Position(string[] keys);
}

/// <summary>The titles under which GIRO, KC2G and users' tables give the parts of a sounding.</summary>
internal static class SoundingColumns
{
    public static readonly string[] FoF2 = ["fof2mhz", "fof2", "measuredfof2mhz", "measuredfof2"];

    private static readonly string[] Station = ["code", "ursicode", "ursi", "station", "name"];
    private static readonly string[] Place = ["position", "location", "locator"];
    private static readonly string[] Latitude = ["latitude", "latitudedeg", "lat"];
    private static readonly string[] Longitude = ["longitude", "longitudedeg", "lon", "long"];
    private static readonly string[] Time = ["time", "timeutc", "utc", "timestamp", "datetime"];
    private static readonly string[] Date = ["date", "dateutc"];
    private static readonly string[] MufFactor = ["m3000f2", "muffactor", "md", "m3000"];
    private static readonly string[] Muf = ["muf3000mhz", "muf3000", "mufd", "mufmhz", "muf3000f2"];
    private static readonly string[] FoEs = ["foesmhz", "foes"];
    private static readonly string[] Confidence = ["confidence", "confidencepercent", "confidencescore", "cs"];

    public static readonly string[] Numbers = [.. FoF2, .. Latitude, .. Longitude, .. MufFactor, .. Muf, .. FoEs, .. Confidence];

    public static readonly string[] All = [.. Numbers, .. Station, .. Place, .. Time, .. Date];

    /// <summary>Whether a cell is one of the marks that stand for a missing value.</summary>
    public static bool IsMissing(string cell) =>
        cell.Trim('-', ' ').Length == 0 || cell.ToUpperInvariant() is "NAN" or "NA" or "N/A" or "NULL";

    public static string? StationOf(ISoundingRecord record) => record.Text(Station);

    /// <summary>The sounding, or null if the record has no foF2.</summary>
    /// <param name="record">The record.</param>
    /// <param name="place">The position, if the record has none of its own.</param>
    public static IonosondeSounding? Read(ISoundingRecord record, Position? place = null)
    {
        if (record.Number(FoF2, isFrequency: true) is not { } foF2MHz)
        {
            return null;
        }

        double? mufMHz = foF2MHz > 0 ? record.Number(Muf, isFrequency: true) : null;
        Position position = PlaceOf(record) ?? place ?? throw Missing("Position, nor Latitude and Longitude");
        return new IonosondeSounding(position, TimeOf(record), foF2MHz)
        {
            Station = StationOf(record),
            M3000F2 = record.Number(MufFactor, isFrequency: false) ?? mufMHz / foF2MHz,
            FoEsMHz = record.Number(FoEs, isFrequency: true),
            Confidence = IonosondeSounding.ConfidenceOf(record.Number(Confidence, isFrequency: false)),
        };
    }

    private static PropagationException Missing(string what) => new("InvalidSounding", $"The sounding has no {what}.");

    private static Position? PlaceOf(ISoundingRecord record)
    {
        if (record.Position(Place) is { } position)
        {
            return position;
        }

        double? latitudeDeg = record.Number(Latitude, isFrequency: false);
        double? eastDeg = record.Number(Longitude, isFrequency: false);
        return latitudeDeg is null || eastDeg is null ? null : IonosondeSounding.PlaceOf(latitudeDeg.Value, eastDeg.Value);
    }

    private static DateTime TimeOf(ISoundingRecord record)
    {
        string? date = record.Text(Date);
        string time = record.Text(Time) ?? date ?? throw Missing("Time");
        bool needsDate = date is not null && !Times.GivenTime.Parse(time, TimeZoneInfo.Utc).HasDate;
        return UtcInstant.Parse(needsDate ? $"{date!.Split('T', ' ')[0]} {time}" : time);
    }
}
