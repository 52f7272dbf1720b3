namespace ItuPropagation.MfPlanning;

/// <summary>What a station on one channel may radiate towards one protected station.</summary>
public sealed record MfProtection : MfCase
{
    internal MfProtection(MfCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The channel's place, from 1 for the best.</summary>
    public int Ranking { get; internal init; }

    /// <summary>The protected station's name.</summary>
    public string Protected { get; internal init; } = "";

    /// <summary>Its position.</summary>
    public string To { get; internal init; } = "";

    /// <summary>How far its frequency is above the channel.</summary>
    public double OffsetKHz { get; internal init; }

    /// <summary>How far away it is.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>Its bearing.</summary>
    public double AzimuthDeg { get; internal init; }

    /// <summary>What sets the limit: its GroundwaveContour, its NightLimit or its SkywaveContour.</summary>
    public string Protects { get; internal init; } = "";

    /// <summary>The angle of departure of the sky wave, at night.</summary>
    public double? ElevationDeg { get; internal init; }

    /// <summary>The greatest power with this antenna. It is 0 for a site inside the protected contour.</summary>
    public double MaxPowerW { get; internal init; }

    /// <summary>The cymomotive force that this is on that bearing and at that elevation, or mV/m at 1 km.</summary>
    public double MaxForceV { get; internal init; }

    /// <summary>How much the given power raises its usable field, by the plain power sum.</summary>
    public double RiseDb { get; internal init; }

    /// <summary>Whether the given power is too much.</summary>
    public bool IsHarmed => PowerW > MaxPowerW;
}
