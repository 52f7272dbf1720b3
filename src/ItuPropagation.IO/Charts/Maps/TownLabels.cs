using System.Xml.Linq;
using ItuPropagation.Places;

namespace ItuPropagation.IO.Charts;

/// <summary>Names the largest towns in view, spread over the map. A page has more for each doubling of its zoom.</summary>
internal static class TownLabels
{
    private const double DotPx = 2, SpacingPx = 52;
    private const int MostCandidates = 2500;

    /// <summary>The zooms from which towns appear, each with the most that are there by then.</summary>
    private static readonly (int Zoom, int MostTowns)[] Stages = [(1, 26), (2, 90), (4, 260), (8, 500)];

    public static XElement Draw(MapView view, MapLabels labels, bool isPage)
    {
        List<(string Name, Xy At)> waiting =
        [
            .. Gazetteer.LargestFirst
                .Where(town => !town.IsDistrict)
                .SelectMany(town => view.Locate(town.Position).Select(at => (town.Name, at)))
                .Take(MostCandidates),
        ];
        List<Xy> named = [];
        XElement towns = Svg.Layer("towns");
        foreach ((int zoom, int mostTowns) in isPage ? Stages : Stages[..1])
        {
            XElement stage = Svg.Element("g", ("data-zoom", zoom), ("display", zoom == 1 ? null : "none"));

            // Small towns do not fill the gaps that are left between large ones.
            foreach ((string name, Xy at) in waiting.Take(5 * mostTowns))
            {
                bool isCrowded = named.Exists(other => zoom * (other - at).Length < SpacingPx);
                if (named.Count == mostTowns || isCrowded || !labels.IsFree(at, DotPx, zoom))
                {
                    continue;
                }

                if (labels.Beside(at, DotPx + 1, name, LabelStyle.Town, zoom) is { } label)
                {
                    labels.Reserve(at, DotPx);
                    named.Add(at);
                    stage.Add(
                        label.With(Svg.Circle(default, DotPx, Svg.Ink, Svg.Paper).Set(("stroke-width", 0.8))));
                }
            }

            towns.Add(stage);
        }

        return towns;
    }
}
