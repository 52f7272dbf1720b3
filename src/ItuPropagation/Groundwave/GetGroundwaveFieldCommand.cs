using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the field strength, loss, phase and S/N of the ground wave, from 10 kHz to 30 MHz.</summary>
/// <remarks>
/// <para>Follows ITU-R's Handbook on Ground Wave Propagation. The path is of one ground, of segments, between two places,
/// or over a terrain profile. The transmitter is a short vertical monopole unless a mast or a cymomotive force is given.</para>
/// <para>The phase is the secondary phase, a lag that is continuous in distance from 0 at the antenna. With antennas high
/// above the ground it holds only up to whole turns. AsfMicroseconds is the additional secondary factor: that delay less the
/// one over the sea, a definition that is from memory.</para>
/// <para>The received power is that of a short monopole without losses. P368-10 keeps LFMF's figure, which is 6 dB more.</para>
/// <para>With -Service or -Bandwidth the result has SnrDb too. The noise is that at the receiver on a route, and else that at
/// -From. The receiver's own noise is left out.</para>
/// </remarks>
/// <example><code>Get-GroundwaveField -Frequency 693kHz -Power 50kW -Ground WetGround -Distance 10, 50, 100, 200</code>A station's field over wet ground.</example>
/// <example><code>Get-GroundwaveField -Frequency 693kHz -Power 50kW -Segment '40km WetGround', '60km Sea'</code>A mixed path, by Millington's method.</example>
/// <example><code>Get-GroundwaveField -Frequency 198kHz -Power 500kW -From '52.3,-2.1' -To '48.85,2.35' -Ground Land3mS -Method P368-9 | Format-List DistanceKm, Sections, FieldStrengthDbuVm</code>The Channel is found from the two positions.</example>
/// <example><code>Get-GroundwaveField -Frequency 518kHz -From '50.6,-1.3' -Ground Sea -Distance 400, 800 -Service Navtex -Month 1 -UtcHour 0</code>The S/N of NAVTEX at midnight.</example>
/// <example><code>Get-GroundwaveField -Frequency 10 -Distance 100 -Ground Sea -WindSpeed 20kn</code>HF over a rough sea.</example>
/// <example><code>Get-GroundwaveField -Frequency 1 -Ground Land3mS -TerrainProfile '0 0; 16 0; 20 500; 24 0; 40 0' -Distance 18, 22, 40</code>Before and behind a hill, by the integral equation.</example>
/// <seealso cref="GetGroundwaveRangeCommand"/>
/// <seealso cref="GetGroundwaveCoverageCommand"/>
/// <seealso cref="GetGroundTypeCommand"/>
[Cmdlet(VerbsCommon.Get, "GroundwaveField"), OutputType(typeof(GroundwaveField), typeof(GroundwaveSnr))]
[Forms("Distance", "Segment [Distance]", "From To [Distance]", "TerrainProfile [Distance] [From] [To]")]
public sealed class GetGroundwaveFieldCommand : GroundwaveNoiseCmdlet
{
    /// <summary>The distance from the transmitter, 1 m to 10,000 km.</summary>
    /// <value>The end of the segments, the route or the profile</value>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    private protected override void Process()
    {
        ListenForSnr(this);
        double[]? distancesKm = IsTyped(nameof(Distance)) || !DisplacesPipedDistance() ? Distance : null;
        GreatCircle? route = Route;
        if (route is not null && distancesKm is not null && !(distancesKm is [var onlyKm] && Math.Abs(onlyKm - route.LengthKm) < 1e-6))
        {
            WarnIfEndWasEdited(route.LengthKm, distancesKm);
            double lengthKm = Math.Clamp(distancesKm.Max(), GroundPath.MinDistanceKm, GroundPath.MaxDistanceKm);
            route = new GreatCircle(From!.Value, Heading(route), lengthKm);
        }

        GreatCircle OnBearing() => new(
            From!.Value, RouteAzimuthDeg, Math.Clamp(Require(distancesKm, nameof(Distance)).Max(), GroundPath.MinDistanceKm, GroundPath.MaxDistanceKm));

        EachModel((link, land, sea) => GroundPath.Along(route ?? OnBearing(), land, sea, link.GroundMap), model =>
        {
            double[] wantedKm = distancesKm ?? [Require(model.Path.LengthKm, nameof(Distance), "Or give -Segment, -From and -To, or -TerrainProfile.")];
            model.Prepare();
            Each(wantedKm, distanceKm => Emit(WithPlaces(model.Predict(distanceKm), distanceKm)));
        });
    }

    /// <summary>
    /// A table of distances can be piped along a typed path. But a distance that comes with a path of its own belongs to
    /// that, and an earlier result's gives way to a typed receiver.
    /// </summary>
    private bool DisplacesPipedDistance()
    {
        bool hasOwnPath = Row.Has(nameof(To)) || Row.Has(nameof(Segment)) || Row.Has(nameof(GroundwaveField.ProfileText));
        return PathIsTyped && (hasOwnPath || (IsTyped(nameof(To)) && RowIsResult));
    }
}
