# The cases and values of the HF cmdlets and the planners of nets. Cases.ps1 says what they are for.

$Cases += & {
    $time = @{ Month = 3; UtcHour = 14; SunspotNumber = 90 }
    $circuit = $time + @{ From = '40.4,-3.7'; To = '52.5,13.4'; Power = 700 }
    $beams = @{ TxAntenna = 'Dipole height=19m design=14'; RxAntenna = 'Dipole height=19m design=14' }
    $digital = @{ From = '5.6,-0.2'; Month = 3; UtcHour = 20; SunspotNumber = 120; Power = 1e4; TimeWindow = 30; FrequencyWindow = 50 }
    $echoing = @{ Frequency = 9.1; TimeWindow = 0.1; AmplitudeRatio = 6 }
    Case Get-HfMuf plain $circuit
    Case Get-HfMuf beams ($circuit + @{ TxAntenna = 'HR 2/2/0.5'; Frequency = 20 })
    foreach ($command in 'Get-SkywaveFieldStrength', 'Get-SkywaveMode', 'Get-HfReliability') {
        Case $command plain ($circuit + @{ Frequency = 14.2 })
        Case $command beams ($circuit + $beams + @{ Frequency = 14.2 })
    }
    Case Get-HfReliability long ($time + @{ From = '51.5,-0.1'; To = '-33.9,151.2'; Frequency = 14.2; Power = 1e3 }) -Only LongPath
    Case Get-HfReliability digital ($digital + @{ To = '-1.3,36.8'; Frequency = 15 }) -Only TimeWindow, FrequencyWindow
    Case Get-HfReliability echoes ($circuit + $echoing) -Only RequiredSir, AmplitudeRatio
    $nearby = $time + @{ From = '40.4,-3.7'; Frequency = 2.5; Power = 20; RequiredSnr = 0 }
    $far = @{ From = '-32,116'; To = '28,-81'; Month = 2; UtcHour = 22; SunspotNumber = 90; Frequency = 14.1; Power = 1e4 }
    Case Get-HfReliability near ($nearby + @{ To = '40.7,-3.7' }) -Only Ground
    Case Get-HfCoverage near ($nearby + @{ South = 40.7; North = 40.7; West = -3.7; East = -3.7 }) -Only Ground
    Case Get-HfCoverage best @{
        From = '52,13'; Month = 1; UtcHour = 3; SunspotNumber = 10; Frequency = 7, 28; Service = 'Ft8'; Noise = 'Rural'
        Best = $true; South = 53; North = 53; West = 13; East = 13
    } -Only Criterion
    Case Get-HfReliability far $far -Only BothPaths
    Case Get-HfCoverage far @{ From = '-32,116'; Month = 2; UtcHour = 22; SunspotNumber = 90; Frequency = 14.1; South = 28; North = 28; West = -81; East = -81 } -Only BothPaths
    Case Get-SkywaveFieldStrength far $far -Only BothPaths
    Case Get-HfLuf plain $circuit
    Case Get-HfLuf beams ($circuit + $beams) -Only TxBearing, RxBearing
    Case Get-HfCoverage rectangle ($time + $beams + @{ From = '40.4,-3.7'; Frequency = 11.5, 14.2; South = 50; North = 55; West = 10; East = 15 })
    Case Get-HfCoverage digital ($digital + @{ Frequency = 15; South = -5; North = 0; West = 30; East = 35 }) -Only TimeWindow, FrequencyWindow
    Case Get-HfCoverage echoes ($time + $echoing + @{ From = '40.4,-3.7'; South = 50; North = 55; West = 10; East = 15 }) -Only RequiredSir, AmplitudeRatio
    Case Get-HfCoverage circle ($time + @{ To = '52.5,13.4'; Frequency = 7.1, 5.3; Radius = 600 })
    Case Get-RadioNoise plain @{ Position = '52.5,13.4'; Month = 3; UtcHour = 14; Frequency = 7.1 }
    Case Get-IonosphereParameter plain ($time + @{ Position = '52.5,13.4' })
    Case Get-ItuData plain @{}

    $link = $circuit + @{ RequiredReliability = 30 }
    $pool = @{ Frequency = 9.1, 11.5, 14.2, 17.4 }
    $rival = @{ Interferer = @{ From = 'JN61'; Frequency = 14.202 }; Frequency = 14.2 }
    $hours = $link.Clone()
    $hours.UtcHour = 6, 10, 14, 22
    function New-Pair([string] $Second, [double] $OffsetMHz) {
        [pscustomobject]@{ From = 'JO62'; To = 'JO99'; Frequency = 9.1 }
        [pscustomobject]@{ From = $Second; To = 'JN58'; Frequency = 9.1 + $OffsetMHz }
    }
    $site, $near, $adjacent = (New-Pair JO62 0.3), (New-Pair JO63 0.02), (New-Pair JO63 0.004)
    Case Get-HfInterference plain ($circuit + $beams + $rival)
    $stations = @{ Name = 'Berlin'; Position = 'JO62'; Frequency = 9.1, 14.2 }, @{ Name = 'Rome'; Position = 'JN61' }
    $flight = @{ Waypoint = '40.4,-3.7', '52.5,13.4'; Speed = '800km/h'; Departure = '2026-03-21 11:00' }
    $towns = [pscustomobject]@{ Name = 'Berlin'; Position = 'JO62' }, [pscustomobject]@{ Name = 'Rome'; Position = 'JN61' }, [pscustomobject]@{ Name = 'Madrid'; Position = 'IN80' }
    Case Get-RadioRoute plain $flight
    Case Get-HfNetLink plain @{} -Piped { $towns }.GetNewClosure()
    Case Get-HfNetLink site @{ Position = 'JO62' } -Piped { $towns }.GetNewClosure() -Only Hub
    Case Find-HfFrequency route ($time + $pool + @{ From = '40.4,-3.7'; Station = $stations }) -Only Station
    $wide = $time + @{ From = 'IN80'; To = 'JO62'; Frequency = 4, 7, 10, 14, 18; RequiredReliability = 60 }
    $wide.UtcHour = 2, 12
    Case Find-HfChannelSet few $wide -Only MaxChannels, TradeOff, Unserved
    Case Find-HfChannelSet steps ($wide + @{ TradeOff = $true }) -Only MaxChannels
    Case Get-HfProtectionRatio plain @{}
    Case Find-HfFrequency pool ($link + $beams + $pool)
    Case Find-HfFrequency bands ($link + @{ BandPlan = 'Amateur' }) -Only BandPlan, ChannelSpacing
    Case Find-HfFrequency links ($time + $pool) -Piped { $site }.GetNewClosure() -Only GroupBy
    Case Find-HfFrequency window ($hours + $pool + @{ Window = $true }) -Only Top
    Case Find-HfChannelSet hours ($hours + $beams + $pool + @{ Table = $true })
    Case Find-HfChannelSet bands ($hours + @{ BandPlan = 'Amateur' }) -Only BandPlan, ChannelSpacing
    Case New-HfFrequencyPlan pool ($hours + $beams + $pool)
    Case New-HfFrequencyPlan bands ($link + @{ BandPlan = 'Amateur' }) -Only BandPlan, ChannelSpacing
    Case Test-HfFrequencyPlan link ($link + $beams + @{ Frequency = 14.2; RequiredSnr = 10 })
    foreach ($command in 'Get-HfInterference', 'Find-HfFrequency', 'Find-HfChannelSet', 'New-HfFrequencyPlan', 'Test-HfFrequencyPlan') {
        $own = $command -eq 'Get-HfInterference' ? @{ Interferer = @{ From = '40.9,-3.7'; Frequency = 2.5 } } : @{ RequiredReliability = 5 }
        Case $command ground ($nearby + $own + @{ To = '40.7,-3.7' }) -Only Ground, Criterion
        Case $command far ($far + $own) -Only BothPaths
        Case $command digital ($digital + $own + @{ To = '-1.3,36.8'; Frequency = 15 }) -Only TimeWindow, FrequencyWindow
        Case $command echoes ($circuit + $own + $echoing) -Only RequiredSir, AmplitudeRatio
        if ($command -ne 'Get-HfInterference') {
            Case $command return ($circuit + $own + @{ Frequency = 14.2; Noise = 'Rural'; TwoWay = $true; ReturnPower = 100 }) -Only TwoWay, ReturnPower, ReturnNoise
        }
    }
    Case Export-HfNetCard plain @{ Path = 'card.html'; Force = $true } -Then { Get-Content card.html -Raw } -Piped {
        Find-HfFrequency IN80 JO62 7.1, 14.2 -Month 3 -SunspotNumber 90 -Table 3>$null
    }
    foreach ($command in 'New-HfFrequencyPlan', 'Test-HfFrequencyPlan') {
        $modest = $time + @{ RequiredReliability = 20 }
        Case $command site $modest -Piped { $site }.GetNewClosure() -Only CoSiteSeparation
        Case $command near $modest -Piped { $near }.GetNewClosure() -Only CoSiteDistance
        Case $command adjacent ($modest + @{ CoSiteSeparation = 0 }) -Piped { $adjacent }.GetNewClosure() -Only Modulation, ProtectionRatioPath
    }
}

$Values += @{
    From = '41.9,-8.6', '51.3,1.1'; To = '48.1,11.6', '51.3,1.6'; Position = '59.3,18.1'
    Month = 7; OperationalRatio = 1.5; UtcHour = 20, 9; SunspotNumber = 30; Frequency = 9.5; Power = 5e4, 20; Percent = 70; Bandwidth = 500; RequiredSnr = 21, 50
    TxAntenna = '9dBi'; RxAntenna = '9dBi'; TxBearing = 100; RxBearing = 100
    TimeWindow = 0.2; FrequencyWindow = 0.5; AmplitudeRatio = 40, 1; RequiredSir = 15, -15
    Step = 2.5; South = 45; North = 60; West = 5; East = 20; Radius = 1200

    Interferer = @{ From = 'KO50'; Frequency = 14.2 }; ProtectionRatioPath = 'ratios.csv'; RequiredReliability = 99, 1; ChannelSpacing = 25; Top = 1; Name = 'North'
    Station = @{ Name = 'Oslo'; Position = 'JO59' }; MaxChannels = 1; ReturnPower = 1; Hub = 'Rome'; 'Get-HfNetLink/Bearing' = 100
    Waypoint = ('50,0', '50,10'), ('10,0', '20,0'); Speed = '400km/h'; Departure = '2026-06-01 08:00'; Interval = 20
    FixedFrequency = 9.1; BarredFrequency = '11.5; 14.2; 17.4'; CoSiteSeparation = 5000; CoSiteDistance = 500; BlockHours = 1; Seed = 2; TimeLimit = 0
}

$MayIdle += @{
    '*-Hf*/Ground'     = 'the path is beyond the reach of a ground wave'
    BothPaths          = 'the other way round is hundreds of decibels weaker'
    Criterion          = 'the channels are below the MUF, and there is no ground wave'
    TwoWay             = 'the way back is no worse'
    '*-Hf*/TimeWindow' = 'no mode arrives late'
}

foreach ($parameter in 'Power', 'Antenna', 'Bearing', 'Noise', 'Frequency') {
    $MayIdle["Get-HfNetLink*/$parameter"] = $NeverMoves["Get-HfNetLink/$parameter"] = 'it is handed on: see Planning/Operations.Tests.ps1'
}
$MayIdle.Departure = $NeverMoves.Departure = 'it moves the times, which are text: see Planning/Operations.Tests.ps1'

$Gatherers += 'Get-HfNetLink'
$Followers['Get-HfNetLink'] = @{ Command = 'Get-HfMuf'; Arguments = @{ Month = 3; UtcHour = 12; SunspotNumber = 90 } }
$Followers['Get-RadioRoute'] = @{ Command = 'Get-HfMuf'; Arguments = @{ To = 'IO91'; SunspotNumber = 90 } }
