using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Finds the ground's effective conductivity from field strengths along a radial, or from the wave's tilt.</summary>
/// <remarks>
/// <para>Field strengths are fitted in decibels to the curves of a smooth earth (handbook section 18.3.1). The power is
/// fitted too unless it is given. A wave tilt with its axial ratio gives the permittivity as well (section 18.3.3).</para>
/// <para>The interval is of 90 % confidence, by a rule of our own. IsDetermined is false, with a warning, if it is open or
/// spans more than a factor of 5: at LF and at short range the field hardly depends on the ground. Behind a break the
/// interval takes the nearer sections as exact.</para>
/// </remarks>
/// <example><code>Measure-GroundConductivity -Frequency 1 -Distance 1, 2, 5, 10, 20, 50, 100 -FieldStrength 108.67, 102.05, 92.53, 84.19, 74.08, 57.03, 42.56</code>Finds 5 mS/m and 1 kW.</example>
/// <example><code>Get-GroundwaveField -Frequency 1 -Segment '30km 10mS/m', '50km 1mS/m' -Distance 5..80:5 | Measure-GroundConductivity -Break 30km</code>Two sections, from piped readings.</example>
/// <example><code>Measure-GroundConductivity -Frequency 1 -WaveTilt 4.608 -AxialRatio 0.06678</code>From the ellipse of the field at one site.</example>
/// <seealso cref="MeasureRadiatedPowerCommand"/>
/// <seealso cref="GetGroundTypeCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "GroundConductivity"), OutputType(typeof(ConductivityEstimate))]
[Forms("Distance FieldStrength [Power] [Break] [Permittivity] [Method] [Refractivity] [TxHeight] [RxHeight] [Uncertainty]", "WaveTilt AxialRatio [TiltUncertainty]")]
public sealed class MeasureGroundConductivityCommand : RadialSurveyCmdlet
{
    private readonly OrderedDictionary<(double FrequencyMHz, double? AzimuthDeg), List<(double, double)>> tilts = [];

    /// <summary>The power of a short monopole that gives the same field, if it is known. Knowing it narrows the interval.</summary>
    /// <value>Fitted</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>
    /// The distances at which the ground changes. Each section is fitted in turn, outward, by Millington's method.
    /// </summary>
    [Parameter, QuantityList(Unit.Km)]
    public double[]? Break { get; set; }

    /// <summary>The forward tilt of the major axis of the field's ellipse. Several readings are taken to be of one site.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("WaveTiltDeg"), QuantityList(Unit.Deg)]
    public double[]? WaveTilt { get; set; }

    /// <summary>The ellipse's minor axis over its major, one for each tilt.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.None)]
    public double[]? AxialRatio { get; set; }

    /// <summary>
    /// The standard uncertainty of a tilt, and of the angle whose tangent is the axial ratio. The default is our choice.
    /// </summary>
    /// <value>0.1 degrees</value>
    [Parameter, Quantity(Unit.Deg)]
    public double? TiltUncertainty { get; set; }

    private protected override void Process()
    {
        if ((WaveTilt ?? AxialRatio) is null && TiltUncertainty is null)
        {
            Gather(Power, null);
            return;
        }

        if (Array.Find(ParameterRules.Forms!.Allowed[0], IsTyped) is { } typed)
        {
            throw GroundwaveErrors.Conflict($"-{typed} is for field strengths, and cannot go with a wave tilt.");
        }

        double[] tiltsDeg = Require(WaveTilt, nameof(WaveTilt)), ratios = Require(AxialRatio, nameof(AxialRatio));
        (double, double)[] readings = tiltsDeg.Length == ratios.Length
            ? [.. tiltsDeg.Zip(ratios, (tilt, ratio) => (Check.InRange(tilt, 1e-4, 45, "WaveTilt", "degrees"), Check.InRange(ratio, -0.99, 0.99, "AxialRatio")))]
            : throw new PropagationException("UnequalLists", $"There are {tiltsDeg.Length} tilts but {ratios.Length} axial ratios. Give one of each for every reading.");
        (double, double?) site = (GroundwaveLink.CheckFrequency(Frequency!.Value), Azimuth);
        tilts.TryAdd(site, []);
        tilts[site].AddRange(readings);
    }

    private protected override void End()
    {
        EachSurvey((radial, survey) =>
        {
            foreach (ConductivityEstimate estimate in survey.Conductivities(radial.Permittivity, radial.PowerIsKnown, Break ?? []))
            {
                Write(estimate with { AzimuthDeg = radial.AzimuthDeg }, "Add readings farther out or at a higher frequency, or give -Power.");
            }
        });
        Each(tilts, site =>
        {
            double uncertaintyDeg = Check.InRange(TiltUncertainty ?? WaveTiltSurvey.UsualUncertaintyDeg, 1e-6, 10, "TiltUncertainty", "degrees");
            ConductivityEstimate estimate = WaveTiltSurvey.Estimate(site.Key.FrequencyMHz, [.. site.Value], uncertaintyDeg);
            Write(
                estimate with { AzimuthDeg = site.Key.AzimuthDeg },
                estimate.ConductivitySm is null ? "No uniform ground gives this ellipse, so the ground is layered: use its impedance." : "The tilt is too small for its uncertainty.");
        });
    }

    private void Write(ConductivityEstimate estimate, string remedy)
    {
        if (!estimate.IsDetermined)
        {
            WarnOnce(remedy, "The readings do not determine the conductivity. " + remedy);
        }

        WriteObject(estimate);
    }
}
