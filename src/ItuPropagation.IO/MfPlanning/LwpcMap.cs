using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// The world grid of the Long Wavelength Propagation Capability, with cells of half a degree. The file has
/// integers in fields of eight letters: 361 pointers to the rows, from the north, and then entries that each
/// pack two runs of cells.
/// </summary>
internal sealed class LwpcMap : GroundMap
{
    private const int Rows = 360, Columns = 720, FieldWidth = 8, RunsBase = 10_000;

    private static readonly Ground[] Codes =
    [
        Ground.OfConstants(4, 81),
        Ground.OfConstants(1e-5, 5),
        Ground.OfConstants(3e-5, 5),
        Ground.OfConstants(1e-4, 10),
        Ground.OfConstants(3e-4, 10),
        Ground.OfConstants(1e-3, 15),
        Ground.OfConstants(3e-3, 15),
        Ground.OfConstants(1e-2, 15),
        Ground.OfConstants(3e-2, 15),
        Ground.OfConstants(0.1, 15),
    ];

    private readonly byte[,] cells = new byte[Rows, Columns];

    public LwpcMap(GroundMapSource source)
        : base(source)
    {
        int[] numbers = [.. GroundMapFile.Lines(source).SelectMany(Numbers)];
        if (numbers.Length <= Rows + 1)
        {
            throw GroundMapFile.Invalid(
                source,
                $"As LWPC's grid it would start with {Rows + 1} pointers, and it has {numbers.Length} numbers.");
        }

        int[] entries = numbers[(Rows + 1)..];
        for (int row = 0; row < Rows; row++)
        {
            int first = numbers[row] - 1, end = numbers[row + 1] - 1;
            if (first < 0 || end <= first || end > entries.Length || Fill(row, entries[first..end]) < Columns)
            {
                throw GroundMapFile.Invalid(
                    source, $"Row {row + 1} of LWPC's grid is not whole. Is the file cut short?");
            }
        }

        Warnings.Add(
            "LWPC's grid is a VLF map with cells of 55 km. It is too coarse for MF, where only the top of the soil counts, "
            + "and a rough guide at LF.");
    }

    public override Ground At(Position position)
    {
        int row = Math.Clamp((int)(180 - 2 * position.LatitudeDeg), 0, Rows - 1);
        int column = (int)(360 + 2 * position.LongitudeDeg) % Columns;
        return Codes[cells[row, column]];
    }

    /// <summary>
    /// Fills a row, and returns how many cells its runs reach. A run is ten times its last column, plus its
    /// code.
    /// </summary>
    private int Fill(int row, int[] entries)
    {
        int column = 0;
        foreach (int run in entries.SelectMany(entry => new[] { entry / RunsBase, entry % RunsBase }))
        {
            for (; column < Math.Min(run / 10, Columns); column++)
            {
                cells[row, column] = (byte)(run % 10);
            }
        }

        return column;
    }

    /// <summary>
    /// The fields may touch. They are counted from the right, since an editor may trim the start of a line.
    /// </summary>
    private IEnumerable<int> Numbers((int Number, string Text) line)
    {
        string text = line.Text.PadLeft((line.Text.Length + FieldWidth - 1) / FieldWidth * FieldWidth);
        foreach (char[] field in text.Chunk(FieldWidth))
        {
            if (!int.TryParse(field, NumberStyles.AllowLeadingWhite, CultureInfo.InvariantCulture, out int number))
            {
                throw GroundMapFile.Invalid(
                    Source, $"Line {line.Number} has neither the 7 numbers of M3 nor LWPC's fields of 8 digits.");
            }

            yield return number;
        }
    }
}
