using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that holds an HF circuit against the needs of a service.</summary>
[Displaces(nameof(Service), nameof(Bandwidth), nameof(RequiredSnr), "Modulation")]
public abstract class HfServiceCmdlet : HfCircuitCmdlet
{
    /// <summary>
    /// A preset of bandwidth and S/N, which each result echoes. Ssb is the grade "just usable". The SSB figures are
    /// second-hand from F.339, the amateur and FT8 ones from published practice, and the rest from memory: none is given
    /// as ITU's. -Bandwidth and -RequiredSnr override them.
    /// </summary>
    /// <value>Ssb</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(HfService), nameof(HfService.All))]
    public string? Service { get; set; }

    /// <summary>The bandwidth in which the S/N is stated. For an S/N in dB-Hz, give 1.</summary>
    /// <value>That of the service</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BandwidthHz", "Band"), Quantity(Unit.Hz)]
    public double? Bandwidth { get; set; }

    /// <summary>The S/N needed in that bandwidth, in dB; or as a density, such as 38dBHz.</summary>
    /// <value>That of the service</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredSnrDb"), Quantity(Unit.Db, AllowsPerHertz = true)]
    public double? RequiredSnr { get; set; }

    /// <summary>
    /// The man-made noise at the receiver: an environment, or a level in dB(W/Hz) at the operating frequency, such as
    /// -150. Quiet and Noisy are from ITU's program, not P.372. Giving a level the deciles of a city is our choice.
    /// </summary>
    /// <value>Residential</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [NoiseArgument, Names(typeof(ManMadeNoise), nameof(ManMadeNoise.Environments))]
    public ManMadeNoise? Noise { get; set; }

    /// <summary>The requirement that the parameters describe.</summary>
    private protected HfReceiver Receiver()
    {
        HfService preset = Service is null ? HfService.Default : HfService.All[Service];
        ManMadeNoise noise = Noise ?? ManMadeNoise.Residential;
        if (FormerService(preset) is { } former)
        {
            WarnOnce(
                "EditedService",
                $"A row names the service {preset.Name}, but has exactly the bandwidth and S/N of {former.Name}. Those of {preset.Name} are used.");
            return new HfReceiver(preset.BandwidthHz, preset.RequiredSnrDb, noise) { Service = preset.Name };
        }

        double bandwidthHz = GivenBandwidthHz() ?? preset.BandwidthHz;
        bool isDensity = QuantityAttribute.PerHertz(AsWritten(nameof(RequiredSnr))) is not null;
        double? snrDb = isDensity ? HfService.SnrDb(RequiredSnr!.Value, bandwidthHz) : RequiredSnr;
        bool isWhollyGiven = Service is null && Bandwidth is not null && snrDb is not null;
        return new HfReceiver(bandwidthHz, snrDb ?? preset.RequiredSnrDb, noise) { Service = isWhollyGiven ? null : preset.Name };
    }

    /// <summary>The modulation that is named, or else the service's.</summary>
    private protected Modulation ChooseModulation(string? name, HfReceiver receiver)
    {
        bool isStale = Service is not null && !IsTyped("Modulation") && FormerService(HfService.All[Service]) is not null;
        return name is null || isStale ? Modulation.OfService(receiver.Service) : Modulation.All[name];
    }

    /// <summary>The preset whose figures a row still has, where its service has been edited to another.</summary>
    private HfService? FormerService(HfService named)
    {
        bool AreFiguresOf(HfService preset) =>
            Math.Abs(preset.RequiredSnrDb - RequiredSnr!.Value) < 1e-9 && (Bandwidth ?? preset.BandwidthHz) == preset.BandwidthHz;

        bool areAllPiped = OriginOf(nameof(Service)) == Origin.Piped && OriginOf(nameof(RequiredSnr)) == Origin.Piped && !IsTyped(nameof(Bandwidth));
        if (!areAllPiped || !Row.Layout.MayBeEdited(nameof(Service)) || (Bandwidth is null && !RowIsResult) || AreFiguresOf(named))
        {
            return null;
        }

        return HfService.All.Values.FirstOrDefault(AreFiguresOf);
    }

    private double? GivenBandwidthHz()
    {
        const double WidestChannelKHz = 24;

        // Get-RadioNoise gives its power in 1 Hz by default, which says nothing of a service.
        if (Bandwidth == 1 && RequiredSnr is null && !IsTyped(nameof(Bandwidth)) && RowIsResult)
        {
            return null;
        }

        if (Bandwidth is not 1 and <= WidestChannelKHz && IsBare(nameof(Bandwidth)))
        {
            WarnOnce("NarrowBandwidth", $"A bandwidth of {Bandwidth} is in Hz, and so narrower than any channel. Did you mean {Bandwidth}kHz?");
        }

        return Bandwidth;
    }
}
