using System.Collections.Concurrent;
using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>
/// Chooses the variant of a result's table that has no empty column. PowerShell chooses a table by type name alone, so
/// a result with unusual columns gets a further name in PSTypeNames, as one from Get-Process -IncludeUserName does.
/// </summary>
internal sealed class OptionalColumns
{
    private static readonly ConcurrentDictionary<Type, OptionalColumns?> ByType = new();

    private readonly ColumnCondition[] conditions;

    /// <summary>The property of each condition, or null where it is a note that a cmdlet adds.</summary>
    private readonly PropertyInfo?[] properties;

    private readonly ResultGetter?[] getters;
    private readonly string[] variantNames;

    private OptionalColumns(Type type, TableLayout table)
    {
        conditions = [.. table.Conditions];
        properties = Array.ConvertAll(conditions, condition => type.GetProperty(condition.Property));
        getters = Array.ConvertAll(properties, property => property is null ? null : ResultGetter.Of(property));
        variantNames = new string[table.VariantCount];
        for (int variant = 0; variant < variantNames.Length; variant++)
        {
            variantNames[variant] = TableLayout.VariantName(type, variant);
        }
    }

    /// <summary>The object to write for a result, which may be in a PSObject. With the usual columns, it is the same object.</summary>
    public static object Mark(object item)
    {
        var wrapper = item as PSObject;
        object result = wrapper?.BaseObject ?? item;
        OptionalColumns? columns = ByType.GetOrAdd(result.GetType(), Of);
        int variant = columns?.VariantOf(result, wrapper) ?? 0;
        if (variant == 0)
        {
            return item;
        }

        wrapper ??= new PSObject(result);
        wrapper.TypeNames.Insert(0, columns!.variantNames[variant]);
        return wrapper;
    }

    /// <summary>Does the work of a type's first result ahead of it.</summary>
    public static void Prepare(Type type) => ByType.GetOrAdd(type, Of);

    private static OptionalColumns? Of(Type type)
    {
        if (type.Assembly != typeof(PropagationException).Assembly)
        {
            return null;
        }

        TableLayout? table = TableLayout.Find(type.Name);
        return table is { Conditions.Count: > 0 } ? new OptionalColumns(type, table) : null;
    }

    private object? ValueOf(int condition, object result, PSObject? wrapper)
    {
        if (getters[condition] is { } getter)
        {
            return getter.Read(result);
        }

        if (properties[condition] is { } property)
        {
            return property.GetValue(result);
        }

        return wrapper?.Properties[conditions[condition].Property]?.Value;
    }

    private int VariantOf(object result, PSObject? wrapper)
    {
        int variant = 0;
        for (int i = 0; i < conditions.Length; i++)
        {
            bool hasValue = ValueOf(i, result, wrapper) is not (null or false or "");
            if (hasValue != conditions[i].IsUsual)
            {
                variant |= 1 << i;
            }
        }

        return variant;
    }
}
