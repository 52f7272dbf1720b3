# The tests that the task TestWindows leaves out. Name is the title of an It or a Describe.
@{
    Tests = @(
        @{
            File   = 'tests/Cmdlets/Charts/Chart.Tests.ps1'
            Name   = 'opens the file with -Show'
            Reason = 'It stands in for xdg-open. Wine/Profile.Tests.ps1 tests -Show by a file association.'
        }
        @{
            File   = 'tests/Cmdlets/Trust/Files.Tests.ps1'
            Name   = 'A disk with room for 512 bytes'
            Reason = 'It needs the ulimit of a Unix shell.'
        }
        @{
            File   = 'tests/Cmdlets/Trust/Tables.Tests.ps1'
            Name   = 'The build'
            Reason = 'It needs the .NET SDK for Windows.'
        }
        @{
            File   = 'tests/Cmdlets/Module/Package.Tests.ps1'
            Name   = 'A clone from a git URL'
            Reason = 'It needs git and the .NET SDK for Windows.'
        }
    )
}
