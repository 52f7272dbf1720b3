using ItuPropagation.Times;

namespace ItuPropagation.Today;

/// <summary>The time of a measurement.</summary>
internal static class UtcInstant
{
    /// <summary>An instant, which is UTC unless it says otherwise.</summary>
    public static DateTime Parse(string text) => GivenTime.Parse(text, TimeZoneInfo.Utc) is { Kind: TimeKind.Instant } time
        ? time.Utc
        : throw new PropagationException("InvalidTime", $"'{text}' needs a date and a time of day, as in 2026-03-21 12:00.");
}
