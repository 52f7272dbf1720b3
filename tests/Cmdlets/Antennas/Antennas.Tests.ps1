BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    Push-Location $TestDrive

    # The path is 5,570 km long and leaves on a bearing of 288 degrees.
    $circuit = @{ From = '51.5,-0.12'; To = '40.7,-74.0'; Month = 3; UtcHour = 14; SunspotNumber = 90; Frequency = 14 }

    # A table that loses 0.1 dB for each degree clockwise from its axis.
    Set-Content dipole.13 'Ramp', 4, 0, 13, 0, 14, (0..359 | ForEach-Object { "$_ " + "$(-$_ / 10) " * 91 })
    Set-Content 7.11 'Flat', 3, 2.5, 11, 0, ('-.5 ' * 91)
}

AfterAll { Pop-Location }

Describe 'New-HfAntenna' {
    It 'puts each parameter into the text of the antenna, and into its gain' {
        $plain = (New-HfAntenna InvertedVee | Get-HfAntennaGain -Frequency 14 -Elevation 2, 40 -Azimuth 90).GainDbi
        $changes = @{ Height = '40ft'; Length = 15; Angle = 90; DesignFrequency = '10100kHz'; Ground = 'Sea'; Conductivity = '1mS/m'; Permittivity = 20; Loss = 2; Floor = 6 }
        foreach ($name in $changes.Keys) {
            $one = @{ $name = $changes[$name] }
            $text = "$(New-HfAntenna InvertedVee @one)"
            (Get-HfAntennaGain $text -Frequency 14 -Elevation 2, 40 -Azimuth 90).GainDbi | Should -Not -Be $plain -Because $name
        }
    }

    It 'takes a designation with or without quotes, in any culture' {
        Use-Culture de-DE { "$(New-HfAntenna HRS 4/4/0.5 -Slew -12.5 -DesignFrequency 9.7)" } | Should -Be 'HR 4/4/0.5 slew=-12.5 design=9.7MHz'
    }

    It 'refuses a parameter that the kind has no use for' {
        Get-ErrorId { New-HfAntenna Dipole -Slew 10 } | Should -Be InvalidAntenna
        Get-ErrorId { New-HfAntenna } | Should -Be MissingType
    }
}

Describe 'Get-HfAntennaGain' {
    It 'gives every degree of elevation on the axis, at the design frequency' {
        $gains = New-HfAntenna 'HR 4/4/0.5' -DesignFrequency 15 | Get-HfAntennaGain
        $gains.ElevationDeg | Should -Be (0..90)
        $gains[9].FrequencyMHz, $gains[9].AzimuthDeg | Should -Be 15, 0
        $gains[9].GainDbi | Assert-Near 21.21 1
    }

    It 'finds the peak' {
        $peak = Get-HfAntennaGain 'Dipole 0.5wl ground=Perfect' -Peak
        $peak.GainDbi | Assert-Near 8.42 0.02
        $peak.ElevationDeg | Assert-Near 30 0.1
        Get-ErrorId { Get-HfAntennaGain Whip -Peak -Elevation 3 } | Should -Be ConflictingParameters
    }

    It 'goes on after a bad angle, and warns far from the design frequency' {
        $gains = Get-HfAntennaGain 'HR 2/2/0.5 design=6' 21 -Elevation 95, 10 -ErrorVariable failed -WarningVariable warned 2>$null
        $gains.ElevationDeg | Should -Be 10
        $failed.FullyQualifiedErrorId | Should -Match '^ElevationOutOfRange'
        $warned | Should -Match 'octave'
    }

    It 'does not take the azimuth of a piped path for that of the antenna' {
        (Get-SkywaveMode @circuit | Get-HfAntennaGain dipole.13).GainDbi | Assert-Near 0 0
    }
}

Describe 'An antenna file' {
    It 'is found from the current location, even if its name reads like a model or a gain' {
        (Get-HfAntennaGain dipole.13 -Elevation 10 -Azimuth -90).GainDbi | Assert-Near -27 1e-9
        (Get-HfAntennaGain 7.11 -Elevation 10).GainDbi | Assert-Near 2 1e-9
        (Get-ChildItem *.13 | Import-HfAntenna).Antenna | Should -Be (Join-Path $TestDrive dipole.13)
        Get-ErrorId { Get-HfAntennaGain whip.11 } | Should -Be FileNotFound
    }
}

Describe '-TxAntenna and -RxAntenna' {
    It 'aim along the path, or at a bearing' {
        $plain = Get-SkywaveFieldStrength @circuit
        (Get-SkywaveFieldStrength @circuit -TxAntenna dipole.13).FieldStrengthDbuVm | Assert-Near $plain.FieldStrengthDbuVm 1e-9
        (Get-SkywaveFieldStrength @circuit -TxAntenna dipole.13 -TxBearing 200).FieldStrengthDbuVm |
            Assert-Near ($plain.FieldStrengthDbuVm - ($plain.AzimuthDeg - 200) / 10) 1e-9
        (Get-SkywaveFieldStrength @circuit -RxAntenna dipole.13 -RxBearing 0).ReceivedPowerDbW | Assert-Near ($plain.ReceivedPowerDbW - 5.12) 0.02
    }

    It 'survive <_>' -ForEach 'CSV', 'the module''s own CSV', 'JSON', 'the serializer of jobs' {
        $trip = @{
            'CSV'                    = { Use-Culture de-DE { $item | ConvertTo-Csv | ConvertFrom-Csv } }
            'the module''s own CSV'  = { $item | Export-PropagationResult trip.csv -Force; Import-PropagationCase trip.csv }
            'JSON'                   = { $item | ConvertTo-Json | ConvertFrom-Json }
            'the serializer of jobs' = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($item)) }
        }[$_]
        $item = New-HfAntenna 'HR 4/4/0.5' -Slew 12.5 -DesignFrequency 15.2 -Conductivity 3mS/m
        $item = Get-SkywaveFieldStrength @circuit -TxAntenna (& $trip) -TxBearing 270 -RxAntenna (Import-HfAntenna dipole.13) -RxBearing 10
        $item.TxAntenna | Should -Be 'HR 4/4/0.5 slew=12.5 design=15.2MHz conductivity=0.003S/m'
        (& $trip | Get-SkywaveFieldStrength).ReceivedPowerDbW | Assert-Near $item.ReceivedPowerDbW 1e-9
    }
}

Describe 'Beams and patterns from other programs' {
    It 'models a Yagi as NEC does' {
        $peak = New-HfAntenna Yagi -Height 20m -Elements 5 | Get-HfAntennaGain -Frequency 14.1 -Peak
        $peak.GainDbi | Assert-Near 15.45 0.5
        $peak.ElevationDeg | Assert-Near 14 1
    }

    It 'gives the peak in each band of a plan' {
        $peaks = Get-HfAntennaGain 'LogPeriodic height=20m' -BandPlan Amateur -Peak
        $peaks.FrequencyMHz | Should -Contain 14.175
        $peaks[-1].ElevationDeg | Should -BeLessThan $peaks[0].ElevationDeg
    }

    It 'predicts with an output of NEC, and warns once of a frequency that it lacks' {
        $rows = foreach ($phi in 0..11) { foreach ($theta in 0..6) { "$(15 * $theta).00 $(30 * $phi).00 -999.99 6.00 6.00" } }
        Set-Content $TestDrive/beam.out 'FREQUENCY : 1.4100E+01 MHz', '---- RADIATION PATTERNS ----', $rows
        $circuit = @{ From = 'IO91'; To = 'FN30'; Month = 3; UtcHour = 14; SunspotNumber = 90; Frequency = 14.1, 21, 28; WarningAction = 'SilentlyContinue' }
        $results = Get-SkywaveFieldStrength @circuit -TxAntenna $TestDrive/beam.out -WarningVariable warned
        $results[0].FieldStrengthDbuVm | Assert-Near (Get-SkywaveFieldStrength @circuit -TxAntenna 6dBi)[0].FieldStrengthDbuVm 1e-6
        @($warned -match 'no pattern near').Count | Should -Be 1
    }
}
