using System.Numerics;
using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Ionosphere;

/// <summary>The Earth's magnetic field at some points.</summary>
internal readonly struct MagneticField
{
    private const double ReferenceRadiusKm = 6371.2;
    private const double GyroMHzPerGauss = 2.8;

    private readonly V downGauss, horizontalGauss, northGauss, eastGauss;

    /// <summary>The field of 1960.</summary>
    public MagneticField(in PointLanes points, double heightKm)
        : this(FieldModel.Of1960, points, heightKm)
    {
    }

    [MethodImpl(Compile.Hot)]
    public MagneticField(FieldModel model, in PointLanes points, double heightKm)
    {
        (int degree, double[] coefficients, double[] recurrence) = (model.Degree, model.Coefficients, model.Recurrence);
        V cosColatitude = points.SinLatitude, sinColatitude = points.CosLatitude;
        V down = V.Zero, north = V.Zero, east = V.Zero;
        V sectoral = V.One, sectoralSlope = V.Zero, cosOrder = V.One, sinOrder = V.Zero;
        double ratio = ReferenceRadiusKm / (ReferenceRadiusKm + heightKm), orderScale = ratio * ratio;
        for (int m = 0, term = 0; m <= degree; m++, orderScale *= ratio)
        {
            V legendre = sectoral, slope = sectoralSlope, previous = V.Zero, previousSlope = V.Zero;
            double scale = orderScale;
            for (int n = m; n <= degree; n++, term++, scale *= ratio)
            {
                V g = All(scale * coefficients[2 * term]), h = All(scale * coefficients[2 * term + 1]);
                V inPhase = MulAdd(g, cosOrder, h * sinOrder);
                down = MulAdd(legendre * (n + 1), inPhase, down);
                north = MulAdd(slope, inPhase, north);
                east = MulAdd(legendre * m, MulAdd(g, sinOrder, -h * cosOrder), east);

                V weight = All(-recurrence[term]);
                V next = MulAdd(cosColatitude, legendre, weight * previous);
                V nextSlope = MulAdd(cosColatitude, slope, MulAdd(-sinColatitude, legendre, weight * previousSlope));
                (previous, previousSlope, legendre, slope) = (legendre, slope, next, nextSlope);
            }

            (sectoral, sectoralSlope) = (sinColatitude * sectoral, MulAdd(sinColatitude, sectoralSlope, cosColatitude * sectoral));
            (cosOrder, sinOrder) = (cosOrder * points.CosLongitude - sinOrder * points.SinLongitude, MulAdd(sinOrder, points.CosLongitude, cosOrder * points.SinLongitude));
        }

        east /= sinColatitude;
        (downGauss, horizontalGauss) = (down, Vector.SquareRoot(MulAdd(north, north, east * east)));

        // The coefficients have the opposite sign to today's convention, so the sums point south and west.
        (northGauss, eastGauss) = (-north, -east);
    }

    /// <summary>The dip, positive in the north.</summary>
    public V DipRad => Atan2(downGauss, horizontalGauss);

    /// <summary>The bearing of magnetic north.</summary>
    public V DeclinationRad => Atan2(eastGauss, northGauss);

    public V GyroMHz => GyroMHzPerGauss * Vector.SquareRoot(MulAdd(downGauss, downGauss, horizontalGauss * horizontalGauss));

    /// <summary>The gyrofrequency about the vertical component. P.533-13, eq. (23).</summary>
    public V LongitudinalGyroMHz => GyroMHzPerGauss * Vector.Abs(downGauss);

    /// <summary>The modified dip of P.1239, at the points for which the field was found.</summary>
    public V ModifiedDipRad(in PointLanes points) => Atan2(DipRad, Vector.SquareRoot(points.CosLatitude));
}
