namespace ItuPropagation.LfMf;

/// <summary>How an LF or MF signal varies with season, day, place and night, and the field that it exceeds.</summary>
public sealed record SignalVariability : NightCase
{
    internal SignalVariability(NightCase inputs)
        : base(inputs)
    {
    }

    /// <summary>LF or MF.</summary>
    public string Band { get; internal init; } = "";

    /// <summary>The mean January temperature. Null at LF, where it has no part.</summary>
    public double? JanuaryTemperatureC { get; internal init; }

    /// <summary>Rural, FromCity or AcrossCity. Null at LF and in edition 3.</summary>
    public string? PathType { get; internal init; }

    /// <summary>The proportion of woodland, Small or Large. Null at MF.</summary>
    public string? Woodland { get; internal init; }

    /// <summary>The receiver's surroundings: Open, Urban or DenseUrban. Null where a deviation was given, or comes from a building or street.</summary>
    public string? Area { get; internal init; }

    /// <summary>The range u of P.1321's Table 1 for the January temperature. Null at LF.</summary>
    public double? ClimateRangeDb { get; internal init; }

    /// <summary>How much stronger the signal is in winter than in summer: the middle of the next two.</summary>
    public double SeasonalRangeDb => (SeasonalRangeLowDb + SeasonalRangeHighDb) / 2;

    /// <summary>The low end of the seasonal range, where the Recommendation gives a span.</summary>
    public double SeasonalRangeLowDb { get; internal init; }

    /// <summary>Its high end.</summary>
    public double SeasonalRangeHighDb { get; internal init; }

    /// <summary>The standard deviation of the daytime hourly median about the monthly one. Null in edition 3.</summary>
    public double? DayToDaySigmaDb { get; internal init; }

    /// <summary>The standard deviation of the ground wave from place to place.</summary>
    public double LocationSigmaDb { get; internal init; }

    /// <summary>The standard deviation of the sky wave's hourly medians, from its decile range.</summary>
    public double NightToNightSigmaDb => DecileRangeDb.GetValueOrDefault() / VariabilityFormulas.DecileDeviate;

    /// <summary>The standard deviation of the sky wave within the hour.</summary>
    public double WithinHourSigmaDb { get; internal init; }

    /// <summary>The low end of the rate at which a sky wave fades. Null for a ground wave alone, for which the text gives none.</summary>
    public double? FadeRateLowPerHour => IsGroundwaveAlone ? null : VariabilityFormulas.FewestFadesPerHour;

    /// <summary>Its high end.</summary>
    public double? FadeRateHighPerHour => IsGroundwaveAlone ? null : VariabilityFormulas.MostFadesPerHour;

    /// <summary>Night if a sky wave was given, else Day.</summary>
    public string Period => SkywaveDbuVm is null ? "Day" : "Night";

    /// <summary>The percentage of time.</summary>
    public double Percent { get; internal init; }

    /// <summary>The percentage of locations.</summary>
    public double LocationPercent { get; internal init; }

    /// <summary>How far the exceeded field lies below the median.</summary>
    public double FadeMarginDb { get; internal init; }

    /// <summary>The field exceeded for those percentages. Null if no field was given.</summary>
    public double? FieldStrengthDbuVm { get; internal init; }

    /// <summary>The method of a piped sky wave.</summary>
    public string? SkywaveMethod { get; internal init; }

    /// <summary>Whether the spread from place to place is that of buildings, and so holds for a sky wave too.</summary>
    internal bool IsEnclosed { get; init; }

    private bool IsGroundwaveAlone => GroundwaveDbuVm is not null && SkywaveDbuVm is null;
}
