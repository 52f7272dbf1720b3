# Runs the library benchmarks, then each cmdlet benchmark in a PowerShell of its own.

function Invoke-Benchmark {
    param([string] $Filter, [string] $Peer, [string] $Size)
    $env:ITU_PROPAGATION_BENCHMARK_SIZE = $Size
    foreach ($entry in $Peer.Split(';', [StringSplitOptions]::RemoveEmptyEntries)) {
        [string] $name, [string] $path = $entry.Split('=', 2).Trim()
        if (-not $path) { throw "Write -Peer as 'Name=path;Name=path', not '$entry'." }
        Set-Item "env:ITU_PROPAGATION_PEER_$($name.ToUpperInvariant())" (Resolve-Path -LiteralPath $path).ProviderPath
    }

    Build-Module
    Build-Project 'tests/ItuPropagation.Benchmarks'
    Invoke-Dotnet (Get-BuildOutput 'ItuPropagation.Benchmarks' 'ItuPropagation.Benchmarks.dll'), $Filter

    [string] $pwsh, [string[]] $words = @(Get-PwshCommand) + '-NoProfile', '-File'
    foreach ($script in Get-ChildItem -LiteralPath (Join-Path $Root 'tests/ItuPropagation.Benchmarks') -Recurse -Filter '*.Benchmark.ps1' |
            Where-Object { "$($_.Directory.Name)/$($_.Name)" -like "*$Filter*" }) {
        Write-Host "`n== $($script.Name)"
        & $pwsh @words $script.FullName | Out-Host
        if ($LASTEXITCODE -ne 0) { throw "$($script.Name) failed." }
    }
}
