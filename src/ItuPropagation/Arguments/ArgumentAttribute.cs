using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using ItuPropagation.Quantities;
using ItuPropagation.Solar;

namespace ItuPropagation.Commands;

/// <summary>
/// Reads an argument with the module's own parsers. PowerShell's conversion would read '7,1' as 71 and '' as 0, and would
/// skip a piped value that it cannot convert. An empty cell counts as no value.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class ArgumentAttribute : ArgumentTransformationAttribute
{
    /// <summary>What each typed number was read from. PowerShell gives the cmdlet only what the transformation returns.</summary>
    private static readonly ConditionalWeakTable<object, object?> Sources = [];

    /// <summary>What was typed for a parameter, given its bound value.</summary>
    public static object? SourceOf(object? bound) => bound is not null && Sources.TryGetValue(bound, out object? source) ? source : bound;

    public sealed override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            object? value = Read(inputData);
            if (value is double or double[] or int[] && Unwrap(inputData) is not (double or int) and var source)
            {
                Sources.AddOrUpdate(value, source);
            }

            return value;
        }
        catch (PropagationException error)
        {
            throw new ArgumentTransformationMetadataException(error.Message, error);
        }
    }

    /// <summary>Reads a value for the module itself, and so fails with the module's own error.</summary>
    public object? Read(object? input) => Unwrap(input) switch
    {
        null => Absent,
        string text when string.IsNullOrWhiteSpace(text) => Absent,
        var value => Convert(value),
    };

    /// <summary>Reads a piped object's cell.</summary>
    public virtual object? ReadCell(object? cell) => Read(cell);

    /// <summary>What an empty cell binds as.</summary>
    protected virtual object? Absent => null;

    /// <summary>The value inside PowerShell's wrapper, or the text as typed where PowerShell took a unit for a number suffix.</summary>
    public static object? Unwrap(object? input) => input switch
    {
        PSObject { BaseObject: PSCustomObject } bag => bag,
        PSObject typed when WrittenNumber(typed) is { } text => text,
        PSObject wrapped => wrapped.BaseObject,
        _ => input,
    };

    /// <summary>A number as it was typed, where that says more than its value: 51.5N, or the time 0015.</summary>
    private static string? WrittenNumber(PSObject typed)
    {
        if (typed.BaseObject is not (IFormattable and (IConvertible or BigInteger)) or DateTime or Enum)
        {
            return null;
        }

        string text = typed.ToString();
        bool hasSuffix = text is [>= '0' and <= '9' or '.' or '+' or '-', .., var last] && char.IsAsciiLetter(last);
        return hasSuffix || (text is ['0', ..] && CalendarParser.IsHhmm(text)) ? text : null;
    }

    /// <summary>Converts a value that is neither null nor blank.</summary>
    protected abstract object? Convert(object value);

    /// <summary>The items of an array, or the value alone. Refuses items whose unit PowerShell has already swallowed.</summary>
    protected static IEnumerable<object> Items(object value)
    {
        if (value is string or not IEnumerable)
        {
            return [value];
        }

        List<object> items = [.. ((IEnumerable)value).Cast<object?>().Select(item => Unwrap(item) switch
        {
            null => throw new PropagationException("NotANumber", "The list holds an empty item."),
            short or BigInteger when value is object[] => throw new PropagationException(
                "UnquotedValue", "PowerShell reads N and S after a number as type suffixes and drops them. Put the value in quotes, as in '33.9S,151.2E' or '30s'."),
            var plain => plain,
        })];
        return items.Count > 0 ? items : throw new PropagationException("EmptyList", "The list is empty. Give at least one value.");
    }

    /// <summary>One finite number, from a number or from text that <paramref name="parse"/> reads.</summary>
    protected static double Number(object value, Func<string, double> parse) => value switch
    {
        double number when double.IsFinite(number) => number,
        int number => number,
        string text => parse(text),
        IEnumerable => Items(value).ToArray() is [var only]
            ? Number(only, parse)
            : throw new PropagationException("OneValueOnly", "This takes one value, not a list. Write a decimal with a point, or in quotes: 7.1 or '7,1'."),
        _ => parse(Text(value)),
    };

    /// <summary>The numbers of an array, a range, or a list written as text.</summary>
    protected static double[] Numbers(object value, Func<string, double> parse)
    {
        if (value is double or int)
        {
            return [Number(value, parse)];
        }

        var numbers = new List<double>();
        foreach (object item in Items(value))
        {
            if (item is string text)
            {
                ListParser.AddTo(numbers, text, parse);
            }
            else
            {
                numbers.Add(Number(item, parse));
            }
        }

        return [.. numbers];
    }

    /// <summary>The number of a result of Get-SunspotNumber, live or read back; any other value as it is.</summary>
    protected static object SunspotsOr(object value) => value switch
    {
        SolarActivity activity => activity.SunspotNumber,
        PSObject bag when bag.Properties[nameof(SolarActivity.SunspotNumber)]?.Value is { } number => Unwrap(number)!,
        _ => value,
    };

    protected static string Text(object value) => value switch
    {
        DateTime time => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => System.Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
