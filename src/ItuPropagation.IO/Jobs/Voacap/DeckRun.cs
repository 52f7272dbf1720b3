using ItuPropagation.Geodesy;
using ItuPropagation.Jobs;
using ItuPropagation.Noise;

namespace ItuPropagation.IO.Jobs;

/// <summary>What VOACAP's system parameters ask for.</summary>
/// <param name="NoiseAt3MHz">The level in dB(W/Hz), without its minus sign.</param>
/// <param name="Percent">The required reliability.</param>
/// <param name="RequiredSnrDbHz">The required S/N.</param>
internal sealed record DeckSystem(double NoiseAt3MHz, double Percent, double RequiredSnrDbHz)
{
    /// <summary>What VOACAP takes for a required reliability of 0.</summary>
    public const int UsualPercent = 90;

    /// <summary>A stronger noise is past all that the HF commands take.</summary>
    public const int StrongestNoise = 80;

    /// <summary>The fall of man-made noise with frequency in the environments of P.372 but the quietest.</summary>
    private const double NoiseDropPerDecadeDb = 27.7;

    /// <summary>The levels that VOACAP prints for its noise classes 1 to 4.</summary>
    private static readonly double[] ClassLevels = [140.4, 144.7, 150, 164];

    private static readonly string[] Environments = ["City", "Residential", "Rural", "QuietRural"];

    /// <summary>The level of a class. Any other number counts as the quietest.</summary>
    public static double LevelOfClass(int number) => ClassLevels[number is >= 1 and <= 4 ? number - 1 : 3];

    /// <summary>
    /// The environment within half a decibel of the level, or else that level carried to the frequency.
    /// </summary>
    public ManMadeNoise NoiseAt(double frequencyMHz)
    {
        foreach (string name in Environments)
        {
            ManMadeNoise noise = ManMadeNoise.Environments[name];
            if (Math.Abs(noise.MedianDb(3) + NoiseMix.ThermalDbWPerHz + NoiseAt3MHz) <= 0.5)
            {
                return noise;
            }
        }

        double levelDbWPerHz = Math.Round(-NoiseAt3MHz - NoiseDropPerDecadeDb * Math.Log10(frequencyMHz / 3), 2);
        return ManMadeNoise.FromLevel(Math.Clamp(levelDbWPerHz, NoiseMix.ThermalDbWPerHz, -StrongestNoise));
    }
}

/// <summary>The settings that are in force in one run of VOACAP.</summary>
internal sealed record DeckRun(string Name, Position From, Position To, bool LongPath)
{
    /// <summary>What VOACAP takes where no antenna gives a power.</summary>
    public const double UsualPowerKw = 1;

    public required (int Month, double SunspotNumber)[] Months { get; init; }

    public required int[] UtcHours { get; init; }

    public required double[] FrequenciesMHz { get; init; }

    public required DeckAntenna[] Antennas { get; init; }

    public required DeckSystem? System { get; init; }

    /// <summary>The points that take the place of one end, if this is an area.</summary>
    public AreaGrid? Grid { get; init; }

    /// <summary>Whether the grid is one of transmitters.</summary>
    public bool IsInverse { get; init; }

    /// <summary>
    /// One circuit for each point, month, hour and frequency, with the S/N stated in the given bandwidth.
    /// </summary>
    public IEnumerable<VoacapCircuit> Circuits(double bandwidthHz)
    {
        double?[] frequenciesMHz = FrequenciesMHz.Length > 0 ? [.. FrequenciesMHz.Cast<double?>()] : [null];
        VoacapCircuit[] bands = Array.ConvertAll(frequenciesMHz, frequencyMHz => Band(frequencyMHz, bandwidthHz));
        return
            from ends in Ends()
            from month in Months
            from utcHour in UtcHours
            from band in bands
            select band with { From = ends.From, To = ends.To, Month = month.Month, SunspotNumber = month.SunspotNumber, UtcHour = utcHour };
    }

    /// <summary>The first antenna of an end that covers a frequency.</summary>
    public DeckAntenna? AntennaFor(bool transmits, double? frequencyMHz) =>
        Array.Find(Antennas, card => card.Transmits == transmits && !(frequencyMHz < card.LowestMHz || frequencyMHz > card.HighestMHz));

    private IEnumerable<(string From, string To)> Ends()
    {
        (string from, string to) = (From.ToString(), To.ToString());
        if (Grid is null)
        {
            return [(from, to)];
        }

        return Grid.Points().Select(point => IsInverse ? (point.ToString(), to) : (from, point.ToString()));
    }

    private VoacapCircuit Band(double? frequencyMHz, double bandwidthHz)
    {
        DeckAntenna? tx = AntennaFor(transmits: true, frequencyMHz);
        DeckAntenna? rx = AntennaFor(transmits: false, frequencyMHz);
        return new VoacapCircuit("", "")
        {
            LongPath = LongPath,
            FrequencyMHz = frequencyMHz,
            PowerW = 1000 * (tx?.PowerKw > 0 ? tx.PowerKw : UsualPowerKw),
            TxAntenna = tx?.Antenna?.ToString(),
            TxBearingDeg = tx?.Bearing,
            RxAntenna = rx?.Antenna?.ToString(),
            RxBearingDeg = rx?.Bearing,
            Noise = System?.NoiseAt(frequencyMHz ?? 3).ToString(),
            BandwidthHz = System is null ? null : bandwidthHz,
            RequiredSnrDb = System?.RequiredSnrDbHz - Decibel.FromPower(bandwidthHz),
            Percent = System?.Percent,
        };
    }
}
