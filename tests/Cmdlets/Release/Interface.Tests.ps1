# All that release 1.0's Interface.txt names is still there. Trust/Interface.Tests.ps1 holds today's file to the module.
BeforeAll {
    # The lines of an interface file: for each cmdlet, type or error id, its own line and those of its members.
    function Read-Interface([string] $Path) {
        $owners = [ordered]@{}
        foreach ($line in (Get-Content $Path) -match '^[^#]') {
            if ($line.StartsWith(' ')) {
                $owner.Members.Add($line.Trim())
                continue
            }
            $owner = @{ Line = $line; Members = [Collections.Generic.List[string]]::new() }
            $owners[$line.Split()[0]] = $owner
        }
        $owners
    }

    # One fact for each alias, name and other note of a parameter, such as '-Frequency alias FrequencyMHz'.
    function Get-ParameterFact([string] $Line) {
        $name, $notes = $Line -split ': ', 2
        $notes, $names = $notes -split ', names ', 2
        foreach ($note in $notes -split ', ') {
            if ($note.StartsWith('alias ')) {
                $note.Split().Where({ $_ -ne 'alias' }).ForEach({ "$name alias $_" })
            }
            else {
                "$name $note"

                # A list takes one number too.
                if ($note -eq 'Double[]') { "$name Double" }
            }
        }
        if ($names) {
            $names.Split('|').ForEach({ "$name takes $_" })
        }
    }

    function Get-CmdletFact([hashtable] $Cmdlet) {
        $Cmdlet.Line -split '[ ,]+'
        foreach ($member in $Cmdlet.Members) { Get-ParameterFact $member }
    }

    # A type has its own members and those that it inherits, except constructors.
    function Get-TypeFact([hashtable] $Type, [Collections.IDictionary] $Interface) {
        $Type.Members
        $Type.Members -match ', settable$' -replace ', settable$'
        $baseName = ($Type.Line -split ' : ')[1]
        if ($baseName) {
            "derives from $baseName"
            $base = @($Interface.Keys -like "*.$baseName")[0]
            @(Get-TypeFact $Interface[$base] $Interface) -notlike 'new(*'
        }
    }

    function Get-Fact([Collections.IDictionary] $Interface) {
        foreach ($name in $Interface.Keys) {
            $name
            $facts = $name.Contains('-') ? (Get-CmdletFact $Interface[$name]) : (Get-TypeFact $Interface[$name] $Interface)
            foreach ($fact in $facts) { "${name}: $fact" }
        }
    }
}

Describe 'The interface of release 1.0' {
    It 'is part of today''s' {
        $promised = @(Get-Fact (Read-Interface $PSScriptRoot/Stored/Interface.txt))
        $today = [Collections.Generic.HashSet[string]] [string[]] @(Get-Fact (Read-Interface $PSScriptRoot/../Trust/Interface.txt))

        # What was an alias of -Path is a parameter of its own where a file is read.
        $promised = $promised -replace '^(Import-\w+|Invoke-\w+): -Path alias LiteralPath$', '$1: -LiteralPath'
        $null = @($today).ForEach({ if ($_ -match '^(\S+): (-LiteralPath String\[\]|-Path alias LiteralPath)$') { $today.Add("$($Matches[1]): -LiteralPath") } })

        $promised | Should -Contain 'Get-HfReliability: -Frequency alias FrequencyMHz'
        $promised | Should -Contain 'ItuPropagation.Skywave.HfCoverage: SnrDb: Double'
        $promised | Should -Contain 'FrequencyOutOfRange'
        $promised.Where({ -not $today.Contains($_) }) -join [Environment]::NewLine | Should -BeNullOrEmpty
    }
}
