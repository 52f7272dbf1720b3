# The size of the world's page, at 5 degrees for 24 hours and 10 frequencies, and what it costs beside the predictions alone.
. "$PSScriptRoot/Common.ps1"

[hashtable] $world = @{
    From = 'London'; Month = 3; SunspotNumber = 90; Step = 5; Service = 'Cw'; WarningAction = 'Ignore'
    Frequency = 3.6, 5.4, 7.1, 10.1, 12, 14.2, 18.1, 21.2, 24.9, 28.5
}
[string] $page = Join-Path ([IO.Path]::GetTempPath()) "ItuPropagation-$([guid]::NewGuid()).html"
try {
    [double] $alone = (Measure-Best { Get-HfCoverage @world | Out-Null } -Runs 1).Cpu
    [double] $drawn = (Measure-Best { Get-HfCoverage @world | Export-PropagationChart $page -Force } -Runs 1).Cpu
    'The page is {0:0.00} MB, and takes {1:0.0} times the CPU of the predictions alone' -f ((Get-Item $page).Length / 1e6), ($drawn / $alone)

    # A strong signal leaves fewer zeros to pack, and digital windows add a quantity.
    Get-HfCoverage @world -Power 100kW -TimeWindow 2 -FrequencyWindow 5 | Export-PropagationChart $page -Projection Azimuthal -Force
    'At 100 kW, with digital windows and azimuthal, it is {0:0.00} MB' -f ((Get-Item $page).Length / 1e6)
}
finally {
    Remove-Item -LiteralPath $page -ErrorAction Ignore
}
