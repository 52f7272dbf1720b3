using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that gathers field strengths measured at distances from a station, and reports once it has them all.</summary>
[Needs(nameof(Frequency))]
public abstract class RadialSurveyCmdlet : PipelineCmdlet
{
    private const int MostReadings = 100_000;

    private readonly OrderedDictionary<Radial, List<FieldReading>> radials = [];

    /// <summary>The frequency. Readings of different frequencies, azimuths or other settings are fitted apart.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), Quantity(Unit.MHz)]
    public double? Frequency { get; set; }

    /// <summary>The distance of each reading from the station.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    /// <summary>The field strength of each reading.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FieldStrengthDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? FieldStrength { get; set; }

    /// <summary>The radial that the readings belong to. Each radial gets a result of its own.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), Quantity(Unit.Deg)]
    public double? Azimuth { get; set; }

    /// <summary>The ground's relative permittivity, which field strengths hardly determine. The default is our choice.</summary>
    /// <value>15</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? Permittivity { get; set; }

    /// <summary>The method of the curves that the readings are compared with.</summary>
    /// <value>SmoothEarth</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("GroundwaveMethod"), Names(typeof(GroundwaveMethod), nameof(GroundwaveMethod.All))]
    public string? Method { get; set; }

    /// <summary>The surface refractivity in N-units.</summary>
    /// <value>315</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? Refractivity { get; set; }

    /// <summary>The transmitting antenna's height above the ground.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxHeightM"), Quantity(Unit.M)]
    public double? TxHeight { get; set; }

    /// <summary>The meter's height above the ground.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxHeightM"), Quantity(Unit.M)]
    public double? RxHeight { get; set; }

    /// <summary>
    /// The standard uncertainty of one reading. The interval uses the scatter about the fit if that is more. The default is
    /// our choice: half of the handbook's 2 dB.
    /// </summary>
    /// <value>1 dB</value>
    [Parameter, Quantity(Unit.Db)]
    public double? Uncertainty { get; set; }

    /// <summary>Adds the current item's readings to those of its radial.</summary>
    private protected void Gather(double? powerW, Ground? ground)
    {
        double[] distances = Require(Distance, nameof(Distance)), fields = Require(FieldStrength, nameof(FieldStrength));
        if (distances.Length != fields.Length)
        {
            throw new PropagationException("UnequalLists", $"There are {distances.Length} distances but {fields.Length} field strengths. Give one of each for every reading.");
        }

        var link = new GroundwaveLink(Frequency!.Value)
        {
            PowerW = powerW ?? 1000,
            Method = ChooseMethod(Method, GroundwaveMethod.All),
            Refractivity = Refractivity ?? GroundwaveLink.StandardRefractivity,
            TxHeightM = TxHeight ?? 0,
            RxHeightM = RxHeight ?? 0,
        };
        link.CheckedMedium();
        FieldReading[] readings = [.. distances.Zip(fields, (distanceKm, field) => new FieldReading(distanceKm, field).Checked())];
        if (1000 * distances.Min() < Wave.LengthM(link.FrequencyMHz))
        {
            WarnOnce("NearField", "Readings within a wavelength of the antenna are in its near field, which the fit leaves out.");
        }

        var radial = new Radial(link, powerW is not null, Azimuth, Permittivity, ground);
        radials.TryAdd(radial, []);
        Check.InRange(radials[radial].Count + readings.Length, 1, MostReadings, "ReadingCount", "", "Reduce a drive test with Measure-LocalMean first.");
        radials[radial].AddRange(readings);
    }

    private protected void EachSurvey(Action<Radial, RadialSurvey> work) => Each(radials, entry => work(
        entry.Key,
        new RadialSurvey(entry.Key.Link, [.. entry.Value], Check.InRange(Uncertainty ?? Confidence.UsualUncertaintyDb, 0.001, 50, "Uncertainty", "dB"), StopToken)));

    /// <summary>What the readings of one fit have in common.</summary>
    private protected sealed record Radial(GroundwaveLink Link, bool PowerIsKnown, double? AzimuthDeg, double? Permittivity, Ground? Ground);
}
