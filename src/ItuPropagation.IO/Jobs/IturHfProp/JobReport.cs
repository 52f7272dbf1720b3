using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;
using ItuPropagation.Ionosphere;
using ItuPropagation.Jobs;
using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Jobs;

/// <summary>The forms of ITURHFProp's report: its default, and those of its options -c and -t.</summary>
internal enum ReportForm
{
    Text,
    Csv,
    Table,
}

/// <summary>Writes a job's report in the layout of ITURHFProp, line for line, under a banner that says which program made it.</summary>
internal sealed class JobReport(IturHfPropJob job, ReportForm form)
{
    private const int DumpBytes = 20_000;

    public ReportForm Form => form;

    public ReportColumn[] Columns { get; } = ReportColumns.Of(job);

    /// <summary>A dump takes the place of the table in every form.</summary>
    public bool IsDump { get; } = job.Options.Contains(ReportColumns.Dump);

    /// <summary>About the length of a row: its month, hour and frequency, and each column with its comma.</summary>
    private int RowBytes => IsDump ? DumpBytes : 20 + Columns.Sum(column => column.Width + 1);

    /// <summary>The lines before the rows.</summary>
    public IEnumerable<string> Opening(HfData data, DateTime preparedUtc) =>
        IsDump ? Banner(data, preparedUtc)
        : form == ReportForm.Text ? [.. Banner(data, preparedUtc), .. Heading(new ReportValues(job.First(data)))]
        : form == ReportForm.Csv ? [string.Join(',', ["month", "hour", "frequency", .. Columns.Select(column => column.Name)])]
        : [];

    /// <summary>The lines after them.</summary>
    public IEnumerable<string> Closing() =>
        form == ReportForm.Text && !IsDump ? ["", "**************************End Calculated Parameters ***********************", ""] : [];

    /// <summary>The rows, a batch's slot at a time. Each is to be read before the next is asked for.</summary>
    public IEnumerable<(ReportBatch Batch, int Slot)> Rows(HfData data, int threads, CancellationToken stopping)
    {
        // The buffers are used again, since the garbage collector is slow to take back such large ones. Round sizes
        // let them serve batches of other shapes.
        var spare = new ConcurrentStack<byte[]>();
        int rowBytes = RowBytes;
        foreach ((ReportBatch batch, int slot) in job.Run(data, NewBatch, rowBytes, threads, stopping))
        {
            yield return (batch, slot);
            if (slot == batch.SlotCount - 1)
            {
                spare.Push(batch.Buffer);
            }
        }

        ReportBatch NewBatch(int receiverCount, int slotCount)
        {
            int size = receiverCount * slotCount * rowBytes;
            byte[] buffer = spare.TryPop(out byte[]? used) && used.Length >= size ? used : new byte[BitOperations.RoundUpToPowerOf2((uint)size)];
            return new ReportBatch(this, receiverCount, slotCount, buffer);
        }
    }

    public static string MonthName(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);

    /// <summary>The hours by which the program takes a place to be ahead of UT.</summary>
    public static int Zone(double longitudeDeg) => (int)(IturHfPropMethod.AsHeldDeg(longitudeDeg) / 15);

    public static string AntennaName(JobTerminal end) =>
        end.Antenna.FixedGainDbi is null ? end.Antenna.Description[..Math.Min(end.Antenna.Description.Length, 40)] : "ISOTROPIC";

    public static string Orientation(IturHfPropJob job) => job.FacesReceiver ? "Transmitter main beam to receiver main beam" : "User determined";

    /// <summary>The man-made noise as a job gives it: a name, or the level without its sign.</summary>
    public static (string? Name, double Level) NoiseSetting(HfReceiver receiver) =>
        receiver.Noise.IsStatedLevel ? (null, 204 - receiver.Noise.MedianDb(1)) : (receiver.Noise.ToString().ToUpperInvariant(), 0);

    private static string Latitude(double degrees) => InvariantText.Of($"{Math.Abs(degrees),10:F6} "
        + $"{Side(degrees, 'S', 'N')}");

    private static string Longitude(double degrees) => InvariantText.Of($"{Math.Abs(degrees),10:F6} "
        + $"{Side(degrees, 'W', 'E')}");

    private static char Side(double degrees, char negative, char positive) => degrees switch
    {
        < 0 => negative,
        > 0 => positive,
        _ => '=',
    };

    private static string Or(string name, string usual) => name.Length > 0 ? name : usual;

    private static string[] Lines(InvariantText text) => text.ToString().ReplaceLineEndings("\n").Split('\n');

    private string[] Banner(HfData data, DateTime preparedUtc) => Lines($"""
        ---------------------------------------------------------------------------
         ItuPropagation - a report in the layout of ITURHFProp
             ItuPropagation     Ver {typeof(IturHfPropJob).Assembly.GetName().Version!.ToString(3)}
             HF Model (P533)    Method {job.Method.Name}
             Noise Model (P372) Data {data.Source}
             Analysis Prepared  {preparedUtc:ddd MMM} {preparedUtc.Day,2} {preparedUtc:HH:mm:ss yyyy}

        ---------------------------------------------------------------------------

        """);

    private IEnumerable<string> Heading(ReportValues first)
    {
        static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => "\t" + line);
        const string GridRule = "************************** ITURHFP Input Parameters *****************************";
        string percent = InvariantText.Of($"{job.Percent}");
        string[] titles = ["Month", "Hour", "Frequency (MHz)", .. Columns.Select(column => column.Title.Replace(ReportColumns.PercentMark, percent, StringComparison.Ordinal))];
        return
        [
            "***************************** P533 Input Parameters ****************************", "", .. Indented(Inputs(first)), "",
            "************************ End P533 Input Parameters *****************************", "", GridRule, "", .. Indented(Grid()), "", GridRule, "",
            "******************************** Data Format ***********************************", "",
            .. titles.Select((title, index) => InvariantText.Of($"Column {index + 1:00}: {title}")), "",
            "************************** End Data Format ********************************", "",
            "************************ Calculated Parameters ****************************", "",
        ];
    }

    private string[] Inputs(ReportValues first)
    {
        (HfPath path, HfReceiver receiver, int hour) = (first.Case.Path, job.Receiver, job.Hours[0]);
        (string? noise, double level) = NoiseSetting(receiver);
        return
        [
            .. Lines($"""
                {Or(job.Name, "Path Data")}
                Year          : {job.Year}
                Month         : {MonthName(job.Months[0])}
                Hour          : {hour} (hour UTC)
                SSN (R12)     : {job.SunspotNumber}
                Distance      : {path.Route.LengthKm:F6} (km)
                dmax          : {first.LongestHopKm:F6} (km)
                Tx power      : {job.PowerDbKw:F6}
                Tx Location     {Or(job.Tx.Name, "Transmitter")}
                Tx latitude   : {Latitude(path.From.LatitudeDeg)}
                Tx longitude  : {Longitude(path.From.LongitudeDeg)}
                Rx Location     {Or(job.Rx.Name, "Receiver")}
                Rx latitude   : {Latitude(path.To.LatitudeDeg)}
                Rx longitude  : {Longitude(path.To.LongitudeDeg)}
                local time Rx : {(hour + Zone(path.To.LongitudeDeg) + 24) % 24} (hour UTC)
                local time Tx : {(hour + Zone(path.From.LongitudeDeg) + 24) % 24} (hour UTC)
                Frequency     : {job.FrequenciesMHz[0]:F6}
                Bandwidth     : {receiver.BandwidthHz:F6}
                Modulation : {(receiver.Windows is null ? "ANALOG" : "DIGITAL")}
                Required signal-to-noise ratio : {receiver.RequiredSnrDb:F6}
                Required % of month signal-to-noise ratio :  {job.Percent}
                Required signal-to-interference ratio : {job.RequiredSirDb:F6}
                Man-made noise : {noise ?? InvariantText.Of($"{level:F6} (dB)")}
                """),
            .. receiver.Windows is not { } windows ? [] : Lines($"""
                Frequency dispersion for simple BCR (F0) : {job.ToleratedSpread.FrequencyHz:F6}
                Time spread for simple BCR (T0) : {job.ToleratedSpread.DelayMs:F6}
                Required Amplitude ratio (A) : {windows.AmplitudeRatioDb:F6}
                Time window (usec) : {windows.TimeWindowMs:F6}
                Frequency window (Hz) : {windows.FrequencyWindowHz:F6}
                """),
            .. Lines($"""
                Antenna configuration : {Orientation(job)}
                Path Direction : {(job.LongPath ? "LONGPATH" : "SHORTPATH")}
                Transmit antenna               {AntennaName(job.Tx)}
                Transmit antenna bearing     : {job.Tx.BearingDeg:F6}
                Transmit antenna gain offset : {job.Tx.GainOffsetDb:F6}
                Receive antenna                {AntennaName(job.Rx)}
                Receive antenna bearing      : {job.Rx.BearingDeg:F6}
                Receive antenna gain offset  : {job.Rx.GainOffsetDb:F6}
                """),
        ];
    }

    private string[] Grid() => Lines($"""
        Upper left (North West) latitude   : {Latitude(job.Receivers.NorthEast.LatitudeDeg)}
        Upper left (North West) longitude  : {Longitude(job.Receivers.SouthWest.LongitudeDeg)}
        Lower right (South East) latitude  : {Latitude(job.Receivers.SouthWest.LatitudeDeg)}
        Lower right (South East) longitude : {Longitude(job.Receivers.NorthEast.LongitudeDeg)}
        Number of frequencies : {job.FrequenciesMHz.Length}
        Number of hours       : {job.Hours.Length}
        Number of months      : {job.Months.Length}
        Latitude increment    : {job.Receivers.LatitudeStepDeg:F6} (deg)
        Longitude increment   : {job.Receivers.LongitudeStepDeg:F6} (deg)
        """);
}
