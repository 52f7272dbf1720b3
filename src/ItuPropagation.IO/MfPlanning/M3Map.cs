using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// The FCC's map M3, which has boundaries and no polygons. A place takes its ground from the nearer of the
/// pieces that lie due west and due east of it. In a sound file the two agree.
/// </summary>
internal sealed class M3Map : GroundMap
{
    public const int FieldCount = 7;

    private const int StripsPerDegree = 20;
    private const double SeaMsm = 5000, BestLandMsm = 100, PoorestLandMsm = 0.001;

    /// <summary>
    /// How far the map reaches beyond its outermost piece. It has no outline, so this is our choice.
    /// </summary>
    private const double ReachDeg = 5;

    private const long MostIndexEntries = 5_000_000;

    private readonly (M3Piece Piece, Ground? East, Ground? West)[] pieces;

    /// <summary>The pieces that reach into each strip of latitude.</summary>
    private readonly List<int>?[] strips = new List<int>?[180 * StripsPerDegree + 1];

    public M3Map(GroundMapSource source)
        : base(source)
    {
        M3Piece[] read = M3File.Read(source, Warnings);
        if (read.Sum(piece => (long)Math.Abs(StripOf(piece.Latitude1) - StripOf(piece.Latitude2))) > MostIndexEntries)
        {
            throw GroundMapFile.Invalid(source, $"Its pieces are far too long to be those of M3.");
        }

        pieces = Array.ConvertAll(read, piece => (piece, Side(piece.EastMsm), Side(piece.WestMsm)));
        for (int i = 0; i < read.Length; i++)
        {
            int last = StripOf(Math.Max(read[i].Latitude1, read[i].Latitude2));
            for (int strip = StripOf(Math.Min(read[i].Latitude1, read[i].Latitude2)); strip <= last; strip++)
            {
                (strips[strip] ??= []).Add(i);
            }
        }

        WarnOfUnknownValues(read);
        WarnOfDisagreement();
    }

    public override Ground? At(Position position)
    {
        double toWestDeg = double.PositiveInfinity, toEastDeg = double.PositiveInfinity;
        Ground? byWest = null, byEast = null;
        if (strips[StripOf(position.LatitudeDeg)] is not { } strip)
        {
            return null;
        }

        foreach (int index in strip)
        {
            ref readonly (M3Piece Piece, Ground? East, Ground? West) near = ref pieces[index];
            if (!near.Piece.Crosses(position.LatitudeDeg))
            {
                continue;
            }

            double eastwardDeg = near.Piece.LongitudeAt(position.LatitudeDeg) - position.LongitudeDeg;
            if (eastwardDeg > 0 && eastwardDeg < toEastDeg)
            {
                (toEastDeg, byEast) = (eastwardDeg, near.West);
            }
            else if (eastwardDeg <= 0 && -eastwardDeg < toWestDeg)
            {
                (toWestDeg, byWest) = (-eastwardDeg, near.East);
            }
        }

        bool isBetweenPieces = double.IsFinite(toWestDeg + toEastDeg);
        if (!isBetweenPieces && Math.Min(toWestDeg, toEastDeg) > ReachDeg)
        {
            return null;
        }

        return toWestDeg <= toEastDeg ? byWest : byEast;
    }

    private static int StripOf(double latitudeDeg) => (int)((latitudeDeg + 90) * StripsPerDegree);

    private static bool IsConductivity(double valueMsm) =>
        valueMsm is (>= PoorestLandMsm and <= BestLandMsm) or SeaMsm;

    private Ground? Side(double valueMsm) => IsConductivity(valueMsm) ? GroundOf(valueMsm / 1000) : null;

    private void WarnOfUnknownValues(M3Piece[] read)
    {
        IEnumerable<double> values = read.SelectMany(piece => new[] { piece.EastMsm, piece.WestMsm });
        string[] unknown = [.. values.Where(value => !IsConductivity(value)).Distinct().Order().Take(5).Select(value => InvariantText.Of($"{value}"))];
        if (unknown.Length > 0)
        {
            Warnings.Add(
                $"'{Source.Path}' has zones marked {string.Join(", ", unknown)}, which is no known conductivity. They count as not covered.");
        }
    }

    /// <summary>Along the middle of each strip, a piece's east side should be the next one's west side.</summary>
    private void WarnOfDisagreement()
    {
        int spans = 0;
        List<(double LatitudeDeg, double LongitudeDeg)> faults = [];
        for (int strip = 0; strip < strips.Length; strip++)
        {
            double latitudeDeg = (strip + 0.5) / StripsPerDegree - 90;
            IEnumerable<M3Piece> near = strips[strip]?.Select(index => pieces[index].Piece) ?? [];
            M3Piece[] met = [.. near.Where(piece => piece.Crosses(latitudeDeg)).OrderBy(piece => piece.LongitudeAt(latitudeDeg))];
            for (int i = 1; i < met.Length; i++)
            {
                spans++;
                if (met[i - 1].EastMsm != met[i].WestMsm)
                {
                    faults.Add((latitudeDeg, met[i].LongitudeAt(latitudeDeg)));
                }
            }
        }

        if (faults is [var (firstLatitudeDeg, firstLongitudeDeg), ..])
        {
            Warnings.Add(
                InvariantText.Of(
                    $"'{Source.Path}' is not consistent: in {faults.Count} of {spans} spans along parallels, ")
                + "the boundaries at the two ends disagree on the ground between them. The nearer one counts. "
                + InvariantText.Of($"The first is west of {firstLatitudeDeg:0.00},{firstLongitudeDeg:0.00}."));
        }
    }
}
