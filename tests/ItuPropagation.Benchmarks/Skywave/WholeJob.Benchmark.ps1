# A day's world coverage (workload c) from the start of PowerShell to the closed file, in CPU seconds beside the peers.
. $PSScriptRoot/../Common.ps1
. $PSScriptRoot/Peers.ps1

[hashtable] $plan = @{
    Quick = @{ Runs = 1; IturStep = 90; IturRuns = 1; VoacapStep = 30 }
    Usual = @{ Runs = 5; IturStep = 30; IturRuns = 5; VoacapStep = 10 }
    Full  = @{ Runs = 5; IturStep = 0; IturRuns = 1; VoacapStep = 0 }
}[$Size]
[hashtable] $job = $Workloads.c
[string] $coverage = "Get-HfCoverage $(Format-Job $job)"
[string] $scratch = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
try {
    Write-JobFile "$scratch/job.in" $job (Get-WorldGrid $job.Step)
    $commands = [ordered]@{
        'Job file to CSV report'  = 'Invoke-IturHfPropJob job.in out.csv'
        'Coverage to CSV'         = "$coverage | Export-PropagationResult out.csv"
        'The same, ten columns'   = "$coverage | Export-PropagationResult out.csv -Property Month, UtcHour, FrequencyMHz, Latitude, " +
        'Longitude, DistanceKm, BasicMufMHz, FieldStrengthDbuVm, SnrDb, UsablePercent'
    }
    '{0:N0} predictions; medians of {1}. Grid of ITURHFProp: {2} degrees; of VOACAP: {3}.' -f (Get-PredictionCount $job (Get-WorldGrid $job.Step)),
    $plan.Runs, ($plan.IturStep ? $plan.IturStep : $job.Step), ($plan.VoacapStep ? $plan.VoacapStep : $job.Step)

    # The programs take turns, since a shared machine's speed drifts.
    [hashtable] $megabytes = @{}
    $rounds = foreach ($run in 1..$plan.Runs) {
        [hashtable] $round = @{ VOACAP = Measure-Peer Voacap $job $plan.VoacapStep $scratch }
        foreach ($name in $commands.Keys) {
            $round[$name] = Measure-WholeProcess $Manifests.Ours $scratch $commands[$name]
            $megabytes[$name] = (Get-Item "$scratch/out.csv").Length / 1e6
            Remove-Item "$scratch/out.csv"
        }
        if ($run -le $plan.IturRuns) { $round.ITURHFProp = Measure-Peer IturHfProp $job $plan.IturStep $scratch }
        $round
    }
    $peers = Get-PeerMedian $rounds 'ITURHFProp', 'VOACAP'
    foreach ($name in $commands.Keys) {
        Format-Comparison ('{0} ({1:0} MB)' -f $name, $megabytes[$name]) (Get-Median $rounds.$name) $peers
    }

    [double[]] $peaks = foreach ($step in 15, 4.5) {
        [string] $export = "Get-HfCoverage $(Format-Job $job)".Replace("-Step '5'", "-Step $step") + " | Export-PropagationResult '$scratch/out.csv' -Force"
        Invoke-NewPwsh $Manifests.Ours "$export; (Get-Process -Id `$PID).PeakWorkingSet64 / 1MB"
    }
    'Peak memory of the export: {0:0} MB for 74,880 rows, {1:0} MB for 787,200' -f $peaks[0], $peaks[1]

    $peaks = foreach ($step in 5, 1.5) {
        Write-JobFile "$scratch/job.in" $job (Get-WorldGrid $step)
        Invoke-NewPwsh $Manifests.Ours "Invoke-IturHfPropJob '$scratch/job.in' '$scratch/out.csv' -Force; (Get-Process -Id `$PID).PeakWorkingSet64 / 1MB"
    }
    'Peak memory of the job: {0:0} MB for 639,360 rows, {1:0} MB for 6,969,600' -f $peaks[0], $peaks[1]
}
finally { Remove-Item -LiteralPath $scratch -Recurse -Force }
