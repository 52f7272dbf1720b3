namespace ItuPropagation.Planning;

/// <summary>The rules of the format that real schedules break without losing their meaning.</summary>
internal static class ScheduleRules
{
    private const int GreatestSlewDeg = 30;
    private const double GreatestPowerW = 5e6;

    private static readonly (string Text, Func<HfRequirement, bool> IsBrokenBy)[] Rules =
    [
        ("outside the bands of Article 12", row => row.FrequencyKHz is { } frequencyKHz && !BandPlan.Broadcast.Nearest(frequencyKHz).Contains(frequencyKHz)),
        ("off the 5 kHz raster", row => row.FrequencyKHz % ChannelFinder.RasterKHz > 0),
        ("with the same first and last date", row => row.Airtime.First == row.Airtime.Last),
        ("with the same start and stop, read as 24 hours", row => row.StartMinute == row.StopMinute),
        ("slewed by over 30 degrees", row => Math.Abs(row.SlewDeg) > GreatestSlewDeg),
        ("above 5,000 kW", row => row.PowerW > GreatestPowerW),
        ("with an approximated antenna", row => row.IsAntennaApproximate),
    ];

    /// <summary>How many rows break each rule, with the first that does; null if none is broken.</summary>
    public static string? Summary(IReadOnlyList<HfRequirement> rows) => string.Join(
        "; ",
        from rule in Rules
        let broken = rows.Where(rule.IsBrokenBy).ToArray()
        where broken.Length > 0
        select InvariantText.Of($"{broken.Length} {rule.Text} (first {Where(broken[0])})")) is { Length: > 0 } summary ? summary : null;

    private static string Where(HfRequirement row) => row.SourceLine is { } line ? InvariantText.Of($"at line {line}") : row.Label;
}
