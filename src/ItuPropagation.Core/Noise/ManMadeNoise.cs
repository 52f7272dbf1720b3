using ItuPropagation.Quantities;

namespace ItuPropagation.Noise;

/// <summary>The man-made noise at a receiver: an environment of P.372, or a stated level.</summary>
public sealed record ManMadeNoise
{
    /// <summary>
    /// Quiet and Noisy are not in P.372 but in ITU's program. P.372 gives no deciles for quiet rural noise, so it has those of rural.
    /// </summary>
    internal static readonly NameSet<ManMadeNoise> Environments = new(
        "Noise",
        Environment("City", 76.8, 27.7, 11.0, 6.7),
        Environment("Residential", 72.5, 27.7, 10.6, 5.3),
        Environment("Rural", 67.2, 27.7, 9.2, 4.6),
        Environment("QuietRural", 53.6, 28.6, 9.2, 4.6),
        Environment("Quiet", 65.2, 29.1, 9.2, 4.6),
        Environment("Noisy", 83.2, 37.5, 11.0, 6.7));

    private const string LevelUnit = "dBW/Hz";

    private readonly string name;
    private readonly double at1MHzDb, dropPerDecadeDb;

    private ManMadeNoise(string name, double at1MHzDb, double dropPerDecadeDb, double upperDecileDb, double lowerDecileDb) =>
        (this.name, this.at1MHzDb, this.dropPerDecadeDb, UpperDecileDb, LowerDecileDb) = (name, at1MHzDb, dropPerDecadeDb, upperDecileDb, lowerDecileDb);

    /// <summary>The environment that is taken when none is named.</summary>
    public static ManMadeNoise Residential => Environments["Residential"];

    internal bool IsStatedLevel => dropPerDecadeDb == 0;

    internal double UpperDecileDb { get; }

    internal double LowerDecileDb { get; }

    /// <summary>A level that holds at the operating frequency. Giving it the deciles of a city is our choice.</summary>
    public static ManMadeNoise FromLevel(double levelDbWPerHz)
    {
        string remedy = levelDbWPerHz is >= 100 and <= 204 ? InvariantText.Of($"Did you mean -{levelDbWPerHz}?") : "A noise factor Fa is the level Fa - 204.";
        Check.InRange(levelDbWPerHz, NoiseMix.ThermalDbWPerHz, -80, "Noise", LevelUnit, remedy);
        return new ManMadeNoise(InvariantText.Of($"{levelDbWPerHz}{LevelUnit}"), levelDbWPerHz - NoiseMix.ThermalDbWPerHz, 0, 11.0, 6.7);
    }

    /// <summary>Reads an environment's name, or a level in dB(W/Hz) such as <c>-145</c>.</summary>
    public static ManMadeNoise Parse(string text)
    {
        string plain = NumberText.Normalize(text);
        if (NumberText.LengthOfNumber(plain) == 0)
        {
            return Environments[plain];
        }

        plain = plain.Replace("(", "", StringComparison.Ordinal).TrimEnd(')');
        return FromLevel(QuantityParser.Parse(plain.EndsWith("/Hz", StringComparison.OrdinalIgnoreCase) ? plain[..^3] : plain, Unit.DbW));
    }

    /// <summary>The text that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => name;

    internal double MedianDb(double frequencyMHz) => at1MHzDb - dropPerDecadeDb * Math.Log10(frequencyMHz);

    /// <summary>Warns below the frequency at which P.372 starts its lines, which is from memory.</summary>
    internal void WarnIfExtended(double frequencyMHz, WarningSink? warn)
    {
        if (frequencyMHz < 0.3 && !IsStatedLevel)
        {
            warn?.Invoke("LowManMade", "P.372 gives man-made noise from 300 kHz up. Below that its line is extended, as in ITU's program.");
        }
    }

    private static (string, ManMadeNoise) Environment(string name, double at1MHzDb, double dropPerDecadeDb, double upperDecileDb, double lowerDecileDb) =>
        (name, new ManMadeNoise(name, at1MHzDb, dropPerDecadeDb, upperDecileDb, lowerDecileDb));
}
