using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>
/// Tells the inputs of each type of result from its outputs. A property is an input if a cmdlet of the result's family takes a
/// column of that name, or if it is a label.
/// </summary>
internal static class ResultColumns
{
    /// <summary>Outputs, although a parameter can take them.</summary>
    private static readonly string[] PipedOutputs =
    [
        "FieldStrengthDbuVm", "ReceivedPowerDbW", "GroundwaveDbuVm", "SkywaveDbuVm", "DecileRangeDb",
        "CymomotiveForceV", "ProbabilityLonger", "FoEMHz", "FoEsMHz", "FrequencyKHz",
    ];

    /// <summary>Inputs, although no parameter takes them: they name the case, or say where an input came from.</summary>
    private static readonly string[] Labels =
    [
        "Id", "Name", "FromName", "ToName", "TimeUtc", "TimeZone", "VolumePosition", "BarredChannelsMHz",
        "SunspotSource", "HorizonSource", "GainSource", "AtmosphereSource", "IonosphereSource",
        "ApAgeHours", "RejectedSoundings", "DailyTimesUtc",
    ];

    /// <summary>Outputs of two words that a station list may well have too.</summary>
    private static readonly string[] EverydayNames =
    [
        "SiteCode", "SiteName", "StartUtc", "StopUtc", "FirstDate", "LastDate", "FrequencyKHz", "BandMHz",
        "PathName", "LocalTime",
    ];

    /// <summary>Outputs of one word that it would hardly have.</summary>
    private static readonly string[] RareWords = ["Sections", "Recoveries", "Crossing", "Hurts"];

    private static readonly ColumnParameter[] Parameters = [.. ModuleTypes.Cmdlets.SelectMany(ParametersOf)];

    private static readonly Dictionary<string, string> ParameterByColumn = FindParameters();

    private static readonly Dictionary<Type, HashSet<string>> InputsByResult = FindInputs();

    private static readonly ILookup<string, Type> TypesByProperty = FindPropertyTypes();

    private static readonly HashSet<string> TellingOutputs = FindTellingOutputs();

    /// <summary>The types that the cmdlets give.</summary>
    public static IEnumerable<Type> Types => InputsByResult.Keys;

    /// <summary>The inputs among the properties of a type, which may be a hidden subclass of a result.</summary>
    public static HashSet<string> InputsOf(Type type)
    {
        Type? known = InputsByResult.ContainsKey(type) ? type : Types.FirstOrDefault(type.IsSubclassOf);
        return known is null ? [] : InputsByResult[known];
    }

    /// <summary>The type with which results echo an input; null for any other column.</summary>
    public static Type? TypeOfEcho(string column) =>
        IsInputName(column) ? TypesByProperty[column].MaxBy(type => type == typeof(int)) : null;

    /// <summary>The parameter that a column stands for, such as Frequency for FrequencyMHz; else its own name.</summary>
    public static string ParameterOf(string column) => ParameterByColumn.GetValueOrDefault(column, column);

    public static bool IsInputName(string column) => ParameterByColumn.ContainsKey(column);

    public static bool IsPropertyName(string column) => TypesByProperty.Contains(column);

    /// <summary>Whether a name is that of an output and of nothing else, as SnrDb is and Status is not.</summary>
    public static bool IsTellingOutput(string name) => TellingOutputs.Contains(name);

    /// <summary>The parameter that has a method among its choices, if any has.</summary>
    public static ColumnParameter? FamilyOf(string method) => Array.Find(Parameters, parameter => parameter.HasMethod(method));

    private static ColumnParameter[] ParametersOf(Type cmdlet) => CmdletColumns.Of(cmdlet).Parameters;

    private static bool IsImporter(Type cmdlet) => cmdlet.GetCustomAttribute<CmdletAttribute>()!.VerbName == VerbsData.Import;

    private static IEnumerable<Type> ResultsOf(Type cmdlet) =>
        from output in cmdlet.GetCustomAttributes<OutputTypeAttribute>()
        from name in output.Type
        where ModuleTypes.IsResult(name.Type)
        select name.Type;

    /// <summary>A column goes to the parameter of its own name, or else to one with whose name it starts.</summary>
    private static Dictionary<string, string> FindParameters()
    {
        IEnumerable<(string Column, string Parameter)> pairs =
            from parameter in Parameters
            from column in parameter.Argument is MethodAttribute ? parameter.Names : parameter.Columns
            where column != "VolumePosition"
            let startsAlike = column.StartsWith(parameter.Name, StringComparison.Ordinal)
            orderby column == parameter.Name descending, startsAlike descending
            select (column, parameter.Name);
        var parameters = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach ((string column, string parameter) in pairs)
        {
            parameters.TryAdd(column, parameter);
        }

        return parameters;
    }

    private static Dictionary<Type, HashSet<string>> FindInputs()
    {
        ILookup<Type, string> takenByFamily = ColumnsByDeclaringType();
        HashSet<string> takenAnywhere = [.. Parameters.SelectMany(InputColumns)];

        bool IsInput(PropertyInfo property)
        {
            // What a cmdlet imports or makes has no family, and is there to be the input of any other.
            Type owner = property.DeclaringType!;
            IEnumerable<string> taken = takenByFamily.Contains(owner) ? takenByFamily[owner] : takenAnywhere;
            bool isParameter = taken.Contains(property.Name) && !PipedOutputs.Contains(property.Name);
            return isParameter || Labels.Contains(property.Name);
        }

        var inputs = new Dictionary<Type, HashSet<string>>();
        foreach (Type result in ModuleTypes.Cmdlets.SelectMany(ResultsOf).Distinct())
        {
            inputs[result] = [.. ModuleTypes.PropertiesOf(result).Where(IsInput).Select(property => property.Name)];
        }

        return inputs;
    }

    /// <summary>The results of a family share base types. This gives each the columns of all the family's cmdlets.</summary>
    private static ILookup<Type, string> ColumnsByDeclaringType()
    {
        HashSet<Type> imported = [.. ModuleTypes.Cmdlets.Where(IsImporter).SelectMany(ResultsOf)];
        IEnumerable<(Type Owner, string Column)> pairs =
            from cmdlet in ModuleTypes.Cmdlets
            where !IsImporter(cmdlet)
            let properties = ResultsOf(cmdlet).SelectMany(ModuleTypes.PropertiesOf)
            from owner in properties.Select(property => property.DeclaringType!).Except(imported)
            from column in ParametersOf(cmdlet).SelectMany(InputColumns)
            select (owner, column);
        return pairs.ToLookup(pair => pair.Owner, pair => pair.Column);
    }

    /// <summary>The gain towards a mode fills -TxAntenna where nothing else does, but is no input.</summary>
    private static IEnumerable<string> InputColumns(ColumnParameter parameter) =>
        parameter.Argument is AntennaArgumentAttribute ? parameter.Names : parameter.Columns;

    private static ILookup<string, Type> FindPropertyTypes()
    {
        static Type PlainType(PropertyInfo property) => Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        return Types.SelectMany(ModuleTypes.PropertiesOf).ToLookup(property => property.Name, PlainType);
    }

    private static HashSet<string> FindTellingOutputs()
    {
        static bool HasSeveralWords(string name) => name.Skip(1).Any(char.IsAsciiLetterUpper);
        HashSet<string> names = [.. TypesByProperty.Select(types => types.Key).Where(HasSeveralWords), .. RareWords];
        names.ExceptWith(Parameters.SelectMany(parameter => parameter.Columns).Except(PipedOutputs));
        names.ExceptWith(Labels);
        names.ExceptWith(EverydayNames);
        return names;
    }
}
