using ItuPropagation.Groundwave;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// The level of a ground's curve, sampled once and interpolated to 0.01 dB. A plan asks for it millions of
/// times, from many threads. It has no phase.
/// </summary>
internal sealed class SampledCurve : GroundCurve
{
    /// <summary>The samples run from 1 m to 24,000 km, at equal steps of the logarithm.</summary>
    private const double LogStep = 0.2;
    private const int Steps = 85;

    private static readonly double FarthestM = Math.Exp(Steps * LogStep);
    private static readonly BoundedCache<(Medium Medium, Ground Ground), SampledCurve> Known = new(20_000);

    /// <summary>With one more sample beyond each end.</summary>
    private readonly double[] levelsDb = new double[Steps + 3];

    private SampledCurve(GroundCurve exact)
    {
        for (int i = 0; i < levelsDb.Length; i++)
        {
            levelsDb[i] = exact.At(Math.Exp((i - 1) * LogStep)).LevelDb;
        }
    }

    public static SampledCurve Of(Medium medium, Ground ground) =>
        Known.Get(
            (medium, ground), static key => new SampledCurve(new CurveSet(key.Medium).Curve(key.Ground, 0, 0)));

    public override Attenuation At(double distanceM)
    {
        // So far out, one mode is left, whose loss grows in proportion to the distance.
        if (distanceM >= FarthestM)
        {
            return new Attenuation(levelsDb[Steps + 1] * distanceM / FarthestM, 0);
        }

        double position = Math.Log(Math.Max(distanceM, 1)) / LogStep;
        int i = Math.Min((int)position, Steps - 1);
        double t = position - i;

        // Lagrange's cubic through the samples at -1, 0, 1 and 2.
        double outer = t * (t - 1) * ((t + 1) * levelsDb[i + 3] - (t - 2) * levelsDb[i]) / 6;
        double inner = (t + 1) * (t - 2) * ((t - 1) * levelsDb[i + 1] - t * levelsDb[i + 2]) / 2;
        return new Attenuation(outer + inner, 0);
    }
}
