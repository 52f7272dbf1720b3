using ItuPropagation.Geodesy;

namespace ItuPropagation.Groundwave;

/// <summary>
/// The mask cannot tell on which side of a shore a site lies if the next cell is of another kind. The ground beside an
/// antenna counts most, so this finds what that doubt is worth, by Millington's method.
/// </summary>
internal sealed class CoastDoubt(GroundPath path, CurveSet curves)
{
    private const double NotableDb = 3;

    private bool hasWarnedOfTransmitter, hasWarnedOfReceiver;

    /// <summary>Warns if the cell of the transmitter is worth over 3 dB at a distance.</summary>
    public void CheckTransmitter(double distanceKm, WarningSink warn) =>
        hasWarnedOfTransmitter = hasWarnedOfTransmitter || Warns(distanceKm, atReceiver: false, warn);

    /// <summary>Warns if the cell of a receiver at a distance is worth over 3 dB.</summary>
    public void CheckReceiver(double distanceKm, WarningSink warn) =>
        hasWarnedOfReceiver = hasWarnedOfReceiver || Warns(distanceKm, atReceiver: true, warn);

    /// <summary>How far the field moves if a cell's length of path at one end has a neighbouring cell's ground.</summary>
    public double WorthDb(double distanceKm, bool atReceiver)
    {
        Position site = path.Route!.PositionAt(atReceiver ? distanceKm : 0);
        double worthDb = 0;
        foreach (MaskSurface other in LandMask.OtherSurfacesNear(site).Distinct())
        {
            PathSection[] sections = path.SectionsTo(1000 * distanceKm);
            if (atReceiver)
            {
                Array.Reverse(sections);
            }

            double ownDb = LevelDb(sections, LandMask.SurfaceAt(site));
            worthDb = Math.Max(worthDb, Math.Abs(LevelDb(sections, other) - ownDb));
        }

        return worthDb;
    }

    private bool Warns(double distanceKm, bool atReceiver, WarningSink warn)
    {
        double worthDb = WorthDb(distanceKm, atReceiver);
        if (worthDb <= NotableDb)
        {
            return false;
        }

        string site = atReceiver ? "receiver" : "transmitter";
        warn(
            "Coast" + site,
            InvariantText.Of($"The {site} is within a cell (5.6 km) of a shore in the built-in mask, and that cell is worth {worthDb:0.0} dB. ")
            + "Check the result's Sections, and give -Segment if they are wrong.");
        return true;
    }

    /// <summary>The level at the end of the sections, with their first cell's length of one surface.</summary>
    private double LevelDb(PathSection[] sections, MaskSurface first)
    {
        List<GroundCurve> along = [curves.Curve(Waters.Of(first, path.Land!, path.Sea!), 0, 0)];
        List<double> endsM = [1000 * LandMask.CellKm];
        double endM = 0;
        foreach (PathSection section in sections)
        {
            endM += 1000 * section.LengthKm;
            if (endM > endsM[0] + (1000 * GroundPath.MinDistanceKm))
            {
                along.Add(curves.Curve(section.Ground, 0, 0));
                endsM.Add(endM);
            }
        }

        return Millington.Combine([.. along], [.. endsM], endM).LevelDb;
    }
}
