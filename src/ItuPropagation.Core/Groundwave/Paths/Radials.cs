namespace ItuPropagation.Groundwave;

/// <summary>The bearings along which a station's surroundings are searched.</summary>
internal static class Radials
{
    private const double UsualStepDeg = 5;

    /// <summary>The bearings that were listed, or else the whole circle from north in equal steps.</summary>
    public static double[] AzimuthsDeg(double[]? listedDeg, double? stepDeg)
    {
        if (listedDeg is not null)
        {
            return Array.ConvertAll(listedDeg, azimuth => Check.InRange(azimuth, -360, 360, "Azimuth", "degrees"));
        }

        double step = Check.InRange(stepDeg ?? UsualStepDeg, 0.1, 360, "Step", "degrees");
        return [.. Enumerable.Range(0, (int)Math.Ceiling((360 / step) - 1e-9)).Select(i => Math.Round(i * step, 10))];
    }
}
