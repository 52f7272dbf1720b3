using System.Collections;
using System.Management.Automation.Language;
using System.Reflection;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Names the static member that lists a parameter's choices, for tab completion and for help.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NamesAttribute(Type source, string member) : ArgumentCompleterAttribute(typeof(NameCompleter))
{
    private static readonly Lazy<string[]> AllMethods = new(() =>
    [
        .. ModuleTypes.Cmdlets.Where(cmdlet => cmdlet.IsSubclassOf(typeof(PipelineCmdlet)))
            .SelectMany(cmdlet => cmdlet.GetProperty("Method")?.GetCustomAttribute<NamesAttribute>()?.Names ?? []).Distinct().Order(StringComparer.Ordinal),
    ]);

    /// <summary>The methods of all the module's models.</summary>
    public static IEnumerable<string> ModelMethods => AllMethods.Value;

    public IEnumerable<string> Names
    {
        get
        {
            const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
            return (IEnumerable<string>)(source.GetField(member, Static)?.GetValue(null) ?? source.GetProperty(member, Static)!.GetValue(null)!);
        }
    }

    /// <summary>Completes any parameter that has the attribute.</summary>
    private sealed class NameCompleter : IArgumentCompleter
    {
        public IEnumerable<CompletionResult> CompleteArgument(
            string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
        {
            Type? cmdlet = ModuleTypes.Cmdlets.FirstOrDefault(type => type.GetCustomAttribute<CmdletAttribute>() is { } name
                && commandName.EndsWith($"{name.VerbName}-{name.NounName}", StringComparison.OrdinalIgnoreCase));
            PropertyInfo? parameter = cmdlet?.GetProperty(parameterName, BindingFlags.Instance | BindingFlags.Public | BindingFlags.IgnoreCase);
            return (parameter?.GetCustomAttribute<NamesAttribute>()?.Names ?? [])
                .Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
                .Select(name => new CompletionResult(
                    name.Contains(' ', StringComparison.Ordinal) ? $"'{name}'" : name, name, CompletionResultType.ParameterValue, name));
        }
    }
}
