using ItuPropagation.Ionosphere;
using ItuPropagation.Today;

namespace ItuPropagation.Planning;

/// <summary>
/// The fewest channels that serve a net, or the best of a given number. An hour here is one hour of one link, month and
/// sunspot number.
/// </summary>
public sealed record HfChannelSet : IonosphereResult
{
    internal HfChannelSet(double[] channelsMHz) => Channels = channelsMHz;

    /// <summary>The channels, as a list that -Frequency reads; null if no hour can be served.</summary>
    public string? ChannelsMHz => Channels.Length > 0 ? ListText.Of(Channels) : null;

    /// <summary>How many they are.</summary>
    public int ChannelCount => Channels.Length;

    /// <summary>No smaller number of channels can serve as many hours.</summary>
    public int LowerBound { get; internal init; }

    /// <summary>Whether the set is proven to be the smallest.</summary>
    public bool IsMinimal => LowerBound == ChannelCount;

    /// <summary>The most channels that were allowed; null for no limit.</summary>
    public int? MaxChannels { get; internal init; }

    /// <summary>Whether it is proven that no allowed set serves more hours, and no smaller one as many.</summary>
    public bool IsProven => IsMinimal && ServedHourCount == ServedHourBound;

    /// <summary>The number of channels that there were to choose from.</summary>
    public int PoolCount { get; internal init; }

    /// <summary>The number of links.</summary>
    public int LinkCount { get; internal init; }

    /// <summary>The number of hours that were asked for.</summary>
    public int HourCount { get; internal init; }

    /// <summary>The number of hours that the set serves.</summary>
    public int ServedHourCount => HourCount - UnservedHourCount;

    /// <summary>No allowed set serves more hours than this.</summary>
    public int ServedHourBound { get; internal init; }

    /// <summary>The number of hours that the whole pool serves.</summary>
    public int ServableHourCount { get; internal init; }

    /// <summary>The number of hours that the set does not serve.</summary>
    public int UnservedHourCount { get; internal init; }

    /// <summary>Those hours, by link, month and sunspot number; null if there are none.</summary>
    public string? Unserved { get; internal init; }

    /// <summary>The mean, over all hours, of our usable percentage of the set's best channel.</summary>
    public double MeanUsablePercent { get; internal init; }

    /// <summary>The mean of P.533's reliability of the same channels.</summary>
    public double MeanReliabilityPercent { get; internal init; }

    /// <summary>Whether both directions had to work on one channel. A link is then a conversation.</summary>
    public bool TwoWay { get; internal init; }

    /// <summary>Usable if the choice goes by our usable percentage, or Basic if by P.533's reliability.</summary>
    public string Criterion { get; internal init; } = "";

    /// <summary>The method.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource { get; internal init; } = "";

    internal double[] Channels { get; }

    internal DailyEcho? Echo { get; init; }

    private protected override DailyEcho? Daily => Echo;
}
