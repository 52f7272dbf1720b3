using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Terrain;

/// <summary>Cuts a profile from SRTM tiles along the great circle between two positions.</summary>
internal static class SrtmProfile
{
    /// <summary>About the spacing of the samples in a 3 arc-second tile.</summary>
    public const double DefaultStepKm = 0.09;

    public static ProfileDraft Cut(SrtmTiles tiles, Position from, Position to, double stepKm, bool missingIsSea, Action<string> warn, CancellationToken stop = default)
    {
        GreatCircle route = GreatCircle.Between(from, to);
        Check.InRange(route.LengthKm, 0.01, 5000, "Distance", "km", "It is the distance between -From and -To.");
        double finestKm = Math.Max(0.001, Math.Ceiling(1000 * route.LengthKm / (TerrainProfile.MostPoints - 1)) / 1000);
        int steps = Math.Max(2, (int)Math.Ceiling(route.LengthKm / Check.InRange(stepKm, finestKm, 10, "Step", "km", "For metres, add the unit, as in 30m.")));
        double[] distancesKm = [.. Enumerable.Range(0, steps + 1).Select(i => route.LengthKm * i / steps)];
        Position[] places = [from, .. distancesKm[1..^1].Select(route.PositionAt), to];
        string?[] missing = Array.ConvertAll(places, tiles.Missing);
        ReportMissing(tiles, missing, missingIsSea, warn);

        double?[] heightsM = new double?[places.Length];
        for (int i = 0; i < places.Length; i++)
        {
            stop.ThrowIfCancellationRequested();
            heightsM[i] = missing[i] is null ? tiles.HeightM(places[i]) : 0;
        }

        BridgeVoids(heightsM, distancesKm, warn);

        // SRTM sets the sea to exactly 0. Land below sea level keeps its negative height.
        var draft = new ProfileDraft($"The profile from {from} to {to}") { Link = new TerrainLink { Source = "SRTM", From = from, To = to } };
        draft.Points.AddRange(distancesKm.Zip(heightsM, (km, m) => new TerrainPoint(km, Math.Round(m!.Value, 2) + 0.0, m == 0 ? TerrainSurface.Sea : TerrainSurface.Land)));
        return draft;
    }

    private static void ReportMissing(SrtmTiles tiles, string?[] missing, bool missingIsSea, Action<string> warn)
    {
        string names = string.Join(", ", missing.OfType<string>().Distinct());
        if (names.Length == 0)
        {
            return;
        }

        if (!missingIsSea || !missing.Contains(null))
        {
            string remedy = Remedy(tiles, hasSome: missing.Contains(null));
            throw new PropagationException(
                "MissingTile", $"The path crosses tiles that are not in '{tiles.Folder}': {names}. {remedy}");
        }

        warn($"These tiles are not in '{tiles.Folder}', and count as sea: {names}.");
    }

    private static string Remedy(SrtmTiles tiles, bool hasSome)
    {
        if (hasSome)
        {
            return "Add them, or use -MissingTileAsSea: SRTM has no tiles for open sea.";
        }

        return tiles.OtherFormat is { } other && FileKind.Of(other) is { } kind
            ? kind.Explain(other)
            : "None of its tiles is there. They are .hgt files, which may be packed as ZIP or gzip.";
    }

    /// <summary>Joins the two sides of each void with a straight line. A terminal has only one side, so a void there is an error.</summary>
    private static void BridgeVoids(double?[] heightsM, double[] distancesKm, Action<string> warn)
    {
        if (heightsM[0] is null || heightsM[^1] is null)
        {
            throw new PropagationException(
                "TerminalInVoid", $"The tiles have a void, with no height, at {(heightsM[0] is null ? "-From" : "-To")}. Move the position, or use void-filled tiles.");
        }

        int voids = 0;
        (int Start, int End) widest = (0, 0);
        for (int known = 0, next = 1; next < heightsM.Length; next++)
        {
            if (heightsM[next] is not { } nextM)
            {
                continue;
            }

            for (int i = known + 1; i < next; i++, voids++)
            {
                heightsM[i] = double.Lerp(heightsM[known]!.Value, nextM, (double)(i - known) / (next - known));
            }

            widest = next - known > widest.End - widest.Start ? (known, next) : widest;
            known = next;
        }

        if (voids > 0)
        {
            warn(InvariantText.Of(
                $"{voids} of {heightsM.Length} points fall in voids of the tiles, and are bridged by straight lines. "
                + $"The widest gap runs from {distancesKm[widest.Start]:0.##} to {distancesKm[widest.End]:0.##} km, and may hide a peak."));
        }
    }
}
