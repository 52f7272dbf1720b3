using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Times;

namespace ItuPropagation.Skywave;

/// <summary>A transmitter, a receiver and the method by which to predict what passes between them.</summary>
/// <param name="From">The transmitter.</param>
/// <param name="To">The receiver.</param>
public sealed record HfCircuit(Position From, Position To)
{
    /// <summary>Whether the signal goes the long way round.</summary>
    public bool LongPath { get; init; }

    /// <summary>Whether the signal that goes the other way round is added, as a power. The antennas stay as they are aimed.</summary>
    public bool BothPaths { get; init; }

    /// <summary>The land under the ground wave. The default is medium dry ground, which is our choice.</summary>
    public Ground Ground { get; init => field = HfGroundwave.CheckLand(value); } = Ground.MediumDry;

    /// <summary>The transmitter's power. The default is 1 kW.</summary>
    public double PowerW { get; init => field = Check.Positive(value, "Power", "W"); } = 1000;

    /// <summary>The transmitting antenna.</summary>
    public HfAntenna TxAntenna { get; init; } = HfAntenna.Isotropic;

    /// <summary>The receiving antenna.</summary>
    public HfAntenna RxAntenna { get; init; } = HfAntenna.Isotropic;

    /// <summary>The bearing of the transmitting antenna's axis, or null to aim it along the path.</summary>
    public double? TxBearingDeg { get; init => field = Bearing(value, "TxBearing"); }

    /// <summary>The bearing of the receiving antenna's axis, or null to aim it along the path.</summary>
    public double? RxBearingDeg { get; init => field = Bearing(value, "RxBearing"); }

    /// <summary><c>P533-13</c>, <c>P533-14</c> or <c>ITURHFProp</c>.</summary>
    public string Method { get => Rules.Name; init => Rules = HfMethod.All[value]; }

    internal HfMethod Rules { get; init; } = HfMethod.P533Edition13;

    /// <summary>The dates and the source of the sunspot number, which results echo.</summary>
    internal Period? Period { get; init; }

    /// <summary>The same circuit with each antenna held on its bearing, for a path other than its own.</summary>
    internal HfCircuit WithAntennasHeld() => this with
    {
        TxBearingDeg = TxBearingDeg ?? AimDeg(TxAntenna, From, To),
        RxBearingDeg = RxBearingDeg ?? AimDeg(RxAntenna, To, From),
    };

    /// <summary>The way back, with the same power and each end's antenna.</summary>
    internal HfCircuit Reversed() => this with
    {
        From = To,
        To = From,
        TxAntenna = RxAntenna,
        RxAntenna = TxAntenna,
        TxBearingDeg = RxBearingDeg,
        RxBearingDeg = TxBearingDeg,
    };

    private double? AimDeg(HfAntenna antenna, Position site, Position target) =>
        antenna.DependsOnAzimuth ? GreatCircle.Between(site, target, LongPath).AzimuthDeg : null;

    private static double? Bearing(double? value, string name) => value is { } degrees ? Check.InRange(degrees, 0, 360, name, "degrees") : null;
}
