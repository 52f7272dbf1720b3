using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that gathers piped broadcasting requirements, and predicts them.</summary>
public abstract class HfBroadcastCmdlet : HfCmdlet
{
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

    private protected override void Process()
    {
        if (Array.Find([nameof(Month), nameof(UtcHour), nameof(Method), nameof(Time)], name => !IsTyped(name) && Row.Has(name)) is { } column)
        {
            WarnOnce(column, $"A schedule is analysed as a whole, so the piped {column} changes nothing. Give -{column} on the command line.");
        }

        Gather(ScheduleRows.Revive(Row));
    }

    private protected abstract void Gather(HfRequirement requirement);
}
