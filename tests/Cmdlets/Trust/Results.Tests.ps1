BeforeAll {
    . $PSScriptRoot/Harness.ps1
    Enter-Workspace $TestDrive
    $Tried = $Thorough ? $Cases : $Swept.ForEach({ $CasesOf[$_][0] })
    foreach ($case in $Cases) { $case.Run = Invoke-Case $case }

    # One result of each type.
    $Samples = @($Cases.ForEach({ $_.Run.Results[0] }).Where({ $_ -and $_.GetType().Assembly -eq $Core }) | Sort-Object { $_.GetType().Name } -Unique)

    # All that a case gives: results, warnings, and the error for a value that is out of range.
    $Transcribe = {
        param([hashtable] $Case)
        $run, $refusal = (Invoke-Case $Case), ''
        foreach ($parameter in $ParametersOf[$Case.Command]) {
            if ($parameter.IsNumber -and $Case.Arguments.Contains($parameter.Name)) { $refusal = (Invoke-Case $Case @{ $parameter.Name = '-1234567.5' }).Errors.Message; break }
        }
        "$($run.Text) $($run.Warnings) $($run.Errors.Message) $refusal"
    }
    $Transcript = $Tried.ForEach({ & $Transcribe $_ })

    function Compare-Transcript([string[]] $Other) {
        $Other.Count | Should -Be $Transcript.Count
        for ($i = 0; $i -lt $Other.Count; $i++) {
            if (-not $Other[$i].Equals($Transcript[$i])) {
                "$($Tried[$i].Command) $($Tried[$i].Name): $((Compare-Object $Transcript[$i].Split(',') $Other[$i].Split(',') -CaseSensitive).InputObject | Select-Object -First 6)"
            }
        }
    }
}

AfterAll { Exit-Workspace }

Describe 'Each type of result' {
    It 'holds only numbers, text and truth values, and has a table unless PowerShell makes one' {
        $(foreach ($type in $Commands.Values.OutputType.Type.Where({ $_.Assembly -eq $Core }) | Select-Object -Unique) {
                foreach ($property in $type.GetProperties('Public, Instance')) {
                    if (([Nullable]::GetUnderlyingType($property.PropertyType) ?? $property.PropertyType) -notin [double], [int], [long], [bool], [string]) { "$type.$($property.Name) is not flat" }
                }
                if (-not (Get-FormatData $type.FullName) -and $type.GetProperties('Public, Instance').Count -gt 4) { "$type has no table" }
            }) | Assert-NoFault
    }

    It 'is declared by its cmdlet, and is finite' {
        $(foreach ($case in $Cases) {
                $case.Run.Errors.ForEach({ "$($case.Command) $($case.Name): $($_.Message)" })
                $case.Run.Faults
                $result = $case.Run.Results[0]
                if ($null -ne $result -and -not $Commands[$case.Command].OutputType.Type.Where({ $_.IsInstanceOfType($result) -or $_ -eq [psobject] })) { "$($case.Command) $($case.Name)" }
            }) | Assert-NoFault
    }

    It 'gives the next cmdlet the same after <Route>' -ForEach @(
        @{ Route = 'CSV'; Carry = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Route = 'German CSV'; Carry = { $rows = @($input); Use-Culture de-DE { $rows | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture } } }
        @{ Route = 'JSON'; Carry = { $input | ConvertTo-Json -AsArray | ConvertFrom-Json } }
        @{ Route = 'CLIXML'; Carry = { $input | Export-Clixml route.xml; Import-Clixml route.xml } }
        @{ Route = 'our own file'; Carry = { $input | Export-PropagationResult route.csv -Force; Import-PropagationCase route.csv 3>$null } }
    ) {
        $(foreach ($case in $Thorough ? $Cases : $Swept.ForEach({ $CasesOf[$_][-1] })) {
                $next = $Followers[$case.Command] ?? $case.Command
                if ($next -eq 'None' -or $case.Run.Results[0] -isnot [object] -or $case.Run.Results[0].GetType().Assembly -ne $Core) { continue }
                $follower = $next -is [hashtable] ? $next : @{ Command = $next; Arguments = @{} }
                $live = @($case.Run.Results | Select-Object -First 3)
                $expected = $case['Followed'] ??= Invoke-Case $follower -Items $live
                $run = Invoke-Case $follower -Items @($live | & $Carry)
                if (-not $expected.Text) { "$($case.Command) $($case.Name) gives $($follower.Command) nothing. $($expected.Errors.Message)" }
                elseif (-not $run.Text.Equals($expected.Text)) {
                    "$($case.Command) $($case.Name): $($run.Errors.Message) $((Compare-Object $run.Text.Split(',"') $expected.Text.Split(',"')).InputObject | Select-Object -First 6)"
                }
            }) | Assert-NoFault
    }

    It 'pipes into every cmdlet without a property being misread' {
        $(foreach ($case in $Swept.ForEach({ $CasesOf[$_][0] }).Where({ -not $_.Piped -and $ParametersOf[$_.Command].Where({ $_.IsColumn -and $_.IsSampled }) })) {
                $run = Invoke-Case $case -Items $Samples
                @($run.Faults; $run.Errors.Where({ $_.ErrorId -match '^(Unknown|Not[A-Z]\w*Number|NotTrue|Invalid)' }).Message) | Where-Object { $_ } |
                    Select-Object -Unique | ForEach-Object { "$($case.Command): $_" }
            }) | Assert-NoFault
    }
}

Describe 'Each cmdlet' {
    It 'gives the same in <_>' -ForEach 'de-DE', 'tr-TR', 'ar-SA' {
        Compare-Transcript (Use-Culture $_ { $Tried.ForEach({ & $Transcribe $_ }) }) | Assert-NoFault
    }

    It 'gives the same in a job that starts in Turkish, 14 hours east of Greenwich' {
        $start = {
            param($Harness, $Folder, $Transcribe, $Indexes)
            [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentUICulture = 'tr-TR'
            . $Harness
            Set-Location $Folder
            $null = Get-RadioNoise IO91 7 -UtcHour 0 3>$null
            $work = [scriptblock]::Create($Transcribe)
            [TimeZoneInfo]::Local.BaseUtcOffset.Hours
            Get-HfMuf IO91wm JN58td -Month 3 -UtcHour 12 -SunspotNumber 90
            $Indexes.ForEach({ & $work $Cases[$_] })
        }
        $arguments = "$PSScriptRoot/Harness.ps1", "$TestDrive", "$Transcribe", $Tried.ForEach({ [array]::IndexOf($Cases, $_) })
        $offset, $muf, $texts = Use-Environment @{ TZ = 'Pacific/Kiritimati' } { Start-Job $start -ArgumentList $arguments | Receive-Job -Wait -AutoRemoveJob }

        # On Windows a process has no time zone of its own.
        if (Test-Path /usr/share/zoneinfo/Pacific/Kiritimati) { $offset | Should -Be 14 }
        Compare-Transcript $texts | Assert-NoFault
        $muf | Get-HfReliability | ConvertTo-Json | Should -BeExactly (Get-HfMuf IO91wm JN58td -Month 3 -UtcHour 12 -SunspotNumber 90 | Get-HfReliability | ConvertTo-Json)
    }

    It 'gives the same under ForEach-Object -Parallel' {
        $calls = $Tried.Where({ -not $_.Then })
        $texts = 1..3 | ForEach-Object -ThrottleLimit 3 -Parallel {
            Import-Module $using:Manifest
            foreach ($call in $using:calls) {
                $arguments = $call.Arguments + @{ WarningAction = 'Ignore' }
                $results = if ($call['Items']) { $call['Items'] | & $call.Command @arguments } else { & $call.Command @arguments }
                $text = $(foreach ($result in $results) { [Text.Json.JsonSerializer]::Serialize($result.PSObject.BaseObject, [object], $using:JsonOptions) }) -join "`n"
                $text.Equals($call.Run.Text) ? 'same' : $call.Command
            }
        }
        $texts -ne 'same' | Should -BeNullOrEmpty
        $texts.Count | Should -Be (3 * $calls.Count)
    }
}
