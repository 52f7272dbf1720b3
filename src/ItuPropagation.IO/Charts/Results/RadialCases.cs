using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>The results that make one shape around a station.</summary>
internal sealed class RadialCase(Input[] inputs, object?[] values, ResultRow[] rows) : Case(inputs, values)
{
    public IReadOnlyList<ResultRow> Rows => rows;

    public NamedPlace? Station =>
        this["From"] is string text ? new(Position.Parse(text), PlaceText.Name(text)) : null;
}

/// <summary>
/// Sorts results along radials into shapes. The radials of one shape may differ in power, mast or ground, as those of a
/// directional station do, so such an input starts another shape only where a radial would otherwise come twice.
/// </summary>
internal sealed class RadialCases : CaseList<RadialCase>
{
    /// <summary>The inputs that all the radials of a shape share.</summary>
    private static readonly string[] Shared =
    [
        "From", "FieldStrengthDbuVm", "FrequencyMHz", "Month", "Date", "UtcHour",
        "Service", "RequiredSnrDb", "Percent", "MarginDb", "Method",
    ];

    private readonly Func<ResultRow, object> radialOf;

    /// <summary>Sorts results, given what names the radial of one and what it found there.</summary>
    public RadialCases(
        int mostCases,
        Input[] inputs,
        IEnumerable<ResultRow> rows,
        Func<ResultRow, object> radialOf,
        Func<ResultRow, object?> findingOf)
        : base(mostCases, inputs)
    {
        this.radialOf = radialOf;
        Input[] shared = Array.FindAll(inputs, input => Shared.Contains(input.Name));
        IEnumerable<ResultRow> different = rows.DistinctBy(
            row => (Key(row, inputs), radialOf(row), findingOf(row)));
        IEnumerable<ResultRow[]> alike = different.GroupBy(
            row => Key(row, shared), (_, group) => group.ToArray());
        foreach (ResultRow[] shape in alike.SelectMany(Split))
        {
            AddCase(new RadialCase(inputs, Array.ConvertAll(inputs, input => ValueOver(shape, input)), shape));
        }
    }

    private static string Key(ResultRow row, Input[] inputs) =>
        string.Join('\n', inputs.Select(input => row.Text(input.Name)));

    private static object? ValueOver(ResultRow[] shape, Input input)
    {
        object?[] values = [.. shape.Select(input.Read).Distinct()];
        if (values.Length == 1)
        {
            return values[0];
        }

        double[] numbers = [.. values.OfType<double>()];
        return numbers.Length > 1 ? new ByRadial(numbers.Min(), numbers.Max()) : null;
    }

    private int RadialCount(ResultRow[] rows) => rows.DistinctBy(radialOf).Count();

    private IEnumerable<ResultRow[]> Split(ResultRow[] rows)
    {
        int radials = RadialCount(rows);
        if (radials == rows.Length)
        {
            return [rows];
        }

        foreach (Input input in Inputs)
        {
            // A name of the user's may go with radials of its own. Another input has to repeat most of them.
            ResultRow[][] parts = [.. rows.GroupBy(input.Read).Select(part => part.ToArray())];
            double leastRadials = input.Name == "Name" ? Math.Min(3, radials) : 0.7 * radials;
            bool removesRepeats = parts.Sum(RadialCount) > radials;
            if (removesRepeats && parts.All(part => RadialCount(part) >= leastRadials))
            {
                return parts.SelectMany(Split);
            }
        }

        // Nothing known tells them apart, so the first result of each radial is one shape, and the second another.
        return rows
            .GroupBy(radialOf)
            .SelectMany(radial => radial.Index())
            .GroupBy(turn => turn.Index, turn => turn.Item)
            .Select(shape => shape.ToArray());
    }
}
