using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;

namespace ItuPropagation.IO.Charts;

/// <summary>A rectangle of the picture with its axes, which OxyPlot draws.</summary>
internal sealed record PlotArea(Box Box, Scale X, Scale Y)
{
    /// <summary>Points beyond this many plot sizes are pulled in, to keep their coordinates short.</summary>
    private const double Farthest = 1000;

    /// <summary>A second scale on the right.</summary>
    public Scale? Right { get; init; }

    public Xy ToPixel(double x, double y)
    {
        double across = Math.Clamp(X.Fraction(x), -Farthest, Farthest);
        double up = Math.Clamp(Y.Fraction(y), -Farthest, Farthest);
        return new Xy(double.Lerp(Box.Left, Box.Right, across), double.Lerp(Box.Bottom, Box.Top, up));
    }

    public Xy ToPixel(Xy point) => ToPixel(point.X, point.Y);

    /// <summary>The rectangle around a point that is one unit of each axis in size.</summary>
    public Box Cell(double x, double y)
    {
        Xy topLeft = ToPixel(x - 0.5, y + 0.5);
        Xy bottomRight = ToPixel(x + 0.5, y - 0.5);
        return new Box(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y);
    }

    /// <summary>The grid, ticks, labels and titles.</summary>
    public XElement DrawAxes()
    {
        const double Room = 100;
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = Figure.Font,
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(Box.Left, Box.Top, Room, Room),
            PlotAreaBorderThickness = new OxyThickness(0),
            TextColor = OxyColor.FromRgb(0x22, 0x22, 0x22),
            Axes = { ToAxis(X, AxisPosition.Bottom), ToAxis(Y, AxisPosition.Left) },
        };
        if (Right is not null)
        {
            model.Axes.Add(ToAxis(Right, AxisPosition.Right));
        }

        string svg = SvgExporter.ExportToString(
            model,
            Box.Right + Room,
            Box.Bottom + Room,
            isDocument: false,
            new TextMeasurer(),
            useVerticalTextAlignmentWorkaround: true);
        return Svg.Layer("axes", XElement.Parse(svg).Elements());
    }

    private static Axis ToAxis(Scale scale, AxisPosition position)
    {
        Axis axis = scale switch
        {
            { Ticks: { } ticks } => new GivenTicksAxis(ticks),
            { IsLogarithmic: true } => new LogarithmicAxis(),
            _ => new LinearAxis { MinorTickSize = 0 },
        };
        axis.Position = position;
        axis.Title = scale.Title;
        axis.Minimum = scale.Lowest;
        axis.Maximum = scale.Highest;
        axis.TitleFontSize = 13;
        axis.AxisTitleDistance = 10;
        axis.MajorTickSize = 5;
        axis.IntervalLength = position == AxisPosition.Bottom ? 70 : 45;
        axis.MajorGridlineColor = OxyColor.Parse(Svg.GridInk);
        axis.MinorGridlineColor = OxyColor.Parse("#efefef");
        axis.MajorGridlineStyle = position == AxisPosition.Right ? LineStyle.None : LineStyle.Solid;
        axis.MinorGridlineStyle = scale.IsLogarithmic ? LineStyle.Solid : LineStyle.None;
        axis.LabelFormatter = value => LabelAt(scale, value);
        return axis;
    }

    private static string LabelAt(Scale scale, double value) =>
        scale.Ticks?.MinBy(tick => Math.Abs(tick.At - value)).Label ?? TextLayout.Short(value);

    private sealed class GivenTicksAxis(IReadOnlyList<Tick> ticks) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorTickValues = [.. ticks.Select(tick => tick.At).Where(at => at >= Minimum && at <= Maximum)];
            majorLabelValues = majorTickValues;
            minorTickValues = [];
        }
    }

    /// <summary>Estimates the size of text, since no font is at hand and the reader's may differ.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(TextLayout.LetterWidth * fontSize * (text?.Length ?? 0), fontSize);
    }
}
