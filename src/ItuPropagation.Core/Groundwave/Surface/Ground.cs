using System.Numerics;
using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>A uniform layer on the ground, such as a forest or a town, with different permittivities across and along the vertical.</summary>
internal sealed record GroundLayer(double ThicknessM, double HorizontalPermittivity, double VerticalPermittivity);

/// <summary>The surface under a ground wave: a kind from the handbook's Table 2, electrical constants, or a surface impedance.</summary>
public sealed record Ground
{
    /// <summary>Ground that conducts at least this well is taken to be sea water.</summary>
    internal const double SeaConductivitySm = 1;

    internal const double LandPermittivity = 15, WaterPermittivity = 80;

    /// <summary>Table 2, in its order.</summary>
    internal static readonly NameSet<Ground> Types = new(
        "Ground",
        Type("SeaLowSalinity", 1, 80),
        Type("Sea", 5, 80),
        Type("FreshWater", 3e-3, 80),
        Type("Land30mS", 3e-2, 40),
        Type("WetGround", 1e-2, 30),
        Type("Land3mS", 3e-3, 22),
        Type("MediumDryGround", 1e-3, 15),
        Type("DryGround", 3e-4, 7),
        Type("VeryDryGround", 1e-4, 3),
        Type("IceMinus1C", 3e-5, 3),
        Type("IceMinus10C", 1e-5, 3));

    internal static readonly Ground Sea = Types["Sea"], MediumDry = Types["MediumDryGround"];

    private Ground()
    {
    }

    internal string? Name { get; private init; }

    internal double? ConductivitySm { get; private init; }

    internal double? Permittivity { get; private init; }

    internal Complex? SurfaceImpedance { get; private init; }

    /// <summary>The salinity that the user gave.</summary>
    internal double? SalinityGramsPerLitre { get; private init; }

    /// <summary>The salinity that a named water has unless the user gives another.</summary>
    internal double? UsualSalinity { get; private init; }

    internal double? TemperatureC { get; private init; }

    internal double? WindSpeedMPerS { get; private init; }

    internal GroundLayer? Layer { get; private init; }

    internal bool IsSea => ConductivitySm >= SeaConductivitySm || UsualSalinity is not null;

    /// <summary>Whether it is a plain half-space, which is all that the methods of P.368 know.</summary>
    internal bool IsPlain => SurfaceImpedance is null && !(WindSpeedMPerS > 0) && Layer is null;

    /// <summary>One of the eleven grounds of Table 2, such as <c>Sea</c> or <c>WetGround</c>, or a water such as <c>BalticSea</c>.</summary>
    public static Ground Named(string name) => Waters.Salty.TryFind(name, out (string, Ground Water) found) ? found.Water : Types[name];

    /// <summary>Ground of a conductivity in S/m and a relative permittivity.</summary>
    public static Ground OfConstants(double conductivitySm, double permittivity) => new()
    {
        ConductivitySm = Check.InRange(Check.Positive(conductivitySm, "Conductivity", "S/m"), 1e-9, 1e8, "Conductivity", "S/m"),
        Permittivity = Check.InRange(permittivity, 1, 1e4, "Permittivity"),
    };

    /// <summary>A surface of the given impedance over that of free space, for vertical polarization. Inductive is +j.</summary>
    public static Ground OfImpedance(Complex impedance) => impedance.Real >= 0 && impedance.Magnitude <= 1
        ? new() { SurfaceImpedance = impedance }
        : throw new PropagationException(
            "SurfaceImpedanceOutOfRange",
            $"SurfaceImpedance {GroundText.Write(impedance)} is out of range: its real part must be 0 or more and its modulus at most 1. Divide ohms by 376.73.");

    /// <summary>Sea water of a salinity in grams a litre and a temperature in °C. Handbook, eq. (21).</summary>
    public static Ground OfSeaWater(double salinityGramsPerLitre, double temperatureC) => Sea.With(salinityGramsPerLitre, temperatureC);

    /// <summary>The same water, roughened by a wind in m/s.</summary>
    public Ground WithWind(double windSpeedMs) => this with { WindSpeedMPerS = Check.InRange(windSpeedMs, 0, 40, "WindSpeed", "m/s") };

    /// <summary>The ground as a segment spells it: a name, two constants or an impedance.</summary>
    public override string ToString() =>
        Name ?? (SurfaceImpedance is { } impedance ? GroundText.Write(impedance) : InvariantText.Of($"{ConductivitySm}S/m {Permittivity}"));

    /// <summary>The permittivity that goes with a conductivity given alone. The choice is ours.</summary>
    internal static double UsualPermittivity(double conductivitySm) => conductivitySm >= SeaConductivitySm ? WaterPermittivity : LandPermittivity;

    internal static Ground OfWater(string name, double usualSalinity, double usualTemperatureC) => new()
    {
        Name = name,
        UsualSalinity = usualSalinity,
        ConductivitySm = GroundPhysics.SeaConductivitySm(usualSalinity, usualTemperatureC),
        Permittivity = WaterPermittivity,
    };

    /// <summary>This water with a given salinity, or else its usual one, at a given temperature, or else at 20 °C.</summary>
    internal Ground With(double? salinityGramsPerLitre, double? temperatureC)
    {
        double usual = UsualSalinity ?? Waters.OceanSalinity;
        double salinity = Check.InRange(salinityGramsPerLitre ?? usual, 0.1, 300, "Salinity", "g/l", "The oceans have about 35.");
        double celsius = Check.InRange(temperatureC ?? Waters.UsualTemperatureC, -3, 45, "SeaTemperature", "C");
        return this with
        {
            UsualSalinity = usual,
            SalinityGramsPerLitre = salinityGramsPerLitre,
            TemperatureC = celsius,
            ConductivitySm = GroundPhysics.SeaConductivitySm(salinity, celsius),
        };
    }

    /// <summary>This water with all that was given for another: salinity, temperature and wind.</summary>
    internal Ground Like(Ground sea)
    {
        Ground water = sea.TemperatureC is null ? this : With(sea.SalinityGramsPerLitre, sea.TemperatureC);
        return water with { WindSpeedMPerS = sea.WindSpeedMPerS };
    }

    internal Ground Under(GroundLayer layer)
    {
        Check.InRange(layer.ThicknessM, 0, 200, "LayerThickness", "m");
        Check.InRange(layer.HorizontalPermittivity, 1, 1e4, "LayerHorizontalPermittivity");
        Check.InRange(layer.VerticalPermittivity, 1.001, 1e4, "LayerVerticalPermittivity");
        return this with { Layer = layer };
    }

    /// <summary>The boundary that the ground presents to a wave.</summary>
    internal Boundary At(double frequencyMHz, bool isVertical)
    {
        Complex? eta = ConductivitySm is { } sigma ? GroundPhysics.ComplexPermittivity(sigma, Permittivity!.Value, frequencyMHz) : null;
        Complex impedance = SurfaceImpedance ?? Boundary.ImpedanceOf(eta!.Value, isVertical, 0);
        if (IsPlain)
        {
            return new Boundary(impedance, eta, isVertical);
        }

        if (!isVertical)
        {
            throw GroundwaveErrors.Conflict("A surface impedance, a rough sea and a layer are for vertical polarization only.");
        }

        impedance = WindSpeedMPerS > 0 ? RoughSea.Impedance(impedance, Wave.NumberPerM(frequencyMHz), WindSpeedMPerS.Value) : impedance;
        impedance = Layer is null ? impedance : GroundPhysics.LayerImpedance(impedance, Layer, frequencyMHz);
        return impedance.Real >= 0 && impedance.Magnitude <= 1
            ? new Boundary(impedance, null, true)
            : throw new PropagationException(
                "SurfaceImpedanceOutOfRange",
                $"At {frequencyMHz} MHz the layer or the waves give an impedance of modulus {impedance.Magnitude:G3}, and the theory ends at 1. Take a thinner layer or less wind.");
    }

    internal void WarnIfTooRough(double frequencyMHz, WarningSink? warn)
    {
        if (WindSpeedMPerS is { } wind && RoughSea.Roughness(Wave.NumberPerM(frequencyMHz), wind) > RoughSea.MaxRoughness)
        {
            warn?.Invoke("RoughSea", InvariantText.Of($"At {frequencyMHz} MHz a wind of {wind:0.#} m/s raises waves too high for Barrick's theory of a slightly rough sea."));
        }
    }

    private static (string, Ground) Type(string name, double conductivitySm, double permittivity) =>
        (name, new Ground { Name = name, ConductivitySm = conductivitySm, Permittivity = permittivity });
}
