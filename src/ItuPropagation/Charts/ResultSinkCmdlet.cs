using System.Collections.Concurrent;
using System.Reflection;
using ItuPropagation.IO.Charts;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that makes one thing of all the results piped in. A bad result ends it, so that a part never passes for the whole.</summary>
public abstract class ResultSinkCmdlet : PropagationCmdlet
{
    private static readonly ConcurrentDictionary<Type, Dictionary<string, PropertyInfo>> ResultProperties = [];

    /// <summary>The results: live ones, or those read back from a file or a job.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected sealed override object? CurrentItem => InputObject;

    /// <summary>The number of results so far.</summary>
    private protected int Count { get; private set; }

    /// <summary>Reads a property for a <see cref="ResultRow"/>. A live result is read directly, since a map may have a million.</summary>
    private protected static Func<string, object?> Reader(PSObject item)
    {
        object result = item.BaseObject;
        if (result.GetType().Assembly != typeof(PropagationException).Assembly)
        {
            Dictionary<string, object?> cells = new(StringComparer.OrdinalIgnoreCase);
            ObjectCells.Of(item).ForEach(cell => cells.TryAdd(cell.Name, cell.Value));
            return name => cells.GetValueOrDefault(name, ResultRow.Absent);
        }

        Dictionary<string, PropertyInfo> own = ResultProperties.GetOrAdd(result.GetType(), PropertiesOf);
        return name =>
            own.TryGetValue(name, out PropertyInfo? property) ? property.GetValue(result) : Added(item, name);
    }

    private protected abstract void Add(PSObject item);

    /// <summary>Takes in the results that were held back, after the last has come.</summary>
    private protected virtual void Settle()
    {
    }

    /// <summary>Runs after the last result, if there was any.</summary>
    private protected abstract void Finish();

    private protected sealed override void Process()
    {
        foreach (PSObject item in InputObject is null ? [] : ObjectCells.Items(InputObject))
        {
            try
            {
                Count++;
                Add(item);
            }
            catch (PropagationException error)
            {
                Refuse(error, item);
            }
        }
    }

    private protected sealed override void End()
    {
        try
        {
            if (Count == 0)
            {
                WriteWarning("No results were piped in, so nothing was written.");
                return;
            }

            SettleOrRefuse();
            Finish();
        }
        finally
        {
            Release();
        }
    }

    private static Dictionary<string, PropertyInfo> PropertiesOf(Type type) =>
        type.GetProperties().ToDictionary(property => property.Name);

    /// <summary>A column that was added to a live result, as text.</summary>
    private static object? Added(PSObject item, string name) =>
        item.Properties[name] is { } added ? LanguagePrimitives.ConvertTo<string>(added.Value) : ResultRow.Absent;

    private void SettleOrRefuse()
    {
        try
        {
            Settle();
        }
        catch (PropagationException error)
        {
            Refuse(error, null);
        }
    }

    private void Refuse(PropagationException error, PSObject? item) =>
        ThrowTerminatingError(new ErrorRecord(error, error.ErrorId, ErrorCategory.InvalidData, item));
}
