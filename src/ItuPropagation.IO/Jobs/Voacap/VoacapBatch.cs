using System.Text.RegularExpressions;
using ItuPropagation.Antennas;
using ItuPropagation.IO.Tables;
using ItuPropagation.Jobs;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// Reads a batch list (.cir). A circuit is a line with its two ends, joined by &lt;&gt;, and then a line for each
/// transmitting antenna. Months, hours and frequencies are not in the file.
/// </summary>
internal static partial class VoacapBatch
{
    private const int LongestLine = 1000;

    public static bool Recognizes(DeckFile file) =>
        file.Lines()
            .Take(5)
            .Any(line => line.Text.Length <= LongestLine && line.Text.Split("<>") is [var tx, _] && VoacapPlace.First(tx) is not null);

    /// <summary>One entry for each antenna of each circuit.</summary>
    public static List<(string Name, VoacapBatchCircuit Circuit)> Read(DeckFile file)
    {
        var entries = new List<(string, VoacapBatchCircuit)>();
        (string Name, VoacapBatchCircuit Circuit)? current = null;
        int antennaCount = 0;
        foreach ((int number, string line) in file.Lines())
        {
            if (line.Length > LongestLine)
            {
                throw file.Fault(number, $"it is too long for a batch list");
            }

            string text = NumberText.Normalize(line);
            if (text.Contains("<>", StringComparison.Ordinal))
            {
                current = Circuit(file, number, line);
                entries.Add(current.Value);
                antennaCount = 0;
            }
            else if (current is var (name, circuit))
            {
                if (++antennaCount == 1)
                {
                    entries.RemoveAt(entries.Count - 1);
                }
                else if (antennaCount == 2)
                {
                    file.Warn(file.Say(number, $"'{name}' has an antenna for each of several bands, "
                        + $"and is given once for each. Pick by LowestFrequencyMHz and HighestFrequencyMHz"));
                }

                entries.Add((name, WithAntenna(circuit, file, number, text)));
            }
        }

        return entries;
    }

    private static (string, VoacapBatchCircuit) Circuit(DeckFile file, int number, string text)
    {
        if (text.Split("<>") is not [var tx, var rx] || VoacapPlace.First(tx) is not { } from
            || VoacapPlace.First(rx) is not { } to)
        {
            throw file.Fault(number, $"'{CellText.Excerpt(text.Trim())}' needs a name and a position, "
                + $"such as 35N48 5W54, on each side of the <>");
        }

        return ($"{tx[..from.Start].Trim()} - {rx[..to.Start].Trim()}", new VoacapBatchCircuit(from.Position.ToString(), to.Position.ToString()));
    }

    private static VoacapBatchCircuit WithAntenna(VoacapBatchCircuit circuit, DeckFile file, int number, string text)
    {
        Match match = AntennaLine().Match(text);
        double Number(string name, double lowest, double highest) =>
            NumberText.TryParsePlain(match.Groups[name].Value, out double value) && value >= lowest && value <= highest
                ? value
                : throw file.Fault(number, $"'{CellText.Excerpt(text)}' is not an antenna: "
                    + $"its lowest and highest MHz, file, design frequency or gain, bearing and kW");
        var choice = new AntennaChoice(match.Groups["file"].Value, Number("design", -100, 60));
        double powerKw = Number("power", 0, 1e5);
        HfAntenna? antenna = choice.Resolve(file, message => file.Warn($"'{file.Path}': {message}."));
        var band = new DeckAntenna(
            true,
            Number("lowest", 0, 999),
            Number("highest", 0, 999),
            antenna,
            Number("bearing", -360, 360),
            powerKw);
        return circuit with
        {
            PowerW = 1000 * (powerKw > 0 ? powerKw : DeckRun.UsualPowerKw),
            TxAntenna = antenna?.ToString(),
            TxBearingDeg = band.Bearing,
            LowestFrequencyMHz = band.LowestMHz,
            HighestFrequencyMHz = band.HighestMHz,
        };
    }

    [GeneratedRegex(
        @"^(?<lowest>\S+)\s+(?<highest>\S+)\s+(?<file>\S+(?:\s*[/\\]\S+)?)\s+(?<design>\S+)\s+(?<bearing>\S+)\s+(?<power>\S+)$",
        RegexOptions.NonBacktracking)]
    private static partial Regex AntennaLine();
}
