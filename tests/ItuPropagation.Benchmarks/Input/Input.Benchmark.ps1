# What it costs to take input: CPU time for each object, beside a built copy of another release if -Peer 'Release=folder' names one.
. (Join-Path $PSScriptRoot '../Common.ps1')

[string] $measure = {
    param([string] $Folder)
    Import-Module (Join-Path $Folder 'ItuPropagation.psd1')
    $WarningPreference = 'SilentlyContinue'
    [Random] $random = [Random]::new(12)
    [psobject[]] $links = foreach ($i in 1..20000) {
        [pscustomobject]@{ Distance = 100 + 900 * $random.NextDouble(); Frequency = 2000.0; TxGain = 40.0; RxGain = 38.0; Climate = $i % 7 }
    }
    [psobject[]] $circuits = foreach ($i in 1..5000) {
        [pscustomobject]@{ Name = "L$i"; From = 'IO91'; To = 'FN30'; Frequency = 3 + $i % 20; Month = 3; UtcHour = $i % 24; SunspotNumber = 90 }
    }
    [psobject[]] $rows = $circuits | ConvertTo-Csv | ConvertFrom-Csv
    [psobject[]] $results = $circuits | Get-HfReliability
    [psobject[]] $fields = Get-GroundwaveField 0.7 (60..1059) -Ground WetGround
    [System.Collections.Specialized.OrderedDictionary] $works = [ordered]@{
        'Objects into Get-TroposcatterLoss'       = 20000, { $links | Get-TroposcatterLoss }
        'CSV rows into Get-HfReliability'         = 5000, { $rows | Get-HfReliability }
        'Results into Get-SkywaveFieldStrength'   = 5000, { $results | Get-SkywaveFieldStrength }
        'Ground waves into Get-CompositeField'    = 1000, { $fields | Get-CompositeField }
        'Separate typed calls'                    = 1000, { foreach ($i in 1..1000) { Get-HfReliability IO91 FN30 14 -Month 3 -UtcHour 12 -SunspotNumber 90 } }
        'Separate calls with one piped row'       = 1000, { foreach ($i in 1..1000) { $rows[$i] | Get-HfReliability } }
    }
    foreach ($name in $works.Keys) {
        [int] $count, [scriptblock] $work = $works[$name]
        [double[]] $times = foreach ($run in 1..9) {
            [timespan] $start = [Environment]::CpuUsage.TotalTime
            $null = & $work
            ([Environment]::CpuUsage.TotalTime - $start).TotalMicroseconds / $count
        }
        "$name|$(($times | Select-Object -Last 5 | Sort-Object)[2])"
    }
}

function Measure-Release([string] $Folder) {
    [string] $pwsh, [string[]] $words = @(Get-PwshCommand) + '-NoProfile', '-Command', "& { $measure } '$($Folder.Replace("'", "''"))'"
    & $pwsh @words | ConvertFrom-Csv -Delimiter '|' -Header Work, Microseconds
}

[psobject[]] $ours = Measure-Release $Root
[psobject[]] $theirs = $env:ITU_PROPAGATION_PEER_RELEASE ? (Measure-Release $env:ITU_PROPAGATION_PEER_RELEASE) : @()
'Median of five warm runs, in microseconds of CPU time for each object'
for ([int] $i = 0; $i -lt $ours.Count; $i++) {
    [string] $line = '{0,-40} {1,7:0.0}' -f $ours[$i].Work, [double] $ours[$i].Microseconds
    if ($theirs) {
        $line += '   the other release {0,7:0.0}, {1:0.00} times as long' -f [double] $theirs[$i].Microseconds, ($theirs[$i].Microseconds / $ours[$i].Microseconds)
    }
    $line
}
