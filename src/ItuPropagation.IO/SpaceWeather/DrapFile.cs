using ItuPropagation.IO.Files;
using ItuPropagation.Today;

namespace ItuPropagation.IO.SpaceWeather;

/// <summary>NOAA's drap_global_frequencies.txt: comments with its time, the longitudes, a rule, and a row for each latitude.</summary>
internal static class DrapFile
{
    private const int MostBytes = 1_000_000;
    private const string TimeLabel = "Product Valid At";

    public static DrapGrid Read(string path)
    {
        List<string> lines = TextFile.ReadLines(path, MostBytes);
        try
        {
            string timeLine = lines.Find(line => line.Contains(TimeLabel, StringComparison.OrdinalIgnoreCase) && line.Contains(':'))
                ?? throw Fault($"It has no line '{TimeLabel}'.");
            string time = timeLine.Split(':', 2)[1].Replace("UTC", "", StringComparison.OrdinalIgnoreCase).Trim();
            List<string> rows = lines.FindAll(line => line.Contains('|') && !line.TrimStart().StartsWith('#'));
            if (rows.Count != DrapGrid.Rows)
            {
                throw Fault($"It has {rows.Count} of its {DrapGrid.Rows} rows. NOAA leaves them out when it has no estimate.");
            }

            return new DrapGrid(path, UtcInstant.Parse(time), [.. rows.SelectMany(ParseRow)]);
        }
        catch (PropagationException error)
        {
            throw new PropagationException("InvalidDrapFile", $"'{path}' is not a whole D-RAP grid. {error.Message}", error);
        }
    }

    private static PropagationException Fault(string message) => new("InvalidDrapFile", message);

    private static double[] ParseRow(string line, int row)
    {
        int latitudeDeg = 89 - 2 * row;
        double[] numbers = Array.ConvertAll(line.Split([' ', '\t', '|'], StringSplitOptions.RemoveEmptyEntries), Cells.ParseNumber);
        if (numbers.Length != 1 + DrapGrid.Columns || numbers[0] != latitudeDeg || numbers.Skip(1).Any(cellMHz => cellMHz < 0))
        {
            throw Fault(InvariantText.Of($"The row of latitude {latitudeDeg} does not have {DrapGrid.Columns} frequencies."));
        }

        return numbers[1..];
    }
}
