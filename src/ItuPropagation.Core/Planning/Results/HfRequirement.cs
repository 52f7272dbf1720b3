using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>One row of a broadcasting schedule, with what the reference tables say of its site and antenna.</summary>
public record HfRequirement
{
    internal HfRequirement(int startMinute, int stopMinute, string days, DateOnly first, DateOnly last) =>
        (StartMinute, StopMinute, Days, Airtime) = (startMinute, stopMinute, days, new Airtime(WeeklyTime.Daily(startMinute, stopMinute, days), first, last));

    /// <summary>The requirement's number; null if it has none yet.</summary>
    public string? Id { get; internal init; }

    /// <summary>The frequency; null if the row names only a band.</summary>
    public int? FrequencyKHz { get; internal init; }

    /// <summary>The same, as the other commands take it.</summary>
    public double? FrequencyMHz => FrequencyKHz / 1000.0;

    /// <summary>The band, such as 9, where the row leaves the choice of frequency open.</summary>
    public int? BandMHz { get; internal init; }

    /// <summary>The first minute on the air, as HH:mm.</summary>
    public string StartUtc => WeeklyTime.Clock(StartMinute);

    /// <summary>The first minute off the air, up to 24:00.</summary>
    public string StopUtc => WeeklyTime.Clock(StopMinute);

    /// <summary>The days on which it starts. 1 is Sunday.</summary>
    public string Days { get; }

    /// <summary>The first date, as yyyy-MM-dd.</summary>
    public string FirstDate => Airtime.Iso(Airtime.First);

    /// <summary>The last date.</summary>
    public string LastDate => Airtime.Iso(Airtime.Last);

    /// <summary>The CIRAF zones of the target.</summary>
    public string Zones { get; internal init; } = "";

    /// <summary>The site's code.</summary>
    public string SiteCode { get; internal init; } = "";

    /// <summary>The site's name; null if the site is unknown.</summary>
    public string? SiteName { get; internal init; }

    /// <summary>The site's position; null if the site is unknown.</summary>
    public string? From => Place?.ToString();

    /// <summary>The power: of the carrier for AM, of the envelope's peak for SSB.</summary>
    public double PowerW { get; internal init; }

    /// <summary>The bearing of the main beam, slew included.</summary>
    public int BeamAzimuthDeg { get; internal init; }

    /// <summary>The slew, clockwise.</summary>
    public int SlewDeg { get; internal init; }

    /// <summary>The antenna's code.</summary>
    public string AntennaCode { get; internal init; } = "";

    /// <summary>What the antenna table says of that code; null if the code is unknown.</summary>
    public string? AntennaDesignation { get; internal init; }

    /// <summary>The frequency for which the antenna is cut; null for the operating frequency.</summary>
    public int? DesignFrequencyKHz { get; internal init; }

    /// <summary>The antenna that predictions use; null if the code is unknown.</summary>
    public string? TxAntenna => Antenna?.Model.ToString();

    /// <summary>The bearing of that antenna's axis.</summary>
    public double? TxBearingDeg => Antenna?.Model is { } model ? Numeric.Mod(BeamAzimuthDeg - model.SlewDeg, 360) : null;

    /// <summary>Whether that antenna only approximates the real one.</summary>
    public bool IsAntennaApproximate => AntennaNote is not null;

    /// <summary>What the approximation is; null if there is none.</summary>
    public string? AntennaNote => Antenna?.Note;

    /// <summary>Am, Ssb or Drm.</summary>
    public string Modulation => Kind.Name;

    /// <summary>The language.</summary>
    public string? Language { get; internal init; }

    /// <summary>The administration's code.</summary>
    public string? Administration { get; internal init; }

    /// <summary>The broadcaster's code.</summary>
    public string? Broadcaster { get; internal init; }

    /// <summary>The code of the frequency management organization.</summary>
    public string? FrequencyManager { get; internal init; }

    /// <summary>The mark of a row that was carried over from an earlier season.</summary>
    public string? CarriedOver { get; internal init; }

    /// <summary>Up to three other frequencies in kHz, or bands, separated by spaces.</summary>
    public string? Alternatives { get; internal init; }

    /// <summary>The notes.</summary>
    public string? Notes { get; internal init; }

    /// <summary>Whether the row only holds a channel free for disaster relief.</summary>
    public bool IsReserved => Notes?.Contains("!IRDR!", StringComparison.OrdinalIgnoreCase) ?? false;

    /// <summary>The file that it was read from.</summary>
    public string? SourcePath { get; internal init; }

    /// <summary>Its line in that file.</summary>
    public int? SourceLine { get; internal init; }

    /// <summary>That line's text, from which an export takes every column that is unchanged.</summary>
    public string? SourceText { get; internal init; }

    /// <summary>The folder of reference tables that was named when it was read, if one was.</summary>
    public string? ReferencePath { get; internal init; }

    internal int StartMinute { get; }

    internal int StopMinute { get; }

    internal Airtime Airtime { get; }

    internal Modulation Kind { get; init; } = Planning.Modulation.Am;

    internal Position? Place { get; init; }

    internal ScheduleAntenna? Antenna { get; init; }

    /// <summary>The reader's record of the text around the row, with which a writer reproduces the file.</summary>
    internal object? Surroundings { get; init; }

    /// <summary>What results and messages call it.</summary>
    internal string Label => Id ?? (SourceLine is { } line ? InvariantText.Of($"line {line}") : $"{SiteCode} {StartUtc}");

    /// <summary>What lists of who hurts whom call it.</summary>
    internal string Title => $"{Broadcaster} {Label}".TrimStart();

    /// <summary>Whether the other is this row, perhaps edited. Numbers are unique within an administration's submission.</summary>
    internal bool IsVersionOf(HfRequirement other) => Label == other.Label && Administration == other.Administration && (Id is not null || SourcePath == other.SourcePath);

    internal bool HasManagerOf(HfRequirement other) => FrequencyManager is not null && FrequencyManager == other.FrequencyManager;

    internal Airtime? AirtimeWithin(WeeklyTime? hours) => hours is null ? Airtime : Airtime.Week.SharedWith(hours) is { } week ? Airtime with { Week = week } : null;

    internal PropagationException NotOnAir(int month) => new(
        "NotOnAir", $"Requirement {Label} runs {StartUtc}-{StopUtc} from {FirstDate} to {LastDate}, and so not in the hours asked for of month {month}.");
}
