using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the spacings for space, frequency and angle diversity on a troposcatter link, and where to aim its antennas.</summary>
/// <remarks>
/// <para>
/// The spacings are those of ITU-R P.617-2, section 4, for the receiving dish. They are meant for frequencies above about
/// 1 GHz. If you give only a gain, the dish is the one that has that gain. Angle diversity, with two feeds one above the
/// other in one reflector, does about as well as vertical spacing and costs less.
/// </para>
/// <para>
/// Section 5 advises to keep nearby obstacles out of the beam, and to aim 0.2 to 0.6 beamwidths above the horizon. The
/// result gives that range as elevations. Its beamwidths come from a textbook rule, not from P.617.
/// </para>
/// </remarks>
/// <example>
/// <code>Get-TroposcatterDiversity -Distance 250km -Frequency 2GHz -Diameter 6 -TxHorizon 2 -RxHorizon 3</code>
/// The spacings and elevations for two 6 m dishes.
/// </example>
/// <example>
/// <code>Get-TroposcatterLoss -From IO91wm -To JO21ia -Frequency 4.7GHz -Diameter 3 -Climate 6 | Get-TroposcatterDiversity | Format-List *Deg</code>
/// The bearings and elevations for a link whose loss is known.
/// </example>
/// <seealso cref="GetTroposcatterLinkBudgetCommand"/>
[Cmdlet(VerbsCommon.Get, "TroposcatterDiversity"), OutputType(typeof(TroposcatterDiversity))]
[Forms("Distance [From] [To]", "From To", "TerrainProfile [From] [To]")]
public sealed class GetTroposcatterDiversityCommand : TranshorizonLinkCmdlet
{
    /// <summary>The length of the path.</summary>
    /// <value>From -From and -To, or the terrain profile</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    /// <summary>The angle of the transmitter's horizon above the horizontal.</summary>
    /// <value>From the terrain profile, or from -TxHeight over a smooth Earth</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxHorizonMrad"), Quantity(Unit.Mrad)]
    public double? TxHorizon { get; set; }

    /// <summary>The angle of the receiver's horizon above the horizontal.</summary>
    /// <value>From the terrain profile, or from -RxHeight over a smooth Earth</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxHorizonMrad"), Quantity(Unit.Mrad)]
    public double? RxHorizon { get; set; }

    private protected override bool UsesBeamwidth => true;

    private protected override void Process() => EachPath(Distance, new(EndNames.Tx, TxHorizon), new(EndNames.Rx, RxHorizon), null, (path, _) => EachLink(path, link =>
    {
        Require(link.Rx.DiameterM ?? link.Rx.GainDbi, nameof(Diameter), "Or give -RxDiameter or -RxGain.");
        var diversity = new TroposcatterDiversity(link);
        WarnUnused("here, since the horizon angle is given", path.Tx.HorizonSource == ValueSource.Given ? [nameof(TxHeight)] : []);
        WarnUnused("here, since the horizon angle is given", path.Rx.HorizonSource == ValueSource.Given ? [nameof(RxHeight)] : []);
        WarnHandedOn(link.Tx.DiameterM is null ? [] : [nameof(TxGain)]);
        WarnHandedOn(link.Rx.DiameterM is null ? [] : [nameof(RxGain)]);
        WarnHandedOn(link.Tx.DiameterM is null || link.Rx.DiameterM is null ? [] : [nameof(DishEfficiency)]);
        LinkCautions.OfRange(link, WarnOnce);
        if (link.FrequencyMHz < 1000)
        {
            WarnOnce("Spacing", $"{link.FrequencyMHz:0.###} MHz is below 1000 MHz, where the spacings of P.617, section 4, start to hold.");
        }

        Emit(diversity);
    }));
}
