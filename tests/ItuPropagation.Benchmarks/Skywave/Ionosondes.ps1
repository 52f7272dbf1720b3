# Reads the measurements of the shared folder as rows for Measure-PredictionError.

# Slough's hourly foF2, each with R12 and the last 13 ap. Those are left out unless a least mean of them is asked for.
function Get-SloughRow([string] $Folder, [string] $FirstDate, [string] $LastDate, [double] $LeastMeanAp) {
    $ap, $firstAp, $monthly = [Collections.Generic.List[int]]::new(), @{}, @{}
    foreach ($line in [IO.File]::ReadAllLines("$Folder/daily-ap-f107.csv") | Select-Object -Skip 1) {
        $cells = $line.Split(',')
        $firstAp[$cells[0]] = $ap.Count
        $ap.AddRange([int[]] $cells[1..8])
        $monthly[12 * [int] $line.Substring(0, 4) + [int] $line.Substring(5, 2)] += @([double] $cells[9])
    }

    $r12 = @{}
    function Get-Mean([int] $Month) { [Linq.Enumerable]::Average([double[]] ($monthly[$Month] ?? $monthly[12 * 1957 + 10])) }
    foreach ($line in [IO.File]::ReadAllLines("$Folder/slough-1958-2009.csv") | Select-Object -Skip 1) {
        $date = $line.Substring(0, 10)
        if ($date -lt $FirstDate -or $date -gt $LastDate) { continue }
        $cells = $line.Split(',')
        $month = 12 * [int] $date.Substring(0, 4) + [int] $date.Substring(5, 2)
        $r12[$month] ??= 0.7 / 24 * ((-6..5 + -5..6).ForEach({ Get-Mean ($month + $_) }) | Measure-Object -Sum).Sum
        for ($interval = 0; $interval -lt 8; $interval++) {
            $last13 = $ap.GetRange($firstAp[$date] + $interval - 12, 13)
            if ([Linq.Enumerable]::Average($last13) -lt $LeastMeanAp) { continue }
            for ($hour = 3 * $interval; $hour -lt 3 * $interval + 3; $hour++) {
                if (-not $cells[$hour + 1]) { continue }
                $row = [ordered]@{ Position = '51.5,-0.6'; Time = "$date ${hour}:00"; FoF2MHz = $cells[$hour + 1]; R12 = $r12[$month] }
                if ($LeastMeanAp) { $row.Ap = $last13 -join ';' }
                [pscustomobject] $row
            }
        }
    }
}
