using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>One direction between two stations of a net. What a station's row did not give is null.</summary>
public sealed record HfNetLink
{
    private readonly NetStation from, to;

    internal HfNetLink(NetStation from, NetStation to, double[]? channelsMHz)
    {
        (this.from, this.to) = (from, to);
        var route = GreatCircle.Between(from.Position, to.Position);
        (DistanceKm, AzimuthDeg) = (route.LengthKm, route.AzimuthDeg);
        ChannelsMHz = channelsMHz is null ? null : ListText.Of(channelsMHz);
    }

    /// <summary>The two names, as in "Base to Ship".</summary>
    public string Name => $"{FromName} to {ToName}";

    /// <summary>The transmitting station's name.</summary>
    public string FromName => from.Name;

    /// <summary>The receiving station's name.</summary>
    public string ToName => to.Name;

    /// <summary>The transmitter's position.</summary>
    public string From => from.Position.ToString();

    /// <summary>The receiver's position.</summary>
    public string To => to.Position.ToString();

    /// <summary>The length of the path.</summary>
    public double DistanceKm { get; }

    /// <summary>The bearing on which the path leaves the transmitter.</summary>
    public double AzimuthDeg { get; }

    /// <summary>The transmitting station's power.</summary>
    public double? PowerW => from.PowerW;

    /// <summary>Its antenna.</summary>
    public string? TxAntenna => from.Antenna?.ToString();

    /// <summary>The receiving station's antenna.</summary>
    public string? RxAntenna => to.Antenna?.ToString();

    /// <summary>The bearing of the transmitting antenna; null if it is aimed along the path.</summary>
    public double? TxBearingDeg => from.BearingDeg;

    /// <summary>The bearing of the receiving antenna; null if it is aimed along the path.</summary>
    public double? RxBearingDeg => to.BearingDeg;

    /// <summary>The man-made noise at the receiving station.</summary>
    public string? Noise => to.Noise?.ToString();

    /// <summary>The channels that both stations have, as a list.</summary>
    public string? ChannelsMHz { get; }
}
