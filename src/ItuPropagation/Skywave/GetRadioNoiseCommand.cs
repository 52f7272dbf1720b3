using ItuPropagation.Geodesy;
using ItuPropagation.Noise;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets the atmospheric, man-made and galactic noise at a place.</summary>
/// <remarks>
/// Follows ITU-R P.372. Noise factors are in dB above kT0b. NoiseFactorDb, the plain power sum, is the one that S/N and
/// reliability use; TotalDb is P.372's own combination. That the atmospheric values of a four-hour block hold at its
/// centre is our choice; with -Method ITURHFProp they hold at its start. NoiseFieldDbuVm is the sum as a field on a short monopole, by a
/// formula that is from memory. Below 1 MHz the built-in model is about 4 dB r.m.s. from ITU's maps.
/// </remarks>
/// <example><code>Get-RadioNoise -Position '1.3N 103.8E' -Month 7 -Frequency 5 -Noise Rural</code>Thunderstorm noise through a day in Singapore.</example>
/// <example><code>Get-RadioNoise '50.6,-1.3' 518kHz -Month 1 -UtcHour 0, 12 -Noise Rural -Bandwidth 500</code>The noise against which NAVTEX is heard.</example>
/// <seealso cref="GetGroundwaveRangeCommand"/>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsCommon.Get, "RadioNoise"), OutputType(typeof(RadioNoise))]
[Needs(nameof(Position))]
[Needs(nameof(Frequency), Unless = nameof(BandPlan))]
[Displaces(nameof(BandPlan), nameof(Frequency))]
public sealed class GetRadioNoiseCommand : HfCmdlet
{
    /// <summary>The receiver's position.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("To"), PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    /// <summary>The frequencies, 10 kHz to 30 MHz. Man-made noise is given from 300 kHz up (from memory), and below that its line is extended.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each HF band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(Planning.BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>The man-made noise: an environment, or a level in dB(W/Hz) such as -150. Quiet and Noisy are from ITU's program, not P.372.</summary>
    /// <value>Residential</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    /// <summary>The bandwidth in which to give NoisePowerDbW and NoiseFieldDbuVm.</summary>
    /// <value>1 Hz</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BandwidthHz", "Band"), Quantity(Unit.Hz)]
    public double? Bandwidth { get; set; }

    private protected override void Process()
    {
        (Position place, HfMethod method) = (Position!.Value, Rules);
        double bandwidthHz = Check.Positive(Bandwidth ?? 1, nameof(Bandwidth), "Hz");
        double[] frequenciesMHz = Valid(
            Planning.BandPlan.Add(Frequency, BandPlan), frequencyMHz => Check.Frequency(frequencyMHz, ReceiverNoise.LowestMHz, HfLimits.HighestMHz));
        ManMadeNoise manMade = Noise ?? ManMadeNoise.Residential;
        Array.ForEach(frequenciesMHz, frequencyMHz => manMade.WarnIfExtended(frequencyMHz, WarnOnce));
        foreach (Period period in frequenciesMHz.Length > 0 ? Periods() : [])
        {
            foreach (int month in period.Months)
            {
                var receiver = new ReceiverNoise(Data, method, place, month, manMade);
                foreach (int utcHour in period.UtcHours)
                {
                    Each(frequenciesMHz, frequencyMHz =>
                        Emit(new RadioNoise(receiver, utcHour, frequencyMHz, bandwidthHz, Data.Source) { TimeUtc = period.TimeUtc(utcHour) }));
                }
            }
        }
    }
}
