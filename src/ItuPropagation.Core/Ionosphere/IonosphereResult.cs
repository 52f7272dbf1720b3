using ItuPropagation.Today;

namespace ItuPropagation.Ionosphere;

/// <summary>A result that says which ionosphere it was predicted with, and what went into that.</summary>
public abstract record IonosphereResult
{
    private protected IonosphereResult()
    {
    }

    /// <summary>Monthly for P.533's median of the month, or Daily for our estimate of that day.</summary>
    public string Ionosphere => Daily is null ? DailyPeriod.MonthlyName : DailyPeriod.DailyName;

    /// <summary>What went into a daily ionosphere, and up to when each part was known; null for a monthly one.</summary>
    public string? IonosphereSource => Daily?.Source;

    /// <summary>The three-hour ap index: one value, or the last 13, oldest first. Null if no storm was allowed for.</summary>
    public string? ApValues => Daily?.Ap;

    /// <summary>The time since the last observed ap, where the values are from NOAA's feeds. Later ones are forecasts.</summary>
    public double? ApAgeHours => Daily?.ApAgeHours;

    /// <summary>The Sun's X-ray flux at 0.1 to 0.8 nm, if one went in.</summary>
    public double? XrayFluxWm2 => Daily?.XrayFluxWm2;

    /// <summary>The file of NOAA's absorption grid, if one was given.</summary>
    public string? DrapPath => Daily?.DrapPath;

    /// <summary>The number of stations whose soundings went in; null if no soundings were given.</summary>
    public int? SoundingCount => Daily?.SoundingCount;

    /// <summary>The age of the newest sounding that went in.</summary>
    public double? SoundingAgeHours => Daily?.SoundingAgeHours;

    /// <summary>The soundings that were screened out, with the reasons.</summary>
    public string? RejectedSoundings => Daily?.RejectedSoundings;

    /// <summary>What each station's soundings say of this time, as text from which the next command gets the same answer.</summary>
    public string? Sounding => Daily?.Sounding;

    private protected abstract DailyEcho? Daily { get; }
}
