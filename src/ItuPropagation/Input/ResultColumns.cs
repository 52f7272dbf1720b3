using System.Reflection;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>What a cell of a piped object is.</summary>
internal enum ColumnRole
{
    /// <summary>The user's own, or an input that has been handed on so far.</summary>
    Own,

    /// <summary>An input that an earlier result echoes. It travels on.</summary>
    Input,

    /// <summary>What an earlier command worked out. It may fill a parameter, but is never handed on, since it would go stale.</summary>
    Output,
}

/// <summary>
/// Tells the inputs of each type of result from its outputs, and finds them in an object that was trimmed or read back. A property is
/// an input if the cmdlet that gives the result takes a column of that name.
/// </summary>
internal static class ResultColumns
{
    /// <summary>A person writes down no more digits than this, and results are unrounded.</summary>
    private const int MostWrittenCharacters = 12;

    /// <summary>This many outputs in one row are no coincidence.</summary>
    private const int OutputsThatShowAResult = 3;

    /// <summary>Outputs that a parameter can take too.</summary>
    private static readonly string[] PipedOutputs =
    [
        "FieldStrengthDbuVm", "ReceivedPowerDbW", "GroundwaveDbuVm", "SkywaveDbuVm", "DecileRangeDb", "CymomotiveForceV",
        "ProbabilityLonger", "FoEMHz", "FoEsMHz", "FrequencyKHz",
    ];

    /// <summary>No parameter takes these, but they name the case, or say where an input came from.</summary>
    private static readonly string[] Labels =
    [
        "Id", "Name", "FromName", "ToName", "TimeUtc", "TimeZone", "SunspotSource", "HorizonSource", "GainSource", "AtmosphereSource",
        "VolumePosition", "BarredChannelsMHz", "IonosphereSource", "ApAgeHours", "RejectedSoundings", "DailyTimesUtc",
    ];

    private static readonly ColumnParameter[] Parameters = [.. ModuleTypes.Cmdlets.SelectMany(cmdlet => CmdletColumns.Of(cmdlet).Parameters)];

    private static readonly Dictionary<string, string> ParameterByColumn = FindParameters();

    private static readonly Dictionary<Type, HashSet<string>> InputsByResult = FindInputs();

    /// <summary>Outputs whose names are no everyday words, such as SnrDb but not Status, and that are nowhere inputs.</summary>
    private static readonly HashSet<string> TellingOutputs = FindTellingOutputs();

    private static readonly ILookup<string, Type> TypesByProperty = InputsByResult.Keys.SelectMany(ModuleTypes.PropertiesOf)
        .ToLookup(property => property.Name, property => Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType);

    /// <summary>The type with which results echo an input; null for any other column.</summary>
    public static Type? TypeOfEcho(string column) =>
        IsInputName(column) ? TypesByProperty[column].MaxBy(type => type == typeof(int)) : null;

    /// <summary>The parameter that a column stands for, such as Frequency for FrequencyMHz; or else the column's own name.</summary>
    public static string ParameterOf(string column) => ParameterByColumn.GetValueOrDefault(column, column);

    public static bool IsInputName(string column) => ParameterByColumn.ContainsKey(column);

    public static bool IsPropertyName(string column) => TypesByProperty.Contains(column);

    public static bool IsTellingOutput(string name) => TellingOutputs.Contains(name);

    /// <summary>The parameter that has a method among its choices, if any has.</summary>
    public static ColumnParameter? FamilyOf(string method) =>
        Array.Find(Parameters, parameter => Array.Exists(parameter.Methods, name => NameText.Same(name, method)));

    /// <summary>The role of each cell, in rows of which this is the first.</summary>
    public static ColumnRole[] RolesOf(Row row)
    {
        RowLayout layout = row.Layout;
        var roles = new ColumnRole[layout.Names.Length];
        if ((layout.LiveType ?? NamedType(layout.TypeName)) is { } named)
        {
            Assign(named, layout, roles);
        }

        // An exported table may mix several types of result. What is added to a live one is not from another.
        while (layout.LiveType is null && HoldsOutputs(row, roles))
        {
            int Shared(Type type) => OwnCellsOf(type, layout, roles).Count();
            bool IsTelling(int index) => TellingOutputs.Contains(layout.Names[index]);
            IEnumerable<Type> candidates = InputsByResult.Keys.Where(type => OwnCellsOf(type, layout, roles).Any(IsTelling));
            Assign(candidates.OrderByDescending(Shared).ThenBy(type => ModuleTypes.PropertiesOf(type).Length).First(), layout, roles);
        }

        return roles;
    }

    /// <summary>Select-Object, Import-Clixml and jobs put a prefix before the name of the type.</summary>
    private static Type? NamedType(string typeName)
    {
        int start = typeName.IndexOf(nameof(ItuPropagation), StringComparison.Ordinal);
        return start < 0 ? null : InputsByResult.Keys.FirstOrDefault(type => type.FullName == typeName[start..]);
    }

    private static IEnumerable<int> OwnCellsOf(Type type, RowLayout layout, ColumnRole[] roles) =>
        from property in ModuleTypes.PropertiesOf(type)
        let index = layout.IndexOf(property.Name)
        where index >= 0 && layout.Names[index] == property.Name && roles[index] == ColumnRole.Own
        select index;

    private static void Assign(Type type, RowLayout layout, ColumnRole[] roles)
    {
        HashSet<string>? inputs = InputsByResult.GetValueOrDefault(type)
            ?? InputsByResult.FirstOrDefault(known => known.Key.IsAssignableFrom(type)).Value;
        foreach (PropertyInfo property in ModuleTypes.PropertiesOf(type))
        {
            if (layout.IndexOf(property.Name) is >= 0 and var index && roles[index] != ColumnRole.Output)
            {
                roles[index] = inputs?.Contains(property.Name) == true ? ColumnRole.Input : ColumnRole.Output;
            }
        }
    }

    /// <summary>A user's log may have a column SnrDb too. But it has few such, and they hold short numbers.</summary>
    private static bool HoldsOutputs(Row row, ColumnRole[] roles)
    {
        string[] names = row.Layout.Names;
        int[] telling = [.. Enumerable.Range(0, names.Length).Where(index =>
            roles[index] == ColumnRole.Own && row.Layout.IsData(index) && TellingOutputs.Contains(names[index]))];
        return telling.Length >= OutputsThatShowAResult || Array.Exists(telling, index => !MayBeAReading(row[index]));
    }

    private static bool MayBeAReading(object? cell) => Row.TrimmedTextOf(cell) is not { } text
        || (text.Length <= MostWrittenCharacters && NumberText.TryParsePlain(text.Replace(',', '.'), out _));

    private static Dictionary<string, string> FindParameters()
    {
        var parameters = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        IEnumerable<(string Column, string Parameter)> pairs =
            from parameter in Parameters
            from column in parameter.Argument is MethodAttribute ? parameter.Names : parameter.Columns
            where column != "VolumePosition"
            orderby column == parameter.Name descending, column.StartsWith(parameter.Name, StringComparison.Ordinal) descending
            select (column, parameter.Name);
        foreach ((string column, string parameter) in pairs)
        {
            parameters.TryAdd(column, parameter);
        }

        return parameters;
    }

    private static Dictionary<Type, HashSet<string>> FindInputs()
    {
        static bool IsImporter(Type cmdlet) => cmdlet.GetCustomAttribute<CmdletAttribute>()!.VerbName == VerbsData.Import;
        HashSet<Type> imported = [.. ModuleTypes.Cmdlets.Where(IsImporter).SelectMany(ResultsOf)];

        // The results of a family share base types, and a property of one is an input if any of the family's cmdlets takes it.
        ILookup<Type, string> taken = (
            from cmdlet in ModuleTypes.Cmdlets
            where !IsImporter(cmdlet)
            from type in ResultsOf(cmdlet).SelectMany(ModuleTypes.PropertiesOf).Select(property => property.DeclaringType!).Distinct()
            where !imported.Contains(type)
            from column in CmdletColumns.Of(cmdlet).Parameters.SelectMany(InputColumns)
            select (type, column)).ToLookup(pair => pair.type, pair => pair.column);

        // What a cmdlet imports or makes is there to be the input of any other.
        HashSet<string> takenAnywhere = [.. Parameters.SelectMany(InputColumns)];
        bool IsTaken(PropertyInfo property) =>
            taken.Contains(property.DeclaringType!) ? taken[property.DeclaringType!].Contains(property.Name) : takenAnywhere.Contains(property.Name);
        bool IsInput(PropertyInfo property) => Labels.Contains(property.Name) || (IsTaken(property) && !PipedOutputs.Contains(property.Name));

        return ModuleTypes.Cmdlets.SelectMany(ResultsOf).Distinct().ToDictionary(
            result => result, result => ModuleTypes.PropertiesOf(result).Where(IsInput).Select(property => property.Name).ToHashSet());
    }

    private static IEnumerable<Type> ResultsOf(Type cmdlet) =>
        cmdlet.GetCustomAttributes<OutputTypeAttribute>().SelectMany(output => output.Type).Select(name => name.Type).Where(ModuleTypes.IsResult);

    /// <summary>The gain towards a mode fills -TxAntenna where nothing else does, but is no input.</summary>
    private static IEnumerable<string> InputColumns(ColumnParameter parameter) =>
        parameter.Argument is AntennaArgumentAttribute ? parameter.Names : parameter.Columns;

    private static HashSet<string> FindTellingOutputs()
    {
        IEnumerable<string> names = InputsByResult.Keys.SelectMany(ModuleTypes.PropertiesOf).Select(property => property.Name);
        IEnumerable<string> inputs = ParameterByColumn.Keys.Concat(Parameters.SelectMany(parameter => parameter.Columns)).Except(PipedOutputs);

        // A station list may well have these.
        string[] everyday = ["SiteCode", "SiteName", "StartUtc", "StopUtc", "FirstDate", "LastDate", "FrequencyKHz", "BandMHz", "PathName", "LocalTime"];
        string[] rareWords = ["Sections", "Recoveries", "Crossing", "Hurts"];
        return [.. names.Where(name => name.Skip(1).Any(char.IsAsciiLetterUpper)).Concat(rareWords).Except(inputs).Except(Labels).Except(everyday)];
    }
}
