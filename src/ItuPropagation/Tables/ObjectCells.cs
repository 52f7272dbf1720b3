using System.Collections;
using System.Globalization;

namespace ItuPropagation.Commands;

/// <summary>Turns a piped object into the cells of a row: null, true or false, a finite number, or text that ignores the culture.</summary>
internal static class ObjectCells
{
    /// <summary>Above this, not every whole number is a double.</summary>
    private const decimal LargestExactWhole = 9_007_199_254_740_992;

    private const int DeepestList = 3;

    /// <summary>The object itself, or the items of a list that was given as one argument.</summary>
    public static IEnumerable<PSObject> Items(PSObject input) =>
        input.BaseObject is IList list ? list.OfType<object>().Select(PSObject.AsPSObject) : [input];

    public static List<(string Name, object? Value)> Of(PSObject item)
    {
        List<(string Name, object? Value)> cells = item.BaseObject switch
        {
            IDictionary table => [.. table.Keys.Cast<object>().Select(key => (Text(Plain(key, 0)), Plain(table[key], 0)))],
            string or IConvertible or IList => [],
            var value when value.GetType().Namespace == "Microsoft.PowerShell.Commands.Internal.Format" => [],
            _ => [.. ColumnsOf(item).Select(property => (property.Name, ValueOf(property)))],
        };
        return cells.Count > 0 ? cells : throw NoProperties();
    }

    /// <summary>The names of the cells of a result or a custom object.</summary>
    public static string[] NamesOf(PSObject item)
    {
        string[] names = [.. ColumnsOf(item).Select(property => property.Name)];
        return names.Length > 0 ? names : throw NoProperties();
    }

    public static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return Plain(property.Value);
        }
        catch (GetValueException error)
        {
            throw new PropagationException("InvalidInputObject", $"The property {property.Name} cannot be read. {error.Message}", error);
        }
    }

    public static object? Plain(object? value, int depth = 0) => value switch
    {
        null or string or bool => value,
        double number when double.IsFinite(number) => value,
        int whole => (double)whole,
        PSObject { BaseObject: not PSCustomObject } wrapped => Plain(wrapped.BaseObject, depth),
        SwitchParameter flag => flag.IsPresent,
        float number when float.IsFinite(number) => double.Parse(Text(number), CultureInfo.InvariantCulture),
        byte or sbyte or short or ushort or uint or long or ulong or decimal
            when Convert.ToDecimal(value, CultureInfo.InvariantCulture) is >= -LargestExactWhole and <= LargestExactWhole and var number => (double)number,
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IList list when depth < DeepestList => string.Join("; ", list.Cast<object?>().Select(item => Text(Plain(item, depth + 1)))),
        _ => Text(value),
    };

    private static IEnumerable<PSPropertyInfo> ColumnsOf(PSObject item) =>
        item.Properties.Where(property => property.IsGettable && !RowReader.AddedByRemoting.Contains(property.Name));

    private static PropagationException NoProperties() => new(
        "InvalidInputObject", "Pipe in results or other objects with properties, not plain values or the output of Format-Table.");

    private static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
