using ItuPropagation.Quantities;

namespace ItuPropagation.Antennas;

/// <summary>An HF antenna's gain by frequency and direction. It is immutable, and its text names it fully.</summary>
public abstract class HfAntenna
{
    private static readonly BoundedCache<string, HfAntenna> Parsed = new(4096);

    private protected HfAntenna(string text, string description) => (Antenna, Description) = (text, description);

    /// <summary>0 dBi in all directions.</summary>
    public static HfAntenna Isotropic { get; } = new FixedGain(0);

    /// <summary>The text that the cmdlets read back as this antenna: a model with its dimensions, or the path of a file.</summary>
    public string Antenna { get; }

    /// <summary>What it is, in words.</summary>
    public string Description { get; }

    /// <summary>The gain, if it is the same in all directions and at all frequencies. The engine then looks up no angles.</summary>
    internal virtual double? FixedGainDbi => null;

    /// <summary>Whether turning it changes anything.</summary>
    internal virtual bool DependsOnAzimuth => false;

    /// <summary>The frequency for which it is cut, if it has one.</summary>
    internal virtual double? DesignFrequencyMHz => null;

    /// <summary>The angle by which its beam is steered clockwise from its axis.</summary>
    internal virtual double SlewDeg => 0;

    /// <summary>The same gain in all directions.</summary>
    public static HfAntenna WithGain(double gainDbi) => gainDbi == 0 ? Isotropic : new FixedGain(Check.InRange(gainDbi, -100, 60, "Gain", "dBi"));

    /// <summary>Reads <c>Isotropic</c>, a gain such as <c>6dBi</c>, or a model such as <c>Dipole height=12m</c> or <c>HR 4/4/0.5 slew=15</c>.</summary>
    public static HfAntenna Parse(string text) => Parsed.Get(text, static text =>
        NameText.Same(text, nameof(Isotropic)) ? Isotropic
        : NumberText.LengthOfNumber(NumberText.Normalize(text)) > 0 ? WithGain(QuantityParser.Parse(text, Unit.Db))
        : AntennaCatalogue.Build(AntennaSpec.Read(text)));

    /// <summary>The gain in dBi.</summary>
    /// <param name="frequencyMHz">The operating frequency.</param>
    /// <param name="elevationDeg">The angle above the horizon, 0 to 90.</param>
    /// <param name="azimuthDeg">The angle clockwise from the antenna's own axis, 0 to 360.</param>
    public abstract double GainDbi(double frequencyMHz, double elevationDeg, double azimuthDeg);

    /// <summary>The text that the cmdlets read back as this antenna.</summary>
    public sealed override string ToString() => Antenna;

    /// <summary>
    /// The vertically polarized gain along a perfect ground, in which a short whip has 4.77 dBi. A fixed gain or a table
    /// names no polarization, so taking its gain at 0° as that is our choice.
    /// </summary>
    internal virtual double HorizonGainDbi(double frequencyMHz, double azimuthDeg) =>
        GainDbi(frequencyMHz, 0, azimuthDeg);

    /// <summary>What a user should know who takes its gains at these frequencies.</summary>
    internal virtual IEnumerable<(string Key, string Message)> Caveats(double[] frequenciesMHz) => [];

    /// <summary>The greatest gain and its direction.</summary>
    internal abstract AntennaPeak Peak(double frequencyMHz);

    private sealed class FixedGain(double gainDbi)
        : HfAntenna(gainDbi == 0 ? nameof(Isotropic) : InvariantText.Of($"{gainDbi}dBi"), "The same gain in all directions")
    {
        internal override double? FixedGainDbi => gainDbi;

        public override double GainDbi(double frequencyMHz, double elevationDeg, double azimuthDeg) => gainDbi;

        internal override AntennaPeak Peak(double frequencyMHz) => new(gainDbi, 0, 0);
    }
}

/// <summary>The top of an antenna's main lobe.</summary>
internal readonly record struct AntennaPeak(double GainDbi, double ElevationDeg, double AzimuthDeg);
