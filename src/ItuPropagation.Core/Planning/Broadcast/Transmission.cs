using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>A requirement whose site, antenna and target are known, so that it can be predicted.</summary>
internal sealed class Transmission(HfRequirement requirement, Position site, HfAntenna antenna, TestPoint[] points)
{
    public HfRequirement Requirement => requirement;

    public Position Site => site;

    public HfAntenna Antenna => antenna;

    public TestPoint[] Points => points;

    public double? BearingDeg { get; } = requirement.TxBearingDeg;

    /// <summary>Only for a row that has a frequency.</summary>
    public int FrequencyKHz => requirement.FrequencyKHz!.Value;

    public Transmission On(int frequencyKHz) =>
        frequencyKHz == requirement.FrequencyKHz ? this : new(requirement with { FrequencyKHz = frequencyKHz }, site, antenna, points);
}

/// <summary>Another transmission that shares time with one, on a frequency near enough to matter.</summary>
internal sealed record Neighbour(Transmission Other, Airtime Shared)
{
    public double FrequencyKHz { get; } = Other.Requirement.FrequencyKHz!.Value;
}
