using System.Collections.ObjectModel;
using System.Reflection;
using System.Runtime.CompilerServices;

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
    private static readonly MethodInvoker? InstanceMembers = Find("get_InstanceMembers", parameterCount: 0);
    private static readonly MethodInvoker? InternalTypeNames = Find("get_InternalTypeNames", parameterCount: 0);

    /// <summary>A custom object with a note for each name.</summary>
    /// <param name="names">The names.</param>
    /// <param name="values">Their values.</param>
    /// <param name="areNamesKnown">Whether an earlier object had these names. The public way tells PowerShell of new ones, and copies each note.</param>
    [MethodImpl(Compile.Hot)]
    public static PSObject NewCustomObject(string[] names, object?[] values, bool areNamesKnown)
    {
        PSObject item = (PSObject?)WithCapacity?.Invoke(names.Length) ?? new PSObject();
        var own = areNamesKnown ? InstanceMembers?.Invoke(item) as PSMemberInfoCollection<PSMemberInfo> : null;
        PSMemberInfoCollection<PSMemberInfo> members = own ?? item.Members;
        for (int i = 0; i < names.Length; i++)
        {
            members.Add(new PSNoteProperty(names[i], values[i]), preValidated: true);
        }

        return item;
    }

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
