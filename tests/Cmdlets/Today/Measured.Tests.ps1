BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    . $Root/tests/ItuPropagation.Benchmarks/Skywave/Ionosondes.ps1
    $WarningPreference = 'SilentlyContinue'
    $savedHome, $env:ITU_PROPAGATION_HOME = $env:ITU_PROPAGATION_HOME, "$TestDrive/home"
    $folder = "$Shared/reference/today"
}

AfterAll { $env:ITU_PROPAGATION_HOME = $savedHome }

Describe 'Against ionosondes, foF2' -Skip:($NoShared -or $NoItuData) {
    It 'over Brazil gains from the field, and again from the other stations' {
        $brazil = Import-IonosondeData "$folder/brazil-2017.csv"
        ($brazil | Measure-PredictionError).Rms | Assert-Near 1.58 0.01
        ($brazil | Measure-PredictionError -Ionosphere Daily).Rms | Should -BeLessOrEqual 1.15
        $leftOut = $brazil | Measure-PredictionError -LeaveOut
        $leftOut.Count | Should -Be 1950
        $leftOut.Rms | Should -BeLessOrEqual 0.90
        $leftOut.WithinDecilesPercent | Assert-Near 80 5
    }

    # The benchmark DailyAccuracy takes all the years.
    It 'at Slough gains from ap in the storms from 2001' {
        $storms = Get-SloughRow $folder 2001 2010 -LeastMeanAp 40
        ($storms | Measure-PredictionError -Ionosphere Monthly).Rms | Assert-Near 1.63 0.02
        ($storms | Measure-PredictionError -Ionosphere Daily).Rms | Should -BeLessOrEqual 1.32
    }

    It 'at Slough gains from its own soundings, on a sample of 1995' {
        $year = Get-SloughRow $folder 1995 1996
        $sample = for ($i = 400; $i -lt $year.Count; $i += 13) { $year[$i] }
        ($sample | Measure-PredictionError -Sounding $year -HoursAhead 1).Rms | Should -BeLessOrEqual 0.50
    }
}

Describe 'The maps of foEs' -Skip:($NoShared -or $NoItuData) {
    It 'give what VOACAP makes of them' {
        $cases = Import-Csv "$folder/foes-map.csv"
        $cases.Count | Should -Be 100
        foreach ($case in $cases) {
            $layer = Get-SporadicE -Position "$($case.Lat),$($case.Lon)" -Month $case.Month -UtcHour $case.UtcHour -SunspotNumber $case.R12
            $lower, $median, $upper = [double[]] ($case.LowerDecileMHz, $case.MedianMHz, $case.UpperDecileMHz) | Sort-Object
            ($layer.FoEsLowerDecileMHz - $lower), ($layer.FoEsMHz - $median), ($layer.FoEsUpperDecileMHz - $upper) | Assert-Near 0 0.01 "$case"
        }
    }

    It 'open a European path to 50 MHz in summer, and hardly in winter' {
        $june, $january = Get-SporadicE '51.5,0' '41.9,12.5' 50.1 -Month 6, 1 -UtcHour 10 -SunspotNumber 70
        $june.OpeningPercent | Should -BeGreaterThan 2
        $january.OpeningPercent | Should -BeLessThan 0.2
        ($june | Get-SporadicE -Month 1).OpeningPercent | Should -Be $january.OpeningPercent
    }
}

Describe "NOAA's own files" -Skip:$NoShared {
    It 'are read' {
        $samples = "$Shared/samples/spaceweather"
        $weather = Get-SpaceWeather "$samples/*k-index*.json", "$samples/kp-*", "$samples/xrays-may*", "$samples/daily*"
        $weather.Where({ $_.TimeUtc -eq '2024-05-11T00:00:00Z' }).StormScale | Should -Be G5
        $weather.Where({ $_.TimeUtc -eq '2026-09-14T00:00:00Z' }).Status | Should -Be Forecast
        $weather.Where({ $_.TimeUtc -eq '2023-10-31T00:00:00Z' }).DailyFluxSfu | Should -Be 147
        $weather.PeakXrayClass | Should -Contain X1.0
        $polar = Get-IonosphereParameter '-89,-178' -Time '2025-02-03 23:33' -SunspotNumber 90 -DrapPath "$samples/drap/drap_global_frequencies.txt"
        $polar.OneDbAbsorptionMHz | Assert-Near ((Get-Content "$samples/drap/drap_global_frequencies.txt" | Select-String '^-89 \|\s+(\S+)').Matches.Groups[1].Value) 1e-6
    }
}
