BeforeDiscovery { . $PSScriptRoot/Helpers.ps1 }

BeforeAll {
    . $PSScriptRoot/Helpers.ps1
    $WarningPreference = 'Continue'
    $null = Get-HfMuf IO91 FN30 @Afternoon 3>$null
    $Ends = @{ From = 'IO91'; To = 'FN30' }
    $Path = $Ends + @{ SunspotNumber = 70 }
}

Describe '-Time' {
    It 'reads <Time> in <Zone> as <Expected>' -ForEach @(
        @{ Time = '2026-07-01 20:00'; Expected = '2026-07-01T20' }
        @{ Time = '2026-07-01T20:29:59Z'; Zone = 'Asia/Tokyo'; Expected = '2026-07-01T20' }
        @{ Time = '2026-07-31 23:30'; Expected = '2026-08-01T00' }
        @{ Time = '2026-07-01T01:00+05:30'; Expected = '2026-06-30T20' }
        @{ Time = '2026-07-01 20:00'; Zone = 'Africa/Nairobi'; Expected = '2026-07-01T17' }
        @{ Time = '2026-07-01 8:00 PM'; Zone = 'America/New_York'; Expected = '2026-07-02T00' }
        @{ Time = '2026-01-01 2000'; Zone = 'america/new_york'; Expected = '2026-01-02T01' }
        @{ Time = '2026-07-01 20:00'; Zone = 'UTC-3'; Expected = '2026-07-01T23' }
        @{ Time = [datetime]::new(2026, 7, 1, 9, 10, 0); Zone = 'Europe/Berlin'; Expected = '2026-07-01T07' }
        @{ Time = [datetime]::new(2026, 7, 1, 9, 10, 0, [DateTimeKind]::Utc).ToLocalTime(); Zone = 'Europe/Berlin'; Expected = '2026-07-01T09' }
        @{ Time = [DateTimeOffset]::new(2026, 7, 1, 9, 0, 0, [timespan]::FromHours(-4)); Expected = '2026-07-01T13' }
    ) {
        $result = Get-HfMuf @Path -Time $Time -TimeZone $Zone
        $result.TimeUtc | Should -BeExactly "${Expected}:00:00Z"
        $result.BasicMufMHz | Should -Be (Get-HfMuf @Path -Month $Expected.Substring(5, 2) -UtcHour $Expected.Substring(11)).BasicMufMHz
    }

    It 'gives a date its hours, in the zone' {
        (Get-HfMuf @Path -Date 2026-07-01).UtcHour | Should -Be (0..23)
        $day = Get-HfMuf @Path -Time 2026-07-01 -TimeZone Africa/Nairobi
        $day.LocalTime | Should -Be (0..23).ForEach({ '2026-07-01 {0:00}:00' -f $_ })
        $day.Month[2, 3] | Should -Be 6, 7
        Get-HfMuf @Path -Time 2026-03-29 -TimeZone Europe/London | Should -HaveCount 23
        Get-HfMuf @Path -Time 2026-10-25 -TimeZone Europe/London | Should -HaveCount 25
        Get-HfMuf @Path -Time 2026-07-01..2026-07-03 -UtcHour 12 | Should -HaveCount 3
    }

    It 'gives a planner a local day in one piece, though it starts in another month UTC' {
        $day = Find-HfFrequency @Path 7, 14 -Time 2026-07-01 -TimeZone Africa/Nairobi -Window -Top 1
        $day.Month, $day.HourCount | Should -Be 7, 24
    }

    It 'is today, or now, when it says so or nothing is said' {
        $before = [datetime]::UtcNow
        $results = (Get-HfMuf @Path)[0], (Get-HfMuf @Path -Time today)[0], (Get-HfMuf @Path -Time now)
        $instants = $results.TimeUtc.ForEach({ [DateTimeOffset]::Parse($_).UtcDateTime })
        $instants[0, 1].ForEach({ $_ -in $before.Date, [datetime]::UtcNow.Date }) | Should -Be $true, $true
        ($instants[2] - $before).TotalMinutes | Assert-Near 0 31
    }

    It 'gives a time of day to each month' {
        $results = Get-HfMuf @Path -Time 20:00 -Month 1, 7 -TimeZone Europe/Paris
        $results.UtcHour | Should -Be 19, 18
        $results.LocalTime | Should -Be '20:00', '20:00'
    }

    It 'is on every cmdlet that takes a month or an hour' {
        $timed = (Get-Command -Module ItuPropagation).Where({ $_.Parameters.Keys -match '^(Month|UtcHour|LocalHour)$' })
        $timed.Count | Should -BeGreaterThan 15
        $timed.Where({ -not ($_.Parameters['Time'] -and $_.Parameters['TimeZone']) }).Name | Should -BeNullOrEmpty
    }

    It 'reaches <Command>' -ForEach @(
        @{ Command = 'Get-RadioNoise'; Arguments = @{ Position = 'IO91'; Frequency = 7 } }
        @{ Command = 'Get-IonosphereParameter'; Arguments = @{ Position = 'IO91' } }
        @{ Command = 'Get-HfCoverage'; Arguments = @{ From = 'IO91'; Frequency = 7; Step = 90 } }
        @{ Command = 'Find-HfFrequency'; Arguments = @{ From = 'Nairobi'; To = 'Perth, AU'; BandPlan = 'Amateur'; Power = '100W'; Service = 'Ft8' } }
        @{ Command = 'Get-NightSkywaveField'; Arguments = @{ From = 'Nairobi'; To = 'Mombasa'; Frequency = 1 } }
        @{ Command = 'Get-NightFadingZone'; Arguments = @{ From = 'Nairobi'; Frequency = 1; Ground = 'WetGround' } }
    ) {
        $results = & $Command @Arguments -Time '2026-07-01 20:00' -TimeZone Africa/Nairobi 3>$null
        $results.ForEach({ "$($_.UtcHour) $($_.TimeUtc) $($_.LocalTime)" }) | Select-Object -Unique | Should -Be '17 2026-07-01T17:00:00Z 2026-07-01 20:00'
    }

    It 'gives the fading tables their local hour, a sunspot number its month, and a schedule both' {
        (Get-FadeRate MF Median -Time '2026-12-21T19:00Z' -TimeZone Africa/Nairobi).LocalHour | Should -Be 22
        (Get-SunspotNumber -Time '2014-04-30 23:00' -TimeZone UTC-5 3>$null).Month | Should -Be 5
        $season = Import-HfSchedule (Join-Path $Root 'docs/examples/season/B26.txt') 3>$null
        $byTime = $season | Get-HfCollision -Time '2027-03-03 19:00' -SunspotNumber 90
        $byTime.LostHoursPerWeek | Should -Be ($season | Get-HfCollision -Month 3 -UtcHour 19 -SunspotNumber 90).LostHoursPerWeek
        $byTime | Should -Not -BeNullOrEmpty
    }

    It 'refuses <Id>, and goes on' -ForEach @(
        @{ Id = 'InvalidDate'; Time = '2026-02-30' }
        @{ Id = 'InvalidTime'; Time = '2026-02-03 25:00' }
        @{ Id = 'InvalidTime'; Time = '03/04/2026' }
        @{ Id = 'InvalidTime'; Time = '2026-03-29 01:30' }
    ) {
        $run = Invoke-Watched { Get-HfMuf @Path -Time $Time, '2026-02-03 12:00' -TimeZone Europe/London }
        $run.Errors.Exception.ErrorId | Should -Be $Id
        $run.Results.UtcHour | Should -Be 12
    }

    It 'answers <Time> with its own remedy' -ForEach @(
        @{ Time = 'tonight'; Remedy = '*For tonight, give an hour and its zone*' }
        @{ Time = 'soon'; Remedy = '*Write it like*now or today.' }
    ) {
        $run = Invoke-Watched { Get-HfMuf @Path -Time $Time }
        $run.Errors.Exception.Message | Should -BeLike $Remedy
    }

    It 'refuses an unknown zone, and a month or an hour beside its own' {
        Get-ErrorId { Get-HfMuf @Path -TimeZone Mars/Olympus } | Should -Be UnknownTimeZone
        Get-ErrorId { Get-HfMuf @Path -Time 2026-07-01 -Month 3 } | Should -Be ConflictingParameters
        Get-ErrorId { Get-HfMuf @Path -Time '2026-07-01 20:00' -UtcHour 3 } | Should -Be ConflictingParameters
    }
}

Describe 'Hours' {
    It 'pass midnight in <_>' -ForEach '22-02', '22:00-02:00', '2200-0200' {
        (Get-HfMuf @Path -Time 2026-07-31 -UtcHour $_).TimeUtc -replace '2026-|:.*' | Should -Be '07-31T22', '07-31T23', '08-01T00', '08-01T01', '08-01T02'
    }

    It 'pass midnight at night too' {
        $night = Get-NightSkywaveField 1 -From '40,-4' -To '49,2' -Time 2026-12-31 -UtcHour '23-01' -SunspotNumber 0
        $night.TimeUtc -replace ':.*' | Should -Be '2026-12-31T23', '2027-01-01T00', '2027-01-01T01'
    }

    It 'that count down are warned of' {
        $run = Invoke-Watched { Get-HfMuf @Ends @December -UtcHour 22..2 }
        $run.Results | Should -HaveCount 21
        $run.Warnings | Should -Match "'22-02'"
    }

    It 'are read as HHMM by <_>' -ForEach 'Import-PropagationCase', 'Import-Csv' {
        $results = & $_ $Files/hhmm.csv | Get-HfMuf
        $results.UtcHour | Should -Be 0, 18, 19
        if (-not $NoItuData) { $results[0].BasicMufMHz | Assert-Near 11.53 0.005 }
    }
}

Describe 'A column of times' {
    It 'counts, and is handed on: <Cells.Keys>' -ForEach @(
        @{ Cells = @{ Date = [datetime] '2026-07-01' }; Count = 24; First = '2026-07-01T00' }
        @{ Cells = @{ Date = '2026-07-01'; Time = '1830' }; Count = 1; First = '2026-07-01T19' }
        @{ Cells = @{ Date = '20260701'; UtcHour = 6 }; Count = 1; First = '2026-07-01T06' }
        @{ Cells = @{ Date = '1 July 2026' }; Count = 24; First = '2026-07-01T00' }
        @{ Cells = @{ Date = '7/21/2026 2:00:00 PM' }; Count = 1; First = '2026-07-21T14' }
        @{ Cells = @{ Timestamp = 1675260480 }; Count = 1; First = '2023-02-01T14' }
        @{ Cells = @{ Time = [datetime] '2026-07-01' }; Count = 1; First = '2026-07-01T00' }
        @{ Cells = @{ Time = '2026-07-01 20:00'; TimeZone = 'Africa/Nairobi' }; Count = 1; First = '2026-07-01T17' }
    ) {
        $run = Invoke-Watched { [pscustomobject] $Cells | Get-HfMuf @Path }
        $run.Warnings | Should -BeNullOrEmpty
        $run.Results | Should -HaveCount $Count
        $run.Results[0].TimeUtc | Should -Be "${First}:00:00Z"
        $Cells.Keys.ForEach({ $run.Results[0].$_ | Should -Be $Cells[$_] })
    }

    It 'dates a spot' {
        $names = @{ frequency = 'Frequency (Hz)'; power = 'Power (dBm)' }
        $run = Invoke-Watched { Import-PropagationCase $Files/spots.csv -Rename $names | Get-HfReliability -SunspotNumber 90 -Service Wspr }
        $run.Warnings | Should -BeNullOrEmpty
        $run.Results.Month, $run.Results.UtcHour | Should -Be 2, 14
        if (-not $NoItuData) { $run.Results.SnrDb | Assert-Near -38.00 0.005 }
    }

    It 'that holds no time is only handed on' {
        $run = Invoke-Watched { [pscustomobject]@{ Time = 'after lunch'; Date = 'soon' } | Get-HfMuf @Path }
        $run.Warnings + $run.Errors | Should -BeNullOrEmpty
        $run.Results[0].Time | Should -Be 'after lunch'
    }

    It 'refuses a row with an impossible date or an unknown zone or place, and goes on' {
        $rows = @{ Date = '2026-02-30' }, @{ Time = '2026-02-03 12:00'; TimeZone = 'Mars' }, @{ Time = '12:00'; To = 'Xqzzy' }, @{ Time = '2026-02-03 12:00' }
        $run = Invoke-Watched { $rows.ForEach({ $_['To'] ??= 'FN30'; $_ }) | Get-HfMuf IO91 -SunspotNumber 70 }
        $run.Errors.Exception.ErrorId | Should -Be InvalidDate, UnknownTimeZone, InvalidPosition
        $run.Results.UtcHour | Should -Be 12
    }

    It 'survives <Route>, and gives way to what is typed' -ForEach @(
        @{ Route = 'CSV'; Carry = { $input | Copy-Row } }
        @{ Route = 'JSON'; Carry = { $input | ConvertTo-Json | ConvertFrom-Json } }
        @{ Route = 'a workbook'; Carry = { $input | Export-PropagationResult TestDrive:/t.xlsx -Force; Import-PropagationCase TestDrive:/t.xlsx } }
    ) {
        $row = Get-HfMuf @Path -Time '2026-07-01 03:00' -TimeZone Africa/Nairobi | & $Carry
        $run = Invoke-Watched { $row | Get-HfLuf; $row | Get-HfLuf -UtcHour 5; $row | Get-HfLuf -Month 1; $row | Get-HfLuf -Time 2027-02-03 }
        $run.Warnings | Should -BeNullOrEmpty
        $run.Results.LocalTime | Should -Be '2026-07-01 03:00', '2026-07-01 08:00', '03:00', '2027-02-03 03:00'
        $run.Results.Month | Should -Be 7, 7, 1, 2
    }

    It 'is warned of where it has been edited beside the time of a result' {
        $row = [pscustomobject]@{ Time = '2026-07-01 12:10' } | Get-HfMuf @Path | Copy-Row
        (Invoke-Watched { $row | Get-HfMuf }).Warnings | Should -BeNullOrEmpty
        $row.Time = '2027-01-05 03:00'
        (Invoke-Watched { $row | Get-HfMuf }).Warnings | Should -Match 'Time and TimeUtc disagree'
    }

    It 'gives way to an edited month, with a warning' {
        $row = Get-HfMuf @Path -Time '2026-07-01 03:00' | Copy-Row
        $row.Month = 1
        $run = Invoke-Watched { $row | Get-HfMuf }
        $run.Results.Month, $run.Results.UtcHour, $run.Results.TimeUtc | Should -Be 1, 3, $null
        $run.Warnings | Should -Match 'TimeUtc and Month disagree'
    }
}

Describe 'The sunspot number' {
    It 'follows the date, with one warning' {
        $run = Invoke-Watched { Get-HfMuf London 'New York' -Time '2008-12-01 12:00', '2014-04-01 12:00' | Get-HfReliability -Frequency 14 }

        # SILSO's smoothed numbers for the last minimum and the maximum after it, times 0.7.
        $run.Results[0].SunspotNumber | Assert-Near 1.5 8
        $run.Results[1].SunspotNumber | Assert-Near 81.5 20
        $run.Results.SunspotSource | Should -Be BuiltIn, BuiltIn
        $run.Warnings -match 'Update-SunspotData' | Should -HaveCount 1
    }

    It 'follows a date that is typed further down the pipe, unless it was given' {
        $WarningPreference = 'SilentlyContinue'
        (Get-HfMuf @Ends -Time '2014-04-01 12:00' | Get-HfMuf -Time 2008-12-01).SunspotNumber | Should -BeLessThan 10
        (Get-HfMuf @Path -Time '2014-04-01 12:00' | Get-HfMuf -Time 2008-12-01).ForEach({ $_.SunspotNumber, $_.SunspotSource }) | Should -Be 70, Given
    }

    It 'is needed beside a month that has no year' {
        Get-ErrorId { Get-HfMuf @Ends -Month 3 } | Should -Be MissingSunspotNumber
        (Get-HfMuf @Ends -Month 2008-12 -UtcHour 0 3>$null).SunspotNumber | Should -BeLessThan 10
    }

    It 'stays at the minimum at night, unless -Time is given' {
        $night = @{ Frequency = 1; From = '55,-3'; To = '60,10'; WarningAction = 'SilentlyContinue' }
        $byDate = Get-NightSkywaveField @night -Date 2014-04-01 -UtcHour 23
        $byDate.SunspotNumber, ($byDate | Get-NightSkywaveField 3>$null).SunspotNumber | Should -Be $null, $null
        (Get-NightSkywaveField @night -Time '2014-04-01 23:00').SunspotNumber | Assert-Near 81.5 20
    }

    It 'names an old forecast, and warns of it' -Skip:$NoShared {
        $file = Join-Path $Shared 'samples/solar/predicted-solar-cycle.json'
        $run = Invoke-Watched { Get-SunspotNumber 2026-03 -Path $file | Get-HfMuf @Ends }
        $run.Results[0].SunspotSource | Should -Match 'predicted-solar-cycle'
        $run.Warnings | Should -Match 'old forecast'
    }
}
