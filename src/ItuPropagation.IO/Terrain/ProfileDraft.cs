using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Terrain;

/// <summary>The points that a reader has found, with the line of each for messages, before they are checked as a profile.</summary>
internal sealed class ProfileDraft(string name)
{
    private readonly List<int> lines = [];

    public List<TerrainPoint> Points { get; } = [];

    public TerrainLink Link { get; set; } = new();

    /// <summary>A position whose longitude may run from 0 to 360, as in some of ITU's files.</summary>
    public static Position PositionOf(double latitudeDeg, double longitudeDeg) => new(latitudeDeg, longitudeDeg is > 180 and <= 360 ? longitudeDeg - 360 : longitudeDeg);

    public static string CoverWarning(string name) =>
        $"{name} gives the height of ground cover, which is not used. "
        + $"Add it to the heights where it blocks the path.";

    /// <summary>Turns round a profile that was listed from the receiver.</summary>
    public void Reverse()
    {
        double lengthKm = Points.LastOrDefault().DistanceKm;
        TerrainPoint[] turned =
        [
            .. Enumerable.Reverse(Points).Select(point => point with { DistanceKm = Math.Round(lengthKm - point.DistanceKm, 9) }),
        ];
        Points.Clear();
        Points.AddRange(turned);
        lines.Reverse();
    }

    public void Add(TerrainPoint point, int line)
    {
        if (Points.Count == TerrainProfile.MostPoints)
        {
            throw new PropagationException("ProfileTooLong", $"{name} has more than {TerrainProfile.MostPoints:N0} points. Thin it out.");
        }

        Points.Add(point);
        lines.Add(line);
    }

    /// <summary>The profile. Ground at or below <paramref name="seaLevelM"/> becomes the surface of the sea.</summary>
    public TerrainProfile ToProfile(double? seaLevelM = null)
    {
        if (Points.Count < 2)
        {
            throw new PropagationException("ProfileTooShort", $"{name} has {Points.Count} points with a distance and a height. A terrain profile needs at least 2.");
        }

        IEnumerable<TerrainPoint> points = seaLevelM is not { } levelM ? Points : Points.Select(point => point.HeightM <= levelM
            ? point with { HeightM = levelM, Surface = TerrainSurface.Sea }
            : point with { Surface = point.Surface ?? TerrainSurface.Land });
        return new TerrainProfile(points, Link, index => lines.Count > 0 ? InvariantText.Of($"{name}, line {lines[index]}") : InvariantText.Of($"{name}, point {index + 1}"));
    }
}
