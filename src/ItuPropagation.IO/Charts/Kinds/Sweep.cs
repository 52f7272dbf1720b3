using MathNet.Numerics.Distributions;

namespace ItuPropagation.IO.Charts;

/// <summary>An input that results step through, as the horizontal axis of curves.</summary>
/// <param name="Property">Its property.</param>
/// <param name="Title">Its name on the axis.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Followers">The inputs that change along with it, and so make no new curve.</param>
internal sealed record Sweep(string Property, string Title, string Unit, params string[] Followers)
{
    public static readonly Sweep Percent = new("Percent", "Percentage of time", "%");
    public static readonly Sweep Distance = new("DistanceKm", "Distance", "km", "To");
    public static readonly Sweep Evening = new("HoursAfterSunset", "Time after sunset", "h", "UtcHour");

    public static readonly Sweep Frequency = new(
        "FrequencyMHz", "Frequency", "MHz", "TxGainDbi", "RxGainDbi", "ConductivitySm", "Permittivity");

    /// <summary>A sweep over a larger ratio than this gets a logarithmic axis.</summary>
    private const double LogarithmicRatio = 25;

    private static readonly double[] PercentTicks =
        [0.0001, 0.001, 0.01, 0.1, 1, 5, 10, 20, 50, 80, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999];

    /// <summary>The sweep with the most values, and of equals the first.</summary>
    public static Sweep Of(IReadOnlyList<ResultRow> rows)
    {
        int Count(string property) =>
            rows.Select(row => row.Optional(property)).OfType<double>().Distinct().Count();
        int Steps(Sweep sweep)
        {
            // Once the time of day is given, the time after sunset follows from the distance.
            bool followsClock = sweep == Evening && Count("UtcHour") > 0;
            return followsClock ? Math.Min(Count("UtcHour"), Count(sweep.Property)) : Count(sweep.Property);
        }

        Sweep[] all = [Percent, Distance, Evening, Frequency];
        return all.Where(sweep => rows[0].Has(sweep.Property)).MaxBy(Steps)!;
    }

    public double Checked(double value)
    {
        if (this == Percent)
        {
            return Check.InRange(value, 1e-9, 100 - 1e-9, Property);
        }

        return this == Evening ? value : Check.NotNegative(value, Title, Unit);
    }

    /// <summary>A value's place on the axis. Percentages are on normal-probability paper.</summary>
    public double Place(double value) => this == Percent ? Normal.InvCDF(0, 1, value / 100) : value;

    public Scale Axis(double lowest, double highest)
    {
        if (this == Percent)
        {
            Tick[] ticks = Array.ConvertAll(
                PercentTicks, percent => new Tick(Place(percent), TextLayout.Short(percent)));
            return Scale.Around(Title, [Place(lowest), Place(highest)]) with { Ticks = ticks };
        }

        string title = $"{Title}, {Unit}";
        bool isWide = this != Evening && lowest >= 1e-6 && highest / lowest > LogarithmicRatio;
        return isWide ? Scale.Decades(title, lowest, highest) : Scale.Around(title, [lowest, highest], 0.02);
    }
}
