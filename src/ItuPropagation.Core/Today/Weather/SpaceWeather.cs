using ItuPropagation.Times;

namespace ItuPropagation.Today;

internal enum Feed
{
    Kp,
    Flux,
    Xray,
}

/// <summary>How well a value is known. A better one replaces a worse.</summary>
internal enum FeedStatus
{
    Forecast,
    Estimated,
    Observed,
}

/// <summary>One value of a feed: Kp for three hours from a time, the 10.7 cm flux of a day, or the X-ray flux of a minute.</summary>
internal readonly record struct FeedValue(Feed Feed, DateTime TimeUtc, double Value, FeedStatus Status = FeedStatus.Observed);

/// <summary>The space weather in one interval of three hours. What no feed gives for it is null.</summary>
public sealed record SpaceWeather
{
    internal SpaceWeather(DateTime startUtc) => Start = startUtc;

    /// <summary>The start of the interval, as in 2026-03-21T12:00:00Z.</summary>
    public string TimeUtc => Period.Iso(Start);

    /// <summary>The planetary K index, 0 to 9.</summary>
    public double? Kp { get; internal init; }

    /// <summary>The same on the linear scale, 0 to 400.</summary>
    public double? Ap => Kp is { } kp ? ApHistory.ApOfKp(kp) : null;

    /// <summary>Whether Kp is Observed, Estimated or a Forecast.</summary>
    public string? Status { get; internal init; }

    /// <summary>NOAA's scale of geomagnetic storms, G1 to G5; null below Kp 5-.</summary>
    public string? StormScale => Kp switch
    {
        >= 8.9 => "G5",
        >= 7.5 => "G4",
        >= 6.5 => "G3",
        >= 5.5 => "G2",
        >= 4.5 => "G1",
        _ => null,
    };

    /// <summary>That day's 10.7 cm flux.</summary>
    public double? DailyFluxSfu { get; internal init; }

    /// <summary>The greatest X-ray flux at 0.1 to 0.8 nm in the interval.</summary>
    public double? PeakXrayFluxWm2 { get; internal init; }

    /// <summary>Its class, such as M5.2.</summary>
    public string? PeakXrayClass => PeakXrayFluxWm2 is { } fluxWm2 ? Flare.ClassOf(fluxWm2) : null;

    /// <summary>Its minute.</summary>
    public string? PeakXrayTimeUtc { get; internal init; }

    internal DateTime Start { get; }
}

/// <summary>A feed of space weather that has been downloaded.</summary>
/// <param name="Feed">Kp, KpForecast, Flux or Xray.</param>
/// <param name="Count">The number of values that came.</param>
/// <param name="FirstTimeUtc">The time of the first.</param>
/// <param name="LastTimeUtc">The time of the last.</param>
/// <param name="Uri">Where it came from.</param>
/// <param name="Path">The history to which it was added.</param>
public sealed record SpaceWeatherDownload(string Feed, int Count, string FirstTimeUtc, string LastTimeUtc, string Uri, string Path);
