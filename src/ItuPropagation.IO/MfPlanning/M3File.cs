using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// A straight piece of a boundary between two zones, with the conductivities on its sides in mS/m.
/// </summary>
internal readonly record struct M3Piece(
    double Latitude1, double Longitude1, double Latitude2, double Longitude2, double EastMsm, double WestMsm)
{
    /// <summary>
    /// Whether it meets a parallel. Its northern end does not count, so that a vertex is met once.
    /// </summary>
    public bool Crosses(double latitudeDeg) => Latitude1 <= latitudeDeg != Latitude2 <= latitudeDeg;

    public double LongitudeAt(double latitudeDeg) =>
        double.Lerp(Longitude1, Longitude2, (latitudeDeg - Latitude1) / (Latitude2 - Latitude1));
}

/// <summary>
/// The lines of the FCC's m3.seq. Each has an id, two points as latitude and west longitude, and the
/// conductivities to the east and the west. Id 9999 opens a block and gives its count of pieces, and id 9998
/// with all ones ends the file.
/// </summary>
internal static class M3File
{
    private const double BlockId = 9999, EndId = 9998;

    public static M3Piece[] Read(GroundMapSource source, List<string> warnings)
    {
        List<M3Piece> pieces = [];
        List<(int Start, double Count)> blocks = [];
        bool hasEnd = false;
        foreach ((int number, string text) in GroundMapFile.Lines(source))
        {
            double[] fields = Fields(source, number, text);
            hasEnd = fields is [EndId, 1, 1, 1, 1, ..];
            if (OpensBlock(fields))
            {
                blocks.Add((pieces.Count, fields[1]));
            }
            else if (!hasEnd)
            {
                pieces.Add(Piece(source, number, fields));
            }
        }

        if (pieces.Count == 0)
        {
            throw GroundMapFile.Invalid(source, $"It has no boundaries.");
        }

        if (!hasEnd)
        {
            warnings.Add(
                $"'{source.Path}' lacks the last line of an M3 file, with the id 9998. It may be cut short.");
        }

        // Whether a block counts its own first line is not known.
        IEnumerable<int> ends = blocks.Skip(1).Select(block => block.Start).Append(pieces.Count);
        int miscounted =
            blocks.Zip(ends).Count(pair => Math.Abs(pair.Second - pair.First.Start - pair.First.Count) > 1);
        if (miscounted > 0)
        {
            warnings.Add(InvariantText.Of(
                $"In '{source.Path}', {miscounted} of {blocks.Count} blocks do not have the count of lines that they state."));
        }

        return [.. pieces];
    }

    /// <summary>
    /// Ordinary ids run past 9999. A block has a count, and then its south, west, north and east in whole
    /// degrees.
    /// </summary>
    private static bool OpensBlock(double[] fields) =>
        fields is [BlockId, _, var south, var west, var north, var east, _]
        && Array.TrueForAll(fields, double.IsInteger)
        && south < north
        && north <= 90
        && west > east;

    private static double[] Fields(GroundMapSource source, int number, string text)
    {
        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var fields = new double[M3Map.FieldCount];
        for (int i = 0; i < fields.Length; i++)
        {
            if (words.Length != fields.Length || !NumberText.TryParsePlain(words[i], out fields[i]))
            {
                throw GroundMapFile.Invalid(
                    source, $"Line {number} does not have the {fields.Length} numbers of an M3 file.");
            }
        }

        return fields;
    }

    private static M3Piece Piece(GroundMapSource source, int number, double[] fields)
    {
        var piece = new M3Piece(fields[1], -fields[2], fields[3], -fields[4], fields[5], fields[6]);
        bool isOnEarth = Math.Max(Math.Abs(piece.Latitude1), Math.Abs(piece.Latitude2)) <= 90
            && Math.Max(Math.Abs(piece.Longitude1), Math.Abs(piece.Longitude2)) <= 360;
        if (!isOnEarth)
        {
            throw GroundMapFile.Invalid(source, $"Line {number} has a point that is not on the Earth.");
        }

        if (Math.Min(piece.EastMsm, piece.WestMsm) < 0)
        {
            throw GroundMapFile.Invalid(source, $"Line {number} has a negative conductivity.");
        }

        return piece;
    }
}
