namespace ItuPropagation.LfMf;

/// <summary>One end of a path near a coast.</summary>
/// <param name="Name">Tx or Rx.</param>
/// <param name="SeaDistanceKm">How far the path runs before it meets the sea; null for far inland.</param>
/// <param name="NextLandKm">The distance to the next land beyond that sea; null for open sea.</param>
internal readonly record struct CoastalEnd(string Name, double? SeaDistanceKm, double? NextLandKm);

/// <summary>What the two ends of a path do to its fields.</summary>
internal static class NightTerminals
{
    /// <summary>The sea gain of one end, from that of a terminal right on the coast.</summary>
    public static double SeaGainDb(double coastGainDb, double frequencyMHz, CoastalEnd end)
    {
        if (end.SeaDistanceKm is not { } seaKm)
        {
            return 0;
        }

        Check.NotNegative(seaKm, end.Name + "SeaDistance", "km");
        double landKm = end.NextLandKm is { } km ? Check.NotNegative(km, end.Name + "NextLand", "km") : double.PositiveInfinity;
        return NightFormulas.SeaGainDb(coastGainDb, frequencyMHz, seaKm, landKm);
    }

    /// <summary>L_p of one end, where the path has a bearing from true north.</summary>
    public static double CouplingLossDb(double dipDeg, double declinationDeg, double azimuthDeg) =>
        NightFormulas.PolarizationLossDb(dipDeg, Math.Abs(Numeric.Mod(azimuthDeg - declinationDeg, 180) - 90));
}
