using System.Numerics;

namespace ItuPropagation.Antennas;

/// <summary>An antenna at one frequency over flat ground, by image theory with Fresnel's coefficients.</summary>
internal sealed class GroundedPattern
{
    private const int MostSteps = 1440;
    private const double PeakToleranceDeg = 0.01;

    /// <summary>
    /// What a horizontal antenna leaks into a ground wave lies this far below its filled nulls. It is our choice.
    /// </summary>
    private const double HorizonFloorDb = 15;

    private readonly Wires wires;
    private readonly Complex? permittivity;
    private readonly double scale, floor;

    /// <summary>Scales the pattern by its integral.</summary>
    /// <param name="wires">The antenna.</param>
    /// <param name="permittivity">The ground's complex relative permittivity, or null for a perfect conductor.</param>
    /// <param name="lossDb">Losses outside the model.</param>
    /// <param name="floorDb">How far below the peak the nulls are filled. They are never filled above 0 dBi.</param>
    public GroundedPattern(Wires wires, Complex? permittivity, double lossDb, double floorDb)
    {
        (this.wires, this.permittivity) = (wires, permittivity);
        (double total, Sample best, double stepDeg) = Integrate();
        best = Climb(best, stepDeg);
        double loss = Decibel.ToPower(-lossDb);
        scale = 4 * Math.PI / total * Decibel.ToPower(-wires.LossDb) * RadiatedShare(total) * loss;
        floor = Math.Min(scale * best.Power * Decibel.ToPower(-floorDb), loss);
        Peak = new AntennaPeak(Decibel.FromPower(scale * best.Power), best.ElevationDeg, Numeric.Mod(best.AzimuthDeg, 360));
    }

    public AntennaPeak Peak { get; }

    public double GainDbi(double elevationDeg, double azimuthDeg) =>
        Decibel.PerNaturalLog * Math.Log(Math.Max(scale * Power(elevationDeg, azimuthDeg), floor));

    /// <summary>
    /// The gain of the same currents along a perfect ground, whose image doubles the vertical field and cancels the
    /// horizontal one. The real ground's loss is left to the ground-wave model.
    /// </summary>
    public double HorizonGainDbi(double azimuthDeg)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(azimuthDeg));
        double power = Powers(ImageAt(0, null), sin, cos).Sky;
        return Decibel.FromPower(Math.Max(scale * power, floor * Decibel.ToPower(-HorizonFloorDb)));
    }

    private static double Norm(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;

    private static Complex Ratio(Complex above, Complex below) => above * Complex.Conjugate(below) / Norm(below);

    /// <summary>
    /// A travelling wave loses power as exp(−R/Z), where R is the radiation resistance of an undamped one.
    /// </summary>
    private double RadiatedShare(double total)
    {
        double radiationOhms = 30 * total / (4 * Math.PI);
        return wires.SurgeOhms is { } surgeOhms ? 1 - Math.Exp(-radiationOhms / surgeOhms) : 1;
    }

    private double Power(double elevationDeg, double azimuthDeg)
    {
        (double sin, double cos) = azimuthDeg == 0 ? (0, 1) : Math.SinCos(double.DegreesToRadians(azimuthDeg));
        return Powers(ImageAt(elevationDeg, permittivity), sin, cos).Sky;
    }

    /// <summary>The reflection coefficients, delayed by the longer way that the reflected ray goes.</summary>
    private Image ImageAt(double elevationDeg, Complex? ground)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(elevationDeg));
        (double sinLag, double cosLag) = Math.SinCos(4 * Math.PI * wires.HeightWl * sin);
        var lag = new Complex(cosLag, -sinLag);
        if (ground is not { } e)
        {
            return new Image(sin, cos, lag, -lag);
        }

        // The root of e − cos², whose real part is not negative.
        Complex square = e - cos * cos;
        double real = Math.Sqrt((Math.Sqrt(Norm(square)) + square.Real) / 2);
        var root = new Complex(real, square.Imaginary / (2 * real));
        return new Image(sin, cos, lag * Ratio(e * sin - root, e * sin + root), lag * Ratio(sin - root, sin + root));
    }

    /// <summary>The power that goes to the sky in one direction, and that which the ground takes from the reflected ray.</summary>
    private (double Sky, double Ground) Powers(in Image image, double sinAzimuth, double cosAzimuth)
    {
        var look = new Look(image.Sin, image.Cos, sinAzimuth, cosAzimuth);
        FarField up = wires.Field(look), down = wires.IsLevel ? up with { Vertical = -up.Vertical } : wires.Field(look.Mirrored);
        return (
            Norm(up.Vertical + image.Vertical * down.Vertical) + Norm(up.Horizontal + image.Horizontal * down.Horizontal),
            (1 - Norm(image.Vertical)) * Norm(down.Vertical) + (1 - Norm(image.Horizontal)) * Norm(down.Horizontal));
    }

    /// <summary>The midpoint rule over the sky, with several steps to each lobe.</summary>
    private (double Total, Sample Best, double StepDeg) Integrate()
    {
        int elevations = Math.Min(30 + (int)(4 * wires.SizeWl + 10 * wires.HeightWl), MostSteps);
        int azimuths = wires.DependsOnAzimuth ? Math.Min(4 * (8 + (int)(2 * wires.SizeWl)), MostSteps) : 1;
        (double Sin, double Cos)[] turns = [.. Enumerable.Range(0, azimuths).Select(i => double.SinCosPi((2.0 * i + 1) / azimuths))];
        (double total, Sample best) = (0, default);
        for (int i = 0; i < elevations; i++)
        {
            double elevationDeg = 90 * (i + 0.5) / elevations;
            Image image = ImageAt(elevationDeg, permittivity);
            for (int j = 0; j < azimuths; j++)
            {
                (double sky, double ground) = Powers(image, turns[j].Sin, turns[j].Cos);
                total += image.Cos * wires.Reference switch
                {
                    PowerReference.Sky => sky,
                    PowerReference.SkyAndGround => sky + ground,
                    _ => Powers(ImageAt(elevationDeg, null), turns[j].Sin, turns[j].Cos).Sky,
                };
                best = best.Or(new Sample(sky, elevationDeg, azimuths > 1 ? 360 * (j + 0.5) / azimuths : 0));
            }
        }

        return (total * Math.PI * Math.PI / (elevations * azimuths), best, 180.0 / Math.Max(azimuths, elevations));
    }

    /// <summary>From the best point of the grid to the top of its lobe.</summary>
    private Sample Climb(Sample best, double stepDeg)
    {
        Sample At(double elevationDeg, double azimuthDeg) => new(Power(elevationDeg, azimuthDeg), elevationDeg, azimuthDeg);
        while (stepDeg > PeakToleranceDeg)
        {
            (double elevationDeg, double azimuthDeg) = (best.ElevationDeg, best.AzimuthDeg);
            Sample next = best.Or(At(Math.Min(elevationDeg + stepDeg, 90), azimuthDeg)).Or(At(Math.Max(elevationDeg - stepDeg, 0), azimuthDeg))
                .Or(At(elevationDeg, azimuthDeg + stepDeg)).Or(At(elevationDeg, azimuthDeg - stepDeg));
            (best, stepDeg) = (next, next == best ? stepDeg / 2 : stepDeg);
        }

        // Of equal lobes, that on the axis is the one to name.
        Sample onAxis = At(best.ElevationDeg, 0);
        return onAxis.Power > best.Power * (1 - 1e-6) ? onAxis : best;
    }

    private readonly record struct Image(double Sin, double Cos, Complex Vertical, Complex Horizontal);

    private readonly record struct Sample(double Power, double ElevationDeg, double AzimuthDeg)
    {
        /// <summary>The other, if it is stronger by more than rounding.</summary>
        public Sample Or(Sample other) => other.Power > Power * (1 + 1e-12) ? other : this;
    }
}
