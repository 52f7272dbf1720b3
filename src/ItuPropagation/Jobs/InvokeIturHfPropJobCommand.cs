using System.Text;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.ItuData;
using ItuPropagation.IO.Jobs;
using ItuPropagation.Ionosphere;
using ItuPropagation.Jobs;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Runs an input file of ITURHFProp, for one circuit or an area.</summary>
/// <remarks>
/// <para>
/// It gives objects, or that program's report with the same columns in the same order. To match its numbers, install ITU's
/// maps with Install-ItuData: the job's DataFilePath and RptFilePath are not used. Antenna files are looked for beside the job
/// and in the current folder.
/// </para>
/// <para>
/// What the program would silently ignore or cut short is treated so here too, with a warning. The program's figures for digital
/// systems are defective; a digital job gets those of P.533 and a warning. A job may take up to 1 MB and 30 million receivers.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content job.in @(
///     'Path.L_tx.lat 51.5', 'Path.L_tx.lng -0.12', 'TXAntFilePath "ISOTROPIC"', 'RXAntFilePath "ISOTROPIC"'
///     'NW.lat 45', 'NW.lng 0', 'SE.lat 40', 'SE.lng 10', 'latinc 5', 'lnginc 5'
///     'Path.month 3', 'Path.hour 12', 'Path.SSN 90', 'Path.frequency 14.2', 'Path.BW 3000', 'Path.SNRr 10'
///     'Path.ManMadeNoise "RURAL"', 'RptFileFormat "RPT_RXLOCATION | RPT_E | RPT_BCR"'
/// )
/// Invoke-IturHfPropJob job.in
/// Invoke-IturHfPropJob job.in report.csv -Format Csv
/// </code>
/// Runs a small area as objects, and then writes what 'ITURHFProp -c job.in report.csv' would.
/// </example>
/// <seealso cref="ImportVoacapDeckCommand"/>
/// <seealso cref="InstallItuDataCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "IturHfPropJob", SupportsShouldProcess = true), OutputType(typeof(IturHfPropResult), typeof(string))]
public sealed class InvokeIturHfPropJobCommand : JobCmdlet
{
    internal static readonly NameSet<string> Formats = new("Format", ("Object", "Object"), ("Text", "Text"), ("Csv", "Csv"), ("Table", "Table"));

    private bool hasWritten;

    /// <summary>The file to which to write the report, in place of the pipeline.</summary>
    [Parameter(Position = 1), Alias("ReportPath"), Text]
    public string? OutFile { get; set; }

    /// <summary>Objects, or the lines of the program's report: Text is its default form, Csv that of its option -c, and Table that of -t.</summary>
    /// <value>Object; with -OutFile, Csv for a name that ends in .csv and otherwise Text</value>
    [Parameter, Text, Names(typeof(InvokeIturHfPropJobCommand), nameof(Formats))]
    public string? Format { get; set; }

    /// <summary>ITURHFProp reproduces that program's version 14.2, defects included. The others follow an edition of P.533.</summary>
    /// <value>ITURHFProp</value>
    [Parameter, Text, Names(typeof(HfMethod), nameof(HfMethod.All))]
    public string? Method { get; set; }

    /// <summary>The most threads to use for an area.</summary>
    /// <value>The number of processors</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    /// <summary>Replaces a report that exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private int Threads => ThreadCount(ThrottleLimit);

    private string Form => Formats[Format ?? (OutFile is null ? "Object" : OutFile.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? "Csv" : "Text")];

    private protected override void Begin()
    {
        if (OutFile is null ? Force : Form == "Object")
        {
            throw new PropagationException(
                "ConflictingParameters", OutFile is null ? "-Force needs -OutFile." : "-OutFile takes a report. To save objects, pipe them to Export-PropagationResult.");
        }
    }

    private protected override void Process()
    {
        string[] files = Files;
        if (OutFile is not null && (hasWritten || files.Length > 1))
        {
            throw new PropagationException("OneValueOnly", "-OutFile takes the report of one job. Run the others with files of their own.");
        }

        Each(files, Run);
    }

    private void Run(string file)
    {
        IturHfPropJob job = JobFile.Read(file, AntennaFolders, Warn) with { Method = Method is null ? HfMethod.IturHfProp : HfMethod.All[Method] };
        if (job.FrequenciesMHz.Min(frequencyMHz => HfLimits.Frequency(frequencyMHz, job.Method)) < HfLimits.LowestTestedMHz)
        {
            Warn("P.533 is meant for 2 to 30 MHz. Results below 2 MHz are extrapolated.");
        }

        string? target = OutFile is null ? null : FullPath(OutFile);

        // Windows and macOS take names that differ in case for one file.
        StringComparison comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (string.Equals(target, file, comparison))
        {
            throw new PropagationException("ConflictingParameters", $"The report would replace the job itself, '{file}'.");
        }

        if (Form == "Object")
        {
            WriteAll(WithProgress(job, job.Run(Maps(isReport: false), row => new IturHfPropResult(row), Threads, StopToken), _ => 1));
        }
        else if (target is null)
        {
            WriteReport(job, WriteAll, (batch, slot) => WriteAll(batch.Lines(slot)));
        }
        else if (MayWrite(target, Force))
        {
            hasWritten = true;
            AtomicFile.Write(target, stream => Save(job, stream), replace: Force);
        }
    }

    private void WriteAll(IEnumerable<object> items)
    {
        foreach (object item in items)
        {
            WriteObject(item);
        }
    }

    private void Save(IturHfPropJob job, Stream stream) => WriteReport(
        job,
        lines => stream.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + Environment.NewLine)))),
        (batch, slot) => stream.Write(batch.Text(slot)));

    /// <summary>A report in CSV cannot name its maps, so the built-in ones are warned of every time.</summary>
    private HfData Maps(bool isReport)
    {
        HfData data = ItuDataStore.Hf();
        if (data is BuiltInHfData && (BuiltInWarning.IsDue() || isReport))
        {
            Warn(BuiltInWarning.Text);
        }

        return data;
    }

    private void WriteReport(IturHfPropJob job, Action<IEnumerable<string>> writeLines, Action<ReportBatch, int> writeRows)
    {
        HfData data = Maps(isReport: true);
        var report = new JobReport(job, Enum.Parse<ReportForm>(Form));
        writeLines(report.Opening(data, DateTime.UtcNow));
        foreach ((ReportBatch batch, int slot) in WithProgress(job, report.Rows(data, Threads, StopToken), part => part.Batch.ReceiverCount))
        {
            writeRows(batch, slot);
        }

        writeLines(report.Closing());
    }

    private IEnumerable<T> WithProgress<T>(IturHfPropJob job, IEnumerable<T> parts, Func<T, int> rowCount)
    {
        long total = job.RowCount;
        long done = 0;
        foreach (T part in parts)
        {
            yield return part;
            done += rowCount(part);
            ShowProgress("Running the job", done, total);
        }
    }
}
