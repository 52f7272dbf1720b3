# The link budget where scatter is not all, and what is assumed of the ground.
BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $Ridge = @{
        TerrainProfile = 0..120 | ForEach-Object { "$_ $([Math]::Max(0, 3000 - 600 * [Math]::Abs($_ - 15)))" }
        TxHeight = 20; RxHeight = 20; Frequency = 2000; Diameter = 3; Climate = 5
    }
    $Receiver = @{ Bandwidth = '500kHz'; NoiseFigure = 3; RequiredSnr = 10 }
    $Link = @{ Distance = 250; Frequency = 2000; Diameter = 6; Climate = 5 }

    function Get-Warning([scriptblock] $Script) {
        (& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }) -join "`n"
    }
}

Describe 'A link over one high ridge' {
    It 'is ruled by diffraction, by every route' {
        $total = Get-TranshorizonLoss @Ridge -IncludeGas
        $budgets = @(
            Get-TroposcatterLinkBudget @Ridge @Receiver -IncludeGas
            $total | Get-TroposcatterLinkBudget @Receiver
            $total | ConvertTo-Csv | ConvertFrom-Csv | Get-TroposcatterLinkBudget @Receiver
            Get-TroposcatterLoss @Ridge | Get-TroposcatterLinkBudget @Receiver -IncludeGas
        )
        $budgets.DominantMechanism | Should -Be (@('Diffraction') * 4)
        $budgets.LossDb | Assert-Near $total.LossDb 1e-6

        # The threshold is -133.99 dBW, and a steady signal needs no margin.
        $budgets.RequiredPowerW | ForEach-Object { 10 * [Math]::Log10($_) } | Assert-Near ($total.LossDb - 133.99) 0.05
    }

    It 'warns of <Text>' -ForEach @(
        @{ Text = 'scatter angle of 2'; Script = { Get-TroposcatterLinkBudget @Ridge @Receiver } }
        @{ Text = 'does not vary with the percentage'; Script = { Get-TroposcatterLinkBudget @Ridge @Receiver } }
        @{ Text = 'does not vary'; Script = { Get-TranshorizonLoss @Ridge -Percent 99.9 } }
        @{ Text = 'stronger than scatter'; Script = { Get-TroposcatterLoss @Ridge } }
    ) {
        Get-Warning $Script | Should -Match $Text
    }
}

Describe 'The ground under a high link' {
    It 'is warned of unless it is given' {
        $denver = @{
            From = '39.74,-104.99'; To = '41.95,-104.5'; Frequency = '2GHz'; Diameter = 6
            Method = 'P617-5'; SeaLevelRefractivity = 320; RefractivityGradient = 40
        }
        Get-Warning { Get-TroposcatterLoss @denver -TxAltitude 1700 -RxAltitude 1700 } | Should -Match 'sea level.*-SurfaceAltitude'
        Get-Warning { Get-TroposcatterLinkBudget @denver @Receiver } | Should -Match 'sea level'
        Get-Warning { Get-TroposcatterLoss @denver -SurfaceAltitude 1700 } | Should -BeNullOrEmpty
    }
}

Describe 'The bit rate' {
    It 'is the bandwidth at which the same S/N just reaches the target' {
        $best = Get-TroposcatterLinkBudget @Link -Power 10 -NoiseFigure 3 -RequiredEbN0 8
        $best.BitRateLimit | Should -Be 'Power'
        (Get-TroposcatterLinkBudget @Link -Power 10 -NoiseFigure 3 -RequiredSnr 8 -Bandwidth $best.MaxBitRateBps).AvailabilityPercent |
            Assert-Near 99.9 1e-6
        ($best | Get-TroposcatterLinkBudget -Power 20).MaxBitRateBps | Assert-Near (2 * $best.MaxBitRateBps) 0.01
    }

    It 'is held to each bandwidth of a list' {
        $budgets = Get-TroposcatterLinkBudget @Link -Power 100kW -NoiseFigure 3 -RequiredEbN0 8 -SpectralEfficiency 2 -Bandwidth 100kHz, 20MHz
        $budgets.BitRateLimit | Should -Be 'Bandwidth', 'Path'
        $budgets.MaxBitRateBps | Should -Be 2e5, (2 * $budgets[1].EstimatedBandwidthHz)
    }

    It 'needs a noise figure' {
        Get-ErrorId { Get-TroposcatterLinkBudget @Link -RequiredEbN0 8 } | Should -Be 'MissingNoiseFigure'
    }
}
