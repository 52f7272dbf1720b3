using System.Xml.Linq;
using static ItuPropagation.InvariantText;
using Day =
    System.Collections.Generic.Dictionary<(int Hour, double FrequencyMHz), ItuPropagation.IO.Charts.HourCell>;

namespace ItuPropagation.IO.Charts;

/// <summary>A value by hour and frequency. Each frequency has a row, and the MUF runs between the rows.</summary>
internal sealed class HourFrequencyChart(ResultSample sample) : Chart
{
    private const int MostLabelledRows = 20;

    /// <summary>With more rows than this the cells have no room for numbers, and the FOT is drawn in their place.</summary>
    private const int MostNumberedRows = 16;

    /// <summary>More places than this, or a grid of them, are a map and not a list of circuits.</summary>
    private const int MostPlaces = 60;

    private static readonly Pen MufPen =
        new(Svg.Paper, 1.6, Halo: "#000"), FotPen = MufPen with { Dashes = "4 4" };

    private readonly HourTable results = new(sample);

    public override int MostResults => HourTable.MostResults;

    public static bool Suits(ResultSample sample)
    {
        int places = sample.Placing.Places.Length;
        bool isOneCell = sample.CountOf("UtcHour") == 1 && sample.CountOf("FrequencyMHz") == 1;
        return places < 3 || (places <= MostPlaces && !isOneCell && !sample.Placing.IsGrid);
    }

    public override void Add(ResultRow row) => results.Add(row);

    public override Figure Draw()
    {
        ColourScale scale = results.Scale();
        Day[] days = [.. results.Table.Cases.Select(item => item.Points)];
        int[] hours = [.. days.SelectMany(day => day.Keys).Select(key => key.Hour)];
        double[] rowsMHz =
            [.. days.SelectMany(day => day.Keys).Select(key => key.FrequencyMHz).Distinct().Order()];

        Figure figure = results.Table.NewFigure(sample.Request, $"{results.Value.Title} by hour and frequency");
        figure.AddNote(results.Value.Note);
        double heightPx = Math.Clamp(40 * rowsMHz.Length, 120, Figure.PlotHeight);
        PlotArea area = figure.AddAxes(Scale.Hours(hours.Min(), hours.Max()), RowScale(rowsMHz), heightPx);
        var grid = new Grid(area, rowsMHz);
        figure.Reach = new Xy(area.Cell(0, 0).Width / 2, area.Cell(0, 0).Height / 2);

        bool hasNumbers = rowsMHz.Length <= MostNumberedRows;
        figure.Legend.Add(results.Value.AxisTitle, scale);
        if (rowsMHz.Length > 1 && days[0].Values.First().MufMHz is not null)
        {
            figure.Legend.Add("Operational MUF", MufPen);
            if (!hasNumbers)
            {
                figure.Legend.Add("FOT", FotPen);
            }
        }

        foreach (int index in figure.SelectCases(results.Table.Labels()))
        {
            Cell[] cells = grid.Cells(days[index], scale);
            figure.Draw(Svg.When(
                Figure.CaseSelector,
                index,
                Svg.Cells(cells.Select(cell => (cell.Box, cell.Shade.Hex))),
                grid.Line(days[index], MufPen, cell => cell.MufMHz),
                hasNumbers ? Numbers(cells) : grid.Line(days[index], FotPen, cell => cell.FotMHz)));
            foreach (Cell cell in cells)
            {
                figure.AddSpot(cell.Box.Centre, cell.Label, results.Value.Describe(cell.Value), index);
            }
        }

        return figure;
    }

    private static Scale RowScale(double[] rowsMHz)
    {
        int stride = ((rowsMHz.Length - 1) / MostLabelledRows) + 1;
        IEnumerable<Tick> ticks = rowsMHz.Select((frequency, row) => new Tick(row, Of($"{frequency:0.###}")));
        return new Scale("Frequency, MHz", -0.5, rowsMHz.Length - 0.5) { Ticks = [.. ticks.Where((_, row) => row % stride == 0)] };
    }

    /// <summary>The number in each cell, outlined in the cell's colour so that a line behind it does not hide it.</summary>
    private static XElement Numbers(Cell[] cells)
    {
        XElement numbers = Svg.Element("g", ("text-anchor", "middle"));
        foreach (IGrouping<Shade, Cell> alike in cells.GroupBy(cell => cell.Shade))
        {
            string ink = alike.Key.IsDark ? Svg.Paper : "#000";
            numbers.Add(Svg.Group(alike.Select(Number)).Set(("fill", ink)).Outlined(alike.Key.Hex, 6));
        }

        return numbers;
    }

    private static XElement Number(Cell cell) =>
        Svg.Text(cell.Box.Centre.Moved(0, 4), TextLayout.Fixed(cell.Value, 0), 11);

    private sealed record Cell(Box Box, string Label, double Value, Shade Shade);

    /// <summary>The plot, with a row for each frequency.</summary>
    private sealed record Grid(PlotArea Area, double[] RowsMHz)
    {
        /// <summary>The cells that have a value, row by row.</summary>
        public Cell[] Cells(Day day, ColourScale scale)
        {
            List<Cell> cells = [];
            foreach ((int hour, double frequencyMHz) in day.Keys.OrderBy(key => (key.FrequencyMHz, key.Hour)))
            {
                if (day[(hour, frequencyMHz)].Value is { } value)
                {
                    Box box = Area.Cell(hour, Array.BinarySearch(RowsMHz, frequencyMHz));
                    string label = $"{Input.Hour(hour)}, {Input.Frequency(frequencyMHz)}";
                    cells.Add(new Cell(box, label, value, scale[value].Shade!));
                }
            }

            return [.. cells];
        }

        /// <summary>A frequency through the day. A single row gives it no scale.</summary>
        public XElement? Line(Day day, Pen pen, Func<HourCell, double?> read)
        {
            if (RowsMHz.Length == 1)
            {
                return null;
            }

            IEnumerable<Xy?> points = day
                .DistinctBy(cell => cell.Key.Hour)
                .OrderBy(cell => cell.Key.Hour)
                .Select(cell => PointAt(cell.Key.Hour, read(cell.Value)));
            return Svg.Lines(pen, Polyline.Stretches(points));
        }

        private Xy? PointAt(int hour, double? frequencyMHz) =>
            frequencyMHz is { } known ? Area.ToPixel(hour, RowOf(known)) : null;

        /// <summary>The place of a frequency among the rows, on a straight line through its neighbours.</summary>
        private double RowOf(double frequencyMHz)
        {
            int found = Array.BinarySearch(RowsMHz, frequencyMHz);
            int above = Math.Clamp(found < 0 ? ~found : found, 1, RowsMHz.Length - 1);
            return above - ((RowsMHz[above] - frequencyMHz) / (RowsMHz[above] - RowsMHz[above - 1]));
        }
    }
}
