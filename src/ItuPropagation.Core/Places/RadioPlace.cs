namespace ItuPropagation.Places;

/// <summary>A town of the gazetteer.</summary>
public sealed record RadioPlace
{
    /// <summary>The town's name.</summary>
    public required string Name { get; init; }

    /// <summary>Its state or province, in the United States, Canada, Australia and the United Kingdom.</summary>
    public string? Region { get; init; }

    /// <summary>Its country's name.</summary>
    public required string Country { get; init; }

    /// <summary>Its country's two-letter ISO 3166 code.</summary>
    public required string CountryCode { get; init; }

    /// <summary>
    /// Its name and coordinates, as results show them and as every position parameter takes them.
    /// </summary>
    public required string Position { get; init; }

    /// <summary>Degrees north.</summary>
    public required double LatitudeDeg { get; init; }

    /// <summary>Degrees east.</summary>
    public required double LongitudeDeg { get; init; }

    /// <summary>The Maidenhead locator of its centre.</summary>
    public required string Locator { get; init; }

    /// <summary>The IANA name of its time zone.</summary>
    public required string TimeZone { get; init; }

    /// <summary>Its people according to GeoNames, which is no census.</summary>
    public required int Population { get; init; }

    /// <summary>How far it is from the position that was asked for, or null if it was found by name.</summary>
    public double? OffsetKm { get; init; }

    /// <summary>The same as <see cref="Position"/>.</summary>
    public override string ToString() => Position;
}
