# Runs the examples of the manual and makes its generated parts, for Docs.Tests.ps1 and Update-Docs.ps1.
. $PSScriptRoot/../Common.ps1

# A block of PowerShell, and the block of text that follows it directly, if any.
$ExamplePattern = '(?ms)^```powershell\n(?<code>.*?)^```\n(\n```text\n(?<shown>.*?)^```\n)?'
$GlossaryTopicPath = Join-Path $Root 'en-US/about_ItuPropagation_Glossary.help.txt'

function Get-ManualPage {
    Get-Item "$Root/README.md"
    Get-ChildItem "$Root/docs" -Filter *.md
}

function Read-Page([string] $Path) {
    [IO.File]::ReadAllText($Path).ReplaceLineEndings("`n")
}

# Results as a console of 80 columns shows them, without the end of a long table or the last digits of an unrounded number.
function Format-Shown([object[]] $Results) {
    $mostRows = 6
    $mostLines = 14
    $text = ($Results | Out-String -Width 80) -replace "`e\[[\d;]*m" -replace '(\d\.\d{4})\d{5,}', '$1...'
    $lines = @($text.ReplaceLineEndings("`n").Trim("`n").Split("`n").ForEach({ $_.TrimEnd() }))

    $rule = [Array]::FindIndex([string[]] $lines, [Predicate[string]] { $args[0] -match '^ *--+( +-+)*$' })
    if ($rule -ge 0) {
        $mostLines = $rule + 1 + $mostRows
    }

    if ($lines.Count -gt $mostLines + 1) {
        $lines = $lines[0..($mostLines - 1)] + '...'
    }

    ($lines -join "`n").TrimEnd()
}

# Runs one statement in the page's scope, and gives its results. It is an error to have none, unless it writes a file.
function Invoke-Statement([psmoduleinfo] $Scope, [Management.Automation.Language.StatementAst] $Statement) {
    $code = $Statement.Extent.Text
    $results = @(. $Scope ([scriptblock]::Create($code)) 2>&1 3>$null 6>$null)
    $failure = $results | Where-Object { $_ -is [Management.Automation.ErrorRecord] } | Select-Object -First 1
    if ($failure) {
        throw "{$code} failed: $failure"
    }

    $made = $results
    if ($Statement -is [Management.Automation.Language.AssignmentStatementAst]) {
        $made = @(. $Scope ([scriptblock]::Create($Statement.Left.Extent.Text)) | Where-Object { $null -ne $_ })
    }
    elseif ($code -match '\b(Set-Content|Export-\w+) +(?<file>[\w-]+\.\w+)') {
        $made = @(Get-Item $Matches.file -ErrorAction Ignore | Where-Object Length)
    }
    elseif ($code -match '\bAssert-') {
        return
    }

    if ($made.Count -eq 0) {
        throw "{$code} gave nothing."
    }

    $results
}

# The page with its outputs written anew. Its blocks run in order in an empty folder, with no data installed.
function Get-FreshPage([string] $Text) {
    $folder = [IO.Directory]::CreateTempSubdirectory('ItuPropagation').FullName
    $bareMachine = @{
        ITU_PROPAGATION_DATA             = $null
        ITU_PROPAGATION_HOME             = Join-Path $folder 'home'
        ITU_PROPAGATION_SUNSPOT_URI      = 'none'
        ITU_PROPAGATION_SPACEWEATHER_URI = 'none'
    }
    $scope = New-Module { }
    $rewrite = {
        $example = $_
        $code = $example.Groups['code'].Value
        $isShown = $example.Groups['shown'].Success
        $outputs = foreach ($statement in [scriptblock]::Create($code).Ast.EndBlock.Statements) {
            $results = Invoke-Statement $scope $statement
            if ($isShown -and $results) {
                Format-Shown $results
            }
        }

        if (-not $isShown) {
            return $example.Value
        }

        if (-not $outputs) {
            throw "{$code} prints nothing to show."
        }

        '```powershell', "$code``````", '', '```text', ($outputs -join "`n`n"), '```', '' -join "`n"
    }

    Push-Location -LiteralPath $folder
    try {
        Use-Environment $bareMachine { Use-Culture '' { $Text -replace $ExamplePattern, $rewrite } }
    }
    finally {
        Pop-Location
        Remove-Item -LiteralPath $folder -Recurse -Force
    }
}

# The glossary's table as an about topic.
function Get-GlossaryTopic {
    $rows = [regex]::Matches((Read-Page "$Root/docs/glossary.md"), '(?m)^\| (.+?) \| (.+\.) \|$')
    $terms = foreach ($row in $rows) {
        "    $($row.Groups[1].Value)"
        foreach ($line in [regex]::Matches($row.Groups[2].Value.Replace('`', ''), '\S.{0,70}(?= |$)')) {
            "        $($line.Value)"
        }

        ''
    }

    $opening = 'TOPIC', '    about_ItuPropagation_Glossary', '', 'SHORT DESCRIPTION', '    The terms of radio propagation that the module uses.'
    $lines = $opening + '', 'LONG DESCRIPTION' + $terms + 'SEE ALSO', '    about_ItuPropagation', ''
    ($lines -join "`n").Replace('µ', 'u')
}
