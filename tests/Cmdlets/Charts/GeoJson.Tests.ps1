BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Samples.ps1"
    $Station = @{ Frequency = '693kHz'; Power = '10kW'; Ground = 'Land3mS'; Step = 30 }

    function Get-Feature([hashtable] $Options = @{}) {
        $input | Export-PropagationGeoJson TestDrive:/map.geojson -Force @Options -ErrorAction Stop
        $collection = Get-Content TestDrive:/map.geojson -Raw | ConvertFrom-Json
        $collection.type | Should -BeExactly 'FeatureCollection'
        $collection.features
    }

    # The area of each polygon in square degrees, by the shoelace formula. An anticlockwise ring adds to it, and a hole takes away.
    function Get-Area($Geometry) {
        $polygons = if ($Geometry.type -eq 'Polygon') { , @(, $Geometry.coordinates) } else { , $Geometry.coordinates }
        foreach ($polygon in $polygons) {
            $sum = 0
            foreach ($ring in $polygon) {
                $isOff = $ring.Where{ [Math]::Abs($_[0]) -gt 180 -or [Math]::Abs($_[1]) -gt 90 }
                if ("$($ring[0])" -ne "$($ring[-1])" -or $isOff) { throw "A ring is open or off the map: $($ring | ConvertTo-Json -Compress)" }
                for ($i = 1; $i -lt $ring.Count; $i++) { $sum += $ring[$i - 1][0] * $ring[$i][1] - $ring[$i][0] * $ring[$i - 1][1] }
            }
            $sum / 2
        }
    }
}

Describe 'Export-PropagationGeoJson' {
    It 'tiles the world with anticlockwise cells that carry their results' {
        $rows = Get-HfCoverage @Grid -From IO91wm -Step 45 -UtcHour 12 -Frequency 14
        $features = $rows | Get-Feature
        $areas = $features | ForEach-Object { Get-Area $_.geometry } | Measure-Object -Sum -Minimum
        $areas.Sum | Should -Be (360 * 180)
        $areas.Minimum | Should -BeGreaterThan 0
        $features.properties.SnrDb | Should -Be $rows.SnrDb
    }

    It 'makes a polygon of each contour, with longitude first and the properties that its points share' {
        $rows = Get-GroundwaveCoverage @Station -From '50.8,-0.3' -FieldStrength 66, 60
        $features = $rows | Get-Feature
        $features.properties.FieldStrengthDbuVm | Should -Be 66, 60
        $features[0].properties.PSObject.Properties.Name | Should -Not -Contain 'AzimuthDeg'
        $ring = $features[0].geometry.coordinates[0]
        $ring.Count | Should -Be 13
        $ring[-2][0] | Assert-Near $rows[0].Longitude 1e-6
        $ring[-2][1] | Assert-Near $rows[0].Latitude 1e-6
        Get-Area $features[1].geometry | Should -BeGreaterThan (Get-Area $features[0].geometry)
        Get-Area $features[0].geometry | Should -BeGreaterThan 0
    }

    It 'cuts a contour at the date line and loses none of it' {
        $cut = (Get-GroundwaveCoverage @Station -From '-60,-179.5' -FieldStrength 66 | Get-Feature).geometry
        $whole = (Get-GroundwaveCoverage @Station -From '-60,-140' -FieldStrength 66 | Get-Feature).geometry
        $cut.type, $whole.type | Should -BeExactly 'MultiPolygon', 'Polygon'
        (Get-Area $cut | Measure-Object -Sum).Sum | Assert-Near (Get-Area $whole) 0.001
    }

    It 'makes one polygon of a contour round the pole' {
        $rows = Get-GroundwaveCoverage -From 80, 20 -Frequency 0.2 -Power 100kW -Ground Sea -FieldStrength 40 -Step 30 -WarningAction Ignore
        $shape = ($rows | Get-Feature).geometry
        $shape.type | Should -BeExactly 'Polygon'
        $shape.coordinates[0].Where{ $_[1] -eq 90 }.ForEach{ $_[0] } | Should -Contain -180
    }

    It 'makes one polygon of radials that differ in power' {
        $radials = 0..5 | ForEach-Object { [pscustomobject]@{ AzimuthDeg = 60 * $_; PowerW = 1000 * ($_ + 1) } }
        $feature = $radials | Get-GroundwaveCoverage -From Madrid -Frequency 693kHz -Ground Land3mS -FieldStrength 66 | Get-Feature
        $feature.geometry.type | Should -BeExactly 'Polygon'
        $feature.geometry.coordinates[0].Count | Should -Be 7
    }

    It 'fills the bands of a grid, with their edges where the levels are met' {
        $rows = foreach ($north in 0..9) { foreach ($east in 0..9) { @{ Latitude = $north; Longitude = $east; StepDeg = 1; LossDb = 100 + 10 * $east } } }
        $features = $rows | Get-Feature @{ Contour = $true; Level = 122, 155 }
        $features.properties.AtLeast | Should -Be 122, 155
        $features.properties.Quantity | Should -Be 'LossDb', 'LossDb'
        Get-Area $features[0].geometry | Assert-Near (10 * (5.5 - 2.2)) 0.02
        Get-Area $features[1].geometry | Assert-Near (10 * (9.5 - 5.5)) 0.02
    }

    It 'writes a grid of the ground wave as cells' {
        $features = New-Grid 50 -2 0.5 3 | Get-GroundwaveField -From '50.8,-1.2' -Frequency 100kHz -Ground WetGround -WarningAction Ignore | Get-Feature
        $features | ForEach-Object { Get-Area $_.geometry } | Assert-Near 0.25 1e-9
        $features.properties.PhaseDelayMicroseconds.Count | Should -Be 9
    }

    It 'writes a fading zone as the ring between its start and its end' {
        $zone = Get-NightFadingZone -From '0,20' -Frequency 1MHz -Ground WetGround -WarningAction Ignore
        $squareKmPerSquareDegree = 111.195 * 111.195
        $ringKm2 = [Math]::PI * ($zone.EndKm * $zone.EndKm - $zone.StartKm * $zone.StartKm)
        (Get-Area ($zone | Get-Feature).geometry) * $squareKmPerSquareDegree / $ringKm2 | Assert-Near 1 0.005
    }

    It 'writes an area for each test point of a broadcast' {
        $rows = Get-Broadcast Point
        $features = $rows | Get-Feature
        $features.properties.Zone | Should -Be $rows.Zone
        $features | ForEach-Object { Get-Area $_.geometry | Should -BeGreaterThan 1 }
    }

    It 'writes a link as its great circle, cut at the date line' {
        $line = (@{ From = '35,140'; To = '35,-120' } | Get-Feature).geometry
        $line.type | Should -BeExactly 'MultiLineString'
        $line.coordinates[0][-1][0], $line.coordinates[1][0][0] | Should -Be 180, -180

        # The vertex of a great circle between two places of one latitude is at atan(tan 35° / cos 50°).
        ($line.coordinates[1].ForEach{ $_[1] } | Measure-Object -Maximum).Maximum | Assert-Near 47.45 0.02
    }

    It 'writes a route as a line and its points, and several kinds into one file' {
        $route = 0..2 | ForEach-Object { [pscustomobject]@{ Latitude = $_; Longitude = 0; RouteKm = 111 * $_ } }
        $contour = Get-GroundwaveCoverage @Station -From '50.8,-0.3' -FieldStrength 66
        ($route + $contour | Get-Feature).geometry.type | Should -Be 'LineString', 'Point', 'Point', 'Point', 'Polygon'
    }

    It 'does not put a field at a distance on its station' {
        Get-ErrorId { @{ From = '50,0'; To = $null; DistanceKm = 90; FieldStrengthDbuVm = 60 } | Get-Feature } | Should -Be 'NoPositionInResults'
    }

    It 'refuses options that would do nothing or mislead' {
        $place = @{ Latitude = 1; Longitude = 2; LossDb = 3 }
        Get-ErrorId { $place | Get-Feature @{ Level = 3 } } | Should -Be 'OptionNotUsed'
        Get-ErrorId { $place | Get-Feature @{ Contour = $true; AsPoint = $true } } | Should -Be 'ConflictingParameters'
        Get-ErrorId { $place | Get-Feature @{ Contour = $true } } | Should -Be 'MisleadingChart'
    }

    It 'leaves a contour open where a radial did not meet it' {
        $feature = 0, 60, 120, 180, 240, 300 | ForEach-Object { @{ AzimuthDeg = $_; FieldStrengthDbuVm = 60; Latitude = $_ -eq 120 ? $null : 1; Longitude = $_ / 10 } } | Get-Feature
        $feature.geometry.type | Should -BeExactly 'LineString'
        $feature.geometry.coordinates.ForEach{ $_[0] } | Should -Be 18, 24, 30, 0, 6
    }

    It 'writes points with -AsPoint, numbers from CSV as numbers, and the user''s text as text' {
        $feature = [pscustomobject]@{ Name = '007'; Latitude = '51,5'; Longitude = '-2'; StepDeg = '5'; LongPath = 'False'; ElevationDeg = '' } | Get-Feature @{ AsPoint = $true }
        $feature | ConvertTo-Json -Compress | Should -BeExactly (
            '{"type":"Feature","geometry":{"type":"Point","coordinates":[-2,51.5]},' +
            '"properties":{"Name":"007","Latitude":51.5,"Longitude":-2,"StepDeg":5,"LongPath":false,"ElevationDeg":null}}')
    }

    It 'is what Export-PropagationResult writes to a .geojson file' {
        $rows = Get-GroundwaveCoverage @Station -From '50.8,-0.3' -FieldStrength 66
        $rows | Export-PropagationGeoJson TestDrive:/a.geojson
        Use-Culture de-DE { $rows | Export-PropagationResult TestDrive:/b.geojson }
        Get-Content TestDrive:/b.geojson | Should -BeExactly (Get-Content TestDrive:/a.geojson)
    }

    It 'refuses results without a place, and leaves the old file alone' {
        $folder = New-Item TestDrive:/kept -ItemType Directory
        Set-Content "$folder/old.geojson" 'old'
        $place = @{ Latitude = 1; Longitude = 2 }
        Get-ErrorId { $place | Export-PropagationGeoJson "$folder/old.geojson" } | Should -Be 'FileExists'
        Get-ErrorId { $place, @{ Name = 'x' } | Export-PropagationGeoJson "$folder/old.geojson" -Force } | Should -Be 'NoPositionInResults'
        Get-ErrorId { @{ Latitude = 91; Longitude = 2 } | Export-PropagationGeoJson "$folder/old.geojson" -Force } | Should -Be 'LatitudeOutOfRange'
        $place | Export-PropagationGeoJson "$folder/old.geojson" -Force -WhatIf
        Get-ChildItem $folder | Get-Content | Should -Be 'old'
    }
}
