BeforeDiscovery { . $PSScriptRoot/Helpers.ps1 }

BeforeAll {
    . $PSScriptRoot/Helpers.ps1
    $WarningPreference = 'Continue'
    $null = Get-HfMuf IO91 FN30 @Afternoon 3>$null
    $Circuit = @{ From = 'IO91'; To = 'FN30'; Frequency = 14 }
}

Describe 'An output' {
    It 'is not handed on from a result that is <Name>' -ForEach @(
        @{ Name = 'without one property'; Trim = { $input | Select-Object * -ExcludeProperty DataSource } }
        @{ Name = 'cut to one output'; Trim = { $input | Select-Object From, To, Month, UtcHour, SunspotNumber, ReliabilityPercent } }
        @{ Name = 'cut to one output, in a file'; Trim = { $input | Select-Object From, To, Month, UtcHour, SunspotNumber, SnrDb | Copy-Row } }
        @{ Name = 'a hash table'; Trim = { $input | ConvertTo-Json | ConvertFrom-Json -AsHashtable } }
    ) {
        $result = Get-HfReliability @Circuit @Afternoon | & $Trim | Get-SkywaveFieldStrength -Frequency 7
        $result.FrequencyMHz | Should -Be 7
        @(Get-AddedName $result) -match 'Snr(?<!RequiredSnr)|Reliability|Usable|NoiseFactor' | Should -BeNullOrEmpty
    }

    It 'is told from a reading of the same name in the user''s log' {
        $row = [pscustomobject] ($Circuit + $Afternoon + @{ SnrDb = -18; Status = 'heard'; Source = 'log' })
        $result = $row | Get-HfMuf | Copy-Row | Get-SkywaveFieldStrength
        $result.SnrDb, $result.Status, $result.Source | Should -Be '-18', 'heard', 'log'
    }
}

Describe 'An input' {
    It 'travels through a cmdlet that does not use it' {
        $typed = Get-HfReliability @Circuit @December -UtcHour 14 -Service Ft8 -Noise Rural -Power 5
        $piped = Get-HfReliability @Circuit @December -UtcHour 14 -Service Ft8 -Noise Rural | Get-SkywaveFieldStrength -Power 5 | Get-HfReliability
        $piped.Service, $piped.Noise, $piped.ReliabilityPercent | Should -Be 'Ft8', 'Rural', $typed.ReliabilityPercent
        if (-not $NoItuData) { $piped.ReliabilityPercent | Assert-Near 41 0.5 }
    }

    It 'travels through <_> and a file' -ForEach 'Get-RadioNoise', 'Get-GroundwaveField', 'Get-SkywaveMode', 'Get-HfLuf' {
        $first = Get-HfReliability IO91 JN18 5 @Afternoon -Service Cw -Noise Quiet -Power 30 -TxAntenna 4dBi -Method P533-14
        $last = $first | & $_ 3>$null | Select-Object -First 1 | Copy-Row | Get-HfReliability
        $last.Method, $last.SnrDb, $last.RequiredSnrDb | Should -Be 'P533-14', $first.SnrDb, $first.RequiredSnrDb
    }

    It 'is not made up from the hertz in which noise is given' {
        (Get-HfMuf @Circuit @Afternoon | Get-RadioNoise | Get-HfReliability).BandwidthHz | Should -Be 3000
    }

    It 'stays behind where something typed has made it stale' {
        $loss = Get-TroposcatterLoss -From '51,0' -To '49,2' -Frequency 2GHz -Climate 6 -TxHorizon 3
        Get-AddedName ($loss | Get-HfMuf -To '40,0' -Frequency 7 @Afternoon) | Should -Not -Contain TxHorizonMrad
        ($loss | Get-HfMuf -Frequency 7 @Afternoon).TxHorizonMrad | Should -Be 3
    }

    It 'of a plan reaches a prediction' {
        $plan = New-HfFrequencyPlan JO62 JN58 7.1 -Month 3, 4 -UtcHour 9..10 -SunspotNumber 70 -RequiredReliability 10
        ($plan | Get-HfReliability).ForEach({ "$($_.Month)/$($_.UtcHour)/$($_.SunspotNumber)" }) | Should -Be '3/9/70', '3/10/70', '4/9/70', '4/10/70'
    }
}

Describe 'An edit' {
    It 'of the service wins over the figures of the old one, with a warning' {
        $row = Get-HfReliability @Circuit @Afternoon | Copy-Row
        $row.Service = 'Ft8'
        $run = Invoke-Watched { $row, $row | Get-HfReliability }
        $run.Results[0].BandwidthHz, $run.Results[0].RequiredSnrDb | Should -Be 2500, -20
        $run.Warnings | Should -HaveCount 1
        $run.Warnings[0] | Should -Match 'Ft8.*Ssb'
    }

    It 'of the S/N stands beside the service' {
        $row = Get-HfReliability @Circuit @Afternoon -Service Ft8 | Copy-Row
        $row.RequiredSnrDb = -15
        ($row | Get-HfReliability).RequiredSnrDb | Should -Be -15
    }

    It 'of the ground wins over the constants of the old one' {
        $row = Get-GroundwaveField 0.7 80 -Ground Sea | Copy-Row
        $row.Ground = 'WetGround'
        $run = Invoke-Watched { $row | Get-GroundwaveField }
        $run.Results.FieldStrengthDbuVm | Should -Be (Get-GroundwaveField 0.7 80 -Ground WetGround).FieldStrengthDbuVm
        $run.Warnings | Should -Match 'WetGround.*Sea'
    }

    It 'of an end is warned of where the old distance is still there' {
        $row = Get-NightSkywaveField 1 -From '40,-4' -To '49,2' -SunspotNumber 0 | Copy-Row
        $row.To = '45,0'
        (Invoke-Watched { $row | Get-NightSkywaveField }).Warnings | Should -Match 'DistanceKm'
    }
}

Describe 'A row of a schedule' {
    BeforeAll {
        $Requirement = (Import-HfSchedule (Join-Path $Root 'docs/examples/season/B26.txt') 3>$null)[0]
        $Other = Import-HfSchedule (Join-Path $Root 'docs/examples/season/B26.txt') 3>$null | Where-Object SiteCode -NE $Requirement.SiteCode
        $Madrid = @{ To = '40,-4'; Month = 3; SunspotNumber = 90 }
    }

    It 'is predicted as its service, in its hours on the air' {
        $row = $Requirement | Select-Object *
        $row.StartUtc, $row.StopUtc = '22:30', '02:00'
        $results = $row | Get-HfCoverage -Month 3 -SunspotNumber 90 -Step 90
        $results.Service | Select-Object -Unique | Should -Be Am
        $results.UtcHour | Select-Object -Unique | Should -Be 22, 23, 0, 1
        ($Requirement | Get-HfReliability @Madrid -UtcHour 5 -Service Drm).ForEach({ $_.UtcHour, $_.Service }) | Should -Be 5, 'Drm'
    }

    It 'follows an edit of its frequency, beam and site, after <Name>' -ForEach @(
        @{ Name = 'Select-Object'; Copy = { $input | Select-Object * } }
        @{ Name = 'CSV'; Copy = { $input | Copy-Row } }
    ) {
        $row = $Requirement | & $Copy
        $row.FrequencyKHz, $row.BeamAzimuthDeg, $row.SiteCode = 11700, 100, $Other[0].SiteCode
        $result = $row | Get-HfReliability @Madrid -UtcHour 14
        $result.FrequencyMHz, $result.TxBearingDeg, $result.From | Should -Be 11.7, (100 - $Requirement.SlewDeg), $Other[0].From
    }

    It 'keeps an edit of what is derived, and refuses an unknown site' {
        $row = $Requirement | Select-Object *
        $row.TxAntenna, $row.TxBearingDeg = '6dBi', $null
        ($row | Get-HfReliability @Madrid -UtcHour 14).TxAntenna | Should -Be '6dBi'
        $row.SiteCode = 'ZZZ'
        Get-ErrorId { $row | Get-HfReliability @Madrid } | Should -Be UnknownSite
    }

    It 'goes by its kHz when little else is left' {
        $row = $Requirement | Select-Object From, FrequencyKHz, FrequencyMHz
        $row.FrequencyKHz = 11700
        ($row | Get-HfMuf @Madrid -UtcHour 14 3>$null).FrequencyMHz | Should -Be 11.7
    }
}

Describe 'A column that plainly means a parameter' {
    It 'gives the antennas their gains' {
        $typed = Get-HfReliability IO91wm FN30as 14.1 @Afternoon -Power 100 -TxAntenna 12dBi -RxAntenna 8dBi
        $piped = Import-PropagationCase $Files/gain.csv | Get-HfReliability
        $piped.SnrDb | Should -Be $typed.SnrDb
        if (-not $NoItuData) { $piped.SnrDb | Assert-Near 3.73 0.005 }
    }

    It 'is warned of in <File>' -ForEach @(
        @{ File = 'azimuth.csv'; Command = 'Get-SkywaveFieldStrength'; Pattern = 'Azimuth.*-TxBearing' }
        @{ File = 'erp.csv'; Command = 'Get-GroundwaveField'; Pattern = "'ERP \(kW\)'.*1 kW.*-Power" }
    ) {
        $run = Invoke-Watched { Import-PropagationCase $Files/$File | & $Command }
        $run.Warnings | Should -HaveCount 1
        $run.Warnings[0] | Should -Match $Pattern
    }

    It 'is warned of once as <Title>, and not when -<Parameter> is given' -ForEach @(
        @{ Title = 'Power (kW)'; Cell = 5; Parameter = 'Power'; Value = 5000 }
        @{ Title = 'tx_pwr'; Cell = 5; Parameter = 'Power'; Value = 5 }
        @{ Title = 'Rated power'; Cell = 5; Parameter = 'Power'; Value = 5 }
        @{ Title = 'Watts'; Cell = 5; Parameter = 'Power'; Value = 5 }
        @{ Title = 'Antenna'; Cell = 'Yagi'; Parameter = 'TxAntenna'; Value = '9dBi' }
        @{ Title = 'Gain'; Cell = 9; Parameter = 'TxAntenna'; Value = '9dBi' }
        @{ Title = 'Rx Ant'; Cell = 'Loop'; Parameter = 'RxAntenna'; Value = '1dBi' }
        @{ Title = 'Noise level'; Cell = -150; Parameter = 'Noise'; Value = -150 }
        @{ Title = 'Start time'; Cell = '18:00'; Parameter = 'UtcHour'; Value = 18 }
        @{ Title = 'Date'; Cell = '03/04/2026'; Parameter = 'Month'; Value = 3 }
        @{ Title = 'Soil'; Cell = 'clay'; Parameter = 'Ground'; Value = 'WetGround'; Command = 'Get-GroundwaveField'; Typed = @{ Distance = 9 } }
        @{ Title = 'Gain (dBi)'; Cell = 40; Parameter = 'TxGain'; Value = 40; Command = 'Get-TroposcatterLoss'; Typed = @{ Distance = 200; Climate = 5 } }
    ) {
        $command, $typed = ($Command ?? 'Get-HfReliability'), ($Typed ?? @{ From = 'IO91'; To = 'FN30'; SunspotNumber = 70 })
        $row = [pscustomobject]@{ Frequency = $command -like '*Tropo*' ? 900 : 14; $Title = $Cell }
        $about = [regex]::Escape("'$Title'")
        (Invoke-Watched { $row, $row | & $command @typed }).Warnings -match "$about.*-$Parameter" | Should -HaveCount 1
        $given = $typed + @{ $Parameter = $Value }
        (Invoke-Watched { $row | & $command @given }).Warnings -match $about | Should -BeNullOrEmpty
    }

    It 'is not seen in columns that mean something else' {
        $row = [pscustomobject] ($Circuit + $Afternoon + @{ Name = 'A'; RxPower = -90; Azimuth = 80; Time = 'long ago'; Day = 'Monday' })
        (Invoke-Watched { $row | Get-HfReliability | Get-HfMuf }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'A bare number in the wrong unit' {
    It 'is used, with a question: <Pattern>' -ForEach @(
        @{ Pattern = 'Did you mean 8mS/m'; Script = { Get-GroundwaveRange 720kHz 0.5mV/m -Power 50kW -Conductivity 8 } }
        @{ Pattern = 'Did you mean 2mS/m'; Script = { [pscustomobject]@{ Conductivity = '2' } | Get-GroundwaveField 720kHz 50 } }
        @{ Pattern = 'Did you mean 4mS/m'; Script = { Get-GroundwaveField 720kHz -Segment '40km 4 15', '9km 5 80' } }
        @{ Pattern = 'Did you mean 2.7kHz'; Script = { Get-HfReliability @Circuit @Afternoon -Service Ssb -Bandwidth 2.7 } }
    ) {
        $run = Invoke-Watched $Script
        $run.Results | Should -HaveCount 1
        $run.Warnings -match $Pattern | Should -HaveCount 1
    }

    It 'is not suspected with a unit, or at sea' {
        (Invoke-Watched {
                Get-GroundwaveField 720kHz 50 -Conductivity 8S/m | Get-GroundwaveField
                Get-GroundwaveField 720kHz 50 -Conductivity 5
                Get-HfReliability @Circuit @Afternoon -Bandwidth 6Hz -RequiredSnr 0
            }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'A value' {
    It 'may be a result of Get-SunspotNumber, a band or a density, and come in a hash table' {
        $result = @{ From = 'IO91'; To = 'FN30'; Month = 3; UtcHour = 4; Name = 'A' } |
            Get-HfReliability -SunspotNumber (Get-SunspotNumber -Version2 100) -Frequency 40m -RequiredSnr 38dBHz
        $result.SunspotNumber | Assert-Near 70 1e-9
        $result.FrequencyMHz | Assert-Near 7.1 0.1
        $result.RequiredSnrDb | Assert-Near (38 - 34.771) 0.001
        $result.Name | Should -Be 'A'
        (Get-HfMuf IO91 FN30 -Month 3 -UtcHour 4 -SSN 70).SunspotNumber | Should -Be 70
        ([pscustomobject]@{ RequiredSnr = '30 dB-Hz'; Bandwidth = 100 } | Get-HfReliability @Circuit @Afternoon).RequiredSnrDb | Assert-Near 10 1e-9
    }

    It 'is refused where it is no band, or one of over a million' {
        Get-ErrorId { Get-HfMuf IO91 FN30 14m @Afternoon } | Should -Be UnknownUnit
        Get-ErrorId { Get-HfMuf IO91 FN30 (@('2..30:0.0003') * 2000) @Afternoon } | Should -Be InvalidRange
    }

    It 'of -LiteralPath is no pattern in <_>' -ForEach 'Import-PropagationCase', 'Import-HfSchedule', 'Import-HfAntenna' {
        Get-ErrorId { & $_ -LiteralPath "$Files/plan[1].csv" } | Should -Be FileNotFound
    }

    It 'of -Path is a pattern' {
        Import-PropagationCase "$Files/plan[1].csv" | Should -Not -BeNullOrEmpty
    }
}

Describe 'Measure-PredictionError' {
    BeforeAll { $Spot = Get-HfReliability @Circuit @December -UtcHour 14 -Service Wspr }

    It 'holds an S/N against the S/N' {
        $scored = $Spot | Select-Object *, @{ n = 'MeasuredSnrDb'; e = { $_.SnrDb - 2 } } | Measure-PredictionError
        $scored.Predicted | Should -Be SnrDb
        $scored.Mean | Assert-Near 2 1e-9
    }

    It 'predicts the S/N of a bare row' {
        $row = [pscustomobject] ($Circuit + $December + @{ UtcHour = 14; Service = 'Wspr'; snr = $Spot.SnrDb + 3 })
        ($row | Measure-PredictionError -Measured snr).Mean | Assert-Near -3 1e-9
    }

    It 'refuses <Measured> against <Predicted>' -ForEach @(
        @{ Measured = 'MeasuredSnrDb'; Predicted = 'FieldStrengthDbuVm' }
        @{ Measured = 'Measured (dBm)'; Predicted = 'ReceivedPowerDbW' }
        @{ Measured = 'MeasuredMvm'; Predicted = $null }
    ) {
        $row = $Spot | Select-Object *, @{ n = $Measured; e = { 1 } }
        Get-ErrorId { $row | Measure-PredictionError -Predicted $Predicted } | Should -Be UnlikeUnits
    }
}
