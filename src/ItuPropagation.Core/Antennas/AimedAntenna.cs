using System.Runtime.CompilerServices;

namespace ItuPropagation.Antennas;

/// <summary>An antenna as one path sees it: at a fixed azimuth from its axis.</summary>
internal readonly struct AimedAntenna(HfAntenna antenna, double azimuthDeg)
{
    private const int HighestLongPathElevationDeg = 8;

    public double? FixedGainDbi { get; } = antenna.FixedGainDbi;

    /// <summary>The gain at an elevation. One below the horizon counts as 0°.</summary>
    [MethodImpl(Compile.Inline)]
    public double GainDbi(double frequencyMHz, double elevationDeg) =>
        FixedGainDbi ?? antenna.GainDbi(frequencyMHz, Math.Max(elevationDeg, 0), azimuthDeg);

    /// <summary>The gain that launches a ground wave.</summary>
    public double HorizonGainDbi(double frequencyMHz) =>
        FixedGainDbi ?? antenna.HorizonGainDbi(frequencyMHz, azimuthDeg);

    /// <summary>
    /// The frequency at which to take a typical gain: the one for which the antenna is cut, or else the nearest whole MHz. A
    /// model is scaled anew for each frequency, which would be far too slow for one that differs on every path.
    /// </summary>
    public double FrequencyNearMHz(double frequencyMHz) => antenna.DesignFrequencyMHz ?? Math.Round(frequencyMHz);

    /// <summary>The greatest gain at 0°, 1°, ... 8°, with the lowest elevation that has it. P.533-13, 5.3.3 and 6.</summary>
    [MethodImpl(Compile.Inline)]
    public (double GainDbi, int ElevationDeg) BestLowAngle(double frequencyMHz)
    {
        (double GainDbi, int ElevationDeg) best = (GainDbi(frequencyMHz, 0), 0);
        for (int elevationDeg = 1; FixedGainDbi is null && elevationDeg <= HighestLongPathElevationDeg; elevationDeg++)
        {
            double gainDbi = GainDbi(frequencyMHz, elevationDeg);
            best = gainDbi > best.GainDbi ? (gainDbi, elevationDeg) : best;
        }

        return best;
    }
}
