namespace ItuPropagation.Quantities;

/// <summary>Reads lists and ranges written as text: <c>7.1; 14.2</c>, <c>0..23</c>, <c>2..30:0.5</c>.</summary>
internal static class ListParser
{
    public const int MostValues = 1_000_000;

    private static readonly string[] Separators = [";", ", ", "|"];

    /// <summary>The items of a list. A comma with no space after it is a decimal comma, and separates nothing.</summary>
    public static string[] Items(string text) =>
        text.Split(Separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static List<double> Parse(string text, Unit unit, bool decimalComma = false) =>
        Parse(text, item => QuantityParser.Parse(item, unit, decimalComma));

    /// <summary>Reads a list whose items, and the ends and steps of whose ranges, <paramref name="parse"/> reads.</summary>
    public static List<double> Parse(string text, Func<string, double> parse)
    {
        var values = new List<double>();
        AddTo(values, text, parse);
        return values;
    }

    /// <summary>Adds to a list. The limit on its length holds for all that is added together.</summary>
    public static void AddTo(List<double> values, string text, Func<string, double> parse)
    {
        int countBefore = values.Count;
        foreach (string item in Items(text))
        {
            if (item.Split("..") is [var first, var rest])
            {
                string[] endAndStep = rest.Split(':', 2);
                bool stepped = endAndStep.Length == 2;
                RefuseMixedUnits(item, first, endAndStep[0], stepped ? endAndStep[1] : null);
                AddRange(values, item, parse(first), parse(endAndStep[0]), stepped ? parse(endAndStep[1]) : 1);
            }
            else
            {
                values.Add(parse(item));
            }
        }

        if (values.Count == countBefore)
        {
            throw new PropagationException("NotANumber", $"'{text}' holds no value.");
        }
    }

    /// <summary>In 531..1602kHz the first number would silently be in MHz, and so would the step.</summary>
    private static void RefuseMixedUnits(string item, string first, string last, string? step)
    {
        static bool HasUnit(string part) =>
            NumberText.Normalize(part) is var plain && NumberText.LengthOfNumber(plain) is var length && length > 0 && length < plain.Length;

        if (HasUnit(first) != HasUnit(last) || HasUnit(first) != (step is not null && HasUnit(step)) && HasUnit(first))
        {
            throw new PropagationException(
                "InvalidRange", $"In the range '{item}', give both ends and the step a unit, as in 531kHz..1602kHz:9kHz, or give none.");
        }
    }

    private static void AddRange(List<double> values, string item, double first, double last, double step)
    {
        double steps = Math.Floor(Math.Abs(last - first) / step + 1e-9);
        if (!(step > 0) || steps + values.Count >= MostValues)
        {
            throw new PropagationException(
                "InvalidRange", $"The range '{item}' needs a step above 0 that gives at most {MostValues:N0} values in the whole list, as in 2..30:0.5.");
        }

        double signedStep = last < first ? -step : step;
        for (int i = 0; i <= steps; i++)
        {
            // Rounding keeps 0.1 + 0.2 from showing as 0.30000000000000004.
            values.Add(Math.Round(first + i * signedStep, 10));
        }
    }
}
