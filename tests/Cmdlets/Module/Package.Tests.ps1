BeforeDiscovery { . $PSScriptRoot/../Common.ps1 }

BeforeAll {
    . $PSScriptRoot/../Common.ps1
    . $Root/build/Package.ps1

    # Packs the built module, saves it from a folder repository, and runs the main job in a new PowerShell outside the checkout.
    function Invoke-FromPackage([string] $ItuData) {
        $work = (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))).FullName
        $package = New-Package -ItuData $ItuData -Destination "$work/repository"
        $modules = (New-Item -ItemType Directory "$work/modules").FullName
        $repository = "Test-$(New-Guid)"
        Use-Environment @{ ITU_PROPAGATION_DATA = $null; XDG_DATA_HOME = $modules } {
            Invoke-Pwsh @"
                Set-Location '$work'
                Register-PSResourceRepository $repository '$(Split-Path $package)' -Trusted
                try { Save-PSResource ItuPropagation -Repository $repository -Path '$modules' } finally { Unregister-PSResourceRepository $repository }
                `$env:PSModulePath = '$modules' + [IO.Path]::PathSeparator + `$env:PSModulePath
                `$day = Get-HfMuf '40.4,-3.7' '59.3,18.1' -Month 4 -SunspotNumber 80 3>`$null | Get-SkywaveFieldStrength -Frequency 14 | Get-HfReliability
                [pscustomobject]@{
                    Hours = `$day.Count; Field = `$day[14].FieldStrengthDbuVm; Source = `$day[0].DataSource
                    Outside = (Get-Module ItuPropagation).ModuleBase.StartsWith('$modules'); Synopsis = (Get-Help Get-HfMuf).Synopsis
                } | ConvertTo-Json -Compress
"@
        } | Select-Object -Last 1 | ConvertFrom-Json
    }
}

Describe 'A package' {
    It 'runs the main job outside the checkout, with its help' {
        $run = Invoke-FromPackage
        $run.Hours, $run.Source, $run.Outside | Should -Be 24, BuiltIn, $true
        $run.Field | Assert-Near 16.716 2
        $run.Synopsis | Should -Match 'maximum usable'
    }

    It 'carries ITU''s data when they are put into it' -Skip:$NoItuData {
        $run = Invoke-FromPackage $env:ITU_PROPAGATION_DATA
        $run.Source | Should -Be Itu
        $run.Field | Assert-Near 16.716 0.001
    }
}

Describe 'A clone from a git URL' {
    It 'builds and prints a day''s prediction with one command' -Skip:(-not ((Get-Command git -ErrorAction Ignore) -and (Test-Path "$Root/.git"))) {
        $clone = Join-Path $TestDrive 'clone'
        git clone --quiet ([uri]::new($Root, [UriKind]::Absolute).AbsoluteUri) $clone 2>&1
        Push-Location $clone
        try { $text = Use-Environment @{ ITU_PROPAGATION_DATA = $null; ITU_PROPAGATION_SHARED = $null } { dotnet tool exec powershell ./build.ps1 Demo 2>&1 } | Out-String }
        finally { Pop-Location }
        $LASTEXITCODE | Should -Be 0 -Because $text
        $text | Should -Match '(?s)IO91wm to 40.7,-74, 5570 km.*BuiltIn'
        [regex]::Matches($text, '(?m)^ +\d\d +\d+\.\d\d').Count | Should -Be 48
    }
}
