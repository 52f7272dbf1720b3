# Dot-sourced by every test file, in BeforeAll and, where it skips tests, in BeforeDiscovery.
$Root = Split-Path (Split-Path $PSScriptRoot)
$Manifest = Join-Path $Root 'ItuPropagation.psd1'
$Shared = $env:ITU_PROPAGATION_SHARED
$NoShared = -not $Shared
$NoItuData = -not $env:ITU_PROPAGATION_DATA
. (Join-Path $Root 'build/Compile.ps1')
Import-Module $Manifest

# Fails unless each piped number is within the tolerance of the expected one.
function Assert-Near([double] $Expected, [double] $Tolerance, [string] $Because) {
    $values = @($input)
    if ($values.Count -eq 0) { throw "Expected $Expected, but got nothing. $Because" }
    foreach ($actual in $values) {
        if ($null -eq $actual -or -not ([Math]::Abs($actual - $Expected) -le $Tolerance)) {
            throw "Expected $Expected within $Tolerance, but got '$actual'. $Because"
        }
    }
}

# The error record of a script block, which must fail without giving a result.
function Get-Failure([scriptblock] $Script) {
    $all = @(try { & $Script 2>&1 3>$null } catch { $_ })
    $results = $all | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] }
    if ($results -or $all.Count -eq 0) { throw "Expected an error and no result from {$Script}, but got: $($results | Out-String)" }
    $all[0]
}

# The module's own id for the error of a script block, also where a parameter's parser raised it.
function Get-ErrorId([scriptblock] $Script) {
    $failure = Get-Failure $Script
    for ($e = $failure.Exception; $e; $e = $e.InnerException) {
        if ($e -is [ItuPropagation.PropagationException]) { return $e.ErrorId }
    }
    $failure.FullyQualifiedErrorId
}

# Runs a script block with environment variables set, or unset where the value is $null.
function Use-Environment([hashtable] $Variables, [scriptblock] $Script) {
    $saved = @{}
    foreach ($name in $Variables.Keys) {
        $saved[$name] = [Environment]::GetEnvironmentVariable($name)
        Set-Item "env:$name" $Variables[$name]
    }
    try { & $Script }
    finally { foreach ($name in $saved.Keys) { Set-Item "env:$name" $saved[$name] } }
}

function Use-Culture([string] $Name, [scriptblock] $Script) {
    $saved = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Name
    try { & $Script } finally { [cultureinfo]::CurrentCulture = $saved }
}

# Runs a command in a new PowerShell, and returns all that it prints.
function Invoke-Pwsh([string] $Command) {
    $pwsh, $words = @(Get-PwshCommand) + '-NoProfile', '-NonInteractive', '-Command', $Command
    & $pwsh @words 2>&1
}

function Get-FreePort {
    $probe = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $probe.Start()
    $probe.LocalEndpoint.Port
    $probe.Stop()
}

# Serves the files of a folder on loopback while a script block runs. The block gets the server's address.
# It is no HttpListener, which on Windows needs an administrator, and under Wine cannot answer.
function Use-LoopbackServer([string] $Folder, [scriptblock] $Client) {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    $address = "http://$($listener.LocalEndpoint)/"
    $server = [powershell]::Create().AddScript({
            param($listener, $folder)
            while ($true) {
                # Short waits, so that the server can be stopped.
                $accepted = $listener.AcceptTcpClientAsync()
                while (-not $accepted.Wait(50)) { }
                $stream = $accepted.Result.GetStream()
                $reader = [IO.StreamReader]::new($stream)
                $target = [uri] "http://127.0.0.1$($reader.ReadLine().Split(' ')[1])"
                while ($reader.ReadLine()) { }

                $path = [IO.Path]::Combine($folder, [uri]::UnescapeDataString($target.Segments[-1]))
                $status, $body = '404 Not Found', [byte[]]::new(0)
                if ([IO.File]::Exists($path)) { $status, $body = '200 OK', [IO.File]::ReadAllBytes($path) }
                $head = [Text.Encoding]::ASCII.GetBytes("HTTP/1.1 $status`r`nConnection: close`r`n`r`n")

                # A client may hang up on an answer that is too long.
                try { $stream.Write($head, 0, $head.Length); $stream.Write($body, 0, $body.Length) }
                catch [IO.IOException] { continue }
                finally { $accepted.Result.Dispose() }
            }
        }).AddArgument($listener).AddArgument($Folder)
    $null = $server.BeginInvoke()
    try { & $Client $address }
    finally { $server.Stop(); $server.Dispose(); $listener.Stop() }
}

# Runs code from help or docs as a new user would, in an empty folder and with nothing installed. Returns its errors.
function Invoke-Sample([string] $Code) {
    $folder = New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))
    Push-Location $folder
    try {
        $nowhere = @{ ITU_PROPAGATION_SUNSPOT_URI = 'https://example.invalid/'; ITU_PROPAGATION_SPACEWEATHER_URI = 'https://example.invalid/' }
        Use-Environment ($nowhere + @{ ITU_PROPAGATION_DATA = $null; ITU_PROPAGATION_HOME = Join-Path $folder 'home' }) {
            & ([scriptblock]::Create($Code)) 2>&1 3>$null 6>$null | Where-Object { $_ -is [Management.Automation.ErrorRecord] }
        }
    }
    catch { $_ }
    finally { Pop-Location }
}
