using System.Collections;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that runs another over rows that are piped in or read from files.</summary>
public abstract class CaseTableCmdlet : PropagationCmdlet
{
    /// <summary>Tables to read as Import-PropagationCase does, in place of piped rows.</summary>
    [Parameter(Position = 0), ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    /// <summary>A row, as Import-PropagationCase or Import-Csv gives it.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override object? CurrentItem => InputObject;

    private protected override void Begin()
    {
        if (Path is not null && (MyInvocation.ExpectingInput || InputObject is not null))
        {
            throw new PropagationException("ConflictingParameters", "Give -Path or pipe rows in, not both.");
        }
    }

    private protected PSObject[] ReadRows(string file) => RunAndRelay(ModelCommand.Import, new[] { file });

    /// <summary>Runs a cmdlet, and passes its errors and warnings on as this one's.</summary>
    private protected PSObject[] RunAndRelay(ModelCommand command, IEnumerable items, Hashtable? settings = null)
    {
        (PSObject[] results, ErrorRecord[] errors, WarningRecord[] warnings) = command.Run(items, settings);
        Array.ForEach(warnings, warning => WarnOnce(KindOf(warning.Message), warning.Message));
        Array.ForEach(errors, error => Report(error.Exception as PropagationException ?? new PropagationException("InvalidRow", error.ToString(), error.Exception)));
        return results;
    }

    /// <summary>Each batch of rows warns anew, in words that differ only in their numbers and names.</summary>
    private static string KindOf(string warning) =>
        warning.StartsWith("Soundings", StringComparison.Ordinal) ? "Soundings" : string.Concat(warning.Where(char.IsLetter));
}
