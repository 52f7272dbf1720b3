# What release 1.0 stored still opens, and its scripts give the same results.
BeforeDiscovery {
    . $PSScriptRoot/Scripts.ps1
    $Files = foreach ($family in $Families.Keys) {
        foreach ($format in $Formats.Keys) { @{ Family = $family; Format = $format } }
    }
}

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    . $PSScriptRoot/Scripts.ps1
    $Stored = Join-Path $TestDrive 'Stored'
    Copy-Item $PSScriptRoot/Stored $Stored -Recurse
    $Pinned = @{}
    foreach ($line in Get-Content $Stored/Results.jsonl | ConvertFrom-Json -DateKind String) {
        $Pinned[$line.Name] = $line.Rows
    }

    # Release 1.0 counted the ground's image twice in the power that a ground wave delivers. It took a log-periodic
    # as one dipole times a cardioid, which gave 11.1 dBi here, where nec2c gives 8.4 and today's model 10.1.
    function Test-Corrected([psobject] $Row, [string] $Property) {
        ($Property -eq 'ReceivedPowerDbW' -and $Row.PSObject.Properties['PhaseLagDeg']) -or
        ($Property -eq 'GainDbi' -and $Row.Antenna -like 'LPH *')
    }

    # A cell of a table is trimmed text, perhaps with a decimal comma. Processors differ in the last digits.
    function Test-Same($Expected, $Actual) {
        # So do the systems' sines and cosines, in a position that was computed.
        $computed = '^-?\d+\.\d{10,},-?\d+\.\d{10,}$'
        if ("$Expected" -match $computed -and "$Actual" -match $computed) {
            $old, $new = [double[]] "$Expected".Split(','), [double[]] "$Actual".Split(',')
            return [Math]::Abs($new[0] - $old[0]) -le 1e-12 -and [Math]::Abs($new[1] - $old[1]) -le 1e-12
        }
        if ($Expected -isnot [double] -and $Expected -isnot [long]) {
            return "$Expected".Trim() -ceq "$Actual".Trim() -or ($Expected -is [bool] -and "$Expected" -eq "$Actual")
        }
        $number = "$Actual".Replace(',', '.') -as [double]
        "$Actual" -and $null -ne $number -and [Math]::Abs($number - $Expected) -le 1e-7 * [Math]::Abs($Expected) + 1e-9
    }

    # Only the properties that release 1.0 filled are compared, so new ones do not matter.
    function Assert-Same([object[]] $Expected, [object[]] $Actual, [switch] $AsStored) {
        $Expected.Count | Should -BeGreaterThan 0
        $Actual.Count | Should -Be $Expected.Count
        $faults = for ($i = 0; $i -lt $Expected.Count; $i++) {
            foreach ($property in $Expected[$i].PSObject.Properties) {
                $name = $property.Name
                if ($null -eq $property.Value -or (-not $AsStored -and (Test-Corrected $Expected[$i] $name))) {
                    continue
                }
                $value = $Actual[$i].PSObject.Properties[$name]?.Value
                if (-not (Test-Same $property.Value $value)) {
                    "Row $i, ${name}: '$value', but release 1.0 gave '$($property.Value)'."
                }
            }
        }
        if ($faults) {
            throw ($faults -join [Environment]::NewLine)
        }
    }
}

Describe 'A stored <Family> result in <Format>' -ForEach $Files {
    It 'opens whole, pipes on with the same numbers and its own columns, and leaves no stale output' {
        $ErrorActionPreference = 'Stop'
        Use-StoredFolder $Stored {
            $steps = $Families[$Family]
            $written = @(Get-Content "$Family.json" -Raw | ConvertFrom-Json -DateKind String)
            $rows = @(& $Formats[$Format].Read "$Family.$Format")
            Assert-Same $written $rows -AsStored

            $next = @($rows | & $steps.Next)
            Assert-Same $Pinned["$Family Next"] $next
            $next[0].Operator | Should -BeExactly $OwnColumns.Operator

            if ($steps['Other']) {
                $other = @($rows | & $steps.Other)
                Assert-Same $Pinned["$Family Other"] $other
                foreach ($output in $steps.Outputs) {
                    $written[0].$output | Should -Not -BeNullOrEmpty
                    $left = $other[0].PSObject.Properties[$output]?.Value
                    Test-Same $written[0].$output $left | Should -BeFalse -Because "$output no longer holds"
                }
            }
        }
    }
}

Describe 'A script for release 1.0' {
    It 'gives the same for <_>' -ForEach @($Scripts.Keys) {
        $ErrorActionPreference = 'Stop'
        Assert-Same $Pinned[$_] @(Use-StoredFolder $Stored $Scripts[$_])
    }

    It 'gets the same error from <_>' -ForEach @($Refusals.ForEach({ "$_".Trim() })) {
        $refused = [scriptblock]::Create($_)
        Assert-Same $Pinned[$_] @(Use-StoredFolder $Stored { Get-Refusal $refused })
    }
}
