using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.IO.ItuData;
using ItuPropagation.Quantities;
using ItuPropagation.Times;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

/// <summary>Gets foEs over a place, or the field and the chance of an opening by sporadic E on a path.</summary>
/// <remarks>
/// <para>
/// foEs and its deciles are from the monthly maps in ITU's coefficient files, so run Install-ItuData first, or give -FoEs. With the
/// maps, Get-SporadicE London Rome -Frequency 28, 50.1 -Time 2026-06-15 gives each hour's chance of an opening in June.
/// </para>
/// <para>
/// The loss of one and two hops is that of P.2001, Attachment G, between open horizons; we know it at second hand. The chance is the
/// share of days on which foEs reaches the value that the field of an opening needs. Below 10% it is our extrapolation. None of this
/// enters the UsablePercent of the HF cmdlets.
/// </para>
/// </remarks>
/// <example>
/// <code>Get-SporadicE -From IO91 -To JN61 -Frequency 28, 50.1 -Power 100W -FoEs 9</code>
/// London to Rome, while an ionosonde near mid-path reads a foEs of 9 MHz.
/// </example>
/// <seealso cref="GetIonosphereParameterCommand"/>
/// <seealso cref="InstallItuDataCommand"/>
[Cmdlet(VerbsCommon.Get, "SporadicE"), OutputType(typeof(SporadicE))]
[Forms("From To", "Position", "Distance [FoEs]")]
[Excludes(nameof(Position), nameof(From), nameof(To), nameof(Distance), nameof(Frequency), nameof(FoEs))]
[Excludes(nameof(Distance), nameof(From), nameof(To))]
[Excludes(nameof(FoEs), nameof(Time), nameof(TimeZone), nameof(Month), nameof(UtcHour), nameof(SunspotNumber))]
public sealed class GetSporadicECommand : HfTimeCmdlet
{
    private const double DefaultPowerW = 1000, FarthestKm = 10_000;

    /// <summary>The transmitter's position. Alone, it is the place over which to give foEs.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>The receiver's position.</summary>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>The place over which to give foEs, in place of a path.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    /// <summary>The length of the path, in place of its ends, where -FoEs is given.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), Quantity(Unit.Km)]
    public double? Distance { get; set; }

    /// <summary>The frequencies, 14 to 150 MHz.</summary>
    /// <value>None, which gives foEs at mid-path alone</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The transmitter's power.</summary>
    /// <value>1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>The transmitting antenna's gain towards the layer.</summary>
    /// <value>0 dBi</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxGainDbi"), Quantity(Unit.Db)]
    public double? TxGain { get; set; }

    /// <summary>The field that counts as an opening. FT8 makes do with about 25 dB less than SSB.</summary>
    /// <value>5 dB(uV/m), our choice for SSB</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("OpeningFieldDbuVm"), Quantity(Unit.DbuVm)]
    public double? OpeningField { get; set; }

    /// <summary>A measured foEs, 0.5 to 50 MHz, in place of the maps. It holds along the whole path.</summary>
    /// <value>From ITU's maps</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FoEsMHz"), Quantity(Unit.MHz)]
    public double? FoEs { get; set; }

    /// <summary>R12, the twelve-month smoothed sunspot number, 0 to 311, on the scale in use before July 2015.</summary>
    /// <value>That of the date: from installed data, or else a built-in estimate. -Month alone needs a number</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("R12", "SSN"), QuantityList(Unit.None), ListedIn("SunspotNumbers"), AlsoFrom("SSN")]
    public double[]? SunspotNumber { get; set; }

    private ItuHfData Maps => field ??= ItuDataStore.Hf() as ItuHfData ?? throw new PropagationException(
        "NoItuData", "The maps of foEs are in ITU's files, and the built-in model has none. Run Install-ItuData, or give -FoEs.");

    private protected override void Process()
    {
        if (To is null && Distance is null)
        {
            OverPlace((Position ?? From)!.Value);
            return;
        }

        (Position From, Position To)? ends = To is { } to ? (Require(From, nameof(From)), to) : null;
        GreatCircle? route = ends is { } given ? GreatCircle.Between(given.From, given.To) : null;
        double distanceKm = Check.InRange(route?.LengthKm ?? Distance!.Value, 0, FarthestKm, nameof(Distance), "km");
        SporadicELink?[] links = Links(distanceKm);

        // A result's foEs from the maps is no measurement.
        bool isGiven = FoEs is not null && (IsTyped(nameof(FoEs)) || !Row.Has(nameof(SporadicE.FoEsUpperDecileMHz)));
        if (isGiven)
        {
            Require(Frequency, nameof(Frequency));
            double foEsMHz = Check.InRange(FoEs!.Value, 0.5, 50, nameof(FoEs), "MHz");
            var layer = new SporadicELayer(foEsMHz, foEsMHz, foEsMHz);
            Array.ForEach(links, link => Emit(new SporadicE(layer, layer, link) { Ends = ends, DistanceKm = distanceKm }));
            return;
        }

        GreatCircle path = route ?? throw ParameterRules.Missing(nameof(FoEs), "The maps need -From and -To, not -Distance.");
        Site[] sites = [.. Enumerable.Range(1, 3).Select(quarter => new Site(path.DirectionAt(quarter * distanceKm / 4)))];
        WarnOfHighLatitude(sites[1]);
        EachHour(sites, links, result => result with { Ends = ends, DistanceKm = distanceKm });
    }

    private void OverPlace(Position place)
    {
        if (IsTypedAndOn(nameof(Frequency)) || IsTypedAndOn(nameof(FoEs)))
        {
            throw ParameterRules.Missing(nameof(To), "A field needs a path.");
        }

        WarnUnused("without a path", nameof(Power), nameof(TxGain), nameof(OpeningField));
        var site = new Site(Direction.Of(place));
        EachHour([site, site, site], [null], result => result with { Place = place });
    }

    /// <param name="sites">The first quarter point, mid-path and the last quarter point.</param>
    /// <param name="links">The signals.</param>
    /// <param name="locate">Puts the place or the path on a result.</param>
    private void EachHour(Site[] sites, SporadicELink?[] links, Func<SporadicE, SporadicE> locate)
    {
        ItuHfData maps = Maps;
        foreach (Period period in Periods(SunspotNumber))
        {
            foreach ((double sunspotNumber, int month, int utcHour) in period.Cases())
            {
                StopToken.ThrowIfCancellationRequested();
                SporadicELayer[] layers = Array.ConvertAll(sites, site => SporadicELayer.At(maps, site, month, utcHour, sunspotNumber));
                foreach (SporadicELink? link in links)
                {
                    Emit(locate(new SporadicE(layers[1], layers[0].Weaker(layers[2]), link)
                    {
                        TimeUtc = period.TimeUtc(utcHour),
                        Month = month,
                        UtcHour = utcHour,
                        SunspotNumber = sunspotNumber,
                        SunspotSource = period.SunspotSource,
                    }));
                }
            }
        }
    }

    /// <summary>One for each frequency that passes, or a single null if none is given.</summary>
    private SporadicELink?[] Links(double distanceKm)
    {
        if (Frequency is null)
        {
            WarnUnused("without -Frequency", nameof(Power), nameof(TxGain), nameof(OpeningField));
            return [null];
        }

        if (distanceKm > SporadicELoss.LongestKm)
        {
            WarnOnce("LongSporadicE", "The method is meant for up to 4,000 km. It knows no third hop, so it is too gloomy beyond.");
        }

        double powerW = Check.Positive(Power ?? DefaultPowerW, nameof(Power), "W");
        double gainDbi = Check.InRange(TxGain ?? 0, -50, 50, nameof(TxGain), "dBi");
        double leastDbuVm = OpeningField ?? SporadicELink.UsualOpeningFieldDbuVm;
        Check.InRange(leastDbuVm, -50, 150, nameof(OpeningField), "dB(uV/m)");
        double[] frequenciesMHz = Valid(Frequency, given => Check.Frequency(given, SporadicELoss.LowestMHz, SporadicELoss.HighestMHz));
        return Array.ConvertAll(frequenciesMHz, frequencyMHz => new SporadicELink(distanceKm, frequencyMHz, powerW, gainDbi, leastDbuVm));
    }

    private void WarnOfHighLatitude(Site middle)
    {
        if (Frequency is not null && Math.Abs(middle.GeomagneticLatitudeDeg) > SporadicELoss.HighestGeomagneticDeg)
        {
            WarnOnce("AuroralSporadicE", "The method is meant for geomagnetic latitudes within 60 degrees, and mid-path lies beyond.");
        }
    }
}
