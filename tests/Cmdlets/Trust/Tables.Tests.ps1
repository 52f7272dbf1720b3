BeforeAll {
    . $PSScriptRoot/Harness.ps1
    Enter-Workspace $TestDrive
    $December = @{ Month = 12; SunspotNumber = 70 }
    $Circuit = $December + @{ From = 'IO91'; To = 'FN30'; UtcHour = 14; Frequency = 14 }

    # The columns of the default table of some results, each with its label, width and cells.
    function Get-Column([object[]] $Results) {
        $parts = @($Results | Format-Table)
        $rows = $parts.Where({ $_.formatEntryInfo.formatPropertyFieldList })
        $index = 0
        foreach ($header in $parts[0].shapeInfo.tableColumnInfoList) {
            $cells = @(foreach ($row in $rows) { $row.formatEntryInfo.formatPropertyFieldList[$index].propertyValue })
            [pscustomobject]@{ Label = $header.label -replace '\n', ' '; Lines = $header.label; Width = $header.width; Cells = $cells }
            $index++
        }
    }

    function Get-Text([object[]] $Results, [int] $Width = 80) { ($Results | Out-String -Width $Width).ReplaceLineEndings("`n") }

    # Inputs that fill or empty columns, or that make long values, beyond the cases of all cmdlets.
    $Further = @(
        { Get-HfMuf IO91 FN30 @December }
        { Get-HfLuf IO91 FN30 @December -Power 100 }
        { Get-HfReliability IO91 QF56 2, 30 @December -Power 1mW -Percent 99.9 -LongPath }
        { Get-SkywaveFieldStrength IO91 QF56 2, 30 @December -UtcHour 0, 12 }
        { Get-SkywaveMode IO91 JN58 2, 30 @December -UtcHour 12 }
        { Get-RadioNoise IO91 2, 30 -Month 7 -Noise City }
        { New-HfFrequencyPlan IO91 JN58 3.5, 9 @December -Power 2kW -Service Cw }
        { Find-HfFrequency IO91 FN30 3.5, 14 @December -Table -Power 5kW }
        { Get-GroundwaveField 30 0.01, 9000 -Ground VeryDryGround }
        { Get-GroundwaveField 1 5 -Urban Eq42 }
        { Get-GroundwaveField 5 50 -Polarization Horizontal -Method P368-9 }
        { Get-GroundType 0.01 }
        { Get-GroundType 1 -SurfaceImpedance '0.1+0.05i' }
        { Get-GroundType 1 -Ground Sea -Polarization Horizontal }
        { Get-SignalVariability 0.693 -Method P1321-3 }
        { Get-NightSkywaveField 1 -From IO91 -To JN58 -Date 2026-12-21 -UtcHour 12, 20 }
        { Measure-DelaySpread '0; 1' '0; -3' -GuardInterval DrmA, DrmB }
        { Get-PathGeometry -Distance 5 -TxHeight 30 -RxHeight 20 }
        { Get-TroposcatterLinkBudget -Distance 900 -Frequency 5GHz -Diameter 1 -Climate Desert -Sensitivity -100 -TargetAvailability 99.99 }
        { Import-HfSchedule season/B26.txt | Get-HfCollision -OverlapOnly }
        { Import-HfSchedule season/B26.txt | Get-HfServiceCoverage @December -Detail Point }
    )

    $Runs = @(
        foreach ($case in $Cases) { @{ Name = "$($case.Command) $($case.Name)"; Results = (Invoke-Case $case).Results } }
        foreach ($script in $Further) { @{ Name = "$script".Trim(); Results = @(& $script 3>$null) } }
    )
    $Tables = @(foreach ($run in $Runs) {
            $first = $run.Results | Select-Object -First 1
            if ($first -and $first.GetType().Assembly -eq $Core -and (Get-FormatData $first.GetType().FullName)) {
                $results = @($run.Results | Select-Object -First 50)
                @{ Name = $run.Name; Results = $results; Text = Get-Text $results; Columns = @(Get-Column $results) }
            }
        })
}

AfterAll { Exit-Workspace }

Describe 'The default table of each type of result' {
    It 'is tried here' {
        $tried = $Tables.ForEach({ $_.Results[0].GetType() })
        $untried = $Commands.Values.OutputType.Type.Where({ $_.Assembly -eq $Core -and $_ -notin $tried -and (Get-FormatData $_.FullName) })

        # Those that need a download have no case.
        $untried.Name | Should -Be 'SpaceWeatherDownload', 'SunspotDownload'
    }

    It 'is the same at 80 columns as on a wide screen' {
        $(foreach ($table in $Tables) {
                $isTooWide = $table.Text.Split("`n").Where({ $_.TrimEnd().Length -gt 79 })
                if ($isTooWide -or $table.Text -match '…|#(FMT)?ERR' -or $table.Text -cne (Get-Text $table.Results 300)) {
                    "$($table.Name):`n$($table.Text)"
                }
            }) | Assert-NoFault
    }

    It 'cuts no label and no value' {
        $(foreach ($table in $Tables) {
                foreach ($column in $table.Columns) {
                    $lines = @($column.Lines; $column.Cells).Split("`n")
                    $cutNumbers = $column.Cells -match '\d\n[.\d]+$'
                    foreach ($line in $lines.Where({ $_.Length -gt $column.Width }) + $cutNumbers) {
                        "$($table.Name), $($column.Label): '$line' is wider than $($column.Width)"
                    }
                }
            }) | Assert-NoFault
    }

    It 'has no empty column' {
        $(foreach ($table in $Tables) {
                $table.Columns.Where({ -not ($_.Cells -notmatch '^-?$') }).ForEach({ "$($table.Name): $($_.Label)" })
            }) | Assert-NoFault
    }

    It 'shows the power, antennas and service that its results have' {
        $(foreach ($table in $Tables) {
                $result, $words = $table.Results[0], ($table.Text -replace '\s+', ' ')
                foreach ($name in 'TxAntenna', 'RxAntenna', 'Service') {
                    # A schedule names its antennas in its own terms.
                    if ($result.$name -and -not $words.Contains($result.$name) -and -not $result.AntennaDesignation) {
                        "$($table.Name): $name"
                    }
                }
                if ($result.PowerW -and $words -cnotmatch '\b[mkM]?W\b') {
                    "$($table.Name): PowerW"
                }
            }) | Assert-NoFault
    }
}

Describe 'An optional column' {
    It 'is left out of the MUF table until a frequency is given' {
        $plain = 'UTC', 'Basic MUF MHz', '90%', '10%', 'Operational MUF MHz', 'FOT MHz', 'HPF MHz'
        (Get-Column (Get-HfMuf IO91 FN30 @December)).Label | Should -Be $plain
        (Get-Column (Get-HfMuf IO91 FN30 14 @December)).Label | Should -Be ($plain + 'At MHz', 'Support %')
    }

    It 'stays through sorting and serializing, and changes neither the type nor the export' {
        $plain, $digital = (Get-HfReliability @Circuit), (Get-HfReliability @Circuit -TimeWindow 0.5)
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($digital))

        (Get-Column $plain).Label | Should -Not -Contain 'Digital %'
        (Get-Column ($digital | Sort-Object SnrDb)).Label | Should -Contain 'Digital %'
        Get-Text $copy | Should -BeExactly (Get-Text $digital)
        $digital.GetType() | Should -Be $plain.GetType()
        ($digital | ConvertTo-Csv)[0] | Should -BeExactly ($plain | ConvertTo-Csv)[0]
    }

    It 'shows a local time that is noted on any result with an hour, within 80 columns' {
        $mark = $Commands['Get-HfMuf'].ImplementingType.Assembly.GetType('ItuPropagation.Commands.OptionalColumns').GetMethod('Mark')
        $notes = @{ LocalTime = '2026-07-01 20:00'; TimeZone = 'Africa/Nairobi' }
        $results = @(
            Get-HfMuf @Circuit
            Get-HfReliability @Circuit -TimeWindow 0.5
            Find-HfFrequency @Circuit
            Get-RadioNoise IO91 7 -Month 7 -UtcHour 17
            Get-NightSkywaveField 1 -From IO91 -To JN58 -Date 2026-07-01 -UtcHour 23 -SunspotNumber 0
        )
        foreach ($result in $results) {
            $noted = $mark.Invoke($null, @($result | Add-Member $notes -PassThru -Force))
            (Get-Column $noted).Where({ $_.Label -eq 'Local time' }).Cells | Should -BeExactly $notes.LocalTime
            Get-Text $noted | Should -BeExactly (Get-Text $noted 300)
            Get-Text $noted | Should -Match $notes.TimeZone
        }
    }

    It 'lets the table go on when later results lack it' {
        $mixed = (Get-HfMuf @Circuit), (Get-HfMuf IO91 FN30 @December -UtcHour 15)
        (Get-Column $mixed).Where({ $_.Label -eq 'At MHz' }).Cells | Should -Be '14.000', '-'
    }

    It 'is that of the first result''s type, also for a later result of a derived type' {
        $field, $reliability = (Get-SkywaveFieldStrength @Circuit), (Get-HfReliability @Circuit)
        Get-Text $field, $reliability | Should -BeExactly (Get-Text $field, $field)
    }

    It 'costs a result with the usual columns nothing' {
        (Get-HfReliability @Circuit).PSTypeNames[0] | Should -BeExactly 'ItuPropagation.Skywave.HfReliability'
        (Get-GroundwaveField 1 50 -Ground Sea).PSTypeNames[0] | Should -BeExactly 'ItuPropagation.Groundwave.GroundwaveField'
    }
}

Describe 'A heading' {
    It 'gives circuit, stations and service a line each' {
        $lines = (Get-Text (Get-HfReliability @Circuit -Power 1500 -TxAntenna Whip -Service Ft8 -Noise Rural)).Split("`n").Trim()
        $lines -like 'Circuit: IO91 to FN30, 5??? km' | Should -HaveCount 1
        $lines | Should -Contain 'Stations: 1.5 kW, Tx Whip, Rx Isotropic'
        $lines | Should -Contain 'Service: Ft8, needs -20 dB in 2500 Hz, noise Rural'
    }

    It 'wraps between words, and names a place without its coordinates' {
        $name = 'Aberystwyth and beyond ' * 4 + 'it'
        $text = Get-Text (Get-HfAntennaGain Whip 7 -Elevation 9 | Add-Member Name $name -PassThru)
        $text -replace '\s+', ' ' | Should -BeLike "*Antenna: $name, Whip*"

        $link = Get-Text (Find-HfFrequency @Circuit -Name 'London, GB (51.50853,-0.12574) to FN30')
        $link | Should -Match 'London, GB to FN30'
    }
}

Describe 'The build' {
    It 'refuses a table in which <Fault>' -ForEach @(
        @{ Fault = 'an optional column would not fit'; Column = 'FrequencyMHz | MHz | 76 | | optional'; Message = '80 columns wide' }
        @{ Fault = 'a label would break in mid-word'; Column = 'FotMHz | Optimum | 6'; Message = 'wider than its column' }
        @{ Fault = 'a property is misspelt'; Column = 'FotMhz | FOT | 6'; Message = 'no property FotMhz' }
    ) {
        $folder = Join-Path $TestDrive (New-Guid)
        $null = New-Item -ItemType Directory "$folder/src/ItuPropagation", "$folder/en-US", "$folder/bin"
        Set-Content "$folder/src/ItuPropagation/Tables.txt" '[HfMuf]', 'UtcHour | UTC | 3', $Column

        "$(dotnet (Get-BuildOutput ItuPropagation.Tools ItuPropagation.Tools.dll) module $folder 2>&1)" | Should -Match $Message
        $LASTEXITCODE | Should -Be 1
    }
}
