BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $PSDefaultParameterValues = @{ '*:WarningAction' = 'SilentlyContinue' }
    $Folder = Join-Path $Root 'docs/examples/season'
    $Season = Import-HfSchedule "$Folder/B26.txt"
    $When = @{ Month = 3; SunspotNumber = 90 }

    # A season of copies of one service to Spain, each with the changes that a hash table gives.
    function New-Season([hashtable[]] $Changes) {
        $id = 0
        foreach ($change in $Changes) {
            $row = $Season[3] | Select-Object *
            $row.Id = "$((++$id))"
            foreach ($name in $change.Keys) { $row.$name = $change[$name] }
            $row
        }
    }

    $Rival = @{ SiteCode = 'WES'; BeamAzimuthDeg = 185; Broadcaster = 'WST'; FrequencyManager = 'WST' }
    function Get-Pair($Pairs) { $Pairs | ForEach-Object { ([int] $_.Id, [int] $_.OtherId | Sort-Object) -join '-' } }
    function Get-Loss($Rows, $Time = $When) {
        $hours = 0.0
        $Rows | Get-HfCollision @Time | Where-Object IsSameManager -EQ $false | ForEach-Object { $hours += $_.TotalLostHoursPerWeek }
        $hours
    }
}

Describe 'The list of collisions' {
    It 'takes two beams of one transmitter as one emission' {
        $rows = New-Season @{}, @{ BeamAzimuthDeg = 200 }, $Rival
        Get-Pair ($rows | Get-HfCollision @When) | Sort-Object | Should -Be '1-3', '2-3'
        Get-Pair ($rows | Get-HfCollision -OverlapOnly | Where-Object IsSameEmission) | Should -Be '1-2'

        $coverage = $rows[0] | Get-HfServiceCoverage @When -Schedule $rows[0, 1]
        $coverage.MeanOverallReliabilityPercent | Assert-Near $coverage.MeanReliabilityPercent 1e-9
        ($rows[0] | Find-HfFrequency @When -Schedule $rows[0, 1] -Frequency 9.5).CollisionCount | Should -Be 0
    }

    It 'keeps two broadcasters at one site apart' {
        Get-Pair (New-Season @{}, @{ Broadcaster = 'TWO' } | Get-HfCollision @When) | Should -Be '1-2'
    }

    It 'lists the pairs within one manager last, however much they lose' {
        $pairs = New-Season @{}, @{ Broadcaster = 'TWO' }, ($Rival + @{ StopUtc = '17:10' }) | Get-HfCollision @When
        $pairs.IsSameManager | Should -Be $false, $false, $true
        $pairs[2].TotalLostHoursPerWeek | Should -BeGreaterThan $pairs[0].TotalLostHoursPerWeek
        $pairs | Out-String -Width 80 | Should -BeLike '*between managers*within one manager*'
    }

    It 'flags one service on neighbouring channels, but not another language, time or band' {
        $rows = New-Season @{}, @{ FrequencyKHz = 9505 }, @{ FrequencyKHz = 9510; Language = 'Por' },
        @{ FrequencyKHz = 9495; StartUtc = '19:00'; StopUtc = '20:00' }, @{ FrequencyKHz = 9700 },
        ($Rival + @{ StopUtc = '20:00' }), ($Rival + @{ FrequencyKHz = 9700 })
        $pairs = $rows | Get-HfCollision -OverlapOnly -Broadcaster WST
        $pairs.OtherId | Sort-Object | Should -Be 1, 2, 3, 4, 5
        ($pairs | Where-Object IsOtherAlternative).OtherId | Sort-Object | Should -Be 1, 2
        $pairs.IsAlternative | Should -Not -Contain $true
    }

    It 'warns where only one <Party> is piped in' -ForEach @(
        @{ Party = 'broadcaster'; Change = @{}; Remedy = '-Broadcaster NTH' }
        @{ Party = 'manager'; Change = @{ Broadcaster = 'TWO' }; Remedy = '-Manager NTH' }
    ) {
        $null = New-Season @{}, $Change | Get-HfCollision @When -WarningVariable warnings
        "$warnings" | Should -BeLike "*whole season*$Remedy*"
        $null = $Season | Get-HfCollision @When -Broadcaster NTH -WarningVariable warnings
        "$warnings" | Should -Not -BeLike '*whole season*'
    }

    It 'keeps to one manager' {
        ($Season | Get-HfCollision @When -Manager wst).FrequencyManager | Select-Object -Unique | Should -Be 'WST'
        Get-ErrorId { $Season | Get-HfCollision @When -Manager XYZ } | Should -Be 'UnknownManager'
    }

    It 'ranks several months together, by the dates on the air' {
        $rows = New-Season @{}, $Rival, @{ SiteCode = 'EAS'; Broadcaster = 'EST'; FrequencyManager = 'EST'; FirstDate = '2027-02-22' }
        $february, $march = 2, 3 | ForEach-Object { @{ Pairs = $rows | Get-HfCollision -Month $_ -SunspotNumber 90 -Broadcaster NTH | Sort-Object OtherId } }
        $both = $rows | Get-HfCollision -Month 2, 3 -SunspotNumber 90 -Broadcaster NTH

        # The season has 28 days of each month, and the third row is on for 7 of February's.
        $both.OtherId | Should -Be 2, 3
        $both.SharedDateCount | Should -Be 56, 35
        $both[0].Months | Should -Be '2..3'
        $both[0].LostHoursPerWeek | Assert-Near (($february.Pairs[0].LostHoursPerWeek + $march.Pairs[0].LostHoursPerWeek) / 2) 1e-9
        $both[1].LostHoursPerWeek | Assert-Near ((7 * $february.Pairs[1].LostHoursPerWeek + 28 * $march.Pairs[1].LostHoursPerWeek) / 56) 1e-9
        $both[0].SirDb | Should -Be ([Math]::Min($february.Pairs[0].SirDb, $march.Pairs[0].SirDb))
    }

    It 'gives one ranking for dates, and one for each sunspot number' {
        $rows = New-Season @{}, $Rival
        @($rows | Get-HfCollision -Time 2027-02, 2027-03).Count | Should -Be 1
        ($rows | Get-HfCollision -Month 2, 3 -SunspotNumber 60, 90).SunspotNumber | Should -Be 60, 90
    }
}

Describe 'Optimize-HfSchedule' {
    BeforeAll {
        $Optimized = $Season | Optimize-HfSchedule @When -SameBand
        $Moved = $Optimized | Where-Object IsMoved
    }

    It 'gives the whole season back, with only the moved frequencies changed' {
        $Optimized | Export-HfSchedule TestDrive:/optimized.txt
        $lines = (Get-Content "$Folder/B26.txt" -Raw) -split "(?<=`n)"
        $written = (Get-Content TestDrive:/optimized.txt -Raw) -split "(?<=`n)"
        $written.Count | Should -Be $lines.Count
        $changed = 0..($lines.Count - 1) | Where-Object { $written[$_] -cne $lines[$_] }
        $changed | Should -Be ($Moved.SourceLine | ForEach-Object { $_ - 1 })
        $changed | ForEach-Object { $written[$_].Substring(5).TrimEnd() | Should -BeExactly $lines[$_].Substring(5).TrimEnd() }
        Get-Loss (Import-HfSchedule TestDrive:/optimized.txt -ReferencePath $Folder) | Should -Be 0
    }

    It 'says what each move gains, and whom it helps' {
        ($Moved | Measure-Object GainedHoursPerWeek -Sum).Sum | Assert-Near (Get-Loss $Season) 1e-9
        $Optimized[0].OldSeasonLostHoursPerWeek | Assert-Near (Get-Loss $Season) 1e-9
        $Moved.OldFrequencyKHz | Should -Be ($Season | Where-Object Id -In $Moved.Id).FrequencyKHz
        $first = $Season | Optimize-HfSchedule @When -SameBand -Broadcaster EST | Select-Object -First 1
        $first.Helps, $first.Hurts | Should -Be 'WST 2', $null
        $first.OwnGainedHoursPerWeek | Assert-Near ($Season[0, 1] | Get-HfCollision @When -Broadcaster EST).LostHoursPerWeek 1e-9
        $first.MeanReliabilityPercent | Assert-Near ($first | Get-HfServiceCoverage @When).MeanReliabilityPercent 1e-9
    }

    It 'says whom a move hurts where no channel is clear' {
        $small = 0..7 | ForEach-Object { $Rival + @{ FrequencyKHz = 18910 + 15 * $_; StopUtc = '17:30' } }
        $rows = New-Season (@{ FrequencyKHz = 18945 }, ($Rival + @{ FrequencyKHz = 18945 }) + $small)
        $result = $rows | Optimize-HfSchedule @When -SameBand -Broadcaster NTH -MinimumFieldStrength -50
        $hurt = $result | Get-HfCollision @When -Broadcaster NTH -MinimumFieldStrength -50 | Where-Object OtherLostHoursPerWeek -GT 0
        $result[0].Helps | Should -BeLike 'WST 2*'
        $result[0].Hurts | Should -Be "$($hurt.OtherBroadcaster) $($hurt.OtherId)"
    }

    It 'moves no more rows than it may, and the best of them' {
        $one = $Season | Optimize-HfSchedule @When -SameBand -MaxMoves 1
        $byRow = $Season | Get-HfCollision @When | ForEach-Object { $_ | Select-Object Id, TotalLostHoursPerWeek; $_ | Select-Object @{ n = 'Id'; e = 'OtherId' }, TotalLostHoursPerWeek }
        $most = $byRow | Group-Object Id | ForEach-Object { ($_.Group | Measure-Object TotalLostHoursPerWeek -Sum).Sum } | Measure-Object -Maximum
        ($one | Where-Object IsMoved).GainedHoursPerWeek | Assert-Near $most.Maximum 1e-9
        ($Season | Optimize-HfSchedule @When -MaxMoves 0).IsMoved | Should -Not -Contain $true
    }

    It 'moves only <Name>' -ForEach @(
        @{ Name = 'a broadcaster'; Choice = @{ Broadcaster = 'wst' } }
        @{ Name = 'a manager'; Choice = @{ Manager = 'WST' } }
        @{ Name = 'what is not fixed'; Choice = @{ Fixed = 1, 4, 5, 7, 8, 9, 10 } }
    ) {
        ($Season | Optimize-HfSchedule @When -SameBand @Choice | Where-Object IsMoved).Id | Should -Be 2, 6
    }

    It 'takes a column of fixed rows, and hands columns on' {
        $rows = $Season | Select-Object *, @{ n = 'Fixed'; e = { $_.Broadcaster -ne 'WST' } }, @{ n = 'Ticket'; e = { "T$($_.Id)" } } | ConvertTo-Csv | ConvertFrom-Csv
        ($rows | Optimize-HfSchedule @When -SameBand | Where-Object IsMoved).Ticket | Should -Be 'T2', 'T6'
    }

    It 'moves an emission whole or not at all' {
        $rows = New-Season @{}, @{ StartUtc = '18:30'; StopUtc = '20:00' }, @{ StartUtc = '19:30'; StopUtc = '21:00' }, $Rival
        $result = $rows | Optimize-HfSchedule @When -SameBand -Broadcaster NTH
        $result.IsMoved | Should -Be $true, $true, $true, $false
        @($result[0..2].FrequencyKHz | Select-Object -Unique).Count | Should -Be 1
        ($rows | Optimize-HfSchedule @When -SameBand -Broadcaster NTH -MaxMoves 2).IsMoved | Should -Not -Contain $true
        ($rows | Optimize-HfSchedule @When -SameBand -Fixed 3, 4).IsMoved | Should -Not -Contain $true
    }

    It 'does not hide a collision by making one emission of two' {
        $result = New-Season @{}, @{ FrequencyKHz = 9505; Language = 'Por' } | Optimize-HfSchedule @When -SameBand
        [Math]::Abs($result[0].FrequencyKHz - $result[1].FrequencyKHz) | Should -Be 10
        ($result | Where-Object IsMoved).SameManagerGainedHoursPerWeek | Should -BeGreaterThan 0
    }

    It 'keeps clear of reserved channels' {
        # The nearest clear channels to 9415 are 9425 and 9405, and a neighbour takes the lower.
        $rows = @(New-Season @{ FrequencyKHz = 9415 }, ($Rival + @{ FrequencyKHz = 9415 }), ($Rival + @{ FrequencyKHz = 9405 }))
        ($rows | Optimize-HfSchedule @When -SameBand -Broadcaster NTH)[0].FrequencyKHz | Should -BeIn 9425, 9430
        ($rows + $Season[2] | Optimize-HfSchedule @When -SameBand -Broadcaster NTH)[0].FrequencyKHz | Should -Be 9440
    }

    It 'takes a row from outside the bands to another only without -SameBand' {
        $rows = New-Season @{ FrequencyKHz = 4900 }, ($Rival + @{ FrequencyKHz = 4900 })
        ($rows | Optimize-HfSchedule @When -SameBand).IsMoved | Should -Be $false, $false
        ($rows | Optimize-HfSchedule @When | Where-Object IsMoved).FrequencyKHz | Should -Be 5905
    }

    It 'costs no row more reliability than it may, in any month' {
        $months = @{ Month = 12, 3; SunspotNumber = 90 }
        $rows = New-Season @{ FrequencyKHz = 15400 }, ($Rival + @{ FrequencyKHz = 15400 }), ($Rival + @{ FrequencyKHz = 15385 })
        function Get-Moved([hashtable] $Time, [double] $Loss) { ($rows | Optimize-HfSchedule @Time -SameBand -Broadcaster NTH -MaxReliabilityLoss $Loss)[0] }
        function Get-Mean($Row) { ($Row | Get-HfServiceCoverage @months).MeanReliabilityPercent }

        # December's evenings favour lower channels, and March's do not.
        $old, $higher, $lower = $rows[0], (Get-Moved $months 5), (Get-Moved @{ Month = 12; SunspotNumber = 90 } 0)
        $higher.FrequencyKHz | Should -BeGreaterThan 15400
        (Get-Mean $old)[0] - (Get-Mean $higher)[0] | Should -BeGreaterThan 0
        $lower.FrequencyKHz | Should -BeLessThan 15385
        (Get-Mean $lower)[0] | Should -BeGreaterThan (Get-Mean $old)[0]
        (Get-Moved $months 0).IsMoved | Should -BeFalse
    }

    It 'does not escape to a band in which the row serves less' {
        # The band is full, the antenna allows only higher ones, and a need of 90 dB leaves no reliability to lose.
        $own = @{ FrequencyKHz = 18945; DesignFrequencyKHz = 29000; StartUtc = '18:00' }
        $rows = New-Season (@($own) + (0..7 | ForEach-Object { $Rival + @{ FrequencyKHz = 18910 + 15 * $_ } }))
        $strong = $When + @{ MinimumFieldStrength = 50 }
        $kept, $escaped = 5, 100 | ForEach-Object { ($rows | Optimize-HfSchedule @strong -Broadcaster NTH -RequiredSnr 90 -MaxReliabilityLoss $_)[0] }
        $escaped.FrequencyKHz | Should -BeGreaterThan 21450
        ($escaped | Get-HfServiceCoverage @strong).ServedPercent | Should -BeLessThan ($rows[0] | Get-HfServiceCoverage @strong).ServedPercent
        $kept.FrequencyKHz | Assert-Near 18960 60
    }

    It 'leaves rows that cannot be predicted where they are, and counts them in one warning' {
        $rows = New-Season @{}, $Rival, @{ SiteCode = 'XXX'; FrequencyKHz = 9490 }, @{ Zones = '99'; FrequencyKHz = 9510; Broadcaster = 'TWO' },
        @{ FrequencyKHz = 9; FrequencyMHz = $null }
        $result = $rows | Optimize-HfSchedule @When -SameBand -Broadcaster NTH -WarningVariable warnings -ErrorAction Stop
        $result.IsMoved | Should -Be $true, $false, $false, $false, $false
        $result[0].FrequencyKHz | Should -BeIn 9480, 9520
        "$warnings" | Should -BeLike "*3 of 5 rows cannot be predicted*'XXX'*"
    }

    It 'finds nothing to do in its own result' {
        ($Optimized | Optimize-HfSchedule @When -SameBand).IsMoved | Should -Not -Contain $true
    }

    It 'gives nothing after <Id>' -ForEach @(
        @{ Id = 'UnknownBroadcaster'; Choice = @{ Broadcaster = 'WST', 'XYZ' } }
        @{ Id = 'UnknownManager'; Choice = @{ Manager = 'XYZ' } }
        @{ Id = 'UnknownRequirement'; Choice = @{ Fixed = 99 } }
    ) {
        $Season | Optimize-HfSchedule @When @Choice -ErrorVariable faults -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $faults[0].Exception.ErrorId | Should -Be $Id
    }

    It 'gives no season that would lack a row' {
        New-Season @{}, $Rival, @{ Days = 'Mon' } | Optimize-HfSchedule @When -ErrorVariable faults -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $faults.Exception.ErrorId | Should -Be 'InvalidDays', 'IncompleteSeason'
    }

    It 'refuses what has no meaning' {
        Get-ErrorId { $Season | Optimize-HfSchedule @When -MaxMoves -1 } | Should -Be 'MaxMovesOutOfRange'
        Get-ErrorId { $Season | Optimize-HfSchedule -Month 3 } | Should -Be 'MissingSunspotNumber'
        Get-ErrorId { Optimize-HfSchedule @When } | Should -Be 'MissingRequirement'
    }
}
