# A day's world coverage on the daily ionosphere with 100 made-up ionosondes, beside the monthly one. Both run on one thread.
. $PSScriptRoot/../Common.ps1
$WarningPreference = 'SilentlyContinue'

$day = @{ Time = '2026-03-21'; SunspotNumber = 70 }
$soundings = foreach ($i in 0..99) {
    $position = '{0},{1}' -f [int] (57.3 * [Math]::Asin(0.019 * ($i - 49.5))), (137 * $i % 360 - 180)
    foreach ($layer in Get-IonosphereParameter $position @day -Ionosphere Daily) {
        [pscustomobject]@{ Position = $position; Time = $layer.TimeUtc; FoF2MHz = $layer.FoF2MHz * (0.9 + $i % 5 / 20); M3000F2 = $layer.M3000F2 }
    }
}

$workloads = [ordered]@{ 'one frequency' = @(14); '10 frequencies' = 3.5, 5, 7, 10, 12, 14, 18, 21, 25, 28 }
foreach ($name in $workloads.Keys) {
    $job = $day + @{ From = '52.5,13.4'; Step = 5; Frequency = $workloads[$name]; ThrottleLimit = 1 }
    $daily = $job + @{ Sounding = $soundings; Ap = 50; XrayFlux = 'M1' }
    $null = Measure-Best { Get-HfCoverage @job >$null; Get-HfCoverage @daily >$null }
    $monthlySeconds = (Measure-Best { Get-HfCoverage @job >$null }).Cpu
    $dailySeconds = (Measure-Best { Get-HfCoverage @daily >$null }).Cpu
    'World, 5 degrees, 24 hours, {0}: {1:0.000} s of CPU monthly; {2:0.000} s with 100 stations, a storm and a flare, {3:0.0} times as much' -f
    $name, $monthlySeconds, $dailySeconds, ($dailySeconds / $monthlySeconds)
}
