using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>How one channel does in one hour.</summary>
/// <param name="Merit">What the planners go by.</param>
/// <param name="ReliabilityPercent">P.533's basic reliability.</param>
/// <param name="SnrDb">P.533's median S/N.</param>
/// <param name="UsablePercent">Our figure.</param>
/// <param name="Wave">The wave that gives it.</param>
internal readonly record struct ChannelQuality(HfMerit Merit, double ReliabilityPercent, double SnrDb, double UsablePercent, HfWave Wave)
{
    public double Percent => Merit.Percent;

    public static ChannelQuality Of(in HfOutlook outlook, HfCriterion criterion) => new(
        outlook.Merit(criterion),
        outlook.Reception.ReliabilityPercent,
        outlook.Reception.Snr.MedianDb,
        outlook.UsablePercent,
        outlook.Wave);

    /// <summary>The lower of each figure. Both directions of a path fail together, so a conversation is as good as its weaker one.</summary>
    public ChannelQuality Worst(in ChannelQuality other) => new(
        other.Merit.CompareTo(Merit) < 0 ? other.Merit : Merit,
        Math.Min(ReliabilityPercent, other.ReliabilityPercent),
        Math.Min(SnrDb, other.SnrDb),
        Math.Min(UsablePercent, other.UsablePercent),
        other.Merit.CompareTo(Merit) < 0 ? other.Wave : Wave);
}
