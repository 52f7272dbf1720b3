# One sample of each picture, for the cmdlet tests and the browser test: the results, the options, and the title to expect.
$Circuit = @{ From = 'IO91wm'; To = 'FN20xr'; Month = 3; SunspotNumber = 90; WarningAction = 'Ignore' }
$Grid = @{ Month = 6; SunspotNumber = 90; Service = 'Ssb'; WarningAction = 'Ignore' }
$Ridges = '0 120; 6 260; 14 2; 15 0 Sea; 24 0 Sea; 25 3; 33 40; 42 130; 52 310; 60 150'

$Links = foreach ($from in 'Nairobi', 'Juba', 'Mogadishu') {
    foreach ($to in 'Nairobi', 'Juba', 'Mogadishu' -ne $from) { [pscustomobject]@{ From = $from; To = $to } }
}

# A square of places, as objects with a To.
function New-Grid([double] $South, [double] $West, [double] $Step, [int] $Count) {
    foreach ($row in 0..($Count - 1)) {
        foreach ($column in 0..($Count - 1)) { [pscustomobject]@{ To = "$($South + $row * $Step),$($West + $column * $Step)" } }
    }
}

$Coast = @{ Name = 'Shannon'; Position = '52.7,-8.9' }, @{ Name = 'Gander'; Position = '48.9,-54.6' } | ForEach-Object { [pscustomobject]$_ }

function Get-Flight { Get-RadioRoute London, '55,-30', 'New York' -Speed 480kn -Departure '2026-03-21 11:00' }

function Get-Broadcast($Detail) {
    Import-HfSchedule "$PSScriptRoot/../../../docs/examples/season/B26.txt" -WarningAction Ignore | Select-Object -First 1 |
        Get-HfServiceCoverage -Month 12 -SunspotNumber 90 -Detail $Detail -WarningAction Ignore
}

$Samples = @(
    @{ Name = 'muf'; Title = 'MUF, FOT and LUF through the day'; Results = { Get-HfLuf @Circuit -Service Cw } }
    @{ Name = 'reliability'; Title = 'Usable days by hour and frequency'; Results = { Get-HfReliability @Circuit -Frequency 3.6, 7.1, 10.1, 14.2, 18.1, 21.2, 28.5 -Service Cw } }
    @{ Name = 'snr'; Title = 'Median S/N by hour and frequency'; Options = @{ Value = 'Snr' }; Results = { Get-HfReliability @Circuit -Frequency 4..22 -Service Cw } }
    @{ Name = 'world'; Title = 'Transmit coverage: usable days'; Results = { Get-HfCoverage @Grid -From IO91wm -Step 30 -UtcHour 6, 18 -Frequency 7.1, 14.2 } }
    @{
        Name = 'pacific'; Title = 'Receive coverage: best frequency'; Options = @{ Value = 'Frequency' }
        Results = { Get-HfCoverage @Grid -To '21.3,-157.9' -South -40 -North 50 -West 130 -East -110 -Step 10 -UtcHour 6 -Frequency 4, 8, 12, 16, 22 -Best }
    }
    @{ Name = 'contours'; Title = 'Ground-wave coverage'; Results = { Get-GroundwaveCoverage -From '50.8,-0.3' -Frequency 693kHz -Power 10kW -Ground Land3mS -FieldStrength 66, 60 -Step 15 } }
    @{
        Name = 'azimuthal'; Title = 'Transmit coverage: median S/N'; Options = @{ Projection = 'Azimuthal'; Contour = $true; Value = 'Snr' }
        Results = { Get-HfCoverage @Grid -From Sydney -Step 20 -UtcHour 9 -Frequency 14.2 }
    }
    @{ Name = 'pole'; Title = 'Transmit coverage: usable days'; Results = { Get-HfCoverage @Grid -From '84,20' -Radius 1500 -Step 6 -UtcHour 9 -Frequency 7.1 } }
    @{
        Name = 'delay'; Title = 'Ground wave: phase delay'; Options = @{ Value = 'Delay' }
        Results = { New-Grid 53 -6 0.5 5 | Get-GroundwaveField -From '54.91,-3.28' -Frequency 100kHz -Ground WetGround -WarningAction Ignore }
    }
    @{
        Name = 'towns'; Title = 'Ground wave: field strength'
        Results = { 'Leeds', 'Bristol', 'Cardiff', 'Hull' | ForEach-Object { [pscustomobject]@{ To = $_ } } | Get-GroundwaveField -From Droitwich -Frequency 198kHz -Ground WetGround -WarningAction Ignore }
    }
    @{ Name = 'zones'; Title = 'Coverage of the target zones: reliability'; Results = { Get-Broadcast -Detail Point } }
    @{ Name = 'fading'; Title = 'Night fading zone'; Results = { Get-NightFadingZone -From Droitwich -Frequency 693kHz, 1MHz -Ground WetGround -Step 45 -WarningAction Ignore } }
    @{ Name = 'net'; Title = 'Links: usable days'; Options = @{ Chart = 'NetMap' }; Results = { $Links | Get-HfReliability @Grid -UtcHour 6, 18 -Frequency 7.1, 10.1 } }
    @{ Name = 'links'; Title = 'Links'; Results = { 'Juba', 'Wau', 'Malakal' | Get-HfNetLink -Hub Juba } }
    @{ Name = 'voyage'; Title = 'Route'; Results = { Get-Flight } }
    @{ Name = 'flight'; Title = 'Route: channel'; Results = { Get-Flight | Find-HfFrequency -Station $Coast -Frequency 5.6, 8.9, 13.3 -SunspotNumber 90 -WarningAction Ignore } }
    @{
        Name = 'trade-off'; Title = 'Hours served against the number of channels'
        Results = { $Links | Find-HfChannelSet @Grid -Frequency 3..13:2 -Noise QuietRural -TradeOff }
    }
    @{ Name = 'places'; Title = 'Places'; Results = { Get-RadioPlace Suva, Apia, Auckland } }
    @{
        Name = 'groundwave'; Title = 'Ground wave: field strength against distance'
        Results = { Get-GroundwaveField -Frequency 30kHz, 100kHz, 300kHz, 1, 3, 10, 30 -Ground WetGround -Distance (0..35 | ForEach-Object { [Math]::Pow(10, $_ / 10) }) -WarningAction Ignore }
    }
    @{ Name = 'phase'; Title = 'Ground wave: phase lag against distance'; Options = @{ Value = 'Phase' }; Results = { Get-GroundwaveField -Frequency 100kHz -Ground Sea, WetGround -Distance 50..1000:50 } }
    @{ Name = 'night'; Title = 'Night sky wave: field strength against time after sunset'; Results = { Get-NightSkywaveField -Frequency 999kHz -Distance 300, 900 -HoursAfterSunset 0..6 -WarningAction Ignore } }
    @{ Name = 'terrain'; Title = 'Terrain profile and radio horizons'; Results = { Get-PathGeometry -TerrainProfile $Ridges -TxHeight 30 -RxHeight 20 -WarningAction Ignore } }
    @{
        Name = 'loss'; Title = 'Transmission loss not exceeded for a percentage of time'
        Results = { Get-TroposcatterLoss -Distance 250 -Frequency 2GHz -TxGain 40 -RxGain 40 -Climate Desert -Percent 20, 50, 80, 90, 99, 99.9, 99.99 }
    }
    @{ Name = 'fades'; Title = 'Duration of night-time fades and excesses'; Results = { Get-FadeDurationDistribution -Band LF, MF } }
    @{ Name = 'delays'; Title = 'Delay profile'; Results = { Get-MultipathProfile -Frequency 700kHz -Distance 200 -Ground WetGround -WarningAction Ignore } }
    @{ Name = 'modes'; Title = 'Delay profile'; Results = { Get-SkywaveMode @Circuit -UtcHour 12, 22 -Frequency 10.1 } }
    @{ Name = 'antenna'; Title = 'Antenna gain, dBi'; Results = { Get-HfAntennaGain 'HR 4/4/0.5' -Frequency 11.8 -Elevation 0..90:5 -Azimuth 0..340:20 } }
)
