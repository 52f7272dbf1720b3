using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Runs the module's validation suite in Pester, and writes a report in NUnit or JUnit XML.</summary>
/// <remarks>
/// Each case of Test-PropagationModel becomes one test, and one that is not run is skipped. If any fails, the cmdlet ends
/// with the error ValidationFailed, so that <c>pwsh -Command Invoke-PropagationValidation results.xml</c> exits with 1.
/// It needs Pester 5 or later.
/// </remarks>
/// <example><code>Invoke-PropagationValidation results.xml -Format JUnitXml -WhatIf</code>Without -WhatIf, runs every shipped case and writes the report.</example>
/// <seealso cref="TestPropagationModelCommand"/>
/// <seealso cref="AssertPropagationValueCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "PropagationValidation", SupportsShouldProcess = true), OutputType(typeof(FileInfo))]
public sealed class InvokePropagationValidationCommand : PropagationCmdlet
{
    internal static readonly NameSet<bool> Formats = new("Format", ("NUnitXml", true), ("JUnitXml", true));

    /// <summary>Gives the numbers of tests that passed and that failed, or nothing if there is no Pester.</summary>
    private const string RunPester = """
        param([string] $Suite, [hashtable] $Data, [string] $Report, [string] $Format)
        if (-not (Get-Module Pester | Where-Object Version -GE '5.0')) { Import-Module Pester -MinimumVersion 5.0 -ErrorAction Ignore }
        if (Get-Module Pester | Where-Object Version -GE '5.0') {
            $run = Invoke-Pester -Configuration (New-PesterConfiguration @{
                Run = @{ Container = New-PesterContainer -Path $Suite -Data $Data; PassThru = $true }
                TestResult = @{ Enabled = $true; OutputPath = $Report; OutputFormat = $Format; TestSuiteName = 'ItuPropagation' }
            })
            $run.PassedCount, ($run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount)
        }
        else { 'No Pester' }
        """;

    /// <summary>The report to write.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0), Alias("OutputPath")]
    public string? Path { get; set; }

    /// <summary>The report's format.</summary>
    /// <value>NUnitXml</value>
    [Parameter, Text, Names(typeof(InvokePropagationValidationCommand), nameof(Formats))]
    public string? Format { get; set; }

    /// <summary>Tables of your own cases, laid out as Test-PropagationModel takes them.</summary>
    /// <value>The cases that ship in the module</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? CasePath { get; set; }

    /// <summary>Runs only the cases whose id, cmdlet or method matches one of these wildcards.</summary>
    /// <value>All cases</value>
    [Parameter, TextList]
    public string[]? Include { get; set; }

    /// <summary>Counts a case that lacks official data as failed.</summary>
    [Parameter]
    public SwitchParameter RequireAll { get; set; }

    /// <summary>Replaces an existing report.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>All the work is here, where any error ends the command and so sets the exit code.</summary>
    private protected override void Begin()
    {
        (string path, string format) = (FullPath(Require(Path, nameof(Path))), Formats.Find(Format ?? Formats.First()).Name);
        if (!MayWrite(path, Force))
        {
            return;
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory("ItuPropagation");
        try
        {
            string report = System.IO.Path.Combine(scratch.FullName, "report.xml");
            var data = new System.Collections.Hashtable { ["CasePath"] = CasePath?.Select(FullPath).ToArray(), ["Include"] = Include, ["RequireAll"] = RequireAll.IsPresent };
            string suite = System.IO.Path.Combine(TestPropagationModelCommand.ShippedFolder, "ItuPropagation.Tests.ps1");
            PSObject[] outcome = [.. ScriptBlock.Create(RunPester).Invoke(suite, data, report, format)];
            if (outcome is not [.., { BaseObject: int passed }, { BaseObject: int failed }])
            {
                throw outcome is [{ BaseObject: "No Pester" }]
                    ? new PropagationException("PesterNotFound", "This needs Pester 5 or later: run Install-PSResource Pester. Test-PropagationModel needs nothing.")
                    : new PropagationException("FileNotWritten", $"'{path}' was not written, and any old file is unchanged. Pester ended without a report: check that the disk has room.");
            }

            AtomicFile.Write(path, stream => stream.Write(File.ReadAllBytes(report)), replace: Force);
            WriteObject(failed == 0 && passed > 0
                ? new FileInfo(path)
                : throw new PropagationException("ValidationFailed", $"{failed} of the cases failed, and {passed} passed. See '{path}'."));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private protected override void Process()
    {
    }
}
