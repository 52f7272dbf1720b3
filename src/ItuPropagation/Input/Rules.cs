using System.Collections.Concurrent;
using System.Reflection;

namespace ItuPropagation.Commands;

// What a cmdlet needs, and what excludes what. The cmdlets enforce these, and help shows them. They are not parameter sets: those
// would prompt for what a piped object is to bring, and would replace the error ids that scripts test for.

/// <summary>Each of these parameters has to be typed or piped. The error id is Missing and the parameter's name.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class NeedsAttribute(params string[] parameters) : Attribute
{
    public string[] Parameters => parameters;

    /// <summary>The parameters or piped columns that can stand in, with spaces between them.</summary>
    public string? Unless { get; set; }

    public string Remedy { get; set; } = "";
}

/// <summary>
/// The ways to call a cmdlet, of which one has to be given. Each lists its parameters, as in "From To [Distance]"; those in
/// brackets may be added. Where none is given, the first parameter is reported as missing.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class FormsAttribute(params string[] forms) : Attribute
{
    public string[][] Needed { get; } = [.. forms.Select(form => form.Split(' ').Where(word => word[0] != '[').ToArray())];

    public string[][] Allowed { get; } = [.. forms.Select(form => form.Split(' ').Select(word => word.Trim('[', ']')).ToArray())];
}

/// <summary>Where the parameter is typed, the others are not read from a piped object, since they follow from another value of it.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal class DisplacesAttribute(string parameter, params string[] others) : Attribute
{
    public string Parameter => parameter;

    public string[] Others => others;
}

/// <summary>The parameter cannot be typed beside any of the others, and whichever side is typed displaces the other side's columns.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class ExcludesAttribute(string parameter, params string[] others) : DisplacesAttribute(parameter, others);

/// <summary>The others have no meaning unless the parameter is typed too.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class OnlyWithAttribute(string parameter, params string[] others) : Attribute
{
    public string Parameter => parameter;

    public string[] Others => others;
}

/// <summary>The rules of one cmdlet, with those of its base classes.</summary>
internal sealed class ParameterRules
{
    private static readonly ConcurrentDictionary<Type, ParameterRules> ByCmdlet = new();

    private readonly Dictionary<string, PropertyInfo> properties;

    private ParameterRules(Type cmdlet)
    {
        Needs = [.. cmdlet.GetCustomAttributes<NeedsAttribute>()];
        Forms = cmdlet.GetCustomAttribute<FormsAttribute>();
        Displacements = [.. cmdlet.GetCustomAttributes<DisplacesAttribute>()];
        Dependents = [.. cmdlet.GetCustomAttributes<OnlyWithAttribute>()];
        properties = cmdlet.GetProperties().ToDictionary(property => property.Name);
    }

    public NeedsAttribute[] Needs { get; }

    public FormsAttribute? Forms { get; }

    public DisplacesAttribute[] Displacements { get; }

    public OnlyWithAttribute[] Dependents { get; }

    public static ParameterRules Of(Type cmdlet) => ByCmdlet.GetOrAdd(cmdlet, static cmdlet => new ParameterRules(cmdlet));

    public static PropagationException Missing(string parameter, string remedy) => new(
        "Missing" + parameter, $"-{parameter} is needed, on the command line or as a property of the piped object. {remedy}".TrimEnd());

    public static PropagationException Conflict(string first, string second) =>
        new("ConflictingParameters", $"Give -{first} or -{second}, not both.");

    /// <summary>Fails if typed parameters exclude each other, or lack the one that gives them a meaning.</summary>
    public void CheckTyped(Predicate<string> isTyped)
    {
        foreach (DisplacesAttribute rule in Displacements)
        {
            if (rule is ExcludesAttribute && isTyped(rule.Parameter) && Array.Find(rule.Others, isTyped) is { } other)
            {
                throw Conflict(rule.Parameter, other);
            }
        }

        foreach (OnlyWithAttribute rule in Dependents)
        {
            if (!isTyped(rule.Parameter) && Array.Find(rule.Others, isTyped) is { } idle)
            {
                throw new PropagationException("ConflictingParameters", $"-{idle} has no meaning without -{rule.Parameter}. Leave it out.");
            }
        }
    }

    /// <summary>Whether something that was typed keeps a parameter from being piped.</summary>
    public bool IsDisplaced(string parameter, Predicate<string> isTyped) => Array.Exists(Displacements, rule =>
        (isTyped(rule.Parameter) && rule.Others.Contains(parameter))
        || (rule is ExcludesAttribute && rule.Parameter == parameter && Array.Exists(rule.Others, isTyped)));

    /// <summary>A parameter's value; null if the cmdlet has no such parameter, or for a switch that is off.</summary>
    public object? ValueOf(Cmdlet cmdlet, string parameter)
    {
        object? value = properties.GetValueOrDefault(parameter)?.GetValue(cmdlet);
        return value is SwitchParameter { IsPresent: false } ? null : value;
    }

    /// <summary>Fails if something is needed that was neither typed nor piped.</summary>
    public void CheckGiven(Cmdlet cmdlet, Row row)
    {
        bool IsGiven(string parameter) => ValueOf(cmdlet, parameter) is not null;
        foreach (NeedsAttribute rule in Needs)
        {
            string? missing = Array.Find(rule.Parameters, parameter => !IsGiven(parameter));
            if (missing is not null && !Array.Exists(rule.Unless?.Split(' ') ?? [], other => IsGiven(other) || row.Has(other)))
            {
                throw Missing(missing, rule.Remedy);
            }
        }

        // Half of a form is left to the cmdlet, which can say what the other half is.
        if (Forms is not null && !Array.Exists(Forms.Needed, form => Array.Exists(form, IsGiven)))
        {
            IEnumerable<string> others = Forms.Needed.Skip(1).Select(form => "-" + string.Join(" and -", form));
            throw Missing(Forms.Needed[0][0], $"Or give {string.Join(", or ", others)}.");
        }
    }
}
