using ItuPropagation.Geodesy;

namespace ItuPropagation.MfPlanning;

/// <summary>The land that lies inside a contour of a station and one of another.</summary>
internal readonly record struct ContourOverlap(Transmitter Other, ContourPair Contours, double LandKm2)
{
    public string Levels => InvariantText.Of($"{Contours.OwnMvm}/{Contours.OtherMvm}");
}

/// <summary>
/// Finds the overlaps that 47 CFR 73.37 forbids. One that lies wholly over the sea does not count.
/// </summary>
internal sealed class ContourOverlaps(MfStudy study, Transmitter station)
{
    private const int Radials = 72, Bearings = 360, Rings = 40;

    private readonly GroundwaveFan own = new(study.Country, station, Radials);

    public List<ContourOverlap> Find(Neighbours neighbours)
    {
        List<Transmitter> others = neighbours.Around(station, MfStudy.WidestContourKHz);
        return [.. OrderedParallel.Select(others, study.Threads, With, study.Stopping).SelectMany(found => found)];
    }

    private List<ContourOverlap> With(Transmitter other)
    {
        List<ContourOverlap> found = [];
        GroundwaveFan? theirs = null;
        double apartKm = GreatCircle.Between(station.From, other.From).LengthKm;
        foreach (ContourPair pair in study.Rule.DayContours(station, other, ratio: null))
        {
            double ownBoundKm =
                study.SeaRangeKm(station, pair.OwnMvm), otherBoundKm = study.SeaRangeKm(other, pair.OtherMvm);
            if (ownBoundKm + otherBoundKm < apartKm)
            {
                continue;
            }

            theirs ??= new GroundwaveFan(study.Country, other, Radials);
            double landKm2 = ownBoundKm <= otherBoundKm
                ? SharedLandKm2(own, pair.OwnMvm, theirs, pair.OtherMvm)
                : SharedLandKm2(theirs, pair.OtherMvm, own, pair.OwnMvm);
            if (landKm2 > 0)
            {
                found.Add(new ContourOverlap(other, pair, landKm2));
            }
        }

        return found;
    }

    /// <summary>
    /// Covers the smaller contour with cells, and asks for the other field in each. The outermost points lie on
    /// the contour itself, so that the thinnest overlap shows.
    /// </summary>
    private double SharedLandKm2(GroundwaveFan small, double smallMvm, GroundwaveFan large, double largeMvm)
    {
        const double StepDeg = 360.0 / Bearings;
        if (!MayMeet(small, smallMvm, large, largeMvm))
        {
            return 0;
        }

        double landKm2 = 0;
        for (int bearing = 0; bearing < Bearings; bearing++)
        {
            var radial = new GreatCircle(small.Station.From, bearing * StepDeg, 0);
            double ringKm = small.RangeKm(radial.AzimuthDeg, smallMvm) / Rings;
            for (int ring = 1; ring <= Rings; ring++)
            {
                Position point = radial.PositionAt(ring * ringKm);
                if (large.FieldMvm(point) >= largeMvm && !study.Country.IsSea(point))
                {
                    double depthKm = ring == Rings ? ringKm / 2 : ringKm;
                    landKm2 += ring * ringKm * double.DegreesToRadians(StepDeg) * depthKm;
                }
            }
        }

        return landKm2;
    }

    /// <summary>A first look at the radials' ends alone, with a margin for what lies between them.</summary>
    private static bool MayMeet(GroundwaveFan small, double smallMvm, GroundwaveFan large, double largeMvm)
    {
        const double Margin = 2;
        var joining = GreatCircle.Between(small.Station.From, large.Station.From);
        if (small.RangeKm(joining.AzimuthDeg, smallMvm) >= joining.LengthKm)
        {
            return true;
        }

        IEnumerable<double> azimuthsDeg =
            Enumerable.Range(0, Radials).Select(i => i * 360.0 / Radials).Prepend(joining.AzimuthDeg);
        Position EdgeAt(double azimuthDeg) =>
            new GreatCircle(small.Station.From, azimuthDeg, 0).PositionAt(small.RangeKm(azimuthDeg, smallMvm));
        return azimuthsDeg.Any(azimuthDeg => Margin * large.FieldMvm(EdgeAt(azimuthDeg)) >= largeMvm);
    }
}
