using System.Diagnostics;
using ItuPropagation.IO.Files;

namespace ItuPropagation.Commands;

/// <summary>What every cmdlet of the module shares: errors for one item, warnings once, progress and Ctrl+C.</summary>
public abstract class PropagationCmdlet : PSCmdlet, IDisposable
{
    private const int MostRemembered = 1000, MostThreads = 1024;
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource stopSource = new();
    private HashSet<string>? warned;
    private string[] commandLine = [];
    private string[] switchedOff = [];
    private long lastProgress = Stopwatch.GetTimestamp();
    private string? activityShown;
    private Action? processItem;

    /// <summary>Cancelled on Ctrl+C.</summary>
    private protected CancellationToken StopToken => stopSource.Token;

    /// <summary>The item that an error is about.</summary>
    private protected virtual object? CurrentItem => null;

    /// <summary>The piped object's cells, for a cmdlet that reads them.</summary>
    private protected virtual Row Row => Row.Empty;

    /// <summary>What the cmdlet's attributes say that it needs, and what excludes what.</summary>
    private protected ParameterRules ParameterRules => field ??= ParameterRules.Of(GetType());

    /// <inheritdoc/>
    public void Dispose()
    {
        Release();
        stopSource.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected sealed override void BeginProcessing()
    {
        commandLine = [.. MyInvocation.BoundParameters.Keys];
        switchedOff = Array.FindAll(commandLine, name => MyInvocation.BoundParameters[name] is null or SwitchParameter { IsPresent: false });
        try
        {
            ParameterRules.CheckTyped(IsTypedAndOn);
            Begin();
        }
        catch (PropagationException error)
        {
            Abort(error);
        }
    }

    /// <inheritdoc/>
    protected sealed override void ProcessRecord() => Attempt(processItem ??= ProcessItem);

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        Attempt(End);
        if (activityShown is not null)
        {
            WriteProgress(new ProgressRecord(0, activityShown, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    /// <inheritdoc/>
    protected sealed override void StopProcessing() => stopSource.Cancel();

    /// <summary>Writes an object, with the table that suits its columns if it is a result.</summary>
    private protected new void WriteObject(object item) => base.WriteObject(OptionalColumns.Mark(item));

    /// <summary>Writes an object that <see cref="OptionalColumns.Mark"/> would leave as it is.</summary>
    private protected void WriteUsual(object item) => base.WriteObject(item);

    private protected void WriteObject<T>(IEnumerable<T> items, bool enumerateCollection) =>
        base.WriteObject(items.Select(item => OptionalColumns.Mark(item!)), enumerateCollection);

    /// <summary>Runs before the first item. An error here ends the command.</summary>
    private protected virtual void Begin()
    {
    }

    /// <summary>Runs once for each piped item, or once if there is no pipeline. After an error the next item goes on.</summary>
    private protected abstract void Process();

    /// <summary>Runs after the last item.</summary>
    private protected virtual void End()
    {
    }

    /// <summary>Frees what the command holds. It runs after Ctrl+C and after errors too.</summary>
    private protected virtual void Release()
    {
    }

    private protected virtual void ProcessItem()
    {
        ParameterRules.CheckGiven(this, Row);
        Process();
    }

    /// <summary>Does the work of one item. If that fails with the module's own error, writes it and returns false.</summary>
    private protected bool Attempt(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (PropagationException error)
        {
            Report(error);
            return false;
        }
        catch (OperationCanceledException) when (stopSource.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>Does the work for each value of a list. A bad value is an error, and the others go on.</summary>
    private protected void Each<T>(IEnumerable<T> values, Action<T> work)
    {
        foreach (T value in values)
        {
            StopToken.ThrowIfCancellationRequested();
            Attempt(() => work(value));
        }
    }

    /// <summary>The values of a list that pass a check. Each of the others is an error.</summary>
    private protected T[] Valid<T>(IEnumerable<T> values, Func<T, T> check)
    {
        var valid = new List<T>();
        Each(values, value => valid.Add(check(value)));
        return [.. valid];
    }

    private protected void Report(PropagationException error) => WriteError(Record(error));

    /// <summary>Ends the whole command with an error.</summary>
    private protected void Abort(PropagationException error) => ThrowTerminatingError(Record(error));

    /// <summary>Warns, unless this call has already given the warning of that key.</summary>
    private protected void WarnOnce(string key, string message)
    {
        warned ??= [];
        if (warned.Count < MostRemembered && warned.Add(key))
        {
            WriteWarning(message);
        }
    }

    private protected void WarnOnce(string key, InvariantText message) => WarnOnce(key, message.ToString());

    /// <summary>Warns, unless this call has already given the same text.</summary>
    private protected void Warn(string message) => WarnOnce(message, message);

    /// <summary>Warns of each of these parameters that was typed. The reason follows "has no effect".</summary>
    private protected void WarnUnused(string reason, params ReadOnlySpan<string> parameters)
    {
        foreach (string parameter in parameters)
        {
            if (IsTyped(parameter))
            {
                WarnOnce(parameter, $"-{parameter} has no effect {reason}.");
            }
        }
    }

    /// <summary>Warns of typed parameters that only the next command can use, unless there is a next command.</summary>
    private protected void WarnHandedOn(params ReadOnlySpan<string> parameters) =>
        WarnUnused("here, and is only handed on to the next command", MyInvocation.PipelinePosition == MyInvocation.PipelineLength ? parameters : []);

    /// <summary>Whether a parameter was typed, as opposed to piped or left out. What is typed wins over what is piped.</summary>
    private protected bool IsTyped(string parameter) => Array.IndexOf(commandLine, parameter) >= 0;

    /// <summary>The same, but false for a switch that is typed as off, or a value that is splatted as null.</summary>
    private protected bool IsTypedAndOn(string parameter) =>
        IsTyped(parameter) && !switchedOff.Contains(parameter);

    /// <summary>A parameter that has no default. The cmdlets ask for none at a prompt, which would hang a script.</summary>
    private protected static T Require<T>(T? value, string parameter, string remedy = "")
        where T : struct => value ?? throw ParameterRules.Missing(parameter, remedy);

    private protected static T Require<T>(T? value, string parameter, string remedy = "")
        where T : class => value ?? throw ParameterRules.Missing(parameter, remedy);

    /// <summary>The number of threads that a -ThrottleLimit parameter allows: by default, one for each core.</summary>
    private protected static int ThreadCount(int? throttleLimit) => Check.InRange(throttleLimit ?? Environment.ProcessorCount, 1, MostThreads, "ThrottleLimit");

    /// <summary>Shows progress, at most twice a second and not at all for short work.</summary>
    private protected void ShowProgress(string activity, double done, double total)
    {
        if (Stopwatch.GetElapsedTime(lastProgress) >= ProgressInterval)
        {
            (lastProgress, activityShown) = (Stopwatch.GetTimestamp(), activity);
            int percent = total > 0 ? (int)Math.Clamp(100 * done / total, 0, 100) : -1;
            string status = total > 0 ? InvariantText.Of($"{done:N0} of {total:N0}") : InvariantText.Of($"{done:N0}");
            WriteProgress(new ProgressRecord(0, activity, status) { PercentComplete = percent });
        }
    }

    /// <summary>The full path of a file or folder, relative to PowerShell's location. Wildcards are not expanded.</summary>
    private protected string FullPath(string path)
    {
        try
        {
            string full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" && path.Length > 0 && !path.Contains('\0', StringComparison.Ordinal)
                ? full
                : throw new PropagationException("InvalidPath", $"'{path}' is not a path in the file system.");
        }
        catch (Exception error) when (error is SessionStateException or ArgumentException)
        {
            throw new PropagationException("InvalidPath", $"'{path}' is not a path in the file system. {error.Message}", error);
        }
    }

    /// <summary>The files that the parameters -Path and -LiteralPath name.</summary>
    private protected IEnumerable<string> ExistingFiles(string[]? paths, string[]? literalPaths)
    {
        if (literalPaths is not null)
        {
            return literalPaths.Select(path => FullPath(path ?? ""));
        }

        return Require(paths, "Path").SelectMany(path => ExistingFiles(path ?? ""));
    }

    /// <summary>The files that a path names: itself if it exists, else those that its wildcards match.</summary>
    private protected IReadOnlyList<string> ExistingFiles(string path)
    {
        string full = FullPath(path);
        if (File.Exists(full) || !WildcardPattern.ContainsWildcardCharacters(path))
        {
            return [full];
        }

        try
        {
            string[] matches = [.. GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists).Order(StringComparer.Ordinal)];
            return matches.Length > 0 ? matches : [full];
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException)
        {
            return [full];
        }
    }

    /// <summary>Applies -Force and -WhatIf to a file that is about to be written.</summary>
    private protected bool MayWrite(string fullPath, bool force)
    {
        if (Directory.Exists(fullPath))
        {
            throw new PropagationException("FileNotWritten", $"'{fullPath}' is a folder. Give the name of a file.");
        }

        if (File.Exists(fullPath) && !force)
        {
            throw new PropagationException("FileExists", $"'{fullPath}' exists already. Add -Force to replace it.");
        }

        if (!ShouldProcess(fullPath, "Write file"))
        {
            return false;
        }

        AtomicFile.RequireWritable(fullPath, force);
        return true;
    }

    private ErrorRecord Record(PropagationException error)
    {
        ErrorCategory category = error.ErrorId switch
        {
            "FileNotFound" => ErrorCategory.ObjectNotFound,
            "FileExists" => ErrorCategory.ResourceExists,
            "FileNotWritten" => ErrorCategory.WriteError,
            "FileUnreadable" => ErrorCategory.ReadError,
            "DownloadFailed" => ErrorCategory.ConnectionError,
            _ => ErrorCategory.InvalidArgument,
        };

        // A cell that cannot be read has our id, and then the one that PowerShell gives a typed value.
        bool isUnreadable = error.InnerException is ArgumentTransformationMetadataException;
        string id = isUnreadable ? error.ErrorId + ",ParameterArgumentTransformationError" : error.ErrorId;
        return new ErrorRecord(error, id, category, CurrentItem);
    }
}
