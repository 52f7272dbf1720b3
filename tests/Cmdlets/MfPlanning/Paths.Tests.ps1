# Ground maps, antennas and masts in degrees, on the cmdlets for one path.
BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'

    # A square of one degree, 40 to 41 N and 100 to 99 W.
    function New-Map([string] $Name, [hashtable] $Properties) {
        $ring = @(-100, 40), @(-99, 40), @(-99, 41), @(-100, 41), @(-100, 40)
        $feature = @{ type = 'Feature'; properties = $Properties; geometry = @{ type = 'Polygon'; coordinates = , $ring } }
        @{ type = 'FeatureCollection'; features = , $feature } | ConvertTo-Json -Depth 9 | Set-Content "$TestDrive/$Name"
        "$TestDrive/$Name"
    }

    $map = New-Map itu.geojson @{ gnd_cond = 8 }
    $inside = @{ Frequency = 1; From = '40.5,-99.5' }
    $towers = @{ Ratio = 1; Phase = -128.5; Spacing = 0; Bearing = 0; Height = 120 },
    @{ Ratio = 1.89; Phase = 0; Spacing = 110; Bearing = 285; Height = 120; TopLoad = 20 },
    @{ Ratio = 1; Phase = 128.5; Spacing = 110; Bearing = 285; FromPrevious = $true; Height = 120; TopLoad = 20; TotalHeight = 220; UpperLoad = 15 }
    $spans = @{ Azimuth = 110; Span = 40; Field = 1300 }, @{ Azimuth = 240; Span = 50; Field = 52 }, @{ Azimuth = 250; Span = 10; Field = '130mV/m' }
    $array = New-MfAntenna -Tower $towers -Rms 685 -Power 5kW -Augmentation $spans
    function ConvertTo-Db([double] $Ratio) { 20 * [Math]::Log10($Ratio) }
}

Describe 'New-MfAntenna' {
    It 'gives the sample of 47 CFR 73.152, from hash tables or from a table' {
        $field = Get-MfAntennaField $array -Azimuth 247 -Elevation 30
        $field.TheoreticalMvm | Assert-Near 51.52 0.01
        $field.StandardMvm | Assert-Near 57.03 0.01
        $field.AugmentedMvm | Assert-Near 66.69 0.01
        $rows = $towers | Select-Object Ratio, Phase, Spacing, Bearing, FromPrevious, Height, TopLoad, TotalHeight, UpperLoad | ConvertTo-Csv | ConvertFrom-Csv
        "$(New-MfAntenna $rows -Rms 685 -Power 5kW -Augmentation $spans)" | Should -Be "$array"
    }

    It 'warns that the FCC lists a lone tower for 1 kW' {
        $null = New-MfAntenna @{ Height = 107.7 } -Rms 318.65 -Power 5kW -WarningVariable warned
        $warned | Should -Match 'did you mean 712.52'
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'AntennaRadiatesNothing'; Call = { New-MfAntenna @{ Height = 90 }, @{ Height = 90; Phase = 180 } } }
        @{ Id = 'InvalidMfAntenna'; Call = { New-MfAntenna @{ Height = 90; Fase = 180 } } }
        @{ Id = 'InvalidMfAntenna'; Call = { New-MfAntenna @{ Ratio = 1 } } }
        @{ Id = 'ConflictingParameters'; Call = { New-MfAntenna @{ Height = 90 } -Attenuation 0, 3 } }
        @{ Id = 'MissingAzimuth'; Call = { Get-GroundwaveField 1 10 -TxAntenna $array } }
        @{ Id = 'InvalidMfAntenna'; Call = { Get-GroundwaveField 1 10 -TxAntenna Dipole } }
    ) {
        Get-ErrorId $Call | Should -Be $Id
    }
}

Describe '-TxAntenna' {
    It 'gives each radial of the ground wave its own field' {
        $points = Get-GroundwaveCoverage @inside -Ground WetGround -TxAntenna $array -Azimuth 105, 235 -FieldStrength 2mV/m
        $points[0].DistanceKm | Assert-Near (Get-GroundwaveRange 1 2mV/m -Ground WetGround -CymomotiveForce 1299.42).DistanceKm 0.01
        $points[1].DistanceKm | Assert-Near (Get-GroundwaveRange 1 2mV/m -Ground WetGround -CymomotiveForce 39.00).DistanceKm 0.01
        (Get-GroundwaveField 1 10 -TxAntenna $array -Azimuth 247 -Power 20kW).CymomotiveForceV | Assert-Near 200.94 0.02
    }

    It 'gives each ray of the night its own angle' {
        $path = @{ Frequency = 1; Distance = 150; Ground = 'WetGround'; Power = '5kW' }
        $even = Get-MultipathProfile @path
        $shaped = Get-MultipathProfile @path -TxAntenna $array -Azimuth 235
        $shaped.Count | Should -BeGreaterThan 2
        foreach ($i in 0..($shaped.Count - 1)) {
            $forceV = (Get-MfAntennaField $array -Azimuth 235 -Elevation $shaped[$i].ElevationDeg).AugmentedMvm
            $shaped[$i].FieldStrengthDbuVm - $even[$i].FieldStrengthDbuVm | Assert-Near (ConvertTo-Db ($forceV / 300 / [Math]::Sqrt(5))) 0.001
        }
    }

    It 'brings the fading zone in where the null fills with elevation' {
        $zones = Get-NightFadingZone 1 -Ground WetGround -TxAntenna $array -Azimuth 105, 0
        $zones.AzimuthDeg | Should -Be 105, 0
        $zones[1].StartKm | Should -BeLessThan (0.7 * $zones[0].StartKm)
    }

    It 'moves a piped ground wave when it is typed on a night cmdlet' {
        $plain = Get-GroundwaveField 1 100 -Ground WetGround -Power 5kW
        $direct = Get-GroundwaveField 1 100 -Ground WetGround -TxAntenna $array -Azimuth 105
        ($plain | Get-CompositeField -TxAntenna $array -Azimuth 105).FieldStrengthDbuVm | Assert-Near ($direct | Get-CompositeField).FieldStrengthDbuVm 1e-9
    }

    It 'survives <Route>' -ForEach @(
        @{ Route = 'CSV'; Carry = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Route = 'German CSV'; Carry = { $rows = @($input); Use-Culture de-DE { $rows | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture } } }
        @{ Route = 'our own file'; Carry = { $input | Export-PropagationResult TestDrive:/a.xlsx -Force; Import-PropagationCase TestDrive:/a.xlsx } }
    ) {
        $field = Get-GroundwaveField 1 100 -Ground WetGround -TxAntenna $array -Azimuth 235
        $copy = $field | & $Carry
        ($copy | Get-GroundwaveField).FieldStrengthDbuVm | Assert-Near $field.FieldStrengthDbuVm 1e-9
        ($copy | Get-CompositeField | Get-SignalVariability | Get-NightSkywaveField).SkywaveDbuVm | Assert-Near ($field | Get-NightSkywaveField).SkywaveDbuVm 1e-9
        ($array | & $Carry | Get-MfAntennaField -Azimuth 247).AugmentedMvm | Assert-Near 100.47 0.01
    }

    It 'does not trip the other family, and an HF antenna travels on' {
        $time = @{ Month = 1; UtcHour = 12; SunspotNumber = 50 }
        $hf = Get-HfMuf IO91 IO92 @time -TxAntenna 'Dipole height=12m'
        $ground = $hf | Get-GroundwaveField 3 -Ground WetGround -WarningVariable warned -ErrorAction Stop
        $ground.CymomotiveForceV | Should -Be 300
        $warned -match 'TxAntenna' | Should -BeNullOrEmpty
        ($ground | Get-HfReliability -ErrorAction Stop).TxAntenna | Should -Be 'Dipole height=12m'
        ($hf | Get-NightSkywaveField 1 -ErrorAction Stop).CymomotiveForceDb | Should -Be 0

        (Get-GroundwaveField 3 -From IO91 -To IO92 -TxAntenna $array | Get-HfReliability @time -ErrorAction Stop).TxAntenna | Should -Be Isotropic
        $null = [pscustomobject]@{ TxAntenna = 'T aerial' } | Get-GroundwaveField 1 10 -Ground Sea -WarningVariable warned -ErrorAction Stop
        $warned | Should -Match 'not an LF or MF antenna'
    }
}

Describe '-MonopoleHeight in degrees' {
    It 'follows the frequency, typed, piped or from a file' {
        $fields = Get-GroundwaveField 0.5, 1 10 -MonopoleHeight 90deg
        $fields[0].MonopoleHeightM | Assert-Near 149.896 0.001
        $fields[1].MonopoleHeightM | Assert-Near 74.948 0.001
        (Get-NightSkywaveField 1 200 -MonopoleHeight '180°').MonopoleHeightM | Assert-Near 149.896 0.001
        (Get-NightFadingZone 1 -MonopoleHeight 90deg).StartKm | Assert-Near (Get-NightFadingZone 1 -MonopoleHeight 74.948).StartKm 0.001
        Set-Content TestDrive:/masts.csv 'Frequency,Distance,MonopoleHeight', '1,10,90deg', '1,10,90'
        (Import-PropagationCase TestDrive:/masts.csv | Get-GroundwaveField).MonopoleHeightM.ForEach({ [int] $_ }) | Should -Be 75, 90
        Get-ErrorId { Get-GroundwaveField 1 10 -MonopoleHeight 340deg } | Should -Be MonopoleHeightOutOfRange
    }
}

Describe '-GroundMap' {
    It 'lays a route over the map, and says what stood in for how far' {
        $field = Get-GroundwaveField @inside -To '41.5,-99.5' -GroundMap $map -Ground Land3mS -WarningVariable warned
        $field.FieldStrengthDbuVm | Assert-Near (Get-GroundwaveField 1 -Segment '55.5975km 8mS/m 15', '55.5975km Land3mS').FieldStrengthDbuVm 0.001
        $field.UnmappedKm | Assert-Near 55.597 0.001
        $warned | Should -Match 'does not cover 55.6 km of a path of 111.2 km. What stood in: Land3mS'
        ($field | ConvertTo-Csv | ConvertFrom-Csv | Get-GroundwaveField).FieldStrengthDbuVm | Assert-Near $field.FieldStrengthDbuVm 1e-9
    }

    It 'serves every cmdlet whose path has positions' {
        $even = @{ Frequency = 1; Conductivity = '8mS/m' }
        $rangeKm = (Get-GroundwaveRange @even -FieldStrength 70).DistanceKm
        $fieldDb = (Get-GroundwaveField @even -Distance 30).FieldStrengthDbuVm
        (Get-GroundwaveRange @inside -To '41,-99' -FieldStrength 70 -GroundMap $map).DistanceKm | Assert-Near $rangeKm 1e-6
        (Get-GroundwaveCoverage @inside -FieldStrength 70 -Step 90 -GroundMap $map).DistanceKm | Assert-Near $rangeKm 1e-6
        (Get-GroundwaveField @inside -Azimuth 10 -Distance 30 -GroundMap $map).FieldStrengthDbuVm | Assert-Near $fieldDb 1e-6
        (Get-MultipathProfile @inside -Azimuth 10 -Distance 30 -GroundMap $map)[0].FieldStrengthDbuVm | Assert-Near $fieldDb 1e-6
        $flat = Get-GroundwaveField @inside -To '40.77,-99.5' -TerrainProfile '0 0; 15 0; 30 0' -PathMethod Millington -GroundMap $map
        $flat.FieldStrengthDbuVm | Assert-Near $fieldDb 1e-6
        $zone = @{ Frequency = 1.7; From = '40.02,-99.5'; Azimuth = 0 }
        (Get-NightFadingZone @zone -GroundMap $map)[0].StartKm | Assert-Near (Get-NightFadingZone @zone -Conductivity 8mS/m)[0].StartKm 1e-3
    }

    It 'takes a property and a unit of the user''s' {
        $own = @{ To = '40.7,-99.5'; GroundMap = New-Map own.json @{ sigma = 0.008 } } + $inside
        (Get-GroundwaveField @own -GroundMapProperty sigma -GroundMapUnit S/m).Sections | Should -Match '^22.239km 0.008S/m 15$'
        Get-ErrorId { Get-GroundwaveField @own -GroundMapProperty sigma } | Should -Be MissingGroundMapUnit
        (Get-Failure { Get-GroundwaveField @own }).Exception.Message | Should -Match 'feature 1, has no conductivity.*\(sigma\)'
    }

    It 'is not dropped in silence' {
        $null = Get-GroundwaveField 1 10 -Ground Sea -GroundMap $map -WarningVariable warned
        $warned | Should -Match 'no effect on a path without positions'
        Get-ErrorId { Get-GroundwaveField @inside -To '41,-99' -GroundMap TestDrive:/none.json } | Should -Be FileNotFound
    }
}
