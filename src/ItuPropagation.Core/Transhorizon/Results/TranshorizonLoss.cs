namespace ItuPropagation.Transhorizon;

/// <summary>The loss over a terrain profile by each mechanism, and in total. Only the totals ever include gas absorption.</summary>
public sealed record TranshorizonLoss : TranshorizonLossResult
{
    private readonly Mechanisms mechanisms;

    internal TranshorizonLoss(Mechanisms mechanisms, TimeShare time)
        : base(mechanisms.Link, mechanisms.Scatter, time, time.WorstMonth)
    {
        this.mechanisms = mechanisms;
        ScatterBasicLossDb = mechanisms.Scatter?.BasicLossDb(time);
        DuctingBasicLossDb = mechanisms.Ducting?.BasicLossDb(AnnualPercent ?? Percent);
        (BasicLossDb, DominantMechanism) = mechanisms.Total(DuctingBasicLossDb, ScatterBasicLossDb);
    }

    /// <summary>The basic transmission loss of all mechanisms together.</summary>
    public double BasicLossDb { get; }

    /// <summary>The same with the antenna gains taken off.</summary>
    public double LossDb => BasicLossDb - Link.TotalGainDb;

    /// <summary>Scatter, Diffraction or Ducting, whichever loses least; FreeSpace on a clear path.</summary>
    public string DominantMechanism { get; }

    /// <summary>The median basic loss by diffraction.</summary>
    public double DiffractionBasicLossDb => mechanisms.DiffractionBasicLossDb;

    /// <summary>The basic loss by ducting and reflection from layers. It needs a latitude.</summary>
    public double? DuctingBasicLossDb { get; }

    /// <summary>The basic loss by troposcatter, with the coupling loss.</summary>
    public double? ScatterBasicLossDb { get; }

    /// <summary>The basic loss without diffraction, joined as we recall that P.617-5 does.</summary>
    public double? ScatterAndDuctingLossDb => (ScatterBasicLossDb, DuctingBasicLossDb) is ({ } scatter, { } duct) ? LossSum.BlendDb(scatter, duct) : null;

    /// <summary>Absorption by gases on the way through the common volume.</summary>
    public double? ScatterGasLossDb => mechanisms.ScatterGasDb;

    /// <summary>Absorption by gases along the surface, for diffraction and ducting.</summary>
    public double SurfaceGasLossDb => mechanisms.SurfaceGasDb;

    /// <summary>Whether the totals include gas absorption.</summary>
    public bool IncludeGas => mechanisms.Settings.IncludeGas;

    /// <summary>The absorption that was added to the scatter loss, which a link budget takes over.</summary>
    public double? GasLossDb => IncludeGas ? ScatterGasLossDb : null;

    /// <summary>The basic loss in free space.</summary>
    public double FreeSpaceLossDb => mechanisms.FreeSpaceLossDb;

    /// <summary>The delta-Bullington loss, relative to free space.</summary>
    public double DiffractionLossDb => mechanisms.DiffractionTerms.LossDb;

    /// <summary>ν of the one knife edge that stands for the terrain.</summary>
    public double KnifeEdgeNu => mechanisms.DiffractionTerms.Nu;

    /// <summary>J(ν) of that edge.</summary>
    public double KnifeEdgeLossDb => mechanisms.DiffractionTerms.KnifeEdgeDb;

    /// <summary>The Bullington loss of the terrain.</summary>
    public double BullingtonLossDb => mechanisms.DiffractionTerms.BullingtonDb;

    /// <summary>The Bullington loss of the smooth surface under it.</summary>
    public double SmoothBullingtonLossDb => mechanisms.DiffractionTerms.SmoothBullingtonDb;

    /// <summary>The spherical-Earth loss of that surface.</summary>
    public double SphericalEarthLossDb => mechanisms.DiffractionTerms.SphericalDb;

    /// <summary>β, the share of the year for which this path is ducted.</summary>
    public double? DuctPercent => mechanisms.Ducting?.PathIncidencePercent;

    /// <summary>The loss of coupling into the duct, with site shielding.</summary>
    public double? DuctCouplingLossDb => mechanisms.Ducting?.CouplingDb;

    /// <summary>The loss along the duct.</summary>
    public double? DuctAngularLossDb => mechanisms.Ducting?.AngularDb;

    /// <summary>The part of the ducting loss that depends on the percentage.</summary>
    public double? DuctTimeLossDb => DuctingBasicLossDb - DuctCouplingLossDb - DuctAngularLossDb;

    /// <summary>Vertical or Horizontal.</summary>
    public string Polarization => mechanisms.Settings.PolarizationName;

    /// <summary>The latitude of the middle of the path.</summary>
    public double? MidLatitudeDeg => mechanisms.Settings.LatitudeDeg;

    /// <summary>The density of water vapour at the ground, in g/m³.</summary>
    public double VapourDensityGm3 => mechanisms.Settings.VapourDensityGm3;
}
