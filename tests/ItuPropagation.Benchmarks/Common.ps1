# Dot-sourced by each cmdlet benchmark.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$Root = Split-Path (Split-Path $PSScriptRoot)
. (Join-Path $Root 'build/Compile.ps1')
Import-Module (Join-Path $Root 'ItuPropagation.psd1')

# The least elapsed time and the least CPU time of several runs, in seconds.
function Measure-Best([scriptblock] $Work, [int] $Runs = 5) {
    $times = foreach ($run in 1..$Runs) {
        $cpu = [Environment]::CpuUsage.TotalTime
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $null = & $Work
        [pscustomobject]@{ Elapsed = $clock.Elapsed.TotalSeconds; Cpu = ([Environment]::CpuUsage.TotalTime - $cpu).TotalSeconds }
    }
    [pscustomobject]@{
        Elapsed = ($times.Elapsed | Measure-Object -Minimum).Minimum
        Cpu     = ($times.Cpu | Measure-Object -Minimum).Minimum
    }
}

# Quick, Usual or Full, as build.ps1 -Size gives it.
$Size = $env:ITU_PROPAGATION_BENCHMARK_SIZE ? $env:ITU_PROPAGATION_BENCHMARK_SIZE : 'Usual'

# The manifests to measure: this build's, and that of an earlier release if its folder is given as the peer Release.
$Manifests = [ordered]@{ Ours = Join-Path $Root 'ItuPropagation.psd1' }
if ($env:ITU_PROPAGATION_PEER_RELEASE) { $Manifests.Release = Join-Path $env:ITU_PROPAGATION_PEER_RELEASE 'ItuPropagation.psd1' }

function Get-Median([double[]] $Values) {
    [double[]] $sorted = $Values | Sort-Object
    ($sorted[[Math]::Floor(($sorted.Count - 1) / 2)] + $sorted[[Math]::Floor($sorted.Count / 2)]) / 2
}

# The user and system CPU seconds of a program. On Unix a process that has ended no longer tells them, so the shell's "times" does.
function Measure-Program([string] $Folder, [string] $Program, [string[]] $Arguments) {
    if ($IsWindows) {
        $process = Start-Process $Program $Arguments.ForEach({ "`"$_`"" }) -WorkingDirectory $Folder -NoNewWindow -Wait -PassThru
        if ($process.ExitCode -ne 0) { throw "$Program failed." }
        return $process.TotalProcessorTime.TotalSeconds
    }
    $times = sh -c 'cd "$1"; shift; LD_LIBRARY_PATH=. "$@" >/dev/null && times' sh $Folder $Program @Arguments
    if ($LASTEXITCODE -ne 0) { throw "$Program failed." }
    $parts = [regex]::Matches($times[-1], '(\d+)m([\d.]+)s')
    ($parts.ForEach({ 60 * [int] $_.Groups[1].Value + [double] $_.Groups[2].Value }) | Measure-Object -Sum).Sum
}

# The arguments with which a new PowerShell imports a module and runs a command, without warnings or progress.
function Get-PwshArgument([string] $Manifest, [string] $Command) {
    [string] $quiet = "`$ErrorActionPreference = 'Stop'; `$WarningPreference = `$ProgressPreference = 'SilentlyContinue'"
    @(Get-PwshCommand) + '-NoProfile', '-Command', "$quiet; Import-Module '$Manifest'; $Command"
}

# The CPU seconds of that PowerShell, from its start to its end.
function Measure-WholeProcess([string] $Manifest, [string] $Folder, [string] $Command) {
    [string] $pwsh, [string[]] $words = Get-PwshArgument $Manifest $Command
    Measure-Program $Folder $pwsh $words
}

# What that PowerShell prints, as numbers.
function Invoke-NewPwsh([string] $Manifest, [string] $Command) {
    [string] $pwsh, [string[]] $words = Get-PwshArgument $Manifest "& { $Command } | ForEach-Object { [string] `$_ }"
    [double[]] (& $pwsh @words)
    if ($LASTEXITCODE -ne 0) { throw "'$Command' failed." }
}
