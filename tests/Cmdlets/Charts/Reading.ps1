# Draws what is piped in, and reads the picture back.

function Get-Svg([hashtable] $Options = @{}) {
    $input | Export-PropagationChart TestDrive:/chart.svg -Force -WarningAction Ignore -ErrorAction Stop @Options
    [xml](Get-Content TestDrive:/chart.svg -Raw)
}

# The page's data, with the place of each spot as a share of the plot from its left and its top.
function Get-Page([hashtable] $Options = @{}) {
    $input | Export-PropagationChart TestDrive:/chart.html -Force -ErrorAction Stop @Options
    $html = Get-Content TestDrive:/chart.html -Raw
    $svg = [xml][regex]::Match($html, '<svg.*</svg>').Value
    $data = [regex]::Match($html, 'application/json">(.*?)</script>').Groups[1].Value | ConvertFrom-Json
    $plot = $svg.svg.clipPath.rect
    $spots = $data.spots | ForEach-Object {
        @{ X = ($_[0] - $plot.x) / $plot.width; Y = ($_[1] - $plot.y) / $plot.height; Label = $_[2]; Reading = $_[3] }
    }
    @{ Svg = $svg; Plot = $plot; Spots = @($spots); Values = $data.values }
}

function Get-Text([xml] $Svg, [string] $Class) { $Svg.SelectNodes("//*[@class='$Class']//*[local-name()='text']").InnerText }

function Get-Legend([xml] $Svg) { Get-Text $Svg legend }

function Get-Foot([xml] $Svg) { (Get-Text $Svg foot) -join ' · ' }

# Where each sign of a layer is, in pixels from the plot's centre, with Y upward.
function Get-Pin([xml] $Svg, [string] $Class) {
    $plot = $Svg.svg.clipPath.rect
    foreach ($pin in $Svg.SelectNodes("//*[@class='$Class']//*[@class='pin']")) {
        $x, $y = [double[]]($pin.transform.Trim('translate()') -split ' ')
        [pscustomobject]@{ X = $x - $plot.x - $plot.width / 2; Y = [double]$plot.y + $plot.height / 2 - $y; Text = $pin.InnerText }
    }
}
