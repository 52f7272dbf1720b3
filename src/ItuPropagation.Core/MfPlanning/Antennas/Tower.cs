namespace ItuPropagation.MfPlanning;

/// <summary>The heights of a tower in electrical degrees, and its vertical pattern. 47 CFR 73.160.</summary>
/// <param name="HeightDeg">A: the tower, or the lower section of a sectionalized one.</param>
/// <param name="TopLoadDeg">B: what loading adds to that.</param>
/// <param name="TotalHeightDeg">C: the whole of a sectionalized tower.</param>
/// <param name="UpperLoadDeg">D: what loading adds to the whole.</param>
internal readonly record struct TowerShape(
    double HeightDeg, double TopLoadDeg = 0, double? TotalHeightDeg = null, double UpperLoadDeg = 0)
{
    /// <summary>The field along the ground vanishes as a tower nears a whole wavelength.</summary>
    public const double TallestDeg = 324;

    private const double ShortestDeg = 0.1, LeastGroundFactor = 1e-7, ZenithCosine = 1e-7;

    /// <summary>The height with its loading.</summary>
    public double ApparentHeightDeg => TotalHeightDeg + UpperLoadDeg ?? HeightDeg + TopLoadDeg;

    /// <summary>The field along the ground for a unit current at the loop, over 60 ohms.</summary>
    public double GroundFactor => Moment(0);

    public TowerShape Checked()
    {
        Check.InRange(HeightDeg, ShortestDeg, TallestDeg, "Height", "degrees", "A quarter wave is 90.");
        Check.InRange(TopLoadDeg, 0, 180, "TopLoad", "degrees");
        Check.InRange(TotalHeightDeg ?? HeightDeg, HeightDeg, 540, "TotalHeight", "degrees");
        Check.InRange(UpperLoadDeg, 0, 180, "UpperLoad", "degrees");
        if (TotalHeightDeg is null && UpperLoadDeg > 0)
        {
            throw MfAntennaErrors.Invalid("UpperLoad is for a sectionalized tower, and needs its TotalHeight.");
        }

        if (TotalHeightDeg is not null && Math.Abs(Sin(ApparentHeightDeg - HeightDeg)) < LeastGroundFactor)
        {
            throw MfAntennaErrors.Invalid(
                "The rule's formula has no value for an upper section of 0 or 180 degrees.");
        }

        if (Math.Abs(GroundFactor) < LeastGroundFactor)
        {
            throw MfAntennaErrors.Silent("A tower of these heights has no field along the ground.");
        }

        return this;
    }

    /// <summary>
    /// f(θ): the field at an elevation over that along the ground. It is negative in a second lobe.
    /// </summary>
    public double Factor(double elevationDeg)
    {
        if (elevationDeg == 0)
        {
            return 1;
        }

        (double sine, double cosine) = double.SinCosPi(elevationDeg / 180);
        return cosine < ZenithCosine ? 0 : Moment(sine) / (cosine * GroundFactor);
    }

    private static double Sin(double angleDeg) => double.SinPi(angleDeg / 180);

    private static double Cos(double angleDeg) => double.CosPi(angleDeg / 180);

    /// <summary>The numerator of f(θ), for the sine of the elevation. 73.160(b)(1) to (3).</summary>
    private double Moment(double sine)
    {
        (double a, double b, double d) = (HeightDeg, TopLoadDeg, UpperLoadDeg);
        double lower = Cos(b) * Cos(a * sine) - Cos(a + b);
        if (TotalHeightDeg is not { } c)
        {
            return lower - sine * Sin(b) * Sin(a * sine);
        }

        double delta = c + d - a;
        double upper = Cos(d) * Cos(c * sine) - sine * Sin(d) * Sin(c * sine) - Cos(delta) * Cos(a * sine);
        return lower + Sin(b) * upper / Sin(delta);
    }
}

/// <summary>
/// One tower of an array. Its spacing, in electrical degrees, and its bearing are from the reference point.
/// </summary>
internal readonly record struct Tower(
    double Ratio, double PhaseDeg, double SpacingDeg, double BearingDeg, TowerShape Shape)
{
    public Tower Checked()
    {
        Check.InRange(Ratio, 0, 1000, "Ratio");
        Check.InRange(PhaseDeg, -720, 720, "Phase", "degrees");
        Check.InRange(SpacingDeg, 0, 3600, "Spacing", "degrees");
        Check.InRange(BearingDeg, -360, 360, "Bearing", "degrees");
        Shape.Checked();
        return this;
    }

    /// <summary>This tower, whose place is given from another one, placed from the reference point.</summary>
    public Tower PlacedFrom(Tower other)
    {
        (double sin, double cos) = double.SinCosPi(BearingDeg / 180);
        (double otherSin, double otherCos) = double.SinCosPi(other.BearingDeg / 180);
        double east = SpacingDeg * sin + other.SpacingDeg * otherSin;
        double north = SpacingDeg * cos + other.SpacingDeg * otherCos;
        double bearingDeg = Numeric.Mod(double.RadiansToDegrees(Math.Atan2(east, north)), 360);
        return this with { SpacingDeg = Math.Round(double.Hypot(east, north), 6), BearingDeg = Math.Round(bearingDeg, 6) };
    }
}

/// <summary>
/// A span of azimuth in which a licence raises the standard pattern, to a field at its centre. 47 CFR 73.152.
/// </summary>
internal readonly record struct Augmentation(double AzimuthDeg, double SpanDeg, double FieldMvm)
{
    public Augmentation Checked()
    {
        Check.InRange(AzimuthDeg, -360, 360, "Azimuth", "degrees");
        Check.InRange(SpanDeg, 0.1, 360, "Span", "degrees");
        Check.InRange(FieldMvm, 0, MfAntenna.GreatestFieldMvm, "Field", "mV/m");
        return this with { AzimuthDeg = Numeric.Mod(AzimuthDeg, 360) };
    }

    /// <summary>The cosine taper: 1 at the centre, and 0 from the edges on.</summary>
    public double Taper(double azimuthDeg)
    {
        double offDeg = Math.Abs(Math.IEEERemainder(azimuthDeg - AzimuthDeg, 360));
        return offDeg < SpanDeg / 2 ? double.CosPi(offDeg / SpanDeg) : 0;
    }
}
