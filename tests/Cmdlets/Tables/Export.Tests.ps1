BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $Row = [pscustomobject]@{ Name = '=1+1'; From = '-33.9,151.2'; Offset = -0.1 - 0.2; Open = $false; Remark = $null }
}

Describe 'Export-PropagationResult' {
    It 'writes CSV that is the same under <_>, with formulas as text and negative numbers as numbers' -ForEach 'en-US', 'de-DE', 'ar-SA', 'sv-SE' {
        Use-Culture $_ { $Row | Export-PropagationResult TestDrive:/row.csv -Force }
        Get-Content TestDrive:/row.csv | Should -BeExactly 'Name,From,Offset,Open,Remark', "'=1+1,`"-33.9,151.2`",-0.30000000000000004,False,"
    }

    It 'writes a workbook with typed cells and no formula' {
        Use-Culture sv-SE { $Row | Export-PropagationResult TestDrive:/row.xlsx }
        [IO.Compression.ZipFile]::ExtractToDirectory("$TestDrive/row.xlsx", "$TestDrive/row")
        $sheet = [xml](Get-Content TestDrive:/row/xl/worksheets/sheet1.xml -Raw)
        $sheet.worksheet.sheetData.row[1].c[0..3] | ForEach-Object { "$($_.t) $($_.v)" } |
            Should -Be 'str =1+1', 'str -33.9,151.2', 'n -0.30000000000000004', 'b 0'
        $sheet.SelectNodes("//*[local-name()='f']").Count | Should -Be 0
    }

    It 'writes JSON that PowerShell reads' {
        Use-Culture de-DE { $Row | Export-PropagationResult TestDrive:/row.txt -Format Json }
        Get-Content TestDrive:/row.txt -Raw | ConvertFrom-Json | ConvertTo-Json | Should -BeExactly ($Row | ConvertTo-Json)
    }

    It 'imports from <_> again to the same values' -ForEach 'csv', 'xlsx', 'json' {
        $extension = $_
        foreach ($results in @($Row), @(Get-SunspotNumber -Flux 70, 171.125 -Month 2026-03), @(Get-GroundwaveField -Frequency 693kHz -Distance 1, 250 -Ground Sea)) {
            Use-Culture de-DE { $results | Export-PropagationResult "TestDrive:/again.$extension" -Force }
            Import-PropagationCase "TestDrive:/again.$extension" | ConvertTo-Json | Should -BeExactly ($results | ConvertTo-Json)
        }
    }

    It 'gives a result its own types, where a parameter of the same name has others' {
        $result = Get-IonosphereParameter -Position '51.5,10' -Month 3 -SunspotNumber 90 -UtcHour 0 3>$null
        $result | Export-PropagationResult TestDrive:/layers.csv
        Import-PropagationCase TestDrive:/layers.csv | ConvertTo-Json | Should -BeExactly ($result | ConvertTo-Json)
    }

    It 'keeps the columns of every object' {
        @{ A = 1 }, [pscustomobject]@{ B = 1.5, 2; A = [datetime]'2026-03-04' } | Export-PropagationResult TestDrive:/mixed.csv
        Get-Content TestDrive:/mixed.csv | Should -Be 'A,B', '1,', '2026-03-04,"1.5; 2"'
    }

    It 'leaves the old file alone without -Force, with -WhatIf, with no results and when the pipeline fails' {
        $folder = New-Item TestDrive:/kept -ItemType Directory
        Set-Content "$folder/old.xlsx" 'old'
        Get-ErrorId { $Row | Export-PropagationResult "$folder/old.xlsx" } | Should -Be 'FileExists'
        $Row | Export-PropagationResult "$folder/old.xlsx" -Force -WhatIf
        @() | Export-PropagationResult "$folder/old.xlsx" -Force 3>&1 | Should -BeLike '*no results*'
        { & { $Row; throw 'upstream' } | Export-PropagationResult "$folder/old.xlsx" -Force } | Should -Throw 'upstream'
        Get-ErrorId { $Row, @{ Name = 'x' * 40000 } | Export-PropagationResult "$folder/old.xlsx" -Force } | Should -Be 'TableTooLarge'
        Get-ChildItem $folder | Get-Content | Should -Be 'old'
    }

    It 'can replace the file that is being read' {
        Set-Content TestDrive:/same.csv 'Frequency (kHz)', '7100'
        Import-PropagationCase TestDrive:/same.csv | Export-PropagationResult TestDrive:/same.csv -Force
        Get-Content TestDrive:/same.csv | Should -Be 'FrequencyMHz', '7.1'
    }

    It 'refuses what it cannot write' {
        Get-ErrorId { $Row | Export-PropagationResult TestDrive:/row.doc } | Should -Be 'UnknownFormat'
        Get-ErrorId { $Row | Export-PropagationResult TestDrive:/none/row.csv } | Should -Be 'FileNotWritten'
        Get-ErrorId { $Row | Format-Table | Export-PropagationResult TestDrive:/table.csv } | Should -Be 'InvalidInputObject'
    }
}

Describe 'Export-PropagationResult of live results' {
    BeforeAll {
        function Get-Day { Get-HfReliability IO91 FN30 7.1, 14.2 -Month 3 -UtcHour 10..12 -SunspotNumber 90 3>$null }

        # A hash table is read by none of the short cuts.
        filter ConvertTo-Table {
            $table = [ordered]@{}
            foreach ($property in $_.PSObject.Properties) { $table[$property.Name] = $property.Value }
            $table
        }
    }

    It 'writes to <_> what PowerShell shows of each, with notes, hidden properties and type data' -ForEach 'csv', 'json' {
        $results = @(Get-Day) + @(Get-SunspotNumber -Flux 70, 80) + @(Get-Day)
        $results[1] | Add-Member Name 'Noted'
        $results[2] | Add-Member SnrDb 5 -Force
        $results[3] | Add-Member ScriptProperty Twice { 2 * $this.UtcHour }
        $results[4] | Add-Member ScriptProperty Twice { 2 * $this.UtcHour }
        $results[5].PSTypeNames.Insert(0, 'Export.Test')
        Update-TypeData -TypeName Export.Test -MemberType ScriptProperty -MemberName Month -Value { 'March' } -Force
        try {
            $results += [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($results[0]))
            $results | Export-PropagationResult "TestDrive:/live.$_"
            $results | ConvertTo-Table | Export-PropagationResult "TestDrive:/tables.$_"
        }
        finally { Remove-TypeData Export.Test }
        Get-Content "TestDrive:/live.$_" -Raw | Should -BeExactly (Get-Content "TestDrive:/tables.$_" -Raw)
        Get-Content "TestDrive:/live.$_" -Raw | Should -Match '(?s)Noted.*March'
    }

    It 'writes to <_> what PowerShell shows of a coverage of several batches, with other results between' -ForEach 'csv', 'json' {
        $coverage = Get-HfCoverage -From JO62qm -Month 6 -UtcHour 0, 12 -SunspotNumber 100 -Frequency 4, 9, 21 -Step 20 3>$null
        $results = $coverage[0..499] + @(Get-Day | Get-HfMuf) + $coverage[500..1079]
        $results | Export-PropagationResult "TestDrive:/batches.$_"
        $results | ConvertTo-Table | Export-PropagationResult "TestDrive:/shown.$_"
        (Get-FileHash "TestDrive:/batches.$_").Hash | Should -Be (Get-FileHash "TestDrive:/shown.$_").Hash
    }

    It 'picks columns of <_> by name and wildcard, in the order given' -ForEach 'csv', 'json', 'xlsx' {
        Get-Day | Export-PropagationResult "TestDrive:/picked.$_" -Property utchour, Freq*MHz, SnrDb, UtcHour
        $rows = Import-PropagationCase "TestDrive:/picked.$_"
        $rows[0].PSObject.Properties.Name | Should -BeExactly 'UtcHour', 'FrequencyMHz', 'SnrDb'
        $rows.SnrDb | Should -Be (Get-Day).SnrDb
    }

    It 'warns of a name that nothing has, and leaves its column empty' {
        [pscustomobject]@{ A = 1; B = 2 }, @{ 'C [W]' = 3 } |
            Export-PropagationResult TestDrive:/slip.csv -Property 'C [W]', Slip, A -WarningVariable warnings 3>$null
        Get-Content TestDrive:/slip.csv | Should -BeExactly 'Slip,A,C [W]', ',1,', ',,3'
        "$warnings" | Should -BeLike "*'Slip'*"
    }

    It 'keeps the old file if no name is found' {
        Set-Content TestDrive:/kept.csv old
        Get-ErrorId { Get-Day | Export-PropagationResult TestDrive:/kept.csv -Property Slip -Force } | Should -Be UnknownColumn
        Get-Content TestDrive:/kept.csv | Should -Be old
    }
}
