using ItuPropagation.IO.Broadcast;
using ItuPropagation.Planning;

namespace ItuPropagation.Commands;

/// <summary>Reads a broadcasting schedule in the format of Article 12 and HFCC.</summary>
/// <remarks>
/// <para>
/// Each row becomes a requirement, with its site's position and a model of its antenna. The tables site.txt and
/// antenna.txt, and the CIRAF test points in cirafp.911, are each looked for in -ReferencePath, beside the schedule and in
/// the data folders. An antenna that has no exact model gets an approximation, which AntennaNote states.
/// </para>
/// <para>
/// Rows that break a rule but keep their meaning, such as those outside Article 12's bands, are read and summed up in one
/// warning. A row that cannot be read is an error. So is an unknown site, antenna or zone, but that row is still given, so
/// that an export does not lose it. The limits are 16 MB for a schedule and 4 MB for a table.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content site.txt 'NOR North                          AAA 52N30 013E20'
/// Set-Content antenna.txt '146 AHR(S)2/2/0.5'
/// Set-Content cirafp.911 '37NW40N  4W1   1', '37NE37N  3E1   2'
/// Set-Content B26.txt ' 9500 1800 2000 37                             NOR  100 225      15 146 1234567 251026 280327 D       Spa        AAA ONE ONE     1'
/// Import-HfSchedule B26.txt | Get-SkywaveFieldStrength -To '40.4,-3.7' -Month 3 -UtcHour 18..20 -SunspotNumber 90
/// </code>
/// A requirement carries its position, power, antenna and frequency, so it pipes into any prediction.
/// </example>
/// <seealso cref="ExportHfScheduleCommand"/>
/// <seealso cref="GetHfCollisionCommand"/>
[Cmdlet(VerbsData.Import, "HfSchedule"), OutputType(typeof(HfRequirement))]
[Forms("Path", "LiteralPath")]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class ImportHfScheduleCommand : PropagationCmdlet
{
    /// <summary>The schedules to read. Wildcards are allowed, and files may be piped from Get-ChildItem.</summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>Files to read, named exactly: brackets and stars are no wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>The folder to look in first for site.txt, antenna.txt and cirafp.911.</summary>
    /// <value>The schedule's own folder, then the data folders</value>
    [Parameter]
    public string? ReferencePath { get; set; }

    private protected override void Process() => Each(ExistingFiles(Path, LiteralPath), Import);

    private void Import(string path)
    {
        string? folder = ReferencePath is null ? null : FullPath(ReferencePath);
        var references = new ScheduleReferences(folder);
        var file = ScheduleFile.Read(path);
        List<HfRequirement> rows = file.Rows.ConvertAll(row => references.Complete(row with { ReferencePath = folder }));
        if (references.MissingFiles(rows[0]).ToArray() is { Length: > 0 } missing)
        {
            WriteWarning($"'{path}' is read, but cannot be predicted yet. {ScheduleReferences.Remedy(missing)}");
        }

        if (ScheduleRules.Summary(rows) is { } summary)
        {
            WriteWarning(InvariantText.Of($"Of the {rows.Count} rows of '{path}', these are read as they stand: {summary}."));
        }

        file.Faults.ForEach(Report);
        foreach (HfRequirement row in rows)
        {
            references.Faults(row).ForEach(fault => Report(new PropagationException(fault.ErrorId, $"'{path}', line {row.SourceLine}. {fault.Message}", fault)));
            WriteObject(row);
        }
    }
}
