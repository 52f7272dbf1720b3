# Dot-sourced by the tests of this folder.
. $PSScriptRoot/../Common.ps1
$Files = Join-Path $PSScriptRoot 'Files'
$December = @{ Month = 12; SunspotNumber = 70 }
$Afternoon = @{ Month = 3; UtcHour = 14; SunspotNumber = 90 }

# The results, warnings and errors of a script block, without the warnings that say which data are in use.
function Invoke-Watched([scriptblock] $Script) {
    $all = @(& $Script 2>&1 3>&1)
    @{
        Results  = @($all.Where({ $_ -isnot [Management.Automation.WarningRecord] -and $_ -isnot [Management.Automation.ErrorRecord] }))
        Warnings = @($all.Where({ $_ -is [Management.Automation.WarningRecord] -and $_ -notmatch "^ITU's maps are not" }).ForEach({ $_.Message }))
        Errors   = @($all.Where({ $_ -is [Management.Automation.ErrorRecord] }))
    }
}

# A copy that has lost its type, as one from a file has.
function Copy-Row { $input | ConvertTo-Csv | ConvertFrom-Csv }

function Get-AddedName($Result) { $Result.PSObject.Properties.Where({ $_.MemberType -eq 'NoteProperty' }).Name }
