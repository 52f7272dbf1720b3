using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>The column to the right of a plot that says what its colours and signs mean.</summary>
internal sealed class Legend(double top)
{
    private const double Left = Figure.PlotLeft + Figure.PlotWidth + 20;
    private const double SampleWidth = 28, LineHeight = 15, RowGap = 2, SectionGap = 8;

    public XElement Drawing { get; } = Svg.Layer("legend");

    public double Bottom { get; private set; } = top;

    /// <summary>Adds a row. The sample is drawn around the point that it is given.</summary>
    public void Add(string label, Func<Xy, XElement> sample)
    {
        Drawing.Add(sample(new Xy(Left + (SampleWidth / 2), Bottom + 8)));
        AddText(label, Left + SampleWidth + 7, bold: false);
    }

    public void Add(string label, Pen pen) =>
        Add(label, at => Svg.Line(pen, at.Moved(-SampleWidth / 2, 0), at.Moved(SampleWidth / 2, 0)));

    public void Add(string label, string fill, string? stroke = null) =>
        Add(label, at => Svg.Rectangle(Swatch(at), fill, stroke));

    public void Add(string title, ColourScale scale)
    {
        AddText(title, Left, bold: true);
        foreach (Band band in scale.Bands.Reverse())
        {
            if (band.Shade is { } shade)
            {
                Add(band.Label, shade.Hex);
            }
            else
            {
                Add(band.Label, at => Svg.Rectangle(Swatch(at).Grown(-0.5), "none", "#aaa"));
            }
        }

        Bottom += SectionGap;
    }

    /// <summary>Adds scales in one place, of which a page's selector shows one at a time.</summary>
    public void AddAlternatives(string selector, IEnumerable<(string Title, ColourScale Scale)> scales)
    {
        double start = Bottom;
        foreach ((int option, (string title, ColourScale scale)) in scales.Index())
        {
            var part = new Legend(start);
            part.Add(title, scale);
            Drawing.Add(Svg.When(selector, option, part.Drawing.Elements()));
            Bottom = Math.Max(Bottom, part.Bottom);
        }
    }

    private static Box Swatch(Xy at) => Box.Around(at.Moved(0, 0.5), SampleWidth, LineHeight + RowGap);

    private void AddText(string text, double left, bool bold)
    {
        foreach (string line in TextLayout.Wrap(text, Figure.Width - left - 4, 12))
        {
            Bottom += LineHeight;
            Drawing.Add(Svg.Text(new Xy(left, Bottom - 3), line, bold: bold));
        }

        Bottom += RowGap;
    }
}
