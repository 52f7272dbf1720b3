using ItuPropagation.Quantities;

namespace ItuPropagation.Transhorizon;

/// <summary>The choices that diffraction, ducting and gas absorption need beyond the link itself.</summary>
internal sealed record MechanismSettings(bool Vertical, double? LatitudeDeg, double VapourDensityGm3, bool IncludeGas)
{
    /// <summary>Whether each name means vertical polarization.</summary>
    public static readonly NameSet<bool> Polarizations = new("Polarization", ("Vertical", true), ("Horizontal", false), ("V", true), ("H", false));

    public string PolarizationName => Vertical ? "Vertical" : "Horizontal";

    public double? LatitudeDeg { get; } = LatitudeDeg is { } given ? Check.InRange(given, -90, 90, "Latitude", "degrees") : null;

    public double VapourDensityGm3 { get; } = Check.InRange(VapourDensityGm3, 0, 50, "VapourDensity", "g/m3");
}

/// <summary>Each way by which a signal crosses a profile at one frequency. Without a scatter prediction, diffraction alone counts.</summary>
internal sealed class Mechanisms
{
    public Mechanisms(TerrainPath terrain, TroposcatterLink link, ScatterPrediction? scatter, MechanismSettings settings)
    {
        (Link, Scatter, Settings) = (link, scatter, settings);
        FreeSpaceLossDb = Troposphere.FreeSpaceLossDb(link.FrequencyMHz, terrain.DistanceKm, terrain.TxAltitudeM - terrain.RxAltitudeM);
        DiffractionTerms = Diffraction.Over(terrain, link.FrequencyMHz, settings.Vertical);
        var gas = new GasAbsorption(link.FrequencyMHz, settings.VapourDensityGm3);
        SurfaceGasDb = gas.SurfacePathDb(terrain);
        if (scatter is not null && link.Path.Volume is { } volume)
        {
            ScatterGasDb = gas.ScatterPathDb(terrain, volume);
            Ducting = settings.LatitudeDeg is { } latitudeDeg ? new Ducting(terrain, link.FrequencyMHz, latitudeDeg) : null;
        }
    }

    public TroposcatterLink Link { get; }

    public ScatterPrediction? Scatter { get; }

    public MechanismSettings Settings { get; }

    public double FreeSpaceLossDb { get; }

    public DiffractionTerms DiffractionTerms { get; }

    public Ducting? Ducting { get; }

    public double SurfaceGasDb { get; }

    public double? ScatterGasDb { get; }

    /// <summary>The median basic loss by diffraction.</summary>
    public double DiffractionBasicLossDb => FreeSpaceLossDb + DiffractionTerms.LossDb;

    /// <summary>The total basic loss, and the mechanism with the least. Diffraction stays at its median at every percentage.</summary>
    public (double BasicLossDb, string Dominant) Total(double? ductingDb, double? scatterDb)
    {
        double surfaceGasDb = Settings.IncludeGas ? SurfaceGasDb : 0;
        double scatterGasDb = Settings.IncludeGas ? ScatterGasDb.GetValueOrDefault() : 0;

        // The scatter formulas fall without limit as the angle closes, so free space is their floor.
        double? volumeDb = scatterDb is { } fittedDb ? Math.Max(fittedDb, FreeSpaceLossDb) : null;
        var losses = new MechanismLosses(DiffractionBasicLossDb + surfaceGasDb, ductingDb + surfaceGasDb, volumeDb + scatterGasDb);
        bool isClear = losses.Dominant == MechanismLosses.Diffraction && DiffractionTerms.LossDb <= 0;
        return (losses.TotalDb, isClear ? "FreeSpace" : losses.Dominant);
    }
}
