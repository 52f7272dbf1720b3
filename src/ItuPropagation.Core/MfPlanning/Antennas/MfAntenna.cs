namespace ItuPropagation.MfPlanning;

/// <summary>The fields of an antenna in one direction, in mV/m at 1 km.</summary>
internal readonly record struct PatternFields(double TheoreticalMvm, double StandardMvm, double AugmentedMvm);

/// <summary>One way to describe what an LF or MF antenna radiates.</summary>
internal interface IMfPattern
{
    bool IsDirectional { get; }

    bool HasVerticalPattern { get; }

    string Description { get; }

    PatternFields Fields(double azimuthDeg, double elevationDeg);
}

/// <summary>
/// An LF or MF transmitting antenna, fixed to true north. It is immutable, and its text names it fully.
/// </summary>
public sealed class MfAntenna
{
    internal const double GreatestFieldMvm = 1e6;

    /// <summary>A perfect null has no level in decibels, so predictions fill it to this share of the RMS.</summary>
    private const double DeepestNull = 1e-5;

    private static readonly BoundedCache<string, MfAntenna> Parsed = new(8192);

    private readonly Lazy<double> strongestAzimuthDeg;

    internal MfAntenna(string text, double powerW, IMfPattern pattern)
    {
        (TxAntenna, PowerW, Pattern) = (text, powerW, pattern);
        RmsMvm = Rms(azimuthDeg => pattern.Fields(azimuthDeg, 0).TheoreticalMvm);
        strongestAzimuthDeg =
            new(() => Enumerable.Range(0, 360).MaxBy(azimuthDeg => pattern.Fields(azimuthDeg, 0).AugmentedMvm));
    }

    /// <summary>The text that -TxAntenna reads back as this antenna.</summary>
    public string TxAntenna { get; }

    /// <summary>What it is, in words.</summary>
    public string Description => Pattern.Description;

    /// <summary>
    /// The power for which its fields are stated. For a table it is the e.m.r.p. where the attenuation is 0 dB.
    /// </summary>
    public double PowerW { get; }

    /// <summary>The RMS of the theoretical pattern along the ground, in mV/m at 1 km.</summary>
    public double RmsMvm { get; }

    /// <summary>The RMS of the standard pattern.</summary>
    public double StandardRmsMvm => Rms(azimuthDeg => Pattern.Fields(azimuthDeg, 0).StandardMvm);

    /// <summary>The RMS of the augmented pattern.</summary>
    public double AugmentedRmsMvm => Rms(azimuthDeg => Pattern.Fields(azimuthDeg, 0).AugmentedMvm);

    /// <summary>The Q that fills the nulls of the standard pattern. A table has none.</summary>
    public double? QMvm => (Pattern as TowerArray)?.QMvm;

    internal IMfPattern Pattern { get; }

    internal double StrongestAzimuthDeg => strongestAzimuthDeg.Value;

    /// <summary>
    /// Reads the text of an antenna, such as <c>MfArray tower=1/0/0/0/90 tower=1/90/90/0/90 power=5000</c>.
    /// </summary>
    public static MfAntenna Parse(string text) => Parsed.Get(text, MfAntennaText.Read);

    /// <summary>The text that -TxAntenna reads back as this antenna.</summary>
    public override string ToString() => TxAntenna;

    /// <summary>The root mean square of a field over the azimuths, a degree apart.</summary>
    internal static double Rms(Func<double, double> fieldAt) =>
        Math.Sqrt(Enumerable.Range(0, 360).Average(azimuthDeg => Numeric.Square(fieldAt(azimuthDeg))));

    /// <summary>The cymomotive force that predictions use: the augmented pattern, scaled to a power.</summary>
    internal double ForceV(double powerW, double azimuthDeg, double elevationDeg)
    {
        double fieldMvm = Math.Max(Pattern.Fields(azimuthDeg, elevationDeg).AugmentedMvm, DeepestNull * RmsMvm);
        return fieldMvm * Math.Sqrt(powerW / PowerW);
    }

    /// <summary>The bearing of a path, which only an antenna that is the same all round can do without.</summary>
    internal double Bearing(double? azimuthDeg)
    {
        if (azimuthDeg is null && Pattern.IsDirectional)
        {
            throw new PropagationException(
                "MissingAzimuth", "The antenna is directional, so the path needs a bearing. Give -Azimuth, or -From and -To.");
        }

        return Check.InRange(azimuthDeg ?? 0, -360, 360, "Azimuth", "degrees");
    }

    internal MfAntennaField FieldAt(double powerW, double azimuthDeg, double elevationDeg)
    {
        PatternFields fields = Pattern.Fields(azimuthDeg, elevationDeg);
        double scale = Math.Sqrt(powerW / PowerW);
        return new MfAntennaField
        {
            TxAntenna = TxAntenna,
            PowerW = powerW,
            AzimuthDeg = azimuthDeg,
            ElevationDeg = elevationDeg,
            TheoreticalMvm = scale * fields.TheoreticalMvm,
            StandardMvm = scale * fields.StandardMvm,
            AugmentedMvm = scale * fields.AugmentedMvm,
        };
    }
}

/// <summary>The errors of LF and MF antennas.</summary>
internal static class MfAntennaErrors
{
    public static PropagationException Invalid(string message) => new("InvalidMfAntenna", message);

    public static PropagationException Silent(string reason) =>
        new("AntennaRadiatesNothing", $"The antenna radiates nothing. {reason}");
}
