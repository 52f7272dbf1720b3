using System.Reflection;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>
/// Names more columns that fill a parameter, after its own name and its aliases. A table may have such a column for another
/// purpose: so it is still handed on, and a cell that cannot be read counts as empty.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AlsoFromAttribute(params string[] columns) : Attribute
{
    public string[] Columns => columns;
}

/// <summary>Names the property in which a result lists all its values of a parameter, as a plan does its months.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ListedInAttribute(string column) : Attribute
{
    public string Column => column;
}

/// <summary>A parameter that a piped object's cell fills.</summary>
internal sealed class ColumnParameter
{
    public ColumnParameter(PropertyInfo property)
    {
        Property = property;
        Argument = property.GetCustomAttribute<ArgumentAttribute>() ?? new PathListAttribute();
        Fallbacks = property.GetCustomAttribute<AlsoFromAttribute>()?.Columns ?? [];

        // An alias that only shortens the name keeps -Band working beside -BandPlan. A column Band is no bandwidth.
        IEnumerable<string> aliases = (property.GetCustomAttribute<AliasAttribute>()?.AliasNames ?? [])
            .Where(alias => !property.Name.StartsWith(alias, StringComparison.Ordinal));

        // A time may be spread over several columns, which GivenTimes reads.
        Names = Argument is TimesAttribute ? [] : [property.Name, .. aliases.Except(Fallbacks)];
        Columns = [.. Names, .. property.GetCustomAttributes<ListedInAttribute>().Select(list => list.Column), .. Fallbacks];
        if (Argument is MethodAttribute method)
        {
            Columns = [method.Family, "Method"];
            Methods = [.. property.GetCustomAttribute<NamesAttribute>()!.Names];
        }
    }

    public PropertyInfo Property { get; }

    public string Name => Property.Name;

    public ArgumentAttribute Argument { get; }

    /// <summary>Its own name, and then its aliases.</summary>
    public string[] Names { get; }

    public string[] Fallbacks { get; }

    /// <summary>All the columns that fill it, in the order in which they count.</summary>
    public string[] Columns { get; }

    /// <summary>For a method, its choices, the default first.</summary>
    public string[] Methods { get; } = [];

    public bool HasMethod(string method) => Array.Exists(Methods, name => NameText.Same(name, method));

    /// <summary>Whether a column has the parameter's name, or an alias.</summary>
    public bool IsNamed(string column) => Names.Contains(column, StringComparer.OrdinalIgnoreCase);
}
