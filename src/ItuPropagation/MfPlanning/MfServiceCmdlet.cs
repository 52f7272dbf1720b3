using ItuPropagation.LfMf;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that finds where an LF or MF station gives service.</summary>
public abstract class MfServiceCmdlet : MfPlanningCmdlet
{
    /// <summary>How far the ground wave of an AM station must be above its own median sky wave at night.</summary>
    /// <value>8 dB, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MarginDb"), Quantity(Unit.Db)]
    public double? Margin { get; set; }

    private protected sealed override void Study(MfStudy study, StationInputs station, Neighbours[] periods)
    {
        WarnOfGround(study);
        bool hasVerticalPattern = station.Antenna?.Pattern.HasVerticalPattern
            ?? (station.Mast?.Value ?? station.AerialHeightM) is not null;
        bool mayFade = station.Modulation == MfModulation.Am
            && Array.Exists(periods, neighbours => neighbours.Period == OnAir.Night);
        if (mayFade && !hasVerticalPattern)
        {
            WarnOnce(
                "NoMast",
                "Without -MonopoleHeight or -TxAntenna the station radiates as much upward as along the ground, which overstates its own sky wave.");
        }

        // A link budget's margin is no input.
        bool isForeign = OriginOf(nameof(Margin)) == Origin.Derived;
        double marginDb =
            Check.InRange((isForeign ? null : Margin) ?? FadingZones.DefaultMarginDb, 0, 60, nameof(Margin), "dB");
        Serve(study with { MarginDb = marginDb }, station, periods);
    }

    private protected abstract void Serve(MfStudy study, StationInputs station, Neighbours[] periods);
}
