using System.Collections;
using System.Runtime.InteropServices;

namespace ItuPropagation.Commands;

/// <summary>Reads each piped object once, and finds the layout that it shares with earlier ones.</summary>
internal sealed class RowReader
{
    /// <summary>What a job or a remote session notes on each object. PSComputerName is worth keeping in a file.</summary>
    public static readonly string[] AddedByRemoting = ["PSShowComputerName", "PSSourceJobInstanceId", "RunspaceId"];

    private const int MostLayouts = 16;

    private readonly List<RowLayout> layouts = [];
    private readonly List<string> names = [];
    private readonly List<object?> cells = [];

    public Row Read(PSObject? item)
    {
        if (item is null)
        {
            return Row.Empty;
        }

        names.Clear();
        cells.Clear();
        object source = item.BaseObject;
        bool isLive = ModuleTypes.IsResult(source.GetType());
        if (source is IDictionary table)
        {
            AddEntries(table);
        }
        else
        {
            // A live result's own properties are read directly. PowerShell would copy a description of each.
            AddProperties(isLive ? ((PSMemberSet)item.Members["psextended"]).Properties : item.Properties, source is FileSystemInfo);
        }

        return Finish(isLive ? source : null, item);
    }

    /// <summary>A live result with cells that add to its properties, or hide them.</summary>
    public Row Read(object? result, IEnumerable<(string Name, object? Value)> added)
    {
        names.Clear();
        cells.Clear();
        foreach ((string name, object? value) in added)
        {
            names.Add(name);
            cells.Add(value);
        }

        return Finish(result, null);
    }

    /// <summary>What follows a # only chooses a table.</summary>
    private static string PlainTypeName(PSObject? item) => item?.TypeNames.FirstOrDefault()?.Split('#')[0] ?? "";

    private void AddEntries(IDictionary table)
    {
        foreach (DictionaryEntry entry in table)
        {
            if (Row.TrimmedTextOf(entry.Key) is { } name)
            {
                names.Add(name);
                cells.Add(entry.Value);
            }
        }
    }

    /// <summary>What PowerShell notes on a file is no column of the user's.</summary>
    private void AddProperties(IEnumerable<PSPropertyInfo> properties, bool isFile)
    {
        foreach (PSPropertyInfo property in properties)
        {
            names.Add(property.Name);
            cells.Add(property is PSNoteProperty && !isFile ? property.Value : property);
        }
    }

    private Row Finish(object? result, PSObject? item)
    {
        Type? liveType = result?.GetType();
        foreach (RowLayout known in layouts)
        {
            if (known.Matches(liveType, CollectionsMarshal.AsSpan(names)))
            {
                return new Row(known, result, [.. cells]);
            }
        }

        bool[] isNote = [.. cells.Select(cell => cell is not PSPropertyInfo)];
        var layout = new RowLayout(liveType, [.. names], isNote) { TypeName = liveType is null ? PlainTypeName(item) : "" };
        if (layouts.Count == MostLayouts)
        {
            layouts.RemoveAt(MostLayouts - 1);
        }

        layouts.Insert(0, layout);
        return new Row(layout, result, [.. cells]);
    }
}
