namespace ItuPropagation.Transhorizon;

/// <summary>The method, the atmosphere and the share of time, as a loss repeats them for the next cmdlet.</summary>
public abstract record TranshorizonLossResult : TranshorizonLinkResult
{
    private readonly Atmosphere? atmosphere;

    private protected TranshorizonLossResult(TroposcatterLink link, ScatterPrediction? scatter, TimeShare time, bool usesWorstMonth)
        : base(link)
    {
        (atmosphere, Percent, WorstMonth) = (scatter?.Atmosphere, time.Percent, time.WorstMonth);
        Method = scatter?.Method.Name ?? "DeltaBullington";
        AnnualPercent = scatter?.AnnualPercent(time);
        if (usesWorstMonth && scatter is not null)
        {
            WorstMonthMethod = scatter.WorstMonthMethod;
            WorstMonthDifferenceDb = scatter.DifferencesDb is { } all ? string.Join("; ", all.Select(difference => InvariantText.Of($"{difference}"))) : null;
            SurfaceRefractivityN = scatter.DifferencesDb is null ? scatter.SurfaceRefractivity : null;
        }
    }

    /// <summary>The share of time for which the hourly median loss is not exceeded.</summary>
    public double Percent { get; }

    /// <summary>Whether that is a share of the average worst month, and not of the year.</summary>
    public bool WorstMonth { get; }

    /// <summary>Figure3 for section 3.2 with the user's differences, or P841 for the conversion that stands in for it.</summary>
    public string? WorstMonthMethod { get; }

    /// <summary>The user's readings of P.617-2's Figure 3, for 50, 90, 99 and 99.9 %.</summary>
    public string? WorstMonthDifferenceDb { get; }

    /// <summary>The share of the year that has the same loss. P.617-2's Figure 3 gives none.</summary>
    public double? AnnualPercent { get; }

    /// <summary>Ns, as the P.841 conversion used it.</summary>
    public double? SurfaceRefractivityN { get; }

    /// <summary>The edition of P.617, or DeltaBullington for diffraction alone.</summary>
    public string Method { get; }

    /// <summary>The climate zone, which P617-2 uses.</summary>
    public string? Climate => Zone?.ToString();

    /// <summary>N0, which later editions and the P.841 conversion use.</summary>
    public double? SeaLevelRefractivityN => atmosphere?.SeaLevelRefractivity;

    /// <summary>ΔN, the fall of refractivity over the lowest kilometre, which later editions use.</summary>
    public double? RefractivityGradientNPerKm => atmosphere?.GradientPerKm;

    /// <summary>Given or Map; two words if the climate's differs from the refractivity's.</summary>
    public string? AtmosphereSource => atmosphere?.Source;

    private protected ClimateZone? Zone => atmosphere?.Climate;
}
