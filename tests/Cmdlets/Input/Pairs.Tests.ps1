# Pipes a result of each cmdlet into each other. What is an input is taken from the arguments that made the result, and what is an
# output from the parameters that exist, so that neither rests on the module's own view of it.
BeforeAll {
    . $PSScriptRoot/../Trust/Harness.ps1
    Enter-Workspace $TestDrive

    $Takers = @($Swept.Where({ $ParametersOf[$_].IsColumn -contains $true }))
    $Columns = @($Takers.ForEach({ $ParametersOf[$_].Where({ $_.IsColumn }) }))

    # Names that no parameter has, but that label a case or say where an input is from.
    $Labels = 'Id', 'Description', 'FromName', 'ToName', 'TimeUtc', 'Months', 'UtcHours', 'SunspotNumbers', 'ChannelsMHz', 'BarredChannelsMHz'
    $MayTravel = [Collections.Generic.HashSet[string]] [string[]] @($Columns.Name; $Columns.Aliases; $Labels)
    $MayTravel.ExceptWith([string[]] ('FieldStrengthDbuVm', 'ReceivedPowerDbW', 'LevelDb', 'GroundwaveDbuVm', 'SkywaveDbuVm', 'CymomotiveForceV', 'FoEsMHz'))

    # These give one result for many rows, or for a net, and so hand on only what all the rows share, or nothing.
    $Summaries = @($Takers -like 'Measure-*' -notlike '*DelaySpread'; 'Find-HfChannelSet')

    # Inputs that are not at their defaults, for whichever cmdlets take them.
    $Unusual = @{
        Power = 730; Noise = 'Rural'; Service = 'Cw'; RxAntenna = '3dBi'; RxHeight = 7; Refractivity = 301; SkywaveGain = 1; KFactor = 1.3
        DishEfficiency = 0.5; WithinHourSigma = 2.5
    }

    # A verdict on a table of cases keeps that table's columns, and is no case itself.
    $Sources = @(foreach ($command in $Swept -ne 'Test-PropagationModel') {
            $case = $CasesOf[$command][0]
            $more = @{}
            foreach ($name in $Unusual.Keys) {
                if ($ParametersOf[$command].Name -contains $name -and -not $case.Arguments.Contains($name)) { $more[$name] = $Unusual[$name] }
            }
            $result = (Invoke-Case $case $more).Results[0]
            if ($null -eq $result) { $more, $result = @{}, (Invoke-Case $case).Results[0] }
            if ($null -eq $result -or $result.GetType().Assembly -ne $Core) { continue }
            $given = $ParametersOf[$command].Where({ $_.IsColumn -and ($case.Arguments + $more).Contains($_.Name) })
            $properties = $result.GetType().GetProperties('Public, Instance').Name
            @{
                Command = $command
                Result  = $result
                Inputs  = @($given.ForEach({ $_.Name; $_.Aliases -like "$($_.Name)*" }).Where({ $_ -cin $properties -and $MayTravel.Contains($_) }))
                Outputs = @($properties.Where({ -not $MayTravel.Contains($_) -and $_ -notmatch 'Source$|^VolumePosition$' }))
            }
        })

    # For each cmdlet: the columns that can take the place of each argument of its first case, and its rules.
    $ColumnsOf, $RulesOf = @{}, @{}
    foreach ($command in $Takers) {
        $ColumnsOf[$command] = @($ParametersOf[$command].Where({ $_.IsColumn -and $CasesOf[$command][0].Arguments.Contains($_.Name) }))
        $RulesOf[$command] = @($Commands[$command].ImplementingType.GetCustomAttributes($true).Where({ $_.GetType().Name -match '^(Displaces|Excludes)' }))
    }

    # Gives the next cmdlet what the row lacks, from its first case. Null if the two do not fit together. These functions run
    # thousands of times, so they use plain loops.
    function Invoke-Next([string] $Command, $Row) {
        $arguments = $CasesOf[$Command][0].Arguments.Clone()
        foreach ($parameter in $ColumnsOf[$Command]) {
            foreach ($name in @($parameter.Name) + $parameter.Aliases) { if ("$($Row.$name)") { $arguments.Remove($parameter.Name) } }
        }
        if ($Row.From) { $arguments.Remove('Position') }
        $results = @(try { $Row | & $Commands[$Command] @arguments -ErrorAction Ignore -WarningAction Ignore } catch { })
        if ($results) { @{ Result = $results[0]; Typed = @($arguments.Keys) } }
    }

    function Test-Pair([hashtable] $Source, $Row, [string] $Command, [hashtable] $Next) {
        $result, $about = $Next.Result, "$($Source.Command) | $Command"
        foreach ($added in $result.PSObject.Properties.Match('*', 'NoteProperty')) {
            if ($added.Name -cin $Source.Outputs) { "${about}: $($added.Name) is stale" }
        }
        if ($Command -in $Summaries) { return }
        $displaced = @(foreach ($rule in $RulesOf[$Command]) {
                if ($rule.Parameter -in $Next.Typed) { $rule.Others }
                foreach ($other in $rule.Others) { if ($other -in $Next.Typed) { $rule.Parameter } }
            })
        if ('Diameter' -in $Next.Typed) { $displaced += 'TxGain', 'RxGain' }
        if ('Distance' -in $Next.Typed) { $displaced += 'To' }
        if ('Position' -in $Next.Typed) { $displaced += 'From', 'To' }
        foreach ($name in $Source.Inputs) {
            $given = "$($Row.$name)"
            if (-not $given -or $given -eq "$($result.$name)") { continue }

            # Another family has a Method of its own, and a plan lists its months and hours.
            $elsewhere = [string[]] @($result."${name}s"; $result.HfMethod; $result.GroundwaveMethod; $result.SkywaveMethod; $result.ScatterMethod)
            $isReplaced = ($displaced + $Next.Typed).Where({ $name -like "$_*" })
            if ($given -notin $elsewhere -and -not $isReplaced -and -not (Find-Row $Recomputed $Command $name)) { "${about}: $name was $given, and is '$($result.$name)'" }
        }
    }

    # Where the next cmdlet has an output of the input's name.
    $Recomputed = @{
        DistanceKm = 'it is that of the ends, or of a contour'
        'Get-HfCoverage/To' = 'it is each point of the grid'
        'Get-Groundwave[RC]*/To' = 'it is the point of the contour'
        'Get-SunspotNumber/SunspotNumber' = 'it is what was asked for'
        'Get-IonosphereParameter/LocalHour' = 'it follows from the hour UTC'
        'Get-RadioClimate/Climate' = 'it is what was asked for'
        'Find-MfFrequency/FrequencyMHz' = 'it is the ranked channel'
        ElevationDeg = 'it is that of the mode'
        'Get-NightFadingZone/To' = 'it is the point where the waves are equal'
        AzimuthDeg = 'it is that of the ends'
        '*Plan/FrequencyMHz' = 'it is the assigned channel, if any works'
    }
}

AfterAll { Exit-Workspace }

Describe 'Each pair of cmdlets that can be piped' {
    It 'loses and changes no input, and hands on no output' {
        $count = 0
        $(foreach ($source in $Sources) {
                $source.Takers = @(foreach ($command in $Takers) {
                        if ($next = Invoke-Next $command $source.Result) { @{ Command = $command; Next = $next } }
                    })
                $count += $source.Takers.Count
                $source.Takers.ForEach({ Test-Pair $source $source.Result $_.Command $_.Next })
            }) | Assert-NoFault
        $count | Should -BeGreaterThan 500
    }

    It 'does so too when random columns are dropped, and the rest go through a file' {
        $random, $count = [random]::new(12), 0
        $(foreach ($source in $Sources) {
                foreach ($taker in $source.Takers) {
                    $share = 0.5 + 0.5 * $random.NextDouble()
                    $kept = @($source.Result.PSObject.Properties.Name.Where({ $random.NextDouble() -lt $share }))
                    if (-not $kept) { continue }
                    $row = $source.Result | Select-Object $kept

                    # What is left of a small result cannot be told from a user's own table once its type is gone.
                    if ($kept.Count -ge 12 -and $random.Next(2)) { $row = $row | ConvertTo-Csv | ConvertFrom-Csv }
                    if ($next = Invoke-Next $taker.Command $row) { $count++; Test-Pair $source $row $taker.Command $next }
                }
            }) | Assert-NoFault
        $count | Should -BeGreaterThan 400
    }
}

Describe 'Each cmdlet that takes columns' {
    It 'declares them alike, so that Get-Command shows them and PowerShell leaves them to the module' {
        $(foreach ($command in $Takers) {
                foreach ($column in $ParametersOf[$command].Where({ $_.IsColumn })) {
                    $sets = $Commands[$command].Parameters[$column.Name].ParameterSets
                    $isAlike = $sets.Count -eq 2 -and $sets['ByName'].ValueFromPipelineByPropertyName -and -not $sets['Piped'].ValueFromPipelineByPropertyName
                    if (-not $isAlike -or $sets['ByName'].Position -ne $sets['Piped'].Position) { "$command -$($column.Name)" }
                }
            }) | Assert-NoFault
    }

    It 'takes a script block, and gives one kind of error for a cell that cannot be read' {
        $(foreach ($command in $Takers) {
                $case = $CasesOf[$command][0]
                $column = @($ParametersOf[$command].Where({ $_.IsColumn -and $_.Unit -and $case.Arguments.Contains($_.Name) }))[0]
                if ($case.Piped -or -not $column) { continue }
                $byBlock = Invoke-Case $case @{ $column.Name = { $_.Cell } } -Items ([pscustomobject]@{ Cell = $case.Arguments[$column.Name] })
                if ($byBlock.Text -ne (Invoke-Case $case).Text) { "$command -$($column.Name) { }: $($byBlock.Errors.Message)" }

                $arguments = $case.Arguments.Clone()
                $arguments.Remove($column.Name)
                $failure = Get-Failure { [pscustomobject]@{ $column.Name = 'high' } | & $command @arguments }
                if ($failure.FullyQualifiedErrorId -notlike 'NotANumber,ParameterArgumentTransformationError,*') { "${command}: $($failure.FullyQualifiedErrorId)" }
            }) | Assert-NoFault
    }

    It 'names only its own parameters in its rules' {
        $(foreach ($command in $Commands.Values) {
                $rules = $command.ImplementingType.GetCustomAttributes($true).Where({ $_.GetType().Name -match '^(Needs|Forms|Excludes|OnlyWith)' })
                $names = $rules.ForEach({ $_.Parameter; $_.Parameters; $_.Others; $_.Allowed | Write-Output })
                $names.Where({ $_ -and -not $command.Parameters.ContainsKey($_) }).ForEach({ "$($command.Name): $_" })
            }) | Assert-NoFault
    }

    It 'shows its rules in help' {
        $help = Get-Help Get-GroundwaveField -Full
        $needed = $help.syntax.syntaxItem.ForEach({ $_.parameter.Where({ $_.required -eq 'true' }).name -join ' ' })
        $needed | Should -Be 'Frequency Distance', 'Frequency Segment', 'Frequency From To', 'Frequency TerrainProfile'
        ($help.parameters.parameter | Where-Object name -EQ Power).description.Text.Trim() | Should -Contain 'Not with -CymomotiveForce.'
    }
}
