BeforeDiscovery { . "$PSScriptRoot/Samples.ps1" }

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Samples.ps1"
    . "$PSScriptRoot/Reading.ps1"

    function New-Cell($Hour, $Frequency, $Reliability) { [pscustomobject]@{ UtcHour = $Hour; FrequencyMHz = $Frequency; ReliabilityPercent = $Reliability } }
}

Describe 'Export-PropagationChart' {
    It 'draws <Name>, the same from live results and from CSV written in another culture' -ForEach $Samples {
        $given = $_.Options ?? @{}
        $rows = & $Results
        $live = $rows | Get-Svg $given
        $live.svg.title | Should -BeExactly $Title
        $live.OuterXml | Should -Not -MatchExactly 'NaN|∞|Infinity'
        @(Get-Legend $live).Count | Should -BeGreaterThan 0
        (Use-Culture sv-SE { $rows | ConvertTo-Csv | ConvertFrom-Csv | Get-Svg $given }).OuterXml | Should -BeExactly $live.OuterXml
    }

    It 'draws results that came through a job, with the user''s names in the legend' {
        $rows = 'North', 'South' | ForEach-Object { [pscustomobject]@{ Name = $_; Ground = $_ -eq 'North' ? 'Sea' : 'WetGround' } } | Get-GroundwaveField -Frequency 1 -Distance 10, 100
        $back = $rows | ForEach-Object { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) }
        Get-Legend ($back | Get-Svg) | Should -Be 'North', 'South', 'Inverse distance'
        ($back | Get-Svg).OuterXml | Should -BeExactly ($rows | Get-Svg).OuterXml
    }

    It 'names the inputs, the unit and the method' {
        $svg = Get-HfReliability @Circuit -Frequency 7.1 -Power 100 -Service Ssb -Method P533-14 | Get-Svg
        $svg.svg.desc | Should -BeLike 'from IO91wm · to FN20xr · * km · March · R12 90 · 100 W · Ssb*'
        Get-Legend $svg | Should -Contain 'Usable days, %'
        Get-Foot $svg | Should -BeLike 'Method P533-14 · *ITU''s*maps*Usable days is our figure*'
    }

    It 'puts a ground-wave point where the logarithmic axes of P.368 have it' {
        $page = @{ DistanceKm = 1; FieldStrengthDbuVm = 110 }, @{ DistanceKm = 100; FieldStrengthDbuVm = 40 }, @{ DistanceKm = 1e4; FieldStrengthDbuVm = -200 } | Get-Page
        $page.Spots.Count | Should -Be 2
        $page.Spots[1].X, $page.Spots[1].Y | Assert-Near 0.5 0.001
        $page.Spots[1].Reading | Should -BeExactly '100 km: 40.0 dB(µV/m)'
    }

    It 'draws a normal distribution as a straight line' {
        $page = @{ Percent = 50; LossDb = 100 }, @{ Percent = 84.134; LossDb = 110 }, @{ Percent = 99.865; LossDb = 130 } | Get-Page
        ($page.Spots[1].X - $page.Spots[0].X) / ($page.Spots[2].X - $page.Spots[0].X) | Assert-Near (1 / 3) 0.001
    }

    It 'takes the swept input for the axis' {
        (Get-TroposcatterLoss -Distance 100..400:50 -Frequency 2GHz -Climate 5 | Get-Svg).svg.title | Should -Be 'Transmission loss against distance'
    }

    It 'colours each cell by its class' {
        $svg = (New-Cell 0 7 0), (New-Cell 1 7 9.9), (New-Cell 2 7 100) | Get-Svg
        $svg.SelectNodes("//*[@class='cells']/*") | ForEach-Object { "$($_.fill) $($_.d -replace ' .*H(\d+)V.*', ' $1')" } | Should -Be '#440154 M76 556', '#fde725 M556 796'
    }

    It 'breaks the LUF where no frequency works' {
        $svg = 5, 6, $null, 8, 9 | ForEach-Object -Begin { $hour = 0 } { @{ UtcHour = $hour++; LufMHz = $_ } } | Get-Svg
        $svg.SelectSingleNode("//*[@class='curve']/*").d.Split('M').Count - 1 | Should -Be 2
    }

    It 'keeps apart results that differ in an input which it does not know' {
        Get-Legend (1, 2 | ForEach-Object { @{ DistanceKm = 1; LossDb = $_ }, @{ DistanceKm = 2; LossDb = 5 * $_ } } | Get-Svg) | Should -Be 'set 1', 'set 2'
    }

    It 'puts a minus sign by its number' {
        (Get-HfReliability @Circuit -UtcHour 0 -Frequency 14 -Service Ft8 | Get-Svg).svg.desc | Should -BeLike '* · S/N needed -20 dB · *'
        $row = @{ DistanceKm = 1; LossDb = 1; HoursAfterSunset = -1; TxGainDbi = -3; RxGainDbi = -0.01; RefractivityGradientNPerKm = -40 }
        ($row | Get-Svg).svg.desc | Should -BeExactly '-1 h after sunset · Tx -3 dBi · Rx 0 dBi · ΔN -40'
    }

    It 'shows <Reading> for <Case>' -ForEach @(
        @{ Case = 'a new result'; Reading = '3 %'; More = @{ UsablePercent = 3 } }
        @{ Case = '-Criterion Basic'; Reading = '92 %'; More = @{ UsablePercent = 3 }; Options = @{ Criterion = 'Basic' } }
        @{ Case = 'a plan made by that criterion'; Reading = '92 %'; More = @{ UsablePercent = 3; Criterion = 'Basic' } }
        @{ Case = 'a result of release 1.0'; Reading = '92 %'; More = @{} }
        @{ Case = 'a column of the user''s'; Reading = '-4.3 dB'; More = @{ MarginDb = -4.26 }; Options = @{ Value = 'MarginDb' } }
    ) {
        (@{ UtcHour = 2; FrequencyMHz = 28; ReliabilityPercent = 92 } + $More | Get-Page ($_.Options ?? @{})).Spots.Reading | Should -BeExactly $Reading
    }

    It 'draws a bar as high as the hours that each number of channels serves' {
        $page = 1..3 | ForEach-Object { @{ ChannelCount = $_; ServedPercent = 27 * $_; HourCount = 200; ServableHourCount = 180 } } | Get-Page
        $page.Svg.SelectNodes("//*[@class='bar']").height | Should -Be 100, 200, 300
        Get-Legend $page.Svg | Should -Contain 'Whole pool, 90.0 %'
    }

    It 'draws the horizon rays through the tops of the ridges' {
        $page = Get-PathGeometry -TerrainProfile $Ridges -TxHeight 30 -RxHeight 20 -WarningAction Ignore | Get-Page
        $marks = $page.Svg.SelectNodes("//*[@class='horizon']")
        foreach ($pair in @(0, 1), @(1, 8)) {
            $marks[$pair[0]].cx - $page.Plot.x | Assert-Near ($page.Spots[$pair[1]].X * $page.Plot.width) 0.2
            $marks[$pair[0]].cy - $page.Plot.y | Assert-Near ($page.Spots[$pair[1]].Y * $page.Plot.height) 0.2
        }
    }

    It 'cuts an antenna pattern through its main lobe' {
        $gains = foreach ($azimuth in 0, 90, 180, 270) { foreach ($elevation in 10, 30, 50) { @{ AzimuthDeg = $azimuth; ElevationDeg = $elevation; GainDbi = 12 - [Math]::Abs($azimuth - 90) / 10 - [Math]::Abs($elevation - 30) / 5 } } }
        (Get-Legend ($gains | Get-Svg)) -join ' ' | Should -Be 'Gain: up to 12.0 dBi, cut at azimuth 90° and elevation 30°'
    }

    It 'keeps the user''s text as text' {
        $text = '</script><b>&amp; {{data}} a_{b}'
        $rows = $text, "bell`a" | ForEach-Object { @{ Name = $_; DistanceKm = 1; LossDb = 1 } }
        ($rows | Get-Svg @{ Title = $text }).svg.title | Should -BeExactly $text
        ($rows | Get-Page @{ Title = $text }).Spots.Label | Should -BeExactly $text, 'bell '
        Get-Content TestDrive:/chart.html -Raw | Should -Not -Match '<b>|https?://(?!www\.w3\.org/2000/svg)'
    }

    It 'draws the README''s pictures by the example script' {
        $files = & "$Root/docs/examples/ReadmePictures.ps1" -Folder $TestDrive -Step 45 3>$null
        $files.ForEach{ ([xml](Get-Content $_ -Raw)).svg.title } | Should -Be $files.ForEach{ ([xml](Get-Content "$Root/docs/images/$($_.Name)" -Raw)).svg.title }
        $files.Name | Should -Be 'reliability.svg', 'coverage.svg', 'groundwave.svg'
    }

    It 'obeys -Chart' {
        (Get-HfReliability @Circuit -Frequency 7, 14 -Service Ssb | Get-Svg @{ Chart = 'Muf' }).SelectNodes("//*[@class='curve']").Count | Should -Be 3
    }

    It 'says which view an SVG file holds' {
        Get-HfCoverage @Grid -From '0,0' -Step 90 -UtcHour 3, 4 -Frequency 14 | Export-PropagationChart TestDrive:/one.svg 3>&1 | Should -BeLike "*'03 UTC, 14 MHz'*"
    }

    It 'opens the file with -Show' -Skip:(-not $IsLinux) {
        $folder = (New-Item TestDrive:/desktop -ItemType Directory).FullName
        Set-Content "$folder/xdg-open" "#!/bin/sh`necho `"`$1`" > '$folder/draft' && /bin/mv '$folder/draft' '$folder/opened'"
        [IO.File]::SetUnixFileMode("$folder/xdg-open", 'UserRead, UserExecute')
        Use-Environment @{ PATH = $folder; TMPDIR = $folder } { New-Cell 0 7 50 | Export-PropagationChart -Show }
        for ($i = 0; $i -lt 300 -and -not (Test-Path "$folder/opened"); $i++) { Start-Sleep -Milliseconds 100 }
        Get-Content (Get-Content "$folder/opened") -TotalCount 1 | Should -Be '<!DOCTYPE html>'
        Use-Environment @{ PATH = "$folder/none" } { New-Cell 0 7 50 | Export-PropagationChart TestDrive:/closed.svg -Show 3>&1 } | Should -BeLike '*no program*'
    }

    It 'refuses with <Id>, and leaves the old file alone' -ForEach @(
        @{ Id = 'FileExists'; Options = @{ Force = $false } }
        @{ Id = 'UnknownChart'; Options = @{ Chart = 'Pie' } }
        @{ Id = 'UnknownValue'; Options = @{ Value = 'Colour' } }
        @{ Id = 'ValueNotInResults'; Options = @{ Value = 'Snr' } }
        @{ Id = 'ValueNotUsed'; Options = @{ Value = 'Snr' }; Rows = @{ UtcHour = 0; FotMHz = 5 } }
        @{ Id = 'UnknownCriterion'; Options = @{ Criterion = 'Best' } }
        @{ Id = 'UnknownProjection'; Options = @{ Projection = 'Mercator' } }
        @{ Id = 'OptionNotUsed'; Options = @{ Projection = 'Azimuthal' } }
        @{ Id = 'OptionNotUsed'; Options = @{ Contour = $true } }
        @{ Id = 'LevelOutOfRange'; Options = @{ Level = 1..11 } }
        @{ Id = 'NoChartForResults'; Options = @{ Chart = 'Terrain' } }
        @{ Id = 'NoChartForResults'; Rows = @{ Colour = 'red' } }
        @{ Id = 'InvalidInputObject'; Rows = 'text' }
        @{ Id = 'MixedResults'; Rows = @{ DurationMinutes = 1; ProbabilityLonger = 0.5 }, @{ UtcHour = 0; FotMHz = 5 } }
        @{ Id = 'InvalidNumber'; Rows = @{ UtcHour = 0; FotMHz = 'high' } }
        @{ Id = 'InvalidNumber'; Rows = @{ UtcHour = 0; FotMHz = [double]::NaN } }
        @{ Id = 'UtcHourOutOfRange'; Rows = @{ UtcHour = 25; FotMHz = 5 } }
        @{ Id = 'NothingToDraw'; Rows = @{ UtcHour = 0; LufMHz = $null } }
        @{ Id = 'TooManyCases'; Rows = 1..7 | ForEach-Object { @{ Month = $_; UtcHour = 0; FotMHz = 5 } } }
    ) {
        $folder = New-Item "TestDrive:/$([guid]::NewGuid())" -ItemType Directory
        Set-Content "$folder/old.svg" 'old'
        $given, $piped = ($_.Options ?? @{}).Clone(), ($_.Rows ?? (New-Cell 0 7 50))
        $given.Force ??= $true
        Get-ErrorId { $piped | Export-PropagationChart "$folder/old.svg" @given } | Should -Be $Id
        Get-ChildItem $folder | Get-Content | Should -Be 'old'
    }

    It 'writes nothing with -WhatIf, with no results or to an unknown format' {
        New-Cell 0 7 50 | Export-PropagationChart TestDrive:/none.svg -WhatIf
        @() | Export-PropagationChart TestDrive:/none.svg 3>&1 | Should -BeLike 'No results*'
        Get-ErrorId { New-Cell 0 7 50 | Export-PropagationChart TestDrive:/none.png } | Should -Be 'UnknownFormat'
        Get-ChildItem TestDrive:/none* | Should -BeNullOrEmpty
    }
}

Describe 'Show-HfPrediction' {
    BeforeAll {
        $Cells = (New-Cell 6 7.1 99.6), (New-Cell 6 14.2 3), (New-Cell 18 7.1 45.2)
        function Use-Ansi([scriptblock] $Script) {
            $saved, $PSStyle.OutputRendering = $PSStyle.OutputRendering, 'Ansi'
            try { & $Script } finally { $PSStyle.OutputRendering = $saved }
        }
    }

    It 'prints a row for each hour and a column for each frequency, plain in a pipe' {
        Use-Environment @{ NO_COLOR = $null } { Use-Culture de-DE { $Cells | Show-HfPrediction | Select-Object -Skip 2 -First 3 } } | Should -BeExactly @(
            'UTC   MUF   FOT   7.1  14.2'
            ' 06               100     3'
            ' 18                45     -')
    }

    It 'has colours unless NO_COLOR is set' {
        $coloured = Use-Environment @{ NO_COLOR = $null } { Use-Ansi { $Cells | Show-HfPrediction | Out-String -Stream -Width 100 } }
        $plain = Use-Environment @{ NO_COLOR = '1' } { Use-Ansi { $Cells | Show-HfPrediction | Out-String -Stream -Width 100 } }
        $coloured[3] | Should -Match "`e\[48;5;220;38;5;16m  100 "
        $plain -join '' | Should -Not -Match "`e"
        ($coloured[3] -replace "`e\[[\d;]*m").TrimEnd() | Should -BeExactly $plain[3]
    }

    It 'leaves the colours out of a file' {
        $lines = Use-Environment @{ NO_COLOR = $null } { Use-Ansi { $Cells | Show-HfPrediction } }
        $lines > TestDrive:/redirected.txt
        $lines | Set-Content TestDrive:/set.txt
        (Get-Content TestDrive:/redirected.txt).TrimEnd() | Should -BeExactly (Get-Content TestDrive:/set.txt)
        Get-Content TestDrive:/set.txt -Raw | Should -Not -Match "`e"
    }

    It 'shows the numbers of the prediction within 100 columns' {
        $rows = Get-HfReliability @Circuit -UtcHour 12 -Frequency 2..30 -Service Ssb
        $lines = $rows | Show-HfPrediction -Value SnrDb
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 100
        $lines -like ' 12 *' | ForEach-Object { -split $_ | Select-Object -Skip 3 } | Should -Be $rows.SnrDb.ForEach{ [int]$_ }
        [double](-split ($lines -like ' 12 *')[0])[1] | Assert-Near $rows[0].OperationalMufMHz 0.05
    }

    It 'goes by the usable days, or with -Criterion Basic by the reliability, and says which MUF it shows' {
        $row = @{ UtcHour = 2; FrequencyMHz = 28; ReliabilityPercent = 92; UsablePercent = 0 }
        $usual, $basic = ($row | Show-HfPrediction), ($row | Show-HfPrediction -Criterion Basic)
        $usual[0], $basic[0] | Should -Be 'Usable days (%) by hour and frequency (MHz)', 'Reliability (%) by hour and frequency (MHz)'
        (-split $usual[3])[1], (-split $basic[3])[1] | Should -Be 0, 92
        $usual -like 'MUF is the operational MUF*' | Should -Not -BeNullOrEmpty
    }

    It 'refuses other results' {
        Get-ErrorId { Get-FadeDurationDistribution -Band MF | Show-HfPrediction } | Should -Be 'NoChartForResults'
    }
}
