using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Today;

/// <summary>
/// Corrected geomagnetic latitude, by which the storm model is zoned: the latitude at which a dipole's field line would
/// reach as far out as the real one does. Lines are traced from the nodes of a grid as they are needed.
/// </summary>
internal sealed class CorrectedLatitude
{
    private const double StepDeg = 5;
    private const int Rows = 37, Columns = 72;

    /// <summary>Beyond this many Earth radii the field is taken to be a dipole's.</summary>
    private const double DipoleRadii = 4;

    /// <summary>A step along a field line, as a share of the distance from the Earth's centre.</summary>
    private const double StepShare = 0.05;

    private static readonly BoundedCache<int, CorrectedLatitude> ByYear = new(100);

    private readonly DatedField model;
    private readonly double[] nodesDeg = new double[Rows * Columns];

    private CorrectedLatitude(int year)
    {
        model = DatedField.In(year + 0.5);
        Array.Fill(nodesDeg, double.NaN);
    }

    public static CorrectedLatitude In(int year) => ByYear.Get(year, static year => new CorrectedLatitude(year));

    public double Deg(Site site)
    {
        double north = (site.LatitudeDeg + 90) / StepDeg;
        double east = Numeric.Mod(site.LongitudeDeg, 360) / StepDeg;
        int row = Math.Min((int)north, Rows - 2);
        int column = (int)east;
        double southernDeg = double.Lerp(Node(row, column), Node(row, column + 1), east - column);
        double northernDeg = double.Lerp(Node(row + 1, column), Node(row + 1, column + 1), east - column);
        return double.Lerp(southernDeg, northernDeg, north - row);
    }

    private static double Length(Direction vector) => Math.Sqrt(vector.Dot(vector));

    /// <summary>Two threads may trace the same node, and get the same value.</summary>
    private double Node(int row, int column)
    {
        ref double nodeDeg = ref nodesDeg[row * Columns + column % Columns];
        if (double.IsNaN(nodeDeg))
        {
            double latitudeDeg = Math.Clamp(StepDeg * row - 90, -89.9, 89.9);
            nodeDeg = Trace(Direction.Of(latitudeDeg, StepDeg * (column % Columns)));
        }

        return nodeDeg;
    }

    /// <summary>Follows a line upwards by the midpoint rule. Positions are in Earth radii.</summary>
    private double Trace(Direction point)
    {
        double hemisphere = FieldDirection(point).Dot(point) < 0 ? 1 : -1;
        while (Length(point) < DipoleRadii)
        {
            double step = -hemisphere * StepShare * Length(point);
            Direction halfway = point + step / 2 * FieldDirection(point);
            Direction next = point + step * FieldDirection(halfway);
            if (Length(next) <= Length(point))
            {
                break;
            }

            point = next;
        }

        // A dipole's line has tan(dip) = 2 tan(latitude), and its top at r / cos²(latitude).
        double radius = Length(point);
        double sinDipSquared = Numeric.Square(FieldDirection(point).Dot(point) / radius);
        double cosLatitudeSquared = 4 * (1 - sinDipSquared) / (4 - 3 * sinDipSquared);
        double cosFoot = Math.Sqrt(Math.Clamp(cosLatitudeSquared / radius, 0, 1));
        return hemisphere * double.RadiansToDegrees(Math.Acos(cosFoot));
    }

    private Direction FieldDirection(Direction point)
    {
        double radius = Length(point);
        Direction up = 1 / radius * point;
        MagneticField field = model.At(up, (radius - 1) * Earth.RadiusKm);
        (double sinDip, double cosDip) = Math.SinCos(field.DipRad[0]);
        (double sinBearing, double cosBearing) = Math.SinCos(field.DeclinationRad[0]);
        double fromAxis = Math.Max(up.CosLatitude, 1e-9);
        var east = new Direction(-up.Y / fromAxis, up.X / fromAxis, 0);
        var north = new Direction(-up.Z * east.Y, up.Z * east.X, fromAxis);
        return cosDip * cosBearing * north + cosDip * sinBearing * east + -sinDip * up;
    }
}
