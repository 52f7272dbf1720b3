# Dot-sourced by the tests of this folder: the cmdlets' metadata, and the means to run a case. These functions run
# thousands of times, so they use plain loops, which cost far less than script blocks and pipelines.
. $PSScriptRoot/../Common.ps1
. $PSScriptRoot/Cases.ps1
. $PSScriptRoot/Workspace.ps1

# Whether to try every parameter in every case of every cmdlet, which takes minutes, and not just where it is declared.
$Thorough = [bool] $env:ITU_PROPAGATION_THOROUGH

$Commands = [ordered]@{}
foreach ($each in (Get-Module ItuPropagation).ExportedCmdlets.Values | Sort-Object Name) { $Commands[$each.Name] = $each }
$Swept = @($Commands.Keys.Where({ -not $Unswept.Contains($_) }))
$CasesOf = $Cases | Group-Object { $_.Command } -AsHashTable -AsString
$Core = [ItuPropagation.PropagationException].Assembly
$JsonOptions = [Text.Json.JsonSerializerOptions]@{ NumberHandling = 'AllowNamedFloatingPointLiterals' }

# The entry for a parameter: that of the longest pattern that fits the cmdlet, or else the one for all cmdlets.
function Find-Row([hashtable] $Table, [string] $Command, [string] $Parameter) {
    $best = $Parameter
    foreach ($key in [string[]] $Table.get_Keys() -like "*/$Parameter") {
        if ($key.Length -gt $best.Length -and "$Command/$Parameter" -like $key) { $best = $key }
    }
    $Table[$best]
}

# A column is a parameter that a piped property fills.
function Read-Parameter([Reflection.PropertyInfo] $Property) {
    $attributes = @{}
    foreach ($attribute in $Property.GetCustomAttributes($true)) { $attributes[$attribute.GetType().Name.Replace('Attribute', '')] = $attribute }
    $quantity = $attributes['Quantity'] ?? $attributes['QuantityList']
    @{
        Name     = $Property.Name
        Type     = [Nullable]::GetUnderlyingType($Property.PropertyType) ?? $Property.PropertyType
        Aliases  = @(if ($attributes['Alias']) { $attributes['Alias'].AliasNames.Where({ -not $Property.Name.StartsWith($_) }) })
        Position = $attributes['Parameter'].Position
        IsColumn = [bool] $Property.GetCustomAttributes([Parameter], $true).Where({ $_.ValueFromPipelineByPropertyName })
        IsPiped  = $attributes['Parameter'].ValueFromPipeline
        IsNumber = $quantity -or $attributes['WholeNumber'] -or $attributes['MonthList'] -or $attributes['HourList'] -or $attributes['TimeList']
        Unit     = $quantity ? "$($quantity.Unit)" : $null
        Names    = @(if ($attributes['Names'] -and -not $attributes['TimeZone']) { $attributes['Names'].Names })
    }
}

# Each cmdlet's own parameters, shared by the test files. An inherited parameter IsSampled in one of its cmdlets.
$global:ParametersOf ??= & {
    $declared, $all = @{}, @{}
    foreach ($command in @($Favourites; $Commands.Keys) | Select-Object -Unique) {
        $all[$command] = @(foreach ($property in $Commands[$command].ImplementingType.GetProperties()) {
                if (-not $property.IsDefined([Parameter], $true)) { continue }
                $key = "$($property.DeclaringType).$($property.Name)"
                $isFirst = -not $declared.Contains($key)
                if ($isFirst) { $declared[$key] = Read-Parameter $property }
                $declared[$key] + @{ Command = $command; IsFirst = $isFirst; IsSampled = $isFirst -or $Thorough }
            })
    }
    $all
}

# The values to try for a parameter.
function Get-Trial([hashtable] $Parameter) {
    if ($Parameter.Type -eq [switch]) { return $true, $false }
    if ($null -ne ($row = Find-Row $Values $Parameter.Command $Parameter.Name)) { $row } else { $Parameter.Names }
}

# The first case that has one of these arguments, or else the first of all.
function Get-Case([string] $Command, [string[]] $Argument) {
    foreach ($case in $CasesOf[$Command]) { foreach ($name in $Argument) { if ($case.Arguments.Contains($name)) { return $case } } }
    $CasesOf[$Command][0]
}

# Runs a case, with some arguments changed or with other input. Text has every value of the results, to the last digit.
# Faults are what no run may have: an error that is not the module's own, NaN or an infinity.
function Invoke-Case([hashtable] $Case, [hashtable] $Change = @{}, [object[]] $Items) {
    $arguments, $command = $Case.Arguments.Clone(), $Commands[$Case.Command]
    foreach ($name in $Change.get_Keys()) { $arguments[$name] = $Change[$name] }
    if (-not $Items -and $Case['Piped']) { $Items = $Case['Items'] ??= @(& $Case.Piped 3>$null) }
    $all = @(try { if ($Items) { $Items | & $command @arguments 2>&1 3>&1 } else { & $command @arguments 2>&1 3>&1 } } catch { $_ })

    $run = @{ Warnings = @(); Errors = @(); Faults = @() }
    $run.Results = @(foreach ($item in $all) {
            if ($item -is [Management.Automation.WarningRecord]) { $run.Warnings += $item.Message }
            elseif ($item -isnot [Management.Automation.ErrorRecord]) { $item }
            else {
                $cause = $item.Exception
                while ($cause -isnot [ItuPropagation.PropagationException] -and $cause.InnerException) { $cause = $cause.InnerException }
                $run.Errors += $cause
                if ($cause -isnot [ItuPropagation.PropagationException]) { $run.Faults += "$($cause.GetType().Name): $($cause.Message)" }
            }
        })
    $compared = @(if ($Case['Then'] -and -not $run.Errors) { $run.Results | & $Case.Then 3>$null 2>$null } else { $run.Results })
    $run.Text = @(foreach ($item in $compared) {
            $item -is [Management.Automation.PSCustomObject] ? (ConvertTo-Json $item -Compress) : [Text.Json.JsonSerializer]::Serialize($item.PSObject.BaseObject, [object], $JsonOptions)
        }) -join "`n"
    if ($run.Text -cmatch '"\w+":"(NaN|-?Infinity)"') { $run.Faults += $Matches[0] }
    $run
}

# Fails with all the faults that are piped in.
function Assert-NoFault {
    $faults = @($input)
    if ($faults) { throw ($faults -join [Environment]::NewLine) }
}
