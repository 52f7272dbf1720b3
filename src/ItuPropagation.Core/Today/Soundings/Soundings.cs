using ItuPropagation.Geodesy;

namespace ItuPropagation.Today;

/// <summary>The soundings that are given to a prediction.</summary>
public abstract class Soundings
{
    private protected Soundings()
    {
    }

    /// <summary>What each station says of an hour. What is screened out goes into the hour's list of rejections.</summary>
    internal abstract List<StationEstimate> EstimatesFor(SoundingHour hour);
}

/// <summary>Measurements, by station.</summary>
internal sealed class SoundingSet : Soundings
{
    /// <summary>A position this near to a station's is taken to be that station.</summary>
    private const double SameStationKm = 25;

    private readonly StationRecord[] stations;
    private readonly TimeSpan delay;

    public SoundingSet(IEnumerable<IonosondeSounding> soundings, Rejection[]? unusable = null)
    {
        stations = [.. soundings.GroupBy(sounding => StationEstimate.Rounded(sounding.Place)).Select(group => new StationRecord(group))];
        Unusable = unusable ?? [];
    }

    private SoundingSet(StationRecord[] stations, TimeSpan delay)
    {
        this.stations = stations;
        this.delay = delay;
        Unusable = [];
    }

    /// <summary>What was given, but holds no measurement.</summary>
    public Rejection[] Unusable { get; }

    /// <summary>The same without the station at a place, so that it can be scored.</summary>
    public SoundingSet Without(Position place) =>
        new(Array.FindAll(stations, station => GreatCircle.Between(station.Place, place).LengthKm > SameStationKm), delay);

    /// <summary>The same, of which each prediction knows only what was measured at least this long before.</summary>
    public SoundingSet KnownAfter(TimeSpan wait) => new(stations, wait);

    internal override List<StationEstimate> EstimatesFor(SoundingHour hour)
    {
        hour.Rejections.AddRange(Unusable);
        return [.. stations.Select(station => station.EstimateFor(hour, hour.AskedUtc - delay)).OfType<StationEstimate>()];
    }
}

internal enum RejectionKind
{
    Later,
    Stale,
    Wrong,
}

/// <summary>A sounding that is not used, and why.</summary>
internal sealed record Rejection(string Station, RejectionKind Kind, string Reason)
{
    public static Rejection Of(IonosondeSounding sounding, RejectionKind kind, string reason) =>
        new(sounding.Label, kind, InvariantText.Of($"{sounding.Instant:yyyy-MM-dd HH:mm}, {reason}"));

    public override string ToString() => $"{Station} ({Reason})";
}
