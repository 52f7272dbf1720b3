using ItuPropagation.Geodesy;
using ItuPropagation.Times;

namespace ItuPropagation.Today;

/// <summary>What an ionosonde measured at one time.</summary>
public sealed record IonosondeSounding
{
    /// <summary>M(3000)F2 lies within these limits for any layer between 150 and 700 km.</summary>
    internal const double LeastMufFactor = 1.7, GreatestMufFactor = 4.5;

    internal IonosondeSounding(Position place, DateTime instant, double foF2MHz)
    {
        Place = place;
        Instant = instant;
        FoF2MHz = foF2MHz;
    }

    /// <summary>The station's code or name, if known.</summary>
    public string? Station { get; internal init; }

    /// <summary>The station's position.</summary>
    public string Position => Place.ToString();

    /// <summary>The time, as in 2026-03-21T12:00:00Z.</summary>
    public string Time => Period.Iso(Instant);

    /// <summary>The critical frequency of the F2 layer.</summary>
    public double FoF2MHz { get; }

    /// <summary>The ratio of the MUF of a hop of 3,000 km to foF2, if known.</summary>
    public double? M3000F2 { get; internal init; }

    /// <summary>The critical frequency of sporadic E, if known. No prediction uses it.</summary>
    public double? FoEsMHz { get; internal init; }

    /// <summary>The automatic scaler's confidence, 0 to 100; null if unknown. A sounding scaled by hand has 100.</summary>
    public double? Confidence { get; internal init; }

    internal Position Place { get; }

    internal DateTime Instant { get; }

    internal string Label => Station ?? Position;

    internal bool HasSoundMufFactor => M3000F2 is >= LeastMufFactor and <= GreatestMufFactor;

    /// <summary>GIRO writes -1 for an unknown score, and 999 for a sounding scaled by hand.</summary>
    internal static double? ConfidenceOf(double? score) => score is >= 0 ? Math.Min(score.Value, 100) : null;

    /// <summary>Ionosonde networks count longitude from 0 to 360° east.</summary>
    internal static Position PlaceOf(double latitudeDeg, double eastDeg) =>
        new(latitudeDeg, eastDeg is > 180 and <= 360 ? Math.Round(eastDeg - 360, 10) : eastDeg);
}
