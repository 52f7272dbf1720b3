using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Noise;
using ItuPropagation.Places;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Reads stations and waypoints from users' rows.</summary>
internal static class StationRows
{
    private static readonly PositionArgumentAttribute Positions = new();
    private static readonly QuantityAttribute Degrees = new(Unit.Deg);

    /// <summary>The columns that may hold a whole position, after one that is named Position.</summary>
    private static readonly string[] PositionColumns = ["Position", "From", "Place", "Location", "Locator", "Grid", "Waypoint"];

    private static readonly string[] LatitudeColumns = ["Latitude", "LatitudeDeg", "Lat"];
    private static readonly string[] LongitudeColumns = ["Longitude", "LongitudeDeg", "Lon", "Long", "Lng"];
    private static readonly string[] NameColumns = ["Name", "Station", "Callsign", "Id"];

    /// <summary>Whether a column says where a station is.</summary>
    public static bool IsPlaceColumn(string name) =>
        PositionColumns.Concat(LatitudeColumns).Concat(LongitudeColumns).Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The stations of a list that is given as a parameter.</summary>
    public static NetStation[] ReadAll(PSObject[] items)
    {
        if (items.Length == 0)
        {
            throw new PropagationException("EmptyList", "The list of stations is empty. Give at least one.");
        }

        NetStation[] stations = Array.ConvertAll(items, Read);
        NetStation.CheckDistinct(stations);
        return stations;
    }

    /// <summary>The position that text or a row gives.</summary>
    public static Position ReadPosition(PSObject? item) =>
        IsRow(item) ? Locate(Row.Of(item), null, null).Position : (Position?)Positions.Read(item) ?? throw NoPosition();

    /// <summary>A station with a name and a position. A name alone is taken as a place, and a place alone gives its name.</summary>
    public static NetStation Locate(Row row, string? name, Position? position)
    {
        name ??= NameColumns.Select(row.Text).FirstOrDefault(text => text is not null);
        position ??= (Position?)row.Read(Positions, PositionColumns) ?? Coordinates(row);
        if (position is null)
        {
            position = Position.Parse(name ?? throw NoPosition());
        }

        return new NetStation(name ?? PlaceLabel.TownName(position.Value.ToString()), position.Value);
    }

    /// <summary>The same station, unless one of its figures is out of range.</summary>
    public static NetStation Checked(NetStation station)
    {
        if (station.PowerW is { } powerW)
        {
            Check.Positive(powerW, "Power", "W");
        }

        if (station.BearingDeg is { } bearingDeg)
        {
            Check.InRange(bearingDeg, 0, 360, "Bearing", "degrees");
        }

        Array.ForEach(station.ChannelsMHz ?? [], frequencyMHz => HfLimits.Frequency(frequencyMHz, HfMethod.IturHfProp));
        return station;
    }

    private static bool IsRow(PSObject? item) => item?.BaseObject is not (null or string or ValueType or Array);

    private static NetStation Read(PSObject? item)
    {
        if (!IsRow(item))
        {
            return Locate(Row.Empty, null, ReadPosition(item));
        }

        Row row = Row.Of(item);
        return Checked(Locate(row, null, null) with
        {
            PowerW = (double?)row.Read(new QuantityAttribute(Unit.W), "Power", "PowerW"),
            Antenna = (HfAntenna?)row.Read(new AntennaArgumentAttribute(), "Antenna", "RxAntenna", "TxAntenna"),
            BearingDeg = (double?)row.Read(Degrees, "Bearing", "BearingDeg"),
            Noise = (ManMadeNoise?)row.Read(new NoiseArgumentAttribute(), "Noise"),
            ChannelsMHz = (double[]?)row.Read(new QuantityListAttribute(Unit.MHz), "Frequency", "FrequencyMHz", "ChannelsMHz"),
        });
    }

    private static Position? Coordinates(Row row)
    {
        string? latitude = Array.Find(LatitudeColumns, row.Has);
        string? longitude = Array.Find(LongitudeColumns, row.Has);
        return latitude is null || longitude is null ? null : (Position?)Positions.Read(new[] { row[latitude], row[longitude] });
    }

    private static PropagationException NoPosition() => new(
        "MissingPosition", "A station or a waypoint needs a Position, or a Latitude and a Longitude, or a Name that is a place.");
}
