# One HF circuit through the cmdlet: a warm day, and the heap while many pass.
. $PSScriptRoot/../Common.ps1
. $PSScriptRoot/Peers.ps1
$WarningPreference = 'SilentlyContinue'

$job = @{
    From = '52.5,13.4'; To = '40.7,-74.0'; Month = 6; UtcHour = 0..23; SunspotNumber = 100; Frequency = 3.5, 5, 7, 10, 12, 14, 18, 21, 25, 28
    Bandwidth = 3000; RequiredSnr = 10; Noise = 'Rural'
}
$day = { Get-HfReliability @job }
$null = Measure-Best $day -Runs 2000
$warm = (Measure-Best { foreach ($i in 1..50) { $null = & $day } }).Elapsed / 50
'a: one circuit, 24 hours x 10 frequencies on {0} data, warm: {1:0.00} ms (target: under 5)' -f (& $day)[0].DataSource, (1000 * $warm)

# A peer's time includes its start, which is most of it here.
[string] $scratch = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
try {
    foreach ($peer in @('IturHfProp', 'Voacap').Where({ Get-PeerFolder $_ })) {
        $seconds, $null = & "Measure-$peer" (Get-PeerFolder $peer) $job (Get-PointGrid 40.7 -74) $scratch
        '    {0}: {1:0.00} s, {2:0.0} times ours' -f $peer, $seconds, ($seconds / $warm)
    }
}
finally { Remove-Item -LiteralPath $scratch -Recurse -Force }

# Varied circuits must not fill any cache.
function Get-HeapMegabytes([int] $Count) {
    $random = [Random]::new(1)
    1..$Count | ForEach-Object {
        [pscustomobject]@{
            From = "$($random.Next(-80, 80)),$($random.Next(-180, 180))"; To = "$($random.Next(-80, 80)),$($random.Next(-180, 180))"
            Month = $random.Next(1, 13); UtcHour = $random.Next(24); SunspotNumber = 160 * $random.NextDouble(); Frequency = 2 + 28 * $random.NextDouble(); Name = $_
        }
    } | Get-HfReliability | ForEach-Object { if ($_.Name % ($Count / 10) -eq 0) { [GC]::GetTotalMemory($true) / 1MB } }
}
$heap = Get-HeapMegabytes 1000000
'Heap while a million varied circuits pass: {0:0} MB after 100,000, {1:0} MB at the end' -f $heap[0], $heap[-1]
