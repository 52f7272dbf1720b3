<#
.SYNOPSIS
Gives the HF data link station and channel to use along a flight, and when to change.

.DESCRIPTION
It reads the ground stations from a system table in the form that the dumphfdl decoder keeps, with a name, a position and
channels in kHz for each. The table beside this script is made up. A station listens on only some of its channels at a time.

.EXAMPLE
./Get-FlightChannel.ps1 -SystemTablePath systable.conf -Waypoint Anchorage, Tokyo -Departure '2026-07-01 20:00'
#>
param(
    [string] $SystemTablePath = (Join-Path $PSScriptRoot 'systable.conf'),
    [string[]] $Waypoint = ('London', '55,-30', 'New York'),
    [string] $Speed = '480kn',
    [string] $Departure = 'now',
    # Stays on a channel while it works, in place of taking the best at each point.
    [switch] $FewestChanges
)

$ErrorActionPreference = 'Stop'

[hashtable[]] $stations = foreach ($block in [regex]::Matches((Get-Content -LiteralPath $SystemTablePath -Raw), '\{[^{}]*\}')) {
    [hashtable] $entry = @{}
    foreach ($setting in [regex]::Matches($block.Value, '(\w+)\s*=\s*([^;]*);')) {
        $entry[$setting.Groups[1].Value] = $setting.Groups[2].Value.Trim('"', '(', ')', ' ')
    }
    @{
        Name      = $entry.name
        Latitude  = $entry.lat
        Longitude = $entry.lon
        Frequency = $entry.frequencies.Split(',').ForEach({ $_.Trim() + 'kHz' })
    }
}

Get-RadioRoute $Waypoint -Speed $Speed -Departure $Departure -Interval 30min |
    Find-HfFrequency -Station $stations -Power 400W -RxAntenna 5dBi -Service Data600 -Noise Rural -RequiredReliability 80 -Table:$FewestChanges
