using System.Collections.ObjectModel;
using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>
/// Members of PSObject that its reference assembly lacks. The public ways to an object's notes and type names enter each
/// object in a table of weak references, which costs several times a prediction. Where a PowerShell lacks one of these
/// members, the public way is taken.
/// </summary>
internal static class ObjectShortcuts
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private static readonly ConstructorInvoker? WithCapacity =
        typeof(PSObject).GetConstructor([typeof(int)]) is { } found && found.GetParameters()[0].ParameterType == typeof(int)
            ? ConstructorInvoker.Create(found)
            : null;

    private static readonly MethodInvoker? HasInstanceMembers = Find("HasInstanceMembers", parameterCount: 2);
    private static readonly MethodInvoker? InternalTypeNames = Find("get_InternalTypeNames", parameterCount: 0);

    /// <summary>An empty custom object, made as Import-Csv makes its own.</summary>
    public static PSObject NewCustomObject(int noteCount) => (PSObject?)WithCapacity?.Invoke(noteCount) ?? new PSObject();

    /// <summary>Lists the properties that were added to this one object, and gives its type names, or null if it cannot.</summary>
    public static Collection<string>? Inspect(PSObject item, List<PSPropertyInfo> added)
    {
        added.Clear();
        if (HasInstanceMembers is null || InternalTypeNames is null)
        {
            return null;
        }

        Span<object?> arguments = [item, null];
        if (HasInstanceMembers.Invoke(null, arguments) is true)
        {
            if (arguments[1] is not IEnumerable<PSMemberInfo> members)
            {
                return null;
            }

            foreach (PSMemberInfo member in members)
            {
                if (member is PSPropertyInfo property)
                {
                    added.Add(property);
                }
            }
        }

        return InternalTypeNames.Invoke(item) as Collection<string>;
    }

    private static MethodInvoker? Find(string name, int parameterCount)
    {
        MethodInfo? method = Array.Find(
            typeof(PSObject).GetMethods(Any), method => method.Name == name && method.GetParameters().Length == parameterCount);
        return method is null ? null : MethodInvoker.Create(method);
    }
}
