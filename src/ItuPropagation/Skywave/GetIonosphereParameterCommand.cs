using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets foF2, foE, M(3000)F2, the magnetic field and the Sun's zenith angle over a place.</summary>
/// <remarks>
/// These are the monthly medians of ITU-R P.1239, from which the HF predictions start. The magnetic field is that of
/// 1960, with which the maps were fitted. The formula for foE in polar night is second-hand.
/// </remarks>
/// <example><code>Get-IonosphereParameter -Position '50N 10E' -Month 1 -SunspotNumber 50</code>A winter's day over Germany. foF2 is the highest frequency that comes back from straight above.</example>
/// <seealso cref="GetHfMufCommand"/>
[Cmdlet(VerbsCommon.Get, "IonosphereParameter"), OutputType(typeof(IonosphereParameter))]
[Needs(nameof(Position))]
public sealed class GetIonosphereParameterCommand : HfCmdlet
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
                Emit(new IonosphereParameter(Data, method, Position!.Value, month, utcHour, sunspotNumber)
                {
                    TimeUtc = period.TimeUtc(utcHour),
                    SunspotSource = period.SunspotSource,
                });
            }
        }
    }
}
