BeforeAll {
    . $PSScriptRoot/Harness.ps1
    $Uses = $ParametersOf.Values | Write-Output | Group-Object { $_.Name }
    $Outputs = $Commands.Values.OutputType.Type.Where({ $_.Assembly -eq $Core }).GetProperties('Public, Instance')

    # Plain words that stand for different things in different families.
    $Homonyms = @{
        Step     = 'degrees between points or radials, and km along a profile'
        Window   = 'metres along a route, and the switch that ranks over a span of hours'
        Latitude = 'that of a reading, and that of the middle of a path'
        Floor    = 'the lowest gain of an antenna, and the lowest prediction that is scored'
        Level    = 'that of an echo, and those at which the bands of a map start, in the unit of its value'
    }
}

Describe 'A parameter of one name' {
    It 'has one unit' {
        $Uses.Where({ $_.Name -notin $Homonyms.Keys -and @($_.Group.Unit | Where-Object { $_ } | Select-Object -Unique).Count -gt 1 }).Name | Should -BeNullOrEmpty
    }

    It 'answers everywhere to the same alias with the unit' {
        $(foreach ($use in $Uses.Where({ $_.Name -notin $Homonyms.Keys })) {
                $aliases = $use.Group.Aliases.Where({ $_ -like "$($use.Name)*" -or $_ -in 'R12', 'Hour' }) | Select-Object -Unique
                foreach ($alias in $aliases) { $use.Group.Where({ $_.IsNumber -and $alias -notin $_.Aliases }).ForEach({ "$($_.Command) -$($_.Name) lacks $alias" }) }
            }) | Assert-NoFault
    }

    It 'is Hour only if it is UTC' {
        $Uses.Where({ $_.Group.Aliases -contains 'Hour' }).Name | Should -Be UtcHour
    }
}

Describe 'A property of one name' {
    It 'is a number everywhere, or text everywhere, or a truth value everywhere' {
        $kinds = $Outputs | Group-Object Name | Where-Object {
            @($_.Group.PropertyType.ForEach({ $_ -in [string], [bool], [Nullable[bool]] ? "$([Nullable]::GetUnderlyingType($_) ?? $_)" : 'number' }) | Select-Object -Unique).Count -gt 1
        }
        $kinds.Name | Should -BeNullOrEmpty
    }

    It 'is bound by the parameter that it echoes' {
        $names = [Collections.Generic.HashSet[string]] [string[]] $Outputs.Name
        $(foreach ($parameter in $Uses.Group.Where({ $_.IsColumn -and $_.Unit -notin $null, 'None', 'Percent' -and $_.Name -notin $Homonyms.Keys })) {
                $echo = $parameter.Name + $parameter.Unit
                if ($names.Contains($echo) -and $echo -notin $parameter.Aliases) { "$($parameter.Command) -$($parameter.Name) lacks $echo" }
            }) | Assert-NoFault
    }
}

Describe 'Hours' {
    It 'reach the HF cmdlets from a column named Hour' {
        ('From,To,Hour', 'IO91,JN58,7' | ConvertFrom-Csv | Get-HfMuf -Month 3 -SunspotNumber 90 3>$null).UtcHour | Should -Be 7
    }

    It 'keep their minutes on the way from a table to a night-time cmdlet' {
        Set-Content TestDrive:/night.csv 'From,To,Date,Hour', 'IN80,JN18,2026-12-21,18:30'
        (Import-PropagationCase TestDrive:/night.csv | Get-NightSkywaveField 0.999 -SunspotNumber 50).UtcHour | Should -Be 18.5
    }

    It 'go as local time from the ionosphere to the fading tables' {
        $place = Get-IonosphereParameter '50,25' -Month 1 -UtcHour 20 -SunspotNumber 50 3>$null
        ($place | Get-FadeRate MF Median -WarningVariable warned 3>$null).LocalHour | Should -Be 22
        $warned | Should -Match '21.67 h is taken as 22 h'
    }
}
