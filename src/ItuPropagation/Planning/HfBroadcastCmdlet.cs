using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that gathers piped broadcasting requirements, and predicts them.</summary>
public abstract class HfBroadcastCmdlet : HfIonosphereCmdlet
{
    private static readonly string[] WholeCallOnly =
        [nameof(Month), nameof(UtcHour), nameof(Method), nameof(Time), nameof(Ionosphere), .. DailyInputs];

    private BroadcastInput? input;

    /// <summary>R12, the twelve-month smoothed sunspot number, 0 to 311, on the scale in use before July 2015. Get-SunspotNumber finds it.</summary>
    /// <value>That of the date: from installed data, or else a built-in estimate. -Month alone needs a number</value>
    [Parameter, Alias("R12", "SSN"), QuantityList(Unit.None)]
    public double[]? SunspotNumber { get; set; }

    /// <summary>The folder of site.txt, antenna.txt and cirafp.911. A table there overrides what the requirements carry.</summary>
    /// <value>Where Import-HfSchedule looked</value>
    [Parameter]
    public string? ReferencePath { get; set; }

    /// <summary>A table of protection ratios, in the form that Get-HfProtectionRatio gives, which replace ours. Ours are assumptions, not ITU's figures.</summary>
    [Parameter]
    public string? ProtectionRatioPath { get; set; }

    /// <summary>The least field that counts as service.</summary>
    /// <value>40 dB(uV/m), from memory of BS.703</value>
    [Parameter, Quantity(Unit.DbuVm)]
    public double? MinimumFieldStrength { get; set; }

    /// <summary>The most threads to use. The results do not depend on it.</summary>
    /// <value>One for each processor</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    private protected BroadcastInput Input => input ??= new BroadcastInput(ReferencePath, ProtectionRatioPath, FullPath, Report, WriteWarning);

    private protected override bool TakesRequirements => true;

    /// <summary>The settings that hold for the whole call. Check them before the first item, since all would fail alike.</summary>
    private protected BroadcastModel[] Models()
    {
        ReadTimes();
        List<Period> periods = Periods(SunspotNumber);
        var run = new PlanningRun(Data, ThreadCount(ThrottleLimit), ShowProgress, StopToken);
        return [.. Input.Models(run, Rules, periods, MinimumFieldStrength)];
    }

    /// <summary>The months that are ranked together: one set for each sunspot number that was given, or one for all dates.</summary>
    private protected static BroadcastModel[][] BySunspotNumber(IEnumerable<BroadcastModel> models) =>
    [
        .. from model in models
           group model by Array.IndexOf(model.Period!.SunspotNumbers, model.SunspotNumber) into months
           select months.ToArray(),
    ];

    /// <summary>Whether a row is of one of the broadcasters and one of the managers. A list that is null holds all.</summary>
    private protected static bool IsOf(HfRequirement row, string[]? broadcasters, string[]? managers)
    {
        static bool Holds(string[]? codes, string? own) => codes is null || Array.Exists(codes, code => NameText.Same(own, code));
        return Holds(broadcasters, row.Broadcaster) && Holds(managers, row.FrequencyManager);
    }

    /// <summary>The only hours that count, or null for all.</summary>
    private protected static WeeklyTime? ChosenHours(List<Period> periods) =>
        Period.Covering(periods) is { HasChosenHours: true } period ? WeeklyTime.OfHours(period.UtcHours) : null;

    /// <summary>Writes an error for each code that no row has, and returns whether there was none.</summary>
    private protected bool CheckCodes(List<HfRequirement> rows, string[]? broadcasters, string[]? managers)
    {
        PropagationException[] errors =
        [
            .. from code in broadcasters ?? []
               where !rows.Exists(row => IsOf(row, [code], null))
               select new PropagationException(
                   "UnknownBroadcaster", $"No piped requirement is of the broadcaster '{code}'. Use the code of the Broadcaster property."),
            .. from code in managers ?? []
               where !rows.Exists(row => IsOf(row, null, [code]))
               select new PropagationException(
                   "UnknownManager", $"No piped requirement is of the manager '{code}'. Use the code of the FrequencyManager property."),
        ];
        Array.ForEach(errors, Report);
        return errors.Length == 0;
    }

    /// <summary>A season that has been filtered down to one party hides all its collisions with others.</summary>
    private protected void WarnIfOneParty(List<HfRequirement> rows)
    {
        string? Only(Func<HfRequirement, string?> code) => rows.Select(code).Distinct().ToArray() is [var only] ? only : null;
        void Tell(string party, string parameter) => Warn(
            $"All the piped requirements are of {party}, so nobody else's count. Pipe in the whole season, and choose with {parameter}.");

        if (Only(row => row.Broadcaster) is { } broadcaster)
        {
            Tell($"the broadcaster {broadcaster}", $"-Broadcaster {broadcaster}");
        }
        else if (Only(row => row.FrequencyManager) is { } manager)
        {
            Tell($"the manager {manager}", $"-Manager {manager}");
        }
        else if (Only(row => row.SiteCode) is { } site)
        {
            Tell($"the site {site}", "-Broadcaster or -Manager");
        }
    }

    private protected void WarnOfEmptyMonths(List<HfRequirement> rows, IEnumerable<BroadcastModel> models)
    {
        foreach (BroadcastModel model in models.Where(model => !rows.Exists(row => model.AirtimeOf(row) is not null)))
        {
            Warn(InvariantText.Of($"No piped requirement is on the air in month {model.Month}. Give -Month a month of the season."));
        }
    }

    private protected override void Process()
    {
        if (Array.Find(WholeCallOnly, name => !IsTyped(name) && Row.Has(name)) is { } column)
        {
            WarnOnce(column, $"A schedule is analysed as a whole, so the piped {column} changes nothing. Give -{column} on the command line.");
        }

        Gather(ScheduleRows.Revive(Row));
    }

    private protected abstract void Gather(HfRequirement requirement);
}
