# The error of foF2 against ionosondes, through the cmdlets. Without ITU_PROPAGATION_DATA it is that of the built-in model.
. $PSScriptRoot/../Common.ps1
. $PSScriptRoot/Ionosondes.ps1
$WarningPreference = 'SilentlyContinue'
if (-not $env:ITU_PROPAGATION_SHARED) { return 'ITU_PROPAGATION_SHARED does not name the folder of measurements.' }

# Downloaded space weather would go into the daily figures.
$savedHome, $env:ITU_PROPAGATION_HOME = $env:ITU_PROPAGATION_HOME, (Join-Path ([IO.Path]::GetTempPath()) (New-Guid))

function Show-Error([string] $Name, [object[]] $Rows, [hashtable] $Settings) {
    $score = $Rows | Measure-PredictionError @Settings
    '{0}: {1:N0} hours, {2:0.000} MHz r.m.s., {3:0}% between the deciles' -f $Name, $score.Count, $score.Rms, $score.WithinDecilesPercent
}

try {
    $folder = "$env:ITU_PROPAGATION_SHARED/reference/today"
    $brazil = Import-IonosondeData "$folder/brazil-2017.csv"
    Show-Error 'Brazil, monthly' $brazil @{}
    Show-Error 'Brazil, daily' $brazil @{ Ionosphere = 'Daily' }
    Show-Error 'Brazil, from the other stations' $brazil @{ LeaveOut = $true }

    $storms = Get-SloughRow $folder 1958 2010 -LeastMeanAp 40
    Show-Error 'Slough in storms, monthly' $storms @{ Ionosphere = 'Monthly' }
    Show-Error 'Slough in storms, with ap' $storms @{ Ionosphere = 'Daily' }

    $slough = Get-SloughRow $folder 1986 2010
    $sample = for ($i = 0; $i -lt $slough.Count; $i += 23) { $slough[$i] }
    Show-Error 'Slough from 1986, each 23rd reading, monthly' $sample @{}
    Show-Error 'The same, 1 hour ahead' $sample @{ Sounding = $slough; HoursAhead = 1 }
    Show-Error 'The same, 24 hours ahead' $sample @{ Sounding = $slough; HoursAhead = 24 }
}
finally { $env:ITU_PROPAGATION_HOME = $savedHome }
