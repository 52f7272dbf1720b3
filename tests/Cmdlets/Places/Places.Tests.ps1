BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $Noon = @{ Month = 3; UtcHour = 12; SunspotNumber = 90; WarningAction = 'Ignore' }
    $London = 'London, GB (51.50853,-0.12574)'
    $Perth = 'Perth, AU (-31.95224,115.8614)'

    function Get-Completion([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }
}

Describe 'A position parameter' {
    It 'takes names, shows what it took, and predicts as for the coordinates' {
        $named = Get-HfMuf London -To Perth, AU @Noon
        $named.From, $named.To | Should -Be $London, $Perth
        $named.BasicMufMHz | Should -Be (Get-HfMuf '51.50853,-0.12574' '-31.95224,115.8614' @Noon).BasicMufMHz
    }

    It 'takes a result of Get-RadioPlace, live or stored' {
        $stored = Get-RadioPlace Perth | ConvertTo-Csv | ConvertFrom-Csv
        $result = Get-HfMuf (Get-RadioPlace London) $stored @Noon
        $result.From, $result.To | Should -Be $London, $Perth
        ($stored | Get-RadioNoise -Frequency 7 -Month 3 -UtcHour 12 3>$null).Position | Should -Be $Perth
        Get-ErrorId { Get-HfMuf (Get-RadioPlace Springfield) London @Noon } | Should -Be 'AmbiguousPlace'
    }

    It 'refuses an unknown or ambiguous name for that row alone' {
        $rows = 'From,To', 'Lodnon,Perth', 'Springfield,Perth', 'London,Perth' | ConvertFrom-Csv
        $all = $rows | Get-HfMuf @Noon 2>&1
        "$($all[0])" | Should -BeLike "*Did you mean 'London, GB'*"
        "$($all[1])" | Should -BeLike "*'Springfield, MO, US'*"
        $all[2].From | Should -Be $London
    }
}

Describe 'Names in files' {
    It 'survive export as <_>' -ForEach 'csv', 'xlsx', 'json' {
        $first = Get-HfMuf Zurich "'s-Hertogenbosch" @Noon
        $first | Export-PropagationResult "TestDrive:/muf.$_"
        $second = Import-PropagationCase "TestDrive:/muf.$_" | Get-HfMuf -WarningAction Ignore
        $second.From, $second.To, $second.BasicMufMHz | Should -BeExactly $first.From, $first.To, $first.BasicMufMHz
    }

    It 'follow an edit of an exported name' {
        Get-HfMuf London Perth @Noon | Export-PropagationResult TestDrive:/edited.csv
        (Get-Content TestDrive:/edited.csv) -replace 'London, GB', 'Nairobi' | Set-Content TestDrive:/edited.csv
        (Import-PropagationCase TestDrive:/edited.csv | Get-HfMuf 3>$null).From | Should -BeLike 'Nairobi, KE (-1.28*'
    }

    It 'are read under <_>' -ForEach 'From,To', 'Tx,Rx' {
        Set-Content TestDrive:/cases.csv $_, 'london,"Perth, Australia"'
        $case = Import-PropagationCase TestDrive:/cases.csv
        $case.From, $case.To | Should -Be $London, $Perth
    }

    It 'stay labels beside coordinates' {
        Set-Content TestDrive:/cases.csv 'From,From Lat,From Lon', 'London,43,-81.2'
        $case = Import-PropagationCase TestDrive:/cases.csv
        $case.From, $case.FromName | Should -Be '43,-81.2', 'London'
    }

    It 'stay labels under Tx beside <Why>' -ForEach @(
        @{ Why = 'a name that is no town'; Lines = 'Tx,Frequency', 'Droitwich,0.198', 'Mast B,0.198' }
        @{ Why = 'a distance'; Lines = 'Tx,Distance', 'Droitwich,50', 'Daventry,60' }
    ) {
        Set-Content TestDrive:/cases.csv $Lines
        (Import-PropagationCase TestDrive:/cases.csv 3>$null)[0].Tx | Should -Be 'Droitwich'
    }
}

Describe 'Get-RadioPlace' {
    It 'gives position, locator, time zone and population' {
        $place = Get-RadioPlace Droitwich
        $place.LatitudeDeg, $place.LongitudeDeg, $place.Population | Should -Be 52.26667, -2.15, 23834
        $place.Locator, $place.TimeZone, $place.Country | Should -Be 'IO82wg', 'Europe/London', 'United Kingdom'
    }

    It 'tells a list of towns from an unquoted country or pair of coordinates' {
        (Get-RadioPlace Perth, GB, Nairobi, Singapore, Portland, ME, US, -31.95, 115.86).CountryCode | Should -Be 'GB', 'KE', 'SG', 'US', 'AU'
    }

    It 'takes names and rows from the pipeline' {
        ('Köln', 'Paris' | Get-RadioPlace).TimeZone | Should -Be 'Europe/Berlin', 'Europe/Paris'
        $rows = 'City,State,Country,Call', 'Perth,,UK,A', 'Paris,TX,,B' | ConvertFrom-Csv
        $rows | Get-RadioPlace | ForEach-Object { "$($_.Region) $($_.Call)" } | Should -Be 'Scotland A', 'Texas B'
    }

    It 'lists the namesakes if none is meant, or if asked' {
        @(Get-RadioPlace Springfield).Count | Should -BeGreaterThan 10
        (Get-RadioPlace Perth -All).CountryCode | Should -Be 'AU', 'GB', 'CA'
    }

    It 'searches with wildcards, largest first' {
        (Get-RadioPlace 'sao p*, BR')[0].Name | Should -Be 'São Paulo'
        Get-RadioPlace 'Qqq*[' | Should -BeNullOrEmpty
    }

    It 'gives the town nearest to a position' {
        $place = Get-RadioPlace '-32.05,115.6'
        $place.TimeZone | Should -Be 'Australia/Perth'
        $place.OffsetKm | Assert-Near 14 2
        (Get-RadioPlace '-18.1,-179.9').CountryCode | Should -Be 'FJ'
    }

    It 'refuses <Arguments>' -ForEach @(
        @{ Arguments = 'Nairobbi'; Id = 'UnknownPlace' }
        @{ Arguments = "'San*, Nowhere'"; Id = 'UnknownPlace' }
        @{ Arguments = 'ZZ91'; Id = 'InvalidPosition' }
        @{ Arguments = "'95,0'"; Id = 'LatitudeOutOfRange' }
        @{ Arguments = ''; Id = 'MissingName' }
    ) {
        Get-ErrorId ([scriptblock]::Create("Get-RadioPlace $Arguments")) | Should -Be $Id
    }
}

Describe '-TimeZone' {
    It 'takes the town <Town>' -ForEach @(@{ Town = 'Nairobi'; Hour = 17 }, @{ Town = 'Droitwich, GB'; Hour = 19 }) {
        (Get-HfMuf IO91 JN58 -Time '2026-07-01 20:00' -TimeZone $Town -SunspotNumber 90 3>$null).UtcHour | Should -Be $Hour
    }

    It 'does not take <_> for a town' -ForEach 'Pacific', 'Central', 'Eastern', 'Mountain', 'EAT' {
        Get-ErrorId { Get-HfMuf IO91 JN58 -Time '2026-07-01 20:00' -TimeZone $_ -SunspotNumber 90 } | Should -Be 'UnknownTimeZone'
    }
}

Describe 'Tab' {
    It 'completes every position parameter' {
        $lines = foreach ($command in Get-Command -Module ItuPropagation) {
            $command.Parameters.Values.Where({ $_.ParameterType -eq [Nullable[ItuPropagation.Geodesy.Position]] }).ForEach({
                    "$command -$($_.Name) Shangh"
                })
        }
        $lines.Count | Should -BeGreaterThan 40
        $lines.Where({ @(Get-Completion $_)[0] -ne "'Shanghai, CN'" }) | Should -BeNullOrEmpty
        @(Get-Completion 'Get-HfMuf London Shangh')[0] | Should -Be "'Shanghai, CN'"
    }

    It 'completes <Typed> to <First>' -ForEach @(
        @{ Typed = 'nairo'; First = "'Nairobi, KE'" }
        @{ Typed = "'New Y"; First = "'New York City, NY, US'" }
        @{ Typed = 'Muench'; First = "'Munich, DE'" }
        @{ Typed = "'Portland, M"; First = "'Portland, ME, US'" }
        @{ Typed = 'ndjam'; First = "'N''Djamena, TD'" }
    ) {
        @(Get-Completion "Get-RadioPlace $Typed")[0] | Should -BeExactly $First
    }
}
