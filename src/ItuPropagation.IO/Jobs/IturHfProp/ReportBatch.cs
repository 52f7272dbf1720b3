using System.Runtime.CompilerServices;
using System.Text;
using ItuPropagation.Jobs;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// Some rows of a report, as UTF-8 in one buffer, of which each slot has an equal part. A string for each row would keep
/// the garbage collector busy.
/// </summary>
internal sealed class ReportBatch(JobReport report, int receiverCount, int slotCount, byte[] text) : IJobBatch
{
    private readonly int[] lengths = new int[slotCount];
    private readonly ReportLine line = new(report.Form, report.Columns);

    public int ReceiverCount => receiverCount;

    public int SlotCount => lengths.Length;

    /// <summary>The buffer, which another batch may take once the last slot is read.</summary>
    public byte[] Buffer { get; private set; } = text;

    private int SlotBytes => Buffer.Length / SlotCount;

    [MethodImpl(Compile.Hot)]
    public void Add(int slot, JobCase row)
    {
        var values = new ReportValues(row);
        ReadOnlySpan<byte> bytes = report.IsDump ? Dump(values) : line.Format(values);
        if (lengths[slot] + bytes.Length > SlotBytes)
        {
            Widen((lengths[slot] + bytes.Length) * 3 / 2);
        }

        bytes.CopyTo(Buffer.AsSpan(slot * SlotBytes + lengths[slot]));
        lengths[slot] += bytes.Length;
    }

    /// <summary>The rows of a slot, each with its line end.</summary>
    public ReadOnlySpan<byte> Text(int slot) => Buffer.AsSpan(slot * SlotBytes, lengths[slot]);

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

        Buffer = wider;
    }
}
