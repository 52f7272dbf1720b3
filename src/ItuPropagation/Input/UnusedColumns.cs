using System.Text.RegularExpressions;
using ItuPropagation.Antennas;

namespace ItuPropagation.Commands;

/// <summary>Finds the columns that no parameter reads, although they plainly mean one whose default would stand in.</summary>
internal static partial class UnusedColumns
{
    private const string Tx = "(tx|transmit|transmitter|transmitting|from)", Rx = "(rx|receive|receiver|receiving|to)";
    private const string Antenna = "(ant|antenna|aerial)", Gain = "(gain(db|dbi|dbd)?|dbi|dbd)";
    private const string Bearing = "(az|azi|azimuth|bearing|beam|beamazimuth|beamheading|heading|direction)(deg|degrees)?";
    private const string PowerUnit = "(w|kw|mw|watts?|kilowatts?|dbw|dbm|dbkw)";

    private static readonly Meaning[] Meanings =
    [
        new("Power", "the default of 1 kW", ["CymomotiveForce"],
            $"({Tx}|rf|carrier|output|radiated|day|night|max)?(power|pwr|pow|erp|eirp|emrp|tpo|pep)({Tx}|out|output|day|night)?(in)?{PowerUnit}?|{Tx}?{PowerUnit}"),
        new("TxAntenna", "an isotropic antenna", [], $"{Tx}?({Antenna}(type|model|name)?|{Antenna}?{Gain}){Tx}?"),
        new("RxAntenna", "an isotropic antenna", [], $"{Rx}({Antenna}(type|model|name)?|{Antenna}?{Gain})|({Antenna}|{Antenna}?{Gain}){Rx}"),
        new("TxGain", "0 dBi", ["Diameter", "TxDiameter"], $"{Tx}?({Antenna}|{Antenna}?{Gain}|(dish|{Antenna})(size|diameter)?m?){Tx}?"),
        new("RxGain", "0 dBi", ["Diameter", "RxDiameter"], $"{Rx}({Antenna}|{Antenna}?{Gain}|dish(size|diameter)?m?)|({Antenna}|{Antenna}?{Gain}){Rx}"),
        new("MonopoleHeight", "a short mast", ["CymomotiveForce", "TxHeight", "TxAntenna"], $"(mast|tower|monopole|{Tx}?{Antenna})(height|length)?(m|ft)?|{Tx}?{Antenna}?{Gain}"),
        new("TxBearing", "the bearing of the path", [], $"{Tx}?{Antenna}?{Bearing}") { Beam = "TxAntenna" },
        new("RxBearing", "the bearing of the path", [], $"{Rx}{Antenna}?{Bearing}") { Beam = "RxAntenna" },
        new("Noise", "Residential", [], $"{Rx}?(manmade|local)?(noise(level|floor|class|type|env|environment)?(db|dbw|dbwhz|dbm)?|environment|qrn)"),
        new("Ground", "the default ground", ["Conductivity", "SurfaceImpedance", "Segment"],
            "(ground|soil|terrain|land|earth)(type|kind|class)?|(ground|soil)?(conductivity|cond|sigma)(sm|msm|ms)?"),
        new("SunspotNumber", "the number of the date", [], "(smoothed)?(ssn|sunspots?(number|no|count)?)(r12|v2)?|r12|sfi|(solar)?flux(sfu)?|f107"),
        new("Month", "today", ["Time"], "(qso|start|obs|test|log|local)?(date|datetime|day)(utc|local)?|mon|mth|monthname|when") { IsTime = true },
        new("UtcHour", "every hour", [], "(qso|start|obs|test|log|local)?(time|hours?|hr)(on|utc|ut|gmt|z|local)?|(start)?(utc|ut|gmt|zulu)(hours?|time)?") { IsTime = true },
    ];

    /// <summary>The columns of a layout that would have to be warned of.</summary>
    public static Suspect[] Find(RowLayout layout, ColumnRole[] roles, CmdletColumns columns)
    {
        // At LF and MF it is the mast that stands in, and not an isotropic antenna.
        bool Applies(Meaning meaning) => columns.HasParameter(meaning.Parameter) && !(meaning.Parameter == "TxAntenna" && columns.TakesMfAntenna);

        var suspects = new List<Suspect>();
        for (int index = 0; index < roles.Length; index++)
        {
            string title = layout.Names[index];
            bool isUsers = roles[index] == ColumnRole.Own || title == nameof(HfAntenna.Antenna);
            if (isUsers && layout.IsData(index) && !columns.Takes(title))
            {
                string key = KeyOf(title);
                Meaning[] meant = Array.FindAll(Meanings, meaning => Applies(meaning) && meaning.Fits(key));
                suspects.AddRange(meant.Select(meaning => new Suspect(index, meaning)));
            }
        }

        return [.. suspects];
    }

    /// <summary>A title's letters and digits, in lower case.</summary>
    public static string KeyOf(string title) =>
        (title.All(char.IsLetterOrDigit) ? title : string.Concat(title.Where(char.IsLetterOrDigit))).ToLowerInvariant();

    [GeneratedRegex(@"[0-9][-/.:][0-9]{1,2}[-/.][0-9]|[0-9]:[0-9]{2}|^([01]?[0-9]|2[0-4])([0-5][0-9])?Z?$|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LikeATime();

    /// <summary>What the titles of one parameter look like, and what stands in where it is not given.</summary>
    /// <param name="Parameter">The parameter.</param>
    /// <param name="StandIn">Its default, in words.</param>
    /// <param name="Alternatives">Parameters that say the same in another way.</param>
    /// <param name="Titles">A pattern for the title's letters and digits.</param>
    internal sealed record Meaning(string Parameter, string StandIn, string[] Alternatives, string Titles)
    {
        private Regex? pattern;

        /// <summary>For a bearing: the antenna, without whose beam it does not matter.</summary>
        public string? Beam { get; init; }

        public bool IsTime { get; init; }

        public bool Fits(string key) => (pattern ??= new Regex($"^({Titles})$", RegexOptions.ExplicitCapture)).IsMatch(key);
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
                $"The column '{title}' is not used, so {Meaning.StandIn} stands in for -{Meaning.Parameter}. Name the column {wanted} if that is what "
                + $"it means (Import-PropagationCase -Rename does so, and reads units in titles), or give -{Meaning.Parameter}.");
        }
    }
}
