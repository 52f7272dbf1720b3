<#
.SYNOPSIS
Draws the chart and the two maps that the README shows.

.EXAMPLE
./docs/examples/ReadmePictures.ps1 -Folder docs/images
#>
param(
    [string] $Folder = '.',
    # The spacing of the world's grid and of the regional map's radials, in degrees.
    [double] $Step = 2
)

[hashtable] $station = @{ From = 'London'; Month = 3; SunspotNumber = 90; Power = '100W'; Service = 'Cw'; ErrorAction = 'Stop' }
[string[]] $files = 'reliability.svg', 'coverage.svg', 'groundwave.svg' | ForEach-Object { Join-Path $Folder $_ }

Get-HfReliability @station -To 'New York' -Frequency 3.6, 5.4, 7.1, 10.1, 14.2, 18.1, 21.2, 24.9, 28.5 |
    Export-PropagationChart $files[0] -Title 'London to New York: usable days by hour and frequency' -Force

Get-HfCoverage @station -UtcHour 18 -Frequency 14.2 -Step $Step |
    Export-PropagationChart $files[1] -Title 'Where London is heard' -Contour -Force

[hashtable] $mast = @{ From = 'Utrecht'; Frequency = '675kHz'; Power = '20kW'; Ground = 'WetGround'; ErrorAction = 'Stop' }
Get-GroundwaveCoverage @mast -FieldStrength 74, 66, 60, 54 -Step $Step |
    Export-PropagationChart $files[2] -Title 'The ground wave of an MF station' -Contour -Force

Get-Item -LiteralPath $files
