# The cases and values of the ground wave, LF and MF. Cases.ps1 says what they are for.

$Cases += & {
    $layer = @{ LayerThickness = 15; LayerHorizontalPermittivity = 1.2; LayerVerticalPermittivity = 1.3 }
    $covers = @($layer.Keys) + 'Conductivity', 'Permittivity', 'ObstacleDistance', 'ObstacleHeight', 'LocationSigma'
    $hill = '0 0; 4 0; 5 120; 6 0; 10 0'
    Case Get-GroundType named @{ Frequency = 10; Ground = 'Sea' }
    Case Get-GroundType constants (@{ Frequency = 1; Conductivity = 0.004 } + $layer)
    Case Get-GroundType all @{}
    $uses = [ordered]@{
        'Get-GroundwaveField'    = @{ Distance = 9 }
        'Get-GroundwaveRange'    = @{ FieldStrength = 75 }
        'Get-GroundwaveCoverage' = @{ FieldStrength = 95; From = '50.85,-0.3'; Azimuth = 180 }
        'Get-NightFadingZone'    = @{ HoursAfterSunset = 2 }
    }
    foreach ($command in $uses.Keys) {
        $link = $uses[$command] + @{ Frequency = 1.2 }
        Case $command plain $link
        Case $command covered ($link + $layer + @{ Conductivity = 0.004; ObstacleDistance = 2; ObstacleHeight = 150; LocationPercent = 90 }) -Only $covers
        Case $command streets ($link + @{ Street = 'Medium' }) -Only Urban, StreetSurvey
        Case $command grwave ($link + @{ Method = 'P368-9' }) -Only ScaleHeight
        Case $command sea ($link + @{ Ground = 'Sea' }) -Only Salinity, SeaTemperature, WindSpeed
    }
    $heard = @{ Frequency = 0.518; From = '50.85,-0.3'; Ground = 'WetGround'; Service = 'Am'; Month = 1; UtcHour = 0 }
    $noise = 'Service', 'Bandwidth', 'RequiredSnr', 'Percent', 'Noise', 'NoiseMethod', 'Month', 'UtcHour', 'Time', 'TimeZone'
    Case Get-GroundwaveField noise ($heard + @{ Distance = 90 }) -Only $noise
    Case Get-GroundwaveRange noise $heard -Only $noise
    Case Get-GroundwaveCoverage noise ($heard + @{ Azimuth = 0; Power = 1 }) -Only $noise
    Case Get-NightFadingZone radials @{ Frequency = 1.5; From = '50.95,-0.3'; Azimuth = 180; SunspotNumber = 50 } -Only Azimuth
    Case Get-NightFadingZone circle @{ Frequency = 1.5; From = '50.95,-0.3'; Step = 360; SunspotNumber = 50 } -Only Step
    Case Get-GroundwaveField segments @{ Frequency = 9; Segment = '4km WetGround', '3km DryGround', '3km Sea' }
    Case Get-GroundwaveField route @{ Frequency = 9; From = '50.95,-0.3'; To = '50.6,-0.3' }
    Case Get-GroundwaveField terrain @{ Frequency = 0.6; TerrainProfile = $hill; Ground = 'WetGround' } -Only From, To, TerrainProfile
    Case Get-GroundwaveRange segments @{ Frequency = 3; Segment = '10km WetGround', '30km DryGround', '400km Sea'; FieldStrength = 40 } -Only AllCrossings, PathMethod
    Case Get-GroundwaveRange route @{ Frequency = 3; From = '50.95,-0.3'; To = '50.6,-0.3'; FieldStrength = 60 } -Only From, To
    Case Get-GroundwaveCoverage coast @{ Frequency = 5; From = '51,-0.3'; Ground = 'DryGround'; FieldStrength = 40; Step = 180 } -Only Farthest, Step, From, WindSpeed
    Case Get-NightFadingZone route @{ Frequency = 1.5; From = '50.95,-0.3'; To = '49,-2'; Date = '2026-12-21'; UtcHour = 18 } -Only From, To, Date, UtcHour, SunspotNumber, SkywaveRegion
    Case Get-NightFadingZone segments @{ Frequency = 1.2; Segment = '20km DryGround', '900km WetGround' } -Only PathMethod

    $survey = @{ Frequency = 1; Distance = 1, 2, 5, 10, 20, 50, 100; FieldStrength = 108.67, 102.05, 92.53, 84.19, 74.08, 57.03, 42.56 }
    Case Measure-GroundConductivity fields $survey
    Case Measure-GroundConductivity tilt @{ Frequency = 1; WaveTilt = 4.608; AxialRatio = 0.06678 }
    Case Measure-RadiatedPower near $survey
    Case Measure-RadiatedPower ground ($survey + @{ Conductivity = 0.003 })
    $drive = { 0..30 | ForEach-Object { [pscustomobject]@{ Latitude = 50 + $_ / 4000; Longitude = $_ / 4000; FieldStrength = 80 + 3 * [Math]::Sin($_) } } }
    $random = [random]::new(1)
    $log = @{ Distance = [double[]] (0..1500).ForEach({ $_ / 200 }); FieldStrength = [double[]] (0..1500).ForEach({ 80 + 3 * [Math]::Sin($_ / 3) + 2 * $random.NextDouble() }) }
    Case Measure-LocalMean table @{ Frequency = 1.26; Environment = 'Rural'; Distance = (0..60).ForEach({ $_ / 50 }); FieldStrength = (0..60).ForEach({ 80 + [Math]::Sin($_) }) }
    Case Measure-LocalMean drive @{ Frequency = 1.26; Environment = 'Rural' } -Piped $drive -Only Latitude, Longitude
    Case Measure-LocalMean estimate ($log + @{ Frequency = 3; Estimate = $true }) -Only Correlation -Then { $input | Select-Object -First 1 }

    Case Get-FadeDurationDistribution band @{ Band = 'MF'; Threshold = 'Median'; Duration = 5 }
    Case Get-FadeDurationDistribution frequency @{ Frequency = 0.198; Threshold = 'Median'; Probability = 0.1 }
    Case Get-FadeRate band @{ Band = 'MF'; Threshold = 'Median'; LocalHour = 22 }
    Case Get-FadeRate frequency @{ Frequency = 0.198; Threshold = 'Median' }
    Case Get-SignalVariability day @{ Frequency = 0.693; Distance = 80; Groundwave = 60; Percent = 90; LocationPercent = 90; JanuaryTemperature = 2 }
    Case Get-SignalVariability night @{ Frequency = 0.693; Skywave = 50; Percent = 90 }
    Case Get-SignalVariability lf @{ Frequency = 0.198; Distance = 300; Percent = 90 }
    $night = @{ Frequency = 0.999; Distance = 300 }
    $places = @{ Frequency = 0.999; From = '40.4,-3.7'; To = '43.3,-2.9'; Date = '2026-12-21'; UtcHour = 19 }
    foreach ($use in @('Get-NightSkywaveField', @{}), @('Get-CompositeField', @{ Groundwave = 45; Percent = 90 }), @('Get-MultipathProfile', @{ Conductivity = 0.01 })) {
        Case $use[0] distance ($night + $use[1])
        Case $use[0] places ($places + $use[1])
        Case $use[0] bearing ($night + $use[1] + @{ From = '5,10'; Azimuth = 80; HoursAfterSunset = 1 })
    }
    foreach ($use in @('Get-NightSkywaveField', @{}), @('Get-CompositeField', @{ Groundwave = 45 }), @('Get-MultipathProfile', @{}), @('Get-SignalVariability', @{ LocationPercent = 90 })) {
        Case $use[0] street ($night + $use[1] + @{ Street = 'Medium' }) -Only StreetSurvey
    }
    Case Get-MultipathProfile named ($night + @{ Ground = 'WetGround' }) -Only Ground
    Case Get-NightSkywaveField coast ($night + @{ CoastGain = 8; TxSeaDistance = 2; RxSeaDistance = 3 })
    Case Get-CompositeField older ($night + @{ Groundwave = 45; Method = 'CCIR435' }) -Only Frequency
    Case Get-CompositeField levels @{ Groundwave = 60; Skywave = 57; Percent = 90 }
    Case Measure-DelaySpread lists @{ Delay = 0, 0.415, 1.08, 1.46; Level = 0, -3, -12, -20 }
    Case Measure-DelaySpread modes @{} -Piped { Get-MultipathProfile -Frequency 1 -Distance 100, 200 -Ground WetGround }
}

$Values += @{
    '*Ground*/Frequency' = 0.7; '*Night*/Frequency' = 0.7; '*Ground*/From' = '51.05,-0.3'; '*Ground*/To' = '50.5,-0.1'; '*Ground*/Step' = 120
    'Get-NightFadingZone/From' = '51.05,-0.3'; 'Get-NightFadingZone/To' = '53,-1'
    Conductivity = 0.02; Permittivity = 9; SurfaceImpedance = '0.1+0.05i'; Salinity = 7; SeaTemperature = 5; WindSpeed = 15
    LayerThickness = 8; LayerHorizontalPermittivity = 1.5; LayerVerticalPermittivity = 1.6
    CymomotiveForce = 500; MonopoleHeight = 120; TxHeight = 45; RxHeight = 45; Refractivity = 370; ScaleHeight = 5; EarthRadius = 7000
    ObstacleDistance = 3; ObstacleHeight = 250; LocationPercent = 70; LocationSigma = 6; Distance = 7, 180; FieldStrength = 66; Azimuth = 20
    Segment = '5km DryGround; 400km Sea'; TerrainProfile = '0 10; 3 90; 6 10; 9 160; 12 0'; Margin = 15
    PathMethod = 'WeightedConductivity'; 'Get-GroundwaveCoverage/PathMethod' = 'IntegralEquation'
    'Measure-*/Frequency' = 1.5; 'Measure-*/Distance' = '1; 2; 5; 10; 25; 60; 120'; 'Measure-*/FieldStrength' = '109; 103; 94; 87; 79; 66; 54'
    'Measure-*/Method' = 'P368-10'; Uncertainty = 40; Break = 15; WaveTilt = 3.9; AxialRatio = 0.05; TiltUncertainty = 0.3
    Latitude = 20; Longitude = 2; Correlation = 0.6; 'Measure-LocalMean/Window' = 700; Spacing = 50; RequiredSamples = 3
    'Measure-LocalMean/Distance' = '0..1.8:0.03'; 'Measure-LocalMean/FieldStrength' = '60..90:0.5'

    '*Fade*/Frequency' = 0.7; '*Variability/Frequency' = 1.4; '*Composite*/Frequency' = 0.7; '*Multipath*/Frequency' = 0.7
    Duration = 2; Probability = 0.3; LocalHour = 19; Groundwave = 52; Skywave = 55; JanuaryTemperature = -5; DecileRange = 9; WithinHourSigma = 5
    GeomagneticLatitude = 30; HoursAfterSunset = 0.5; Date = '2026-11-01'; SkywaveGain = 2; SeaGain = 3
    CoastGain = 5; TxSeaDistance = 4; RxSeaDistance = 5; TxNextLand = 10; RxNextLand = 10; FoE = 1.5; EHeight = 90; FHeight = 300; MaximumHops = 1
    Delay = '0; 1; 2; 3'; Level = '0; -1; -2; -3'; WindowPercent = 50; IntervalThreshold = 2; CorrelationPercent = 90; Cutoff = 5
    'Measure-DelaySpread/GroupBy' = 'None'
}
