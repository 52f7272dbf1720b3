# From a list of stations to a card, and along a route.
BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $PSDefaultParameterValues = @{ '*:WarningAction' = 'SilentlyContinue' }
    $Stations = @(
        [pscustomobject]@{ Name = 'Base'; Position = 'JN88'; Power = '1kW'; Antenna = 'Dipole height=12m'; Noise = 'City'; Callsign = 'B1' }
        [pscustomobject]@{ Name = 'Camp'; Latitude = 45.6; Longitude = 13.8; Power = 20; Antenna = 'Whip'; Noise = 'QuietRural' }
        [pscustomobject]@{ Name = 'Prague'; Power = 400 }
    )
    $Need = @{ Month = 3; SunspotNumber = 70; Frequency = 3, 4.5, 6, 8; RequiredReliability = 60 }
}

Describe 'Get-HfNetLink' {
    It 'gives every ordered pair, with the sender''s power and the listener''s noise' {
        $links = $Stations | Get-HfNetLink
        $links.Name | Should -Be 'Base to Camp', 'Camp to Base', 'Base to Prague', 'Prague to Base', 'Camp to Prague', 'Prague to Camp'
        $first = $links[0]
        $first.From, $first.To, $first.PowerW, $first.RxAntenna, $first.Noise, $first.Callsign | Should -Be JN88, '45.6,13.8', 1000, Whip, QuietRural, B1
        $links[1].PowerW, $links[1].TxAntenna, $links[1].Noise, $links[1].Latitude | Should -Be 20, Whip, City, $null
        $links[3].From, $links[3].TxAntenna | Should -Be (Get-RadioPlace Prague)[0].Position, $null
    }

    It 'gives only the links of a hub, and the channels that both ends have' {
        ($Stations | Get-HfNetLink -Hub camp).Name | Should -Be 'Camp to Base', 'Base to Camp', 'Camp to Prague', 'Prague to Camp'
        $links = @{ Position = 'JO62'; Frequency = 3, 5, 7 }, @{ Position = 'JN58'; Frequency = 5, 7, 9 } | Get-HfNetLink
        ($links[0] | Find-HfFrequency -Month 3 -UtcHour 12 -SunspotNumber 70).FrequencyMHz | Sort-Object | Should -Be 5, 7
    }

    It 'refuses with <Id>' -ForEach @(
        @{ Id = 'DuplicateStation'; Script = { $Stations + @{ Name = 'BASE'; Position = 'JO62' } | Get-HfNetLink } }
        @{ Id = 'TooFewStations'; Script = { $Stations[0] | Get-HfNetLink } }
        @{ Id = 'TooFewStations'; Script = { @() | Get-HfNetLink } }
        @{ Id = 'UnknownHub'; Script = { $Stations | Get-HfNetLink -Hub Nowhere } }
        @{ Id = 'MissingPosition'; Script = { @{ Power = 5 } | Get-HfNetLink } }
        @{ Id = 'EmptyPool'; Script = { @{ Position = 'JO62'; Frequency = 3 }, @{ Position = 'JN58'; Frequency = 5 } | Get-HfNetLink } }
        @{ Id = 'EmptyPool'; Script = { $Stations | Get-HfNetLink | Find-HfChannelSet -Month 3 -SunspotNumber 70 } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}

Describe '-TwoWay' {
    It 'goes by the weaker direction, from two links or from the figures of the way back' {
        $pair = $Stations[0, 1] | Get-HfNetLink
        $weaker = ($pair | Get-HfReliability -Month 3 -SunspotNumber 70 -UtcHour 12 -Frequency 6 | Sort-Object UsablePercent)[0]
        $weaker.Name | Should -Be 'Camp to Base'
        $noon = @{ Month = 3; SunspotNumber = 70; UtcHour = 12; Frequency = 6; TwoWay = $true }
        $rank = $pair | Find-HfFrequency @noon
        $rank.UsablePercent | Should -Be $weaker.UsablePercent
        ($pair[0] | Find-HfFrequency @noon -ReturnPower 20 -ReturnNoise City).UsablePercent | Should -Be $weaker.UsablePercent
        ($rank | ConvertTo-Csv | ConvertFrom-Csv | Find-HfFrequency).UsablePercent | Should -Be $weaker.UsablePercent
        $null = $pair[0] | Find-HfFrequency @noon -WarningVariable warned
        @($warned -match 'no way back').Count | Should -Be 1
    }

    It 'pairs the links of stations in different time zones' {
        (Get-RadioPlace London, Helsinki | Get-HfNetLink | Find-HfChannelSet -Frequency 7 -Time 2024-03-01 -TwoWay).LinkCount | Should -Be 1
    }

    It 'gives a plan one channel for both rows, which survives a file, and finds an edit that splits them' {
        $Stations | Get-HfNetLink -Hub Base -Power 1kW | New-HfFrequencyPlan @Need -UtcHour 10..12 -TwoWay -Noise Rural |
            Export-PropagationResult TestDrive:/plan.csv
        $plan = Import-PropagationCase TestDrive:/plan.csv
        $plan.Count, $plan[0].FrequencyMHz, $plan[2].FrequencyMHz | Should -Be 4, $plan[1].FrequencyMHz, $plan[3].FrequencyMHz
        $plan | Test-HfFrequencyPlan -Quiet | Should -BeTrue
        $plan[1].FrequencyMHz += 0.2
        ($plan | Test-HfFrequencyPlan)[0, 1].Reason | Should -Be TwoWay, TwoWay
    }
}

Describe 'Planning' {
    It 'gives an hour that cannot be met its best channel, and warns' {
        $circuit = @{ From = 'IO91'; To = 'FN30'; Month = 12; SunspotNumber = 70; BandPlan = 'Amateur'; Power = '100W'; Service = 'Cw' }
        $table = Find-HfFrequency @circuit -Table -WarningVariable warned
        @($warned -match 'best channel').Count | Should -Be 1
        $table.UsablePercent | Should -Be (Get-HfReliability @circuit | Group-Object UtcHour).ForEach({ ($_.Group.UsablePercent | Measure-Object -Maximum).Maximum })
        $table[14].FrequencyMHz | Should -BeGreaterThan 24
    }

    It 'counts the windows of a digital system' {
        $modem = @{ From = '40.4,-3.7'; To = '52.5,13.4'; Month = 3; UtcHour = 14; SunspotNumber = 90; Frequency = 9.1; Power = '10kW'; TimeWindow = 0.1 }
        $single = Get-HfReliability @modem
        $single.DigitalReliabilityPercent | Should -BeLessThan ($single.ReliabilityPercent - 20)
        (Find-HfFrequency @modem).UsablePercent | Should -Be $single.DigitalReliabilityPercent
        ($single | Test-HfFrequencyPlan).UsablePercent | Should -Be $single.DigitalReliabilityPercent
    }

    It 'ranks each date by itself' {
        (Find-HfFrequency JO62 JN58 4, 6, 8 -Time '2026-03-01 12:00', '2026-03-02 12:00' -Top 2).Ranking | Should -Be 1, 2, 1, 2
    }
}

Describe 'The best few channels of a regional net' -Skip:$NoItuData {
    BeforeAll {
        $Links = Import-Csv $PSScriptRoot/nvis-links.csv
        $Year = @{
            Month = 1..12; SunspotNumber = 60; Noise = 'Rural'
            Frequency = 1.85, 2.15, 2.45, 2.75, 3.15, 3.45, 3.85, 4.45, 4.85, 5.25, 5.75, 6.25, 6.85, 7.45, 7.95, 8.55, 9.15, 9.85, 10.55, 11.15, 11.85
        }
    }

    It 'are five that beat a guess, by a criterion that gives the whole set of release 1.0' {
        $steps = $Links | Find-HfChannelSet @Year -Criterion Basic -TradeOff
        $steps.ChannelCount | Should -Be (1..14)
        $steps[-1].UnservedHourCount | Should -Be 3997
        $steps[4].UnservedHourCount | Should -BeLessThan 4393
        $steps.IsProven | Should -Not -Contain $false
    }

    It 'leave hours that come as objects' {
        $Year.Month = 4
        $set = $Links | Find-HfChannelSet @Year -MaxChannels 5
        $hours = $Links | Find-HfChannelSet @Year -MaxChannels 5 -Unserved
        $set.ChannelCount, $set.IsProven, $hours.Count | Should -Be 5, $true, $set.UnservedHourCount
        ($hours.UsablePercent | Measure-Object -Maximum).Maximum | Should -BeLessThan 90
        Get-ErrorId { $Links | Find-HfChannelSet @Year -MaxChannels 0 } | Should -Be MaxChannelsOutOfRange
    }
}

Describe 'Get-RadioRoute' {
    It 'steps along the equator and the date line at the speed, with each waypoint' {
        # A degree of a sphere of 6,371 km is 111.195 km.
        $points = Get-RadioRoute '0,178.5', '0,-179', '1,-179' -Speed 111.19493km/h -Departure '2026-12-31 23:00' -TimeZone UTC+1
        $points.Longitude | Should -Be 178.5, 179.5, -179.5, -179, -179, -179
        $points.Latitude | Should -Be 0, 0, 0, 0, 0.5, 1
        $points.WaypointNumber | Should -Be 1, $null, $null, 2, $null, 3
        $points[-1].TimeUtc, $points[-1].LocalTime | Should -Be '2027-01-01T01:30:00Z', '2027-01-01 02:30'
        $points[1].CourseDeg | Assert-Near 90 1e-6
    }

    It 'takes piped waypoints, and warns of a speed with no unit' {
        $points = @{ Lat = 50; Lon = -5 }, 'Brest, FR' | Get-RadioRoute -Speed 7 -Departure 2026-06-01 -Interval 100h -WarningVariable warned
        $points.Count, $points[0].Position | Should -Be 2, '50,-5'
        "$warned" | Should -Match '7kn'
    }

    It 'refuses with <Id>' -ForEach @(
        @{ Id = 'EmptyRoute'; Script = { Get-RadioRoute -Speed 5kn } }
        @{ Id = 'EmptyRoute'; Script = { Get-RadioRoute IO91, IO91 -Speed 5kn } }
        @{ Id = 'EmptyRoute'; Script = { @() | Get-RadioRoute -Speed 5kn } }
        @{ Id = 'EmptyRoute'; Script = { @() | Find-HfFrequency -Station London -Frequency 5 } }
        @{ Id = 'MissingSpeed'; Script = { Get-RadioRoute IO91, JO62 } }
        @{ Id = 'SpeedOutOfRange'; Script = { Get-RadioRoute IO91, JO62 -Speed 0kn } }
        @{ Id = 'AntipodalLeg'; Script = { Get-RadioRoute '10,0', '-10,180' -Speed 500kn } }
        @{ Id = 'RoutePointCountOutOfRange'; Script = { Get-RadioRoute IO91, FN30 -Speed 5kn -Interval 1s } }
        @{ Id = 'MissingPosition'; Script = { 'IO91', @{ Height = 5 }, 'JO62' | Get-RadioRoute -Speed 5kn } }
        @{ Id = 'DuplicateStation'; Script = { Find-HfFrequency IO91 -Station London, London -Frequency 5 } }
        @{ Id = 'EmptyList'; Script = { Find-HfFrequency IO91 -Station @() -Frequency 5 } }
        @{ Id = 'EmptyPool'; Script = { Find-HfFrequency IO91 -Station London } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}

Describe 'Find-HfFrequency along a route' {
    BeforeAll {
        $Coast = @{ Name = 'East'; Position = 'IO52'; Frequency = 3, 5.5, 8.9 }, @{ Name = 'West'; Position = 'GN28'; Frequency = 3.5, 5.6, 8.8 }
        $Route = Get-RadioRoute IO51, GN27 -Speed 480kn -Departure '2026-03-31 21:40' -Interval 30
        $Radio = @{ SunspotNumber = 90; Power = '1kW'; Noise = 'Rural' }
    }

    It 'gives the best station and channel of each point, and marks the changes' {
        $advice = $Route | ConvertTo-Csv | ConvertFrom-Csv | Find-HfFrequency -Station $Coast @Radio
        $advice.TimeUtc | Should -Be $Route.TimeUtc
        $advice[0].Name, $advice[-1].Name, $advice[0].Month, $advice[-1].Month | Should -Be East, West, 3, 4
        for ($i = 0; $i -lt $Route.Count; $i++) {
            $all = $Coast.ForEach({ $Route[$i] | Get-HfReliability -To $_.Position -Frequency $_.Frequency @Radio })
            $advice[$i].UsablePercent | Should -Be ($all.UsablePercent | Measure-Object -Maximum).Maximum
            $advice[$i].IsChange | Should -Be ($i -gt 0 -and $advice[$i].FrequencyMHz -ne $advice[$i - 1].FrequencyMHz)
        }
    }

    It 'changes less often with -Table, and still meets the need' {
        $best = $Route | Find-HfFrequency -Station $Coast @Radio -RequiredReliability 50
        $steady = $Route | Find-HfFrequency -Station $Coast @Radio -RequiredReliability 50 -Table
        $steady.IsMet | Should -Be $best.IsMet
        ($steady.IsChange -eq $true).Count | Should -BeLessThan ($best.IsChange -eq $true).Count
    }
}

Describe 'Export-HfNetCard' {
    It 'writes the same card from live rows and from a file, and from a plan' {
        $hours = $Stations | Get-HfNetLink | Find-HfChannelSet @Need -TwoWay -MaxChannels 2 -Table
        $hours | Export-HfNetCard TestDrive:/live.html -TimeZone UTC+3 -Title '<Net>'
        $hours | Export-PropagationResult TestDrive:/hours.xlsx
        Import-PropagationCase TestDrive:/hours.xlsx | Export-HfNetCard TestDrive:/stored.html -TimeZone UTC+3 -Title '<Net>'
        $html = Get-Content TestDrive:/live.html -Raw
        Get-Content TestDrive:/stored.html -Raw | Should -BeExactly $html
        $html | Should -Match '&lt;Net&gt;.*March'
        $html | Should -Match '<th>UTC</th><th>21</th>'
        $html | Should -Match '(?s)<b>Prague</b>.{0,60}<td>400 W</td>'
        [regex]::Matches($html, '↔').Count | Should -Be 3

        $Stations | Get-HfNetLink | New-HfFrequencyPlan @Need -TwoWay -TimeLimit 0.1 | Export-HfNetCard TestDrive:/plan.html
        [regex]::Matches((Get-Content TestDrive:/plan.html -Raw), '↔').Count | Should -Be 3
    }

    It 'refuses what is no table, and writes nothing' {
        Get-ErrorId { Find-HfChannelSet JO62 JN58 @Need | Export-HfNetCard TestDrive:/none.html } | Should -Be InvalidCardRow
        Get-ErrorId { Find-HfFrequency JO62 JN58 @Need -Table | Export-HfNetCard TestDrive:/none.pdf } | Should -Be UnknownFormat
        Get-ChildItem TestDrive:/none* | Should -BeNullOrEmpty
    }
}

Describe 'The example' {
    It 'New-NetCard.ps1 goes from eight towns to a page a month and a workbook' {
        $steps = & "$Root/docs/examples/New-NetCard.ps1" -Year 2024 -Month 1, 7 -CardPath TestDrive:/card.html -WorkbookPath TestDrive:/card.xlsx 3>$null
        $steps[0].LinkCount, $steps[0].HourCount | Should -Be 28, (28 * 48)
        $html = Get-Content TestDrive:/card.html -Raw
        [regex]::Matches($html, '<section>').Count, [regex]::Matches($html, '↔').Count | Should -Be 2, 56
        $html | Should -Match 'July 2024'
        (Import-PropagationCase TestDrive:/card.xlsx -Worksheet Stations).Count | Should -Be 8
    }

    It 'Get-FlightChannel.ps1 hands a flight from station to station' {
        $advice = & "$Root/docs/examples/Get-FlightChannel.ps1" -Departure '2024-03-21 11:00' 3>$null
        $advice[0].Name, $advice[-1].Name | Should -Be East, West
    }

    It 'Get-FlightChannel.ps1 reads a real system table' -Skip:$NoShared {
        $advice = & "$Root/docs/examples/Get-FlightChannel.ps1" "$Shared/samples/stations/systable.conf" -Departure '2024-03-21 11:00' 3>$null
        $advice[0].Name | Should -Match Shannon
        $advice.IsMet | Should -Not -Contain $false
    }
}
