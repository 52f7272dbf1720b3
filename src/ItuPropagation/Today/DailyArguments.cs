using System.Collections;
using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

/// <summary>
/// For a <c>string?</c> parameter: values of ap or Kp, which it passes on as one text. They are read only if the ionosphere is
/// daily, since a table may have such a column for its own reasons.
/// </summary>
internal sealed class IndexListAttribute : ArgumentAttribute
{
    public static double[] Numbers(string text) => [.. ListParser.Items(text).SelectMany(Values)];

    protected override object Convert(object value) => string.Join(';', Items(value).Select(Text));

    /// <summary>Kp is written in thirds too, as 5-, 5o and 5+.</summary>
    private static List<double> Values(string item) => item switch
    {
        [>= '0' and <= '9' and var digit, '-'] => [digit - '0' - 1.0 / 3],
        [>= '0' and <= '9' and var digit, 'o'] => [digit - '0'],
        [>= '0' and <= '9' and var digit, '+'] => [digit - '0' + 1.0 / 3],
        _ => ListParser.Parse(item, Unit.None),
    };
}

/// <summary>For a <c>Soundings?</c> parameter: objects with a position, a time and foF2, or the text that a result carries.</summary>
internal sealed class SoundingArgumentAttribute : ArgumentAttribute
{
    private static readonly QuantityAttribute Megahertz = new(Unit.MHz), Plain = new(Unit.None);
    private static readonly PositionArgumentAttribute Places = new();

    public static SoundingSet SetOf(IEnumerable items)
    {
        var reader = new RowReader();
        var soundings = new List<IonosondeSounding>();
        var unusable = new List<Rejection>();
        RowLayout? layout = null;
        string[] keys = [];
        bool isUnedited = false;
        foreach (object? item in items)
        {
            Row row = reader.Read(item is null ? null : PSObject.AsPSObject(item));
            if (row.Layout != layout)
            {
                layout = row.Layout;
                keys = Array.ConvertAll(layout.Names, UnusedColumns.KeyOf);
                isUnedited = layout.LiveType == typeof(IonosondeSounding) && !keys[layout.Properties.Length..].Intersect(SoundingColumns.All).Any();
            }

            if (isUnedited)
            {
                soundings.Add((IonosondeSounding)Unwrap(item)!);
                continue;
            }

            var record = new ObjectRecord(row, keys);
            if (SoundingColumns.Read(record) is { } sounding)
            {
                soundings.Add(sounding);
            }
            else if (keys.Intersect(SoundingColumns.FoF2).Any())
            {
                unusable.Add(new Rejection(SoundingColumns.StationOf(record) ?? "a row", RejectionKind.Wrong, "no foF2"));
            }
            else if (item is not null)
            {
                throw new PropagationException(
                    "InvalidSounding", "A sounding needs Position, Time and FoF2MHz. Import-IonosondeData reads them from files.");
            }
        }

        return new SoundingSet(soundings, [.. unusable.Distinct()]);
    }

    /// <summary>A table may have a column Sounding for its own reasons, such as a depth of water.</summary>
    public override object? ReadCell(object? cell) => Unwrap(cell) switch
    {
        ValueType => null,
        string text when NumberText.LengthOfNumber(text) == text.Length => null,
        _ => Read(cell),
    };

    protected override object Convert(object value) => value switch
    {
        Soundings soundings => soundings,
        string text => SoundingDigest.Parse(text),
        IEnumerable items and not IDictionary => SetOf(items),
        _ => SetOf(new[] { value }),
    };

    private sealed class ObjectRecord(Row row, string[] titles) : ISoundingRecord
    {
        public string? Text(string[] keys) => Cell(keys) switch
        {
            DateTime time => TimesAttribute.TextOf(time, midnightIsDate: false),
            DateTimeOffset time => Times.Period.Iso(time.UtcDateTime),
            var cell => Row.TrimmedTextOf(cell),
        };

        public double? Number(string[] keys, bool isFrequency) => (double?)(isFrequency ? Megahertz : Plain).Read(Cell(keys));

        public Position? Position(string[] keys) => (Position?)Places.Read(Cell(keys));

        private object? Cell(string[] keys)
        {
            foreach (string key in keys)
            {
                object? cell = Array.LastIndexOf(titles, key) is >= 0 and var index ? Unwrap(row[index]) : null;
                if (cell is not (null or double.NaN) && !(cell is string text && SoundingColumns.IsMissing(text)))
                {
                    return cell;
                }
            }

            return null;
        }
    }
}
