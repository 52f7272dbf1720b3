using System.Text.RegularExpressions;
using System.Xml;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Terrain;

/// <summary>
/// A GPX file: one profile for each track or route, or else one of its waypoints. No DTD is read, and so no entity.
/// </summary>
internal sealed partial class GpxFile(string path, Action<string> warn, CancellationToken stop)
{
    private const int DeepestElement = 64, MostTracks = 1000;

    private readonly List<Track> tracks = [];
    private readonly List<(Position Place, double? HeightM, int Line)> waypoints = [];
    private int pointCount;

    public static bool Recognizes(string start) => Opening().IsMatch(start);

    public List<ProfileDraft> Read()
    {
        using StreamReader text = TextFile.Open(path, TerrainFile.MostBytes);
        try
        {
            // Some programs write blank lines before the declaration, which XML forbids.
            while (text.Peek() is ' ' or '\r' or '\n' or '\t')
            {
                text.Read();
            }

            using var xml = XmlReader.Create(
                text, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
            ReadPoints(xml);
        }
        catch (XmlException error)
        {
            throw new PropagationException(
                "InvalidGpx", $"'{path}' is damaged, or has a DTD, which is not read. {error.Message}", error);
        }

        tracks.RemoveAll(track => track.IsEmpty);
        if (tracks.Count == 0)
        {
            tracks.Add(new Track($"'{path}'"));
            waypoints.ForEach(point => Add(point.Place, point.HeightM, point.Line));
        }

        return tracks.ConvertAll(track => track.ToDraft(warn));
    }

    [GeneratedRegex(@"\A\s*(?:<[^\0]*)?<(?:\w+:)?gpx\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Opening();

    private static bool Is(XmlReader xml, string name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    private void ReadPoints(XmlReader xml)
    {
        while (Advance(xml))
        {
            if (Is(xml, "trk") || Is(xml, "rte") || (tracks.Count == 0 && (Is(xml, "trkpt") || Is(xml, "rtept"))))
            {
                if (tracks.Count == MostTracks)
                {
                    throw TooLarge(InvariantText.Of($"{MostTracks:N0} tracks"));
                }

                tracks.Add(new Track($"'{path}'"));
            }

            bool isWaypoint = Is(xml, "wpt");
            if (!isWaypoint && !Is(xml, "trkpt") && !Is(xml, "rtept"))
            {
                continue;
            }

            if (++pointCount > TerrainProfile.MostPoints)
            {
                throw TooLarge(InvariantText.Of($"{TerrainProfile.MostPoints:N0} points"));
            }

            int line = ((IXmlLineInfo)xml).LineNumber;
            Position place = Place(xml, line);
            double? heightM = Height(xml, line);
            if (isWaypoint)
            {
                waypoints.Add((place, heightM, line));
            }
            else
            {
                Add(place, heightM, line);
            }
        }
    }

    private bool Advance(XmlReader xml)
    {
        stop.ThrowIfCancellationRequested();
        return xml.Depth <= DeepestElement ? xml.Read() : throw new XmlException("Its elements are nested too deeply.");
    }

    private void Add(Position place, double? heightM, int line)
    {
        if (heightM is null)
        {
            throw Fault(
                line,
                "MissingValue",
                "the point has no height (ele). Add heights to the track, or cut the profile from tiles between its ends.");
        }

        tracks[^1].Add(place, new TerrainPoint(0, heightM.Value), line);
    }

    private Position Place(XmlReader xml, int line)
    {
        double latitudeDeg = Number(xml.GetAttribute("lat") ?? xml.GetAttribute("LAT"), line, "lat");
        double longitudeDeg = Number(xml.GetAttribute("lon") ?? xml.GetAttribute("LON"), line, "lon");
        try
        {
            return ProfileDraft.PositionOf(latitudeDeg, longitudeDeg);
        }
        catch (PropagationException error)
        {
            throw Fault(line, error.ErrorId, error.Message);
        }
    }

    /// <summary>
    /// The point's own ele, and not one inside its extensions. Leaves the reader on the point's end.
    /// </summary>
    private double? Height(XmlReader xml, int line)
    {
        double? heightM = null;
        bool isInHeight = false;
        for (int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth; depth < int.MaxValue && Advance(xml) && xml.Depth > depth;)
        {
            if (isInHeight && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                heightM = Number(xml.Value, line, "ele");
            }

            isInHeight = xml.Depth == depth + 1 && Is(xml, "ele") && !xml.IsEmptyElement;
        }

        return heightM;
    }

    private double Number(string? text, int line, string name) => NumberText.TryParsePlain(text.AsSpan().Trim(), out double value)
        ? value
        : throw Fault(line, "InvalidGpx", $"its {name} is '{CellText.Excerpt(text ?? "")}', "
            + $"which is not a number with a decimal point.");

    private PropagationException TooLarge(string limit) => new(
        "ProfileTooLong", $"'{path}' has more than {limit}. Thin it out.");

    private PropagationException Fault(int line, string errorId, string message) =>
        new(errorId, $"'{path}', line {line}: {message}");
}
