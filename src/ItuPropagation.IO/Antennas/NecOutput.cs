using System.Text.RegularExpressions;
using ItuPropagation.Antennas;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Antennas;

/// <summary>
/// Reads the radiation patterns in the output of NEC-2. The antenna's axis is NEC's +X. NEC counts θ down from the zenith and
/// φ anticlockwise, where we count elevation up and azimuth clockwise.
/// </summary>
internal sealed partial class NecOutput
{
    /// <summary>A whole sky in steps of 1° takes 4 MB, and in steps of 5° 170 kB, for each frequency.</summary>
    public const long MostBytes = 64 << 20;

    private const string Remedy = "Run NEC with a card such as 'RP 0 46 73 1000 0 0 2 5'.";
    private const int LongestLine = 1000;

    /// <summary>Less than this along +X means that the model was drawn to beam another way.</summary>
    private const double OffAxisDb = 3;

    private readonly string path;
    private readonly PatternGrid grid;
    private string? name;
    private double frequencyMHz;
    private Place place;
    private bool isInFreeSpace, isDirective;

    private NecOutput(string path) => (this.path, grid) = (path, new PatternGrid(path));

    private enum Place
    {
        Elsewhere,
        Comments,
        PatternTitles,
        PatternRows,
    }

    public static HfAntenna Read(string path)
    {
        var output = new NecOutput(path);
        using StreamReader reader = TextFile.Open(path, MostBytes);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.Length <= LongestLine && NumberText.Normalize(line).TrimEnd('\u001A') is { Length: > 0 } text)
            {
                output.Take(number, text);
            }
        }

        return output.ToAntenna();
    }

    [GeneratedRegex(@"^FREQUENCY\s*[:=]\s*(?<value>\S+)\s*MHZ", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FrequencyLine();

    /// <summary>θ, φ and three gains, of which the last is the total. Fields may touch.</summary>
    [GeneratedRegex(@"^(?:\s*(?<number>-?[0-9]*\.[0-9]{1,5})){5}(?:\s|-|$)")]
    private static partial Regex PatternRow();

    private void Take(int number, string text)
    {
        bool Has(string words) => text.Contains(words, StringComparison.OrdinalIgnoreCase);
        if (place >= Place.PatternTitles
            && text is [(>= '0' and <= '9') or '.', ..] or ['-', (>= '0' and <= '9') or '.', ..])
        {
            place = Place.PatternRows;
            TakeRow(number, text);
        }
        else if (place == Place.Comments && !Has("STRUCTURE SPECIFICATION"))
        {
            name ??= text.Any(char.IsLetter) ? text : null;
        }
        else if (Has("RADIATION PATTERNS"))
        {
            place = Place.PatternTitles;
        }
        else if (place == Place.PatternTitles)
        {
            isDirective |= Has("DIRECTIVE GAINS");
            place = Has("DATA CARD") ? Place.Elsewhere : place;
        }
        else
        {
            place = Has("- COMMENTS -") ? Place.Comments : Place.Elsewhere;
            isInFreeSpace |= text.Equals("FREE SPACE", StringComparison.OrdinalIgnoreCase);
            if (FrequencyLine().Match(text) is { Success: true } match)
            {
                if (!NumberText.TryParsePlain(match.Groups["value"].Value, out frequencyMHz) || frequencyMHz <= 0)
                {
                    throw Fault(number, text, "a frequency");
                }
            }
        }
    }

    private void TakeRow(int number, string text)
    {
        CaptureCollection fields = PatternRow().Match(text).Groups["number"].Captures;
        double Field(int index, double limit)
        {
            if (index >= fields.Count || !NumberText.TryParsePlain(fields[index].ValueSpan, out double value)
                || value > limit)
            {
                throw Fault(number, text, "a row of the pattern, with two angles and three gains");
            }

            return value;
        }

        // Past the zenith, θ looks down the far side.
        double thetaDeg = Numeric.Mod(Field(0, 720) + 180, 360) - 180;
        double phiDeg = Field(1, 720) + (thetaDeg < 0 ? 180 : 0);
        grid.Add(frequencyMHz, -phiDeg, 90 - Math.Abs(thetaDeg), Field(4, 100));
    }

    private SampledAntenna ToAntenna()
    {
        if (grid.IsEmpty)
        {
            throw new PropagationException(
                "InvalidAntennaFile",
                $"'{path}' is an output of NEC with no radiation pattern above the horizon. {Remedy}");
        }

        string description = CellText.Excerpt(name ?? "A pattern from NEC");
        SampledAntenna antenna = grid.ToAntenna(description, Remedy);
        string[] remarks = [.. Remarks(antenna)];
        return remarks.Length == 0
            ? antenna
            : grid.ToAntenna(description, Remedy, $"'{path}': {string.Join(' ', remarks)}");
    }

    private IEnumerable<string> Remarks(SampledAntenna antenna)
    {
        if (isInFreeSpace)
        {
            yield return "It is modelled in free space, so its gains lack the ground's reflection. Add a GN card.";
        }

        if (isDirective)
        {
            yield return "Its gains are directive ones, which leave out its losses.";
        }

        AntennaPeak peak = antenna.Peak(frequencyMHz);
        if (antenna.GainDbi(frequencyMHz, peak.ElevationDeg, 0) < peak.GainDbi - OffAxisDb)
        {
            yield return InvariantText.Of($"Its beam lies {peak.AzimuthDeg:0}° clockwise from +X, "
                + $"which is the axis that is aimed. Take that much off its bearing.");
        }
    }

    private PropagationException Fault(int number, string text, string what) =>
        new(
            "InvalidAntennaFile",
            $"'{path}' is not a sound output of NEC. Line {number}: '{CellText.Excerpt(text)}' is not {what}.");
}
