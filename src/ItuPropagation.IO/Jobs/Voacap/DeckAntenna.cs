using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;

namespace ItuPropagation.IO.Jobs;

/// <summary>What a deck, an area file or a batch list says of an antenna.</summary>
/// <param name="File">Its file, as VOACAP names it.</param>
/// <param name="Design">The design frequency in MHz or, for an isotropic antenna, the gain.</param>
/// <param name="ReceiveGainDbi">The gain of an isotropic antenna at the receiver, which wins over the other.</param>
internal sealed record AntennaChoice(string File, double Design, double ReceiveGainDbi = 0)
{
    private const string Outcome = "The circuits name no antenna for this end, so it counts as isotropic unless you give one";

    /// <summary>
    /// The antenna as VOACAP uses it, or null if its file is missing or of a type that cannot be read.
    /// </summary>
    public HfAntenna? Resolve(DeckFile deck, Action<string> warn)
    {
        string name = File.Replace(" ", "", StringComparison.Ordinal).Replace('\\', '/');
        (VoacapAntenna? found, string? trouble) = deck.Antenna(name);
        if (found is null)
        {
            warn($"{trouble} {Outcome}");
            return null;
        }

        if (found.Antenna.FixedGainDbi is { } fileGainDbi)
        {
            double gainDbi = ReceiveGainDbi != 0 ? ReceiveGainDbi : Design;
            if (gainDbi == 0 && fileGainDbi != 0)
            {
                warn(InvariantText.Of($"VOACAP takes an isotropic antenna's gain from this line, "
                    + $"and not the {fileGainDbi} dBi in '{name}'"));
            }

            return HfAntenna.WithGain(gainDbi);
        }

        if (found.Remark is not null)
        {
            warn(found.Remark);
        }

        if (ReceiveGainDbi != 0)
        {
            warn(InvariantText.Of($"the gain of {ReceiveGainDbi} dB applies to an isotropic antenna only, "
                + $"and is left out"));
        }

        if (found.TakesDesignFrequency && Design is >= 2 and <= 50)
        {
            return HfAntenna.Parse(InvariantText.Of($"{found.Antenna} design={Design}"));
        }

        if (Design != 0)
        {
            warn(InvariantText.Of($"the design frequency, {Design}, does not apply to '{name}' and is left out"));
        }

        return found.Antenna;
    }
}

/// <summary>The antenna of one end for a range of frequencies. It is null where its file cannot be had.</summary>
internal sealed record DeckAntenna(
    bool Transmits, double LowestMHz, double HighestMHz, HfAntenna? Antenna, double? BearingDeg, double PowerKw)
{
    public const int MostCards = 100;

    /// <summary>The bearing, where it matters.</summary>
    public double? Bearing => Antenna is { DependsOnAzimuth: true } && BearingDeg is { } bearingDeg
        ? Numeric.Mod(bearingDeg, 360)
        : null;

    /// <summary>An ANTENNA card, or null for one of neither end, which VOACAP passes over.</summary>
    public static DeckAntenna? Read(Card card)
    {
        int end = card.Whole(0, "the end", -9999, 99999);
        if (end is not (1 or 2))
        {
            card.Warn($"the end, {end}, is neither 1 (transmits) nor 2 (receives), "
                + $"so VOACAP does not use the card, and nor does this run");
            return null;
        }

        bool opensAstray = card.Field(30, 1) != "[" && card.Text.Contains('[', StringComparison.Ordinal);
        bool closesAstray = card.Field(52, 1) != "]" && card.Field(31, 27).Contains(']', StringComparison.Ordinal);
        if (opensAstray || closesAstray)
        {
            throw card.Fault($"{Card.Slipped}: the file's name must stand between a [ in column 41 and a "
                + $"] in column 63");
        }

        bool transmits = end == 1;
        double design = card.Real(20, 10, 3, "the design frequency or gain", -100, 60);
        double powerKw = transmits ? card.Real(58, 10, 4, "the power in kW", -1e5, 1e5) : 0;
        double gainDbi = transmits ? 0 : card.Real(58, 10, 4, "the gain", -100, 60);
        if (powerKw < 0)
        {
            card.Warn($"VOACAP takes a power of {powerKw} kW as 1 kW, and so does this run");
        }

        return new DeckAntenna(
            transmits,
            card.Real(10, 5, 0, "the lowest frequency", 0, 99999),
            card.Real(15, 5, 0, "the highest frequency", 0, 99999),
            new AntennaChoice(card.Field(31, 21), design, gainDbi).Resolve(card.File, message => card.Warn($"{message}")),
            card.Real(53, 5, 1, "the bearing", -9999, 9999),
            powerKw);
    }
}
