# Draws every kind of picture into a folder, with a page that shows them all and runs Checks.js on them.
param([string] $Folder)

. (Join-Path $PSScriptRoot '../Cmdlets/Charts/Samples.ps1')
$markup = '</script></title><b>&amp;"'
$pictures = $Samples + @(
    @{
        Name = 'markup'; Options = @{ Title = $markup }
        Results = { @{ Name = $markup; DistanceKm = 1; LossDb = 1 }, @{ Name = 'other'; DistanceKm = 1; LossDb = 2 } }
    }
    @{ Name = 'markup-map'; Results = { @{ From = '45,5'; To = '50,9'; FromName = $markup; ToName = 'B'; UsablePercent = 50 } } }
)

$rows = @{}
$body = foreach ($picture in $pictures) {
    $name, $options = $picture.Name, ($picture['Options'] ?? @{})
    $rows[$name] = & $picture.Results
    $rows[$name] | Export-PropagationChart (Join-Path $Folder "$name.svg") @options -Force -WarningAction Ignore
    $rows[$name] | Export-PropagationChart (Join-Path $Folder "$name.html") @options -Force

    # A frame with its source inline has the origin of this page, so the checks can reach into it.
    $source = [Net.WebUtility]::HtmlEncode((Get-Content -LiteralPath (Join-Path $Folder "$name.html") -Raw))
    "<iframe id='$name' width='900' height='700' srcdoc=`"$source`"></iframe><img id='$name-svg' src='$name.svg'>"
}

$cairo = $rows.world.Where{ $_.Latitude -eq 30 -and $_.Longitude -eq 30 }
$expected = @{
    names  = $pictures.Name
    markup = $markup
    day    = [int] $rows.reliability.Where{ $_.UtcHour -eq 14 -and $_.FrequencyMHz -eq 14.2 }[0].UsablePercent
    usable = $cairo.ForEach{ [int] $_.UsablePercent }
    snr    = $cairo[3].SnrDb.ToString('0.0', [cultureinfo]::InvariantCulture)
} | ConvertTo-Json -EscapeHandling EscapeHtml

$page = Join-Path $Folder 'index.html'
Copy-Item -LiteralPath (Join-Path $PSScriptRoot 'Checks.js') -Destination $Folder
Set-Content -LiteralPath $page "<!DOCTYPE html><meta charset='utf-8'><pre id='report'></pre>$body<script>const expected = $expected</script><script src='Checks.js'></script>"
$page
