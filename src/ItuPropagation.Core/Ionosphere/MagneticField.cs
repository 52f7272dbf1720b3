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
        // Each function of Legendre carries its degree's power of the ratio of radii, so the recurrence supplies that too.
        double ratio = ReferenceRadiusKm / (ReferenceRadiusKm + heightKm);
        V sinColatitude = points.CosLatitude;
        V cosStep = points.SinLatitude * ratio, sinStep = sinColatitude * ratio, secondStep = All(-ratio * ratio);
        V down = V.Zero, north = V.Zero, east = V.Zero;
        V sectoral = All(ratio * ratio), sectoralSlope = V.Zero, cosOrder = V.One, sinOrder = V.Zero;
        for (int m = 0; m < model.Orders.Length; m++)
        {
            V legendre = sectoral, slope = sectoralSlope, previous = V.Zero, previousSlope = V.Zero;
            V downG = V.Zero, downH = V.Zero, northG = V.Zero, northH = V.Zero, eastG = V.Zero, eastH = V.Zero;
            foreach (ref readonly FieldTerm term in model.Orders[m].AsSpan())
            {
                (downG, downH) = (MulAdd(legendre, All(term.RadialG), downG), MulAdd(legendre, All(term.RadialH), downH));
                (northG, northH) = (MulAdd(slope, All(term.G), northG), MulAdd(slope, All(term.H), northH));
                (eastG, eastH) = (MulAdd(legendre, All(term.G), eastG), MulAdd(legendre, All(term.H), eastH));

                V weight = secondStep * term.Recurrence;
                V next = MulAdd(cosStep, legendre, weight * previous);
                V nextSlope = MulAdd(cosStep, slope, weight * previousSlope - sinStep * legendre);
                (previous, previousSlope, legendre, slope) = (legendre, slope, next, nextSlope);
            }

            down += MulAdd(downG, cosOrder, downH * sinOrder);
            north += MulAdd(northG, cosOrder, northH * sinOrder);
            east += m * (eastG * sinOrder - eastH * cosOrder);
            (sectoral, sectoralSlope) = (sinStep * sectoral, MulAdd(sinStep, sectoralSlope, cosStep * sectoral));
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

    /// <summary>The modified dip of P.1239, from the dip at some points.</summary>
    public static V ModifiedDipRad(V dipRad, in PointLanes points) => Atan2(dipRad, Vector.SquareRoot(points.CosLatitude));
}
