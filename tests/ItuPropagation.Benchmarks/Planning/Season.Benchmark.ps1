# A real season: all its collisions in one month, the best moves, and the best channels for single requirements.
. "$PSScriptRoot/../Common.ps1"

[string] $path = $env:ITU_PROPAGATION_PEER_SCHEDULE ?? ($env:ITU_PROPAGATION_SHARED ? "$env:ITU_PROPAGATION_SHARED/samples/schedules/A26all00.TXT" : '')
if (-not $path) { return "Skipped. Name a summer season's schedule with -Peer 'Schedule=A26all00.TXT'." }

function Measure-Step([string] $Name, [scriptblock] $Step) {
    [psobject] $time = Measure-Best { $script:result = @(& $Step) } -Runs 1
    '{0,-52} {1,7} {2,9:0.0} {3,6:0.0} {4,8:0}' -f $Name, $result.Count, $time.Elapsed, $time.Cpu, ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)
}

[hashtable] $when = @{ Month = 7; SunspotNumber = 70 }
'{0,-52} {1,7} {2,9} {3,6} {4,8}' -f 'July, R12 70', 'Results', 'Elapsed s', 'CPU s', 'Peak MB'
Measure-Step 'Import' { Import-HfSchedule $path -WarningAction Ignore }
[psobject[]] $season = $result
Measure-Step 'Collisions' { $season | Get-HfCollision @when }
[psobject[]] $collisions = $result
Measure-Step 'Overlaps' { $season | Get-HfCollision -OverlapOnly }

function Format-Loss([string] $Name, [psobject[]] $Pairs) {
    [double[]] $hours = 0, 0
    foreach ($pair in $Pairs) { $hours[[int] $pair.IsSameManager] += $pair.TotalLostHoursPerWeek }
    '{0}: {1:N0} h a week are lost between managers, and {2:N0} h within them.' -f $Name, $hours[0], $hours[1]
}

# The most that any moved row loses of either figure for its reliability against noise.
function Get-WorstFall([psobject[]] $Moved) {
    [psobject[]] $before = $season | Where-Object Id -In $Moved.Id | Get-HfServiceCoverage @when -WarningAction Ignore
    [psobject[]] $after = $Moved | Get-HfServiceCoverage @when -WarningAction Ignore
    [double[]] $falls = foreach ($index in 0..($after.Count - 1)) {
        $before[$index].ReliabilityPercent - $after[$index].ReliabilityPercent
        $before[$index].MeanReliabilityPercent - $after[$index].MeanReliabilityPercent
    }
    ($falls | Measure-Object -Maximum).Maximum
}

# Each plan is scored afresh from its exported file.
[string[]] $scores = Format-Loss 'As given' $collisions
[string] $exported = [IO.Path]::GetTempFileName()
foreach ($moves in 100, 330) {
    Measure-Step "Optimize, $moves moves within their bands" { $season | Optimize-HfSchedule @when -SameBand -MaxMoves $moves }
    $result | Export-HfSchedule $exported -Force -WarningAction Ignore
    [psobject[]] $moved = $result | Where-Object IsMoved
    [psobject[]] $again = Import-HfSchedule $exported -ReferencePath (Split-Path (Resolve-Path $path)) -WarningAction Ignore
    $scores += Format-Loss "$($moved.Count) rows moved" ($again | Get-HfCollision @when)
    $scores += '    No row loses over {0:0.00} points of reliability.' -f (Get-WorstFall $moved)
}
Remove-Item $exported

# The requirement of the worst collision, and two from further down the list.
[string[]] $ids = $collisions[0, ($collisions.Count / 4), ($collisions.Count / 2)].Id
foreach ($row in $season.Where({ $_.Id -in $ids })) {
    Measure-Step "Channels: $($row.StartUtc)-$($row.StopUtc) to $($row.Zones)" { $row | Find-HfFrequency -Schedule $season @when }
}

''
$scores
