# A log of five columns with decimal commas, in which only the frequency repeats from row to row.
function New-DriveTest([string] $Folder, [int] $Rows) {
    [string] $path = Join-Path $Folder "log$Rows.csv"
    [string] $block = -join (1..1000 | ForEach-Object { "P$_;$(50 + $_ / 1000);$(8 - $_ / 500);693;$($_ / 4)`n".Replace('.', ',') })
    $writer = [IO.StreamWriter]::new($path)
    $writer.WriteLine('Name;Rx Lat;Rx Lon;Frequency (kHz);Distance')
    1..($Rows / 1000) | ForEach-Object { $writer.Write($block) }
    $writer.Dispose()
    $path
}
