<#
.SYNOPSIS
A day in March on the circuit from London to New York: the MUFs, and the best of five bands for 400 W of SSB.
#>
[hashtable] $circuit = @{ From = 'IO91wm'; To = '40.7,-74.0'; Month = 3; SunspotNumber = 90 }

Get-HfMuf @circuit | Format-Table

[hashtable] $stations = @{ Power = '400W'; TxAntenna = '6dBi'; RxAntenna = '6dBi'; Service = 'SsbAmateur'; Noise = 'Rural' }
Find-HfFrequency @circuit @stations -Name 'London to New York' -Frequency 3.7, 7.1, 14.2, 18.1, 21.2 -Top 1 |
    Get-HfReliability | Format-Table
