# The cases and values of place names. Cases.ps1 says what they are for.

$Cases += Case Get-RadioPlace plain @{ Name = 'Perth' }

$Values += @{ 'Get-RadioPlace/Name' = 'Nairobi' }

$Followers += @{ 'Get-RadioPlace' = @{ Command = 'Get-RadioNoise'; Arguments = @{ Frequency = 7; Month = 3; UtcHour = 12 } } }
