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
/// centre is our choice; with -Method ITURHFProp they hold at its start.
/// </remarks>
/// <example><code>Get-RadioNoise -Position '1.3N 103.8E' -Month 7 -Frequency 5 -Noise Rural</code>Thunderstorm noise through a day in Singapore.</example>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsCommon.Get, "RadioNoise"), OutputType(typeof(RadioNoise))]
[Needs(nameof(Position), nameof(Frequency))]
public sealed class GetRadioNoiseCommand : HfCmdlet
{
    private const double LowestMHz = 1;

    /// <summary>The receiver's position.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("To"), PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    /// <summary>The frequencies, 1 to 30 MHz.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The man-made noise: an environment, or a level in dB(W/Hz) such as -150. Quiet and Noisy are from ITU's program, not P.372.</summary>
    /// <value>Residential</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    /// <summary>The bandwidth in which to give NoisePowerDbW.</summary>
    /// <value>1 Hz</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BandwidthHz"), Quantity(Unit.Hz)]
    public double? Bandwidth { get; set; }

    private protected override void Process()
    {
        (Position place, HfMethod method) = (Position!.Value, Rules);
        double bandwidthHz = Check.Positive(Bandwidth ?? 1, nameof(Bandwidth), "Hz");
        double[] frequenciesMHz = Valid(Frequency!, frequencyMHz => Check.Frequency(frequencyMHz, LowestMHz, HfLimits.HighestMHz));
        foreach (Period period in frequenciesMHz.Length > 0 ? Periods() : [])
        {
            foreach (int month in period.Months)
            {
                var receiver = new ReceiverNoise(Data, method, place, month, Noise ?? ManMadeNoise.Residential);
                foreach (int utcHour in period.UtcHours)
                {
                    Each(frequenciesMHz, frequencyMHz =>
                        Emit(new RadioNoise(receiver, utcHour, frequencyMHz, bandwidthHz, Data.Source) { TimeUtc = period.TimeUtc(utcHour) }));
                }
            }
        }
    }
}
