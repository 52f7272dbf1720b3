using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts an HF circuit.</summary>
public abstract class HfCircuitCmdlet : HfIonosphereCmdlet
{
    private protected const string BandPlanOrFot = "BandPlan FotMHz";
    private protected const string OrPipeTheFot = "Or name a -BandPlan, or pipe from Get-HfMuf to take the FOT.";

    private const double DefaultPowerW = 1000;

    private static readonly QuantityAttribute Megahertz = new(Unit.MHz);

    /// <summary>The transmitter's position.</summary>
    /// <value>None. A circuit needs both ends; a coverage needs one</value>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>The receiver's position.</summary>
    /// <value>None. A circuit needs both ends; a coverage needs one</value>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>Takes the long way round the Earth.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter LongPath { get; set; }

    /// <summary>
    /// R12, the twelve-month smoothed sunspot number, 0 to 311, on the scale in use before July 2015. Numbers published
    /// since then are about 1.4 times as large; Get-SunspotNumber converts them.
    /// </summary>
    /// <value>That of the date: from installed data, or else a built-in estimate. -Month alone needs a number</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("R12", "SSN"), QuantityList(Unit.None), ListedIn("SunspotNumbers"), AlsoFrom("SSN")]
    public double[]? SunspotNumber { get; set; }

    /// <summary>The transmitter's power. Above 1 kW e.i.r.p. the operational MUF is about 4% higher, a figure that we have at second hand.</summary>
    /// <value>1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>
    /// The transmitting antenna: a fixed gain such as 6dBi, the text of a model such as 'Dipole height=12m' or 'HR 4/4/0.5',
    /// the path of an antenna file, or an object from New-HfAntenna or Import-HfAntenna.
    /// </summary>
    /// <value>Isotropic</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AntennaArgument, Names(typeof(AntennaArgumentAttribute), nameof(AntennaArgumentAttribute.Names)), AlsoFrom("TxGainDbi", "TxGain")]
    public HfAntenna? TxAntenna { get; set; }

    /// <summary>The receiving antenna, written like the transmitting one.</summary>
    /// <value>Isotropic</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [AntennaArgument, Names(typeof(AntennaArgumentAttribute), nameof(AntennaArgumentAttribute.Names)), AlsoFrom("RxGainDbi", "RxGain")]
    public HfAntenna? RxAntenna { get; set; }

    /// <summary>The bearing of the transmitting antenna's axis, 0 to 360, clockwise from north. A curtain's slew comes on top of it.</summary>
    /// <value>Along the path</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxBearingDeg"), Quantity(Unit.Deg)]
    public double? TxBearing { get; set; }

    /// <summary>The bearing of the receiving antenna's axis, 0 to 360, clockwise from north.</summary>
    /// <value>Along the path</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxBearingDeg"), Quantity(Unit.Deg)]
    public double? RxBearing { get; set; }

    /// <summary>One for the whole call, so that consecutive objects on one path share its stages.</summary>
    private protected HfPredictor Predictor => field ??= new HfPredictor(Data);

    /// <summary>The circuit that the parameters describe.</summary>
    private protected HfCircuit Circuit() => Circuit(Require(From, nameof(From)), Require(To, nameof(To)));

    /// <summary>The same between other ends.</summary>
    private protected HfCircuit Circuit(Position from, Position to)
    {
        var circuit = new HfCircuit(from, to)
        {
            LongPath = LongPath,
            PowerW = Power ?? DefaultPowerW,
            TxAntenna = TxAntenna ?? HfAntenna.Isotropic,
            RxAntenna = RxAntenna ?? HfAntenna.Isotropic,
            TxBearingDeg = TxBearing,
            RxBearingDeg = RxBearing,
            Rules = Rules,
        };
        if ((TxBearing is not null && !circuit.TxAntenna.DependsOnAzimuth) || (RxBearing is not null && !circuit.RxAntenna.DependsOnAzimuth))
        {
            WarnOnce("IdleBearing", "A bearing changes nothing for an antenna whose gain is the same at all azimuths.");
        }

        return Complete(circuit);
    }

    /// <summary>The circuit with what the cmdlet's own parameters add.</summary>
    private protected virtual HfCircuit Complete(HfCircuit circuit) => circuit;

    /// <summary>
    /// The listed frequencies that pass, and those of a band plan. The 160 m band is only just outside the method's range,
    /// and was not singled out by the user, so it is not warned of.
    /// </summary>
    private protected double[] Frequencies(double[]? listed, string? bandPlan, double? spacingKHz = null) =>
        BandPlan.Add(CheckedFrequencies(listed ?? [], Rules), bandPlan, spacingKHz);

    /// <summary>The circuit at each sunspot number, month and hour, in that order.</summary>
    private protected IEnumerable<HfCircuitHour> Hours(HfCircuit circuit)
    {
        List<Period> periods = Periods(SunspotNumber);
        if (periods.Count > 0 && Predictor.PathOf(circuit).Route is { IsArbitrary: true, LengthKm: > 1 })
        {
            WarnOnce(
                "ArbitraryRoute",
                "The ends are antipodal, or coincide on a long path, so any route joins them. The one along the meridian is taken.");
        }

        foreach (Period period in periods)
        {
            HfCircuit dated = circuit with { Period = period };
            foreach ((double sunspotNumber, int month, int utcHour) in period.Cases())
            {
                StopToken.ThrowIfCancellationRequested();
                yield return Predictor.At(dated, month, utcHour, sunspotNumber);
            }
        }
    }

    /// <summary>Does the work for each hour and frequency. With no frequency it takes a piped FOT, held to 2 to 30 MHz.</summary>
    private protected void EachHourAndFrequency(double[]? listed, string? bandPlan, Action<HfCircuitHour, double> work)
    {
        HfCircuit circuit = Circuit();
        bool takesFot = listed is null && bandPlan is null;
        double[] frequenciesMHz = Frequencies(takesFot ? PipedFot() : listed, bandPlan);
        AntennaWarnings.OffDesign(circuit.TxAntenna, frequenciesMHz, WarnOnce);
        AntennaWarnings.OffDesign(circuit.RxAntenna, frequenciesMHz, WarnOnce);
        foreach (HfCircuitHour hour in frequenciesMHz.Length > 0 ? Hours(circuit) : [])
        {
            if (takesFot)
            {
                WarnIfAboveBasicMuf(frequenciesMHz[0], hour);
            }

            foreach (double frequencyMHz in frequenciesMHz)
            {
                work(hour, frequencyMHz);
            }
        }
    }

    private void WarnIfAboveBasicMuf(double fotMHz, HfCircuitHour hour)
    {
        double basicMufMHz = hour.Context.Mufs.BasicMHz;
        if (fotMHz > basicMufMHz)
        {
            WarnOnce(
                "FotAboveBasicMuf",
                InvariantText.Of($"The FOT at {hour.Context.UtcHour:00} UTC, {fotMHz:0.00} MHz, is above the basic MUF of {basicMufMHz:0.00} MHz. ")
                + "It follows from the higher operational MUF, while P.533's losses rise from the basic one, so a lower frequency "
                + "may do much better. Find-HfFrequency finds the best.");
        }
    }

    private double[] PipedFot() =>
        [Math.Clamp((double)Row.Read(Megahertz, nameof(HfMuf.FotMHz))!, HfLimits.LowestTestedMHz, HfLimits.HighestMHz)];
}
