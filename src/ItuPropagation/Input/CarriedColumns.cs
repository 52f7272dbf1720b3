using System.Globalization;
using System.Reflection;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cell on its way to a result.</summary>
/// <param name="Name">Its column.</param>
/// <param name="Value">What it holds.</param>
/// <param name="Namesake">The result's property of the same name, if it has one. That wins unless it is null.</param>
internal readonly record struct CarriedCell(string Name, object? Value, PropertyInfo? Namesake = null);

/// <summary>
/// Which cells of a layout travel on to a cmdlet's results: the user's own columns, and each input that a result does not echo
/// itself. Outputs stay behind, and so does an input that something typed has replaced or made stale.
/// </summary>
internal sealed class CarriedColumns
{
    /// <summary>Inputs that hold only for the row's own value of another: each source, and what follows from it.</summary>
    private static readonly (string[] Sources, string[] Followers)[] Dependencies =
    [
        (["From", "To", "TerrainProfile"],
        [
            "Distance", "Azimuth", "Position", "VolumePosition", "GeomagneticLatitude", "Latitude", "Segment", "TerrainProfile",
            "TxHorizon", "RxHorizon", "HorizonSource", "TxAltitude", "RxAltitude", "SurfaceAltitude",
            "Climate", "SeaLevelRefractivity", "RefractivityGradient", "AtmosphereSource",
        ]),
        (["Month", "UtcHour", "Date", "HoursAfterSunset"], ["TimeUtc"]),
        (["SunspotNumber"], ["SunspotSource"]),
    ];

    private static readonly string[] DailyInputs = ["Ap", "XrayFlux", "XrayFluxWm2", "Sounding"];

    private readonly bool choosesIonosphere;
    private readonly RowLayout layout;
    private readonly ColumnRole[] roles;
    private readonly CmdletColumns columns;
    private readonly List<int> candidates = [];
    private readonly Type?[] echoTypes;
    private readonly Dictionary<Type, Plan> plans = [];
    private readonly bool keepsHfAntenna;

    public CarriedColumns(
        Row first, ColumnRole[] roles, CmdletColumns columns, Predicate<string> isTyped, Predicate<string> isDisplaced)
    {
        layout = first.Layout;
        this.roles = roles;
        this.columns = columns;
        choosesIonosphere = isTyped("Ionosphere") || first.Text("Ionosphere") == Today.DailyPeriod.DailyName;
        keepsHfAntenna = columns.TakesMfAntenna && !isTyped("TxAntenna");
        bool isResult = Array.Exists(roles, role => role != ColumnRole.Own);
        echoTypes = [.. layout.Names.Select(name => isResult ? ResultColumns.TypeOfEcho(name) : null)];
        HashSet<string> stale = isResult ? StaleInputs(first, isTyped) : [];
        for (int index = 0; index < roles.Length; index++)
        {
            bool isOverruled = StandsFor(index) is { } parameter && (isTyped(parameter) || isDisplaced(parameter));
            bool isStale = stale.Contains(ResultColumns.ParameterOf(layout.Names[index])) && IsModuleName(index);
            if (IsData(index, isResult) && !isOverruled && !isStale)
            {
                candidates.Add(index);
            }
        }
    }

    /// <summary>The cells of a row that a type of result takes along.</summary>
    public List<CarriedCell> For(Row row, Type result)
    {
        if (!plans.TryGetValue(result, out Plan? plan))
        {
            plan = plans[result] = PlanFor(result);
        }

        var cells = new List<CarriedCell>();
        foreach ((int index, PropertyInfo? namesake) in plan.Columns)
        {
            object? value = row[index];
            if ((roles[index] == ColumnRole.Own && namesake is null) || !Row.IsBlank(value))
            {
                cells.Add(new CarriedCell(layout.Names[index], Restored(value, echoTypes[index]), namesake));
            }
        }

        bool hasOwnMethod = plan.Properties.ContainsKey("Method");
        if (hasOwnMethod && ForeignMethod(row) is var (family, method) && !plan.Properties.ContainsKey(family))
        {
            cells.RemoveAll(cell => cell.Name == family);
            cells.Add(new CarriedCell(family, method));
        }

        // An HF antenna has no part in an LF or MF result, whose own TxAntenna is then empty. It stands there for the next command.
        if (keepsHfAntenna && row.Has("TxAntenna") && !MfAntennaArgumentAttribute.Holds(row["TxAntenna"]))
        {
            cells.Add(new CarriedCell("TxAntenna", row["TxAntenna"]));
        }

        return cells;
    }

    /// <summary>The inputs that follow from a value of the row which something typed replaces.</summary>
    private static HashSet<string> StaleInputs(Row row, Predicate<string> isTyped)
    {
        bool Gives(string column, string source) => ResultColumns.ParameterOf(column) == source && row.Has(column);
        bool IsReplaced(string source) => isTyped(source) && row.Layout.Names.Any(column => Gives(column, source));
        return [.. Dependencies.Where(rule => rule.Sources.Any(IsReplaced)).SelectMany(rule => rule.Followers)];
    }

    /// <summary>An input that has been through CSV or JSON gets its type back, and loses any decimal comma.</summary>
    private static object? Restored(object? value, Type? type)
    {
        if (type is null || value is not (string or long))
        {
            return value;
        }

        string text = Row.TextOf(value)!;
        if (type == typeof(bool) && bool.TryParse(text, out bool flag))
        {
            return flag;
        }

        if (type == typeof(int) && int.TryParse(text, CultureInfo.InvariantCulture, out int whole))
        {
            return whole;
        }

        bool isNumber = type == typeof(int) || type == typeof(double);
        return isNumber && NumberText.TryParsePlain(text.Replace(',', '.'), out double number) ? number : value;
    }

    private bool IsData(int index, bool isResult)
    {
        string name = layout.Names[index];
        bool isFromRemoting = name == "PSComputerName" || RowReader.AddedByRemoting.Contains(name);
        bool isOrphan = isResult && name == "LocalTime" && layout.IndexOf("TimeZone") < 0;
        return layout.IsData(index) && roles[index] != ColumnRole.Output && !isFromRemoting && !isOrphan;
    }

    /// <summary>A user's column Distance is not touched, though the module's DistanceKm beside it would be.</summary>
    private bool IsModuleName(int index) =>
        roles[index] == ColumnRole.Input || ResultColumns.ParameterOf(layout.Names[index]) != layout.Names[index];

    /// <summary>The parameter whose value a cell is; null for a column of the user's that this cmdlet does not take as its own.</summary>
    private string? StandsFor(int index) =>
        roles[index] == ColumnRole.Input || columns.Takes(layout.Names[index]) ? columns.ParameterOf(layout.Names[index]) : null;

    private Plan PlanFor(Type result)
    {
        CmdletColumns.Echoes echoes = columns.EchoesOf(result);
        var travelling = new List<(int, PropertyInfo?)>();
        foreach (int index in candidates)
        {
            string name = layout.Names[index];
            PropertyInfo? namesake = echoes.Properties.GetValueOrDefault(name);
            bool isEchoed = StandsFor(index) is { } parameter && echoes.Parameters.Contains(parameter);
            bool isUnusedInput = !columns.Takes(name) && ResultColumns.IsInputName(name) && name != "Method";

            // A monthly result echoes none of the daily inputs, and so would blank the user's own column.
            bool isIdle = !choosesIonosphere && roles[index] == ColumnRole.Own && DailyInputs.Contains(name);
            if (isIdle || (namesake is null ? !isEchoed : isUnusedInput))
            {
                travelling.Add((index, namesake));
            }
        }

        return new Plan(travelling, echoes.Properties);
    }

    /// <summary>Another family's method would be lost under the result's own, and so travels under the name of its family.</summary>
    private (string Family, string Method)? ForeignMethod(Row row)
    {
        if (row["Method"] is not string method || columns.Parameters.Any(own => own.HasMethod(method)))
        {
            return null;
        }

        ColumnParameter? family = ResultColumns.FamilyOf(method);
        bool isDefault = family is null || NameText.Same(family.Methods[0], method);
        return isDefault ? null : (((MethodAttribute)family!.Argument).Family, method);
    }

    private sealed record Plan(List<(int Index, PropertyInfo? Namesake)> Columns, Dictionary<string, PropertyInfo> Properties);
}
