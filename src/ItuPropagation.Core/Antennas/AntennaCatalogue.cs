using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;
using static ItuPropagation.Antennas.AntennaOption;

namespace ItuPropagation.Antennas;

/// <summary>A family of modelled antennas.</summary>
/// <param name="Example">Its name and a typical designation.</param>
/// <param name="Description">What it is, in words.</param>
/// <param name="Numbers">The names of the numbers between the slashes.</param>
/// <param name="Options">Its own options, beside those of the ground, the loss and the floor.</param>
/// <param name="Read">Checks the dimensions, and gives the wires at any frequency.</param>
internal sealed record AntennaKind(string Example, string Description, string[] Numbers, AntennaOption[] Options, Func<AntennaSpec, Func<Tuning, Wires>> Read)
{
    public string Name { get; } = Example.Split(' ')[0];

    public string Usage => $"Write it like '{Example}'{(Numbers.Length > 0 ? $" ({string.Join('/', Numbers)})" : "")}, with any of: "
        + $"{string.Join(", ", Enum.GetValues<AntennaOption>().Where(Takes).Select(option => AntennaSpec.Spelling(option) + "="))}.";

    public bool Takes(AntennaOption option) => option >= AntennaOption.Ground || Options.Contains(option);
}

/// <summary>The modelled antennas by name. The designations are those of BS.705 and of HFCC's reference table.</summary>
internal static class AntennaCatalogue
{
    /// <summary>The ground of the ITS antenna files, which broadcasting plans assume.</summary>
    private const double UsualConductivitySm = 0.01, UsualPermittivity = 4;

    private const double UsualHeightM = 10, UsualApexDeg = 120, UsualFloorDb = 25;

    /// <summary>Short enough to have the pattern of any electrically short whip.</summary>
    private const double ShortWhipWl = 0.02;

    private static readonly string[] Grid = ["Columns", "Rows", "Height"];
    private static readonly string[] Taper = ["Elements", "BoomLength", "FrontHeight", "BackHeight", "FrontLength", "BackLength", "Impedance"];
    private static readonly AntennaOption[] Arrayed = [Slew, Design, Length, Spacing, Stack, Behind];
    private static readonly AntennaOption[] Parasitic =
    [
        Height, Elements, Length, AntennaOption.Reflector, Director, Spacing, Behind, Design,
    ];

    private static readonly AntennaKind[] Kinds =
    [
        new(
            "Dipole height=10m",
            "Horizontal dipole",
            [],
            [Height, Length, Slope, Design],
            spec => Dipole(spec, 180, spec.Quantity(Slope, Unit.Deg, 0, 90) ?? 0)),
        new(
            "VerticalDipole height=10m",
            "Vertical dipole",
            [],
            [Height, Length, Design],
            spec => Dipole(spec, 180, slopeDeg: 90)),
        new("InvertedVee height=10m", "Inverted vee", [], [Height, Length, Angle, Design], spec => Dipole(spec, spec.Quantity(Angle, Unit.Deg, 60, 180) ?? UsualApexDeg)),
        new("Monopole", "Vertical monopole", [], [Length, Design], spec => Monopole(spec.Size(Length) ?? new(0.25, true))),
        new("Whip", "Short vertical whip", [], [Length], spec => Monopole(spec.Size(Length) ?? new(ShortWhipWl, true))),
        new("Yagi height=15m elements=3", "Horizontal Yagi", [], Parasitic, BeamAntennas.Yagi),
        new("LogPeriodic height=15m", "Rotatable log-periodic", [], [Height], BeamAntennas.Rotatable),
        new("InvertedL height=10m length=20m", "Inverted L", [], [Height, Length, Design], WireAntennas.InvertedL),
        new(
            "LongWire height=10m length=80m",
            "End-fed long wire",
            [],
            [Height, Length, Slope, Design],
            WireAntennas.LongWire),
        new(
            "SlopingVee 120/22/15/2",
            "Terminated sloping vee",
            ["Leg", "Angle", "Height", "EndHeight"],
            [],
            WireAntennas.SlopingVee),
        new(
            "SlopingRhombic 88/67/17/8",
            "Terminated rhombic",
            ["Side", "Angle", "Height", "EndHeight"],
            [],
            WireAntennas.SlopingRhombic),
        new("HalfRhombic 80/28", "Terminated vertical half-rhombic", ["Leg", "Angle"], [], WireAntennas.HalfRhombic),
        new("HR 4/4/0.5", "Curtain with a screen", Grid, Arrayed, spec => Curtain(spec, Reflector.Screen)),
        new("CHR 4/4/0.5", "Curtain with a tuned reflector", Grid, Arrayed, spec => Curtain(spec, Reflector.Tuned)),
        new(
            "EHR 4/4/0.5",
            "End-fed curtain with a tuned reflector",
            Grid,
            Arrayed,
            spec => Curtain(spec, Reflector.Tuned)),
        new("CH 2/2/0.5", "Curtain without a reflector", Grid, Arrayed, spec => Curtain(spec, Reflector.None)),
        new("CT 2/2/0.3", "Tropical array", Grid, Arrayed, spec => Curtain(spec, Reflector.None, liesFlat: true)),
        new("RH 155/68/40", "Rhombic", ["Side", "Angle", "Height"], [], Rhombic),
        new("HQ 1/0.3", "Quadrant", ["Rows", "Height"], [Design], Quadrant),
        new("HX 0.3", "Crossed dipoles", ["Height"], [Design], CrossedDipoles),
        new(
            "LPH 18/35/30/30/3/26/89",
            "Horizontal log-periodic",
            Taper,
            [],
            spec => BeamAntennas.Designated(spec, isVertical: false)),
        new(
            "LPV 18/45/3/17/6/34/220",
            "Vertical log-periodic",
            Taper,
            [],
            spec => BeamAntennas.Designated(spec, isVertical: true)),
        new("VM 12.5/12.5/120/3", "Vertical monopole", ["Height", "RadialLength", "Radials", "WireDiameter"], [], spec => Monopole(new(spec.Number(0, 0.1, 500, "m"), false))),
    ];

    public static IEnumerable<string> Examples => Kinds.Select(kind => kind.Example);

    public static AntennaKind? Find(string name)
    {
        string letters = string.Concat(name.Where(char.IsAsciiLetter)).ToUpperInvariant() switch
        {
            "HRS" or "AHR" or "AHRS" or "CURTAIN" => "HR",
            "CHRS" => "CHR",
            "EHRS" => "EHR",
            "H" or "HS" or "CHS" => "CH",
            "T" or "TS" or "CTS" => "CT",
            "RHOMBIC" => "RH",
            "QUADRANT" => "HQ",
            "INVERTEDV" => "InvertedVee",
            "SLOPINGV" => "SlopingVee",
            "LPDA" => "LogPeriodic",
            var other => other,
        };
        return Array.Find(Kinds, kind => NameText.Same(kind.Name, letters));
    }

    public static HfAntenna Build(AntennaSpec spec)
    {
        Func<Tuning, Wires> wires = spec.Kind.Read(spec);
        double? designMHz = spec.Quantity(Design, Unit.MHz, 1, 50, "A bare number is in MHz.");
        bool scalesWithDesign = spec.Kind.Numbers.Length > 0 || spec.Kind.Takes(Elements) || spec.Size(Height) is { InWavelengths: true };
        if (designMHz is not null && spec.Size(Length) is { InWavelengths: false } && !scalesWithDesign)
        {
            throw new PropagationException("InvalidAntenna", "A length in metres leaves nothing for the design frequency to set. Give one or the other.");
        }

        double lossDb = (spec.Quantity(Loss, Unit.Db, 0, 60) ?? 0) - (spec.Quantity(Gain, Unit.Db, -60, 30) ?? 0);
        var setting = new AntennaSetting(
            ReadGround(spec),
            designMHz,
            SlewOf(spec),
            lossDb,
            spec.Quantity(Floor, Unit.Db, 3, 100) ?? UsualFloorDb);
        return new ModelledAntenna(spec.ToString(), spec.Kind.Description, wires, setting);
    }

    /// <summary>The height, which is always part of the antenna's text.</summary>
    public static Dimension HeightOf(AntennaSpec spec)
    {
        spec.Echo(Height, InvariantText.Of($"{UsualHeightM}m"));
        return spec.Size(Height) ?? new(UsualHeightM, false);
    }

    private static double SlewOf(AntennaSpec spec) => spec.Quantity(Slew, Unit.Deg, -45, 45) ?? 0;

    /// <summary>The ground, or null for a perfect conductor.</summary>
    private static Ground? ReadGround(AntennaSpec spec)
    {
        double? conductivitySm = spec.Quantity(Conductivity, Unit.SiemensPerM, 1e-6, 1e8), permittivity = spec.Quantity(Permittivity, Unit.None, 1, 100);
        if (spec.Text(AntennaOption.Ground) is not { } name)
        {
            return Groundwave.Ground.OfConstants(conductivitySm ?? UsualConductivitySm, permittivity ?? UsualPermittivity);
        }

        if ((conductivitySm ?? permittivity) is not null)
        {
            throw new PropagationException("InvalidAntenna", "Give the antenna's ground by its name or by its constants, not both.");
        }

        (string spelling, Ground? ground) = Grounds.Find(name);
        spec.Echo(AntennaOption.Ground, spelling);
        return ground;
    }

    /// <summary>The grounds that have a name.</summary>
    public static NameSet<Ground?> Grounds { get; } = new("Ground", [("Perfect", null), .. Groundwave.Ground.Types.Values.Select(ground => (ground.Name!, (Ground?)ground))]);

    private static Func<Tuning, Wires> Dipole(AntennaSpec spec, double apexDeg, double slopeDeg = 0)
    {
        Dimension height = HeightOf(spec);
        Dimension length = spec.Size(Length) ?? new(0.5, true);
        if (slopeDeg > 0)
        {
            return tuning => Arms.Sloping(length.At(tuning) / 2, height.At(tuning), slopeDeg);
        }

        return tuning => Arms.Vee(length.At(tuning) / 2, height.At(tuning), apexDeg);
    }

    private static Func<Tuning, Wires> Monopole(Dimension length) => tuning => Arms.Monopole(length.At(tuning));

    private static Func<Tuning, Wires> Curtain(AntennaSpec spec, Reflector reflector, bool liesFlat = false)
    {
        var layout = new ArrayLayout(spec.Count(0, 16), spec.Count(1, 16), spec.Number(2, 0.05, 5, "wavelengths"), SlewOf(spec), reflector, liesFlat);
        if (layout is { Columns: 1, SlewDeg: not 0 })
        {
            throw new PropagationException("InvalidAntenna", "An array that is one dipole wide cannot be slewed.");
        }

        var halfWave = new Dimension(0.5, true);
        Dimension length = spec.Size(Length) ?? halfWave;
        Dimension columns = spec.Size(Spacing) ?? halfWave;
        Dimension rows = spec.Size(Stack) ?? halfWave;
        Dimension behind = spec.Size(Behind) ?? new(0.25, true);
        return tuning => new DipoleArray(
            layout,
            new ArraySpacing(length.At(tuning), columns.At(tuning), rows.At(tuning), behind.At(tuning)),
            tuning.Ratio);
    }

    private static Func<Tuning, Wires> Rhombic(AntennaSpec spec)
    {
        (double sideM, double angleDeg, double heightM) = (spec.Number(0, 10, 500, "m"), spec.Number(1, 30, 89, "degrees"), spec.Number(2, 1, 300, "m"));
        return tuning => new Rhombic(sideM / tuning.WavelengthM, angleDeg, heightM / tuning.WavelengthM);
    }

    private static Func<Tuning, Wires> Quadrant(AntennaSpec spec)
    {
        (int rows, double heightWl) = (spec.Count(0, 8), spec.Number(1, 0.05, 5, "wavelengths"));
        return tuning => Arms.Quadrant(rows, heightWl, tuning.Ratio);
    }

    private static Func<Tuning, Wires> CrossedDipoles(AntennaSpec spec)
    {
        double heightWl = spec.Number(0, 0.05, 5, "wavelengths");
        return tuning => Arms.CrossedDipoles(heightWl, tuning.Ratio);
    }
}
