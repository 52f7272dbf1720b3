using System.Globalization;

namespace ItuPropagation.IO.Cards;

/// <summary>A station as a card lists it. What no row told is null.</summary>
internal sealed record CardStation(string Name, string Position, double? PowerW, string? Antenna);

/// <summary>A link's channel in one hour; null if it has none.</summary>
internal readonly record struct CardCell(double? FrequencyMHz, bool IsMet);

/// <summary>What one page holds good for. The year is null for a month with no date.</summary>
internal sealed record CardMonth(int? Year, int Month, string SunspotNumbers);

/// <summary>A link, as a line of the card. The two directions of a conversation are one line.</summary>
/// <param name="Name">The link's own name, which labels it unless both its stations have names.</param>
/// <param name="From">The transmitter.</param>
/// <param name="To">The receiver.</param>
/// <param name="IsTwoWay">Whether its channel holds for the way back too.</param>
internal sealed record CardLink(string? Name, CardStation From, CardStation To, bool IsTwoWay)
{
    public string Label => Name ?? $"{From.Name} {(IsTwoWay ? '↔' : '→')} {To.Name}";
}

/// <summary>A line of a page: a cell for each hour UTC, or null where the link is off the air.</summary>
internal sealed record CardLine(string Label, CardCell?[] Cells);

/// <summary>A net's stations and channels, gathered hour by hour, to be laid out with a page for each month.</summary>
internal sealed class NetCard(string title, TimeZoneInfo zone)
{
    public const int HoursPerDay = 24;

    /// <summary>More than anyone would print.</summary>
    private const int MostLines = 100_000;

    private readonly OrderedDictionary<(string Name, string Position), CardStation> stations = [];
    private readonly OrderedDictionary<CardMonth, OrderedDictionary<string, CardLine>> pages = [];
    private readonly SortedSet<double> channelsMHz = [];
    private readonly List<string> bases = [];
    private int lineCount;

    public string Title => title;

    public bool IsEmpty => pages.Count == 0;

    public IEnumerable<CardStation> Stations => stations.Values;

    /// <summary>In rising order. A channel's number is its place here, from 1, and is the same on every page.</summary>
    public double[] ChannelsMHz => [.. channelsMHz];

    /// <summary>What the predictions assumed, in words.</summary>
    public string Basis => string.Join(' ', bases);

    public IEnumerable<CardPage> Pages => pages.Select(page => new CardPage(page.Key, [.. page.Value.Values], zone));

    public static string Kilohertz(double frequencyMHz) => (1000 * frequencyMHz).ToString("0.###", CultureInfo.InvariantCulture);

    public void AddBasis(string sentence)
    {
        if (!bases.Contains(sentence))
        {
            bases.Add(sentence);
        }
    }

    public void Add(CardLink link, CardMonth month, int utcHour, CardCell cell)
    {
        CardLine line = LineOf(link, month);
        if (line.Cells[utcHour] is { } earlier && earlier.FrequencyMHz != cell.FrequencyMHz)
        {
            throw new PropagationException(
                "ConflictingChannels",
                $"'{line.Label}' has two channels at {utcHour:00} UTC in month {month.Month}, and a card has room for one. Pipe in one table or plan.");
        }

        line.Cells[utcHour] = cell;
        AddStation(link.From);
        AddStation(link.To);
        if (cell.FrequencyMHz is { } frequencyMHz)
        {
            channelsMHz.Add(frequencyMHz);
        }
    }

    private static string KeyOf(CardLink link)
    {
        string[] ends = [$"{link.From.Name}\n{link.From.Position}", $"{link.To.Name}\n{link.To.Position}"];
        if (link.IsTwoWay && link.Name is null)
        {
            Array.Sort(ends, StringComparer.Ordinal);
        }

        return $"{link.Name}\n{link.IsTwoWay}\n{ends[0]}\n{ends[1]}";
    }

    private CardLine LineOf(CardLink link, CardMonth month)
    {
        pages.TryAdd(month, []);
        string key = KeyOf(link);
        if (!pages[month].TryGetValue(key, out CardLine? line))
        {
            Check.InRange(++lineCount, 1, MostLines, "CardLineCount", "", "Make a card for part of the net, or for fewer months.");
            line = new CardLine(link.Label, new CardCell?[HoursPerDay]);
            pages[month].Add(key, line);
        }

        return line;
    }

    private void AddStation(CardStation station)
    {
        CardStation known = stations.GetValueOrDefault((station.Name, station.Position), station);
        stations[(station.Name, station.Position)] = known with
        {
            PowerW = known.PowerW ?? station.PowerW,
            Antenna = known.Antenna ?? station.Antenna,
        };
    }
}
