BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $PSDefaultParameterValues = @{ '*:WarningAction' = 'SilentlyContinue' }
    $December = @{ Month = 12; SunspotNumber = 70 }
    $Night = @{ From = '52,13'; To = '53,13'; Month = 1; UtcHour = 3; SunspotNumber = 10; Service = 'Ft8'; Noise = 'Rural' }
    $Ships = @{ From = '54,7'; To = '54.3,7'; Month = 6; UtcHour = 12; SunspotNumber = 60; Power = 150; TxAntenna = 'Whip'; RxAntenna = 'Whip' }
}

Describe 'Far above the MUF' {
    It 'no channel is met by the sky wave, and the basic criterion still ranks 28 MHz first' {
        $ranks = Find-HfFrequency @Night -Frequency 7, 14, 21, 28 -Top 4
        $ranks.FrequencyMHz | Should -Be 7, 14, 21, 28
        $ranks.UsableWave | Should -Not -Contain Sky
        (Find-HfFrequency @Night -Frequency 7, 14, 21, 28 -TxAntenna Dipole -RxAntenna Dipole).UsablePercent | Should -Be 0, 0, 0

        $basic = Find-HfFrequency @Night -Frequency 7, 14, 21, 28 -Top 1 -Criterion Basic
        $basic.FrequencyMHz, $basic.IsMet, $basic.Criterion | Should -Be 28, $true, Basic
    }

    It 'one warning says why the two figures differ, and there is none where they agree' {
        $null = Get-HfReliability @Night -Frequency 25, 28 -Power 100 -WarningVariable warned
        @($warned -match 'UsablePercent.*operational MUF').Count | Should -Be 1
        $null = Get-HfReliability @Night -Frequency 2.5 -WarningVariable warned
        @($warned -match 'UsablePercent').Count | Should -Be 0
    }

    It '10 m reaches Europe at a winter midnight by the ground wave only' {
        $europe = @{ From = 'IO91wm'; UtcHour = 0; Power = '100W'; Service = 'Ft8'; Noise = 'Rural'; Step = 2; Radius = 2000 }
        $points = Get-HfCoverage @europe @December -Frequency 28.074
        $points.Where({ $_.ReliabilityPercent -gt 30 }).Count | Should -BeGreaterThan 30
        $reached = $points.Where({ $_.UsablePercent -gt 0 })
        $reached.UsableWave | Select-Object -Unique | Should -Be Ground
        ($reached.DistanceKm | Measure-Object -Maximum).Maximum | Should -BeLessThan 300

        $best = Get-HfCoverage @europe @December -Frequency 28.074, 3.573, 21.074 -Best
        $best.FrequencyMHz | Select-Object -Unique | Should -Be 3.573
    }
}

Describe 'The ground wave' {
    It 'carries 2182 kHz over 33 km of sea, with the field of Get-GroundwaveField' {
        $result = Get-HfReliability @Ships -Frequency 2.182
        $result.ReliabilityPercent, $result.UsablePercent, $result.UsableWave, $result.Ground | Should -Be 0, 100, Ground, MediumDryGround
        $result.GroundwaveFieldDbuVm | Assert-Near 70.3 0.5
        $result.GroundwaveFieldDbuVm | Assert-Near (Get-GroundwaveField 2.182 $result.DistanceKm -Ground Sea -Power 150).FieldStrengthDbuVm 0.02
    }

    It 'takes its land by name or by conductivity, and keeps it down the pipeline' {
        $inland = $Ships.Clone()
        $inland.From, $inland.To = '48,20', '48.4,20'
        foreach ($ground in 'WetGround', '8mS/m') {
            $first = Get-HfReliability @inland -Frequency 3 -Ground $ground
            $land = $ground -eq 'WetGround' ? @{ Ground = $ground } : @{ Conductivity = $ground }
            $first.GroundwaveFieldDbuVm | Assert-Near (Get-GroundwaveField 3 $first.DistanceKm @land -Power 150).FieldStrengthDbuVm 0.02
            $again = $first | Get-SkywaveFieldStrength | ConvertTo-Csv | ConvertFrom-Csv | Get-HfReliability
            $again.GroundwaveFieldDbuVm | Should -Be $first.GroundwaveFieldDbuVm
        }
        Get-ErrorId { Get-HfReliability @inland -Frequency 3 -Ground 8 } | Should -Be GroundOutOfRange
        Get-ErrorId { Get-HfReliability @inland -Frequency 3 -Ground Mud } | Should -Match Ground
    }

    It 'counts on both sides of the S/I, unless the criterion is basic' {
        $rival = @{ From = '54.6,7'; Frequency = 2.182; Power = 15; TxAntenna = 'Whip' }
        $result = Get-HfInterference @Ships -Frequency 2.182 -Interferer $rival

        # Both are 33 km away over sea, so the ratio is that of their powers.
        $result.SirDb | Assert-Near 10 0.05
        $result.OverallUsablePercent | Should -BeLessThan 100
        $rival.From = '54.33,7'
        (Get-HfInterference @Ships -Frequency 2.182 -Interferer $rival).SirDb | Assert-Near -10.3 0.3
        (Get-HfInterference @Ships -Frequency 2.182 -Interferer $rival -Criterion Basic).SirDb | Should -BeGreaterThan 9
    }
}

Describe '-BothPaths' {
    It 'finds the long way from Perth to Florida in the hour when the short way is shut' {
        $circuit = @{ From = '-32,116'; To = '28,-81'; Frequency = 14.1; Month = 2; UtcHour = 23; SunspotNumber = 90; Power = 5; Service = 'Wspr' }
        $short, $long, $both = (Get-HfReliability @circuit), (Get-HfReliability @circuit -LongPath), (Get-HfReliability @circuit -BothPaths)
        $short.UsablePercent | Should -Be 0
        $both.SnrDb | Assert-Near $long.SnrDb 0.01
        $both.DominantPath, $both.LongPath | Should -Be Long, $false
        $both.UsablePercent | Should -BeGreaterThan 50
        ($both | Get-SkywaveFieldStrength).FieldStrengthDbuVm | Should -Be $both.FieldStrengthDbuVm
    }
}

Describe 'A piped FOT' {
    It 'is kept where it is above the basic MUF, with a warning that names Find-HfFrequency' {
        $muf = Get-HfMuf IO91 FN30 @December -UtcHour 3
        $muf.FotMHz | Should -BeGreaterThan $muf.BasicMufMHz
        ($muf, $muf | Get-HfReliability -WarningVariable warned).FrequencyMHz | Should -Be $muf.FotMHz, $muf.FotMHz
        @($warned -match 'above the basic MUF.*Find-HfFrequency').Count | Should -Be 1
        $null = $muf | Get-HfReliability -Frequency $muf.FotMHz -WarningVariable warned
        @($warned -match 'FOT').Count | Should -Be 0
    }
}

Describe '-BandPlan' {
    It 'lists the ten amateur bands from 160 m in <_>, without a warning of the range' -ForEach 'Get-HfMuf', 'Get-SkywaveFieldStrength', 'Get-SkywaveMode', 'Get-HfReliability' {
        $frequencies = (& $_ IO91 JN58 @December -UtcHour 12 -BandPlan Amateur -WarningVariable warned).FrequencyMHz | Get-Unique
        $frequencies.Count, $frequencies[0], $frequencies[-1] | Should -Be 10, 1.905, 28.85
        @($warned -match 'below 2 MHz').Count | Should -Be 0
    }

    It 'adds to typed frequencies, and replaces piped ones' {
        (Get-HfCoverage IO91 @December -UtcHour 12 -Frequency 27 -BandPlan Amateur -South 50 -North 50 -West 5 -East 5).Count | Should -Be 11
        (Get-HfReliability IO91 JN58 27 @December -UtcHour 12 | Get-HfReliability -BandPlan Amateur).Count | Should -Be 10
    }

    It 'leaves a column Band alone' {
        ([pscustomobject]@{ Band = 20 } | Get-HfReliability IO91 JN58 14 @December -UtcHour 12).BandwidthHz | Should -Be 3000
    }
}
