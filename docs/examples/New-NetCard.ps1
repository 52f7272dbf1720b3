<#
.SYNOPSIS
Takes a net from the names of its towns to a card for the wall.

.DESCRIPTION
Every station can talk to every other, both ways on one channel. The script finds the best few channels of the licence for
the whole year, and writes the card, which prints a month on a page, and the same as a workbook. It gives what each further
channel would buy.

.EXAMPLE
./New-NetCard.ps1 -Town Juba, Wau, Malakal -MaxChannels 4 -Year 2027
#>
param(
    [string[]] $Town = ('Juba', 'Torit', 'Yei', 'Bor, SS', 'Rumbek', 'Wau', 'Malakal', 'Yambio'),
    [string] $TimeZone = 'Africa/Juba',
    [string] $Title = 'Field net',
    # The channels that the licence grants.
    [string[]] $Frequency = ('2.15..4.85:0.3', '5.25..11.85:0.6'),
    [int] $MaxChannels = 5,
    [int] $Year = [datetime]::UtcNow.Year,
    [int[]] $Month = 1..12,
    [string] $CardPath = 'card.html',
    [string] $WorkbookPath = 'card.xlsx',
    [switch] $Force
)

$ErrorActionPreference = 'Stop'

[psobject[]] $links = $Town | Get-HfNetLink -Power 125W -Antenna 'Dipole height=8m' -Noise Rural

# The 15th stands for its month, and its date gives the sunspot number.
[hashtable] $need = @{
    Time                = $Month.ForEach({ '{0}-{1:00}-15' -f $Year, $_ })
    Frequency           = $Frequency
    Service             = 'Ssb'
    RequiredReliability = 80
    TwoWay              = $true
}

[psobject[]] $hours = $links | Find-HfChannelSet @need -MaxChannels $MaxChannels -Table
$hours | Export-HfNetCard $CardPath -TimeZone $TimeZone -Title $Title -Force:$Force
$hours | Export-HfNetCard $WorkbookPath -TimeZone $TimeZone -Title $Title -Force:$Force

$links | Find-HfChannelSet @need -MaxChannels ($MaxChannels + 2) -TradeOff -WarningAction Ignore
