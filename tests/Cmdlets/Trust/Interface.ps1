# Describes all that the module promises to keep, as the lines of Interface.txt. It needs Harness.ps1 and a workspace.

function Format-Type([type] $Type) {
    if ($inner = [Nullable]::GetUnderlyingType($Type)) { return "$(Format-Type $inner)?" }
    $Type.IsGenericType ? "$($Type.Name -replace '`\d+')<$($Type.GenericTypeArguments.ForEach({ Format-Type $_ }) -join ', ')>" : $Type.Name
}

function Get-Sorted { [Collections.Generic.SortedSet[string]]::new([string[]] @($input), [StringComparer]::Ordinal) }

function Get-CmdletLine([string] $Name) {
    "$Name -> $($Commands[$Name].OutputType.Type.Name -join ', ')".TrimEnd(' ', '-', '>') + ($Commands[$Name].Parameters.ContainsKey('WhatIf') ? ' (WhatIf)' : '')
    $ParametersOf[$Name].ForEach({
            $notes = @(
                Format-Type $_.Type
                if ($_.Unit -notin $null, 'None') { "in $($_.Unit)" }
                if ($_.Position -ge 0) { "position $($_.Position)" }
                if ($_.IsColumn) { 'column' }
                if ($_.IsPiped) { 'piped' }
                if ($_.Aliases) { "alias $($_.Aliases -join ' ')" }
                if ($_.Names) { "names $($_.Names -join '|')" }
            )
            "    -$($_.Name): $($notes -join ', ')"
        }) | Get-Sorted
}

# A type's own public members, without those that the compiler adds to a record.
function Get-TypeLine([type] $Type) {
    $Type.FullName + ($Type.BaseType.Assembly -eq $Type.Assembly ? " : $($Type.BaseType.Name)" : '')
    $Type.GetMembers('Public, Instance, Static, DeclaredOnly').ForEach({
            if ($_ -is [Reflection.PropertyInfo]) { "    $($_.Name): $(Format-Type $_.PropertyType)$($_.SetMethod.IsPublic ? ', settable' : '')" }
            elseif ($_ -is [Reflection.FieldInfo] -and -not $_.IsSpecialName) { "    $($_.Name): $($_.IsLiteral ? $_.GetRawConstantValue() : (Format-Type $_.FieldType))" }
            elseif ($_ -is [Reflection.MethodBase] -and $_.Name -notmatch '^(get_|set_|op_|<|Equals$|GetHashCode$|ToString$|Deconstruct$)') {
                $signature = "($($_.GetParameters().ForEach({ "$(Format-Type $_.ParameterType) $($_.Name)" }) -join ', '))"
                $_.IsConstructor ? "    new$signature" : "    $($_.Name)${signature}: $(Format-Type $_.ReturnType)"
            }
        }) | Get-Sorted
}

# The ids that the source spells out or builds from a name, and those that the cmdlets give for senseless values.
function Get-ErrorIdLine {
    $source = (Get-ChildItem $Root/src -Recurse -Filter *.cs).Where({ $_.FullName -notlike '*ItuPropagation.Tools*' }).ForEach({ [IO.File]::ReadAllText($_) }) -join "`n"
    $argument = '(?>[^(),"\[\];]+|"[^"]*"|(?<open>[(\[])|(?<-open>[)\]])|(?(open),|(?!)))+?(?(open)(?!)),\s*'
    $name = '(?:"(?<id>\w+)"|nameof\((?:\w+\.)*(?<id>\w+)\))(?=\s*[,)])'
    $forms = [ordered]@{
        "new PropagationException\(\s*$name"                                  = '{0}'
        "PropagationException \w+\([^\n]*=>\s*new\(\s*$name"                  = '{0}'
        "\b(?:Refusal|Refuse|Fault)\(\s*(?:$argument)?$name(?<=`"[A-Z][a-z]+[A-Z]\w+`")(?!, Unit)" = '{0}'
        "\bAdd\($name(?<=`"(?:Unknown|Invalid|Missing)\w+`")"               = '{0}'
        "errorId = $name"                                                     = '{0}'
        "\bCheck\.InRange\(\s*(?:$argument){3}$name"                          = '{0}OutOfRange'
        "\bCheck\.(?:Positive|NotNegative|Finite)\(\s*$argument$name"         = '{0}OutOfRange'
        "\bRequire\(\s*$argument$name"                                        = 'Missing{0}'
        "NameSet<[^=;\n]*(?:=\s*new)?\(\s*$name"                              = 'Unknown{0}'
    }
    @(
        foreach ($form in $forms.Keys) { [regex]::Matches($source, $form).ForEach({ $forms[$form] -f $_.Groups['id'].Value }) }
        foreach ($rule in $Commands.Values.ImplementingType.GetCustomAttributes($true)) {
            if ($rule.GetType().Name -eq 'NeedsAttribute') { $rule.Parameters.ForEach({ "Missing$_" }) }
            if ($rule.GetType().Name -eq 'FormsAttribute') { "Missing$($rule.Needed[0][0])" }
        }
        foreach ($command in $Swept) {
            $ParametersOf[$command].Where({ $_.IsFirst -and ($_.IsNumber -or $_.Names) }).ForEach({ (Invoke-Case (Get-Case $command $_.Name) @{ $_.Name = $_.IsNumber ? '-1e9' : '?' }).Errors.ErrorId })
        }
    ).Where({ $_ }) | Get-Sorted
}

function Get-Interface {
    '# Cmdlets'
    $Commands.Keys | Get-Sorted | ForEach-Object { Get-CmdletLine $_ }
    ''
    '# Public types of ItuPropagation.Core, which include all results'
    $Core.GetExportedTypes().FullName | Get-Sorted | ForEach-Object { Get-TypeLine $Core.GetType($_) }
    ''
    '# Error ids'
    Get-ErrorIdLine
}
