using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that draws on the HF maps, for months and hours.</summary>
public abstract class HfCmdlet : HfTimeCmdlet
{
    private HfData? data;

    /// <summary>
    /// P533-13 follows that edition. P533-14 has that edition's losses, which we know at second hand. ITURHFProp
    /// reproduces ITU's program 14.2, defects included, for those who must match its reports.
    /// </summary>
    /// <value>P533-13</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("HfMethod"), Names(typeof(HfMethod), nameof(HfMethod.All))]
    public string? Method { get; set; }

    private protected HfMethod Rules => ChooseMethod(Method, HfMethod.All);

    /// <summary>The maps, found once for each call. Ask for them after the inputs are checked, since this may warn.</summary>
    private protected HfData Data => data ??= HfMaps.Find(WarnOnce);

    /// <summary>The frequencies that pass, with an error for each other and a warning for any below the Recommendation's range.</summary>
    private protected double[] CheckedFrequencies(double[] given, HfMethod method)
    {
        double[] frequenciesMHz = Valid(given, frequencyMHz => HfLimits.Frequency(frequencyMHz, method));
        if (Array.Exists(frequenciesMHz, frequencyMHz => frequencyMHz < HfLimits.LowestTestedMHz))
        {
            WarnOnce("LowFrequency", "P.533 is meant for 2 to 30 MHz. Results below 2 MHz are extrapolated.");
        }

        return frequenciesMHz;
    }
}
