using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Today;

/// <summary>What a station's soundings say of one hour. It is rounded as it is made, so that its text loses nothing.</summary>
/// <param name="Place">The station.</param>
/// <param name="FoF2MHz">The foF2 that they lead us to expect there.</param>
/// <param name="MufFactor">The same for M(3000)F2, if it was measured.</param>
/// <param name="Skill">The share of the variance that they explain.</param>
/// <param name="AgeHours">The age of the newest.</param>
internal sealed record StationEstimate(Position Place, double FoF2MHz, double? MufFactor, double Skill, double AgeHours)
{
    public const int Decimals = 4;

    /// <summary>The newest sounding; null for an estimate that was read back from a result.</summary>
    public IonosondeSounding? Newest { get; init; }

    public static Position Rounded(Position place) => new(Math.Round(place.LatitudeDeg, 2), Math.Round(place.LongitudeDeg, 2));

    public override string ToString() =>
        InvariantText.Of($"{Place.LatitudeDeg} {Place.LongitudeDeg} {FoF2MHz} {MufFactor ?? 0} {Skill} {AgeHours}");
}

/// <summary>
/// Soundings as results carry them. For each hour the text has its time, then each station's estimate after a slash: latitude,
/// longitude, foF2, M(3000)F2 or 0, skill and age in hours. A bar parts the hours.
/// </summary>
internal sealed class SoundingDigest(Dictionary<DateTime, List<StationEstimate>> hours) : Soundings
{
    public static string TextOf(DateTime hourUtc, IEnumerable<StationEstimate> estimates) =>
        string.Join(" / ", [Period.Iso(hourUtc) + " estimates", .. estimates.Select(estimate => estimate.ToString())]);

    public static string Join(IEnumerable<string> hours) => string.Join(" | ", hours);

    public static SoundingDigest Parse(string text)
    {
        var hours = new Dictionary<DateTime, List<StationEstimate>>();
        foreach (string hour in text.Split('|'))
        {
            string[] parts = hour.Split('/', StringSplitOptions.TrimEntries);
            const DateTimeStyles AsUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
            const string Heading = "yyyy-MM-dd'T'HH:mm:ss'Z estimates'";
            if (!DateTime.TryParseExact(parts[0], Heading, CultureInfo.InvariantCulture, AsUtc, out DateTime hourUtc))
            {
                throw Unreadable(parts[0]);
            }

            hours[hourUtc] = [.. parts.Skip(1).Select(ParseEstimate)];
        }

        return new SoundingDigest(hours);
    }

    internal override List<StationEstimate> EstimatesFor(SoundingHour hour)
    {
        if (hours.TryGetValue(hour.HourUtc, out List<StationEstimate>? estimates))
        {
            return [.. estimates];
        }

        const string Reason = "they were reduced for another time: give -Sounding again";
        hour.Rejections.Add(new Rejection("those of the piped result", RejectionKind.Wrong, Reason));
        return [];
    }

    private static StationEstimate ParseEstimate(string text)
    {
        double Number(string word) => NumberText.TryParsePlain(word, out double number) ? number : throw Unreadable(text);
        if (Array.ConvertAll(text.Split(' '), Number) is not [var north, var east, var foF2MHz, var factor, var skill, var ageHours])
        {
            throw Unreadable(text);
        }

        bool isPossible = foF2MHz is > 0 and < 100 && factor is >= 0 and < 10 && skill is > 0 and < 1 && ageHours is >= 0 and < 1000;
        if (!isPossible)
        {
            throw Unreadable(text);
        }

        return new StationEstimate(new Position(north, east), foF2MHz, factor > 0 ? factor : null, skill, ageHours);
    }

    private static PropagationException Unreadable(string text) => new(
        "InvalidSounding",
        $"'{text[..Math.Min(text.Length, 80)]}' is not a sounding. Give objects with Position, Time and FoF2MHz, "
        + "as in -Sounding (Import-IonosondeData stations.json).");
}
