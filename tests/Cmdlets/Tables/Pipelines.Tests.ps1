BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $PSDefaultParameterValues = @{ '*:WarningAction' = 'SilentlyContinue' }
}

Describe 'A table piped into <Command>' -ForEach @(
    @{
        Command = 'Get-HfReliability'
        Table   = 'Name;Tx Lat;Tx Lon;Rx Locator;Frequency (kHz);Power (kW);Month;Hour (UTC);SSN;Long path;Required SNR (dB)|A;51,5;-0,12;FN30as;14200;0,4;March;12:00;90;no;12,5'
        Typed   = @{ From = '51.5,-0.12'; To = 'FN30as'; Frequency = 14.2; Power = 400; Month = 3; UtcHour = 12; SunspotNumber = 90; RequiredSnr = 12.5 }
    }
    @{
        Command = 'Get-RadioNoise'
        Table   = 'Name,Lat,Lon,Freq,Date,Hour|A,33.9S,151.2E,7.1,21 Mar 2026,6'
        Typed   = @{ Position = '-33.9,151.2'; Frequency = 7.1; Time = '2026-03-21 06:00' }
    }
    @{
        Command = 'Get-GroundwaveField'
        Table   = 'name,frequency_khz,distance (m),Conductivity (mS/m),Permittivity,Tx height [km]|A,693,40000,3,22,0.01'
        Typed   = @{ Frequency = 0.693; Distance = 40; Conductivity = 0.003; Permittivity = 22; TxHeight = 10 }
    }
    @{
        Command = 'Get-TroposcatterLoss'
        Table   = 'Name;Distance;Frequency (GHz);Tx gain (dBi);Rx gain (dBi);Climate;Percent|A;250;2;40;40;ContinentalTemperate;99,9%'
        Typed   = @{ Distance = 250; Frequency = 2000; TxGain = 40; RxGain = 40; Climate = 'ContinentalTemperate'; Percent = 99.9 }
    }
) {
    BeforeAll {
        Set-Content TestDrive:/cases.csv $Table.Split('|')
        $Piped = Import-PropagationCase TestDrive:/cases.csv | & $Command
    }

    It 'gives what the typed command gives, with the name' {
        $expected = & $Command @Typed
        $Piped.Name | Should -Be 'A'
        $Piped | Select-Object $expected.PSObject.Properties.Name | ConvertTo-Json | Should -BeExactly ($expected | ConvertTo-Json)
    }

    It 'gives results that come back from <_> as they were' -ForEach 'csv', 'xlsx', 'json' {
        $results = $Piped | Select-Object * -ExcludeProperty Date, Year
        $results | Export-PropagationResult "TestDrive:/results.$_"
        Import-PropagationCase "TestDrive:/results.$_" | ConvertTo-Json | Should -BeExactly ($results | ConvertTo-Json)
    }
}

Describe 'Get-SunspotNumber piped into Get-HfMuf' {
    It 'hands on the converted number, the month and the circuit' {
        $result = [pscustomobject]@{ Name = 'A'; From = 'IO91wm'; To = 'FN30as'; Month = 3 } | Get-SunspotNumber -Version2 100 | Get-HfMuf -UtcHour 12
        $result.Name | Should -Be 'A'
        $result.BasicMufMHz | Should -Be (Get-HfMuf -From IO91wm -To FN30as -Month 3 -SunspotNumber 70 -UtcHour 12).BasicMufMHz
    }
}
