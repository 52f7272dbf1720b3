using System.Text;
using static ItuPropagation.InvariantText;
using Day =
    System.Collections.Generic.Dictionary<(int Hour, double FrequencyMHz), ItuPropagation.IO.Charts.HourCell>;

namespace ItuPropagation.IO.Charts;

/// <summary>HF results as lines of text, with a row for each hour and a column for each frequency.</summary>
internal sealed class TerminalTable(HourTable results, bool inColour)
{
    private const string HourHeading = "UTC   MUF   FOT ";
    private const int LineWidth = 100, LeastCellWidth = 6;

    /// <summary>The codes of a 256-colour terminal: its colour cube starts with black and ends with white.</summary>
    private const int Black = 16, White = 231;

    /// <summary>The levels of red, green and blue in that cube.</summary>
    private static readonly int[] CubeLevels = [0, 95, 135, 175, 215, 255];

    private readonly ColourScale scale = results.Scale();

    public IEnumerable<string> Lines()
    {
        string unit = results.Value.Unit.Length > 0 ? $" ({results.Value.Unit})" : "";
        List<string> lines = [Plain($"{results.Value.Title}{unit} by hour and frequency (MHz)")];
        lines.AddRange(TextLayout.Wrap(results.Table.Subtitle, LineWidth).Select(Plain));
        foreach ((int index, string label) in results.Table.Labels().Index())
        {
            lines.AddRange(Blocks(results.Table.Cases[index].Points, label));
        }

        lines.Add("");
        lines.Add(Plain($"MUF is the operational MUF. {results.Table.Method}").TrimEnd());
        if (results.Value.Note is { } note)
        {
            lines.Add(note);
        }

        return lines;
    }

    /// <summary>Text without control characters, which a terminal would obey.</summary>
    private static string Plain(string text) =>
        Svg.Printable(text).Replace(TextLayout.Separator, "; ", StringComparison.Ordinal);

    private static string Heading(double frequencyMHz) => Of($"{frequencyMHz:0.####}");

    private static int CubeIndex(Shade shade)
    {
        static int Level(int channel) =>
            Array.IndexOf(CubeLevels, CubeLevels.MinBy(level => Math.Abs(level - channel)));
        return Black + (36 * Level(shade.Red)) + (6 * Level(shade.Green)) + Level(shade.Blue);
    }

    /// <summary>One circuit's table, in as many blocks as its frequencies need.</summary>
    private IEnumerable<string> Blocks(Day day, string label)
    {
        double[] frequencies = [.. day.Keys.Select(key => key.FrequencyMHz).Distinct().Order()];
        int width = Math.Max(LeastCellWidth, frequencies.Max(frequency => Heading(frequency).Length) + 2);
        var hours = day.DistinctBy(cell => cell.Key.Hour).OrderBy(cell => cell.Key.Hour).ToList();
        foreach (double[] columns in frequencies.Chunk(Math.Max(1, (LineWidth - HourHeading.Length) / width)))
        {
            yield return "";
            if (label.Length > 0)
            {
                yield return Plain(label);
            }

            IEnumerable<string> headings = columns.Select(
                frequency => (Heading(frequency) + " ").PadLeft(width));
            yield return HourHeading + string.Concat(headings).TrimEnd();
            foreach (((int hour, _), HourCell first) in hours)
            {
                var line = new StringBuilder(Of($" {hour:00} {first.MufMHz,5:0.0} {first.FotMHz,5:0.0} "));
                foreach (double frequency in columns)
                {
                    line.Append(Cell(day.GetValueOrDefault((hour, frequency)).Value, width));
                }

                yield return line.ToString().TrimEnd(' ');
            }
        }
    }

    private string Cell(double? value, int width)
    {
        if (value is not { } number)
        {
            return "- ".PadLeft(width);
        }

        string text = (TextLayout.Fixed(number, 0) + " ").PadLeft(width);
        Shade shade = scale[number].Shade!;
        return inColour ? Of($"\e[48;5;{CubeIndex(shade)};38;5;{(shade.IsDark ? White : Black)}m{text}\e[0m") : text;
    }
}
