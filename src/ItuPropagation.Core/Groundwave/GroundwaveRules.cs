namespace ItuPropagation.Groundwave;

/// <summary>Which methods, grounds and paths go together.</summary>
internal static class GroundwaveRules
{
    /// <summary>The gain 1 + jkhΔ, and Millington's rule, hold for antennas up to about this height.</summary>
    public const double LowAntennaM = 50;

    public static void Check(GroundwaveLink link, GroundPath path, PathMethod method, WarningSink? warn)
    {
        foreach (Ground ground in path.Grounds)
        {
            if (!ground.IsPlain && !link.Method.IsGeneral)
            {
                throw GroundwaveErrors.Conflict($"{link.Method} knows ground by its constants alone. Use -Method SmoothEarth for an impedance, a rough sea or a layer.");
            }

            ground.WarnIfTooRough(link.FrequencyMHz, warn);
        }

        string? fault = PathFault(link, path, method) ?? UrbanFault(link, path);
        if (fault is not null)
        {
            throw GroundwaveErrors.Conflict(fault);
        }

        link.Listening?.Caution(link.FrequencyMHz, warn);
        if (link.Listening is not null && link.Method == GroundwaveMethod.P368Edition10)
        {
            warn?.Invoke("LfmfPower", "P368-10 keeps LFMF's received power, which is 6 dB above that of a short monopole. The S/N comes from the field, and is right.");
        }

        if (link.Listening is not null && !link.IsVertical)
        {
            warn?.Invoke("VerticalNoise", "The noise is that on a vertical antenna, whatever the polarization of the ground wave.");
        }

        Surroundings.WarnOutsideMf(method == PathMethod.Obstacle, link.FrequencyMHz, warn);
        if ((path.Grounds.Length > 1 || method == PathMethod.IntegralEquation) && Math.Max(link.TxHeightM, link.RxHeightM) > LowAntennaM)
        {
            warn?.Invoke("HighAntennas", "The methods for mixed paths and terrain are for antennas near the ground. Above 50 m their height gain is only a guide.");
        }

        if (path.Terrain is not null && method is PathMethod.Millington or PathMethod.WeightedConductivity or PathMethod.EquivalentDistance)
        {
            warn?.Invoke("UnusedHeights", $"{method} takes the profile's grounds but not its heights.");
        }
    }

    private static string? PathFault(GroundwaveLink link, GroundPath path, PathMethod method) => method switch
    {
        PathMethod.IntegralEquation when path.LengthKm is null => "The integral equation needs a path with an end: -TerrainProfile, -Segment, or -From and -To.",
        PathMethod.IntegralEquation when !link.IsVertical => "The integral equation is for vertical polarization only.",
        PathMethod.IntegralEquation when !link.Method.IsGeneral => $"The integral equation extends SmoothEarth, not {link.Method}. Leave out -Method, or use -PathMethod Obstacle.",
        PathMethod.Obstacle when path.Terrain is null => "-PathMethod Obstacle needs -TerrainProfile. Without one, give -ObstacleDistance and -ObstacleHeight.",
        PathMethod.IntegralEquation or PathMethod.Obstacle when path.Terrain is not null && link.Surroundings.ObstacleHeightM is not null =>
            "The terrain profile already accounts for obstacles. Leave out -ObstacleDistance and -ObstacleHeight.",
        _ => null,
    };

    private static string? UrbanFault(GroundwaveLink link, GroundPath path) => link.Surroundings.Urban switch
    {
        null => null,
        _ when path.Grounds.Length > 1 || path.Terrain is not null || link.PathMethod == PathMethod.IntegralEquation =>
            "-Urban is for a path that lies wholly in a city. On a mixed path, give the city as a segment of MediumDryGround.",
        UrbanRule.PoorGround => null,
        _ when !link.IsVertical || link.TxHeightM + link.RxHeightM > 0 || !path.Grounds[0].IsPlain || !link.Method.IsGeneral
            || link.EarthRadiusKm is not null || link.Refractivity != GroundwaveLink.StandardRefractivity =>
            "Eq. 40 to 42 are for vertical antennas on a flat, plain ground. They take no method, heights, atmosphere, impedance or layer.",
        UrbanRule.Eq42 when link.NearField || path.Grounds[0].ConductivitySm != Ground.MediumDry.ConductivitySm =>
            "Eq. 42 has its own near field and its own ground of 1 mS/m.",
        _ => null,
    };
}
