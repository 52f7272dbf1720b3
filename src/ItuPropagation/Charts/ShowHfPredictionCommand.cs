using ItuPropagation.IO.Charts;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Prints HF results as a table of hours and frequencies, in colour.</summary>
/// <remarks>
/// <para>Pipe in the results of Get-HfReliability or Get-SkywaveFieldStrength. Each circuit and month gets a table of the
/// usable days, with the operational MUF and the FOT of each hour. The output is lines of text, at most 100 columns wide.</para>
/// <para>The colours appear on the screen only. It is plain in a variable or a file, if NO_COLOR is set, or if
/// $PSStyle.OutputRendering is PlainText. With Ansi there, Out-File and Out-String keep the colours.</para>
/// </remarks>
/// <example><code>Get-HfReliability -From IO91wm -To FN20xr -Month 3 -SunspotNumber 90 -Frequency 3.6, 7.1, 10.1, 14.2, 21.2 -Service Ssb | Show-HfPrediction</code>Shows a day from London to New York.</example>
/// <example><code>Get-HfReliability -From IO91wm -To JO62qm -Month 6 -SunspotNumber 90 -UtcHour 6..18 -Frequency 4..14:2 -Service Ssb | Show-HfPrediction -Value Snr</code>Shows the S/N.</example>
/// <seealso cref="ExportPropagationChartCommand"/>
/// <seealso cref="GetHfReliabilityCommand"/>
[Cmdlet(VerbsCommon.Show, "HfPrediction"), OutputType(typeof(string))]
public sealed class ShowHfPredictionCommand : ResultSinkCmdlet
{
    internal const string ColouredLineType = "ItuPropagation.ColouredLine", ColouredProperty = "Coloured";

    private HourTable? results;

    /// <summary>What the cells show. The property's name, such as SnrDb, serves too.</summary>
    /// <value>Usable, or else reliability or field strength</value>
    [Parameter(Position = 0), Text, Names(typeof(ChartNames), nameof(ChartNames.Values))]
    public string? Value { get; set; }

    /// <summary>What the cells show unless -Value is given: our UsablePercent, or P.533's reliability with Basic.</summary>
    /// <value>Usable</value>
    [Parameter, Text, Names(typeof(HfOutlook), nameof(HfOutlook.Criteria))]
    public string? Criterion { get; set; }

    private protected override void Add(PSObject item)
    {
        var row = new ResultRow(Reader(item));
        results ??= Start(row);
        if (Count > HourTable.MostResults)
        {
            throw ChartErrors.TooManyResults(HourTable.MostResults);
        }

        results.Add(row);
    }

    /// <summary>Each line is plain text. Its colours ride along for the format file's view, which PowerShell strips for a file.</summary>
    private protected override void Finish()
    {
        IEnumerable<string> plainLines = new TerminalTable(results!, inColour: false).Lines();
        IEnumerable<string> colouredLines = new TerminalTable(results!, UsesColour()).Lines();
        foreach ((string plain, string coloured) in plainLines.Zip(colouredLines))
        {
            var line = new PSObject(plain);
            if (coloured != plain)
            {
                line.TypeNames.Insert(0, ColouredLineType);
                line.Properties.Add(new PSNoteProperty(ColouredProperty, coloured));
            }

            WriteObject(line);
        }
    }

    private HourTable Start(ResultRow first)
    {
        if (!first.Has("UtcHour") || !first.Has("FrequencyMHz"))
        {
            throw new PropagationException(
                "NoChartForResults", "The table needs a UtcHour and a FrequencyMHz in each result. Pipe in those of Get-HfReliability.");
        }

        return new HourTable(
            new ResultSample([first], new ChartRequest { Value = Value, Criterion = Criterion }.Checked()));
    }

    private bool UsesColour()
    {
        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")))
        {
            return false;
        }

        PSObject style = PSObject.AsPSObject(GetVariableValue("PSStyle", ""));
        return !Console.IsOutputRedirected || style.Properties["OutputRendering"]?.Value?.ToString() == "Ansi";
    }
}
