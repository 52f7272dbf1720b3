using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets foF2, foE, M(3000)F2, the magnetic field and the Sun's zenith angle over a place.</summary>
/// <remarks>
/// These are the monthly medians of ITU-R P.1239, from which the HF predictions start. The magnetic field is that of
/// 1960, with which the maps were fitted. The formula for foE in polar night is second-hand. With -Ionosphere Daily they are
/// our estimate for a date, on that date's field, and the deciles say how far the measured foF2 and MUF may lie from it.
/// </remarks>
/// <example><code>Get-IonosphereParameter -Position '50N 10E' -Month 1 -SunspotNumber 50</code>A winter's day over Germany. foF2 is the highest frequency that comes back from straight above.</example>
/// <example>
/// <code>Get-IonosphereParameter '51.5N 0.6W' -Time '2024-05-11 12:00' -SunspotNumber 105 -Ionosphere Daily -Kp 8</code>
/// Noon in England, after a day and a half of severe storm.
/// </example>
/// <seealso cref="GetHfMufCommand"/>
/// <seealso cref="ImportIonosondeDataCommand"/>
[Cmdlet(VerbsCommon.Get, "IonosphereParameter"), OutputType(typeof(IonosphereParameter))]
[Needs(nameof(Position))]
public sealed class GetIonosphereParameterCommand : HfIonosphereCmdlet
{
    /// <summary>The place.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    /// <summary>R12, the twelve-month smoothed sunspot number, 0 to 311, on the scale in use before July 2015.</summary>
    /// <value>That of the date: from installed data, or else a built-in estimate. -Month alone needs a number</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("R12", "SSN"), QuantityList(Unit.None), ListedIn("SunspotNumbers"), AlsoFrom("SSN")]
    public double[]? SunspotNumber { get; set; }

    private protected override void Process()
    {
        HfMethod method = Rules;
        foreach (Period period in Periods(SunspotNumber))
        {
            foreach ((double sunspotNumber, int month, int utcHour) in period.Cases())
            {
                IonosphereParameter layers = period.Daily is { } daily
                    ? new(daily.At(utcHour, sunspotNumber), Position!.Value)
                    : new(Data, method, Position!.Value, month, utcHour, sunspotNumber);
                Emit(layers with { TimeUtc = period.TimeUtc(utcHour), SunspotSource = period.SunspotSource });
            }
        }
    }
}
