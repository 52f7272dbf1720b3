using ItuPropagation.IO.SpaceWeather;
using ItuPropagation.Quantities;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

/// <summary>Downloads NOAA's Kp, its forecast, the solar flux and X-rays, for the daily ionosphere.</summary>
/// <remarks>
/// The four feeds come from NOAA's Space Weather Prediction Center, and are added to spaceweather/history.csv in your data folder
/// (ITU_PROPAGATION_HOME moves it). All are checked first, so the history is kept as it was if anything fails. The feeds reach
/// back 7 days for Kp, 30 for the flux and 6 hours for X-rays: run this before a prediction, or on a schedule. X-rays below class M
/// are kept for 30 days, and all else for good. Their addresses and layouts are second-hand.
/// </remarks>
/// <example><code>Update-SpaceWeather -WhatIf</code>Shows the address and the file. Without -WhatIf it downloads.</example>
/// <seealso cref="GetSpaceWeatherCommand"/>
/// <seealso cref="UpdateSunspotDataCommand"/>
[Cmdlet(VerbsData.Update, "SpaceWeather", SupportsShouldProcess = true), OutputType(typeof(SpaceWeatherDownload))]
public sealed class UpdateSpaceWeatherCommand : PropagationCmdlet
{
    private const string NoaaAddress = "https://services.swpc.noaa.gov/";
    private const string AddressVariable = "ITU_PROPAGATION_SPACEWEATHER_URI";
    private const double DefaultSeconds = 30;

    /// <summary>The address under which the folders products, text and json lie as they do at NOAA, such as a mirror.</summary>
    /// <value>ITU_PROPAGATION_SPACEWEATHER_URI, or else https://services.swpc.noaa.gov/</value>
    [Parameter]
    public string? Uri { get; set; }

    /// <summary>How long all the downloads may take together, from 0.1 s to an hour.</summary>
    /// <value>30 s</value>
    [Parameter, Quantity(Unit.Seconds)]
    public double? TimeLimit { get; set; }

    /// <summary>Starts a new history if the one here is damaged. That is kept beside it, as history.csv.damaged.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        var timeLimit = TimeSpan.FromSeconds(Check.InRange(TimeLimit ?? DefaultSeconds, 0.1, 3600, nameof(TimeLimit), "s"));
        Uri address = IO.Files.Download.FolderAddress(Uri, AddressVariable, NoaaAddress);
        if (ShouldProcess(SpaceWeatherStore.Location, $"Download from {address}"))
        {
            WriteObject(SpaceWeatherStore.Update(address, timeLimit, Force, Warn, StopToken), enumerateCollection: true);
        }
    }
}
