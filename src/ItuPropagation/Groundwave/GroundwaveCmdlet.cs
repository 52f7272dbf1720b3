using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the ground wave of a station.</summary>
[Needs(nameof(Frequency), Unless = "TerrainProfile BandPlan")]
[Excludes(nameof(Power), nameof(CymomotiveForce))]
[Excludes(nameof(Refractivity), nameof(EarthRadius))]
[Excludes(nameof(TxAntenna), nameof(MonopoleHeight), nameof(CymomotiveForce))]
[Displaces(nameof(GroundMap), nameof(GroundMapProperty), nameof(GroundMapUnit))]
public abstract partial class GroundwaveCmdlet : GroundCmdlet, IGroundMapParameters
{
    private GroundwaveModel? last;
    private GroundMapArgument? groundMaps;

    /// <summary>The radiated power.</summary>
    /// <value>That of -TxAntenna, or else 1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>
    /// The field over a perfect plane times the distance, in place of -Power: 300 V is 300 mV/m at 1 km.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("CymomotiveForceV"), Quantity(Unit.V)]
    public double? CymomotiveForce { get; set; }

    /// <summary>
    /// The height of the mast, up to 0.9 of a wavelength. For 1 kW a quarter wave gives 314 V and a half wave 380 V. It may be in
    /// electrical degrees, as in 90deg.
    /// </summary>
    /// <value>A short mast, 300 V for 1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MonopoleHeightM"), Quantity(Unit.M, AllowsDegrees = true)]
    public double? MonopoleHeight { get; set; }

    /// <summary>An LF or MF antenna from New-MfAntenna, or its text, in place of the mast. Its pattern is scaled to -Power.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [MfAntennaArgument]
    public MfAntenna? TxAntenna { get; set; }

    /// <summary>
    /// The transmitting antenna's height above the ground: up to 10 km, or 50 m for P368-10. It is 0 for a mast that stands
    /// on the ground.
    /// </summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxHeightM"), Quantity(Unit.M)]
    public double? TxHeight { get; set; }

    /// <summary>The receiving antenna's height above the ground.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxHeightM"), Quantity(Unit.M)]
    public double? RxHeight { get; set; }

    /// <summary>
    /// The transmitter's position. A route is split into land, seas, lakes and ice shelves by a built-in mask of 0.05 degrees
    /// (5.6 km). Near a shore, check the Sections of the result.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>
    /// A map of conductivity for a path that has positions: GeoJSON polygons of up to 128 MB, the FCC's m3.seq, or LWPC's world
    /// grid, which is too coarse for MF. Where it has no value, the mask and -Ground stand in, and UnmappedKm says for how far.
    /// The readers of M3 and of ITU's P.832 layers have not been tried on a whole file of either.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? GroundMap { get; set; }

    /// <summary>The property of a GeoJSON map's polygons that holds the conductivity.</summary>
    /// <value>gnd_cond, as in ITU's P.832 layers</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? GroundMapProperty { get; set; }

    /// <summary>The unit of that property.</summary>
    /// <value>mS/m for gnd_cond</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(GroundMapSource), nameof(GroundMapSource.Units))]
    public string? GroundMapUnit { get; set; }

    /// <summary>
    /// SmoothEarth is the exact theory, and is right for high antennas and steep paths. P368-10 matches the LFMF program,
    /// and keeps its received power, which is 6 dB too high.
    /// P368-9 has an exponential atmosphere and matches GRWAVE: choose it for long paths at LF, where the others are up to 11
    /// dB higher.
    /// </summary>
    /// <value>SmoothEarth</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("GroundwaveMethod"), Names(typeof(GroundwaveMethod), nameof(GroundwaveMethod.All))]
    public string? Method { get; set; }

    /// <summary>
    /// How mixed ground and terrain are treated. WeightedConductivity is the handbook's eq. 25, for small contrasts only. Obstacle is
    /// Millington's field less the loss of eq. 44 for the worst summit of a terrain profile. EquivalentDistance is the FCC's rule,
    /// which has no recovery over the sea and no phase.
    /// </summary>
    /// <value>IntegralEquation over terrain, else Millington</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(PathSolver), nameof(PathSolver.Methods))]
    public string? PathMethod { get; set; }

    /// <summary>The surface refractivity in N-units: 0 to 450, or 250 to 400 for P368-10.</summary>
    /// <value>315</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? Refractivity { get; set; }

    /// <summary>The scale height of the refractivity, 4 to 20 km, for P368-9.</summary>
    /// <value>7.35 km</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ScaleHeightKm"), Quantity(Unit.Km)]
    public double? ScaleHeight { get; set; }

    /// <summary>The effective radius of the earth, in place of -Refractivity, for SmoothEarth.</summary>
    /// <value>From the refractivity: 8729 km for 315</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("EarthRadiusKm"), Quantity(Unit.Km)]
    public double? EarthRadius { get; set; }

    /// <summary>Adds the near field of the handbook's eq. 16, which matters within a wavelength of the antenna.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter NearField { get; set; }

    /// <summary>
    /// A rule for a path wholly in a dense city. PoorGround takes 1 mS/m beyond 500 m. Eq40, Eq41 and Eq42 are the handbook's
    /// formulas, with 1 mS/m unless a ground is given. Eq41 is 6 dB above the limit of Eq40. We inferred two decimal points
    /// of Eq42, and that it is for 1 W. Each warns outside what it was fitted to.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(UrbanRules), nameof(UrbanRules.Names))]
    public string? Urban { get; set; }

    /// <summary>The width of the street at the receiver, for the loss of the handbook's Table 4.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surroundings), nameof(Surroundings.Streets))]
    public string? Street { get; set; }

    /// <summary>The row of the handbook's Table 4, by city and kHz. The default is our choice.</summary>
    /// <value>The row nearest in frequency</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surroundings), nameof(Surroundings.Surveys))]
    public string? StreetSurvey { get; set; }

    /// <summary>A structure over the receiver, with its width, for the fade of the handbook's Table 5.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surroundings), nameof(Surroundings.Structures))]
    public string? Structure { get; set; }

    /// <summary>Subtracts the indoor loss of the handbook's eq. 45 and 46.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter Indoor { get; set; }

    /// <summary>The distance from the worst obstacle to the receiver, for the loss of the handbook's eq. 44.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ObstacleDistanceKm"), Quantity(Unit.Km)]
    public double? ObstacleDistance { get; set; }

    /// <summary>The obstacle's height above the line between the antennas.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ObstacleHeightM"), Quantity(Unit.M)]
    public double? ObstacleHeight { get; set; }

    /// <summary>The percentage of locations at which the field is exceeded.</summary>
    /// <value>The median</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? LocationPercent { get; set; }

    /// <summary>
    /// The standard deviation from place to place. For open country the handbook gives 2 to 4 dB, and 3 dB is our choice.
    /// </summary>
    /// <value>3 dB in the open, 3.5 dB in a city, that of Table 4 in a street but at least 3.5 dB, 11.8 dB indoors</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("LocationSigmaDb"), Quantity(Unit.Db)]
    public double? LocationSigma { get; set; }

    private protected virtual double[]? Frequencies => Frequency;

    private protected virtual TerrainProfile? Terrain => null;

    /// <summary>The bearing on which the antenna is read, on a path that is no route.</summary>
    private protected virtual double? AntennaAzimuthDeg => null;

    /// <summary>Whether the path has positions, by which a map can give its ground.</summary>
    private protected virtual bool HasPositions => true;

    /// <summary>The map, if one was given and the path can use it.</summary>
    private protected GroundMap? Map => HasPositions ? (groundMaps ??= new GroundMapArgument(this, FullPath, WarnOnce)).Read() : null;

    /// <summary>Does the work for each frequency, percentage of locations and case of noise.</summary>
    private protected void EachLink(Action<GroundwaveLink> work)
    {
        double[] frequencies = Require(Frequencies ?? (Terrain?.DefaultFrequencyMHz is { } own ? [own] : null), nameof(Frequency));
        MfAntennaArgumentAttribute.WarnIfForeign(Row, RowIsResult || TxAntenna is not null, WarnOnce);
        Each(frequencies, frequencyMHz =>
        {
            GroundwaveLink link = ReadLink(GroundwaveLink.CheckFrequency(frequencyMHz));
            Each(LocationPercent?.Select(percent => (double?)percent) ?? [null], percent =>
            {
                Surroundings around = ReadSurroundings(percent);
                foreach (Listening? listening in listenings)
                {
                    work(link with { Surroundings = around, Listening = listening });
                }
            });
        });
    }

    /// <summary>A model that shares its modes with the one before, so that piped objects on one ground find them once.</summary>
    private protected GroundwaveModel Model(GroundwaveLink link, GroundPath path) => last = new GroundwaveModel(link, path, last, WarnOnce, StopToken);

    /// <summary>The grounds that were given, or else medium dry ground, with a warning.</summary>
    private protected Ground[] ReadGroundsOrUsual(GroundCover cover, bool warn = true)
    {
        Ground[] grounds = ReadGrounds(cover);
        if (grounds.Length == 0 && warn && Urban is null && Map is null)
        {
            WarnOnce("NoGround", "No ground was given, so the land is taken to be MediumDryGround, 1 mS/m. Set -Ground or -Conductivity; Get-GroundType lists the names.");
        }

        return grounds.Length > 0 ? grounds : [cover.Apply(Groundwave.Ground.MediumDry)];
    }

    /// <summary>The path's method. One that was piped belongs to the piped path.</summary>
    private protected virtual string? ChosenPathMethod() => PathMethod;

    private GroundwaveLink ReadLink(double frequencyMHz)
    {
        GroundwaveMethod method = ChooseMethod(Method, GroundwaveMethod.All);
        if (ScaleHeight is not null && !method.HasScaleHeight && (IsTyped(nameof(ScaleHeight)) || !IsTyped(nameof(Method))))
        {
            WarnOnce("UnusedScaleHeight", $"-ScaleHeight has no effect on {method}. It is for P368-9.");
        }

        if (Refractivity is not null && EarthRadius is not null)
        {
            throw GroundwaveErrors.Conflict("Give -Refractivity or -EarthRadius, but not both: the first only serves to set the second.");
        }

        double? mastM = QuantityAttribute.MastOf(MonopoleHeight, AsWritten(nameof(MonopoleHeight)))?.MetresAt(frequencyMHz);
        return new GroundwaveLink(frequencyMHz)
        {
            PowerW = ReadPowerW(frequencyMHz, mastM),
            MonopoleHeightM = mastM,
            TxAntenna = TxAntenna,
            TxAzimuthDeg = TxAntenna is null ? null : AntennaAzimuthDeg,
            GroundMap = Map,
            TxHeightM = TxHeight ?? Terrain?.DefaultTxHeightM ?? 0,
            RxHeightM = RxHeight ?? Terrain?.DefaultRxHeightM ?? 0,
            Polarization = ChosenPolarization,
            Method = method,
            PathMethod = ChosenPathMethod() is { } name ? PathSolver.Methods[name] : null,
            Refractivity = Refractivity ?? GroundwaveLink.StandardRefractivity,
            ScaleHeightKm = ScaleHeight ?? GroundwaveLink.StandardScaleHeightKm,
            EarthRadiusKm = EarthRadius,
            NearField = NearField,
            IncludeAsf = true,
        };
    }

    /// <summary>The power, or the one that gives the cymomotive force. A result carries both, and then the power counts.</summary>
    private double ReadPowerW(double frequencyMHz, double? mastM)
    {
        if (TxAntenna is not null)
        {
            return Power ?? TxAntenna.PowerW;
        }

        if (CymomotiveForce is not { } forceV)
        {
            return Power ?? 1000;
        }

        double impliedW = Radiator.PowerW(Check.Positive(forceV, "CymomotiveForce", "V"), mastM, frequencyMHz);
        bool isSameMast = !IsTyped(nameof(Frequency)) && !IsTyped(nameof(MonopoleHeight)) && !Row.Has(nameof(GroundwaveCase.TxAzimuthDeg));
        if (Power is { } powerW && isSameMast && Math.Abs(impliedW / powerW - 1) > 0.01)
        {
            WarnOnce("UnusedForce", "A piped object has a power and a cymomotive force that disagree. The power is used.");
        }

        return Power ?? impliedW;
    }

    private Surroundings ReadSurroundings(double? locationPercent)
    {
        Surroundings around = Surroundings.OfBuildings(Indoor, Street, StreetSurvey, Structure) with
        {
            Urban = Urban is null ? null : UrbanRules.Names[Urban],
            ObstacleDistanceKm = ObstacleDistance,
            ObstacleHeightM = ObstacleHeight,
            LocationPercent = locationPercent,
            LocationSigmaDb = LocationSigma,
        };
        return around == Surroundings.Open ? Surroundings.Open : around;
    }
}
