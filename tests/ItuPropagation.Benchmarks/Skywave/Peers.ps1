# Runs a workload in ITURHFProp or VOACAP. A grid is a hash table of South, West, Step, Rows and Columns.

$Station = @{ From = '52.5,13.4'; Month = 6; SunspotNumber = 100; Bandwidth = 3000; RequiredSnr = 10; Noise = 'Rural' }
$Workloads = @{
    b = $Station + @{ Step = 2; UtcHour = @(12); Frequency = @(14) }
    c = $Station + @{ Step = 5; UtcHour = 0..23; Frequency = 3.5, 5, 7, 10, 12, 14, 18, 21, 25, 28 }
}

function Get-WorldGrid([double] $Step) { @{ South = -90; West = -180; Step = $Step; Rows = 180 / $Step + 1; Columns = 360 / $Step } }

# The middles of coarse cells, so that the poles count for no more than they do in a fine grid.
function Get-SampleGrid([double] $Step) {
    @{ South = $Step / 2 - 90; West = $Step / 2 - 180; Step = $Step; Rows = 180 / $Step; Columns = 360 / $Step }
}

function Get-PointGrid([double] $Latitude, [double] $Longitude) { @{ South = $Latitude; West = $Longitude; Step = 1; Rows = 1; Columns = 1 } }

function Get-PredictionCount([hashtable] $Job, [hashtable] $Grid) { $Grid.Rows * $Grid.Columns * $Job.UtcHour.Count * $Job.Frequency.Count }

function Get-PeerFolder([string] $Peer) { [Environment]::GetEnvironmentVariable("ITU_PROPAGATION_PEER_$($Peer.ToUpper())") }

# A job's parameters, as they would be typed.
function Format-Job([hashtable] $Job) { $Job.Keys.ForEach({ "-$_ $($Job[$_].ForEach({ "'$_'" }) -join ',')" }) -join ' ' }

function Write-JobFile([string] $Path, [hashtable] $Job, [hashtable] $Grid) {
    $latitude, $longitude = $Job.From -split ','
    $south, $north = $Grid.South, ($Grid.South + ($Grid.Rows - 1) * $Grid.Step)
    $west, $east = $Grid.West, ($Grid.West + ($Grid.Columns - 1) * $Grid.Step)
    Set-Content $Path @(
        "Path.L_tx.lat $latitude", "Path.L_tx.lng $longitude", 'TXAntFilePath "ISOTROPIC"', 'RXAntFilePath "ISOTROPIC"'
        "Path.month $($Job.Month)", "Path.hour $($Job.UtcHour.ForEach({ $_ ? $_ : 24 }) -join ',')", "Path.SSN $($Job.SunspotNumber)"
        "Path.frequency $($Job.Frequency -join ',')", "Path.BW $($Job.Bandwidth)", "Path.SNRr $($Job.RequiredSnr)"
        'Path.SNRXXp 90', 'Path.ManMadeNoise "RURAL"'
        'RptFileFormat "RPT_RXLOCATION | RPT_D | RPT_BMUF | RPT_E | RPT_PR | RPT_SNR | RPT_BCR"'
        "LL.lat $south", "LL.lng $west", "LR.lat $south", "LR.lng $east", "UL.lat $north", "UL.lng $west", "UR.lat $north", "UR.lng $east"
        "latinc $($Grid.Step)", "lnginc $($Grid.Step)", 'DataFilePath "Data/"')
}

# The folder holds the program, its two libraries and its Data folder. Gives the CPU seconds and the number of predictions.
function Measure-IturHfProp([string] $Folder, [hashtable] $Job, [hashtable] $Grid, [string] $Scratch) {
    Write-JobFile "$Scratch/peer.in" $Job $Grid
    Measure-Program $Folder (Join-Path $Folder ITURHFProp) '-s', '-c', "$Scratch/peer.in", "$Scratch/peer.csv"
    @([IO.File]::ReadLines("$Scratch/peer.csv") -match '^\s*\d').Count
}

function Format-Angle([double] $Degrees, [int] $Width, [string] $Letters) {
    [Math]::Abs($Degrees).ToString('0.00').PadLeft($Width) + $Letters[[int] ($Degrees -lt 0)]
}

# The folder holds voacapl and its itshfbc folder. The grid is run as a list of circuits, by method 30.
function Measure-Voacap([string] $Folder, [hashtable] $Job, [hashtable] $Grid, [string] $Scratch) {
    $latitude, $longitude = $Job.From -split ','
    $start = 'CIRCUIT   ' + (Format-Angle $latitude 5 NS) + (Format-Angle $longitude 9 EW)
    $hours = $Job.UtcHour.ForEach({ $_ ? $_ : 24 }) | Sort-Object
    Set-Content "$Scratch/job.dat" @(
        'LINEMAX     999', 'COEFFS    CCIR', ('TIME      {0,5}{1,5}    1    1' -f @($hours)[0], @($hours)[-1])
        ('MONTH      2025{0,5:0.00}' -f $Job.Month), ('SUNSPOT   {0,4}.' -f $Job.SunspotNumber)
        'SYSTEM       1. 150. 0.10  90. 44.8 3.00 0.10', 'FPROB      1.00 1.00 1.00 0.00'
        'ANTENNA       1    1    2   30     0.000[default/isotrope     ]  0.0    1.0000'
        'ANTENNA       2    2    2   30     0.000[default/isotrope     ]  0.0    0.0000'
        'FREQUENCY ' + -join ((@($Job.Frequency) + @(0) * 11)[0..10] | ForEach-Object { '{0,5:0.00}' -f $_ })
        'METHOD       30    0'
        foreach ($row in 0..($Grid.Rows - 1)) {
            $parallel = $start + (Format-Angle ($Grid.South + $row * $Grid.Step) 9 NS)
            foreach ($column in 0..($Grid.Columns - 1)) {
                $parallel + (Format-Angle ($Grid.West + $column * $Grid.Step) 9 EW) + '  S     0'
                'EXECUTE'
            }
        }
        'QUIT')
    Measure-Program $Folder (Join-Path $Folder voacapl) '-s', "--run-dir=$Scratch", (Join-Path $Folder itshfbc), 'job.dat', 'job.out'
    @([IO.File]::ReadLines("$Scratch/job.out") -match ' FREQ\s*$').Count * $Job.Frequency.Count
}

# VOACAP's area mode takes one hour and frequency, and a square grid: here the world, with about as many points as the grid has.
function Measure-VoacapArea([string] $Folder, [hashtable] $Job, [hashtable] $Grid, [string] $Scratch) {
    [int] $side = [Math]::Max(2, [Math]::Sqrt($Grid.Rows * $Grid.Columns))
    $latitude, $longitude = $Job.From -split ','
    $place = (Format-Angle $latitude 6 NS) + (Format-Angle $longitude 9 EW)

    # It writes into its own folders, so it gets a copy of them.
    if (-not (Test-Path "$Scratch/itshfbc")) { Copy-Item (Join-Path $Folder itshfbc) $Scratch -Recurse }
    Set-Content "$Scratch/itshfbc/areadata/default/world.voa" @(
        'Model    :VOACAP', 'Colors   :Black    :Blue     :Ignore   :Ignore   :Red      :Black with shading', 'Cities   :Receive.cty'
        'Nparms   :    1', 'Parameter:REL      0', "Transmit :$place   Station              Short", "Pcenter  :$place   Station"
        'Area     :    -180.0     180.0     -90.0      90.0', ('Gridsize :{0,5}    1' -f $side), 'Method   :   30', 'Coeffs   :CCIR'
        ('Months   :{0,7:0.00}' -f $Job.Month) + '   0.00' * 8
        ('Ssns     :{0,7}' -f $Job.SunspotNumber) + '      0' * 8
        ('Hours    :{0,7}' -f $Job.UtcHour[0]) + '      0' * 8
        ('Freqs    :{0,7:0.000}' -f $Job.Frequency[0]) + '  0.000' * 8
        'System   :  150     0.100   90   45     3.000     0.100', 'Fprob    : 1.00 1.00 1.00 0.00'
        'Rec Ants :[default /isotrope    ]  gain=   0.0   0.0', 'Tx Ants  :[default /isotrope    ]  0.000   0.0     1.0000')
    Measure-Program $Folder (Join-Path $Folder voacapl) '-s', "$Scratch/itshfbc", 'area', 'calc', 'default/world.voa'
    @([IO.File]::ReadLines("$Scratch/itshfbc/areadata/default/world.vg1") -match '^[ \d]{6} +-?\d+\.\d').Count
}

# The CPU seconds of a peer for a job, or nothing if the peer is not given. With a SampleStep it runs a coarser grid, and
# its time for each prediction is scaled up. Its start, which a run of one point shows, counts once.
function Measure-Peer([string] $Peer, [hashtable] $Job, [double] $SampleStep, [string] $Scratch) {
    [string] $folder = Get-PeerFolder $Peer.Replace('Area', '')
    if (-not $folder) { return }
    [hashtable] $whole = Get-WorldGrid $Job.Step
    [hashtable] $grid = $SampleStep ? (Get-SampleGrid $SampleStep) : $whole
    $startSeconds, $startCount = & "Measure-$Peer" $folder $Job (Get-PointGrid 40 -75) $Scratch
    $seconds, $count = & "Measure-$Peer" $folder $Job $grid $Scratch
    if ([Math]::Abs($count / (Get-PredictionCount $Job $grid) - 1) -gt 0.1) { throw "$Peer made only $count predictions." }
    $startSeconds + ($seconds - $startSeconds) * ((Get-PredictionCount $Job $whole) - $startCount) / ($count - $startCount)
}

# The median of each peer's seconds over the rounds in which it ran.
function Get-PeerMedian([hashtable[]] $Rounds, [string[]] $Peers) {
    $medians = [ordered]@{}
    foreach ($peer in $Peers) {
        [double[]] $seconds = @($Rounds.ForEach({ $_[$peer] }).Where({ $_ }))
        if ($seconds) { $medians[$peer] = Get-Median $seconds }
    }
    $medians
}

# One line: our time, and each peer's that was measured, with its ratio to ours.
function Format-Comparison([string] $Work, [double] $Seconds, [Collections.IDictionary] $Peers) {
    [string[]] $ratios = @($Peers.Keys.ForEach({ '{0} {1:0.00} s, {2:0.0#} times ours' -f $_, $Peers[$_], ($Peers[$_] / $Seconds) }))
    '{0}: {1:0.000} s. {2}' -f $Work, $Seconds, ($ratios -join '; ')
}
