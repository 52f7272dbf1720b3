using System.Runtime.CompilerServices;
using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that judges whether a channel will work, by sky or ground wave, for an analogue or a digital system.</summary>
public abstract class HfUsableCmdlet : HfServiceCmdlet
{
    private const double DefaultAmplitudeRatioDb = 20;

    /// <summary>A usable percentage this many points below P.533's reliability needs explaining.</summary>
    private const double FarBelowPercent = 25;

    private bool hasExplainedMuf;

    /// <summary>The land under the ground wave: a name, or a conductivity such as 8mS/m. Seas and lakes are on the built-in map.</summary>
    /// <value>MediumDryGround, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [GroundArgument, Names(typeof(Ground), nameof(Groundwave.Ground.Types))]
    public Ground? Ground { get; set; }

    /// <summary>
    /// Adds the short and the long way round as powers, and DominantPath says which rules. The antennas are not turned for the
    /// second way: with no bearing they face along the short path, or with -LongPath along the long one.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter BothPaths { get; set; }

    /// <summary>Makes the system digital. Modes that arrive within this time of the first are useful, and later ones interfere.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TimeWindowMs"), Quantity(Unit.Ms)]
    public double? TimeWindow { get; set; }

    /// <summary>The spread of frequency that a digital system tolerates. Taking it as the full width is our choice.</summary>
    /// <value>No limit</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyWindowHz"), Quantity(Unit.Hz)]
    public double? FrequencyWindow { get; set; }

    /// <summary>A mode further below the strongest than this, in dB, does not affect a digital system.</summary>
    /// <value>20, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AmplitudeRatioDb"), Quantity(Unit.Db)]
    public double? AmplitudeRatio { get; set; }

    /// <summary>The S/I that a digital system needs against late modes, in dB, on top of the amplitude ratio.</summary>
    /// <value>0, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredSirDb"), Quantity(Unit.Db)]
    public double? RequiredSir { get; set; }

    private protected static HfCriterion ChooseCriterion(string? name) => name is null ? HfCriterion.Usable : HfOutlook.Criteria[name];

    private protected override HfCircuit Complete(HfCircuit circuit) =>
        circuit with { BothPaths = BothPaths, Ground = Ground ?? circuit.Ground };

    private protected HfReceiver ReceiverWithWindows()
    {
        if ((TimeWindow ?? FrequencyWindow ?? AmplitudeRatio ?? RequiredSir) is null)
        {
            return Receiver();
        }

        double timeWindowMs = Require(TimeWindow, nameof(TimeWindow), "The other settings of a digital system mean nothing without it.");
        var windows = new DigitalWindows(timeWindowMs, FrequencyWindow, AmplitudeRatio ?? DefaultAmplitudeRatioDb, RequiredSir ?? 0);
        return Receiver() with { Windows = windows };
    }

    /// <summary>Writes a result, with the one warning for a usable percentage that the MUF holds far below P.533's figure.</summary>
    private protected void EmitExplained(HfReliability result)
    {
        ExplainMuf(result.FrequencyMHz, result.ReliabilityPercent, result.UsablePercent, result.Context.Mufs);
        Emit(result);
    }

    /// <summary>The same for many results of the same inputs.</summary>
    [MethodImpl(Compile.Hot)]
    private protected void EmitExplained(List<HfCoverage> results)
    {
        bool arePlain = results.Count > 0 && IsPlain(results[0]);
        foreach (HfCoverage result in results)
        {
            if (arePlain && !MayNeedExplaining(result.ReliabilityPercent, result.UsablePercent))
            {
                WriteUsual(result);
            }
            else
            {
                EmitExplained(result);
            }
        }
    }

    /// <summary>Gives that warning if it is due. Without the MUFs, the figures are those of several hours.</summary>
    private protected void ExplainMuf(double frequencyMHz, double reliabilityPercent, double usablePercent, MufStatistics? mufs)
    {
        if (!MayNeedExplaining(reliabilityPercent, usablePercent))
        {
            return;
        }

        // A digital system's windows may be what lowers it.
        if (reliabilityPercent - mufs?.OperationalSupportPercent(frequencyMHz) < FarBelowPercent)
        {
            return;
        }

        hasExplainedMuf = true;
        string muf = mufs is { } known ? InvariantText.Of($"the operational MUF, {known.OperationalMHz:0.0} MHz,") : "the operational MUF";
        WriteWarning(
            InvariantText.Of($"On {frequencyMHz:0.###} MHz P.533's ReliabilityPercent is {reliabilityPercent:0}, but UsablePercent is ")
            + InvariantText.Of($"{usablePercent:0}, since {muf} reaches that frequency on too few days. ")
            + "P.533 caps the loss above the MUF while the noise keeps falling, so go by UsablePercent.");
    }

    private bool MayNeedExplaining(double reliabilityPercent, double usablePercent) =>
        !hasExplainedMuf && reliabilityPercent - usablePercent >= FarBelowPercent;
}
