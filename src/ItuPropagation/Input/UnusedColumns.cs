using System.Text.RegularExpressions;
using ItuPropagation.Antennas;

namespace ItuPropagation.Commands;

/// <summary>Finds the columns that no parameter reads, although they plainly mean one whose default would stand in.</summary>
internal static partial class UnusedColumns
{
    // Patterns for a title's letters and digits, in lower case.
    private const string Tx = "(tx|transmit|transmitter|transmitting|from)";
    private const string Rx = "(rx|receive|receiver|receiving|to)";
    private const string Antenna = "(ant|antenna|aerial)";
    private const string Gain = "(gain(db|dbi|dbd)?|dbi|dbd)";
    private const string AntennaOrGain = $"({Antenna}(type|model|name)?|{Antenna}?{Gain})";
    private const string Dish = $"(dish|{Antenna})(size|diameter)?m?";
    private const string Bearing = "(az|azi|azimuth|bearing|beam|beamazimuth|beamheading|heading|direction)(deg|degrees)?";
    private const string PowerUnit = "(w|kw|mw|watts?|kilowatts?|dbw|dbm|dbkw)";
    private const string Power =
        $"({Tx}|day|night|max|peak)?((erp|eirp|emrp|tpo|pep|pow)(in)?{PowerUnit}?(day|night)?|{PowerUnit})";

    private const string Occasion = "(qso|start|obs|test|log|local)?";
    private const string OfOtherEnd = "rx|receiv|measured";
    private const string OfAntennaButNoGain = "height|code|note|azi|bear|dir|pol|again";

    private static readonly Meaning[] Meanings =
    [
        new("Power", "the default of 1 kW", Power)
        {
            Words = "power|pwr",
            NotWith = $"{OfOtherEnd}|noise|signal|required|supply|source|factor|ratio|type|class|rule",
            Alternatives = ["CymomotiveForce"],
        },
        new("TxAntenna", "the default antenna", $"{Tx}?{AntennaOrGain}{Tx}?")
        {
            Words = "antenna|aerial|gain",
            NotWith = $"{OfOtherEnd}|{OfAntennaButNoGain}",
            Alternatives = ["CymomotiveForce", "MonopoleHeight"],
        },
        new("RxAntenna", "an isotropic antenna", $"{Rx}{AntennaOrGain}|{AntennaOrGain}{Rx}"),
        new("TxGain", "0 dBi", $"{Tx}?({AntennaOrGain}|{Dish}){Tx}?")
        {
            Words = "gain|dish",
            NotWith = $"{OfOtherEnd}|{OfAntennaButNoGain}",
            Alternatives = ["Diameter", "TxDiameter"],
        },
        new("RxGain", "0 dBi", $"{Rx}({AntennaOrGain}|{Dish})|{AntennaOrGain}{Rx}") { Alternatives = ["Diameter", "RxDiameter"] },
        new("MonopoleHeight", "a short mast", $"(mast|tower|monopole)(height|length)?(m|ft)?|{Tx}?{Antenna}(height|length)(m|ft)?")
        {
            Alternatives = ["CymomotiveForce", "TxHeight", "TxAntenna"],
        },
        new("TxBearing", "the bearing of the path", $"{Tx}?{Antenna}?{Bearing}")
        {
            Words = "azimuth|bearing|heading",
            NotWith = $"{OfOtherEnd}|back",
            Beam = "TxAntenna",
        },
        new("RxBearing", "the bearing of the path", $"{Rx}{Antenna}?{Bearing}") { Beam = "RxAntenna" },
        new("Noise", "Residential", $"{Rx}?(environment|qrn)")
        {
            Words = "noise",
            NotWith = "measured|signal|figure|ratio|method",
        },
        new("Ground", "the default ground", "(terrain|land|earth)(type|kind|class)?|(cond|sigma)(sm|msm|ms)?")
        {
            Words = "ground|soil|conductiv",
            NotWith = "wave|height|alt|elev|level|speed|station|loss|back",
            Alternatives = ["Conductivity", "SurfaceImpedance", "Segment", "GroundMap"],
        },
        new("SunspotNumber", "its default", "(smoothed)?(ssn|sunspots?(number|no|count)?)(r12|v2)?|r12|sfi|(solar)?flux(sfu)?|f107"),
        new("Month", "today", $"{Occasion}(date|datetime|day)(utc|local)?|mon|mth|monthname|when") { IsTime = true },
        new("UtcHour", "every hour", $"{Occasion}(time|hours?|hr)(on|utc|ut|gmt|z|local)?|(start)?(utc|ut|gmt|zulu)(hours?|time)?")
        {
            IsTime = true,
        },
    ];

    /// <summary>The columns of a layout that would have to be warned of.</summary>
    public static Suspect[] Find(RowLayout layout, ColumnRole[] roles, CmdletColumns columns)
    {
        var suspects = new List<Suspect>();
        for (int index = 0; index < roles.Length; index++)
        {
            string title = layout.Names[index];
            bool isUsers = roles[index] == ColumnRole.Own || title == nameof(HfAntenna.Antenna);
            if (isUsers && layout.IsData(index) && !columns.Takes(title))
            {
                string key = KeyOf(title);
                bool isOurs = ResultColumns.IsPropertyName(title);
                suspects.AddRange(
                    from meaning in Meanings
                    where columns.HasParameter(meaning.Parameter) && meaning.Fits(key, isOurs)
                    select new Suspect(index, meaning));
            }
        }

        return [.. suspects];
    }

    /// <summary>A title's letters and digits, in lower case.</summary>
    public static string KeyOf(string title) =>
        (title.All(char.IsLetterOrDigit) ? title : string.Concat(title.Where(char.IsLetterOrDigit))).ToLowerInvariant();

    [GeneratedRegex(
        @"[0-9][-/.:][0-9]{1,2}[-/.][0-9]|[0-9]:[0-9]{2}|^([01]?[0-9]|2[0-4])([0-5][0-9])?Z?$"
        + @"|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LikeATime();

    /// <summary>What the titles of one parameter look like, and what stands in where it is not given.</summary>
    /// <param name="Parameter">The parameter.</param>
    /// <param name="StandIn">Its default, in words.</param>
    /// <param name="Titles">A pattern for a whole title.</param>
    internal sealed record Meaning(string Parameter, string StandIn, string Titles)
    {
        private Regex? whole;
        private Regex? part;

        /// <summary>Words that give the meaning to any title that holds one, unless it also holds one of <see cref="NotWith"/>.</summary>
        public string? Words { get; init; }

        public string? NotWith { get; init; }

        /// <summary>Parameters that say the same in another way.</summary>
        public string[] Alternatives { get; init; } = [];

        /// <summary>For a bearing: the antenna, without whose beam it does not matter.</summary>
        public string? Beam { get; init; }

        public bool IsTime { get; init; }

        /// <summary>The module's own names, such as SeaGainDb, have meanings of their own whatever words they hold.</summary>
        public bool Fits(string key, bool isModuleName)
        {
            whole ??= new Regex($"^({Titles})$", RegexOptions.ExplicitCapture);
            if (whole.IsMatch(key))
            {
                return true;
            }

            if (Words is null || isModuleName)
            {
                return false;
            }

            part ??= new Regex($"^(?!.*({NotWith})).*({Words})", RegexOptions.ExplicitCapture);
            return part.IsMatch(key);
        }
    }

    /// <summary>A column, and the parameter that it seems to mean.</summary>
    internal sealed record Suspect(int Column, Meaning Meaning)
    {
        /// <summary>Warns if the row has a value there, and the parameter's default stands in.</summary>
        public void WarnIfIgnored(Row row, Func<string, object?> valueOf, WarningSink warn)
        {
            if (valueOf(Meaning.Parameter) is not null || Array.Exists(Meaning.Alternatives, other => valueOf(other) is not null))
            {
                return;
            }

            string? cell = Row.TrimmedTextOf(row[Column]);
            bool hasNoBeam = Meaning.Beam is not null && valueOf(Meaning.Beam) is not HfAntenna { DependsOnAzimuth: true };
            if (cell is null || hasNoBeam || (Meaning.IsTime && !LikeATime().IsMatch(cell)))
            {
                return;
            }

            string title = row.Layout.Names[Column];
            string wanted = Meaning.IsTime ? "Time, with cells like 2026-07-01 20:00," : Meaning.Parameter;
            warn(
                $"Unused {title}",
                $"The column '{title}' is not used, so {Meaning.StandIn} stands in for -{Meaning.Parameter}. "
                + $"Name the column {wanted} if that is what it means, or give -{Meaning.Parameter}. "
                + "Import-PropagationCase reads units in titles, and has -Rename.");
        }
    }
}
