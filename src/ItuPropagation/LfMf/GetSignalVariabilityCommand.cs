using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets how an LF or MF signal varies with season, day, place and night, and the field that it exceeds.</summary>
/// <remarks>
/// <para>
/// Gives all of section 4 of ITU-R P.1321: the range between winter and summer, and the standard deviations from day to day,
/// from place to place, from night to night and within the hour. Format-List shows them all, and the rate of fades.
/// </para>
/// <para>
/// Given a ground wave, FieldStrengthDbuVm is the field that LocationPercent of places exceed on Percent of days. Given a sky
/// wave too, as from Get-CompositeField, it is the night's: the sky wave varies from night to night and within the hour, the
/// ground wave from place to place, and their powers add. That way of combining them is our own. The seasonal range is not
/// applied to the field, since the Recommendation does not say where in it a prediction lies.
/// </para>
/// </remarks>
/// <example><code>Get-SignalVariability -Frequency 693kHz -JanuaryTemperature 4 -PathType FromCity</code>Gives the Recommendation's own example of a 3 dB seasonal range.</example>
/// <example><code>Get-GroundwaveField -Frequency 693kHz -Power 50kW -Distance 80 -Ground WetGround | Get-SignalVariability -Percent 50, 99 -LocationPercent 95</code>Finds the daytime field that 95% of places exceed.</example>
/// <example><code>Get-SignalVariability -Frequency 198kHz -Distance 200, 500 -Woodland Large</code>Shows how the LF variation grows with distance.</example>
/// <seealso cref="GetCompositeFieldCommand"/>
[Cmdlet(VerbsCommon.Get, "SignalVariability"), OutputType(typeof(SignalVariability))]
[Needs(nameof(Frequency))]
[Excludes(nameof(Area), nameof(LocationSigma))]
[Displaces(nameof(Indoor), nameof(Area), nameof(LocationSigma))]
[Displaces(nameof(Street), nameof(Area), nameof(LocationSigma))]
public sealed class GetSignalVariabilityCommand : BuildingCmdlet
{
    /// <summary>The frequency: LF from 30 to 300 kHz, MF from there to 3 MHz.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The length of the path. LF needs it. At MF it only shows whether the figures apply.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    /// <summary>The median field strength of the ground wave.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GroundwaveDbuVm", "FieldStrengthDbuVm", "FieldStrength"), Quantity(Unit.DbuVm)]
    public double? Groundwave { get; set; }

    /// <summary>The median field strength of the sky wave. It makes the result that of the night.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SkywaveDbuVm"), Quantity(Unit.DbuVm)]
    public double? Skywave { get; set; }

    /// <summary>The percentages of time for which the field is exceeded.</summary>
    /// <value>50</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? Percent { get; set; }

    /// <summary>The percentages of locations at which the field is exceeded.</summary>
    /// <value>50</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? LocationPercent { get; set; }

    /// <summary>
    /// At MF, the mean temperature of January, or of the coldest month. Table 1 runs from -16 to 4. Interpolating it linearly, and taking
    /// its nearest end beyond that, is our choice.
    /// </summary>
    /// <value>-10, where the ranges were measured, with a warning</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("JanuaryTemperatureC"), Quantity(Unit.Celsius)]
    public double? JanuaryTemperature { get; set; }

    /// <summary>At MF, whether the path stays in the country, begins in a large city or crosses one. The range across one is an upper limit.</summary>
    /// <value>Rural; FromCity for a field piped with -Urban</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(VariabilityFormulas), nameof(VariabilityFormulas.PathTypes))]
    public string? PathType { get; set; }

    /// <summary>At LF, the proportion of woodland: small is up to about 30%, large is over 50%. The text has nothing for the gap.</summary>
    /// <value>Small</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(VariabilityFormulas), nameof(VariabilityFormulas.Woodlands))]
    public string? Woodland { get; set; }

    /// <summary>The receiver's surroundings, for a deviation from place to place of 3.7, 4 or 7.5 dB. The last is our middle of 7 to 8 dB, and holds within 1 km of the transmitter.</summary>
    /// <value>Open; for a building, street or town, the deviation of Get-GroundwaveField</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(VariabilityFormulas), nameof(VariabilityFormulas.Areas))]
    public string? Area { get; set; }

    /// <summary>The standard deviation from place to place, in place of the area's.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("LocationSigmaDb"), Quantity(Unit.Db)]
    public double? LocationSigma { get; set; }

    /// <summary>The step from the median to a decile of the sky wave's hourly medians. P.1321 gives 3.5 to 9 dB; a piped sky wave brings its own.</summary>
    /// <value>6.25, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DecileRangeDb"), Quantity(Unit.Db)]
    public double? DecileRange { get; set; }

    /// <summary>The standard deviation of the sky wave within the hour.</summary>
    /// <value>3</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("WithinHourSigmaDb"), Quantity(Unit.Db)]
    public double? WithinHourSigma { get; set; }

    /// <summary>The edition. Edition 3 has no day-to-day deviation, and takes the MF seasonal range from Table 1 alone.</summary>
    /// <value>P1321-5</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("VariabilityMethod"), Names(typeof(Variability), nameof(Variability.Methods))]
    public string? Method { get; set; }

    private protected override void Process()
    {
        Variability edition = ChooseMethod(Method, Variability.Methods);
        var inputs = new VariabilityInputs
        {
            Station = PipedField.Station(Row),
            SkywaveMethod = PipedField.SkywaveMethod(Row),
            Surroundings = Around with { Urban = RowIsResult && Row.Text("Urban") is { } rule ? UrbanRules.Names[rule] : null },
            IsOverSea = RowIsResult && PipedField.IsOverSea(Row),
            JanuaryTemperatureC = JanuaryTemperature,
            PathType = PathType,
            Woodland = Woodland,
            Area = Area,
            LocationSigmaDb = Area is null ? LocationSigma : null,
            DecileRangeDb = DecileRange,
            WithinHourSigmaDb = WithinHourSigma,
        };
        double? groundDb = Composite.CheckLevel(Groundwave, nameof(Groundwave)), skyDb = Composite.CheckLevel(Skywave, nameof(Skywave));
        CheckPipedField();
        WarnHandedOn(Skywave is null ? [nameof(WithinHourSigma)] : []);
        WarnHandedOn(LocationPercent is null ? [nameof(LocationSigma)] : []);
        double?[] distancesKm = Distance is null ? [null] : [.. Distance.Cast<double?>()];
        Each(Frequency!, frequencyMHz => Each(distancesKm, distanceKm =>
        {
            SignalVariability path = edition.Describe(frequencyMHz, distanceKm, inputs, WarnOnce);
            double changeDb = BuildingChangeDb(around => around.BuildingLossDb(frequencyMHz));
            double? groundHereDb = IsTyped(nameof(Groundwave)) ? groundDb : groundDb + changeDb;
            double? skyHereDb = IsTyped(nameof(Skywave)) ? skyDb : skyDb + changeDb;
            Each(Percent ?? [50], percent => Each(
                LocationPercent ?? [50], places => Emit(Variability.Exceeded(path, groundHereDb, skyHereDb, percent, places, WarnOnce))));
        }));
    }

    private void CheckPipedField()
    {
        bool groundIsPiped = Groundwave is not null && !IsTyped(nameof(Groundwave));
        if (groundIsPiped || (Skywave is not null && !IsTyped(nameof(Skywave))))
        {
            PipedField.RefuseChange(Row, IsTyped, Frequency, Distance);
        }

        if (Row.Text(nameof(CompositeField.Rule)) == Composite.AmplitudeSum.Name)
        {
            WarnOnce("Rule", "The piped composite adds amplitudes. Here the powers of the waves are added, which gives up to 3 dB less.");
        }

        if (groundIsPiped && Row.Has("BasicMufMHz"))
        {
            WarnOnce("HfField", "The piped field is an HF sky wave, but is taken for a ground wave. Get-HfReliability gives its variation.");
        }

        if (groundIsPiped && PipedField.LocationPercent(Row) is { } places)
        {
            throw new PropagationException(
                "NotAMedian", $"The piped field is already that of {places}% of locations. Give -LocationPercent here, and not to Get-GroundwaveField.");
        }
    }
}
