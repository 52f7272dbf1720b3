# The cases and values of sunspot numbers, tables and validation. Cases.ps1 says what they are for.

$Cases += & {
    Case Get-SunspotNumber file @{ Path = 'forecast.txt'; Month = 3; Year = 2131 }
    Case Get-SunspotNumber date @{ Path = 'forecast.txt'; Date = '2131-03-21' }
    Case Get-SunspotNumber version2 @{ Version2 = 140 }
    Case Get-SunspotNumber flux @{ Flux = 145.4 }
    Case Import-PropagationCase csv @{ Path = 'cases.csv' } -Then { $input | ConvertTo-Json -Compress }
    Case Import-PropagationCase mixed @{ Path = 'mixed.csv'; Delimiter = ';' } -Then { $input | ConvertTo-Json -Compress } -Only Delimiter
    Case Import-TerrainProfile bare @{ Path = 'bare.txt' } -Only DistanceUnit, HeightUnit
    Case Import-PropagationCase xlsx @{ Path = 'cases.xlsx' } -Then { $input | ConvertTo-Json -Compress }
    $day = { Get-HfReliability '40.4,-3.7' '52.5,13.4' 7.1, 14.2 -Month 3 -UtcHour 10..13 -SunspotNumber 90 }
    Case Export-PropagationResult plain @{ Path = 'results.csv'; Force = $true } -Piped $day -Then { Get-Content results.csv -Raw; Remove-Item results.csv }
    Case Export-PropagationResult picked @{ Path = 'results.csv'; Force = $true; Property = 'SnrDb' } -Piped $day -Then { Get-Content results.csv -Raw; Remove-Item results.csv }

    Case Test-PropagationModel file @{ Path = 'checks.csv' } -Then { $input.Verdict }
    Case Measure-PredictionError file @{ Path = 'measured.csv'; Measured = 'MeasuredDbuVm' }
    Case Assert-PropagationValue plain @{ Expected = 5; Tolerance = 0.5; Property = 'A' } -Piped { [pscustomobject]@{ A = 5.2; B = 9 } } -Then { 'passed' }
}

$Values += @{
    'Get-SunspotNumber/Month' = 4; Year = 2132; Flux = 100; Version2 = 60; Factor = 0.6; 'Get-SunspotNumber/Path' = 'later.txt'; 'Get-SunspotNumber/Date' = '2131-04-01'
    'Import-PropagationCase/Path' = 'measured.csv'; Worksheet = 'Other'; Rename = @{ Call = 'Name' }; Delimiter = ','; DecimalMark = '.'; Encoding = 'windows-1252'
    DistanceUnit = 'mi'; HeightUnit = 'ft'

    'Test-PropagationModel/Path' = 'more-checks.csv'; Include = 'first'; Property = 'MeanMinutes'; Tolerance = 1e-9; Expected = 6
    'Export-PropagationResult/Property' = 'UtcHour', 'Month'
    'Assert-PropagationValue/Property' = 'B'; 'Measure-PredictionError/Path' = 'more-measured.csv'; 'Measure-PredictionError/GroupBy' = 'UtcHour'
    Predicted = 'ShortFieldDbuVm', 'Other'; Measured = 'Other'; Command = 'Get-SkywaveMode', 'Get-FadeRate'; 'Measure-PredictionError/Command' = 'Get-GroundwaveField'; 'Measure-PredictionError/Method' = 'ITURHFProp'
}

# A time stands in for a month and an hour, so the cases of other families refuse it. Input/Times.Tests.ps1 shows what it does.
$TestedElsewhere += @{
    Time        = 'Input/Times.Tests.ps1'
    TimeZone    = 'Input/Times.Tests.ps1'
    LiteralPath = 'Input/Columns.Tests.ps1'
}
