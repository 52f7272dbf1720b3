BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    $savedHome = $env:ITU_PROPAGATION_HOME
    $place = @{ Position = '51.5,-0.6'; Ionosphere = 'Daily' }

    function Get-Warning([scriptblock] $Script) {
        $WarningPreference = 'Continue'
        (& $Script 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }).Message -join "`n"
    }

    # Made-up feeds that end at noon on a day: three days of one Kp, a day of forecast, 30 days of flux and an M5 flare.
    function New-Mirror([datetime] $Day, [double] $Kp) {
        $folder = New-Item -ItemType Directory "$TestDrive/$(New-Guid)"
        $observed = (-20..3).ForEach({ '["{0:yyyy-MM-dd HH:mm:ss}.000","{1}","0","8"]' -f $Day.AddHours(3 * $_), "$Kp" })
        $forecast = (3..11).ForEach({ '{{"time_tag":"{0:s}","kp":1.0,"observed":"predicted","noaa_scale":null}}' -f $Day.AddHours(3 * $_) })
        $xrays = foreach ($band in '0.05-0.4nm', '0.1-0.8nm') {
            '{{"time_tag":"{0:s}Z","flux":{1},"energy":"{2}"}}' -f $Day.AddMinutes(715), ($band -eq '0.1-0.8nm' ? '5e-5' : '9e-4'), $band
        }
        Set-Content "$folder/noaa-planetary-k-index.json" "[[`"time_tag`",`"Kp`",`"a_running`",`"station_count`"],$($observed -join ',')]"
        Set-Content "$folder/noaa-planetary-k-index-forecast.json" "[$($forecast -join ',')]"
        Set-Content "$folder/xrays-6-hour.json" "[$($xrays -join ',')]"
        Set-Content "$folder/daily-solar-indices.txt" (@(':Product: DSD.txt', '#') + (-30..-1).ForEach({ '{0:yyyy MM dd}  145.4  99  0' -f $Day.AddDays($_) }))
        $folder.FullName
    }

    function Update-From([string] $Folder, [hashtable] $Options = @{}) { Use-LoopbackServer $Folder { Update-SpaceWeather -Uri $args[0] @Options } }
}

AfterAll { $env:ITU_PROPAGATION_HOME = $savedHome }

Describe 'Downloaded space weather' {
    BeforeAll {
        $env:ITU_PROPAGATION_HOME = "$TestDrive/home"
        $downloads = Update-From (New-Mirror 2024-05-11 7)
        $history = $downloads[0].Path
    }

    It 'is shown from both layouts, with an observation in place of its forecast' {
        $downloads.Feed | Should -Be 'Kp', 'KpForecast', 'Flux', 'Xray'
        $morning, $afternoon = Get-SpaceWeather -Time '2024-05-11 10:00', '2024-05-11 13:00'
        $morning.Kp, $morning.Ap, $morning.Status, $morning.StormScale, $morning.PeakXrayClass | Should -Be 7, 132, 'Observed', 'G3', 'M5.0'
        $afternoon.Kp, $afternoon.Status | Should -Be 1, 'Forecast'
    }

    It 'goes into a daily prediction by itself, and into no monthly one' {
        $layer = Get-IonosphereParameter @place -Time '2024-05-11 12:00'
        $layer.ApValues | Should -Be ((@(132) * 12 + 4) -join ';')
        $layer.XrayFluxWm2 | Should -Be 5e-5
        $layer.SunspotNumber | Assert-Near 100 0.01
        $layer.IonosphereSource | Should -Match "NOAA's Kp, observed to 2024-05-11 12:00"
        (Get-IonosphereParameter @place -Time '2024-05-11 18:00').ApAgeHours | Should -Be 6
        (Get-IonosphereParameter @place -Time '2024-05-11 12:00' -Ap 0).StormFactor | Should -Be 1
        (Get-IonosphereParameter '51.5,-0.6' -Time '2024-05-11 12:00').ApValues | Should -BeNullOrEmpty
    }

    It 'travels with a result, and is looked up again for another time' {
        $layer = Get-IonosphereParameter @place -Time '2024-05-11 12:00'
        (Use-Environment @{ ITU_PROPAGATION_HOME = "$TestDrive/elsewhere" } { $layer | Get-IonosphereParameter }).FoF2MHz | Should -Be $layer.FoF2MHz
        $later = $layer | Get-IonosphereParameter -Time '2024-05-11 15:00'
        $later.ApValues | Should -BeLike '*132;4;4'
        $later.XrayFluxWm2 | Should -BeNullOrEmpty
    }

    It 'warns when it is stale' {
        Get-Warning { Get-IonosphereParameter @place -Time '2024-05-11 12:00' } | Should -Not -Match 'stale'
        Get-Warning { Get-IonosphereParameter @place -Time '2024-05-12 06:00' } | Should -Match 'an old forecast'
        $warnings = Get-Warning { Get-IonosphereParameter @place -Time '2024-06-20 12:00' }
        'Kp is stale', 'X-rays are stale', 'flux is stale' | ForEach-Object { $warnings | Should -Match $_ }
        Get-Warning { Get-SpaceWeather } | Should -Match 'stale'
    }

    It 'is kept as it was when a feed is <Name>' -ForEach @(
        @{ Name = 'cut'; File = 'xrays-6-hour.json'; Text = '[{"time_tag":"2024-05-20T00:00:00Z","flux":1e' }
        @{ Name = 'empty'; File = 'noaa-planetary-k-index.json'; Text = '[]' }
        @{ Name = 'cut in a line'; File = 'daily-solar-indices.txt'; Text = '2024 05 19  14' }
        @{ Name = 'a web page'; File = 'daily-solar-indices.txt'; Text = '<html>Busy</html>' }
        @{ Name = 'out of range'; File = 'noaa-planetary-k-index.json'; Text = '[{"time_tag":"2024-05-20T00:00:00","Kp":12}]' }
    ) {
        $before, $mirror = (Get-Content $history -Raw), (New-Mirror 2024-05-20 2)
        Set-Content "$mirror/$File" $Text
        Get-ErrorId { Update-From $mirror } | Should -Be DownloadFailed
        Get-ErrorId { Get-SpaceWeather "$mirror/$File" } | Should -Be InvalidSpaceWeather
        Get-Content $history -Raw | Should -BeExactly $before
    }

    It 'grows into a history' {
        $null = Update-From (New-Mirror 2024-05-13 2)
        (Get-SpaceWeather -Time '2024-05-09 12:00', '2024-05-11 13:00', '2024-05-13 09:00').Kp | Should -Be 7, 2, 2
        (Get-IonosphereParameter @place -Time '2024-05-13 12:00').SunspotSource | Should -Be "NOAA's flux, 32 days to 2024-05-12"
    }

    It 'replaces a damaged history only with -Force, and keeps a copy' {
        Add-Content $history 'Kp,2024-'
        $mirror = New-Mirror 2024-05-20 2
        Get-ErrorId { Get-IonosphereParameter @place -Time 2024-05-11 } | Should -Be InvalidSpaceWeather
        Get-ErrorId { Update-From $mirror } | Should -Be InvalidSpaceWeather
        (Update-From $mirror @{ Force = $true }).Count | Should -Be 4
        Get-Content "$history.damaged" -Tail 1 | Should -Be 'Kp,2024-'
    }

    It 'is missed with a remedy' {
        Use-Environment @{ ITU_PROPAGATION_HOME = "$TestDrive/elsewhere" } { Get-ErrorId { Get-SpaceWeather } } | Should -Be NoSpaceWeather
    }
}

Describe 'Import-IonosondeData' {
    It 'reads the text of GIRO with the location <Location>' -ForEach @(
        @{ Location = 'GEO -22.7N 315.0E' }, @{ Location = 'GEO ( 22.7 S 315.0 E )' }
    ) {
        Set-Content "$TestDrive/giro.txt" "# Location: $Location, URSI-Code XX123 EXAMPLE", '#Time  CS  foF2 QD  MUF(D) QD  foEs QD',
        '2026-03-21T11:30:00.000Z 999  8.000 // 24.800 //  --- __', '2026-03-21T11:45:00.000Z  -1  --- __  --- __  3.30 //'
        $sounding = Import-IonosondeData "$TestDrive/giro.txt" -WarningVariable said
        $sounding.Station, $sounding.Position, $sounding.Time, $sounding.Confidence | Should -Be 'XX123', '-22.7,-45', '2026-03-21T11:30:00Z', 100
        $sounding.M3000F2 | Assert-Near 3.1 1e-9
        "$said" | Should -Match 'no foF2.*line 4'
    }

    It 'reads the JSON of KC2G, without a MUF that cannot be one' {
        $station = '"station":{"code":"XX1","latitude":"50.0","longitude":"355.5"},"time":"2026-03-21T12:00:01","cs":-1.0,"fof2":8.0'
        Set-Content "$TestDrive/kc2g.json" "[{$station,`"mufd`":null,`"md`":`"3.2`"},{$station,`"mufd`":3.1,`"md`":null}]"
        $good, $odd = Import-IonosondeData "$TestDrive/kc2g.json" -WarningVariable said
        $good.Position, $good.M3000F2, $good.Confidence, $odd.M3000F2 | Should -Be '50,-4.5', 3.2, $null, $null
        "$said" | Should -Match 'impossible'
    }

    It 'reads a table, keeps its other columns, and goes on after a bad row' {
        Set-Content "$TestDrive/table.csv" 'Lat;Lon;Date;Time;foF2 (kHz);Note', '50,5;4;2026-03-21;25:61;7000;bad', '50,5;4;2026-03-21;12:15;7250;good'
        $sounding = Import-IonosondeData "$TestDrive/table.csv" -ErrorVariable failed -ErrorAction SilentlyContinue
        $sounding.Position, $sounding.Time, $sounding.FoF2MHz, $sounding.Note | Should -Be '50.5,4', '2026-03-21T12:15:00Z', 7.25, 'good'
        "$failed" | Should -Match 'line 2'
    }

    It 'refuses a file of another kind' {
        Set-Content "$TestDrive/other.csv" 'Name,Frequency', 'A,7'
        Get-ErrorId { Import-IonosondeData "$TestDrive/other.csv" } | Should -Be InvalidSounding
    }
}

Describe 'Measure-PredictionError' {
    BeforeAll { $env:ITU_PROPAGATION_HOME = "$TestDrive/elsewhere" }

    It 'keeps the scored sounding from its own prediction' {
        $rows = 'Position,Time,FoF2MHz', '50N 5W,2026-03-21 11:00,9.6', '50N 5E,2026-03-21 12:00,9.9' | ConvertFrom-Csv
        $expected = (Get-IonosphereParameter '50N 5E' -Time $rows[1].Time -SunspotNumber 75 -Sounding $rows[0]).FoF2MHz - 9.9
        ($rows | Measure-PredictionError -SunspotNumber 75 -LeaveOut -GroupBy UtcHour)[1].Mean | Assert-Near $expected 1e-9
        ($rows[1] | Measure-PredictionError -SunspotNumber 75 -Sounding $rows -HoursAhead 1).Mean | Assert-Near $expected 1e-9
    }

    It 'scores WSPR spots in their own units, and warns of what a log lacks' {
        Set-Content "$TestDrive/spots.csv" 'Utc,TxGrid,RxGrid,FrequencyMHz,PowerDbm,SnrDb', '2026-03-21T12:02Z,IO91,IN80,14.097,30,-12'
        $snrDb = (Get-HfReliability IO91 IN80 14.097 -Time '2026-03-21 12:00' -SunspotNumber 75 -Power 1W -Bandwidth 2500).SnrDb
        (Measure-PredictionError "$TestDrive/spots.csv" -SunspotNumber 75 -WarningVariable said).Mean | Assert-Near ($snrDb + 12) 1e-9
        "$said" | Should -Match 'only the signals that were decoded'
        (Import-PropagationCase "$TestDrive/spots.csv" | Measure-PredictionError -SunspotNumber 75).Mean | Assert-Near ($snrDb + 12) 1e-9
    }
}
