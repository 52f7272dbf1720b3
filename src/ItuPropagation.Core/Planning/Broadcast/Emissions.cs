namespace ItuPropagation.Planning;

/// <summary>Tells which rows of a schedule stand for the same thing.</summary>
internal static class Emissions
{
    /// <summary>
    /// No one would run two transmitters of one service closer than this, since they would jam each other. It
    /// is our choice.
    /// </summary>
    private const int AlternativesWithinKHz = 10;

    /// <summary>Whether two rows would be one emission if they had the same frequency.</summary>
    public static bool AreTwins(HfRequirement first, HfRequirement second) =>
        first.SiteCode == second.SiteCode && first.Broadcaster == second.Broadcaster
        && first.Airtime.SharedWith(second.Airtime) is not null;

    /// <summary>
    /// Rows of one site, frequency and broadcaster that are on together are one emission, such as two beams
    /// of a transmitter.
    /// </summary>
    public static bool AreOne(HfRequirement first, HfRequirement second) =>
        first.FrequencyKHz is not null && first.FrequencyKHz == second.FrequencyKHz && AreTwins(first, second);

    /// <summary>
    /// The rows that look like one service that is registered on several channels, of which it will use one.
    /// </summary>
    public static HashSet<HfRequirement> Alternatives(IEnumerable<HfRequirement> rows)
    {
        static bool AreAlternatives(HfRequirement first, HfRequirement second) =>
            Math.Abs(first.FrequencyKHz - second.FrequencyKHz ?? 0) is > 0 and <= AlternativesWithinKHz
            && AreTwins(first, second);

        IEnumerable<HfRequirement> found =
            from service in rows.GroupBy(row => (row.SiteCode, row.Broadcaster, row.Zones, row.Language))
            from row in service
            where service.Any(other => AreAlternatives(row, other))
            select row;
        return new HashSet<HfRequirement>(found, ReferenceEqualityComparer.Instance);
    }
}
