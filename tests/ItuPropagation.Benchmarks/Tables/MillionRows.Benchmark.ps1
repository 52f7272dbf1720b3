# A million CSV rows read, and converted to JSON: CPU seconds of the whole process, beside an earlier release.
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/DriveTest.ps1"

[int] $rows, [int] $runs = @{ Quick = 100000, 1; Usual = 1000000, 3; Full = 1000000, 5 }[$Size]
[string] $folder = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
try {
    [string] $path = New-DriveTest $folder $rows
    $pipelines = [ordered]@{
        'Read CSV'    = "Import-PropagationCase '$path' | Out-Null"
        'CSV to JSON' = "Import-PropagationCase '$path' | Export-PropagationResult out.json -Force"
    }
    foreach ($name in $pipelines.Keys) {
        [hashtable] $seconds = @{ Ours = @(); Release = @() }
        foreach ($run in 1..$runs) {
            foreach ($build in $Manifests.Keys) { $seconds[$build] += Measure-WholeProcess $Manifests[$build] $folder $pipelines[$name] }
        }
        [double] $ours = Get-Median $seconds.Ours
        '{0}, {1:N0} rows: {2:0.00} s' -f $name, $rows, $ours
        if ($seconds.Release) { '    Release: {0:0.00} s, {1:0.0} times ours' -f (Get-Median $seconds.Release), ((Get-Median $seconds.Release) / $ours) }
    }
}
finally { Remove-Item -LiteralPath $folder -Recurse -Force }
