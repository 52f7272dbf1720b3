using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using Row = System.Collections.Generic.Dictionary<string, object?>;

namespace ItuPropagation.IO.Cards;

/// <summary>Writes a card as a workbook to be read by people: a sheet for each month, and then the stations, channels and notes.</summary>
internal static class CardWorkbook
{
    public static void Write(NetCard card, Stream stream)
    {
        var sheets = new Dictionary<string, object>();
        List<Row> notes =
        [
            Note("Net", card.Title),
            Note("Cells", "The channel in kHz. One in brackets falls short of the need, and is the best there is. A dash is no channel."),
            Note("Hours", "A column holds for the half hour either side of its time."),
            Note("Basis", card.Basis),
        ];
        foreach (CardPage page in card.Pages)
        {
            string name = page.MonthName;
            for (int copy = 2; sheets.ContainsKey(name); copy++)
            {
                name = InvariantText.Of($"{page.MonthName} ({copy})");
            }

            sheets[name] = Hours(page);
            notes.Add(Note(name, $"R12 {page.SunspotNumbers}. {page.ClockNote}"));
        }

        sheets["Stations"] = card.Stations.Select(Station).ToList();
        sheets["Channels"] = card.ChannelsMHz.Select((frequencyMHz, i) => new Row { ["Channel"] = i + 1, ["kHz"] = KHz(frequencyMHz) }).ToList();
        sheets["Notes"] = notes;

        // Fitting the columns' widths needs the fast mode. Text goes into cells of the text type, which a spreadsheet never runs.
        stream.SaveAs(sheets, configuration: new OpenXmlConfiguration
        {
            FastMode = true,
            EnableAutoWidth = true,
            MinWidth = 7,
            AutoFilter = false,
            FreezeColumnCount = 1,
            EnableWriteFilePath = false,
            EnableConvertByteArray = false,
            StyleOptions = new OpenXmlStyleOptions { HorizontalAlignment = HorizontalCellAlignment.Left },
        });
    }

    private static double KHz(double frequencyMHz) => Math.Round(1000 * frequencyMHz, 3);

    private static Row Note(string subject, string text) => new() { ["Subject"] = subject, ["Note"] = text };

    private static Row Station(CardStation station) => new()
    {
        ["Station"] = station.Name,
        ["Position"] = station.Position,
        ["Power (W)"] = station.PowerW,
        ["Antenna"] = station.Antenna,
    };

    private static List<Row> Hours(CardPage page)
    {
        Row RowOf(string label, Func<int, object?> cellAt)
        {
            var row = new Row { [page.IsUtc ? "kHz at UTC" : "kHz at local time"] = label };
            foreach (int utcHour in page.UtcHours)
            {
                row[InvariantText.Of($"{page.LocalTime(utcHour):HH:mm}")] = cellAt(utcHour);
            }

            return row;
        }

        List<Row> rows = [.. page.Lines.Select(line => RowOf(line.Label, utcHour => Value(line.Cells[utcHour])))];
        if (!page.IsUtc)
        {
            rows.Insert(0, RowOf("UTC", utcHour => InvariantText.Of($"{utcHour:00}:00")));
        }

        return rows;
    }

    private static object? Value(CardCell? cell) => cell switch
    {
        null => null,
        { FrequencyMHz: { } frequencyMHz, IsMet: true } => KHz(frequencyMHz),
        { FrequencyMHz: { } frequencyMHz } => $"({NetCard.Kilohertz(frequencyMHz)})",
        _ => "–",
    };
}
