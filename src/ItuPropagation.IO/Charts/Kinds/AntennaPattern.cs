using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>The gain of antennas in two polar plots: the vertical and the horizontal cut through the main lobe.</summary>
internal sealed class AntennaPattern(ResultSample sample) : Chart
{
    private const double RadiusPx = 150;

    /// <summary>A lobe steeper than the first has no direction to speak of, and is cut at the second.</summary>
    private const double SteepDeg = 80, SteepCutDeg = 60;

    private readonly CaseTable<(double AzimuthDeg, double ElevationDeg), double> table = new(
        Palette.MostCurves, sample.Inputs());

    public override int MostResults => 1_000_000;

    public override void Add(ResultRow row)
    {
        double azimuthDeg = Numeric.Mod(row.Required("AzimuthDeg"), 360);
        double elevationDeg = Check.InRange(row.Required("ElevationDeg"), 0, 90, "ElevationDeg");
        table.Add(row, (azimuthDeg, elevationDeg), row.Number("GainDbi") ?? double.NegativeInfinity);
    }

    public override Figure Draw()
    {
        Gain[][] patterns = [.. table.Cases.Select(GainsOf)];
        Figure figure = table.NewFigure(sample.Request, "Antenna gain, dBi");
        (Dial? vertical, Dial? horizontal) = AddDials(figure, [.. patterns.SelectMany(gains => gains)]);
        foreach ((int index, string name) in table.Labels().Index())
        {
            Gain[] gains = patterns[index];
            Gain lobe = MainLobe(gains);
            string label = LabelOr(name, "Gain");
            Pen pen = Palette.Curve(index);
            vertical?.DrawCut(figure, label, pen, VerticalCut(gains, lobe.AzimuthDeg));
            horizontal?.DrawCut(figure, label, pen, HorizontalCut(gains, lobe.ElevationDeg));
            string cuts = TextLayout.Join(
                " and ",
                vertical is null ? null : Of($"azimuth {lobe.AzimuthDeg:0.#}°"),
                horizontal is null ? null : Of($"elevation {lobe.ElevationDeg:0.#}°"));
            figure.Legend.Add(Of($"{label}: up to {gains.Max(gain => gain.Dbi):0.0} dBi, cut at {cuts}"), pen);
        }

        return figure;
    }

    private static Gain[] GainsOf(Case<(double AzimuthDeg, double ElevationDeg), double> item) =>
        [.. item.Points.Select(point => new Gain(point.Key.AzimuthDeg, point.Key.ElevationDeg, point.Value))];

    /// <summary>Draws the grid of each cut that the directions allow. One alone takes the middle.</summary>
    private static (Dial? Vertical, Dial? Horizontal) AddDials(Figure figure, Gain[] gains)
    {
        double highestDbi = gains.Max(gain => gain.Dbi);
        if (!double.IsFinite(highestDbi))
        {
            throw ChartErrors.NothingToDraw("GainDbi");
        }

        double topDbi = 5 * Math.Ceiling((highestDbi / 5) - 1e-9);
        double bottom = figure.Top + (2 * RadiusPx) + 64;
        var box = new Box(
            Figure.PlotLeft - 50, figure.Top - 20, Figure.PlotLeft + Figure.PlotWidth + 10, bottom);
        figure.Reserve(box);

        Dial? vertical = new(new Xy(box.Left + 196, bottom - 100), RadiusPx, topDbi, IsVertical: true);
        Dial? horizontal = new(
            new Xy(box.Right - 190, bottom - RadiusPx - 30), RadiusPx, topDbi, IsVertical: false);
        if (gains.DistinctBy(gain => gain.AzimuthDeg).Count() <= 2)
        {
            vertical = vertical with { Centre = new Xy(box.Centre.X, bottom - 40), RadiusPx = 1.9 * RadiusPx };
            horizontal = null;
        }
        else if (gains.DistinctBy(gain => gain.ElevationDeg).Count() == 1)
        {
            vertical = null;
            horizontal = horizontal with { Centre = horizontal.Centre with { X = box.Centre.X } };
        }

        vertical?.DrawGrid(figure, "Elevation");
        horizontal?.DrawGrid(figure, "Azimuth");
        return (vertical, horizontal);
    }

    /// <summary>The direction of the most gain. Of equal ones it is the first clockwise from ahead, and then the lowest.</summary>
    private static Gain MainLobe(Gain[] gains)
    {
        static (double, double, double) Rank(Gain gain) =>
            (Math.Round(gain.Dbi, 6), -gain.AzimuthDeg, -gain.ElevationDeg);
        Gain Peak(double steepestDeg) => gains.MaxBy(gain => (gain.ElevationDeg <= steepestDeg, Rank(gain)));
        Gain peak = Peak(90);
        return peak.ElevationDeg <= SteepDeg ? peak : Peak(SteepCutDeg);
    }

    /// <summary>From the horizon ahead, over the zenith, to the horizon behind.</summary>
    private static IEnumerable<(double AngleDeg, Gain Gain)> VerticalCut(Gain[] gains, double azimuthDeg)
    {
        IEnumerable<Gain> ahead = gains.Where(gain => gain.AzimuthDeg == azimuthDeg);
        IEnumerable<Gain> behind = gains.Where(
            gain => Math.Abs(Math.Abs(gain.AzimuthDeg - azimuthDeg) - 180) < 1e-6);
        return ahead
            .Select(gain => (gain.ElevationDeg, gain))
            .Concat(behind.Select(gain => (180 - gain.ElevationDeg, gain)));
    }

    private static IEnumerable<(double AngleDeg, Gain Gain)> HorizontalCut(Gain[] gains, double elevationDeg) =>
        gains.Where(gain => gain.ElevationDeg == elevationDeg).Select(gain => (gain.AzimuthDeg, gain));
}
