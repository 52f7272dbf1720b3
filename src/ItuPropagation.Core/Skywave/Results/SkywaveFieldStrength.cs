namespace ItuPropagation.Skywave;

/// <summary>The sky-wave signal of a circuit in one hour at one frequency.</summary>
public record SkywaveFieldStrength : HfPathResult
{
    private readonly HfSignal signal;

    internal SkywaveFieldStrength(HfContext context, in HfSignal signal)
        : base(context) => this.signal = signal;

    /// <summary>The frequency.</summary>
    public double FrequencyMHz => signal.FrequencyMHz;

    /// <summary>The monthly median field strength. Hundreds of decibels below zero only mean that there is no signal.</summary>
    public double FieldStrengthDbuVm => signal.FieldStrengthDbuVm;

    /// <summary>The median power available from the receiving antenna.</summary>
    public double ReceivedPowerDbW => signal.ReceivedPowerDbW;

    /// <summary>The percentage of days on which the basic MUF exceeds the frequency.</summary>
    public double SupportPercent => Context.Mufs.SupportPercent(FrequencyMHz);

    /// <summary>The mode that gives the most power, such as 2F2; null beyond 7,000 km.</summary>
    public string? DominantMode => signal.DominantMode;

    /// <summary>That mode's elevation.</summary>
    public double? ElevationDeg => DominantMode is null ? null : TakeOffAngleDeg;

    /// <summary>The angle to aim for: that elevation, or beyond 7,000 km that of the long method's hops, mirrored at 300 km.</summary>
    public double TakeOffAngleDeg => double.RadiansToDegrees(Math.Asin(signal.SinElevation));

    /// <summary>Whether the short and the long way round are added. The MUFs are then those of the way with the higher HPF.</summary>
    public bool BothPaths => Context.Circuit.BothPaths;

    /// <summary>Short or Long: the way round that gives more power. It is null unless both are added.</summary>
    public string? DominantPath
    {
        get
        {
            if (!BothPaths)
            {
                return null;
            }

            return signal.IsLongWay ? "Long" : "Short";
        }
    }

    /// <summary>Short up to 7,000 km, Intermediate up to 9,000 km, else Long.</summary>
    public string PathClass => ShortFieldDbuVm is null ? "Long" : LongFieldDbuVm is null ? "Short" : "Intermediate";

    /// <summary>The field by the method for short paths; null beyond 9,000 km.</summary>
    public double? ShortFieldDbuVm => double.IsNaN(signal.ModesFieldDbuVm) ? null : signal.ModesFieldDbuVm;

    /// <summary>The field by the method for long paths; null up to 7,000 km.</summary>
    public double? LongFieldDbuVm => double.IsNaN(signal.LongFieldDbuVm) ? null : signal.LongFieldDbuVm;
}
