BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Samples.ps1"
    . "$PSScriptRoot/Reading.ps1"
    $Mast = @{ From = 'Chicago'; Frequency = '720kHz'; Ground = 'WetGround'; WarningAction = 'Ignore' }
    $Ground = New-Grid 50 -2 0.5 4 | Get-GroundwaveField -From '50.8,-1.2' -Frequency 100kHz -Ground WetGround -WarningAction Ignore

    function Get-Fill([xml] $Svg) { $Svg.SelectNodes("//*[@class='cells']/*") | ForEach-Object fill }

    function New-Row($Values) {
        $Values | ForEach-Object -Begin { $east = 0 } { @{ Latitude = 40; Longitude = $east++; StepDeg = 1; UtcHour = 0; FrequencyMHz = 7 } + $_ }
    }
}

Describe 'The base map' {
    BeforeAll { $Rows = Get-GroundwaveCoverage @Mast -Power 50kW -FieldStrength 60 -Step 30 }

    It 'has the lakes, towns, borders and credits of an inland region' {
        $svg = $Rows | Get-Svg
        $svg.SelectSingleNode("//*[@id='lakes']").d.Length | Should -BeGreaterThan 200
        Get-Text $svg towns | Should -Contain 'Milwaukee'
        Get-Text $svg station | Should -Be 'Chicago'
        $svg.SelectNodes("//*[@class='borders']").Count | Should -Be 1
        Get-Foot $svg | Should -BeLike '*Coasts and borders: Natural Earth*GeoNames*'
    }

    It 'leaves the borders out on request' {
        $svg = $Rows | Get-Svg @{ NoBorders = $true }
        $svg.SelectNodes("//*[@class='borders']").Count | Should -Be 0
        (Get-Legend $svg), (Get-Foot $svg) -join ' ' | Should -Not -Match 'border'
    }

    It 'has a scale bar by which Milwaukee is 133 km from Chicago, in the projection <_>' -ForEach 'Equirectangular', 'Azimuthal' {
        $svg = $Rows | Get-Svg @{ Projection = $_ }
        $barPx = [double][regex]::Match($svg.SelectSingleNode("//*[@class='scale-bar']/*[@d]").d, 'l0 5 ([\d.]+)').Groups[1].Value
        $barKm = [double](-split (Get-Text $svg scale-bar))[0]
        $from, $to = (Get-Pin $svg station)[0], (Get-Pin $svg towns | Where-Object Text -EQ Milwaukee)
        [double]::Hypot($to.X - $from.X, $to.Y - $from.Y) * $barKm / $barPx | Assert-Near 133 2.5
    }

    It 'has the Sun over the tropic of Cancer at 90° W at 18 UTC in June, and no scale bar for the world' {
        $svg = Get-HfCoverage @Grid -From '0,0' -Step 30 -UtcHour 18 -Frequency 14 | Get-Svg
        (Get-Pin $svg sun).X / 2 | Assert-Near -90 0.5
        (Get-Pin $svg sun).Y / 2 | Assert-Near 23.3 0.3
        Get-Legend $svg | Should -Contain 'Night'
        Get-Text $svg scale-bar | Should -BeNullOrEmpty
    }

    It 'keeps a region across the date line in one piece' {
        $pins = Get-Pin (170, 180, -170 | ForEach-Object { @{ Latitude = 0; Longitude = $_ } } | Get-Svg) station
        $pins[1].X | Assert-Near 0 0.1
        $pins[0].X | Assert-Near (-$pins[2].X) 0.1
        $pins[2].X | Should -BeGreaterThan 250
    }

    It 'puts New York at 288° and 5,570 km from London, and Tokyo at 32° and 9,560 km' {
        $svg = 'New York', 'Tokyo' | ForEach-Object { @{ From = 'London'; To = $_ } } | Get-Svg @{ Chart = 'PlaceMap'; Projection = 'AzimuthalEquidistant' }
        $london, $newYork, $tokyo = (Get-Pin $svg station)[0..2]
        $london.X, $london.Y | Assert-Near 0 0.1
        [Math]::Atan2($newYork.X, $newYork.Y) * 180 / [Math]::PI | Assert-Near (288.3 - 360) 0.3
        [Math]::Atan2($tokyo.X, $tokyo.Y) * 180 / [Math]::PI | Assert-Near 31.7 0.3
        [double]::Hypot($newYork.X, $newYork.Y) / [double]::Hypot($tokyo.X, $tokyo.Y) | Assert-Near (5570 / 9560) 0.002
    }

    It 'is azimuthal at a pole unless the user chooses' {
        $rows = Get-HfCoverage @Grid -From '-90,0' -Radius 1200 -Step 10 -UtcHour 0 -Frequency 7
        Get-Foot ($rows | Get-Svg) | Should -BeLike '*Azimuthal equidistant about 90°S*'
        Get-Foot ($rows | Get-Svg @{ Projection = 'Equirectangular' }) | Should -Not -BeLike '*Azimuthal*'
    }
}

Describe 'A map of values' {
    It 'lets the base map show where there is no service, whatever the value' {
        $rows = New-Row @{ UsablePercent = 9.9; SnrDb = 40 }, @{ UsablePercent = 95; SnrDb = 20 }, @{ UsablePercent = 0; SnrDb = 0 }
        @(Get-Fill ($rows | Get-Svg)).Count | Should -Be 1
        @(Get-Fill ($rows | Get-Svg @{ Value = 'Snr' })).Count | Should -Be 1
    }

    It 'shows which wave serves' {
        $rows = New-Row @{ UsablePercent = 99; UsableWave = 'Ground' }, @{ UsablePercent = 0; UsableWave = $null }, @{ UsablePercent = 60; UsableWave = 'Sky' }
        $svg = $rows | Get-Svg @{ Value = 'Wave' }
        (Get-Legend $svg)[1..3] | Should -Be 'Ground wave', 'Sky wave', 'no service'
        Get-Fill $svg | Should -Be $svg.SelectNodes("//*[@class='legend']//*[@width]").fill[0, 1]
    }

    It 'takes the user''s levels' {
        $svg = New-Row @{ SnrDb = -20 }, @{ SnrDb = 3 }, @{ SnrDb = 12.5 } | Get-Svg @{ Level = 12.5, -5 }
        (Get-Legend $svg)[0..3] | Should -Be 'Median S/N, dB', '12.5 and over', '-5 to 12.5', 'under -5'
        @(Get-Fill $svg).Count | Should -Be 2
    }

    It 'finds the best frequency as Get-HfCoverage -Best does' {
        $job = @{ From = '10,10'; Step = 30; UtcHour = 0, 12; Frequency = 7, 14, 28 } + $Grid
        $all, $best = (Get-HfCoverage @job | Get-Page).Values.cases[0], (Get-HfCoverage @job -Best | Get-Page).Values.cases[0]
        $all.isBestOnly, $best.isBestOnly | Should -Be $false, $true
        $all.best | Should -BeExactly $best.best
    }

    It 'has enough points in a radius of <Km> km about <From> with no -Step' -ForEach @(
        @{ From = 'Nairobi'; Km = 700 }, @{ From = 'Oslo'; Km = 40 }, @{ From = '90,0'; Km = 700 }
    ) {
        $count = (Get-HfCoverage @Grid -From $From -Radius $Km -UtcHour 12 -Frequency 7 | Measure-Object).Count
        $count | Should -BeGreaterThan 700
        $count | Should -BeLessThan 40000
    }

    It 'finds the best frequency by P.533''s reliability with -Criterion Basic' {
        $job = @{ From = '60,10'; Step = 30; Month = 12; SunspotNumber = 10; UtcHour = 0; Frequency = 14, 21, 28; Power = '1000kW'; WarningAction = 'Ignore' }
        $basic = (Get-HfCoverage @job -Best -Criterion Basic | Get-Page).Values.cases[0].best
        (Get-HfCoverage @job | Get-Page @{ Criterion = 'Basic' }).Values.cases[0].best | Should -BeExactly $basic
        (Get-HfCoverage @job | Get-Page).Values.cases[0].best | Should -Not -Be $basic
    }

    It 'has the take-off angle everywhere, also beyond 7,000 km' {
        $rows = Get-HfCoverage @Grid -From London -South -40 -North -30 -West 140 -East 150 -Step 10 -UtcHour 0 -Frequency 14
        ($rows | Get-Svg @{ Value = 'Elevation' }).svg.title | Should -Be 'Transmit coverage: take-off angle'
    }

    It 'maps the MUF of Get-HfMuf to a grid, and says which it is' {
        $svg = New-Grid 30 -20 10 3 | Get-HfMuf -From London -Month 3 -SunspotNumber 90 -UtcHour 6, 12 -WarningAction Ignore | Get-Svg
        $svg.svg.title | Should -Be 'Operational MUF'
        Get-Fill $svg | Should -Not -BeNullOrEmpty
    }

    It 'maps a grid of the ground wave''s <_>, also when it is trimmed' -ForEach 'FieldStrengthDbuVm', 'PhaseLagDeg', 'PhaseDelayMicroseconds', 'AttenuationDb' {
        $whole = Get-Fill ($Ground | Get-Svg @{ Value = $_ })
        @($whole).Count | Should -BeGreaterThan 1
        Get-Fill ($Ground | Select-Object From, To, $_ | Get-Svg @{ Value = $_ }) | Should -Be $whole
    }

    It 'is not misled by columns of the user''s' {
        $rows = $Ground | Select-Object *, @{ n = 'Name'; e = { "at $($_.To)" } }, @{ n = 'AzimuthDeg'; e = { 7 } }, @{ n = 'Latitude'; e = { 50.8 } }, @{ n = 'Longitude'; e = { -1.2 } }
        Get-Fill ($rows | Get-Svg) | Should -Be (Get-Fill ($Ground | Get-Svg))
    }

    It 'keeps places along one path as a curve' {
        (1..5 | ForEach-Object { [pscustomobject]@{ To = "$(42 + $_),-87.65" } } | Get-GroundwaveField @Mast | Get-Svg).svg.title | Should -BeLike '*against distance'
    }

    It 'refuses what would mislead, and names <Remedy>' -ForEach @(
        @{ Remedy = '-Chart CoverageMap'; Options = @{ Chart = 'Curves'; Value = 'Phase' }; Rows = { $Ground } }
        @{ Remedy = '-Chart ContourMap'; Options = @{ Chart = 'CoverageMap' }; Rows = { Get-GroundwaveCoverage @Mast -FieldStrength 70 -Step 90 } }
        @{ Remedy = 'each place by itself'; Options = @{ Contour = $true }; Rows = { $Ground[0, 1, 7, 14] } }
        @{ Remedy = 'cells'; Options = @{ Contour = $true; Value = 'Frequency' }; Rows = { New-Row @{ SnrDb = 1 }, @{ SnrDb = 2 } } }
    ) {
        $failure = Get-Failure { & $Rows | Get-Svg $Options }
        $failure.FullyQualifiedErrorId | Should -BeLike 'MisleadingChart*'
        "$failure" | Should -BeLike "*$Remedy*"
    }
}

Describe 'Contours, zones, links and routes' {
    It 'joins radials that differ in power into one contour, and keeps two patterns apart' {
        $pattern = { param($Name, $Back) 0..5 | ForEach-Object { [pscustomobject]@{ Name = $Name; AzimuthDeg = 60 * $_; PowerW = $_ -lt 3 ? 5e4 : $Back * $_ } } }
        $night = & $pattern Night 1000 | Get-GroundwaveCoverage @Mast -FieldStrength 70
        $svg = $night | Get-Svg
        $svg.SelectNodes("//*[@class='curve']").Count | Should -Be 1
        $svg.svg.desc | Should -BeLike '*3 kW to 50 kW by radial*'
        $both = $night + (& $pattern Day 5000 | Get-GroundwaveCoverage @Mast -FieldStrength 70)
        (Get-Legend ($both | Get-Svg))[0, 1] | Should -Be 'Night', 'Day'
        ($both | Select-Object * -ExcludeProperty Name | Get-Svg).SelectNodes("//*[@class='curve']").Count | Should -Be 2
    }

    It 'joins the radials of a contour against noise, which meet different fields' {
        $rows = Get-GroundwaveCoverage @Mast -Service Navtex -Month 1 -UtcHour 0, 12 -Step 90
        (Get-Legend ($rows | Get-Svg))[0..2] | Should -Be '00 UTC', '12 UTC', 'Transmitter'
    }

    It 'names the zones of a broadcast, and has an area for each result of -Detail <_>' -ForEach 'Target', 'Zone', 'Point' {
        $rows = @(Get-Broadcast $_)
        $svg = $rows | Get-Svg
        Get-Text $svg zones | Sort-Object | Should -Be ((Get-Broadcast Zone).Zone | Sort-Object)
        $svg.SelectNodes("//*[@class='marks']/*").Count | Should -Be $rows.Count
        Get-Legend $svg | Should -Contain 'Transmitter'
    }

    It 'draws the zones of release 1.0 from their points, and otherwise says what is needed' {
        Get-Text (Get-Broadcast Point | Select-Object * -ExcludeProperty TestPoints, From | Get-Svg) zones | Should -Not -BeNullOrEmpty
        "$(Get-Failure { Get-Broadcast Zone | Select-Object * -ExcludeProperty TestPoints | Get-Svg })" | Should -BeLike '*-Detail Point*'
    }

    It 'draws each direction of a net''s links in its own colour' {
        $rows = @{ From = '0,0'; To = '5,5'; UsablePercent = 95 }, @{ From = '5,5'; To = '0,0'; UsablePercent = 2 }
        $colours = ($rows | Get-Svg).SelectNodes("//*[@class='marks']/*").color
        $colours[0] | Should -BeLike '#*'
        $colours[1] | Should -Be 'transparent'
    }

    It 'colours a route by its first-ranked channels' {
        $rows = foreach ($step in 0..3) {
            $point = @{ Latitude = 50; Longitude = -10 * $step; RouteKm = 700 * $step; TimeUtc = "2026-07-01T0${step}:00:00Z"; From = "50,$(-10 * $step)"; To = 'Cork' }
            $point + @{ Ranking = 2; FrequencyMHz = 22; UsablePercent = 40 }
            $point + @{ Ranking = 1; FrequencyMHz = $step -lt 2 ? 4 : 8; UsablePercent = 90 }
        }
        $page = $rows | Get-Page
        (Get-Legend $page.Svg)[0..2] | Should -Be 'Channel, MHz', '8', '4'
        $page.Spots[2].Label, $page.Spots[2].Reading | Should -Be '1 Jul 02:00, 1400 km', 'Cork, 8 MHz, 90 %'
    }

    It 'follows a route through a prediction, which keeps only its places and times' {
        $svg = Get-Flight | Get-HfMuf -To '52.7,-8.9' -SunspotNumber 90 -WarningAction Ignore | Get-Svg
        $svg.svg.title | Should -Be 'Route: operational MUF'
    }

    It 'takes neither circuits through a day nor a log of contacts for a route' {
        $towns = 'Paris', 'Oslo', 'Madrid', 'Vienna'
        $rows = 0..11 | ForEach-Object { @{ From = 'London'; To = $towns[$_ % 4]; TimeUtc = "2026-01-01T$(10 + $_):00:00Z"; LossDb = $_ } }
        ($rows | Get-Svg).svg.title | Should -Be 'Transmission loss'
        Get-ErrorId { $rows | Get-Svg @{ Chart = 'RouteMap' } } | Should -Be 'MisleadingChart'
    }

    It 'keeps names as text on a map' {
        $name = '<b>"A" & ''B''</b>'
        $rows = @{ From = '0,0'; To = '5,5'; FromName = $name; ToName = 'C'; UsablePercent = 50 }
        Get-Text ($rows | Get-Svg) station | Should -BeExactly $name, 'C'
        ($rows | Get-Page).Values.cases[0].names | Should -BeExactly "$name to C"
        Get-Content TestDrive:/chart.html -Raw | Should -Not -Match '<b>'
    }
}
