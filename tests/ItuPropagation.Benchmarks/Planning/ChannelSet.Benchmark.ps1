# The best few channels of a regional net: 8 stations, 56 links, 12 months of 24 hours, and a pool of 21 channels.
. "$PSScriptRoot/../Common.ps1"

[psobject[]] $links = Import-Csv (Join-Path $Root 'tests/Cmdlets/Planning/nvis-links.csv')
[hashtable] $need = @{
    Month = 1..12; SunspotNumber = 60; Noise = 'Rural'; WarningAction = 'Ignore'
    Frequency = 1.85, 2.15, 2.45, 2.75, 3.15, 3.45, 3.85, 4.45, 4.85, 5.25, 5.75, 6.25, 6.85, 7.45, 7.95, 8.55, 9.15, 9.85, 10.55, 11.15, 11.85
}

function Measure-Step([string] $Name, [hashtable] $Options) {
    [psobject] $time = Measure-Best { $script:result = @($links | Find-HfChannelSet @need @Options) } -Runs 1
    '{0,-34} {1,9:0.00} {2,6:0.00} {3,7}' -f $Name, $time.Elapsed, $time.Cpu, ($result.IsProven -notcontains $false)
}

'{0,-34} {1,9} {2,6} {3,7}' -f 'With the predictions', 'Elapsed s', 'CPU s', 'Proven'
Measure-Step 'The best five, first call' @{ MaxChannels = 5 }
Measure-Step 'The best five' @{ MaxChannels = 5 }
Measure-Step 'The trade-off' @{ TradeOff = $true }
$need.Frequency = '2..12:0.2'
Measure-Step 'The best eight of 51' @{ MaxChannels = 8 }
