<#
.SYNOPSIS
Takes one MF station from its site to a channel, its powers, and its day and night maps. It is a study, and no filing.

.EXAMPLE
./New-MfStationPlan.ps1 -Site 'Lincoln, NE' -StationPath amq.txt -GroundMap m3.seq -Folder plan
#>
param(
    [string] $Site = 'Lincoln, NE',
    # The most that the transmitter can give.
    [double] $PowerW = 5000,
    [string] $MonopoleHeight = '90deg',
    # The FCC's AM Query or Ofcom's table. Without it, a made-up band stands in.
    [string] $StationPath,
    # Without a map, all land has -Conductivity.
    [string] $GroundMap,
    [string] $Conductivity = '15mS/m',
    [string] $Folder = '.'
)

$ErrorActionPreference = 'Stop'

# Three stations on each channel, from 250 to 1500 km away.
function New-MadeUpBand {
    [psobject] $centre = Get-RadioPlace $Site | Select-Object -First 1
    [random] $random = [random]::new(1)
    foreach ($number in 0..350) {
        [double] $degrees = 2.3 + 11 * $random.NextDouble()
        [double] $angle = 2 * [Math]::PI * $random.NextDouble()
        [pscustomobject]@{
            Name           = "Station $number"
            From           = ($centre.LatitudeDeg + $degrees * [Math]::Cos($angle)), ($centre.LongitudeDeg + 1.3 * $degrees * [Math]::Sin($angle))
            Frequency      = "$(540 + 10 * ($number % 117))kHz"
            Power          = (1000, 5000, 10000)[$random.Next(3)]
            MonopoleHeight = '90deg'
        }
    }
}

[object[]] $neighbours = $StationPath ? (Import-MfStation $StationPath) : (New-MadeUpBand)
[hashtable] $study = @{ Name = 'Proposal'; From = $Site; MonopoleHeight = $MonopoleHeight; Station = $neighbours; Conductivity = $Conductivity }
if ($GroundMap) { $study.GroundMap = $GroundMap }

# The best channel on which a tenth of the power is allowed by day, and a hundredth at night. No limit at all is $null.
[psobject] $channel = Find-MfFrequency @study -Power $PowerW |
    Where-Object { ($_.MaxDayPowerW ?? $PowerW) -ge $PowerW / 10 -and ($_.MaxNightPowerW ?? $PowerW) -ge $PowerW / 100 } |
    Select-Object -First 1
if (-not $channel) { throw 'No channel has room for this station without a directional antenna. See Find-MfFrequency -Detail.' }

$null = New-Item $Folder -ItemType Directory -Force
foreach ($period in 'Day', 'Night') {
    [double] $allowedW = [Math]::Floor([Math]::Min($PowerW, $channel."Max${period}PowerW" ?? $PowerW))
    [hashtable] $station = $study + @{ Frequency = $channel.FrequencyMHz; Power = $allowedW; Period = $period }
    [psobject] $interference = Get-MfInterference @station
    [object[]] $edge = Get-MfCoverage @station -Contour
    [string] $map = Join-Path $Folder "$($period.ToLowerInvariant()).svg"
    Get-MfCoverage @station | Export-PropagationChart $map -Force

    [pscustomobject]@{
        Period       = $period
        FrequencyKHz = [Math]::Round(1000 * $channel.FrequencyMHz)
        PowerW       = $allowedW
        HeldBackBy   = $allowedW -lt $PowerW ? $channel."${period}BoundBy" : $null
        UsableMvm    = [Math]::Round($interference.UsableFieldMvm, 2)
        Overlaps     = $interference.Overlaps
        MeanRangeKm  = [Math]::Round(($edge | Measure-Object DistanceKm -Average).Average)
        LimitedBy    = ($edge | Group-Object LimitedBy | Sort-Object Count)[-1].Name
        Towns        = @(Get-MfCoverage @station -Town).Count
        Map          = $map
    }
}
