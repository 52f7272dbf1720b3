BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # Imports lines as a file, and gives the cases, their text, the warnings and the errors.
    function Import-Lines([string[]] $Lines, [hashtable] $Options = @{}, [string] $Encoding = 'utf8') {
        Set-Content TestDrive:/cases.csv $Lines -Encoding $Encoding
        $cases = @(Import-PropagationCase TestDrive:/cases.csv @Options -WarningVariable warnings -ErrorVariable failures 2>$null 3>$null)
        @{
            Cases    = $cases
            Text     = ($cases | ForEach-Object { $_.PSObject.Properties.ForEach({ "$($_.Name)=$($_.Value)" }) -join ' ' }) -join ' / '
            Warnings = "$warnings"
            Errors   = "$failures"
            Ids      = @($failures | ForEach-Object { $_.Exception.ErrorId })
        }
    }
}

Describe 'Import-PropagationCase' {
    It 'makes row <_> an ordinary custom object' -ForEach 0, 1 {
        $case = (Import-Lines 'Frequency,NeverSeenBefore', '7,a', '7,a').Cases[$_]
        $case.NeverSeenBefore | Should -Be a
        $copy = $case.PSObject.Copy()
        $case.NeverSeenBefore = 'b'
        $case | Add-Member AliasProperty Short NeverSeenBefore
        $case.PSObject.Properties.Remove('FrequencyMHz')
        $case | ConvertTo-Json -Compress | Should -BeExactly '{"NeverSeenBefore":"b","Short":"b"}'
        $back = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($copy))
        $back | ConvertTo-Json -Compress | Should -BeExactly '{"FrequencyMHz":7.0,"NeverSeenBefore":"a"}'
    }

    It 'gives the same case from <_>' -ForEach @(
        'Name,From,Frequency,Power|München,"51.5,-0.12",7.1,1500'
        'name;Tx Lat;Tx Lon;Frequency (kHz);Power [kW]|München;51,5;-0,12;7100;1,5'
        'NAME,FROM_LATITUDE,FROM_LONGITUDE,freq_khz,Power in kW|München,51.5N,0.12W,7100,1.5'
        "Spring plan|| Name `tTransmitter`tFrequencyMHz`tTx power||München `t51.5N 0.12W`t7100 kHz`t1.5kW|Total`t`t7.1`t1500"
        'Name,lon_tx,lat_tx,Frequency,Power|,deg,deg,kHz,kW|München,-0.12,5.15E+01,"7,100.0",1.5'
    ) {
        $read = Import-Lines $_.Split('|')
        $read.Text + $read.Errors | Should -BeExactly 'Name=München From=51.5,-0.12 FrequencyMHz=7.1 PowerW=1500'
        $read.Cases[0].FrequencyMHz | Should -BeOfType double
    }

    It 'decodes <_>' -ForEach 'utf8BOM', 'unicode', 'bigendianunicode', 'windows-1252' {
        (Import-Lines 'Name;Frequency', 'Köln €;7,1' -Encoding $_).Text | Should -BeExactly 'Name=Köln € FrequencyMHz=7.1'
    }

    It 'takes the encoding, delimiter, decimal mark and titles that it is given' {
        $options = @{ Encoding = 'windows-1251'; Delimiter = '~'; DecimalMark = '.'; Rename = @{ QRG = 'Frequency (kHz)' } }
        (Import-Lines 'Name~QRG', 'Москва~9,535' $options 'windows-1251').Text | Should -BeExactly 'Name=Москва FrequencyMHz=9.535'
    }

    It 'reports a bad row with file, line, column and value, and goes on' {
        $read = Import-Lines 'Name,Frequency (kHz)', 'A,7100', '', 'B,seven', 'C,7,1', 'D,"9,535"', 'E,'
        $read.Text | Should -Be 'Name=A FrequencyMHz=7.1 / Name=E FrequencyMHz='
        $read.Ids | Should -Be 'NotANumber', 'WrongCellCount', 'AmbiguousNumber'
        $read.Errors | Should -BeLike "*cases.csv', line 4, column 'Frequency (kHz)': 'seven'*line 5*line 6*"
    }

    It 'keeps unknown columns, and warns only of near misses' {
        $read = Import-Lines 'Id,Frequncy,Operator,Code,Size', '12,7.1,Ann,007,2.5'
        $read.Text | Should -Be 'Id=12 Frequncy=7.1 Operator=Ann Code=007 Size=2.5'
        $read.Warnings | Should -Match "^[^?]*'Frequncy'[^?]*Did you mean FrequencyMHz\?$"
    }

    It 'keeps a column that only happens to have the name of a parameter' {
        $read = Import-Lines 'Name,Power', 'A,mains', 'B,solar', 'C,battery'
        $read.Cases.Power | Should -Be 'mains', 'solar', 'battery'
        $read.Warnings | Should -BeLike "*'Power' holds text*"
    }

    It 'takes a place name beside its coordinates as a name' {
        (Import-Lines 'From,FromLat,FromLon', 'London,51.5,-0.12').Text | Should -Be 'FromName=London From=51.5,-0.12'
    }

    It 'reads lists and ranges in the unit of the title' {
        (Import-Lines 'Name,Frequency (kHz)', 'A,531..549:9', 'B,693; 1MHz').Cases.FrequencyMHz | Should -Be 0.531, 0.54, 0.549, 0.693, 1
    }

    It 'reads the month <_>' -ForEach '3', 'March', 'mar', 'Mar-26', '2026-03', '03/2026', '21/03/2026', '3/21/2026', '04.03.2026', '"Mar 4, 2026"' {
        (Import-Lines 'Name,Month', "A,$_").Cases.Month | Should -Be 3
    }

    It 'settles the order of day and month by the whole column, and gives a date its month' {
        (Import-Lines 'Date', '04/03/2026', '25/12/2026').Text | Should -Be 'Date=2026-03-04 Month=3 Year=2026 / Date=2026-12-25 Month=12 Year=2026'
    }

    It 'refuses <Lines> as <Id>' -ForEach @(
        @{ Lines = 'Name,Date|A,04/03/2026'; Id = 'AmbiguousDate' }
        @{ Lines = 'Name,Date|A,46085'; Id = 'InvalidDate' }
        @{ Lines = 'Name,Power (kVA)|A,5'; Id = 'UnknownUnit' }
        @{ Lines = 'Name,power_mw|A,5'; Id = 'UnknownUnit' }
        @{ Lines = 'Tx Lat,Tx Lon (W)|51,3'; Id = 'UnknownUnit' }
        @{ Lines = 'Frequency,Frequency (kHz)|7,7000'; Id = 'DuplicateColumn' }
        @{ Lines = 'Name,Tx Lat|A,51'; Id = 'IncompletePosition' }
        @{ Lines = 'Tx Lat,Tx Lon|51,'; Id = 'IncompletePosition' }
        @{ Lines = 'From,Tx Lat,Tx Lon|IO91wm,40,-74'; Id = 'ConflictingPosition' }
        @{ Lines = 'Name,Frequency (kHz)|A,531..540'; Id = 'InvalidRange' }
        @{ Lines = '7.1,100|14.2,100'; Id = 'MissingHeader' }
        @{ Lines = ''; Id = 'EmptyFile' }
    ) {
        $read = Import-Lines $Lines.Split('|')
        $read.Ids | Should -Be $Id
        $read.Cases | Should -BeNullOrEmpty
    }

    It 'reads piped files, and goes on after a missing one' {
        1..2 | ForEach-Object { Set-Content "TestDrive:/part$_.txt" 'Frequency', $_ }
        (Get-ChildItem TestDrive:/part* | Import-PropagationCase).FrequencyMHz | Should -Be 1, 2
        (Import-PropagationCase TestDrive:/none.csv, TestDrive:/part*.txt 2>$null).FrequencyMHz | Should -Be 1, 2
    }

    It 'hands every parameter that binds by name a column that it binds' {
        $parameters = (Get-Command -Module ItuPropagation).ForEach({ $_.Parameters.Values }).Where({
                $_.Attributes.ValueFromPipelineByPropertyName -contains $true
            })
        $parameters.Name | Should -Contain 'TxGain'

        # A column of times keeps its title, in any case, since it may hold something else.
        $unbound = foreach ($users in $parameters | Group-Object Name) {
            [IO.File]::WriteAllText("$TestDrive/one.csv", ($users.Name -creplace '(?<=[a-z])(?=[A-Z])', '_').ToLowerInvariant() + ",Own`n,1")
            $name = @((Import-PropagationCase "$TestDrive/one.csv").PSObject.Properties.Name)[0]
            $users.Group.Where({ $name -cne $_.Name -and $name -cne 'time' -and $name -cnotin $_.Aliases }).ForEach({ "$($_.Name) as $name" })
        }
        $unbound | Should -BeNullOrEmpty
    }
}
