using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>A circuit against noise and other transmitters, in one hour at one frequency.</summary>
public sealed record HfInterference : HfReliability
{
    private const double DecilePercent = 90;

    internal HfInterference(HfContext context, in HfOutlook outlook, HfReceiver receiver)
        : base(context, outlook, receiver, DecilePercent)
    {
    }

    /// <summary>The wanted signal's modulation.</summary>
    public string Modulation { get; internal init; } = "";

    /// <summary>Usable if ground waves count in the S/I, or Basic if only sky waves do.</summary>
    public string Criterion { get; internal init; } = "";

    /// <summary>The median S/I, with each interferer weighted for its offset and modulation; null if none counts.</summary>
    public double? SirDb { get; internal init; }

    /// <summary>The S/I that is needed.</summary>
    public double ProtectionRatioDb { get; internal init; }

    /// <summary>The percentage of time for which the S/I meets that (ICR).</summary>
    public double InterferenceReliabilityPercent { get; internal init; }

    /// <summary>The lower of the reliabilities against noise and against interference (OCR).</summary>
    public double OverallReliabilityPercent => Math.Min(ReliabilityPercent, InterferenceReliabilityPercent);

    /// <summary>The same with our usable percentage in place of the reliability against noise.</summary>
    public double OverallUsablePercent => Math.Min(UsablePercent, InterferenceReliabilityPercent);

    /// <summary>The interferers that are on the air and near enough in frequency to count.</summary>
    public int InterfererCount { get; internal init; }

    /// <summary>The one that counts most.</summary>
    public string? StrongestInterferer { get; internal init; }
}
