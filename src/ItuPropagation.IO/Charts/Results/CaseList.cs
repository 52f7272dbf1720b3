namespace ItuPropagation.IO.Charts;

/// <summary>The results that share their inputs, and so make one curve, one table or one map.</summary>
internal abstract class Case(Input[] inputs, object?[] values)
{
    public object?[] Values => values;

    /// <summary>The inputs that have a value, by their names.</summary>
    public IEnumerable<(string Name, object? Value)> Cells =>
        inputs.Select(input => input.Name).Zip(values).Where(cell => cell.Second is not null);

    public object? this[string name]
    {
        get
        {
            int index = Array.FindIndex(inputs, input => input.Name == name);
            return index < 0 ? null : values[index];
        }
    }
}

/// <summary>The least and the greatest of an input that differs from radial to radial.</summary>
internal sealed record ByRadial(double Least, double Greatest)
{
    public string Describe(Input input) => $"{input.Describe(Least)} to {input.Describe(Greatest)} by radial";
}

/// <summary>Finds the words for what some cases share, and for what tells them apart.</summary>
/// <param name="mostCases">More than this many are refused.</param>
/// <param name="inputs">The properties that make a case.</param>
internal abstract class CaseList<TCase>(int mostCases, Input[] inputs)
    where TCase : Case
{
    private readonly List<TCase> cases = [];

    public IReadOnlyList<TCase> Cases => cases;

    /// <summary>What all the cases have in common.</summary>
    public string Subtitle =>
        string.Join(TextLayout.Separator, Columns.Where(IsCommon).Select(i => Describe(cases[0], i)));

    /// <summary>The methods and the data behind the results.</summary>
    public string Method
    {
        get
        {
            string methods = string.Join(", ", Distinct("Method"));
            IEnumerable<string> sources = Distinct("DataSource").Select(DescribeSource);
            return TextLayout.Join(
                TextLayout.Separator, sources.Prepend(methods.Length > 0 ? "Method " + methods : null));
        }
    }

    protected Input[] Inputs => inputs;

    private IEnumerable<int> Columns => Enumerable.Range(0, cases.Count > 0 ? inputs.Length : 0);

    /// <summary>A different label for each case, from as few inputs as tell them apart. A lone case has an empty one.</summary>
    public string[] Labels()
    {
        string[] labels = [.. cases.Select(_ => "")];
        foreach (int column in Columns.Where(Varies))
        {
            string[] longer =
                [.. cases.Select((item, i) => TextLayout.Join(", ", labels[i], Describe(item, column)))];
            if (longer.Distinct().Count() > labels.Distinct().Count() || labels.Contains(""))
            {
                labels = longer;
            }
        }

        return labels.Length == 1 ? labels : [.. labels.Select((_, i) => Numbered(labels, i))];
    }

    /// <summary>A figure with these cases' subtitle and method.</summary>
    public Figure NewFigure(ChartRequest request, string usualTitle) =>
        new(request, usualTitle, Subtitle, Method);

    protected TCase AddCase(TCase item)
    {
        cases.Add(item);
        if (cases.Count > mostCases)
        {
            string[] labels = Labels();
            string room = mostCases == 1 ? "1 case" : InvariantText.Of($"{mostCases} cases");
            throw new PropagationException(
                "TooManyCases",
                $"There is room for {room}, and the results have more, such as '{labels[0]}' and '{labels[^1]}'. "
                + $"Pick some with Where-Object.");
        }

        return item;
    }

    /// <summary>Cases that no known input tells apart are numbered.</summary>
    private static string Numbered(string[] labels, int index)
    {
        string label = labels[index];
        if (label.Length > 0 && labels.Count(other => other == label) == 1)
        {
            return label;
        }

        return InvariantText.Of($"{label} set {labels.Take(index + 1).Count(other => other == label)}").Trim();
    }

    private static string DescribeSource(string source) => source switch
    {
        "Itu" => "ITU's ionospheric maps",
        "BuiltIn" => "built-in fit to ITU's maps",
        _ => source,
    };

    private IEnumerable<string> Distinct(string name) =>
        cases.Select(item => item[name]).OfType<string>().Distinct();

    private bool Varies(int column) =>
        cases.Exists(item => !Equals(item.Values[column], cases[0].Values[column]));

    private bool IsCommon(int column) =>
        !Varies(column) && cases[0].Values[column] is { } value && !inputs[column].IsMinor(value);

    private string Describe(TCase item, int column) => item.Values[column] switch
    {
        null => "",
        ByRadial range => range.Describe(inputs[column]),
        var value => inputs[column].Describe(value),
    };
}
