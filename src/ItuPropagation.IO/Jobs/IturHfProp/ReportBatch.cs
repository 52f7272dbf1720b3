using System.Runtime.CompilerServices;
using System.Text;
using ItuPropagation.Jobs;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// Some rows of a report, as UTF-8 in one buffer, of which each slot has an equal part. A string for each row would keep
/// the garbage collector busy.
/// </summary>
internal sealed class ReportBatch(JobReport report, int receiverCount, int slotCount) : IJobBatch
{
    private readonly int[] lengths = new int[slotCount];
    private readonly ReportLine line = new(report.Form, report.Columns);
    private byte[] text = GC.AllocateUninitializedArray<byte>(slotCount * receiverCount * report.RowBytes);
    private int slotBytes = receiverCount * report.RowBytes;

    public int ReceiverCount => receiverCount;

    [MethodImpl(Compile.Hot)]
    public void Add(int slot, JobCase row)
    {
        var values = new ReportValues(row);
        ReadOnlySpan<byte> bytes = report.IsDump ? Dump(values) : line.Format(values);
        if (lengths[slot] + bytes.Length > slotBytes)
        {
            Widen((lengths[slot] + bytes.Length) * 3 / 2);
        }

        bytes.CopyTo(text.AsSpan(slot * slotBytes + lengths[slot]));
        lengths[slot] += bytes.Length;
    }

    /// <summary>The rows of a slot, each with its line end.</summary>
    public ReadOnlySpan<byte> Text(int slot) => text.AsSpan(slot * slotBytes, lengths[slot]);

    public string[] Lines(int slot) => Encoding.UTF8.GetString(Text(slot)).Split(Environment.NewLine)[..^1];

    private static byte[] Dump(ReportValues values) =>
        Encoding.UTF8.GetBytes(PathDump.Of(values).Replace("\n", Environment.NewLine, StringComparison.Ordinal));

    private void Widen(int widerBytes)
    {
        byte[] wider = new byte[lengths.Length * widerBytes];
        for (int slot = 0; slot < lengths.Length; slot++)
        {
            Text(slot).CopyTo(wider.AsSpan(slot * widerBytes));
        }

        (text, slotBytes) = (wider, widerBytes);
    }
}
