BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    $savedHome, $env:ITU_PROPAGATION_HOME = $env:ITU_PROPAGATION_HOME, "$TestDrive/home"
    $noon = @{ Time = '2026-03-21 12:00'; SunspotNumber = 70 }
    $path = @{ From = '51.5,0'; To = '40.4,-3.7' }
    $soundings = @(
        [pscustomobject]@{ Station = 'West'; Position = '50,-4.5'; Time = '2026-03-21 11:45'; FoF2MHz = 6.1; M3000F2 = 3.1 }
        [pscustomobject]@{ Station = 'South'; Position = '41,0.5'; Time = '2026-03-21 11:30'; FoF2MHz = 7.2; M3000F2 = 3.0 }
    )
    function Get-Warning([scriptblock] $Script) {
        $WarningPreference = 'Continue'
        (& $Script 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }).Message -join "`n"
    }
}

AfterAll { $env:ITU_PROPAGATION_HOME = $savedHome }

Describe 'The choice of ionosphere' {
    It 'is Monthly unless Daily or one of its inputs is typed' {
        (Get-HfMuf @path @noon).Ionosphere | Should -Be Monthly
        (Get-HfMuf @path @noon -Ionosphere daily).IonosphereSource | Should -Be 'field of 2026; no ap'
        (Get-HfMuf @path @noon -Kp 6-).ApValues | Should -Be 67
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'ConflictingParameters'; Given = @{ Ionosphere = 'Monthly'; Ap = 50 } }
        @{ Id = 'ConflictingParameters'; Given = @{ Kp = 5; Ap = 50 } }
        @{ Id = 'UnknownIonosphere'; Given = @{ Ionosphere = 'Weekly' } }
        @{ Id = 'InvalidIndexCount'; Given = @{ Ap = 10, 20 } }
        @{ Id = 'ApOutOfRange'; Given = @{ Ap = 401 } }
        @{ Id = 'KpOutOfRange'; Given = @{ Kp = 48 } }
        @{ Id = 'InvalidXrayFlux'; Given = @{ XrayFlux = 'Z5' } }
        @{ Id = 'XrayFluxOutOfRange'; Given = @{ XrayFlux = 5 } }
        @{ Id = 'InvalidSounding'; Given = @{ Sounding = 'stations.json' } }
        @{ Id = 'InvalidSounding'; Given = @{ Sounding = @{ Position = '50,0'; FoF2MHz = 5 } } }
        @{ Id = 'InvalidTime'; Given = @{ Sounding = @{ Position = '50,0'; Time = '12:00'; FoF2MHz = 5 } } }
    ) { Get-ErrorId { Get-HfMuf @path @noon @Given } | Should -Be $Id }

    It 'is that of the date under each method' {
        $brazil = @{ Position = '-22.7,-45'; Time = '2026-03-16 01:00'; SunspotNumber = 70; Ionosphere = 'Daily' }
        $layer = Get-IonosphereParameter @brazil
        $layer.DipDeg | Assert-Near -40.2 0.2
        (Get-IonosphereParameter @brazil -Ionosphere Monthly).FoF2MHz | Should -BeGreaterThan ($layer.FoF2MHz + 1)

        # ITURHFProp reverses the weights of its grid in the south-west, which does no harm in the middle of a cell.
        $brazil.Position = '-23.25,-45.75'
        (Get-IonosphereParameter @brazil -Method ITURHFProp).FoF2MHz | Assert-Near (Get-IonosphereParameter @brazil).FoF2MHz 0.05
    }

    It 'needs a date' { Get-ErrorId { Get-HfMuf @path -Month 3 -SunspotNumber 70 -Ionosphere Daily } | Should -Be MissingTime }

    It 'warns outside the years of the field' {
        Get-Warning { Get-HfMuf @path -Time 2035-01-01 -SunspotNumber 70 -Ionosphere Daily } | Should -Match 'For 2035 that of 2030'
    }

    It 'has no step at the end of a month' {
        $days = @{ Position = '50,5'; Time = '2026-04-30 12:00', '2026-05-01 12:00'; SunspotNumber = 120 }
        $april, $may = (Get-IonosphereParameter @days).FoF2MHz
        $before, $after = (Get-IonosphereParameter @days -Ionosphere Daily).FoF2MHz
        $before - $after | Assert-Near 0 ([Math]::Abs($april - $may) / 10)
        $before | Assert-Near (($april + $may) / 2) 0.15
    }

    It 'leaves a column Ap to the user in a monthly prediction' {
        $row = [pscustomobject] ($path + @{ Ap = 'stormy' })
        ($row | Get-HfMuf @noon).Ap | Should -Be stormy
        Get-Warning { $row | Get-HfMuf @noon } | Should -Match 'Ionosphere Daily'
    }
}

Describe 'Storms and soundings' {
    It 'reach the MUF of <To>' -ForEach @{ To = '40.4,-3.7' }, @{ To = '5,-3' }, @{ To = '-34,18' } {
        $circuit = $noon + @{ From = '51.5,0'; To = $To; Ionosphere = 'Daily' }
        $quietMHz = (Get-HfMuf @circuit).BasicMufMHz
        (Get-HfMuf @circuit -Sounding $soundings).BasicMufMHz | Should -BeLessThan (0.95 * $quietMHz)
        (Get-HfMuf @circuit -Ap 200).BasicMufMHz | Should -BeLessThan (0.98 * $quietMHz)
    }

    It 'count up to the minute that is asked for' {
        $late = @{ Position = '50,-4.5'; Time = '2026-03-21 12:15'; FoF2MHz = 6 }
        (Get-HfMuf @path -Time '2026-03-21 12:20' -SunspotNumber 70 -Sounding $late).SoundingCount | Should -Be 1
        (Get-HfMuf @path -Time '2026-03-21 11:40' -SunspotNumber 70 -Sounding $soundings[0]).SoundingCount | Should -Be 0
    }

    It 'are named when they are left out' {
        $bad = @{ Station = 'Old'; Position = '30,0'; Time = '2026-01-01 12:00'; FoF2MHz = 6 },
        @{ Station = 'Unsure'; Position = '45,0'; Time = '2026-03-21 12:00'; FoF2MHz = 9; Confidence = 20 }
        Get-Warning { Get-HfMuf @path @noon -Sounding $bad } | Should -Match 'Unsure \(.*confidence 20.*Old \(.*stale'
        (Get-HfMuf @path @noon -Sounding $bad).BasicMufMHz | Should -Be (Get-HfMuf @path @noon -Ionosphere Daily).BasicMufMHz
    }

    It 'narrow the deciles, and so make a channel just below the MUF surer' {
        $circuit = $path + $noon + @{ Ionosphere = 'Daily'; Power = '100kW' }
        $middle = Get-IonosphereParameter '45.96,-2.04' @noon -Ionosphere Daily
        $agreeing = @{ Position = $middle.Position; Time = $noon.Time; FoF2MHz = $middle.FoF2MHz; M3000F2 = $middle.M3000F2 }
        $fotMHz = (Get-HfMuf @circuit -Sounding $agreeing).FotMHz
        (Get-HfReliability @circuit -Frequency $fotMHz -Sounding $agreeing).UsablePercent | Assert-Near 90 0.01
        (Get-HfReliability @circuit -Frequency $fotMHz).UsablePercent | Should -BeLessThan 82
    }
}

Describe 'A flare' {
    BeforeAll {
        $upright = @{ From = '0,1.8'; To = '0,1.9'; Time = '2026-03-21 12:00'; SunspotNumber = 70; Frequency = 7; Ionosphere = 'Daily' }
        function Get-Absorption([hashtable] $Given) { (Get-SkywaveMode @upright @Given).Where({ $_.Mode -eq '1F2' }).AbsorptionLossDb }
        $rows = (0..89).ForEach({ "$(89 - 2 * $_) |" + ' 25.0' * 90 })
        Set-Content "$TestDrive/drap.txt" (@('# Product Valid At : 2026-03-21 12:10 UTC') + $rows)
        Set-Content "$TestDrive/cut.txt" (@('# Product Valid At : 2026-03-21 12:10 UTC') + $rows[0..40])
    }

    # (25 / 7)^1.5 dB for X1, less (5 / 7)^1.5 for the quiet Sun.
    It 'of class X1 costs an upright ray 6.1 dB at 7 MHz, as its grid does' {
        $quietDb = Get-Absorption @{}
        (Get-Absorption @{ XrayFlux = 'X1' }) - $quietDb | Assert-Near 6.146 0.02
        (Get-Absorption @{ DrapPath = "$TestDrive/drap.txt" }) - $quietDb | Assert-Near 6.146 0.02
        Get-Absorption @{ XrayFlux = 'B5' } | Should -Be $quietDb
    }

    It 'closes a long path by day, and leaves the night alone' {
        $circuit = @{ From = '51.5,0'; To = '-34,18'; Frequency = 14; Time = '2026-03-21'; UtcHour = 0, 12; SunspotNumber = 70; Ionosphere = 'Daily' }
        $quiet, $flare = (Get-SkywaveFieldStrength @circuit), (Get-SkywaveFieldStrength @circuit -XrayFlux X1)
        $flare[0].FieldStrengthDbuVm | Should -Be $quiet[0].FieldStrengthDbuVm
        $flare[1].FieldStrengthDbuVm | Should -BeLessThan ($quiet[1].FieldStrengthDbuVm - 20)
    }

    It 'is not taken from a grid that is cut, or of another time' {
        Get-ErrorId { Get-Absorption @{ DrapPath = "$TestDrive/cut.txt" } } | Should -Be InvalidDrapFile
        Get-Warning { Get-HfMuf @path -Time '2026-03-21 18:00' -SunspotNumber 70 -DrapPath "$TestDrive/drap.txt" } | Should -Match 'not used'
    }
}

Describe 'A daily result' {
    BeforeAll {
        $day = $path + @{ Time = '2026-03-21'; SunspotNumber = 70; Sounding = $soundings; Ap = 40..52; XrayFlux = 'M2' }
        $expected = Get-HfReliability @day -Frequency 14
    }

    It 'gives the same answer after <Name>' -ForEach @(
        @{ Name = 'a pipe'; Way = { $args[0] } }
        @{ Name = 'CSV in German'; Way = { $rows = $args[0]; Use-Culture de-DE { $rows | ConvertTo-Csv | ConvertFrom-Csv } } }
        @{ Name = 'JSON'; Way = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Name = 'a workbook'; Way = { $args[0] | Export-PropagationResult "$TestDrive/day.xlsx"; Import-PropagationCase "$TestDrive/day.xlsx" } }
        @{ Name = 'the noise'; Way = { $args[0] | Get-RadioNoise -Frequency 14 } }
    ) {
        $again = & $Way (Get-HfMuf @day) | Get-HfReliability -Frequency 14
        foreach ($name in 'FieldStrengthDbuVm', 'UsablePercent', 'SoundingAgeHours', 'IonosphereSource') { $again.$name | Should -Be $expected.$name }
    }

    It 'says that its soundings do not serve another time' {
        Get-Warning { $expected[12] | Get-HfMuf -Time '2026-03-21 15:00' } | Should -Match 'give -Sounding again'
    }

    It 'is the same in a coverage and in a ranking' {
        $area = $day.Clone()
        $area.Remove('To')
        $point = Get-HfCoverage @area -Frequency 14 -South 40.4 -North 40.4 -West -3.7 -East -3.7 -Step 0.1
        $point.UsablePercent | Should -Be $expected.UsablePercent
        (Find-HfFrequency @day -Frequency 14).UsablePercent | Should -Be $expected.UsablePercent
        (Find-HfChannelSet @day -Frequency 7, 14).IonosphereSource | Should -Be $expected[0].IonosphereSource
    }

    It 'keeps its dates and soundings in a plan that is saved and tested' {
        $plan = New-HfFrequencyPlan @day -Frequency 5, 7, 10, 14 -RequiredReliability 20
        $tested = $plan | ConvertTo-Csv | ConvertFrom-Csv | Test-HfFrequencyPlan
        $tested.OverallUsablePercent | Should -Be $plan.OverallUsablePercent
        $tested.Sounding | Should -Be $plan.Sounding
        Get-ErrorId { New-HfFrequencyPlan @path -Frequency 7 -Time 2026-03-21..2026-03-22 -Ionosphere Daily } | Should -Be TooManyDays
    }

    It 'follows the times of a route' {
        $route = Get-RadioRoute '51.5,0', '45,-5' -Speed 300kn -Departure '2026-03-21 12:00'
        $calls = @{ Station = @{ Name = 'Madrid'; Position = '40.4,-3.7'; Frequency = 14 }; SunspotNumber = 70 }
        $first = ($route | Find-HfFrequency @calls -Sounding $soundings)[0]
        $first.UsablePercent | Should -Be (Get-HfReliability @path @noon -Frequency 14 -Sounding $soundings).UsablePercent
        $first.SoundingCount | Should -Be 2
    }

    It 'names its date for each day of a schedule' {
        $season = Import-HfSchedule "$Root/docs/examples/season/B*.txt"
        $days = @{ Time = '2026-12-01..2026-12-02'; UtcHour = [int] $season[0].StartUtc.Substring(0, 2); SunspotNumber = 70 }
        ($season[0] | Get-HfServiceCoverage @days -Ap 100).DailyTimesUtc.Substring(0, 10) | Get-Unique | Should -Be '2026-12-01', '2026-12-02'
        Get-Warning { $season | Get-HfCollision -OverlapOnly -Ap 100 } | Should -Match 'no use for -Ap'
    }

    It 'is told from a monthly one in a chart' {
        @(Get-HfMuf @day; Get-HfMuf @path -Time 2026-03-21 -SunspotNumber 70) | Export-PropagationChart "$TestDrive/day.svg"
        Get-Content "$TestDrive/day.svg" -Raw | Should -Match 'daily ionosphere'
    }
}

Describe 'Get-SporadicE' {
    It 'gives the loss and the field for a measured foEs' {
        $result = Get-SporadicE -Distance 1200 -Frequency 28 -FoEs 6
        $result.OneHopLossDb | Assert-Near 150.458 0.01
        $result.FieldStrengthDbuVm | Assert-Near (137.2 + 20 * [Math]::Log10(28) - 150.458) 0.01
        ($result | ConvertTo-Csv | ConvertFrom-Csv | Get-SporadicE).OneHopLossDb | Should -Be $result.OneHopLossDb
    }

    It 'refuses a frequency outside 14 to 150 MHz' {
        Get-ErrorId { Get-SporadicE -Distance 1200 -Frequency 7 -FoEs 6 } | Should -Be FrequencyOutOfRange
    }

    It 'says that the built-in model has no maps' {
        Use-Environment @{ ITU_PROPAGATION_DATA = $null } { Get-ErrorId { Get-SporadicE -Position '50,5' @noon } } | Should -Be NoItuData
    }
}
