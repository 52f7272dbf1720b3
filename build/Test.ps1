# Runs the test suites and adds up their counts.

function Invoke-Xunit {
    param([string] $Project, [string] $Filter)
    [string] $report = Join-Path $Root 'artifacts/test-results' "$Project.trx"
    if (Test-Path -LiteralPath $report) { Remove-Item -LiteralPath $report }
    [string[]] $arguments = 'test', (Get-BuildOutput $Project "$Project.dll"), '--logger', "trx;LogFileName=$report"
    if ($Filter) { $arguments += '--filter', "FullyQualifiedName~$Filter" }
    & dotnet @arguments | Out-Host
    [bool] $crashed = $LASTEXITCODE -ne 0

    [System.Xml.XmlElement] $counts = ([xml](Get-Content -LiteralPath $report -Raw)).TestRun.ResultSummary.Counters
    @{
        Passed  = [int] $counts.passed
        Failed  = [Math]::Max([int] $counts.executed - [int] $counts.passed, [int] $crashed)
        Skipped = [int] $counts.total - [int] $counts.executed
    }
}

function Get-PesterFolder {
    [string] $project = Join-Path $Root 'tests/ItuPropagation.Core.Tests'
    if (-not (Test-Path -LiteralPath (Join-Path $Root 'artifacts/obj/ItuPropagation.Core.Tests/project.assets.json'))) {
        Invoke-Dotnet 'restore', $project, '--verbosity', 'quiet'
    }
    Join-Path (& dotnet msbuild $project -getProperty:PkgPester) 'tools'
}

function Import-Pester {
    Import-Module (Join-Path (Get-PesterFolder) 'Pester.psd1') -Global
}

# The test files that the filter matches. A Name is such as Tables/Import.Tests.ps1, on every system.
function Find-PesterFile {
    param([string] $Folder, [string] $Filter)
    foreach ($file in Get-ChildItem -LiteralPath $Folder -Recurse -Filter '*.Tests.ps1') {
        [string] $name = [IO.Path]::GetRelativePath($Folder, $file.FullName).Replace('\', '/')
        if ($name -like "*$($Filter.Replace('\', '/'))*") {
            [pscustomobject] @{ Name = $name; Path = $file.FullName }
        }
    }
}

function Measure-PesterResult {
    param([object] $Result)
    @{
        Passed  = $Result.PassedCount
        Failed  = $Result.FailedCount + $Result.FailedContainersCount + $Result.FailedBlocksCount
        Skipped = $Result.SkippedCount + $Result.InconclusiveCount
    }
}

# Prints the last line of a run, and returns the exit code.
function Write-TestTotal {
    param([hashtable[]] $Runs, [switch] $FailOnSkip)
    [int] $passed, [int] $failed, [int] $skipped = 'Passed', 'Failed', 'Skipped' | ForEach-Object { ($Runs.$_ | Measure-Object -Sum).Sum }
    if ($FailOnSkip) { $failed, $skipped = ($failed + $skipped), 0 }
    if ($skipped) { Write-Host 'The skipped tests need the folders that ITU_PROPAGATION_DATA and ITU_PROPAGATION_SHARED name.' }
    Write-Host ("$passed passed, $failed failed" + ($skipped ? ", $skipped skipped" : ''))
    [int] ($failed -gt 0 -or $passed -eq 0)
}

function Invoke-PesterSuite {
    param([string] $Filter)
    [string[]] $files = @(Find-PesterFile (Join-Path $Root 'tests/Cmdlets') $Filter | ForEach-Object Path)
    if (-not $files) { return @{ Passed = 0; Failed = 0; Skipped = 0 } }

    Import-Pester
    $configuration = New-PesterConfiguration
    $configuration.Run.Path = $files
    $configuration.Run.PassThru = $true

    # The tests run under the settings of a new prompt, not those of this script.
    Set-StrictMode -Off
    $ErrorActionPreference = 'Continue'
    $ProgressPreference = 'SilentlyContinue'
    Measure-PesterResult (Invoke-Pester -Configuration $configuration)
}

function Invoke-Test {
    param([string] $Suite, [string] $Filter, [switch] $FailOnSkip)
    # Not the whole solution: the benchmarks' solver is a download of several hundred megabytes.
    if ($Suite -ne 'Core') { Build-Module }
    if ($Suite -in 'All', 'Core') { Build-Project 'tests/ItuPropagation.Core.Tests' }
    if ($Suite -in 'All', 'Hosting') { Build-Project 'tests/ItuPropagation.Hosting.Tests' }

    # No test may read or change what the user has installed, or reach the real source of sunspot numbers.
    $env:ITU_PROPAGATION_SUNSPOT_URI = 'none'
    $env:ITU_PROPAGATION_SPACEWEATHER_URI = 'none'
    [string] $userFolder = $env:ITU_PROPAGATION_HOME
    $env:ITU_PROPAGATION_HOME = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
    try {
        [hashtable[]] $runs = @(
            if ($Suite -in 'All', 'Core') { Invoke-Xunit 'ItuPropagation.Core.Tests' $Filter }
            if ($Suite -in 'All', 'Hosting') { Invoke-Xunit 'ItuPropagation.Hosting.Tests' $Filter }
            if ($Suite -in 'All', 'Cmdlets') { Invoke-PesterSuite $Filter }
        )
    }
    finally {
        Remove-Item -LiteralPath $env:ITU_PROPAGATION_HOME -Recurse -Force
        $env:ITU_PROPAGATION_HOME = $userFolder
    }

    Write-TestTotal $runs -FailOnSkip:$FailOnSkip
}
