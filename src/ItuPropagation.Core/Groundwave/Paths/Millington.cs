namespace ItuPropagation.Groundwave;

/// <summary>Millington's method for the level on a mixed path (the handbook's eq. 22 to 24), and Millington-Pressey for the lag (§19.4).</summary>
internal static class Millington
{
    /// <summary>W at a distance.</summary>
    /// <param name="curves">The curve of each section that the path reaches, in order from the transmitter.</param>
    /// <param name="endsM">The distance at which each section but the last ends.</param>
    /// <param name="distanceM">The distance to the receiver, which is in the last section.</param>
    public static Attenuation Combine(ReadOnlySpan<GroundCurve> curves, ReadOnlySpan<double> endsM, double distanceM)
    {
        Attenuation bothWays = curves[0].At(distanceM) + curves[^1].At(distanceM);
        for (int i = 0; i < curves.Length - 1; i++)
        {
            double behindM = endsM[i], aheadM = distanceM - endsM[i];
            bothWays += curves[i].At(behindM) - curves[i + 1].At(behindM) + curves[i + 1].At(aheadM) - curves[i].At(aheadM);
        }

        return bothWays * 0.5;
    }
}
