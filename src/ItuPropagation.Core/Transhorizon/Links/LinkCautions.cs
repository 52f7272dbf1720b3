using ItuPropagation.Geodesy;

namespace ItuPropagation.Transhorizon;

/// <summary>The warnings of a trans-horizon link that follow from its physics.</summary>
internal static class LinkCautions
{
    /// <summary>Our choice: just above the angle of 1,000 km over a smooth Earth, the longest usual link.</summary>
    private const double SteepestUsualMrad = 120;

    /// <summary>Ground this high moves the loss of P.617-5 by about 1.5 dB.</summary>
    private const double NotableAltitudeM = 200;

    public static void OfRange(TroposcatterLink link, WarningSink warn)
    {
        if (link.FrequencyMHz is < 200 or > 5000)
        {
            warn("FrequencyRange", InvariantText.Of(
                $"{link.FrequencyMHz:0.###} MHz is outside 200 to 5000 MHz, the range of P.617's scatter formulas. The result is an extrapolation."));
        }

        if (link.Path.DistanceKm is < 100 or > 1000)
        {
            warn("DistanceRange", InvariantText.Of(
                $"{link.Path.DistanceKm:0.#} km is outside 100 to 1000 km, the usual range of troposcatter links. The scatter loss is an extrapolation."));
        }

        if (link.Path.DistanceKm <= 1000 && link.Path.ScatterAngleMrad > SteepestUsualMrad)
        {
            warn("AngleRange", InvariantText.Of(
                $"A scatter angle of {link.Path.ScatterAngleMrad:0} mrad is steeper than any usual link's. The scatter loss is an extrapolation."));
        }
    }

    /// <summary>Warns where sea level stands in for ground that seems to be higher, in a method that depends on it.</summary>
    public static void OfMissingGround(ScatterPath path, WarningSink warn)
    {
        if (path.SurfaceAltitudeM is not null)
        {
            return;
        }

        double? txGroundM = path.Tx.AltitudeM - path.Tx.HeightM.GetValueOrDefault();
        double? rxGroundM = path.Rx.AltitudeM - path.Rx.HeightM.GetValueOrDefault();
        bool standsHigh = txGroundM > NotableAltitudeM || rxGroundM > NotableAltitudeM;
        bool isUnknownLand = (txGroundM ?? rxGroundM) is null && path.VolumePosition is { } volume && LandMask.IsLand(volume);
        if (standsHigh || isUnknownLand)
        {
            string ends = standsHigh ? ", far below the antennas" : "";
            warn(
                "SeaLevel",
                $"The ground under the common volume is taken to be at sea level{ends}. Each 1000 m takes about 7 dB off the loss. "
                + "Give -SurfaceAltitude, or a terrain profile.");
        }
    }

    /// <summary>Warns where a result for scatter alone leaves out a stronger wave.</summary>
    public static void OfStrongerDiffraction(ScatterPrediction scatter, TerrainPath terrain, WarningSink warn)
    {
        var settings = new MechanismSettings(Vertical: true, LatitudeDeg: null, GasAbsorption.DefaultVapourDensityGm3, IncludeGas: false);
        double leadDb = scatter.Model.MedianBasicLossDb - new Mechanisms(terrain, scatter.Link, null, settings).DiffractionBasicLossDb;
        if (leadDb > 0)
        {
            warn(
                "Mechanism",
                InvariantText.Of($"Over this profile diffraction is {leadDb:0.#} dB stronger than scatter, which is all that this result counts. ")
                + "Get-TranshorizonLoss and Get-TroposcatterLinkBudget count both.");
        }
    }

    /// <summary>Warns where the loss at a percentage, or an availability, rests on diffraction.</summary>
    public static void OfSteadyDiffraction(string remedy, WarningSink warn) => warn(
        "SteadyDiffraction",
        $"Diffraction rules, and its loss is a median that does not vary with the percentage of time. So high percentages are optimistic. {remedy}");
}
