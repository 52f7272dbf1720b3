using ItuPropagation.Groundwave;

namespace ItuPropagation.LfMf;

/// <summary>The station, place, time and waves of an LF or MF prediction, which results echo so that they can be piped on.</summary>
public record NightCase
{
    internal NightCase()
    {
    }

    /// <summary>The frequency.</summary>
    public double? FrequencyMHz { get; internal init; }

    /// <summary>The length of the path.</summary>
    public double? DistanceKm { get; internal init; }

    /// <summary>The radiated power.</summary>
    public double? PowerW { get; internal init; }

    /// <summary>The height of the mast. Null means the same field at every elevation.</summary>
    public double? MonopoleHeightM { get; internal init; }

    /// <summary>The text of the LF or MF antenna, if given.</summary>
    public string? TxAntenna { get; internal init; }

    /// <summary>The bearing on which that antenna was read.</summary>
    public double? TxAzimuthDeg { get; internal init; }

    /// <summary>The user's addition to the sky wave.</summary>
    public double? SkywaveGainDb { get; internal init; }

    /// <summary>The sea gain of both terminals.</summary>
    public double? SeaGainDb { get; internal init; }

    /// <summary>The transmitter's position, if given.</summary>
    public string? From { get; internal init; }

    /// <summary>The receiver's position, if known.</summary>
    public string? To { get; internal init; }

    /// <summary>The bearing from the transmitter, if known.</summary>
    public double? AzimuthDeg { get; internal init; }

    /// <summary>The geomagnetic latitude of the path's midpoint.</summary>
    public double? GeomagneticLatitudeDeg { get; internal init; }

    /// <summary>The region whose constants apply, if it was given and not left to the midpoint.</summary>
    public string? SkywaveRegion { get; internal init; }

    /// <summary>The smoothed sunspot number, if given.</summary>
    public double? SunspotNumber { get; internal init; }

    /// <summary>The date, if given.</summary>
    public string? Date { get; internal init; }

    /// <summary>The time of day, if given.</summary>
    public double? UtcHour { get; internal init; }

    /// <summary>The date and time together, as in 2026-12-21T21:30:00Z; null unless both are given.</summary>
    public string? TimeUtc => NightClock.TimeUtc(Date, UtcHour);

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string? SunspotSource { get; internal init; }

    /// <summary>The time since the Sun set on the path. Null for a time of day at which there is no night.</summary>
    public double? HoursAfterSunset { get; internal init; }

    /// <summary>Whether the receiver is indoors.</summary>
    public bool Indoor { get; internal init; }

    /// <summary>The street's width, if given.</summary>
    public string? Street { get; internal init; }

    /// <summary>The row of the handbook's Table 4, if given.</summary>
    public string? StreetSurvey { get; internal init; }

    /// <summary>The structure over the receiver, if any.</summary>
    public string? Structure { get; internal init; }

    /// <summary>The median ground wave, if there is one.</summary>
    public double? GroundwaveDbuVm { get; internal init; }

    /// <summary>The share of places that exceed that ground wave, where it was piped in and is no median.</summary>
    public double? GroundwaveLocationPercent { get; internal init; }

    /// <summary>The median of all the sky-wave modes together. Null by day.</summary>
    public double? SkywaveDbuVm { get; internal init; }

    /// <summary>The step from that median to the field of 10% of nights.</summary>
    public double? DecileRangeDb { get; internal init; }

    /// <summary>The sky wave's method, P1147, FCC or CCIR435, or null for one that was given. For a variability, the edition of P.1321.</summary>
    public string? Method { get; internal init; }

    /// <summary>The same case, with what lies around its receiver.</summary>
    internal NightCase At(Surroundings around) => this with
    {
        Indoor = around.Indoor,
        Street = around.Street,
        StreetSurvey = around.Survey,
        Structure = around.Structure,
        GroundwaveLocationPercent = around.LocationPercent,
    };
}

/// <summary>The night sky wave on one path at one time, with the terms that make it up.</summary>
public sealed record NightSkywaveField : NightCase
{
    internal NightSkywaveField(NightCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The annual median field strength. Null by day.</summary>
    public double? FieldStrengthDbuVm => SkywaveDbuVm;

    /// <summary>The field exceeded on 10% of nights.</summary>
    public double? Field10PercentDbuVm => SkywaveDbuVm + DecileRangeDb + SpanGainDb;

    /// <summary>The length of the path by way of the E layer.</summary>
    public double SlantRangeKm { get; internal init; }

    /// <summary>The angle of departure, by the FCC's formula.</summary>
    public double ElevationDeg { get; internal init; }

    /// <summary>The lowest angle of departure that the FCC considers for the 10% field.</summary>
    public double LowElevationDeg { get; internal init; }

    /// <summary>The highest.</summary>
    public double HighElevationDeg { get; internal init; }

    /// <summary>The cymomotive force at the angle of departure, over 300 V.</summary>
    public double CymomotiveForceDb { get; internal init; }

    /// <summary>The loss in the ionosphere and on the ground between hops.</summary>
    public double AbsorptionLossDb { get; internal init; }

    /// <summary>The loss about dusk and dawn. Null by day.</summary>
    public double? HourlyLossDb { get; internal init; }

    /// <summary>The loss from solar activity.</summary>
    public double SolarLossDb { get; internal init; }

    /// <summary>The polarization coupling loss of both terminals.</summary>
    public double PolarizationLossDb { get; internal init; }

    /// <summary>The loss of the building, street or structure at the receiver. That a sky wave has it too is our assumption.</summary>
    public double BuildingLossDb { get; internal init; }

    /// <summary>How far the mast's greatest field between the FCC's two angles lies above that at the angle of departure.</summary>
    internal double SpanGainDb { get; init; }
}

/// <summary>The ground wave and the sky wave together, for one percentage of the time.</summary>
public sealed record CompositeField : NightCase
{
    internal CompositeField(NightCase inputs)
        : base(inputs)
    {
    }

    /// <summary>The percentage of time.</summary>
    public double Percent { get; internal init; }

    /// <summary>The field exceeded for that percentage.</summary>
    public double FieldStrengthDbuVm { get; internal init; }

    /// <summary>How far the ground wave is above the median sky wave.</summary>
    public double? GroundToSkyDb => GroundwaveDbuVm - SkywaveDbuVm;

    /// <summary>The mean of the field in decibels.</summary>
    public double MeanDbuVm { get; internal init; }

    /// <summary>Its standard deviation.</summary>
    public double SigmaDb { get; internal init; }

    /// <summary>The level of the mean amplitude.</summary>
    public double MeanAmplitudeDbuVm { get; internal init; }

    /// <summary>The level of the mean power.</summary>
    public double RmsDbuVm { get; internal init; }

    /// <summary>The standard deviation of the sky wave alone.</summary>
    public double WithinHourSigmaDb { get; internal init; }

    /// <summary>PowerSum or AmplitudeSum.</summary>
    public string Rule { get; internal init; } = "";
}

/// <summary>One of the waves that reach a receiver at night.</summary>
public sealed record MultipathMode : NightCase
{
    internal MultipathMode(NightCase inputs)
        : base(inputs)
    {
    }

    /// <summary>Ground, or the number of hops and the layer, such as 1E or 2F.</summary>
    public string Mode { get; internal init; } = "";

    /// <summary>How long after the ground wave it arrives.</summary>
    public double DelayMs { get; internal init; }

    /// <summary>Its median field strength.</summary>
    public double FieldStrengthDbuVm { get; internal init; }

    /// <summary>Its level against the strongest mode.</summary>
    public double LevelDb { get; internal init; }

    /// <summary>Its angle of departure.</summary>
    public double ElevationDeg { get; internal init; }

    /// <summary>The length of its ray.</summary>
    public double PathLengthKm { get; internal init; }

    /// <summary>The ionospheric reflection coefficient with which the modes of an antenna without a pattern add up to the sky wave. Null for the ground wave.</summary>
    public double? ReflectionCoefficient { get; internal init; }

    /// <summary>The critical frequency of the E layer. Null by day.</summary>
    public double? FoEMHz { get; internal init; }

    /// <summary>The height of the E mirror.</summary>
    public double EHeightKm { get; internal init; }

    /// <summary>The height of the F mirror.</summary>
    public double FHeightKm { get; internal init; }

    /// <summary>The most hops that were tried.</summary>
    public int MaximumHops { get; internal init; }

    /// <summary>The conductivity of the ground between hops.</summary>
    public double ConductivitySm { get; internal init; }

    /// <summary>Its relative permittivity.</summary>
    public double Permittivity { get; internal init; }

    /// <summary>The file of the ground map, if one was used.</summary>
    public string? GroundMap { get; internal init; }

    /// <summary>The property of its polygons, if given.</summary>
    public string? GroundMapProperty { get; internal init; }

    /// <summary>The unit of that property, if given.</summary>
    public string? GroundMapUnit { get; internal init; }
}
