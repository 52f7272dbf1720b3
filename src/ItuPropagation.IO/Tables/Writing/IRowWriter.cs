namespace ItuPropagation.IO.Tables;

/// <summary>Gathers rows into a file, which appears only on <see cref="Commit"/>.</summary>
internal interface IRowWriter : IDisposable
{
    long Count { get; }

    /// <summary>Adds a row, whose values are null, <see cref="bool"/>, finite <see cref="double"/> or <see cref="string"/>.</summary>
    void Add(IReadOnlyList<(string Name, object? Value)> cells);

    /// <summary>The same, but faster where rows share one array of names. Neither array may be changed afterwards.</summary>
    void Add(string[] names, object?[] values) => Add([.. names.Zip(values)]);

    /// <summary>The same for an object whose cells may be read later.</summary>
    void Add(string[] names, object source, ICellReader reader) => Add(names, reader.Read(source));

    void Commit(CancellationToken stopping);
}
