# The part of the task TestWindows that runs under Wine. It runs one file of tests, and writes counts.json.
param([string] $File)

$ProgressPreference = 'SilentlyContinue'
$top = Split-Path (Split-Path $PSScriptRoot)
$path = Join-Path $top $File
Set-Location $top
Import-Module (Join-Path $top 'Pester/Pester.psd1') -Global
. (Join-Path $top 'build/Test.ps1')

$env:ITU_PROPAGATION_SUNSPOT_URI = 'none'
$env:ITU_PROPAGATION_SPACEWEATHER_URI = 'none'
$env:ITU_PROPAGATION_HOME = (New-Item -ItemType Directory (Join-Path $top 'home' (New-Guid))).FullName

$leftOut = (Import-PowerShellDataFile (Join-Path $PSScriptRoot 'NotUnderWine.psd1')).Tests.Where({ $_.File -eq $File })
$source = [Management.Automation.Language.Parser]::ParseFile($path, [ref] $null, [ref] $null)
$lines = foreach ($test in $leftOut) {
    $title = $source.Find({ $args[0].Extent.Text -eq "'$($test.Name)'" }, $true)
    if (-not $title) { throw "NotUnderWine.psd1 names '$($test.Name)', which is not in $File." }
    "${path}:$($title.Extent.StartLineNumber)"
}

$configuration = New-PesterConfiguration
$configuration.Run.Path = $path
$configuration.Run.PassThru = $true
$configuration.Output.Verbosity = 'None'
$configuration.Filter.ExcludeLine = [string[]] @($lines)
$result = Invoke-Pester -Configuration $configuration

$counts = Measure-PesterResult $result
"${File}: $($counts.Passed) passed, $($counts.Failed) failed, $($counts.Skipped) skipped"
foreach ($test in $leftOut) {
    "  Not run: $($test.Name). $($test.Reason)"
}
foreach ($failure in @($result.Failed) + @($result.FailedBlocks) + @($result.FailedContainers)) {
    "  FAIL $($failure.ExpandedPath)"
    foreach ($record in $failure.ErrorRecord) {
        "    $($record.Exception.Message) $($record.DisplayStackTrace -split '\r?\n' | Select-Object -First 1)"
    }
}

$counts | ConvertTo-Json | Set-Content (Join-Path $top 'counts.json')
