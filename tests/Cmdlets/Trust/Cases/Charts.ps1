# The cases and values of charts. Cases.ps1 says what they are for.

$Cases += & {
    $day = { Get-HfReliability '40.4,-3.7' '52.5,13.4' 7.1, 14.2 -Month 3 -UtcHour 10..13 -SunspotNumber 90 }
    Case Show-HfPrediction plain @{} -Piped $day
    Case Export-PropagationChart plain @{ Path = 'chart.svg'; Force = $true } -Piped $day -Then { Get-Content chart.svg -Raw }

    $grid = { Get-HfCoverage '40.4,-3.7' -Frequency 14.2 -Month 3 -UtcHour 14 -SunspotNumber 90 -South 50 -North 55 -West 10 -East 15 }
    $map = @{ Path = 'map.svg'; Force = $true }
    Case Export-PropagationChart map $map -Piped $grid -Then { Get-Content map.svg -Raw } -Only Projection, Contour, Level, NoBorders

    $file = @{ Path = 'map.geojson'; Force = $true }
    Case Export-PropagationGeoJson plain $file -Piped $grid -Then { Get-Content map.geojson -Raw }
    Case Export-PropagationGeoJson bands ($file + @{ Contour = $true }) -Piped $grid -Then { Get-Content map.geojson -Raw } -Only Value, Level
}

$Values += @{
    Title                       = 'Another title'
    'Export-Propagation*/Level' = 42
}
