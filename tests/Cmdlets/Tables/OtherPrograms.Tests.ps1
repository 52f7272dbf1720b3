BeforeAll {
    . $PSScriptRoot/../Common.ps1
    $WarningPreference = 'SilentlyContinue'
    Push-Location $TestDrive
    $March = @{ Month = 3; SunspotNumber = 90; UtcHour = 12 }

    # A workbook of two rows, as XlsxWriter leaves it.
    function New-Workbook([string] $Name, [string[]] $Titles, [string] $Cells) {
        $links = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
        $header = -join $Titles.ForEach({ "<c t='inlineStr'><is><t>$_</t></is></c>" })
        $parts = @{
            'xl/_rels/workbook.xml.rels' = "<Relationships><Relationship Id='a' Type='$links/worksheet' Target='s.xml'/><Relationship Type='$links/styles' Target='f.xml'/></Relationships>"
            'xl/workbook.xml'            = "<workbook xmlns:r='$links'><sheets><sheet name='S' r:id='a'/></sheets><calcPr fullCalcOnLoad='1'/></workbook>"
            'xl/f.xml'                   = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 `"kW`"'/></numFmts><cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>"
            'xl/s.xml'                   = "<worksheet><sheetData><row>$header</row><row>$Cells</row></sheetData></worksheet>"
        }
        $zip = [IO.Compression.ZipFile]::Open("$TestDrive/$Name", 'Create')
        foreach ($part in $parts.Keys) {
            $writer = [IO.StreamWriter]::new($zip.CreateEntry($part).Open())
            $writer.Write($parts[$part])
            $writer.Dispose()
        }
        $zip.Dispose()
    }
}

AfterAll { Pop-Location }

Describe 'A workbook' {
    It 'gives the unit and the time of day that its cells show' {
        New-Workbook shown.xlsx Power, UtcHour "<c s='1'><v>1.5</v></c><c s='2'><v>46102.75</v></c>"
        $case = Import-PropagationCase shown.xlsx
        $case.PowerW, $case.UtcHour | Should -Be 1500, 18
    }

    It 'refuses a formula that was never calculated, under the title <_>' -ForEach 'SSN', 'Frequency' {
        New-Workbook "$_.xlsx" Month, $_ '<c><v>3</v></c><c><f>128*0.7</f><v>0</v></c>'
        $name = "$_.xlsx"
        { Import-PropagationCase $name -ErrorAction Stop } | Should -Throw '*never calculated*'
    }
}

Describe 'A table' {
    It 'may have Tx and Rx above Lat and Lon, and a unit both in a title and below it' {
        Set-Content two.csv ',Tx,,Rx,,', 'Name,Lat,Lon,Lat,Lon,Frequency (kHz)', ',,,,,kHz', 'A,51.5,-0.12,40.7,-74,7100'
        $case = Import-PropagationCase two.csv
        $case.From, $case.To, $case.FrequencyMHz | Should -Be '51.5,-0.12', '40.7,-74', 7.1
    }

    It 'takes longitudes that run to 360' {
        Set-Content east.csv 'Lat,Lon', '1,255.5', '2,10', '3,359'
        (Import-PropagationCase east.csv).Longitude | Should -Be -104.5, 10, -1
    }

    It 'takes a date with its time under the title <Title>' -ForEach @{ Title = 'Utc'; When = @{} }, @{ Title = 'UtcHour'; When = @{ Month = 10 } } {
        Set-Content instant.csv "$Title,From,To", '2024-10-31T14:10Z,IO91,FN30'
        $muf = Import-PropagationCase instant.csv | Get-HfMuf -SunspotNumber 90 @When
        $muf.Month, $muf.UtcHour | Should -Be 10, 14
    }

    It 'reads 15 as a quarter past midnight among times like 1800, and an S/N in dB-Hz' {
        Set-Content clock.csv 'UtcHour,Required SNR (dB-Hz)', '15,38', '1800,10dB'
        $results = Import-PropagationCase clock.csv | Get-HfReliability IO91 FN30 14 -Month 3 -SunspotNumber 90 -Bandwidth 1000
        $results.UtcHour | Should -Be 0, 18
        $results.RequiredSnrDb | Should -Be 8, 10
    }
}

Describe 'The lists and logs of other programs' {
    It 'predicts a WSPR spot at its own time and power' {
        Set-Content spots.csv '5012345678,1675260480,RX1AAA,FN30as,-18,14.097134,TX1BBB,IO91wm,20,0,5570,288,14,2.5.4,1'
        Set-Content live.csv 'time,rx_sign,rx_loc,tx_sign,frequency,power', '2023-02-01 14:08:00,RX1AAA,FN30as,TX1BBB,14097134,20'
        $spot = Import-PropagationCase spots.csv | Get-HfReliability -SunspotNumber 90
        $typed = Get-HfReliability IO91wm FN30as 14.097134 -Month 2 -UtcHour 14 -SunspotNumber 90 -Power 0.1 -Service Wspr
        $spot.SnrDb | Assert-Near $typed.SnrDb 1e-9
        $spot.MeasuredSnrDb, $spot.TxCall | Should -Be -18, 'TX1BBB'
        $live = Import-PropagationCase live.csv
        $live.FrequencyMHz | Assert-Near 14.097134 1e-9
        $live.PowerW | Assert-Near 0.1 1e-9
    }

    It 'makes a listed station the far end: <Name>' -ForEach @(
        @{ Name = 'gateways.json'; Text = '{"Gateways":[{"Callsign":"A","Latitude":40.75,"Longitude":-74,"GatewayChannels":[{"Gridsquare":"FN30","Frequency":14105000}]}]}' }
        @{ Name = 'systable.conf'; Text = 'stations = (', '{ id = 1; lat = 40.75; lon = -74.0; frequencies = ( 14105.0 ); name = "A"; } );' }
    ) {
        Set-Content $Name $Text
        $result = Import-PropagationCase $Name | Get-SkywaveFieldStrength -From IO91 @March
        $result.FieldStrengthDbuVm | Assert-Near (Get-SkywaveFieldStrength IO91 '40.75,-74' 14.105 @March).FieldStrengthDbuVm 1e-9
    }

    It 'reads EiBi''s schedule with its hours, or under its own titles if those are renamed' {
        Set-Content sked.csv 'kHz:75;Time(UTC):93;Days:59;ITU:49;Station:201;Lng:49;Target:62;Remarks:135;P:35;Start:60;Stop:60;', '9500;2330-0100;;AAA;One;E;Eu;x;1;;;'
        $row = Import-PropagationCase sked.csv
        @($row.Name, $row.FrequencyMHz) + $row.UtcHour | Should -Be 'One', 9.5, 23, 0
        (Import-PropagationCase sked.csv -Rename @{ 'kHz:75' = 'Frequency (kHz)' }).'Station:201' | Should -Be 'One'
    }

    It 'names a file that is for another command' {
        Set-Content deck.dat 'TIME         14   14    1    1', 'CIRCUIT   51.50N     0.12W    40.70N    74.00W  S     0', 'EXECUTE'
        Get-ErrorId { Import-PropagationCase deck.dat } | Should -Be NotATable
        { Import-TerrainProfile deck.dat -ErrorAction Stop } | Should -Throw '*a deck of VOACAP*Import-VoacapDeck*'
    }
}

Describe 'A long terrain profile' {
    It 'is left out of a worksheet of results, with a warning, but not out of its own' {
        Set-Content long.txt ('4000,25' + ',123.456' * 4001)
        $terrain = Import-TerrainProfile long.txt
        $loss = $terrain | Get-TroposcatterLoss -TxHeight 20 -RxHeight 20 -Frequency 2000 -Climate 5
        $loss | Export-PropagationResult loss.xlsx -WarningVariable warned
        "$warned" | Should -Match 'too long for a worksheet'
        (Import-PropagationCase loss.xlsx).LossDb | Assert-Near $loss.LossDb 1e-9
        Get-ErrorId { $terrain | Export-PropagationResult terrain.xlsx } | Should -Be TableTooLarge
    }
}
