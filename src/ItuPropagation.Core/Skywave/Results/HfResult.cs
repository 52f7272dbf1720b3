using ItuPropagation.Ionosphere;
using ItuPropagation.Today;

namespace ItuPropagation.Skywave;

/// <summary>The inputs that every HF result echoes.</summary>
public abstract record HfResult : IonosphereResult
{
    private protected HfResult(HfContext context) => Context = context;

    internal HfContext Context { get; }

    /// <summary>The transmitter.</summary>
    public string From => Context.Circuit.From.ToString();

    /// <summary>The receiver.</summary>
    public string To => Context.Circuit.To.ToString();

    /// <summary>Whether the path goes the long way round.</summary>
    public bool LongPath => Context.Circuit.LongPath;

    /// <summary>The length of the path.</summary>
    public double DistanceKm => Context.DistanceKm;

    /// <summary>The bearing on which the path leaves the transmitter.</summary>
    public double AzimuthDeg => Context.AzimuthDeg;

    /// <summary>The month, 1 to 12.</summary>
    public int Month => Context.Month;

    /// <summary>The hour, 0 to 23 UTC.</summary>
    public int UtcHour => Context.UtcHour;

    /// <summary>R12.</summary>
    public double SunspotNumber => Context.SunspotNumber;

    /// <summary>The transmitter's power.</summary>
    public double PowerW => Context.Circuit.PowerW;

    /// <summary>The transmitting antenna.</summary>
    public string TxAntenna => Context.Circuit.TxAntenna.ToString();

    /// <summary>The receiving antenna.</summary>
    public string RxAntenna => Context.Circuit.RxAntenna.ToString();

    /// <summary>The bearing of the transmitting antenna; null if it is aimed along the path.</summary>
    public double? TxBearingDeg => Context.Circuit.TxBearingDeg;

    /// <summary>The bearing of the receiving antenna; null if it is aimed along the path.</summary>
    public double? RxBearingDeg => Context.Circuit.RxBearingDeg;

    /// <summary>The method.</summary>
    public string Method => Context.Circuit.Method;

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource => Context.DataSource;

    /// <summary>The date and hour, as in 2026-07-01T17:00:00Z; null for a month with no date.</summary>
    public string? TimeUtc => Context.Circuit.Period?.TimeUtc(UtcHour);

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string SunspotSource => Context.Circuit.Period?.SunspotSource ?? Times.Period.GivenSunspots;

    private protected override DailyEcho? Daily => Context.Circuit.Period?.Daily?.At(UtcHour, SunspotNumber).Echo;
}
