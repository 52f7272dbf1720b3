using ItuPropagation.Quantities;
using MathNet.Numerics.Distributions;

namespace ItuPropagation.Groundwave;

/// <summary>A row of Table 4: the loss in medium and narrow streets, as mean and deviation, over that in wide ones.</summary>
internal sealed record StreetSurvey(double FrequencyMHz, (double LossDb, double DeviationDb) Medium, (double LossDb, double DeviationDb)? Narrow);

/// <summary>What lies around the receiver, and the empirical losses that the handbook gives for it (§9, §10 and §14 to §17).</summary>
internal sealed record Surroundings
{
    /// <summary>§9 gives 2 to 4 dB for open country. Taking the middle is our choice.</summary>
    private const double OpenDeviationDb = 3;

    private const double UrbanDeviationDb = 3.5, IndoorDeviationDb = 11.8;

    public static readonly Surroundings Open = new();

    public static readonly NameSet<string> Streets = new("Street", ("Wide", "Wide"), ("Medium", "Medium"), ("Narrow", "Narrow"));

    public static readonly NameSet<StreetSurvey> Surveys = new(
        "StreetSurvey",
        ("Delhi666", new(0.666, (4, 1), null)),
        ("Madrid810", new(0.810, (6, 4), (12, 6))),
        ("Mexico1060", new(1.060, (3, 3), (9, 5))),
        ("Madrid1260", new(1.260, (11, 6), (19, 8))));

    /// <summary>Table 5: the median depth of the fade under a structure.</summary>
    public static readonly NameSet<double> Structures = new(
        "Structure",
        ("Overpass", 9.1),
        ("Overpass18To24m", 23.1),
        ("Overpass14To16m", 12.6),
        ("Overpass10To12m", 9.8),
        ("Overpass6To9m", 8.3),
        ("Footbridge", 6.5),
        ("Bridge", 5.1));

    public UrbanRule? Urban { get; init; }

    public string? Street { get; init; }

    public string? Survey { get; init; }

    public string? Structure { get; init; }

    public bool Indoor { get; init; }

    public double? ObstacleDistanceKm { get; init; }

    public double? ObstacleHeightM { get; init; }

    public double? LocationPercent { get; init; }

    public double? LocationSigmaDb { get; init; }

    /// <summary>A receiver indoors, or in a street and under a structure, by their names in any spelling.</summary>
    public static Surroundings OfBuildings(bool indoor, string? street, string? survey, string? structure) => new()
    {
        Indoor = indoor,
        Street = street is null ? null : Streets[street],
        Survey = survey is null ? null : Surveys.Find(survey).Name,
        Structure = structure is null ? null : Structures.Find(structure).Name,
    };

    /// <summary>Eq. (45), held at 0 where it would be a gain, below 113 kHz.</summary>
    public static double IndoorLossDb(double frequencyMHz) => Math.Max(0, -42.1 + (20.5 * Math.Log10(1000 * frequencyMHz)));

    /// <summary>Whether the receiver is in a town or under something, so that it has a loss or a spread of its own.</summary>
    public bool IsBuiltUp => Indoor || (Street ?? Structure ?? (object?)Urban) is not null;

    /// <summary>Whether the spread from place to place comes from buildings, through which a sky wave must pass too.</summary>
    public bool IsEnclosed => Indoor || Street is "Medium" or "Narrow";

    /// <summary>The sum of the ground wave's losses, with the margin for the percentage of locations.</summary>
    public double LossDb(double frequencyMHz, WarningSink? warn)
    {
        if (ReferenceEquals(this, Open))
        {
            return 0;
        }

        WarnOutsideMf(IsBuiltUp || ObstacleHeightM is not null, frequencyMHz, warn);
        return BuildingLossDb(frequencyMHz) + ObstacleDb(frequencyMHz) + MarginDb(DeviationDb(frequencyMHz), warn);
    }

    /// <summary>The median loss of the building, or of the street and the structure.</summary>
    public double BuildingLossDb(double frequencyMHz)
    {
        if (Indoor && (Street ?? Structure ?? (object?)Urban) is not null)
        {
            throw GroundwaveErrors.Conflict(
                "The indoor loss was measured against open country, so it includes the city's. Use -Indoor without -Urban, -Street and -Structure.");
        }

        if (Indoor)
        {
            return IndoorLossDb(frequencyMHz);
        }

        return StreetLoss(frequencyMHz).LossDb + (Structure is null ? 0 : Structures[Structure]);
    }

    /// <summary>
    /// What a sky wave loses at the same receiver. It was measured for ground waves only: that both waves enter the same
    /// building is our assumption. A hill on the path shades the ground wave alone.
    /// </summary>
    public double SkywaveLossDb(double frequencyMHz)
    {
        double marginDb = IsEnclosed ? MarginDb(DeviationDb(frequencyMHz), null) : 0;
        return BuildingLossDb(frequencyMHz) + marginDb;
    }

    /// <summary>
    /// The handbook's deviation from place to place. Table 4 gives that of a street's extra loss, which can be less than a
    /// wide street's own. We hold it at that, or a narrower street would beat a wide one at high percentages.
    /// </summary>
    public double DeviationDb(double frequencyMHz)
    {
        if (Indoor)
        {
            return IndoorDeviationDb;
        }

        bool inTown = Street is not null || Urban is not null;
        return inTown ? Math.Max(UrbanDeviationDb, StreetLoss(frequencyMHz).DeviationDb) : OpenDeviationDb;
    }

    public static void WarnOutsideMf(bool empirical, double frequencyMHz, WarningSink? warn)
    {
        if (empirical && frequencyMHz is < 0.5 or > 1.71)
        {
            warn?.Invoke("OutsideMf", "The handbook's rules for cities, buildings and obstacles come from measurements in the MF broadcasting band, 0.5 to 1.7 MHz.");
        }
    }

    private (double LossDb, double DeviationDb) StreetLoss(double frequencyMHz)
    {
        if (Street is null or "Wide")
        {
            return Survey is null ? (0, 0) : throw GroundwaveErrors.Conflict("-StreetSurvey needs -Street Medium or Narrow.");
        }

        (double, double)? Loss(StreetSurvey survey) => Street == "Narrow" ? survey.Narrow : survey.Medium;
        StreetSurvey chosen = Survey is null
            ? Surveys.Values.Where(survey => Loss(survey) is not null).MinBy(survey => Math.Abs(survey.FrequencyMHz - frequencyMHz))!
            : Surveys[Survey];
        return Loss(chosen) ?? throw GroundwaveErrors.Conflict($"The survey {Survey} measured no narrow streets. Choose another.");
    }

    private double ObstacleDb(double frequencyMHz) => (ObstacleDistanceKm, ObstacleHeightM) switch
    {
        (null, null) => 0,
        ({ } distanceKm, { } heightM) => ObstacleLoss.LossDb(
            Check.Positive(distanceKm, "ObstacleDistance", "km"), Check.InRange(heightM, 0, 9000, "ObstacleHeight", "m") / Wave.LengthM(frequencyMHz)),
        _ => throw GroundwaveErrors.Conflict("Give -ObstacleDistance and -ObstacleHeight together."),
    };

    private double MarginDb(double usualDeviationDb, WarningSink? warn)
    {
        double deviationDb = Check.InRange(LocationSigmaDb ?? usualDeviationDb, 0, 50, "LocationSigma", "dB");
        if (LocationPercent is null && LocationSigmaDb is not null)
        {
            warn?.Invoke("UnusedDeviation", "-LocationSigma has no effect without -LocationPercent.");
        }

        return LocationPercent is { } percent ? Normal.InvCDF(0, 1, Check.InRange(percent, 0.01, 99.99, "LocationPercent", "%") / 100) * deviationDb : 0;
    }
}
