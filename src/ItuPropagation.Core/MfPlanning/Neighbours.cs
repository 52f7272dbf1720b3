using ItuPropagation.Geodesy;

namespace ItuPropagation.MfPlanning;

/// <summary>The stations that are on the air in one period, by frequency.</summary>
internal sealed class Neighbours
{
    /// <summary>
    /// A station's permit, or its night site, may lie this far from its licence. The figure is our choice.
    /// </summary>
    private const double SameStationKm = 5, SameSiteKm = 0.1;

    private readonly Transmitter[] stations;
    private readonly double[] frequenciesKHz;
    private readonly ILookup<string?, Transmitter> byName;

    public Neighbours(IEnumerable<Transmitter> all, OnAir period)
    {
        Period = period;
        stations =
            [.. all.Where(station => station.Inputs.IsOnAir(period)).OrderBy(station => station.FrequencyMHz)];
        frequenciesKHz = Array.ConvertAll(stations, station => 1000 * station.FrequencyMHz);
        byName = stations.ToLookup(station => station.Inputs.Name, StringComparer.OrdinalIgnoreCase);
    }

    public OnAir Period { get; }

    /// <summary>The other stations within an offset of one's frequency.</summary>
    public List<Transmitter> Around(Transmitter station, double widestKHz)
    {
        const double SlackKHz = 1e-4;
        double centreKHz = 1000 * station.FrequencyMHz;
        int first = Array.BinarySearch(frequenciesKHz, centreKHz - widestKHz - SlackKHz);
        List<Transmitter> near = [];
        for (int i = first < 0 ? ~first : first; i < stations.Length && frequenciesKHz[i] <= centreKHz + widestKHz + SlackKHz; i++)
        {
            if (!IsSame(station, stations[i]))
            {
                near.Add(stations[i]);
            }
        }

        return near;
    }

    /// <summary>
    /// Whether a listed station is the one under study, perhaps with another power, channel or site. A name
    /// that several have, as in a network, is not enough.
    /// </summary>
    public bool IsSame(Transmitter station, Transmitter listed)
    {
        double ApartKm() => GreatCircle.Between(station.From, listed.From).LengthKm;
        if (station.Inputs.Name is not { } name || listed.Inputs.Name is null)
        {
            return station.OffsetKHz(listed) == 0 && ApartKm() < SameSiteKm;
        }

        if (!name.Equals(listed.Inputs.Name, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        bool isOnlyOne = listed.Inputs.Network is null && byName[name].Count() == 1;
        return isOnlyOne || ApartKm() < SameStationKm;
    }
}
