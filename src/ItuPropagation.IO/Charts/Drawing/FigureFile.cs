using System.Net;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>Writes a figure as an SVG file, or as an HTML page that needs nothing else.</summary>
internal static class FigureFile
{
    private static readonly string[] Blanks = ["{{title}}", "{{picture}}", "{{data}}", "{{script}}"];

    public static void WriteSvg(Figure figure, Stream stream) => Write(stream, Picture(figure), "\n");

    public static void WriteHtml(Figure figure, Stream stream)
    {
        string[] page = Resource("Chart.html").Split(Blanks, StringSplitOptions.None);
        Write(stream, page[0], WebUtility.HtmlEncode(figure.Title), page[1], Picture(figure), page[2]);

        // The serializer escapes < and &, so no text of the user's can end the script element.
        JsonSerializer.Serialize(stream, PageData(figure), JsonSerializerOptions.Web);
        string mapScript = figure.Values is null ? "" : Resource("ValueMap.js");
        Write(stream, page[3], mapScript, Resource("Chart.js"), page[4]);
    }

    private static object PageData(Figure figure) => new
    {
        Plot = new[] { figure.Plot.Left, figure.Plot.Top, figure.Plot.Right, figure.Plot.Bottom },
        Cases = figure.Cases.Select(Svg.Printable),
        Reach = new[] { Round(figure.Reach.X + 0.02), Round(figure.Reach.Y + 0.02) },
        Spots = figure.Spots.Select(spot => new object?[]
        {
            Round(spot.At.X), Round(spot.At.Y), Svg.Printable(spot.Label), Svg.Printable(spot.Reading), spot.Case,
        }),
        figure.Projection,
        figure.Values,
    };

    private static double Round(double pixels) => Math.Round(pixels, 2);

    private static string Picture(Figure figure) => figure.ToSvg().ToString(SaveOptions.DisableFormatting);

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(FigureFile).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static void Write(Stream stream, params ReadOnlySpan<string> texts)
    {
        foreach (string text in texts)
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
