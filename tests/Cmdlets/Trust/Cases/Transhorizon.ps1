# The cases and values of trans-horizon links. Cases.ps1 says what they are for.

$Cases += & {
    $ridges = @{ TerrainProfile = '0 120; 6 260; 15 40; 24 90; 33 310; 42 60; 51 80; 60 20; 69 30; 78 90; 87 50; 96 280; 105 150'; TxHeight = 30; RxHeight = 20 }
    $byMaps = @{ From = '51,0'; To = '49,2'; Frequency = 2000; Diameter = 6 }
    $byClimate = @{ Distance = 250; Frequency = 2000; TxGain = 40; RxGain = 40; Climate = 'ContinentalTemperate' }
    $byAir = @{ Method = 'P617-5'; Frequency = 2000; SeaLevelRefractivity = 326; RefractivityGradient = 40; Percent = 99 }
    foreach ($use in @('Get-TroposcatterLoss', @{}), @('Get-TroposcatterLinkBudget', @{ Bandwidth = 5e5; NoiseFigure = 3; RequiredSnr = 10; Branches = 2 })) {
        Case $use[0] climate ($byClimate + $use[1])
        Case $use[0] maps ($byMaps + $use[1])
        Case $use[0] refractivity ($byAir + $ridges + $use[1])
    }
    Case Get-TroposcatterLinkBudget modem ($byClimate + @{ NoiseFigure = 3; RequiredEbN0 = 8; Power = 1e6 }) -Only RequiredEbN0, SpectralEfficiency
    $ridge = @{ TerrainProfile = '0 0; 9 0; 18 0; 27 0; 36 0; 45 0'; TxHeight = 9; RxHeight = 9; Frequency = 100; Climate = 5; Sensitivity = -130 }
    Case Get-TroposcatterLinkBudget diffraction ($ridge + @{ Percent = 1; IncludeGas = $true }) -Only Polarization, Latitude, IncludeGas, VapourDensity
    Case Get-TroposcatterDiversity distance @{ Distance = 250; Frequency = 2000; Diameter = 6 }
    Case Get-TroposcatterDiversity places $byMaps
    Case Get-TroposcatterDiversity terrain ($ridges + @{ Frequency = 2000; TxGain = 40; RxGain = 40 })
    Case Get-TranshorizonLoss climate ($ridges + @{ Frequency = 2000; Diameter = 3; Climate = 'Desert'; Latitude = 52; Percent = 1 })
    Case Get-TranshorizonLoss refractivity ($ridges + $byAir + @{ From = '51,0'; To = '50.06,0' })
    Case Get-TranshorizonLoss diffraction ($ridges + @{ Frequency = 150; DiffractionOnly = $true })
    Case Get-PathGeometry distance @{ Distance = 200; TxHeight = 30; RxHeight = 20 }
    Case Get-PathGeometry places @{ From = '51,0'; To = '49,2'; TxHeight = 30 }
    Case Get-PathGeometry terrain $ridges
    Case Get-RadioClimate place @{ Position = '40.5,-3.7' }
    Case Get-RadioClimate terrain ($ridges + @{ From = '51,0'; To = '50.06,0' })
    Case Import-TerrainProfile file @{ Path = 'strait.csv' }
    Case Import-TerrainProfile tiles @{ Path = 'tiles'; From = '51.1,1.3'; To = '51.2,1.4' }
}

$Values += @{
    '*Tropo*/Frequency' = 900; '*Transhorizon*/Frequency' = 900; '*Tropo*/Bandwidth' = 1e5; 'Get-RadioClimate/From' = '50.9,0'; 'Get-RadioClimate/To' = '50.5,1.2', '51.9,0'
    KFactor = 1.1; TxGain = 35; RxGain = 35; Diameter = 4; TxDiameter = 4; RxDiameter = 4; DishEfficiency = 0.4
    SeaLevelRefractivity = 360; RefractivityGradient = 55; TxHorizon = 5; RxHorizon = 5; TxAltitude = 600; RxAltitude = 600; SurfaceAltitude = 500
    WorstMonthDifference = '6; 5; 4; 3'; VapourDensity = 15; FeederLoss = 3; GasLoss = 2; NoiseFigure = 6; Sensitivity = -130; Branches = 4
    RequiredEbN0 = 40; SpectralEfficiency = 2; TargetAvailability = 99; SlowFading = 4; SeaLevel = 130; 'Import-TerrainProfile/Step' = 0.5; 'Import-TerrainProfile/Path' = 'ridge.csv'
    'Import-TerrainProfile/From' = '51.3,1.1'; 'Import-TerrainProfile/To' = '51.3,1.6'
}
