# These change the registry and the user's profile, so they run only in the Wine prefix of the task TestWindows.
BeforeAll { . $PSScriptRoot/../../Cmdlets/Common.ps1 }

Describe '-Show' {
    It 'hands the page to the program for .html files' {
        $opened = Join-Path $TestDrive 'opened'
        $classes = 'HKEY_LOCAL_MACHINE\Software\Classes'
        [Microsoft.Win32.Registry]::SetValue("$classes\.html", '', 'TestPage')
        [Microsoft.Win32.Registry]::SetValue("$classes\TestPage\shell\open\command", '', "cmd.exe /c copy `"%1`" `"$opened`"")

        Get-HfMuf '40.4,-3.7' '52.5,13.4' -Month 3 -SunspotNumber 90 3>$null | Export-PropagationChart "$TestDrive\my day.html" -Show
        for ($i = 0; $i -lt 300 -and -not (Get-Content $opened -ErrorAction Ignore); $i++) { Start-Sleep -Milliseconds 100 }
        Get-Content $opened -TotalCount 1 | Should -Be '<!DOCTYPE html>'
    }
}

Describe 'The data folder' {
    It 'is under LOCALAPPDATA, and is read from there' {
        $folder = Join-Path $env:LOCALAPPDATA 'ItuPropagation'
        Remove-Item $folder -Recurse -Force -ErrorAction Ignore
        Set-Content TestDrive:/observed-solar-cycle-indices.json '[{"time-tag":"2131-01","ssn":180,"smoothed_ssn":100}]'
        Set-Content TestDrive:/predicted-solar-cycle.json '[{"time-tag":"2131-02","predicted_ssn":120}]'
        Use-Environment @{ ITU_PROPAGATION_HOME = $null } {
            $null = Use-LoopbackServer $TestDrive { param($address) Update-SunspotData -Uri $address }
            "$folder\sunspots\predicted-solar-cycle.json" | Should -Exist
            (Get-SunspotNumber -Month 2131-02).SourceValue | Should -Be 120
        }
    }
}
