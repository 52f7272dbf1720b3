using ItuPropagation.Geodesy;
using ItuPropagation.IO.Terrain;
using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>The parameters that diffraction, ducting and gas absorption need beyond the link itself.</summary>
internal interface IMechanismParameters
{
    string? Polarization { get; }

    double? Latitude { get; }

    double? VapourDensity { get; }

    SwitchParameter IncludeGas { get; }
}

/// <summary>Adds the method, the atmosphere and the percentage of time to a trans-horizon link.</summary>
public abstract class TranshorizonLossCmdlet : TranshorizonLinkCmdlet
{
    private static readonly double[] Median = [50];

    private RadioClimateMaps? maps;

    /// <summary>The percentage of time for which the hourly median loss is not exceeded. The loss rises with it.</summary>
    /// <value>50</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? Percent { get; set; }

    /// <summary>
    /// Reads -Percent, from 50 up, as a share of the average worst month. The P.841 conversion stands in for the curves of
    /// Figure 3, which it does not reproduce; its parameters are second-hand. WorstMonthMethod says which was used.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter WorstMonth { get; set; }

    /// <summary>The climate zone for P617-2, by name or by its number: 0 is the sea, and 1 to 6 follow in the order below.</summary>
    /// <value>From ITU's map, if it is installed and the positions are known</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Atmosphere), nameof(Atmosphere.Climates))]
    public string? Climate { get; set; }

    /// <summary>N0, in N-units, for P617-5 and P617-6 and for the P.841 conversion. Where it is unknown, that conversion takes 315, by our choice.</summary>
    /// <value>From ITU's map, if it is installed and the positions are known</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SeaLevelRefractivityN"), Quantity(Unit.None)]
    public double? SeaLevelRefractivity { get; set; }

    /// <summary>Delta N, the fall of refractivity over the lowest kilometre, for P617-5 and P617-6. It is positive, and about 40.</summary>
    /// <value>From ITU's map, if it is installed and the positions are known</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RefractivityGradientNPerKm"), Quantity(Unit.None)]
    public double? RefractivityGradient { get; set; }

    /// <summary>
    /// The edition of P.617 for the scatter loss. P617-5 is second-hand, from three programs that agree. P617-6 rests on one
    /// source, and warns of that.
    /// </summary>
    /// <value>P617-2</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("ScatterMethod"), Names(typeof(ScatterMethod), nameof(ScatterMethod.All))]
    public string? Method { get; set; }

    private protected void EachTime(bool worstMonth, Action<TimeShare> work) => Each(Percent ?? Median, percent => work(new TimeShare(percent, worstMonth)));

    private protected MechanismSettings SettingsOf(IMechanismParameters given, ScatterPath path)
    {
        double? middleDeg = IsTyped(nameof(given.Latitude)) ? null : path.Route?.PositionAt(path.DistanceKm / 2).LatitudeDeg;
        return new MechanismSettings(
            given.Polarization is null || MechanismSettings.Polarizations[given.Polarization],
            middleDeg ?? given.Latitude,
            given.VapourDensity ?? GasAbsorption.DefaultVapourDensityGm3,
            given.IncludeGas);
    }

    private protected void WarnOfDuctingInputs(TerrainProfile profile, MechanismSettings settings)
    {
        if (settings.LatitudeDeg is null)
        {
            WarnOnce("Latitude", "Ducting is left out, because the path's latitude is unknown. Give -Latitude, or -From and -To.");
        }
        else if (profile is { SeaFraction: 0, LowestHeightM: <= 0 } && profile.SurfaceAt(0) is null)
        {
            WarnOnce(
                "Surface",
                "The profile reaches sea level but marks no sea, so all of it counts as inland. If part is sea, use Import-TerrainProfile -SeaLevel 0.");
        }
    }

    /// <summary>The method, with a warning for each parameter that it does not read.</summary>
    private protected ScatterMethod ChosenMethod(bool usesP841)
    {
        ScatterMethod method = ChooseMethod(Method, ScatterMethod.All);
        if (method.Caveat is { } caveat)
        {
            WarnOnce(method.Name, caveat);
        }

        if (method.UsesClimate)
        {
            WarnUnused("with P617-2, which goes by the climate", usesP841 ? [nameof(RefractivityGradient)] : [nameof(RefractivityGradient), nameof(SeaLevelRefractivity)]);
        }
        else
        {
            WarnUnused("with this method, which goes by refractivity", nameof(Climate));
        }

        return method;
    }

    /// <summary>What was given of the atmosphere, with what the method still lacks taken from the maps.</summary>
    private protected Atmosphere AtmosphereOf(ScatterPath path, ScatterMethod method, bool usesP841)
    {
        (string? climateSource, string? refractivitySource) = ValueSource.Split(Row.Text(nameof(RadioClimate.AtmosphereSource)));
        bool PipedFromMap(string parameter, string? source) => source == ValueSource.Map && !IsTyped(parameter);
        bool climateFromMap = PipedFromMap(nameof(Climate), climateSource);
        bool levelFromMap = PipedFromMap(nameof(SeaLevelRefractivity), refractivitySource), gradientFromMap = PipedFromMap(nameof(RefractivityGradient), refractivitySource);

        // What the maps said of the piped positions does not hold for typed ones.
        bool moved = TypedPosition && Row.Has(nameof(From));
        ClimateZone? climate = Climate is null || (climateFromMap && moved) ? null : Atmosphere.ParseClimate(Climate);
        double? level = levelFromMap && moved ? null : SeaLevelRefractivity, gradient = gradientFromMap && moved ? null : RefractivityGradient;
        bool lacksClimate = climate is null && method.UsesClimate;
        bool lacksLevel = level is null && (usesP841 || !method.UsesClimate), lacksGradient = gradient is null && !method.UsesClimate;
        if ((lacksClimate || lacksLevel || lacksGradient) && path.VolumePosition is { } place)
        {
            maps ??= RadioClimateFiles.Installed();
            climate = lacksClimate ? maps.PathClimate(place, path.Tx.Position, path.Rx.Position) : climate;
            level = lacksLevel ? maps.SeaLevelRefractivityAt(place) : level;
            gradient = lacksGradient ? maps.GradientAt(place) : gradient;
        }

        return new Atmosphere
        {
            Climate = climate,
            SeaLevelRefractivity = level,
            GradientPerKm = gradient,
            ClimateFromMap = climateFromMap || lacksClimate,
            RefractivityFromMap = (level is null || levelFromMap || lacksLevel) && (gradient is null || gradientFromMap || lacksGradient),
        };
    }
}
