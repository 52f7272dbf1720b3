BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'

    # A station due north of 40 N 100 W, where there is only land.
    function New-Station([string] $Name, [double] $NorthKm, [string] $Frequency = '1000kHz', [hashtable] $More = @{}) {
        $station = @{ Name = $Name; From = [ItuPropagation.Geodesy.Position]::new(40 + $NorthKm / 111.19493, -100); Frequency = $Frequency }
        [pscustomobject] ($station + ($More.Keys -match 'Power|Force' ? $More : $More + @{ Power = 1000 }))
    }

    $own = New-Station Own 0
    $land = @{ Conductivity = '8mS/m' }
    $fcc = @{ Frequency = 1; Conductivity = '8mS/m'; EarthRadius = 8493.33 }
}

Describe 'Import-MfStation' {
    It 'reads Ofcom''s table' -Skip:$NoShared {
        $all = Import-MfStation $Shared/samples/mf/ofcom-TxParamsAM-2023.csv -ErrorAction Stop
        $all.Count | Should -Be 174
        ($all | Measure-Object PowerW -Sum).Sum / 1000 | Assert-Near 3200.571 0.0005
        $all.Where({ $_.TxAntenna }).Count | Should -Be 35
        $all.Where({ $_.Network -and $_.FrequencyMHz -eq 0.909 }).Count | Should -Be 12
        $droitwich = $all | Where-Object Name -EQ 'BBC Radio 5 live (Droitwich)'
        "$($droitwich.From) $($droitwich.FrequencyMHz) $($droitwich.PowerW)" | Should -Be '52.298545,-2.105388 0.693 149999.911'
    }

    It 'reads the FCC''s AM Query' -Skip:$NoShared {
        $all = Import-MfStation $Shared/samples/mf/fcc-amq-NE-SD-KS-2025.txt -ErrorAction Stop -WarningVariable warned
        $all | Group-Object Period | ForEach-Object { "$($_.Name) $($_.Count)" } | Should -Be 'Always 21', 'CriticalHours 2', 'Day 129', 'Night 120'
        $all.Where({ $_.IsPatternMissing }).Count | Should -Be 90
        $all.Where({ $_.IsPending }).Count | Should -Be 6
        $warned | Should -Match '^90 of the 272'
        "$($all[0].Name) $($all[0].FrequencyMHz) $($all[0].PowerW) $($all[0].From)" | Should -Be 'KXSP 0.59 5000 41.315278,-95.998083'
    }

    It 'keeps day and night apart, prefers the licence, and goes on after a bad row' {
        $row = '|{0} |1000  kHz |AM | |{1} |x |B |B |{2} |TOWN |NE |US |- |{3} kW |{4} | |- |{5} |N |{6} |30 |0.0 |W |100 |0 |0.0 |OWNER |'
        Set-Content TestDrive:/amq.txt @(
            $row -f 'KAAA', 'DAY', 'LIC', '5.0', '', 1, 43
            $row -f 'KAAA', 'NIG', 'LIC', '0.25', 'Directional', 1, 43
            $row -f 'KAAA', 'NIG', 'CP', '50.0', '', 1, 43
            $row -f 'KBAD', 'NIG', 'LIC', 'lots', '', 2, 44
            $row -f 'KDAY', 'DAY', 'LIC', '1.0', '', 3, 45
        )
        $all = Import-MfStation TestDrive:/amq.txt -ErrorVariable failed -ErrorAction SilentlyContinue
        $all.PowerW | Should -Be 5000, 250, 50000, 1000
        "$failed" | Should -Match 'line 4'
        (Import-MfStation TestDrive:/amq.txt -Period Day -ErrorAction Ignore).Name | Should -Be KAAA, KDAY

        $heard = @($own | Get-MfInterference -Station $all -Detail -WarningVariable warned)
        "$($heard.Interferer) $($heard.LacksPattern)" | Should -Be 'KAAA True'
        $heard.FieldMvm | Assert-Near ([Math]::Pow(10, (Get-NightSkywaveField 1 -From $all[1].From -To $own.From -Power 250 -Method FCC).Field10PercentDbuVm / 20 - 3)) 1e-9
        $warned | Should -Match 'patterns are not known'
        ($all | Get-MfInterference -Station $own -Period Night).PowerW | Should -Be 250, 50000
    }

    It 'takes the first of Ofcom''s two patterns, and its grouped decimals' {
        $titles = (0..35).ForEach({ 10 * $_ }) -join ','
        Set-Content TestDrive:/ofcom.csv @(
            "Station,Site,Frequency,In-Use Aerial Ht,In-Use EMRP (kW),Max Dir,$titles,Licensed EMRP,$titles,Lat,Long"
            "One,Hill,999,75,`"3.999,999`",0,$(0..35 -join ','),9,$(@(0) * 36 -join ','),52,-2"
            "One,Dale,999,20,`"0.030,000`",90,$(',' * 35),9,$(',' * 35),54,-2"
        )
        $hill, $dale = Import-MfStation TestDrive:/ofcom.csv
        ($hill | Get-MfAntennaField -Azimuth 200).AugmentedMvm | Assert-Near 60 0.001
        "$($dale.PowerW) $($dale.IsPatternMissing) $($dale.Network) $($dale.Name)" | Should -Be '30 True One One (Dale)'

        # With a title spoilt, the licensed pattern must not stand in.
        (Get-Content TestDrive:/ofcom.csv) -replace 'Max Dir,0,', 'Max Dir,,' | Set-Content TestDrive:/spoilt.csv
        Get-ErrorId { Import-MfStation TestDrive:/spoilt.csv } | Should -Be UnknownStationFormat
        Set-Content TestDrive:/other.csv 'Call,kHz', 'A,999'
        Get-ErrorId { Import-MfStation TestDrive:/other.csv } | Should -Be UnknownStationFormat
    }
}

Describe 'Get-MfInterference' {
    It 'gives the night limit of the example in 47 CFR 73.185' {
        $other = @{ Name = 'Other'; From = '40N 100W'; Frequency = '1000kHz'; CymomotiveForce = 260 }
        (Get-MfInterference "44°26'05`"N 93°32'54`"W" 1000kHz -Station $other -Rule Fcc).NightLimitMvm | Assert-Near 3.232 0.003
    }

    It 'gives KLIN its limits among all US night stations' -Skip:$NoShared {
        $all = foreach ($row in Import-Csv $Shared/samples/mf/fcc-am-band-2026-08.csv) {
            if ($row.country -eq 'US' -and $row.status -eq 'LIC' -and [double] $row.erp_night -gt 0) {
                @{ Name = $row.call; From = "$($row.lat),$($row.lon)"; Frequency = "$($row.freq)kHz"; CymomotiveForce = 300 * [Math]::Sqrt($row.erp_night); MonopoleHeight = '90deg' }
            }
        }
        $all.Count | Should -Be 3797
        $klin = $all.Where({ $_.Name -eq 'KLIN' }) | Get-MfInterference -Station $all -Rule Fcc
        $klin.NightLimitMvm | Assert-Near 21.256 0.0005
        $klin.Rss25Mvm | Assert-Near 26.749 0.0005
        $klin.PowerSumMvm | Assert-Near 38.592 0.0005
        "$($klin.InterfererCount) $($klin.NightLimitCount) $($klin.Rss25Count) $($klin.Shares)" | Should -Match '^256 4 8 KVOE 11.535'
    }

    It 'gives each interferer its ratio and its share, and leaves the station itself out' {
        $all = $own, (New-Station On 600), (New-Station Next 600 1010kHz), (New-Station Second 600 1020kHz), (New-Station Silent 500 1000kHz @{ Power = 0 })
        $shares = $own | Get-MfInterference -Station $all -Detail
        $shares.Interferer | Should -Be On, Next
        $shares[0].SharePercent | Assert-Near (100 * 400 / 404) 1e-9
        $shares.IsInRss25 | Should -Be $true, $false
    }

    It 'judges a proposal as 47 CFR 73.182(k) does' {
        $unit = ($own | Get-MfInterference -Station (New-Station A 600 1000kHz @{ CymomotiveForce = 1 })).NightLimitMvm
        function New-Limit([string] $Name, [double] $Mvm) { New-Station $Name 600 1000kHz @{ CymomotiveForce = $Mvm / $unit } }
        $three = (New-Limit A 1), (New-Limit B 0.6), (New-Limit C 0.59)
        foreach ($proposal in (New-Limit D 0.68), (New-Limit A 1.21)) {
            $result = $own | Get-MfInterference -Station $three -Proposal $proposal
            $result.NightLimitMvm | Assert-Near 1.31 0.005
            $result.ProposedLimitMvm | Assert-Near 1.47 0.005
        }
    }

    It 'finds the overlap at <Offset> kHz with class <Class> where the contours meet' -ForEach @(
        @{ Offset = 0; Class = 'B'; Levels = 0.025, 0.5 }
        @{ Offset = 0; Class = 'A'; Levels = 0.005, 0.1 }
        @{ Offset = 10; Class = 'B'; Levels = 0.25, 0.5 }
        @{ Offset = 20; Class = 'B'; Levels = 5, 5 }
        @{ Offset = 30; Class = 'B'; Levels = 25, 25 }
    ) {
        $other = $fcc.Clone()
        $other.Frequency = "$(1000 + $Offset)kHz"
        $meetKm = (Get-GroundwaveRange @fcc -FieldStrength "$($Levels[0])mV/m").DistanceKm + (Get-GroundwaveRange @other -FieldStrength "$($Levels[1])mV/m").DistanceKm
        $near, $far = 0.995, 1.005 | ForEach-Object { $own | Get-MfInterference @land -Period Day -Station (New-Station Other ($_ * $meetKm) $other.Frequency @{ Class = $Class }) }
        $near.Overlaps -split '; ' | Should -Contain "Other $($Levels -join '/')"
        $far.Overlaps -split '; ' | Should -Not -Contain "Other $($Levels -join '/')"
    }

    It 'lets contours overlap over the sea' {
        $ship = @{ Name = 'Ship'; From = '30,-45'; Frequency = '1000kHz'; Power = 1 }
        (Get-MfInterference '30.1,-45' 1000kHz -Power 1 -Station $ship -Period Day).OverlapCount | Should -Be 0
    }

    It 'adds the minimum field and both waves for Ge75, and says that its ratios are from memory' {
        $other = New-Station Other 150 1009kHz
        $waves = Get-GroundwaveField 1.009 -From $other.From -To $own.From @land | Get-NightSkywaveField
        $sum = 1e6 + [Math]::Pow(10, ($waves.GroundwaveDbuVm + 9) / 10) + [Math]::Pow(10, ($waves.SkywaveDbuVm + 9) / 10)
        ($own | Get-MfInterference -Station $other -Rule Ge75 @land -WarningVariable warned).UsableFieldDbuVm | Assert-Near (10 * [Math]::Log10($sum)) 0.01
        $warned | Should -Match 'from memory'
    }

    It 'asks less against its own network, and takes ratios from a file' {
        $all = (New-Station Twin 400 1000kHz @{ Network = 'One' }), (New-Station Rival 900), (New-Station Digital 1500 1000kHz @{ Modulation = 'Drm' })
        function Get-Ratio { $own | Get-MfInterference -Station $all -Rule Ge75 -Network One -Detail @args | Where-Object Wave -EQ Sky | Sort-Object DistanceKm }
        (Get-Ratio).ForEach({ "$($_.ProtectionRatioDb) $($_.RatioSource)" }) | Should -Be '8 Memory', '30 Second-hand', '36.6 Memory'
        Set-Content TestDrive:/ratios.csv 'Wanted,Unwanted,OffsetKHz,ProtectionRatioDb', 'Am,Am,0,40', 'Am,Synchronized,0,4'
        (Get-Ratio -ProtectionRatioPath TestDrive:/ratios.csv).ForEach({ "$($_.ProtectionRatioDb) $($_.RatioSource)" }) | Should -Be '4 File', '40 File', '36.6 Memory'
        Set-Content TestDrive:/ratios.csv 'Wanted,Unwanted,OffsetKHz,ProtectionRatioDb', 'Am,Am,9,4'
        Get-ErrorId { Get-Ratio -ProtectionRatioPath TestDrive:/ratios.csv } | Should -Be InvalidProtectionRatios
    }

    It 'names a station that it cannot read, and goes on' {
        $all = @{ Name = 'Bad'; From = '41,-100'; Frequency = 1000; Power = 1 }, @{ Name = 'Bare'; From = '41,-100'; Frequency = 1 }, (New-Station Good 600)
        ($own | Get-MfInterference -Station $all -ErrorVariable failed -ErrorAction SilentlyContinue).Strongest | Should -Be Good
        "$($failed[0])" | Should -Match 'Item 1 of -Station \(Bad\).*1000kHz'
        $failed[1].FullyQualifiedErrorId | Should -Match '^InvalidStation'
    }
}

Describe 'Get-MfCoverage' {
    It 'ends at the noise by day, and where the fading zone starts at night' {
        $day, $night = $own | Get-MfCoverage @land -Power 50kW -MonopoleHeight 90deg -Contour -Step 360
        "$($day.LimitedBy) $($night.LimitedBy)" | Should -Be 'Noise OwnSkywave'
        $day.DistanceKm | Assert-Near (Get-GroundwaveRange @fcc -Power 50kW -MonopoleHeight 90deg -FieldStrength 0.5mV/m).DistanceKm 0.05
        $zone = Get-NightFadingZone @fcc -MonopoleHeight 90deg -From $own.From -Azimuth 0 -SkywaveMethod FCC
        $night.DistanceKm | Assert-Near $zone[0].StartKm 0.05
    }

    It 'ends near the contour of the night limit where there is interference' {
        $other = New-Station Other 900 1000kHz @{ Power = '50kW' }
        $limit = ($own | Get-MfInterference -Station $other).UsableFieldDbuVm
        $east = ($own | Get-MfCoverage @land -Station $other -Period Night -Contour -Step 90)[1]
        "$($east.LimitedBy) $($east.Strongest)" | Should -Be 'Interference Other'
        $east.DistanceKm | Assert-Near (Get-GroundwaveRange @fcc -FieldStrength $limit).DistanceKm 0.05
    }

    It 'serves the points of a grid that lie inside the contour' {
        $edgeKm = ($own | Get-MfCoverage @land -Period Day -Contour -Step 360).DistanceKm
        $grid = $own | Get-MfCoverage @land -Period Day -Step 0.1
        $grid.Where({ $_.IsServed }).Count | Should -BeGreaterThan 100
        $grid.Where({ $_.IsServed -ne ($_.DistanceKm -lt $edgeKm) }) | Should -BeNullOrEmpty
        @($own | Get-MfCoverage -Period Day -South 39 -North 41 -West -101 -East -99 -Step 0.5).Count | Should -Be 25
        Get-ErrorId { $own | Get-MfCoverage -Period Day -Radius 500 -Step 0.001 } | Should -Be JobTooLarge
    }

    It 'lists the towns inside, largest first' {
        $towns = (Get-MfCoverage '40.85,-96.68' 1400kHz -Conductivity 15mS/m -Period Day -Town).To
        $towns[0] | Should -Match '^Lincoln, NE'
        $towns -match '^Beatrice' | Should -HaveCount 1
        $towns -match '^Grand Island' | Should -BeNullOrEmpty
    }
}

Describe 'Find-MfFrequency' {
    It 'ranks the rule''s whole band, and puts the channel of a near neighbour last' {
        $ranked = Find-MfFrequency $own.From @land -Station (New-Station Near 80 600kHz) -Period Day
        $ranked.Ranking | Should -Be (1..117)
        $ranked[0].FrequencyMHz | Should -Be 0.54
        "$($ranked[-1].FrequencyMHz) $($ranked[-1].MaxDayPowerW) $($ranked[-1].DayBoundBy)" | Should -Be '0.6 0 Near'
        $radiusKm = (Get-GroundwaveRange 0.54 0.5mV/m @land -EarthRadius 8493.33).DistanceKm
        $ranked[0].DayAreaKm2 / ([Math]::PI * $radiusKm * $radiusKm) | Assert-Near 1 0.005
    }

    It 'never gains service from one more interferer, where the RSS would fall' {
        $unit = ($own | Get-MfInterference -Station (New-Station A 600 1000kHz @{ CymomotiveForce = 1 })).NightLimitMvm
        $all = 10, 6, 5.9, 6.8 | ForEach-Object { New-Station "S$_" 600 1000kHz @{ CymomotiveForce = $_ / $unit } }
        ($own | Get-MfInterference -Station $all).NightLimitMvm | Should -BeLessThan ($own | Get-MfInterference -Station $all[0..2]).NightLimitMvm
        $three, $four = $all[0..2], $all | ForEach-Object { Find-MfFrequency $own.From 1 @land -Station $_ -Period Night }
        $four.NightAreaKm2 | Should -BeLessThan $three.NightAreaKm2
    }

    It 'gives the power at which the <Period> rule of <Rule> is just met' -ForEach @(
        @{ Rule = 'Fcc'; Period = 'Day'; IsHarmed = { $Victim.Overlaps -match 'Own 0.5/0.025' } }
        @{ Rule = 'Fcc'; Period = 'Night'; IsHarmed = { $Victim.ProposedRss25Mvm -gt $Victim.Rss25Mvm } }
        @{ Rule = 'Ge75'; Period = 'Night'; IsHarmed = { $Victim.RiseDb -gt 0.5 } }
    ) {
        $all = (New-Station Victim 450), (New-Station Third 1100 1000kHz @{ Power = '5kW' })
        $study = @{ Rule = $Rule; Period = $Period; Conductivity = '8mS/m' }
        $allowed = Find-MfFrequency $own.From 1 -Name Own -Station $all @study -Detail | Where-Object Protected -EQ Victim
        $allowed.MaxForceV | Assert-Near (300 * [Math]::Sqrt($allowed.MaxPowerW / 1000)) 1e-6
        $verdicts = foreach ($share in 0.95, 1.05) {
            $proposal = New-Station Own 0 1000kHz @{ Power = $share * $allowed.MaxPowerW }
            $others = $Period -eq 'Day' ? @{ Station = $proposal } : @{ Station = $all; Proposal = $proposal }
            $Victim = $all[0] | Get-MfInterference @study @others
            & $IsHarmed
        }
        $verdicts | Should -Be $false, $true
    }

    It 'protects the sky-wave service of class A, and not class D at night' {
        $all = (New-Station Clear 500 1000kHz @{ Power = '50kW'; Class = 'A' }), (New-Station Minor 300 1000kHz @{ Class = 'D' })
        $allowed = Find-MfFrequency $own.From 1 @land -Station $all -Period Night -Detail
        "$($allowed.Protected) $($allowed.Protects) $($allowed.MaxPowerW)" | Should -Be 'Clear SkywaveContour 0'
    }
}

Describe 'The pictures' {
    It 'show a pattern, and the two contours of a service' {
        New-MfAntenna @{ Height = 90 }, @{ Height = 90; Phase = 90; Spacing = 90 } | Get-MfAntennaField | Export-PropagationChart TestDrive:/array.svg
        $text = ([xml] (Get-Content TestDrive:/array.svg)).svg.InnerText
        $text | Should -Match 'Theoretical.*Standard'
        $text | Should -Not -Match 'Augmented'
        $own | Get-MfCoverage @land -Contour -Step 30 | Export-PropagationChart TestDrive:/edge.svg
        ([xml] (Get-Content TestDrive:/edge.svg)).svg.InnerText | Should -Match 'Day.*Night'
    }

    It 'come from the example, which takes a station from its site to its maps' {
        $day, $night = & $Root/docs/examples/New-MfStationPlan.ps1 -Folder $TestDrive/plan
        $night.FrequencyKHz | Should -Be $day.FrequencyKHz
        $night.MeanRangeKm | Should -BeLessThan $day.MeanRangeKm
        $night.Towns | Should -BeGreaterThan 0
        foreach ($map in $day.Map, $night.Map) { ([xml] (Get-Content $map)).svg.InnerText | Should -Match 'Ground-wave service.*Lincoln' }
    }
}
