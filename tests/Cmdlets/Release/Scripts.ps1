# Scripts as a user of release 1.0 would write them. Write-Release.ps1 ran them with that release, and
# Release.Tests.ps1 runs them with this build. They run in the folder Stored, with the built-in HF model.

$March = @{ Month = 3; UtcHour = 14; SunspotNumber = 90 }
$Circuit = $March + @{ From = '40.4,-3.7'; To = '52.5,13.4' }
$Ridges = '0 120; 6 260; 15 40; 33 310; 51 80; 69 30; 96 280; 105 150'
$Net = @(
    [pscustomobject]@{ Name = 'North'; From = 'JO62'; To = 'JO99'; Power = '200W' }
    [pscustomobject]@{ Name = 'South'; From = 'IN80'; To = 'JN18'; Power = '300W' }
)

# One result of each family, which is stored in every format beside the user's own columns. Next takes the
# stored row on. Other changes an input, so that the Outputs of the stored row no longer hold.
$OwnColumns = [ordered]@{ Operator = 'Zoë "Z"; Müller, Jr.'; Ticket = 'A-007' }
$Families = [ordered]@{
    muf          = @{
        Make    = { Get-HfMuf @Circuit -Power 400W -TxAntenna 'Dipole height=19m design=14' }
        Next    = { $input | Get-HfReliability -Frequency 11.5 }
        Other   = { $input | Get-RadioNoise -Position IO91 -Frequency 7 -UtcHour 2 }
        Outputs = 'BasicMufMHz', 'OperationalMufMHz', 'FotMHz'
    }
    reliability  = @{
        Make    = {
            $station = @{ Power = '1.5kW'; TxAntenna = 'HR 2/2/0.5'; TxBearing = 50; RxAntenna = 'Whip' }
            Get-HfReliability @Circuit @station -Frequency 11.525 -Service Cw -Noise Rural -Method P533-14
        }
        Next    = { $input | Get-HfReliability }
        Other   = { $input | Get-SkywaveFieldStrength -Frequency 7.1 }
        Outputs = 'SnrDb', 'ReliabilityPercent', 'SnrAtPercentDb', 'FieldStrengthDbuVm'
    }
    noise        = @{
        Make    = { Get-RadioNoise '52.5,13.4' 7.125 -Month 3 -UtcHour 14 -Noise QuietRural -Bandwidth 500 }
        Next    = { $input | Get-RadioNoise }
        Other   = { $input | Get-IonosphereParameter -UtcHour 2 -SunspotNumber 90 }
        Outputs = 'AtmosphericDb', 'TotalDb', 'NoisePowerDbW'
    }
    groundwave   = @{
        Make    = { Get-GroundwaveField 693kHz 80.5 -Power 50kW -Ground WetGround -RxHeight 10 }
        Next    = { $input | Get-GroundwaveField }
        Other   = { $input | Get-GroundType -Frequency 1.2 }
        Outputs = 'BasicLossDb', 'PhaseLagDeg', 'ReceivedPowerDbW'
    }
    night        = @{
        Make    = { Get-NightSkywaveField 0.999 -From '40.4,-3.7' -To '48.3,2.9' -Date 2026-12-21 -UtcHour 19 -Power 20kW }
        Next    = { $input | Get-CompositeField -Groundwave 45 }
        Other   = { $input | Get-CompositeField -Groundwave 45 -Power 1kW }
        Outputs = 'Field10PercentDbuVm', 'FieldStrengthDbuVm'
    }
    fading       = @{
        Make    = { Get-FadeDurationDistribution MF LowerDecile 2.5 }
        Next    = { $input | Get-FadeDurationDistribution }
        Other   = { $input | Get-FadeRate -Band LF -LocalHour 22 }
        Outputs = 'ProbabilityLonger', 'DensityPerMinute', 'MeanMinutes'
    }
    troposcatter = @{
        Make    = { Get-TroposcatterLoss -Distance 250.5 -Frequency 2GHz -TxGain 40 -RxGain 38 -Climate 5 -Percent 99.9 }
        Next    = { $input | Get-TroposcatterLoss }
        Other   = { $input | Get-TroposcatterDiversity -Frequency 900 }
        Outputs = 'LossDb', 'BasicLossDb', 'FadeDb', 'CouplingLossDb'
    }
    sunspots     = @{
        Make    = { Get-SunspotNumber -Version2 141 -Month 7 }
        Next    = { $input | Get-HfMuf IO91 JN58 -UtcHour 12 }
        Other   = { $input | Get-HfMuf IO91 JN58 -UtcHour 12 -SunspotNumber 10 }
        Outputs = 'SourceValue', 'Conversion'
    }
    antenna      = @{
        Make    = { Get-HfAntennaGain 'HR 4/4/0.5 design=10' 9.5 -Elevation 9 -Azimuth 5 }
        Next    = { $input | Get-HfAntennaGain }
        Other   = { $input | Get-HfAntennaGain -Elevation 20 }
        Outputs = 'GainDbi'
    }
    plan         = @{
        Make    = { $Net | New-HfFrequencyPlan @March -Frequency 5.3, 6.1 -Service Cw -RequiredReliability 50 }
        Next    = { $input | Test-HfFrequencyPlan }
        Other   = { $input | Get-HfMuf -UtcHour 2 -Month 3 -SunspotNumber 90 }
        Outputs = 'OverallReliabilityPercent', 'IsMet'
    }
    schedule     = @{
        Make    = {
            # The row names its files by their full paths, which no other computer has.
            $row = Import-HfSchedule season/B26.txt | Select-Object -Property * -First 1
            $row.ReferencePath, $row.SourcePath = 'season', 'season/B26.txt'
            $row
        }
        Next    = { $input | Get-SkywaveFieldStrength -To '40,-4' -Month 3 -UtcHour 19 -SunspotNumber 90 }
    }
}

# How each format is written and read.
$Formats = [ordered]@{
    'csv'        = @{ Write = { $input | Export-PropagationResult $args[0] }; Read = { Import-PropagationCase $args[0] } }
    'xlsx'       = @{ Write = { $input | Export-PropagationResult $args[0] }; Read = { Import-PropagationCase $args[0] } }
    'plain.csv'  = @{ Write = { $input | Export-Csv $args[0] }; Read = { Import-Csv $args[0] } }
    'german.csv' = @{
        Write = { $rows, $file = @($input), $args[0]; Use-Culture de-DE { $rows | Export-Csv $file -UseCulture } }
        Read  = { Import-Csv $args[0] -Delimiter ';' }
    }
    'json'       = @{
        Write = { $input | ConvertTo-Json -AsArray -Compress | Set-Content $args[0] }
        Read  = { Get-Content $args[0] -Raw | ConvertFrom-Json }
    }
    'clixml'     = @{ Write = { $input | Export-Clixml $args[0] }; Read = { Import-Clixml $args[0] } }
}

$Scripts = [ordered]@{
    'positions, in order'             = { Get-HfReliability IO91wm '40.7N 74.0W' 14.2MHz -Month Mar -UtcHour 14 -SunspotNumber 90 }
    'lists, in order'                 = {
        Get-SkywaveFieldStrength IO91 JN58 7.1, '9..10:0.5' -Month 3, 7 -UtcHour 24, 12 -SunspotNumber 90 |
            Select-Object Month, UtcHour, FrequencyMHz, FieldStrengthDbuVm
    }
    'every hour by default'           = { Get-HfMuf IO91 JN58 -Month 3 -R12 90 | Select-Object UtcHour, BasicMufMHz }
    'aliases'                         = { Get-HfReliability IO91 JN58 -FrequencyMHz 9.1 -PowerW 100 -Month 3 -Hour 14 -R12 90 -BandwidthHz 500 -RequiredSnrDb 3 }
    'short names, HF'                 = { Get-SkywaveFieldStrength IO91 JN58 -Freq 9.1 -Pow 100 -Mon 3 -Utc 14 -Sun 90 -TxAnt Whip -Meth ITURHFProp }
    'short names, digital'            = { Get-HfReliability @Circuit -Frequency 9.1 -TimeW 0.1 -Amp 6 -Band 2400 -Perc 70 -Noi Rural }
    'short names, ground wave'        = { Get-GroundwaveField -Freq 1.2 -Dist 30 -Cond 5mS/m -Perm 12 -Pow 40dBW -Pol Vertical -TxH 5 }
    'short names, troposcatter'       = { Get-TroposcatterLoss -Dist 120nmi -Freq 2GHz -Diam 6 -Clim Desert -Perc 99 }
    'short names, night'              = { Get-NightSkywaveField -Freq 0.999 -Dist 600 -Geo 45 -Hours 1 -Sun 100 }
    'short names, planner'            = { Find-HfFrequency IN80 JO62 -Freq 9.1, 11.5 -Mon 3 -Utc 14 -Sun 90 -Pow 5kW -Serv Cw -Top 1 }
    'a long path'                     = { Get-HfReliability '51.5,-0.1' '-33.9,151.2' 14.2 @March -LongPath }
    'a pipeline of three'             = { Get-HfMuf @Circuit | Get-SkywaveFieldStrength -Frequency 9.1 -Power 100W | Get-HfReliability -Service Ssb }
    'the FOT as the frequency'        = { Get-HfMuf @Circuit | Get-HfReliability }
    'typed beats piped'               = { Get-HfReliability @Circuit -Frequency 9.1 -Power 5kW -Service Cw | Get-HfReliability -Power 10 -To JN58 -Service Am }
    'nothing lingers'                 = {
        [pscustomobject]@{ To = 'JN58'; Power = '5kW'; TxAntenna = '9dBi'; Note = 'first' }, [pscustomobject]@{ To = 'JN58' } |
            Get-SkywaveFieldStrength -From IO91 -Frequency 9.1 @March
    }
    'script blocks, HF'               = { [pscustomobject]@{ Ch = 9100; Site = 'JN58' } | Get-HfReliability IO91 -To { $_.Site } -Frequency { $_.Ch / 1000 } @March }
    'script blocks, ground wave'      = { [pscustomobject]@{ Ch = 693; Far = 40 } | Get-GroundwaveField -Frequency { "$($_.Ch)kHz" } -Distance { $_.Far } -Ground Sea }
    'modes into a delay spread'       = { Get-SkywaveMode @Circuit -Frequency 9.1 | Measure-DelaySpread }
    'the lowest frequency'            = { Get-HfLuf @Circuit -Service Cw }
    'a coverage grid'                 = {
        Get-HfCoverage '40.4,-3.7' -Frequency 11.5 @March -South 50 -North 55 -West 10 -East 15 -Step 5 |
            Select-Object Latitude, Longitude, SnrDb, ReliabilityPercent
    }
    'the ionosphere'                  = { Get-IonosphereParameter JO62 @March }
    'an interferer'                   = { Get-HfInterference @Circuit -Frequency 11.5 -Interferer @{ From = 'KO50'; Frequency = 11.502 } }
    'a channel set'                   = { $Net | Find-HfChannelSet @March -Frequency 2.1, 6.1 -Service Cw -RequiredReliability 50 | Select-Object ChannelCount, ChannelsMHz, UnservedHourCount }
    'a quiet test of a plan'          = { [pscustomobject]@{ Passed = Import-Csv plan.plain.csv | Test-HfFrequencyPlan -Quiet } }
    'a mixed path'                    = { Get-GroundwaveField -Frequency 693kHz -Power 50kW -Segment '40km WetGround', '60km Sea' }
    'a range, and back'               = { Get-GroundwaveRange 720kHz 0.5mV/m -Power 50kW -Conductivity 8mS/m | Get-GroundwaveField }
    'a contour'                       = { Get-GroundwaveCoverage 1.2 70 -From '40.4,-3.7' -Ground DryGround -Azimuth 90 }
    'ground wave into night'          = { Get-GroundwaveField 999kHz 200 -Ground WetGround -Power 10kW | Get-CompositeField -Percent 90 }
    'a fading zone'                   = { Get-NightFadingZone 1.2 -Ground WetGround -HoursAfterSunset 2 }
    'variability by night'            = { Get-SignalVariability 0.693 -Skywave 50 -Percent 90 }
    'a survey'                        = { Measure-GroundConductivity 1 -Distance 1, 5, 20, 50, 100 -FieldStrength 108.67, 92.53, 74.08, 57.03, 42.56 }
    'geometry into a loss'            = { Get-PathGeometry -TerrainProfile $Ridges -TxHeight 30 -RxHeight 20 | Get-TroposcatterLoss -Frequency 2000 -Diameter 3 -Climate Desert }
    'a link budget'                   = { Get-TroposcatterLinkBudget -Distance 250 -Frequency 2GHz -Diameter 6 -Climate 5 -Bandwidth 500kHz -NoiseFigure 3 -RequiredSnr 10 }
    'a table of cases'                = { Import-PropagationCase cases.csv | Get-HfReliability }
    'installed sunspot numbers'       = { Get-SunspotNumber 2131-01..2131-02 }
    'installed numbers, piped'        = { Get-SunspotNumber 2131-02 | Get-HfMuf IO91 JN58 -UtcHour 12 }
    'stored antenna texts'            = { Get-Content antennas.txt | ForEach-Object { Get-HfAntennaGain $_ 9.5 -Elevation 20 -Azimuth 10 } }
    'an exported schedule'            = { Import-HfSchedule exported-schedule.txt -ReferencePath season }
    'collisions of that schedule'     = { Import-HfSchedule exported-schedule.txt -ReferencePath season | Get-HfCollision -OverlapOnly }
    'a schedule stored as a table'    = { Import-Csv schedule.plain.csv | Get-HfServiceCoverage -Month 3 -SunspotNumber 90 -ReferencePath season }
}

# Each of these gives an error. Its id is kept.
$Refusals = @(
    { Get-HfReliability IO91 JN58 693 @March }
    { Get-HfReliability IO91 JN58 7furlongs @March }
    { Get-HfReliability IO91 JN58 7 @March -Service Telepathy }
    { Get-HfReliability IO91 JN58 7 @March -Power -5 }
    { Get-HfReliability IO91 JN58 7 @March -TxAntenna 'Dipole height=tall' }
    { Get-HfMuf '95,0' JN58 @March }
    { Get-HfMuf IO91 @March }
    { Get-HfMuf IO91 JN58 -Month 3 }
    { Get-HfMuf IO91 JN58 -Month 13 -SunspotNumber 90 }
    { Get-HfMuf IO91 JN58 -Month 3 -UtcHour 25 -SunspotNumber 90 }
    { Get-HfMuf @Circuit -Method P533-99 }
    { [pscustomobject]@{ Frequency = 'high' } | Get-SkywaveFieldStrength @Circuit }
    { Get-GroundwaveField -Distance 10 -Ground Sea }
    { Get-GroundwaveField 1 10 -Ground Cheese }
    { Get-GroundwaveField 1 10 -Ground Sea -Power 1kW -CymomotiveForce 300 }
    { Get-TroposcatterLoss -Distance 250 -Frequency 2000 -Diameter 6 -Climate Lunar }
    { Get-FadeDurationDistribution -Threshold Median }
    { Import-PropagationCase absent.csv }
    { Get-SunspotNumber 2140-01 }
)

# Runs a script block among the stored files, with their data folder and without ITU's data.
function Use-StoredFolder([string] $Folder, [scriptblock] $Work) {
    Push-Location $Folder
    try {
        Use-Environment @{ ITU_PROPAGATION_DATA = $null; ITU_PROPAGATION_HOME = Join-Path $Folder 'home' } $Work 3>$null
    }
    finally {
        Pop-Location
    }
}

# What a script that handles errors sees: the id of the error record, and the module's own id.
function Get-Refusal([scriptblock] $Refused) {
    $record, $cause = (Get-Failure $Refused).FullyQualifiedErrorId, (Get-ErrorId $Refused)

    # For a piped cell that cannot be read, 1.0 gave our id on some cmdlets and PowerShell's on the others. Now all give both.
    [pscustomobject]@{ Record = $record -replace "^$cause,(?=ParameterArgumentTransformationError,)"; Cause = $cause }
}
