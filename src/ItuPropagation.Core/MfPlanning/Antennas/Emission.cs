using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;

namespace ItuPropagation.MfPlanning;

/// <summary>The height of a mast as it was given: in metres, or in electrical degrees.</summary>
internal readonly record struct MastHeight(double Value, bool IsDegrees)
{
    /// <summary>The height, if it is known without a frequency.</summary>
    public double? Metres => IsDegrees ? null : Value;

    public static bool IsInDegrees(string text)
    {
        ReadOnlySpan<char> plain = text.AsSpan().TrimEnd();
        return plain.EndsWith("deg", StringComparison.OrdinalIgnoreCase) || plain is [.., '°' or 'º'];
    }

    public bool FitsAt(double frequencyMHz) => IsDegrees || Value <= TallestM(frequencyMHz);

    public double MetresAt(double frequencyMHz)
    {
        if (!IsDegrees)
        {
            return Value;
        }

        double heightDeg = Check.InRange(Value, 0.1, TowerShape.TallestDeg, "MonopoleHeight", "degrees");
        return Math.Min(heightDeg / 360 * Wave.LengthM(frequencyMHz), TallestM(frequencyMHz));
    }

    private static double TallestM(double frequencyMHz) =>
        Math.Round(TowerShape.TallestDeg / 360 * Wave.LengthM(frequencyMHz), 2);
}

/// <summary>The cymomotive force in each direction, of a power with an antenna, a mast, or neither.</summary>
internal sealed class Emission
{
    private readonly double frequencyMHz, powerW, alongGroundV;
    private readonly double? patternHeightM;
    private readonly MfAntenna? antenna;

    /// <summary>Checks and prepares the source.</summary>
    /// <param name="frequencyMHz">The frequency.</param>
    /// <param name="powerW">The power.</param>
    /// <param name="mastM">The height of a mast, for its gain and its vertical pattern.</param>
    /// <param name="antenna">An antenna in place of the mast.</param>
    /// <param name="aerialM">The height of a mast whose gain is in the power already, for its vertical pattern.</param>
    public Emission(double frequencyMHz, double powerW, double? mastM, MfAntenna? antenna, double? aerialM = null)
    {
        if (antenna is not null && mastM is not null)
        {
            throw GroundwaveErrors.Conflict("Give -TxAntenna or -MonopoleHeight, not both.");
        }

        (this.frequencyMHz, this.powerW, this.antenna) = (frequencyMHz, powerW, antenna);
        patternHeightM = mastM ?? aerialM;
        alongGroundV = Radiator.CymomotiveForceV(mastM, frequencyMHz) * Math.Sqrt(powerW / 1000);
    }

    /// <summary>The force in the best direction along the ground.</summary>
    public double StrongestV => antenna is null ? alongGroundV : ForceV(antenna.StrongestAzimuthDeg);

    public bool HasVerticalPattern => antenna?.Pattern.HasVerticalPattern ?? patternHeightM is not null;

    /// <summary>The force on a bearing, which only a directional antenna needs.</summary>
    public double ForceV(double? azimuthDeg, double elevationDeg = 0)
    {
        if (antenna is not null)
        {
            return antenna.ForceV(powerW, antenna.Bearing(azimuthDeg), elevationDeg);
        }

        if (patternHeightM is not { } heightM || elevationDeg == 0)
        {
            return alongGroundV;
        }

        return alongGroundV * Math.Sqrt(
            Decibel.ToPower(NightFormulas.MonopolePatternDb(heightM, frequencyMHz, elevationDeg)));
    }

    /// <summary>The greatest force between two elevations, 47 CFR 73.185(d). They are at most 14° apart.</summary>
    public double GreatestForceV(double? azimuthDeg, double lowDeg, double highDeg)
    {
        const int Steps = 16;
        bool fallsWithElevation = antenna is null && !(patternHeightM > Wave.LengthM(frequencyMHz) / 2);
        double greatestV = ForceV(azimuthDeg, lowDeg);
        if (fallsWithElevation || lowDeg == highDeg)
        {
            return greatestV;
        }

        for (int step = 1; step <= Steps; step++)
        {
            greatestV = Math.Max(greatestV, ForceV(azimuthDeg, double.Lerp(lowDeg, highDeg, (double)step / Steps)));
        }

        return greatestV;
    }
}
