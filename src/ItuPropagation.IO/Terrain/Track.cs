using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Terrain;

/// <summary>Turns positions with heights into a profile, whose distances run along them from the first.</summary>
internal sealed class Track(string name)
{
    /// <summary>A track that is longer than the direct way by this share is no radio path.</summary>
    private const double DetourShare = 0.02;

    /// <summary>A logger that stands still repeats its position.</summary>
    private const double SamePlaceKm = 1e-6;

    private readonly ProfileDraft draft = new(name);
    private double distanceKm;

    public bool IsEmpty => draft.Points.Count == 0;

    /// <summary>Adds a point, whose own distance is passed over.</summary>
    public void Add(Position place, TerrainPoint point, int line)
    {
        if (draft.Link.To is { } previous)
        {
            double stepKm = GreatCircle.Between(previous, place).LengthKm;
            if (stepKm < SamePlaceKm)
            {
                return;
            }

            distanceKm += stepKm;
        }

        draft.Add(point with { DistanceKm = distanceKm }, line);
        draft.Link = draft.Link with { From = draft.Link.From ?? place, To = place };
    }

    public ProfileDraft ToDraft(Action<string> warn)
    {
        double directKm = draft.Link is { From: { } from, To: { } to } ? GreatCircle.Between(from, to).LengthKm : 0;
        if (distanceKm > (1 + DetourShare) * directKm)
        {
            warn(InvariantText.Of(
                $"{name}: the points run for {distanceKm:0.##} km between ends that are {directKm:0.##} km "
                + $"apart. The profile follows them, which a radio path does not."));
        }

        return draft;
    }
}
