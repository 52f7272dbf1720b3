BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $WarningPreference = 'SilentlyContinue'
    $Hill = '0 0; 16 0; 20 500; 24 0; 40 0'
    $Land = @{ Frequency = 1; Conductivity = '5mS/m'; Permittivity = 15 }

    function Get-Warning([scriptblock] $Script) {
        $WarningPreference = 'Continue'
        @(& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
    }
}

Describe 'Get-GroundwaveField' {
    It 'gives GRWAVE''s field with P368-9' {
        (Get-GroundwaveField -Frequency 100kHz -Distance 500 -Conductivity 0.005 -Method P368-9).FieldStrengthDbuVm | Assert-Near 49.775 0.02
    }

    It 'follows Millington along segments, to their end by default' {
        $fields = Get-GroundwaveField -Frequency 1 -EarthRadius 8500 -Segment '50km 5mS/m 15', '50 km Sea', '50 0.005 15' -Distance 60, 150
        $fields[0].AttenuationDb | Assert-Near 17.04 0.01
        $fields[1].PhaseLagDeg | Assert-Near 186.3 0.06
        (Get-GroundwaveField -Frequency 1 -Segment '0.1 Sea', '0.2 DryGround').DistanceKm | Should -Be 0.3
    }

    It 'finds the Strait of Dover between two places' {
        $field = Get-GroundwaveField -Frequency 1 -From '51.28,1.08' -To '50.75,2.25' -Ground WetGround
        $field.Sections | Should -Match '^[\d.]+km WetGround; (3\d|4\d)[\d.]*km Sea; [\d.]+km WetGround$'
        $field.FieldStrengthDbuVm | Assert-Near (Get-GroundwaveField -Frequency 1 -Segment $field.Sections).FieldStrengthDbuVm 0.001
        $field.To | Should -Be '50.75,2.25'
    }

    It 'multiplies lists in a fixed order' {
        $fields = Get-GroundwaveField -Frequency 1, 2 -Ground Sea, DryGround -Distance 10, 20
        ($fields | ForEach-Object { "$($_.FrequencyMHz)$($_.Ground[0])$($_.DistanceKm)" }) -join ' ' | Should -Be '1S10 1S20 1D10 1D20 2S10 2S20 2D10 2D20'
    }

    It 'moves the field by <Change> dB with <Name>' -ForEach @(
        @{ Name = 'a power'; Extra = @{ Power = '10kW' }; Change = 10 }
        @{ Name = 'a cymomotive force'; Extra = @{ CymomotiveForce = '3kV' }; Change = 20 }
        @{ Name = 'a half-wave mast'; Extra = @{ MonopoleHeight = 149.9 }; Change = 2.05 }
        @{ Name = 'a building'; Extra = @{ Indoor = $true }; Change = -19.4 }
        @{ Name = '90 % of rooms'; Extra = @{ Indoor = $true; LocationPercent = 90 }; Change = -34.52 }
        @{ Name = '10 % of places'; Extra = @{ LocationPercent = 10; LocationSigma = 4 }; Change = 5.13 }
        @{ Name = 'a narrow street'; Extra = @{ Street = 'Narrow' }; Change = -9 }
        @{ Name = 'a street in Madrid'; Extra = @{ Street = 'Medium'; StreetSurvey = 'Madrid1260'; LocationPercent = 84.134 }; Change = -17 }
        @{ Name = 'a wide overpass'; Extra = @{ Structure = 'Overpass18To24m' }; Change = -23.1 }
        @{ Name = 'an obstacle'; Extra = @{ ObstacleDistance = 5; ObstacleHeight = 599.6 }; Change = -9.87 }
    ) {
        (Get-GroundwaveField @Land -Distance 50 @Extra).FieldStrengthDbuVm | Assert-Near (57.03 + $Change) 0.015
    }

    It 'takes a city for poor ground beyond 500 m' {
        $fields = Get-GroundwaveField @Land -Distance 0.4, 5 -Urban PoorGround
        $fields[0].FieldStrengthDbuVm | Should -Be (Get-GroundwaveField @Land -Distance 0.4).FieldStrengthDbuVm
        $fields[1].FieldStrengthDbuVm | Should -Be (Get-GroundwaveField 1 5 -Ground MediumDryGround).FieldStrengthDbuVm
    }

    It 'gives the same again from its own result in German CSV: <Keys>' -ForEach @(
        @{ Ground = 'WetGround'; Distance = 12.5; Power = 2500.5; MonopoleHeight = 70.5; RxHeight = 1.5; NearField = $true; LocationPercent = 95 }
        @{ Conductivity = 0.0025; Distance = 80; Method = 'P368-9'; ScaleHeight = 6.5; Refractivity = 340; Polarization = 'H'; TxHeight = 20; RxHeight = 9 }
        @{ Segment = '5.77km 0.003S/m 80', '20 Sea', '3 0.05+0.25j'; WindSpeed = '20kn'; Salinity = 12.5; EarthRadius = 7000 }
        @{ From = 'JO01'; To = '50.7,2.2'; Ground = 'Land3mS'; SeaTemperature = 4.5; Distance = 61.5 }
        @{ SurfaceImpedance = '0.02+0.05j'; Distance = 30; CymomotiveForce = 512.5; Indoor = $true }
        @{ Ground = 'Land3mS'; Distance = 3; LayerThickness = 8.5; LayerHorizontalPermittivity = 1.2; LayerVerticalPermittivity = 20 }
        @{ TerrainProfile = '0 0; 6.5 300; 9 0 Sea'; Ground = 'WetGround'; Distance = 7.5; PathMethod = 'Obstacle' }
        @{ Salinity = 7; Distance = 100 }
        @{ Urban = 'Eq42'; Distance = 4; Street = 'Narrow'; Structure = 'Bridge' }
    ).ForEach({ @{ Arguments = $_; Keys = ($_.Keys | Sort-Object) -join ', ' } }) {
        $first = Get-GroundwaveField -Frequency 1.215 @Arguments
        $again = Use-Culture de-DE { $first | ConvertTo-Csv | ConvertFrom-Csv | Get-GroundwaveField -ErrorAction Stop }
        $again.FieldStrengthDbuVm | Assert-Near $first.FieldStrengthDbuVm 1e-5
        $again.PSObject.Properties.Name | Should -Be $first.PSObject.Properties.Name
    }

    It 'lets what is typed displace what is piped' {
        $mixed = Get-GroundwaveField -Frequency 1 -Segment '20 Sea', '30 DryGround' -EarthRadius 7000
        ($mixed | Get-GroundwaveField -Conductivity 0.005 -Refractivity 315).FieldStrengthDbuVm | Assert-Near 57.03 0.01
        $named = Get-GroundwaveField 1 50 -Ground MediumDryGround -CymomotiveForce 600
        ($named | Get-GroundwaveField -Conductivity 0.005 -Power 1kW).FieldStrengthDbuVm | Assert-Near 57.03 0.01
        ($mixed | Get-GroundwaveField -Segment '7 Sea').DistanceKm | Should -Be 7
        ($named | Get-GroundwaveField -From '0,0' -To '1,0').DistanceKm | Assert-Near 111.195 0.001
        ([pscustomobject]@{ Distance = 3 } | Get-GroundwaveField -Frequency 1 -Segment '7 Sea').DistanceKm | Should -Be 3
        ($named | Get-GroundwaveField -Ground Sea).Permittivity | Should -Be 80
        ($named | Get-GroundwaveField -Permittivity 4).ConductivitySm | Should -Be 0.001
    }

    It 'keeps nothing from the row before, goes on after a bad one and carries the user''s columns' {
        $rows = 'Name,Frequency,Distance,Ground,Conductivity,Power', 'a,1,50,Sea,,50kW', 'b,693,50,Sea,,', 'c,1,50,,5mS/m,' | ConvertFrom-Csv
        $fields = $rows | Get-GroundwaveField -ErrorVariable failures -ErrorAction SilentlyContinue
        $fields.Name | Should -Be 'a', 'c'
        $fields[1].FieldStrengthDbuVm | Assert-Near 57.03 0.01
        "$($failures[0])" | Should -Match 'Did you mean 693kHz'
    }

    It 'solves a terrain profile, typed or piped, with an error estimate' {
        $field = Get-GroundwaveField @Land -TerrainProfile $Hill
        $field.PathMethod | Should -Be 'IntegralEquation'
        $field.ErrorEstimateDb | Assert-Near 0.01 0.0099
        ([ItuPropagation.Geodesy.TerrainProfile]::Parse($Hill) | Get-GroundwaveField @Land).FieldStrengthDbuVm | Should -Be $field.FieldStrengthDbuVm
    }

    It 'refuses <Command> as <Id>' -ForEach @(
        @{ Id = 'DistanceOutOfRange'; Command = '-Distance 0' }
        @{ Id = 'DistanceOutOfRange'; Command = '-Distance -5' }
        @{ Id = 'DistanceOutOfRange'; Command = '-From JO01 -To JO01' }
        @{ Id = 'DistanceOutOfRange'; Command = '-TerrainProfile $Hill -Distance 41' }
        @{ Id = 'NoDirection'; Command = '-From JO01 -To JO01 -Distance 5' }
        @{ Id = 'MissingDistance'; Command = '-Ground Sea' }
        @{ Id = 'MissingFrom'; Command = '-To JO01' }
        @{ Id = 'MissingConductivity'; Command = '-Distance 5 -Permittivity 4' }
        @{ Id = 'MissingLayerHorizontalPermittivity'; Command = '-Distance 5 -LayerThickness 4' }
        @{ Id = 'ConductivityOutOfRange'; Command = '-Distance 5 -Conductivity 0' }
        @{ Id = 'SegmentOutOfRange'; Command = "-Segment '5 Sea', '0 Sea'" }
        @{ Id = 'RxHeightOutOfRange'; Command = '-Distance 5 -RxHeight 51 -Method P368-10' }
        @{ Id = 'MonopoleHeightOutOfRange'; Command = '-Distance 5 -MonopoleHeight 300' }
        @{ Id = 'UnknownMethod'; Command = '-Distance 5 -Method P533-13' }
        @{ Id = 'TerrainTooLong'; Command = "-TerrainProfile '0 0; 1 900; 9000 0'" }
        @{ Id = 'ConflictingParameters'; Command = '-Distance 5 -Ground Sea -Conductivity 0.001' }
        @{ Id = 'ConflictingParameters'; Command = "-Segment '5 Sea' -Ground Sea" }
        @{ Id = 'ConflictingParameters'; Command = '-Distance 5 -Power 1 -CymomotiveForce 300' }
        @{ Id = 'ConflictingParameters'; Command = '-Distance 5 -WindSpeed 9 -Method P368-9' }
        @{ Id = 'ConflictingParameters'; Command = '-Distance 5 -EarthRadius 7000 -Method P368-10' }
        @{ Id = 'ConflictingParameters'; Command = '-TerrainProfile $Hill -Polarization H' }
        @{ Id = 'ConflictingParameters'; Command = '-TerrainProfile $Hill -ObstacleDistance 5 -ObstacleHeight 500' }
        @{ Id = 'ConflictingParameters'; Command = '-Distance 5 -Indoor -Street Narrow' }
    ) {
        Get-ErrorId ([scriptblock]::Create("Get-GroundwaveField -Frequency 1 $Command")) | Should -Be $Id
    }

    It 'warns once of <Command>' -ForEach @(
        @{ Command = '1 5, 6'; Text = 'No ground was given' }
        @{ Command = '1 0.1, 0.2 -Ground Sea'; Text = 'near field' }
        @{ Command = '1 5, 6 -Ground Sea -ScaleHeight 6'; Text = 'no effect' }
        @{ Command = '1 5, 6 -Ground DryGround -WindSpeed 6'; Text = 'no effect' }
        @{ Command = '20 5, 6 -WindSpeed 30kn'; Text = 'too high' }
        @{ Command = "1 5, 6 -Segment '2 Sea'"; Text = 'beyond the last segment' }
        @{ Command = '1.5 15, 20 -Urban Eq42'; Text = 'up to 10 km' }
        @{ Command = '14 5, 6 -Ground Sea -Indoor'; Text = 'MF broadcasting band' }
    ) {
        $warnings = @(Get-Warning ([scriptblock]::Create("Get-GroundwaveField $Command")))
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -Match $Text
    }
}

Describe 'Get-GroundwaveRange' {
    It 'inverts the field' {
        (Get-GroundwaveRange @Land -FieldStrength 57.03).DistanceKm | Assert-Near 50 0.02
        (Get-GroundwaveRange -Frequency 1 -Ground Sea -FieldStrength 0.5mV/m | Get-GroundwaveField).FieldStrengthDbuVm | Assert-Near 53.9794 1e-4
    }

    It 'reports the first fall, the recovery and the last fall' {
        $path = @{ Frequency = 3; Segment = '30km DryGround', '400km Sea'; FieldStrength = 40 }
        $range = Get-GroundwaveRange @path
        $all = Get-GroundwaveRange @path -AllCrossings
        $all.Crossing | Should -Be 'Falls', 'Recovers', 'Falls'
        $range.DistanceKm, $range.FarthestKm, $range.Recoveries | Should -Be $all[0].DistanceKm, $all[2].DistanceKm, 1
        ($all | Get-GroundwaveField).FieldStrengthDbuVm | Assert-Near 40 1e-4
    }

    It 'gives no distance, and says why, where there is no contour' {
        (Get-GroundwaveRange @Land -FieldStrength 10 -TerrainProfile $Hill).DistanceKm | Should -BeNullOrEmpty
        Get-Warning { Get-GroundwaveRange 10kHz -100 -Ground Sea } | Should -Match 'still above'
        Get-Warning { Get-GroundwaveRange 1 200 -Ground Sea } | Should -Match 'at every distance'
    }
}

Describe 'Get-GroundwaveCoverage' {
    BeforeAll { $Station = @{ From = '50.9,-0.3'; Frequency = '693kHz'; Power = '10kW'; Ground = 'Land3mS'; FieldStrength = 66, 54; Step = 30 } }

    It 'puts each point where the field has the contour''s level' {
        $points = Get-GroundwaveCoverage @Station
        $points | Should -HaveCount 24
        foreach ($point in $points) {
            $field = Get-GroundwaveField -Frequency 693kHz -Power 10kW -Ground Land3mS -From $point.From -To $point.Latitude, $point.Longitude
            $field.FieldStrengthDbuVm | Assert-Near $point.FieldStrengthDbuVm 0.001
            $field.DistanceKm | Assert-Near $point.DistanceKm 1e-6
        }
        ($points | Where-Object AzimuthDeg -EQ 210)[1].DistanceKm | Should -BeGreaterThan (1.5 * $points[1].DistanceKm)
    }

    It 'is a circle far from any coast' {
        (Get-GroundwaveCoverage @Land -From '23,10' -FieldStrength 57.03 -Azimuth 0, 77, 200).DistanceKm | Assert-Near 50 0.02
    }

    It 'is the same on any number of threads' {
        Get-GroundwaveCoverage @Station -ThrottleLimit 3 | ConvertTo-Csv | Should -Be (Get-GroundwaveCoverage @Station -ThrottleLimit 1 | ConvertTo-Csv)
    }

    It 'takes the last fall with -Farthest' {
        $radial = @{ From = '51.1,-0.3'; Frequency = 3; Ground = 'DryGround'; FieldStrength = 38; Azimuth = 200 }
        $first = Get-GroundwaveCoverage @radial
        $first.FarthestKm | Should -BeGreaterThan (2 * $first.DistanceKm)
        (Get-GroundwaveCoverage @radial -Farthest).DistanceKm | Should -Be $first.FarthestKm
    }
}

Describe 'Get-GroundType' {
    It 'lists Table 2' {
        $types = Get-GroundType
        $types.ConductivitySm | Should -Be 1, 5, 3e-3, 3e-2, 1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5
        $types.Permittivity | Should -Be 80, 80, 80, 40, 30, 22, 15, 7, 3, 3, 3
    }

    It 'pipes into a prediction and into a measurement' {
        (Get-GroundType @Land | Get-GroundwaveField -Distance 50).FieldStrengthDbuVm | Assert-Near 57.03 0.01
        (Get-GroundType @Land | Measure-GroundConductivity).ConductivitySm | Assert-Near 0.005 1e-9
    }
}

Describe 'The measuring cmdlets' {
    It 'fit each piped radial apart, and each section behind a break' {
        $readings = foreach ($radial in @(90, '30 10mS/m', '50 1mS/m'), @(180, '30 2mS/m', '50 8mS/m')) {
            Get-GroundwaveField -Frequency 1 -Power 5kW -Segment $radial[1, 2] -Distance 5..80:5 |
                Select-Object FrequencyMHz, DistanceKm, FieldStrengthDbuVm, @{ Name = 'Azimuth'; Expression = { $radial[0] } }
        }
        $fits = $readings | Measure-GroundConductivity -Break 30
        $fits.AzimuthDeg | Should -Be 90, 90, 180, 180
        $fits.ConductivitySm.ForEach({ [Math]::Round($_, 5) }) | Should -Be 0.01, 0.001, 0.002, 0.008
        $fits.PowerW | Assert-Near 5000 1
    }

    It 'say so when the data do not determine the answer' {
        Get-Warning { Measure-GroundConductivity 1 -Distance 1 -FieldStrength 108 } | Should -Match 'do not determine'
        Get-Warning { Measure-RadiatedPower 1 -Distance 20, 50, 100 -FieldStrength 74.08, 57.03, 42.56 } | Should -Match 'do not determine'
        (Measure-RadiatedPower @Land -Distance 20, 50, 100 -FieldStrength 74.08, 57.03, 42.56).PowerW | Assert-Near 1000 2
    }

    It 'take a drive test by positions, with Table A1''s settings' {
        $log = 0..300 | ForEach-Object { [pscustomobject]@{ Latitude = 40 + $_ * 1e-4; Longitude = -3.7; FieldStrength = 70 } }
        $means = $log | Measure-LocalMean -Frequency 1 -Environment Urban
        $means[0].WindowM, (20 * $means[0].SpacingM) | Assert-Near 299.79 0.01
        $means[-1].DistanceKm | Assert-Near 3.336 0.015
        $means[20..200].LocalMeanDbuVm | Assert-Near 70 1e-9
    }

    It 'refuse <Command> as <Id>' -ForEach @(
        @{ Id = 'UnequalLists'; Command = 'Measure-GroundConductivity 1 -Distance 1, 2 -FieldStrength 100' }
        @{ Id = 'NoReadings'; Command = 'Measure-GroundConductivity 1 -Distance 1, 2 -FieldStrength 100, 90 -Break 5' }
        @{ Id = 'ConflictingParameters'; Command = 'Measure-GroundConductivity 1 -WaveTilt 4 -AxialRatio 0.05 -Power 1kW' }
        @{ Id = 'MissingEnvironment'; Command = 'Measure-LocalMean 1 -Distance 1, 2 -FieldStrength 60, 61' }
        @{ Id = 'RouteTooShort'; Command = 'Measure-LocalMean 1 -Distance 1, 2 -FieldStrength 60, 61 -Estimate' }
        @{ Id = 'WindowOutOfRange'; Command = 'Measure-LocalMean 1 -Distance 1, 2 -FieldStrength 60, 61 -Environment Rural -Window 270' }
    ) {
        Get-ErrorId ([scriptblock]::Create($Command)) | Should -Be $Id
    }
}
