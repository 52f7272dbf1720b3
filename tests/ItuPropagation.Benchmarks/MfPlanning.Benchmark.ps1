# LF and MF planning on a whole band and a map of full size, each against as many single sky-wave paths as there are stations.
# The stations are the FCC's if ITU_PROPAGATION_SHARED has them, and else as many made-up ones.
. "$PSScriptRoot/Common.ps1"
$WarningPreference = 'SilentlyContinue'

function New-Station([string] $Name, [string] $From, [double] $FrequencyKHz, [double] $PowerKw, [string] $Class) {
    [pscustomobject]@{
        Name = $Name; From = $From; Frequency = $FrequencyKHz / 1000; Class = $Class
        CymomotiveForce = 300 * [Math]::Sqrt($PowerKw); MonopoleHeight = '90deg'
    }
}

function Get-Station {
    [string] $list = "$env:ITU_PROPAGATION_SHARED/samples/mf/fcc-am-band-2026-08.csv"
    if (Test-Path $list) {
        return Import-Csv $list | Where-Object { $_.country -eq 'US' -and $_.status -eq 'LIC' -and [double] $_.erp_night -gt 0 } |
            ForEach-Object { New-Station $_.call "$($_.lat),$($_.lon)" $_.freq $_.erp_night $_.class }
    }

    [random] $random = [random]::new(1)
    1..3797 | ForEach-Object { New-Station "S$_" "$(30 + 18 * $random.NextDouble()),$(-120 + 45 * $random.NextDouble())" (10 * $random.Next(54, 161)) 1 B }
}

# Zones of one degree by two with zigzag sides, from 14 to 70 N and 130 to 52 W: about as many pieces as m3.seq has.
function Write-Map([string] $M3Path, [string] $GeoJsonPath) {
    [double[]] $values = 0.5, 1, 2, 4, 8, 15, 30
    [Collections.Generic.List[string]] $pieces = @()
    [string[]] $features = foreach ($south in 7..34 | ForEach-Object { 2 * $_ }) {
        [double[]] $latitudes = 0..100 | ForEach-Object { $south + $_ / 50 }
        [double[]] $shifts = $latitudes | ForEach-Object { [Math]::Round(0.4 * [Math]::Abs([Math]::IEEERemainder($_, 1)), 4) }
        foreach ($west in -130..-52) {
            [double] $here = $values[(3 * ($west + 131) + $south) % 7]
            [double] $before = $values[(3 * ($west + 130) + $south) % 7]
            foreach ($i in 0, 25, 50, 75) {
                $pieces.Add("1 $($latitudes[$i]) $(-$west - $shifts[$i]) $($latitudes[$i + 25]) $(-$west - $shifts[$i + 25]) $here $before")
            }
            [string[]] $ring = @(foreach ($i in 0..100) { "[$($west + 1 + $shifts[$i]),$($latitudes[$i])]" })
            $ring += foreach ($i in 100..0) { "[$($west + $shifts[$i]),$($latitudes[$i])]" }
            '{"type":"Feature","properties":{"gnd_cond":' + $here + '},"geometry":{"type":"Polygon","coordinates":[[' + ($ring -join ',') + ']]}}'
        }
    }
    Set-Content $M3Path ($pieces + '9998 1 1 1 1 1 1')
    Set-Content $GeoJsonPath ('{"type":"FeatureCollection","features":[' + ($features -join ',') + ']}')
}

[IO.DirectoryInfo] $folder = [IO.Directory]::CreateTempSubdirectory()
try {
    [string] $m3, [string] $polygons = "$folder/m3.seq", "$folder/zones.geojson"
    Write-Map $m3 $polygons
    [object[]] $all = Get-Station
    [hashtable] $site = @{ From = '40.85,-96.68'; Power = '1kW'; MonopoleHeight = '90deg'; Station = $all; Rule = 'Fcc' }
    [hashtable] $grid = @{ Frequency = '1400kHz'; Period = 'Night'; South = 39; North = 42.98; West = -98.7; East = -94.72; Step = 0.02 }
    [Collections.IDictionary] $runs = [ordered]@{
        "$($all.Count) single paths"             = { $all | Get-NightSkywaveField -To $site.From -Method FCC }
        "Night limits of $($all.Count) stations" = { $all | Get-MfInterference -Station $all -Rule Fcc }
        '117 channels, one ground'               = { Find-MfFrequency @site -Conductivity 8mS/m }
        '117 channels, M3'                       = { Find-MfFrequency @site -GroundMap $m3 }
        '117 channels, GeoJSON'                  = { Find-MfFrequency @site -GroundMap $polygons }
        '200 x 200 at night, M3'                 = { Get-MfCoverage @site @grid -GroundMap $m3 }
        '200 x 200 at night, GeoJSON'            = { Get-MfCoverage @site @grid -GroundMap $polygons }
        '200 x 200 by day, M3'                   = { Get-MfCoverage @site @grid -GroundMap $m3 -Period Day }
    }

    [double] $unitSeconds = 0
    foreach ($name in $runs.Keys) {
        [psobject] $first = Measure-Best $runs[$name] -Runs 1
        [psobject] $best = Measure-Best $runs[$name] -Runs 2
        if ($unitSeconds -eq 0) { $unitSeconds = $best.Cpu }
        '{0,-30} first {1,5:0.00} s ({2,5:0.00} of CPU), then {3,5:0.00} s ({4,5:0.00} of CPU), {5,4:0.0} times the single paths' -f
        $name, $first.Elapsed, $first.Cpu, $best.Elapsed, $best.Cpu, ($best.Cpu / $unitSeconds)
    }
}
finally { $folder.Delete($true) }
