using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

[Forms("From To", "From Station", "Schedule")]
[OnlyWith(nameof(Schedule), nameof(SameBand), nameof(ReferencePath), nameof(ProtectionRatioPath), nameof(MinimumFieldStrength))]
[Excludes(nameof(Schedule), nameof(From), nameof(To), nameof(LongPath), nameof(Power), nameof(TxAntenna), nameof(RxAntenna))]
[Excludes(nameof(Schedule), nameof(TxBearing), nameof(RxBearing), nameof(Service), nameof(Bandwidth), nameof(Name))]
[Excludes(nameof(Schedule), nameof(RequiredReliability), nameof(ChannelSpacing), nameof(Window), nameof(Table), nameof(GroupBy))]
[Excludes(nameof(Schedule), nameof(Station), nameof(Criterion), nameof(Ground), nameof(BothPaths))]
[Excludes(nameof(Schedule), nameof(TwoWay), nameof(ReturnPower), nameof(ReturnNoise))]
[Excludes(nameof(Schedule), nameof(TimeWindow), nameof(FrequencyWindow), nameof(AmplitudeRatio), nameof(RequiredSir))]
[Excludes(nameof(SameBand), nameof(Frequency))]
public sealed partial class FindHfFrequencyCommand
{
    private BroadcastInput? input;
    private (HfRequirement[] All, Transmission[] OnAir)? season;

    /// <summary>The season's requirements, or the path of their file. The piped requirement may be among them.</summary>
    [Parameter]
    public PSObject[]? Schedule { get; set; }

    /// <summary>With -Schedule: tries only the broadcasting band that the requirement is in, or nearest to.</summary>
    [Parameter]
    public SwitchParameter SameBand { get; set; }

    /// <summary>With -Schedule: the folder of site.txt, antenna.txt and cirafp.911.</summary>
    /// <value>Where Import-HfSchedule looked</value>
    [Parameter]
    public string? ReferencePath { get; set; }

    /// <summary>With -Schedule: a table of protection ratios, in the form that Get-HfProtectionRatio gives, which replace ours.</summary>
    [Parameter]
    public string? ProtectionRatioPath { get; set; }

    /// <summary>With -Schedule: the least field that counts as service.</summary>
    /// <value>40 dB(uV/m), from memory of BS.703</value>
    [Parameter, Quantity(Unit.DbuVm)]
    public double? MinimumFieldStrength { get; set; }

    private protected override bool TakesRequirements => Schedule is not null;

    private void Propose(PSObject[] schedule)
    {
        if (BandPlan is not null && Planning.BandPlan.All[BandPlan] != Planning.BandPlan.Broadcast)
        {
            throw new PropagationException("ConflictingParameters", $"-BandPlan {BandPlan} has no meaning with -Schedule. List other channels with -Frequency.");
        }

        if (BandPlan is not null && IsTyped(nameof(Frequency)))
        {
            throw ParameterRules.Conflict(nameof(Frequency), nameof(BandPlan));
        }

        input ??= new BroadcastInput(ReferencePath, ProtectionRatioPath, FullPath, Report, WriteWarning);
        Transmission own = input.References.Resolve(ScheduleRows.Revive(Row));
        List<Period> periods = Periods(SunspotNumber);
        season ??= input.Requirements(schedule) is var all ? (all, input.Transmissions(all.Where(row => !row.IsReserved))) : default;
        double[] channelsKHz = IsTyped(nameof(Frequency)) && Frequency is not null
            ? [.. CheckedFrequencies(Frequency, Rules).Select(WholeKHz).Distinct()]
            : ChannelFinder.UsualChannelsKHz(own, season.Value.All, SameBand);
        if (channelsKHz.Length == 0)
        {
            throw new PropagationException("EmptyPool", $"Requirement {own.Requirement.Label} has no channels to choose from. List some with -Frequency.");
        }

        Each(input.Models(Run, Rules, periods, MinimumFieldStrength), model =>
            Array.ForEach(ChannelFinder.Best(model with { Noise = Noise ?? model.Noise, RequiredSnrDb = RequiredSnr }, own, season.Value.OnAir, channelsKHz, top), Emit));
    }

    private static double WholeKHz(double frequencyMHz) => Math.Round(1000 * frequencyMHz, 6) is var frequencyKHz && double.IsInteger(frequencyKHz)
        ? frequencyKHz
        : throw new PropagationException("NotAWholeNumber", $"{frequencyMHz} MHz is not a whole number of kHz, as a schedule needs.");
}
