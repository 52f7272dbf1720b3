namespace ItuPropagation.Today;

/// <summary>The loss of one or two hops by sporadic E between open horizons. P.2001-4, Attachment G, known at second hand.</summary>
internal static class SporadicELoss
{
    public const double LowestMHz = 14, HighestMHz = 150;

    /// <summary>P.534 is meant for paths up to this long, within this geomagnetic latitude.</summary>
    public const double LongestKm = 4000, HighestGeomagneticDeg = 60;

    private const double EffectiveRadiusKm = 8500, LayerHeightKm = 120;

    /// <summary>Ways that differ by more than this are not added.</summary>
    private const double NegligibleDb = 20;

    /// <summary>The ionospheric loss Γ. It counts once, whatever the number of hops.</summary>
    public static double IonosphericDb(int hops, double distanceKm, double frequencyMHz, double foEsMHz)
    {
        double hopKm = distanceKm / hops;
        double steepness = 40 / (1 + hopKm / 130 + Numeric.Square(hopKm / 250)) + 0.2 * Numeric.Square(hopKm / 2600);
        double beyondHorizonDb = Math.Exp((hopKm - (hops == 1 ? 1660 : 1610)) / 280);
        return steepness * Numeric.Square(frequencyMHz / foEsMHz) + beyondHorizonDb;
    }

    public static double BasicDb(int hops, double distanceKm, double frequencyMHz, double foEsMHz)
    {
        const double LayerRadiusKm = EffectiveRadiusKm + LayerHeightKm;
        double halfHopRad = distanceKm / (2 * hops * EffectiveRadiusKm);
        double crossTerm = 2 * EffectiveRadiusKm * LayerRadiusKm * Math.Cos(halfHopRad);
        double slantKm = 2 * hops * Math.Sqrt(Numeric.Square(EffectiveRadiusKm) + Numeric.Square(LayerRadiusKm) - crossTerm);
        return 32.4 + 20 * Math.Log10(frequencyMHz * slantKm) + IonosphericDb(hops, distanceKm, frequencyMHz, foEsMHz);
    }

    /// <summary>The two ways together, as powers.</summary>
    public static double CombinedDb(double oneHopDb, double twoHopsDb)
    {
        double leadDb = Math.Abs(oneHopDb - twoHopsDb);
        double gainDb = leadDb > NegligibleDb ? 0 : Decibel.FromPower(1 + Decibel.ToPower(-leadDb));
        return Math.Min(oneHopDb, twoHopsDb) - gainDb;
    }

    /// <summary>The foEs at which a number of hops has a loss; null if none is high enough.</summary>
    public static double? NeededFoEsMHz(int hops, double distanceKm, double frequencyMHz, double lossDb)
    {
        double leastDb = BasicDb(hops, distanceKm, frequencyMHz, double.PositiveInfinity);
        double excessAtCriticalDb = BasicDb(hops, distanceKm, frequencyMHz, frequencyMHz) - leastDb;
        return lossDb > leastDb ? frequencyMHz * Math.Sqrt(excessAtCriticalDb / (lossDb - leastDb)) : null;
    }
}

/// <summary>A transmitter's signal over a distance by sporadic E, and the field that counts as an opening.</summary>
internal sealed record SporadicELink(double DistanceKm, double FrequencyMHz, double PowerW, double TxGainDbi, double OpeningFieldDbuVm)
{
    /// <summary>About what SSB needs against residential noise with a dipole. It is our choice.</summary>
    public const double UsualOpeningFieldDbuVm = 5;

    /// <summary>The field that a basic loss of 0 dB would leave.</summary>
    public double SourceDbuVm => 107.2 + Decibel.FromPower(PowerW) + TxGainDbi + 20 * Math.Log10(FrequencyMHz);

    public double LossDb(int hops, double foEsMHz) => SporadicELoss.BasicDb(hops, DistanceKm, FrequencyMHz, foEsMHz);

    public double FieldDbuVm(double middleMHz, double quartersMHz) =>
        SourceDbuVm - SporadicELoss.CombinedDb(LossDb(1, middleMHz), LossDb(2, quartersMHz));

    public double? NeededFoEsMHz(int hops) => SporadicELoss.NeededFoEsMHz(hops, DistanceKm, FrequencyMHz, SourceDbuVm - OpeningFieldDbuVm);

    public double OpeningPercent(int hops, SporadicELayer layer) => NeededFoEsMHz(hops) is { } neededMHz ? layer.PercentAbove(neededMHz) : 0;
}
