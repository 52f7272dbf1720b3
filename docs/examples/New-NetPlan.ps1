<#
.SYNOPSIS
Takes a net from a table of stations to a channel plan in a workbook.

.DESCRIPTION
The table has the columns Name, Position, Power, Antenna and ReportsTo. Each station that reports to another gets a link to
it and one back, all of which may be on the air at once. The workbook can be edited, and checked again with
Import-PropagationCase plan.xlsx | Test-HfFrequencyPlan.

.EXAMPLE
./New-NetPlan.ps1 -StationPath stations.csv -PlanPath plan.xlsx -Month 1, 2 -SunspotNumber 70
#>
param(
    [string] $StationPath = (Join-Path $PSScriptRoot 'stations.csv'),
    [string] $PlanPath = 'plan.xlsx',
    # The channels that the licence grants.
    [string[]] $Frequency = ('2.1..5.9:0.2', '6.3..12.3:0.5'),
    [int[]] $Month = 3,
    [double[]] $SunspotNumber = 70,
    [double] $RequiredReliability = 80,
    [switch] $Force
)

$ErrorActionPreference = 'Stop'
[psobject[]] $stations = Import-PropagationCase $StationPath

[psobject[]] $links = foreach ($superior in $stations.ReportsTo | Where-Object { $_ } | Select-Object -Unique) {
    $stations | Where-Object { $_.Name -eq $superior -or $_.ReportsTo -eq $superior } | Get-HfNetLink -Hub $superior
}

[hashtable] $need = @{ Frequency = $Frequency; Month = $Month; SunspotNumber = $SunspotNumber; RequiredReliability = $RequiredReliability; Noise = 'Rural' }

# If the stations took turns on shared channels, this many would do.
[psobject] $shared = $links | Find-HfChannelSet @need

[psobject[]] $plan = $links | New-HfFrequencyPlan @need -BlockHours 4
$plan | Export-PropagationResult $PlanPath -Force:$Force

[pscustomobject]@{
    Links        = $links.Count
    Needs        = $plan.Count
    NeedsMet     = @($plan | Where-Object IsMet).Count
    IsProvenBest = $plan[0].PlanMetHours -eq $plan[0].PlanBoundHours
    ChannelsUsed = @($plan.FrequencyMHz | Where-Object { $_ } | Sort-Object -Unique).Count
    IfSharedMHz  = $shared.ChannelsMHz
    Workbook     = (Resolve-Path -LiteralPath $PlanPath).ProviderPath
}
