using System.Reflection;
using ItuPropagation.IO.Tables.Cases;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>
/// Learns the names that a table's columns may have, and their units, from the parameters that bind by property name and
/// from the types of result. A new cmdlet is served with no list to keep.
/// </summary>
internal static class ModuleVocabulary
{
    private static readonly Lazy<Vocabulary> Built = new(Build);

    public static Vocabulary Instance => Built.Value;

    private static Vocabulary Build()
    {
        ILookup<string, ColumnKind> resultKinds = ModuleTypes.Results.SelectMany(ModuleTypes.PropertiesOf).ToLookup(property => property.Name, KindOfResult);
        ILookup<string, Parameter> parameters = ModuleTypes.Cmdlets
            .SelectMany(cmdlet => CmdletColumns.Of(cmdlet).Parameters)
            .Select(column => new Parameter(column))
            .SelectMany(parameter => parameter.Names, (parameter, name) => (parameter, name))
            .ToLookup(pair => pair.name, pair => pair.parameter);

        (string Name, KnownColumn Column)[] inputs = [.. parameters.Select(users => (users.Key, Input(users.Key, [.. users], resultKinds[users.Key])))];
        return new Vocabulary(
            [
                .. Calendar(),
                .. inputs,
                .. inputs.Where(input => input.Column.Kind == ColumnKind.Number).SelectMany(Stem),
                // In a user's table Frequency_kHz is the frequency with its unit, although broadcasting results have such a property.
                .. resultKinds.Where(kinds => kinds.Key != nameof(Planning.HfRequirement.FrequencyKHz)).Select(kinds => (kinds.Key, new KnownColumn(kinds.Key, Common(kinds)) { IsInput = false })),
            ],
            ModuleTypes.Results.Select(ModuleTypes.PropertiesOf)
                .Select(properties => Array.ConvertAll(properties, Exported)));
    }

    private static KnownColumn Exported(PropertyInfo property) =>
        new(property.Name, KindOfResult(property)) { IsInput = false, ShowsAResult = ResultColumns.IsTellingOutput(property.Name) };

    /// <summary>Get-SunspotNumber reads these two in ways that its attributes do not show.</summary>
    private static (string, KnownColumn)[] Calendar() =>
    [
        ("Month", new KnownColumn("Month", ColumnKind.Month) { Read = cell => Read(new MonthListAttribute(), cell) }),
        ("Date", new KnownColumn("Date", ColumnKind.Date)),
    ];

    private static KnownColumn Input(string name, Parameter[] users, IEnumerable<ColumnKind> inResults)
    {
        // Hours, dates and positions may be text in results, and for a command that reads more forms of them.
        if (users.FirstOrDefault(user => user.Kind >= ColumnKind.Month) is { } special && users.All(user => user.Kind == special.Kind || user.Kind == ColumnKind.Text))
        {
            // An alias that no result has, such as Hour, becomes the parameter's own name.
            return new KnownColumn(inResults.Any() ? name : special.Names[0], special.Kind) { Read = special.Read };
        }

        ColumnKind kind = Common(users.Select(user => user.Kind).Concat(inResults));
        Unit[] units = [.. users.Select(user => user.Unit).Distinct()];
        Unit? unit = name.EndsWith(nameof(Unit.DbW), StringComparison.Ordinal) ? Unit.DbW
            : name.EndsWith(nameof(Unit.DbuVm), StringComparison.Ordinal) ? Unit.DbuVm
            : units.Length == 1 ? units[0]
            : null;
        return kind switch
        {
            ColumnKind.Number when unit is null => new KnownColumn(name, ColumnKind.Mixed),
            ColumnKind.Number when unit == Unit.None && inResults.Any() && inResults.All(result => result == ColumnKind.WholeNumber) =>
                new KnownColumn(name, ColumnKind.WholeNumber),
            ColumnKind.Number => new KnownColumn(inResults.Any() ? name : WithUnit(users.All(user => user.Names[0] == users[0].Names[0]) ? users[0].Names[0] : name, users), kind, unit.Value)
            {
                Alternatives = [.. users.Where(user => user.Names[0] == name).SelectMany(user => user.Names)],
            },
            _ => new KnownColumn(name, kind) { Read = users[0].Read },
        };
    }

    /// <summary>FrequencyMHz for Frequency, provided that every command which takes the one takes the other.</summary>
    private static string WithUnit(string name, Parameter[] users) =>
        users[0].Names.FirstOrDefault(alias => alias.Length > name.Length && alias.StartsWith(name, StringComparison.Ordinal)
            && users.All(user => user.Names.Contains(alias))) ?? name;

    /// <summary>ReceivedPower for ReceivedPowerDbW, so that a title may give it in another unit.</summary>
    private static IEnumerable<(string, KnownColumn)> Stem((string Name, KnownColumn Column) input) =>
        input.Column.Unit is Unit.DbW or Unit.DbuVm && input.Column.Unit.ToString() is var suffix && input.Name.EndsWith(suffix, StringComparison.Ordinal)
            ? [(input.Name[..^suffix.Length], input.Column)]
            : [];

    private static ColumnKind Common(IEnumerable<ColumnKind> kinds) => kinds.Distinct().Order().ToArray() switch
    {
        [var only] => only,
        [ColumnKind.Number, ColumnKind.WholeNumber] => ColumnKind.Number,
        _ => ColumnKind.Mixed,
    };

    private static ColumnKind KindOfResult(PropertyInfo property) => Type.GetTypeCode(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType) switch
    {
        TypeCode.Double or TypeCode.Int64 => ColumnKind.Number,
        TypeCode.Int32 => ColumnKind.WholeNumber,
        TypeCode.Boolean => ColumnKind.Flag,
        _ => ColumnKind.Text,
    };

    private static object Read(ArgumentAttribute? attribute, string cell) => attribute?.Read(cell) switch
    {
        SwitchParameter flag => flag.IsPresent,
        int[] and [var only] => only,
        double[] and [var only] => only,
        var value => value ?? cell,
    };

    /// <summary>A time between the hours is kept, since the night-time commands take it. The others take the nearest hour.</summary>
    private static object ReadHours(string cell) => Read(
        new TimeListAttribute().Read(cell) is double[] hours && hours.All(hour => hour is >= 0 and <= 24) && !hours.All(double.IsInteger) ? new TimeListAttribute() : new HourListAttribute(),
        cell);

    private sealed class Parameter(ColumnParameter column)
    {
        private readonly ArgumentAttribute attribute = column.Argument;

        public string[] Names { get; } = column.Names;

        public Unit Unit => (attribute as QuantityAttribute)?.Unit ?? (attribute as QuantityListAttribute)?.Unit ?? Unit.None;

        public ColumnKind Kind => attribute switch
        {
            QuantityAttribute or QuantityListAttribute => ColumnKind.Number,
            WholeNumberAttribute => ColumnKind.WholeNumber,
            FlagAttribute => ColumnKind.Flag,
            MonthListAttribute => ColumnKind.Month,
            TimeListAttribute => ColumnKind.Hour,
            DateAttribute => ColumnKind.Date,
            PositionArgumentAttribute => ColumnKind.Position,
            _ => ColumnKind.Text,
        };

        public object Read(string cell) => Kind == ColumnKind.Hour ? ReadHours(cell) : ModuleVocabulary.Read(attribute, cell);
    }
}
