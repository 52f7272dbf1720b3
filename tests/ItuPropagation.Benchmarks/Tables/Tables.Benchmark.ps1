# Tables stream: ten times the rows should take ten times as long, in much the same memory.
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/DriveTest.ps1"

[string] $folder = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName

# Runs a pipeline in a process of its own: on the small table to warm up, on that again, and on the large one.
[scriptblock] $measure = {
    param([string] $Manifest, [string] $Name, [string] $Pipeline, [string] $Small, [string] $Large)
    $ErrorActionPreference, $ProgressPreference = 'Stop', 'SilentlyContinue'
    Import-Module $Manifest
    $null, $few, $many = foreach ($path in $Small, $Small, $Large) {
        [timespan] $before = [Environment]::CpuUsage.TotalTime
        & ([scriptblock]::Create($Pipeline))
        @{ Cpu = ([Environment]::CpuUsage.TotalTime - $before).TotalSeconds; PeakMB = (Get-Process -Id $PID).PeakWorkingSet64 / 1MB }
    }
    '{0,-12} {1,14:0.00} {2,10:0.00} {3,6:0.0} {4,17:0} {5,10:0}' -f $Name, $few.Cpu, $many.Cpu, ($many.Cpu / $few.Cpu), $few.PeakMB, $many.PeakMB
}

try {
    [string] $small, [string] $large = (New-DriveTest $folder 100000), (New-DriveTest $folder 1000000)
    [string] $script = Join-Path $folder 'measure.ps1'
    Set-Content -LiteralPath $script $measure
    [string] $pwsh, [string[]] $words = @(Get-PwshCommand) + '-NoProfile', '-File', $script, (Join-Path $Root 'ItuPropagation.psd1')
    [Collections.Specialized.OrderedDictionary] $pipelines = [ordered]@{
        'Read CSV'    = 'Import-PropagationCase $path | Out-Null'
        'CSV to xlsx' = 'Import-PropagationCase $path | Export-PropagationResult ($path + ''.xlsx'') -Force'
        'Read xlsx'   = 'Import-PropagationCase ($path + ''.xlsx'') | Out-Null'
        'CSV to JSON' = 'Import-PropagationCase $path | Export-PropagationResult ($path + ''.json'') -Force'
        'JSON to CSV' = 'Import-PropagationCase ($path + ''.json'') | Export-PropagationResult ($path + ''.csv'') -Force'
    }
    '{0,-12} {1,14} {2,10} {3,6} {4,17} {5,10}' -f '', 'CPU s, 100,000', '1,000,000', 'ratio', 'peak MB, 100,000', '1,000,000'
    foreach ($name in $pipelines.Keys) {
        & $pwsh @words $name $pipelines[$name] $small $large
        if ($LASTEXITCODE -ne 0) { throw "$name failed." }
    }
}
finally {
    Remove-Item -LiteralPath $folder -Recurse -Force
}
