# The files that the cases read. All are made up.

function New-Workspace([string] $Folder) {
    $job = 'Path.L_tx.lat 40.4', 'Path.L_tx.lng -3.7', 'TXAntFilePath "ISOTROPIC"', 'RXAntFilePath "ISOTROPIC"',
    'SE.lat 52', 'NW.lat 52', 'NW.lng 0', 'SE.lng 12', 'lnginc 1', 'Path.month 3', 'Path.hour 14', 'Path.SSN 90',
    'Path.txpower 0', 'Path.BW 500', 'Path.SNRr 6', 'Path.ManMadeNoise "RURAL"', 'RptFileFormat "RPT_D | RPT_E"'
    $deck = 'TIME         14   14    1    1', 'MONTH      2026 3.00', 'SUNSPOT     90.', 'CIRCUIT   51.50N     0.12W    40.70N    74.00W  S     0',
    'SYSTEM       5. 150. 0.10  80. 38.0'
    $check = 'Id,Command,Property,Expected,Tolerance,Band,Threshold,Duration', 'first,Get-FadeDurationDistribution,ProbabilityLonger,0.5,0.01,LF,Median,5'
    $measured = 'From,To,Frequency,Month,UtcHour,SunspotNumber,MeasuredDbuVm,Other', 'IN80,IN82,4.2,3,14,90,25,20', 'IN80,IN82,4.2,3,22,90,5,9'
    $season = ' 9500 1800 2000 37                             NOR  100 225       0 146 1234567 251026 280327 D       Spa        AAA ONE ONE     1',
    ' 9505 1900 2100 37NW                           WES  250 185       0 146 23456   251026 280327 D       Spa        BBB TWO TWO     2',
    ' 9500 1800 1900 37NE                           WES  250 165       0 146 23456   251026 280327 D       Spa        BBB SIX SIX     3'
    $season += $season[2].Replace('1800 1900', '1900 2000').Replace('     3', '     4').PadRight(151) + '!IRDR!'
    $files = @{
        'season/B26.txt'     = $season
        'season/quiet.txt'   = $season[0]
        'season/site.txt'    = 'NOR North                          AAA 52N30 013E20', 'WES West                           BBB 51N00 002W30'
        'elsewhere/site.txt' = 'NOR North                          AAA 58N30 013E20', 'WES West                           BBB 54N00 002W30'
        'ratios.csv'         = 'Wanted,Unwanted,OffsetKHz,ProtectionRatioDb', 'Am,Am,0,37', 'Am,Am,5,34', 'Am,Am,10,20', 'Ssb,Ssb,0,40', 'Ssb,Ssb,5,35'
        'strait.csv'         = 'Distance (km),Height (m)', '0,120', '6.5,260', '15,0', '30,150'
        'bare.txt'           = '0 120', '6.5 260', '15 0'
        'ridge.csv'          = 'Distance (km),Height (m)', '0,20', '6,460', '12,50'
        'forecast.txt'       = '2131 03 2131.204 : 20.0 6.0', '2131 04 2131.286 : 22.0 7.0', '2132 03 2132.204 : 31.0 8.0'
        'later.txt'          = '2131 03 2131.204 : 25.0 6.0'
        'mixed.csv'          = 'Name;Note,Id', 'A;b,c'
        'cases.csv'          = 'Call;Frequency;Distance;INFO', 'Zoë;7,125;1,5;i'
        'patterns/flat.11'   = 'Flat', 3, 5, 11, 0, ('0 ' * 91)
        'patterns/other.11'  = 'Other', 3, 8, 11, 0, ('0 ' * 91)
        'job.in'             = $job + 'Path.frequency 14.2'
        'other.in'           = $job + 'Path.frequency 9.5'
        'deck.dat'           = $deck + 'FREQUENCY 14.20', 'EXECUTE'
        'other.dat'          = $deck + 'FREQUENCY 18.10', 'EXECUTE'
        'list.cir'           = ' Madrid 40N24 3W42<>Berlin 52N30 13E24', '2 30 default/isotrope 6.0 0.0 5.0'
        'checks.csv'         = $check + 'second,Get-FadeDurationDistribution,ProbabilityLonger,0.33,0.01,MF,Median,5'
        'more-checks.csv'    = $check
        'measured.csv'       = $measured
        'more-measured.csv'  = $measured + 'IN80,IN82,5.5,3,14,90,15,12'
        'home/TropoClim.txt' = (0..359).ForEach({ " $($_ -lt 79 ? 6 : 4)" * 720 })
        'home/N050.TXT'      = (0..120).ForEach({ "$(300 + $_) " * 241 })
        'home/DN50.TXT'      = (0..120).ForEach({ '40.5 ' * 241 })
    }
    $files += @{
        'soundings.csv'      = 'Position,Time,FoF2MHz', '47N 4E,2026-03-21 13:00,11.5', '50N 9E,2026-03-21 13:00,11.1', '50N 9E,2026-03-21 14:00,11'
        'more-soundings.csv' = 'Time,FoF2MHz,Position', '2026-03-21 14:00,6.5,44N 4E'
        'unplaced.csv'       = 'Time,FoF2MHz', '2026-03-21 14:00,6.5'
        'kp.json'            = '[{"time_tag":"2026-03-21T09:00:00","kp":5.67},{"time_tag":"2026-03-21T12:00:00","kp":7}]'
        'more-kp.json'       = '[{"time_tag":"2026-03-21T09:00:00","kp":2}]'
        'drap.txt'           = @('# Product Valid At : 2026-03-21 14:00 UTC') + (0..89).ForEach({ "$(89 - 2 * $_) |" + ' 30.0' * 90 })
    }
    $files += $FamilyFiles
    foreach ($name in 'season', 'elsewhere') {
        $files["$name/antenna.txt"], $files["$name/cirafp.911"] = '146 AHR(S)2/2/0.5', @('37NW40N  4W1   1', '37NE37N  3E1   2')
    }
    foreach ($name in 'home', 'patterns', 'tiles', 'season', 'elsewhere') { $null = [IO.Directory]::CreateDirectory("$Folder/$name") }
    foreach ($name in $files.Keys) { [IO.File]::WriteAllLines("$Folder/$name", [string[]] $files[$name]) }
    [IO.File]::WriteAllBytes("$Folder/tiles/N51E001.hgt", [byte[]]::new(2 * 1201 * 1201))
    [pscustomobject]@{ Call = 'A'; Frequency = 7.125 } | Export-PropagationResult "$Folder/cases.xlsx"
}

# Works in the folder, with its own maps installed, until Exit-Workspace.
function Enter-Workspace([string] $Folder) {
    New-Workspace $Folder
    Push-Location $Folder
    $script:UserFolder, $env:ITU_PROPAGATION_HOME = $env:ITU_PROPAGATION_HOME, "$Folder/home"

    # This takes the warning about the built-in model, which comes only once.
    $null = Get-RadioNoise IO91 7 -UtcHour 0 3>$null
}

function Exit-Workspace {
    $env:ITU_PROPAGATION_HOME = $script:UserFolder
    Pop-Location
}
