using ItuPropagation.IO.Tables.Cases;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>The parameters of a cmdlet that takes dates and times.</summary>
internal interface ITimeParameters
{
    string[]? Time { get; }

    string? TimeZone { get; }
}

/// <summary>The times of one item: those of -Time, or else what its columns TimeUtc, Time, Timestamp and Date say together.</summary>
internal sealed class GivenTimes
{
    public static readonly GivenTimes None = new();

    private static readonly TimesAttribute Lists = new();

    private readonly string[]? typed;
    private readonly Row row = Row.Empty;
    private readonly Columns? columns;
    private readonly WarningSink? warn;

    /// <summary>Why the row's dates cannot be used. It is an error only if they are needed.</summary>
    private PropagationException? fault;
    private GivenTime[]? piped;

    public GivenTimes(ITimeParameters given, bool zoneIsTyped, Row row, Columns? columns, WarningSink warn)
    {
        typed = given.Time;
        this.row = row;
        this.columns = columns;
        this.warn = warn;
        if (given.TimeZone is not { } name)
        {
            return;
        }

        // A table that has no times may have a column TimeZone for its own reasons.
        bool rowHasTimes = columns is not null && columns.All.Any(index => !Row.IsBlank(row[index]));
        bool isNeeded = zoneIsTyped || typed is not null || rowHasTimes;
        Zone = isNeeded ? TimeZones.Find(name) : TimeZones.TryFind(name);
        if (Zone is null)
        {
            warn("UnknownTimeZone", $"The column TimeZone holds '{name}', which is not a known zone, so there is no LocalTime.");
        }
    }

    private GivenTimes()
    {
    }

    public TimeZoneInfo? Zone { get; }

    public bool AreTyped => typed is not null;

    /// <summary>The column that the piped times are from.</summary>
    public string Source { get; private set; } = "Time";

    private TimeZoneInfo WrittenZone => Zone ?? TimeZoneInfo.Utc;

    public GivenTime Today => GivenTime.Today(WrittenZone);

    /// <summary>The row's times. A cell that is no time gives none.</summary>
    private GivenTime[] Piped => piped ??= ReadRow();

    /// <summary>Whether a typed time replaces the date that the row's sunspot number was looked up for.</summary>
    public bool DisplaceSunspots => AreTyped && row.Has("TimeUtc") && SunspotSource(isTyped: false) != Period.GivenSunspots;

    /// <summary>Where a sunspot number that was given is from.</summary>
    public string SunspotSource(bool isTyped) => (isTyped ? null : row.Text("SunspotSource")) ?? Period.GivenSunspots;

    /// <summary>Whether the times say what Month or UtcHour would.</summary>
    public bool Gives(string parameter) =>
        AreTyped || Array.Exists(Piped, time => parameter == "Month" ? time.HasDate : time.HasClock) || fault is not null;

    /// <summary>The typed times, or else the row's.</summary>
    /// <param name="each">Does some work for each text, and reports its errors.</param>
    /// <param name="needsDate">Whether nothing else gives a month, so that an impossible date in the row is an error.</param>
    public List<GivenTime> Read(Action<IEnumerable<string>, Action<string>> each, bool needsDate)
    {
        List<GivenTime> times = typed is null ? [.. Piped] : [];
        if (fault is not null && needsDate)
        {
            throw fault;
        }

        each(typed ?? [], text => times.AddRange([.. GivenTime.ParseRange(text, WrittenZone).Select(time => time.Checked())]));
        return times;
    }

    private GivenTime[] ReadRow()
    {
        if (columns is null || columns.All.Length == 0)
        {
            return [];
        }

        GivenTime[] clocks = FirstOf(columns.Times, isDate: false);
        if (clocks.Length > 0 && Array.TrueForAll(clocks, time => time.HasDate))
        {
            WarnOfEditedColumn(clocks[0]);
            return clocks;
        }

        GivenTime[] dates = Array.FindAll(FirstOf(columns.Dates, isDate: true), time => time.HasDate);
        if (dates.Length == 0 || clocks.Length == 0)
        {
            return [.. dates, .. clocks];
        }

        return [.. from date in dates from clock in clocks select clock.HasDate ? clock : clock.On(date.Clock)];
    }

    /// <summary>A copy of a result has the user's own time beside TimeUtc. An edit of it cannot be told from a time typed upstream.</summary>
    private void WarnOfEditedColumn(GivenTime used)
    {
        const double HoursOfADate = 48;
        if (Source != "TimeUtc" || row.Layout.LiveType is not null || columns!.All.Length == 1)
        {
            return;
        }

        int echo = row.Layout.IndexOf(Source);
        PropagationException? earlierFault = fault;
        GivenTime[] instants = FirstOf([.. columns.Times.Where(index => index != echo)], isDate: false);
        GivenTime[] own = instants is [{ HasDate: true }] ? instants : FirstOf(columns.Dates, isDate: true);
        string column = Source;
        Source = "TimeUtc";
        fault = earlierFault;
        if (own is not [{ Kind: TimeKind.Instant or TimeKind.Day } time])
        {
            return;
        }

        double hoursApart = Math.Abs(((time.HasClock ? time.Utc : time.Clock) - used.Utc).TotalHours);
        if (hoursApart >= (time.HasClock ? 1 : HoursOfADate))
        {
            warn!(
                "EditedTime",
                $"The piped {column} and TimeUtc disagree, and TimeUtc is used. To go by {column}, leave out TimeUtc, Month and UtcHour.");
        }
    }

    private GivenTime[] FirstOf(int[] indexes, bool isDate)
    {
        foreach (int index in indexes)
        {
            if (Row.IsBlank(row[index]))
            {
                continue;
            }

            string title = row.Layout.Names[index];
            TimeZoneInfo zone = title.Contains("utc", StringComparison.OrdinalIgnoreCase) ? TimeZoneInfo.Utc : WrittenZone;
            try
            {
                IEnumerable<string> texts = TextsOf(row[index], isDate).Select(InIsoOrder);
                GivenTime[] times = [.. texts.Select(text => GivenTime.TryParse(text, zone)).OfType<GivenTime>()];
                if (times.Length > 0)
                {
                    Source = title;
                    return times;
                }
            }
            catch (PropagationException error)
            {
                fault = new PropagationException(error.ErrorId, $"{title} of the piped object: {error.Message}", error);
            }
        }

        return [];
    }

    /// <summary>A cell may have the year last, or name the month. If it leaves day and month in doubt, it is no time.</summary>
    private static string InIsoOrder(string text)
    {
        bool hasYearFirst = text.Length >= 4 && !text.AsSpan(0, 4).ContainsAnyExceptInRange('0', '9');
        try
        {
            return hasYearFirst ? text : new ColumnDates([]).ToIso(text) ?? text;
        }
        catch (PropagationException error) when (error.ErrorId == "AmbiguousDate")
        {
            return text;
        }
    }

    private static string[] TextsOf(object? cell, bool isDate) => ArgumentAttribute.Unwrap(cell) switch
    {
        DateTime time => [TimesAttribute.TextOf(time, midnightIsDate: isDate)],
        _ => (string[])Lists.Read(cell)!,
    };

    /// <summary>The cells of a layout that may hold a time, and those that may hold its date, in the order in which they count.</summary>
    internal sealed record Columns(int[] Times, int[] Dates)
    {
        private static readonly string[] TimeKeys =
            ["timeutc", "utctime", "datetimeutc", "timestamputc", "time", "timestamp", "datetime", "utc"];

        private static readonly string[] DateKeys = ["date", "dateutc", "utcdate"];

        public int[] All { get; } = [.. Times, .. Dates];

        public static Columns Of(RowLayout layout)
        {
            string[] keys = Array.ConvertAll(layout.Names, UnusedColumns.KeyOf);
            int[] Find(string[] wanted) => [.. wanted.Select(key => Array.LastIndexOf(keys, key)).Where(index => index >= 0)];
            return new Columns(Find(TimeKeys), Find(DateKeys));
        }
    }
}
