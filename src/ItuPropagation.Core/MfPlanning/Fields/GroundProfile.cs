using ItuPropagation.Groundwave;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// The ground wave along one path at one frequency, between antennas on the ground. It serves many threads.
/// </summary>
internal sealed class GroundProfile
{
    private readonly GroundCurve[] curves;
    private readonly EquivalentDistance? equivalent;

    public GroundProfile(GroundPath path, Medium medium, PathMethod method)
    {
        Path = path;
        curves = Array.ConvertAll<Ground, GroundCurve>(path.Grounds, ground => SampledCurve.Of(medium, ground));
        equivalent = method == PathMethod.EquivalentDistance ? new EquivalentDistance(curves, path.EndsM) : null;
    }

    public GroundPath Path { get; }

    /// <summary>The field in mV/m for a cymomotive force of 1 V.</summary>
    public double UnitFieldMvm(double distanceKm)
    {
        distanceKm = Math.Max(distanceKm, GroundPath.MinDistanceKm);
        double distanceM = 1000 * distanceKm;
        int last = Path.SectionAt(distanceM);
        double levelDb = equivalent?.LevelDb(last, distanceM)
            ?? Millington.Combine(curves.AsSpan(0, last + 1), Path.EndsM, distanceM).LevelDb;
        return FieldLevel.Ratio(levelDb) / distanceKm;
    }
}

/// <summary>Finds where a service ends along a line.</summary>
internal static class Reach
{
    public const double NearestKm = 0.01, FarthestKm = 3000;

    private const double StepRatio = 1.1;
    private const int Halvings = 14;

    /// <summary>
    /// The first distance at which a test fails: 0 if it does so from the start, and the limit if it never
    /// does.
    /// </summary>
    public static double FirstFailureKm(Func<double, bool> holds, double limitKm = FarthestKm)
    {
        double nearKm = 0, farKm = Math.Min(NearestKm, limitKm);
        while (holds(farKm))
        {
            if (farKm == limitKm)
            {
                return limitKm;
            }

            // Within a kilometre the field only falls.
            (nearKm, farKm) = (farKm, Math.Min(farKm < 1 ? 2 * farKm : StepRatio * farKm, limitKm));
        }

        return nearKm == 0 ? 0 : EdgeKm(holds, nearKm, farKm);
    }

    /// <summary>The edge between a distance at which a test holds and one at which it fails.</summary>
    public static double EdgeKm(Func<double, bool> holds, double insideKm, double outsideKm)
    {
        for (int i = 0; i < Halvings; i++)
        {
            double middleKm = (insideKm + outsideKm) / 2;
            (insideKm, outsideKm) = holds(middleKm) ? (middleKm, outsideKm) : (insideKm, middleKm);
        }

        return (insideKm + outsideKm) / 2;
    }
}
