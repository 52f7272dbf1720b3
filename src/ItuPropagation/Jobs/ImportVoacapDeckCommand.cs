using ItuPropagation.IO.Jobs;
using ItuPropagation.Jobs;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Turns a deck, an area file or a batch list of VOACAP into circuits that pipe into the HF commands.</summary>
/// <remarks>
/// <para>
/// Each run of a deck gives one object for each month, hour and frequency, with the label as its Name. An area file (.voa)
/// gives one for each point of each map. A batch list (.cir) gives each circuit with its power and antenna, and leaves the
/// month, hours and frequencies to the next command.
/// </para>
/// <para>
/// Fields are read as VOACAP reads them, with a warning where that is surely not what was meant: a sunspot number of 90 with
/// no decimal point is 0.9. The required S/N is converted from dB-Hz. The noise at 3 MHz becomes the environment of P.372 that
/// is within half a decibel of it, or else a level at each frequency. One warning lists the cards that have no counterpart.
/// </para>
/// <para>
/// Antenna files are also looked for beside the file and in VOACAP's antennas folder above it. The predictions are then those
/// of P.533, not of VOACAP's IONCAP method, and differ from VOACAP's. The limits are 16 MB, 500,000 runs, and 1,000 points on
/// a side of an area.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content deck.dat @(
///     'TIME          6   18    6    1'
///     'MONTH      2026 3.00'
///     'SUNSPOT     90.'
///     'CIRCUIT   51.50N     0.12W    40.70N    74.00W  S     0'
///     'SYSTEM       1. 145. 0.10  90. 47.0 3.00 0.10'
///     'FREQUENCY  7.1014.20'
///     'EXECUTE'
/// )
/// Import-VoacapDeck deck.dat | Get-HfReliability
/// </code>
/// Predicts the three hours and two frequencies of a deck.
/// </example>
/// <seealso cref="InvokeIturHfPropJobCommand"/>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsData.Import, "VoacapDeck"), OutputType(typeof(VoacapCircuit), typeof(VoacapBatchCircuit))]
public sealed class ImportVoacapDeckCommand : JobCmdlet
{
    private const double DefaultBandwidthHz = 3000;

    /// <summary>The bandwidth in which to state the S/N. It does not change the reliability; 1 keeps VOACAP's dB-Hz.</summary>
    /// <value>3000 Hz</value>
    [Parameter, Alias("BandwidthHz"), Quantity(Unit.Hz)]
    public double? Bandwidth { get; set; }

    private protected override void Process()
    {
        double bandwidthHz = Check.InRange(Bandwidth ?? DefaultBandwidthHz, 0.005, 3e6, nameof(Bandwidth), "Hz");
        Each(Files, file => Import(file, bandwidthHz));
    }

    private void Import(string path, double bandwidthHz)
    {
        var file = new DeckFile(path, AntennaFolders, Warn, StopToken);
        if (VoacapBatch.Recognizes(file))
        {
            WarnUnused("on a batch list, which has no required S/N", nameof(Bandwidth));
            VoacapBatch.Read(file).ForEach(entry => Write(entry.Circuit, entry.Name));
            return;
        }

        foreach (DeckRun run in VoacapDeck.Read(file))
        {
            foreach (VoacapCircuit circuit in run.Circuits(bandwidthHz))
            {
                Write(circuit, run.Name);
            }
        }
    }

    /// <summary>As a column of the user's own, the name reaches the results of the next command.</summary>
    private void Write(object circuit, string name)
    {
        StopToken.ThrowIfCancellationRequested();
        var named = new PSObject(circuit);
        named.Properties.Add(new PSNoteProperty("Name", name), preValidated: true);
        WriteObject(named);
    }
}
