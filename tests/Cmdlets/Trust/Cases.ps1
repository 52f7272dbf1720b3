# The rows that the tests of this folder apply to every cmdlet. A cmdlet needs a case in the Cases folder, and a parameter needs values,
# unless it is a switch or lists its names. Files are those that Enter-Workspace makes.

# One way to call a cmdlet. Piped gives its input, and Then turns its work into something to compare. A case that is
# slow names the Only parameters that it is there for.
function Case([string] $Command, [string] $Name, [hashtable] $Arguments, [scriptblock] $Piped, [scriptblock] $Then, [string[]] $Only) {
    @{ Command = $Command; Name = $Name; Arguments = $Arguments; Piped = $Piped; Then = $Then; Only = $Only }
}

$Cases = @()

# Other values for each parameter. One of them must show an effect. A key may begin with a pattern of cmdlets.
$Values = @{}

# Parameters whose effect is not on a result, with the test that shows it.
$TestedElsewhere = @{
    InputObject     = 'every piped case'
    Force           = 'Files.Tests.ps1'
    ThrottleLimit   = 'Parameters.Tests.ps1, which shows that it changes no result'
    'Export-*/Path' = 'Files.Tests.ps1'
    Show            = 'Charts/Chart.Tests.ps1'
    AntennaPath     = 'Antennas/Jobs.Tests.ps1'
    Because         = 'Validation/Validation.Tests.ps1'
}

# Cmdlets that have no case, so that no sweep can reach the network or start Pester. Files.Tests.ps1 runs them.
$Unswept = @{
    'Install-ItuData'              = 'Path', 'Uri', 'TimeLimit', 'Destination', 'Force'
    'Update-SunspotData'           = 'Uri', 'TimeLimit', 'Force'
    'Invoke-PropagationValidation' = 'Path', 'Format', 'CasePath', 'Include', 'RequireAll', 'Force'
}

# Where a parameter may do nothing without saying so, with the reason. A pattern may name the case after the cmdlet.
$MayIdle = @{
    Name                                   = 'it is a label'
    'Measure-*/Azimuth'                    = 'it is a label, which keeps radials apart'
    'Import-TerrainProfile file/From'      = 'it becomes the profile''s end, for the next command'
    'Import-TerrainProfile file/To'        = 'it becomes the profile''s end, for the next command'
    'Get-SunspotNumber*/Month'             = 'beside a given number it is a label, for the next command'
    '* route/PathMethod'                   = 'weighting needs two kinds of land'
    GroupBy                                = 'there is one group'
    MissingTileAsSea                       = 'no tile is missing'
    Farthest                               = 'the field does not come back to the level farther out'
    AllCrossings                           = 'the field does not come back to the level farther out'
    '*Coverage plain/Salinity'             = 'the radial meets no sea within the contour'
    '*Coverage plain/SeaTemperature'       = 'the radial meets no sea within the contour'
    '*Coverage plain/WindSpeed'            = 'the radial meets no sea within the contour'
    'Measure-RadiatedPower near/Frequency' = 'close in, the field falls as the inverse distance at any frequency'
    '*Night*/Frequency'                    = 'the sky wave of P.1147 is the same throughout a band'
    '*Composite*/Frequency'                = 'the sky wave of P.1147 is the same throughout a band'
    '*Fade* band/Frequency'                = 'the tables go by the band, and a frequency of the other band is refused'
    '* bearing/Date'                       = 'beside -HoursAfterSunset it has no part in the loss'
    '*FadingZone*/SunspotNumber'           = 'there is no solar loss at this latitude'
    '*Multipath*/SunspotNumber'            = 'foE moves, but not so far that a mode changes its layer'
    '*Multipath*/FoE'                      = 'no mode changes its layer'
    '*Variability*/Area'                   = 'at the median place it shows only as LocationSigmaDb'
    'Get-HfMuf beams/TxAntenna'            = 'only the side of 1 kW e.i.r.p. counts'
    'Get-SunspotNumber*/Date'              = 'beside a given number it is a label, for the next command'
    '* xlsx/DecimalMark'                   = 'no cell holds a number as text'
    '* tiles/SeaLevel'                     = 'all of the tile is sea already'
    EHeight                                = 'no mode is on that layer'
    FHeight                                = 'no mode is on that layer'
    Seed                                   = 'a search that finds the best plan finds it from any seed'
    TimeLimit                              = 'the search ends at once'
    BandPlan                               = 'no added channel is better'
    '*Plan*/Modulation'                    = 'a single link has no rival'
    '*Plan*/CoSiteSeparation'              = 'a single link has no rival'
    '*Plan*/CoSiteDistance'                = 'a single link has no rival'
    '*Plan*/ProtectionRatioPath'           = 'a single link has no rival'
}

# Parameters that move no result in any case, with the reason that the cmdlet has them.
$NeverMoves = @{
    Name                               = 'it is a label'
    'Measure-*/Azimuth'                = 'it is a label'
    'Get-HfMuf/RxAntenna'              = 'it is handed on'
    'Get-HfMuf/RxBearing'              = 'it is handed on'
    'Get-NightSkywaveField/Groundwave' = 'it is handed on'
    'Get-SkywaveMode/LongPath'         = 'a long path has no modes, and a piped one must be told so'
    'Assert-*/Expected'                = 'its only result is to fail'
    'Assert-*/Tolerance'               = 'its only result is to fail'
    'Assert-*/Property'                = 'its only result is to fail'
    Estimate                           = 'it stands in for -Environment, and without either there is no result'
    MissingTileAsSea                   = 'it turns an error into a result: see Transhorizon'
    Worksheet                          = 'the workbook here has one sheet, and another name is refused'
    Seed                               = 'the plans here are too small to search: see SearchTests.cs'
    TimeLimit                          = 'the plans here are too small to search: see SearchTests.cs'
    '*Job/OutFile'                     = 'it writes what would be shown: see Files.Tests.ps1'
}

# Ends of ranges that work, but take too long for every run of the tests.
$SlowEnds = @{
    '*Coverage/Step' = 0.1, 0.001
}

# Cmdlets that take all their rows together.
$Gatherers = 'Measure-GroundConductivity', 'Measure-RadiatedPower', 'Measure-LocalMean', 'Measure-DelaySpread', 'Find-HfFrequency', 'Find-HfChannelSet',
'New-HfFrequencyPlan', 'Test-HfFrequencyPlan'

# The cmdlets in which a family's shared parameters are sampled, since they are quick and use them all.
$Favourites = 'Get-HfReliability', 'Get-GroundwaveField', 'Get-NightSkywaveField', 'Get-TroposcatterLinkBudget'

# The cmdlet or case that takes the results of a cmdlet, where that is not the cmdlet itself.
$Followers = @{
    'Get-HfMuf'                  = 'Get-HfReliability'
    'Get-HfCoverage'             = 'Get-HfReliability'
    'Get-SkywaveMode'            = 'Measure-DelaySpread'
    'Get-HfInterference'         = 'Get-HfReliability'
    'Get-GroundwaveCoverage'     = 'Get-GroundwaveField'
    'Measure-GroundConductivity' = @{ Command = 'Get-GroundwaveField'; Arguments = @{ Distance = 30 } }
    'Measure-RadiatedPower'      = @{ Command = 'Get-GroundwaveField'; Arguments = @{ Distance = 30 } }
    'Import-TerrainProfile'      = @{ Command = 'Get-PathGeometry'; Arguments = @{ TxHeight = 10; RxHeight = 10 } }
    'Get-TranshorizonLoss'       = @{ Command = 'Get-TroposcatterLoss'; Arguments = @{ Method = 'P617-2'; Climate = 'Desert' } }
    'Get-SunspotNumber'          = @{ Command = 'Get-HfMuf'; Arguments = @{ From = 'IO91'; To = 'JN58'; UtcHour = 12 } }
    'New-HfAntenna'              = @{ Command = 'Get-HfAntennaGain'; Arguments = @{ Elevation = 10 } }
    'Import-HfAntenna'           = @{ Command = 'Get-HfAntennaGain'; Arguments = @{ Elevation = 10 } }
    'Invoke-IturHfPropJob'       = 'Get-HfReliability'
    'Find-HfFrequency'           = 'None'
    'Find-HfChannelSet'          = 'None'
    'New-HfFrequencyPlan'        = 'Test-HfFrequencyPlan'
    'Import-HfSchedule'          = @{ Command = 'Get-HfCollision'; Arguments = @{ Month = 3; SunspotNumber = 90 } }
}
foreach ($last in 'Get-ItuData', 'Get-HfProtectionRatio', 'Get-HfCollision', 'Get-HfServiceCoverage', 'Measure-LocalMean', 'Measure-DelaySpread',
    'Test-PropagationModel', 'Measure-PredictionError') {
    $Followers[$last] = 'None'
}

# More files for Enter-Workspace to make, as their lines.
$FamilyFiles = @{}

# Each family adds its rows to these tables.
foreach ($family in Get-ChildItem $PSScriptRoot/Cases -Filter *.ps1 | Sort-Object Name) { . $family.FullName }
