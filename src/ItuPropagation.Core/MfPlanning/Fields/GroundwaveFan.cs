using ItuPropagation.Geodesy;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// One station's ground wave at any place, interpolated between radials that are sampled at every 1 % of
/// distance. Only what is asked for is worked out. It serves many threads.
/// </summary>
internal sealed class GroundwaveFan(Countryside country, Transmitter station, int radialCount)
{
    private const double LogStep = 0.01, NearestKm = 0.001;
    private const int SampleCount = 1700;

    private readonly RadialWave[] waves = Array.ConvertAll(
        Radial.AllRound(country, station.From, radialCount), radial => new RadialWave(country, radial, station.FrequencyMHz));

    /// <summary>The unit field by radial and sample, or 0 where it is not yet known.</summary>
    private readonly double[]?[] samples = new double[]?[radialCount];

    public Transmitter Station => station;

    public double FieldMvm(Position place)
    {
        var route = GreatCircle.Between(station.From, place);
        return FieldMvm(route.AzimuthDeg, route.LengthKm);
    }

    public double FieldMvm(double azimuthDeg, double distanceKm)
    {
        double turn = azimuthDeg / 360 * radialCount;
        double step = Math.Log(Math.Max(distanceKm, NearestKm) / NearestKm) / LogStep;
        int radial = (int)turn;
        double unitMvm = Along(radial % radialCount, step);
        if (turn > radial)
        {
            unitMvm *= Math.Pow(Along((radial + 1) % radialCount, step) / unitMvm, turn - radial);
        }

        return station.Emission.ForceV(azimuthDeg) * unitMvm;
    }

    /// <summary>The radial that is nearest to a bearing.</summary>
    public Radial Nearest(double azimuthDeg) =>
        waves[(int)Math.Round(azimuthDeg / 360 * radialCount) % radialCount].Radial;

    /// <summary>Where the field first falls to a level.</summary>
    public double RangeKm(double azimuthDeg, double levelMvm) =>
        Reach.FirstFailureKm(distanceKm => FieldMvm(azimuthDeg, distanceKm) >= levelMvm);

    private double Along(int radial, double step)
    {
        int sample = (int)step;
        return double.Lerp(Sample(radial, sample), Sample(radial, sample + 1), step - sample);
    }

    private double Sample(int radial, int sample)
    {
        const double WeakestMvm = 1e-100;
        double[] known = samples[radial] ??= new double[SampleCount];
        if (known[sample] == 0)
        {
            known[sample] =
                Math.Max(WeakestMvm, waves[radial].UnitFieldMvm(NearestKm * Math.Exp(sample * LogStep)));
        }

        return known[sample];
    }
}
