using ItuPropagation.IO.Broadcast;
using ItuPropagation.IO.Files;
using ItuPropagation.Planning;

namespace ItuPropagation.Commands;

/// <summary>Writes broadcasting requirements as a schedule in the format of Article 12 and HFCC.</summary>
/// <remarks>
/// Unchanged rows are written byte for byte, under the header of the file that they came from. To change a row, copy it
/// with Select-Object * and set its properties; only those columns are written anew. Power is rounded to whole kilowatts.
/// A new or changed row gets the warnings that an import would give. If any row cannot be written, the file is not touched.
/// </remarks>
/// <example>
/// <code>
/// Set-Content B26.txt ' 9500 1800 2000 37                             NOR  100 225       0 146 1234567 251026 280327 D       Spa        AAA ONE ONE     1'
/// $row = Import-HfSchedule B26.txt -WarningAction Ignore -ErrorAction Ignore | Select-Object *
/// $row.FrequencyKHz = 9720
/// $row | Export-HfSchedule B26new.txt
/// Get-Content B26new.txt
/// </code>
/// Moves a requirement to another channel, which needs no reference tables.
/// </example>
/// <seealso cref="ImportHfScheduleCommand"/>
[Cmdlet(VerbsData.Export, "HfSchedule", SupportsShouldProcess = true), OutputType(typeof(void))]
public sealed class ExportHfScheduleCommand : PropagationCmdlet
{
    private readonly List<HfRequirement> rows = [];
    private string? target;
    private bool isWhole = true;

    /// <summary>The file to write.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>The requirements, from Import-HfSchedule or with the same properties.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Replaces the file if it exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override object? CurrentItem => InputObject;

    private protected override void Begin() => target = FullPath(Require(Path, nameof(Path))) is var path && MayWrite(path, Force) ? path : null;

    private protected override void Process() => isWhole &= Attempt(() => rows.AddRange(InputObject is null ? [] : ObjectCells.Items(InputObject).Select(BroadcastInput.Revive)));

    private protected override void End()
    {
        if (!isWhole)
        {
            throw new PropagationException("FileNotWritten", $"'{Path}' was not written, since rows would be missing from it. Any old file is unchanged.");
        }

        if (rows.Count == 0)
        {
            WriteWarning($"There were no requirements, so '{Path}' was not written.");
        }
        else if (target is not null)
        {
            byte[] bytes = ScheduleFile.Write(rows);
            AtomicFile.Write(target, stream => stream.Write(bytes), replace: Force);
            foreach (string doubt in ScheduleFile.Doubts(rows, target))
            {
                Warn(doubt);
            }
        }
    }
}
