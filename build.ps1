#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests and packages ItuPropagation. Run it as: dotnet tool exec powershell ./build.ps1 <Task>

.PARAMETER Task
Build      Compile into bin/ and write the help, so that Import-Module ./ItuPropagation.psd1 works.
Demo       Build, and print a day's prediction for one circuit.
Shell      Build, and open a prompt with the module loaded.
Test       Build, and run the xunit, hosting and Pester tests.
TestBrowser  Build, and check the charts in headless Chromium, which must be installed.
TestWindows  Package, and run the Pester tests in the Windows build of PowerShell, under Wine, which must be installed.
Docs       Build, and write the outputs of the manual's examples and the glossary topic anew.
Lint       Check formatting, the analyzers, nullable types and the syntax of every script.
Benchmark  Build, and measure speed and memory, beside any peer program whose path is given.
Package    Build, and write a .nupkg into artifacts/package.
Install    Package, and install for the current user.

.PARAMETER Suite
For Test: only this suite.

.PARAMETER Filter
For Test, TestWindows and Benchmark: only those whose class or file name contains this text.

.PARAMETER FailOnSkip
For Test and TestWindows: count a skipped test as failed.

.PARAMETER ItuData
For Package and Install: a folder or ZIP of ITU's data files, to go into the package.

.PARAMETER Size
For Benchmark: Quick is a rough look. Usual gives medians, and runs slow peers on a sample. Full runs them on all points.

.PARAMETER Peer
For Benchmark: other programs to run beside ours, as 'Name=path;Name=path'. docs/architecture.md lists the names.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Shell', 'Test', 'TestBrowser', 'TestWindows', 'Docs', 'Lint', 'Benchmark', 'Package', 'Install')]
    [string] $Task = 'Build',
    [ValidateSet('All', 'Core', 'Hosting', 'Cmdlets')]
    [string] $Suite = 'All',
    [string] $Filter,
    [switch] $FailOnSkip,
    [string] $ItuData,
    [string] $Peer,
    [ValidateSet('Quick', 'Usual', 'Full')]
    [string] $Size = 'Usual'
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$env:POWERSHELL_UPDATECHECK = 'Off'

[string] $Root = $PSScriptRoot
[string] $Manifest = Join-Path $Root 'ItuPropagation.psd1'
foreach ($part in 'Compile', 'Test', 'Browser', 'Windows', 'Lint', 'Benchmark', 'Package') {
    . (Join-Path $Root 'build' "$part.ps1")
}

switch ($Task) {
    'Build' { Build-Module }
    'Demo' {
        Build-Module
        Import-Module $Manifest
        & (Join-Path $Root 'docs/examples/Demo.ps1') | Out-String -Width 120
    }
    'Shell' {
        Build-Module
        # Start-Process leaves the terminal to the new prompt.
        [string[]] $words = @(Get-PwshCommand) + '-NoLogo', '-NoExit', '-Command', "Import-Module '$($Manifest.Replace("'", "''"))'"
        Start-Process $words[0] -ArgumentList ($words | Select-Object -Skip 1 | ForEach-Object { "`"$_`"" }) -NoNewWindow -Wait
    }
    'Test' { exit (Invoke-Test -Suite $Suite -Filter $Filter -FailOnSkip:$FailOnSkip) }
    'TestBrowser' { exit (Invoke-BrowserTest) }
    'TestWindows' { exit (Invoke-WindowsTest -Filter $Filter -FailOnSkip:$FailOnSkip) }
    'Docs' { Build-Module; & (Join-Path $Root 'tests/Cmdlets/Module/Update-Docs.ps1') }
    'Lint' { Invoke-Lint }
    'Benchmark' { Invoke-Benchmark -Filter $Filter -Peer $Peer -Size $Size }
    'Package' { Build-Module; New-Package -ItuData $ItuData }
    'Install' { Build-Module; Install-BuiltPackage -Package (New-Package -ItuData $ItuData) }
}
