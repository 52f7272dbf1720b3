using ItuPropagation.Ionosphere;
using ItuPropagation.Today;

namespace ItuPropagation.Planning;

/// <summary>What a number of channels can do for a net. An hour here is one hour of one link, month and sunspot number.</summary>
public sealed record HfChannelTradeOff : IonosphereResult
{
    private readonly HfChannelSet set;

    internal HfChannelTradeOff(HfChannelSet set, int gainedHourCount) => (this.set, GainedHourCount) = (set, gainedHourCount);

    /// <summary>The number of channels.</summary>
    public int ChannelCount => set.ChannelCount;

    /// <summary>The best set of that size, as a list that -Frequency reads. It need not hold the set before it.</summary>
    public string ChannelsMHz => set.ChannelsMHz!;

    /// <summary>The number of hours that it serves.</summary>
    public int ServedHourCount => set.ServedHourCount;

    /// <summary>Their share of all hours.</summary>
    public double ServedPercent => 100.0 * ServedHourCount / HourCount;

    /// <summary>How many more those are than with one channel fewer.</summary>
    public int GainedHourCount { get; }

    /// <summary>The number of hours that it does not serve.</summary>
    public int UnservedHourCount => set.UnservedHourCount;

    /// <summary>No set of that size serves more hours than this.</summary>
    public int ServedHourBound => set.ServedHourBound;

    /// <summary>Whether it is proven to be the best of its size.</summary>
    public bool IsProven => ServedHourCount == ServedHourBound;

    /// <summary>The mean, over all hours, of our usable percentage of the set's best channel.</summary>
    public double MeanUsablePercent => set.MeanUsablePercent;

    /// <summary>The number of hours that were asked for.</summary>
    public int HourCount => set.HourCount;

    /// <summary>The number of hours that the whole pool serves.</summary>
    public int ServableHourCount => set.ServableHourCount;

    /// <summary>The number of channels that there were to choose from.</summary>
    public int PoolCount => set.PoolCount;

    /// <summary>The number of links.</summary>
    public int LinkCount => set.LinkCount;

    /// <summary>Whether both directions had to work on one channel. A link is then a conversation.</summary>
    public bool TwoWay => set.TwoWay;

    /// <summary>Usable if the choice goes by our usable percentage, or Basic if by P.533's reliability.</summary>
    public string Criterion => set.Criterion;

    /// <summary>The method.</summary>
    public string Method => set.Method;

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource => set.DataSource;

    private protected override DailyEcho? Daily => set.Echo;
}
