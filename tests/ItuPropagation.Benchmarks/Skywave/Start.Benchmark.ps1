# Importing the module and a first prediction, timed within a new PowerShell, beside an earlier release.
. $PSScriptRoot/../Common.ps1

[int] $runs = @{ Quick = 3; Usual = 15; Full = 45 }[$Size]
[string] $pwsh, [string[]] $words = @(Get-PwshCommand) + '-NoProfile', '-Command'
$times = foreach ($run in 1..$runs) {
    foreach ($build in $Manifests.Keys) {
        [double] $elapsed, [double] $cpu = & $pwsh @words (
            '$cpu = [Environment]::CpuUsage.TotalTime; $clock = [Diagnostics.Stopwatch]::StartNew(); ' +
            "Import-Module '$($Manifests[$build])'; " +
            '$null = Get-HfReliability IO91 FN30 14 -Month 6 -UtcHour 12 -SunspotNumber 100 3>$null; ' +
            '$seconds = $clock.Elapsed.TotalSeconds, ([Environment]::CpuUsage.TotalTime - $cpu).TotalSeconds; [string[]] $seconds')
        [pscustomobject]@{ Build = $build; Elapsed = $elapsed; Cpu = $cpu }
    }
}
foreach ($build in $times | Group-Object Build) {
    '{0}: import and first prediction take {1:0.000} s, and {2:0.000} s of CPU (medians of {3})' -f
    $build.Name, (Get-Median $build.Group.Elapsed), (Get-Median $build.Group.Cpu), $runs
}
