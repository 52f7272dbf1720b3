# Runs the Pester tests on the packaged module, in the Windows build of PowerShell under Wine.

function Find-Wine {
    if ($IsWindows) { throw 'This task is for Linux. On Windows, run the task Test.' }
    [object[]] $found = @(Get-Command 'wine', 'wine64' -CommandType Application -ErrorAction Ignore)
    if (-not $found) { throw 'This task needs 64-bit Wine 8 or later. On Debian: apt-get install wine wine64' }
    $found[0].Source
}

# Wine's drive Z: is the root of this machine's files.
function ConvertTo-WinePath {
    param([string] $Path)
    if ($Path) { 'Z:' + [IO.Path]::GetFullPath($Path, $PWD.ProviderPath).Replace('/', '\') }
}

function Publish-WindowsHost {
    param([string] $Folder)
    [string] $project = Join-Path $Root 'tests/Windows/Host'
    Invoke-Dotnet 'publish', $project, '--output', $Folder, '--verbosity', 'quiet', '-maxCpuCount:1'

    # The engine looks for its modules beside itself. Those that the SDK lacks are the same on every system.
    Copy-Item -LiteralPath (Join-Path $Folder 'runtimes/win/lib/net10.0/Modules') -Destination $Folder -Recurse -Force
    foreach ($name in 'Archive', 'PSResourceGet', 'ThreadJob') {
        [string] $module = Join-Path $PSHOME 'Modules' "Microsoft.PowerShell.$name"
        Copy-Item -LiteralPath $module -Destination (Join-Path $Folder 'Modules') -Recurse -Force
    }

    # Get-CimInstance never returns under Wine, and Pester calls it for the heading of an XML report.
    Remove-Item -LiteralPath (Join-Path $Folder 'Modules/CimCmdlets') -Recurse -Force
    Join-Path $Folder 'pwsh.exe'
}

# Unpacks the package, and puts beside it what the tests need from the checkout.
function Copy-TestedFiles {
    param([string] $Package, [string] $Folder)
    if (Test-Path -LiteralPath $Folder) { Remove-Item -LiteralPath $Folder -Recurse -Force }
    [IO.Compression.ZipFile]::ExtractToDirectory($Package, $Folder)
    foreach ($item in 'build', 'src', 'tests') {
        Copy-Item -LiteralPath (Join-Path $Root $item) -Destination $Folder -Recurse
    }
    Copy-Item -LiteralPath (Get-PesterFolder) -Destination (Join-Path $Folder 'Pester') -Recurse
}

# Each file has a process of its own, so that a crash costs only that file, and counts as a failure.
function Invoke-WineFile {
    param([string] $File, [string] $Folder, [string] $Pwsh, [hashtable] $Variables)
    [string] $report = Join-Path $Folder 'counts.json'
    Remove-Item -LiteralPath $report -ErrorAction Ignore

    [string] $command = "& 'C:\Radio tools\ItuPropagation\tests\Windows\Invoke-File.ps1' '$File'"
    [string[]] $words = "`"$Pwsh`"", '-Command', "`"$command`""
    [Diagnostics.Process] $process = Start-Process (Find-Wine) -ArgumentList $words -Environment $Variables -PassThru
    if (-not $process.WaitForExit([timespan]::FromMinutes(20))) { $process.Kill($true) }
    if (-not (Test-Path -LiteralPath $report)) {
        Write-Host "${File}: PowerShell crashed, or had not ended after 20 minutes."
        return @{ Passed = 0; Failed = 1; Skipped = 0 }
    }
    Get-Content -LiteralPath $report -Raw | ConvertFrom-Json -AsHashtable
}

function Invoke-WindowsTest {
    param([string] $Filter, [switch] $FailOnSkip)
    [string] $wine = Find-Wine
    [string] $work = Join-Path $Root 'artifacts/windows'
    Build-Module
    [string] $pwsh = Publish-WindowsHost (Join-Path $work 'host')

    [hashtable] $variables = @{
        WINEPREFIX                   = Join-Path $work 'prefix'
        WINEDEBUG                    = '-all'
        WINEDLLOVERRIDES             = 'mshtml=;winemenubuilder.exe=;winedbg.exe='
        PSModulePath                 = $null
        ITU_PROPAGATION_DATA         = ConvertTo-WinePath $env:ITU_PROPAGATION_DATA
        ITU_PROPAGATION_SHARED       = ConvertTo-WinePath $env:ITU_PROPAGATION_SHARED

        # Without these, .NET is apt to crash under Wine 8, mostly when it halts its threads to collect garbage.
        DOTNET_EnableWriteXorExecute = '0'
        DOTNET_EnableAVX512          = '0'
        DOTNET_gcConcurrent          = '0'
        DOTNET_GCgen0size            = '0x10000000'
    }
    if (-not (Test-Path -LiteralPath $variables.WINEPREFIX)) {
        Start-Process $wine -ArgumentList 'winecfg', '-v', 'win10' -Environment $variables -Wait
    }

    # The space stands for those in the names of Windows users.
    [string] $folder = Join-Path $variables.WINEPREFIX 'drive_c/Radio tools/ItuPropagation'
    Copy-TestedFiles (New-Package -Destination (Join-Path $work 'package')) $folder

    [hashtable[]] $runs = @{ Passed = 0; Failed = 0; Skipped = 0 }
    foreach ($suite in 'tests/Cmdlets', 'tests/Windows') {
        foreach ($file in Find-PesterFile (Join-Path $folder $suite) $Filter) {
            $runs += Invoke-WineFile "$suite/$($file.Name)" $folder $pwsh $variables
        }
    }
    Write-TestTotal $runs -FailOnSkip:$FailOnSkip
}
