using System.Collections.Concurrent;
using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>What the module knows of its own cmdlets and results. It is found by reflection, so that there is no list to keep.</summary>
internal static class ModuleTypes
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Properties = new();

    public static IEnumerable<Type> Cmdlets =>
        typeof(ModuleTypes).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(CmdletAttribute)));

    public static IEnumerable<Type> Results => typeof(PropagationException).Assembly.GetExportedTypes().Where(IsResult);

    public static bool IsResult(Type type) => type.Assembly == typeof(PropagationException).Assembly
        && type is { IsAbstract: false, IsClass: true }
        && !type.IsSubclassOf(typeof(Exception));

    public static PropertyInfo[] PropertiesOf(Type type) =>
        Properties.GetOrAdd(type, static type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance));
}
