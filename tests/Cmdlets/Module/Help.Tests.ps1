BeforeDiscovery {
    . $PSScriptRoot/../Common.ps1
    $cmdlets = (Get-Command -Module ItuPropagation).Name
}

BeforeAll { . $PSScriptRoot/../Common.ps1 }

Describe 'The manifest' {
    It 'exports every cmdlet of the assembly, and no other' {
        $compiled = [ItuPropagation.Commands.PropagationCmdlet].Assembly.GetExportedTypes().ForEach({ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) })
        (Import-PowerShellDataFile $Manifest).CmdletsToExport | Sort-Object | Should -Be ($compiled.ForEach({ "$($_.VerbName)-$($_.NounName)" }) | Sort-Object)
    }

    It 'has an about topic' {
        Get-Help about_ItuPropagation | Out-String | Should -Match 'SHORT DESCRIPTION'
    }
}

Describe '<_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
    }

    It 'has complete help' {
        $help.Synopsis | Should -Match '^[A-Z][a-z]+s\b[\s\S]+\.\s*$'
        "$($help.description.Text)".Length | Should -BeGreaterThan 40
        $help.inputTypes, $help.returnValues, $help.examples.example, $help.relatedLinks | ForEach-Object { $_ | Should -Not -BeNullOrEmpty }
        $described = $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name | Sort-Object
        $described | Should -Be ($command.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object)
    }

    It 'has examples that run' {
        foreach ($code in $help.examples.example.code) {
            $code | Should -Match $command.Name
            if ($command.Name -eq 'Get-RadioClimate') {
                # ITU's map may not be passed on, so a made-up one is installed first.
                $code = "Set-Content TropoClim.txt (, (' 4' * 720) * 360); `$null = Install-ItuData -Path .; $code"
            }

            Invoke-Sample $code | Should -BeNullOrEmpty -Because $code
        }
    }

    It 'completes the names that its help lists' {
        foreach ($parameter in $help.parameters.parameter) {
            $listed = @($parameter.description.Text) -match '^Names: ' -replace '^Names: |\.$' -split ', '
            if ($listed) {
                $line = "$($command.Name) -$($parameter.name) "
                (TabExpansion2 $line $line.Length).CompletionMatches.ListItemText | Should -Be $listed
            }
        }
        if ($command.Parameters['Method']) { ($help.parameters.parameter | Where-Object name -EQ Method).description.Text[-1] | Should -Match '^Names: ' }
    }
}
