using System.Numerics;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Quantities;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Today;

/// <summary>
/// The absorption of a flare or a polar cap event, after NOAA's D-RAP model. We know that at second hand, and have not
/// tested it against measured signals.
/// </summary>
internal sealed class Flare : ExtraAbsorption
{
    /// <summary>P.533 already holds the absorption of a quiet Sun. Taking that to be class C1 is our choice.</summary>
    public const double QuietFluxWm2 = 1e-6;

    private const string Classes = "ABCMX";
    private const double ClassAWm2 = 1e-8, HighestFluxWm2 = 1e-2;

    private static readonly double QuietOverheadMHz = OverheadMHz(QuietFluxWm2);

    private readonly Direction sun;
    private readonly double overheadMHz;
    private readonly DrapGrid? grid;

    public Flare(DateTime timeUtc, double fluxWm2, DrapGrid? grid = null)
    {
        sun = new Sun(timeUtc.DayOfYear, timeUtc.TimeOfDay.TotalHours).Overhead;
        overheadMHz = OverheadMHz(fluxWm2);
        this.grid = grid;
    }

    /// <summary>Reads a class such as M5 or X1.2, or a flux in W/m².</summary>
    public static double ParseFluxWm2(string text)
    {
        string plain = text.Trim().Replace(',', '.');
        int letter = plain.Length > 0 ? Classes.IndexOf(char.ToUpperInvariant(plain[0]), StringComparison.Ordinal) : -1;
        string number = letter < 0 ? plain : InvariantText.Of($"{plain[1..].Trim()}e{letter - 8}");
        if (!NumberText.TryParsePlain(number, out double fluxWm2))
        {
            throw new PropagationException(
                "InvalidXrayFlux",
                $"'{text}' is not an X-ray flux. Write a class such as M5, or W/m2 such as 5e-5. A D-RAP grid goes to -DrapPath.");
        }

        return Check.InRange(fluxWm2, 0, HighestFluxWm2, "XrayFlux", "W/m2", "Write a class with its letter, such as M5.");
    }

    public static string ClassOf(double fluxWm2)
    {
        // The margin takes 9.97e-6 to M1.0, and not to C10.0.
        int letter = (int)Math.Clamp(Math.Floor(Math.Log10(fluxWm2 / ClassAWm2 / 0.995)), 0, Classes.Length - 1);
        return InvariantText.Of($"{Classes[letter]}{fluxWm2 / (ClassAWm2 * double.Exp10(letter)):0.0}");
    }

    /// <summary>The frequency that loses 1 dB on a vertical trip up and down.</summary>
    public V OneDbMHz(in PointLanes points) => grid?.OneDbMHz(points) ?? overheadMHz * ZenithFactor(points);

    /// <summary>One crossing is half of the trip up and down.</summary>
    public override V CrossingDb(in PointLanes points)
    {
        V totalMHz = OneDbMHz(points);
        V quietMHz = QuietOverheadMHz * ZenithFactor(points);
        return Lanes.Max(totalMHz * Vector.SquareRoot(totalMHz) - quietMHz * Vector.SquareRoot(quietMHz), 0) / 2;
    }

    /// <summary>That frequency under the Sun, for a flux at 0.1 to 0.8 nm: 15 MHz for M1, and 25 for X1.</summary>
    private static double OverheadMHz(double fluxWm2) => Math.Max(0, 10 * Math.Log10(fluxWm2) + 65);

    /// <summary>The cosine of the Sun's zenith angle to the power 0.75, and 0 at night.</summary>
    private V ZenithFactor(in PointLanes points)
    {
        V root = Vector.SquareRoot(Lanes.Max(points.Dot(sun), 0));
        return root * Vector.SquareRoot(root);
    }
}

/// <summary>NOAA's map of the frequency that loses 1 dB, for one instant.</summary>
/// <param name="Path">Its file.</param>
/// <param name="TimeUtc">That instant.</param>
/// <param name="CellsMHz">Rows from 89° N in steps of 2°, each from 178° W in steps of 4°.</param>
internal sealed record DrapGrid(string Path, DateTime TimeUtc, double[] CellsMHz)
{
    public const int Rows = 90, Columns = 90;

    /// <summary>A flare is over within about this time.</summary>
    private static readonly TimeSpan Validity = TimeSpan.FromHours(1);

    public bool HoldsAt(DateTime hourUtc) => (hourUtc - TimeUtc).Duration() < Validity;

    public V OneDbMHz(in PointLanes points)
    {
        Span<double> lanesMHz = stackalloc double[V.Count];
        for (int lane = 0; lane < V.Count; lane++)
        {
            lanesMHz[lane] = OneDbMHz(points.LatitudeDeg[lane], points.LongitudeDeg[lane]);
        }

        return new V(lanesMHz);
    }

    private double OneDbMHz(double latitudeDeg, double longitudeDeg)
    {
        double south = Math.Clamp((89 - latitudeDeg) / 2, 0, Rows - 1);
        double east = Numeric.Mod(longitudeDeg + 178, 360) / 4;
        int row = Math.Min((int)south, Rows - 2);
        return double.Lerp(Along(row, east), Along(row + 1, east), south - row);
    }

    private double Along(int row, double east)
    {
        int column = (int)east;
        return double.Lerp(CellsMHz[row * Columns + column], CellsMHz[row * Columns + (column + 1) % Columns], east - column);
    }
}
