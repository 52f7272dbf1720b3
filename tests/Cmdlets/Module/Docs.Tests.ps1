BeforeDiscovery {
    . $PSScriptRoot/Manual.ps1
    $pages = Get-ManualPage | ForEach-Object { @{ Name = $_.Name; Page = $_ } }
}

BeforeAll { . $PSScriptRoot/Manual.ps1 }

Describe '<Name>' -ForEach $pages {
    BeforeAll { $text = Read-Page $Page }

    It 'has examples that give results, and print what it shows' {
        (Get-FreshPage $text).Split("`n") | Should -BeExactly $text.Split("`n") -Because 'build.ps1 Docs writes the outputs'
    }

    It 'has blocks that need a network or other files, but parse and name real parameters' {
        foreach ($block in [regex]::Matches($text, '(?ms)^ *```pwsh\n(.*?)^ *```')) {
            $calls = [scriptblock]::Create($block.Groups[1].Value).Ast.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true)
            foreach ($call in $calls | Where-Object { $_.GetCommandName() -in (Get-Module ItuPropagation).ExportedCmdlets.Keys }) {
                [Management.Automation.Language.StaticParameterBinder]::BindCommand($call).BindingExceptions.Keys | Should -BeNullOrEmpty -Because $call
            }
        }
    }

    It 'links only to files that exist' {
        [regex]::Matches($text, '\]\((?!https?:|#)([^)#]+)').ForEach({ $_.Groups[1].Value }).Where({ -not (Test-Path (Join-Path $Page.Directory $_)) }) | Should -BeNullOrEmpty
    }
}

Describe 'The check of examples' {
    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an empty result'; Code = 'Get-GroundType | Where-Object Name -eq Cheese'; Message = '*gave nothing*' }
        @{ Case = 'an empty variable'; Code = '$none = Get-GroundType | Where-Object Name -eq Cheese'; Message = '*gave nothing*' }
        @{ Case = 'a file that is not written'; Code = '@() | Export-PropagationChart none.svg'; Message = '*gave nothing*' }
        @{ Case = 'an error'; Code = 'Get-GroundwaveField -Frequency 1GHz -Distance 1'; Message = '*out of range*' }
    ) {
        { Get-FreshPage ('```powershell', $Code, '```', '' -join "`n") } | Should -Throw $Message
    }

    It 'notices a changed output, in any culture' {
        $page = '```powershell', '1.5 * 3', '```', '', '```text', '4.4', '```', '' -join "`n"
        Use-Culture de-DE { Get-FreshPage $page } | Should -BeExactly $page.Replace('4.4', '4.5')
    }
}

Describe 'The C# of the manual' {
    It 'compiles against Core, and runs' {
        $blocks = Get-ManualPage | ForEach-Object { [regex]::Matches((Read-Page $_), '(?ms)^```csharp\n((?:using [^\n]+\n)*)(.*?)^```') }
        $blocks.Count | Should -BeGreaterThan 1

        # Each block has a namespace of its own, so that it needs all its using lines.
        $names = $blocks.ForEach({ "Sample$((New-Guid).ToString('N'))" })
        $source = for ($i = 0; $i -lt $blocks.Count; $i++) {
            $usings, $body = $blocks[$i].Groups[1, 2].Value
            "namespace $($names[$i]) { $usings public static class Program { public static void Run() { $body } } }"
        }

        $references = [ItuPropagation.PropagationException].Assembly.Location, 'System.Runtime', 'System.Collections'
        $programs = Add-Type ($source -join "`n") -ReferencedAssemblies $references -PassThru
        $programs.Count | Should -Be $blocks.Count
        $programs.ForEach({ $_::Run() })
    }
}

Describe 'The about topics' {
    It 'list every cmdlet' {
        $topic = Read-Page "$Root/en-US/about_ItuPropagation.help.txt"
        (Get-Module ItuPropagation).ExportedCmdlets.Keys.Where({ $topic -notmatch "\b$_\b" }) | Should -BeNullOrEmpty
    }

    It 'hold the glossary' {
        Read-Page $GlossaryTopicPath | Should -BeExactly (Get-GlossaryTopic) -Because 'build.ps1 Docs writes it'
        Get-Help about_ItuPropagation_Glossary | Out-String | Should -Match 'optimum working frequency'
    }
}

Describe 'The example' {
    It 'Demo.ps1 prints a day of MUFs and a day of best bands' {
        $text = & "$Root/docs/examples/Demo.ps1" 3>$null | Out-String -Width 120
        [regex]::Matches($text, '(?m)^ +\d\d +\d+\.\d\d').Count | Should -Be 48
    }

    It 'SharedCoverage.ps1 gives a year of best frequencies' {
        $year = & "$Root/docs/examples/SharedCoverage.ps1" -Step 90 3>$null
        $year.Count | Should -Be (12 * 3 * 4 * 4)
        $year.Month | Get-Unique | Should -Be (1..12)
    }
}
