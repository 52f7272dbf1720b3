using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

internal sealed record LabelStyle(double Size, string Colour, bool IsBold = false)
{
    public static readonly LabelStyle Town = new(10, "#111"), Faint = new(10, Svg.FaintInk);
    public static readonly LabelStyle Strong = new(12, "#000", IsBold: true);
    public static readonly LabelStyle Value = new(10, "#000", IsBold: true);
}

/// <summary>Places labels on a map so that none covers another label or a sign. One that finds no room is left out.</summary>
internal sealed class MapLabels(MapView view)
{
    /// <summary>Where a label is tried, as steps across and down from its point.</summary>
    private static readonly Xy[] Sides =
        [new(1, 0), new(-1, 0), new(0, -1), new(0, 1), new(1, -1), new(1, 1), new(-1, -1), new(-1, 1)];

    /// <summary>The room that is taken: around a point, which moves away from the others when a page is zoomed.</summary>
    private readonly List<(Xy At, Box Around)> taken = [];

    private MapLabels? whole;

    /// <summary>Labels for one case of several. They may cover those of other cases, and later labels avoid them all.</summary>
    public MapLabels ForCase() => new(view) { whole = this };

    public void Reserve(Box room) => Take(room.Centre, room.Moved(-1 * room.Centre));

    public void Reserve(Xy at, double radiusPx) => Take(at, Box.Around(default, 2 * radiusPx, 2 * radiusPx));

    public bool IsFree(Xy at, double radiusPx, double zoom) =>
        IsFree(at, Box.Around(default, 2 * radiusPx, 2 * radiusPx), zoom);

    /// <summary>A label beside a sign of some radius, as a page has it from a zoom on.</summary>
    public XElement? Beside(Xy at, double radiusPx, string text, LabelStyle style, double zoom = 1)
    {
        Box size = SizeOf(text, style);
        foreach (Xy side in Sides)
        {
            Box reach = size.Grown(radiusPx + 0.1);
            Box around = size.Moved(new Xy(side.X * reach.Right, side.Y * reach.Bottom));
            if (IsFree(at, around, zoom))
            {
                return Place(at, around, text, style);
            }
        }

        return null;
    }

    /// <summary>A label centred on the first of some points that has room.</summary>
    public XElement? Over(IEnumerable<Xy> points, string text, LabelStyle style)
    {
        Box around = SizeOf(text, style);
        return points
            .Where(at => IsFree(at, around, 1))
            .Select(at => Place(at, around, text, style))
            .FirstOrDefault();
    }

    private static Box SizeOf(string text, LabelStyle style) =>
        Box.Around(
            default, (TextLayout.Width(text, style.Size) * (style.IsBold ? 1.06 : 1)) + 2, style.Size + 3);

    private bool IsFree(Xy at, Box around, double zoom)
    {
        bool isInView = around.Corners().All(corner => view.Shows(at + (1 / zoom * corner)));
        Box room = around.Moved(zoom * at);
        return isInView && !taken.Exists(other => room.Overlaps(other.Around.Moved(zoom * other.At)));
    }

    private void Take(Xy at, Box around)
    {
        taken.Add((at, around));
        whole?.Take(at, around);
    }

    /// <summary>The text starts at the edge nearest its point, since its true width is less than its room.</summary>
    private XElement Place(Xy at, Box around, string text, LabelStyle style)
    {
        Take(at, around);
        (double x, string? anchor) = around switch
        {
            { Left: > 0 } => (around.Left + 1, null),
            { Right: < 0 } => (around.Right - 1, "end"),
            _ => (0.0, "middle"),
        };
        var baseline = new Xy(x, around.Centre.Y + (0.35 * style.Size));
        XElement label = Svg.Text(baseline, text, style.Size, anchor, style.Colour, style.IsBold);
        return Svg.Pin(at, label.Outlined(Svg.Paper, 2.6).Set(("stroke-opacity", "0.75")));
    }
}
