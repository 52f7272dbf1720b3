using System.Net;
using System.Text;

namespace ItuPropagation.IO.Cards;

/// <summary>Writes a card as one HTML file that prints a month on a page. It has no script, and needs no other file.</summary>
internal sealed class CardHtml(NetCard card, TextWriter html)
{
    /// <summary>A run of this many hours has room for the frequency beside the channel's number.</summary>
    private const int HoursForFrequency = 3;

    /// <summary>A longer list of stations is set in two columns.</summary>
    private const int MostStationsInColumn = 5;

    private const string Style = """
        @page { size: portrait; margin: 10mm }
        body { font: 9pt/1.2 system-ui, sans-serif; color: #000; background: #fff; max-width: 190mm; margin: 0 auto }
        * { print-color-adjust: exact; -webkit-print-color-adjust: exact; box-sizing: border-box }
        section + section { break-before: page }
        @media screen { section { margin: 10mm 0 16mm } }
        h1 { font-size: 15pt; margin: 0 0 2mm; display: flex; justify-content: space-between; gap: 6mm }
        p { margin: 1.5mm 0 }
        .note { font-size: 7.5pt }
        .channels { display: flex; flex-wrap: wrap; gap: 1mm; margin: 2mm 0; font-size: 10.5pt }
        .channels span { border: 0.2mm solid #555; padding: 0.8mm 2mm; white-space: nowrap }
        table { border-collapse: collapse; width: 100% }
        tr { break-inside: avoid }
        th { overflow-wrap: anywhere }
        .stations { display: flex; gap: 4mm; align-items: flex-start; font-size: 7.5pt; margin: 2mm 0 }
        .stations th, .stations td { text-align: left; padding: 0.3mm 2mm 0.3mm 0; border-bottom: 0.1mm solid #aaa }
        .hours { table-layout: fixed; font-size: 8pt }
        .hours col:first-child { width: 23% }
        .hours th, .hours td { border: 0.15mm solid #555; padding: 0.7mm 0; text-align: center }
        .hours td, .hours thead th { white-space: nowrap }
        .hours th:first-child { text-align: left; padding-left: 1mm }
        .hours tbody th, .hours .utc th { font-weight: normal }
        .hours.many { font-size: 7pt; line-height: 1.1 }
        .hours.many th, .hours.many td { padding-top: 0.2mm; padding-bottom: 0.2mm }
        .hours small { display: block; font-weight: normal }
        .unmet { background: repeating-linear-gradient(135deg, #fff 0 1mm, #ddd 1mm 1.3mm); font-style: italic }
        """;

    /// <summary>Above this many lines a page is set closer, which fits the 56 links of eight stations on it.</summary>
    private const int MostRoomyLines = 36;

    /// <summary>Light enough for black text, and by turns lighter and darker so that neighbours differ in grey too.</summary>
    private static readonly string[] Tints = ["#b3cde3", "#ffffcc", "#fbb4ae", "#dcf3d5", "#cdb8dc", "#ffe6c2", "#a9dcd3", "#fde4f1"];

    private readonly double[] channelsMHz = card.ChannelsMHz;

    public static void Write(NetCard card, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        new CardHtml(card, writer).WriteDocument();
    }

    private static string Text(string? text) => WebUtility.HtmlEncode(text ?? "");

    private static string Tint(int channel) => $"style=\"background: {Tints[channel % Tints.Length]}\"";

    private static string Power(double? powerW) => powerW switch
    {
        null => "",
        >= 1000 => InvariantText.Of($"{powerW / 1000:0.###} kW"),
        _ => InvariantText.Of($"{powerW:0.###} W"),
    };

    private void Line(FormattableString line) => html.WriteLine(FormattableString.Invariant(line));

    private void WriteDocument()
    {
        Line($"<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        Line($"<meta name=\"viewport\" content=\"width=device-width\">");
        Line($"<title>{Text(card.Title)}</title>\n<style>\n{Style}\n</style>\n</head>\n<body>");
        foreach (CardPage page in card.Pages)
        {
            Line($"<section>\n<h1><span>{Text(card.Title)}</span><span>{page.MonthName}</span></h1>");
            WriteStations();
            WriteChannels();
            WriteHours(page);
            Line($"<p class=\"note\">{Text(page.ClockNote)} A column holds for the half hour either side of its time.");
            Line($"A hatched channel in brackets falls short of the need, and is the best there is. A dash is no channel.</p>");
            Line($"<p class=\"note\">Monthly predictions for R12 {Text(page.SunspotNumbers)}. {Text(card.Basis)}</p>\n</section>");
        }

        Line($"</body>\n</html>");
    }

    private void WriteStations()
    {
        CardStation[] stations = [.. card.Stations];
        int inColumn = stations.Length > MostStationsInColumn ? (stations.Length + 1) / 2 : stations.Length;
        Line($"<div class=\"stations\">");
        foreach (CardStation[] column in stations.Chunk(inColumn))
        {
            Line($"<table><thead><tr><th>Station</th><th>Position</th><th>Power</th><th>Antenna</th></tr></thead><tbody>");
            foreach (CardStation station in column)
            {
                Line($"<tr><td><b>{Text(station.Name)}</b></td><td>{Text(station.Position)}</td>");
                Line($"<td>{Power(station.PowerW)}</td><td>{Text(station.Antenna)}</td></tr>");
            }

            Line($"</tbody></table>");
        }

        Line($"</div>");
    }

    private void WriteChannels()
    {
        Line($"<div class=\"channels\">");
        foreach ((int channel, double frequencyMHz) in channelsMHz.Index())
        {
            Line($"<span {Tint(channel)}><b>Ch {channel + 1}</b> {NetCard.Kilohertz(frequencyMHz)} kHz</span>");
        }

        Line($"</div>");
    }

    private void WriteHours(CardPage page)
    {
        Line($"<table class=\"hours{(page.Lines.Length > MostRoomyLines ? " many" : "")}\">");
        Line($"<colgroup><col><col span=\"{page.UtcHours.Length}\"></colgroup>\n<thead>");
        if (!page.IsUtc)
        {
            IEnumerable<string> times = page.UtcHours.Select(page.LocalTime).Select(time => time.Minute == 0
                ? InvariantText.Of($"<th>{time.Hour:00}</th>")
                : InvariantText.Of($"<th>{time.Hour:00}<small>:{time.Minute:00}</small></th>"));
            Line($"<tr><th>Local time</th>{string.Concat(times)}</tr>");
        }

        string hours = string.Concat(page.UtcHours.Select(utcHour => InvariantText.Of($"<th>{utcHour:00}</th>")));
        Line($"<tr{(page.IsUtc ? "" : " class=\"utc\"")}><th>UTC</th>{hours}</tr>\n</thead>\n<tbody>");
        foreach (CardLine line in page.Lines)
        {
            Line($"<tr><th scope=\"row\">{Text(line.Label)}</th>{string.Concat(Runs(page, line))}</tr>");
        }

        Line($"</tbody>\n</table>");
    }

    /// <summary>A cell for each run of hours on one channel, so that its edges are the times to change.</summary>
    private IEnumerable<string> Runs(CardPage page, CardLine line)
    {
        CardCell?[] cells = Array.ConvertAll(page.UtcHours, utcHour => line.Cells[utcHour]);
        int first = 0;
        while (first < cells.Length)
        {
            int length = cells.Skip(first).TakeWhile(cell => cell == cells[first]).Count();
            yield return Run(cells[first], length);
            first += length;
        }
    }

    private string Run(CardCell? cell, int length)
    {
        string start = InvariantText.Of($"<td colspan=\"{length}\"");
        if (cell is not { FrequencyMHz: { } frequencyMHz, IsMet: var isMet })
        {
            return cell is null ? $"{start}></td>" : $"{start} class=\"unmet\">–</td>";
        }

        int channel = Array.BinarySearch(channelsMHz, frequencyMHz);
        string frequency = length >= HoursForFrequency ? $" · {NetCard.Kilohertz(frequencyMHz)}" : "";
        return isMet
            ? InvariantText.Of($"{start} {Tint(channel)}><b>{channel + 1}</b>{frequency}</td>")
            : InvariantText.Of($"{start} class=\"unmet\">({channel + 1}{frequency})</td>");
    }
}
