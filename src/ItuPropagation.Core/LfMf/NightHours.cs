using ItuPropagation.Geodesy;

namespace ItuPropagation.LfMf;

/// <summary>One method's loss about dusk and dawn. Before its dusk and after its dawn it has no sky wave.</summary>
internal abstract class NightHours
{
    public static readonly NightHours P1147 = new Polynomials(), Fcc = new DiurnalTable();

    /// <summary>The last time that has a sky wave, in hours after sunrise.</summary>
    public const double DawnEnd = 1;

    /// <summary>The first time that has a sky wave, in hours after sunset.</summary>
    public abstract double DuskStart { get; }

    /// <summary>The points whose sunset and sunrise count.</summary>
    public abstract Direction[] ControlPoints(NightPath path);

    public abstract double DuskLossDb(double hoursAfterSunset, double frequencyMHz);

    public abstract double DawnLossDb(double hoursAfterSunrise, double frequencyMHz);

    private sealed class Polynomials : NightHours
    {
        public override double DuskStart => -1;

        public override Direction[] ControlPoints(NightPath path) => path.ControlPoints;

        public override double DuskLossDb(double hoursAfterSunset, double frequencyMHz) => NightFormulas.DuskLossDb(hoursAfterSunset);

        public override double DawnLossDb(double hoursAfterSunrise, double frequencyMHz) => NightFormulas.DawnLossDb(hoursAfterSunrise);
    }

    /// <summary>
    /// 47 CFR 73.185(f): the field is multiplied by min(1, A + B·F + C·F² + D·F³), with F in MHz. The rows are a quarter of an
    /// hour apart, from two hours before the event at the midpoint.
    /// </summary>
    private sealed class DiurnalTable : NightHours
    {
        private const double FirstHour = -2, RowsPerHour = 4;

        /// <summary>Outside the band of the rule the cubics can turn negative.</summary>
        private const double LowestMHz = 0.53;

        /// <summary>The last row is ours: the rule's table stops a quarter of an hour short of the full field.</summary>
        private static readonly double[][] Sunset =
        [
            [-0.0024, 0.0141, -0.0141, 0.0091],
            [-0.0012, 0.0122, -0.0076, 0.0076],
            [0.0018, 0.0052, 0.0069, 0.0042],
            [0.001, 0.0135, 0.0103, 0.0047],
            [-0.0043, 0.0452, -0.004, 0.0103],
            [0.0152, -0.0002, 0.0786, -0.0185],
            [0.0203, 0.0132, 0.1166, -0.034],
            [0.0278, 0.0458, 0.1473, -0.0486],
            [0.0002, 0.3024, -0.054, 0.0086],
            [0.0382, 0.3706, -0.0673, 0.0171],
            [0.1186, 0.4281, -0.0799, 0.0197],
            [0.3003, 0.405, -0.0961, 0.0256],
            [0.5486, 0.1401, 0.0952, -0.0288],
            [0.6756, 0.1518, 0.0279, -0.0163],
            [0.7196, 0.3583, -0.228, 0.0611],
            [0.9495, -0.0187, 0.072, -0.029],
            [1, 0, 0, 0],
        ];

        private static readonly double[][] Sunrise =
        [
            [1.3084, 0.0083, -0.0155, 0.0144],
            [1.3165, -0.4919, 0.6011, -0.1884],
            [1.0079, 0.0296, 0.1488, -0.0452],
            [0.7773, 0.3751, -0.1911, 0.0736],
            [0.623, 0.1547, 0.2654, -0.1006],
            [0.3718, 0.1178, 0.3632, -0.1172],
            [0.2151, 0.0737, 0.4167, -0.1413],
            [0.2027, -0.256, 0.7269, -0.2577],
            [0.1504, -0.2325, 0.5374, -0.1729],
            [0.1057, -0.2092, 0.4148, -0.1239],
            [0.0642, -0.1295, 0.2583, -0.0699],
            [0.0446, -0.1002, 0.1754, -0.0405],
            [0.0148, 0.0135, 0.0462, 0.001],
        ];

        public override double DuskStart => FirstHour;

        public override Direction[] ControlPoints(NightPath path) => [path.Midpoint!.Value];

        public override double DuskLossDb(double hoursAfterSunset, double frequencyMHz) => LossDb(Sunset, hoursAfterSunset, frequencyMHz);

        public override double DawnLossDb(double hoursAfterSunrise, double frequencyMHz) => LossDb(Sunrise, hoursAfterSunrise, frequencyMHz);

        private static double LossDb(double[][] rows, double hoursAfter, double frequencyMHz)
        {
            double position = Math.Clamp((hoursAfter - FirstHour) * RowsPerHour, 0, rows.Length - 1);
            int row = Math.Min((int)position, rows.Length - 2);
            double f = Math.Max(frequencyMHz, LowestMHz);
            double factor = double.Lerp(Numeric.Polynomial(f, rows[row]), Numeric.Polynomial(f, rows[row + 1]), position - row);
            return factor >= 1 ? 0 : -20 * Math.Log10(factor);
        }
    }
}
