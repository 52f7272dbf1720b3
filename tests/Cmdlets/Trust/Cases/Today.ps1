# The cases and values of the daily ionosphere, space weather and sporadic E. Cases.ps1 says what they are for.

$Cases += & {
    $daily = 'Ionosphere', 'Ap', 'Kp', 'Sounding', 'XrayFlux', 'DrapPath'

    # The first case of each cmdlet that has an ionosphere, on a date.
    foreach ($command in (Get-Module ItuPropagation).ExportedCmdlets.Values.Where({ $_.Parameters.ContainsKey('DrapPath') }).Name) {
        $first = $Cases.Where({ $_.Command -eq $command }, 'First')[0]
        $dated = $first.Arguments.Clone()
        $dated.Remove('Month')
        $dated.Time = '2026-03-21'
        Case $command dated $dated -Piped $first.Piped -Then $first.Then -Only $daily
    }

    $path = @{ From = '40.4,-3.7'; To = '52.5,13.4'; Frequency = 28; Power = 700 }
    Case Get-SporadicE given ($path + @{ FoEs = 6 })
    Case Get-SporadicE length @{ Distance = 1200; Frequency = 28; FoEs = 6 } -Only Distance
    if (-not $NoItuData) {
        Case Get-SporadicE maps ($path + @{ Month = 6; UtcHour = 14; SunspotNumber = 90 })
        Case Get-SporadicE place @{ Position = '52.5,13.4'; Month = 6; UtcHour = 14; SunspotNumber = 90 } -Only Position
    }
    Case Get-SpaceWeather file @{ Path = 'kp.json' }
    Case Get-SpaceWeather literal @{ LiteralPath = 'kp.json' } -Only LiteralPath
    Case Import-IonosondeData file @{ Path = 'soundings.csv' } -Then { process { $_.FoF2MHz } }
    Case Import-IonosondeData literal @{ LiteralPath = 'soundings.csv' } -Only LiteralPath
    Case Import-IonosondeData unplaced @{ Path = 'unplaced.csv'; Position = '50,9' } -Then { process { $_.Position } } -Only Position
    $scoring = 'Ionosphere', 'SunspotNumber', 'Ap', 'Kp', 'Sounding', 'LeaveOut', 'HoursAhead'
    Case Measure-PredictionError soundings @{ Path = 'soundings.csv'; SunspotNumber = 90 } -Only $scoring
}

$Values += @{
    Ap = 150; Kp = 8; XrayFlux = 'X5'; DrapPath = 'drap.txt'; HoursAhead = 1
    Sounding = @{ Position = '48,6'; Time = '2026-03-21 05:00'; FoF2MHz = 2.5 }
    'Get-SporadicE/Frequency' = 50; 'Get-SporadicE/Distance' = 1500; 'Get-SporadicE/TxGain' = 9; 'Get-SporadicE/OpeningField' = -10; FoEs = 9
    'Get-SpaceWeather/Path' = 'more-kp.json'; 'Get-SpaceWeather/LiteralPath' = 'more-kp.json'; 'Get-SpaceWeather/Time' = '2026-03-21 13:00'
    'Import-IonosondeData/Path' = 'more-soundings.csv'; 'Import-IonosondeData/LiteralPath' = 'more-soundings.csv'
}

$Unswept += @{ 'Update-SpaceWeather' = 'Uri', 'TimeLimit', 'Force' }

$absorption = 'a flare absorbs, and moves no MUF'
$MayIdle += @{ 'Get-HfMuf*/XrayFlux' = $absorption; 'Get-HfMuf*/DrapPath' = $absorption }
if ($NoItuData) {
    foreach ($name in 'Position', 'Time', 'TimeZone', 'Month', 'UtcHour', 'SunspotNumber') { $NeverMoves["Get-SporadicE/$name"] = 'it needs the maps' }
}

$Followers += @{ 'Get-SpaceWeather' = 'None'; 'Import-IonosondeData' = 'None' }
