using System.Collections.Concurrent;
using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>The columns that one cmdlet takes, and those that its results echo. It is worked out once, for all its calls.</summary>
internal sealed class CmdletColumns
{
    private static readonly ConcurrentDictionary<Type, CmdletColumns> ByCmdlet = new();

    private readonly Dictionary<string, ColumnParameter> byColumn = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> names = [];
    private readonly ConcurrentDictionary<Type, Echoes> echoes = new();

    private CmdletColumns(Type cmdlet)
    {
        Parameters = [.. cmdlet.GetProperties().Where(IsColumn).Select(property => new ColumnParameter(property))];
        foreach (ColumnParameter parameter in Parameters)
        {
            names.Add(parameter.Name);
            taken.UnionWith(parameter.Argument is MethodAttribute ? parameter.Columns : parameter.Names);
            foreach (string column in parameter.Columns.Except(parameter.Fallbacks))
            {
                byColumn.TryAdd(column, parameter);
            }
        }
    }

    public ColumnParameter[] Parameters { get; }

    /// <summary>Whether its -TxAntenna is for LF and MF, and so does not read the HF antenna of a piped row.</summary>
    public bool TakesMfAntenna => Array.Exists(Parameters, own => own is { Name: "TxAntenna", Argument: MfAntennaArgumentAttribute });

    public static CmdletColumns Of(Type cmdlet) => ByCmdlet.GetOrAdd(cmdlet, static cmdlet => new CmdletColumns(cmdlet));

    public bool HasParameter(string name) => names.Contains(name);

    /// <summary>Whether a column has the name or an alias of a parameter.</summary>
    public bool Takes(string column) => taken.Contains(column);

    /// <summary>This cmdlet's parameter for a column, or else the usual one. To, which serves Get-RadioNoise as its Position, is still To.</summary>
    public string ParameterOf(string column)
    {
        string usual = ResultColumns.ParameterOf(column);
        bool isSettled = HasParameter(usual) || usual is "To" or "Method";
        return isSettled ? usual : byColumn.GetValueOrDefault(column)?.Name ?? usual;
    }

    public Echoes EchoesOf(Type result) => echoes.GetOrAdd(result, static (result, columns) => columns.FindEchoes(result), this);

    private static bool IsColumn(PropertyInfo property) =>
        property.GetCustomAttributes<ParameterAttribute>().Any(attribute => attribute.ValueFromPipelineByPropertyName);

    private Echoes FindEchoes(Type result)
    {
        var properties = ModuleTypes.PropertiesOf(result).ToDictionary(property => property.Name, StringComparer.OrdinalIgnoreCase);
        return new Echoes(properties, [.. properties.Keys.Select(ParameterOf)]);
    }

    /// <summary>The properties of a type of result, and the parameters that they stand for.</summary>
    internal sealed record Echoes(Dictionary<string, PropertyInfo> Properties, HashSet<string> Parameters);
}
