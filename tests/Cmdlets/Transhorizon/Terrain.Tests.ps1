BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    $File = Join-Path $TestDrive 'strait.csv'
    'Distance (km),Height (m),Surface', '0,120,Land', '12.5,160.25,Coast', '90,0,Sea', '160,210,Land', '180,150,Land' | Set-Content $File
    $Masts = @{ TxHeight = 30; RxHeight = 20 }
    $Link = $Masts + @{ Frequency = 2000; Climate = 6; Latitude = 52 }
}

Describe 'Import-TerrainProfile' {
    It 'gives a profile that survives <Route>, piped or as an argument' -ForEach @(
        @{ Route = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Route = 'JSON'; Trip = { $input | ConvertTo-Json | ConvertFrom-Json } }
        @{ Route = 'the module''s own CSV'; Trip = { $input | Export-PropagationResult "$TestDrive/trip.csv" -Force | Out-Null; Import-PropagationCase "$TestDrive/trip.csv" } }
        @{ Route = 'CLIXML'; Trip = { $input | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $terrain = Import-TerrainProfile $File -From '51,1' -To '52.6,1'
        $expected = Get-TranshorizonLoss -TerrainProfile $terrain @Masts -Frequency 2000 -Climate 6 -Percent 0.1
        $copy, $geometry = Use-Culture de-DE { $terrain | & $Trip; $terrain | Get-PathGeometry @Masts | & $Trip }
        ($copy | Get-TranshorizonLoss @Masts -Frequency 2000 -Climate 6 -Percent 0.1).BasicLossDb | Should -Be $expected.BasicLossDb
        (Get-TranshorizonLoss -TerrainProfile $copy @Masts -Frequency 2000 -Climate 6 -Percent 0.1).BasicLossDb | Should -Be $expected.BasicLossDb
        ($geometry | Get-TranshorizonLoss -Frequency 2000 -Climate 6 -Percent 0.1).BasicLossDb | Should -Be $expected.BasicLossDb
    }

    It 'gives a profile that comes back from a job' {
        $copy = Start-Job { Import-Module $using:Manifest; Import-TerrainProfile $using:File } | Receive-Job -Wait -AutoRemoveJob
        ($copy | Get-TranshorizonLoss @Link).BasicLossDb | Should -Be (Import-TerrainProfile $File | Get-TranshorizonLoss @Link).BasicLossDb
    }

    It 'reads its own points back from Export-Csv' {
        $terrain = Get-Item $File | Import-TerrainProfile
        Use-Culture de-DE { $terrain.GetPoints() | Export-Csv "$TestDrive/points.csv" }
        (Import-TerrainProfile "$TestDrive/points.csv").GetPoints() | Should -Be $terrain.GetPoints()
    }

    It 'hands on the columns of a list of links' {
        $loss = [pscustomobject]@{ Name = 'Strait'; Path = $File; TxHeightM = 30; RxHeight = 20; FrequencyMHz = 2000 } |
            Import-TerrainProfile | Get-PathGeometry | Get-TroposcatterLoss -Climate 6
        "$($loss.Name) $($loss.TxAltitudeM) $($loss.RxAltitudeM) $($loss.FrequencyMHz)" | Should -Be 'Strait 150 170 2000'
    }

    It 'names the line where distances do not rise, and goes on to the next file' {
        'd,h', '0,1', '5,2', '4,3' | Set-Content "$TestDrive/back.csv"
        $read = Import-TerrainProfile "$TestDrive/back.csv", $File -ErrorVariable failures -ErrorAction SilentlyContinue
        $read.SourcePath | Should -Be 'strait.csv'
        "$($failures[0])" | Should -BeLike '*back.csv*line 4*do not rise: 4 km follows 5 km*'
    }

    It 'turns a sea bed into sea with -SeaLevel' {
        '0,10', '10,-800', '20,0', '40,5' | Set-Content "$TestDrive/bed.csv"
        Get-ErrorId { Import-TerrainProfile "$TestDrive/bed.csv" } | Should -Be 'HeightOutOfRange'
        $terrain = Import-TerrainProfile "$TestDrive/bed.csv" -SeaLevel 0
        $terrain.LowestHeightM, $terrain.SeaFraction | Should -Be 0, 0.625
    }

    It 'cuts a profile from tiles, and names those that are missing' {
        $tiles = New-Item "$TestDrive/tiles" -ItemType Directory
        [IO.File]::WriteAllBytes("$tiles/N51W001.hgt", [byte[]]::new(2 * 1201 * 1201))
        (Import-TerrainProfile $tiles -From '51.1,-0.5' -To '51.9,-0.5' -Step 1km).PointCount | Should -Be 90
        "$(Get-Failure { Import-TerrainProfile $tiles -From '51.1,-0.5' -To '53.5,-0.5' })" | Should -BeLike '*N52W001.hgt, N53W001.hgt*'
        (Import-TerrainProfile $tiles -From '51.1,-0.5' -To '53.5,-0.5' -MissingTileAsSea -WarningVariable warnings).SeaFraction | Assert-Near 1 1e-9
        "$warnings" | Should -BeLike '*N52W001.hgt*'
    }

    It 'feeds the ground wave, with the ground of each point' {
        'Distance,Height,Ground', '0,0,Sea', '10,0,Sea', '20,0,Sea' | Set-Content "$TestDrive/sea.csv"
        $smooth = Get-GroundwaveField -Frequency 1 -Distance 20 -Ground Sea
        (Import-TerrainProfile "$TestDrive/sea.csv" | Get-GroundwaveField -Frequency 1)[-1].FieldStrengthDbuVm | Assert-Near $smooth.FieldStrengthDbuVm 0.1
    }
}

Describe 'Get-PathGeometry' {
    It 'finds the horizons of a smooth Earth' {
        $geometry = Get-PathGeometry -Distance 200 -TxHeight 100 -RxHeight 100
        $geometry.TxHorizonKm | Assert-Near 41.215 0.001
        $geometry.ScatterAngleMrad | Assert-Near (23.5479 - 2 * 4.85262) 0.001
        $geometry.VolumeDistanceKm | Assert-Near 100 1e-9
    }

    It 'reports a line of sight, which the scatter cmdlets refuse' {
        $clear = Get-PathGeometry -TerrainProfile '0 500; 10 0; 20 500' @Masts -WarningVariable warnings
        $clear.LineOfSight | Should -BeTrue
        "$warnings" | Should -BeLike '*line of sight*'
        Get-ErrorId { $clear | Get-TroposcatterLoss -Frequency 2000 -Climate 1 } | Should -Be 'LineOfSight'
        Get-ErrorId { $clear | Get-TranshorizonLoss -Frequency 2000 -Climate 1 } | Should -Be 'LineOfSight'
        Get-ErrorId { $clear | Get-TroposcatterDiversity -Frequency 2000 -Diameter 3 } | Should -Be 'LineOfSight'
        ($clear | Get-TranshorizonLoss -Frequency 2000 -DiffractionOnly).DominantMechanism | Should -Be 'FreeSpace'
    }

    It 'warns of points that are far apart' {
        $null = Import-TerrainProfile $File | Get-PathGeometry @Masts -WarningVariable warnings
        "$warnings" | Should -BeLike '*points 77.5 km apart*'
    }

    It 'needs masts over a profile' {
        Get-ErrorId { Import-TerrainProfile $File | Get-PathGeometry } | Should -Be 'MissingTxHeight'
        Get-ErrorId { Import-TerrainProfile $File | Get-PathGeometry -TxHeight 0 -RxHeight 5 } | Should -Be 'TxHeightOutOfRange'
    }

    It 'lets a typed height or horizon win over the piped geometry' {
        $geometry = Import-TerrainProfile $File | Get-PathGeometry @Masts
        ($geometry | Get-TroposcatterLoss -Frequency 2000 -Climate 6 -TxHeight 5).TxHorizonMrad | Assert-Near (35.25 / 12.5 - 6250 / 8493.333) 0.0001
        $loss = $geometry | Get-TroposcatterLoss -Frequency 2000 -Climate 6 -TxHorizon 9
        $loss.TxHorizonMrad, $loss.RxHorizonMrad, $loss.HorizonSource | Should -Be 9, $geometry.RxHorizonMrad, 'Given/Profile'
        $raised = $loss | Get-TroposcatterLoss -RxHeight 50
        $raised.TxHorizonMrad, $raised.RxHorizonMrad | Should -Be 9, ($geometry | Get-PathGeometry -RxHeight 50).RxHorizonMrad
        Get-ErrorId { $loss | Select-Object * -ExcludeProperty ProfileText | Get-TroposcatterLoss -RxHeight 50 } | Should -Be 'ProfileNeeded'
    }
}

Describe 'Get-TranshorizonLoss' {
    It 'names the mechanism with the least loss, and joins them as P.2001 does' {
        $all = Import-TerrainProfile $File | Get-TranshorizonLoss @Link -Percent 0.01, 10, 50
        $all[0, 2].DominantMechanism | Should -Be 'Ducting', 'Scatter'
        foreach ($loss in $all) {
            $surface = [Math]::Pow(10, -0.1 * $loss.DiffractionBasicLossDb) + [Math]::Pow(10, -0.1 * $loss.DuctingBasicLossDb)
            $loss.BasicLossDb | Assert-Near (-5 * [Math]::Log10($surface * $surface + [Math]::Pow(10, -0.2 * $loss.ScatterBasicLossDb))) 1e-9
        }
    }

    It 'finds diffraction over one ridge, of which the link budget warns' {
        $loss = Get-TranshorizonLoss -TerrainProfile '0 100; 60 900; 120 100' -TxHeight 200 -RxHeight 200 -Frequency 2000 -Climate 6
        $loss.DominantMechanism | Should -Be 'Diffraction'
        $loss.KnifeEdgeNu | Assert-Near ((600 + 500 * 3600 / 8493.333) * [Math]::Sqrt(0.002 * 120 / (0.1499 * 3600))) 0.001
        $null = $loss | Get-TroposcatterLinkBudget -Sensitivity -100dBm -WarningVariable warnings
        "$warnings" | Should -BeLike '*Diffraction rules*'
    }

    It 'adds gas on request, and hands it to the link budget' {
        $dry = Import-TerrainProfile $File | Get-TranshorizonLoss @Link
        $wet = Import-TerrainProfile $File | Get-TranshorizonLoss @Link -IncludeGas
        $wet.ScatterGasLossDb | Should -BeGreaterThan 0.5
        $wet.BasicLossDb - $dry.BasicLossDb | Assert-Near $wet.ScatterGasLossDb 0.001
        ($wet | Get-TroposcatterLinkBudget -Sensitivity -100dBm).LossDb | Assert-Near $wet.LossDb 0.001
    }

    It 'says when it leaves ducting out' {
        $loss = Import-TerrainProfile $File | Get-TranshorizonLoss @Masts -Frequency 2000 -Climate 6 -WarningVariable warnings
        $loss.DuctingBasicLossDb | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*-Latitude*'
    }
}
