using ItuPropagation.Antennas;

namespace ItuPropagation.Planning;

/// <summary>A requirement's antenna. Where its designation cannot be modelled, it is a stand-in, and the note says so.</summary>
internal sealed record ScheduleAntenna(HfAntenna Model, string? Note)
{
    /// <summary>Our choice: a small curtain, or for an azimuth of 0, which means no direction, a low quadrant.</summary>
    private const string DirectionalStandIn = "HR 2/2/0.5", OmnidirectionalStandIn = "HQ 1/0.3";

    public static ScheduleAntenna Of(string designation, int azimuthDeg, int slewDeg, int? designKHz)
    {
        string fault = "names no antenna";
        try
        {
            if (HfccAntenna.Of(designation, slewDeg, designKHz / 1000.0) is { } model)
            {
                return new ScheduleAntenna(model, null);
            }
        }
        catch (PropagationException error)
        {
            fault = $"cannot be modelled ({error.Message.TrimEnd('.')})";
        }

        string standIn = azimuthDeg == 0 ? OmnidirectionalStandIn : DirectionalStandIn;
        return new ScheduleAntenna(HfAntenna.Parse(standIn), $"'{designation}' {fault}, so {standIn} stands in for it.");
    }
}
