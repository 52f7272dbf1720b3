using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>Another transmitter.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Path">The path from it to the receiver that it disturbs.</param>
/// <param name="FrequencyMHz">Its frequency.</param>
/// <param name="Modulation">Its modulation.</param>
/// <param name="IsOnAir">Whether it transmits in a month and hour.</param>
internal sealed record Interferer(string Name, HfCircuit Path, double FrequencyMHz, Modulation Modulation, Func<int, int, bool> IsOnAir)
{
    /// <summary>The path from one circuit's transmitter to another's receiver. Each antenna stays aimed along its own circuit.</summary>
    public static HfCircuit Crosstalk(HfCircuit source, HfCircuit victim) => victim.WithAntennasHeld() with
    {
        From = source.From,
        LongPath = false,
        PowerW = source.PowerW,
        TxAntenna = source.TxAntenna,
        TxBearingDeg = source.WithAntennasHeld().TxBearingDeg,
    };
}
