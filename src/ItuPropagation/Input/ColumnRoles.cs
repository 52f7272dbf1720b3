using System.Reflection;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>What a cell of a piped object is.</summary>
internal enum ColumnRole
{
    /// <summary>The user's own, or an input that has been handed on so far.</summary>
    Own,

    /// <summary>An input that an earlier result echoes. It travels on.</summary>
    Input,

    /// <summary>What an earlier command worked out. It may fill a parameter, but is never handed on.</summary>
    Output,
}

/// <summary>Finds the cells of an earlier result in a row, however it was trimmed or read back.</summary>
internal sealed class ColumnRoles
{
    /// <summary>A person writes down no more characters of a number than this, and results are unrounded.</summary>
    private const int MostWrittenCharacters = 12;

    /// <summary>This many outputs in one row are no coincidence.</summary>
    private const int OutputsThatShowAResult = 3;

    private readonly Row row;
    private readonly RowLayout layout;
    private readonly ColumnRole[] roles;

    private ColumnRoles(Row row)
    {
        this.row = row;
        layout = row.Layout;
        roles = new ColumnRole[layout.Names.Length];
    }

    /// <summary>The role of each cell, in rows of which this is the first.</summary>
    public static ColumnRole[] Of(Row first)
    {
        var finder = new ColumnRoles(first);
        Type? liveType = first.Layout.LiveType;
        if ((liveType ?? NamedType(first.Layout.TypeName)) is { } known)
        {
            finder.Assign(known);
        }

        // An exported table may mix several types of result. What is added to a live one is not from another.
        while (liveType is null && finder.HoldsOutputs())
        {
            finder.Assign(finder.LikeliestType());
        }

        return finder.roles;
    }

    /// <summary>Select-Object, Import-Clixml and jobs put a prefix before the name of the type.</summary>
    private static Type? NamedType(string typeName)
    {
        int start = typeName.IndexOf(nameof(ItuPropagation), StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        string fullName = typeName[start..];
        return ResultColumns.Types.FirstOrDefault(type => type.FullName == fullName);
    }

    private static bool MayBeAReading(object? cell)
    {
        if (Row.TrimmedTextOf(cell) is not { } text)
        {
            return true;
        }

        return text.Length <= MostWrittenCharacters && NumberText.TryParsePlain(text.Replace(',', '.'), out _);
    }

    private void Assign(Type type)
    {
        HashSet<string> inputs = ResultColumns.InputsOf(type);
        foreach (PropertyInfo property in ModuleTypes.PropertiesOf(type))
        {
            int index = layout.IndexOf(property.Name);
            if (index >= 0 && roles[index] != ColumnRole.Output)
            {
                roles[index] = inputs.Contains(property.Name) ? ColumnRole.Input : ColumnRole.Output;
            }
        }
    }

    /// <summary>Whether a cell has no role yet, and the name of an output.</summary>
    private bool IsTelling(int index) =>
        roles[index] == ColumnRole.Own && layout.IsData(index) && ResultColumns.IsTellingOutput(layout.Names[index]);

    /// <summary>A user's log may have a column SnrDb too. But it has few such, and they hold short numbers.</summary>
    private bool HoldsOutputs()
    {
        int[] telling = [.. Enumerable.Range(0, roles.Length).Where(IsTelling)];
        return telling.Length >= OutputsThatShowAResult || Array.Exists(telling, index => !MayBeAReading(row[index]));
    }

    /// <summary>The type that explains the most cells, an output among them; of equals, the smallest.</summary>
    private Type LikeliestType()
    {
        IEnumerable<Type> ranked =
            from type in ResultColumns.Types
            let cells = UnexplainedCellsOf(type).ToArray()
            where Array.Exists(cells, IsTelling)
            orderby cells.Length descending, ModuleTypes.PropertiesOf(type).Length
            select type;
        return ranked.First();
    }

    private IEnumerable<int> UnexplainedCellsOf(Type type) =>
        from property in ModuleTypes.PropertiesOf(type)
        let index = layout.IndexOf(property.Name)
        where index >= 0 && layout.Names[index] == property.Name && roles[index] == ColumnRole.Own
        select index;
}
