using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Jobs;

/// <summary>The values on each kind of card, as VOACAP 16.1207 was found to read them.</summary>
internal static class DeckCards
{
    private const int MostFrequencies = 11, MostMonths = 12;

    /// <summary>What a negative first frequency stands for.</summary>
    private static readonly double[] SweepMHz = [.. Enumerable.Range(2, 29).Select(megahertz => (double)megahertz)];

    /// <summary>The label holds a name of 20 columns for each end.</summary>
    public static string Name(Card label)
    {
        string names = label.Text.PadRight(30)[10..];
        string[] ends = [names[..20].Trim(), names[20..].Trim()];
        return string.Join(" - ", ends.Where(name => name.Length > 0));
    }

    public static (Position From, Position To, bool LongPath) Circuit(Card card)
    {
        Position from = Place(card, 0, 5);
        Position to = Place(card, 16, 9);
        bool longPath = card.Written(40, 5, "the long-path flag") == 1;
        string letter = card.Field(36, 4).ToUpperInvariant();
        if (letter == (longPath ? "S" : "L"))
        {
            card.Warn($"the letter {letter} contradicts the flag in column 55. "
                + $"VOACAP goes by the flag and takes the {(longPath ? "long" : "short")} path, "
                + $"and so does this run");
        }

        return (from, to, longPath);
    }

    /// <summary>The months up to the first empty field, each with the sunspot number in the same place.</summary>
    public static (int Month, double SunspotNumber)[] Months(Card monthCard, Card? sunspotCard)
    {
        int[] fields = [.. Enumerable.Range(0, MostMonths).Select(index => Month(monthCard, 5 + 5 * index))];
        int[] months = [.. fields.TakeWhile(month => month > 0)];
        if (months.Length == 0)
        {
            monthCard.Warn($"it names no month in columns 16 to 20, after the year, "
                + $"so nothing is run while it is in force");
        }
        else if (fields.Count(month => month > 0) > months.Length)
        {
            monthCard.Warn($"VOACAP stops at the first empty month, and so does this run");
        }

        return [.. months.Select((month, index) => (month, SunspotNumber(sunspotCard ?? monthCard, index, month)))];
    }

    public static int[] Hours(Card card, Position transmitter)
    {
        int first = card.Whole(0, "the first hour", 0, 24);
        int last = card.Whole(5, "the last hour", 0, 99999);
        int step = Math.Max(card.Whole(10, "the step", -9999, 99999), 1);
        int span = last >= first ? last - first : last + 24 - first;
        int[] hours =
        [
            .. Enumerable.Range(0, Math.Min(span / step + 1, 24)).Select(index => (first + index * step) % 24).Distinct(),
        ];
        if (card.Field(0, 5).Length == 0 || card.HasNumberAfter(20))
        {
            card.Warn($"{Card.Slipped}, which are 11 to 15, 16 to 20, 21 to 25 and 26 to 30. "
                + $"VOACAP runs the hours {string.Join(", ", hours)}, and so does this run");
        }
        else if (card.Field(5, 5).Length == 0)
        {
            card.Warn($"the last hour is missing from columns 16 to 20, so VOACAP runs on to midnight, "
                + $"and so does this run");
        }

        if (card.Written(15, 5, "the time base") >= 0)
        {
            return hours;
        }

        card.Warn($"its hours are local time at the transmitter, and are moved to the nearest hours of UTC");
        int shift = (int)Math.Round(transmitter.LongitudeDeg / 15);
        return Array.ConvertAll(hours, hour => (hour - shift + 24) % 24);
    }

    /// <summary>Eleven fields of five columns or, after a $ in column 11, of six.</summary>
    public static double[] Frequencies(Card card)
    {
        (int start, int width, int decimals) = card.Field(0, 1) == "$" ? (1, 6, 3) : (0, 5, 2);
        if (card.Written(start, width, "a frequency") < 0)
        {
            return SweepMHz;
        }

        if (card.HasNumberAfter(start + MostFrequencies * width))
        {
            card.Warn($"VOACAP reads {MostFrequencies} frequencies and no more, and so does this run");
        }

        double Field(int index) => card.Real(start + index * width, width, decimals, "a frequency", -9999, 999);
        double[] fields = [.. Enumerable.Range(0, MostFrequencies).Select(Field)];
        double[] frequenciesMHz = Array.FindAll(fields, frequencyMHz => frequencyMHz > 0);
        if (fields[0] == 0 && frequenciesMHz.Length > 0)
        {
            card.Warn($"VOACAP fills an empty first field with a frequency of its own for each hour, "
                + $"which this run leaves out");
        }

        return frequenciesMHz;
    }

    /// <summary>An empty noise leaves that of the run before in force.</summary>
    public static DeckSystem System(Card card, DeckSystem? before)
    {
        if (card.Field(10, 5).Length > 0)
        {
            card.File.LeaveOut("SYSTEM's lowest elevation");
        }

        if (card.Field(25, 10).Length > 0)
        {
            card.File.LeaveOut("SYSTEM's multipath tolerances");
        }

        int percent = card.Whole(15, "the required reliability", -9999, 100);
        if (percent == 100)
        {
            card.Warn($"no S/N is exceeded all the time, so a required reliability of 100% is taken as 99.9%");
        }

        return new DeckSystem(
            before is not null && card.Written(5, 5, "the noise at 3 MHz") == 0 ? before.NoiseAt3MHz : Noise(card),
            percent > 0 ? Math.Min(percent, 99.9) : DeckSystem.UsualPercent,
            card.Real(20, 5, 2, "the required S/N", -100, 200));
    }

    /// <summary>The card that VOACAP writes when it turns an area file into a deck.</summary>
    public static AreaGrid Area(Card card)
    {
        double latitudeDeg = card.Real(0, 10, 4, "the centre's latitude", -90, 90);
        double longitudeDeg = card.Real(10, 10, 4, "the centre's longitude", -360, 360);
        double Limit(int offset) => card.Real(offset, 10, 2, "a limit of the area", -1e6, 1e6);
        var grid = new AreaGrid(
            new Position(latitudeDeg, AreaGrid.Wrapped(longitudeDeg)),
            (Limit(20), Limit(30)),
            (Limit(40), Limit(50)),
            card.Whole(60, "the number of columns", 0, 99999),
            card.Whole(65, "the number of rows", 0, 99999),
            InDegrees: card.Whole(70, "the type of grid", 0, 1) == 1);
        return grid.Fault is { } fault ? throw card.Fault($"{fault}") : grid;
    }

    /// <summary>
    /// Methods 16 to 25 and 30 predict signals on the frequencies, and 100 more does so over an area. The rest give
    /// MUFs and the like.
    /// </summary>
    public static bool PredictsSignals(Card method) =>
        method.Whole(0, "the method", 0, 999) % 100 is (>= 16 and <= 25) or 30;

    private static Position Place(Card card, int offset, int latitudeWidth)
    {
        double latitudeDeg = Degrees(card, offset, latitudeWidth, "a latitude", 90, "NS");
        double longitudeDeg = Degrees(card, offset + latitudeWidth + 1, 9, "a longitude", 360, "EW");
        return new Position(latitudeDeg, AreaGrid.Wrapped(longitudeDeg));
    }

    private static double Degrees(Card card, int offset, int width, string what, double limitDeg, string letters)
    {
        (string plus, string minus) = (letters[..1], letters[1..]);
        string letter = card.Field(offset + width, 1);
        if (letter is not [var written] || !char.IsAsciiLetter(written))
        {
            throw card.Fault($"{what} needs {plus} or {minus} in column {offset + width + 11}. "
                + $"Check whether {Card.Slipped}");
        }

        double degrees = card.Real(offset, width, 2, what, -limitDeg, limitDeg);

        // VOACAP does not run a deck in small letters, so that one is read as it was meant.
        letter = card.IsInCapitals ? letter : letter.ToUpperInvariant();
        if (letter != minus && !letter.Equals(plus, StringComparison.OrdinalIgnoreCase))
        {
            card.Warn($"VOACAP takes '{letter}' after {what} as {plus}, like any letter but a capital {minus}, "
                + $"and so does this run");
        }

        return (letter == minus ? -degrees : degrees) + 0.0;
    }

    /// <summary>The decimals are a day. Without a point, 3 and 300 are both March.</summary>
    private static int Month(Card card, int offset)
    {
        double written = card.Written(offset, 5, "a month");
        double month = card.HasPoint(offset, 5) || written < 100 ? written : written / 100;
        if (month is < 0 or >= 13)
        {
            throw card.Fault($"a month, in columns {offset + 11} to {offset + 15}, is {month}. "
                + $"It must be from 1 to 12");
        }

        if (!double.IsInteger(month))
        {
            card.File.LeaveOut("MONTH's day (a prediction is the median of a month)");
        }

        return (int)month;
    }

    private static double SunspotNumber(Card card, int index, int month)
    {
        if (card.Keyword != "SUNSPOT" || card.Field(5 * index, 5).Length == 0)
        {
            card.Warn($"there is no sunspot number for month {month}, so VOACAP takes 0, and so does this run");
            return 0;
        }

        return card.Real(5 * index, 5, 2, "a sunspot number", -999, 9999);
    }

    /// <summary>A positive number is a level, and a negative one a class.</summary>
    private static double Noise(Card card)
    {
        int noise = card.Whole(5, "the noise at 3 MHz", -9999, 99999);
        if (noise is > 0 and < DeckSystem.StrongestNoise)
        {
            throw card.Fault($"the noise at 3 MHz is {noise}, which stands for -{noise} dB(W/Hz). "
                + $"Write a level such as 145, or a class from -1 (industrial) to -4 (remote)");
        }

        if (noise is 0 or < -4)
        {
            card.Warn($"VOACAP takes a noise of {noise} as remote, -164 dB(W/Hz), and so does this run. "
                + $"A level is written without its minus sign, as in 145");
        }

        return noise > 0 ? noise : DeckSystem.LevelOfClass(-noise);
    }
}
