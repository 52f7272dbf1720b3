using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>A place in the picture where the pointer brings up a reading, in one case or in all.</summary>
internal readonly record struct Spot(Xy At, string Label, string Reading, int? Case);

/// <summary>A picture in the making: a heading, a plot, a legend on the right, and the method at the foot.</summary>
internal sealed class Figure
{
    public const double Width = 1000, PlotLeft = 76, PlotWidth = 720, PlotHeight = 400;

    public const string Font = "Helvetica, Arial, sans-serif";

    /// <summary>The name of the page's selector of cases.</summary>
    public const string CaseSelector = "Case";

    private const double TextWidth = Width - PlotLeft - 20, AxisRoom = 56;

    private readonly XElement heading = Svg.Group(), under = Svg.Group(), over = Svg.Group();
    private readonly XElement margin = Svg.Group();
    private readonly List<string> notes;
    private readonly string subtitle;
    private readonly ChartRequest request;
    private double roomBelow = AxisRoom;

    /// <summary>Starts a picture, under the user's title if there is one.</summary>
    public Figure(ChartRequest request, string usualTitle, string subtitle, string method)
    {
        this.request = request;
        this.subtitle = subtitle;
        Title = Svg.Printable(request.Title ?? usualTitle);
        notes = [method];

        double y = 8;
        foreach (string line in TextLayout.Wrap(Title, TextWidth, 20))
        {
            y += 23;
            heading.Add(Svg.Text(new Xy(PlotLeft, y), line, 18, bold: true).Set(("class", "title")));
        }

        y += 3;
        foreach (string line in TextLayout.Wrap(subtitle, TextWidth, 12))
        {
            y += 17;
            heading.Add(Svg.Text(new Xy(PlotLeft, y), line, colour: Svg.FaintInk));
        }

        Top = y + 30;
        Legend = new Legend(Top);
    }

    public string Title { get; }

    /// <summary>Where the plot starts, below the heading and a line for the caption.</summary>
    public double Top { get; }

    /// <summary>The rectangle to which drawings are clipped.</summary>
    public Box Plot { get; private set; }

    public Legend Legend { get; }

    public List<Spot> Spots { get; } = [];

    /// <summary>How far from a spot, across and down, the pointer still reads it.</summary>
    public Xy Reach { get; set; } = new(40, 40);

    /// <summary>The labels of the cases that a page shows one at a time.</summary>
    public string[] Cases { get; private set; } = [];

    /// <summary>The words for the first view.</summary>
    public string Caption { get; set; } = "";

    /// <summary>Whether there are views besides the first, which only a page can hold.</summary>
    public bool HasMoreViews { get; set; }

    /// <summary>For a map, what the page's script needs to know of its projection.</summary>
    public object? Projection { get; set; }

    /// <summary>For a map of values, those from which the page's script draws each view.</summary>
    public object? Values { get; set; }

    public PlotArea AddAxes(Scale x, Scale y, double height = PlotHeight, Scale? right = null)
    {
        double width = right is null ? PlotWidth : PlotWidth - AxisRoom;
        var area = new PlotArea(new Box(PlotLeft, Top, PlotLeft + width, Top + height), x, y) { Right = right };
        heading.Add(area.DrawAxes(), Svg.Rectangle(area.Box, "none", Svg.FaintInk));
        Reserve(area.Box);
        return area;
    }

    /// <summary>Sets the plot's rectangle, and the room between it and the foot.</summary>
    public void Reserve(Box plot, double roomBelowPx = AxisRoom) => (Plot, roomBelow) = (plot, roomBelowPx);

    public void Draw(params object?[] content) => under.Add(content);

    /// <summary>Draws above all that <see cref="Draw"/> does.</summary>
    public void DrawOver(params object?[] content) => over.Add(content);

    /// <summary>Draws without clipping to the plot.</summary>
    public void DrawInMargin(params object?[] content) => margin.Add(content);

    /// <summary>Adds words to the foot.</summary>
    public void AddNote(string? note) => notes.Add(note ?? "");

    /// <summary>Adds a spot, unless it is outside the plot.</summary>
    public void AddSpot(Xy at, string label, string reading, int? inCase = null)
    {
        if (Plot.Contains(at))
        {
            Spots.Add(new Spot(at, label, reading, inCase));
        }
    }

    /// <summary>Gives a page a selector of cases, and returns those to draw: all of them, or the first for a file.</summary>
    public IEnumerable<int> SelectCases(string[] labels)
    {
        Cases = labels;
        Caption = labels[0];
        HasMoreViews = labels.Length > 1;
        return Enumerable.Range(0, request.IsPage ? labels.Length : 1).Select(index =>
        {
            request.Stopping.ThrowIfCancellationRequested();
            return index;
        });
    }

    public XElement ToSvg()
    {
        XElement foot = Svg.Layer("foot");
        double y = Math.Max(Plot.Bottom + roomBelow, Legend.Bottom);
        string footText = TextLayout.Join(TextLayout.Separator, [.. notes, "ItuPropagation"]);
        foreach (string line in TextLayout.Wrap(footText, TextWidth, 10))
        {
            y += 14;
            foot.Add(Svg.Text(new Xy(PlotLeft, y), line, 11, colour: Svg.FaintInk));
        }

        double height = Math.Ceiling(y + 14);
        string caption = TextLayout.Wrap(Caption, TextWidth, 14).FirstOrDefault("");
        return Svg.Element("svg", ("width", Width), ("height", height))
            .Set(("viewBox", InvariantText.Of($"0 0 {Width} {height}")), ("role", "img"))
            .Set(("font-family", Font), ("fill", Svg.Ink), ("stroke-linejoin", "round"))
            .With(
                Svg.Element("title").With(Title),
                Svg.Element("desc").With(Svg.Printable(subtitle)),
                Svg.Element("clipPath", ("id", "plot")).With(Svg.Rectangle(Plot, null)),
                Svg.Rectangle(new Box(0, 0, Width, height), Svg.Paper),
                heading,
                Svg.Text(new Xy(PlotLeft, Top - 8), caption, 13, bold: true).Set(("id", "caption")),
                Svg.Group(under, over).Set(("clip-path", "url(#plot)")),
                margin,
                Legend.Drawing,
                foot);
    }
}
