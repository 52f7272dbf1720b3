// Stands in for pwsh.exe, whose console host runs no script under Wine. The engine and the built-in cmdlets are
// those of the Windows build. It takes "-Command text" as its last arguments, and ignores any before them.
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Text;
using Microsoft.PowerShell;

// Start-Job asks for a server, which needs no console.
if (args.Contains("-s"))
{
    return ConsoleShell.Start(bannerText: null, helpText: null, args);
}

if (args is not [.., "-Command", string command])
{
    Console.Error.WriteLine("Give -Command and its text as the last arguments.");
    return 2;
}

var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), encoding) { AutoFlush = true };
using var errors = new StreamWriter(Console.OpenStandardError(), encoding) { AutoFlush = true };

InitialSessionState state = InitialSessionState.CreateDefault2();
state.ExecutionPolicy = ExecutionPolicy.Bypass;
using PowerShell shell = PowerShell.Create(state);

// As in pwsh.exe, the exit code tells whether the last statement succeeded.
shell.AddScript(command + "\n$global:LastSucceeded = $?").AddCommand("Out-String").AddParameter("Stream");

using var lines = new PSDataCollection<string>();
lines.DataAdded += (_, added) => output.WriteLine(lines[added.Index]);
shell.Streams.Error.DataAdded += (_, added) => errors.WriteLine(shell.Streams.Error[added.Index]);
try
{
    shell.Invoke(input: null, lines);
    return shell.Runspace.SessionStateProxy.GetVariable("LastSucceeded") is false ? 1 : 0;
}
catch (RuntimeException error)
{
    errors.WriteLine(error.Message);
    return 1;
}
