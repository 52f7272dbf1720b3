# The part of the task TestWindows that runs under Wine. It prints a line for each file, and writes counts.json.
param([string] $Filter)

$ProgressPreference = 'SilentlyContinue'
$top = Split-Path (Split-Path $PSScriptRoot)
Set-Location $top
Import-Module (Join-Path $top 'Pester/Pester.psd1') -Global
. (Join-Path $top 'build/Test.ps1')

$env:ITU_PROPAGATION_SUNSPOT_URI = 'none'
$env:ITU_PROPAGATION_SPACEWEATHER_URI = 'none'
$env:ITU_PROPAGATION_HOME = Join-Path $top 'home'

$leftOut = (Import-PowerShellDataFile (Join-Path $PSScriptRoot 'NotUnderWine.psd1')).Tests
$counts = @{ Passed = 0; Failed = 0; Skipped = 0 }
"PowerShell $($PSVersionTable.PSVersion) on $($PSVersionTable.OS), in $top"

foreach ($file in Find-PesterFile $top $Filter) {
    $name = Get-PesterFileName $top $file
    $excluded = @($leftOut | Where-Object File -EQ $name)
    $source = [Management.Automation.Language.Parser]::ParseFile($file, [ref] $null, [ref] $null)

    $configuration = New-PesterConfiguration
    $configuration.Run.Path = $file
    $configuration.Run.PassThru = $true
    $configuration.Output.Verbosity = 'None'
    $configuration.Filter.ExcludeLine = [string[]] @(foreach ($test in $excluded) {
            $title = $source.Find({ $args[0].StringConstantType -and $args[0].Value -eq $test.Name }, $true)
            if (-not $title) { throw "NotUnderWine.psd1 names '$($test.Name)', which is not in $name." }
            "${file}:$($title.Extent.StartLineNumber)"
        })
    $result = Invoke-Pester -Configuration $configuration

    $own = Measure-PesterResult $result
    $own.Keys.ForEach({ $counts[$_] += $own[$_] })
    "${name}: $($own.Passed) passed, $($own.Failed) failed, $($own.Skipped) skipped"
    foreach ($test in $excluded) {
        "  Not run: $($test.Name). $($test.Reason)"
    }
    foreach ($failure in @($result.Failed) + @($result.FailedBlocks) + @($result.FailedContainers)) {
        "  FAIL $($failure.ExpandedPath)"
        $failure.ErrorRecord.ForEach({ "    $_ $($_.DisplayStackTrace -split '\n' | Select-Object -First 1)" })
    }
}

$counts | ConvertTo-Json | Set-Content (Join-Path $top 'counts.json')
