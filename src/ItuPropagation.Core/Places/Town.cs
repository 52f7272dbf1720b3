using ItuPropagation.Geodesy;

namespace ItuPropagation.Places;

/// <summary>What towns share with their neighbours.</summary>
/// <param name="Country">The ISO 3166 code.</param>
/// <param name="Region">The abbreviation of a region that <see cref="Areas"/> has, or empty.</param>
/// <param name="TimeZone">The IANA name.</param>
internal sealed record Territory(string Country, string Region, string TimeZone)
{
    /// <summary>The code of the smallest area that is known: <c>US-OR</c> or <c>FR</c>.</summary>
    public string AreaCode { get; } = Region.Length > 0 ? $"{Country}-{Region}" : Country;

    public bool IsIn(List<string> areaCodes) => areaCodes.Contains(Country) || areaCodes.Contains(AreaCode);
}

/// <summary>
/// An entry of the gazetteer. A district is a part of a larger town, and is counted in its population too.
/// </summary>
internal sealed record Town(
    string Name, Territory Territory, double LatitudeDeg, double LongitudeDeg, int Population, bool IsDistrict)
{
    /// <summary>Its coordinates, without a name.</summary>
    public Position Position => new(LatitudeDeg, LongitudeDeg);
}

/// <summary>
/// Another name of a town. Unless it is in common use, it counts only where no town has it as its own.
/// </summary>
internal sealed record OtherName(string Key, Town Town, bool IsCommon);
