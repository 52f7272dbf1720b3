using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.MfPlanning;
using ItuPropagation.Places;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables.Cases;

/// <summary>Makes the function that turns a column's cells, when they are not empty, into values.</summary>
internal sealed class CellReaders(TableReader table)
{
    /// <summary>Remarks in a title that leave a plain number or an hour as it is.</summary>
    private static readonly string[] HarmlessRemarks = ["", "1", "n", "nunits", "nkm", "nunitskm", "r12", "relative", "rel", "h", "utc", "ut", "gmt", "023", "024", "124"];

    private static readonly string[] NorthAndEast = ["", "deg", "degrees", "decimal", "decimaldegrees", "dd", "dms", "wgs84", "n", "e", "degn", "dege", "ns", "ew"];

    public static bool HasCoordinates(string cell) =>
        !PositionParser.IsBareName(cell) && Accepts(text => Position.Parse(text), cell);

    public static bool IsTown(string cell) =>
        PositionParser.IsBareName(cell) && PlaceQuery.Parse(cell).Choice() is not null;

    public static bool Accepts(Func<string, object> read, string cell)
    {
        try
        {
            read(cell);
            return true;
        }
        catch (PropagationException)
        {
            return false;
        }
    }

    /// <summary>Whether the unit or remark in a title can be honoured.</summary>
    public static bool Fits(TitleMatch match) => match.Unit is not { } unit || match.Column.Kind switch
    {
        ColumnKind.Number when TakesDensity(match) && IsDensity(unit) => true,
        ColumnKind.Number when match.Column.Unit != Unit.None => Vocabulary.Spelling(unit, match.Column.Unit) is not null,
        ColumnKind.Number or ColumnKind.WholeNumber or ColumnKind.Hour => unit != "%" && HarmlessRemarks.Contains(ColumnTitle.KeyOf(unit)),
        _ => true,
    };

    public static bool Fits(CoordinateMatch match) => NorthAndEast.Contains(ColumnTitle.KeyOf(match.Unit ?? ""));

    /// <summary>A coordinate has no thousands, so either mark is a decimal mark. The E of 4.07E+01 is not east.</summary>
    public static double Coordinate(string cell, bool isLatitude) => PositionParser.Coordinate(
        cell.Contains("E+", StringComparison.OrdinalIgnoreCase) && NumberText.TryParsePlain(cell.Replace(',', '.'), out double degrees) ? InvariantText.Of($"{degrees}") : cell,
        isLatitude);

    /// <summary>
    /// Whether longitudes run from 0 to 360, as in ITU's data banks. A single one past 180 is more likely a slip.
    /// </summary>
    public static bool RunsTo360(string[] sample) =>
        sample.Count(cell => WestOfGreenwich(cell) is not null) > 1
            && !Array.Exists(sample, cell => cell.StartsWith('-'));

    /// <summary>A longitude from 180 to 360 as a negative one, or else null.</summary>
    public static double? WestOfGreenwich(string cell) =>
        NumberText.TryParsePlain(cell.Replace(',', '.'), out double degrees) && degrees is > 180 and <= 360
            ? Math.Round(degrees - 360, 10)
            : null;

    /// <summary>
    /// What follows the date in 2026-03-21T18:00Z, without the Z, or null if the cell has no such date.
    /// </summary>
    public static string? TimeAfterDate(string cell) =>
        cell is [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', .. var time] ? time.TrimEnd('Z') : null;

    /// <summary>The cells of a column's first rows that hold something.</summary>
    public string[] Sample(int column) => [.. table.Sample.Select(row => row.Cells[column]).Where(cell => cell.Length > 0)];

    public Func<string, object> For(TitleMatch match, int column)
    {
        KnownColumn known = match.Column;
        return known.Kind switch
        {
            _ when !known.IsInput => ResultProperty(known.Kind),
            ColumnKind.Number when TakesDensity(match) => SnrOrDensity(match),
            ColumnKind.Number when known.Property == "MonopoleHeightM" => MetresOrDegrees(Quantities(match)),
            ColumnKind.Number => Quantities(match),
            ColumnKind.WholeNumber => cell => OneOrList(ListParser.Parse(cell, item => table.Numbers.Parse(item, Unit.None)).ConvertAll(QuantityParser.Whole)),
            ColumnKind.Position => cell => Position.Parse(cell).ToString(),
            ColumnKind.Date => Date(new ColumnDates(Sample(column))),
            ColumnKind.Month => Month(known.Read!, new ColumnDates(Sample(column))),
            ColumnKind.Hour => Hours(known.Read!, Sample(column)),
            ColumnKind.Flag => known.Read!,
            _ => Deferred(match),
        };
    }

    /// <summary>A column of the user's own holds numbers, or true and false, only if that loses nothing: 007 stays text.</summary>
    public Func<string, object> Own(int column)
    {
        object Typed(string cell) => cell switch
        {
            "True" or "False" => cell == bool.TrueString,
            _ when (table.Numbers.DecimalComma ? cell.Replace(',', '.') : cell) is var plain && NumberText.TryParsePlain(plain, out double number)
                && number.ToString(CultureInfo.InvariantCulture) == plain => number,
            _ => cell,
        };
        return Sample(column).Any(cell => Typed(cell) is string) ? cell => cell : Typed;
    }

    private static object OneOrList<T>(List<T> values)
        where T : struct => values is [var only] ? only : values.ToArray();

    private static bool TakesDensity(TitleMatch match) => match.Column.Property == "RequiredSnrDb";

    private static bool IsDensity(string text) => ColumnTitle.KeyOf(text).EndsWith("dbhz", StringComparison.Ordinal);

    /// <summary>
    /// Where some cells are HHMM, a spreadsheet has dropped the zeros of the others: 15 is then a quarter past
    /// midnight.
    /// </summary>
    private static Func<string, object> Hours(Func<string, object> read, string[] sample)
    {
        static bool IsDigits(string cell) => cell.Length <= 4 && cell.All(char.IsAsciiDigit);
        bool IsClock(string cell) => cell.Length > 2 && IsDigits(cell) && Accepts(read, cell.PadLeft(4, '0'));
        if (Array.Exists(sample, IsClock))
        {
            return cell => read(IsDigits(cell) ? cell.PadLeft(4, '0') : cell);
        }

        return cell => read(TimeAfterDate(cell) ?? cell);
    }

    /// <summary>An S/N in dB-Hz needs the bandwidth, so it goes to the command as text.</summary>
    private Func<string, object> SnrOrDensity(TitleMatch match)
    {
        Func<string, object> inDecibels = Quantities(Unit.Db, null);
        bool titleSaysSo = match.Unit is { } unit && IsDensity(unit);
        return cell =>
        {
            string plain = table.Numbers.Plain(cell);
            string number = plain[..NumberText.LengthOfNumber(plain)];
            bool isDensity = number.Length == plain.Length ? titleSaysSo : IsDensity(plain);
            return isDensity ? InvariantText.Of($"{table.Numbers.Parse(number, Unit.Db)}dBHz") : inDecibels(cell);
        };
    }

    /// <summary>A mast's height in electrical degrees needs the frequency, so it goes to the command as text.</summary>
    private static Func<string, object> MetresOrDegrees(Func<string, object> metres) =>
        cell => MastHeight.IsInDegrees(cell) ? cell : metres(cell);

    private Func<string, object> Quantities(TitleMatch match) =>
        Quantities(match.Column.Unit, match.Unit is null ? null : Vocabulary.Spelling(match.Unit, match.Column.Unit)?.Symbol);

    private Func<string, object> Quantities(Unit unit, string? titleUnit)
    {
        string? scale = titleUnit == UnitTable.Symbol(unit) ? null : titleUnit;
        Func<string, double> parse = item => table.Numbers.Parse(item, unit, scale);
        static bool LacksStep(string item) => item.Contains("..", StringComparison.Ordinal) && !item.Contains(':', StringComparison.Ordinal);
        return cell =>
        {
            if (scale is null && table.Numbers.DecimalComma && NumberText.TryParseDecimalComma(cell, out double number))
            {
                return number;
            }

            if (NumberText.TryParsePlain(cell, out _))
            {
                return parse(cell);
            }

            if (scale is not null && ListParser.Items(cell).Any(LacksStep))
            {
                throw new PropagationException("InvalidRange", $"The range '{cell}' is in {scale} and needs a step, as in 531..1602:9.");
            }

            return OneOrList(ListParser.Parse(cell, parse));
        };
    }

    private Func<string, object> ResultProperty(ColumnKind kind) => cell => kind switch
    {
        ColumnKind.Flag when bool.TryParse(cell, out bool flag) => flag,
        ColumnKind.WholeNumber when int.TryParse(cell, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int whole) => whole,
        ColumnKind.Number or ColumnKind.WholeNumber or ColumnKind.Mixed
            when NumberText.TryParsePlain(table.Numbers.Plain(cell).Replace(',', '.'), out double number) => number,
        _ => cell,
    };

    /// <summary>Leaves the reading to the command, but hands it the title's unit and the file's decimal mark.</summary>
    private Func<string, object> Deferred(TitleMatch match)
    {
        string? unit = match.Unit is { } symbol && (match.Column.Kind == ColumnKind.Mixed || ColumnTitle.IsUnit(symbol)) ? symbol : null;
        if (unit is null && match.Column.Kind == ColumnKind.Text)
        {
            return cell => cell;
        }

        object Item(string item) => NumberText.TryParsePlain(table.Numbers.Plain(item).Replace(',', '.'), out double number)
            ? unit is null ? number : InvariantText.Of($"{number}{unit}")
            : item;
        return cell => unit is null ? Item(cell)
            : cell.Contains("..", StringComparison.Ordinal) ? throw new PropagationException("InvalidRange", $"Give the range '{cell}' its unit in the cell, not in the title.")
            : string.Join("; ", ListParser.Items(cell).Select(Item));
    }

    private static Func<string, object> Date(ColumnDates dates) => cell => dates.ToIso(cell) ?? throw new PropagationException(
        "InvalidDate", $"'{cell}' is not a date with a year of four digits. Write it like 2026-03-21; in a spreadsheet, format the column as dates.");

    private static Func<string, object> Month(Func<string, object> read, ColumnDates dates) => cell =>
        read(cell.Length <= 2 ? cell : dates.ToIso(cell)?[5..7] ?? ColumnDates.MonthName(cell));
}
