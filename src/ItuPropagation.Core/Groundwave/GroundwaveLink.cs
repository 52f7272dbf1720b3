using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>The direction of the electric field.</summary>
public enum GroundwavePolarization
{
    /// <summary>Vertical, as from a mast.</summary>
    Vertical,

    /// <summary>Horizontal, which the ground all but cancels.</summary>
    Horizontal,
}

/// <summary>The stations and the atmosphere of a ground-wave link.</summary>
/// <param name="FrequencyMHz">The frequency, 0.01 to 30 MHz.</param>
public sealed record GroundwaveLink(double FrequencyMHz)
{
    internal const double StandardRefractivity = 315, StandardScaleHeightKm = 7.35;

    internal static readonly NameSet<GroundwavePolarization> Polarizations = new(
        "Polarization",
        ("Vertical", GroundwavePolarization.Vertical),
        ("Horizontal", GroundwavePolarization.Horizontal),
        ("V", GroundwavePolarization.Vertical),
        ("H", GroundwavePolarization.Horizontal));

    /// <summary>The radiated power. The default is 1 kW.</summary>
    public double PowerW { get; init; } = 1000;

    /// <summary>The transmitting antenna's height above the ground.</summary>
    public double TxHeightM { get; init; }

    /// <summary>The receiving antenna's height above the ground.</summary>
    public double RxHeightM { get; init; }

    /// <summary>The polarization. The default is vertical.</summary>
    public GroundwavePolarization Polarization { get; init; }

    /// <summary>The method for each ground. The default is <see cref="GroundwaveMethod.SmoothEarth"/>.</summary>
    public GroundwaveMethod Method { get; init; } = GroundwaveMethod.SmoothEarth;

    /// <summary>The method for the path. The default is the integral equation over terrain, and else Millington's.</summary>
    public PathMethod? PathMethod { get; init; }

    /// <summary>The surface refractivity in N-units. The default is 315.</summary>
    public double Refractivity { get; init; } = StandardRefractivity;

    /// <summary>The scale height of the refractivity, for P368-9. The default is 7.35 km.</summary>
    public double ScaleHeightKm { get; init; } = StandardScaleHeightKm;

    /// <summary>The effective radius of the earth, in place of the one that the refractivity gives. For SmoothEarth only.</summary>
    public double? EarthRadiusKm { get; init; }

    /// <summary>The height of the transmitting mast. The default is a short one.</summary>
    public double? MonopoleHeightM { get; init; }

    /// <summary>Whether to add the near field of the handbook's eq. (16).</summary>
    public bool NearField { get; init; }

    /// <summary>Whether results give the additional secondary factor, which costs the field over the sea as well.</summary>
    public bool IncludeAsf { get; init; }

    /// <summary>An antenna in place of the mast. Its pattern is scaled to the power.</summary>
    internal MfAntenna? TxAntenna { get; init; }

    /// <summary>The bearing on which the antenna is read, on a path that is no route.</summary>
    internal double? TxAzimuthDeg { get; init; }

    /// <summary>The map along which routes are laid.</summary>
    internal GroundMap? GroundMap { get; init; }

    internal Listening? Listening { get; init; }

    internal Surroundings Surroundings { get; init; } = Surroundings.Open;

    internal bool IsVertical => Polarization == GroundwavePolarization.Vertical;

    internal static double CheckFrequency(double frequencyMHz) => Check.Frequency(frequencyMHz, 0.01, 30);

    /// <summary>Checks every setting, and gives those that the curves depend on.</summary>
    internal Medium CheckedMedium()
    {
        const string Higher = "SmoothEarth and P368-9 go up to 10 km.";
        CheckFrequency(FrequencyMHz);
        Check.Positive(PowerW, "Power", "W");
        Check.InRange(TxHeightM, 0, Method.MaxHeightM, "TxHeight", "m", Higher);
        Check.InRange(RxHeightM, 0, Method.MaxHeightM, "RxHeight", "m", Higher);
        Check.InRange((int)Polarization, 0, 1, "Polarization");
        Check.InRange(Refractivity, Method.Refractivities.Lowest, Method.Refractivities.Highest, "Refractivity", "N-units");
        Check.InRange(ScaleHeightKm, 4, 20, "ScaleHeight", "km");
        if (EarthRadiusKm is not null && !Method.IsGeneral)
        {
            throw GroundwaveErrors.Conflict($"{Method} takes its earth from -Refractivity. Use -Method SmoothEarth to set -EarthRadius.");
        }

        if ((MonopoleHeightM is not null || TxAntenna is not null) && !IsVertical)
        {
            throw GroundwaveErrors.Conflict("A monopole radiates vertical polarization only.");
        }

        double radiusM = EarthRadiusKm is { } radiusKm
            ? 1000 * Check.InRange(radiusKm, 1000, 1e6, "EarthRadius", "km")
            : SphereScale.EffectiveRadiusM(Refractivity);
        return new Medium(Method, FrequencyMHz, IsVertical, Refractivity, ScaleHeightKm, radiusM);
    }
}
