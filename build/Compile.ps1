# Compiles the module and lays out bin/ and en-US/.

function Invoke-Dotnet {
    param([string[]] $Arguments)
    & dotnet @Arguments | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "dotnet $($Arguments[0]) failed with exit code $LASTEXITCODE." }
}

function Build-Project {
    param([string] $Project, [string[]] $Options = @())
    Invoke-Dotnet (@('build', (Join-Path $Root $Project), '--configuration', 'Release', '--verbosity', 'quiet', '-maxCpuCount:1') + $Options)
}

function Get-BuildOutput {
    param([string] $Project, [string] $File)
    Join-Path $Root 'artifacts/bin' $Project 'release' $File
}

# The words that start another PowerShell like this one, which as a .NET tool has no executable of its own.
function Get-PwshCommand {
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
}

# Windows will not delete a library that a process has loaded, and a build would leave bin/ half empty.
function Assert-ModuleNotLoaded {
    [string] $library = Join-Path $Root 'bin/ItuPropagation.dll'
    if (-not $IsWindows -or -not (Test-Path -LiteralPath $library)) { return }

    try { [IO.File]::OpenWrite($library).Dispose() }
    catch { throw "$library is in use. Close each PowerShell that has imported it, and build from a new one." }
}

function Build-Module {
    Assert-ModuleNotLoaded
    Build-Project 'src/ItuPropagation.Tools'

    [string] $bin = Join-Path $Root 'bin'
    if (Test-Path -LiteralPath $bin) { Remove-Item -LiteralPath $bin -Recurse -Force }
    $null = New-Item -ItemType Directory -Path (Join-Path $bin 'private')

    # The cmdlets and Core must be visible to scripts, and Core calls Math.NET. All else is loaded privately.
    [string[]] $visible = 'ItuPropagation.dll', 'ItuPropagation.Core.dll', 'MathNet.Numerics.dll'
    foreach ($file in Get-ChildItem -LiteralPath (Get-BuildOutput 'ItuPropagation' '') -Filter '*.dll') {
        Copy-Item -LiteralPath $file.FullName -Destination ($file.Name -in $visible ? $bin : (Join-Path $bin 'private'))
    }

    Invoke-Dotnet (Get-BuildOutput 'ItuPropagation.Tools' 'ItuPropagation.Tools.dll'), 'module', $Root
}
