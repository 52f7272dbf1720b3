using ItuPropagation.MfPlanning;
using static ItuPropagation.InvariantText;
using Bearing = (double AzimuthDeg, double ElevationDeg);

namespace ItuPropagation.IO.Charts;

/// <summary>
/// The field of LF and MF antennas in a polar plot with a linear scale, as licences show it: by azimuth with
/// north at the top, or for one or two azimuths by elevation.
/// </summary>
internal sealed class MfPatternChart(ResultSample sample) : Chart
{
    private const double RadiusPx = 210;

    private static readonly Pen GridPen = new(Svg.GridInk, 1), RimPen = new("#888", 1);

    private readonly CaseTable<Bearing, PatternFields> table = new(Palette.MostCurves, sample.Inputs());

    public override void Add(ResultRow row)
    {
        double Field(string name) => Check.NotNegative(row.Optional(name) ?? row.Required("AugmentedMvm"), name);
        Bearing bearing = (Numeric.Mod(row.Required("AzimuthDeg"), 360), Check.InRange(row.Required("ElevationDeg"), 0, 90, "ElevationDeg"));
        table.Add(
            row, bearing, new PatternFields(Field("TheoreticalMvm"), Field("StandardMvm"), Field("AugmentedMvm")));
    }

    public override Figure Draw()
    {
        bool isVertical =
            table.Cases.SelectMany(item => item.Points.Keys).DistinctBy(key => key.AzimuthDeg).Count() <= 2;
        List<Curve> curves = Curves(isVertical);
        double greatestMvm = curves.SelectMany(curve => curve.Points).Max(point => point.FieldMvm);
        if (greatestMvm < 1e-9)
        {
            throw ChartErrors.NothingToDraw("field");
        }

        Figure figure = table.NewFigure(sample.Request, "Field at 1 km, mV/m");
        double radiusPx = isVertical ? 1.6 * RadiusPx : RadiusPx;
        double heightPx = isVertical ? radiusPx : 2 * radiusPx;
        var box = new Box(
            Figure.PlotLeft - 50,
            figure.Top - 20,
            Figure.PlotLeft + Figure.PlotWidth + 10,
            figure.Top + heightPx + 50);
        figure.Reserve(box);
        var centre = new Xy(isVertical ? box.Centre.X - radiusPx / 2 : box.Centre.X, figure.Top + radiusPx + 14);
        var plot = new Polar(centre, radiusPx, greatestMvm, isVertical);
        plot.DrawGrid(figure);
        foreach ((int index, Curve curve) in curves.Index())
        {
            plot.Draw(figure, curve, Palette.Curve(index));
        }

        return figure;
    }

    /// <summary>
    /// A lone cut shows its three patterns, where they differ. Several cuts show the augmented pattern of each.
    /// </summary>
    private List<Curve> Curves(bool isVertical)
    {
        double CutOf(Bearing key) => isVertical ? key.AzimuthDeg : key.ElevationDeg;
        double AngleOf(Bearing key) => isVertical ? key.ElevationDeg : key.AzimuthDeg;
        List<(string Label, KeyValuePair<Bearing, PatternFields>[] Points)> cuts = [];
        foreach ((Case<Bearing, PatternFields> item, string name) in table.Cases.Zip(table.Labels()))
        {
            var all = item.Points.GroupBy(point => CutOf(point.Key)).OrderBy(cut => cut.Key).ToList();
            int stride = (int)Math.Ceiling((double)all.Count / (Palette.MostCurves / table.Cases.Count));
            foreach (var cut in all.Where((_, index) => index % stride == 0))
            {
                string label =
                    TextLayout.Join(", ", name, Of($"{(isVertical ? "azimuth" : "elevation")} {cut.Key:0.#}°"));
                cuts.Add((label, [.. cut.OrderBy(point => AngleOf(point.Key))]));
            }
        }

        Curve CurveOf(int cut, string pattern, Func<PatternFields, double> field) => new(
            TextLayout.Join(", ", pattern, cuts[cut].Label), [.. cuts[cut].Points.Select(point => (AngleOf(point.Key), field(point.Value)))]);
        if (cuts.Count > 1)
        {
            return [.. Enumerable.Range(0, cuts.Count).Select(cut => CurveOf(cut, "", fields => fields.AugmentedMvm))];
        }

        Curve[] three =
        [
            CurveOf(0, "Theoretical", fields => fields.TheoreticalMvm),
            CurveOf(0, "Standard", fields => fields.StandardMvm),
            CurveOf(0, "Augmented", fields => fields.AugmentedMvm),
        ];
        return [.. three.Where((curve, i) => i == 0 || !curve.Points.SequenceEqual(three[i - 1].Points))];
    }

    private sealed record Curve(string Label, (double AngleDeg, double FieldMvm)[] Points);

    private sealed class Polar(Xy centre, double radiusPx, double greatestMvm, bool isVertical)
    {
        private readonly double ringMvm = Numeric.RoundStep(greatestMvm / 5);

        private int Rings => (int)Math.Ceiling(greatestMvm / ringMvm - 1e-9);

        public void DrawGrid(Figure figure)
        {
            int turnDeg = isVertical ? 90 : 360;
            for (int angleDeg = 0; angleDeg <= Math.Min(turnDeg, 330); angleDeg += isVertical ? 15 : 30)
            {
                string label = angleDeg == 0 && !isVertical ? "N" : Of($"{angleDeg}°");
                figure.Draw(Svg.Line(GridPen, centre, At(angleDeg, radiusPx)));
                figure.Draw(Svg.Text(At(angleDeg, radiusPx + 19).Moved(0, 4), label, anchor: "middle"));
            }

            for (int ring = 1; ring <= Rings; ring++)
            {
                double ringPx = radiusPx * ring / Rings;
                Xy[] line = [.. Enumerable.Range(0, turnDeg + 1).Select(angleDeg => At(angleDeg, ringPx))];
                Xy label = isVertical ? centre.Moved(ringPx, 17) : centre.Moved(14, 13 - ringPx);
                figure.Draw(Svg.Line(ring == Rings ? RimPen : GridPen, line));
                figure.DrawOver(
                    Svg.Text(label, TextLayout.Short(Math.Round(ring * ringMvm, 9)), 11, "middle", Svg.FaintInk));
            }
        }

        public void Draw(Figure figure, Curve curve, Pen pen)
        {
            List<Xy> line = [];
            foreach ((double angleDeg, double fieldMvm) in curve.Points)
            {
                line.Add(At(angleDeg, radiusPx * fieldMvm / (Rings * ringMvm)));
                figure.AddSpot(line[^1], curve.Label, Of($"{angleDeg:0.#}°: {fieldMvm:0.00} mV/m"));
            }

            if (!isVertical && line.Count > 2)
            {
                line = Dial.FromWidestGap(line, Array.ConvertAll(curve.Points, point => point.AngleDeg));
            }

            figure.Draw(
                Svg.Layer("curve", line.Count == 1 ? Svg.Circle(line[0], 3, pen.Colour) : Svg.Line(pen, line)));
            figure.Legend.Add(curve.Label, pen);
        }

        private Xy At(double angleDeg, double distancePx)
        {
            (double sin, double cos) = double.SinCosPi((isVertical ? angleDeg : 90 - angleDeg) / 180);
            return centre.Moved(distancePx * cos, -distancePx * sin);
        }
    }
}
