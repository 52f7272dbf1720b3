using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>The names of a row's cells. Rows with the same names share one, and all that is worked out from it.</summary>
internal sealed class RowLayout
{
    private readonly Dictionary<string, int> indexes = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool[] isNote;

    /// <param name="liveType">The type of a live result, whose properties come first.</param>
    /// <param name="added">The other names. One of them hides a property of the same name.</param>
    /// <param name="isNote">Whether each of those is plain data, as opposed to a property of some other program's type.</param>
    public RowLayout(Type? liveType, string[] added, bool[] isNote)
    {
        LiveType = liveType;
        Properties = liveType is null ? [] : ModuleTypes.PropertiesOf(liveType);
        Names = [.. Properties.Select(property => property.Name), .. added];
        this.isNote = isNote;
        for (int i = 0; i < Names.Length; i++)
        {
            indexes[Names[i]] = i;
        }

        MayBeOfSchedule = indexes.ContainsKey("FrequencyKHz");
    }

    public Type? LiveType { get; }

    public PropertyInfo[] Properties { get; }

    public string[] Names { get; }

    /// <summary>Whether the rows have the column by which a broadcast schedule gives its frequencies.</summary>
    public bool MayBeOfSchedule { get; }

    /// <summary>What PowerShell called the first object of this layout, such as Selected.ItuPropagation.Skywave.HfMuf.</summary>
    public string TypeName { get; init; } = "";

    /// <summary>The place of a cell, or -1.</summary>
    public int IndexOf(string name) => indexes.GetValueOrDefault(name, -1);

    /// <summary>The places of those of some cells that are there.</summary>
    public int[] IndexesOf(string[] names)
    {
        int[] found = [];
        foreach (string name in names)
        {
            if (indexes.TryGetValue(name, out int index))
            {
                found = [.. found, index];
            }
        }

        return found;
    }

    /// <summary>Whether a cell is data that could be handed on.</summary>
    public bool IsData(int index) => indexes[Names[index]] == index && (index < Properties.Length || isNote[index - Properties.Length]);

    /// <summary>False where a cell is surely as the module wrote it: in a live result, and not hidden by another.</summary>
    public bool MayBeEdited(string name) => LiveType is null || Array.IndexOf(Names, name) != IndexOf(name);

    public bool Matches(Type? liveType, ReadOnlySpan<string> added) => liveType == LiveType && added.SequenceEqual(Names.AsSpan(Properties.Length));
}
