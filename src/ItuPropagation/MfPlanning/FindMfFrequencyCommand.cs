using ItuPropagation.MfPlanning;

namespace ItuPropagation.Commands;

/// <summary>Ranks the channels of the LF or MF band for a site, by the service gained and the harm done.</summary>
/// <remarks>
/// <para>
/// The service is the land inside the contour of the usable field at the site. The harm is the sum of the rises
/// in the usable fields of the protected stations. Both go by the plain power sum. MeritDb is the land in
/// decibels over 1 km², as the mean of day and night, less the harm; that measure is ours. An array, or a mast
/// in degrees, is scaled to each channel.
/// </para>
/// <para>
/// MaxDayPowerW and MaxNightPowerW are the greatest powers that protect all stations by the rule, and -Detail
/// gives the power towards each. A contour is tried only where the line between the two sites meets it, so
/// check the choice with Get-MfInterference. No field measurement has checked any of this, and it is no filing
/// tool.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// $all = @{ Name = 'Near'; From = '52.9,-1.2'; Frequency = '999kHz'; Power = '1kW' },
///     @{ Name = 'Far'; From = '48,8'; Frequency = '1017kHz'; Power = '100kW' }
/// $site = @{ From = '52.3,-2.1'; Power = '1kW'; MonopoleHeight = '90deg'; Ground = 'Land3mS'; Station = $all }
/// Find-MfFrequency @site -Frequency '990kHz..1035kHz:9kHz'
/// Find-MfFrequency @site -Frequency 1008kHz -Detail
/// </code>
/// Ranks six channels, and then shows what each neighbour allows on one.
/// </example>
/// <seealso cref="GetMfCoverageCommand"/>
/// <seealso cref="GetMfInterferenceCommand"/>
[Cmdlet(VerbsCommon.Find, "MfFrequency"), OutputType(typeof(MfChannel), typeof(MfProtection))]
[Needs(nameof(Station), Remedy = "Read the neighbours with Import-MfStation.")]
public sealed class FindMfFrequencyCommand : MfServiceCmdlet
{
    /// <summary>
    /// Gives a result for each channel and protected station, with the greatest power towards it.
    /// </summary>
    [Parameter]
    public SwitchParameter Detail { get; set; }

    private protected override void Serve(MfStudy study, StationInputs station, Neighbours[] periods)
    {
        List<Transmitter> candidates = [];
        Each(
            Channels(study.Rule, station).Distinct(),
            frequencyMHz => candidates.Add(Tuned(study, station, frequencyMHz, periods)));

        var search = new ChannelSearch(study, station.From, periods);
        List<ChannelTrial> trials = [];
        foreach (ChannelTrial trial in search.Try([.. candidates]))
        {
            trials.Add(trial);
            ShowProgress("Trying channels", trials.Count, candidates.Count);
        }

        IEnumerable<ChannelTrial> ranked = ChannelSearch.Ranked(trials);
        IEnumerable<MfCase> results = Detail
            ? ranked.SelectMany(search.Details)
            : ranked.Select(trial => trial.Channel);
        Each(results, Emit);
    }

    /// <summary>
    /// A piped station's one frequency is that which it has now. A piped channel's is the one to look into.
    /// </summary>
    private double[] Channels(PlanningRule rule, StationInputs station)
    {
        if (Frequency is not null
            && (Frequency.Length > 1 || IsTyped(nameof(Frequency)) || Row.Has(nameof(MfChannel.MeritDb))))
        {
            return Frequency;
        }

        if (Frequency is not null)
        {
            WarnOnce(
                "PipedFrequency",
                "The piped station's Frequency is left aside, and the whole MF band is ranked. Give -Frequency for other channels.");
        }

        double[] band = rule.ChannelsMHz;
        double[] possible = Array.FindAll(band, frequencyMHz => station.Mast?.FitsAt(frequencyMHz) ?? true);
        if (possible.Length > 0 && possible.Length < band.Length)
        {
            WarnOnce(
                "TallMast",
                $"Above {1000 * possible[^1]:0} kHz the mast is over 0.9 of a wavelength, so those channels are left out.");
        }

        return possible.Length > 0 ? possible : [band[0]];
    }
}
