using System.Reflection;
using ItuPropagation.Commands;

namespace ItuPropagation.Tools.Help;

/// <summary>What help says of the rules that a cmdlet's attributes declare: what it needs, and what excludes what.</summary>
internal sealed class RuleHelp(Type cmdlet)
{
    private readonly NeedsAttribute[] needs = Declared<NeedsAttribute>(cmdlet);
    private readonly ExcludesAttribute[] exclusions = Declared<ExcludesAttribute>(cmdlet);
    private readonly OnlyWithAttribute[] dependents = Declared<OnlyWithAttribute>(cmdlet);
    private readonly FormsAttribute? forms = Declared<FormsAttribute>(cmdlet).FirstOrDefault();

    public bool IsNeeded(string parameter) => Array.Exists(needs, rule => rule.Parameters.Contains(parameter));

    /// <summary>The parameters of each line of the syntax.</summary>
    public IEnumerable<IEnumerable<ParameterHelp>> Forms(ParameterHelp[] parameters) =>
        forms is null ? [parameters] : forms.Needed.Select((_, index) => Form(index, parameters));

    /// <summary>A paragraph for the cmdlet's description.</summary>
    public IEnumerable<string> Summary()
    {
        List<string> wanted = [.. needs.SelectMany(rule => rule.Parameters).Select(parameter => "-" + parameter)];
        if (forms is not null)
        {
            wanted.Add("one of: " + string.Join("; ", forms.Needed.Select(form => Listed(form, " and "))));
        }

        if (wanted.Count > 0)
        {
            yield return $"It needs, typed or piped, {string.Join(", ", wanted)}.";
        }
    }

    /// <summary>Sentences for one parameter's description.</summary>
    public IEnumerable<string> Sentences(string parameter)
    {
        if (Rivals(parameter).ToArray() is { Length: > 0 } rivals)
        {
            yield return $"Not with {Listed(rivals, " or ")}.";
        }

        foreach (OnlyWithAttribute rule in dependents.Where(rule => rule.Others.Contains(parameter)))
        {
            yield return $"Only with -{rule.Parameter}.";
        }
    }

    private static string Listed(IEnumerable<string> parameters, string word) => string.Join(word, parameters.Select(name => "-" + name));

    /// <summary>The module's attributes alone are made, since only PowerShell's stub assembly is loaded.</summary>
    private static T[] Declared<T>(Type cmdlet)
        where T : Attribute => [.. cmdlet.GetCustomAttributes<T>()];

    private IEnumerable<string> Rivals(string parameter) => exclusions
        .SelectMany(rule => rule.Parameter == parameter ? rule.Others : rule.Others.Where(other => other == parameter).Select(_ => rule.Parameter))
        .Distinct();

    private IEnumerable<ParameterHelp> Form(int index, ParameterHelp[] parameters)
    {
        string[] needed = forms!.Needed[index];
        HashSet<string> leftOut = [.. forms.Allowed.SelectMany(form => form).Except(forms.Allowed[index]), .. needed.SelectMany(Rivals)];
        leftOut.UnionWith([.. dependents.Where(rule => leftOut.Contains(rule.Parameter)).SelectMany(rule => rule.Others)]);
        return from parameter in parameters
               where !leftOut.Contains(parameter.Name)
               select parameter with { Required = parameter.Required || needed.Contains(parameter.Name) };
    }
}
