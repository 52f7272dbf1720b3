# What can differ on Windows. The tests that only Windows can run are not discovered elsewhere, and so not skipped.
BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $Circuit = @{ From = '40.4,-3.7'; To = '52.5,13.4'; SunspotNumber = 90; WarningAction = 'Ignore' }
}

Describe 'The name of a time zone' {
    It 'may be <Zone>, where noon in July is <UtcHour> UTC' -ForEach @(
        @{ Zone = 'America/New_York'; UtcHour = 16 }
        @{ Zone = 'america/new york'; UtcHour = 16 }
        @{ Zone = 'Eastern Standard Time'; UtcHour = 16 }
        @{ Zone = 'eastern standard time'; UtcHour = 16 }
        @{ Zone = 'E. Africa Standard Time'; UtcHour = 9 }
        @{ Zone = 'Europe/Kyiv'; UtcHour = 9 }
        @{ Zone = 'Australia/Sydney'; UtcHour = 2 }
        @{ Zone = 'Etc/GMT+3'; UtcHour = 15 }
        @{ Zone = 'Etc/GMT-3'; UtcHour = 9 }
        @{ Zone = 'Seattle, US'; UtcHour = 19 }
    ) {
        (Get-HfMuf @Circuit -Time '2025-07-01 12:00' -TimeZone $Zone).UtcHour | Should -Be $UtcHour
    }

    It 'stays IANA''s in a result' {
        (Get-HfMuf @Circuit -Time '2026-01-10 12:00' -TimeZone europe/berlin).TimeZone | Should -BeExactly Europe/Berlin
    }

    It 'is completed in IANA''s form' {
        $line = 'Get-HfMuf -TimeZone Africa/Nai'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be Africa/Nairobi
    }
}

Describe 'A legacy console' {
    It 'has in code page <_> every sign of the tables and the text chart' -ForEach 437, 850 {
        $encoding = [Text.CodePagesEncodingProvider]::Instance.GetEncoding($_)
        $chart = Get-HfReliability @Circuit -Frequency 7, 14 -Month 3 | Show-HfPrediction
        $text = -join (@(Get-Content $Root/bin/ItuPropagation.Format.ps1xml -Raw) + $chart)
        $text | Should -Match 'UTC'
        $encoding.GetString($encoding.GetBytes($text)) | Should -BeExactly $text
    }

    It 'may send its own degree and micro signs, in a file of code page <_>' -ForEach 437, 850, 1252 {
        $text = "From,FieldStrength`r`n51°30'N 0°06'W,1000µV/m`r`n"
        [IO.File]::WriteAllBytes("$TestDrive/signs.csv", [Text.CodePagesEncodingProvider]::Instance.GetEncoding($_).GetBytes($text))
        $row = Import-PropagationCase TestDrive:/signs.csv -Encoding $_
        (Get-PathGeometry -From $row.From -To '52.5,-0.1').DistanceKm | Assert-Near 111.2 0.2
        ($row | Select-Object -ExcludeProperty From | Get-GroundwaveRange -Frequency 1 -Ground Sea).FieldStrengthDbuVm | Assert-Near 60 1e-9
    }

    It 'gets an error, and no wrong place, for the garbled position <_>' -ForEach @(
        "51$([char] 0xFFFD)30'N 0$([char] 0xFFFD)06'W", "51Â°30'N 0Â°06'W", "51┬░30'N 0┬░06'W", "51ø30'N 0ø06'W", "51?30'N 0?06'W"
    ) {
        $position = $_
        Get-ErrorId { Get-HfMuf $position '52.5,13.4' -Month 3 -SunspotNumber 90 } | Should -Be InvalidPosition
    }
}

if ($IsWindows) {
    Describe 'A workbook that is open in Excel' {
        BeforeEach {
            $book = Join-Path $TestDrive "$(New-Guid).xlsx"
            [pscustomobject]@{ Name = 'Old' } | Export-PropagationResult $book

            # Excel keeps a workbook open for writing, and lets others only read.
            $excel = [IO.File]::Open($book, 'Open', 'ReadWrite', 'Read')
        }
        AfterEach { $excel.Dispose() }

        It 'can be imported' {
            (Import-PropagationCase $book).Name | Should -Be Old
        }

        It 'stops <_> before the work starts, which says why' -ForEach 'Export-PropagationResult', 'Export-HfNetCard' {
            $command, $work = $_, [Collections.Generic.List[int]]::new()
            $failure = Get-Failure { 1 | ForEach-Object { $work.Add($_) } | & $command $book -Force }
            $failure.Exception.ErrorId | Should -Be FileNotWritten
            "$failure" | Should -BeLike '*open in another program*'
            $work | Should -BeNullOrEmpty
            (Import-PropagationCase $book).Name | Should -Be Old
        }

        It 'is kept, for the same reason, if it is opened during the work' {
            $excel.Dispose()
            $late = [Collections.Generic.List[IDisposable]]::new()
            $row = { $late.Add([IO.File]::Open($book, 'Open', 'ReadWrite', 'Read')); @{ Name = 'New' } }
            try { $failure = Get-Failure { 1 | ForEach-Object $row | Export-PropagationResult $book -Force } }
            finally { $late[0].Dispose() }
            "$failure" | Should -BeLike '*open in another program*'
            (Import-PropagationCase $book).Name | Should -Be Old
            Get-ChildItem $TestDrive -Filter *.xlsx.*.tmp | Should -BeNullOrEmpty
        }
    }

    Describe 'A build' {
        It 'says why it cannot replace a module that is loaded' {
            { Assert-ModuleNotLoaded } | Should -Throw '*is in use*'
        }
    }

    Describe 'A Windows path' {
        BeforeAll { Push-Location $TestDrive }
        AfterAll { Pop-Location }

        It 'is written and read as <Name>' -ForEach @(
            @{ Name = 'a name in capitals'; Write = { 'first.csv' }; Read = { '.\FIRST.CSV' } }
            @{ Name = 'a path without its drive'; Write = { (Split-Path $TestDrive -NoQualifier) + '\second.csv' }; Read = { 'second.csv' } }
            @{ Name = 'a long-path prefix'; Write = { "\\?\$TestDrive\third.csv" }; Read = { "\\?\$TestDrive\third.csv" } }
            @{ Name = 'a name with brackets and accents'; Write = { '.\Zürich [2].xlsx' }; Read = { "$TestDrive\Zürich [2].xlsx" } }
        ) {
            @{ Name = $Name } | Export-PropagationResult (& $Write)
            (Import-PropagationCase (& $Read)).Name | Should -Be $Name
        }

        It 'is refused as <_>, and nothing is left' -ForEach 'what?.csv', 'a|b.csv', 'net 12:00.csv', 'NUL' {
            $name = $_
            $null = New-Item -ItemType Directory refused -Force
            $failure = Get-Failure { @{ Name = 'A' } | Export-PropagationResult "$TestDrive\refused\$name" -Format Csv -Force }
            $failure.Exception.ErrorId | Should -Be FileNotWritten
            "$failure" | Should -BeLike '*On Windows, a file''s name*'
            Get-ChildItem refused | Should -BeNullOrEmpty
        }

        It 'does not let a report replace its job under another case' {
            $job = 'Path.L_tx.lat 40.4', 'Path.L_tx.lng -3.7', 'TXAntFilePath "ISOTROPIC"', 'RXAntFilePath "ISOTROPIC"',
            'SE.lat 52', 'NW.lat 52', 'NW.lng 0', 'SE.lng 12', 'lnginc 1', 'Path.month 3', 'Path.hour 14', 'Path.SSN 90',
            'Path.txpower 0', 'Path.BW 500', 'Path.SNRr 6', 'Path.ManMadeNoise "RURAL"', 'RptFileFormat "RPT_D | RPT_E"'
            Set-Content job.in ($job + 'Path.frequency 14.2')
            Get-ErrorId { Invoke-IturHfPropJob job.in JOB.IN -Force } | Should -Be ConflictingParameters
        }

        It 'is not replaced if it is read-only' {
            (New-Item locked.csv -Value old).IsReadOnly = $true
            "$(Get-Failure { @{ Name = 'A' } | Export-PropagationResult locked.csv -Force })" | Should -BeLike '*read-only*'
            Get-Content locked.csv | Should -Be old
        }
    }
}
