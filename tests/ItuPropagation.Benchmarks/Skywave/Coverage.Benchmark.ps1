# World coverage through the cmdlet on one thread, first call and warm, in CPU seconds beside the peers and an earlier release.
. $PSScriptRoot/../Common.ps1
. $PSScriptRoot/Peers.ps1

[hashtable] $plan = @{
    Quick = @{ Runs = 1; c = @{ Itur = 90; Voacap = 30 }; b = @{ Itur = 10; Voacap = 6 } }
    Usual = @{ Runs = 5; c = @{ Itur = 45; Voacap = 15 }; b = @{ Itur = 6; Voacap = 3 } }
    Full  = @{ Runs = 5; c = @{ Itur = 0; Voacap = 0 }; b = @{ Itur = 0; Voacap = 0 } }
}[$Size]

# The optimizing compiler has finished after these calls. The median of the next five is the warm time. The runtime
# compiles a method again after 30 calls and after 60, which would show in the short calls of b.
[hashtable] $warmingCalls = @{ b = 80; c = 10 }

function Measure-Call([string] $Manifest, [hashtable] $Job, [int] $Warming) {
    [double[]] $seconds = Invoke-NewPwsh $Manifest ("foreach (`$call in 1..$($Warming + 5)) { `$start = [Environment]::CpuUsage.TotalTime; " +
        "Get-HfCoverage $(Format-Job $Job) -ThrottleLimit 1 >`$null; ([Environment]::CpuUsage.TotalTime - `$start).TotalSeconds }")
    @{ First = $seconds[0]; Warm = Get-Median $seconds[-5..-1] }
}

[string] $scratch = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
try {
    foreach ($name in 'c', 'b') {
        [hashtable] $job = $Workloads[$name]
        [hashtable] $samples = $plan[$name]

        # The programs take turns, since a shared machine's speed drifts.
        $rounds = foreach ($run in 1..$plan.Runs) {
            [hashtable] $ours = Measure-Call $Manifests.Ours $job $warmingCalls[$name]
            @{
                Warm                = $ours.Warm
                First               = $ours.First
                VOACAP              = Measure-Peer Voacap $job $samples.Voacap $scratch
                'VOACAP, area mode' = $name -eq 'b' ? (Measure-Peer VoacapArea $job $samples.Voacap $scratch) : $null
                Release             = $Manifests.Contains('Release') ? (Measure-Call $Manifests.Release $job $warmingCalls[$name]).Warm : $null
                ITURHFProp          = Measure-Peer IturHfProp $job $samples.Itur $scratch
            }
        }
        $peers = Get-PeerMedian $rounds 'Release', 'ITURHFProp', 'VOACAP', 'VOACAP, area mode'
        [double] $warm, [double] $first = (Get-Median $rounds.Warm), (Get-Median $rounds.First)
        Format-Comparison ('Workload {0}, {1:N0} predictions, warm' -f $name, (Get-PredictionCount $job (Get-WorldGrid $job.Step))) $warm $peers
        '    The first call of a new PowerShell: {0:0.00} s, or {1:0.0} times a warm one' -f $first, ($first / $warm)
    }
}
finally { Remove-Item -LiteralPath $scratch -Recurse -Force }
