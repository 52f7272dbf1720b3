using System.Collections;
using System.Reflection;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>One of the module's own cmdlets, run from inside another just as a user's pipeline would run it.</summary>
internal sealed class ModelCommand(string name, Type type)
{
    /// <summary>Only cmdlets that compute: a table of cases must not be able to write a file or run anything else.</summary>
    public static readonly NameSet<ModelCommand> All = new(
        "Command",
        [
            .. ModuleTypes.Cmdlets.Where(cmdlet => cmdlet.IsSubclassOf(typeof(PipelineCmdlet)))
                .Select(cmdlet => (Type: cmdlet, Words: cmdlet.GetCustomAttribute<CmdletAttribute>()!))
                .Where(cmdlet => cmdlet.Words.VerbName is VerbsCommon.Get or VerbsDiagnostic.Measure)
                .Select(cmdlet => new ModelCommand($"{cmdlet.Words.VerbName}-{cmdlet.Words.NounName}", cmdlet.Type))
                .OrderBy(command => command.Name, StringComparer.Ordinal)
                .Select(command => (command.Name, command)),
        ]);

    public static ModelCommand Import => new("Import-PropagationCase", typeof(ImportPropagationCaseCommand));

    public string Name => name;

    /// <summary>A property's value as text; null if it is absent or blank.</summary>
    public static string? TextOf(PSObject item, string property) => Row.TrimmedTextOf(item.Properties[property]?.Value);

    /// <summary>A property's value as a number; null if it is absent or blank.</summary>
    public static double? NumberOf(PSObject item, string property) => item.Properties[property]?.Value is double number && double.IsFinite(number)
        ? number
        : TextOf(item, property) is { } text ? QuantityParser.Parse(text, Unit.None) : null;

    public (PSObject[] Results, ErrorRecord[] Errors, WarningRecord[] Warnings) Run(IEnumerable items, Hashtable? settings = null)
    {
        var parameters = new Hashtable { ["ErrorAction"] = ActionPreference.Continue, ["WarningAction"] = ActionPreference.Continue };
        foreach (DictionaryEntry setting in settings ?? [])
        {
            if (type.GetProperty((string)setting.Key) is null)
            {
                throw setting.Key is "Method"
                    ? new PropagationException("UnknownMethod", $"{name} has no -Method.")
                    : new PropagationException("ConflictingParameters", $"{name} has no -{setting.Key}.");
            }

            parameters[setting.Key] = setting.Value;
        }

        // Errors and warnings come back among the results, so that none reaches the host unasked.
        PSObject[] all = [.. ScriptBlock.Create("param($Items, $Command, $Parameters) $Items | & $Command @Parameters 2>&1 3>&1").Invoke(items, new CmdletInfo(name, type), parameters)];
        return (
            Array.FindAll(all, item => item.BaseObject is not (ErrorRecord or WarningRecord)),
            [.. all.Select(item => item.BaseObject).OfType<ErrorRecord>()],
            [.. all.Select(item => item.BaseObject).OfType<WarningRecord>()]);
    }
}
