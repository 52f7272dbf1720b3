using System.Runtime.CompilerServices;

namespace ItuPropagation.IO.Jobs;

/// <summary>Writes a row of ITURHFProp's report as UTF-8. It belongs to one thread.</summary>
internal sealed class ReportLine(ReportForm form, ReportColumn[] columns)
{
    private const int FrequencyWidth = 9, ModeWidth = 5;

    private readonly bool isCsv = form == ReportForm.Csv;

    /// <summary>Room for the longest numbers in all columns, and for the month, hour and frequency.</summary>
    private readonly byte[] text = new byte[(columns.Length + 1) * (FixedPoint.LongestText + 2)];
    private int length;

    /// <summary>The row with its line end. It holds until the next call.</summary>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<byte> Format(ReportValues row)
    {
        // It starts with "6,1,3.50" in CSV, and otherwise with "06, 01,    3.500".
        length = 0;
        AppendCount(row.Case.Hour.Context.Month);
        Append(isCsv ? "," : ", ");
        AppendCount(row.Case.HourNumber);
        AppendNumber(row.Case.FrequencyMHz, decimals: isCsv ? 2 : 3, FrequencyWidth);
        foreach (ReportColumn column in columns)
        {
            if (column.Number is { } number)
            {
                AppendNumber(number(row), column.Decimals, column.Width);
            }
            else
            {
                AppendMode(column.Mode!(row)?.Name ?? "NONE");
            }
        }

        Append(Environment.NewLine);
        return text.AsSpan(0, length);
    }

    private void AppendMode(string name) => Append(isCsv ? "," + name : "," + name.PadLeft(ModeWidth) + " ");

    /// <summary>A number below 100. Outside CSV it has two digits.</summary>
    [MethodImpl(Compile.Inline)]
    private void AppendCount(int count)
    {
        if (count >= 10 || !isCsv)
        {
            text[length++] = (byte)('0' + count / 10);
        }

        text[length++] = (byte)('0' + count % 10);
    }

    [MethodImpl(Compile.Hot)]
    private void AppendNumber(double number, int decimals, int width)
    {
        text[length++] = (byte)',';
        Span<byte> field = text.AsSpan(length);
        int digitCount = FixedPoint.Write(number, decimals, field);
        length += isCsv ? digitCount : Pad(field, digitCount, width);
    }

    /// <summary>Aligns a number on the right, with at least a space or a minus before it. Returns its new length.</summary>
    [MethodImpl(Compile.Hot)]
    private static int Pad(Span<byte> field, int digitCount, int width)
    {
        int fewestSpaces = field[0] == '-' ? 0 : 1;
        int spaces = Math.Max(width - digitCount, fewestSpaces);
        field[..digitCount].CopyTo(field[spaces..]);
        field[..spaces].Fill((byte)' ');
        return spaces + digitCount;
    }

    [MethodImpl(Compile.Inline)]
    private void Append(string ascii)
    {
        foreach (char letter in ascii)
        {
            text[length++] = (byte)letter;
        }
    }
}
