using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the field of the ground wave and the night sky wave together, for any percentage of the time.</summary>
/// <remarks>
/// <para>
/// Adds the power of a steady ground wave to that of a log-normal sky wave, as in ITU-R P.1321-5, Appendix 1. Pipe in
/// Get-GroundwaveField, and the sky wave is predicted as Get-NightSkywaveField does, or give both levels. The percentages are
/// of the hour; pipe the result to Get-SignalVariability for those of all nights. A power sum averages over the phase between
/// the waves, so it does not show the deep fades of a carrier: see Get-NightFadingZone.
/// </para>
/// <para>
/// The Recommendation's Table 2 cannot be reproduced, by its formula or by its words, and nothing here is tuned to it. For
/// a sky wave 6 dB above the ground wave it prints a total of 5.7 dB, which is less than the sky wave alone.
/// </para>
/// </remarks>
/// <example><code>Get-GroundwaveField -Frequency 693kHz -Power 50kW -Ground WetGround -Distance 100, 200 | Get-CompositeField -Percent 10, 50, 90</code>Gives the median and deciles at two ranges.</example>
/// <example><code>Get-CompositeField -Groundwave 60 -Skywave 54, 60, 66</code>Adds levels that you already have.</example>
/// <seealso cref="GetNightSkywaveFieldCommand"/>
/// <seealso cref="GetSignalVariabilityCommand"/>
[Cmdlet(VerbsCommon.Get, "CompositeField"), OutputType(typeof(CompositeField))]
[Needs(nameof(Groundwave), Remedy = "Pipe in Get-GroundwaveField.")]
public sealed class GetCompositeFieldCommand : NightCmdlet
{
    /// <summary>The median field strength of the sky wave, in place of a prediction.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SkywaveDbuVm"), QuantityList(Unit.DbuVm)]
    public double[]? Skywave { get; set; }

    /// <summary>The percentages of time for which the field is exceeded.</summary>
    /// <value>50</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? Percent { get; set; }

    /// <summary>The standard deviation of the sky wave.</summary>
    /// <value>3</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("WithinHourSigmaDb"), Quantity(Unit.Db)]
    public double? WithinHourSigma { get; set; }

    /// <summary>PowerSum is the appendix's formula. AmplitudeSum follows its words, which add the means and variances of the amplitudes, and is up to 3 dB higher.</summary>
    /// <value>PowerSum</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Composite), nameof(Composite.Rules))]
    public string? Rule { get; set; }

    private protected override void Begin()
    {
        if (IsTyped(nameof(Skywave)) && Array.Find(SkywaveParameters, IsTyped) is { } other)
        {
            throw ParameterRules.Conflict(nameof(Skywave), other);
        }
    }

    private protected override void Process()
    {
        Composite rule = Rule is null ? Composite.PowerSum : Composite.Rules[Rule];
        void Write(NightCase waves)
        {
            waves = waves with { GroundwaveDbuVm = GivenGroundwave(waves.FrequencyMHz) };
            Each(Percent ?? [50], percent => Emit(rule.Combine(waves, WithinHourSigma ?? Composite.WithinHourSigmaDb, percent)));
        }

        // A sky wave that this module predicted comes with its inputs, and is predicted again so that typed ones count.
        bool predicted = !IsTyped(nameof(Skywave)) && Frequency is not null && PipedField.SkywaveMethod(Row) is not null;
        if (Skywave is null || predicted || SkywaveIsTyped)
        {
            EachSkywave((_, field) => Write(WarnOfIdleSunspots(field)));
            return;
        }

        WarnHandedOn(nameof(Frequency), nameof(Distance));
        if (Around.IsBuiltUp && IsTyped(nameof(Skywave)))
        {
            WarnOnce("TypedSkywave", "The piped ground wave has the loss of a building or street. -Skywave is taken to have it already.");
        }

        Each(Values(Frequency), frequencyMHz => Each(Values(Distance), distanceKm => Each(Skywave, skyDb => Write(PipedField.Station(Row).At(Around) with
        {
            FrequencyMHz = frequencyMHz is { } mhz ? NightLink.CheckFrequency(mhz) : null,
            DistanceKm = distanceKm is { } km ? Check.Positive(km, nameof(Distance), "km") : null,
            PowerW = Power,
            MonopoleHeightM = frequencyMHz is { } known ? Mast?.MetresAt(known) : Mast?.Metres,
            SkywaveDbuVm = Composite.CheckLevel(skyDb, nameof(Skywave)),
        }))));
    }

    private static IEnumerable<double?> Values(double[]? list) => list?.Cast<double?>() ?? [null];
}
