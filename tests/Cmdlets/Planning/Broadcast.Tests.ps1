BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $PSDefaultParameterValues = @{ '*:WarningAction' = 'SilentlyContinue' }
    $Folder = Join-Path $Root 'docs/examples/season'
    $Lines = Get-Content "$Folder/B26.txt"
    $Season = Import-HfSchedule "$Folder/B26.txt" -WarningVariable ImportWarnings
    $When = @{ Month = 3; SunspotNumber = 90 }
    $Collisions = $Season | Get-HfCollision @When
    function Get-Pair($Pairs) { $Pairs | ForEach-Object { ([int] $_.Id, [int] $_.OtherId | Sort-Object) -join '-' } | Sort-Object }
}

Describe 'Import-HfSchedule' {
    It 'gives the site, and the antenna facing its azimuth less its slew' {
        $Season[3].From, $Season[3].PowerW, $Season[3].TxBearingDeg, $Season[3].IsAntennaApproximate | Should -Be '52N30 013E20', 100000, 210, $false
        $Season[3].TxAntenna | Should -BeLike 'HR 2/2/0.5 slew=15*'
    }

    It 'flags and states a stand-in antenna, in one warning' {
        $Season[6].AntennaNote | Should -BeLike "'to be defined'*HQ 1/0.3 stands in*"
        @($ImportWarnings).Count | Should -Be 1
        "$ImportWarnings" | Should -BeLike '*2 with an approximated antenna*'
    }

    It 'reports <Id> for its row alone, and keeps the row' -ForEach @(
        @{ Id = 'UnknownSite'; Old = 'EAS'; New = 'XXX' }
        @{ Id = 'UnknownAntenna'; Old = ' 146 '; New = ' 147 ' }
        @{ Id = 'UnknownZone'; Old = ' 28 '; New = ' 99 ' }
    ) {
        Set-Content TestDrive:/bad.txt (@($Lines[3].Replace($Old, $New)) + $Lines[4..12])
        $rows = Import-HfSchedule TestDrive:/bad.txt -ReferencePath $Folder -ErrorVariable faults -ErrorAction SilentlyContinue
        $rows.Count, @($faults).Count, $faults[0].Exception.ErrorId | Should -Be 10, 1, $Id
        $pairs = $rows | Get-HfCollision @When -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults[0].Exception.ErrorId | Should -Be $Id
        Get-Pair $pairs | Should -Be ((Get-Pair $Collisions) -ne '1-2')
    }

    It 'reads a schedule without its tables, which can be named later or lie in the data folder' {
        Copy-Item "$Folder/B26.txt" TestDrive:/alone.txt
        $rows = Import-HfSchedule TestDrive:/alone.txt -WarningVariable warnings
        "$warnings" | Should -BeLike '*No folder has site.txt, antenna.txt*'
        Get-ErrorId { $rows | Get-HfCollision @When } | Should -Be 'MissingReference'
        ($rows | Get-HfCollision @When -ReferencePath $Folder).SirDb | Should -Be $Collisions.SirDb
        Use-Environment @{ ITU_PROPAGATION_DATA = $Folder } { (Import-HfSchedule TestDrive:/alone.txt)[0].SiteName } | Should -Be 'Eastgate'
    }

    It 'refuses a file of another kind' {
        Get-ErrorId { Import-HfSchedule "$Folder/site.txt" } | Should -Be 'NotASchedule'
    }
}

Describe 'A season after <Name>' -ForEach @(
    @{ Name = 'German CSV'; Trip = { Use-Culture de-DE { $Season | ConvertTo-Csv | ConvertFrom-Csv } } }
    @{ Name = 'JSON'; Trip = { $Season | ConvertTo-Json | ConvertFrom-Json } }
    @{ Name = 'CLIXML'; Trip = { $Season | ConvertTo-CliXml | ConvertFrom-CliXml } }
    @{ Name = 'xlsx'; Trip = { $Season | Export-PropagationResult TestDrive:/season.xlsx; Import-PropagationCase TestDrive:/season.xlsx } }
) {
    It 'has the same collisions and is written as it was' {
        $rows = & $Trip
        $rows | Get-HfCollision @When | ConvertTo-Json | Should -Be ($Collisions | ConvertTo-Json)
        $rows | Export-HfSchedule TestDrive:/back.txt -Force
        (Get-Content TestDrive:/back.txt).TrimEnd() | Should -BeExactly $Lines
    }
}

Describe 'Export-HfSchedule' {
    It 'writes the file back byte for byte, and only with -Force' {
        $Season | Export-HfSchedule TestDrive:/same.txt
        (Get-FileHash TestDrive:/same.txt).Hash | Should -Be (Get-FileHash "$Folder/B26.txt").Hash
        Get-ErrorId { $Season | Export-HfSchedule TestDrive:/same.txt } | Should -Be 'FileExists'
        $Season | Export-HfSchedule TestDrive:/never.txt -WhatIf
        Test-Path TestDrive:/never.txt | Should -BeFalse
    }

    It 'changes only the column of an edited <Property>' -ForEach @(
        @{ Property = 'FrequencyKHz'; Value = 11700; Old = ' 7300'; New = '11700' }
        @{ Property = 'FrequencyMHz'; Value = 7.305; Old = '7300'; New = '7305' }
        @{ Property = 'StopUtc'; Value = '20:30'; Old = '2000'; New = '2030' }
        @{ Property = 'PowerW'; Value = '50kW'; Old = ' 100'; New = '  50' }
    ) {
        $row = Import-HfSchedule "$Folder/B26.txt" | Select-Object -First 1 | Add-Member $Property $Value -Force -PassThru
        $row | Export-HfSchedule TestDrive:/edited.txt -Force
        (Get-Content TestDrive:/edited.txt).TrimEnd() | Should -BeExactly ($Lines[0..2] + $Lines[3].Replace($Old, $New))
    }

    It 'writes rows that come from no file under a header of their season' {
        $Season[0] | Select-Object * -ExcludeProperty Source* | Export-HfSchedule TestDrive:/new.txt
        $written = Get-Content TestDrive:/new.txt
        $written[0] | Should -BeLike '; B26 EST *'
        $written[-1].TrimEnd() | Should -BeExactly $Lines[3]
    }

    It 'writes nothing if a row has a bad <Property>' -ForEach @(@{ Property = 'Broadcaster'; Value = 'LONG' }, @{ Property = 'Days'; Value = 'Mon' }, @{ Property = 'Notes'; Value = '北京' }) {
        $rows = $Season | Select-Object *
        $rows[1].$Property = $Value
        (Get-Failure { $rows | Export-HfSchedule TestDrive:/none.txt }).Exception.ErrorId | Should -BeIn 'FieldDoesNotFit', 'InvalidDays'
        Test-Path TestDrive:/none.txt | Should -BeFalse
    }
}

Describe 'Get-HfCollision' {
    It 'lists the overlaps that the timetable shows' {
        $pairs = $Season | Get-HfCollision -OverlapOnly
        Get-Pair $pairs | Should -Be ('1-2', '4-6', '4-7', '5-6', '6-7', '6-8', '7-8', '9-10' | Sort-Object)
        $night = $pairs | Where-Object Id -EQ 9
        $night.SharedUtc, $night.SharedDays, $night.SharedHoursPerWeek, $night.OffsetKHz, $night.SirDb | Should -Be '00:30-01:00', '1', 0.5, 0, $null
    }

    It 'narrows them by offset, hour, month and broadcaster' {
        Get-Pair ($Season | Get-HfCollision -OverlapOnly -MaximumOffset 0) | Should -Be '1-2', '6-7', '9-10'
        Get-Pair ($Season | Get-HfCollision -OverlapOnly -UtcHour 19) | Should -Be '1-2', '5-6'
        $Season | Get-HfCollision -OverlapOnly -Month 7 | Should -BeNullOrEmpty
        ($Season | Get-HfCollision -OverlapOnly -Broadcaster wst).Broadcaster | Should -Be (, 'WST' * 5)
        Get-ErrorId { $Season | Get-HfCollision -OverlapOnly -Broadcaster XYZ } | Should -Be 'UnknownBroadcaster'
    }

    It 'keeps those that hurt, worst first' {
        Get-Pair $Collisions | Should -Contain '4-6'
        Get-Pair $Collisions | Should -Not -Contain '7-8'
        $Collisions.TotalLostHoursPerWeek | Should -Be ($Collisions.TotalLostHoursPerWeek | Sort-Object -Descending)
    }

    It 'agrees with the fields of Get-SkywaveFieldStrength' {
        # Requirement 6 serves two points. It shares 1900 to 2000 with 5 on five days, and 5 kHz is worth 3 dB.
        $ratios = foreach ($point in '42,-7', '39,-5') {
            foreach ($hour in 19, 20) {
                $wanted, $unwanted = ($Season[5, 4] | Get-SkywaveFieldStrength -To $point -UtcHour $hour @When).FieldStrengthDbuVm
                if ($wanted -ge 40) { $wanted - $unwanted + 3 }
            }
        }
        $pair = $Season[4, 5] | Get-HfCollision @When -Broadcaster WST
        $pair.SirDb | Assert-Near ($ratios | Measure-Object -Minimum).Minimum 1e-9
        $pair.LostHoursPerWeek | Assert-Near (@($ratios -lt 17).Count * 2.5 / 2) 1e-9
    }

    It 'follows the ratios and the minimum field' {
        Set-Content TestDrive:/lax.csv 'Wanted,Unwanted,OffsetKHz,ProtectionRatioDb', 'Am,Am,0,-150'
        $Season[0, 1] | Get-HfCollision @When -ProtectionRatioPath TestDrive:/lax.csv | Should -BeNullOrEmpty
        $Season | Get-HfCollision @When -MinimumFieldStrength 120 | Should -BeNullOrEmpty
    }

    It 'leaves reserved channels out unless asked' {
        $rows = $Season[2], ($Season[3] | Select-Object *)
        $rows[1].FrequencyKHz = 9430
        $rows | Get-HfCollision @When | Should -BeNullOrEmpty
        Get-Pair ($rows | Get-HfCollision @When -IncludeReserved) | Should -Be '3-4'
    }

    It 'warns of a month outside the season, and needs a sunspot number' {
        $Season | Get-HfCollision -Month 7 -SunspotNumber 90 -WarningVariable warnings | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*on the air in month 7*'
        Get-ErrorId { $Season | Get-HfCollision -Month 3 } | Should -Be 'MissingSunspotNumber'
    }
}

Describe 'Get-HfServiceCoverage' {
    It 'weighs the hours of Get-HfReliability by the time on the air' {
        $point = ($Season[3] | Get-HfServiceCoverage @When -Detail Point -MinimumFieldStrength -50)[0]
        $hours = ($Season[3] | Get-HfReliability -To $point.To -UtcHour 17, 18, 19 -Service Am @When).ReliabilityPercent
        $point.ReliabilityPercent | Assert-Near (($hours[0] + 2 * $hours[1] + $hours[2]) / 4) 1e-9
    }

    It 'gives what a share of the points reach' {
        $points = ($Season[3] | Get-HfServiceCoverage @When -Detail Point).FieldStrengthDbuVm | Sort-Object -Descending
        ($Season[3] | Get-HfServiceCoverage @When).FieldStrengthDbuVm | Should -Be $points[3]
        ($Season[3] | Get-HfServiceCoverage @When -LocationPercent 100).FieldStrengthDbuVm | Should -Be $points[4]
        ($Season[3] | Get-HfServiceCoverage @When -Detail Zone).Zone | Should -Be '37NE', '37NW', '37SE', '37SW'
    }

    It 'counts the rest of the schedule, but not the requirement itself' {
        $crowded, $alone = "$Folder/B26.txt", $Season[3] | ForEach-Object { $Season[3] | Get-HfServiceCoverage @When -Schedule $_ }
        $crowded.MeanOverallReliabilityPercent | Should -BeLessThan ($crowded.MeanReliabilityPercent - 5)
        $alone.MeanOverallReliabilityPercent | Assert-Near $alone.MeanReliabilityPercent 1e-9
    }
}

Describe 'Find-HfFrequency for a requirement' {
    It 'gives the head of the full ranking, clear of the reserved channel' {
        $all = $Season[3] | Find-HfFrequency -Schedule $Season @When -SameBand -Top 999
        ($Season[3] | Find-HfFrequency -Schedule $Season @When -SameBand).FrequencyKHz | Should -Be $all[0..2].FrequencyKHz
        $all.Count | Should -Be (99 - 3)
        $all.FrequencyKHz | Should -Not -Contain 9430
        $all[0].CollisionCount | Should -Be 0
        ($all | Where-Object FrequencyKHz -EQ 9500).GainPercent | Should -Be 0
    }

    It 'says whom a channel would hurt, as Get-HfCollision does after the move' {
        $proposal = $Season[3] | Find-HfFrequency -Schedule $Season @When -Frequency 7300kHz
        $moved = $Season | Select-Object *
        $moved[3].FrequencyKHz = 7300
        $pairs = $moved | Get-HfCollision @When -Broadcaster NTH | Where-Object Id -EQ 4
        $proposal.OtherLostHoursPerWeek | Assert-Near ($pairs | Measure-Object OtherLostHoursPerWeek -Sum).Sum 1e-9
        $proposal.LostHoursPerWeek | Assert-Near ($pairs | Measure-Object LostHoursPerWeek -Sum).Sum 1e-9
        $proposal.Hurts | Should -Be 'EST 1'
    }

    It 'keeps a requirement that names a band within it' {
        Set-Content TestDrive:/band.txt $Lines[6].Replace(' 9500', '   11')
        (Import-HfSchedule TestDrive:/band.txt -ReferencePath $Folder | Find-HfFrequency -Schedule $Season @When -Top 1).FrequencyKHz | Assert-Near 11850 250
    }

    It 'refuses what has no meaning' {
        Get-ErrorId { $Season[3] | Find-HfFrequency @When } | Should -Be 'MissingSchedule'
        Get-ErrorId { $Season[3] | Find-HfFrequency -Schedule $Season @When -Power 5kW } | Should -Be 'ConflictingParameters'
        Get-ErrorId { $Season[3] | Find-HfFrequency -Schedule $Season -Month 7 -SunspotNumber 90 } | Should -Be 'NotOnAir'
    }
}

Describe 'Get-CollisionReport.ps1' {
    It 'proposes moves that end collisions, and writes them into the schedule' {
        $summary = & "$Root/docs/examples/Get-CollisionReport.ps1" -Folder $TestDrive
        $summary.CollisionsAfter | Should -BeLessThan $summary.CollisionsBefore
        @(Import-PropagationCase TestDrive:/collisions.xlsx).Count | Should -Be $summary.CollisionsBefore
        @(Get-Content TestDrive:/proposed.txt | Where-Object { $_ -notin $Lines }).Count | Should -Be @(Import-PropagationCase TestDrive:/proposals.xlsx).Count
        @(Import-HfSchedule TestDrive:/proposed.txt -ReferencePath $Folder | Get-HfCollision @When -Broadcaster $summary.Broadcaster).Count | Should -Be $summary.CollisionsAfter
    }

    It 'maps each moved row before and after, and keeps a schedule''s text as text' {
        $null = New-Item TestDrive:/odd -ItemType Directory
        Copy-Item "$Folder/*" TestDrive:/odd
        Set-Content TestDrive:/odd/B26.txt $Lines[0..4].Replace('EST EST', '<b> EST')
        $summary = & "$Root/docs/examples/Get-CollisionReport.ps1" -SchedulePath TestDrive:/odd/B26.txt -Folder TestDrive:/odd -Broadcaster '<b>'
        $page = Get-Content TestDrive:/odd/proposals.html -Raw
        $maps = [regex]::Matches($page, 'base64,([^"]+)').ForEach({ [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($_.Groups[1].Value)) })
        $summary.Moves, $maps.Count | Should -Be 1, 2
        $before, $after = $maps.ForEach({ [int] [regex]::Match($_, 'mean reliability (\d+)%').Groups[1].Value })
        $after | Should -BeGreaterThan $before
        $page | Should -BeLike '*<h2>&lt;b&gt; 1: EAS to 28*From 7300 to *'
    }
}
