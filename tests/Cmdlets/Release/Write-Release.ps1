<#
.SYNOPSIS
Writes the folder Stored with a build of release 1.0. Never run it with a later build.
.PARAMETER Release
A checkout of release 1.0 (commit 6f04288), after ./build.ps1.
#>
param([Parameter(Mandatory)] [string] $Release)

$ErrorActionPreference = 'Stop'
. $Release/tests/Cmdlets/Common.ps1
. $PSScriptRoot/Scripts.ps1

# The files that a user brought. All are made up.
function Write-Input {
    $null = New-Item -ItemType Directory season, served
    Set-Content season/B26.txt @(
        ' 9500 1800 2000 37                             NOR  100 225       0 146 1234567 251026 280327 D       Spa        AAA ONE ONE     1'
        ' 9505 1900 2100 37NW                           WES  250 185       0 146 23456   251026 280327 D       Spa        BBB TWO TWO     2'
    )
    Set-Content season/site.txt @(
        'NOR North                          AAA 52N30 013E20'
        'WES West                           BBB 51N00 002W30'
    )
    Set-Content season/antenna.txt '146 AHR(S)2/2/0.5'
    Set-Content season/cirafp.911 '37NW40N  4W1   1', '37NE37N  3E1   2'
    Set-Content cases.csv @(
        'Call;Tx Lat;Tx Lon;To;Frequency (kHz);Power (kW);Month;UTC;R12'
        'Zoë;51,5;-0,12;JN58;9125;1,5;March;14;90'
    )
    Set-Content served/observed-solar-cycle-indices.json '[{"time-tag":"2131-01","ssn":180,"smoothed_ssn":100}]'
    Set-Content served/predicted-solar-cycle.json '[{"time-tag":"2131-02","predicted_ssn":120,"low_ssn":110,"high_ssn":130}]'
}

function Write-Stored {
    $null = Use-LoopbackServer (Convert-Path served) { Update-SunspotData -Uri $args[0] }
    Remove-Item served -Recurse
    Import-HfSchedule season/B26.txt | Export-HfSchedule exported-schedule.txt
    Set-Content antennas.txt @(
        New-HfAntenna Dipole -Height 12m -DesignFrequency 9 -Ground WetGround
        New-HfAntenna InvertedVee -Height 9m -Angle 100 -Loss 1.5
        New-HfAntenna Monopole -Height 8m -Conductivity 0.004 -Permittivity 10
        New-HfAntenna Whip
        New-HfAntenna HR 4/4/0.5 -Slew 15 -DesignFrequency 10
        New-HfAntenna RH 155/68/40
        New-HfAntenna LPH 18/35/30/30/3/26/89
    ).ForEach({ "$_" })

    foreach ($family in $Families.Keys) {
        $rows = @(& $Families[$family].Make)
        $rows | Add-Member -NotePropertyMembers $OwnColumns
        foreach ($format in $Formats.Keys) {
            $rows | & $Formats[$format].Write "$family.$format"
        }
    }
}

# A result's properties, without those that are empty or name a folder of this computer.
function Remove-Folder([psobject] $Result) {
    $kept = [ordered]@{}
    foreach ($property in $Result.PSObject.Properties) {
        if ($null -ne $property.Value -and -not "$($property.Value)".Contains($PSScriptRoot)) {
            $kept[$property.Name] = $property.Value
        }
    }
    [pscustomobject] $kept
}

function ConvertTo-Line([string] $Name, [object[]] $Results) {
    if (-not $Results) {
        throw "'$Name' gave no result."
    }
    $rows = @($Results.ForEach({ Remove-Folder $_ }))
    [ordered]@{ Name = $Name; Rows = $rows } | ConvertTo-Json -Depth 3 -Compress
}

function Get-ResultLine {
    foreach ($family in $Families.Keys) {
        $rows = @(& $Formats['json'].Read "$family.json")
        foreach ($step in 'Next', 'Other') {
            if ($Families[$family][$step]) {
                ConvertTo-Line "$family $step" @($rows | & $Families[$family][$step])
            }
        }
    }
    foreach ($name in $Scripts.Keys) {
        ConvertTo-Line $name @(& $Scripts[$name])
    }
    foreach ($refusal in $Refusals) {
        ConvertTo-Line "$refusal".Trim() (Get-Refusal $refusal)
    }
}

$stored = Join-Path $PSScriptRoot 'Stored'
Remove-Item $stored -Recurse -ErrorAction Ignore
$null = New-Item -ItemType Directory $stored
Copy-Item $Release/tests/Cmdlets/Trust/Interface.txt $stored
Use-StoredFolder $stored {
    Write-Input
    Write-Stored
    Get-ResultLine | Set-Content Results.jsonl
}
