BeforeDiscovery {
    . $PSScriptRoot/Harness.ps1
    . $PSScriptRoot/Writers.ps1
}

BeforeAll {
    . $PSScriptRoot/Harness.ps1
    . $PSScriptRoot/Writers.ps1
    Enter-Workspace $TestDrive
    $mirrored = @{ 'observed-solar-cycle-indices' = '"ssn":100.25,"smoothed_ssn":100.25'; 'predicted-solar-cycle' = '"predicted_ssn":120,"low_ssn":110,"high_ssn":130' }
    foreach ($name in $mirrored.Keys) {
        $months = (1..12).ForEach({ '{{"time-tag":"2131-{0:00}",{1}}}' -f $_, $mirrored[$name] }) -join ','
        $null = New-Item "mirror/$name.json" -Force -Value "[$months]"
    }
    Copy-Item kp.json mirror/noaa-planetary-k-index.json
    Copy-Item kp.json mirror/noaa-planetary-k-index-forecast.json
    Set-Content mirror/daily-solar-indices.txt (1..20).ForEach({ '2026 03 {0:00}  145  99  0' -f $_ })
    Set-Content mirror/xrays-6-hour.json '[{"time_tag":"2026-03-21T12:00:00Z","flux":1e-6,"energy":"0.1-0.8nm"}]'

    function Assert-Untouched([hashtable] $Writer, [string] $Folder) {
        Get-Listing $Folder | Should -Be "$(Split-Path $Writer.File -Leaf) old" -Because "$($Writer.Command) must keep the old file, and leave no other"
    }

    # Starts a script in a runspace of its own, waits for the condition, and does what Ctrl+C does.
    function Stop-Midway([scriptblock] $Script, [object[]] $Arguments, [scriptblock] $Until) {
        $shell = [powershell]::Create().AddScript({ param($Here, $Folder) . $Here/../Common.ps1; . $Here/Writers.ps1; Set-Location $Folder })
        try {
            $null = $shell.AddArgument($PSScriptRoot).AddArgument("$PWD").Invoke()
            $shell.Commands.Clear()
            $running = $shell.AddScript($Script).AddParameters($Arguments).BeginInvoke()
            while (-not (& $Until) -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 10 }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be Stopped -Because "$($shell.Streams.Error)"
        }
        finally { $shell.Dispose() }
    }
}

AfterAll { Exit-Workspace }

Describe 'Writers.ps1' {
    It 'has every cmdlet that writes' {
        $writing = $Commands.Values.Where({ $_.Parameters.ContainsKey('WhatIf') -or $_.Parameters.ContainsKey('Force') -or $_.Verb -eq 'Export' })
        $Writers.Command | Sort-Object -Unique | Should -Be ($writing.Name | Sort-Object)
    }
}

Describe '<Command> to <File>' -ForEach $Writers {
    BeforeAll { $writer = $_ }

    It 'replaces the file with -Force only, and not under -WhatIf' {
        $target = New-OldFile $writer
        Use-LoopbackServer "$PWD/mirror" {
            param($mirror)
            Invoke-Writer $writer $target @{ Force = $true; WhatIf = $true } $mirror

            # An update is asked for by name, and replaces its own files.
            if ($Command -notlike 'Update-*') { Get-ErrorId { Invoke-Writer $writer $target @{} $mirror } | Should -Be FileExists }
            Assert-Untouched $writer $target
            $null = Invoke-Writer $writer $target @{ Force = $true; ErrorAction = 'Stop' } $mirror 3>$null
        }
        Get-Listing $target | Should -Contain "$(Split-Path $File -Leaf) new"
        @(Get-Listing $target) -like '*.tmp *' | Should -BeNullOrEmpty
    }

    It 'keeps the old file after Ctrl+C, or an error, in the middle of its input' -AllowNullOrEmptyForEach -ForEach @($_.Where({ $_.Command -like 'Export-*' })) {
        $target, $reached = (New-OldFile $writer), [Threading.ManualResetEventSlim]::new()
        $write = {
            param($Writer, $Folder, $Reached)
            $Writer = $Writers.Where({ $_.Command -eq $Writer.Command -and $_.File -eq $Writer.File })[0]
            Invoke-Writer $Writer $Folder @{ Force = $true } -Tap { process { $_; $Reached.Set(); Start-Sleep 600 } }
        }
        Stop-Midway $write @($writer, $target, $reached) { $reached.IsSet }
        Assert-Untouched $writer $target

        { Invoke-Writer $writer $target @{ Force = $true } -Tap { process { $_; throw 'Broken.' } } } | Should -Throw 'Broken.'
        Assert-Untouched $writer $target
    }
}

Describe 'Ctrl+C' {
    It 'keeps the old report of a job that is being written' {
        Set-Content world.in ((Get-Content job.in) -notmatch '^(SE|NW|lng|Path.hour)')
        Add-Content world.in "Path.hour $(1..24 -join ',')", 'SE.lat -80', 'NW.lat 80', 'NW.lng -170', 'SE.lng 170', 'latinc 1', 'lnginc 1'
        $writer = @($Writers.Where({ $_.Command -eq 'Invoke-IturHfPropJob' }))[0]
        $target = New-OldFile $writer
        Stop-Midway { param($Path) Invoke-IturHfPropJob world.in $Path -Force } "$target/$($writer.File)" { (Get-ChildItem $target -Filter *.tmp).Length -gt 1000 }
        Assert-Untouched $writer $target
    }

    It 'keeps the old files of <Command>, while the server is silent' -ForEach $Writers.Where({ $_.Command -in 'Install-ItuData', 'Update-SunspotData' }) {
        $writer, $target = $_, (New-OldFile $_)
        $silent = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $silent.Start()
        try {
            Use-Environment @{ ITU_PROPAGATION_HOME = $target } {
                Stop-Midway { param($Command, $Uri) & $Command -Uri $Uri -Force -TimeLimit 600 } @($Command, "http://$($silent.LocalEndpoint)/") { $silent.Pending() }
                Get-ErrorId { & $Command -Uri "http://$($silent.LocalEndpoint)/" -Force -TimeLimit 0.1 } | Should -Be DownloadFailed
            }
        }
        finally { $silent.Stop() }
        Assert-Untouched $writer $target
    }

    It 'keeps the old report of a validation' {
        $writer = @($Writers.Where({ $_.Command -eq 'Invoke-PropagationValidation' }))[0]
        $target, $scratch = (New-OldFile $writer), (New-Item -ItemType Directory scratch).FullName
        Use-Environment @{ TMPDIR = $scratch; TMP = $scratch } {
            $validate = { param($Pester, $Path) Import-Module $Pester; Invoke-PropagationValidation $Path -Force }
            Stop-Midway $validate @((Join-Path (Get-Module Pester).ModuleBase Pester.psd1), "$target/$($writer.File)") { Get-ChildItem $scratch -Filter ItuPropagation* }
        }
        Assert-Untouched $writer $target
        Get-ChildItem $scratch -Filter ItuPropagation* | Should -BeNullOrEmpty
    }
}

Describe 'A failed download' {
    It 'keeps the old files of <Command>' -ForEach $Writers.Where({ $_.Command -in 'Install-ItuData', 'Update-SunspotData' }) {
        $writer, $target = $_, (New-OldFile $_)
        Copy-Item mirror/observed* (New-Item -ItemType Directory half -Force)
        Use-LoopbackServer "$PWD/half" {
            param($mirror)
            Use-Environment @{ ITU_PROPAGATION_HOME = $target } { Get-ErrorId { & $Command -Uri $mirror -Force } | Should -Be DownloadFailed }
        }
        Assert-Untouched $writer $target
    }
}

# A limit on the size of files makes writes fail part of the way, as a full disk does, and needs no privileges.
Describe 'A disk with room for 512 bytes' -Skip:$IsWindows {
    It 'gives FileNotWritten from every writer, and keeps the old file' {
        $folders = $Writers.ForEach({ New-OldFile $_ })
        $ids = Use-LoopbackServer "$PWD/mirror" {
            param($mirror)
            $code = ". '$PSScriptRoot/../Common.ps1'; . '$PSScriptRoot/Writers.ps1'; Import-Module '$((Get-Module Pester).ModuleBase)/Pester.psd1'; `$folders = '$($folders -join "','")'
                0..$($Writers.Count - 1) | ForEach-Object { 'Id ' + (Get-ErrorId { Invoke-Writer `$Writers[`$_] `$folders[`$_] @{ Force = `$true } $mirror }) }"

            # Unless it is told otherwise, .NET keeps its compiled code in a file, which the limit would stop.
            Use-Environment @{ DOTNET_EnableWriteXorExecute = '0' } {
                sh -c 'trap "" XFSZ; ulimit -f 1; exec "$@"' sh @(Get-PwshCommand) -NoProfile -NonInteractive -Command $code 2>&1
            }
        }
        $ids -match '^Id ' | Should -Be $Writers.ForEach({ 'Id FileNotWritten' }) -Because "$ids"
        0..($Writers.Count - 1) | ForEach-Object { Assert-Untouched $Writers[$_] $folders[$_] }
    }
}

Describe 'After a read that is whole, cut short or refused' {
    It 'no file is open' {
        foreach ($case in $Cases.Where({ $_.Arguments.Keys -like '*Path' -or $_.Command -eq 'Get-RadioClimate' })) {
            $null = Invoke-Case $case
            $arguments = $case.Arguments
            if (-not $case.Piped) { $null = & $case.Command @arguments 3>$null | Select-Object -First 1 }
            if (-not $case.Piped -and $arguments.Path) { $null = 'later.txt', 'cases.xlsx' | ForEach-Object { Invoke-Case $case @{ Path = $_ } } }
        }
        foreach ($file in Get-ChildItem -Recurse -File) { [IO.File]::Open($file, 'Open', 'Read', 'None').Dispose() }
    }
}

Describe 'Caches' {
    It 'are all of a bounded kind, or hold a few known keys' {
        $known = 'ModuleTypes.Properties', 'CmdletColumns.ByCmdlet', 'ParameterRules.ByCmdlet', 'OptionalColumns.ByType',
        'LowerFrequencyLimit.SunTracks', 'RadioClimateFiles.LastRead', 'ResultSinkCmdlet.ResultProperties'
        $assemblies = [AppDomain]::CurrentDomain.GetAssemblies().Where({ $_.GetName().Name -like 'ItuPropagation*' })
        $assemblies.Count | Should -BeGreaterOrEqual 3
        $fields = $assemblies.GetTypes().Where({ -not $_.ContainsGenericParameters }).GetFields('Static, Public, NonPublic').Where({
                $_.FieldType.Namespace -like 'System.Collections*' -and [Collections.IEnumerable].IsAssignableFrom($_.FieldType) -and
                "$($_.DeclaringType.Name).$($_.Name)" -notin $known
            })
        function Get-Size { $fields.ForEach({ "$($_.DeclaringType.Name).$($_.Name) $(@($_.GetValue($null)?.GetEnumerator()).Count)" }) }

        $before = Get-Size
        $Swept.ForEach({ $null = Invoke-Case $CasesOf[$_][0] })
        (Compare-Object $before (Get-Size)).InputObject | Should -BeNullOrEmpty
    }

    It 'forget antennas once they are full' {
        $cache = [ItuPropagation.Antennas.HfAntenna].GetField('Parsed', 'Static, NonPublic').GetValue($null)
        $null = (1..5000).ForEach({ "$($_ / 1000)dBi" }) | New-HfAntenna
        $cache.GetType().GetField('entries', 'Instance, NonPublic').GetValue($cache).Count | Should -BeLessOrEqual 4096
    }
}
