# Where the ground wave meets the noise, the water, the night sky wave and the variations.
BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $Station = @{ Frequency = '720kHz'; Power = '50kW'; Conductivity = '8mS/m' }
    $Navtex = @{ Frequency = '518kHz'; From = '50.6,-1.3'; Noise = 'Rural'; Month = 1; UtcHour = 0 }

    function Get-Warning([scriptblock] $Script) {
        (& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }) -join "`n"
    }

    $PSDefaultParameterValues = @{ 'Get-*:ErrorAction' = 'Stop' }
}

Describe 'The received power' {
    It 'is that of a short monopole, but LFMF''s under P368-10' {
        (Get-GroundwaveField -Frequency 1MHz -Ground Sea -Distance 1).ReceivedPowerDbW | Assert-Near 1.07 0.01
        $lfmf = Get-GroundwaveField -Frequency 1MHz -Ground Sea -Distance 1 -Method P368-10
        $lfmf.ReceivedPowerDbW | Assert-Near 7.11 0.01
        $lfmf.ReceivedPowerRule | Should -Be 'LFMF'
    }
}

Describe 'A building or street' {
    It 'gives one field for 95 % of places by either route: <Name>' -ForEach @(
        @{ Name = 'indoors'; Around = @{ Indoor = $true } }
        @{ Name = 'a medium street'; Around = @{ Street = 'Medium' } }
        @{ Name = 'a narrow street under a bridge'; Around = @{ Street = 'Narrow'; Structure = 'Bridge' } }
        @{ Name = 'a town'; Around = @{ Urban = 'PoorGround' } }
    ) {
        $expected = (Get-GroundwaveField @Station -Distance 50 @Around -LocationPercent 95).FieldStrengthDbuVm
        $median = Get-GroundwaveField @Station -Distance 50 @Around
        foreach ($piped in $median, ($median | ConvertTo-Csv | ConvertFrom-Csv)) {
            ($piped | Get-SignalVariability -LocationPercent 95).FieldStrengthDbuVm | Assert-Near $expected 1e-9
        }
    }

    It 'may be typed on a later cmdlet' {
        $outdoors = Get-GroundwaveField @Station -Distance 50
        ($outdoors | Get-SignalVariability -LocationPercent 95 -Indoor).FieldStrengthDbuVm | Assert-Near 49.13 0.01
        $expected = (Get-GroundwaveField @Station -Distance 50 -Indoor | Get-CompositeField).FieldStrengthDbuVm
        ($outdoors | Get-CompositeField -Indoor).FieldStrengthDbuVm | Assert-Near $expected 1e-9
    }

    It 'costs as much by night as by day, in <Name>' -ForEach @(
        @{ Name = 'the composite'; Night = { $input | Get-CompositeField } }
        @{ Name = 'the sky wave'; Night = { $input | Get-NightSkywaveField } }
        @{ Name = 'each mode'; Night = { $input | Get-MultipathProfile } }
        @{ Name = 'modes over another ground'; Night = { $input | Get-MultipathProfile -Ground Sea } }
        @{ Name = 'a long pipeline'; Night = { $input | Get-NightSkywaveField | Get-CompositeField | Get-SignalVariability -Percent 90 } }
    ) {
        $outside = @(Get-GroundwaveField @Station -Distance 200 | & $Night)
        $inside = @(Get-GroundwaveField @Station -Distance 200 -Indoor | & $Night)
        0..($outside.Count - 1) | ForEach-Object { $outside[$_].FieldStrengthDbuVm - $inside[$_].FieldStrengthDbuVm } | Assert-Near 16.475 0.001
    }

    It 'leaves the fading zone where it is, and says what is assumed' {
        (Get-NightFadingZone @Station -Indoor).DistanceKm | Assert-Near (Get-NightFadingZone @Station).DistanceKm 1e-4
        Get-Warning { Get-GroundwaveField @Station -Distance 200 -Indoor | Get-CompositeField } | Should -Match 'our assumption'
    }

    It 'does not have its margin taken twice' {
        $composite = Get-GroundwaveField @Station -Distance 200 -Indoor -LocationPercent 95 | Get-CompositeField
        $outside = Get-GroundwaveField @Station -Distance 200 | Get-CompositeField
        $outside.FieldStrengthDbuVm - $composite.FieldStrengthDbuVm | Assert-Near (16.475 + 1.6449 * 11.8) 0.01
        Get-ErrorId { $composite | Get-SignalVariability -ErrorAction Continue } | Should -Be 'NotAMedian'
    }
}

Describe 'The night' {
    It 'gives a mode in the mast''s null next to nothing' {
        $plain = Get-MultipathProfile @Station -Distance 300 | Where-Object Mode -Like '?F'
        $shaped = Get-MultipathProfile @Station -Distance 300 -MonopoleHeight 225 | Where-Object Mode -Like '?F'
        $shaped[0].FieldStrengthDbuVm - $plain[0].FieldStrengthDbuVm | Should -BeLessThan -20
        $shaped[1].FieldStrengthDbuVm - $plain[1].FieldStrengthDbuVm | Should -BeLessThan -10
    }

    It 'has the FCC''s loss at sunset' {
        $dusk = Get-NightSkywaveField 540kHz, 1600kHz 700 -Method FCC -HoursAfterSunset 0
        $dusk[0].HourlyLossDb | Assert-Near 16.53 0.005
        $dusk[1].HourlyLossDb | Assert-Near 8.38 0.005
    }

    It 'keeps a sea gain in the fading zone' {
        $zone = Get-NightSkywaveField 720kHz 300 -SeaGain 6 | Get-NightFadingZone -Ground Sea
        $zone.DistanceKm | Assert-Near (Get-NightFadingZone 720kHz -Ground Sea -SkywaveGain 6).DistanceKm 1e-6
    }

    It 'has a fading zone on each radial, as towards a receiver there' {
        $site = @{ Frequency = '693kHz'; From = '50.9,-0.3'; Ground = 'Land3mS'; SunspotNumber = 50 }
        $zones = Get-NightFadingZone @site -Step 180 | Where-Object ZoneNumber -EQ 1
        $zones.AzimuthDeg | Should -Be 0, 180
        $zones[1].StartKm | Assert-Near (Get-NightFadingZone @site -To '48,-0.3')[0].StartKm 1e-3
    }
}

Describe 'The variations' {
    It 'show the January that they assume, and warn of it' {
        $miami = Get-GroundwaveField -From '25.8,-80.3' -To '26.3,-80.3' @Station
        $miami | Get-SignalVariability | Out-String | Should -Match 'January at -10 C'
        Get-Warning { $miami | Get-SignalVariability } | Should -Match '-JanuaryTemperature'
        ($miami | Get-SignalVariability -JanuaryTemperature 20).SeasonalRangeHighDb | Assert-Near 5.54 0.01
    }

    It 'warn of a sea path' {
        Get-Warning { Get-GroundwaveField 720kHz -Segment '10km WetGround', '70km Sea' | Get-SignalVariability } | Should -Match 'sea path'
        Get-Warning { Get-GroundwaveField 720kHz -Segment '70km WetGround', '10km Sea' | Get-SignalVariability } | Should -Not -Match 'sea path'
    }

    It 'warn of a piped field that they cannot follow' {
        Get-Warning { Get-CompositeField 720kHz -Groundwave 60 -Skywave 60 -Rule AmplitudeSum | Get-SignalVariability } | Should -Match 'adds amplitudes'
        Get-Warning { Get-SkywaveFieldStrength IO91 JO21 2 -Month 1 -UtcHour 0 -SunspotNumber 50 | Get-SignalVariability } | Should -Match 'HF sky wave'
    }

    It 'give the rate of fades for a sky wave only' {
        $day = Get-GroundwaveField @Station -Distance 100
        ($day | Get-SignalVariability).FadeRateLowPerHour | Should -BeNullOrEmpty
        $night = $day | Get-CompositeField | Get-SignalVariability
        $night.FadeRateLowPerHour, $night.FadeRateHighPerHour | Should -Be 10, 30
    }
}

Describe 'A town' {
    It 'does not raise the field over poor ground, and says so' {
        $path = @{ Frequency = '1.5MHz'; Distance = 25; Ground = 'DryGround' }
        (Get-GroundwaveField @path -Urban PoorGround).FieldStrengthDbuVm | Assert-Near (Get-GroundwaveField @path).FieldStrengthDbuVm 1e-9
        Get-Warning { Get-GroundwaveField @path -Urban PoorGround } | Should -Match 'by 7.4 dB'
    }
}

Describe 'Water' {
    It 'is brackish in the Gulf of Bothnia, unless a salinity is given' {
        $gulf = @{ From = '65.5,22.6'; To = '60.2,19.3'; Frequency = '2182kHz'; Ground = 'Land3mS' }
        $field = Get-GroundwaveField @gulf
        $ocean = Get-GroundwaveField 2182kHz $field.DistanceKm -Ground Sea -Salinity 35
        $ocean.FieldStrengthDbuVm - $field.FieldStrengthDbuVm | Assert-Near 8.5 1
        (Get-GroundwaveField @gulf -Salinity 35).FieldStrengthDbuVm | Assert-Near $ocean.FieldStrengthDbuVm 1e-6
        (Get-GroundwaveField 2182kHz -Segment $field.Sections).FieldStrengthDbuVm | Assert-Near $field.FieldStrengthDbuVm 0.001
    }

    It 'is brackish under a terrain profile that knows its place' {
        Set-Content $TestDrive/gotland.csv 'Distance (km),Height (m),Surface', '0,0,Sea', '45,0,Sea', '90,0,Sea'
        $field = Import-TerrainProfile $TestDrive/gotland.csv -From '57,19' -To '57,20.5' | Get-GroundwaveField 2 -Distance 60
        $field, ($field | Get-GroundwaveField) | ForEach-Object FieldStrengthDbuVm |
            Assert-Near (Get-GroundwaveField 2 60 -Ground BalticSea).FieldStrengthDbuVm 0.02
    }

    It 'stays fresh in a lake, with a warning of an idle salinity' {
        Get-Warning { Get-GroundwaveField 2 -From '43,-87.3' -To '44,-86.9' -Ground Land3mS -Salinity 5 } | Should -Match 'no salt water'
    }

    It 'keeps its own salinity when a result with a temperature is piped on' {
        $field = Get-GroundwaveField -From '43,32' -To '43,36' -Frequency 5 -Ground Land3mS -SeaTemperature 8
        ($field | Get-GroundwaveField).FieldStrengthDbuVm | Assert-Near $field.FieldStrengthDbuVm 1e-9
    }
}

Describe 'The range against noise' {
    It 'gives the NAVTEX example, by figures and by name' -Skip:$NoItuData {
        $ranges = @(
            Get-GroundwaveRange @Navtex -Ground Sea -RequiredSnr 8 -Bandwidth 500 -Percent 90
            Get-GroundwaveRange @Navtex -Ground Sea -Service NAVTEX
        )
        $ranges.FieldStrengthDbuVm | Assert-Near 26.44 0.005
        $ranges.DistanceKm | Assert-Near 1079 0.5
    }

    It 'ends where the field has that S/N: <Name>' -ForEach @(
        @{ Name = 'one ground'; Edge = { Get-GroundwaveRange @Navtex -Ground Sea -Service Navtex } }
        @{ Name = 'a route'; Edge = { Get-GroundwaveRange @Navtex -To '48,-8' -Ground Land3mS -Service Navtex } }
        @{ Name = 'radials'; Edge = { Get-GroundwaveCoverage @Navtex -Ground Land3mS -Service Navtex -Step 120 } }
    ) {
        (& $Edge | Get-GroundwaveField).SnrDb | Assert-Near 8 0.001
        (& $Edge | ConvertTo-Csv | ConvertFrom-Csv | Get-GroundwaveField).SnrDb | Assert-Near 8 0.001
    }

    It 'has the noise of a piped Get-RadioNoise' {
        $noise = Get-RadioNoise '50.6,-1.3' 518kHz -Month 1 -UtcHour 5 -Bandwidth 500 -Noise Rural
        $field = $noise | Get-GroundwaveField -Ground Sea -Distance 300
        $field.SnrDb | Assert-Near ($field.ReceivedPowerDbW - $noise.NoisePowerDbW) 0.04
    }

    It 'takes a time, and hands it on to the night' {
        $field = Get-GroundwaveField @Station -From '50.6,-1.3' -Distance 200 -Service Am -Time '2026-01-15 22:00'
        $field.Month, $field.UtcHour | Should -Be 1, 22
        ($field | Get-CompositeField).Date | Should -Be '2026-01-15'
        (Get-GroundwaveField @Navtex -Ground Sea -Distance 200 -Service Navtex | Get-CompositeField).Date | Should -Match '-01-15$'
    }

    It 'takes the figures of a service that was edited' {
        $row = Get-GroundwaveRange @Navtex -Ground Sea -Service Navtex | Select-Object *
        $row.Service = 'Am'
        ($row | Get-GroundwaveRange).RequiredSnrDb | Should -Be 34
    }

    It 'leaves a station list''s own Service, Month and Noise alone' {
        $row = [pscustomobject]@{ Frequency = 0.693; From = '52,-2'; Ground = 'WetGround'; Service = 'Sport'; Month = 'all'; Noise = 'bad' }
        foreach ($result in @($row | Get-GroundwaveField -Distance 50), @($row | Get-GroundwaveRange -FieldStrength 60)) {
            "$($result.Service) $($result.Month) $($result.Noise)" | Should -Be 'Sport all bad'
        }
        Get-ErrorId { $row | Get-GroundwaveRange -Service Am -Month 1 -ErrorAction Continue } | Should -Be 'UnknownNoise'
    }

    It 'warns that atmospheric noise is left out without a position' {
        Get-Warning { Get-GroundwaveRange 518kHz -Ground Sea -Service Navtex } | Should -Match 'atmospheric noise is left out'
    }

    It 'refuses as <Id>' -ForEach @(
        @{ Id = 'MissingFieldStrength'; Arguments = @{} }
        @{ Id = 'MissingBandwidth'; Arguments = @{ RequiredSnr = 8 } }
        @{ Id = 'ConflictingParameters'; Arguments = @{ Service = 'Am'; FieldStrength = 60 } }
        @{ Id = 'UnknownService'; Arguments = @{ Service = 'Fm' } }
        @{ Id = 'PercentOutOfRange'; Arguments = @{ Service = 'Am'; Percent = 100 } }
    ) {
        Get-ErrorId { Get-GroundwaveRange @Navtex -Ground Sea @Arguments -ErrorAction Continue } | Should -Be $Id
    }
}
