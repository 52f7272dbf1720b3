using ItuPropagation.Antennas;

namespace ItuPropagation.IO.Antennas;

/// <summary>The text of our model for each of VOACAP's antenna types that is given by its dimensions.</summary>
/// <param name="values">The file's parameters.</param>
internal sealed class VoacapModels(double[] values)
{
    /// <summary>The only way of feeding a type 12 curtain that is modelled: four rows in phase.</summary>
    private const int AllRowsInPhase = 4;

    private const double LightMetresPerMicrosecond = 299.792458;

    private double Type => this[2];

    /// <summary>
    /// Whether it is cut for the design frequency on VOACAP's ANTENNA card, or else for whichever is in use.
    /// </summary>
    public bool TakesDesignFrequency => Type is 1 or 2 or 3 or 4 or 8 or 9;

    /// <summary>A parameter by its number in the file.</summary>
    private double this[int number] => number <= values.Length
        ? values[number - 1]
        : throw new PropagationException(
            "InvalidAntennaFile", $"Type {values[1]} has more than {values.Length} parameters.");

    /// <summary>What a type that has no model is.</summary>
    public static string? NameOf(double type) => type switch
    {
        12 => "a curtain whose rows are not all fed in phase",
        30 => "two interlaced rhombics",
        46 => "a double rhomboid",
        48 => "an inverted cone, whose gains are built into VOACAP",
        > 90 and <= 99 => "worked out by a program of its maker's",
        _ => null,
    };

    /// <summary>The text, or null if the type has no model.</summary>
    public string? Text() =>
        Shape() is { } shape ? Say($"{shape} conductivity={this[4]} permittivity={this[3]}") : null;

    private static string Say(InvariantText text) => text.ToString();

    private string? Shape() => Type switch
    {
        1 => Array("HR") + (values.Length >= 11 && this[11] is > 0 and not 0.25 ? Say($" behind={this[11]}wl") : ""),
        2 => Array("CHR"),
        3 => Array("EHR"),
        4 => Array("CT"),
        5 => Say($"LPH {this[6]}/{this[9]}/{this[10]}/{this[11]}/{this[7]}/{this[8]}/{this[12]}"),
        6 => Say($"LPV {this[6]}/{this[9]}/{this[10]}/{this[11]}/{this[7]}/{this[8]}/{this[12]}"),

        // VOACAP gives this rhombic's directivity, with no loss in the termination.
        7 => Say($"RH {this[6]}/{this[8]}/{this[7]} gain={Rhombic.TerminationLossDb}"),
        8 => Say($"HQ 1/{this[7]}"),
        9 => Say($"HX {this[7]}"),
        10 => Say($"VM {this[6]}/{this[7]}/{this[9]}/{this[8]}"),
        12 when this[14] == AllRowsInPhase && this[7] <= AllRowsInPhase =>
            Curtain(this[6], this[7], this[8], length: 9, height: 10, spacing: 11, stack: 12, behind: 13) + Slew(15),
        21 or 31 => Say($"SlopingRhombic {Metres(7)}/{this[6]}/{Metres(8)}/{Metres(8)}"),
        22 or 32 => $"Monopole length={Size(6)}{Gain(7)}",
        23 or 24 or 33 => $"Dipole length={Size(6)} height={Size(7)}{Gain(8)}",
        25 => $"Monopole{Gain(6)}",
        26 or 36 => Curtain(this[6], this[9], HalfWaveMHz(7), length: 7, height: 8, spacing: 10, stack: 11, behind: 12),
        27 or 37 => Say($"SlopingVee {Metres(7)}/{this[6]}/{Metres(8)}/{Metres(9)}"),
        28 or 38 => $"InvertedL length={Size(6)} height={Size(7)}",
        29 or 39 => Say($"SlopingRhombic {Metres(7)}/{90 - this[6]}/{Metres(8)}/{Metres(9)}"),
        34 => Say($"Yagi height={Size(6)} elements={this[12]} length={Size(7)} reflector={Size(8)} "
            + $"director={Size(9)} spacing={Size(10)} behind={Size(11)}"),
        35 => $"VerticalDipole length={Size(6)} height={Size(7)}{Gain(8)}",
        41 => Say($"LongWire slope={this[6]} length={Size(7)} height={(this[8] == 0 ? "0.1m" : Size(8))}"),
        43 => SlopingLogPeriodic(),
        44 => Say($"Dipole slope={this[6]} length={Size(7)} height={Size(8)}"),
        45 => Say($"HalfRhombic {Metres(7)}/{this[6]}"),
        47 => $"Monopole length={Size(6)}",
        _ => null,
    };

    private string Array(string kind) => Say($"{kind} {this[6]}/{this[7]}/{this[9]}") + Slew(10);

    private string Slew(int number) => this[number] != 0 ? Say($" slew={this[number]}") : "";

    private string Gain(int number) =>
        number <= values.Length && this[number] != 0 ? Say($" gain={this[number]}") : "";

    /// <summary>A negative length is in wavelengths.</summary>
    private string Size(int number) => this[number] < 0 ? Say($"{-this[number]}wl") : Say($"{this[number]}m");

    /// <summary>For the models that take metres only, wavelengths are those of the file's own frequency.</summary>
    private double Metres(int number) =>
        this[number] < 0 ? Math.Round(-this[number] * LightMetresPerMicrosecond / this[5], 2) : this[number];

    private double HalfWaveMHz(int lengthNumber) =>
        Math.Round(LightMetresPerMicrosecond / (2 * Metres(lengthNumber)), 3);

    /// <summary>A curtain by the numbers of the parameters that hold its distances.</summary>
    private string Curtain(
        double columns, double rows, double designMHz, int length, int height, int spacing, int stack, int behind)
    {
        double heightWl = this[height] < 0
            ? -this[height]
            : Math.Round(this[height] * designMHz / LightMetresPerMicrosecond, 4);
        string across = columns > 1 ? $" spacing={Size(spacing)}" : "";
        string up = rows > 1 ? $" stack={Size(stack)}" : "";
        string design = Type != 12 && this[length] < 0 ? "" : Say($" design={designMHz}");
        return Say($"HR {columns}/{rows}/{heightWl} length={Size(length)}{across}{up} behind={Size(behind)}{design}");
    }

    /// <summary>
    /// The file gives the apex's height, the longest element, the boom's angle from the vertical, the taper and the
    /// ratio.
    /// </summary>
    private string SlopingLogPeriodic()
    {
        double longestHalfM = Metres(7) / 2;
        double shortestHalfM = longestHalfM * Math.Pow(this[11], this[12] - 1);
        double taper = double.TanPi(this[10] / 180);
        (double run, double rise) = double.SinCosPi(this[8] / 180);
        (double frontM, double backM) = (shortestHalfM / taper, longestHalfM / taper);
        return Say(
            $"LPH {this[12]}/{(backM - frontM) * run:0.##}/{Metres(6) + frontM * rise:0.##}/{Metres(6) + backM * rise:0.##}"
            + $"/{shortestHalfM:0.###}/{longestHalfM:0.###}/{this[9]}");
    }
}
