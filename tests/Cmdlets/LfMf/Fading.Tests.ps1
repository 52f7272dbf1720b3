BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    function Get-Warning([scriptblock] $Script) { @(& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }).Message }
}

Describe 'Get-FadeDurationDistribution and Get-FadeRate' {
    It 'gives the probability of a longer event for both equations' {
        (Get-FadeDurationDistribution -Band LF -Threshold Median -Duration 5).ProbabilityLonger | Assert-Near 0.5066 0.00005
        (Get-FadeDurationDistribution -Band MF -Threshold LowerDecile -Duration 120s).ProbabilityLonger | Assert-Near (1 - 0.3238) 0.00005
    }

    It 'tabulates all six rows' {
        $table = Get-FadeDurationDistribution LF, MF
        ($table | Group-Object Band, Threshold).Count | Should -Be 6
        $table.Count | Should -Be 54
    }

    It 'finds durations from probabilities, also in place of piped durations' {
        (Get-FadeDurationDistribution LF Median 3 | Get-FadeDurationDistribution -Probability 0.1).DurationMinutes | Assert-Near 21.667 0.0005
    }

    It 'takes the band from a piped frequency, unless one is typed' {
        $fields = Get-GroundwaveField -Frequency 198kHz, 693kHz -Distance 50 -Ground Sea
        ($fields | Get-FadeDurationDistribution -Threshold Median -Duration 1).Band | Should -Be 'LF', 'MF'
        ($fields | Get-FadeRate -Band MF -Threshold Median -LocalHour 24).EventsPerHour | Should -Be 3.5, 3.5
    }

    It 'goes on after an hour that the table lacks' {
        $rates = Get-FadeRate LF Median 2, 3, 18 -ErrorVariable failures -ErrorAction SilentlyContinue
        $rates.EventsPerHour | Should -Be 3.5, 2.3
        $failures.Count | Should -Be 1
    }

    It 'says in its help that the MF median is not that of the text' {
        Get-Help Get-FadeDurationDistribution -Full | Out-String -Width 2000 | Should -Match '3\.3 minutes'
    }
}

Describe 'Get-SignalVariability' {
    It 'gives the example of the text, and Table 1 alone in edition 3' {
        $rural = Get-SignalVariability 693kHz -JanuaryTemperature 4C
        $rural.SeasonalRangeLowDb | Assert-Near 4.6 0.05
        $rural.SeasonalRangeHighDb | Assert-Near 5.5 0.05
        $old = Get-SignalVariability 693kHz -JanuaryTemperature -5 -Method P1321-3
        $old.SeasonalRangeDb | Should -Be 10.5
        $old.DayToDaySigmaDb | Should -BeNullOrEmpty
    }

    It 'lowers a piped ground wave for time and place, and only once' {
        $field = Get-GroundwaveField -Frequency 1MHz -Distance 50 -Ground WetGround
        $once = $field | Get-SignalVariability -Percent 99 -LocationPercent 95
        $once, ($once | Get-SignalVariability) | ForEach-Object FieldStrengthDbuVm | Assert-Near ($field.FieldStrengthDbuVm - 11.669) 0.001
    }

    It 'takes a piped sky wave as the night, with its own decile' {
        $sky = Get-NightSkywaveField 1MHz 1000
        $night = $sky | Get-SignalVariability -Percent 10 -WithinHourSigma 0 -WarningAction SilentlyContinue
        $night.Period | Should -Be 'Night'
        $night.FieldStrengthDbuVm | Assert-Near (35.49 + 7) 0.005
    }

    It 'warns once of <Name>' -ForEach @(
        @{ Name = 'Woodland'; Script = { Get-SignalVariability 693kHz, 1MHz -Woodland Large -JanuaryTemperature 0 } }
        @{ Name = 'JanuaryTemperature'; Script = { Get-SignalVariability 198kHz 200 -JanuaryTemperature 0 } }
        @{ Name = '20 to 120 km'; Script = { Get-SignalVariability 693kHz 300, 400 -JanuaryTemperature 0 } }
        @{ Name = '500 to 1000 kHz'; Script = { Get-SignalVariability 1.2 -Method P1321-3 -JanuaryTemperature 0 } }
        @{ Name = 'January mean of -10 C'; Script = { Get-SignalVariability 693kHz, 1MHz } }
        @{ Name = 'warmer'; Script = { Get-SignalVariability 693kHz -JanuaryTemperature 20 } }
        @{ Name = '45 to 860'; Script = { Get-SignalVariability 198kHz 3000 } }
        @{ Name = 'MF only'; Script = { Get-SignalVariability 198kHz 300 -LocationPercent 90 } }
        @{ Name = 'untested'; Script = { Get-FadeRate -Frequency 2.5, 60kHz } }
    ) {
        $warnings = @(Get-Warning $Script)
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -Match $Name
    }
}

Describe 'Bad input to the fading cmdlets' {
    It 'is refused as <Id>' -ForEach @(
        @{ Id = 'MissingBand'; Script = { Get-FadeDurationDistribution } }
        @{ Id = 'UnknownBand'; Script = { Get-FadeRate HF } }
        @{ Id = 'UnknownThreshold'; Script = { Get-FadeRate MF Mean } }
        @{ Id = 'FrequencyOutOfRange'; Script = { Get-FadeDurationDistribution -Frequency 693 } }
        @{ Id = 'ConflictingParameters'; Script = { Get-FadeRate -Band LF -Frequency 693kHz } }
        @{ Id = 'ConflictingParameters'; Script = { Get-FadeDurationDistribution MF -Duration 1 -Probability 0.5 } }
        @{ Id = 'DurationOutOfRange'; Script = { Get-FadeDurationDistribution MF -Duration -1 } }
        @{ Id = 'ProbabilityOutOfRange'; Script = { Get-FadeDurationDistribution MF -Probability 10 } }
        @{ Id = 'LocalHourOutOfRange'; Script = { Get-FadeRate MF -LocalHour 12 } }
        @{ Id = 'JanuaryTemperatureOutOfRange'; Script = { Get-SignalVariability 693kHz -JanuaryTemperature 68 } }
        @{ Id = 'MissingDistance'; Script = { Get-SignalVariability 198kHz } }
        @{ Id = 'PercentOutOfRange'; Script = { Get-SignalVariability 693kHz -Percent 100 } }
        @{ Id = 'NoDayToDayVariation'; Script = { Get-SignalVariability 693kHz -Percent 90 -Method P1321-3 } }
        @{ Id = 'NotAMedian'; Script = { Get-GroundwaveField 1 50 -Ground Sea -LocationPercent 90 | Get-SignalVariability } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}
