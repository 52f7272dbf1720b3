BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    $one = @{ Month = 6; UtcHour = 12; SunspotNumber = 100; Frequency = 14 }
}

Describe 'Get-HfCoverage' {
    It 'covers the world at 5 degrees with 37 x 72 points, the station''s own and its antipode included' {
        $world = Get-HfCoverage -From '50,10' @one -Step 5
        $world.Count | Should -Be (37 * 72)
        $world[0].To, $world[1].To, $world[-1].To | Should -Be '-90,-180', '-90,-175', '90,175'
        ($world | Where-Object To -In '50,10', '-50,-170').DistanceKm.ForEach({ [Math]::Round($_) }) | Should -Be 20015, 0
        $world.Where({ -not [double]::IsFinite($_.SnrDb) }) | Should -BeNullOrEmpty
    }

    It 'gives exactly what Get-HfReliability gives, on any number of threads, for a <End> station' -ForEach @{ End = 'From' }, @{ End = 'To' } {
        $job = @{ $End = '52.5,13.4'; Step = 45; Month = 1, 7; UtcHour = 3, 15; SunspotNumber = 70; Frequency = 7, 18; TimeWindow = 4 }
        $serial = Get-HfCoverage @job -ThrottleLimit 1
        $serial.Count | Should -Be (5 * 8 * 8)
        $columns = ($serial[0] | Get-HfReliability).PSObject.Properties.Name
        $text = $serial | Select-Object $columns | ConvertTo-Csv | Out-String
        Get-HfCoverage @job -ThrottleLimit 4 | Select-Object $columns | ConvertTo-Csv | Out-String | Should -BeExactly $text
        $serial | Get-HfReliability | ConvertTo-Csv | Out-String | Should -BeExactly $text
        $serial.$End | Select-Object -Unique | Should -Be '52.5,13.4'
    }

    It 'gives every result the piped columns and the table of its inputs' {
        $named = [pscustomobject]@{ Name = 'Berlin'; From = '52.5,13.4' } | Get-HfCoverage @one -Step 45
        @($named.Name) | Should -Be (@('Berlin') * 40)
        $digital = Get-HfCoverage -From '52.5,13.4' @one -Step 45 -TimeWindow 2
        $digital[-1] | Out-String -Width 80 | Should -Match Digital
    }

    It 'takes a rectangle across the date line' {
        $box = Get-HfCoverage -From '0,0' @one -South 10 -North 20 -West 170 -East -170 -Step 10
        $box.To | Should -Be '10,170', '10,180', '10,-170', '20,170', '20,180', '20,-170'
    }

    It 'takes the points within a radius of <_>' -ForEach '52.5,13.4', '-15,178', '85,-179', '90,0' {
        $expected = (Get-HfCoverage -From $_ @one -Step 7 | Where-Object DistanceKm -LE 2500).To | Sort-Object
        (Get-HfCoverage -From $_ @one -Step 7 -Radius 2500km).To | Sort-Object | Should -Be $expected
    }

    It 'keeps the most reliable frequency with -Best' {
        $job = @{ From = 'JO62'; Step = 60; Month = 3; UtcHour = 10; SunspotNumber = 100; Frequency = 5, 10, 15, 25 }
        $expected = Get-HfCoverage @job | Group-Object To | ForEach-Object { $_.Group | Sort-Object ReliabilityPercent, SnrDb -Bottom 1 } | Sort-Object Latitude, Longitude
        $best = Get-HfCoverage @job -Best
        $best.FrequencyMHz | Should -Be $expected.FrequencyMHz
        @($best.FrequencyMHz | Select-Object -Unique).Count | Should -BeGreaterThan 1
    }

    It 'streams: the first result of a huge job comes without the rest' {
        (Get-HfCoverage -From '0,0' @one -Step 0.03 | Select-Object -First 1).To | Should -Be '-90,-180'
    }

    It 'refuses a job past the limit, with its count' {
        $failure = Get-Failure { Get-HfCoverage -From '0,0' -Month 1..12 -SunspotNumber 50 -Frequency 7, 14 -Step 0.5 }
        $failure.FullyQualifiedErrorId | Should -BeLike 'JobTooLarge,*'
        "$failure" | Should -Match '149,713,920'
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'ConflictingParameters'; More = @{ To = '1,1' } }
        @{ Id = 'ConflictingParameters'; More = @{ Radius = 500; South = 0 } }
        @{ Id = 'NorthOutOfRange'; More = @{ South = 20; North = 10 } }
        @{ Id = 'StepOutOfRange'; More = @{ Step = 0 } }
        @{ Id = 'EmptyRegion'; More = @{ Radius = 10; Step = 5 } }
        @{ Id = 'ThrottleLimitOutOfRange'; More = @{ ThrottleLimit = 0 } }
    ) {
        Get-ErrorId { Get-HfCoverage -From '2,2' @one @More } | Should -Be $Id
    }
}
