using ItuPropagation.Geodesy;

namespace ItuPropagation.Ionosphere;

/// <summary>A magnetic field as a sum of spherical harmonics.</summary>
/// <param name="degree">The highest degree.</param>
/// <param name="coefficients">g and h in gauss for Gauss-normalised functions: for each order m, the degrees from m up.</param>
internal class FieldModel(int degree, double[] coefficients)
{
    /// <summary>The field that P.1239 prescribes. The maps and the absorption curves were fitted with it.</summary>
    public static readonly FieldModel Of1960 = new(6,
    [
        0, 0, 0.304112, 0, 0.024035, 0, -0.031518, 0, -0.041794, 0, 0.016256, 0, -0.019523, 0,
        0.021474, -0.057989, -0.051253, 0.033124, 0.062130, 0.014870, -0.045298, -0.011825, -0.034407, -0.000796, -0.004853, -0.005758,
        -0.013381, -0.001579, -0.024898, -0.004075, -0.021795, 0.010006, -0.019447, -0.002000, 0.003212, -0.008735,
        -0.006496, 0.000210, 0.007008, 0.000430, -0.000608, 0.004597, 0.021413, -0.003406,
        -0.002044, 0.001385, 0.002775, 0.002421, 0.001051, -0.000118,
        0.000697, -0.001218, 0.000227, -0.001116,
        0.001115, -0.000325,
    ]);

    /// <summary>For each order m, the terms of the degrees from m up.</summary>
    public FieldTerm[][] Orders { get; } = TermsByOrder(degree, coefficients);

    public MagneticField At(in PointLanes points, double heightKm) => new(this, points, heightKm);

    /// <summary>The coefficients of one degree and order; zero beyond the highest.</summary>
    public (double G, double H) Term(int n, int m)
    {
        if (n >= Orders.Length)
        {
            return (0, 0);
        }

        FieldTerm term = Orders[m][n - m];
        return (term.G, term.H);
    }

    private static FieldTerm[][] TermsByOrder(int degree, double[] coefficients)
    {
        var orders = new FieldTerm[degree + 1][];
        for (int m = 0, term = 0; m <= degree; m++)
        {
            orders[m] = new FieldTerm[degree + 1 - m];
            for (int n = m; n <= degree; n++, term++)
            {
                orders[m][n - m] = new FieldTerm(n, m, coefficients[2 * term], coefficients[2 * term + 1]);
            }
        }

        return orders;
    }
}

/// <summary>The spherical harmonic of degree n and order m, with its coefficients g and h.</summary>
internal readonly struct FieldTerm(int n, int m, double g, double h)
{
    public readonly double G = g, H = h;

    /// <summary>The coefficients of the radial component.</summary>
    public readonly double RadialG = (n + 1) * g, RadialH = (n + 1) * h;

    /// <summary>The weight of degree n - 1 in Legendre's recurrence for degree n + 1.</summary>
    public readonly double Recurrence = (n * n - m * m) / ((2.0 * n + 1) * (2 * n - 1));
}
