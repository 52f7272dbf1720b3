using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.MfPlanning;

/// <summary>When a station works as a row describes it. A study is of the day or of the night.</summary>
internal enum OnAir
{
    Day,
    Night,
    Always,

    /// <summary>The two hours after sunrise and before sunset, for which we have no method.</summary>
    CriticalHours,
}

/// <summary>A kind of emission, as the protection ratios tell them apart.</summary>
internal enum MfModulation
{
    Am,
    Drm,

    /// <summary>As an unwanted signal: another transmitter of the wanted one's network.</summary>
    Synchronized,
}

/// <summary>What is said of a station, apart from its frequency.</summary>
internal sealed record StationInputs(string? Name, Position From)
{
    public static readonly NameSet<OnAir> Periods =
        new("Period", [.. Enum.GetValues<OnAir>().Select(one => (one.ToString(), one))]);

    public static readonly NameSet<OnAir> StudyPeriods = new("Period", ("Day", OnAir.Day), ("Night", OnAir.Night));

    public static readonly NameSet<MfModulation> Modulations =
        new("Modulation", ("Am", MfModulation.Am), ("Drm", MfModulation.Drm));

    public double? PowerW { get; init; }

    /// <summary>The force along the ground, which counts where there is neither a power nor an antenna.</summary>
    public double? ForceV { get; init; }

    public MastHeight? Mast { get; init; }

    public MfAntenna? Antenna { get; init; }

    public double? AerialHeightM { get; init; }

    public OnAir OnAir { get; init; } = OnAir.Always;

    public string? Class { get; init; }

    public string? Network { get; init; }

    public MfModulation Modulation { get; init; }

    public bool IsPatternMissing { get; init; }

    public bool IsOnAir(OnAir period) => OnAir == period || OnAir == OnAir.Always;
}

/// <summary>A station on one frequency, checked and ready for predictions.</summary>
internal sealed class Transmitter
{
    public const double GreatestPowerW = 1e8;

    public Transmitter(StationInputs inputs, double frequencyMHz)
    {
        Inputs = inputs;
        FrequencyMHz = CheckFrequency(frequencyMHz);
        MastM = inputs.Mast?.MetresAt(frequencyMHz);
        PowerW = Check.InRange(
            inputs.PowerW ?? inputs.Antenna?.PowerW ?? ImpliedPowerW ?? 1000, 1e-6, GreatestPowerW, "Power", "W");
        Check.InRange(inputs.AerialHeightM ?? 1, 0.01, 2000, "AerialHeight", "m");
        Emission = new Emission(frequencyMHz, PowerW, MastM, inputs.Antenna, inputs.AerialHeightM);
        End = new SkyEnd(inputs.From);
    }

    public StationInputs Inputs { get; }

    public string Name => Inputs.Name ?? From.ToString();

    public Position From => Inputs.From;

    public double FrequencyMHz { get; }

    public double PowerW { get; }

    public double? MastM { get; }

    public Emission Emission { get; }

    public SkyEnd End { get; }

    /// <summary>Whether it was given a power and a force that do not go together.</summary>
    public bool HasStrayForce =>
        Inputs.Antenna is null && ImpliedPowerW is { } impliedW && Math.Abs(impliedW / PowerW - 1) > 0.01;

    private double? ImpliedPowerW => Inputs.ForceV is { } forceV
        ? Radiator.PowerW(Check.Positive(forceV, "CymomotiveForce", "V"), MastM, FrequencyMHz)
        : null;

    public static double CheckFrequency(double frequencyMHz) => Check.Frequency(frequencyMHz, 0.148, 1.71);

    /// <summary>How far another's frequency lies above this one's, to the hertz.</summary>
    public double OffsetKHz(Transmitter other) => Math.Round(1e6 * (other.FrequencyMHz - FrequencyMHz)) / 1000;

    public bool IsOfClass(string letter) => string.Equals(Inputs.Class, letter, StringComparison.OrdinalIgnoreCase);

    public bool IsSynchronizedWith(Transmitter other) =>
        Inputs.Network is { } network
            && network.Equals(other.Inputs.Network, StringComparison.OrdinalIgnoreCase)
            && OffsetKHz(other) == 0;
}
