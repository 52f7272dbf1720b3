using ItuPropagation.Antennas;

namespace ItuPropagation.Commands;

/// <summary>What any cmdlet that uses an antenna has to say about it.</summary>
internal static class AntennaWarnings
{
    /// <summary>Warns if an antenna is used more than an octave from the frequency for which it is cut, and of what its pattern lacks.</summary>
    public static void OffDesign(HfAntenna antenna, double[] frequenciesMHz, WarningSink warnOnce)
    {
        if (antenna.DesignFrequencyMHz is { } designMHz && frequenciesMHz.Any(frequencyMHz => frequencyMHz < designMHz / 2 || frequencyMHz > 2 * designMHz))
        {
            warnOnce("OffDesignFrequency", $"'{antenna}' is used more than an octave from its design frequency. The gain leaves out the loss of matching it there.");
        }

        foreach ((string key, string message) in antenna.Caveats(frequenciesMHz))
        {
            warnOnce(key + antenna.Antenna, $"{message}");
        }
    }
}
