# How to make each cmdlet that writes replace a file. Run gets the file's path, options to splat, a script block through
# which any piped input must pass, and the address of a loopback server for the folder "mirror".

$Writers = & {
    function Writer([string] $Command, [string] $File, [scriptblock] $Run) { @{ Command = $Command; File = $File; Run = $Run } }

    foreach ($file in 'old.csv', 'old.xlsx', 'old.json') {
        Writer Export-PropagationResult $file { param($Path, $Options, $Tap) Get-Day | & $Tap | Export-PropagationResult $Path @Options }
    }
    foreach ($file in 'old.svg', 'old.html') {
        Writer Export-PropagationChart $file { param($Path, $Options, $Tap) Get-Day | & $Tap | Export-PropagationChart $Path @Options }
    }
    Writer Export-PropagationGeoJson old.geojson {
        param($Path, $Options, $Tap)
        Get-HfCoverage IN80 -Frequency 14.2 -Month 3 -UtcHour 14 -SunspotNumber 90 -Step 45 3>$null | & $Tap | Export-PropagationGeoJson $Path @Options
    }
    foreach ($file in 'card.html', 'card.xlsx') {
        Writer Export-HfNetCard $file {
            param($Path, $Options, $Tap)
            Find-HfFrequency IN80 JO62 7.1, 14.2 -Month 3 -SunspotNumber 90 -Table 3>$null | & $Tap | Export-HfNetCard $Path @Options
        }
    }
    Writer Export-HfSchedule old.txt { param($Path, $Options, $Tap) Import-HfSchedule (@('season/B26.txt') * 3) 3>$null | & $Tap | Export-HfSchedule $Path @Options }
    Writer Invoke-IturHfPropJob old.out { param($Path, $Options, $Tap) 'job.in' | & $Tap | Invoke-IturHfPropJob -OutFile $Path @Options }
    Writer Install-ItuData N050.TXT { param($Path, $Options) Install-ItuData -Path home -Destination (Split-Path $Path) @Options }
    Writer Invoke-PropagationValidation old.xml { param($Path, $Options) Invoke-PropagationValidation $Path -CasePath checks.csv @Options 6>$null }
    Writer Update-SpaceWeather spaceweather/history.csv {
        param($Path, $Options, $Tap, $Mirror)
        Use-Environment @{ ITU_PROPAGATION_HOME = Split-Path (Split-Path $Path) } { Update-SpaceWeather -Uri $Mirror @Options }
    }
    Writer Update-SunspotData sunspots/predicted-solar-cycle.json {
        param($Path, $Options, $Tap, $Mirror)
        Use-Environment @{ ITU_PROPAGATION_HOME = Split-Path (Split-Path $Path) } { Update-SunspotData -Uri $Mirror @Options }
    }
}

function Get-Day { Get-HfReliability '40.4,-3.7' '52.5,13.4' 7.1, 14.2 -Month 3 -SunspotNumber 90 3>$null }

# Runs a writer on the file that New-OldFile made for it.
function Invoke-Writer([hashtable] $Writer, [string] $Folder, [hashtable] $Options, [string] $Mirror, [scriptblock] $Tap = { process { $_ } }) {
    & $Writer.Run (Join-Path $Folder $Writer.File) $Options $Tap $Mirror
}

# A new folder that holds only an old version of the writer's file.
function New-OldFile([hashtable] $Writer) {
    $folder = Join-Path $PWD "out/$(New-Guid)"
    $null = New-Item (Join-Path $folder $Writer.File) -Value 'old' -Force
    $folder
}

# Each file of a folder with its first bytes.
function Get-Listing([string] $Folder) {
    (Get-ChildItem $Folder -Recurse -File -Force).ForEach({ "$($_.Name) $($_.Length -eq 3 ? [IO.File]::ReadAllText($_) : 'new')" })
}
