using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;

namespace ItuPropagation.Ionosphere;

/// <summary>A control point, with all that depends on its place alone. The magnetic field is found on first use.</summary>
internal sealed class Site
{
    /// <summary>The north pole of the centred dipole of P.533-13, 5.2.2.</summary>
    public static readonly Direction GeomagneticPole = Direction.Of(78.5, -68.2);

    public readonly PointLanes Lanes;

    private readonly FieldModel model = FieldModel.Of1960;
    private FieldValues? field100, field300;
    private double geomagneticLatitudeDeg = double.NaN;

    public Site(Direction direction)
    {
        Direction = direction;
        Lanes = new PointLanes(direction);
        (LatitudeDeg, LongitudeDeg) = (Lanes.LatitudeDeg[0], Lanes.LongitudeDeg[0]);
    }

    private Site(Site site, FieldModel model)
    {
        (Direction, Lanes) = (site.Direction, site.Lanes);
        (LatitudeDeg, LongitudeDeg) = (site.LatitudeDeg, site.LongitudeDeg);
        this.model = model;
    }

    public Direction Direction { get; }

    public double LatitudeDeg { get; }

    public double LongitudeDeg { get; }

    public double GeomagneticLatitudeDeg => double.IsNaN(geomagneticLatitudeDeg)
        ? geomagneticLatitudeDeg = double.RadiansToDegrees(Math.Asin(Math.Clamp(Direction.Dot(GeomagneticPole), -1, 1)))
        : geomagneticLatitudeDeg;

    /// <summary>The field at 100 km, for absorption and scatter.</summary>
    public FieldValues Field100 => field100 ??= FieldAt(100);

    /// <summary>The field at 300 km, for the maps and the MUFs.</summary>
    public FieldValues Field300 => field300 ??= FieldAt(300);

    /// <summary>The same place in another magnetic field than that of 1960.</summary>
    public Site In(FieldModel other) => other == model ? this : new Site(this, other);

    /// <summary>Another place in the same magnetic field.</summary>
    public Site MovedTo(Direction direction) => new Site(direction).In(model);

    public double LocalMeanHour(double utcHour) => Numeric.Mod(utcHour + LongitudeDeg / 15, 24);

    [MethodImpl(Compile.Hot)]
    private FieldValues FieldAt(double heightKm)
    {
        MagneticField field = model.At(Lanes, heightKm);
        double dipRad = field.DipRad[0];
        double sinModifiedDip = dipRad / Math.Sqrt(dipRad * dipRad + Lanes.CosLatitude[0]); // P.1239
        return new FieldValues(double.RadiansToDegrees(dipRad), sinModifiedDip, field.GyroMHz[0], field.LongitudinalGyroMHz[0]);
    }

    internal sealed record FieldValues(double DipDeg, double SinModifiedDip, double GyroMHz, double LongitudinalGyroMHz);
}
