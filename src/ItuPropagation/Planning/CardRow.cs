using ItuPropagation.Geodesy;
using ItuPropagation.IO.Cards;
using ItuPropagation.Places;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A row of an hour-by-hour table or of a plan, as a card takes it.</summary>
internal sealed class CardRow(Row row)
{
    private static readonly QuantityAttribute Number = new(Unit.None), Megahertz = new(Unit.MHz), Watts = new(Unit.W);
    private static readonly QuantityListAttribute Numbers = new(Unit.None);
    private static readonly MonthListAttribute MonthList = new();
    private static readonly HourListAttribute HourList = new();
    private static readonly FlagAttribute Flag = new();

    public void AddTo(NetCard card)
    {
        var months = (int[]?)row.Read(MonthList, nameof(HfChannelHour.Month), nameof(HfAssignment.Months));
        var utcHours = (int[]?)row.Read(HourList, nameof(HfChannelHour.UtcHour), nameof(HfAssignment.UtcHours));
        bool isLink = row.Has(nameof(HfLinkResult.From)) && row.Has(nameof(HfLinkResult.To)) && !row.Has(nameof(HfRouteChannel.RouteKm));
        bool hasChannel = row.Layout.IndexOf(nameof(HfChannelHour.FrequencyMHz)) >= 0 && row.Has(nameof(HfChannelHour.IsMet));
        if (months is null || utcHours is null || !isLink || !hasChannel)
        {
            throw new PropagationException(
                "InvalidCardRow",
                "A card needs each fixed link's channel by month and hour. Pipe from Find-HfChannelSet -Table, Find-HfFrequency -Table, "
                + "New-HfFrequencyPlan or Test-HfFrequencyPlan.");
        }

        if ((double?)row.Read(Number, nameof(HfChannelRank.Ranking)) > 1)
        {
            return;
        }

        CardLink link = Link();
        var cell = new CardCell((double?)row.Read(Megahertz, nameof(HfChannelHour.FrequencyMHz)), IsSet(nameof(HfChannelHour.IsMet)));
        foreach (CardMonth month in months.Select(Month))
        {
            Array.ForEach(utcHours, utcHour => card.Add(link, month, utcHour, cell));
        }

        AddBasis(card);
    }

    private static CardStation Station(string? name, string position, double? powerW, string? antenna) => new(
        name ?? PlaceLabel.TownName(position),
        PlaceLabel.TrySplit(position, out _, out Position place) ? InvariantText.Of($"{place.LatitudeDeg:0.##},{place.LongitudeDeg:0.##}") : position,
        powerW,
        antenna);

    private bool IsSet(string column) => row.Read(Flag, column) is SwitchParameter { IsPresent: true };

    private CardLink Link()
    {
        (string from, string to) = (row.Text(nameof(HfLinkResult.From))!, row.Text(nameof(HfLinkResult.To))!);
        (string? fromName, string? toName) = (row.Text(nameof(HfLinkResult.FromName)), row.Text(nameof(HfLinkResult.ToName)));
        bool isTwoWay = IsSet(nameof(HfLinkResult.TwoWay));
        var powerW = (double?)row.Read(Watts, nameof(HfLinkResult.PowerW));
        double? returnPowerW = isTwoWay ? (double?)row.Read(Watts, nameof(HfLinkResult.ReturnPowerW)) ?? powerW : null;
        string? name = row.Text(nameof(HfLinkResult.Name));
        bool isMadeName = name == $"{from} to {to}" || name == $"{fromName} to {toName}";
        return new CardLink(
            isMadeName ? null : name,
            Station(fromName, from, powerW, row.Text(nameof(HfLinkResult.TxAntenna))),
            Station(toName, to, returnPowerW, row.Text(nameof(HfLinkResult.RxAntenna))),
            isTwoWay);
    }

    private CardMonth Month(int month)
    {
        var numbers = (double[]?)row.Read(Numbers, nameof(HfChannelHour.SunspotNumber), nameof(HfAssignment.SunspotNumbers));
        string sunspots = numbers is null ? "unknown" : string.Join(" and ", numbers.Select(number => InvariantText.Of($"{number:0.#}")));
        GivenTime? time = row.Text(nameof(HfChannelHour.TimeUtc)) is { } text ? GivenTime.TryParse(text, TimeZoneInfo.Utc) : null;
        return new CardMonth(time is { HasDate: true } dated ? dated.Clock.Year : null, month, sunspots);
    }

    private void AddBasis(NetCard card)
    {
        if (row.Read(Number, nameof(HfLinkResult.RequiredReliabilityPercent)) is double percent)
        {
            string figure = row.Text(nameof(HfLinkResult.Criterion)) == "Usable" ? "usable, by sky or ground wave," : "reliable by sky wave";
            string service = row.Text(nameof(HfLinkResult.Service)) ?? "the service";
            card.AddBasis(InvariantText.Of($"The need is for {service} to be {figure} {percent:0.#}% of the time."));
        }

        if (row.Text(nameof(HfLinkResult.Method)) is { } method)
        {
            string maps = row.Text(nameof(HfLinkResult.DataSource)) == "Itu" ? "ITU's maps" : "the built-in ionosphere";
            card.AddBasis($"Sky wave by {method}, with {maps}.");
        }

        if (row.Text(nameof(HfLinkResult.IonosphereSource)) is { } source)
        {
            card.AddBasis($"Daily ionosphere: {source}.");
        }
    }
}
