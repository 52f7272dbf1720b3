using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the loss of a troposcatter link for any percentage of the year or of the worst month, by ITU-R P.617.</summary>
/// <remarks>
/// <para>
/// LossDb is the transmission loss, with the antenna gains taken off; BasicLossDb is without them. Both include the coupling
/// loss. They are hourly medians: Get-TroposcatterLinkBudget adds the fast fading. Format-List shows every term,
/// and the seasonal and daily ranges and the rate of fading that Appendix 1 reports for such a link, where it reports any.
/// </para>
/// <para>
/// Give the horizons as angles, or antenna heights over a smooth Earth, or pipe in a terrain profile. This is scatter alone:
/// Get-TranshorizonLoss adds diffraction and ducting. A line-of-sight path is an error. Results come by distance, then
/// frequency, then percentage.
/// </para>
/// </remarks>
/// <example>
/// <code>Get-TroposcatterLoss -Distance 250km -Frequency 2GHz -TxGain 40 -RxGain 40 -Climate ContinentalTemperate -Percent 50, 99.9</code>
/// The median loss, and the loss that is exceeded for 0.1 % of the year.
/// </example>
/// <example>
/// <code>Get-TroposcatterLoss -From IO91wm -To JO21ia -Frequency 4.7GHz -Diameter 3 -TxHeight 30 -RxHeight 30 -Climate 6 -Percent 99 -WorstMonth | Format-List</code>
/// Every term for the worst month, with gains from the dishes and horizons over a smooth Earth.
/// </example>
/// <example>
/// <code>Get-TroposcatterLoss -Method P617-5 -Distance 100..400:100 -Frequency 900 -SeaLevelRefractivity 326 -RefractivityGradient 40</code>
/// The 2019 edition, which describes the atmosphere by its refractivity.
/// </example>
/// <seealso cref="GetTroposcatterLinkBudgetCommand"/>
/// <seealso cref="GetTranshorizonLossCommand"/>
/// <seealso cref="GetRadioClimateCommand"/>
[Cmdlet(VerbsCommon.Get, "TroposcatterLoss"), OutputType(typeof(TroposcatterLoss))]
public sealed class GetTroposcatterLossCommand : TroposcatterCmdlet
{
    private protected override void Process()
    {
        bool worstMonth = PercentOfWorstMonth;
        EachPrediction(worstMonth, deviationDb: null, (scatter, terrain) =>
        {
            if (terrain is not null)
            {
                LinkCautions.OfStrongerDiffraction(scatter, terrain, WarnOnce);
            }

            EachTime(worstMonth, time =>
            {
                WarnOfDucting(time);
                Emit(new TroposcatterLoss(scatter, time));
            });
        });
    }
}
