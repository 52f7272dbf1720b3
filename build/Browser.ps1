# Opens every kind of picture in headless Chromium, and checks layout, values and the pages' controls there.

function Find-Browser {
    [string[]] $names = $env:ITU_PROPAGATION_BROWSER ? $env:ITU_PROPAGATION_BROWSER : ('chromium', 'chromium-browser', 'google-chrome', 'chrome')
    [object[]] $found = @(Get-Command $names -CommandType Application -ErrorAction Ignore)
    if (-not $found) { throw 'This task needs Chromium or Chrome. Install one, or put its path in ITU_PROPAGATION_BROWSER.' }
    $found[0].Source
}

function Invoke-BrowserTest {
    [string] $browser = Find-Browser
    Build-Module
    Import-Module $Manifest
    [string] $folder = (New-Item -ItemType Directory -Path (Join-Path $Root 'artifacts/browser') -Force).FullName
    [string] $page = & (Join-Path $Root 'tests/Browser/New-TestPage.ps1') -Folder $folder

    [string] $profileFolder = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
    [string[]] $options = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
        '--disable-component-update', '--disable-sync', "--user-data-dir=$profileFolder", '--dump-dom'
    # Chromium refuses to start as root with its sandbox on.
    if ($IsLinux -and [Environment]::IsPrivilegedProcess) { $options += '--no-sandbox' }
    try { [string] $dom = (& $browser @options ([uri]::new($page, 'Absolute').AbsoluteUri) 2> (Join-Path $folder 'browser.log')) -join "`n" }
    finally { Remove-Item -LiteralPath $profileFolder -Recurse -Force -ErrorAction Ignore }

    [string[]] $lines = [Net.WebUtility]::HtmlDecode([regex]::Match($dom, '<pre id="report">([^<]*)').Groups[1].Value) -split "`n"
    [int] $passed, [int] $failed = @($lines -like 'pass *').Count, @($lines -like 'FAIL *').Count
    $lines -like 'FAIL *' | Out-Host
    Write-Host "The pictures and the browser's log are in $folder."
    Write-Host "$passed passed, $failed failed"
    [int] ($failed -gt 0 -or $passed -eq 0)
}
