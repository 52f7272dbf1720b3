using System.Runtime.CompilerServices;

namespace ItuPropagation.Skywave;

/// <summary>The S/N and the reliability of a circuit in one hour at one frequency.</summary>
public record HfReliability : SkywaveFieldStrength
{
    private readonly HfReceiver receiver;
    private readonly SignalToNoise snr;
    private readonly DigitalFigures? digital;
    private readonly GroundwaveReception? groundwave;
    private readonly HfWave wave;

    [MethodImpl(Compile.Inline)]
    internal HfReliability(HfContext context, in HfOutlook outlook, HfReceiver receiver, double percent)
        : base(context, outlook.Reception.Signal)
    {
        ref readonly HfReception reception = ref outlook.Reception;
        (this.receiver, snr, digital, Percent) = (receiver, reception.Snr, reception.Digital, percent);
        ReliabilityPercent = reception.ReliabilityPercent;
        (UsablePercent, wave, groundwave) = (outlook.UsablePercent, outlook.Wave, outlook.Groundwave);
    }

    /// <summary>
    /// Our figure for whether it will work, which is not ITU's. It is the greater of the ground wave's reliability and the
    /// sky wave's, with that limited to the days on which the operational MUF reaches the frequency.
    /// </summary>
    public double UsablePercent { get; }

    /// <summary>Sky or Ground: the wave that gives that figure; null if it is 0.</summary>
    public string? UsableWave => HfOutlook.NameOf(wave);

    /// <summary>P.533's basic circuit reliability: the percentage of time for which the sky wave's S/N meets the need.</summary>
    public double ReliabilityPercent { get; }

    /// <summary>The percentage of days on which the operational MUF reaches the frequency.</summary>
    public double OperationalSupportPercent => Context.Mufs.OperationalSupportPercent(FrequencyMHz);

    /// <summary>The field of the ground wave; null where it would be too weak to matter even over sea.</summary>
    public double? GroundwaveFieldDbuVm => groundwave?.Signal.FieldDbuVm;

    /// <summary>The ground wave's median S/N.</summary>
    public double? GroundwaveSnrDb => groundwave?.SnrDb;

    /// <summary>The land under the ground wave.</summary>
    public string Ground => Context.Circuit.Ground.ToString();

    /// <summary>The median S/N. For a digital system it counts only the modes inside the time window.</summary>
    public double SnrDb => snr.MedianDb;

    /// <summary>How far its upper decile lies above that.</summary>
    public double SnrUpperDecileDb => snr.UpperDecileDb;

    /// <summary>How far its lower decile lies below that.</summary>
    public double SnrLowerDecileDb => snr.LowerDecileDb;

    /// <summary>The percentage of time of the next two.</summary>
    public double Percent { get; }

    /// <summary>The S/N exceeded for that percentage of time.</summary>
    public double SnrAtPercentDb => Reliability.ExceededDb(SnrDb, SnrUpperDecileDb, SnrLowerDecileDb, Percent);

    /// <summary>The field strength exceeded for that percentage of time.</summary>
    public double FieldAtPercentDbuVm =>
        Reliability.ExceededDb(FieldStrengthDbuVm, Math.Sqrt(snr.Fading.UpperSquared), Math.Sqrt(snr.Fading.LowerSquared), Percent);

    /// <summary>The power sum of the median atmospheric, man-made and galactic noise, above kT0b.</summary>
    public double NoiseFactorDb => snr.Noise.MedianDb;

    /// <summary>The preset that gave the requirement; null if none did.</summary>
    public string? Service => receiver.Service;

    /// <summary>The bandwidth of the S/N.</summary>
    public double BandwidthHz => receiver.BandwidthHz;

    /// <summary>The S/N needed in that bandwidth.</summary>
    public double RequiredSnrDb => receiver.RequiredSnrDb;

    /// <summary>The man-made environment or level.</summary>
    public string Noise => receiver.Noise.ToString();

    /// <summary>The reliability of a digital system, with late modes and equatorial scatter; null without a time window.</summary>
    public double? DigitalReliabilityPercent => digital?.ReliabilityPercent;

    /// <summary>The same without scatter.</summary>
    public double? NoScatterReliabilityPercent => digital?.WithoutScatterPercent;

    /// <summary>The share of the basic reliability that late modes leave (MIR).</summary>
    public double? MultimodePercent => digital is null ? null : ReliabilityPercent > 0 ? 100 * (digital.WithoutScatterPercent / ReliabilityPercent) : 100;

    /// <summary>The S/I against late modes; null if there are none.</summary>
    public double? MultimodeSirDb => digital?.SirDb;

    /// <summary>The percentage of days with harmful equatorial scatter.</summary>
    public double? ScatterPercent => 100 * digital?.ScatterProbability;

    /// <summary>The digital system's time window.</summary>
    public double? TimeWindowMs => receiver.Windows?.TimeWindowMs;

    /// <summary>Its frequency window.</summary>
    public double? FrequencyWindowHz => receiver.Windows?.FrequencyWindowHz;

    /// <summary>Its amplitude ratio.</summary>
    public double? AmplitudeRatioDb => receiver.Windows?.AmplitudeRatioDb;

    /// <summary>The S/I that it needs.</summary>
    public double? RequiredSirDb => receiver.Windows?.RequiredSirDb;
}
