using ItuPropagation.Ionosphere;
using ItuPropagation.Today;

namespace ItuPropagation.Planning;

/// <summary>The inputs that every result for a link of a net echoes.</summary>
public abstract record HfLinkResult : IonosphereResult
{
    private protected HfLinkResult(NetLink link) => Link = link;

    /// <summary>The link's name, or else its two ends.</summary>
    public string Name => Link.Name;

    /// <summary>The transmitter.</summary>
    public string From => Link.Circuit.From.ToString();

    /// <summary>The receiver.</summary>
    public string To => Link.Circuit.To.ToString();

    /// <summary>Whether the path goes the long way round.</summary>
    public bool LongPath => Link.Circuit.LongPath;

    /// <summary>Whether the short and the long way round are added.</summary>
    public bool BothPaths => Link.Circuit.BothPaths;

    /// <summary>Whether the way back has to work on the same channel.</summary>
    public bool TwoWay => Link.IsTwoWay;

    /// <summary>The power on the way back; null unless that was given.</summary>
    public double? ReturnPowerW => Link.ReturnPowerW;

    /// <summary>The man-made noise on the way back; null unless that was given.</summary>
    public string? ReturnNoise => Link.ReturnNoise?.ToString();

    /// <summary>The transmitting station's name, if the link came from a list of stations.</summary>
    public string? FromName => Link.FromName;

    /// <summary>The receiving station's name, likewise.</summary>
    public string? ToName => Link.ToName;

    /// <summary>The transmitter's power.</summary>
    public double PowerW => Link.Circuit.PowerW;

    /// <summary>The transmitting antenna.</summary>
    public string TxAntenna => Link.Circuit.TxAntenna.ToString();

    /// <summary>The receiving antenna.</summary>
    public string RxAntenna => Link.Circuit.RxAntenna.ToString();

    /// <summary>The bearing of the transmitting antenna; null if it is aimed along the path.</summary>
    public double? TxBearingDeg => Link.Circuit.TxBearingDeg;

    /// <summary>The bearing of the receiving antenna; null if it is aimed along the path.</summary>
    public double? RxBearingDeg => Link.Circuit.RxBearingDeg;

    /// <summary>The preset that gave the requirement; null if none did.</summary>
    public string? Service => Link.Receiver.Service;

    /// <summary>The bandwidth of the S/N.</summary>
    public double BandwidthHz => Link.Receiver.BandwidthHz;

    /// <summary>The S/N needed in that bandwidth.</summary>
    public double RequiredSnrDb => Link.Receiver.RequiredSnrDb;

    /// <summary>The man-made environment or level.</summary>
    public string Noise => Link.Receiver.Noise.ToString();

    /// <summary>The land under the ground wave.</summary>
    public string Ground => Link.Circuit.Ground.ToString();

    /// <summary>A digital system's time window; null for an analogue one.</summary>
    public double? TimeWindowMs => Link.Receiver.Windows?.TimeWindowMs;

    /// <summary>Its frequency window.</summary>
    public double? FrequencyWindowHz => Link.Receiver.Windows?.FrequencyWindowHz;

    /// <summary>Its amplitude ratio.</summary>
    public double? AmplitudeRatioDb => Link.Receiver.Windows?.AmplitudeRatioDb;

    /// <summary>The S/I that it needs against late modes.</summary>
    public double? RequiredSirDb => Link.Receiver.Windows?.RequiredSirDb;

    /// <summary>Usable if the choice goes by our usable percentage, or Basic if by P.533's reliability.</summary>
    public string Criterion => Link.Criterion.ToString();

    /// <summary>The reliability at which an hour counts as served.</summary>
    public double RequiredReliabilityPercent => Link.TargetPercent;

    /// <summary>The method.</summary>
    public string Method => Link.Circuit.Method;

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource => Link.DataSource;

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string? SunspotSource => Link.Circuit.Period?.SunspotSource;

    /// <summary>The date and time of each hour of a daily ionosphere; null for a monthly one.</summary>
    public string? DailyTimesUtc => Daily?.TimesUtc;

    internal NetLink Link { get; init; }

    private protected override DailyEcho? Daily => Link.Circuit.Period?.Daily?.EchoOver(Link.UtcHours);
}
