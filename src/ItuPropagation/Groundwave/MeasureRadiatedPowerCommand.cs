using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Finds a station's effective monopole-radiated power from measured field strengths.</summary>
/// <remarks>
/// <para>With no ground this is the handbook's section 18.2: readings at about 1 km are corrected by inverse distance, and
/// their median is compared with 300 mV/m. The ground's loss then counts against the power. With a ground, or with
/// -FitGround, that loss is taken out and readings may be at any distance.</para>
/// <para>The interval is of 90 % confidence, by a rule of our own. IsDetermined is false, with a warning, for fewer than
/// three readings, for an interval beyond 3 dB, and for readings mostly beyond 2 km over an unknown ground.</para>
/// </remarks>
/// <example><code>Measure-RadiatedPower -Frequency 693kHz -Distance 0.8, 1, 1.1, 1.3, 1.5 -FieldStrength 121.2, 119.9, 118.1, 117.6, 115.5</code>Five readings near a station of about 10 kW.</example>
/// <example><code>Measure-RadiatedPower -Frequency 1 -Distance 1, 2, 5, 10, 20, 50, 100 -FieldStrength 108.67, 102.05, 92.53, 84.19, 74.08, 57.03, 42.56 -FitGround</code>The power and the conductivity from one radial.</example>
/// <seealso cref="MeasureGroundConductivityCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "RadiatedPower"), OutputType(typeof(RadiatedPowerEstimate))]
[Needs(nameof(Distance), nameof(FieldStrength))]
[Excludes(nameof(Ground), nameof(Conductivity), nameof(FitGround))]
[Displaces(nameof(Ground), nameof(Permittivity))]
[Excludes(nameof(Conductivity), nameof(FitGround))]
public sealed class MeasureRadiatedPowerCommand : RadialSurveyCmdlet
{
    private static readonly string[] CurvesOnly = [nameof(Permittivity), nameof(Method), nameof(Refractivity), nameof(TxHeight), nameof(RxHeight)];

    /// <summary>The ground by name, if it is known.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Ground), nameof(Groundwave.Ground.Types))]
    public string? Ground { get; set; }

    /// <summary>The ground's conductivity, if it is known.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ConductivitySm"), Quantity(Unit.SiemensPerM)]
    public double? Conductivity { get; set; }

    /// <summary>Fits the conductivity together with the power. It needs readings over a wide span of distance.</summary>
    [Parameter]
    public SwitchParameter FitGround { get; set; }

    private protected override void Process()
    {
        Ground? ground = ReadGround();
        if (ground is null && !FitGround && Array.Find(CurvesOnly, IsTyped) is { } typed)
        {
            throw GroundwaveErrors.Conflict($"-{typed} needs -Ground, -Conductivity or -FitGround.");
        }

        Gather(null, ground);
    }

    private protected override void End() => EachSurvey((radial, survey) =>
    {
        RadiatedPowerEstimate estimate = FitGround ? survey.PowerAndGround(radial.Permittivity) : survey.Power(radial.Ground);
        if (!estimate.IsDetermined)
        {
            WarnOnce("Undetermined", "The readings do not determine the power. It takes three or more that agree, either at about 1 km or with a ground, given or fitted.");
        }

        WriteObject(estimate with { AzimuthDeg = radial.AzimuthDeg });
    });

    private Ground? ReadGround()
    {
        if (IsTyped(nameof(Ground)) && IsTyped(nameof(Permittivity)))
        {
            throw ParameterRules.Conflict(nameof(Ground), nameof(Permittivity));
        }

        if (Conductivity is { } conductivitySm)
        {
            WarnOfMillisiemens(Conductivity, Permittivity);
            return Groundwave.Ground.OfConstants(conductivitySm, Permittivity ?? Groundwave.Ground.UsualPermittivity(conductivitySm));
        }

        return Ground is null ? null : Groundwave.Ground.Named(Ground);
    }
}
