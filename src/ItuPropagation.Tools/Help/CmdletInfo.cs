using System.Reflection;

namespace ItuPropagation.Tools.Help;

/// <summary>A cmdlet as its attributes describe it. They are read as data, since only PowerShell's stub assembly is loaded.</summary>
internal sealed class CmdletInfo(Type type)
{
    public static IEnumerable<CmdletInfo> All => typeof(Commands.PropagationCmdlet).Assembly.GetExportedTypes()
        .Where(candidate => Attributes(candidate, "CmdletAttribute").Any())
        .Select(candidate => new CmdletInfo(candidate))
        .OrderBy(cmdlet => cmdlet.Name, StringComparer.Ordinal);

    public Type Type => type;

    public string Name => string.Join('-', Arguments(Attributes(type, "CmdletAttribute").Single()));

    public bool SupportsShouldProcess => Named(Attributes(type, "CmdletAttribute").Single(), "SupportsShouldProcess", false);

    public IEnumerable<object> Outputs => Attributes(type, "OutputTypeAttribute").SelectMany(Arguments);

    /// <summary>The parameters, base class first, each class in the order of its source.</summary>
    public IEnumerable<PropertyInfo> Parameters => type.GetProperties()
        .Where(property => Attributes(property, "ParameterAttribute").Any())
        .OrderBy(property => property.Name == "InputObject")
        .ThenBy(property => Depth(property.DeclaringType!))
        .ThenBy(property => property.MetadataToken);

    public static IEnumerable<CustomAttributeData> Attributes(MemberInfo member, string name) =>
        member.GetCustomAttributesData().Where(attribute => attribute.AttributeType.Name == name);

    public static IEnumerable<object> Arguments(CustomAttributeData attribute) => attribute.ConstructorArguments
        .SelectMany(argument => argument.Value as IEnumerable<CustomAttributeTypedArgument> ?? [argument])
        .Select(argument => argument.Value!);

    public static T Named<T>(CustomAttributeData attribute, string name, T absent) =>
        attribute.NamedArguments.Where(argument => argument.MemberName == name).Select(argument => (T)argument.TypedValue.Value!).FirstOrDefault(absent);

    private static int Depth(Type type) => type.BaseType is null ? 0 : 1 + Depth(type.BaseType);
}
