using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Charts;

/// <summary>The first results, with what the user asks for. They show what kind all are, and how they are spread.</summary>
internal sealed class ResultSample(IReadOnlyList<ResultRow> rows, ChartRequest request)
{
    public const int MostRows = 20_000;

    private Placing? placing;

    public IReadOnlyList<ResultRow> Rows => rows;

    public ChartRequest Request => request;

    public ResultRow First => rows[0];

    public ResultKind Kind { get; } = ResultKind.Of(rows[0]);

    public Placing Placing => placing ??= new Placing(rows);

    /// <summary>Whether to go by our usable percentage. A planner's results say what they went by.</summary>
    public bool GoesByUsable
    {
        get
        {
            if (request.Criterion is { } typed)
            {
                return HfOutlook.Criteria[typed] == HfCriterion.Usable;
            }

            return First.Text("Criterion") != nameof(HfCriterion.Basic);
        }
    }

    /// <summary>Whether some result has a value in a property.</summary>
    public bool IsFilled(string name) => First.Has(name) && rows.Any(row => row.Text(name) is not null);

    /// <summary>The number of different values in a property.</summary>
    public int CountOf(string name) => rows.Select(row => row.Text(name)).OfType<string>().Distinct().Count();

    /// <summary>The inputs that the results echo, but for those that are an axis or an outcome of the picture.</summary>
    public Input[] Inputs(params IEnumerable<string> but)
    {
        string[] special = Kind.MoreInputs.Split(' ');
        IEnumerable<Input> all = Input.Special.Where(input => special.Contains(input.Name)).Concat(Input.Usual);
        return [.. all.Where(input => First.Has(input.Name) && !but.Contains(input.Name))];
    }

    /// <summary>Those of some values, named with spaces between, that the results have.</summary>
    public IEnumerable<ChartValue> Values(string names) =>
        Named(names).Where(value => IsFilled(value.Property)).DistinctBy(value => value.Property);

    /// <summary>The value that the user names, or else the first of the usual ones that the results have.</summary>
    public ChartValue Value(string usual)
    {
        if (request.Value is { } name)
        {
            ChartValue named = ChartValue.Named(name, First);
            return First.Has(named.Property) ? named : throw Lacks(named.Property);
        }

        ChartValue[] choices = [.. Named(usual).Where(Counts)];
        return Array.Find(choices, value => IsFilled(value.Property))
            ?? Array.Find(choices, value => First.Has(value.Property))
            ?? throw Lacks(choices.FirstOrDefault()?.Property ?? "usual value");
    }

    /// <summary>Whether a value may be chosen unasked. Ours may not under the criterion Basic.</summary>
    public bool Counts(ChartValue value) => GoesByUsable || !value.IsOurs;

    private IEnumerable<ChartValue> Named(string names) =>
        names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => ChartValue.Named(name, First));

    private PropagationException Lacks(string property)
    {
        IEnumerable<string> present = ChartValue.All.Where(name => First.Has(ChartValue.All[name].Property));
        string choices = string.Join(", ", present.DefaultIfEmpty("with the name of a column of numbers"));
        return new("ValueNotInResults", $"The results have no {property}. They allow -Value {choices}.");
    }
}
