using MathNet.Numerics.RootFinding;

namespace ItuPropagation.Groundwave;

/// <summary>
/// The FCC's rule for a mixed path, 47 CFR 73.183(d): at each boundary, move to the distance at which the new
/// ground has the same field, and go on along its curve. It is not reciprocal, has no recovery over the sea,
/// and gives no phase.
/// </summary>
internal sealed class EquivalentDistance
{
    private const double NearestM = 1e-3, FarthestM = 1e9, RelativeTolerance = 1e-10;

    private readonly GroundCurve[] curves;

    /// <summary>For each section, its equivalent distance less the true one.</summary>
    private readonly double[] shiftsM;

    /// <summary>
    /// Takes the curve of each section from the transmitter on, and the distances at which they end.
    /// </summary>
    public EquivalentDistance(GroundCurve[] curves, double[] endsM)
    {
        this.curves = curves;
        shiftsM = new double[curves.Length];
        for (int i = 1; i < curves.Length; i++)
        {
            double arrivalM = endsM[i - 1] + shiftsM[i - 1];
            shiftsM[i] = DistanceOf(FieldDb(curves[i - 1], arrivalM), curves[i], arrivalM) - endsM[i - 1];
        }
    }

    /// <summary>The level of W at a distance, which lies in the given section.</summary>
    public double LevelDb(int section, double distanceM) =>
        FieldDb(curves[section], distanceM + shiftsM[section]) + 20 * Math.Log10(distanceM);

    private static double FieldDb(GroundCurve curve, double distanceM) =>
        curve.At(distanceM).LevelDb - 20 * Math.Log10(distanceM);

    private static double DistanceOf(double fieldDb, GroundCurve curve, double guessM)
    {
        double ExcessDb(double distanceM) => FieldDb(curve, distanceM) - fieldDb;
        double nearM = guessM, farM = guessM;
        while (nearM > NearestM && ExcessDb(nearM) < 0)
        {
            (nearM, farM) = (nearM / 2, nearM);
        }

        while (farM < FarthestM && ExcessDb(farM) > 0)
        {
            (nearM, farM) = (farM, 2 * farM);
        }

        if (nearM == farM)
        {
            return guessM;
        }

        // The search gives up only on a curve with a step, and has closed in on the step by then.
        Brent.TryFindRoot(ExcessDb, nearM, farM, RelativeTolerance * nearM, 100, out double rootM);
        return Math.Clamp(rootM, nearM, farM);
    }
}
