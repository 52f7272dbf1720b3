<#
.SYNOPSIS
Proposes moves that end a broadcaster's worst collisions, as a workbook and a page of maps.

.DESCRIPTION
It writes collisions.xlsx, proposals.xlsx, proposed.txt, which is the schedule with the moves made, and proposals.html, which
has each moved row's target before and after. Rows stay within their bands. This is not ITU's official analysis.

.EXAMPLE
./Get-CollisionReport.ps1 -SchedulePath A26all00.TXT -Month 7 -SunspotNumber 70 -Broadcaster BBC
#>
param(
    [string] $SchedulePath = (Join-Path $PSScriptRoot 'season/B26.txt'),
    # The moves are judged in all of these. A row's maps are for the first in which it is on the air.
    [int[]] $Month = 3,
    [double] $SunspotNumber = 90,
    # The default is the one that loses most hours to other managers.
    [string] $Broadcaster,
    # Lets every broadcaster's rows move.
    [switch] $WholeSeason,
    [int] $MostMoves = 20,
    [string] $Folder = '.',
    [switch] $Force
)

$ErrorActionPreference = 'Stop'
[hashtable] $when = @{ Month = $Month; SunspotNumber = $SunspotNumber }
[string] $page = Join-Path (Convert-Path -LiteralPath $Folder) 'proposals.html'
if (-not $Force -and (Test-Path -LiteralPath $page)) { throw "'$page' exists already. Add -Force to replace it." }

function Get-WorstLoser([psobject[]] $Collisions) {
    [hashtable] $lost = @{}
    foreach ($pair in $Collisions) {
        $lost["$($pair.Broadcaster)"] += $pair.IsSameManager ? 0 : $pair.LostHoursPerWeek
        $lost["$($pair.OtherBroadcaster)"] += $pair.IsSameManager ? 0 : $pair.OtherLostHoursPerWeek
    }
    ($lost.GetEnumerator() | Sort-Object Value, Key -Descending)[0].Key
}

function Measure-Loss([psobject[]] $Collisions) {
    [double] ($Collisions | Measure-Object TotalLostHoursPerWeek -Sum)?.Sum
}

function ConvertTo-HtmlText([string] $Text) { [Net.WebUtility]::HtmlEncode($Text) }

# The test points of some rows, against noise and the rest of a schedule, by each row's line in the file.
function Get-Target([psobject[]] $Rows, [psobject[]] $Schedule) {
    $Rows | Select-Object *, @{ Name = 'Line'; Expression = { "$($_.SourceLine)" } } |
        Get-HfServiceCoverage @when -Schedule $Schedule -Detail Point -WarningAction Ignore |
        Group-Object Line -AsHashTable -AsString
}

# A map as an image within the page, so that the page is one file.
function ConvertTo-MapImage([psobject[]] $Points, [string] $Title) {
    [string] $file = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).svg"
    $Points = $Points.Where({ $_.Month -eq $Points[0].Month })
    $Title += ', mean reliability {0:0}%' -f ($Points | Measure-Object OverallReliabilityPercent -Average).Average
    try {
        $Points | Export-PropagationChart $file -Value OverallReliabilityPercent -Level 10, 30, 50, 70, 90 -Title $Title
        [string] $data = [Convert]::ToBase64String([IO.File]::ReadAllBytes($file))
        "<img alt=`"$(ConvertTo-HtmlText $Title)`" src=`"data:image/svg+xml;base64,$data`">"
    }
    finally { Remove-Item -LiteralPath $file -ErrorAction Ignore }
}

function ConvertTo-Section([psobject] $Row, [psobject[]] $Before, [psobject[]] $After) {
    [string] $service = "$($Row.Broadcaster) $($Row.Id): $($Row.SiteCode) to $($Row.Zones), $($Row.StartUtc)-$($Row.StopUtc) UTC"
    [string] $gain = 'From {0} to {1} kHz. Hours gained a week on all sides: {2:0.0} between managers, {3:0.0} within its own.' -f
    $Row.OldFrequencyKHz, $Row.FrequencyKHz, $Row.GainedHoursPerWeek, $Row.SameManagerGainedHoursPerWeek
    $gain += ' Its own service {0:gains 0.0;loses 0.0;gains 0.0}.' -f $Row.OwnGainedHoursPerWeek
    "<section><h2>$(ConvertTo-HtmlText $service)</h2><p>$gain</p>"
    "<p><b>Helps</b> $(ConvertTo-HtmlText ($Row.Helps ?? 'nobody else')). <b>Hurts</b> $(ConvertTo-HtmlText ($Row.Hurts ?? 'nobody')).</p>"
    if ($Before) {
        ConvertTo-MapImage $Before "Before: $($Row.OldFrequencyKHz) kHz"
        ConvertTo-MapImage $After "After: $($Row.FrequencyKHz) kHz"
    }
    else { '<p>It is not on the air in these months, and moves with the rest of its emission.</p>' }
    '</section>'
}

[psobject[]] $season = Import-HfSchedule $SchedulePath
[hashtable] $only = $Broadcaster ? @{ Broadcaster = $Broadcaster } : @{}
[psobject[]] $before = @($season | Get-HfCollision @when @only)
if (-not $before) { return Write-Warning 'There are no collisions to report.' }
if (-not $Broadcaster -and -not $WholeSeason) {
    $Broadcaster = $only.Broadcaster = Get-WorstLoser $before
    $before = $before.Where({ $Broadcaster -in $_.Broadcaster, $_.OtherBroadcaster })
}

[psobject[]] $proposed = $season | Optimize-HfSchedule @when @only -SameBand -MaxMoves $MostMoves
[psobject[]] $moves = @($proposed | Where-Object IsMoved | Sort-Object GainedHoursPerWeek -Descending -Stable)
[psobject[]] $after = @($proposed | Get-HfCollision @when @only)

$before | Export-PropagationResult (Join-Path $Folder 'collisions.xlsx') -Force:$Force
$proposed | Export-HfSchedule (Join-Path $Folder 'proposed.txt') -Force:$Force
$moves | Select-Object Id, Broadcaster, FrequencyManager, SiteCode, StartUtc, StopUtc, Days, Zones, OldFrequencyKHz, FrequencyKHz,
GainedHoursPerWeek, SameManagerGainedHoursPerWeek, OwnGainedHoursPerWeek, OldMeanReliabilityPercent, MeanReliabilityPercent, Helps, Hurts |
    Export-PropagationResult (Join-Path $Folder 'proposals.xlsx') -Force:$Force

[string[]] $sections = if ($moves) {
    [hashtable] $old = Get-Target ($season | Where-Object SourceLine -In $moves.SourceLine) $season
    [hashtable] $new = Get-Target $moves $proposed
    foreach ($row in $moves) { ConvertTo-Section $row $old["$($row.SourceLine)"] $new["$($row.SourceLine)"] }
}
[string] $title = ConvertTo-HtmlText "Proposed moves for $($Broadcaster ? $Broadcaster : 'the whole season')"
[string] $summary = 'Month {0}, R12 {1}. Rows moved: {2}. The hours that the season loses between managers go from {3:N1} to {4:N1} a week.' -f
($Month -join ', '), $SunspotNumber, $moves.Count, $proposed[0].OldSeasonLostHoursPerWeek, $proposed[0].SeasonLostHoursPerWeek
Set-Content -LiteralPath $page @"
<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>$title</title>
<style>
body { font: 15px/1.4 system-ui, sans-serif; max-width: 90em; margin: 1.5em auto; padding: 0 1em; color: #222; background: #fff }
section { border-top: 1px solid #ccc; break-inside: avoid } p { margin: .3em 0 } img { width: 49%; vertical-align: top }
</style>
<h1>$title</h1>
<p>$summary</p>
<p>The maps show the reliability against noise and the rest of the schedule. This is not ITU's official analysis.</p>
$($sections -join "`n")
</html>
"@

[pscustomobject]@{
    Broadcaster      = $Broadcaster
    Moves            = $moves.Count
    CollisionsBefore = $before.Count
    CollisionsAfter  = $after.Count
    LostHoursBefore  = Measure-Loss $before
    LostHoursAfter   = Measure-Loss $after
}
