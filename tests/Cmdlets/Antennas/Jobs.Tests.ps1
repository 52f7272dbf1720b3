BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    Push-Location $TestDrive
    $job = 'PathName "North"', 'Path.L_tx.lat 40.4', 'Path.L_tx.lng -3.7', 'TXAntFilePath "ISOTROPIC"', 'TXGOS 2', 'RXAntFilePath "ISOTROPIC"',
    'SE.lat 59.3', 'NW.lat 59.3', 'NW.lng 17.1', 'SE.lng 18.1', 'lnginc 1', 'Path.month 4', 'Path.hour 24', 'Path.SSN 80', 'Path.frequency 7.1',
    'Path.txpower -10', 'Path.BW 500', 'Path.SNRr 6', 'Path.ManMadeNoise 150', 'RptFileFormat "RPT_D | RPT_RXLOCATION"'
    Set-Content job.in $job
}

AfterAll { Pop-Location }

Describe 'Invoke-IturHfPropJob' {
    It 'gives what Get-HfReliability gives for the same circuit, by <_>' -ForEach 'ITURHFProp', 'P533-13' {
        $method = $_ -eq 'ITURHFProp' ? @{} : @{ Method = $_ }
        $rows = Invoke-IturHfPropJob job.in @method
        $same = Get-HfReliability '40.4,-3.7' '59.3,18.1' 7.1 -Month 4 -UtcHour 0 -SunspotNumber 80 -Power 100W -TxAntenna 2 -Bandwidth 500 -RequiredSnr 6 -Noise -150 -Method $_
        $rows.Longitude | Should -Be 17.1, 18.1
        $rows[1].SnrDb, ($rows[1] | Get-HfReliability).SnrDb | Assert-Near $same.SnrDb 1e-9
        $rows[1].ManMadeDb | Assert-Near 54 1e-9
    }

    It 'writes the same report to the pipeline and to a file, in any culture' {
        $lines = Use-Culture de-DE { Invoke-IturHfPropJob job.in -Format Csv }
        $lines[0, 2] | Should -Be 'month,hour,frequency,rxlat,rxlng,distance', '4,24,7.10,59.3000,18.1000,2593.51'
        Invoke-IturHfPropJob job.in report.csv -ThrottleLimit 1
        Get-Content report.csv | Should -Be $lines
        Invoke-IturHfPropJob job.in report.out
        Get-Content report.out | Should -Contain '04, 24,    7.100,  59.3000,  18.1000,  2593.51'
    }

    It 'replaces a file only with -Force, and never the job' {
        Set-Content old.out 'old'
        Get-ErrorId { Invoke-IturHfPropJob job.in old.out } | Should -Be FileExists
        Get-ErrorId { Invoke-IturHfPropJob job.in job.in -Force } | Should -Be ConflictingParameters
        Get-ErrorId { Invoke-IturHfPropJob job.in, job.in old.out -Force } | Should -Be OneValueOnly
        Invoke-IturHfPropJob job.in old.out -Force -WhatIf
        Get-Content old.out | Should -Be 'old'
        Invoke-IturHfPropJob job.in old.out -Force
        (Get-Content old.out).Count | Should -BeGreaterThan 50
    }

    It 'goes on after a bad job, and looks in -AntennaPath' {
        $null = New-Item -ItemType Directory patterns
        Set-Content patterns/flat.11 'Flat', 3, 5, 11, 0, ('0 ' * 91)
        Set-Content other.in ($job + 'RXAntFilePath "../Data/Antenna/flat.11"')
        (Invoke-IturHfPropJob other.in, job.in -ErrorVariable failed 2>$null).Count | Should -Be 2
        $failed.FullyQualifiedErrorId | Should -Match '^FileNotFound'
        (Invoke-IturHfPropJob other.in -AntennaPath patterns)[0].SnrDb | Assert-Near ((Invoke-IturHfPropJob job.in)[0].SnrDb + 5) 1e-9
    }
}

Describe 'Import-VoacapDeck' {
    It 'pipes into Get-HfReliability with its name, at the same reliability in any bandwidth' {
        Set-Content deck.dat 'TIME         14   14    1    1', 'MONTH      2026 3.00', 'SUNSPOT     90.', 'LABEL     London              New York',
        'CIRCUIT   51.50N     0.12W    40.70N    74.00W  S     0', 'SYSTEM       1. 150. 0.10  80. 38.0',
        'ANTENNA       1    1    2   30     0.000[default/isotrope     ]  0.0    5.0000', 'FREQUENCY 14.20', 'METHOD       30    0', 'EXECUTE'
        $same = Get-HfReliability '51.5,-0.12' '40.7,-74' 14.2 -Month 3 -UtcHour 14 -SunspotNumber 90 -Power 5kW -Bandwidth 1 -RequiredSnr 38 -Noise Rural
        $same.ReliabilityPercent | Should -BeGreaterThan 10
        $results = (Import-VoacapDeck deck.dat -WarningVariable warned), (Import-VoacapDeck deck.dat -Bandwidth 500) | Get-HfReliability
        $results.ReliabilityPercent | Assert-Near $same.ReliabilityPercent 1e-9
        $results.BandwidthHz | Should -Be 3000, 500
        $results[0].Name, $results[0].Percent | Should -Be 'London - New York', 80
        $warned | Should -Match 'no counterpart.*METHOD'
    }

    It 'pipes a batch list into a prediction, with its name, power and gain' {
        Set-Content list.cir ' Circuits', ' London               51N30   0W06<>New York             40N42  74W00', '    2   30  default /isotrope         6.000      .000     5.000'
        $result = Import-VoacapDeck list.cir | Get-SkywaveFieldStrength -Frequency 14.2 -Month 3 -UtcHour 14 -SunspotNumber 90
        $same = Get-SkywaveFieldStrength '51.5,-0.1' '40.7,-74' 14.2 -Month 3 -UtcHour 14 -SunspotNumber 90 -Power 5kW -TxAntenna 6dBi
        $result.FieldStrengthDbuVm | Assert-Near $same.FieldStrengthDbuVm 1e-9
        $result.Name | Should -Be 'London - New York'
    }

    It 'names a file that is for another command' {
        Get-ErrorId { Import-VoacapDeck job.in } | Should -Be InvalidDeck
        { Import-VoacapDeck job.in -ErrorAction Stop } | Should -Throw '*is an input file of ITURHFProp*Invoke-IturHfPropJob*'
    }
}
