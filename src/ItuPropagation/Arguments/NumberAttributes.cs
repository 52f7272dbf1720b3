using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>For a <c>double?</c> parameter: one number, with or without a unit.</summary>
internal sealed class QuantityAttribute(Unit unit) : ArgumentAttribute
{
    private readonly Func<string, double> parse = text => QuantityParser.Parse(text, unit);

    public Unit Unit => unit;

    /// <summary>Whether an S/N may be given in dB-Hz. The cmdlet, which knows the bandwidth, converts it.</summary>
    public bool AllowsPerHertz { get; set; }

    /// <summary>The number before dBHz or dB-Hz; null if the value has no such unit.</summary>
    public static string? PerHertz(object? value)
    {
        int unitStart = value is string text ? text.LastIndexOf("dB", StringComparison.OrdinalIgnoreCase) : -1;
        return unitStart > 0 && NameText.Same(((string)value!).AsSpan(unitStart), "dBHz") ? ((string)value!)[..unitStart] : null;
    }

    /// <summary>Whether a mast's height may be in electrical degrees. The cmdlet, which knows the frequency, converts it.</summary>
    public bool AllowsDegrees { get; set; }

    /// <summary>The height of a mast, from the number that was read and from how it was written.</summary>
    public static MastHeight? MastOf(double? height, object? written) =>
        height is { } value ? new MastHeight(value, written is string text && MastHeight.IsInDegrees(text)) : null;

    protected override object Convert(object value)
    {
        if (AllowsDegrees && value is string text && MastHeight.IsInDegrees(text))
        {
            return QuantityParser.Parse(text, Unit.Deg);
        }

        return Number(AllowsPerHertz ? PerHertz(value) ?? value : SunspotsOr(value), parse);
    }
}

/// <summary>For a <c>double[]?</c> parameter: numbers, lists and ranges, with or without units.</summary>
internal sealed class QuantityListAttribute(Unit unit) : ArgumentAttribute
{
    private readonly Func<string, double> parse = text => QuantityParser.Parse(text, unit);

    public Unit Unit => unit;

    protected override object Convert(object value) =>
        Numbers(unit == Unit.None && value is not (double or int) ? Items(value).Select(SunspotsOr).ToArray() : value, parse);
}

/// <summary>For an <c>int?</c> parameter. PowerShell would round 2.5 to 2.</summary>
internal sealed class WholeNumberAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => QuantityParser.Whole(Number(value, text => QuantityParser.Parse(text, Unit.None)));
}

/// <summary>For a switch that a file fills: true or false, yes or no, 1 or 0.</summary>
internal sealed class FlagAttribute : ArgumentAttribute
{
    protected override object Absent => new SwitchParameter(false);

    protected override object Convert(object value) => new SwitchParameter(value switch
    {
        bool flag => flag,
        SwitchParameter flag => flag.IsPresent,
        _ => Text(value).Trim().ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "Y" or "1" => true,
            "FALSE" or "NO" or "N" or "0" => false,
            _ => throw new PropagationException("NotTrueOrFalse", $"'{value}' is neither true nor false. Write true, false, yes, no, 1 or 0."),
        },
    });
}
