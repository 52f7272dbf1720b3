namespace ItuPropagation.Skywave;

/// <summary>The S/N and the reliability between a station and one point of a grid.</summary>
public sealed record HfCoverage : HfReliability
{
    private readonly bool isReceive;

    internal HfCoverage(HfContext context, in HfOutlook outlook, HfReceiver receiver, double percent, double stepDeg, bool isReceive)
        : base(context, outlook, receiver, percent) => (StepDeg, this.isReceive) = (stepDeg, isReceive);

    /// <summary>The point's latitude, in degrees north.</summary>
    public double Latitude => (isReceive ? Context.Circuit.From : Context.Circuit.To).LatitudeDeg;

    /// <summary>The point's longitude, in degrees east.</summary>
    public double Longitude => (isReceive ? Context.Circuit.From : Context.Circuit.To).LongitudeDeg;

    /// <summary>The spacing of the grid.</summary>
    public double StepDeg { get; }

    /// <summary>Transmit if the station is From and the point is To; Receive if it is the other way round.</summary>
    public string Coverage => isReceive ? "Receive" : "Transmit";
}
