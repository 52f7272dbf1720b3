# The cases and values of broadcast schedules. Cases.ps1 says what they are for.

$Cases += & {
    $season = { Import-HfSchedule season/B26.txt }
    $evening = @{ Month = 3; SunspotNumber = 90 }
    Case Import-HfSchedule plain @{ Path = 'season/B26.txt' } -Then { $input.From }
    Case Export-HfSchedule plain @{ Path = 'schedule.txt'; Force = $true } -Piped $season -Then { Get-Content schedule.txt -Raw }
    Case Get-HfCollision predicted $evening -Piped $season
    Case Optimize-HfSchedule plain ($evening + @{ SameBand = $true }) -Piped $season
    Case Get-HfServiceCoverage alone $evening -Piped { (Import-HfSchedule season/B26.txt)[0] }
    Case Get-HfServiceCoverage crowded ($evening + @{ Schedule = 'season/B26.txt' }) -Piped { (Import-HfSchedule season/B26.txt)[0] } -Only ProtectionRatioPath
    $broadcasting = 'Schedule', 'SameBand', 'ReferencePath', 'ProtectionRatioPath', 'MinimumFieldStrength'
    Case Find-HfFrequency schedule ($evening + @{ Schedule = 'season/B26.txt'; Frequency = 9.505, 9.51 }) -Piped { (Import-HfSchedule season/B26.txt)[0] } -Only $broadcasting
    Case Find-HfFrequency band ($evening + @{ Schedule = 'season/B26.txt'; UtcHour = 19; SameBand = $true }) -Piped { (Import-HfSchedule season/B26.txt)[0] } -Only SameBand
}

$Values += @{
    Schedule = 'season/B26.txt', 'season/quiet.txt'; ReferencePath = 'elsewhere'; MinimumFieldStrength = 80; Broadcaster = 'TWO', 'SIX'; MaximumOffset = 1
    'Import-HfSchedule/Path' = 'season/quiet.txt'; 'Get-HfCollision/UtcHour' = 19, 5; 'Get-HfServiceCoverage/UtcHour' = 19; 'Get-HfCollision/Month' = 12
    'Get-HfServiceCoverage/Month' = 12; 'Get-HfServiceCoverage/LocationPercent' = 10
    Manager = 'TWO', 'ONE'; Fixed = '1', '2'; MaxMoves = 1, 0; MaxReliabilityLoss = 0; 'Optimize-HfSchedule/UtcHour' = 19, 5; 'Optimize-HfSchedule/Month' = 12
}

$Gatherers += 'Optimize-HfSchedule'
$Followers['Optimize-HfSchedule'] = @{ Command = 'Get-HfServiceCoverage'; Arguments = @{ Month = 3; SunspotNumber = 90 } }
$MayIdle += @{ 'Optimize-HfSchedule*/SameBand' = 'the nearest clear channel is in the same band' }
$NeverMoves += @{ 'Optimize-HfSchedule/SameBand' = 'the nearest clear channel is in the same band: see Planning/Season.Tests.ps1' }
