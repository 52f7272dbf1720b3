using System.Text.RegularExpressions;
using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// Reads an area file (.voa), whose lines are "Key :values". Months, Ssns, Hours and Freqs are read down their columns,
/// each of which is one map.
/// </summary>
internal sealed partial class VoacapArea
{
    private const int LongestLine = 1000, MostLines = 1000;

    /// <summary>VOACAP takes a lower frequency to mean a list that it keeps in another file.</summary>
    private const double LowestFrequencyMHz = 0.5;

    private readonly Dictionary<string, (int Line, string Text)> settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly DeckFile file;

    public VoacapArea(DeckFile file)
    {
        this.file = file;
        foreach ((int number, string text) in file.Lines())
        {
            if (text.Length > LongestLine || settings.Count > MostLines || text.Split(':', 2) is not [var key, var value])
            {
                throw file.Fault(number, $"'{CellText.Excerpt(text)}' is not a line of an area file, "
                    + $"such as 'Gridsize :   31    0'");
            }

            settings[NumberText.Normalize(key)] = (number, NumberText.Normalize(value));
        }
    }

    public static bool Recognizes(DeckFile file) => file.Lines().Take(20).Any(line => AreaKey().IsMatch(line.Text));

    public List<DeckRun> Runs()
    {
        bool isInverse = settings.ContainsKey("Receive") && !settings.ContainsKey("Transmit");
        (Position station, string rest) = Place(isInverse ? "Receive" : "Transmit");
        Match pathWord = PathWord().Match(rest);
        bool longPath = pathWord.Groups["long"].Success;
        string name = pathWord.Success ? rest[..pathWord.Index].Trim() : rest;
        foreach (string key in ((string[])["Method", "Coeffs", "Fprob"]).Where(settings.ContainsKey))
        {
            file.LeaveOut(key);
        }

        var common = new DeckRun(
            name.Length > 0 ? name : Path.GetFileNameWithoutExtension(file.Path), station, station, longPath)
        {
            Months = [],
            UtcHours = [],
            FrequenciesMHz = [],
            Antennas = [Transmitter(isInverse), Receiver()],
            System = System(),
            Grid = Grid(settings.ContainsKey("Pcenter") ? Place("Pcenter").Position : station),
            IsInverse = isInverse,
        };
        List<DeckRun> runs =
        [
            .. Numbers("Months", 1).Index().Where(month => month.Item >= 1).Select(month => Map(common, month.Index)),
        ];
        return runs.Count > 0 ? runs : throw Fault("Months", $"it names no month");
    }

    [GeneratedRegex(
        @"^\s*(Model|Transmit|Pcenter|Gridsize)\s*:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AreaKey();

    [GeneratedRegex(@"(?:(?<long>Long)|Short)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PathWord();

    /// <summary>Fields may touch, so a minus sign starts a new one.</summary>
    [GeneratedRegex(@"-?[^\s-]+")]
    private static partial Regex Word();

    private DeckRun Map(DeckRun common, int index)
    {
        double month = InColumn("Months", index, 1, 12.99);
        double frequencyMHz = InColumn("Freqs", index, -1, 999);
        if (frequencyMHz < LowestFrequencyMHz)
        {
            file.Warn(file.Say(settings["Freqs"].Line, $"a map has no frequency of its own, "
                + $"so that is left to the next command"));
        }

        return common with
        {
            Months = [((int)month, InColumn("Ssns", index, -999, 9999))],
            UtcHours = [(int)InColumn("Hours", index, 0, 24) % 24],
            FrequenciesMHz = frequencyMHz < LowestFrequencyMHz ? [] : [frequencyMHz],
        };
    }

    private AreaGrid Grid(Position centre)
    {
        double[] limits = Numbers("Area", 4);
        int side = (int)InColumn("Gridsize", 0, 0, 99999);
        bool inDegrees = Numbers("Gridsize", 1).ElementAtOrDefault(1) != 0;
        var grid = new AreaGrid(centre, (limits[0], limits[1]), (limits[2], limits[3]), side, side, inDegrees);
        return grid.Fault is { } fault ? throw Fault("Gridsize", $"{fault}") : grid;
    }

    /// <summary>
    /// The noise is a level or, from 1 to 4, a class. REC533's files differ, and state the S/N in a bandwidth.
    /// </summary>
    private DeckSystem System()
    {
        file.LeaveOut("System's lowest elevation and multipath tolerances");
        double noise = InColumn("System", 0, -9999, 9999);
        if (noise is > 4 and < DeckSystem.StrongestNoise)
        {
            throw Fault("System", $"the noise, {noise}, is neither a level such as 145 nor a class from 1 "
                + $"(industrial) to 4 (remote)");
        }

        double percent = InColumn("System", 2, 0, 100);
        double snrDb = InColumn("System", 3, -100, 200);
        if (settings.TryGetValue("Model", out (int, string Text) model) && NameText.Same(model.Text, "REC533"))
        {
            snrDb += Decibel.FromPower(InColumn("System", 4, 0.005, 3e6));
        }

        return new DeckSystem(
            noise > 4 ? noise : DeckSystem.LevelOfClass((int)Math.Abs(noise)),
            percent >= 1 ? Math.Min(percent, 99.9) : DeckSystem.UsualPercent,
            snrDb);
    }

    private DeckAntenna Transmitter(bool isInverse)
    {
        const string Key = "Tx Ants";
        string name = TakeFileName(Key);
        double bearingDeg = InColumn(Key, 1, -360, 360);

        // In a grid of transmitters, a negative bearing aims each at the receiver.
        double? fixedDeg = isInverse && bearingDeg < 0 ? null : bearingDeg;
        var choice = new AntennaChoice(name, InColumn(Key, 0, -100, 60));
        return Antenna(Key, choice, fixedDeg) with { Transmits = true, PowerKw = InColumn(Key, 2, 0, 1e5) };
    }

    private DeckAntenna Receiver()
    {
        const string Key = "Rec Ants";
        string name = TakeFileName(Key);
        return Antenna(Key, new AntennaChoice(name, 0, InColumn(Key, 0, -100, 60)), InColumn(Key, 1, -360, 360));
    }

    private DeckAntenna Antenna(string key, AntennaChoice choice, double? bearingDeg)
    {
        HfAntenna? antenna = choice.Resolve(file, message => file.Warn(file.Say(settings[key].Line, $"{message}")));
        return new DeckAntenna(Transmits: false, LowestMHz: 2, HighestMHz: 30, antenna, bearingDeg, PowerKw: 0);
    }

    /// <summary>The name in brackets. What is left of the line is then its numbers.</summary>
    private string TakeFileName(string key)
    {
        if (Setting(key).Split('[', ']') is not [_, var name, var rest])
        {
            throw Fault(key, $"the antenna's file must stand between [ and ]");
        }

        settings[key] = (settings[key].Line, rest.Replace("gain=", " ", StringComparison.OrdinalIgnoreCase));
        return name;
    }

    private (Position Position, string After) Place(string key) =>
        VoacapPlace.First(Setting(key)) is { } place
            ? (place.Position, Setting(key)[place.End..].Trim())
            : throw Fault(key, $"it needs a position such as '35.80N 5.90W'");

    private double InColumn(string key, int index, double lowest, double highest)
    {
        double value = Numbers(key, index + 1)[index];
        return value >= lowest && value <= highest
            ? value
            : throw Fault(key, $"{value} is not from {lowest} to {highest}");
    }

    private double[] Numbers(string key, int fewest)
    {
        double Number(Match word) => NumberText.TryParsePlain(word.Value, out double value)
            ? value
            : throw Fault(key, $"'{CellText.Excerpt(word.Value)}' is not a number");
        double[] numbers = [.. Word().Matches(Setting(key)).Select(Number)];
        return numbers.Length >= fewest
            ? numbers
            : throw Fault(key, $"it has {numbers.Length} numbers, and needs {fewest}");
    }

    private string Setting(string key) => settings.TryGetValue(key, out (int, string Text) setting)
        ? setting.Text
        : throw new PropagationException("InvalidDeck", $"'{file.Path}' is an area file with no line for '{key}'.");

    private PropagationException Fault(string key, InvariantText reason) =>
        file.Fault(settings[key].Line, $"{key}: {reason.ToString()}");
}
