BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $WarningPreference = 'SilentlyContinue'
    Copy-Item (Join-Path $Root 'docs/examples/season/*') $TestDrive
    $row = @{
        FrequencyKHz = 9897; StartUtc = '01:00'; StopUtc = '01:00'; Zones = 99; SiteCode = 'XXX'; PowerW = '6500kW'; BeamAzimuthDeg = 360; SlewDeg = 45
        AntennaCode = 211; Days = 1234567; FirstDate = '2026-03-29'; LastDate = '2026-10-25'; Modulation = 'D'
    }
}

Describe 'Export-HfSchedule' {
    It 'gives a new row the warnings of an import, under a date in capitals' {
        [pscustomobject] $row | Export-HfSchedule TestDrive:/odd.txt -WarningVariable warned
        foreach ($doubt in 'off the 5 kHz raster', 'slewed by over 30', 'above 5,000 kW', "site 'XXX'", '99') {
            "$warned" | Should -Match $doubt
        }
        (Get-Content TestDrive:/odd.txt)[0] | Should -MatchExactly '^; A26 ALL \d\d-[A-Z]{3}-\d{4}$'
    }

    It 'says nothing of rows that are unchanged' {
        Import-HfSchedule TestDrive:/B26.txt | Export-HfSchedule TestDrive:/same.txt -WarningVariable warned
        $warned | Should -BeNullOrEmpty
    }
}

Describe 'A file that appears during a run without -Force' {
    It 'is kept by <_>' -ForEach 'Export-HfSchedule', 'Export-PropagationResult' {
        $command, $path = $_, "$TestDrive/$_.csv"
        Get-ErrorId { [pscustomobject] $row | ForEach-Object { $_; Set-Content $path 'theirs' } | & $command $path } | Should -Be FileExists
        Get-Content $path | Should -Be 'theirs'
    }
}
