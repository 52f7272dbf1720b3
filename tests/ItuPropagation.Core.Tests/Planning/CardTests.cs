using System.Text;
using ItuPropagation.IO.Cards;
using MiniExcelLibs;

namespace ItuPropagation.Tests.Planning;

public class CardTests
{
    private static readonly CardStation Base = new("Base <b>&", "48,10", 1000, "Whip");
    private static readonly CardStation Camp = new("=Camp()", "46,10", 100, null);

    [Theory]
    [InlineData("Africa/Nairobi", 7, 21, "00:00", "Local time is Africa/Nairobi, UTC+03:00.")]
    [InlineData("Asia/Kolkata", 7, 19, "00:30", "Local time is Asia/Kolkata, UTC+05:30.")]
    [InlineData("America/New_York", 7, 4, "00:00", "Local time is America/New_York, UTC-04:00.")]
    [InlineData("Europe/Berlin", 3, 23, "00:00", "Local time is Europe/Berlin, UTC+01:00. On days 29 to 31 in 2026 the clocks show UTC+02:00: go by UTC then.")]
    public void A_page_starts_at_local_midnight_and_names_its_clock(string zone, int month, int firstUtcHour, string firstTime, string note)
    {
        CardPage page = Assert.Single(Card(TimeZoneInfo.FindSystemTimeZoneById(zone), month).Pages);

        Assert.Equal((firstUtcHour, note), (page.UtcHours[0], page.ClockNote));
        Assert.Equal(firstTime, InvariantText.Of($"{page.LocalTime(firstUtcHour):HH:mm}"));
    }

    [Fact]
    public void The_page_joins_runs_marks_what_is_not_met_and_keeps_names_as_text()
    {
        using var stream = new MemoryStream();
        CardHtml.Write(Card(TimeZoneInfo.Utc, 1, 2), stream);
        string html = Encoding.UTF8.GetString(stream.ToArray());

        Assert.Equal(2, html.Split("<section>").Length - 1);
        Assert.Equal(2, html.Split("<th scope=\"row\">Base &lt;b&gt;&amp; ↔ =Camp()</th>").Length - 1);
        Assert.Contains("<td colspan=\"6\" class=\"unmet\">(1 · 3500)</td>", html, StringComparison.Ordinal);
        Assert.Matches("<td colspan=\"18\" [^>]*><b>2</b> · 7052.5</td>", html);
        Assert.DoesNotContain("Base <b>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void The_workbook_has_a_sheet_a_month_in_local_time()
    {
        using var stream = new MemoryStream();
        CardWorkbook.Write(Card(TimeZoneInfo.FindSystemTimeZoneById("Africa/Nairobi"), 1, 2), stream);

        Assert.Equal(["January 2026", "February 2026", "Stations", "Channels", "Notes"], stream.GetSheetNames());
        IDictionary<string, object> line = stream.Query(useHeaderRow: true, sheetName: "February 2026").Last();
        Assert.Equal([7052.5, "(3500)", "(3500)", 7052.5], (object[])[line["02:00"], line["03:00"], line["08:00"], line["09:00"]]);
    }

    [Fact]
    public void Two_channels_for_one_hour_are_refused()
    {
        NetCard card = Card(TimeZoneInfo.Utc, 1);

        PropagationException error = Assert.Throws<PropagationException>(
            () => card.Add(new CardLink(null, Camp, Base, true), new CardMonth(2026, 1, "70"), 12, new CardCell(9, true)));

        Assert.Contains("two channels at 12 UTC", error.Message, StringComparison.Ordinal);
    }

    /// <summary>One conversation, given in both directions, that is not met on 3.5 MHz until 06 UTC.</summary>
    private static NetCard Card(TimeZoneInfo zone, params int[] months)
    {
        var card = new NetCard("Net", zone);
        foreach ((int month, int utcHour) in months.SelectMany(_ => Enumerable.Range(0, 24), ValueTuple.Create))
        {
            CardCell cell = utcHour < 6 ? new(3.5, false) : new(7.0525, true);
            card.Add(new CardLink(null, Base, Camp, true), new CardMonth(2026, month, "70"), utcHour, cell);
            card.Add(new CardLink(null, Camp, Base, true), new CardMonth(2026, month, "70"), utcHour, cell);
        }

        return card;
    }
}
