using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet whose parameters are filled from piped objects, and which hands their other inputs on to its results.</summary>
public abstract partial class PipelineCmdlet : PropagationCmdlet
{
    /// <summary>
    /// A parameter that a column fills is declared in both of these sets, and binds by property name in <see cref="ByName"/> alone.
    /// That gives it script blocks, and its place in Get-Command. But a piped object chooses <see cref="Piped"/>, so that PowerShell
    /// does not search it again for each parameter, at 4 µs apiece: the module reads it once.
    /// </summary>
    private protected const string Piped = "Piped", ByName = "ByName";

    private const int MostBindings = 16;

    private readonly List<Binding> bindings = [];
    private RowReader? reader;
    private ScheduleRows? scheduleRows;
    private Binding? binding;
    private Companions? companions;

    /// <summary>
    /// The piped object or hash table. Its properties fill the parameters of the same name or alias. Its other inputs, and
    /// columns of your own such as Name, are added to each result.
    /// </summary>
    [Parameter(ParameterSetName = Piped, Mandatory = true, ValueFromPipeline = true, DontShow = true), AllowNull]
    public PSObject? InputObject { get; set; }

    private protected sealed override object? CurrentItem => InputObject;

    /// <summary>The piped object's cells. Without one, there are none.</summary>
    private protected sealed override Row Row => CurrentRow;

    /// <summary>Whether the piped object is a result of this module: live, trimmed, or read back from a file or a job.</summary>
    private protected bool RowIsResult => binding?.IsResult ?? false;

    /// <summary>The number of items so far, with those that were refused.</summary>
    private protected int ItemCount { get; private set; }

    /// <summary>What the present item's results take along.</summary>
    private protected Companions Companions => companions ??= new Companions(Row, binding?.Carried, Times.Zone);

    /// <summary>The present item's -Time and -TimeZone, typed or piped.</summary>
    private protected GivenTimes Times { get; private set; } = GivenTimes.None;

    /// <summary>The parameter that a piped text fills, for a cmdlet that takes one.</summary>
    private protected virtual string? PlainValueColumn => null;

    /// <summary>Whether the cmdlet takes a schedule's rows as requirements. For any other, such a row is a transmitter.</summary>
    private protected virtual bool TakesRequirements => false;

    private Row CurrentRow { get; set; } = Row.Empty;

    /// <summary>The method of that name, or else the first of the set.</summary>
    private protected static T ChooseMethod<T>(string? name, NameSet<T> methods) => name is null ? methods.Values.First() : methods[name];

    private protected Origin OriginOf(string parameter) => IsTyped(parameter) ? Origin.Typed : binding?.OriginOf(parameter) ?? Origin.Default;

    /// <summary>A parameter's value as it was typed or piped, before it was read: with its unit, say.</summary>
    private protected object? AsWritten(string parameter)
    {
        if (IsTyped(parameter))
        {
            return ArgumentAttribute.SourceOf(MyInvocation.BoundParameters.GetValueOrDefault(parameter));
        }

        return binding?.ColumnOf(parameter) is >= 0 and var column ? ArgumentAttribute.Unwrap(Row[column]) : null;
    }

    /// <summary>Writes a result, with what it takes along.</summary>
    private protected void Emit(object result) => WriteObject(Companions.AddTo(result));

    /// <summary>Whether a result takes nothing along and has the usual table. Then so do all results of the same inputs.</summary>
    private protected bool IsPlain(object result) => ReferenceEquals(OptionalColumns.Mark(Companions.AddTo(result)), result);

    /// <summary>Makes <see cref="Times"/> anew. A cmdlet that needs the typed ones before its first item calls this itself.</summary>
    private protected void ReadTimes()
    {
        if (this is ITimeParameters given)
        {
            Times = new GivenTimes(given, IsTyped(nameof(given.TimeZone)), Row, binding?.TimeColumns, WarnOnce);
        }
    }

    private protected sealed override void ProcessItem()
    {
        ItemCount++;
        companions = null;
        if (InputObject is not null || binding is not null)
        {
            Bind(ReadRow());
        }

        ReadTimes();
        WarnOfUnusedColumns();
        base.ProcessItem();
    }

    private Row ReadRow()
    {
        reader ??= new RowReader();
        if (InputObject?.BaseObject is string text && PlainValueColumn is not null)
        {
            return reader.Read(null, [(PlainValueColumn, text)]);
        }

        if (IsTyped(nameof(InputObject)) || InputObject?.BaseObject is string or ValueType or Array)
        {
            throw new PropagationException(
                "InvalidInputObject",
                "Pipe in objects whose properties are named after the parameters, such as [pscustomobject]@{ Frequency = 7.1 }.");
        }

        Row row = reader.Read(InputObject);
        if (TakesRequirements || !row.Layout.MayBeOfSchedule)
        {
            return row;
        }

        return (scheduleRows ??= new ScheduleRows(WarnOnce)).AsTransmitter(row);
    }

    private void Bind(Row row)
    {
        CurrentRow = row;
        if (binding?.Layout != row.Layout)
        {
            binding?.Unbind();
            binding = bindings.Find(known => known.Layout == row.Layout) ?? NewBinding(row);
        }

        binding.Bind(row);
    }

    private Binding NewBinding(Row row)
    {
        if (bindings.Count == MostBindings)
        {
            bindings.RemoveAt(0);
        }

        bindings.Add(new Binding(this, row, IsTyped, parameter => ParameterRules.IsDisplaced(parameter, IsTypedAndOn)));
        return bindings[^1];
    }

    private void WarnOfUnusedColumns()
    {
        foreach (UnusedColumns.Suspect suspect in binding?.Unused ?? [])
        {
            if (!suspect.Meaning.IsTime || !Times.Gives(suspect.Meaning.Parameter))
            {
                suspect.WarnIfIgnored(Row, parameter => ParameterRules.ValueOf(this, parameter), WarnOnce);
            }
        }
    }
}
