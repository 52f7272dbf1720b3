# The cases and values of LF and MF planning. Cases.ps1 says what they are for.

$Cases += & {
    $fields = { $input | Get-MfAntennaField -Azimuth 10, 100 -Elevation 0, 40 }
    $towers = @{ Height = 90 }, @{ Phase = 100; Spacing = 80; Height = 100 }
    Case New-MfAntenna array @{ Tower = $towers } -Then $fields
    Case New-MfAntenna table @{ Attenuation = 0, 3, 9, 3 } -Then $fields
    Case Get-MfAntennaField plain @{ Antenna = 'MfArray tower=1/0/0/0/90 tower=1/100/80/0/90'; Azimuth = 40 }
    Case Import-MfStation plain @{ Path = 'amq.txt' }

    $others = @{ Name = 'Near'; From = '51.4,-1.1'; Frequency = 1.206; Power = 2000; Network = 'One' },
    @{ Name = 'Far'; From = '48,3'; Frequency = 1.197; Power = 500 }
    $site = @{ From = '50.95,-0.3'; Frequency = 1.206; Station = $others }
    $mapped = @{ GroundMap = 'soil.geojson'; GroundMapProperty = 'dry'; GroundMapUnit = 'mS/m' }
    $maps = @($mapped.Keys)
    $source = 'Power', 'CymomotiveForce', 'MonopoleHeight', 'TxAntenna'
    Case Get-MfInterference plain $site
    Case Get-MfInterference overlaps ($site + @{ Rule = 'Fcc'; Period = 'Day'; Conductivity = 0.004; Detail = $true }) -Only ($source + 'Detail')
    Case Get-MfInterference mapped ($site + $mapped + @{ Conductivity = 0.004 }) -Only ($maps + 'Permittivity', 'PathMethod')
    Case Get-MfCoverage place ($site + @{ To = '51.05,-0.5'; Conductivity = 0.004 })
    Case Get-MfCoverage mapped ($site + $mapped + @{ To = '51.2,-0.5' }) -Only ($maps + 'PathMethod')
    Case Get-MfCoverage fading @{ From = '50.95,-0.3'; Frequency = 1.206; To = '52,-1' } -Only Margin, Ground
    Case Get-MfCoverage circle ($site + @{ Period = 'Day'; Radius = 20; Step = 0.2 }) -Only Radius, Step
    Case Get-MfCoverage rectangle ($site + @{ Period = 'Day'; South = 51; North = 52; West = -1; East = 0; Step = 1 }) -Only South, North, West, East
    Case Get-MfCoverage whole ($site + @{ Period = 'Night'; Contour = $true; Step = 90 }) -Only Contour
    Case Get-MfCoverage towns ($site + @{ Period = 'Day'; Town = $true }) -Only Town
    $channels = @{ From = '50.95,-0.3'; Frequency = '1.206; 1.215'; Station = $others }
    Case Find-MfFrequency plain ($channels + @{ Conductivity = 0.004 })
    Case Find-MfFrequency stations ($channels + @{ Period = 'Night'; Detail = $true }) -Only Detail
    Case Find-MfFrequency fading @{ From = '50.95,-0.3'; Frequency = '1.35; 1.359'; Station = $others; Power = '100kW' } -Only Margin, Ground
    Case Find-MfFrequency mapped ($channels + $mapped) -Only ($maps + 'PathMethod')

    $route = @{ Frequency = 1.2; From = '50.95,-0.3'; To = '51.4,-0.3' } + $mapped
    Case Get-GroundwaveField mapped $route -Only $maps
    Case Get-GroundwaveRange mapped ($route + @{ FieldStrength = 60 }) -Only $maps
    Case Get-NightFadingZone mapped $route -Only $maps
    Case Get-MultipathProfile mapped $route -Only $maps
    Case Get-GroundwaveCoverage mapped (@{ Frequency = 1.2; From = '50.95,-0.3'; Azimuth = 0; FieldStrength = 60 } + $mapped) -Only $maps
    Case Get-GroundwaveField array @{ Frequency = 1.2; Distance = 9; TxAntenna = 'MfPattern db=0/9'; TxAzimuth = 90 } -Only TxAzimuth
    Case Get-GroundwaveRange array @{ Frequency = 1.2; FieldStrength = 60; TxAntenna = 'MfPattern db=0/9'; TxAzimuth = 90 } -Only TxAzimuth
}

$Values += @{
    Tower = , @{ Height = 60 }; Rms = 330; Q = 40; Augmentation = , @{ Azimuth = 10; Span = 40; Field = 500 }; Attenuation = '0; 6'
    'New-MfAntenna/Azimuth' = '0; 20; 180; 200'; 'New-MfAntenna/Height' = 120; 'Get-MfAntennaField/Antenna' = 'MfPattern db=0/6'
    'Import-MfStation/Path' = 'other-amq.txt'; 'Import-MfStation/LiteralPath' = 'other-amq.txt'
    '*-Mf*/Station' = , @{ Name = 'Other'; From = '52,-1'; Frequency = 1.206; Power = 100 }
    '*-Mf*/Proposal' = , @{ Name = 'New'; From = '53,-1'; Frequency = 1.206; Power = 100 }
    '*-Mf*/From' = '51.05,-0.3'; '*-Mf*/To' = '51.3,-0.1'; '*-Mf*/Frequency' = 1.197; '*-Mf*/Name' = 'Near'; Network = 'One'; MinimumField = 75
    '*-Mf*/ProtectionRatioPath' = 'mf-ratios.csv'; '*-Mf*/PathMethod' = 'EquivalentDistance'
    'Get-MfCoverage/Step' = 0.1; 'Get-MfCoverage/Radius' = 40
    'Get-MfCoverage/South' = 50; 'Get-MfCoverage/North' = 53; 'Get-MfCoverage/West' = -2; 'Get-MfCoverage/East' = 1
    GroundMap = 'other-soil.geojson'; GroundMapProperty = 'wet'; TxAzimuth = 20
}
foreach ($pattern in '*-Mf*', '*Ground*', '*Night*', '*Composite*', '*Multipath*') { $Values["$pattern/TxAntenna"] = 'MfArray tower=1/0/0/0/150 power=2kW' }

$TestedElsewhere['Get-MfCoverage/Contour'] = 'MfPlanning/Neighbours.Tests.ps1'
$MayIdle['*-Mf*/Margin'] = 'interference ends the service before the station''s own sky wave does'
foreach ($name in 'Power', 'CymomotiveForce', 'MonopoleHeight', 'TxAntenna') {
    $MayIdle["Get-MfInterference plain/$name"] = 'the limit at a site does not depend on what the station itself radiates'
}

$SlowEnds += @{ 'Get-MfCoverage/Radius' = , 3000 }

$Followers += @{
    'New-MfAntenna'     = @{ Command = 'Get-MfAntennaField'; Arguments = @{ Azimuth = 10 } }
    'Import-MfStation'  = @{ Command = 'Get-MfCoverage'; Arguments = @{ To = '41,-100' } }
    'Get-MfInterference' = @{ Command = 'Get-MfCoverage'; Arguments = @{ To = '51.2,-0.5' } }
    'Find-MfFrequency'  = @{ Command = 'Get-MfCoverage'; Arguments = @{ To = '51.2,-0.5' } }
}

$FamilyFiles += & {
    $station = '|KAAA |{0}  kHz |AM | |{1} |x |B |B |LIC |TOWN |NE |US |- |5.0 kW | | |- |1 |N |41 |30 |0.0 |W |100 |0 |0.0 |OWNER |'
    $ring = '[[[-3,50.9],[3,50.9],[3,51.1],[-3,51.1],[-3,50.9]]]'
    $map = '{"type":"Feature","properties":{PROPERTIES},"geometry":{"type":"Polygon","coordinates":' + $ring + '}}'
    @{
        'amq.txt'            = ($station -f 1000, 'DAY'), ($station -f 1000, 'NIG')
        'other-amq.txt'      = $station -f 1400, 'UNL'
        'mf-ratios.csv'      = 'Wanted,Unwanted,OffsetKHz,ProtectionRatioDb', 'Am,Am,0,40', 'Am,Am,9,20'
        'soil.geojson'       = $map.Replace('PROPERTIES', '"dry":0.3,"wet":20')
        'other-soil.geojson' = $map.Replace('PROPERTIES', '"gnd_cond":12,"dry":2')
    }
}
