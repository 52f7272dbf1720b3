using ItuPropagation.IO.Broadcast;
using ItuPropagation.IO.Planning;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Turns the arguments of a broadcasting cmdlet into requirements and models.</summary>
internal sealed class BroadcastInput(string? referencePath, string? ratioPath, Func<string, string> fullPath, Action<PropagationException> report, Action<string> warn)
{
    private readonly ProtectionRatios ratios = ratioPath is null ? ProtectionRatios.BuiltIn : ProtectionRatioFile.Read(fullPath(ratioPath), warn);

    public ScheduleReferences References { get; } = new(referencePath is null ? null : fullPath(referencePath));

    public static HfRequirement Revive(PSObject? item) => ScheduleRows.Revive(Row.Of(item));

    /// <summary>Requirements and paths of schedules. One that cannot be read is an error, and the others go on.</summary>
    public HfRequirement[] Requirements(IEnumerable<PSObject> items) => [.. Passing(items, item => item?.BaseObject switch
    {
        string path => RowsOf(path),
        FileInfo file => RowsOf(file.FullName),
        _ => [Revive(item)],
    }).SelectMany(rows => rows)];

    /// <summary>Those whose site, antenna and zones are known. Each other is an error.</summary>
    public Transmission[] Transmissions(IEnumerable<HfRequirement> requirements) => [.. Passing(requirements, References.Resolve)];

    /// <summary>The same for one requirement: null, after a word to the caller, if it cannot be predicted.</summary>
    public Transmission? TryResolve(HfRequirement requirement, Action<PropagationException> fail) =>
        Passing([requirement], References.Resolve, fail).FirstOrDefault();

    /// <summary>One for each period, sunspot number and month, in that order.</summary>
    public IEnumerable<BroadcastModel> Models(PlanningRun run, HfMethod rules, List<Period> periods, double? minimumFieldDbuVm) =>
        from period in periods
        from sunspotNumber in period.SunspotNumbers
        from month in period.Months
        select new BroadcastModel(run, rules, month, sunspotNumber)
        {
            Period = period,
            Ratios = ratios,
            Within = period.HasChosenHours ? WeeklyTime.OfHours(period.UtcHours) : null,
            MinimumFieldDbuVm = Check.InRange(minimumFieldDbuVm ?? BroadcastModel.UsualMinimumFieldDbuVm, -50, 150, "MinimumFieldStrength", "dB(uV/m)"),
        };

    private List<HfRequirement> RowsOf(string path)
    {
        var file = ScheduleFile.Read(fullPath(path));
        file.Faults.ForEach(report);
        return file.Rows;
    }

    /// <summary>A table that is missing or damaged would fail every item alike, so that ends the work with one error.</summary>
    private List<TResult> Passing<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work, Action<PropagationException>? fail = null)
    {
        var results = new List<TResult>();
        foreach (TItem item in items)
        {
            try
            {
                results.Add(work(item));
            }
            catch (PropagationException error) when (error.ErrorId is not ("MissingReference" or "InvalidReferenceFile" or "NotASchedule") && !error.ErrorId.StartsWith("File", StringComparison.Ordinal))
            {
                (fail ?? report)(error);
            }
        }

        return results;
    }
}
