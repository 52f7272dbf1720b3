BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $MadridParis = @{ Frequency = 1; From = '40.4N 3.7W'; To = '48.85N 2.35E'; SunspotNumber = 0 }
}

Describe 'Get-NightSkywaveField' {
    It 'predicts between two places' {
        $field = Get-NightSkywaveField @MadridParis -Power 100kW
        $field.FieldStrengthDbuVm | Assert-Near 53.62 0.005
        $field.Field10PercentDbuVm | Assert-Near (53.62 + 7.576) 0.006
    }

    It 'gives every hour of a date, with no field and one warning for the day' {
        $day = Get-NightSkywaveField @MadridParis -Date 2026-12-21 -WarningVariable warnings -WarningAction SilentlyContinue
        $day.UtcHour | Should -Be (0..23)
        ($day | Where-Object { $null -eq $_.FieldStrengthDbuVm }).UtcHour | Should -Be (9..15)
        $warnings.Count | Should -Be 1
    }

    It 'estimates the sea gain, and hands it on' {
        $coastal = Get-NightSkywaveField 1 1000 -CoastGain 10 -TxSeaDistance 20 -RxSeaDistance 0 -RxNextLand 50
        ($coastal | Get-CompositeField -Groundwave 0).SkywaveDbuVm | Assert-Near (35.49 + 7.2 + 8) 0.005
    }

    It 'lets typed parameters win over piped ones' {
        $piped = Get-NightSkywaveField @MadridParis -Date 2026-12-21 -UtcHour 21:30
        ($piped | Get-NightSkywaveField -HoursAfterSunset 0).FieldStrengthDbuVm | Assert-Near (33.62 - 12.4) 0.005
        ($piped | Get-NightSkywaveField -To '41.4N 3.7W').DistanceKm | Assert-Near 111.18 0.001
    }

    It 'warns of <Name>' -ForEach @(
        @{ Name = 'solar minimum'; Arguments = @{ Distance = 1000; GeomagneticLatitude = 55 } }
        @{ Name = 'extrapolation'; Arguments = @{ Distance = 20 } }
        @{ Name = 'magnetic equator'; Arguments = @{ Distance = 500; GeomagneticLatitude = 5 } }
        @{ Name = 'sunrise is unknown'; Arguments = @{ Distance = 500; HoursAfterSunset = 9 } }
        @{ Name = 'SunspotNumber'; Arguments = @{ Distance = 500; Method = 'FCC'; SunspotNumber = 100 } }
    ) {
        $null = Get-NightSkywaveField 1 @Arguments -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Match $Name
    }
}

Describe 'Get-CompositeField' {
    It 'adds given levels' {
        $levels = (Get-CompositeField -Groundwave 60 -Skywave 1mV/m -Percent 90, 50, 10).FieldStrengthDbuVm
        $levels | ForEach-Object { [Math]::Round($_, 2) } | Should -Be 61.5, 63.01, 65.34
        (Get-CompositeField -Groundwave 60 -Skywave 60 -Rule AmplitudeSum).MeanAmplitudeDbuVm | Assert-Near 66.28 0.005
    }

    It 'predicts the sky wave of a piped station, and follows a typed power with both waves' {
        $station = Get-GroundwaveField 700kHz 200 -Ground WetGround -Power 100kW
        $station, ($station | Get-NightSkywaveField), ($station | Get-SignalVariability -WarningAction SilentlyContinue) |
            Get-CompositeField -HoursAfterSunset 4 | ForEach-Object SkywaveDbuVm | Assert-Near 71.71 0.005
        $weaker = $station | Get-CompositeField -Power 1kW -HoursAfterSunset 4
        $weaker.GroundwaveDbuVm | Assert-Near 43.8 0.05
        $weaker.SkywaveDbuVm | Assert-Near 51.71 0.005
    }

    It 'is the ground wave alone by day' {
        $noon = Get-CompositeField @MadridParis -Groundwave 40 -Date 2026-06-21 -UtcHour 12 -Percent 99 -WarningAction SilentlyContinue
        $noon.FieldStrengthDbuVm | Should -Be 40
    }

    It 'says in its help that Table 2 cannot be reproduced' {
        Get-Help Get-CompositeField -Full | Out-String -Width 2000 | Should -Match 'Table 2 cannot be reproduced'
    }
}

Describe 'Get-MultipathProfile and Get-NightFadingZone' {
    It 'gives the same modes from a ground as from a piped ground wave' {
        $own = Get-MultipathProfile 700kHz 500 -Ground WetGround
        $own.Mode | Should -Be 'Ground', '1E', '1F', '2F'
        $own.FieldStrengthDbuVm | ForEach-Object { [Math]::Round($_, 1) } | Should -Be 16.9, 41.9, 39.5, 15.6
        (Get-GroundwaveField 700kHz 500 -Ground WetGround | Get-MultipathProfile).FieldStrengthDbuVm | Should -Be $own.FieldStrengthDbuVm
    }

    It 'takes the layers from the user' {
        (Get-MultipathProfile 1 200 -Ground Sea -FoE 2 -MaximumHops 3).Mode | Should -Be 'Ground', '1E', '2E', '3E'
        (Get-MultipathProfile 1 100 -Ground Sea -FHeight 500 -MaximumHops 1)[1].DelayMs | Assert-Near 3.02 0.005
    }

    It 'finds a zone that power does not move and a mast does' {
        $zones = '1kW', '500kW' | ForEach-Object { Get-NightFadingZone 700kHz -Ground WetGround -Power $_ }
        $zones.StartKm | Assert-Near 75 0.5
        (Get-NightFadingZone 700kHz -Ground WetGround -MonopoleHeight 214).StartKm | Should -BeGreaterThan 150
    }

    It 'hands on the point where the waves are equal, along a route of land and sea' {
        $zone = Get-NightFadingZone 693kHz -From '52.3N 1E' -To '55N 8E' -Ground WetGround -SkywaveMethod FCC -MonopoleHeight 100 | Select-Object -Last 1
        $composite = $zone | Get-CompositeField
        $composite.Method | Should -Be 'FCC'
        $composite.GroundToSkyDb | Assert-Near 0 0.01
    }
}

Describe 'Measure-DelaySpread' {
    It 'measures lists and piped rows alike' {
        $rows = "Name,Site,Delay,Level`na,x,0,0`nb,x,415us,-3`nc,x,1.08,-12`nd,x,1.46,-20" | ConvertFrom-Csv
        $both = ($rows | Measure-DelaySpread -GuardInterval 1), (Measure-DelaySpread 0, 0.415, 1.08, 1.46 0, -3, -12, -20 -GuardInterval 1ms)
        $both.RmsDelaySpreadMs | Assert-Near 0.2846 0.00005
        $both.FitsGuardInterval | Should -Be $false, $false
        $both.DrmMode | Should -Be 'DrmA', 'DrmA'
        $both[0].Site | Should -Be 'x'
        $both[0].PSObject.Properties.Name | Should -Not -Contain 'Name'
        ($rows | Measure-DelaySpread -GroupBy Name).Name | Should -Be 'a', 'b', 'c', 'd'
    }

    It 'gives one result for each path and time, however the modes are sorted' {
        $modes = Get-MultipathProfile 700kHz, 1MHz 100, 200 -Ground WetGround -HoursAfterSunset 1, 4
        $windows = ($modes | Measure-DelaySpread).DelayWindowMs
        $windows.Count | Should -Be 8
        ($modes | Sort-Object DelayMs | Measure-DelaySpread).DelayWindowMs | Sort-Object | Should -Be ($windows | Sort-Object)
        ($modes + $modes | Measure-DelaySpread).Count | Should -Be 16
        ($modes | Measure-DelaySpread -GroupBy None).Components | Should -Be $modes.Count
    }

    It 'leaves out the screened modes of an HF circuit' {
        $modes = Get-SkywaveMode -From '51.5,0' -To '40.4,-3.7' -Month 6 -SunspotNumber 100 -UtcHour 0, 12 -Frequency 5, 9 -WarningAction SilentlyContinue
        $modes.IsScreened | Should -Contain $true
        $expected = $modes | Group-Object UtcHour, FrequencyMHz | ForEach-Object { @($_.Group | Where-Object { -not $_.IsScreened }).Count }
        ($modes | Measure-DelaySpread).Components | Should -Be $expected
        ($modes | ConvertTo-Csv | ConvertFrom-Csv | Measure-DelaySpread).RmsDelaySpreadMs | Should -Be ($modes | Measure-DelaySpread).RmsDelaySpreadMs
    }
}

Describe 'The LF and MF pipeline' {
    It 'carries a station and its own columns from end to end' {
        $fades = [pscustomobject]@{ Name = 'North'; Frequency = '693kHz'; Power = '50kW'; Distance = 90; Ground = 'WetGround' } |
            Get-GroundwaveField | Get-CompositeField | Get-SignalVariability -Percent 99 | Get-FadeDurationDistribution -Threshold Median -Probability 0.5
        $fades.DurationMinutes | Assert-Near 3.3 0.0005
        $fades.Name, $fades.PowerW, $fades.DistanceKm, $fades.Ground | Should -Be 'North', 50000, 90, 'WetGround'
        $fades.PSObject.Properties.Name.Where({ $_ -match 'DbuVm$|^Frequency$|^Power$' }) | Should -BeNullOrEmpty
    }

    It 'gives the same answer from <Command> after a German CSV file' -ForEach @(
        @{ Command = 'Get-NightSkywaveField' }, @{ Command = 'Get-CompositeField' }, @{ Command = 'Get-SignalVariability' }
        @{ Command = 'Get-MultipathProfile' }, @{ Command = 'Get-NightFadingZone' }, @{ Command = 'Get-FadeDurationDistribution' }, @{ Command = 'Get-FadeRate' }
    ) {
        $WarningPreference = 'SilentlyContinue'
        $first = Get-GroundwaveField 693kHz 90.5 -Power 2.5kW -Ground WetGround -MonopoleHeight 100.5 | & $Command | Select-Object -First 1
        $again = Use-Culture de-DE { $first | ConvertTo-Csv | ConvertFrom-Csv | & $Command | Select-Object -First 1 }
        $again | ConvertTo-Json | Should -Be ($first | ConvertTo-Json)
    }

    It 'takes the example station from its power to its delay window' {
        $reach = & "$Root/docs/examples/Get-MfStationReach.ps1" -Frequency 700kHz -Power 1kW -ServiceLevel 58.3 -MonopoleHeight 1
        $reach.DayRangeKm | Should -Be 100
        $reach.FadingZoneStartKm | Should -BeGreaterThan 75
        $reach.DelayWindowMs | Should -BeLessThan 3
    }

    It 'refuses bad input as <Id>' -ForEach @(
        @{ Id = 'FrequencyOutOfRange'; Script = { Get-NightSkywaveField 2MHz 500 } }
        @{ Id = 'FrequencyOutOfRange'; Script = { Get-NightFadingZone 5MHz -Ground Sea } }
        @{ Id = 'DistanceOutOfRange'; Script = { Get-NightSkywaveField 1 13000 } }
        @{ Id = 'MissingDistance'; Script = { Get-NightSkywaveField 1 } }
        @{ Id = 'MissingDate'; Script = { Get-NightSkywaveField @MadridParis -UtcHour 22 } }
        @{ Id = 'MissingFrom'; Script = { Get-NightSkywaveField 1 500 -Date 2026-01-01 } }
        @{ Id = 'NoDirection'; Script = { Get-NightSkywaveField 1 -From JO01 -To JO01 } }
        @{ Id = 'HoursAfterSunsetOutOfRange'; Script = { Get-NightSkywaveField 1 500 -HoursAfterSunset -2 } }
        @{ Id = 'MissingCoastGain'; Script = { Get-NightSkywaveField 1 500 -TxSeaDistance 0 } }
        @{ Id = 'MissingGroundwave'; Script = { Get-NightSkywaveField 1 500 | Get-CompositeField } }
        @{ Id = 'ConflictingParameters'; Script = { Get-GroundwaveField 1 50 -Ground Sea | Get-CompositeField -Distance 60 } }
        @{ Id = 'ConflictingParameters'; Script = { Get-CompositeField -Groundwave 60 -Skywave 50 -HoursAfterSunset 2 } }
        @{ Id = 'NoSkywaveMode'; Script = { Get-MultipathProfile 1 9000 -Ground Sea } }
        @{ Id = 'MarginOutOfRange'; Script = { Get-NightFadingZone 1 -Ground Sea -Margin 0 } }
        @{ Id = 'UnequalLists'; Script = { Measure-DelaySpread 0, 1 0 } }
        @{ Id = 'UnknownGuardInterval'; Script = { Measure-DelaySpread 0 0 -GuardInterval DrmX } }
        @{ Id = 'UnknownGroupBy'; Script = { [pscustomobject]@{ Delay = 0; Level = 0 } | Measure-DelaySpread -GroupBy Site } }
        @{ Id = 'MissingLevel'; Script = { [pscustomobject]@{ Delay = 0; Lvl = 0 } | Measure-DelaySpread } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}
