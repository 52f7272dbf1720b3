namespace ItuPropagation.Transhorizon;

/// <summary>The path, as every trans-horizon result repeats it for the next cmdlet.</summary>
public abstract record TranshorizonPathResult
{
    private readonly ScatterPath path;

    private protected TranshorizonPathResult(ScatterPath path) => this.path = path;

    /// <summary>The transmitter's position, where known.</summary>
    public string? From => path.Tx.Position?.ToString();

    /// <summary>The receiver's position, where known.</summary>
    public string? To => path.Rx.Position?.ToString();

    /// <summary>The length of the path.</summary>
    public double DistanceKm => path.DistanceKm;

    /// <summary>The effective Earth radius over the true one.</summary>
    public double KFactor => path.KFactor;

    /// <summary>The transmitting antenna above the ground, where given.</summary>
    public double? TxHeightM => path.Tx.HeightM;

    /// <summary>The receiving antenna above the ground, where given.</summary>
    public double? RxHeightM => path.Rx.HeightM;

    /// <summary>The transmitting antenna above sea level, where given or found from a profile.</summary>
    public double? TxAltitudeM => path.Tx.AltitudeM;

    /// <summary>The receiving antenna above sea level, where given or found from a profile.</summary>
    public double? RxAltitudeM => path.Rx.AltitudeM;

    /// <summary>The ground under the common volume, where given or found from a profile.</summary>
    public double? SurfaceAltitudeM => path.SurfaceAltitudeM;

    /// <summary>The elevation of the transmitter's horizon.</summary>
    public double TxHorizonMrad => path.Tx.HorizonMrad;

    /// <summary>The elevation of the receiver's horizon.</summary>
    public double RxHorizonMrad => path.Rx.HorizonMrad;

    /// <summary>Given, SmoothEarth or Profile; two words if the transmitter's differs from the receiver's.</summary>
    public string HorizonSource => ValueSource.Join(path.Tx.HorizonSource, path.Rx.HorizonSource);

    /// <summary>θ, the angle between the two horizon rays.</summary>
    public double ScatterAngleMrad => path.ScatterAngleMrad;

    /// <summary>The place under the common volume; without a profile, the middle of the path.</summary>
    public string? VolumePosition => path.VolumePosition?.ToString();

    /// <summary>The terrain profile, for the next cmdlet.</summary>
    public string? ProfileText => path.Profile?.ProfileText;
}
