using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// A map whose sites are coloured by a value. A file shows the first case and hour, on the best frequency. A page also
/// holds all the values, and its script colours the sites again for whichever view is chosen.
/// </summary>
internal abstract class ValueMap : Chart
{
    /// <summary>The name of the page's selector of quantities.</summary>
    public const string QuantitySelector = "Quantity";

    /// <summary>What a mark is painted with, so that one attribute sets its colour.</summary>
    protected const string MarkColour = "currentColor";

    protected ValueMap(ResultSample sample, Func<ResultRow, Site?> siteOf, string? stationProperty)
    {
        Sample = sample;
        Values = new MapValues(sample, siteOf, stationProperty);
    }

    public override int MostResults => MapValues.MostResults;

    protected ResultSample Sample { get; }

    protected MapValues Values { get; }

    public override void Add(ResultRow row) => Values.Add(row);

    public override Figure Draw()
    {
        MapCase[] cases = Values.Cases();
        ColourScale[] scales = [.. Values.Quantities.Select((_, quantity) => Values.Scale(quantity))];
        Figure figure = Values.Table.NewFigure(Sample.Request, Title(Values.Quantities[0]));
        ChartValue? ours = Values.Quantities
            .Append(Values.Service)
            .FirstOrDefault(value => value is { IsOurs: true });
        figure.AddNote(ours?.Note);
        if (scales.Any(scale => scale.ClearsUnserved))
        {
            figure.AddNote(
                InvariantText.Of($"No service is under {ColourScale.LeastServicePercent} % of days"));
        }

        figure.Legend.AddAlternatives(
            QuantitySelector, Values.Quantities.Zip(
                scales, (value, scale) => (value.AxisTitle, scale.AsLegend())));

        MapCanvas map = StartMap(figure, cases);
        (int Day, double UtcHour)[] nights = [.. Instants(cases).OfType<(int, double)>().Distinct()];
        Night.Draw(map, nights);

        List<SiteLayout> layouts = [];
        foreach (int index in figure.SelectCases([.. cases.Select(item => item.Label)]))
        {
            MapCase item = cases[index];
            Reading?[] view = item.View(0, item.HasBest ? null : 0);
            CaseDrawing drawing = DrawCase(map, item, new MapColours(view, scales[0]), map.Labels.ForCase());
            map.Draw(Svg.When(Figure.CaseSelector, index, drawing.Values));
            map.DrawOver(Svg.When(Figure.CaseSelector, index, drawing.Over));
            map.DrawSign(Svg.When(Figure.CaseSelector, index, drawing.Signs));
            layouts.Add(drawing.Layout);
        }

        DescribeFirstView(figure, cases[0]);
        if (Sample.Request.IsPage)
        {
            figure.Values = new MapPage(Values, scales, nights, Sample.Request).Describe(cases, layouts, Title);
        }

        return map.Finish();
    }

    /// <summary>The stations of some cases, each once.</summary>
    protected static NamedPlace[] StationsOf(params IEnumerable<MapCase> cases) =>
    [
        .. cases
            .Where(item => item.StationText is not null)
            .Select(item => new NamedPlace(item.Station!.Value, PlaceText.Name(item.StationText)))
            .Distinct(),
    ];

    /// <summary>A mark for each site, in the order of the sites, which is how a page finds them.</summary>
    protected static XElement Marks(MapColours colours, Func<int, XElement> markOf)
    {
        XElement Coloured(int site) => markOf(site).Set(("color", colours[site] ?? "transparent"));
        return Svg.Layer("marks", Enumerable.Range(0, colours.View.Length).Select(Coloured));
    }

    protected abstract string Title(ChartValue value);

    /// <summary>Starts the map that holds every case, and adds the keys of its signs.</summary>
    protected abstract MapCanvas StartMap(Figure figure, MapCase[] cases);

    protected abstract CaseDrawing DrawCase(MapCanvas map, MapCase item, MapColours colours, MapLabels labels);

    private IEnumerable<(int, double)?> Instants(MapCase[] cases) => Sample.Request.IsPage
        ? cases.SelectMany(item => item.UtcHours.Select((_, hour) => item.Instant(hour)))
        : [cases[0].Instant(0)];

    private void DescribeFirstView(Figure figure, MapCase first)
    {
        ChartValue value = Values.Quantities[0];
        string frequency = first.HasBest ? MapCase.BestFrequency : first.FrequencyText(0);
        bool namesFrequency = !value.IsOfHour && !(value.IsFrequency && first.HasBest);
        figure.Caption = TextLayout.Join(
            ", ", first.Label, first.HourText(0), namesFrequency ? frequency : null);
        bool hasMoreFrequencies = first.Channels.Count() > 1 && !value.IsOfHour && !value.IsFrequency;
        figure.HasMoreViews |= first.UtcHours.Length > 1 || hasMoreFrequencies;
    }

    /// <summary>What a case adds to three layers of the map, and how a page finds its sites.</summary>
    protected sealed record CaseDrawing(XElement? Values, XElement? Over, XElement? Signs, SiteLayout Layout);
}
