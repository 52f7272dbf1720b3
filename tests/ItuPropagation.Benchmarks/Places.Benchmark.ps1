# What a place name costs: the first, which loads the gazetteer, and each later one against coordinates.
. "$PSScriptRoot/Common.ps1"

function Measure-Parse([string[]] $Texts) {
    [Diagnostics.Stopwatch] $clock = [Diagnostics.Stopwatch]::StartNew()
    foreach ($text in $Texts) { $null = [ItuPropagation.Geodesy.Position]::Parse($text) }
    $clock.Elapsed.TotalMilliseconds / $Texts.Count
}

$null = Measure-Parse 'IO91wm'
[long] $bytesBefore = [GC]::GetTotalMemory($true)
[double] $firstMs = 1000 * (Measure-Best { [ItuPropagation.Geodesy.Position]::Parse('London') } -Runs 1).Cpu
[double] $megabytes = ([GC]::GetTotalMemory($true) - $bytesBefore) / 1e6
'The first name takes {0:0} ms of CPU, and the gazetteer holds {1:0.0} MB' -f $firstMs, $megabytes

[object[]] $places = Get-RadioPlace 'B*'
[double] $coordinatesMs = Measure-Parse $places.ForEach({ "$($_.LatitudeDeg),$($_.LongitudeDeg)" })
[double] $newMs = Measure-Parse $places.Position
[double] $repeatedMs = Measure-Parse $places.Position
'A new place takes {0:0.0} times as long as coordinates, and a repeated one {1:0.0} times' -f ($newMs / $coordinatesMs), ($repeatedMs / $coordinatesMs)
