using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;
using static ItuPropagation.LfMf.VariabilityFormulas;

namespace ItuPropagation.LfMf;

/// <summary>What the user knows of a path's surroundings. Null takes the Recommendation's figure or the default.</summary>
internal sealed record VariabilityInputs
{
    /// <summary>What is only handed on to the result.</summary>
    public NightCase Station { get; init; } = new();

    public string? SkywaveMethod { get; init; }

    /// <summary>What the piped field has at its receiver. It sets the deviation, unless one or an area is given.</summary>
    public Surroundings Surroundings { get; init; } = Surroundings.Open;

    /// <summary>Whether the piped field came mostly over salt water.</summary>
    public bool IsOverSea { get; init; }

    public double? JanuaryTemperatureC { get; init; }

    public string? PathType { get; init; }

    public string? Woodland { get; init; }

    public string? Area { get; init; }

    public double? LocationSigmaDb { get; init; }

    public double? DecileRangeDb { get; init; }

    public double? WithinHourSigmaDb { get; init; }
}

/// <summary>Section 4 of one edition of P.1321.</summary>
/// <param name="name">The edition.</param>
/// <param name="isRevised">Whether it has the MF ranges by type of path, and §4.1.2. Edition 3 has Table 1 alone.</param>
internal sealed class Variability(string name, bool isRevised)
{
    public static readonly NameSet<Variability> Methods = new("Method", ("P1321-5", new("P1321-5", true)), ("P1321-3", new("P1321-3", false)));

    private const double LongestPathKm = 20_000;

    /// <summary>Every deviation and range of a path.</summary>
    public SignalVariability Describe(double frequencyMHz, double? distanceKm, VariabilityInputs inputs, WarningSink warn)
    {
        Band band = Bands.Of(frequencyMHz, warn);
        Surroundings around = inputs.Surroundings;
        (string? area, double areaSigmaDb) = AreaOf(inputs, frequencyMHz);
        if (inputs.IsOverSea)
        {
            warn("OverSea", "P.1321's seasonal, daily and local variations were measured over land, much of it wooded. They overstate those of a sea path.");
        }

        var path = new SignalVariability(inputs.Station.At(around))
        {
            Band = band.ToString(),
            IsEnclosed = around.IsEnclosed,
            FrequencyMHz = frequencyMHz,
            DistanceKm = distanceKm is { } km ? Check.InRange(km, 0.001, LongestPathKm, "Distance", "km") : null,
            Area = inputs.LocationSigmaDb is null ? area : null,
            LocationSigmaDb = Composite.CheckSigma(inputs.LocationSigmaDb ?? areaSigmaDb, "LocationSigma"),
            DecileRangeDb = Composite.CheckSigma(inputs.DecileRangeDb ?? (LeastDecileRangeDb + MostDecileRangeDb) / 2, "DecileRange"),
            WithinHourSigmaDb = Composite.CheckSigma(inputs.WithinHourSigmaDb ?? Composite.WithinHourSigmaDb, "WithinHourSigma"),
            SkywaveMethod = inputs.SkywaveMethod,
            Method = name,
        };
        return band == Band.LF ? DescribeLf(path, frequencyMHz, inputs, warn) : DescribeMf(path, frequencyMHz, inputs, warn);
    }

    /// <summary>
    /// The field that a percentage of places exceed for a percentage of the time. By day the ground wave varies with both.
    /// At night it varies with place alone, and the sky wave with time alone, from night to night and within the hour.
    /// Buildings vary both waves alike.
    /// </summary>
    public static SignalVariability Exceeded(SignalVariability path, double? groundDb, double? skyDb, double percent, double locationPercent, WarningSink warn)
    {
        double time = Composite.DeviateExceeded(percent), place = Composite.DeviateExceeded(locationPercent, "LocationPercent");
        if (locationPercent != 50 && groundDb is null && skyDb is not null && !path.IsEnclosed)
        {
            warn("SkyPlace", "P.1321 gives no variation of a sky wave from place to place, so -LocationPercent has no effect without a ground wave.");
        }
        else if (locationPercent != 50 && path is { Band: nameof(Band.LF), Area: not null })
        {
            warn("LfPlace", "P.1321 gives the variation from place to place for MF only. That figure is used at LF; -LocationSigma replaces it.");
        }

        double marginDb;
        if (skyDb is { } sky)
        {
            double nightSigmaDb = double.Hypot(path.NightToNightSigmaDb, path.WithinHourSigmaDb);
            double placeDb = place * path.LocationSigmaDb;
            double exceededSkyDb = sky + (time * nightSigmaDb) + (path.IsEnclosed ? placeDb : 0);
            marginDb = (Composite.AddPowers(groundDb, sky) - Composite.AddPowers(groundDb + placeDb, exceededSkyDb)).GetValueOrDefault();
        }
        else
        {
            double daySigmaDb = path.DayToDaySigmaDb ?? (percent == 50 ? 0 : throw new PropagationException(
                "NoDayToDayVariation", $"{path.Method} gives no variation from day to day, so -Percent must be 50 by day, not {percent}. Use -Method P1321-5."));
            marginDb = 0 - time * daySigmaDb - place * path.LocationSigmaDb;
        }

        return path with
        {
            Percent = percent,
            LocationPercent = locationPercent,
            GroundwaveDbuVm = groundDb,
            SkywaveDbuVm = skyDb,
            FadeMarginDb = marginDb,
            FieldStrengthDbuVm = Composite.AddPowers(groundDb, skyDb) - marginDb,
        };
    }

    /// <summary>The area and its deviation. A building, street or town has the handbook's, as it has in the ground wave.</summary>
    private static (string? Name, double SigmaDb) AreaOf(VariabilityInputs inputs, double frequencyMHz)
    {
        if (inputs.Area is null && inputs.Surroundings.IsBuiltUp)
        {
            return (null, inputs.Surroundings.DeviationDb(frequencyMHz));
        }

        return Areas.Find(inputs.Area ?? "Open");
    }

    private static void WarnOfClimate(double? januaryC, WarningSink warn)
    {
        if (januaryC is null)
        {
            warn(
                "January",
                "The seasonal range is that of a January mean of -10 C, as in eastern Europe. At 4 C it is under a third of that. Give -JanuaryTemperature.");
        }
        else if (januaryC > WarmestJanuaryC)
        {
            warn("WarmJanuary", "P.1321's Table 1 ends at a January mean of 4 C. A warmer one takes that figure, which is then an upper limit.");
        }
        else if (januaryC < ColdestJanuaryC)
        {
            warn("ColdJanuary", "P.1321's Table 1 ends at a January mean of -16 C. A colder one takes that figure, which may then be too small.");
        }
    }

    private static void WarnIfGiven(object? value, string parameter, string reason, WarningSink warn)
    {
        if (value is not null)
        {
            warn(parameter, $"-{parameter} has no effect {reason}.");
        }
    }

    private SignalVariability DescribeLf(SignalVariability path, double frequencyMHz, VariabilityInputs inputs, WarningSink warn)
    {
        double distanceKm = path.DistanceKm ?? throw new PropagationException("MissingDistance", "-Distance is needed at LF, where the variation depends on it.");
        (string woodland, Func<double, double> rangeDb) = Woodlands.Find(inputs.Woodland ?? "Small");
        WarnIfGiven(inputs.JanuaryTemperatureC, "JanuaryTemperature", "at LF, whose formulas are for a continental climate", warn);
        WarnIfGiven(inputs.PathType, "PathType", "at LF", warn);

        // The text states no span. Outside this one, much woodland would vary less than little woodland.
        double q = PathParameter(distanceKm, frequencyMHz);
        if (q > 860 || (q < 45 && woodland == "Large"))
        {
            warn("PathParameter", InvariantText.Of(
                $"The LF seasonal range is doubtful at {distanceKm:0.#} km: d times the root of f is {q:0}, and the two formulas make sense together only from 45 to 860."));
        }

        return path with
        {
            Woodland = woodland,
            SeasonalRangeLowDb = rangeDb(q),
            SeasonalRangeHighDb = rangeDb(q),
            DayToDaySigmaDb = isRevised ? LfDayToDaySigmaDb(distanceKm) : null,
        };
    }

    private SignalVariability DescribeMf(SignalVariability path, double frequencyMHz, VariabilityInputs inputs, WarningSink warn)
    {
        double januaryC = inputs.JanuaryTemperatureC ?? ReferenceJanuaryC, climateDb = ClimateRangeDb(januaryC);
        WarnOfClimate(inputs.JanuaryTemperatureC, warn);
        WarnIfGiven(inputs.Woodland, "Woodland", "at MF, whose figures are for well wooded country", warn);
        path = path with { JanuaryTemperatureC = januaryC, ClimateRangeDb = climateDb };
        if (!isRevised)
        {
            WarnIfGiven(inputs.PathType, "PathType", "in " + name, warn);
            if (frequencyMHz is < 0.5 or > 1)
            {
                warn("Table1", InvariantText.Of($"{name} gives Table 1 for 500 to 1000 kHz, not for {frequencyMHz * 1000:0.###} kHz."));
            }

            return path with { SeasonalRangeLowDb = climateDb, SeasonalRangeHighDb = climateDb };
        }

        if (path.DistanceKm is < 20 or > 100)
        {
            warn("MfDistance", InvariantText.Of(
                $"At MF, P.1321 gives the seasonal range for paths of up to about 100 km and the day-to-day deviation for 20 to 120 km. They are used unchanged at {path.DistanceKm:0.###} km."));
        }

        string usualPathType = inputs.Surroundings.Urban is null ? "Rural" : "FromCity";
        (string pathType, (double lowDb, double highDb)) = PathTypes.Find(inputs.PathType ?? usualPathType);
        double scale = climateDb / ClimateRangeDb(ReferenceJanuaryC);
        return path with
        {
            PathType = pathType,
            SeasonalRangeLowDb = scale * lowDb,
            SeasonalRangeHighDb = scale * highDb,
            DayToDaySigmaDb = MfDayToDaySigmaDb(frequencyMHz),
        };
    }
}
