# The cases and values of antennas and other programs' jobs. Cases.ps1 says what they are for.

$Cases += & {
    $gains = { $input | Get-HfAntennaGain -Frequency 9 -Elevation 0, 20 -Azimuth 10 }
    Case New-HfAntenna vee @{ Type = 'InvertedVee'; Height = '9m' } -Then $gains
    Case New-HfAntenna curtain @{ Type = 'HR'; Dimensions = '4/4/0.5'; Conductivity = 0.004; Permittivity = 10 } -Then $gains
    Case New-HfAntenna yagi @{ Type = 'Yagi' } -Then $gains -Only Elements
    Case Import-HfAntenna plain @{ Path = 'patterns/flat.11' } -Then $gains
    Case Get-HfAntennaGain plain @{ Antenna = 'HR 4/4/0.5 design=10'; Frequency = 9; Elevation = 9 }
    Case Get-HfAntennaGain peak @{ Antenna = 'Dipole height=12m'; Frequency = 9; Peak = $true }
    Case Invoke-IturHfPropJob objects @{ Path = 'job.in' }
    Case Import-VoacapDeck plain @{ Path = 'deck.dat' } -Then { $input | Get-HfReliability }
    Case Import-VoacapDeck batch @{ Path = 'list.cir' } -Only Bandwidth
}

$Values += @{
    Dimensions = '2/2/1'; Height = '14m'; Length = '13m'; Angle = 100; Elements = 5; Slew = 15; DesignFrequency = 7; Loss = 2; Floor = 40, -3; Elevation = 25
    'Import-HfAntenna/Path' = 'patterns/other.11'; 'Invoke-IturHfPropJob/Path' = 'other.in'; 'Import-VoacapDeck/Path' = 'other.dat'; OutFile = 'report.txt'
}

# A batch list names no month or frequency, which the next command gives.
$Followers['Import-VoacapDeck'] = @{ Command = 'Get-HfReliability'; Arguments = @{ Frequency = 14.2; Month = 3; UtcHour = 14; SunspotNumber = 90 } }
