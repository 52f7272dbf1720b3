namespace ItuPropagation.IO.Charts;

/// <summary>A case with a value for each point of its axes.</summary>
internal sealed class Case<TKey, TValue>(Input[] inputs, object?[] values) : Case(inputs, values)
    where TKey : notnull
{
    public Dictionary<TKey, TValue> Points { get; } = [];

    /// <summary>Adds a point, unless the case has another value for its key.</summary>
    public bool Accept(TKey key, TValue value) =>
        Points.TryAdd(key, value) || EqualityComparer<TValue>.Default.Equals(Points[key], value);
}

/// <summary>Sorts results into cases as they arrive.</summary>
internal sealed class CaseTable<TKey, TValue>(int mostCases, Input[] inputs)
    : CaseList<Case<TKey, TValue>>(mostCases, inputs)
    where TKey : notnull
{
    /// <summary>Files a point. A second value for one key starts another case, since an unknown input must differ.</summary>
    public void Add(ResultRow row, TKey key, TValue value)
    {
        var values = new object?[Inputs.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Inputs[i].Read(row);
        }

        for (int i = 0; i < Cases.Count; i++)
        {
            if (Cases[i].Values.AsSpan().SequenceEqual(values) && Cases[i].Accept(key, value))
            {
                return;
            }
        }

        AddCase(new Case<TKey, TValue>(Inputs, values)).Accept(key, value);
    }
}
