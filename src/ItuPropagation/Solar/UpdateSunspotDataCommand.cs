using ItuPropagation.IO.Solar;
using ItuPropagation.Quantities;
using ItuPropagation.Solar;

namespace ItuPropagation.Commands;

/// <summary>Downloads NOAA's observed and predicted sunspot numbers for Get-SunspotNumber.</summary>
/// <remarks>
/// The two files come from NOAA's Space Weather Prediction Center, which renews them monthly, and go into the folder
/// sunspots of your data folder (ITU_PROPAGATION_HOME moves it). Both are checked before either is replaced, so the old
/// copies are kept if anything fails. Each may have up to 10 MB.
/// </remarks>
/// <example><code>Update-SunspotData -WhatIf</code>Shows the address and the folder. Without -WhatIf it downloads.</example>
/// <seealso cref="GetSunspotNumberCommand"/>
[Cmdlet(VerbsData.Update, "SunspotData", SupportsShouldProcess = true), OutputType(typeof(SunspotDownload))]
public sealed class UpdateSunspotDataCommand : PropagationCmdlet
{
    private const string NoaaAddress = "https://services.swpc.noaa.gov/json/solar-cycle/";
    private const string AddressVariable = "ITU_PROPAGATION_SUNSPOT_URI";
    private const double DefaultSeconds = 30;

    /// <summary>The address of a folder that holds observed-solar-cycle-indices.json and predicted-solar-cycle.json, such as a mirror.</summary>
    /// <value>ITU_PROPAGATION_SUNSPOT_URI, or else https://services.swpc.noaa.gov/json/solar-cycle/</value>
    [Parameter]
    public string? Uri { get; set; }

    /// <summary>How long both downloads may take together, from 0.1 s to an hour.</summary>
    /// <value>30 s</value>
    [Parameter, Quantity(Unit.Seconds)]
    public double? TimeLimit { get; set; }

    /// <summary>Takes the download even if its observations end earlier than those already here.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        var timeLimit = TimeSpan.FromSeconds(Check.InRange(TimeLimit ?? DefaultSeconds, 0.1, 3600, nameof(TimeLimit), "s"));
        Uri address = IO.Files.Download.FolderAddress(Uri, AddressVariable, NoaaAddress);
        if (ShouldProcess(SunspotStore.Folder, $"Download from {address}"))
        {
            WriteObject(SunspotStore.Update(address, timeLimit, Force, StopToken), enumerateCollection: true);
        }
    }
}
