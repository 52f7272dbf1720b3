using System.Text;

namespace ItuPropagation.Tests.MfPlanning;

/// <summary>
/// One made-up country of the size of the FCC's map, written in each format. Its zones are a degree of longitude wide and two
/// of latitude high, and their north-south boundaries zigzag. Around it lies the sea.
/// </summary>
internal static class MadeMaps
{
    public const int South = 14, North = 70, West = -130, East = -52;

    private const int ZoneHeightDeg = 2;
    private const double SeaMsm = 5000, ZigzagDeg = 0.2, PieceDeg = 0.5;

    private static readonly double[] ValuesMsm = [0.5, 1, 2, 4, 8, 15, 30];

    /// <summary>The conductivity at a place, worked out from the design and not from a file.</summary>
    public static double ConductivityMsm(double latitudeDeg, double longitudeDeg) =>
        ZoneMsm((int)Math.Floor(latitudeDeg / ZoneHeightDeg) * ZoneHeightDeg, (int)Math.Floor(longitudeDeg - ShiftDeg(latitudeDeg)));

    /// <summary>8,848 pieces in 28 blocks. The real file has about as many.</summary>
    public static string M3()
    {
        var text = new StringBuilder();
        int id = 2000;
        void Line(int number, double a, double b, double c, double d, double e, double f) =>
            text.Append(InvariantText.Of($"{number,12}{a,10:0.0000}{b,10:0.0000}{c,10:0.0000}{d,10:0.0000}{e,8:0.00}{f,8:0.00}\n"));
        for (int south = South; south < North; south += ZoneHeightDeg)
        {
            Line(9999, (East - West + 1) * ZoneHeightDeg / PieceDeg, south, -West, south + ZoneHeightDeg, -East, south);
            for (int west = West; west <= East; west++)
            {
                for (double low = south; low < south + ZoneHeightDeg; low += PieceDeg)
                {
                    double high = low + PieceDeg;
                    Line(++id, low, -west - ShiftDeg(low), high, -west - ShiftDeg(high), ZoneMsm(south, west), ZoneMsm(south, west - 1));
                }
            }
        }

        Line(9998, 1, 1, 1, 1, 1, 1);
        return text.ToString();
    }

    /// <summary>2,184 polygons, with as many points on each side as are asked for. The sea has none.</summary>
    public static string GeoJson(int pointsPerSide)
    {
        List<string> features = [];
        for (int south = South; south < North; south += ZoneHeightDeg)
        {
            double[] latitudes = [.. Enumerable.Range(0, pointsPerSide + 1).Select(i => south + (double)i * ZoneHeightDeg / pointsPerSide)];
            for (int west = West; west < East; west++)
            {
                IEnumerable<string> Side(int edge) => latitudes.Select(north => InvariantText.Of($"[{edge + ShiftDeg(north):0.#####},{north:0.#####}]"));
                string ring = string.Join(',', Side(west + 1).Concat(Side(west).Reverse()).Append(Side(west + 1).First()));
                features.Add(Feature(InvariantText.Of($"\"gnd_cond\":{ZoneMsm(south, west)}"), $"[{ring}]"));
            }
        }

        return Collection([.. features]);
    }

    public static string Feature(string properties, string rings) =>
        $$$"""{"type":"Feature","properties":{{{{properties}}}},"geometry":{"type":"Polygon","coordinates":[{{{rings}}}]}}""";

    public static string Collection(params string[] features) => $$"""{"type":"FeatureCollection","features":[{{string.Join(",\n", features)}}]}""";

    private static double ShiftDeg(double latitudeDeg) => 2 * ZigzagDeg * Math.Abs(Math.IEEERemainder(latitudeDeg, 2 * PieceDeg));

    private static double ZoneMsm(int south, int west) =>
        west is < West or >= East ? SeaMsm : ValuesMsm[(3 * (west - West) + south) % ValuesMsm.Length];
}
