using ItuPropagation.MfPlanning;

namespace ItuPropagation.Commands;

/// <summary>
/// Gets the interference at the site of an LF or MF station: its night limit, its usable field, or its overlaps
/// by day.
/// </summary>
/// <remarks>
/// <para>
/// Each interferer's limit is its field times the protection ratio. By the FCC's rule at night, the field is
/// the sky wave of 10% of nights, and NightLimitMvm and Rss25Mvm are the RSS with 50% and 25% exclusion. By day
/// the contours of 47 CFR 73.37 are tried for overlaps on land. With Ge75 the usable field is the power sum of
/// the minimum field and the limits of all ground waves and median sky waves.
/// </para>
/// <para>No field measurement has checked any of this, and it is no filing tool.</para>
/// </remarks>
/// <example>
/// <code>
/// $all = @{ Name = 'North'; From = '44.4,-93.5'; Frequency = '1400kHz'; Power = '1kW' },
///     @{ Name = 'West'; From = '40,-100'; Frequency = '1400kHz'; Power = '1kW'; MonopoleHeight = '90deg' },
///     @{ Name = 'South'; From = '38,-94'; Frequency = '1410kHz'; Power = '5kW' }
/// $all | Get-MfInterference -Station $all -Rule Fcc
/// $all[0] | Get-MfInterference -Station $all -Rule Fcc -Detail
/// </code>
/// The night limits of three stations, and who causes that of the first.
/// </example>
/// <seealso cref="ImportMfStationCommand"/>
/// <seealso cref="GetMfCoverageCommand"/>
/// <seealso cref="FindMfFrequencyCommand"/>
[Cmdlet(VerbsCommon.Get, "MfInterference"), OutputType(typeof(MfInterference), typeof(MfInterferer))]
[Needs(nameof(Frequency))]
[Needs(nameof(Station), Remedy = "Read the neighbours with Import-MfStation.")]
[Excludes(nameof(Detail), nameof(Proposal))]
public sealed class GetMfInterferenceCommand : MfPlanningCmdlet
{
    private Dictionary<OnAir, Neighbours>? proposals;

    /// <summary>Gives a result for each interferer, with its share, in place of their sum.</summary>
    [Parameter]
    public SwitchParameter Detail { get; set; }

    /// <summary>
    /// New or changed stations to judge, in the form of -Station. One with the name of a listed station
    /// replaces it. The result gains RiseDb, and by the FCC's rule at night the two RSS from which nothing
    /// drops out.
    /// </summary>
    [Parameter]
    public PSObject[]? Proposal { get; set; }

    private protected override OnAir[] UsualPeriods => [OnAir.Night];

    private protected override void Begin()
    {
        base.Begin();
        if (Proposal is not null)
        {
            Transmitter[] proposed = ReadStations(Proposal, nameof(Proposal), takesPending: true);
            proposals = StationInputs.StudyPeriods.Values.ToDictionary(
                period => period, period => new Neighbours(proposed, period));
        }
    }

    private protected override void Study(MfStudy study, StationInputs station, Neighbours[] periods)
    {
        Neighbours neighbours = periods[0];
        if (neighbours.Period == OnAir.Day || !study.Rule.HasExclusion)
        {
            WarnOfGround(study);
        }

        Each(Frequency!, frequencyMHz =>
        {
            var site = new SiteInterference(study, Tuned(study, station, frequencyMHz, periods), neighbours);
            IEnumerable<MfCase> results = Detail ? site.Details() : [site.Summary(proposals?[neighbours.Period])];
            Each(results, Emit);
        });
        ShowProgress("Finding interference, station by station", ItemCount, 0);
    }
}
