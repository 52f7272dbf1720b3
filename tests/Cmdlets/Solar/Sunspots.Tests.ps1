BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $Observed = '[{"time-tag":"2131-01","ssn":180,"smoothed_ssn":100},{"time-tag":"2131-02","ssn":190,"smoothed_ssn":-1}]'
    $Predicted = '[{"time-tag":"2131-01","predicted_ssn":10},{"time-tag":"2131-02","predicted_ssn":120,"low_ssn":110,"high_ssn":130}]'
    Set-Content TestDrive:/observed.json $Observed
    Set-Content TestDrive:/predicted.json $Predicted

    # Runs Update-SunspotData against a server on loopback, which gives these answers in turn: a text, 404 or silence.
    function Invoke-Update([string[]] $Answers, [hashtable] $Options = @{}) {
        $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $listener.Start()
        $server = [powershell]::Create().AddScript({
                param($Listener, $Answers)
                foreach ($answer in $Answers) {
                    $client = $Listener.AcceptTcpClient()
                    $reader = [IO.StreamReader]::new($client.GetStream())
                    while ($reader.ReadLine()) { }
                    if ($answer -eq 'silence') { $null = $reader.Read() }
                    $status = $answer -eq '404' ? '404 Not Found' : '200 OK'
                    $client.GetStream().Write([Text.Encoding]::ASCII.GetBytes("HTTP/1.1 $status`r`nContent-Length: $($answer.Length)`r`nConnection: close`r`n`r`n$answer"))
                    $client.Dispose()
                }
            }).AddArgument($listener).AddArgument($Answers)
        $null = $server.BeginInvoke()
        try { Update-SunspotData -Uri "http://$($listener.LocalEndpoint)/solar" @Options }
        finally { $listener.Stop(); $server.Dispose() }
    }
}

Describe 'Get-SunspotNumber' {
    It 'converts a version 2 number, and says how' {
        $result = Get-SunspotNumber -Version2 140
        $result.SunspotNumber | Assert-Near 98 1e-9
        "$($result.SourceValue) $($result.Scale): $($result.Conversion)" | Should -Be '140 Version2: 0.7 x version 2'
        (Get-SunspotNumber -Version2 140 -Factor 0.6).SunspotNumber | Assert-Near 84 1e-9
    }

    It 'converts a flux, and keeps a month for the next command' {
        $result = Get-SunspotNumber -Flux '145,4' -Month Mar
        $result.SunspotNumber | Assert-Near 100 1e-9
        $result.Month | Should -Be 3
        $result.Year | Should -BeNullOrEmpty
    }

    It 'takes months written as <_>' -ForEach '2131-01..2131-02', '2131-01-15, 2131-02', '1..2 -Year 2131', 'Jan, February -Year 2131' {
        $results = & ([scriptblock]::Create("Get-SunspotNumber $_ -Path TestDrive:/*.json"))
        $results.SunspotNumber | Should -Be 70, 84
        $results.IsForecast | Should -Be $false, $true
    }

    It 'names the last good month, and goes on' {
        $results = Get-SunspotNumber 2131-02, 2131-01 -Path TestDrive:/observed.json -ErrorVariable failures -ErrorAction SilentlyContinue
        $results.Month | Should -Be 1
        $failures.FullyQualifiedErrorId | Should -BeLike 'SunspotMonthMissing*'
        "$failures" | Should -BeLike '*for 2131-02. The last month*is 2131-01*'
    }

    It 'warns of a forecast for a month that is long past' {
        Set-Content TestDrive:/old.txt '2001 03 2001.204 : 120.0 10.0'
        $null = Get-SunspotNumber 2001-03 -Path TestDrive:/old.txt -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike '*2001-03 is an old forecast*'
    }

    It 'warns of a forecast that is years old, whatever the month' {
        Set-Content TestDrive:/old.txt '2023 05 2023.371 : 120.0 1.0', '2131 03 2131.204 : 80.0 10.0'
        $result = Get-SunspotNumber 2131-03 -Path TestDrive:/old.txt -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike '*old forecast: SILSO old.txt dates from about 2023-05*Update-SunspotData*'
        $result.SunspotSource | Should -Be 'SILSO old.txt'
    }

    It 'estimates with nothing installed, and warns once' {
        Use-Environment @{ ITU_PROPAGATION_HOME = Join-Path $TestDrive (New-Guid) } {
            $results = Get-SunspotNumber 1958-03, 2008-12 -WarningVariable warnings 3>$null
            $results[0].SunspotNumber | Assert-Near 200 10
            $results[1].SunspotNumber | Assert-Near 2 10
            $results.SunspotSource | Should -Be 'BuiltIn', 'BuiltIn'
            @($warnings).Count | Should -Be 1
            "$warnings" | Should -BeLike '*error of 6 r.m.s.*Update-SunspotData*'
            Get-ErrorId { Get-SunspotNumber 1953-12 } | Should -Be 'NoSunspotData'
        }
    }

    It 'gives each piped case the number of its own date' {
        Set-Content TestDrive:/cases.csv 'Name,Month', 'A,Feb 2131', 'B,2131-01'
        Import-PropagationCase TestDrive:/cases.csv | Get-SunspotNumber -Path TestDrive:/*.json |
            ForEach-Object { "$($_.Name) $($_.SunspotNumber)" } | Should -Be 'A 84', 'B 70'
        ([pscustomobject]@{ Date = [datetime]'2131-02-03' } | Get-SunspotNumber -Path TestDrive:/*.json).SunspotNumber | Should -Be 84
    }

    It 'refuses <Arguments>' -ForEach @(
        @{ Arguments = '-Flux 50'; Id = 'FluxOutOfRange' }
        @{ Arguments = '-Version2 -1'; Id = 'Version2OutOfRange' }
        @{ Arguments = '-Version2 10 -Factor 1.4'; Id = 'FactorOutOfRange' }
        @{ Arguments = '-Flux 100 -Version2 10'; Id = 'ConflictingParameters' }
        @{ Arguments = '-Flux 100 -Factor 0.6'; Id = 'ConflictingParameters' }
        @{ Arguments = '2131-01 -Year 2130 -Path TestDrive:/observed.json'; Id = 'ConflictingParameters' }
        @{ Arguments = '13 -Path TestDrive:/observed.json'; Id = 'MonthOutOfRange' }
        @{ Arguments = '-Path TestDrive:/none.json'; Id = 'FileNotFound' }
    ) {
        Get-ErrorId ([scriptblock]::Create("Get-SunspotNumber $Arguments")) | Should -Be $Id
    }
}

Describe 'Update-SunspotData' {
    BeforeEach { $Place = @{ ITU_PROPAGATION_HOME = Join-Path $TestDrive (New-Guid) } }

    It 'makes the numbers available' {
        Use-Environment $Place {
            Get-ErrorId { Get-SunspotNumber 2131-01 } | Should -Be 'NoSunspotData'
            (Invoke-Update $Observed, $Predicted).LastMonth | Should -Be '2131-01', '2131-02'
            (Get-SunspotNumber 2131-01..2131-02).Status | Should -Be 'Observed', 'Forecast'
            (Get-SunspotNumber 2000-01 3>$null).SunspotSource | Should -Be 'BuiltIn'
            Get-ErrorId { Get-SunspotNumber 2131-03 } | Should -Be 'SunspotMonthMissing'
        }
    }

    It 'does not estimate in place of a damaged file' {
        Use-Environment $Place {
            $first = (Invoke-Update $Observed, $Predicted)[0].Path
            $null = Get-SunspotNumber 2131-01
            Set-Content $first '[{"time-tag":'
            Get-ErrorId { Get-SunspotNumber 2000-01 } | Should -Be 'InvalidSunspotFile'
        }
    }

    It 'keeps both old files when the second answer is <Name>' -ForEach @(
        @{ Name = 'an error'; Answer = '404' }
        @{ Name = 'a web page'; Answer = '<html>Sign in</html>' }
        @{ Name = 'cut short'; Answer = '[{"time-tag":"2131-02","predi' }
        @{ Name = 'of the other kind'; Answer = '[{"time-tag":"2131-02","smoothed_ssn":5}]' }
        @{ Name = 'too slow'; Answer = 'silence'; Options = @{ TimeLimit = 1 } }
    ) {
        Use-Environment $Place {
            $null = Invoke-Update $Observed, $Predicted
            Get-ErrorId { Invoke-Update $Observed.Replace('100', '200'), $Answer ($Options ?? @{}) } | Should -Be 'DownloadFailed'
            (Get-SunspotNumber 2131-01..2131-02).SunspotNumber | Should -Be 70, 84
            @(Get-ChildItem $env:ITU_PROPAGATION_HOME -Recurse -File).Count | Should -Be 2
        }
    }

    It 'puts the first file back if the second cannot be written' {
        Use-Environment $Place {
            $second = (Invoke-Update $Observed, $Predicted)[1].Path
            Remove-Item $second
            $null = New-Item $second -ItemType Directory
            Get-ErrorId { Invoke-Update $Observed.Replace('100', '200'), $Predicted } | Should -Be 'FileNotWritten'
            (Get-SunspotNumber 2131-01).SunspotNumber | Should -Be 70
        }
    }

    It 'takes older observations only with -Force' {
        Use-Environment $Place {
            $null = Invoke-Update $Observed, $Predicted
            $older = $Observed.Replace('2131', '2130')
            Get-ErrorId { Invoke-Update $older, $Predicted } | Should -Be 'DownloadFailed'
            (Invoke-Update $older, $Predicted @{ Force = $true })[0].LastMonth | Should -Be '2130-01'
        }
    }

    It 'writes nothing with -WhatIf' {
        Use-Environment $Place { Invoke-Update $Observed, $Predicted @{ WhatIf = $true } | Should -BeNullOrEmpty }
        $Place.ITU_PROPAGATION_HOME | Should -Not -Exist
    }
}
