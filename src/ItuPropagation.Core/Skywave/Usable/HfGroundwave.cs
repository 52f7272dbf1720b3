using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.Skywave;

/// <summary>The ground wave at a circuit's receiver.</summary>
/// <param name="FieldDbuVm">The field.</param>
/// <param name="RxGainDbi">The gain that turns it into a power by P.533's eq. (43).</param>
internal readonly record struct GroundwaveSignal(double FieldDbuVm, double RxGainDbi);

/// <summary>
/// The ground wave of an HF path, by the smooth-earth model and Millington's method over the built-in land and sea. It is
/// part of the path's stage, since it depends on neither the month nor the hour.
/// </summary>
internal sealed class HfGroundwave(HfPath path, Ground land)
{
    /// <summary>Here 1 kW on 1.6 MHz has fallen far below any noise, even over sea.</summary>
    public const double FarthestKm = 2500;

    /// <summary>The gain of the short monopole for which the model gives its field.</summary>
    public const double MonopoleGainDbi = 4.771212547196624;

    /// <summary>
    /// A gain over ground holds the doubling of the field by the ground's image. So does the field of a ground wave, so a
    /// receiving antenna's gain is taken without it: a short monopole then takes E²λ²/640π².
    /// </summary>
    public const double ImageGainDb = 6.020599913279624;

    /// <summary>A wavelength at 1.5 MHz. Ends that are nearer are in each other's near field, and count as this far apart.</summary>
    private const double NearestKm = 0.2;

    private const int MostFrequenciesKept = 512;

    /// <summary>A model for each frequency. Those of real paths take over its curves, whose roots are then found once.</summary>
    [ThreadStatic]
    private static BoundedCache<double, GroundwaveModel>? seaModels;

    private readonly double distanceKm = Math.Max(path.DistanceKm, NearestKm);
    private readonly Dictionary<double, double> seaFields = [];
    private readonly Dictionary<double, double> fields = [];
    private GroundPath? surface;

    public Ground Land => land;

    /// <summary>Refuses land that would carry a wave farther than the sea, which is taken as the best case.</summary>
    public static Ground CheckLand(Ground land)
    {
        if (!land.IsPlain || land.ConductivitySm > Ground.Sea.ConductivitySm)
        {
            throw new PropagationException(
                "GroundOutOfRange",
                $"Ground '{land}' is out of range: give a name, or a conductivity up to the sea's 5 S/m, such as 8mS/m.");
        }

        return land;
    }

    /// <summary>The field of 1 kW from a short monopole if all the path were sea. It is a cheap upper limit.</summary>
    public double OverSeaDbuVm(double frequencyMHz)
    {
        if (!seaFields.TryGetValue(frequencyMHz, out double fieldDbuVm))
        {
            fieldDbuVm = SeaModel(frequencyMHz).FieldStrengthDbuVm(distanceKm);
            Keep(seaFields, frequencyMHz, fieldDbuVm);
        }

        return fieldDbuVm;
    }

    /// <summary>The field of 1 kW from a short monopole.</summary>
    public double FieldDbuVm(double frequencyMHz)
    {
        if (!fields.TryGetValue(frequencyMHz, out double fieldDbuVm))
        {
            surface ??= GroundPath.Along(new GreatCircle(path.From, path.Route.AzimuthDeg, distanceKm), land, Ground.Sea);
            GroundwaveModel overSea = SeaModel(frequencyMHz);
            var model = new GroundwaveModel(overSea.Link, surface, overSea, null, CancellationToken.None);
            fieldDbuVm = model.FieldStrengthDbuVm(distanceKm);
            Keep(fields, frequencyMHz, fieldDbuVm);
        }

        return fieldDbuVm;
    }

    private static GroundwaveModel SeaModel(double frequencyMHz)
    {
        seaModels ??= new(MostFrequenciesKept);
        return seaModels.Get(frequencyMHz, static mHz => new GroundwaveModel(new GroundwaveLink(mHz), GroundPath.Of(Ground.Sea)));
    }

    private static void Keep(Dictionary<double, double> kept, double frequencyMHz, double fieldDbuVm)
    {
        if (kept.Count >= MostFrequenciesKept)
        {
            kept.Clear();
        }

        kept[frequencyMHz] = fieldDbuVm;
    }
}
